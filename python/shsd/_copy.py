"""Arrays that are copies of a simulation's, and say so when a change to one is lost."""

import sys
from typing import Any

import numpy as np

from ._library import warn


def _callers_instruction() -> tuple[object, int] | None:
    frame = sys._getframe(1).f_back
    return (frame.f_code, frame.f_lasti) if frame else None


class Copy(np.ndarray[Any, np.dtype[np.float64]]):
    """One that is freed by the very instruction that wrote to it had no name, so nothing could
    read the change. What is computed from it, or unpickled, is a plain array."""

    _written_by: object = None

    def __setitem__(self, key: Any, value: Any) -> None:
        np.asarray(self)[key] = value
        if isinstance(owner := self if self.base is None else self.base, Copy):
            owner._written_by = _callers_instruction()

    def __del__(self) -> None:
        if self._written_by and self._written_by == _callers_instruction():
            warn(["this changed only a copy: v = fluid.velocities; v[k] = x; fluid.velocities = v"])

    def __array_wrap__(self, array: Any, *_: Any) -> Any:
        return np.asarray(array)[()]

    def __reduce_ex__(self, protocol: Any) -> Any:
        return np.asarray(self).__reduce_ex__(protocol)

    def __repr__(self) -> str:
        return repr(np.asarray(self))
