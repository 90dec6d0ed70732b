"""Keywords become the library's options, as text. None of their names or meanings is known here."""

import numbers
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import numpy as np

from ._callbacks import Callbacks
from ._library import call, decode, encode, ffi, lib, listed, output


def options() -> dict[str, str]:
    """Every keyword that describes a fluid or what is measured, with a line of help."""
    lines = {}
    for name in listed(lib.shsd_option_name):
        choices = ", ".join(listed(lib.shsd_option_choice, encode(name)))
        line = decode(lib.shsd_option_help(encode(name)))
        lines[name.replace("-", "_")] = f"{line} [{choices}]" if choices else line
    return lines


def _text(value: object, separator: str = ",") -> str:
    """As on a command line: [(1, 0, 0), (0, 1, 1)] is 1:0:0,0:1:1, and {("A", "B"): 2} A-B:2."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, str | bytes | os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Real):
        return repr(float(value))
    if isinstance(value, Mapping):
        return separator.join(f"{_text(key, '-')}:{_text(x)}" for key, x in value.items())
    if isinstance(value, Iterable):
        return separator.join(_text(item, ":") for item in value)
    raise TypeError(f"an option takes text, numbers or a list of them, not {value!r}")


def _add_obstacles(handle: Any, callbacks: Callbacks, shapes: Any, spacing: float | None) -> None:
    """Each is a text such as "sphere:4,4,4,2", or a signed distance d(x, y, z)."""
    shapes = [shapes] if isinstance(shapes, str) or callable(shapes) else list(shapes)
    if spacing is not None and not any(map(callable, shapes)):
        raise ValueError("obstacle_spacing goes only with an obstacle that is a function")
    for shape in shapes:
        if callable(shape):
            function = callbacks.wrap(
                "shsd_distance_function", lambda x, y, z, _, d=shape: float(d(x, y, z))
            )
            call(lib.shsd_options_add_obstacle, handle, function, ffi.NULL, spacing or 0)
        elif isinstance(shape, str):
            call(lib.shsd_options_set, handle, b"obstacle", encode(shape))
        else:
            raise TypeError(f'an obstacle is a function, or text like "pipe:4,4,3", not {shape!r}')


@contextmanager
def c_options(keywords: Mapping[str, Any]) -> Iterator[Any]:
    """The options, for as long as the library may call those that are Python functions."""
    given = {name: value for name, value in keywords.items() if value is not None}
    handle = output(lib.shsd_options_create, free=lib.shsd_options_free)
    callbacks = Callbacks()
    if callable(given.get("potential")):
        u, reach = given.pop("potential"), given.pop("potential_range", 1)
        function = callbacks.wrap("shsd_potential_function", lambda r, _: float(u(r)))
        call(lib.shsd_options_set_potential, handle, function, ffi.NULL, reach)
    if "potential_range" in given:
        raise ValueError("potential_range goes only with a potential that is a function")
    _add_obstacles(
        handle, callbacks, given.pop("obstacle", []), given.pop("obstacle_spacing", None)
    )
    for name, value in given.items():
        if (text := _text(value)) or isinstance(value, str):  # an empty list asks for nothing
            call(lib.shsd_options_set, handle, encode(name.replace("_", "-")), encode(text))
    with callbacks.raising():
        yield handle
