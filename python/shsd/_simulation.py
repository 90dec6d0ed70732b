"""One fluid, and what can be done with it."""

import re
import threading
import weakref
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _library as c
from ._callbacks import Callbacks, derive, interrupt_deferred
from ._copy import Copy
from ._frames import new_trajectory
from ._library import Array, FilePath, ffi, lib
from ._observers import Collision, Observer
from ._options import c_options
from ._results import Estimate, Results, c_estimate, estimate_of, results_of

Duty = tuple[int, Callable[[], None]]  # what to do after each so many steps
Value = TypeVar("Value")


def _reading(read: Callable[[Any], Value], doc: str, write: Any = None) -> Value:
    """A property that `read` takes from the library's simulation."""

    def get(fluid: "Simulation") -> Value:
        with fluid._use(only_reads=True) as handle:
            return read(handle)

    return cast(Value, property(get, write, doc=doc))


def _vectors(kind: str, index: int, doc: str) -> Array:
    """Output `index` of shsd_particles() or shsd_beads(): positions, unwrapped ones, velocities."""

    def read(handle: Any) -> Array:
        array = Copy((getattr(lib, f"shsd_{kind}_count")(handle), 3))
        outputs = [c.pointer(array if k == index else None) for k in range(3)]
        getattr(lib, f"shsd_{kind}s")(handle, *outputs)
        return array

    given = "velocities" if index == 2 else "positions"
    return _reading(read, doc, lambda fluid, x: getattr(fluid, f"set_{kind}s")(**{given: x}))


def _box(handle: Any) -> tuple[float, ...]:
    lib.shsd_box(handle, sides := ffi.new("double[3]"))
    return tuple(sides)


def _field(handle: Any, name: str) -> Array:
    c.call(lib.shsd_field, handle, c.encode(name), shape := ffi.new("size_t[4]"), ffi.NULL)
    values = np.empty((shape[2], shape[1], shape[0], shape[3]))
    c.call(lib.shsd_field, handle, c.encode(name), shape, c.pointer(values))
    return (values if shape[3] > 1 else values[..., 0]).swapaxes(0, 2)


def _species(handle: Any) -> tuple[NDArray[np.str_], Array]:
    count = lib.shsd_particle_count(handle)
    indices, masses = np.empty(count, np.uint32), np.empty(count)
    lib.shsd_species(handle, ffi.from_buffer("uint32_t[]", indices), c.pointer(masses))
    species = np.array(c.listed(lib.shsd_species_name, handle) or ["A"])[indices]
    species.flags.writeable = masses.flags.writeable = False
    return species, masses


def _bonds(handle: Any) -> NDArray[np.intp]:
    ends = np.empty((lib.shsd_bonds(handle, ffi.NULL, ffi.NULL, ffi.NULL), 2), np.uint32)
    lib.shsd_bonds(handle, ffi.from_buffer("uint32_t[]", ends), ffi.NULL, ffi.NULL)
    bonds = ends.astype(np.intp)
    bonds.flags.writeable = False
    return bonds


class Simulation:
    """A fluid, made from the options of `shsd run`: `Simulation(phi=1, chi=1, box=8)`.

    `shsd.options()` lists them. `potential` may also be a function u(r), in kT, from 0 to
    `potential_range`. `obstacle` is a list of shapes, each a text or a signed distance d(x, y, z),
    which is sampled at `obstacle_spacing`. One thread at a time may use a simulation. It can be
    pickled and copied.
    """

    # So that `fluid.velocity = v` and `fluid.chi = 2` fail. Given a tuple, mypy refuses setters.
    __slots__ = str.split("__weakref__ _callbacks _handle _lock _observers _stage _threads")

    positions = _vectors("particle", 0, "An (N, 3) copy, in order of id, that can be assigned to.")
    unwrapped = _vectors("particle", 1, "Likewise, with the crossings of the box counted.")
    velocities = _vectors("particle", 2, "Likewise. What is assigned to it is used as given.")
    bead_positions = _vectors("bead", 1, "Likewise, unwrapped.")
    bead_velocities = _vectors("bead", 2, "Likewise.")
    species = _reading(lambda h: _species(h)[0], "Each particle's, by name; A in a pure fluid.")
    masses = _reading(lambda h: _species(h)[1], "Each particle's.")
    bonds = _reading(_bonds, "The ids of the two ends of each, as a (B, 2) array.")
    particles: int = _reading(lib.shsd_particle_count, "How many there are.")
    beads: int = _reading(lib.shsd_bead_count, "How many there are.")
    box = _reading(_box, "The three sides. One corner is the origin.")
    periodic = _reading(lambda h: tuple(lib.shsd_is_periodic(h, k) for k in range(3)), "By axis.")
    shear_offset: float = _reading(lib.shsd_shear_offset, "Along x, of the image above.")
    phi: float = _reading(lib.shsd_phi, "The volume fraction, after N was rounded.")
    temperature: float = _reading(lib.shsd_temperature, "The kT that is the results' unit.")
    dt: float = _reading(lib.shsd_time_step, "The time step.")
    steps: int = _reading(lib.shsd_step_count, "Taken so far, with the warm-up's.")
    time = _reading(lambda h: float(lib.shsd_step_count(h) * lib.shsd_time_step(h)), "Likewise.")
    energy_drift: float = _reading(lib.shsd_energy_drift, "The change that no source explains.")
    momentum_drift: float = _reading(lib.shsd_momentum_drift, "Likewise, over N sqrt(m kT).")
    state_hash = _reading(lambda h: f"{lib.shsd_state_hash(h):016x}", "As `shsd run` prints it.")
    notes = _reading(lambda h: c.listed(lib.shsd_note, h), "The warnings about the set-up.")

    def __init__(self, **options: Any) -> None:
        with c_options(options) as given:
            self._make(options.get("threads"), lib.shsd_create, given)
        c.warn(self.notes)

    def _make(self, threads: int | None, function: Any, *arguments: Any) -> None:
        self._handle, self._threads = c.output(function, *arguments, free=lib.shsd_free), threads
        self._lock = threading.RLock()
        self._stage = "idle"  # or "stepping", and within that "sampling"
        self._callbacks = Callbacks()
        self._observers: dict[str, tuple[Observer, Any]] = {}

    @contextmanager
    def _use(self, *, only_reads: bool = False) -> Iterator[Any]:
        if not self._lock.acquire(blocking=False):
            raise RuntimeError("this simulation is in use by another thread")
        try:
            if self._stage == "stepping" or (self._stage == "sampling" and not only_reads):
                raise RuntimeError("in a run, only on_sample may use the simulation, to read it")
            if self._callbacks.raised and not only_reads:
                raise ValueError("an observer failed earlier, so this simulation cannot go on")
            yield self._handle
        finally:
            self._lock.release()

    def warm_up(self, time: float | None = None, *, steps: int | None = None) -> None:
        """Goes on without measuring; by default for as long as `shsd run` would."""
        with self._use() as handle:
            if time is None and steps is None:
                steps = self._steps_in(lib.shsd_settling_time(handle))
            self._advance(lib.shsd_warm_up, self._steps(time, steps))

    def run(
        self,
        time: float | None = None,
        *,
        steps: int | None = None,
        trajectory: FilePath | None = None,
        trajectory_every: float | None = None,
        checkpoint: FilePath | None = None,
        checkpoint_every: float | None = None,
        precision: tuple[str, float] | None = None,
    ) -> Results:
        """Measures for a further time, or number of steps, and returns the averages so far.

        `trajectory` is a new file for frames, from now on. `checkpoint` is saved now, at the end,
        and on Ctrl-C, after which the simulation can go on. The two `_every` are times. With
        `precision`, a result's name and a fraction, it stops once the error is that small.
        """
        with self._use() as handle, ExitStack() as files:
            steps = self._steps(time, steps)
            aim = self._results(quiet=True)[precision[0]] if precision else None
            if precision and not (isinstance(aim, Estimate) and 0 < precision[1] < 1):
                raise ValueError("precision takes a single number's name, and a fraction of it")
            if (trajectory_every and not trajectory) or (checkpoint_every and not checkpoint):
                raise ValueError("trajectory_every and checkpoint_every each need their file")
            duties: list[Duty] = []
            if checkpoint:
                every = self._steps_in(checkpoint_every) if checkpoint_every else steps + 1
                duties.append((max(every, 1), partial(self.save, checkpoint)))
            if trajectory:
                every = self._steps_in(trajectory_every or self.temperature**-0.5)
                writer = files.enter_context(new_trajectory(trajectory))
                duties.append((max(every, 1), partial(c.call, lib.shsd_writer_add, writer, handle)))
            try:
                self._run(self._looks(steps, *precision) if precision else [steps], duties)
            finally:
                if checkpoint:
                    with suppress(ValueError):  # the run has failed, and its exception says why
                        self.save(checkpoint)
        return self.results()

    def _steps(self, time: float | None, steps: int | None) -> int:
        if (time is None) == (steps is None):
            raise ValueError("give either time or steps")
        steps = self._steps_in(time) if steps is None else c.count("steps", steps)
        if time and not steps:
            raise ValueError(f"a time of {time} is less than one step: dt is {self.dt}")
        return steps

    def _steps_in(self, time: float | None) -> int:
        return int(c.output(lib.shsd_steps_in, self._handle, time))

    def _looks(self, limit: int, name: str, precision: float) -> Iterator[int]:
        """The steps after which the library's rule for stopping wants to see the result."""
        done, made = 0, ffi.new("bool *")
        while True:
            e = self._results(quiet=True)[name]
            made[0] |= done == limit
            goal = lib.shsd_precision_next_look(c_estimate(e), precision, done, made)
            if goal == done:
                return
            if done == limit:
                raise c.ConvergenceError(f"the time ran out when {name} was {e}")
            yield (done := min(goal, limit))

    def _run(self, goals: Iterable[int], duties: list[Duty]) -> None:
        for _, duty in duties:
            duty()
        done = 0
        for goal in goals:
            while done < goal:
                stretch = min([goal - done] + [every - done % every for every, _ in duties])
                self._advance(lib.shsd_run, stretch)
                done += stretch
                for every, duty in duties:
                    if done % every == 0:
                        duty()

    def _advance(self, function: Any, steps: int) -> None:
        def take(piece: int) -> None:
            with interrupt_deferred(bool(self._observers)), self._callbacks.raising():
                self._during("stepping", c.call, function, self._handle, piece)

        c.in_pieces(take, steps)

    def _during(self, stage: str, function: Callable[..., Value], *arguments: Any) -> Value:
        before = self._stage
        try:
            self._stage = stage
            return function(*arguments)
        finally:
            self._stage = before

    def results(self) -> Results:
        """The averages so far, with those of your own observers under their names."""
        return self._results(quiet=False)

    def _results(self, *, quiet: bool) -> Results:
        with self._use() as handle:
            usual = results_of(lib.shsd_results_create, handle, quiet=quiet)
            own = {name: o.means(means) for name, (o, means) in self._observers.items()}
        return Results({**usual, **own}, usual.notes)

    def fields(self) -> dict[str, Array]:
        """The arrays of `measure="fields"`, by name, with the indices x, y, z and any component.

        They are the mean so far, or with `fields_every` the last whole one.
        """
        with self._use() as handle:
            names = c.listed(lib.shsd_field_name, handle) or ["density"]  # the library says why not
            return {name: _field(handle, name) for name in names}

    def observe(
        self,
        name: str,
        on_sample: Callable[["Simulation"], ArrayLike] | None = None,
        *,
        on_collision: Callable[[Collision], ArrayLike] | None = None,
        columns: int = 1,
        every: int = 1,
    ) -> None:
        """Adds a result: the mean of a row of `columns` numbers, taken after each `every` steps.

        A row is what `on_sample(simulation)` returns, plus the sum per unit time of what
        `on_collision(collision)` returns. An exception in either ends the simulation.
        """
        fluid = weakref.ref(self)  # a cycle would delay its freeing
        observer = Observer(name, on_sample, on_collision, columns, every)
        with self._use() as handle:
            if name in results_of(lib.shsd_results_create, handle, quiet=True):
                raise ValueError(f"there is a result named {name!r} already")
            self._observers[name] = observer, observer.attach(handle, fluid, self._callbacks)

    def derive(self, name: str, function: Callable[[Array], float]) -> Estimate:
        """A smooth function of an observer's means, such as a ratio, with the jackknife's error."""
        with self._use():
            observer, means = self._observers[name]
            return estimate_of(derive(lib.shsd_observer_derive, means, observer.columns, function))

    def _set(self, function: Any, count: int, *given: ArrayLike | None) -> None:
        arrays = [None if values is None else c.as_doubles(values) for values in given]
        for array in arrays:
            if array is not None and array.shape != (count, 3):
                raise ValueError(f"the array must have the shape {count, 3}, not {array.shape}")
        with self._use() as handle:
            known = len(self.notes)
            c.call(function, handle, *map(c.pointer, arrays))
            c.warn(self.notes[known:])

    def set_particles(
        self, positions: ArrayLike | None = None, velocities: ArrayLike | None = None
    ) -> None:
        """Sets either or both, as given. A state that is refused changes nothing."""
        self._set(lib.shsd_set_particles, self.particles, positions, velocities)

    def set_beads(
        self, positions: ArrayLike | None = None, velocities: ArrayLike | None = None
    ) -> None:
        """The same for the beads."""
        self._set(lib.shsd_set_beads, self.beads, positions, velocities)

    def received(self, source: str) -> tuple[Array, float]:
        """The momentum and energy from a source, such as "body_force" or "obstacle_1"."""
        sources = ffi.typeof("shsd_source").relements
        names = {name.removeprefix("SHSD_").lower(): number for name, number in sources.items()}
        if obstacle := re.fullmatch(r"obstacle_([1-9][0-9]{0,8})", source):
            read, which = lib.shsd_received_from_obstacle, int(obstacle[1]) - 1
        elif source in names:
            read, which = lib.shsd_received, names[source]
        else:
            raise ValueError(f"unknown source {source!r}; there are {', '.join(sorted(names))}")
        momentum, energy = np.empty(3), ffi.new("double *")
        with self._use(only_reads=True) as handle:
            read(handle, which, c.pointer(momentum), energy)
        return momentum, energy[0]

    def __repr__(self) -> str:
        try:
            box = " x ".join(f"{side:.4g}" for side in self.box)
            state = f"of {self.particles} particles in {box}, phi={self.phi:.4g}, t={self.time:.6g}"
        except RuntimeError:
            state = "in use"
        return f"<Simulation {state}>"

    def save(self, path: FilePath) -> None:
        """Writes a checkpoint, which `load` and `shsd run --resume` take."""
        with self._use() as handle:
            c.call(lib.shsd_save, handle, c.encode(path))

    @classmethod
    def load(cls, path: FilePath, *, threads: int | None = None) -> "Simulation":
        """A simulation that goes on just as the saved one would. Add its observers again."""
        self = cls.__new__(cls)
        self._load(path, threads)
        c.warn(self.notes)
        return self

    def _load(self, path: FilePath, threads: int | None) -> None:
        self._make(threads, lib.shsd_load, c.encode(path), c.count("threads", int(threads or 0)))

    def __getstate__(self) -> tuple[bytes, int | None, list[Observer]]:
        with TemporaryDirectory() as folder:
            self.save(path := Path(folder, "checkpoint"))
            return path.read_bytes(), self._threads, [o for o, _ in self._observers.values()]

    def __setstate__(self, state: tuple[bytes, int | None, list[Observer]]) -> None:
        checkpoint, threads, observers = state
        with TemporaryDirectory() as folder:
            (path := Path(folder, "checkpoint")).write_bytes(checkpoint)
            self._load(path, threads)
        for observer in observers:
            self.observe(**vars(observer))


def extrapolate(*, time: float, warmup: float | None = None, **options: Any) -> Results:
    """The results of a run in the limit of a vanishing step, as `shsd run --extrapolate`."""
    coarse, finer = Simulation(**options), Simulation.__new__(Simulation)
    with c_options(options) as given:
        finer._make(None, lib.shsd_create_finer, given, coarse._handle)
    steps = coarse._steps(time, None)
    coarse.warm_up(warmup)
    finer.warm_up(steps=lib.SHSD_STEP_RATIO * coarse.steps)
    coarse._advance(lib.shsd_run, steps)
    finer._advance(lib.shsd_run, lib.SHSD_STEP_RATIO * steps)
    return results_of(lib.shsd_results_extrapolated, coarse._handle, finer._handle)
