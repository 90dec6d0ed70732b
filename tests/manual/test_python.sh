#!/bin/sh
# Runs the ```python blocks of each page as one program. python/tests judges those of python.md.
docs=$(cd "$(dirname "$0")/../../docs" && pwd)
export PYTHONPATH="$PWD/python" PYTHONDONTWRITEBYTECODE=1 OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

for python in python3 /usr/bin/python3 ''; do
    [ -n "$python" ] || exit 77
    "$python" -c 'import sys, cffi, numpy; sys.exit(sys.version_info < (3, 10))' 2>err && break
done

for page in "$docs"/*.md; do
    last="from Python, in $page"
    awk '/^```/ { inside = $0 == "```python"; next } inside' "$page" >blocks.py
    [ -s blocks.py ] || continue
    [ "$page" != "$docs/python.md" ] || continue
    "$python" blocks.py >out 2>err || fail "exit status $?"
done
