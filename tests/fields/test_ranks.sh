#!/bin/sh
# The fields are the same on any number of ranks, and after a restart on another number.
# shellcheck source-path=SCRIPTDIR source=../ranks/common.sh
. "$(dirname "$0")/../ranks/common.sh"
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

set -- run --phi 0.2 --chi 1 --box 24,9,9 --dt 0.05 --warmup 0 --threads 1 --measure fields \
    --species A:0.5,B:0.5 --masses B:3 --obstacle sphere:8,4,4,2 --field-grid 5,2,1 --fields-every 0.5
exits 0 "$@" --time 1.5 --out one
on 3 0 "$@" --time 1.2 --out three --checkpoint run.ckpt
exits 0 run --resume run.ckpt --time 1.5 --threads 1 --out three
for file in fields.pvd fields-00001.vti fields-00002.vti fields-00003.vti; do
    cmp "one/$file" "three/$file" || fail "$file differs"
done
