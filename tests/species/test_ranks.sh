#!/bin/sh
# Chains start alike on any number of ranks, though the ranks' shares cut them.
# shellcheck source-path=SCRIPTDIR source=../ranks/common.sh
. "$(dirname "$0")/../ranks/common.sh"
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

set -- --chi 1 --chains 7 --chain-sequence A20B23 --time 0.2 --warmup 0 --threads 1 --json
mixture='--phi 0.3 --box 5,30,5 --species A:0,B:1,C:3 --masses B:3 --start slab'
# shellcheck disable=SC2086 # a list of options
{
    exits 0 run "$@" $mixture --trajectory one.xyz --trajectory-every 0.2
    on 2 0 run "$@" $mixture --trajectory two.xyz --trajectory-every 0.2
}
cmp one.xyz two.xyz || fail 'the trajectories differ'

exits 0 run "$@" --start one.xyz
hash=$(json state_hash)
on 2 0 run "$@" --start one.xyz
is state_hash "$hash"
