#!/bin/sh
# Spectra from a shell.
top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$top/tests/cli/common.sh"

exits 0 theory --phi 1 --chi 1 --wavenumber 0.5 --frequency 0 --json
near "$(json density_spectrum)" 0.711174 2e-5
exits 0 theory --phi 1 --chi 1 --wavenumber 0.5 --frequency -2 --json
near "$(json density_spectrum)" 0.137775 1e-5
near "$(json density_velocity_spectrum)" -0.5511 4e-5
has out '--wavenumber 0.5 --frequency -2'
exits 0 theory --density 2 --chi 1 --wavenumber 0.5 --frequency 0 --shear-viscosity 4 --json
near "$(json transverse_spectrum)" 4 1e-9
refused 'both --wavenumber and --frequency' theory --phi 1 --chi 1 --wavenumber 0.5
refused 'both --wavenumber and --frequency' theory --phi 1 --chi 1 --thermal-conductivity 2
refused --wavenumber theory --phi 1 --chi 1 --wavenumber 0 --frequency 1
refused viscosity theory --phi 1 --chi 0 --wavenumber 1 --frequency 1
