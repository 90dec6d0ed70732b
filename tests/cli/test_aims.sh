#!/bin/sh
# --precision and --extrapolate, alone, together and over a restart.
top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$top/tests/cli/common.sh"

results() { grep -v 'wall_seconds\|"command"' out; }
alike() { results | cmp -s - "$1" || fail "the results are not those of $1"; }

simulates --precision collision_rate=0.2% --json
has out '"reached": true'
lacks out '"reliable": false'
near "$(json collision_rate error)" 0 "$(awk "BEGIN { print 0.002 * $(json collision_rate value) }")"
results >unbroken
hash=$(json state_hash)
simulates --time "$(json precision time)" --json
is state_hash "$hash"

# The limit comes first; a longer one then ends where an unbroken run does.
exits 3 run --phi 1 --chi 1 --particles 100 --precision collision_rate=0.2% --time 40 --json \
    --checkpoint a.ckpt
has out '"reached": false'
has out compressibility_factor
has err 'needs a time of'
[ "$(json precision time_needed | cut -d. -f1)" -gt 40 ] || fail 'no more time is said to be needed'
exits 0 run --resume a.ckpt --time 1e6 --json
alike unbroken
exits 0 run --resume a.ckpt --json
alike unbroken
exits 0 run --resume a.ckpt --precision collision_rate=0.1% --json
results | cmp -s - unbroken && fail 'a sharper aim did not go on'

# It adds the observer that it needs, and the same command resumes.
for file in checkpoint resume; do
    simulates --precision excess_energy=1% --measure pair-correlation --$file b.ckpt --json --out b
    has out '"excess_energy"'
done
results >unbroken
exits 0 run b/resolved.ini --json
alike unbroken

refuses 'as in shear_viscosity=2%' --precision 2%
refuses 'as in shear_viscosity=2%' --precision collision_rate=0.02
refuses 'as in shear_viscosity=2%' --precision collision_rate=2%,diffusion=1%
refuses 'must be from' --precision collision_rate=0%
refuses 'must be from' --precision collision_rate=inf%
refuses "did you mean 'collision_rate'" --precision colision_rate=1%
refuses "did you mean 'shear_viscosity'" --precision shear-viscosity=1%
refuses 'transport includes diffusion' --precision shear_viscosity=9% --measure diffusion
refused 'a resume cannot add it' run --resume a.ckpt --precision shear_viscosity=9%
refuses 'is a curve' --precision pair_correlation=1% --measure pair-correlation

# Curves keep their points, though the finer step would round the lags otherwise.
coarse='--engine reference --dt 0.07 --measure velocity-autocorrelation,profiles --warmup 2 --json'
# shellcheck disable=SC2086 # several words
{
    simulates $coarse --time 14
    sed -n '/"t": \[/,/]/p' out >lags
    simulates $coarse --time 14 --extrapolate
    sed -n '/"t": \[/,/]/p' out | paste - lags | awk 'NF == 2 && ($1 - $2) ^ 2 > 1e-20 { exit 1 }' ||
        fail 'the lags differ'
    has out '"order": 2'
    results >unbroken

    # The second file may be behind, as after a kill between the two; but not ahead, or missing.
    simulates $coarse --time 7 --extrapolate --checkpoint c.ckpt
    cp c.ckpt early.ckpt
    cp c.ckpt.finer behind
    exits 0 run --resume c.ckpt --time 10.5
    refused 'is missing' run --resume early.ckpt
    cp c.ckpt.finer early.ckpt.finer
    refused 'of a later time' run --resume early.ckpt
    cp behind c.ckpt.finer
    exits 0 run --resume c.ckpt --time 14 --json
    alike unbroken
}
refused 'cannot change on the way' run --resume a.ckpt --extrapolate
refuses 'the limit already' --extrapolate --engine exact
refuses 'has no frames' --extrapolate --trajectory a.xyz
refuses 'at most 0.25' --extrapolate --dt 0.4

simulates --extrapolate --precision compressibility_factor=0.5% --json
has out '"reached": true'
near "$(json compressibility_factor error)" 0 0.0185
exits 0 run --phi 0.2 --chi 1 --box 5 --engine grid --displacement --extrapolate --time 1 --json
has out '"order": 1'
