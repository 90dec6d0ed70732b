#!/bin/sh
# Tables as users have them: each gives the right fluid, and the run says what was done to it.
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

theory() { exits 0 theory --density 0.5 --json --potential "$@"; }
b2() { near "$(json virial_b2)" "$1" "${2-1e-5}"; }
no_theory() {
    words=$1
    shift
    refused "$words" theory --density 0.5 --potential "$@"
}

# core FILE HEADER ROW: eleven rows of u = 12.5 (1 - r)^2, each printed by the awk expression ROW.
# Its B2 is 0.95909.
core() {
    LC_ALL=C awk -v header="$2" "BEGIN { if (header) print header; for (k = 0; k <= 10; k++) {
        r = k / 10; u = 12.5 * (1 - r) ^ 2; f = 25 * (1 - r); print $3 } }" >"$1"
}
is_the_core() {
    theory "$@"
    b2 0.95909
}

core plain.txt '' 'r, u'
core forces.txt '# r V F' 'r, u, f'
gzip <forces.txt >forces.txt.gz
for file in plain.txt forces.txt forces.txt.gz; do
    is_the_core $file
    empty err
done

core pandas.csv ,r,u 'k "," r "," u'
is_the_core pandas.csv
has err 'column 1 is not used'
core remarks.csv remark,r,u 'k % 2 ? "," r "," u : "run " k "," r "," u'
is_the_core remarks.csv
has err 'column 1 (remark) is not used'

# Columns that no header names are picked by number, and others by name too.
core votca.pot '' 'r, u, "i"'
no_theory '--table-columns' votca.pot
is_the_core votca.pot --table-columns 1,2
core gromacs.xvg '@ title "table"' 'r, 0, 0, 0, 0, u, f'
no_theory '--table-columns' gromacs.xvg
is_the_core gromacs.xvg --table-columns 1,6,7
has err 'columns 2, 3, 4, 5 are not used'
core pairs.txt 'r u_AA u_AB' 'r, 2 * u, u'
no_theory '--table-columns' pairs.txt
is_the_core pairs.txt --table-columns r,u_AB
no_theory "none of the 3 columns is '4'" pairs.txt --table-columns 1,4
printf 'a core\n0.25 1.0 8\nA A\n7.03 3.12 0.78 0\n0 0 0 0\n' >TABLE
no_theory 'The formats that are read are' TABLE
lacks err --table-columns

# Units are never guessed.
core real.table '# DATE: 2026-01-01 UNITS: real\nCORE\nN 11' 'k + 1, 4 * r, u / 2, f / 8'
core header.csv 'r (nm),U (kJ/mol)' '4 * r "," u / 2'
for file in real.table header.csv; do
    theory $file
    has err --table-kt
    has err --table-length
    is_the_core $file --table-kt 0.5 --table-length 4
    empty err
done
refused 'there is no table' theory --phi 1 --chi 1 --table-kt 2
refused 'there is no table' run --phi 1 --chi 1 --box 4 --table-columns 1,2

core mixed.table 'CORE\nN 11' 'k + 1, r, u, 4.184 * f'
is_the_core mixed.table
has err 'the force is not the slope of the energy'

printf 'r,u\n0,3\n0.25,2\n#N/A,0.75\n0.75,0.2\n1,0\n' >gap.csv
no_theory "gap.csv:4: column 1 must be a finite number, not '#N/A'" gap.csv
sed 's|#N/A|#NV|' gap.csv >german.csv
theory german.csv
has err 'german.csv:4: 1 row is left out as a comment'

# Lennard-Jones at kT = 2, cut at 2.5 and shifted, has B2 = -0.77201.
lennard_jones() {
    LC_ALL=C awk "BEGIN { for (k = 80; k <= $1; k++) { r = k / 100; s = k < 250 ? r ^ -6 : 0
        printf \"%d %g %.12g %.12g\n\", k - 79, r, 2 * s * (s - 1), 12 * s * (2 * s - 1) / r } }"
}
for end in 250 300; do
    { printf 'LJ\nN %d\n' $((end - 79)) && lennard_jones $end; } >cut.table
    theory cut.table
    b2 -0.77201 1e-4
    has err 'the force has no such step'
    lacks err 'not the slope'
done
lennard_jones 250 | cut -d ' ' -f 2,3 >step.txt
theory step.txt
has err 'pairs feel that step'

# Hard spheres have B2 = 2 pi / 3 D^3, and the ramp outside them adds 2 pi (1 - exp(-u)) r^2 dr.
printf '0 inf\n0.5 inf\n1 0\n1.5 0\n' >spheres.txt
theory spheres.txt
b2 2.094395
has err 'a hard core of diameter 1'
printf 'r u\n0.25 Inf\n0.5 2\n0.75 1\n1 0\n' >ramp.txt
theory ramp.txt
b2 1.139220
exits 0 run --density 0.5 --box 4 --time 1 --engine exact --potential ramp.txt
refused '--engine exact' run --density 0.5 --box 4 --time 1 --potential ramp.txt

core hollow.txt '' 'r, r < 0.3 ? 0 : u'
theory hollow.txt
has err 'the core is hollow'
printf '0.75 5.7\n0.8 6\n0.85 4.6\n0.9 3.4\n1.2 0\n' >noisy.txt
no_theory 'extrapolated from the first rows' noisy.txt

# Every command gives every note, on the screen and in its JSON.
core all.csv 'r (nm),u/eV,f,extra' 'r "," u + 1 "," 2 * f ",0"'
for command in theory 'mc --particles 50 --sweeps 2 --warmup 0' 'run --particles 50 --time 0.1'; do
    # shellcheck disable=SC2086 # the command has options
    exits 0 $command --density 0.5 --potential all.csv --json
    for words in '(extra) is not used' 'not the slope' --table-kt --table-length 'is shifted'; do
        has err "$words"
        has out "$words"
    done
done

exits 0 run --density 0.5 --particles 50 --time 0.1 --potential plain.txt --temperature 2
has err '--table-kt 2'

# The options go through a run file and a checkpoint, which needs the table no longer.
core units.xvg '' '4 * r, 0, u / 2'
printf 'potential = units.xvg\ntable-columns = 1, 3\ntable-kt = 0.5\ntable-length = 4\n' >units.ini
set -- --density 0.5 --particles 50 --dt 0.01 --warmup 0 --threads 1 --json
exits 0 run "$@" --time 0.2 units.ini
hash=$(json state_hash)
exits 0 run "$@" --time 0.1 units.ini --checkpoint half.ckpt
rm units.xvg
exits 0 run --resume half.ckpt --time 0.2 --json
is state_hash "$hash"
has out 'column 2 is not used'
refused table-kt run --resume half.ckpt --time 0.3 --table-kt 1
core again.xvg "" "4 * r, 0, u / 2"
exits 0 run --resume half.ckpt --time 0.3 --potential again.xvg

# The table that is kept with the results is converted already, and the start is not.
core argon_kcal.xvg '' '4 * r, 0, u / 2'
printf '3\nLattice="16 0 0 0 16 0 0 0 16"\nAr 1 1 1\nAr 3 2 1\nAr 9 9 9\n' >argon.xyz
for start in 'random --density 0.5 --particles 50' argon.xyz; do
    rm -rf kept
    # shellcheck disable=SC2086 # one of them has options
    exits 0 run units.ini --potential argon_kcal.xvg --start $start --time 1 --out kept --json
    hash=$(json state_hash)
    exits 0 run kept/resolved.ini --json
    is state_hash "$hash"
    lacks err --table-kt
done
