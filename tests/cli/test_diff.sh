#!/bin/sh
# shsd diff finds what moved between two reports, and nothing between two seeds.
source=$(cd "${srcdir:-.}" && pwd)
# shellcheck source=tests/cli/common.sh
. "$source/tests/cli/common.sh"

for seed in 1 2; do
    exits 0 validate algorithm/few-particles algorithm/angular-momentum --seed $seed --out "seed $seed"
done
exits 0 diff 'seed 1' 'seed 2/results.json' --json
has out '"differences": []'
has out "diff 'seed 1' 'seed 2/results.json'"
[ "$(json values)" -gt 20 ] || fail 'too few values were compared'
exits 0 diff "$source/tests/report/format-1.json" "$source/tests/report/format-1.json"

# report FILE VERDICT MEASURED EXPECTED SCORES [TIER]
report() {
    cat >"$1" <<END
{"format": 1, "tier": "${6:-quick}", "cases": [{"name": "a/b", "verdict": "$2", "checks": [
  {"name": "p", "verdict": "$2", "relation": "equal", "points": 1, "expected": $4,
   "measured": {"value": $3, "error": 0.01}},
  {"name": "g", "verdict": "pass", "relation": "equal", "points": 3, "scores": [$5]}]}]}
END
}

# differs STATUS WORDS REPORT...
differs() {
    wanted=$1 words=$2
    shift 2
    report new "$@"
    exits "$wanted" diff old new
    has out "$words"
}

report old inconclusive 2 2 '0, 1, -1'
differs 0 'values               5' inconclusive 2.04 2 '2, -1, 1'
differs 1 'a/b, p: measured 2 ± 0.01, and now 2.07 ± 0.01' inconclusive 2.07 2 '0, 1, -1'
differs 1 'a/b, p: expected 2' inconclusive 2 2.07 '0, 1, -1'
differs 1 'a/b, g: 1 of its 3 points' inconclusive 2 2 '0, 1, 4'
differs 0 'values_not_compared  3' inconclusive 2 2 '0, 1, 4' standard
differs 1 'inconclusive, and now fail' fail 2 2 '0, 1, -1'
differs 0 better pass 2 2 '0, 1, -1'

sed 's/"name": "p"/"name": "q"/' old >new
exits 1 diff old new
has out 'a/b, p: only the old report has it'
has out 'a/b, q: only the new report has it: inconclusive'

# A curve whose two sides move together keeps its scores.
# curve FILE TIER VALUE SPREAD
curve() {
    cat >"$1" <<END
{"format": 1, "tier": "$2", "spread": {"verdict": "$4"}, "cases": [{"name": "a/b", "checks": [
  {"name": "g", "verdict": "pass", "relation": "equal", "points": 2, "scores": [0, 0], "curve": [
    {"x": 0, "measured": {"value": 1, "error": 0.01}, "expected": 1},
    {"x": 0.5, "measured": {"value": $3, "error": 0.01}, "expected": $3}]}]}]}
END
}

curve first quick 2 pass
curve second standard 2.02 skipped
exits 0 diff first second --json
is values 2
curve second quick 2.1 pass
exits 1 diff first second
has out 'a/b, g: 1 of its 2 points; at 0.5, measured 2 ± 0.01, and now 2.1 ± 0.01'
curve second quick 2 fail
exits 1 diff first second
has out 'spread of the scores: pass, and now fail'
exits 0 diff second first
exits 1 diff old second
has out 'only the new report judges it'

refused 'takes two reports' diff old
refused missing diff old missing
refused 'no check in common' diff old 'seed 1'
head -c 60 old >new
refused 'new:1: this is not JSON' diff old new
echo '{"phi": 1}' >new
refused 'not the results.json of a report' diff old new
sed 's/"pass"/"FAIL"/' old >new
refused "'g' has the unknown verdict 'FAIL'" diff old new
sed 's/"format": 1/"format": 2/' old >new
refused 'use a newer shsd' diff old new
