"""Where a frame can go within the joint limits.

Random joint values rarely land near the edge of the workspace. So each region is grown: every
cell on the rim of a grid keeps the joint values that reached it, and those are nudged again and
again. The extremes of the reach are climbed to in the same way.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from kin_node.core.errors import RobotError
from kin_node.core.model import Model
from kin_node.core.transforms import Array, Indices, Mask
from kin_node.kinematics.chain import Chain
from kin_node.kinematics.forward import kinematics_of
from kin_node.kinematics.loops import solver_of

MOST_KEPT_VALUES = 8_000_000  # joint values on the rim of one view
MOST_EDGED_JOINTS, EDGE_STOPS = 6, 7


class _Effort(NamedTuple):
    cells: int
    batch: int
    rounds: int
    climbs: int
    tries: int
    finest: float  # step of a climb, as a share of the range


@dataclass(frozen=True)
class Region:
    labels: tuple[str, str]
    corner: Array
    cell: float
    filled: Mask  # [across, up]
    arm: Array  # the links at home, as (count, 2 ends, 2)


@dataclass(frozen=True)
class Workspace:
    title: str
    plan: Region
    elevation: Region
    reach: dict[str, tuple[float, float]]


def explore(model: Model, frame: str, progress: Callable[[float], object]) -> Workspace:
    chain = Chain.of(model, tip=frame)
    sampler = _Sampler(chain)
    effort = _Effort(
        400, max(200, min(30_000, 300_000 // (len(model.driven) + 1))), 30, 40, 100, 1e-4
    )
    if model.loops:  # closing them costs a hundred times what a serial pose does
        effort = _Effort(140, 400, 8, 5, 16, 0.01)
    elif len(chain.axes) > 200:
        effort = effort._replace(rounds=10, climbs=10, tries=20)
    states, points, _ = sampler.reached(sampler.spread((3 if model.loops else 6) * effort.batch))
    on_edges, edge_points, steps = sampler.along_edges()
    states, points = np.vstack((states, on_edges)), np.vstack((points, edge_points))
    if not len(states):
        raise RobotError(f"{model.name}: the loops close nowhere within the joint limits")
    first = chain.axes[0] if chain.axes else None
    swings = bool(
        first and first.joint.turns and abs(first.direction[2]) > 0.999 and not model.loops
    )
    center = first.point[:2] if first and swings else np.zeros(2)

    def measures(points: Array) -> Array:
        radius = np.linalg.norm(points[:, :2] - center, axis=1)
        return np.column_stack((points, radius, np.linalg.norm(points, axis=1)))

    least, most = _extremes(sampler, states, points, measures, effort)
    cell = max(float((most - least)[:3].max()), most[3] * swings, 1e-3 * model.size) / effort.cells
    # Seen from the side, an arm that swings about a vertical axis would hide its own hole.
    sideways = (3, "distance from the first axis [m]") if swings else (0, "x [m]")
    views = (([0, 1], ("x [m]", "y [m]")), ([sideways[0], 2], (sideways[1], "z [m]")))
    grids = [_Grid(least[columns], cell, effort.cells) for columns, _ in views]
    for done in range(effort.rounds):
        progress(done / effort.rounds)
        values = measures(points)
        gains = [
            grid.mark(values[:, view[0]], states) for grid, view in zip(grids, views, strict=True)
        ]
        if not any(gains):
            break
        if model.loops:
            for grid, (columns, _) in zip(grids, views, strict=True):
                grid.join(*(measures(ends)[:, columns] for ends in steps))
        if done == effort.rounds - 1:  # no round is left to mark more samples
            break
        seeds = np.vstack([sampler.pick(grid.rim, effort.batch) for grid in grids])
        states, points, origins = sampler.near(seeds, (8 if model.loops else 0.5) / effort.cells)
        steps = origins, points
    progress(1)
    links = measures(_links_at_home(model).reshape(-1, 3))
    plan, elevation = (
        Region(
            labels,
            grid.corner,
            cell,
            _closed(grid.filled, 4 if model.loops else 1),
            links[:, columns].reshape(-1, 2, 2),
        )
        for grid, (columns, labels) in zip(grids, views, strict=True)
    )
    names = ("x", "y", "z", "from the first axis" if swings else "from the z axis", "from the base")
    reach = dict(zip(names, zip(least.tolist(), most.tolist(), strict=True), strict=True))
    return Workspace(f"{model.name}: reach of {frame}", plan, elevation, reach)


def _links_at_home(model: Model) -> Array:
    poses = kinematics_of(model).frames(model.home)
    points = {name: pose[:3, 3] for name, pose in poses.items()}
    for joint in model.tree.downward:  # a calibrated table's frames may lie far off the arm
        if np.linalg.norm(points[joint.child] - points[joint.parent]) > 2 * model.size:
            points[joint.child] = points[joint.parent]
    return np.array([(points[joint.parent], points[joint.child]) for joint in model.joints])


class _Sampler:
    """A state is a row of the robot's variables, so a loop's solve can start from a neighbour."""

    def __init__(self, chain: Chain) -> None:
        self._chain, robot = chain, chain.robot
        self._random = np.random.default_rng(0)
        ends = chain.q(chain.drivers, robot.ranges_of(chain.drivers))
        self._lower, self._upper = ends[0], ends[1]

    def reached(self, q: Array, starts: Array | None = None) -> tuple[Array, Array, Mask]:
        """The states that the machine can take, the frame's place in each, and which rows."""
        closed = np.ones(len(q), dtype=bool)
        if self._chain.robot.bounds.sums:
            q = self._chain.robot.bounds.nearest(q)
        if self._chain.robot.loops:
            q, closed = solver_of(self._chain.robot).solve_easy_rows(q, starts, tolerance=1e-5)
            q = q[closed]
        return q, self._chain.tips(q)[:, :3, 3], closed

    def spread(self, count: int) -> Array:
        return self._chain.q(self._chain.drivers, self._chain.samples(count))

    def along_edges(self) -> tuple[Array, Array, tuple[Array, Array]]:
        """States on the edges of the box of limits, which give a parallel machine its outline.

        Also the frame's place in each, and where the steps between those places start and end.
        """
        free = np.flatnonzero(self._upper > self._lower)
        free = free if len(free) <= MOST_EDGED_JOINTS else free[:0]
        shares = [
            (*ends[:joint], share, *ends[joint:])
            for joint in range(len(free))
            for ends in product((0, 1), repeat=len(free) - 1)
            for share in np.linspace(0, 1, max(EDGE_STOPS, 400 // 2 ** len(free)))
        ]
        q = np.tile(self._lower, (len(shares) or 1, 1))
        q[:, free] += np.array(shares or [()]) * (self._upper - self._lower)[free]
        states, points, closed = self.reached(q)
        moves = np.diff(q[closed], axis=0) / np.maximum(self._upper - self._lower, 1e-12)
        is_step = np.abs(moves).sum(axis=1) < 1.5 / EDGE_STOPS
        return states, points, (points[:-1][is_step], points[1:][is_step])

    def _one_joint(self, q: Array) -> Mask:
        draws = self._random.random(q.shape) * (self._upper > self._lower)
        chosen: Mask = draws == draws.max(axis=1, keepdims=True, initial=0)
        return chosen

    def pick(self, rows: Array, count: int) -> Array:
        return rows[self._random.integers(len(rows), size=count)]

    def near(self, states: Array, finest: float) -> tuple[Array, Array, Array]:
        """After steps of every size up to a fifth of the range; with loops, also where from."""
        q = states[:, : len(self._lower)]
        sizes = np.exp(self._random.uniform(np.log(finest), np.log(0.2), (len(q), 1)))
        steps = self._random.normal(size=q.shape) * sizes * (self._upper - self._lower)
        steps[::2] *= self._one_joint(steps[::2])  # these stay on an edge
        moved, points, closed = self.reached(np.clip(q + steps, self._lower, self._upper), states)
        origins = self._chain.tips(states[closed])[:, :3, 3] if self._chain.robot.loops else points
        return moved, points, origins


def _extremes(
    sampler: _Sampler,
    states: Array,
    points: Array,
    measures: Callable[[Array], Array],
    effort: _Effort,
) -> tuple[Array, Array]:
    values = measures(points)
    for _ in range(effort.climbs):
        best = np.concatenate((values.argmin(axis=0), values.argmax(axis=0)))
        moved, points, _ = sampler.near(states[best].repeat(effort.tries, axis=0), effort.finest)
        states, values = (
            np.vstack((states[best], moved)),
            np.vstack((values[best], measures(points))),
        )
    return values.min(axis=0), values.max(axis=0)


class _Grid:
    MARGIN = 8
    LONGEST_CHORD = 24  # cells; a longer step may have curved around a hole

    def __init__(self, least: Array, cell: float, cells: int) -> None:
        side = cells + 2 * self.MARGIN
        self.corner, self._cell = least - (self.MARGIN + 0.5) * cell, cell
        self.filled: Mask = np.zeros((side, side), dtype=bool)
        self.rim: Array = np.zeros((0, 0))  # a state for each of `_rim_cells`
        self._rim_cells = np.zeros(0, dtype=np.intp)

    def mark(self, points: Array, states: Array) -> bool:
        """Whether any cell is new."""
        cells = self._cells(points)
        known = self.filled.flat[cells].all()
        self.filled.flat[cells] = True
        if len(self._rim_cells):
            cells, states = np.concatenate((self._rim_cells, cells)), np.vstack((self.rim, states))
        newest = np.full(self.filled.size, -1)
        newest[cells] = np.arange(len(cells))
        kept = newest[(newest >= 0) & _grown(_grown(~self.filled)).ravel()]
        kept = (
            kept[:: 1 + len(kept) * states.shape[1] // MOST_KEPT_VALUES]
            if len(kept)
            else newest[newest >= 0]
        )
        self._rim_cells, self.rim = cells[kept], states[kept]
        return not known

    def join(self, starts: Array, ends: Array) -> None:
        """Fill the cells along short steps too, where samples are dear."""
        short = np.linalg.norm(ends - starts, axis=1) < self.LONGEST_CHORD * self._cell
        shares = np.linspace(0, 1, self.LONGEST_CHORD)[1:-1, None, None]
        self.filled.flat[
            self._cells((starts[short] + shares * (ends - starts)[short]).reshape(-1, 2))
        ] = True

    def _cells(self, points: Array) -> Indices:
        places = (
            ((points - self.corner) // self._cell).astype(np.intp).clip(4, len(self.filled) - 5)
        )
        cells: Indices = places[:, 0] * len(self.filled) + places[:, 1]
        return cells


def _grown(mask: Mask) -> Mask:
    for axis in (0, 1):
        mask = mask | np.roll(mask, 1, axis) | np.roll(mask, -1, axis)
    return mask


def _closed(mask: Mask, width: int) -> Mask:
    """Without the holes and notches that sampling leaves."""
    for _ in range(2):
        for _ in range(width):
            mask = _grown(mask)
        mask = ~mask
    return mask
