"""Noticing two publishers that both send one joint.

rclpy does not say who sent a message, but one sender's sequence numbers only ever rise. Where the
middleware has none, the sign is a value that keeps jumping away and straight back.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from .tf_bytes import Values

Sample = tuple[tuple[str, ...], int | None, Values]  # joint names, sequence number, values
LEAST_EVIDENCE = 2  # a publisher that restarts falls back once
LEAST_JUMP = 0.01


def contested_joints(samples: Iterable[Sample]) -> list[str]:
    samples = list(samples)
    by_names: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for index, (names, _, _) in enumerate(samples):
        by_names[names].append(index)
    # Joints that always travel together share one verdict.
    companies: dict[str, list[tuple[str, ...]]] = defaultdict(list)
    for names in by_names:
        for name in names:
            companies[name].append(names)
    verdicts: dict[tuple[int, ...], bool] = {}
    contested = []
    for name, company in companies.items():
        key = tuple(map(id, company))
        if key not in verdicts:
            own = [samples[i] for i in sorted(i for names in company for i in by_names[names])]
            numbers = [number for _, number, _ in own if number is not None]
            if len(numbers) < len(own):
                if _zigzags([values[names.index(name)] for names, _, values in own[-200:]]):
                    contested.append(name)
                continue
            verdicts[key] = int((np.diff(numbers) <= 0).sum()) >= LEAST_EVIDENCE
        if verdicts[key]:
            contested.append(name)
    return contested


def _zigzags(values: Sequence[float]) -> bool:
    steps = np.diff(values)
    away, back = steps[:-1], steps[1:]
    spikes = (np.abs(away) > LEAST_JUMP) & (np.abs(away + back) < 0.1 * np.abs(away))
    return int(spikes.sum()) > LEAST_EVIDENCE
