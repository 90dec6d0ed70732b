#!/bin/sh
# The files in format-1 must open whole in every later version. Never make them again: if this
# fails, a reader has to learn the old form. What happens after they open is not pinned.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

cp "$here"/format-1/*.* "$here"/format-1/averages . && chmod u+w ./* || exit 99

# total KEY: the sum of the measured values under it, so of all the points of a curve.
total() {
    LC_ALL=C awk -v key="\"$1\":" '/^  "/ { inside = $1 == key }
        inside && $1 == "\"value\":" { sum += $2; seen = 1 }
        END { if (seen) printf "%.12f\n", sum }' out
}

# The run file's table stands beside it, and the results that follow from the file alone are fixed.
exits 0 run fluid.ini --threads 1 --json
is particles 16
is warmup_steps 10
is steps 53
has out '--potential soft.table --particles 16 --temperature 1.5 --boost 0.5,0,-0.25 --dt 0.02'
has out '--time 1.06 --warmup 0.2 --seed 7'
exits 0 run fluid.ini --resume fluid.ckpt --checkpoint agreed
rm soft.table

# opens NAME HASH STEPS
opens() {
    exits 0 run --resume "$1.ckpt" --threads 1 --json
    is state_hash "$2"
    is steps "$3"
    grep "^$1 " averages >own || fail "no averages of $1"
    while read -r _ key value; do
        last="--resume $1.ckpt, for $key"
        near "$(total "$key")" "$value" 1e-9
    done <own

    exits 0 run --resume "$1.ckpt" --threads 1 --json --time 2
    is steps 100
    [ "$(json state_hash)" != "$2" ] || fail 'it has not moved'
    near "$(json energy_drift)" 0 1e-12
}

opens fluid 8abad65126ccaca8 53
# It has no "shape" sections, so it stands for the defaults of format 1.
opens defaults 06ee7677326f6d28 53
opens shaped 6083aa4bc4b6a47c 53
opens bead c13cdfee563fbc8a 33
near "$(json momentum_drift)" 0 1e-12
opens channel 2e417f27edd1d774 53
near "$(json momentum_drift)" 0 1e-12
[ "$(frames channel.xyz)" -eq 3 ] || fail 'the trajectory has not gone on'

# These hold every observer in mid-run, with the reference engine, whose path stays the same. Each
# has the totals that the version that wrote it gave: as it was saved, and after going on to t = 3
# with the present src/base/random.c linked into it.
# agrees FILE: every key of it has those totals in the last results.
agrees() {
    LC_ALL=C awk -f "$here/totals.awk" out | LC_ALL=C awk '
        function far(x, y) { return (x - y) ^ 2 > (1e-9 + 1e-7 * (y < 0 ? -y : y)) ^ 2 }
        NR == FNR { value[$1] = $2; error[$1] = $3; next }
        !($1 in value) || far(value[$1], $2) || far(error[$1], $3) { print; wrong = 1 }
        END { exit wrong }' - "$1" || fail "the averages are not those in $1"
}

# The files in format-2 are the same runs, and must never be made again either.
for name in structure correlations transport channel beads; do
    for folder in format-1/mid-run format-2; do
        rm -f mid-run
        exits 0 run --resume "$here/$folder/$name.ckpt" --checkpoint mid-run --json
        agrees "$here/format-1/mid-run/$name.saved"
        exits 0 run --resume mid-run --json --time 3
        agrees "$here/format-1/mid-run/$name.later"
    done
    exits 0 run --resume "$here/format-1/mid-run/$name.ckpt" --checkpoint "$name.new" --json --time 3
    agrees "$here/format-1/mid-run/$name.later"
done
