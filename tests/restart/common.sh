# shellcheck shell=sh
# What the tests of restarts share, beside the helpers of the program's tests.
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$here/../cli/common.sh"

# The process in the background, which must not outlive a failed test.
running=
trap '[ -z "$running" ] || kill "$running"; rm -rf "$scratch"' EXIT

# keep NAME: the last results, without what the clock decides. like NAME: these are the same.
keep() { grep -v wall_seconds out >"$1"; }
like() { grep -v wall_seconds out | diff "$1" - || fail "the results are not those in $1"; }

# Likewise, for results that were asked for in other words.
alike() {
    grep -v '"command"' "$1" >expected
    grep -v 'wall_seconds\|"command"' out | diff expected - || fail "the results are not $1's"
}

same() { cmp "$1" "$2" || fail "$1 and $2 differ"; }

# The frames that have been begun in an XYZ file.
frames() { if [ -e "$1" ]; then grep -c Lattice "$1"; else echo 0; fi; }
has_frames() { [ "$(frames "$1")" -ge "$2" ]; }

# launch COMMAND...: in the background. await TEST...: until it holds. reap: sets the status.
launch() {
    last=$*
    "$@" >out 2>err &
    running=$!
}
await() {
    until "$@"; do
        kill -0 "$running" 2>/dev/null || { reap; fail "it ended too soon, with $status"; }
        sleep 0.005
    done
}
reap() {
    wait "$running"
    status=$?
    running=
}
