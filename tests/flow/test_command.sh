#!/bin/sh
# Walls and forces from the command line, and the example.
top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$top/tests/cli/common.sh"

simulates --walls thermal --upper-wall bounce-back --upper-wall-velocity 1,0,0 --force 0.1,-0.2,0 \
    --time 20 --json
# The force's kick rounds the same way in every step, by up to 2e-16, and there are 6000 steps.
near "$(json energy_drift)" 0 1.2e-12
near "$(json momentum_drift)" 0 1.2e-12
has out '"from_force"'
has out '"from_upper_wall"'
has out '"lower_wall_heat_flux"'
lacks out compressibility_factor
lacks err steady

simulates --walls bounce-back --force 0.1,0,0 --time 1 --warmup 0
has err 'never be steady'
simulates --time 1 --measure profiles --slabs 3
has out pressure_xy_collisional
lacks out from_force

simulates --walls thermal --force 0.1,0,0 --engine exact --time 1 --warmup 0
has out lower_wall_stress_x

refuses "did you mean 'thermal'" --walls termal
refuses 'needs --walls' --upper-wall specular
refuses 'needs --walls' --measure walls
refuses 'nothing drives the channel' --walls thermal --measure channel
refuses 'grips the fluid' --lower-wall-velocity 1,0,0
refuses 'grips the fluid' --walls specular --upper-wall-velocity 1,0,0
refuses 'VY = 0' --walls thermal --upper-wall-velocity 0,1,0
refuses 'needs a thermal wall' --walls bounce-back --lower-wall-temperature 2
refuses 'would hit the walls' --walls thermal --force 0,-1000,0 --dt 1
refuses 'without --measure profiles' --walls thermal --slabs 10
for observable in pair-correlation structure-factor pressure-tensor potential-energy; do
    refuses 'needs a periodic box' --walls specular --measure $observable
done

last='(examples/channel-flow)'
SHSD=$build/shsd "$top/examples/channel-flow" "my flow" 5 20 >out 2>err || fail 'it failed'
has "my flow/channel-flow.svg" Enskog
has "my flow/heat_flux_kinetic.csv" y,q_y,error,reliable

# Walls turn a boost into heat, and cold ones slow the fluid: the defaults allow for both.
channel='--phi 0.5 --chi 1 --box 4 --time 0.1 --json'
# shellcheck disable=SC2086 # several words
exits 0 run $channel --walls bounce-back --boost 20,0,0 --warmup 0 --engine reference
has out '"dt": 0.002'
# shellcheck disable=SC2086
exits 0 run $channel --walls thermal --lower-wall-temperature 0.01 --upper-wall-temperature 0.01
has out '--warmup 43'

# Transport coefficients, and the doubts about them.
couette='--chi 1 --walls thermal --measure profiles --upper-wall-velocity'
# shellcheck disable=SC2086 # several words
{
    exits 0 run --phi 0.5 --box 4,12,4 $couette 1.5,0,0 --time 200 --warmup 100
    has out shear_viscosity_kt
    lacks out thermal_conductivity
    lacks err 'the channel'
    lacks err rarefied
    grep '^shear_viscosity' out >with-profiles
    exits 0 run --phi 0.5 --chi 1 --box 4,12,4 --walls thermal --upper-wall-velocity 1.5,0,0 \
        --time 200 --warmup 100 --measure channel --sample-every 0.1
    grep '^shear_viscosity' out | diff -b - with-profiles || fail 'the profiles change it'
    exits 0 run --phi 0.5 --chi 1 --box 4,12,4 --walls thermal --upper-wall-velocity 1.5,0,0 \
        --time 200 --warmup 100 --json
    near "$(json shear_viscosity value)" "$(awk -F'[ (]+' 'NR == 1 { print $2 }' with-profiles)" \
        "$(json shear_viscosity error)"
    exits 0 run --phi 0.5 --box 8,12,8 $couette 10,0,0 --time 30 --warmup 0
    has err 'not steady'
    has err 'thinned by the shear'
    exits 0 run --phi 0.05 --box 4,8,4 $couette 0.001,0,0 --time 20 --lower-wall-temperature 2
    has out thermal_conductivity_density
    has err 'too narrow'
    has err 'too rarefied'
    has err 'shear_viscosity is lost in the thermal noise'
    exits 0 run --phi 0.5 --box 4 $couette 1,0,0 --time 1 --warmup 0 --slabs 4
    has err 'too few in the middle'
    lacks out shear_viscosity
}
