#!/bin/sh
# shsd compare --frames, on LAMMPS's molecular dynamics of the linear core and on SHSD's own frames.
script=$(cd "$(dirname "$0")" && pwd)/linear-core.lammps
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

# verdict STATUS WORD FILE OPTION...
verdict() {
    status=$1 word=$2
    shift 2
    exits "$status" compare --threads 1 --frames "$@"
    has out "$word: compare/frames"
}

refused '--skip has no effect without --frames' compare --phi 1 --chi 1 --skip 3
simulates --walls thermal --time 1 --warmup 0 --trajectory channel.xyz
refused 'give --chi or --potential' compare --frames channel.xyz
refused '--dt is not an option of compare --frames' compare --frames channel.xyz --chi 1 --dt 0.1
refused 'is closed along some axis' compare --frames channel.xyz --chi 1

# SHSD's positions do not depend on its kinetic temperature.
exits 0 run --phi 0.5 --chi 1 --particles 200 --temperature 4 --engine exact --time 80 --threads 1 \
    --trajectory ours.xyz --trajectory-every 0.2
verdict 0 PASS ours.xyz --chi 1
has reports/compare/index.html 'The kinetic temperature is 4. It is not judged'

# Species that differ only in mass are one fluid.
exits 0 run --phi 0.5 --chi 1 --particles 200 --species A,B --masses B:4 --engine exact --time 160 \
    --threads 1 --trajectory two.xyz --trajectory-every 0.4
verdict 0 PASS two.xyz --chi 1 --temperature 1
has err 'all become one fluid'
refused 'has bonds' compare --frames two.xyz --chi 1 --start "${script%/*}/../species/star.data"

command -v lmp >/dev/null || exit 77
dynamics() {
    last="(lmp at kT = $2)"
    OMP_NUM_THREADS=1 lmp -in "$script" -log none -var n 250 -var phi 0.5 -var chi 1 -var dt 0.02 \
        -var seed 1 -var time 200 -var name "$1" -var kt "$2" >out 2>err || fail 'LAMMPS failed'
}
dynamics right 1
dynamics hot 1.1

verdict 0 PASS right.dump --chi 1
for plot in pair-correlation structure-factor energy-distribution velocities; do
    has "reports/compare/compare/frames/$plot.svg" '<svg'
done
awk 'NF == 8 && $1 + 0 > 0 { $6 = $7 = $8 = 0 } 1' right.dump >still.dump
verdict 0 PASS still.dump --chi 1
has err 'the velocities are all zero'
verdict 1 FAIL right.dump --chi 1.1
has out 'fail  potential energy'
has out 'pass  kinetic temperature'
verdict 1 FAIL hot.dump --chi 1
has out 'fail  kinetic temperature'
verdict 1 FAIL hot.atom --chi 1
has out 'fail  potential energy'
verdict 1 INCONCLUSIVE hot.dump --chi 1 --skip 481
has out 'a few hundred frames, not 20.'
