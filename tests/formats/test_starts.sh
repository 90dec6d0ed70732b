#!/bin/sh
# Starts as other programs write them, and compressed or older trajectories that a run goes on with.
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

runs() { exits 0 run --dt 0.025 --time 0.5 --warmup 0 --threads 1 --json "$@"; }

# dump SIDE COLUMNS ROW...: a frame in a cube.
dump() {
    side=$1
    shift
    printf 'ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n%d\nITEM: BOX BOUNDS pp pp pp\n' $(($# - 1))
    printf '0 %s\n' "$side" "$side" "$side"
    printf 'ITEM: ATOMS '
    printf '%s\n' "$@"
}

# One state in reduced units, and with D = 4, kT = 8 and m = 2, where the unit of speed is 2.
dump 5 'id x y z vx vy vz' '1 1 1 1 1 0.5 -0.5' '2 1.5 1.25 1 -1 -0.5 0.5' >plain.dump
{
    printf 'ITEM: UNITS\nreal\n'
    dump 20 'id x y z' '1 0 0 0' '2 0 0 0'
    dump 20 'id mass x y z vx vy vz' '1 2 4 4 4 2 1 -1' '2 2 6 5 4 -2 -1 1'
} >real.dump
gzip <plain.dump >plain.dump.gz
runs --chi 1 --start plain.dump
hash=$(json state_hash)
runs --chi 1 --start plain.dump.gz
is state_hash "$hash"
runs --chi 1 --start real.dump --table-length 4 --table-kt 8
is state_hash "$hash"
lacks err rescaled
has err 'lengths are divided by --table-length 4'
runs --chi 1 --start real.dump
has err 'lengths in angstroms'

# The table and the start need not be in the same units.
printf '0 24\n4 0\n' >real.txt
printf '0 3\n1 0\n' >reduced.txt
runs --potential reduced.txt --start plain.dump
hash=$(json state_hash)
set -- --table-length 4 --table-kt 8
runs "$@" --potential real.txt --start real.dump
is state_hash "$hash"
runs "$@" --potential real.txt --start plain.dump --table-units-of table
is state_hash "$hash"
runs "$@" --potential reduced.txt --start real.dump --table-units-of start
is state_hash "$hash"
refused 'add --table-units-of table' run "$@" --potential real.txt --start plain.dump
refused 'there is no table or start file' run "$@" --chi 1 --start plain.dump --table-units-of table

head -c 60 plain.dump.gz >short.gz
refused 'the compressed file is cut short' run --chi 1 --time 1 --start short.gz

# Every command tells what it drops.
dump 4 'id type mass q x y z' '1 1 1 0 1 1 1' '2 2 4e7 0 3 3 3' >mixture.dump
for command in 'run --time 0.1' 'mc --sweeps 2 --warmup 0'; do
    # shellcheck disable=SC2086 # the command has options
    exits 0 $command --chi 1 --start mixture.dump --json
    for words in 'more than one species' 'masses from 1 to 4e+07' 'column 4 (q) is not used'; do
        has err "$words"
        has out "$words"
    done
done
lacks err velocities
printf 'r,u,f\n0,3,6\n0.5,1.5,6\n1,0,6\n' >doubled.csv
exits 2 compare --potential doubled.csv --start mixture.dump --out /dev/null/report
has err 'masses from 1 to 4e+07'
has err 'not the slope'

# Spheres that touch to the digits of a dump are parted; a deeper overlap is refused by its ids.
dump 5 'id x y z' '7 3.5 3.5 3.5' '12 1 1 1' '30 1.99999 1 1' >touching.dump
runs --chi inf --engine exact --start touching.dump --trajectory parted.xyz
has err 'moved apart'
near "$(LC_ALL=C awk 'NR == 4 { x = $2 } NR == 5 { print $2 - x }' parted.xyz)" 1.00001 0.000009
sed 's/1.99999/1.9/' touching.dump >deep.dump
refused 'on lines 11 and 12, with ids 12 and 30, are 0.9 apart' \
    run --chi inf --engine exact --time 1 --start deep.dump

# A compressed trajectory goes on after a restart, from which a torn frame is dropped.
set -- --phi 0.5 --chi 1 --box 8 --dt 0.025 --warmup 0 --threads 1 --trajectory-every 0.25
for ending in xyz lammpstrj; do
    exits 0 run "$@" --time 1 --trajectory whole.$ending
    exits 0 run "$@" --time 0.5 --trajectory parts.$ending.gz --checkpoint $ending.ckpt
    cp $ending.ckpt early.ckpt
    head -c 1000 parts.$ending.gz >torn
    cat torn >>parts.$ending.gz
    exits 0 run --resume $ending.ckpt --time 1
    gzip -dc parts.$ending.gz | cmp - whole.$ending || fail 'the compressed frames differ'
    refused 'frames' run --resume early.ckpt --time 0.75
    cp parts.$ending.gz renamed.$ending
    refused 'another ending' run --resume $ending.ckpt --time 2 --trajectory renamed.$ending
    runs --chi 1 --start parts.$ending.gz
    lacks err "start"
done

# The first release began each frame of a dump with ITEM: TIME, and its files go on so.
cp "$here/timed.ckpt" "$here/timed.lammpstrj" .
chmod u+w timed.*
exits 0 run --resume timed.ckpt --time 1
[ "$(sed -n '/^ITEM: TIME$/{n;p;}' timed.lammpstrj | xargs)" = '0 0.25 0.5 0.75 1' ] ||
    fail 'the dump has not gone on in its own format'
head -c "$(wc -c <"$here/timed.lammpstrj")" timed.lammpstrj | cmp - "$here/timed.lammpstrj" ||
    fail 'the earlier frames have changed'
runs --chi 1 --start timed.lammpstrj

# A new dump has it by its name, and is otherwise the same.
exits 0 run "$@" --time 1 --trajectory whole.timed.lammpstrj
[ "$(sed -n '/^ITEM: TIME$/{n;p;}' whole.timed.lammpstrj | xargs)" = '0 0.25 0.5 0.75 1' ] ||
    fail 'the dump has no times'
sed '/^ITEM: TIME$/{N;d;}' whole.timed.lammpstrj | cmp - whole.lammpstrj || fail 'the dumps differ'
