"""Named results. They are plain Python values, which outlive what measured them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._library import Array, call, copy_of, encode, ffi, lib, listed, output, warn


class Estimate(float):
    """A number with its standard `error`. In arithmetic it is a plain float.

    (value - truth) / error follows Student's t with `dof` degrees of freedom, where 0 means many.
    If the run was too short, or drifted, `reliable` is false and the error is a lower bound.
    """

    value: float
    error: float
    dof: int
    reliable: bool

    def __new__(
        cls, value: float, error: float = 0.0, dof: int = 0, reliable: bool = True
    ) -> "Estimate":
        self = super().__new__(cls, value)
        self.value, self.error, self.dof, self.reliable = float(value), error, dof, reliable
        return self

    def __repr__(self) -> str:
        text = repr(self.value)
        if 0 < self.error < math.inf:
            places = max(0, 1 - math.floor(math.log10(self.error)))
            text = f"{self.value:.{places}f} +- {self.error:.{places}f}"
        return text if self.reliable else f"{text} (unreliable)"


def c_estimate(e: float) -> tuple[float, float, int, bool]:
    return (e, e.error, e.dof, e.reliable) if isinstance(e, Estimate) else (e, 0, 0, True)


def estimate_of(c: Any) -> Estimate:
    return Estimate(c.value, c.error, c.dof, c.reliable)


@dataclass(frozen=True, eq=False, repr=False)
class Curve:
    """Estimates at the points `x`, as arrays. `curve[k]` is one of them."""

    x: Array
    value: Array
    error: Array
    dof: NDArray[np.int_]
    reliable: NDArray[np.bool_]

    def __len__(self) -> int:
        return len(self.x)

    def __getitem__(self, k: int) -> Estimate:
        return Estimate(*(a[k].item() for a in (self.value, self.error, self.dof, self.reliable)))

    def __repr__(self) -> str:
        span = f", x from {self.x[0]:.4g} to {self.x[-1]:.4g}" if len(self) else ""
        doubt = "" if self.reliable.all() else f", {np.sum(~self.reliable)} unreliable"
        return f"<Curve of {len(self)} points{span}{doubt}>"


def curve_of(x: Array, points: Sequence[Any]) -> Curve:
    kinds = {"value": float, "error": float, "dof": int, "reliable": bool}
    return Curve(x, *(np.array([getattr(p, name) for p in points], kinds[name]) for name in kinds))


class Results(dict[str, Any]):
    """An `Estimate` or a `Curve` under each key of the program's JSON; and `notes` about them."""

    def __init__(self, named: Mapping[str, Estimate | Curve], notes: Sequence[str] = ()) -> None:
        super().__init__(named)
        self.notes = tuple(notes)

    def __missing__(self, name: str) -> Any:
        raise KeyError(f"no result is named {name!r}; there are {', '.join(self)}")

    def __repr__(self) -> str:
        width = max(map(len, self), default=0)
        return "\n".join(f"{name:{width}}  {result!r}" for name, result in self.items())


def _curve(handle: Any, name: str) -> Curve:
    points, x, y = ffi.new("size_t *"), ffi.new("double **"), ffi.new("shsd_estimate **")
    call(lib.shsd_curve, handle, encode(name), points, x, y)
    return curve_of(copy_of(x[0], points[0]), [y[0][k] for k in range(points[0])])


def results_of(function: Any, *arguments: Any, quiet: bool = False) -> Results:
    """Calls a function that makes a shsd_results, copies all of it, and warns of its notes."""
    handle = output(function, *arguments, free=lib.shsd_results_free)
    named: dict[str, Estimate | Curve] = {
        name: estimate_of(output(lib.shsd_number, handle, encode(name)))
        for name in listed(lib.shsd_number_name, handle)
    }
    named |= {name: _curve(handle, name) for name in listed(lib.shsd_curve_name, handle)}
    notes = listed(lib.shsd_results_note, handle)
    warn([] if quiet else notes)
    return Results(named, notes)
