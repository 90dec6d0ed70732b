#!/bin/sh
# Any number of ranks gives the output of one process, to the bit; and a failure ends them all.
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$here/common.sh"
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$here/../cli/common.sh"

# alike "RANKS ..." OPTION...
alike() {
    counts=$1
    shift
    exits 0 run --json --warmup 0.1 "$@"
    has out state_hash
    grep -v wall_seconds out >alone
    for count in $counts; do
        on "$count" 0 run --json --warmup 0.1 "$@"
        grep -v wall_seconds out | cmp -s - alone || fail "the output is not that of one process"
    done
}

alike '1 2 3 8' --phi 1 --chi 1 --box 33,17,17 --time 0.8 --dt 0.05 --sample-every 0.05 --segment 0.8 \
    --measure pair-correlation,structure-factor,pressure-tensor,potential-energy,profiles,crystal,transport,spectrum,velocity-autocorrelation
alike '3 8' --phi 0.5 --chi 1 --box 21,41,10 --time 0.5 --measure profiles --force 0.3,0.1,0 \
    --walls thermal --upper-wall-velocity 1,0,0
alike 3 --phi 0.5 --chi 1 --box 40,12,12 --time 0.6 --force 0.3,0.1,0 --walls thermal \
    --obstacle cylinder:0,6,2 --obstacle sphere:15,6,0,5 --obstacle block:24,0,3,36,7,9
alike 2 --phi 0.5 --chi 1 --box 40,12,12 --time 0.3 --obstacle block:0,3,3,40,3.2,9
alike 2 --phi 0.5 --chi 1 --particles 16384 --start fcc --time 0.2 --threads 2 \
    --potential quadratic --maxwell-chi 0.3
# Bonds between ranks: in a melt; longer than a domain, with masses, under a force; and in shear.
alike '2 8' --phi 0.5 --chi 1 --box 21,21,21 --chains 400 --chain-length 20 --time 0.3
alike 3 --phi 0.5 --chi 1 --box 64,6,6 --species A,B --masses B:3 --chains 30 --chain-sequence A9B4 \
    --time 0.4 --dt 0.05 --sample-every 0.05 --measure \
    chains,surface-tension,pair-correlation,structure-factor,potential-energy,profiles,transport,velocity-autocorrelation
alike 5 --phi 0.5 --chi 1 --box 150,4,4 --species A:0.5,B:0.5 --masses A:1,B:9 --pair-chi A-B:2 \
    --chains 20 --chain-sequence A3B3 --bond-stiffness 0.01 --time 1 --force 0.1,0,0
alike 3 --phi 0.5 --chi 1 --box 6,64,6 --chains 200 --chain-length 10 --bond-length 1 \
    --shear-rate 0.2 --time 1
# A leaning grid, which flips, with bonds across ranks and across the sliding boundary.
alike 4 --phi 0.5 --chi 1 --box 21,21,5 --shear-rate 0.5 --time 1.2 --chains 100 --chain-length 10 \
    --species A:0.5,B:0.5 --masses B:3 --measure pair-correlation,profiles,chains
# Particles that cross several domains in a step; and more ranks than there are particles.
alike 5 --phi 0.3 --chi 0.1 --box 150,4,4 --dt 20 --time 100 --kernel maxwell
alike 3 --density 0.07 --chi 1 --particles 2 --time 1

alike 2 --phi 0.5 --chi 1 --box 26,6,6 --precision collision_rate=5% --extrapolate
alike '2 3' --chi 1 --particles 100 --time 2 --vary phi=0.5,1 --vary engine=fast,exact --out sweep

one_message() {
    has err "$1"
    [ "$(grep -c '^shsd:' err)" -eq 1 ] || fail "not one message"
    empty out
}

on 3 2 run --phi -1 --chi 1 --particles 100
one_message --phi
on 2 2 run --phi 1 --chi 1 --particles 100 --engine exact
one_message 'only --engine fast'

# Only the leader makes the folder, so only it can fail to.
: >file
on 3 2 run --phi 1 --chi 1 --particles 100 --out file/folder
one_message file/folder

# A table that one rank cannot read stops them all, also beside a start file that all can.
mkdir with without
printf '0 4\n0.5 1\n1 0\n' >with/table
exits 0 run --phi 0.3 --chi 1 --particles 50 --time 0.1 --trajectory start.xyz
set -- "$build/shsd" run --potential table --start "$PWD/start.xyz" --time 0.1
$launcher -n 1 -wdir with "$@" : -n 1 -wdir without "$@" >out 2>err </dev/null
[ $? -eq 2 ] || fail 'the exit status is not 2'
one_message table
