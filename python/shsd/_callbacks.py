"""Python functions that C calls. An exception cannot pass through C, and is raised later."""

import math
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from ._library import Array, copy_of, ffi, output


class Callbacks:
    """Keeps C functions alive. Make the calls that lead to them within `raising()`."""

    def __init__(self) -> None:
        self.raised: list[BaseException] = []
        self._functions: list[Any] = []

    def wrap(self, c_type: str, function: Callable[..., Any]) -> Any:
        """After an exception no function is called again, and those with a result give NaN."""
        raised = self.raised
        failure = None if ffi.typeof(c_type + "*").result.kind == "void" else math.nan

        def unless_failed(*arguments: Any) -> Any:
            return failure if raised else function(*arguments)

        def keep(_type: object, exception: BaseException, traceback: Any) -> None:
            raised.append(exception.with_traceback(traceback))

        self._functions.append(ffi.callback(c_type + "*", unless_failed, failure, keep))
        return self._functions[-1]

    @contextmanager
    def raising(self) -> Iterator[None]:
        """Raises a function's exception, in place of the library's complaint at its result."""
        try:
            yield
        finally:
            if self.raised:
                raise self.raised[0] from self.raised[0].__cause__


def derive(jackknife: Any, series: Any, columns: int, function: Callable[[Array], float]) -> Any:
    """Calls a function of the library that takes a function of a series' means."""
    callbacks = Callbacks()
    f = callbacks.wrap("shsd_means_function", lambda x, _: float(function(copy_of(x, columns))))
    with callbacks.raising():
        return output(jackknife, series, f, ffi.NULL)


@contextmanager
def interrupt_deferred(needed: bool) -> Iterator[None]:
    """Holds back one Ctrl-C until the end, so that it cannot strike in a callback."""
    usual = signal.getsignal(signal.SIGINT) if needed else None
    if not callable(usual) or threading.current_thread() is not threading.main_thread():
        yield
        return

    def hold(*_: object) -> None:
        signal.signal(signal.SIGINT, usual)

    signal.signal(signal.SIGINT, hold)
    try:
        yield
    finally:
        was_held = signal.signal(signal.SIGINT, usual) is not hold
    if was_held:
        signal.raise_signal(signal.SIGINT)
