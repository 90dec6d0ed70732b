#!/bin/sh
# MDAnalysis reads every frame of the dumps that we write, plain or compressed.
script=$(cd "$(dirname "$0")" && pwd)/with_mdanalysis.py
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

for python in /usr/bin/python3 python3 ''; do
    [ -n "$python" ] || exit 77
    "$python" -c 'import importlib.util as u; exit(not u.find_spec("MDAnalysis"))' 2>/dev/null && break
done

set -- run --phi 0.2 --box 6,7,8 --dt 0.1 --time 2 --warmup 0 --threads 1 --trajectory-every 0.5
exits 0 "$@" --chi 0 --trajectory free.lammpstrj
exits 0 "$@" --chi 0 --trajectory free.lammpstrj.gz
exits 0 "$@" --chi 1 --bead-radius 1 --trajectory bead.lammpstrj
exits 0 "$@" --chi 1 --species P:0,S:1 --chains 2 --chain-length 3 --trajectory mixture.lammpstrj
last='(with_mdanalysis.py)'
OPENBLAS_NUM_THREADS=1 "$python" "$script" >out 2>err || fail 'MDAnalysis disagrees'
