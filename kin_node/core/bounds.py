"""Where the independent joints may go, once the limits of their followers are counted.

A follower's value is linear in its leaders', so its limits are a slab in joint space. Each slab
narrows its leaders' own ranges as far as it can. The slab of a single leader is then used up; that
of several leaders cuts across the box of ranges, and is kept beside it.
"""

import math
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from .errors import shown
from .joints import DEFAULT_RAMP, DEFAULT_VELOCITY, Joint
from .transforms import Array
from .tree import Tree

SIDES = ("lower", "upper")
SLACK = 1e-9  # in radians or metres; closer than this is equal


class Bounds:
    """Arrays have a column for each of the `driven` joints."""

    def __init__(self, tree: Tree, driven: Sequence[Joint]) -> None:
        self._driven = driven
        self._column = {joint.name: index for index, joint in enumerate(driven)}
        spans = [joint.limits.span or (-math.inf, math.inf) for joint in driven]
        self.box: Array = np.array(spans, dtype=float).reshape(-1, 2)
        self.speeds: Array = np.array([j.limits.velocity or DEFAULT_VELOCITY for j in driven])
        accelerations = np.array([joint.limits.acceleration or math.inf for joint in driven])
        self._causes = [[(joint.name, side) for side in SIDES] for joint in driven]
        self.contradicting: list[Joint] = []  # followers whose limits leave their leaders no room
        self.sums: list[Joint] = []  # limited followers of several leaders
        rows, slabs = [], []
        for follower in tree.followers:
            coupling = tree.free_couplings[follower.name]
            ratios = {self._column.get(name, -1): r for name, r in coupling.ratios if r}
            if -1 in ratios or not ratios:  # a passive joint's limits are not enforced
                continue
            for rates, own in (
                (self.speeds, follower.limits.velocity),
                (accelerations, follower.limits.acceleration),
            ):
                rates[list(ratios)] = rates[list(ratios)].clip(
                    None, (own or math.inf) / sum(map(abs, ratios.values()))
                )
            if not follower.limits.span:
                continue
            slab = np.subtract(follower.limits.span, coupling.offset)
            if not self._narrow(follower, ratios, slab):
                self.contradicting.append(follower)
            elif len(ratios) > 1:
                self.sums.append(follower)
                rows.append([ratios.get(column, 0.0) for column in range(len(driven))])
                slabs.append(slab)
        given = np.array([bool(joint.limits.acceleration) for joint in driven], dtype=bool)
        self.accelerations: Array = np.where(
            given, accelerations, np.minimum(accelerations, self.speeds / DEFAULT_RAMP)
        )
        # slabs[i, 0] <= ratios[i] @ q <= slabs[i, 1], for each of `sums`
        self.ratios: Array = np.reshape(rows, (len(rows), len(driven)))
        self.slabs: Array = np.reshape(slabs, (len(slabs), 2))

    def span(self, joint: Joint) -> tuple[float, float] | None:
        """The range of any joint; None if it has no limits."""
        if joint.name not in self._column:
            return joint.limits.span
        lower, upper = self.box[self._column[joint.name]].tolist()
        return (lower, upper) if math.isfinite(lower) else None

    def speed(self, joint: Joint) -> float:
        """The velocity limit of any joint, or its stand-in."""
        if joint.name in self._column:
            return float(self.speeds[self._column[joint.name]])
        return joint.limits.velocity or DEFAULT_VELOCITY

    def is_locked(self, joint: Joint) -> bool:
        span = self.span(joint)
        return span is not None and span[1] - span[0] <= 2 * SLACK

    def nearest(self, q: Array) -> Array:
        """Joint values (..., n) brought within all limits, by alternating projections."""
        q = q.clip(*self.box.T)
        for _ in range(200 if self.sums else 0):
            before = q
            for ratios, slab in zip(self.ratios, self.slabs, strict=True):
                value = q @ ratios
                change = np.multiply.outer(value.clip(*slab) - value, ratios / (ratios @ ratios))
                q = (q + change).clip(*self.box.T)
            if np.abs(q - before).max(initial=0) < 1e-14:
                break
        return q

    def binding(self, q: Array, among: Collection[str]) -> list[str]:
        """A sentence for each limit that `q` has reached or passed, if it holds one of `among`."""
        return list(dict.fromkeys(self._binding(q, among)))

    def _binding(self, q: Array, among: Collection[str]) -> Iterator[str]:
        for joint, value, ends, causes in zip(self._driven, q, self.box, self._causes, strict=True):
            if joint.name in among and (side := _side_reached(value, ends)) is not None:
                name, end = causes[side]
                who = shown(name) + f", which follows {shown(joint.name)}," * (name != joint.name)
                yield f"{who} is {'locked' if self.is_locked(joint) else f'at its {end} limit'}"
        columns = [self._column[name] for name in among]
        for joint, ratios, slab in zip(self.sums, self.ratios, self.slabs, strict=True):
            if ratios[columns].any() and (side := _side_reached(q @ ratios, slab)) is not None:
                yield f"{shown(joint.name)} is at its {SIDES[side]} limit"

    def _narrow(self, follower: Joint, ratios: dict[int, float], slab: Array) -> bool:
        """False, and nothing changes, if the slab misses the box: URDFs often have a sign wrong."""
        shares = {column: np.sort(ratio * self.box[column]) for column, ratio in ratios.items()}
        least, most = np.sum(list(shares.values()), axis=0)
        overlap = min(most, slab[1]) - max(least, slab[0])
        is_meant_locked = min(most - least, slab[1] - slab[0]) <= 2 * SLACK
        if overlap < (-SLACK if is_meant_locked else SLACK):
            return False
        for column, ratio in ratios.items():
            others = sum((s for c, s in shares.items() if c != column), np.zeros(2))
            for end, value in zip(SIDES, (slab - others[::-1]) / ratio, strict=True):
                side = int((end == "upper") == (ratio > 0))
                if (value - self.box[column, side]) * (-1 if side else 1) > SLACK:
                    self.box[column, side] = np.clip(value, *self.box[column])
                    self._causes[column][side] = follower.name, end
        return True


def _side_reached(value: float, ends: Array) -> int | None:
    return 0 if value < ends[0] + 1e-7 else 1 if value > ends[1] - 1e-7 else None
