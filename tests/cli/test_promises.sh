#!/bin/sh
# The program has exactly the options, choices and JSON keys that the file "promises" lists, and
# docs/commands.md has exactly its options.
top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$top/tests/cli/common.sh"
export LC_ALL=C

options_in_help() {
    awk '/^  --/ { print option = $1; choices = 0 }
        /^ +\[/ { choices = !/number/ }
        choices { gsub(/[][,]/, ""); for (k = 1; k <= NF; k++) print option "=" $k }' out
}

keys_in_json() {
    awk -F '"' '$3 ~ /^:/ && $2 != "error" && $2 != "reliable" {
            depth = length($1)
            for (above = depth - 1; above > 0 && !(above in path); above--) continue
            for (below = depth; below < 20; below++) delete path[below]
            path[depth] = $2 == "value" ? path[above] "~" : (above ? path[above] "." : "") $2
            if ($3 !~ /[[{]$/) print path[depth]
            else if ($3 ~ /\[$/) array = path[depth]
            next
        }
        array && !/\{/ { print array }
        { array = "" }' out
}

awk '/^[a-z]/ { file = sprintf("%02d", ++count); print >(file ".command") }
    /^ / { for (k = 1; k <= NF; k++) print $k >(file ".names") }' "$top/tests/cli/promises"

for file in ./*.command; do
    # shellcheck disable=SC2046 # they are words
    exits 0 $(cat "$file") --threads 1
    case $last in
    *--help*) options_in_help | tee -a options ;;
    *) keys_in_json ;;
    esac | sort -u >found
    sort -u "${file%.command}.names" | diff - found >out ||
        fail 'it breaks a promise (<), or makes one that is not yet listed (>)'
done

last='(docs/commands.md)'
grep -v = options | sort -u >found
grep -o -- '--[a-z][a-z-]*' "$top/docs/commands.md" | grep -vx -- --name | sort -u |
    diff - found >out || fail 'it has an option that the program lacks (<), or lacks one (>)'
