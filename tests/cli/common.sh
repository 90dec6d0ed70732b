# shellcheck shell=sh
# What the tests of the program share. They start in the build folder and work in a scratch one.
set -u
build=$PWD
scratch=$(mktemp -d) || exit 99
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 99

fail() {
    printf 'FAIL: shsd %s\n  %s\n' "$last" "$1"
    cat out err
    exit 1
}

# exits STATUS ARGUMENT...: runs the program, and leaves what it printed in `out` and `err`.
exits() {
    expected=$1
    shift
    last=$*
    "$build/shsd" "$@" >out 2>err
    status=$?
    [ "$status" -eq "$expected" ] || fail "exit status $status, not $expected"
}

has() { grep -qF -- "$2" "$1" || fail "no '$2' in $1"; }
lacks() { ! grep -qF -- "$2" "$1" || fail "'$2' in $1"; }
empty() { [ ! -s "$1" ] || fail "$1 is not empty"; }

# refused WORDS ARGUMENT...
refused() {
    words=$1
    shift
    exits 2 "$@"
    has err "$words"
    empty out
}

# A small fluid: simulates OPTION..., and refuses WORDS OPTION...
simulates() { exits 0 run --phi 1 --chi 1 --particles 100 --threads 1 "$@"; }
refuses() {
    words=$1
    shift
    refused "$words" run --phi 1 --chi 1 --particles 100 "$@"
}

# json KEY [FIELD]: a value in `out`, at the top level or one below it.
json() {
    if [ $# -eq 1 ]; then
        sed -n "s/^  \"$1\": //p" out
    else
        sed -n "/^  \"$1\": {/,/^  }/s/^    \"$2\": //p" out
    fi | sed 's/,$//; s/^"//; s/"$//'
}

is() { [ "$(json "$1")" = "$2" ] || fail "$1 is not $2"; }

# near VALUE EXPECTED TOLERANCE [ERROR]: within the tolerance and five standard errors.
near() {
    LC_ALL=C awk -v x="$1" -v y="$2" -v tolerance="$3" -v error="${4-0}" \
        'BEGIN { exit !(x ~ /^-?[0-9]/ && (x - y) ^ 2 <= (tolerance + 5 * error) ^ 2) }' ||
        fail "'$1' is not $2 within $3 and five times ${4-0}"
}

# measured KEY EXPECTED TOLERANCE LARGEST_ERROR
measured() {
    near "$(json "$1" error)" 0 "$4"
    near "$(json "$1" value)" "$2" "$3" "$(json "$1" error)"
}
