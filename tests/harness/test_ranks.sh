#!/bin/sh
# Under mpirun a validation gives the results of one process, once; and a failure, one message.
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

grep -q '^#define HAVE_MPI' "$build/config.h" && command -v mpirun >/dev/null || exit 77
! grep -q '^MPI_LIBS.*mpich' "$build/Makefile" || exit 77 # it gives Open MPI's options
export ASAN_OPTIONS="${ASAN_OPTIONS-}:detect_leaks=0" # Open MPI leaks

# launch STATUS ARGUMENT...
launch() {
    expected=$1
    shift
    last="under mpirun $*"
    mpirun --allow-run-as-root --oversubscribe "$@" </dev/null >out 2>err
    status=$?
    [ "$status" -eq "$expected" ] || fail "exit status $status, not $expected"
}

says_once() {
    has err "$1"
    [ "$(grep -c '^shsd:' err)" -eq 1 ] || fail 'not one message'
}

findings() { grep -v -e 'seconds"' -e '"machine"' -e '"date"' "$1"; }

set -- "$build/shsd" validate algorithm/angular-momentum --json
exits 0 validate algorithm/angular-momentum --threads 1 --out alone

# Only the leader writes: the other ranks' folder stays empty.
mkdir elsewhere
launch 0 -n 1 "$@" : -n 2 -wdir elsewhere "$@"
says_once 'the report is'
[ "$(findings out)" = "$(findings alone/results.json)" ] ||
    fail 'the results are not those of one process'
cmp -s out reports/latest/results.json || fail 'results.json is not what was printed'
[ -z "$(ls -A elsewhere)" ] || fail 'another rank wrote'
[ ! -e reports/latest/unfinished ] || fail 'kept work outlived the report'

# As between machines that have only TCP, where there are no one-sided calls.
launch 0 --mca osc ^sm,rdma,pt2pt,ucx -n 2 "$@" --out in-turn
[ "$(findings out)" = "$(findings alone/results.json)" ] || fail 'other results when dealt in turn'

printf '0 1\n0.5 0.5\n1 0\n' >table
set -- "$build/shsd" compare --phi 0.2 --potential table
launch 2 -n 1 "$@" : -n 1 -wdir elsewhere "$@"
says_once table

printf '0 1\n0.5 0.5000001\n1 0\n' >elsewhere/table
launch 2 -n 1 "$@" : -n 1 -wdir elsewhere "$@"
says_once 'rank 1 has another'
