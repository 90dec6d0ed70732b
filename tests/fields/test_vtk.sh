#!/bin/sh
# VTK's own reader opens the fields, and the stored file of each format.
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$here/../cli/common.sh"

for python in /usr/bin/python3 python3 ''; do
    [ -n "$python" ] || exit 77
    "$python" -c 'import numpy, vtkmodules' 2>/dev/null && break
done

set -- run --phi 0.3 --chi 1 --box 6,4,5 --dt 0.05 --warmup 0 --threads 1 --measure fields \
    --field-grid 3,4,2
exits 0 "$@" --time 1 --fields-every 0.5 --sample-every 0.5 --out series --trajectory run.xyz \
    --trajectory-every 0.5
exits 0 "$@" --time 4 --out mean
last='(with_vtk.py)'
OPENBLAS_NUM_THREADS=1 "$python" "$here/with_vtk.py" "$here/format-1.vti" >out 2>err ||
    fail 'VTK disagrees'
empty err
