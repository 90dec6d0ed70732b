#!/bin/sh
# shsd analyze, on the program's own trajectories and on what is often done to them.
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

curve() { sed -n "/^  \"$1\": {/,/^  }/p" out | sed 's/^  },$/  }/'; }
pairs() { exits 0 analyze "$@" --measure pair-correlation --json; }

# The first frame is the state before the run's first sample.
simulates --dt 0.025 --time 12 --warmup 4 --measure pair-correlation --sample-every 0.2 --json \
    --trajectory ours.lammpstrj --trajectory-every 0.2
curve pair_correlation >g
[ "$(grep -c value g)" -gt 30 ] || fail 'the run gave no g(r)'
same_pairs() {
    pairs "$@"
    curve pair_correlation | cmp -s - g || fail "g(r) is not the run's"
}
same_pairs ours.lammpstrj --skip 1
is frames 60
is particles 100
is potential none
lacks err equilibrium

gzip -c ours.lammpstrj >ours.gz
same_pairs ours.gz --skip 1
{ head -n 1090 ours.lammpstrj && tail -n +982 ours.lammpstrj; } >restarted
same_pairs restarted --skip 1
has err 'frame 11 repeats the one before it'
{ cat ours.lammpstrj && head -c 3000 ours.lammpstrj; } >killed
same_pairs killed --skip 1
has err 'what follows frame 61 is left out'

exits 0 analyze ours.lammpstrj --measure diffusion,potential-energy --chi 1 --dt 0.025 --out results
has out 'frame_spacing                      0.2'
has results/summary.json '"excess_energy"'
has results/diffusion_by_lag.csv 'lag,diffusion,error,reliable'
has results/diffusion_by_lag.svg '<svg'

exits 0 analyze ours.lammpstrj --measure spectrum --dt 0.025 --json
has err "no theory: Enskog's needs a --chi"
exits 0 analyze ours.lammpstrj --measure spectrum --dt 0.025 --chi 1 --json
lacks err 'no theory'

# A lattice that melts. The advice, once taken, is not given again.
exits 0 run --phi 0.5 --chi 1 --particles 256 --start fcc --warmup 0 --time 12 --threads 1 \
    --trajectory melt.xyz --trajectory-every 0.1
pairs melt.xyz
skip=$(sed -n 's/.*not in equilibrium.*--skip \([0-9]*\)$/\1/p' err)
near "$skip" 12 10
pairs melt.xyz --skip "$skip"
lacks err equilibrium

simulates --walls thermal --time 1 --warmup 0 --trajectory channel.xyz --trajectory-every 0.25
exits 0 analyze channel.xyz --measure profiles --json
has out '"pressure_yy_kinetic"'
lacks out '"pressure_yy"'
refused 'closed along y' analyze channel.xyz --measure pair-correlation

# In a run, diffusion alone is that of transport, and goes on from a checkpoint.
diffuses() { simulates --dt 0.05 --warmup 0 --sample-every 0.1 --json "$@"; }
diffuses --measure transport --time 4
whole=$(json diffusion value)
diffuses --measure diffusion --time 2 --checkpoint half
exits 0 run --resume half --time 4 --json
near "$(json diffusion value)" "$whole" 1e-12
refuses 'transport includes diffusion' --measure diffusion,transport

refused 'give one file' analyze --measure crystal
refused '--measure is missing; frames can give pair-correlation,' analyze ours.gz
refused 'needs the collisions themselves' analyze ours.gz --measure pressure-tensor
refused '--measure diffusion needs only positions' analyze ours.gz --measure transport
refused 'needs --chi or --potential' analyze ours.gz --measure potential-energy
refused 'give the time of one step with --dt' analyze ours.gz --measure spectrum --out never
refused 'has 61 whole frames, and --skip leaves none' analyze ours.gz --measure crystal --skip 61
refused 'leave out --phi' analyze ours.gz --measure crystal --phi 2
refused '--bin-width has no effect' analyze ours.gz --measure crystal --bin-width 0.1
[ ! -e never ] || fail 'a refusal made the folder'
