#!/bin/sh
# --list shows what each case will cost at the tier, and runs none.
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

estimate() { sed -n 's/^ *"seconds": //p' out; }

exits 0 validate structure/virial --list --json
quick=$(estimate)
exits 0 validate structure/virial --list --threads 1
near "$(awk '$1 == "structure/virial" && $3 == "s" { print $2 }' out)" "$quick" 0.5
near "$(awk '$1 $2 == "inall" && $4 == "s" { print $3 }' out)" "$quick" 0.5

exits 0 validate structure/virial --list --json --tier paper
LC_ALL=C awk -v quick="$quick" -v paper="$(estimate)" 'BEGIN { exit !(paper > 10 * quick) }' ||
    fail 'the paper tier costs no more than the quick one'
[ ! -e reports ] || fail 'a list made a folder'
