#!/bin/sh
# What run, mc and theory print and write, and what happens when they cannot.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

one_object() {
    [ "$(sed -n '1p;$p' out | tr -d '\n')" = '{}' ] || fail 'more than one JSON object'
}

# The "command" that a result carries gives that result again.
repeats() {
    grep -v wall_seconds out >first
    eval "exits 0 $(json command | sed 's/^shsd//') --json"
    grep -v wall_seconds out | cmp -s - first || fail 'the result differs'
}

# Molecular dynamics of the linear core gives p = 3.6917 and an energy of 2.0843 at this state.
# A hundred particles and the default step shift them by up to 1%.
simulates --time=50 --dt 0.025 --seed=0 --measure potential-energy --json
one_object
is particles 100
is steps 2000
measured compressibility_factor 3.6917 0.04 0.04
measured excess_energy 2.0843 0.02 0.02
measured collision_rate 11.46 0.12 0.15
near "$(json energy_drift)" 0 1e-12
json state_hash | grep -q '^[0-9a-f]\{16\}$' || fail 'the hash is not 16 hexadecimal digits'
repeats

exits 0 mc --phi 1 --chi 1 --particles 100 --sweeps 1000 --threads 2 --json
one_object
measured compressibility_factor 3.6917 0.04 0.02
measured excess_energy 2.0843 0.02 0.01
repeats

exits 0 theory --phi 1 --chi 1 --seed 3 --threads 1 --quiet --json
one_object
near "$(json compressibility_factor)" 3.6917 0.005
empty err
repeats

# Hard spheres have B2 = 2 pi / 3 and B3 = 5 pi^2 / 18; the ideal gas has no finite viscosity.
exits 0 theory --density 0.1 --chi inf --json
near "$(json phi)" 0.0523599 1e-7
near "$(json virial_b2)" 2.094395 1e-5
near "$(json virial_b3)" 2.741557 1e-4
exits 0 theory --phi 1 --chi 0 --json
is shear_viscosity null
exits 0 theory --phi 1 --chi 0
grep -q '^shear_viscosity  *inf$' out || fail 'the table does not say inf'

# Curves go to the folder, or else under the table.
folder="it's a \$folder/with \"quotes\""
simulates --time 20 --measure pair-correlation,structure-factor --out "$folder" --json
cmp -s out "$folder/summary.json" || fail 'summary.json is not what was printed'
has "$folder/pair_correlation.csv" 'r,g,error,reliable'
has "$folder/structure_factor.csv" 'k,S,error,reliable'
has "$folder/pair_correlation.svg" '</svg>'
has "$folder/structure_factor.svg" '</svg>'
[ "$(json pair_correlation r)$(json pair_correlation g)" = '[[' ] || fail 'no curve in the JSON'
simulates --time 1 --measure pair-correlation
grep -q '^  0.975 .*(unreliable)$' out || fail 'no flagged curve under the table'

# A refusal makes no folder and changes none.
cp -R "$folder" before
refuses --max-distance --measure pair-correlation --max-distance 9 --out "$folder"
diff -r before "$folder" || fail 'the folder changed'
refuses --time --time 1e14 --out new
[ ! -e new ] || fail 'a folder was made'
: >file
refuses "cannot use 'file/below'" --time 1e9 --out file/below

# Gnuplot is missed before the run, and only if there is a curve.
without_gnuplot() {
    last="run $*"
    PATH=$scratch "$build/shsd" run --phi 1 --chi 1 --particles 100 "$@" >out 2>err
}
without_gnuplot --time 1 --out plain || fail 'it needs gnuplot'
without_gnuplot --time 1e9 --measure pair-correlation --out plain
[ $? -eq 3 ] || fail 'the exit status is not 3'
has err gnuplot

# No length of run fills the empty points of a simple crystal's curve, so none is advised.
exits 0 run --phi 0.62 --chi 20 --start fcc --particles 256 --measure crystal --threads 1
has out 'nothing was seen at'
lacks err occupancy_distribution

# If the folder fails, the results are still printed; and the other way round.
mkdir -p blocked/summary.json
exits 3 run --phi 1 --chi 1 --particles 100 --time 1 --out blocked
has out compressibility_factor
[ -w /dev/full ] || exit 0
for last in --help 'theory --phi 1 --chi 1' 'run --phi 1 --chi 1 --box 3 --json --out kept'; do
    eval "set -- $last"
    "$build/shsd" "$@" >/dev/full 2>err
    [ $? -eq 3 ] || fail 'the exit status is not 3'
    has err 'cannot write'
done
has kept/summary.json state_hash
