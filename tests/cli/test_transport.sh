#!/bin/sh
# Measuring transport coefficients, and asking for them.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

simulates --measure transport --time 1000 --json
measured shear_viscosity 1.87 0.05 0.15
measured thermal_conductivity 7.75 0.5 0.7
lacks err "no plateau"

simulates --measure transport --time 0.1 --out short
has err "no plateau in diffusion, shear_viscosity"
has short/summary.json "no plateau"
has short/shear_viscosity_by_lag.csv "lag,shear_viscosity,error,reliable"
refuses transport --measure transport --walls thermal

exits 0 design --sound-speed 3.96132 --viscosity 1.862892 --json
near "$(json phi)" 1 0.0001
near "$(json chi)" 1 0.0001
empty err
exits 0 design --sound-speed 4 --viscosity 0.7
has err "HNC is poor"
refused "it can be from 0.6" design --sound-speed 4 --viscosity 0.1
refused "it can be from 1.3" design --sound-speed 1 --viscosity 1
refused "needs --sound-speed and --viscosity" design --viscosity 1
