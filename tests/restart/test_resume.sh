#!/bin/sh
# Resuming with the program: what it repeats, what it refuses, and which files it leaves alone.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

cat >job.ini <<END
phi = 0.5
chi = 1
particles = 60
dt = 0.01
warmup = 0.1
measure = pair-correlation
json = yes
END
exits 0 run job.ini --time 2 --trajectory whole.xyz --trajectory-every 0.1
keep whole
[ "$(frames whole.xyz)" -eq 21 ] || fail 'not 21 frames'

# 73 steps and 127 more. The folder is copied and the copy goes on, so the first stays as it was.
mkdir first
exits 0 run job.ini --time 0.73 --checkpoint first/c --trajectory first/t.xyz --trajectory-every 0.1
keep part
cp -R first second
exits 0 run --resume second/c --time 2 --threads 2 --simd none --json
like whole
same second/t.xyz whole.xyz
[ "$(frames first/t.xyz)" -eq 8 ] || fail 'the first trajectory has changed'

# A finished run gives its results again, and no frame twice.
exits 0 run --resume second/c --json
like whole
same second/t.xyz whole.xyz

# An earlier checkpoint does not cut off frames that it would not write again.
cp first/c second/early
refused '13 of its frames would be lost' run --resume second/early
same second/t.xyz whole.xyz

# Frames after the checkpoint, whole or not, are written anew. What agrees may be given again.
cp first/c second/c
echo 'half a frame' >>second/t.xyz
exits 0 run job.ini --resume second/c --time 2 --seed 1 --temperature 1 --kernel shsd --start random
like whole
same second/t.xyz whole.xyz

# Nothing is ignored, and a refusal changes nothing.
cp -R first before
for other in 'seed 2' 'phi 0.6' 'density 1' 'chi 2' 'particles 61' 'dt 0.02' 'warmup 1' \
    'engine exact' 'potential quadratic' 'measure transport' 'walls thermal' 'trajectory-every 1'; do
    # shellcheck disable=SC2086 # a name and a value
    refused "--$other is not what the checkpoint" run --resume first/c --$other
done
refused 'has reached 0.73' run --resume first/c --time 0.5
refused 'cannot read the checkpoint' run --resume absent
refused 'is not a checkpoint' run --resume job.ini
head -c 1000 first/c >short
refused 'is cut short' run --resume short
refuses 'without --checkpoint' --checkpoint-every 1
refuses 'without --trajectory' --trajectory-every 1
refuses '.lammpstrj' --trajectory t.txt

# No run writes over another's files, or over its own by starting again.
refused 'go on from it with --resume' run job.ini --checkpoint first/c
refused 'this run did not write it' run job.ini --trajectory first/t.xyz --checkpoint new
refused 'no earlier checkpoint of this run' run --resume first/c --checkpoint second/c
refused 'name the same file' run job.ini --trajectory new.xyz --checkpoint ./new.xyz
refused 'is not a file' run job.ini --checkpoint first
refused 'in a folder that you can write to' run job.ini --checkpoint absent/c --trajectory new.xyz
exits 0 run job.ini --seed 2 --time 1 --trajectory other.xyz --trajectory-every 0.1 --checkpoint other
refused 'no earlier checkpoint of this run' run --resume second/c --checkpoint other
cp other.xyz other-before.xyz
refused 'other.xyz' run --resume first/c --trajectory other.xyz
same other.xyz other-before.xyz
if [ -e new ] || [ -e new.xyz ]; then fail 'a refusal left a file'; fi
diff -r before first || fail 'a refusal changed a file'

# A trajectory that is lost is missed. One that was moved goes on, and a new one begins here.
mv first/t.xyz moved.xyz
refused 'missing' run --resume first/c --time 2
exits 0 run --resume first/c --time 2 --checkpoint later --trajectory moved.xyz
same moved.xyz whole.xyz
exits 0 run --resume first/c --time 2 --checkpoint rest --trajectory rest.xyz
has err 'begins at the checkpoint'
cat before/t.xyz rest.xyz | cmp - whole.xyz || fail 'the two parts are not the whole'
same first/c before/c
exits 0 run --resume rest --checkpoint first/c

# On a full disk, first the trajectory fails and then the checkpoint. The last good one survives.
with_room_for() (
    ulimit -f "$1"
    shift
    exits 3 run "$@"
    has err 'cannot write'
)
exits 0 run job.ini --time 0.1 --checkpoint c --checkpoint-every 0.07 --trajectory t.xyz \
    --trajectory-every 0.1
with_room_for $(($(wc -c <whole.xyz) / 1024)) --resume c --time 2 || exit 1
cp c last-good
with_room_for 2 --resume c --time 2 || exit 1
same c last-good
exits 0 run --resume c --time 2 --json
like whole
same t.xyz whole.xyz

# A table and a start are not needed again. If they are given again, their contents count.
printf '0 3\n0.5 1\n1 0\n' >table
inputs='--potential table --start start.xyz'
cp whole.xyz start.xyz
# shellcheck disable=SC2086 # several options
with_files() { exits "$1" run $inputs --dt 0.01 --warmup 0 --json "$2" "$3" --time "$4"; }
with_files 0 --threads 1 1
keep from-files
with_files 0 --checkpoint files 0.3
with_files 0 --resume files 0.4
cp other.xyz start.xyz
with_files 2 --resume files 0.5
has err '--start start.xyz is not what'
printf '0 4\n0.5 1\n1 0\n' >table
with_files 2 --resume files 0.5
has err '--potential table is not what'
rm table start.xyz
with_files 0 --resume files 0.5
exits 0 run --resume files --time 1 --json
like from-files

# Samples too far apart for a time to give back their number of steps.
exits 0 run --phi 0.3 --chi 1 --box 4 --dt 0.0002261 --sample-every 1e12 --time 0.001 --warmup 0 \
    --measure pair-correlation --checkpoint sparse
exits 0 run --resume sparse --time 0.002
