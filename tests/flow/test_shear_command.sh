#!/bin/sh
# --shear-rate, as a user meets it.
top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$top/tests/cli/common.sh"

refuses 'cannot go with --walls' --shear-rate 0.1 --walls thermal
refuses 'cannot go with --obstacle' --shear-rate 0.1 --obstacle sphere:1,1,1,0.5
refuses 'cannot go with --bead-radius' --shear-rate 0.1 --bead-radius 0.6
refuses 'cannot go with --force' --shear-rate 0.1 --force 1,0,0
refuses 'a --boost along y' --shear-rate 0.1 --boost 0,1,0
refuses 'use --engine fast or reference' --shear-rate 0.1 --engine exact
refuses 'use --engine fast or reference' --shear-rate 0.1 --engine grid
refuses 'cannot follow --shear-rate 10' --shear-rate 10 --dt 0.1
refuses 'needs --shear-rate' --measure shear
for observer in transport diffusion structure-factor spectrum crystal velocity-autocorrelation; do
    refuses shear --shear-rate 0.1 --measure $observer
done
refused 'particles that collide' run --phi 1 --chi 0 --particles 100 --shear-rate 0.1

simulates --shear-rate 0.1 --time 1
lacks err 'far from equilibrium'
simulates --shear-rate -2 --time 1 --dt 0.02
has err 'far from equilibrium'
has err 'too much to follow'

# A run file, a restart and a whole run agree, after the slide has been reduced several times.
set -- --warmup 0 --measure pair-correlation,profiles --json
simulates --shear-rate 0.3 --time 12 "$@"
whole=$(json state_hash) viscosity=$(json shear_viscosity value)
near "$(json energy_drift)" 0 1e-12
near "$(json momentum_drift)" 0 1e-12
printf 'phi = 1\nchi = 1\nparticles = 100\nshear-rate = 0.3\n' >shear.ini
exits 0 run shear.ini "$@" --time 5 --checkpoint state
exits 0 run --resume state --time 12 --json
is state_hash "$whole"
near "$(json shear_viscosity value)" "$viscosity" 0

# Frames have the slide as their tilt. What reads only upright boxes says so, even of
# frames at whole strains.
for file in t.xyz t.lammpstrj; do
    exits 0 run --phi 1 --chi 1 --box 4,5,3 --shear-rate 0.25 --warmup 0 --time 2 --dt 0.0625 \
        --trajectory $file --trajectory-every 1
    refused tilted analyze $file --measure pair-correlation
    exits 0 run --phi 1 --chi 1 --box 4 --shear-rate 0.25 --warmup 0 --time 8 --dt 0.0625 \
        --trajectory upright-$file --trajectory-every 4
    refused sheared analyze upright-$file --measure pair-correlation
done
has t.xyz 'Lattice="4 0 0 1.25 5 0 0 0 3"'
has t.xyz 'Lattice="4 0 0 -1.5 5 0 0 0 3"'
has t.lammpstrj 'BOX BOUNDS xy xz yz pp pp pp'
has t.lammpstrj '0 5.25 1.25'
has t.lammpstrj '-1.5 4 -1.5'

# A file from a fluid at rest is given the profile, unless its velocities are to be kept.
exits 0 run --phi 1 --chi 1 --box 6,16,6 --warmup 0 --time 0.1 --trajectory rest.xyz
set -- run --chi 1 --start rest.xyz --shear-rate 0.2 --warmup 0 --time 0.1 --sample-every 0.1 \
    --measure profiles --slabs 2
exits 0 "$@" --out given
near "$(sed -n '$s/[^,]*,\([^,]*\).*/\1/p' given/velocity_x.csv)" 0.8 0.2
exits 0 "$@" --out kept --keep-start
near "$(sed -n '$s/[^,]*,\([^,]*\).*/\1/p' kept/velocity_x.csv)" 0 0.2

command -v gnuplot >/dev/null || exit 0
last='(examples/chain-in-shear)'
SHSD=$build/shsd "$top/examples/chain-in-shear" 'my chain' 25 >out 2>err || fail 'it failed'
has 'my chain/chain-in-shear.svg' 'At rest'
