#!/bin/sh
# `shsd mc` and `shsd theory` with species, chains and solids: what they print, warn of and refuse.
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

binary='--phi 1 --chi 1 --species A:0.5,B:0.5'

# shellcheck disable=SC2086 # $binary is several words
{
    exits 0 theory $binary --pair-chi A-B:1.3 --json
    empty err
    near "$(json compressibility_factor)" 4.0446 0.008 # by LAMMPS
    exits 0 theory $binary --pair-chi A-B:1.8
    has err 'near demixing'
    exits 3 theory --phi 1 --chi 1 --species A:0.1,B:0.9 --pair-chi A-B:3
    has err 'may separate'
    refused 'needs a pure fluid' theory $binary --bead-radius 1
    refused 'needs a pure fluid' theory $binary --wavenumber 1 --frequency 1
    refused 'but not spectrum' mc $binary --box 4 --sweeps 1 --measure spectrum
    refused 'needs --chains' mc $binary --box 4 --sweeps 1 --measure chains
    refused 'no walls' mc $binary --box 4 --walls thermal --sweeps 1 --measure pair-correlation
}
refused 'ideal chain' theory --phi 1 --chi 1 --chains 1 --chain-length 5
refused 'copolymers' theory --phi 1 --chi 1 --chains 1 --chain-sequence A2B2
refused 'need --chains' theory --phi 1 --chi 1 --bond-length 1

# One species of unit mass is the pure fluid, with all its keys.
exits 0 theory --phi 1 --chi 1 --species A:1
has out shear_viscosity

# The published cost of changing an A to a B in the DPD fluid is 1.702(4); HNC is 2% high.
exits 0 theory --density 3 --potential quadratic --chi 4.166667 --species A:1,B:0 \
    --pair-chi A-B:5 --json
near "$(json excess_chemical_potential_B)" \
    "$(LC_ALL=C awk -v a="$(json excess_chemical_potential_A)" 'BEGIN { print a + 1.702 }')" 0.05

# A plate that is thinner than the range parts the fluid as walls do.
exits 0 mc --phi 0.5 --chi 1 --box 4,3,4 --walls thermal --sweeps 1000 --json
lacks out compressibility_factor
between_walls=$(json excess_energy value)
exits 0 mc --phi 0.5 --chi 1 --box 4,3.01,4 --obstacle block:0,1,0,4,1.01,4 --sweeps 1000 --json
measured excess_energy "$between_walls" 0.015 0.01
