#!/bin/sh
# The long lags of a bead's correlations, in runs far too short for them.
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

# Over 40 seeds of this run, the last lags scatter 2 to 3 times as much as their error bars say.
exits 0 run --phi 0.5 --chi 1 --box 5 --bead-radius 1.375 --time 100 --threads 1 \
    --measure bead-velocity-autocorrelation
grep -q '^bead_velocity_autocorrelation .*unreliable' out || fail 'no lag is flagged'

# The large bead's tail is planned at its full size, with every check and plot that it will have.
exits 0 validate bead/large-bead bead/slip --tier paper --list
has out bead/large-bead

# Its beads and its range of lags, in a box a third as wide. The layers have begun to form.
exits 0 run --phi 1 --chi 1 --box 25 --bead-radius 4.125 --beads 4 --dt 0.025 --warmup 0 --time 3 \
    --sample-every 0.05 --max-lag 137 --measure bead-velocity-autocorrelation --threads 1 --json
near "$(json energy_drift)" 0 1e-12
near "$(json bead_contact_density value)" 5.5 1.5 # from n = 1.91 towards 6.4
