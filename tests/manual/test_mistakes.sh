#!/bin/sh
# The tests of the manual pass a sound page, and notice each kind of mistake.
# shellcheck disable=SC2016 # the backquotes are Markdown's
tests=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$tests/../cli/common.sh"

run_page() {
    last="on the page $(printf '%b\n' "$1" | tee page.md)"
    (cd "$build" && "$tests/run-page.sh" "$scratch/page.md") >out 2>err
}
passes() { run_page "$1" || fail 'it failed'; }
notices() { ! run_page "$2" || fail 'it passed' && has out "$1"; }
block() { printf '```sh\n%s\n```\n' "$1" && printf '%s' "${2+\\n\`\`\`text\\n$2\\n\`\`\`}"; }

run='shsd run --phi 1 --chi 1 --particles 100'
passes "$(block "$run --time 1e6   # 5 min")"
passes "$(block 'mpirun -n 64 shsd run --phi 1 --chi 1 --box 30 --time 1e6   # 9 h')"
passes "$(block 'mkdir a && cd a\ncat >f <<END\nphi = 1\nEND\nshsd run ../a/f \\\n --chi 1 --box 4' \
    'compressibility_factor 3.68(3)')"
passes '```text\nshsd run [OPTION ...]\n```'

notices 'exit status 2' "$(block "$run --tmie 1e6   # 5 min")"
notices 'exit status' "$(block 'shsd run examples/none.ini   # 5 min')"
notices 'exit status' "$(block 'cat none.csv\necho')"
notices 'not so printed' "$(block "$run" 'compressibility_factor 3.20(2)')"
notices 'not so printed' "$(block "$run" 'pressure_factor 3.68(2)')"
notices 'not so printed' "$(block 'shsd theory --phi 1 --chi 1' 'compressibility_factor 3.6999')"
notices 'to its end' "$(block "$run --time 1e6   # 5 min" 'particles 100')"
notices "'warning' in" "$(block "$run --dt 0.5")"
notices 'does not know' "$(block 'frobnicate')"
notices 'tree lacks' "$(block 'make chekc')"
notices 'tree lacks' "$(block './quickstart report no-such-group')"
notices 'unfinished' "$(block 'cat <<END')"
notices 'outside a block' "Try\n\n    $run"
notices 'outside a block' '```bash\n./quickstart check\n```'
notices 'outside a block' '```text\nshsd theory --phi 1\n```'

links() {
    last="on the link $1"
    printf '# φ, χ and `dt`\n[a](%s)\n' "$1" >page.md
    LC_ALL=C awk -f "$tests/links.awk" page.md >out 2>err
}
mkdir -p standard validate/cases/a && touch standard/README.md validate/cases/a/b.c
for link in '#φ-χ-and-dt' page.md standard/README.md#a/b; do
    links $link || fail 'it failed'
done
for link in '#dt' none.md page.md#none standard/README.md#a/c; do
    ! links $link || fail 'it passed'
done
