#!/bin/sh
# A job that is submitted twice. The first is paused, so that the second finds it alive.
# shellcheck source-path=SCRIPTDIR source=../restart/common.sh
. "$(dirname "$0")/../restart/common.sh"
trap '[ -z "$running" ] || kill -KILL "$running"; rm -rf "$scratch"' EXIT

simulates --time 0.1 --warmup 0 --checkpoint c
cp c start
ln -s c link

has_saved() { ! cmp -s c start; }
start_and_pause() {
    last="the first run, with $*"
    "$build/shsd" run --resume c --time 1e9 "$@" >first.out 2>first.err &
    running=$!
    await has_saved
    kill -STOP "$running"
}

start_and_pause --out results --trajectory t.xyz
for files in '--resume c' '--resume link' '--resume start --checkpoint c' \
    '--resume start --out results' '--resume start --trajectory t.xyz'; do
    eval "refused 'another run is writing' run $files --time 1"
done
exits 0 run --resume start --checkpoint copy --time 1

# A kill leaves no lock, and a run that ends leaves no file of one.
kill -KILL "$running"
reap 2>/dev/null
cp start c
exits 0 run --resume c --time 1 --out results
[ -z "$(find . -name .c.shsd-lock -o -name .shsd-lock)" ] || fail 'the file of a lock is left'

# With its file removed the lock is not seen, as on a file system that has none. The second run
# finishes, and the first must then leave the checkpoint alone.
cp start c
start_and_pause
rm .c.shsd-lock
exits 0 run --resume c --time 50
cp c finished
kill -TERM "$running"
kill -CONT "$running"
reap
[ "$status" -eq 3 ] || fail "the first run's exit status is $status, not 3"
has first.err 'another run has written to it'
same c finished
