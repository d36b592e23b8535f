"""Loading a robot again when one of its files is saved."""

import os
from collections.abc import Callable
from time import monotonic

from kin_node.core.errors import RobotError
from kin_node.core.model import Model

PERIOD = 0.1  # seconds between looks at the files
RETRY = 1.0  # seconds; a broken robot may be mended in a file that the last good one did not name


class Watch:
    def __init__(self, model: Model, load: Callable[[], Model]) -> None:
        self.model, self._load = model, load
        self._loaded = self._seen = self._state()
        self._next_look = self._next_try = 0.0
        self._error = ""

    def reloaded(self) -> bool:
        """Call this often. A broken save raises RobotError once, and `model` stays as it was."""
        now = monotonic()
        if now < self._next_look:
            return False
        before, self._seen, self._next_look = self._seen, self._state(), now + PERIOD
        is_saved = (
            self._seen != self._loaded and self._seen == before
        )  # and no longer being written
        if not (is_saved or (self._error and now > self._next_try)):
            return False
        self._loaded, files = self._seen, self.model.files
        try:
            self.model, self._error = self._load(), ""
        except RobotError as error:
            is_news, self._error = is_saved or str(error) != self._error, str(error)
            self._next_try = monotonic() + RETRY + 20 * (monotonic() - now)
            if is_news:
                raise
            return False
        if self.model.files != files:
            self._loaded = self._seen = self._state()
        return True

    def _state(self) -> list[tuple[int, int, int] | None]:
        """The inode shows a save that renames a new file into place."""
        states: list[tuple[int, int, int] | None] = []
        for path in self.model.files:
            try:
                status = os.stat(path)
                states.append((status.st_mtime_ns, status.st_size, status.st_ino))
            except OSError:
                states.append(None)
        return states
