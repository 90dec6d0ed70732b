#!/bin/sh
# Ranks that cannot join, under the variables that srun and MPICH's launcher set.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

simulates --time 1
lacks err 'separate runs'
export SLURM_STEP_NUM_TASKS=1 SLURM_NTASKS=8 SLURM_PROCID=0
simulates --time 1
lacks err 'separate runs'
(export PMI_SIZE=2 && simulates --time 1 --quiet && has err 'PMI_SIZE is 2') || exit 1

# Replicas with files of their own run, and can be run again.
SLURM_STEP_NUM_TASKS=2
for SLURM_PROCID in 0 1 0; do
    rm -f "c$SLURM_PROCID"
    simulates --time 1 --seed "$SLURM_PROCID" --out "out$SLURM_PROCID" --checkpoint "c$SLURM_PROCID"
    has err 'the ranks are separate runs'
done
exits 0 validate algorithm/angular-momentum --threads 1 --out report

# Another rank cannot have the same files, even after the first has ended.
SLURM_PROCID=1
cp -R out0 before
refuses 'another of them writes' --time 1 --out out0
refuses exists --time 1 --checkpoint c0
refused 'another of them writes' validate algorithm/angular-momentum --out report
diff -r before out0 || fail 'a refusal changed a file'
