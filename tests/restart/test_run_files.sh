#!/bin/sh
# Run files with the program, and the one that --out writes.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

# The options override the file, even when they say it another way.
exits 0 run --phi 0.5 --chi 1 --box 4 --time 1 --seed 5 --json
keep plain
printf 'density = 2\nchi = 1\nparticles = 99\ntime = 1\nseed = 4\njson = no\n' >a.ini
exits 0 run a.ini --phi 0.5 --box 4 --seed 5 --json
like plain
exits 0 run --phi 0.5 --box 4 --seed 5 --json a.ini
like plain
printf 'phi = 0.5\nchi = 1\nbox = 4\ntime = 1\nchains = 2\nchain-length = 3\n' >chains.ini
exits 0 run chains.ini --chain-sequence A2B2 --json
is bonds 6
refused 'give one run file' run a.ini a.ini
refused 'cannot read absent.ini' run absent.ini
echo 'tmie = 1' >>a.ini
refused "a.ini:7: unknown key 'tmie'; did you mean time?" run a.ini

# repeats OPTION...: the folder alone, somewhere else, gives the result again, and the same file.
repeats() {
    rm -rf made moved again
    exits 0 run --time 0.5 --out made --json "$@"
    keep first
    mv made moved
    rm -rf inputs
    exits 0 run moved/resolved.ini --out again --json
    alike first
    grep -v '^#' moved/resolved.ini >expected
    grep -v '^#' again/resolved.ini | diff expected - || fail 'it was not fully resolved'
}

repeats --phi 0.5 --chi 1 --particles 60 --trajectory frames.xyz --checkpoint made/c
for key in format dt warmup time seed engine kernel rule potential temperature start; do
    grep -q "^$key = " moved/resolved.ini || fail "resolved.ini lacks $key"
done
repeats --density 0.7 --chi 0 --box 4,5,6 --seed 0 --warmup 0 --temperature 3 --boost 0.1,0,-1
repeats --phi 0.5 --chi 1 --particles 60 --maxwell-chi 0.3 --walls thermal --force 0.1,0,0
repeats --phi 0.5 --chi 1 --particles 60 --engine grid --grid-shift
repeats --phi 0.3 --chi inf --particles 108 --engine exact --start fcc --warmup 1
repeats --phi 0.5 --chi 1 --particles 150 --bead-radius 1 --warmup 1

# Paths start from the run file. The folder gets its own table and start.
make_inputs() {
    mkdir -p inputs
    printf 'SOFT\nN 3\n\n1 0.05 3 6\n2 0.5 1 3\n3 1 0 1\n' >'inputs/my #1.table'
    cp frames.xyz inputs/Start.xyz
    printf 'potential = "my #1.table:SOFT"\nstart = Start.xyz\nwarmup = 0.1\n' >inputs/job.ini
}
make_inputs
repeats inputs/job.ini

# So does the folder of a resumed run, as far as they can still be had.
make_inputs
exits 0 run inputs/job.ini --time 0.2 --checkpoint c
repeats --resume c
exits 0 run --resume c --out late
has err 'is gone or has changed'
same moved/potential-*.table late/potential-*.table
