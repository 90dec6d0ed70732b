# shellcheck shell=bash
# What the scripts in this folder share. They work in a scratch folder.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C OMP_NUM_THREADS=1

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

die() {
    echo "${0##*/}: $2" >&2
    exit "$1"
}

# The script's opening comment is its help.
if (($#)); then
    [[ $1 == --help ]] || die 2 "it takes no arguments; see $0 --help"
    sed -n '2,/^[^#]/{/^# shellcheck/d;s/^# \?//p;}' "$0"
    exit 0
fi

# program NAME: its full path, which still holds in the scratch folder; or nothing.
program() {
    local path
    path=$(command -v -- "$1") || return 0
    [[ $path == /* ]] || path=$PWD/$path
    echo "$path"
}

# whole NAME DEFAULT LEAST: the number in that environment variable.
whole() {
    local value=${!1:-$2}
    if [[ ! $value =~ ^[1-9][0-9]{0,9}$ ]] || ((value < $3)); then
        die 2 "$1 must be a whole number of at least $3, not '$value'"
    fi
    echo "$value"
}

shsd=$(program "${SHSD:-$here/../build/shsd}")
[[ $shsd ]] || die 2 "there is no ${SHSD:-build/shsd}: run ./quickstart build, or set SHSD"

enter_scratch() {
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    cd "$scratch"
}

# quietly COMMAND...: leaves what it prints in `out`, and shows that only if it fails.
quietly() {
    "$@" >out 2>err </dev/null && return
    tail -n 5 out err >&2
    die 3 "this failed: $*"
}

calculate() { awk "BEGIN { printf \"%.10g\n\", $1 }"; }

# json KEY [FIELD]: from the object that shsd left in `out`.
json() {
    awk -F '[ ",:]+' -v key="$1" -v field="${2:-$1}" \
        '$2 == key { found = 1 } found && $2 == field { print $3; exit }' out
}

# The microseconds per particle per unit of simulated time, of the run in `out`.
shsd_cost() {
    calculate "1e6 * $(json wall_seconds) / ($(json particles) * $(json steps) * $(json dt))"
}

# interleave ROUNDS FUNCTION NAME...: calls FUNCTION NAME for each name in each $round. Every other
# round goes backwards, which cancels a steady drift in the machine's speed.
interleave() {
    local rounds=$1 turn=$2 names=("${@:3}") k
    for ((round = 1; round <= rounds; round++)); do
        [[ ! -t 2 ]] || echo "round $round of $rounds" >&2
        for k in "${!names[@]}"; do
            "$turn" "${names[round % 2 ? k : -1 - k]}"
        done
    done
}

# record TABLE NAME VALUE: one round's figure.
record() { printf '%s\t%s\n' "$2" "$3" >>"$1.rounds"; }

# report TABLE TITLE [AGAINST]: each name's mean over the rounds, and its ratio to one of them.
report() {
    printf '\n%s\n' "$2"
    awk -F '\t' -v against="${3-}" -f "$here/rounds.awk" "$1.rounds"
}
