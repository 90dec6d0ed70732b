#!/bin/sh
# What shsd theory says of a bead.
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

predicts() { exits 0 theory --phi 0.5 --chi 1 --bead-radius 1.375 --json "$@"; }

predicts --lag 6.42
near "$(json bead_vacf)" 0.0120801 0.000001
near "$(json bead_diffusion)" 0.052034 0.000005
predicts --lag 0 --bead-surface slip
near "$(json bead_vacf)" 1 0
near "$(json bead_diffusion)" 0.078051 0.000005
has out " --lag 0"
has out " --bead-surface slip"
predicts --lag 1e7 --bead-mass 1.92183e8 # so heavy that Langevin's equation holds
near "$(json bead_vacf)" 0.36788 0.001
predicts --shear-viscosity 2
near "$(json bead_diffusion)" 0.0192915 0.0000001
lacks out bead_vacf

refused "needs --bead-radius" theory --phi 1 --chi 1 --lag 1
refused "needs --bead-radius" theory --phi 1 --chi 1 --bead-surface slip
refused "--lag" theory --phi 1 --chi 1 --bead-radius 1 --lag -1
refused "viscosity" theory --phi 1 --chi 0 --bead-radius 1 --lag 1
