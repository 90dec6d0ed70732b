#!/bin/sh
# The commands that judge: how cases are named, and where the verdicts go.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

exits 0 validate algorithm --list
has out algorithm/conservation
lacks out structure/
exits 0 validate --list --json structure/virial
has out '"name": "structure/virial"'

refused "did you mean 'structure/virial'" validate structure/viral
refused "did you mean 'quick'" validate --tier quik
refused 'takes no --out' validate --list --out report
refused '--phi is an option of' validate --phi 1
refused '--chi is missing' compare --phi 1
refused '--chains needs --particles' compare --phi 1 --chi 1 --chains 2 --chain-length 5
refused '--particles 52' compare --phi 1 --chi 1 --particles 5
refused 'compare takes --engine fast' compare --phi 1 --chi 1 --engine grid
refused "--trajectory is an option of 'shsd run'" compare --phi 1 --chi 1 --trajectory t.xyz
[ ! -e reports ] || fail 'a refusal or a list made a folder'
: >file
refused "cannot use 'file'" validate structure/equation-of-state --tier paper --out file

exits 0 validate algorithm/conservation --seed 0 --threads 1 --quiet --json
empty err
is command 'shsd validate algorithm/conservation --tier quick --seed 0'
cmp -s out reports/latest/results.json || fail 'results.json is not what was printed'
has reports/latest/index.html algorithm/conservation

# If the report cannot be written, the verdicts are still printed.
mkdir -p blocked/results.json
exits 3 validate algorithm/conservation --threads 1 --out blocked
has out 'PASS: algorithm/conservation'
