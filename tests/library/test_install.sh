#!/bin/sh
# What `make install` gives: it stands alone, shows only its public names, and can be built against.
source=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$source/tests/cli/common.sh"

# succeeds COMMAND...
succeeds() {
    last="(with: $*)"
    "$@" >out 2>err || fail "exit status $?"
}

[ "$(uname)" = Linux ] || exit 77 # it reads ELF files with GNU tools

root=$scratch/root
succeeds "${MAKE:-make}" -C "$build" install DESTDIR="$root"
installed() { find "$root" -name "$1" ! -type d | grep . || fail "$1 is not installed" >&2; }
program=$(installed shsd) && page=$(installed shsd.1) && pc=$(installed shsd.pc) || exit 1
installed tutorial.md >/dev/null
installed well.csv >/dev/null

export PKG_CONFIG_PATH="${pc%/*}" PKG_CONFIG_SYSROOT_DIR="$root"
pkg_config=${PKG_CONFIG:-pkg-config}
succeeds "$program" --version
has out "shsd $($pkg_config --modversion shsd-theory)"

# The program needs no file of the source or the build: it knows the name of neither.
mkdir elsewhere
succeeds env -C elsewhere "$program" validate algorithm/angular-momentum --threads 1
[ -s elsewhere/reports/latest/index.html ] || fail 'no report'
succeeds strings -d "$program"
lacks out "$build/"
! grep -F "$source/" out | grep -v '\.[ch]$' || fail 'it names the source folder'

# The manual page has each command's options, and is sound roff.
succeeds "$program" --help
commands=$(sed -n 's/^  \([a-z][a-z]*\)   *[A-Z].*/\1/p' out)
for command in $commands; do
    "$program" "$command" --help | sed -n 's/^  \(--[a-z-]*\) .*/\1/p'
done >helped
sed -n 's/\\-/-/g; s/^\\fB\\&\(--[a-z-]*\).*/\1/p' "$page" >paged
has helped --phi
succeeds diff helped paged
if command -v groff >/dev/null; then
    succeeds groff -man -ww -z "$page"
    empty err
fi

# GSL's default handler aborts. These functions never call it with the arguments that they get.
harmless_gsl='gsl_(cdf_[ft]dist_Q|stats_(sd|lag1_autocorrelation)|linalg_QR_(decomp|svx)|(matrix|vector)_view_array)'
harmless_for_verdicts='gsl_(cdf_(tdist|ugaussian)_Q(inv)?|stats_(mean|sd)|linalg_QR_lssolve|(matrix|vector)_(get|set|set_zero))'

# libshsd-verify knows where the call in hand ends if memory runs out, and sets up cmark-gfm once.
variables='completed|shsd_planner_mutex|current_guard|extensions'

for name in shsd-verify shsd shsd-theory; do
    library=$(installed "lib$name.so.0") && header=$(installed "$(echo $name | tr - _).h") || exit 1
    tr '\n' ' ' <"$header" | grep -o 'SHSD_API [^(]*' | sed 's/.*[ *]//' | sort >declared
    nm -D --defined-only "$library" | awk '$3 !~ /^_|^shsd_planner_mutex$/ { print $3 }' |
        sort >exported
    has declared shsd_
    succeeds objdump -p "$library" # a program that is already linked asks for this name
    grep -qx " *SONAME  *lib$name\.so\.0" out || fail "the soname is not lib$name.so.0"
    succeeds diff declared exported
    cat exported >>all_exported
    manual=$source/docs/$([ $name = shsd ] && echo library || echo "${name#shsd-}").md
    while read -r function; do
        has "$manual" "\`$function\`"
    done <declared

    # It does not print, end the program or need MPI, and its one variable is the lock of FFTW's
    # planner. The lock of an `omp critical` would be another, which all simulations would share.
    nm -D --undefined-only "$library" | sed 's/.* //; s/@.*//' >imported
    {
        grep -Ex 'P?MPI_.*|_?exit|abort|stdout|stderr|(__)?printf(_chk)?|puts|setlocale' imported
        grep -E '^(GOMP|__kmpc)_critical' imported
        grep '^gsl_' imported | grep -Evx "$harmless_gsl" |
            grep -Evx "$([ $name != shsd-verify ] || echo "$harmless_for_verdicts")"
        nm -f sysv "$library" | grep -E '^[a-z].*\|\.t?(data|bss)$' | grep -Ev "^($variables)"
        objdump -p "$library" | grep -E "NEEDED.*mpi|PATH.*$build"
    } >forbidden
    succeeds diff /dev/null forbidden

    if command -v c++ >/dev/null; then
        succeeds c++ -fsyntax-only -Wall -Wextra -pedantic -Werror -x c++ "$header"
    fi
done

# runs FILE PACKAGES [FLAG...]: builds a program against the installed libraries, and runs it.
runs() {
    file=$1 packages=$2
    shift 2
    # shellcheck disable=SC2046,SC2086 # each of these may hold several words
    succeeds ${CC:-cc} -std=c99 -Wall -Wextra -pedantic -Werror ${CFLAGS:-} ${LDFLAGS:-} "$file" \
        $($pkg_config --cflags --libs $packages) "$@"
    succeeds env LD_LIBRARY_PATH="${library%/*}" ./a.out
}

# The libraries export just what has been promised, and keep the promise.
promise=$source/tests/library/interface-0.c
tr '\n' ' ' <"$promise" | grep -o 'FUNCTION([^,]*, *shsd_[a-z0-9_]*' | sed 's/.*[ ,]//' | sort >promised
sort -o all_exported all_exported
succeeds diff promised all_exported
runs "$promise" 'shsd shsd-theory shsd-verify'

# Hosts that use FFTW themselves. The first does not link our libraries, and so can unload them.
for name in shsd shsd-theory; do
    # shellcheck disable=SC2046,SC2086 # each of these may hold several words
    succeeds ${CC:-cc} ${CFLAGS:-} ${LDFLAGS:-} "$source/tests/library/hosts/unload.c" \
        -I"${header%/*}" $(PKG_CONFIG_SYSROOT_DIR='' $pkg_config --cflags --libs fftw3) -ldl
    succeeds ./a.out "${library%/*}/lib$name.so.0"
done
if echo 'int main(void) { return 0; }' | ${CC:-cc} -x c - -lfftw3_omp -lfftw3 2>err; then
    runs "$source/tests/library/hosts/planners.c" 'shsd shsd-theory' -lfftw3_omp -lfftw3 -pthread
fi

# example FILE: as its first comment says, which is "cc NAME.c $(pkg-config ... PACKAGES) FLAGS".
example() {
    command=$(sed -n "s|.* cc ${1##*/} ..pkg-config --cflags --libs \(.*\) \*/|\1|p" "$1")
    # shellcheck disable=SC2086 # one word a flag
    runs "$1" "${command%)*}" ${command#*)}
}

# shown WORDS: the value on the line "WORDS = VALUE +- ERROR".
shown() { sed -n "s/^$1 = \([^ ]*\).*/\1/p" out; }

# agrees WORDS EXPECTED TOLERANCE
agrees() {
    error=$(sed -n "s/^$1 = .* +- //p" out)
    near "$error" 0 0.02
    near "$(shown "$1")" "$2" "$3" "$error"
}

fluid() { succeeds "$program" run --phi 1 --chi 1 --box 5 --seed 2 --dt 0.02 --warmup 8 "$@"; }

# works FILE: an example gives what it should.
works() {
    case ${1##*/} in
    observer.c)
        example "$1"
        agrees 'mean impulse' 1.7725 0.01
        agrees 'mean speed' 1.5958 0.002
        ;;
    potential.c)
        example "$1"
        agrees 'collisional p' "$(shown 'structural p')" 0.01
        ;;
    pressure.c)
        example "$1"
        agrees 'simulated p' "$(shown 'predicted p')" 0.02
        ;;
    restart.c) # It finds the checkpoint of a run with another seed, a quarter of the way on.
        fluid --time 40 --json
        unbroken=$(json state_hash)
        rm -f restart.checkpoint
        fluid --time 10 --checkpoint restart.checkpoint
        example "$1"
        [ "$(shown state_hash)" = "$unbroken" ] || fail "an unbroken run ends with $unbroken"
        rm restart.checkpoint
        succeeds env LD_LIBRARY_PATH="${library%/*}" ./a.out
        lacks out "$unbroken"
        ;;
    verify.c)
        example "$1"
        has out '1 passed, 0 failed'
        has trap/index.html trap/correlation.svg
        has trap/trap/correlation.svg '</svg>'
        has trap/junit.xml 'failures="0"'
        succeeds "$program" diff trap trap --json
        is checks 2
        [ "$(wc -l <"$1")" -lt 60 ] || fail 'verify.c has grown long'
        ;;
    *) fail "$1 has no test" ;;
    esac
}

for example in "$source"/examples/*.c; do works "$example"; done

# So do those of every release. One that has not changed since has just been run.
for example in "$source"/tests/release/*/examples/*.c; do
    cmp -s "$example" "$source/examples/${example##*/}" || works "$example"
done

for file in "$source"/examples/*.ini; do
    folder=
    ! grep -q '^measure = fields' "$file" || folder=fields
    succeeds "$program" run "$file" --warmup 0 --time 0.5 --threads 1 --json ${folder:+--out "$folder"}
    has out state_hash
done

sed -n '/^#include <shsd.h>/,/^}/p' "$source/docs/library.md" >manual.c
runs manual.c shsd
agrees p 3.69 0.02

succeeds "${MAKE:-make}" -C "$build" uninstall DESTDIR="$root"
succeeds find "$root" ! -type d
empty out
