"""Species and chains, as keywords and as arrays."""

import copy

import numpy as np
import pytest
from conftest import SMALL, program

import shsd

COPOLYMERS = {
    "species": {"S": 1, "A": 0, "B": 0},
    "masses": {"B": 4},
    "pair_chi": {("A", "B"): 1.5, "B-S": 0.5},
    "chains": 3,
    "chain_sequence": [("A", 2), ("B", 3)],
}


def test_keywords_are_the_programs_options():
    fluid = shsd.Simulation(**SMALL, **COPOLYMERS)
    fluid.warm_up(steps=3)
    printed = program(
        "run --phi 1 --chi 1 --box 4 --species S:1,A:0,B:0 --masses B:4 --chains 3 "
        f"--pair-chi A-B:1.5,B-S:0.5 --chain-sequence A2B3 --warmup 0 --time {fluid.time}"
    )
    assert printed["state_hash"] == fluid.state_hash == copy.deepcopy(fluid).state_hash


def test_species_masses_and_bonds_are_arrays(fluid):
    assert set(fluid.species) == {"A"}
    assert fluid.bonds.shape == (0, 2)
    fluid = shsd.Simulation(**SMALL, **COPOLYMERS)
    assert "".join(fluid.species[:17]) == 3 * "AABBB" + "SS"
    assert np.array_equal(fluid.masses, np.where(fluid.species == "B", 4, 1))
    assert fluid.bonds[3:5].tolist() == [[3, 4], [5, 6]]
    assert np.abs(fluid.masses @ fluid.velocities).max() < 1e-12
    with pytest.raises(ValueError, match="read-only"):
        fluid.masses[0] = 2


def test_frames_keep_the_names_of_their_species():
    fluid = shsd.Simulation(**SMALL, species={"water": 0.75, "oil": 0.25})
    results = shsd.analyze([fluid], measure="profiles", slabs=1)
    assert results["density_oil"].value == pytest.approx(np.sum(fluid.species == "oil") / 64)
