"""What the tests share. test_python.sh runs them, and names the program in SHSD_PROGRAM."""

import json
import os
import subprocess

import pytest

import shsd

SMALL = {"phi": 1, "chi": 1, "box": 4, "threads": 1}


@pytest.fixture(autouse=True)
def _in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def fluid():
    return shsd.Simulation(**SMALL)


def program(line):
    """The JSON of a command."""
    command = [os.environ["SHSD_PROGRAM"], *line.split(), "--json"]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def assert_same_numbers(results, printed):
    numbers = {name: x for name, x in results.items() if isinstance(x, shsd.Estimate)}
    assert numbers
    for name, ours in numbers.items():
        theirs = printed[name]
        if isinstance(theirs, dict):
            assert (ours.value, ours.error) == (theirs["value"], theirs["error"]), name
            assert ours.reliable == theirs.get("reliable", True), name
        else:
            assert ours == theirs, name
