#!/bin/sh
# Runs each ```sh block of the tutorial word for word. A ```text block after it quotes its output.
tutorial=$(cd "$(dirname "$0")/../../docs" && pwd)/tutorial.md
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

awk '/^```sh$/ { file = sprintf("%02d.sh", ++block); next }
     /^```text$/ { file = sprintf("%02d.quoted", block); next }
     /^```/ { file = "" }
     file { print >file }' "$tutorial"

# Each line "KEY NUMBER" of the quotation must be in `out`. Another system draws other random
# numbers, so a measured one such as 3.683(6) need only agree within five combined errors.
as_quoted() {
    LC_ALL=C awk '
        function error_of(number, parts, n) {
            n = split(number, parts, /[.()]/)
            return number !~ /\(/ ? 0 : parts[n - 1] / 10 ^ (n > 3 ? length(parts[2]) : 0)
        }
        NR == FNR { printed[$1] = $2; next }
        !($1 in printed) || printed[$1] !~ /^-?[0-9]/ { exit 1 }
        {
            allowed = 25 * (error_of($2) ^ 2 + error_of(printed[$1]) ^ 2) + (1e-5 * $2) ^ 2
            if (($2 - printed[$1]) ^ 2 > allowed || error_of(printed[$1]) > 3 * error_of($2))
                exit 1
        }' out "$1"
}

mkdir folder
for commands in ./*.sh; do
    last="($(cat "$commands"))"
    (cd folder && PATH=$build:$PATH OMP_NUM_THREADS=1 sh -e "../$commands") >out 2>err ||
        fail "exit status $?"
    lacks err warning
    quoted=${commands%.sh}.quoted
    [ ! -f "$quoted" ] || as_quoted "$quoted" || fail "the tutorial has $(cat "$quoted")"
done
