#!/bin/sh
# Every fault applies to the source; and on a mock of the program, only a failed check is a catch.
source=$(cd "${srcdir:-.}" && pwd)
{ command -v jq && command -v patch; } >/dev/null || exit 77
# shellcheck source=tests/cli/common.sh
. "$source/tests/cli/common.sh"
last="(no command)"

exits 0 validate --list
mv out cases
for fault in "$source"/tests/power/faults/*.patch; do
    patch --directory="$source" --strip=1 --force --fuzz=0 --dry-run <"$fault" >out 2>err ||
        fail "$fault no longer applies"
    sed -n 's/^Cases: //p' "$fault" | tr ' ' '\n' >named
    while read -r name; do has cases "$name "; done <named
done

mkdir tree
printf '.PHONY: shsd\nshsd:\n\tsh -n shsd\n' >tree/Makefile
cat >tree/shsd <<'END'
#!/bin/sh
verdict=pass
echo '{"cases": [{"name": "a/b", "checks": [{"name": "p", "verdict": "'$verdict'",
       "measured": {"value": '${value:-4}'}, "expected": {"value": 1}, "tolerance": 2}]}]}'
[ $verdict = pass ]
END
chmod +x tree/shsd
cp tree/shsd sound

# plants STATUS OLD_LINE NEW_LINE
plants() {
    printf 'Fault: A fault.\nCases: a/b\n\n--- a/shsd\n+++ b/shsd\n@@ -2 +2 @@\n-%s\n+%s\n' \
        "$2" "$3" >fault.patch
    last="plant, with $3"
    "$source/tests/power/plant" tree 1 fault.patch >out 2>err
    [ $? -eq "$1" ] || fail "the exit status is not $1"
    cmp -s sound tree/shsd || fail "the source was not restored"
}

plants 0 verdict=pass verdict=fail
has out "a/b: p (1.5)"
has out "1 caught, 0 survived, 0 not judged"
plants 0 verdict=pass "verdict=fail value=null"
has out "a/b: p (over 100)"
plants 1 verdict=pass "verdict=pass # and no harm"
has out "SURVIVED fault"
plants 1 verdict=pass verdict=inconclusive
plants 2 verdict=pass "exit 3"
has out "no verdicts"
plants 2 verdict=pass "if"
has out "does not build"
plants 2 verdict=gone verdict=fail
has err "no longer applies"

sed 's/^verdict=pass/verdict=fail/' sound >tree/shsd
cp tree/shsd sound
plants 2 verdict=fail "verdict=fail # as it was"
has err "do not pass without a fault"
