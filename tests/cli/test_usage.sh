#!/bin/sh
# Help, and what a wrong command line gets.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

exits 2
has err 'usage: shsd COMMAND'
exits 0 --help
commands=$(sed -n 's/^  \([a-z][a-z]*\)   *[A-Z].*/\1/p' out)
[ -n "$commands" ] || fail 'it lists no command'

# Each command takes the common options.
for command in $commands; do
    exits 0 "$command" --version
    grep -q '^shsd [0-9]' out || fail 'no version'
    exits 0 "$command" --nonsense --help
    empty err
    for option in seed threads json quiet; do
        has out "  --$option "
    done
    refused "unknown option '--nonsense'" "$command" --nonsense
done
exits 0 help run
has out 'pair-correlation'

refused "did you mean 'theory'" thoery
refused "did you mean '--version'" --verison
refused 'a command comes before' --phi 1 run
refuses 'did you mean --time' --tmie 1
refuses 'did you mean --time' -time 1
refuses 'did you mean --maxwell-chi' --maxwell_chi=1
refuses "did you mean 'reference'" --engine refrence
refuses "did you mean 'quadratic'" --potential quadratc
refuses "did you mean 'structure-factor'" --measure pair-correlation,structure_factor
refuses '--time needs a value' --time
refuses '--time needs a value' --time --json
refuses '--phi is given twice' --phi 2
refuses "'2' belongs to no option" --time 1 2
refuses '--json' --json=perhaps

# Nothing is ignored.
refused "--dt is an option of 'shsd run'" theory --phi 1 --chi 1 --dt 0.1
refused "--force is an option of 'shsd run'" mc --phi 1 --chi 1 --force 1,0,0 --sweeps 10
refuses "--sweeps is an option of 'shsd mc'" --sweeps 10
refuses 'without --measure pair-correlation' --measure structure-factor --bin-width 0.1
refuses 'without --measure' --sample-every 1

# What is missing, or given in two ways.
refused '--phi or --density' theory --chi 1
refused '--chi is missing' theory --phi 1
refused '--particles or --box' run --phi 1 --chi 1
refused '--sweeps is missing' mc --phi 1 --chi 1 --particles 100
refused '--particles is missing' mc --phi 1 --chi 1 --sweeps 100
refuses 'not both' --density 2
refuses 'not both' --box 5

# A message stays one line of plain text.
refuses '--time' --time "$(printf '1\n\033[2J')"
[ "$(wc -l <err)" -eq 1 ] || fail 'more than one line'
lacks err "$(printf '\033')"
