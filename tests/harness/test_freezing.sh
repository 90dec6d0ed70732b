#!/bin/sh
# A comparison says when the fluid is freezing, and passes no check that it cannot trust.
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

exits 1 compare --phi 3 --chi 2 --out cold
has out 'probably freezing'
has cold/results.json 'probably freezing'
has out '0 passed, 0 failed, 1 inconclusive'
! grep -q '^ *pass .*unreliable' out || fail 'a check passed with an unreliable error bar'

exits 0 compare --phi 0.35 --chi 4 --out liquid
lacks liquid/results.json freezing
