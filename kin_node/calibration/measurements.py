"""What was measured, row by row."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from kin_node.core.transforms import Array, Indices

Kind = Literal["position", "pose", "distance", "touch"]


@dataclass(frozen=True)
class Measurements:
    """`values` are positions (rows, 3), poses (rows, 4, 4), distances, or indices of `labels`."""

    kind: Kind
    q: Array
    values: NDArray[Any]
    places: Sequence[str]  # each row's file and line
    labels: tuple[str, ...] = ()
    source: str = "the measurements"

    def __len__(self) -> int:
        return len(self.q)

    @classmethod
    def of_touches(
        cls, q: Array, labels: Sequence[str], places: Sequence[str], source: str
    ) -> Measurements:
        numbers = {label: number for number, label in enumerate(dict.fromkeys(labels))}
        values = np.array([numbers[label] for label in labels])
        return cls("touch", q, values, places, tuple(numbers), source)

    def rows(self, which: slice | Indices) -> Measurements:
        """Only these, without their places."""
        return replace(self, q=self.q[which], values=self.values[which], places=())

    def sample(self, count: int) -> Measurements:
        """At most that many rows, the same ones every time."""
        if len(self) <= count:
            return self
        return self.rows(np.random.default_rng(0).choice(len(self), count, replace=False))
