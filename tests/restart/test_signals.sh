#!/bin/sh
# A run that is stopped and killed, again and again, ends as an unbroken one does.
#
# The broken runs have no end, so that none can finish before its signal comes, however slow or
# busy the machine is. The time at which both end is chosen afterwards.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

cat >job.ini <<END
phi = 0.5
chi = 1
particles = 100
dt = 0.02
warmup = 0.2
measure = pair-correlation, velocity-autocorrelation
trajectory-every = 0.1
threads = 1
json = yes
END

ends_unbroken() {
    time=$(($(frames t.xyz) / 10 + 2))
    exits 0 run job.ini --time $time --trajectory whole.xyz
    keep whole
    exits 0 run --resume c --time $time --json
    like whole
    same t.xyz whole.xyz
    [ ! -e c.partial ] || fail 'a partial checkpoint is left'
    rm c t.xyz whole.xyz
}

start_or_resume() {
    if [ -e c ]; then set -- --resume c; else set -- --checkpoint c "$@"; fi
    launch "$build/shsd" run job.ini --time 1e9 --trajectory t.xyz "$@"
}

# With no checkpoint due for ten minutes, only the signal can have saved the frames' steps.
for signal in TERM INT; do
    wanted=$(($(frames t.xyz) + 3))
    start_or_resume
    await has_frames t.xyz $wanted
    timeout 60 "$build/shsd" run --resume c 2>second
    has second 'another run is writing'
    kill -$signal "$running"
    reap
    [ "$status" -eq 3 ] || fail "exit status $status, not 3"
    has err "stopped by SIG$signal"
    empty out
    refused 'has reached' run --resume c --time "$((wanted - 2))e-1"
done
ends_unbroken

# A checkpoint every third step, so that many kills fall in the writing of one. Every fourth kill
# does not wait for progress, and may fall in the loading.
random=20
for kill in $(seq 20); do
    random=$(((random * 1103515245 + 12345) % 2147483648))
    wanted=$(($(frames t.xyz) + 2))
    start_or_resume --checkpoint-every 0.06
    [ $((kill % 4)) -eq 1 ] || await has_frames t.xyz $wanted
    sleep "$(printf '0.%04d' $((random / 65536 % 150)))"
    kill -KILL "$running"
    reap 2>/dev/null
    [ "$status" -eq 137 ] || fail "exit status $status, so it was not killed"
done
ends_unbroken

# A stop in the warm-up. Its checkpoint knows that no frame can be its own.
launch "$build/shsd" run job.ini --warmup 1e9 --checkpoint c --trajectory t.xyz
await test -e c
kill -TERM "$running"
reap
has err 'of the warm-up'
echo "another run's" >t.xyz
refused 'this run did not write it' run --resume c
