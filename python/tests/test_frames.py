"""Trajectories, and frames from arrays, files and other packages."""

import numpy as np
import pytest
from conftest import SMALL, assert_same_numbers, program

import shsd

pytestmark = pytest.mark.filterwarnings("ignore::shsd.Note")

BOX = (4, 5, 6)
MEASURE = {"measure": ["pair-correlation", "velocity-autocorrelation", "profiles"], "max_lag": 0.3}
CURVES = "pair_correlation", "velocity_autocorrelation", "density"


def write(path):
    fluid = shsd.Simulation(**SMALL | {"box": BOX}, dt=0.05)
    fluid.run(time=2, trajectory=path, trajectory_every=0.1)
    return fluid


def assert_like_file(results, path, tolerance):
    expected = shsd.analyze(path, **MEASURE)
    for name in CURVES:
        assert np.allclose(results[name].x, expected[name].x), name
        assert np.allclose(results[name].value, expected[name].value, rtol=0, atol=tolerance), name


def test_a_trajectory_holds_the_states():
    fluid = write("frames.xyz.gz")
    frames = list(shsd.read("frames.xyz.gz"))
    assert [frame["time"] for frame in frames] == pytest.approx(0.1 * np.arange(21))
    assert np.array_equal(frames[-1]["positions"], fluid.positions)
    assert np.array_equal(next(shsd.read("frames.xyz.gz", skip=20))["velocities"], fluid.velocities)
    assert tuple(frames[0]["box"]) == BOX
    with pytest.raises(FileExistsError):
        fluid.run(time=1, trajectory="frames.xyz.gz")
    assert_like_file(shsd.analyze(frames, **MEASURE), "frames.xyz.gz", 0)


def test_a_file_gives_the_programs_results():
    write("frames.xyz")
    assert_same_numbers(
        shsd.analyze("frames.xyz", measure="potential-energy", chi=1, skip=3),
        program("analyze frames.xyz --measure potential-energy --chi 1 --skip 3"),
    )


def test_arrays_and_simulations_give_the_runs_results():
    fluid = shsd.Simulation(**SMALL, dt=0.05, measure="pair-correlation", sample_every=0.1)
    arrays = []

    def states():
        for _ in range(20):
            fluid.run(time=0.1)
            arrays.append(fluid.positions)
            yield fluid

    of_states = shsd.analyze(states(), measure="pair-correlation")["pair_correlation"]
    of_arrays = shsd.analyze(np.array(arrays), box=4, measure=["pair-correlation"])
    assert np.array_equal(of_states.value, fluid.results()["pair_correlation"].value)
    assert np.array_equal(of_states.value, of_arrays["pair_correlation"].value)


def test_a_simulation_brings_its_walls():
    channel = shsd.Simulation(**SMALL, walls="specular")
    assert channel.periodic == (True, False, True)
    with pytest.raises(ValueError, match="closed along y"):
        shsd.analyze([channel], measure="pair-correlation")


@pytest.mark.parametrize(
    ("frames", "words"),
    [
        (np.ones((5, 3)), r"shape \(N, 3\)"),
        ([np.ones((3, 6))], r"shape \(N, 3\)"),
        ([np.ones((5, 3)), np.ones((6, 3))], "particles"),
        ([np.full((5, 3), np.nan)], "finite"),
        ([{"position": np.ones((5, 3))}], "positions"),
        ([], "frame"),
        ("missing.xyz", "missing.xyz"),
    ],
)
def test_bad_frames(frames, words):
    with pytest.raises(ValueError, match=words):
        shsd.analyze(frames, box=4, measure="pair-correlation")


def test_ase():
    io = pytest.importorskip("ase.io")
    write("frames.xyz")
    assert_like_file(shsd.analyze(io.iread("frames.xyz"), **MEASURE), "frames.xyz", 1e-12)
    atoms = io.read("frames.xyz")
    atoms.cell[1, 0] = 0.5
    with pytest.raises(ValueError, match="tilted"):
        shsd.analyze([atoms], measure="pair-correlation")


@pytest.mark.filterwarnings("ignore")
def test_mdanalysis():
    mdanalysis = pytest.importorskip("MDAnalysis")
    write("frames.xyz")
    frames = list(shsd.read("frames.xyz"))
    universe = mdanalysis.Universe.empty(len(frames[0]["positions"]))
    universe.load_new(
        np.array([frame["positions"] for frame in frames]),
        velocities=np.array([frame["velocities"] for frame in frames]),
        dimensions=np.array([*BOX, 90, 90, 90]),
        dt=0.1,
    )
    assert_like_file(shsd.analyze(universe.trajectory, **MEASURE), "frames.xyz", 0.01)


def test_gsd():
    hoomd = pytest.importorskip("gsd.hoomd")
    write("frames.xyz")
    modern = hasattr(hoomd, "Frame")
    with hoomd.open("frames.gsd", "w" if modern else "wb") as file:
        for ours in shsd.read("frames.xyz"):
            frame = hoomd.Frame() if modern else hoomd.Snapshot()
            frame.configuration.box, frame.configuration.step = [*BOX, 0, 0, 0], int(ours["step"])
            frame.particles.N = len(ours["positions"])
            frame.particles.position = ours["positions"] - np.array(BOX) / 2
            frame.particles.velocity = ours["velocities"]
            file.append(frame)
    with hoomd.open("frames.gsd", "r" if modern else "rb") as file:
        assert_like_file(shsd.analyze(file, dt=0.05, **MEASURE), "frames.xyz", 0.01)
