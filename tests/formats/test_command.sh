#!/bin/sh
# --start FILE, as a user meets it.
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

runs() { exits 0 run --dt 0.025 --time 0.5 --warmup 0 --threads 1 --json "$@"; }

# Flight has no random numbers, so two runs joined by a frame give the bits of one.
for ending in xyz lammpstrj; do
    runs --phi 0.5 --chi 0 --box 5 --trajectory half.$ending --trajectory-every 0.25
    runs --start half.$ending --chi 0
    lacks err "start's"
    json state_hash >>joined
done
exits 0 run --phi 0.5 --chi 0 --box 5 --dt 0.025 --time 1 --warmup 0 --json
[ "$(uniq joined)" = "$(json state_hash)" ] || fail 'the joined runs differ'

# What was changed is told, and kept with the results.
runs --start half.xyz --chi 1 --temperature 2 --quiet
has err 'rescaled from kT = 1 to kT = 2'
has out 'rescaled from kT = 1 to kT = 2'

# Hard spheres go on from their own frames, and from no soft fluid's.
runs --phi 0.45 --chi inf --engine exact --box 5 --trajectory hard.xyz --trajectory-every 0.5
runs --start hard.xyz --chi inf --engine exact
refused overlapping run --start half.xyz --chi inf --engine exact

# Monte Carlo takes its size from the file too.
exits 0 mc --start half.xyz --chi 1 --sweeps 2 --warmup 0 --json
is particles 119
refused 'leave out --particles' mc --start half.xyz --chi 1 --sweeps 2 --particles 100

# A refusal leaves files as they were.
cp half.xyz before.xyz
sed '$d' half.xyz >short.xyz
refused "short.xyz:$(grep -c '' short.xyz): the frame ends" \
    run --start short.xyz --chi 1 --trajectory half.xyz --trajectory-every 1
refused 'leave out --phi' run --start hard.xyz --phi 1 --chi 1 --trajectory half.xyz \
    --trajectory-every 1
refused exists run --start half.xyz --chi 1 --trajectory ./half.xyz --trajectory-every 1
cmp before.xyz half.xyz || fail 'a refusal changed the trajectory'
refused 'cannot read absent.xyz' run --start absent.xyz --chi 1
refused "did you mean 'random'" run --start randon --chi 1
