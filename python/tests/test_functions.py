"""Potentials and observers that are Python functions."""

import gc
import pickle
import weakref

import numpy as np
import pytest
from conftest import SMALL

import shsd


class MistakeError(Exception):
    pass


def fail(_):
    raise MistakeError


def mean_speed(fluid):
    return np.linalg.norm(fluid.velocities, axis=1).mean()


def count_and_impulse(collision):
    return 1, np.linalg.norm(collision.impulse)


def test_a_potential_is_its_table():
    def core(r):
        return 3 * (1 - r / 2) ** 2

    ours = shsd.theory(density=0.1, potential=core, potential_range=2)
    built_in = shsd.theory(density=0.8, chi=1, potential="quadratic")
    assert ours["compressibility_factor"] == pytest.approx(built_in["compressibility_factor"], 1e-4)

    fluid = shsd.Simulation(density=0.1, box=9, potential=core, potential_range=2, engine="exact")
    fluid.warm_up()
    p = pickle.loads(pickle.dumps(fluid)).run(time=300)["compressibility_factor"]
    assert p.error < 0.01
    assert p == pytest.approx(ours["compressibility_factor"], abs=5 * p.error + 0.01)


@pytest.mark.parametrize(
    "use",
    [
        lambda u: shsd.Simulation(phi=1, box=4, potential=u),
        lambda u: shsd.theory(phi=1, potential=u),
        lambda u: shsd.monte_carlo(phi=1, particles=100, sweeps=1, potential=u),
        lambda u: shsd.analyze([np.eye(3)], box=4, measure="potential-energy", potential=u),
    ],
)
def test_a_potentials_exception_reaches_the_caller(use):
    with pytest.raises(MistakeError) as caught:
        use(fail)
    assert caught.traceback[-1].name == "fail"
    with pytest.raises(TypeError):
        use(lambda _: None)


def test_observers(fluid):
    fluid.warm_up()
    fluid.observe("speed", mean_speed, every=2)
    fluid.observe("hits", on_collision=count_and_impulse, columns=2)
    results = fluid.run(steps=300)
    rate = results["hits"][0] * 2 / fluid.particles
    assert rate == pytest.approx(results["collision_rate"], rel=1e-9)
    speed, impulse = results["speed"], fluid.derive("hits", lambda means: means[1] / means[0])
    assert max(speed.error, impulse.error) < 0.015
    assert speed == pytest.approx(np.sqrt(8 / np.pi), abs=5 * speed.error + 0.01)
    assert impulse == pytest.approx(np.sqrt(np.pi), abs=5 * impulse.error + 0.01)
    with pytest.raises(MistakeError):
        fluid.derive("hits", fail)

    twin = pickle.loads(pickle.dumps(fluid))
    assert twin.run(steps=5)["hits"][1] == fluid.run(steps=5)["hits"][1]
    with pytest.raises(ValueError, match="already"):
        fluid.observe("collision_rate", mean_speed)


def test_collisions_from_several_threads():
    def impulse(threads):
        fluid = shsd.Simulation(phi=1, chi=1, box=14, threads=threads)
        fluid.observe("hits", on_collision=count_and_impulse, columns=2)
        return fluid.run(steps=2)["hits"][1]

    assert impulse(1) == impulse(2) > 0


@pytest.mark.parametrize("kind", ["on_sample", "on_collision"])
def test_an_observers_exception_reaches_the_caller(fluid, kind):
    fluid.observe("bad", **{kind: fail})
    with pytest.raises(MistakeError) as caught:
        fluid.run(time=1e6)
    assert caught.traceback[-1].name == "fail"
    with pytest.raises(ValueError, match="failed earlier"):
        fluid.run(steps=1)
    assert fluid.steps == 1


@pytest.mark.parametrize(
    ("function", "kind", "words"),
    [
        (lambda _: (1, 2), ValueError, "gave 2 numbers"),
        (lambda _: np.inf, ValueError, "put inf"),
        (lambda _: None, TypeError, "cast"),
        (lambda f: f.run(steps=1), RuntimeError, "to read it"),
        (lambda f: f.set_particles(f.positions), RuntimeError, "to read it"),
    ],
)
def test_what_an_observer_may_not_do(fluid, function, kind, words):
    fluid.observe("bad", function)
    with pytest.raises(kind, match=words):
        fluid.run(steps=1)


def test_a_collision_may_not_look_at_the_simulation(fluid):
    fluid.observe("bad", on_collision=lambda _: fluid.positions[0, 0])
    with pytest.raises(RuntimeError, match="only on_sample"):
        fluid.run(steps=1)


def test_a_simulation_with_observers_is_freed_at_once():
    fluid = shsd.Simulation(**SMALL)
    fluid.observe("speed", mean_speed)
    fluid.run(steps=2)
    reference = weakref.ref(fluid)
    gc.disable()
    del fluid
    freed = reference() is None
    gc.enable()
    assert freed


def ball(x, y, z):
    return ((x - 3) ** 2 + (y - 3) ** 2 + (z - 3) ** 2) ** 0.5 - 1.5


def test_obstacles_are_texts_or_distances():
    shapes = ["cylinder:0,0,1", ball]
    fluid = shsd.Simulation(phi=0.5, chi=1, box=6, obstacle=shapes, obstacle_spacing=0.3)
    assert fluid.particles == round(3 / np.pi * (216 - 6 * np.pi - 4.5 * np.pi))
    fluid.warm_up(steps=20)
    copy = pickle.loads(pickle.dumps(fluid))
    assert "obstacle_2_force_x" in fluid.run(steps=20)
    copy.run(steps=20)
    assert copy.state_hash == fluid.state_hash
    assert ball(*fluid.positions.T).min() > -1e-3
    shares = [fluid.received(f"obstacle_{number}")[0] for number in (1, 2)]
    assert np.all(shares)
    assert sum(shares) == pytest.approx(fluid.received("obstacles")[0])


def test_a_faulty_obstacle_is_reported():
    state = {"phi": 0.5, "chi": 1, "box": 6}
    with pytest.raises(MistakeError):
        shsd.Simulation(**state, obstacle=lambda x, _y, _z: fail(x))
    with pytest.raises(ValueError, match="no signed distance"):
        shsd.Simulation(**state, obstacle=lambda *r: 2 * ball(*r))
    with pytest.raises(ValueError, match="obstacle_spacing"):
        shsd.Simulation(**state, obstacle="sphere:3,3,3,1", obstacle_spacing=0.1)
    with pytest.raises(TypeError, match="an obstacle is"):
        shsd.Simulation(**state, obstacle=("sphere:3,3,3,1", 2))
