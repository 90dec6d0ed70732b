#!/bin/sh
# A seed gives one state whatever libm does, and a build that would round otherwise is refused.
top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$top/tests/cli/common.sh"

compiles() {
    last="(compiling with $1)"
    # shellcheck disable=SC2086 # it may hold several words
    ${CC:-cc} -std=c11 -ffp-contract=off "$1" -I"$top/src" -fsyntax-only "$top/src/base/status.c" \
        -D_XOPEN_SOURCE=700 >out 2>err
}
compiles -O3 || fail 'it is refused'
for flag in -ffast-math -Ofast -ffinite-math-only; do
    ! compiles $flag || fail 'it is accepted'
    has err 'IEEE 754'
done

# Nothing that makes or moves particles calls a function whose last bit is libm's choice.
inexact='(a?(sin|cos|tan)h?|atan2|sincos|exp(2|10|m1)?|log(2|10|1p)?|pow|cbrt|hypot|erfc?|[lt]gamma)'
last='(the objects)'
: >err
for file in $(cd "$top" && find src/model src/engine src/config src/base/random.c theory/mc*.c \
    -name '*.c'); do
    name=$(basename "$file" .c)
    find "$build/${file%/*}" -name "$name.o" -o -name "*_la-$name.o" 2>/dev/null | tee -a looked_at |
        while read -r object; do nm -u "$object"; done |
        grep -E " U _?(${inexact}[fl]?|gsl_(ran|sf)_.*)$" | sed "s|^|$file|"
done >out
has looked_at /random.o
empty out

# glibc then takes its routines without FMA.
for options in '--walls thermal --box 6' '--engine exact --box 6' '--bead-radius 1 --particles 200'; do
    # shellcheck disable=SC2086 # several options
    set -- run --phi 0.5 --chi 1 --time 50 --threads 1 --json $options
    exits 0 "$@"
    hash=$(json state_hash)
    (export GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX2,-FMA,-FMA4 && exits 0 "$@") || exit 1
    is state_hash "$hash"
done
