"""Timing several calls against each other."""

import statistics
import time
from collections.abc import Callable


def race(*runners: Callable[[], object], rounds: int = 9, calls: int = 1) -> list[float]:
    """The median seconds a call of each, taken in turns."""
    times: list[list[float]] = [[] for _ in runners]
    for _ in range(rounds):
        for runner, taken in zip(runners, times, strict=True):
            start = time.perf_counter()
            for _ in range(calls):
                runner()
            taken.append((time.perf_counter() - start) / calls)
    return [statistics.median(taken) for taken in times]
