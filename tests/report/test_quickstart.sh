#!/bin/sh
# quickstart in a tree of its own, where the build tools, apt-get and shsd are stand-ins.
set -eu

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tree="$work/a tree"
mkdir -p "$work/bin" "$tree/build"
cp "$(dirname "$0")/../../quickstart" "$tree"
cd "$work"

stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"$1"
    chmod +x "$1"
}

# expect STATUS WORDS ARGUMENT...
expect() {
    wanted=$1 words=$2 status=0
    shift 2
    CC=cc PATH=$work/bin "$tree/quickstart" "$@" >output 2>&1 || status=$?
    [ "$status" = "$wanted" ] && grep -qF -- "$words" output && return
    echo "quickstart $*: expected status $wanted and '$words', but got $status and:"
    cat output
    exit 1
}

for tool in cat dirname env find grep mkdir tail touch; do ln -s "$(command -v $tool)" bin; done
for tool in autoreconf automake cc libtoolize make pkg-config; do stand_in bin/$tool :; done
stand_in bin/id 'echo 1000'
stand_in "$tree/configure" ': >Makefile; : >../Makefile.in'

expect 2 usage:
expect 3 'run this again: gnuplot-nox' build
stand_in bin/sudo 'echo "$*" >>sudo.log'
stand_in bin/apt-get :
expect 0 configuring build
grep -q 'apt-get install .*recommends gnuplot-nox$' "$tree/sudo.log"

stand_in bin/gnuplot :
stand_in bin/sudo 'exit 1'
stand_in bin/autoreconf 'exit 1'
expect 0 'the program is' build

# shellcheck disable=SC2016 # the stand-in expands them
stand_in "$tree/build/shsd" 'echo "$*"; mkdir -p "$3"; touch -t 209901010000 "$3/index.html"; exit 1'
expect 1 "validate --out $tree/reports/latest --seed 7" report --seed 7
expect 1 "the report is $tree/reports/latest/index.html" report
expect 1 "/mine/index.html" report --out mine

touch -t 200001010000 "$tree/reports/latest/index.html"
stand_in "$tree/build/shsd" 'echo refused; exit 2'
expect 2 refused report
if grep 'the report is' output; then exit 1; fi

# shellcheck disable=SC2016 # the stand-in expands it
stand_in bin/pkg-config '[ "$2" != check ]'
expect 0 'the program is' build
expect 3 'installing check' check

stand_in bin/pkg-config :
stand_in bin/make 'echo broken; exit 2'
expect 3 broken check
