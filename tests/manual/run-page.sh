#!/bin/sh
# run-page.sh PAGE.md, from the build folder: runs the page's ```sh blocks word for word, in an empty
# folder. docs/architecture.md has the rules. Make gives it tests/manual/PAGE.page for PAGE.md.
tests=$(cd "$(dirname "$0")" && pwd)
source=${tests%/tests/manual}
case $1 in
*.page) page=${1##*tests/manual/} && page=$source/${page%.page}.md ;;
/*) page=$1 ;;
*) page=$PWD/$1 ;;
esac
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$tests/../cli/common.sh"

fail() {
    printf 'FAIL: %s:%s: %s\n' "$page" "$line" "$1"
    cat "$line.sh" out err 2>/dev/null
    exit 1
}

# A command of the source tree is not run here: true if what it names is there.
tried_dry() {
    while case $1 in *=*) true ;; *) false ;; esac do shift; done
    case $* in
    # CI's first stage runs quickstart, and so what it does; `make distcheck` installs.
    './quickstart build' | './quickstart check' | './quickstart report') ;;
    './quickstart report '*) shift 2 && "$build/shsd" validate --list "$@" >out 2>err ;;
    'autoreconf -i'* | ./configure* | ../configure* | .ci/run) ;;
    '.ci/run '*) grep -q "^stage_$2()" "$source/.ci/run" ;;
    make | 'make '*)
        for word; do
            case $word in
            make | build | -* | [0-9]* | '&&') ;;
            *=*) grep -qF "\$(${word%%=*}" "$build/Makefile" || return ;;
            *) grep -qE "^$word( [^=]*)?:" "$build/Makefile" || return ;;
            esac
        done
        ;;
    # python/tests/test_package.py installs the package.
    *'pip install '*. | *'python3 -m venv '*) ;;
    # tests/library/test_install.sh builds the C examples, and python/tests runs the others.
    'cc '*) [ -f "$source/examples/${2#examples/}" ] ;;
    python3\ examples/*.py* | python3\ bench/*.py*) [ -f "$source/$2" ] ;;
    # These need other programs, another compiler or another build.
    bench/* | tests/*) [ -x "$source/$1" ] ;;
    'sudo apt-get install '* | 'micromamba create '*) ;;
    *) fail 'the test does not know this command' ;;
    esac
}

is_for_the_folder() {
    case ${1%%[ ;]*} in
    shsd | build/shsd | mpirun | examples/* | data/*) ;;
    awk | cat | cd | cmp | cp | cut | diff | echo | export | for | gnuplot | grep | gzip) ;;
    head | jq | ls | mkdir | mv | printf | sed | seq | sh | sort | tail | timeout) ;;
    '') ;;
    *=*) is_for_the_folder "${1#* }" ;;
    *) false ;;
    esac
}

# runs SECONDS [TICKS]: in the folder and with the variables that the last command left.
# shellcheck disable=SC2016,SC3045 # the inner shell expands these; every sh has ulimit -St
runs() (
    ulimit -c 0 && ulimit -St "$1"
    sh -aec '. "$0/state"; cd "$PWD"; STOP_AFTER_TICKS=$2; . "$0/$1"; export -p >"$0/state"' \
        "$scratch" "$line.sh" "${2-}" </dev/null
)

run_command() {
    command=$(sed 's/ # .*//; s/ *\\$//' "$line.sh" | tr -s '\n ' ' ')
    [ -z "$skipping" ] || return 0
    case $command in *'jq '*) command -v jq >/dev/null || skipping=yes ;; esac
    if ! is_for_the_folder "$command"; then
        ran_in_part=yes
        set -f
        # shellcheck disable=SC2046 # a quoted value is taken out, and the rest are words
        tried_dry $(echo "$command" | sed "s/'[^']*'//g") || fail 'it names what the tree lacks'
        return
    fi
    if [ "$kind" = long ]; then
        ran_in_part=yes
        runs 2 "$(($(getconf CLK_TCK) / 4))" >long 2>&1
    else
        runs 60 >>out 2>>err
    fi
    status=$?
    case $kind,$status,$command in
    *,77,*mpirun*) skipping=yes ;;
    *,0,*) ;;
    *)
        [ "$kind" = long ] && [ "$status" -gt 128 ] && [ "$(kill -l $status)" = XCPU ] ||
            [ -n "$skipping" ] || fail "exit status $status$(echo && cat long)"
        ;;
    esac
    : >long
}

end_block() {
    [ -z "$skipping" ] || { echo "skipped a block before line $line: no MPI or no jq" && return; }
    grep -qs warning "$line.quoted" || lacks err warning
    [ -f "$line.quoted" ] || return 0
    [ -z "$ran_in_part" ] || fail 'this quotes a block that the test does not run to its end'
    cat err out | LC_ALL=C awk -f "$tests/quoted.awk" - "$line.quoted" >wrong ||
        fail "not so printed: $(cat wrong)"
}

mkdir -p folder/build tmp
ln -s "$source/examples" "$source/data" folder
ln -s "$tests/bin/shsd" folder/build
(
    export SOURCE_FOLDER="$source" BUILD_FOLDER="$build" SYSTEM_PATH="$PATH" SHSD="$tests/bin/shsd"
    export PATH="$tests/bin:$PATH" OMP_NUM_THREADS=1 TMPDIR="$scratch/tmp"
    cd folder && export PWD && export -p
) >state

line=1
awk -f "$tests/split.awk" "$page" >steps || fail 'cannot be read'
while read -r line kind; do
    case $kind in
    begin) skipping='' ran_in_part='' && : >out 2>err 3>long ;;
    short | long) run_command ;;
    end) end_block ;;
    stray) : >out 2>err && fail 'a command outside a block that is marked sh' ;;
    *) fail "$kind command" ;;
    esac
done <steps
