#!/bin/sh
# --vary with run, mc, theory and compare.
top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$top/tests/cli/common.sh"

# cell FILE ROW COLUMN: the rows count from 1, below the heading.
cell() {
    awk -F, -v row="$2" -v name="$3" 'NR == 1 { for (k = 1; k <= NF; k++) if ($k == name) at = k }
        NR == row + 1 && at { print $at }' "$1" | tr -d '"'
}
same() { [ "$1" = "$2" ] || fail "'$1' is not '$2'"; }
results() { grep -v 'wall_seconds\|^  "command"' out; }
rows() { same "$(($(wc -l <"$1") - 1))" "$2"; }

# A state gives what the command gives alone, whatever the threads; the first name is the slowest.
small='--particles 100 --time 2 --warmup 1'
# shellcheck disable=SC2086 # several words, here and below
{
    exits 0 run --phi 1 --chi 2 $small --json
    hash=$(json state_hash) p=$(json compressibility_factor value)
    exits 0 run --vary phi=0.5,1 --vary chi=1,2,3 $small --out a --threads 2 --json
    rows a/sweep.csv 6
    same "$(cell a/sweep.csv 5 phi) $(cell a/sweep.csv 5 chi)" '1 2'
    same "$(cell a/sweep.csv 5 state_hash)" "$hash"
    near "$(cell a/sweep.csv 5 compressibility_factor)" "$p" 0
    same "$(grep -c '"varied"' out)" 6
    cmp -s out a/summary.json || fail 'summary.json is not what was printed'
    has a/compressibility_factor.svg 'chi = 3'
    has a/state-5/resolved.ini 'chi = 2'
    [ ! -e a/unfinished ] || fail 'its work is left'
    results >two
    eval "set -- $(json command)"
    shift
    exits 0 "$@" --threads 1 --json
    results | cmp -s - two || fail 'its command gives other results'
}

# In a run file; and the command line's --vary replaces the file's value.
printf 'particles = 100\ntime = 2\nwarmup = 1\nvary = phi = 0,5 ; 1\nVary: chi=1, 2, 3 ; three\n' >job.ini
exits 0 run job.ini --json
results | cmp -s - two || fail 'the run file gives other results'
printf 'phi = 3\nchi = 2\nparticles = 100\ntime = 2\nwarmup = 1\n' >job.ini
exits 0 run job.ini --vary density=0.1,0.2
exits 0 run job.ini --vary phi=1 --json
has out "$hash"

exits 0 mc --phi 1 --chi 1 --particles 100 --sweeps 50 --warmup 0 --seed 3 --json
p=$(json excess_energy value)
exits 0 mc --phi 1 --chi 1 --particles 100 --sweeps 50 --warmup 0 --vary seed=2,3 --out b
near "$(cell b/sweep.csv 2 excess_energy)" "$p" 0

# A box of 4 holds 31 particles, and they are drawn where they are.
exits 0 run --chi 1 --box 4 --time 1 --warmup 0 --vary phi=0.25,0.5 --out boxed
has boxed/collision_rate.dat 0.2536

# Choices, vectors, and a name that a spreadsheet would take for a formula.
simulates --time 1 --warmup 0 --walls thermal --vary force=0.1:0:0,0.1:0:0.2 --vary engine=fast,exact --json
has out '"engine": "exact"'
printf '0 3\n0.5 1.5\n1 0\n' >'=a"b'
exits 0 theory --phi 0.5 --vary 'potential==a"b' --out c
has c/sweep.csv "\"'=a\"\"b\""

mkdir Job
cp '=a"b' Job/Core.txt
printf 'phi = 1\nparticles = 100\ntime = 1\nvary = Potential = Core.txt\nvary = engine = FAST\n' >Job/a.ini
exits 0 run Job/a.ini --json
has out '--vary potential=Job/Core.txt --vary engine=fast'

# A state that cannot finish leaves the others, which a second attempt keeps.
for attempt in 1 2; do
    exits 3 run --phi 1 --chi 1 --particles 100 --time 60 --warmup 2 --out d \
        --vary precision=collision_rate=0.001%,collision_rate=20%
    has err '1 of 2 states could not finish'
    has d/sweep.csv 'ran out'
    [ "$attempt" -eq 1 ] || has err '1 of 2 states were kept'
done

# Another sweep has used the folder in between, and its files must not pass for this one's.
simulates --time 1 --warmup 0 --out d --vary seed=7,8
exits 3 run --phi 1 --chi 1 --particles 100 --time 60 --warmup 2 --out d \
    --vary precision=collision_rate=0.001%,collision_rate=20%
has d/state-2/summary.json "$(cell d/sweep.csv 2 state_hash)"

# A signal loses neither the finished states nor the one that is running.
long='run --phi 1 --chi 1 --particles 100 --warmup 1 --threads 1 --vary time=1,600 --json'
last=$long
# shellcheck disable=SC2086
"$build/shsd" $long --out e >out 2>err &
until [ -d e/state-2 ]; do
    kill -0 $! 2>/dev/null || fail 'it ended too soon'
    sleep 0.01
done
kill -TERM $!
wait $!
same $? 3
has err 'the same command will go on'
ls e/unfinished/*.ckpt >/dev/null || fail 'no checkpoint'
# shellcheck disable=SC2086
exits 0 $long --out ./e/
has err '1 of 2 states were kept'
simulates --warmup 1 --time 600 --json
same "$(cell e/sweep.csv 2 state_hash)" "$(json state_hash)"

refuses 'both given and varied' --vary phi=1,2
refuses "did you mean 'temperature'" --vary temprature=1,2
refuses 'an option and its values' --vary 1,2
refuses 'an option and its values' --vary dt
refuses 'decimals need a point' --vary dt=0,1
refuses 'write a vector as X:Y:Z' --vary force=1,0,0
refuses "not ''" --vary dt=0.1,,0.2
refuses 'the value 0.1 of dt twice' --vary dt=0.1,1e-1
refuses 'names dt twice' --vary dt=0.1 --vary dt=0.2
refuses 'up to 3 times' --vary dt=0.1 --vary seed=1 --vary time=1 --vary warmup=1
refuses 'one for the whole sweep' --vary threads=1,2
refuses 'no --checkpoint' --vary seed=1,2 --checkpoint f
refuses 'no --trajectory' --vary seed=1,2 --trajectory f.xyz
many=$(seq -s, 30)
refuses 'the limit is 10000' --vary "seed=$many" --vary "time=$many" --vary "warmup=$many"
refused 'at box = 2:' run --phi 1 --chi 1 --vary box=5,2 --out f
[ ! -e f ] || fail 'bad input made a folder'
refused 'without --vary' theory --phi 1 --chi 1 --out f
refused 'one for the whole sweep' compare --phi 1 --chi 1 --vary seed=1,2
refused 'leave out --vary' compare --frames a.xyz --vary chi=1,2
refused '--frames' compare --phi 1 --chi 1 --vary box=5,6

mkdir project
echo mine >project/README.md
refused 'a folder of its own' compare --chi 1 --vary phi=0.5,1 --out project
same "$(ls project) $(cat project/README.md)" 'README.md mine'

# One report, in which the kernel that has no structure fails and the paper's passes.
exits 1 compare --phi 1 --chi 1 --vary kernel=shsd,maxwell --out g --json
same "$(cell g/sweep.csv 1 verdict) $(cell g/sweep.csv 2 verdict)" 'pass fail'
near "$(cell g/sweep.csv 1 compressibility_factor)" 3.6917 0.01 \
    "$(cell g/sweep.csv 1 compressibility_factor_error)"
near "$(cell g/sweep.csv 1 hnc_compressibility_factor)" 3.69 0.01
has g/compare/sweep/equation-of-state.svg HNC
same "$(grep -c '"varied"' out)" 2
