#!/bin/sh
# What earlier releases wrote must open whole. Never make these files again: if this fails, a reader
# has to learn the old form.
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$here/../cli/common.sh"
old=$here/0.1.0

# gives EXAMPLE KEY...: the run file, cut short, gives these results.
gives() {
    exits 0 run "$old/examples/$1.ini" --warmup 0 --time 0.5 --threads 1 --json
    shift
    for key; do has out "\"$key\":"; done
}

gives bead bead_velocity_autocorrelation
gives couette velocity_x pressure_xy
gives liquid pair_correlation structure_factor excess_energy

exits 0 validate algorithm/angular-momentum --threads 1 --out report
for release in "$here"/[0-9]*; do
    # Every setting of a run file that --out wrote is taken.
    rm -rf again
    exits 0 run "$release/resolved.ini" --threads 1 --out again
    grep '^[a-z]' "$release/resolved.ini" | grep -v '^format' | grep -vxF -f again/resolved.ini >lost
    empty lost

    # A report is compared, check by check, with today's run of its case.
    exits 0 diff "$release/results.json" report --json
    is checks 8
    [ "$(json values)" -ge 8 ] || fail 'too few values were compared'
    has out '"differences": []'
done

exits 0 run "$here/0.2.0/sweep.ini" --threads 1 --json
[ "$(grep -c '"varied"' out)" -eq 2 ] || fail 'the sweep has not two states'

# Each trajectory has three frames of 20 particles. A run that starts from any of them writes it
# again, digit for digit.
for ending in xyz lammpstrj; do
    file=$old/fluid.$ending
    exits 0 analyze "$file" --measure velocity-autocorrelation --json
    is frames 3
    is particles 20
    near "$(json frame_spacing)" 0.2 1e-15
    lines=$(($(wc -l <"$file") / 3))
    for frames in 1 2 3; do
        head -n $((frames * lines)) "$file" >start
        rm -f "copy.$ending"
        exits 0 run --start start --chi 1 --warmup 0 --dt 0.05 --time 0.05 --threads 1 \
            --trajectory "copy.$ending"
        tail -n 20 start >rows
        [ "$(grep -xF -f rows "copy.$ending")" = "$(cat rows)" ] || fail "frame $frames has changed"
    done
done
