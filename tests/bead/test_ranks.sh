#!/bin/sh
# With beads too, any number of ranks gives the output of one process, to the bit.
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../ranks/common.sh
. "$here/../ranks/common.sh"
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$here/../cli/common.sh"

# Each case is a number of ranks and options. The first bead starts where two domains meet.
while read -r count options; do
    # shellcheck disable=SC2086 # they are words
    set -- run --json --phi 0.5 --chi 1 --box 24,12,12 --warmup 0.2 --time 1 $options
    exits 0 "$@"
    has out bead_contact_density
    grep -v wall_seconds out >alone
    on "$count" 0 "$@"
    grep -v wall_seconds out | cmp -s - alone || fail "the output is not that of one process"
done <<END
2 --bead-radius 2.5 --bead-held --force 0.1,0,0 --measure bead-profile
3 --bead-radius 1.2 --beads 40 --bead-force 0,3,0 --measure bead-velocity-autocorrelation
2 --bead-radius 1.2 --beads 30 --walls thermal --obstacle cylinder:12,6,2 --force 0.1,0,0
END
