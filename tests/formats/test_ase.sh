#!/bin/sh
# ASE reads what we write, and we read what it writes.
script=$(cd "$(dirname "$0")" && pwd)/with_ase.py
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

for python in /usr/bin/python3 python3 ''; do
    [ -n "$python" ] || exit 77
    "$python" -c 'import ase' 2>/dev/null && break
done

with_ase() {
    last="(with_ase.py $1)"
    OPENBLAS_NUM_THREADS=1 "$python" "$script" "$1" >out 2>err || fail 'ASE disagrees'
}
runs() { exits 0 run --dt 0.1 --time 2 --warmup 0 --threads 1 --json "$@"; }

with_ase write
for ending in xyz lammpstrj; do
    runs --start ase.xyz --chi 0 --trajectory free.$ending --trajectory-every 0.5
    lacks err rescaled
    runs --start plain.xyz --box 4,6,5.25 --chi 0
    is particles 32
    runs --phi 0.2 --chi 1 --box 4 --walls thermal --trajectory walls.$ending --trajectory-every 1
done
refused tilted run --start tilted.xyz --chi 1
runs --phi 0.2 --chi 1 --box 6 --bead-radius 1 --trajectory bead.xyz --trajectory-every 1
particles=$(json particles)
for ending in xyz lammpstrj; do
    runs --phi 0.2 --chi 1 --box 4 --species oil:0,water:1 --masses oil:3 --chains 2 \
        --chain-length 3 --trajectory mixture.$ending
done
with_ase read

runs --start bead-again.xyz --phi 0.2 --chi 1 --bead-radius 1
is particles "$particles"
lacks err "start's"
runs --start mixture-again.xyz --chi 1 --chains 2 --chain-sequence oil3 --species oil,water
has out '"mass": 3'
