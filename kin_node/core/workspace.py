"""Where a frame can go within the joint limits.

Random joint values rarely land near the edge of the workspace. So each region is grown: every
filled cell of a grid keeps the joint values that reached it, and those on the rim are nudged
again and again. The extremes of the reach are climbed to in the same way.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .chain import Chain
from .errors import LoopError, RobotError
from .robot import Robot
from .transforms import Array

Mask = NDArray[np.bool_]
ROUNDS = 30


@dataclass(frozen=True)
class Region:
    labels: tuple[str, str]
    corner: Array
    cell: float
    filled: Mask  # [across, up]


@dataclass(frozen=True)
class Workspace:
    title: str
    plan: Region
    elevation: Region
    reach: dict[str, tuple[float, float]]


def explore(robot: Robot, frame: str, progress: Callable[[float], object]) -> Workspace:
    chain = Chain.of(robot, tip=frame)
    sampler = _Sampler(chain)
    cells, batch = 400, max(500, min(30_000, 300_000 // (len(chain.axes) + 1)))
    if robot.loops:  # closing them costs a thousand times what a serial pose does
        cells, batch = 60, 260
    q, points = sampler.reached(chain.samples(6 * batch))
    if not len(q):
        raise RobotError(f"{robot.name}: the loops close nowhere within the joint limits")
    first = chain.axes[0] if chain.axes else None
    swings = bool(
        first and first.joint.turns and abs(first.direction[2]) > 0.999 and not robot.loops
    )
    center = first.point[:2] if first and swings else np.zeros(2)

    def measures(points: Array) -> Array:
        radius = np.linalg.norm(points[:, :2] - center, axis=1)
        return np.column_stack((points, radius, np.linalg.norm(points, axis=1)))

    least, most = _extremes(sampler, q, measures(points), measures)
    cell = max(float((most - least)[:3].max()), most[3] * swings, 1e-3 * robot.size) / cells
    # Seen from the side, an arm that swings about a vertical axis would hide its own hole.
    sideways = (3, "distance from the first axis [m]") if swings else (0, "x [m]")
    views = (([0, 1], ("x [m]", "y [m]")), ([sideways[0], 2], (sideways[1], "z [m]")))
    grids = [_Grid(least[columns], cell, cells, q.shape[1]) for columns, _ in views]
    for done in range(ROUNDS):
        progress(done / ROUNDS)
        values = measures(points)
        gains = [grid.mark(values[:, view[0]], q) for grid, view in zip(grids, views, strict=True)]
        if not any(gains):
            break
        seeds = np.vstack([sampler.pick(grid.rim(), batch) for grid in grids])
        q, points = sampler.reached(sampler.nudged(seeds, 0.5 / cells))
    progress(1)
    plan, elevation = (
        Region(labels, grid.corner, cell, _without_pinholes(grid.filled))
        for grid, (_, labels) in zip(grids, views, strict=True)
    )
    names = ("x", "y", "z", "from the first axis" if swings else "from the z axis", "from the base")
    reach = dict(zip(names, zip(least.tolist(), most.tolist(), strict=True), strict=True))
    return Workspace(f"{robot.name}: reach of {frame}", plan, elevation, reach)


class _Sampler:
    def __init__(self, chain: Chain) -> None:
        self._chain = chain
        self._random = np.random.default_rng(0)
        self._lower, self._upper = chain.robot.ranges_of(chain.drivers)
        self.is_slow = bool(chain.robot.loops)

    def reached(self, q: Array) -> tuple[Array, Array]:
        """The rows of q that the machine can take, and where they put the frame."""
        if not self.is_slow:
            return q, self._chain.poses(self._chain.drivers, q)[:, :3, 3]
        points = np.full((len(q), 3), np.nan)
        for point, row in zip(points, q, strict=True):
            with suppress(LoopError):
                point[:] = self._chain.poses(self._chain.drivers, row[None])[0, :3, 3]
        closed = ~np.isnan(points[:, 0])
        return q[closed], points[closed]

    def pick(self, rows: Array, count: int) -> Array:
        return rows[self._random.integers(len(rows), size=count)]

    def nudged(self, q: Array, finest: float) -> Array:
        """Steps of every size, from `finest` to a fifth of the range."""
        sizes = np.exp(self._random.uniform(np.log(finest), np.log(0.2), (len(q), 1)))
        steps = self._random.normal(size=q.shape) * sizes * (self._upper - self._lower)
        result: Array = np.clip(q + steps, self._lower, self._upper)
        return result


def _extremes(
    sampler: _Sampler, q: Array, values: Array, measures: Callable[[Array], Array]
) -> tuple[Array, Array]:
    rounds, tries = (8, 12) if sampler.is_slow else (40, 100)
    for _ in range(rounds):
        best = np.concatenate((values.argmin(axis=0), values.argmax(axis=0)))
        nudged, points = sampler.reached(sampler.nudged(q[best].repeat(tries, axis=0), 1e-4))
        q, values = np.vstack((q[best], nudged)), np.vstack((values[best], measures(points)))
    return values.min(axis=0), values.max(axis=0)


class _Grid:
    MARGIN = 6

    def __init__(self, least: Array, cell: float, cells: int, joints: int) -> None:
        side = cells + 2 * self.MARGIN
        self.corner, self._cell = least - (self.MARGIN + 0.5) * cell, cell
        self.filled: Mask = np.zeros((side, side), dtype=bool)
        self._q = np.zeros((side, side, joints), dtype=np.float32)

    def mark(self, points: Array, q: Array) -> bool:
        """Whether any cell is new."""
        places = ((points - self.corner) // self._cell).astype(int).clip(2, len(self.filled) - 3)
        known = self.filled[tuple(places.T)].all()
        self.filled[tuple(places.T)] = True
        self._q[tuple(places.T)] = q
        return not known

    def rim(self) -> Array:
        return self._q[self.filled & _grown(~self.filled)].astype(float)


def _grown(mask: Mask) -> Mask:
    for axis in (0, 1):
        mask = mask | np.roll(mask, 1, axis) | np.roll(mask, -1, axis)
    return mask


def _without_pinholes(mask: Mask) -> Mask:
    return ~_grown(~_grown(mask))
