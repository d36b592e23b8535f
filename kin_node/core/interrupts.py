"""Ctrl-C: while libraries load, and in a program that runs until it is stopped."""

from __future__ import annotations

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager


class Stop:
    """Ctrl-C as a flag. A KeyboardInterrupt could cut a callback short, or be swallowed by one.

    It also works in a shell's background job, which starts with SIGINT ignored.
    """

    def __init__(self) -> None:
        self.requested = False
        self._before = {n: signal.signal(n, self._request) for n in (signal.SIGINT, signal.SIGTERM)}

    def __enter__(self) -> Stop:
        return self

    def __exit__(self, *_: object) -> None:
        if not self.requested:  # else the program is ending, and a second Ctrl-C must do no harm
            for number, handler in self._before.items():
                signal.signal(number, handler)

    def _request(self, *_: object) -> None:
        self.requested = True


@contextmanager
def quiet_on_interrupt() -> Iterator[None]:
    """End at once. An import that is cut short would turn KeyboardInterrupt into other errors."""
    handler = signal.getsignal(signal.SIGINT)
    is_ours = (
        threading.current_thread() is threading.main_thread()
        and handler is signal.default_int_handler
    )
    if is_ours:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        yield
    finally:
        if is_ours:
            signal.signal(signal.SIGINT, handler)
