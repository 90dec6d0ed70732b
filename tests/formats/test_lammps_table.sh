#!/bin/sh
# Argon, tabulated by LAMMPS as its manual suggests, has the pressure that LAMMPS finds from the table.
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

command -v lmp >/dev/null || exit 77

# 256 atoms at 240 K, with a density of 0.5 in units of sigma. The cutoff is short, 1.5 sigma, so
# that pairs are few and the step there is high. Each row of `virial` is the mean of p / (n kT) - 1
# over 4 ps, which is many times its correlation time.
cat >script <<'END'
units real
lattice fcc 6.8
region whole block 0 4 0 4 0 4
create_box 1 whole
create_atoms 1 box
mass 1 39.948
pair_style lj/cut 5.1
pair_coeff 1 1 0.238 3.4
pair_write 1 1 1000 r 2.2 5.1 argon.table ARGON

pair_style table spline 1000
pair_coeff 1 1 argon.table ARGON
velocity all create 240 7
neighbor 1 bin
neigh_modify delay 0 every 1 check yes
timestep 8
fix move all nve
fix bath all langevin 240 240 500 11 zero yes
run 1000
reset_timestep 0
compute virial all pressure NULL virial
variable excess equal c_virial*vol/68568.415/(atoms*0.0019872067*240)
fix blocks all ave/time 10 50 500 v_excess file virial
run 20000
write_data argon.data nocoeff
END
last='(lmp)'
OMP_NUM_THREADS=1 lmp -in script -log none >out 2>err || fail 'LAMMPS failed'
LC_ALL=C awk '!/^#/ { n++; sum += $2; squares += $2 * $2 }
    END { print 1 + sum / n, sqrt((squares - sum * sum / n) / n / (n - 1)) }' virial >mean
read -r p p_error <mean
near "$p_error" 0 0.013

# Four joint standard errors are at most 5% of p. The step at the cutoff would take off a quarter.
agrees() {
    ours=$(json compressibility_factor value) our_error=$(json compressibility_factor error)
    echo "$last: $ours +- $our_error; LAMMPS: $p +- $p_error"
    near "$our_error" 0 0.024
    near "$ours" "$p" "$(LC_ALL=C awk "BEGIN { print 4 * sqrt($p_error ^ 2 + $our_error ^ 2) }")"
    has err 'the force has no such step'
    lacks err 'not the slope'
    is particles 256
}

set -- --potential argon.table --table-kt 0.47693 --table-length 3.4 --start argon.data --json
exits 0 run "$@" --engine exact --time 80 --warmup 2 --threads 1
agrees
exits 0 mc "$@" --sweeps 1500 --warmup 50
agrees
