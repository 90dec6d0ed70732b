#!/bin/sh
# Mixtures and chains that may not be what was meant get a warning or a refusal; sound ones do not.
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../cli/common.sh
. "$here/../cli/common.sh"

runs() { exits 0 run --threads 1 --time 0.2 --warmup 0 "$@"; }
chain() { runs --phi 0.01 --chains 1 --chain-length 10 "$@"; }
isolated='keeps its own energy'

exits 0 run --phi 0.01 --chi 1 --particles 2 --chains 1 --chain-length 2 --time 5000 --threads 1
has err "$isolated"
lacks err 'biases the results'
chain --chi 0 --particles 20
has err "$isolated"
chain --chi 1 --particles 20 --species P:0,S:1 --pair-chi P-S:0
has err "$isolated"
for cure in '--particles 20' '--particles 10 --maxwell-chi 1' '--particles 10 --walls thermal'; do
    # shellcheck disable=SC2086 # a list of options
    chain --chi 1 $cure
    lacks err "$isolated"
done

chain --chi 1 --particles 20 --species S:1,P:0
has err 'put P:0 first'
chain --chi 1 --particles 20 --species P:0,S:1
lacks err 'first of --species'

# Chains against the column mol
runs --phi 0.3 --chi 1 --particles 60 --chains 4 --chain-length 6 --trajectory four.xyz \
    --trajectory-every 0.2
for command in 'run --time 0.1 --warmup 0 --start' 'analyze --measure potential-energy'; do
    # shellcheck disable=SC2086 # a list of options
    set -- $command four.xyz --chi 1
    exits 0 "$@"
    has err 'holds no bonds'
    exits 0 "$@" --chains 4 --chain-length 6
    lacks err molecules
    exits 0 "$@" --chains 3 --chain-length 6
    has err 'bonds to only 3'
    refused 'whose size is 6' "$@" --chains 2 --chain-length 12
    refused 'whose size is 6' "$@" --chains 8 --chain-length 3
    refused 'in no molecule' "$@" --chains 5 --chain-length 6
done
four() {
    printf '4\nLattice="4 0 0 0 4 0 0 0 4" Properties=pos:R:3:mol:S:1\n' >mol.xyz
    printf '1 1 1 %s\n2 1 1 %s\n1 2 1 %s\n2 2 1 %s\n' "$@" >>mol.xyz
}
set -- analyze mol.xyz --measure chains --chains 2 --chain-length 2
four 7 9 7 9
refused 'molecules 7 and 9' "$@"
four 0 0 0 0
exits 0 "$@"
four a a b b
exits 0 "$@"
exits 0 analyze "$here/star.data" --start "$here/star.data" --measure chains
has err '(K, R0) = ('

# One hard pair
set -- --phi 0.1 --chi 1 --species A,B --pair-chi A-A:inf
exits 0 theory "$@"
exits 0 mc "$@" --particles 40 --sweeps 20
refused 'some pairs are hard' run "$@" --particles 40 --engine exact --measure potential-energy
