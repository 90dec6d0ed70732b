#!/bin/sh
# Tables with a jump written as two close rows.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

# square_well CORE RIM: of depth 1/2 from 1 to 1.5, with edges that reach these two places.
square_well() { printf '0 1e6\n%s 1e6\n1 -0.5\n1.5 -0.5\n%s 0\n' "$1" "$2" >well; }

# In a gas, with b = exp(1/2) - 1, B2 = (2 pi / 3) (1 - 2.375 b) = -1.13247, and the rate over n is
# 4 sqrt(pi) (1 + 3.25 b) = 22.0376. At n = 0.4, HNC's values must not depend on the edges.
for edges in '0.999 1.501' '0.9999 1.5001' '0.99999999 1.5000000000001'; do
    square_well "${edges% *}" "${edges#* }"
    exits 0 theory --density 1e-5 --potential well --json
    near "$(json compressibility_factor)" 0.9999886753 1e-7
    near "$(json collision_rate)" 22.0376e-5 2e-7
    exits 0 theory --density 0.4 --potential well --json
    near "$(json compressibility_factor)" 1.167 0.002
    near "$(json collision_rate)" 8.894 0.002
done

# A barrier of 1/2, too narrow to change u at any node, adds 2 r^2 (1 - exp(-1/2)) to the 1 of M2.
printf '0 1e6\n0.999999 1e6\n1 0\n1.3 0\n1.300001 0.5\n1.300002 0\n2 0\n2.1 1e-9\n2.2 0\n' >barrier
exits 0 theory --density 1e-5 --potential barrier --json
near "$(json collision_rate)" 16.5188e-5 1e-8

# Every jump shortens the step, a small one too.
printf '0 6\n0.8 2\n0.8001 0.5\n1.2 0\n' >jump
printf '0 6\n0.8 1.05\n0.8001 1\n1.2 0\n' >ledge
set -- --density 0.8 --particles 100
exits 0 run "$@" --potential jump --time 1e-4 --warmup 0 --engine reference --json
near "$(json dt)" 2.5e-5 2.4e-5 # at most half the time that a pair takes to cross it
has err '--engine exact'
exits 0 run "$@" --potential ledge --time 0.01 --warmup 0 --engine reference --json
near "$(json dt)" 0.0015 0.0005

# Here a step of 0.004 leaves p = 2.936(3), and 0.0019 gives 2.980(3), as the exact engine does.
printf '0 6\n0.8 2\n0.81 0.5\n1.2 0\n' >ramp
exits 0 run "$@" --potential ramp --time 0.01 --warmup 0 --engine reference --json
near "$(json dt)" 0.0012 0.0007

# The virial cannot see a jump that no pair visits, though collisions do.
printf '0 6\n0.8 2\n0.8000001 0.5\n1.2 0\n' >cliff
exits 0 mc "$@" --potential cliff --sweeps 300 --json
has err 'too thin to be sampled'
[ "$(json compressibility_factor reliable)" = false ] || fail 'p is called reliable'
exits 0 run "$@" --potential cliff --engine exact --time 60 --measure potential-energy --json
has err 'structural_compressibility_factor may be far off'
measured compressibility_factor 2.926 0.02 0.05
printf '0 6\n0.8 2\n1.2 0\n' >smooth
exits 0 mc "$@" --potential smooth --sweeps 300
lacks err 'too thin'

exits 0 mc --phi 1e-9 --chi 1 --particles 10 --sweeps 2000 --json
[ "$(json compressibility_factor reliable)" = false ] || fail 'p = 1 is called reliable'
exits 0 mc --phi 1e-9 --chi 0 --particles 10 --sweeps 2000 --json
lacks out reliable

for header in r,force 'R F' 'x,f(x)' force,r r,force_pN 'r (nm) force (pN)'; do
    printf '%s\n0,3\n1,0\n' "$header" >forces
    refused 'a force and no energy' theory --phi 0.1 --potential forces
done
printf 'A soft force field\n0,3\n1,0\n' >titled
exits 0 theory --phi 0.1 --potential titled
