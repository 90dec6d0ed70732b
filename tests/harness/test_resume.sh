#!/bin/sh
# A validation that is killed goes on where it stopped, and uses only its own work.
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

# killed_when CONDITION PROGRAM ARGUMENT...
killed_when() {
    condition=$1
    shift
    last=$*
    : >err
    "$@" --threads 1 --out report >out 2>err &
    until "$condition"; do
        kill -0 $! 2>/dev/null || "$condition" || fail "it ended before it $condition"
        sleep 0.02
    done
    kill -KILL $! 2>/dev/null
    wait $! 2>/dev/null
}

has_begun() { grep -q 'simulations, about' err; }

# The first file is whole once there is a second.
has_kept_a_job() { [ "$(find report/unfinished -type f 2>/dev/null | wc -l)" -ge 2 ]; }

# starts_afresh PROGRAM ARGUMENT...
starts_afresh() {
    killed_when has_begun "$@"
    lacks err resuming
}

case=algorithm/angular-momentum
exits 0 validate $case --threads 2 --out unbroken
[ ! -e unbroken/unfinished ] || fail 'kept work outlived the report'

# While the report cannot be written nothing is removed, however late the kill comes.
mkdir -p report/results.json
killed_when has_kept_a_job "$build/shsd" validate $case
cp -R report/unfinished first

cp "$build/shsd" other-build && printf x >>other-build
starts_afresh ./other-build validate $case
starts_afresh "$build/shsd" validate $case --seed 2
starts_afresh "$build/shsd" validate $case --tier standard

rm -r report && mkdir report && mv first report/unfinished
: >report/unfinished/foreign.chain
last='with one thread in all'
OMP_THREAD_LIMIT=1 "$build/shsd" validate $case --out report >out 2>err || fail 'it failed'
has err resuming
has err 'holds the work of another run'
[ "$(ls report/unfinished)" = foreign.chain ] || fail 'the wrong files were removed'
results() { grep -v 'seconds"\|"date"\|"resumed"' "$1/results.json"; }
[ "$(results report)" = "$(results unbroken)" ] || fail 'the results are not those of an unbroken run'
has report/results.json '"resumed": true'
has unbroken/results.json '"resumed": false'

rm -r report
printf '0 1\n0.5 0.5\n1 0\n' >table
set -- "$build/shsd" compare --phi 0.2 --potential table --particles 60
killed_when has_kept_a_job "$@"
killed_when has_begun "$@"
has err resuming
printf '0 1\n0.5 0.5000001\n1 0\n' >table
starts_afresh "$@"
