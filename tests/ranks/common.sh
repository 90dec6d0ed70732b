# shellcheck shell=sh
# For tests of the program under mpirun, which are skipped in a build without MPI.
launcher='mpirun --quiet --oversubscribe --timeout 300 --mca pml ob1 --mca btl self,vader'
if grep -q '^MPI_LIBS.*mpich' Makefile; then launcher=mpiexec.hydra; fi
grep -q 'define HAVE_MPI' config.h && command -v "${launcher%% *}" >/dev/null || exit 77

# Open MPI keeps memory until the process ends, and refuses root unless it is told twice.
export ASAN_OPTIONS="${ASAN_OPTIONS:-}:detect_leaks=0"
export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1

# on RANKS STATUS ARGUMENT...: as `exits` is for one process.
# shellcheck disable=SC2034,SC2154 # these names are those of ../cli/common.sh
on() {
    ranks=$1 expected=$2
    shift 2
    last="$* on $ranks ranks"
    $launcher -n "$ranks" "$build/shsd" "$@" >out 2>err </dev/null
    status=$?
    [ "$status" -eq "$expected" ] || fail "exit status $status, not $expected"
}
