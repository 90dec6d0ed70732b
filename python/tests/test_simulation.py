"""Simulations: the same runs as the program's, their state, and their files."""

import copy
import json
import pickle
import pydoc
from pathlib import Path

import numpy as np
import pytest
from conftest import SMALL, assert_same_numbers, program

import shsd


@pytest.mark.parametrize(
    ("words", "keywords"),
    [
        ("--box 4,5,6 --seed 18446744073709551615", {"box": (4, 5, 6), "seed": 2**64 - 1}),
        (
            "--particles 200 --measure pair-correlation,potential-energy --bin-width 0.1",
            {
                "particles": 2e2,
                "measure": ["pair-correlation", "potential-energy"],
                "bin_width": 0.1,
            },
        ),
        ("--box 4 --shear-rate 0.2", {"box": 4, "shear_rate": 0.2}),
        (
            "--box 4 --walls thermal --force 0.1,0,0 --engine exact",
            {
                "box": np.float32(4),
                "walls": "thermal",
                "force": np.array([0.1, 0, 0]),
                "engine": "exact",
            },
        ),
        (
            "--box 5 --bead-radius 1 --bead-held",
            {"box": 5, "bead_radius": 1, "bead_held": True, "measure": [], "dt": None},
        ),
    ],
)
@pytest.mark.filterwarnings("ignore::shsd.Note")
def test_a_run_is_the_programs(words, keywords):
    printed = program(f"run --phi 0.5 --chi 1 --time 7.3 --threads 1 {words}")
    fluid = shsd.Simulation(phi=0.5, chi=1, threads=1, **keywords)
    fluid.warm_up()
    results = fluid.run(time=7.3)
    assert fluid.state_hash == printed["state_hash"]
    assert fluid.steps == printed["warmup_steps"] + printed["steps"]
    assert fluid.energy_drift == printed["energy_drift"]
    assert (fluid.particles, list(fluid.box)) == (printed["particles"], printed["box"])
    assert results["collision_rate"].value == printed["collision_rate"]["value"]
    if "walls" in keywords:
        momentum, energy = fluid.received("lower_wall")
        assert {"momentum": list(momentum), "energy": energy} == printed["from_lower_wall"]
    if "bin_width" in keywords:
        assert_same_numbers(results, printed)
        assert list(results["pair_correlation"].x) == printed["pair_correlation"]["r"]


def test_theory_design_and_monte_carlo_are_the_programs():
    assert_same_numbers(
        shsd.theory(phi=1, chi=1, wavenumber=0.3, frequency=1),
        program("theory --phi 1 --chi 1 --wavenumber 0.3 --frequency 1"),
    )
    assert_same_numbers(
        shsd.design(sound_speed=4, viscosity=2), program("design --sound-speed 4 --viscosity 2")
    )
    assert_same_numbers(
        shsd.monte_carlo(phi=1, chi=1, particles=60, sweeps=300),
        program("mc --phi 1 --chi 1 --particles 60 --sweeps 300"),
    )


def test_precision_and_extrapolation_are_the_programs(fluid):
    line = "run --phi 1 --chi 1 --box 4 --threads 1"
    fluid.warm_up()
    results = fluid.run(time=1e4, precision=("collision_rate", 0.004))
    assert_same_numbers(results, program(f"{line} --time 1e4 --precision collision_rate=0.4%"))
    with pytest.raises(shsd.ConvergenceError, match="collision_rate was 11"):
        fluid.run(time=1, precision=("collision_rate", 1e-5))
    with pytest.raises(ValueError, match="a fraction"):
        fluid.run(time=1, precision=("collision_rate", 2))
    assert_same_numbers(
        shsd.extrapolate(**SMALL, time=10), program(f"{line} --time 10 --extrapolate")
    )


def test_every_option_is_a_keyword():
    options = shsd.options()
    assert "pair-correlation" in options["measure"]
    assert {"phi", "keep_start", "lower_wall_velocity", "wavenumber"} < set(options)
    for name in options:
        with pytest.raises(ValueError, match=f"--{name.replace('_', '-')}"):
            shsd.Simulation(**{name: ""})


def test_waves_are_lists_of_lists():
    fluid = shsd.Simulation(**SMALL, measure="spectrum", waves=[(1, 0, 0), (0, 1, 1)])
    same = shsd.Simulation(**SMALL, measure="spectrum", waves="1:0:0,0:1:1")
    assert pickle.dumps(fluid) == pickle.dumps(same)


def test_shear_keeps_velocities_that_are_set_and_tells_its_offset():
    fluid = shsd.Simulation(**SMALL, shear_rate=0.25, dt=0.0625)
    v = fluid.velocities
    v[:, 0] -= 0.25 * (fluid.positions[:, 1] - 2)
    fluid.velocities = v
    assert np.array_equal(fluid.velocities, v)
    assert fluid.temperature == 1
    fluid.warm_up(time=3)
    assert fluid.shear_offset == -1
    rows = np.round((fluid.unwrapped - fluid.positions)[:, 1] / 4)
    lengths = ((fluid.unwrapped - fluid.positions)[:, 0] - rows * fluid.shear_offset) / 4
    assert rows.any()
    assert np.allclose(lengths, np.round(lengths))
    with pytest.raises(ValueError, match="tilted"):
        shsd.analyze([fluid], measure="pair-correlation")
    twin = pickle.loads(pickle.dumps(fluid))
    fluid.warm_up(time=1)
    twin.warm_up(time=1)
    assert twin.state_hash == fluid.state_hash


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"phi": -1}, "--phi must be a number from"),
        ({"box": (4, 4)}, "--box must be one number, or three"),
        ({"chi": float("nan")}, "--chi must be"),
        ({"sed": 1}, "seed"),
        ({"measure": ["pair-corelation"]}, "pair-correlation"),
        ({"start": "a\0b"}, "null character"),
        ({"potential_range": 2}, "a function"),
        ({"lag": 1}, "theory alone"),
    ],
)
def test_bad_options(change, words):
    with pytest.raises(ValueError, match=words):
        shsd.Simulation(**SMALL | change)


@pytest.mark.parametrize(
    "arguments",
    [
        {},
        {"time": 1, "steps": 1},
        {"time": -1},
        {"time": 1e-6},
        {"steps": -1},
        {"time": np.inf},
        {"time": 1, "trajectory_every": 1},
    ],
)
def test_bad_lengths(fluid, arguments):
    with pytest.raises(ValueError, match=r"time|steps|file"):
        fluid.run(**arguments)
    assert fluid.steps == 0


def test_no_time_is_rounded_to_nothing(fluid):
    for go in fluid.warm_up, lambda time: shsd.extrapolate(**SMALL, time=time):
        with pytest.raises(ValueError, match="less than one step"):
            go(time=1e-6)
    fluid.warm_up(time=0)
    fluid.run(steps=2, trajectory="frames.xyz", trajectory_every=1e-6)
    assert len(list(shsd.read("frames.xyz"))) == 3


@pytest.mark.parametrize("precision", [("colision_rate", 0.1), ("collision_rate", 10)])
def test_a_refused_precision_leaves_no_file(fluid, precision):
    with pytest.raises((KeyError, ValueError)):
        fluid.run(time=1, trajectory="frames.xyz", checkpoint="saved", precision=precision)
    assert not list(Path().iterdir())


@pytest.mark.parametrize("name", ["dt", "chi", "seed", "velocity"])
def test_what_cannot_be_set_is_refused(fluid, name):
    with pytest.raises(AttributeError):
        setattr(fluid, name, 1)


def test_an_option_without_its_observer_is_noted():
    with pytest.warns(shsd.Note, match="bin-width has no effect without --measure pair-corr"):
        shsd.Simulation(**SMALL, bin_width=0.1)


@pytest.mark.parametrize(
    "line",
    [
        "fluid.velocities[:, 0] += 1",
        "fluid.velocities[:] = 0",
        "fluid.positions[0][1] = 2",
        "fluid.unwrapped.T[0] *= 2",
        "fluid.velocities[fluid.positions[:, 1] > 2, 0] += 1",
    ],
)
def test_a_lost_change_is_noted(fluid, line):
    before = fluid.state_hash
    with pytest.warns(shsd.Note, match="only a copy") as caught:
        exec(compile(line, "script.py", "exec"), {"fluid": fluid})
    assert [warning.filename for warning in caught] == ["script.py"]
    assert fluid.state_hash == before


def test_changes_that_are_not_lost(fluid):
    """A note would be an error here."""
    expected = np.array(fluid.velocities) + np.array((1, 0, 0))
    for _ in range(2):
        v = fluid.velocities
        v[:, 0] += 1
        v[0][0] = v[0][0]
    assert not np.array_equal(fluid.velocities, expected)
    fluid.velocities = v
    assert np.array_equal(fluid.velocities, expected)
    fluid.velocities += (0, 1, 0)
    assert np.array_equal(fluid.velocities, expected + np.array((0, 1, 0)))
    assert {type(x) for x in (2 * v, v.sum(axis=0), pickle.loads(pickle.dumps(v)))} == {np.ndarray}
    assert type(v.sum()) is type(v.std()) is np.float64
    assert repr(v) == repr(expected)


def test_other_failures(fluid):
    with pytest.raises(OSError, match="no-folder"):
        fluid.save("no-folder/checkpoint")
    with pytest.raises(shsd.ConvergenceError):
        shsd.theory(phi=20, chi=20)
    with pytest.raises(KeyError, match="collision_rate"):
        fluid.results()["pressure"]
    with pytest.raises(TypeError):
        shsd.Simulation(phi=1j)


def test_notes_are_warnings_from_the_callers_line(fluid):
    with pytest.warns(shsd.Note, match="is a better step") as caught:
        shsd.Simulation(**SMALL, dt=1)
    with pytest.warns(shsd.Note, match="kT = 9") as also:
        fluid.velocities *= 3
    assert caught[0].filename == also[0].filename == __file__


def test_a_state_is_used_as_given(fluid):
    random = np.random.default_rng(1)
    r = np.asfortranarray(random.uniform(-10, 10, (fluid.particles, 3)))
    v = random.normal(0, 0.5, (fluid.particles, 6)).astype(np.float32)[:, ::2]
    fluid.positions, fluid.velocities = r, v
    assert np.array_equal(fluid.velocities, v)
    assert np.allclose(fluid.positions, r % 4, rtol=0, atol=1e-14)
    assert np.allclose(fluid.unwrapped, r, rtol=0, atol=1e-14)
    assert fluid.temperature == pytest.approx(v.var(axis=0, ddof=1, dtype=float).mean())
    fluid.warm_up(steps=20)
    assert np.allclose(fluid.velocities.sum(axis=0), v.sum(axis=0, dtype=float))


@pytest.mark.parametrize("engine", ["fast", "exact", "reference"])
@pytest.mark.filterwarnings("ignore::shsd.Note")
def test_extreme_states_run(engine):
    fluid = shsd.Simulation(**SMALL, engine=engine)
    bullet = np.zeros((fluid.particles, 3))
    bullet[0, 0] = 300
    fluid.set_particles(np.ones_like(bullet), bullet)
    fluid.warm_up(steps=5)
    assert np.isfinite(fluid.positions).all()
    assert abs(fluid.energy_drift) < 1e-12


def test_a_bad_state_changes_nothing(fluid):
    before, v = fluid.state_hash, fluid.velocities
    for bad, words in [(v[1:], "shape"), (v.T, "shape"), (v * np.nan, "particle 0"), (0 * v, "kT")]:
        with pytest.raises(ValueError, match=words):
            fluid.set_particles(fluid.positions + 1, bad)
    with pytest.raises(TypeError):
        fluid.velocities = v * 1j
    assert fluid.state_hash == before


def test_beads():
    fluid = shsd.Simulation(**SMALL | {"box": 5}, bead_radius=1)
    fluid.bead_velocities = [[0.5, 0, 0]]
    assert fluid.bead_velocities.tolist() == [[0.5, 0, 0]]
    assert fluid.bead_positions.tolist() == [[2.5, 2.5, 2.5]]


def test_keep_start_in_the_program(fluid):
    fluid.velocities = 0.5 * fluid.velocities + (1, 0, 0)
    fluid.run(steps=0, trajectory="start.xyz")
    printed = program("run --start start.xyz --keep-start --chi 1 --dt 0.05 --time 1 --threads 1")
    assert (printed["warmup_steps"], printed["kt"]) == (0, pytest.approx(0.25))
    given = shsd.Simulation(**SMALL, dt=0.05)
    given.set_particles(fluid.positions, fluid.velocities)
    given.run(time=1)
    assert given.state_hash == printed["state_hash"]


def test_copies_and_checkpoints_go_on_alike(fluid):
    fluid.run(time=2, checkpoint=Path("saved"), checkpoint_every=0.7)
    copies = [pickle.loads(pickle.dumps(fluid)), copy.copy(fluid), shsd.Simulation.load("saved")]
    results = fluid.run(steps=30)
    for twin in copies:
        assert twin.run(steps=30) == results
        assert twin.state_hash == fluid.state_hash
    assert program(f"run --resume saved --time {fluid.time}")["state_hash"] == fluid.state_hash


def test_results_are_plain_values():
    results = shsd.Simulation(**SMALL, measure="pair-correlation").run(time=20)
    again = pickle.loads(pickle.dumps(results))
    assert vars(again["collision_rate"]) == vars(results["collision_rate"])
    assert np.array_equal(again["pair_correlation"].error, results["pair_correlation"].error)
    assert repr(again) == repr(results)
    assert json.loads(json.dumps(theory := shsd.theory(phi=1, chi=1))) == theory
    assert "<Curve of 40 points, x from" in repr(results)


def test_reprs_and_help(fluid):
    assert repr(fluid) == "<Simulation of 122 particles in 4 x 4 x 4, phi=0.9981, t=0>"
    assert repr(shsd.Estimate(3.69002, 0.00123)) == "3.6900 +- 0.0012"
    assert str(shsd.Estimate(-0.001, 0.25, reliable=False)) == "-0.00 +- 0.25 (unreliable)"
    assert f"{shsd.Estimate(2.5)} {shsd.Estimate(2.5, 1):.2f}" == "2.5 2.50"
    assert "The time step." in pydoc.render_doc(shsd.Simulation)
    assert (Path(shsd.__file__).parent / "py.typed").exists()


def test_fields_are_indexed_by_position():
    fluid = shsd.Simulation(
        phi=0.5,
        chi=1,
        box=(6, 4, 5),
        measure="fields",
        field_grid=(3, 4, 2),
        fields_every=0.1,
        sample_every=0.1,
        dt=0.05,
    )
    fluid.run(time=0.1)
    fields = fluid.fields()
    bins = {"sample": fluid.positions, "bins": (3, 4, 2), "range": [(0, 6), (0, 4), (0, 5)]}
    counts = np.histogramdd(**bins)[0]
    momenta = np.histogramdd(**bins, weights=fluid.velocities[:, 2])[0]
    np.testing.assert_allclose(fields["density"], counts / 5)
    np.testing.assert_allclose(np.nan_to_num(fields["velocity"][..., 2]) * counts, momenta)
    with pytest.raises(ValueError, match="--measure fields"):
        shsd.Simulation(phi=0.5, chi=1, box=4).fields()
