#!/bin/sh
# The files of the fields: refusals, threads and restarts.
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$(dirname "$0")/../cli/common.sh"

same() {
    for file in "$1"/fields*.vti "$1/fields.pvd"; do
        cmp "$file" "$2/${file##*/}" || fail "$file differs in $2"
    done
}
listed() { [ "$(grep -c '<DataSet' "$1/fields.pvd")" = "$2" ] || fail "$1 does not list $2 files"; }

refuses 'needs --out' --measure fields
refuses 'no effect without --measure fields' --field-grid 2
set -- --measure fields --out none
refuses 'the limit is 1048576' "$@" --field-grid 1000,1000,2
refuses 'whole numbers' "$@" --field-grid 2,2.5,2
refuses 'the limit is 99999' "$@" --fields-every 1 --time 1e6
refuses 'default limit of --precision' "$@" --fields-every 5 --dt 0.05 --precision collision_rate=1%
has err 'give --time 499995 or less'
refuses 'less than one step' "$@" --fields-every 0.01 --dt 0.02
refuses 'no file would be written' "$@" --fields-every 10 --time 5
refuses 'no limit of the fields' "$@" --extrapolate
[ ! -e none ] || fail 'a refused run has made its folder'

simulates --measure fields --field-grid 2,1,1 --time 1 --warmup 0 --vary seed=1,2 --out sweep
[ "$(find sweep -name fields.pvd | wc -l)" -eq 2 ] || fail 'a state of the sweep has no fields'

set -- run --phi 0.5 --chi 1 --box 12,9,9 --walls thermal --force 0.1,0,0 --dt 0.05 --warmup 0.3 \
    --measure fields --field-grid 4,3,2 --quiet

# One mean, stopped between two samples and before its batches merge.
exits 0 "$@" --time 5 --threads 1 --out mean
exits 0 "$@" --time 2.15 --threads 2 --out part --checkpoint mean.ckpt
exits 0 run --resume mean.ckpt --time 5 --threads 1 --out part
same mean part
listed mean 1
has mean/fields-velocity.svg '<svg'

# In time, stopped within a window.
set -- "$@" --fields-every 0.5
exits 0 "$@" --time 2 --threads 1 --out whole
listed whole 4
has whole/fields.pvd 'timestep="1.5" file="fields-00003.vti"'
exits 0 "$@" --time 1.3 --threads 2 --out parts --checkpoint run.ckpt
listed parts 2
cp run.ckpt early.ckpt
cp run.ckpt moved.ckpt
refused 'needs --out' run --resume run.ckpt --time 2
exits 0 run --resume run.ckpt --time 2 --threads 1 --out parts
same whole parts

# An earlier checkpoint, as after a crash, neither repeats a file nor drops the later ones.
exits 0 run --resume early.ckpt --time 1.6 --threads 1 --out parts
same whole parts

exits 0 run --resume moved.ckpt --time 2 --threads 1 --out moved
has err 'fields.pvd begins after it'
listed moved 2
cmp whole/fields-00003.vti moved/fields-00003.vti || fail 'the window across the restart differs'

refused 'this run did not write it' "$@" --time 2 --seed 9 --out whole
same parts whole

# resolved.ini is the same run, with its defaults written out and its files under other names.
printf '0 2\n0.5 0.7\n1 0\n' >core.table
exits 0 run --phi 0.3 --chi 1 --box 4 --time 0.2 --warmup 0 --threads 1 --trajectory start.xyz
for fluid in '--phi 0.3 --chi 1 --box 4' '--start start.xyz --potential core.table' \
    '--phi 0.3 --chi 1 --box 4 --species A:1,B:1 --pair-potential A-B:core.table,B-B:quadratic'; do
    rm -rf first again
    # shellcheck disable=SC2086
    exits 0 run $fluid --time 1 --measure fields --fields-every 0.5 --threads 1 --out first
    exits 0 run first/resolved.ini --threads 1 --out again
    same first again
done
exits 0 run first/resolved.ini --threads 1 --out first
refused 'this run did not write it' run first/resolved.ini --out first \
    --pair-potential A-B:core.table,B-B:linear
