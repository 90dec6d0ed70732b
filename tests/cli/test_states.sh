#!/bin/sh
# Awkward and bad numbers and states.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

for bad in -1 nan '' 1x 0x1 1e999 1,000; do
    refused --phi run --phi "$bad" --chi 1 --particles 100
    refused --chi theory --phi 1 --chi="$bad"
    refused --density mc --density "$bad" --chi 1 --particles 100 --sweeps 1
    refuses --dt --dt "$bad"
    refuses --time --time "$bad"
    refuses --warmup --warmup "$bad"
done
for bad in 0 1 2.5 1e15; do
    refused 'from 2 to 2e9' run --phi 1 --chi 1 --particles "$bad"
done
refuses 'limit is 1e12 steps' --time 1e14
refuses 'limit is 1e12 steps' --warmup 1e14
refuses 'less than one step' --time 0.001
refused 'limit is 1e12 steps' run --phi 1 --chi 1 --particles 2e9 --dt 1e-12

# A decimal comma is read where it cannot be a list.
exits 0 theory --phi 0,5 --chi 1D0 --json
is phi 0.5
for command in theory 'mc --particles 100 --sweeps 1' 'run --particles 100 --time 0.1 --warmup 0'; do
    eval "exits 0 $command --density 0.5 --chi 1,2"
    has err '--chi is read as the one number 1.2'
    [ "$(grep -cE '^(chi +1.2|number_density +0.5)$' out)" -eq 2 ] || fail 'no state is shown'
    eval "exits 0 $command --density 0.5 --chi 1,2 --potential quadratic --json"
    has out 'the one number 1.2'
    is chi 1.2
    is potential quadratic
    eval "exits 0 $command --density 0.5 --chi 1.2"
    lacks err 'one number'
done
printf 'phi = 0.5 # thin, for speed\nchi = "1,2"\nbox = 3,3,3\ntime = 0.1\n' >comma.ini
exits 0 run comma.ini
has err '--chi is read as the one number 1.2'
lacks err '--phi is read'
refused 'decimals need a point' run --phi 1 --chi 1 --box 10,5

# Free flight.
exits 0 run --phi 1 --chi 0 --particles 100 --time 5 --json
measured compressibility_factor 1 0 0
measured collision_rate 0 0 0

# Extremes run in little memory, or are refused with the limit.
refused 'at most 10000' run --phi 1 --chi 1e12 --particles 100
refused '--box makes N' run --phi 1 --chi 1 --box 1e6
for engine in fast reference; do
    exits 0 run --density 1e-16 --chi 1 --box 1e6 --time 1 --warmup 0 --engine $engine --json
    is particles 100
    refused '--box 3' run --phi 1 --chi 1 --box 2.9,10,10 --engine $engine

    # Particles that cross the box in each step.
    simulates --boost 1000,-1000,1000 --time 10 --warmup 2 --engine $engine --json
    measured compressibility_factor 3.69 0.05 0.1
    near "$(json energy_drift)" 0 1e-9
done
refused 'each side of the box' mc --phi 1 --chi 1 --particles 10 --sweeps 10

exits 0 run --phi 0.2 --chi 1e12 --particles 100 --engine exact --time 1 --warmup 0

# A start that takes long is announced.
hard='--phi 0.01 --chi inf --engine exact --dt 0.01 --time 0.01 --warmup 0'
eval "exits 0 run $hard --particles 50000"
has err 'placing 50000 hard cores'
for quick in '--particles 50000 --quiet' '--particles 500'; do
    eval "exits 0 run $hard $quick"
    lacks err placing
done

# A potential that only attracts has no equilibrium, and no command waits for one.
printf '0 -2\n0.25 -1.5\n0.5 -1\n0.75 -0.5\n1 0\n' >well
for command in theory 'mc --particles 100 --sweeps 1e9' 'run --particles 100 --time 1e9'; do
    eval "exits 2 $command --phi 1 --potential well"
    has err collapse
done

# The default step is cut to the times that are given.
exits 0 run --phi 0.5 --chi 1 --particles 100 --time 0.05 --warmup 0

# A long step runs, with a warning.
simulates --dt 0.5 --quiet --json
has err 'collisions per particle per step'
has out 'is a better step'
exits 0 run --phi 0.1 --chi 10 --particles 50 --time 1 --dt 0.2
has err 'far into the potential'

# Neighbouring seeds, and seeds that agree in their low half.
for seed in 42 43 4294967338 18446744073709551615; do
    simulates --time 0.1 --warmup 0 --seed $seed --json
    json state_hash >>hashes
done
[ "$(sort -u hashes | wc -l)" -eq 4 ] || fail 'two seeds gave one run'

# g(r) of twenty ideal particles is 1, and not 19/20.
exits 0 run --phi 0.1 --chi 0 --particles 20 --dt 0.5 --time 5000 --measure pair-correlation \
    --max-distance 2 --bin-width 2 --out ideal
IFS=, read -r _ g error _ <<END
$(tail -n 1 ideal/pair_correlation.csv)
END
near "$error" 0 0.005
near "$g" 1 0 "$error"
refuses 'beyond half the box' --measure pair-correlation --max-distance 2

# A short run's error bars are flagged wherever they appear.
simulates --time 0.2
has out '(unreliable)'
has err 'error bars of compressibility_factor'
simulates --time 0.2 --json --quiet
[ "$(json compressibility_factor reliable)" = false ] || fail 'not flagged'
has err 'lengthen --time'
exits 0 mc --phi 1 --chi 1 --particles 100 --sweeps 5
has out '(unreliable)'
has err 'raise --sweeps'

# Monte Carlo starts from a lattice too. Free volume gives 3/(1 - phi/0.7405), less about 0.6.
exits 0 mc --phi 0.65 --chi inf --start fcc --particles 108 --sweeps 1500 --json
measured compressibility_factor 24 0.5 1
refused '108 and 256' mc --phi 0.65 --chi inf --start fcc --particles 200 --sweeps 10
refused '108 and 256' compare --phi 0.65 --chi 20 --start fcc --particles 200

# HNC's p is 24%, 12% and 13% above Monte Carlo's at the first three, and within 1% at the rest.
for state in '0.45 --chi 30' '0.3 --chi inf' '0.6 --chi 30 --potential quadratic'; do
    eval "exits 0 theory --phi $state --json"
    has err 'HNC is poor'
    has out 'HNC is poor'
done
for state in '1 --chi 0' '1 --chi 1' '1 --chi 4' '0.1 --chi inf'; do
    eval "exits 0 theory --phi $state"
    empty err
done

# Where HNC has no solution there is no number.
exits 3 theory --phi 1 --chi 100 --json
has err 'residual'
empty out

# Only the hard-sphere rule samples a potential.
simulates --rule isotropic --time 0.1
has err 'does not sample its pair potential'
simulates --rule isotropic --kernel maxwell --time 0.1
lacks err 'does not sample'

# A box too thin and empty for the fast engine's blocks gets the reference engine's result.
for box in 4,1e4,1e4 3,3,1e6; do
    exits 0 run --box $box --density 1e-5 --chi 1 --time 0.5 --warmup 0 --engine reference --json
    hash=$(json state_hash)
    lacks err 'in its place'
    exits 0 run --box $box --density 1e-5 --chi 1 --time 0.5 --warmup 0 --json
    has err 'the reference engine runs in its place'
    is state_hash "$hash"
done
