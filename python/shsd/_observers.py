"""Observers that are Python functions. The library keeps their rows and gives the errors."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._callbacks import Callbacks
from ._library import Array, as_doubles, copy_of, count, encode, ffi, lib, output
from ._results import Curve, Estimate, curve_of, estimate_of


class Collision(NamedTuple):
    """One collision of two particles. The second lost what the first gained."""

    position: Array  # of the first
    separation: Array  # from the second to the first
    impulse: Array  # the momentum that the first gained
    energy: float  # the kinetic energy that the first gained
    velocities: Array  # of the two afterwards, with the shape (2, 3)


def _collision(c: Any) -> Collision:
    vectors = copy_of(c.position, 3), copy_of(c.separation, 3), copy_of(c.impulse, 3)
    return Collision(*vectors, c.energy, copy_of(c.velocities, 6).reshape(2, 3))


@dataclass(frozen=True)
class Observer:
    """The arguments of `Simulation.observe`, which are all that a pickle needs."""

    name: str
    on_sample: Callable[[Any], ArrayLike] | None
    on_collision: Callable[[Collision], ArrayLike] | None
    columns: int
    every: int

    def _terms(self, row: ArrayLike) -> list[float]:
        terms: list[float] = as_doubles(row).ravel().tolist()
        if len(terms) != self.columns:
            raise ValueError(
                f"the observer {self.name!r} gave {len(terms)} numbers, with columns={self.columns}"
            )
        return terms

    def attach(self, simulation: Any, fluid: Callable[[], Any], callbacks: Callbacks) -> Any:
        """`fluid()` is the Simulation that has this handle. Returns the library's observer."""

        def sample(_simulation: Any, row: Any, _context: Any) -> None:
            rates, row[0] = ffi.unpack(row, self.columns), math.nan  # which ends a run if it stays
            terms = self._terms(fluid()._during("sampling", self.on_sample, fluid()))
            for column, term in enumerate(terms):
                row[column] = rates[column] + term

        def tally(collision: Any, tallies: Any, _context: Any) -> None:
            assert self.on_collision
            for column, term in enumerate(self._terms(self.on_collision(_collision(collision)))):
                lib.shsd_tally(tallies, column, term)

        shape = encode(self.name), count("columns", self.columns), count("every", self.every)
        functions = (
            callbacks.wrap("shsd_collision_function", tally) if self.on_collision else ffi.NULL,
            callbacks.wrap("shsd_sample_function", sample) if self.on_sample else ffi.NULL,
        )
        return output(lib.shsd_observe, simulation, *shape, *functions, ffi.NULL)

    def means(self, handle: Any) -> Estimate | Curve:
        means = [lib.shsd_observer_mean(handle, column) for column in range(self.columns)]
        if self.columns == 1:
            return estimate_of(means[0])
        return curve_of(np.arange(self.columns, dtype=np.float64), means)
