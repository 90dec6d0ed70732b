"""The C libraries, declared by their own headers, and the conventions of their calls."""

import inspect
import itertools
import operator
import os
import re
import warnings
from collections.abc import Callable, Iterable
from pathlib import Path
from time import monotonic
from typing import Any

import cffi
import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
FilePath = str | os.PathLike[str]

_PACKAGE = Path(__file__).parent


def _declarations(header: str) -> str:
    """The text of a header, less what only a C compiler understands."""
    text = (_PACKAGE / "lib" / header).read_text(encoding="utf-8")
    return re.sub(r"(?ms)^#ifdef.*?^#endif|^#.*?$|\bSHSD_API\b", "", text)


ffi: Any = cffi.FFI()
ffi.cdef("".join(map(_declarations, ["shsd_base.h", "shsd.h", "shsd_verify.h"])))
lib = ffi.dlopen(str(_PACKAGE / "lib" / "libshsd.so"))
verify_lib = ffi.dlopen(str(_PACKAGE / "lib" / "libshsd-verify.so"))


class Note(UserWarning):
    """Something that the user should know about a set-up or its results."""


class ConvergenceError(RuntimeError):
    """A sound request that has no answer, or none that was found."""


_EXCEPTIONS = {
    lib.SHSD_BAD_INPUT: ValueError,
    lib.SHSD_NO_MEMORY: MemoryError,
    lib.SHSD_NO_CONVERGENCE: ConvergenceError,
    lib.SHSD_IO_ERROR: OSError,
}


def decode(text: Any) -> str:
    return str(ffi.string(text).decode(errors="replace"))


def encode(text: FilePath | None) -> Any:
    if text is None:
        return ffi.NULL
    if b"\0" in os.fsencode(text):
        raise ValueError(f"{text!r} has a null character")
    return os.fsencode(text)


def count(name: str, value: int) -> int:
    """A whole number that C takes as unsigned."""
    if not 0 <= operator.index(value) < 2**64:
        raise ValueError(f"{name} must be from 0 to 2**64 - 1, not {value}")
    return operator.index(value)


def as_doubles(values: ArrayLike) -> Array:
    return np.asarray(values).astype(np.float64, order="C", casting="same_kind", copy=False)


def pointer(array: Array | None) -> Any:
    return ffi.NULL if array is None else ffi.from_buffer("double[]", array)


def copy_of(doubles: Any, length: int) -> Array:
    return np.frombuffer(ffi.buffer(doubles, 8 * length), dtype=np.float64).copy()


def call(function: Any, *arguments: Any) -> None:
    """Calls a function whose last argument is the error, and raises any failure."""
    error = ffi.new("shsd_error *")
    if status := function(*arguments, error):
        raise _EXCEPTIONS.get(status, RuntimeError)(decode(error.message))


def output(function: Any, *arguments: Any, free: Any = None) -> Any:
    """Calls a function that has one output before the error. `free` is called when that is gone."""
    result = ffi.new(ffi.typeof(function).args[-2])
    call(function, *arguments, result)
    value = result if ffi.typeof(result).item.kind == "struct" else result[0]
    return ffi.gc(value, free) if free else value


def listed(function: Any, *arguments: Any) -> list[str]:
    """The texts that a function gives by index, up to its NULL."""
    texts = (function(*arguments, index) for index in itertools.count())
    return [decode(text) for text in itertools.takewhile(bool, texts)]


def warn(notes: Iterable[str]) -> None:
    """Issues notes from the line of the caller's own code."""
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    for note in notes:
        warnings.warn(note, Note, stacklevel=level)


def in_pieces(take: Callable[[int], object], steps: int) -> None:
    """Takes the steps in calls of under 0.1 s or so, between which Python handles signals."""
    piece = 1
    while steps > 0:
        piece, began = min(piece, steps), monotonic()
        take(piece)
        steps -= piece
        piece = piece * 2 if monotonic() - began < 0.05 else max(1, piece // 2)
