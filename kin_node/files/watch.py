"""Reloading a robot when one of its files is saved."""

import os
from collections.abc import Callable

from kin_node.core.model import Model


class Watch:
    def __init__(self, model: Model, load: Callable[[], Model]) -> None:
        self.robot, self._load = model, load
        self._loaded = self._seen = self._state()

    def reloaded(self) -> bool:
        """Call this often. A broken save raises RobotError once, and `robot` stays as it was."""
        before, self._seen = self._seen, self._state()
        if self._seen == self._loaded or self._seen != before:  # unchanged, or still being written
            return False
        self._loaded = self._seen
        files = self.robot.files
        self.robot = self._load()
        if self.robot.files != files:
            self._loaded = self._seen = self._state()
        return True

    def _state(self) -> list[tuple[int, int, int] | None]:
        states: list[tuple[int, int, int] | None] = []
        for path in self.robot.files:
            try:
                status = os.stat(path)
                states.append((status.st_mtime_ns, status.st_size, status.st_ino))
            except OSError:
                states.append(None)
        return states
