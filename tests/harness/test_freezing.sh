#!/bin/sh
# A comparison says when the fluid is freezing, and passes no check that it cannot trust.
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

exits 1 compare --phi 3 --chi 2 --out cold
has out 'probably freezing'
has cold/results.json 'probably freezing'
has out '0 passed, 0 failed, 1 inconclusive'
! grep -q '^ *pass .*unreliable' out || fail 'a check passed with an unreliable error bar'

# A liquid has no such note. What is said about its table, which ends above zero, is in the report.
printf '0 4\n0.5 2.5\n1 1\n' >table
exits 0 compare --phi 0.35 --potential table --out liquid
has err 'warning: '
has liquid/results.json "$(sed -n 's/^shsd: warning: //p' err | head -n 1)"
lacks liquid/results.json freezing
