"""Signals, threads and processes."""

import multiprocessing
import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from conftest import SMALL

import shsd
from shsd import _library


@pytest.fixture
def _ctrl_c_soon():
    """A test that runs in the background may have inherited an ignored SIGINT."""
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer = threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT))
    timer.start()
    yield
    timer.cancel()
    signal.signal(signal.SIGINT, usual)


@pytest.mark.usefixtures("_ctrl_c_soon")
@pytest.mark.parametrize("observed", [False, True])
def test_ctrl_c_leaves_a_simulation_that_goes_on(fluid, observed):
    if observed:
        fluid.observe("x", lambda f: f.positions[0, 0])
    with pytest.raises(KeyboardInterrupt):
        fluid.run(time=1e9, checkpoint="saved")
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
    assert shsd.Simulation.load("saved").state_hash == fluid.state_hash
    unbroken = shsd.Simulation(**SMALL)
    fluid.run(steps=3)
    unbroken.run(steps=fluid.steps)
    assert fluid.state_hash == unbroken.state_hash


@pytest.mark.usefixtures("_ctrl_c_soon")
def test_ctrl_c_stops_monte_carlo():
    with pytest.raises(KeyboardInterrupt):
        shsd.monte_carlo(phi=1, chi=1, particles=100, sweeps=10**11)


@pytest.mark.parametrize("step_seconds", [1e-7, 1e-3, 0.04, 0.3])
def test_no_call_is_long(monkeypatch, step_seconds):
    pieces = []
    monkeypatch.setattr(_library, "monotonic", lambda: sum(pieces) * step_seconds)
    steps = round(10 / step_seconds)
    _library.in_pieces(pieces.append, steps)
    assert sum(pieces) == steps
    assert max(pieces) * step_seconds <= max(0.1, step_seconds)
    assert len(pieces) < 400


def test_a_second_thread_is_refused(fluid):
    def from_another_thread(_):
        with ThreadPoolExecutor() as pool:
            assert pool.submit(repr, fluid).result() == "<Simulation in use>"
            for use in fluid.results, lambda: fluid.positions, lambda: fluid.run(steps=1):
                assert "another thread" in str(pool.submit(use).exception())
        return 1

    fluid.observe("refused", from_another_thread)
    assert fluid.run(steps=1)["refused"] == 1


def test_other_threads_run_during_a_step(monkeypatch):
    """The library counts as it goes. With the lock held, only 0 and 2000 would be seen."""
    monkeypatch.setattr(_library, "in_pieces", lambda take, steps: take(steps))
    fluid, seen = shsd.Simulation(**SMALL | {"box": 6}), set()
    with ThreadPoolExecutor() as pool:
        running = pool.submit(fluid.warm_up, steps=2000)
        while not running.done():
            seen.add(_library.lib.shsd_step_count(fluid._handle))
            threading.Event().wait(0.001)
    assert seen - {0, 2000}


def go_on(fluid):
    return fluid.run(steps=3), fluid.state_hash


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_processes_after_openmp_has_started(method):
    fluid = shsd.Simulation(phi=1, chi=1, box=14, threads=2)
    fluid.warm_up(steps=3)
    with multiprocessing.get_context(method).Pool(1) as pool:
        results, state_hash = pool.apply_async(go_on, [fluid]).get(timeout=120)
    assert (results["collision_rate"], state_hash) == (
        go_on(fluid)[0]["collision_rate"],
        fluid.state_hash,
    )
