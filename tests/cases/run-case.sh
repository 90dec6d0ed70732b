#!/bin/sh
# Runs the validation case that tests/cases/GROUP/NAME.case stands for, from the build folder.
name=${1##*tests/cases/}
out=$(mktemp -d) || exit 99
trap 'rm -rf "$out"' EXIT
./shsd validate "${name%.case}" --quiet --out "$out"
