#!/bin/sh
# A start from a file, and the frames that follow, are the same on any number of ranks.
# shellcheck source-path=SCRIPTDIR source=../ranks/common.sh
. "$(dirname "$0")/../ranks/common.sh"
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

set -- run --chi 1 --bead-radius 1.5 --dt 0.02 --time 0.1 --warmup 0 --threads 1 \
    --trajectory-every 0.1
exits 0 "$@" --phi 0.2 --box 24,9,9 --temperature 1.5 --trajectory hot.lammpstrj
exits 0 "$@" --start hot.lammpstrj --trajectory one.xyz
on 3 0 "$@" --start hot.lammpstrj --trajectory three.xyz
has err 'rescaled from kT = '
cmp one.xyz three.xyz || fail 'the frames differ'

# So they are from a compressed file in other units, and into one.
gzip hot.lammpstrj -c >hot.gz
exits 0 "$@" --start hot.gz --table-length 0.5 --table-kt 1.5 --trajectory one.lammpstrj.gz
on 2 0 "$@" --start hot.gz --table-length 0.5 --table-kt 1.5 --trajectory two.lammpstrj.gz
has err 'lengths are divided'
cmp one.lammpstrj.gz two.lammpstrj.gz || fail 'the compressed frames differ'

sed '$s/^[0-9]* 2 [^ ]*/9999 2 x/' hot.lammpstrj >bad.lammpstrj
on 2 2 "$@" --start bad.lammpstrj --trajectory none.xyz
has err 'column 3 must be a finite number'
