#!/bin/sh
# A run goes on with any number of ranks, and they stop together on a signal.
# shellcheck source-path=SCRIPTDIR source=../ranks/common.sh
. "$(dirname "$0")/../ranks/common.sh"
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

cat >job.ini <<END
phi = 0.2
chi = 1
box = 24, 9, 9
bead-radius = 1.5
dt = 0.02
warmup = 0.1
measure = pressure-tensor, pair-correlation, bead-velocity-autocorrelation
trajectory-every = 0.2
json = yes
END

[ "${launcher%% *}" = mpirun ] || exit 77 # it tests how Open MPI passes signals on

# measuring_on RANKS OPTION...: starts a run with no end, and waits for two more frames.
measuring_on() {
    ranks=$1
    shift
    wanted=$(($(frames t.xyz) + 2))
    # shellcheck disable=SC2016,SC2086 # each rank's shell expands them; the launcher is words
    launch $launcher -n "$ranks" sh -c 'echo $$ >"rank-$OMPI_COMM_WORLD_RANK" && exec "$@"' sh \
        "$build/shsd" run job.ini --time 1e9 --trajectory t.xyz "$@"
    await has_frames t.xyz $wanted
}

# The signal reaches the last rank alone.
measuring_on 3 --checkpoint c
kill -TERM "$(cat rank-2)"
reap
[ "$status" -eq 3 ] || fail "exit status $status, not 3"
[ "$(grep -c 'stopped by SIGTERM' err)" -eq 1 ] || fail 'not one message'
refused 'has reached' run --resume c --time 0.1

# mpirun passes it on, and kills soon after; whether the ranks save by then is up to the machine.
measuring_on 2 --resume c
kill -TERM "$running"
reap

time=$(($(frames t.xyz) / 5 + 1))
exits 0 run --resume c --time $time.06
on 4 0 run --resume c --time $time.5 --json --out results
keep broken
has results/resolved.ini 'bead-radius = 1.5'
exits 0 run job.ini --time $time.5 --trajectory whole.xyz
like broken
same t.xyz whole.xyz

on 2 2 run --resume c --seed 2
has err '--seed 2 is not what'
