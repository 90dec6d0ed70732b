#!/bin/sh
# Obstacles through the program: run files, the commands that repeat a run, and start files.
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$here/../cli/common.sh"

hash_of() {
    grep state_hash out
}

# Five hundred spheres, with many digits, from a run file; and again from the one that it writes.
{
    printf 'phi = 0.3\nchi = 1\nbox = 8\ntime = 0.2\nwarmup = 0\n'
    awk 'BEGIN { for (k = 1; k <= 500; k++)
        printf "obstacle = sphere: %.9f, %.9f, 4, 0.8  # number %d\n", k / 63, k / 200, k }'
} >many.ini
exits 0 run many.ini --out first --threads 1
has out obstacle_500_heat
first=$(hash_of)
exits 0 run first/resolved.ini --threads 1
[ "$(hash_of)" = "$first" ] || fail "the run file that was written gives another run"

# The command line takes the place of the file's obstacles.
exits 0 run many.ini --obstacle cylinder:4,4,1 --obstacle pipe:4,4,3.5 --trajectory frames.xyz \
    --trajectory-every 0.1 --checkpoint saved
has out obstacle_2_heat
lacks out obstacle_3
exits 2 run --resume saved --obstacle cylinder:4,4,2
has err --obstacle

set -- run --chi 1 --start frames.xyz --time 0.1 --warmup 0 --obstacle pipe:4,4,3.5
exits 0 "$@" --obstacle cylinder:4,4,1 --phi 0.3
exits 2 "$@" --obstacle cylinder:4,4,1 --phi 0.4
has err 'outside the obstacles'
exits 2 "$@" --obstacle cylinder:4,4,2
has err 'inside obstacle 2'

# The first particle is a little inside, as a file's rounding could leave it.
printf '2\n\nX 2.9995 4 4\nX 1 1 1\n' >rounded.xyz
exits 0 run --chi 1 --start rounded.xyz --box 8 --time 0.1 --warmup 0 --obstacle sphere:2,4,4,1
has err 'no more than rounding'

# The frames say that there were obstacles.
refused 'no force, shear or obstacle' analyze frames.xyz --measure pair-correlation
refused 'among obstacles' compare --frames frames.xyz --chi 1
exits 0 analyze frames.xyz --measure profiles --json
near "$(json phi)" 0.3 0.002
exits 0 run --chi 1 --start frames.xyz --time 0.1 --warmup 0 --threads 1
has err 'this run has none'
for volume in -1 x 512; do
    sed "s/obstacle_volume=.*/obstacle_volume=$volume/" frames.xyz >damaged.xyz
    refused obstacle_volume analyze damaged.xyz --measure profiles
done

# among OPTION...: a few steps of a thin fluid.
among() { exits 0 run --phi 0.05 --chi 1 --time 0.2 --threads 1 "$@"; }
notes() {
    words=$1
    shift
    among --warmup 0 "$@"
    has err "$words"
}
is_silent() {
    among --warmup 0 "$@"
    lacks err 'in a neck'
    lacks err 'meets a wall'
}

notes 'meets obstacle 2 in a neck' --box 3.96,6,3 --obstacle cylinder:0.99,3,1 \
    --obstacle cylinder:2.97,3,1
notes 'its own image in a neck' --box 4,6,3 --obstacle cylinder:1,3,2
notes 'a wall in a neck' --box 6 --walls thermal --obstacle cylinder:3,4.5,1.5
notes 'in a neck' --box 6 --obstacle pipe:3,3,2 --obstacle sphere:3,3,3,2
set -- --box 8,8,3 --obstacle block:0,0,0,2,2,3
notes 'in a neck' "$@" --obstacle block:2,2,0,4,4,3
notes 'in a neck' "$@" --obstacle block:6,1.8,0,8.2,4,3
is_silent "$@" --obstacle block:2,0,0,4,2,3
is_silent "$@" --obstacle cylinder:2,1,1.5
is_silent --box 6 --walls thermal --obstacle cylinder:3,3,2
notes 'per its whole area' "$@" --walls thermal
notes 'do not screen bonds' --box 6 --chains 1 --chain-length 3 --obstacle block:0,0,0,6,0.2,6

refused 'wider gaps' run --phi 0.05 --chi 1 --box 8 --obstacle pipe:4,4,2 --bead-radius 2.5

exits 3 run --phi 0.3 --chi 1 --box 5 --walls bounce-back --lower-wall-velocity 1,0,0 --warmup 0 \
    --obstacle-surface specular --obstacle cylinder:2,1.2,1.2 --threads 1
has err 'in the wedge without end'
has err 'caught between'
