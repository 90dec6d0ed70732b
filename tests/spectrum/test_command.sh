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

# The data, the theory and the plot. At kT = 4 all is twice as fast.
fluid='run --phi 1 --chi 1 --box 3,12,3 --threads 1 --measure spectrum'
# shellcheck disable=SC2086
watches() { exits 0 $fluid "$@"; }
watches --temperature 4 --boost 1,5,0 --time 600 --json --out folder
measured spectrum_0_1_0_sound_speed 7.92 0.16 0.2
measured spectrum_0_1_0_shear_viscosity 3.73 0.3 0.8
has folder/spectrum_0_1_0_density.csv 'omega,S,error,reliable,theory,fit'
has folder/spectrum_0_1_0_velocity_temperature.svg theory
for element in density transverse; do
    IFS=, read -r _ value error _ theory fit <<END
$(sed -n 3p "folder/spectrum_0_1_0_$element.csv")
END
    near "$value" "$theory" 0.02 "$error"
    near "$value" "$fit" 0.02 "$error"
done

watches --time 100 --warmup 0 --segment 2 --sample-every 0.1 --json
has err 'are biased'
[ "$(json spectrum_0_1_0_shear_viscosity reliable)" = false ] || fail 'a biased fit is trusted'
watches --time 20 --warmup 0 --waves 1000
has err 'may be of an alias'
watches --time 1 --warmup 0
has err 'rests on 0 segments'
watches --time 40 --warmup 0 --kernel maxwell --waves 2,1:0:-1 --cells 5 --json
has err 'no theory'
has err 'nothing is fitted'
has out spectrum_1_0_-1_imag_density_velocity

refuses "'1.5' is no wave" --measure spectrum --waves 1.5
refuses '1:0:0 twice' --measure spectrum --waves 1,1:0:0
refuses 'at most 64' --measure spectrum --waves "$(seq -s, 65)"
refuses 'cannot resolve' --measure spectrum --waves 30 --cells 60
refuses 'must span 16 to 2048' --measure spectrum --segment 1e9
refuses 'without --measure spectrum' --waves 1
refuses 'periodic box' --measure spectrum --walls thermal
