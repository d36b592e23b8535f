"""What is wrong right now: logged with a rate limit, and listed for /diagnostics."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

FIRST_PAUSE, LONGEST_PAUSE = 10.0, 600.0  # seconds between warnings of one kind; it doubles
LINGER = 3.0  # seconds for which a problem stays listed after it was last seen


@dataclass
class _Problem:
    describe: Callable[[], str]
    seen: float = 0.0
    count: int = 0
    quiet_until: float = 0.0
    pause: float = FIRST_PAUSE


class Problems:
    def __init__(self, log: Callable[[str], object], clock: Callable[[], float] = time.monotonic):
        self._log, self.clock = log, clock
        self._kinds: dict[str, _Problem] = {}

    def report(self, kind: str, text: str | Callable[[], str]) -> None:
        """Give a costly text as a function: it is called only when needed, not at 1 kHz."""
        describe = partial(str, text) if isinstance(text, str) else text
        problem = self._kinds.get(kind) or self._kinds.setdefault(kind, _Problem(describe))
        now = self.clock()
        if now - problem.seen > FIRST_PAUSE:  # it had gone away, so this is news
            problem.quiet_until, problem.pause = now, FIRST_PAUSE
        problem.describe, problem.seen = describe, now
        problem.count += 1
        if now >= problem.quiet_until:
            problem.quiet_until = now + problem.pause
            problem.pause = min(2 * problem.pause, LONGEST_PAUSE)
            self._log(describe())

    def past(self) -> list[str]:
        """The kinds that were seen once, and are gone."""
        now = self.clock()
        return [kind for kind, problem in self._kinds.items() if now - problem.seen >= LINGER]

    def current(self) -> dict[str, tuple[str, int]]:
        """The text and the count of each kind that was seen lately."""
        now = self.clock()
        return {
            kind: (problem.describe(), problem.count)
            for kind, problem in self._kinds.items()
            if now - problem.seen < LINGER
        }
