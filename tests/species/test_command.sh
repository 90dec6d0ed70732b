#!/bin/sh
# Mixtures and chains through the program's files: checkpoints, trajectories, run files and sweeps.
# shellcheck source-path=SCRIPTDIR source=../restart/common.sh
. "$(dirname "$0")/../restart/common.sh"

runs() { exits 0 run --threads 1 --json "$@"; }
composition() { sed -n '/^  "species"/,/^  }/p; /^  "bonds"/p; /^  "molecules"/p' out; }

# A resume needs none of the files that the run began with, and resolved.ini has copies of them.
mkdir job
cp "$here/star.data" job
printf '0 4\n0.6 1\n1.2 0\n' >'job/a table'
printf '0 2\n0.5 1\n1 0\n' >job/usual.table
cat >job/star.ini <<'END'
start = star.data
species = Core, Arm, water   # for the types 1, 2 and 3
potential = usual.table
pair_potential = Arm-water: a table; Core - Core: linear ; a comment
pair chi = Core-Core: 1,5
warmup = 0.2
END
runs job/star.ini --time 1 --out whole
hash=$(json state_hash)
is bonds 9
is molecules 2
near "$(json energy_drift)" 0 1e-12
runs job/star.ini --time 0.5 --checkpoint half.ckpt
runs job/star.ini --resume half.ckpt --checkpoint agreed.ckpt
printf '0 5\n0.6 1\n1.2 0\n' >'job/a table'
refused 'a file with other contents' run job/star.ini --resume half.ckpt
rm -r job
runs --resume half.ckpt --time 1
is state_hash "$hash"
runs whole/resolved.ini
is state_hash "$hash"

# A trajectory gives back the species, the masses and, with the options of chains, the whole state.
state='--chi 1 --pair-chi P-S:0.5 --chains 4 --chain-sequence P4Q4 --dt 0.05 --warmup 0'
measure='--measure chains,species --sample-every 0.25'
# shellcheck disable=SC2086 # lists of options
for ending in lammpstrj xyz; do
    runs $state $measure --phi 0.5 --box 4 --species P:0,S:1,Q:0 --masses P:2,Q:0.5 --time 2 \
        --trajectory ours.$ending --trajectory-every 0.25
    composition >first
    size=$(json gyration_radius_squared value) kt=$(json temperature_Q value)
    runs $state --start ours.$ending --time 0.5
    composition | diff first - || fail 'the composition has changed'
    lacks err "start's"
    [ $ending = lammpstrj ] || is state_hash "$hash"
    hash=$(json state_hash)
    exits 0 analyze ours.$ending --chains 4 --chain-length 8 --dt 0.05 --skip 1 --json \
        --measure chains,pair-correlation,species
    composition | diff first - || fail 'analyze finds another composition'
    has out '"pair_correlation_P_S"'
    near "$(json gyration_radius_squared value)" "$size" 1e-9
    near "$(json temperature_Q value)" "$kt" 1e-9
done
runs --start ours.xyz --chi 1 --time 0.1
has err 'holds no bonds'
refused 'are not --chain-sequence' run --start ours.xyz --chi 1 --chains 4 --chain-sequence P3Q5
refused 'needs bonds' analyze ours.xyz --measure chains
refused 'has bonds of its own' run --start "$here/star.data" --chi 1 --chains 1 --chain-length 2

# From the positions in the file, its bonds have a mean square of 6.02 / 9.
exits 0 analyze "$here/star.data" --start "$here/star.data" --measure chains --json
near "$(json bond_length_squared value)" 0.668889 1e-6
has err 'motion is not measured'

# These files must open in every later version. Never make them again.
runs --resume "$here/format-2.ckpt" --checkpoint copy.ckpt
is state_hash 43ebc71af9a4e223
composition >first
runs --resume copy.ckpt --time 1
near "$(json energy_drift)" 0 1e-12
grep -v '"bonds"\|"molecules"' first >species
for file in format-1.xyz format-2.lammpstrj; do
    runs --start "$here/$file" --chi 1 --time 0.1
    composition | diff species - || fail "$file has other species"
done

small='--phi 0.5 --chi 1 --box 3 --time 0.2 --warmup 0'
# shellcheck disable=SC2086
{
    runs $small --species A,B --vary pair-chi=A-B:1,2 --vary 'masses=A:1,B:2;A:1,B:0,5'
    has out '"pair_chi": "A-B:2"'
    has out '"masses": "A:1 B:0.5"'
    refused 'one value of masses or two' run $small --species A,B --vary masses=A:1,B:4
    refused 'semicolons' run $small --vary species=A:0.3,B:0.7
    runs $small --chains 1 --chain-length 20
    has err 'more than the warm-up'
}
