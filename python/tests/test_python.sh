#!/bin/sh
# Runs pytest on the package in the build folder, or is skipped. Arguments go to pytest.
source=$(cd "$(dirname "$0")/../.." && pwd)
export PYTHONPATH="$PWD/python" PYTHONDONTWRITEBYTECODE=1 OPENBLAS_NUM_THREADS=1
export SHSD_PROGRAM="$PWD/shsd"

for python in python3 /usr/bin/python3; do
    if "$python" -c 'import sys, cffi, numpy, pytest; sys.exit(sys.version_info < (3, 10))' 2>/dev/null
    then
        exec "$python" -m pytest -q -rs -p no:cacheprovider "$source/python/tests" "$@"
    fi
done
exit 77
