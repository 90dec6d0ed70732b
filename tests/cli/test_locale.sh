#!/bin/sh
# A locale with a decimal comma changes nothing. It is built here if it is not installed.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

has_comma() { [ "$(LC_ALL=$1 locale decimal_point 2>/dev/null)" = , ]; }

comma=de_DE.UTF-8
if ! has_comma $comma; then
    comma=de_DE
    localedef -i de_DE -f ISO-8859-1 "$scratch/$comma"
    export LOCPATH="$scratch"
    has_comma $comma || exit 77
fi

for LC_ALL in C $comma; do
    export LC_ALL
    simulates --time 2.5 --measure pair-correlation --out "with-$LC_ALL"
    grep -v wall_seconds out >"with-$LC_ALL/table"
    grep -v wall_seconds "with-$LC_ALL/summary.json" >rest
    mv rest "with-$LC_ALL/summary.json"
done
diff -r with-C with-$comma || fail 'the files differ'

# The library, in a program that takes up the locale.
last='(tests/io/test_options)'
"$build/tests/io/test_options" >out 2>err || fail 'it failed'
lacks out 'not tried'
