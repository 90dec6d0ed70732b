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
