"""The checks, verdicts, figures and report of `shsd validate`, for results of your own.

Wherever data are wanted, a number, an array, an `Estimate` or a `Curve` will do.
"""

import json
import threading
from collections.abc import Callable
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike

from . import _library as c
from ._callbacks import derive
from ._library import Array, FilePath, encode, ffi
from ._library import verify_lib as lib
from ._results import Curve, Estimate, c_estimate, estimate_of

__all__ = ["Case", "Data", "Figure", "Report"]

Values = Union["Data", Curve, Estimate, ArrayLike]


class _Part:
    """Something that a report owns. It keeps the report alive, which takes one call at a time."""

    def __init__(self, owner: "_Part | None", handle: Any) -> None:
        self._handle = handle
        self._report: Any = owner._report if owner else handle
        self._lock: Any = owner._lock if owner else threading.RLock()

    def _call(self, function: Any, *arguments: Any) -> None:
        with self._lock:
            c.call(function, self._handle, *arguments)

    def _output(self, function: Any, *arguments: Any) -> Any:
        with self._lock:
            return c.output(function, self._handle, *arguments)

    def _new_data(self, function: Any, *arguments: Any) -> "Data":
        with self._lock:
            return Data(self, c.output(function, self._report, *arguments), points=arguments[-1])

    def _data(self, values: Values) -> "Data":
        if isinstance(values, Data):
            return values
        each = np.array(values, dtype=object).ravel().tolist()
        if any(isinstance(e, Estimate) and (e.error != 0 or not e.reliable) for e in each):
            return self._new_data(lib.shsd_data_estimates, list(map(c_estimate, each)), len(each))
        return self._new_data(lib.shsd_data_exact, c.pointer(c.as_doubles(each)), len(each))


def _abscissae(x: ArrayLike, data: "Data") -> Any:
    array = c.as_doubles(x)
    if array.shape != (len(data),):
        raise ValueError(f"x must have the shape ({len(data)},) of the data, not {array.shape}")
    return c.pointer(array)


def _verdict(number: int) -> str:
    return str(ffi.typeof("shsd_verdict").elements[number].removeprefix("SHSD_").lower())


class Data(_Part):
    """Means with errors, from `Report.series` or `Report.replicas`. `data[k]` is one of them."""

    def __init__(self, owner: _Part, handle: Any, points: int) -> None:
        super().__init__(owner, handle)
        self._points = points

    def __len__(self) -> int:
        return self._points

    def __getitem__(self, k: int) -> Estimate:
        return estimate_of(self._output(lib.shsd_data_point, range(len(self))[k]))

    def __repr__(self) -> str:
        return f"<Data {self[0]}>" if len(self) == 1 else f"<Data of {len(self)} points>"

    def derive(self, function: Callable[[Array], float]) -> "Data":
        """A smooth function of the means of a series, such as a fit, with the jackknife's error."""
        with self._lock:
            return Data(self, derive(lib.shsd_data_derive, self._handle, len(self), function), 1)


class Figure(_Part):
    """A plot in a case's section of the report."""

    def draw(self, x: ArrayLike, y: Values, label: str | None = None) -> None:
        """Exact data become a line, and others points with error bars."""
        data = self._data(y)
        self._call(lib.shsd_figure_draw, encode(label), _abscissae(x, data), data._handle)


class Case(_Part):
    """One claim, and the checks that bear on it."""

    def expect_equal(
        self,
        name: str,
        measured: Values,
        expected: Values,
        *,
        resolution: float,
        model_tolerance: float = 0,
        reason: str | None = None,
        floor: float = 0,
        x: ArrayLike | None = None,
        variable: str = "x",
    ) -> None:
        """Checks a number; or with `x`, the values of `variable`, a whole curve, which is plotted.

        `resolution` is the most that chance may excuse in a check that passes. `model_tolerance`
        is what an approximation may be off by, for the `reason` given. Both are fractions of the
        expected value, or of `floor` if that is larger. A `Curve` brings its own `x`.
        """
        why = ffi.NULL if reason is None else ffi.new("char[]", encode(reason))
        criterion = ffi.new("shsd_criterion *", (resolution, model_tolerance, floor, why))
        x = measured.x if x is None and isinstance(measured, Curve) else x
        data = self._data(measured)
        judged = data._handle, self._data(expected)._handle, criterion
        if isinstance(expected, Curve) and x is not None and not np.allclose(x, expected.x, atol=0):
            raise ValueError("the expected curve has other x; list(curve) leaves them out")
        if x is None:
            self._call(lib.shsd_expect_equal, encode(name), *judged)
        else:
            axis = encode(variable), _abscissae(x, data)
            self._call(lib.shsd_expect_curve, encode(name), *axis, *judged)

    def expect_above(self, name: str, measured: Values, bound: Values) -> None:
        """Passes if the bound is cleared by more than chance."""
        sides = self._data(measured)._handle, self._data(bound)._handle
        self._call(lib.shsd_expect_above, encode(name), *sides)

    def expect_below(self, name: str, measured: Values, bound: Values) -> None:
        """Passes if the bound is cleared by more than chance."""
        sides = self._data(measured)._handle, self._data(bound)._handle
        self._call(lib.shsd_expect_below, encode(name), *sides)

    def note(self, paragraph: str) -> None:
        """Adds text to the case's section."""
        self._call(lib.shsd_case_note, encode(paragraph))

    def figure(self, name: str, caption: str, x_label: str, y_label: str, log: str = "") -> Figure:
        """Adds a plot to draw on. `log` names its logarithmic axes: "x", "y" or "xy"."""
        if not set(log) <= {"x", "y"}:
            raise ValueError(f'log must be "x", "y" or "xy", not {log!r}')
        texts = map(encode, (name, caption, x_label, y_label))
        axes = sum({"x": lib.SHSD_LOG_X, "y": lib.SHSD_LOG_Y}[axis] for axis in set(log))
        return Figure(self, self._output(lib.shsd_case_figure, *texts, axes))

    def verdict(self, check: str | None = None) -> str:
        """That of one check, or the worst: "pass", "inconclusive" or "fail"."""
        return _verdict(self._output(lib.shsd_case_verdict, encode(check)))


class Report(_Part):
    """Cases whose checks share a 1% chance of a false alarm. `command` repeats your run."""

    def __init__(self, title: str, command: str | None = None, commit: str | None = None) -> None:
        handle = c.output(lib.shsd_report_create, encode(title), free=lib.shsd_report_free)
        super().__init__(None, handle)
        self._call(lib.shsd_report_origin, encode(command), encode(commit))

    def case(self, name: str, claim: str) -> Case:
        """Adds a claim, in a sentence."""
        return Case(self, self._output(lib.shsd_report_case, encode(name), encode(claim)))

    def series(self, samples: ArrayLike) -> Data:
        """The means of numbers or rows that are evenly spaced in time and may be correlated."""
        return self._means(lib.shsd_data_series, c.as_doubles(samples))

    def replicas(self, samples: ArrayLike) -> Data:
        """The means of numbers or rows that are independent."""
        return self._means(lib.shsd_data_replicas, c.as_doubles(samples))

    def _means(self, function: Any, rows: Array) -> Data:
        if rows.ndim not in {1, 2}:
            raise ValueError(f"samples are numbers or rows, not an array of the shape {rows.shape}")
        return self._new_data(function, c.pointer(rows), len(rows), int(np.prod(rows.shape[1:])))

    def verdict(self) -> str:
        """The worst of all: "pass", "inconclusive" or "fail"."""
        return _verdict(self._output(lib.shsd_report_verdict))

    def results(self) -> Any:
        """Every number of the report, as `results.json` has them."""
        with self._lock:
            return json.loads(c.decode(self._output(lib.shsd_report_json)))

    def write(self, folder: FilePath) -> None:
        """Writes index.html, README.md, results.json, junit.xml and, by gnuplot, the figures."""
        self._call(lib.shsd_report_write, encode(folder))

    def __repr__(self) -> str:
        with self._lock:
            return c.decode(self._output(lib.shsd_report_table)).rstrip()
