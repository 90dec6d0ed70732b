#!/bin/sh
# shsd bench runs every section, and reports in both forms. Nothing here depends on how fast.
top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$top/tests/cli/common.sh"

briefly() { exits 0 bench --rounds 2 --seconds 1e-6 --max-particles 1000 "$@"; }

exits 0 bench --help
sections=$(sed -n '/where a SECTION is one of/{n;s/^ *//p;}' out)

briefly --threads 2 --json
empty err
is rounds 2
[ "$(sed -n 's/^      "name": "\(.*\)",/\1/p' out | xargs)" = "$sections" ] ||
    fail "the sections are not: $sections"
for section in $sections; do
    grep -q "^| \`$section\` " "$top/docs/speed.md" || fail "the manual lacks $section"
done
has out '"name": "2 threads"'
has out '"against": "fast"'
has out '"at_most": 3'
lacks out null
# A target for a size that was not run is not reported.
lacks out 'million'
lacks out 'at_least'

# Sections come once each and in their own order, and only those that were named.
briefly hnc engines hnc
[ "$(sed -n 's/^\([a-z]*\): .*/\1/p' out | xargs)" = 'engines hnc' ] || fail 'other sections'
grep -q '^  reference  *1000  *0.0[0-9]* .* x fast$' out || fail 'no row for the reference engine'
has out 'target: milliseconds'

refused "did you mean 'threads'" bench hnc thread
refused '--rounds' bench --rounds 1
refused '--seconds' bench --seconds 0
refused '--max-particles' bench --max-particles 10
refused '--phi is an option of' bench --phi 1
