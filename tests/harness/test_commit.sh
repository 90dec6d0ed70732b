#!/bin/sh
# A report names the commit of its source, and a new commit alone does not cost a run its kept work.
source=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$source/tests/cli/common.sh"
command -v git >/dev/null || exit 77

# finds TREE COMMIT
finds() {
    last="(the commit of $1)"
    sh "$source/validate/jobs/commit" "$1" >out 2>err || fail 'it failed'
    [ "$(cat out)" = "$2" ] || fail "it is not '$2'"
}

git init -q tree && mkdir tree/tarball && echo 1 >tree/file
finds tree ''
git -C tree add file
git -C tree -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm first
first=$(git -C tree rev-parse HEAD)
: >tree/untracked
finds tree "$first"
echo 2 >tree/file
finds tree "$first+"
finds tree/tarball ''
echo "$first" >tree/tarball/.commit
finds tree/tarball "$first"
echo '"; int x' >tree/tarball/.commit
finds tree/tarball ''

built=$(sed -n 's/.*"commit", "\(.*\)".*/\1/p' "$build/commit.c")
exits 0 validate algorithm/angular-momentum --json
commit=${built%+}
is commit "${commit:-null}"
is source_changed "$([ "$commit" = "$built" ] && echo false || echo true)"
json date | grep -Eqx '20[0-9-]{8}T[0-9:]{8}Z' || fail 'there is no date'
has reports/latest/README.md "$(json date)"
has reports/latest/index.html "$commit"

# The work is kept, since the report cannot be written. The other program differs in its commit alone.
[ -n "$commit" ] && [ -r /proc/self/exe ] || exit 0
mkdir -p report/results.json
exits 3 validate algorithm/angular-momentum --out report
rmdir report/results.json
other=$(echo "$commit" | tr 0-9a-f 1-9a-f0)
LC_ALL=C sed "s/$commit/$other/" "$build/shsd" >later && chmod +x later
./later validate algorithm/angular-momentum --out report --json >out 2>err || fail 'it failed'
is commit "$other"
is resumed true
