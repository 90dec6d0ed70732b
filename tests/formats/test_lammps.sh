#!/bin/sh
# LAMMPS reads the dumps that we write, and we read its dumps, data files and pair tables.
star=$(cd "$(dirname "$0")/../species" && pwd)/star.data
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

command -v lmp >/dev/null || exit 77

runs() { exits 0 run --dt 0.025 --time 1 --warmup 0 --threads 1 --json "$@"; }
runs --phi 0.5 --chi 1 --box 4,5,6 --trajectory ours.lammpstrj --trajectory-every 0.5
cp "$star" star.data
runs --start star.data --chi 1 --trajectory star.lammpstrj --trajectory-every 1
star_hash=$(json state_hash)

# It takes our last frame and writes it again in its own ways. Then it makes a fluid of its own.
cat >script <<'END'
units lj
atom_modify map array
region whole block -2 2 -2 2 -2 2
create_box 1 whole
mass 1 1
pair_style soft 1
pair_coeff 1 1 2
read_dump ours.lammpstrj 40 x y z vx vy vz ix iy iz box yes add keep
write_dump all custom full.dump vz id x y z vx vy ix iy iz modify format float %.17g
write_dump all custom unwrapped.dump id xu yu zu vx vy vz modify sort id format float %.17g
write_data ours.data
pair_write 1 1 200 r 0.001 1 soft.table EVEN
pair_write 1 1 2000 rsq 0.001 1 soft.table SQUARED

clear
atom_style bond
bond_style harmonic
read_data star.data
comm_modify cutoff 1.9
write_data molecules.data
read_dump star.lammpstrj 40 x y z vx vy vz ix iy iz
thermo_style custom ebond
thermo_modify norm no
run 0
print "$(ebond:%.12g)" file bond-energy
write_data later.data

clear
lattice fcc 0.9
region whole block -1 2 -1 2 -1 2
create_box 1 whole
create_atoms 1 box
mass 1 1
pair_style soft 1
pair_coeff 1 1 2
velocity all create 2 7
fix move all nve
dump scaled all atom 50 atom.dump
dump_modify scaled image yes time yes units yes
dump hot all custom 50 hot.dump type xsu ysu zsu vx vy vz
dump plain all xyz 50 plain.xyz
run 100
undump scaled
undump hot
undump plain
change_box all triclinic
write_dump all atom upright.dump
change_box all xy final 0.5
write_dump all atom tilted.dump
END
last='(lmp)'
OMP_NUM_THREADS=1 lmp -in script -log none >out 2>err || fail 'LAMMPS failed'

runs --start ours.lammpstrj --chi 1 --trajectory direct.xyz --trajectory-every 1
hash=$(json state_hash) p=$(json compressibility_factor value)
runs --start full.dump --chi 1 --trajectory returned.xyz --trajectory-every 1
is state_hash "$hash"
cmp direct.xyz returned.xyz || fail 'the frame changed on its way through LAMMPS'
runs --start ours.data --chi 1
is state_hash "$hash"
has err 'the section Pair Coeffs, of 1 row, is not used'
runs --start unwrapped.dump --chi 1
near "$(json compressibility_factor value)" "$p" 1e-6

runs --start molecules.data --chi 1
is state_hash "$star_hash"

# With no pair potential, the energy is that of the bonds.
exits 0 analyze later.data --start later.data --chi 0 --measure potential-energy --json
near "$(json excess_energy value)" "$(LC_ALL=C awk '{ printf "%.12g", $1 / 14 }' bond-energy)" 1e-9

for file in atom.dump upright.dump 'plain.xyz --box 4.93242' hot.dump; do
    # shellcheck disable=SC2086 # one of them has an option
    runs --chi 1 --start $file
    is particles 108
    near "$(json phi)" 0.471239 1e-5
done
has err 'rescaled from kT = '
refused 'tilted.dump:6: the box is triclinic' run --start tilted.dump --chi 1

# Both sections are u = 2 (1 + cos(pi r)).
LC_ALL=C awk 'BEGIN { for (k = 0; k <= 200; k++)
    printf "%g %.12g\n", k / 200, 2 * (1 + cos(atan2(0, -1) * k / 200)) }' >soft.txt
exits 0 theory --phi 0.5 --potential soft.txt --json
p=$(json compressibility_factor)
for section in EVEN SQUARED; do
    exits 0 theory --phi 0.5 --potential soft.table:$section --json
    near "$(json compressibility_factor)" "$p" 1e-5
done
refused '(EVEN, SQUARED): choose one with --potential FILE:KEYWORD' \
    theory --phi 0.5 --potential soft.table
