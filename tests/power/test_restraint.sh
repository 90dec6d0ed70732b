#!/bin/sh
# The judge of restraint passes normal scores, and sees each way in which they can be wrong.
source=$(cd "${srcdir:-.}" && pwd)
command -v jq >/dev/null || exit 77
# shellcheck source=tests/cli/common.sh
. "$source/tests/cli/common.sh"

# judges STATUS SPREAD SHIFT FIRST_POINT'S_SHIFT RED_RUNS: twelve runs of 100 numbers and a curve.
judges() {
    for seed in 1 2 3 4 5 6 7 8 9 10 11 12; do
        LC_ALL=C awk -v seed="$seed" -v spread="$2" -v shift="$3" -v first="$4" -v red="$5" '
            function uniform() { return (state = state * 16807 % 2147483647) / 2147483647 }
            function score() {
                return shift + spread * sqrt(-2 * log(uniform())) * cos(6.283185 * uniform())
            }
            function check(name, points, verdict,    k) {
                printf "{\"name\": \"%s\", \"verdict\": \"%s\", \"relation\": \"equal\", ", name, verdict
                printf "\"model_tolerance\": 0, \"points\": %d, \"scores\": [", points
                printf "%f", score() + (points > 1) * first
                for (k = 1; k < points; k++)
                    printf ", %f", score()
                printf "]}"
            }
            BEGIN {
                state = seed ^ 5 + 12345
                printf "{\"seed\": %d, \"cases\": [{\"name\": \"a/b\", \"checks\": [", seed
                for (number = 0; number < 100; number++) {
                    check("number " number, 1, "pass")
                    printf ","
                }
                check("curve", 200, seed <= red ? "inconclusive" : "pass")
                print "]}]}"
            }' >"$seed.json"
    done
    last="restraint $*"
    "$source/tests/power/restraint" ./*.json >out 2>err
    [ $? -eq "$1" ] || fail "the exit status is not $1"
}

judges 0 1 0 0 1
has out "PASS: 1 of 12 runs are red"
has scores.svg "standard normal"
judges 1 1 0 0 2
has out "FAIL: 2 of 12 runs are red"
judges 1 1.2 0 0 0
has out "FAIL: mean square of the 1200 scores of numbers"
judges 1 0.8 0 0 0
has out "FAIL: mean square of the 2400 scores of curves"
judges 1 1 0.2 0 0
has out "FAIL: mean of the 1200 scores of numbers"
judges 1 1 0 2.5 0
has out "in a/b: curve, point 1"
has out "FAIL: largest pooled score"
