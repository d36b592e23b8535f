"""The passive joints of closed loops, on the assembly branch of the home pose.

The machine is walked there from home. If the straight way is blocked or crosses a dead centre,
the other way round is tried, and then ways over a fixed map of poses on the branch. So the answer
depends on the joint values alone, and not on earlier calls.
"""

import math
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kin_node.core.errors import LoopError
from kin_node.core.model import Model
from kin_node.core.transforms import Array, Mask

from .closure import Closure
from .walking import CLOSED, Assembly, Walker

WAYPOINTS, DETOURS = 150, 8  # poses on the map, and how many of the nearest are tried
FEW_ROWS, MANY_ROWS = 12, 2048


@dataclass(frozen=True)
class Mobility:
    freedoms: int
    driven: int
    undetermined: int  # motions left when the driven joints are held
    conflicting: int  # driven joints that the others already determine

    def problems(self) -> list[str]:
        problems = []
        if self.undetermined:
            problems.append(
                f"under-driven: with its driven joints held, the machine can still move in "
                f"{self.undetermined} way(s); drive more joints, or move `home` off a singular pose"
            )
        if self.conflicting:
            problems.append(
                f"over-driven: {self.conflicting} of the driven joints cannot move independently; "
                "mark as many `passive: true`"
            )
        return problems


def solver_of(model: Model) -> "LoopSolver":
    return model.derived(LoopSolver)


class LoopSolver:
    def __init__(self, model: Model) -> None:
        self._model = model
        self.closure = closure = Closure(model)
        self._count = len(closure.driven)
        self.columns = np.array([model.driven.index(j) for j in closure.driven], dtype=np.intp)
        self.walker = Walker(closure)
        self._periodic = np.array([joint.turns for joint in closure.driven], dtype=bool)
        self._periodic &= _whole_turns_change_nothing(model)
        self._any_periodic = bool(self._periodic.any())
        self.home = self._assemble()

    def solve(self, driven: Array, previous: Assembly | None = None) -> Assembly:
        """Close the loops at these values of `closure.driven`, coming from `previous` or home."""
        goal = driven / self.closure.scale[: self._count]
        if previous and (there := self.walked(driven, previous)):
            return there
        short = self._short_way(self.home.x, goal)
        walks = []
        for way in (short, *self._ways_round(short)):
            walks.append(self.walker.walk(self.home, way))
            if walks[-1].arrived and not walks[-1].crossed:
                return walks[-1].end
        crossing = next((walk.end for walk in walks if walk.arrived), None)
        if crossing is None:
            stuck = walks[0].end
            x = np.concatenate((self.home.x[: self._count] + short, stuck.x[self._count :]))
            nearest, closed = self.walker.settle(x)
            if not closed:
                raise LoopError(self.closure.widest_gap(nearest.x))
            if np.abs(nearest.x - stuck.x).max() < 0.01:
                return nearest  # stepping never quite reaches a dead centre
        if found := self._by_detour(goal) or crossing:
            return found
        raise LoopError(
            "the loops close at these values only on another assembly branch: no way was found "
            "from the home pose that is not blocked by a dead centre"
        )

    def walked(self, driven: Array, start: Assembly) -> Assembly | None:
        """By the straight way alone."""
        goal = driven / self.closure.scale[: self._count]
        walk = self.walker.walk(start, self._short_way(start.x, goal))
        return walk.end if walk.arrived else None

    def passive_values(self, assembly: Assembly) -> Array:
        values: Array = assembly.x * self.closure.scale
        return values[self._count :]

    def solve_rows(self, rows: Array) -> Array:
        """Append the passive values. Raises LoopError at the first row that cannot close."""
        result, closed = self.solve_easy_rows(rows)
        for index in np.flatnonzero(~closed):
            result[index, rows.shape[1] :] = self.passive_values(
                self.solve(rows[index, self.columns])
            )
        return result

    def solve_closing_rows(self, rows: Array) -> tuple[Array, Mask]:
        """The same, with a mask of the rows that close."""
        result, closed = self.solve_easy_rows(rows)
        for index in np.flatnonzero(~closed):
            with suppress(LoopError):
                result[index], closed[index] = self.solve_rows(rows[index, None])[0], True
        return result, closed

    def solve_easy_rows(
        self, rows: Array, starts: Array | None = None, tolerance: float = CLOSED
    ) -> tuple[Array, Mask]:
        """The rows that a plain way from home, or from solved `starts`, leads to; all at once."""
        driven, scale = rows.shape[1], self.closure.scale
        result = np.hstack((rows, np.zeros((len(rows), len(self._model.passive)))))
        closed = np.zeros(len(rows), dtype=bool)
        if starts is None and len(rows) < FEW_ROWS:
            return result, closed
        for start in range(0, len(rows), MANY_ROWS):
            part = slice(start, start + MANY_ROWS)
            goals = rows[part, self.columns] / scale[: self._count]
            x = (
                np.tile(self.home.x, (len(goals), 1))
                if starts is None
                else self._scaled(starts[part])
            )
            goals = x[:, : self._count] + self._short_way(x, goals)
            x, closed[part] = self.walker.walk_many(x, goals, tolerance)
            result[part, driven:] = (x * scale)[:, self._count :]
        return result, closed

    def rates(self, variables: Array) -> Array:
        """The derivatives of solved variables by the driven joints: (..., variables, driven)."""
        count, scale, driven = self._count, self.closure.scale, len(self._model.driven)
        linear = self.closure.linearised(self._scaled(variables))
        passive = -np.linalg.pinv(linear[..., count:-1], rcond=1e-9) @ linear[..., :count]
        result = np.zeros((*variables.shape, driven))
        result[..., :driven, :] = np.eye(driven)
        result[..., driven:, self.columns] = passive * scale[count:, None] / scale[:count]
        return result

    def mobility(self) -> Mobility:
        """From the Jacobian's rank at home, so that redundant constraints count once."""
        jacobian, robot = self.home.jacobian, self._model
        rank, passive_rank = (
            int(np.linalg.matrix_rank(part, tol=1e-6)) if part.size else 0
            for part in (jacobian, jacobian[:, self._count :])
        )
        return Mobility(
            freedoms=len(robot.variables) - rank,
            driven=len(robot.driven),
            undetermined=len(robot.passive) - passive_rank,
            conflicting=rank - passive_rank,
        )

    def _scaled(self, variables: Array) -> Array:
        parts = variables[..., self.columns], variables[..., len(self._model.driven) :]
        result: Array = np.concatenate(parts, axis=-1) / self.closure.scale
        return result

    def _short_way(self, x: Array, goal: Array) -> Array:
        direct: Array = goal - x[..., : self._count]
        if not self._any_periodic:
            return direct
        return np.where(self._periodic, (direct + math.pi) % math.tau - math.pi, direct)

    def _ways_round(self, short: Array) -> list[Array]:
        """With one driven joint there is one other way; with more, the map knows them."""
        if self._count == 1 and self._any_periodic:
            return [short - np.copysign(math.tau, short)]
        return []

    def _by_detour(self, goal: Array) -> Assembly | None:
        if self._count < 2:
            return None
        for start in self._nearest(self._waypoints, goal)[:DETOURS]:
            walk = self.walker.walk(start, self._short_way(start.x, goal))
            if walk.arrived and not walk.crossed:
                return walk.end
        return None

    def _nearest(self, poses: list[Assembly], goal: Array) -> list[Assembly]:
        ways = self._short_way(np.array([pose.x for pose in poses]), goal)
        return [poses[index] for index in np.linalg.norm(ways, axis=1).argsort()]

    @cached_property
    def _waypoints(self) -> list[Assembly]:
        """A tree of poses, grown from home towards random values; the same every time."""
        ends = self._model.ranges_of(self.closure.driven) / self.closure.scale[: self._count]
        poses = [self.home]
        for goal in np.random.default_rng(0).uniform(ends[0], ends[1], (WAYPOINTS, self._count)):
            for start in self._nearest(poses, goal)[:2]:
                way = self._short_way(start.x, goal)
                walk = self.walker.walk(start, way / max(1.0, math.hypot(*way)))
                if walk.arrived and not walk.crossed:
                    poses.append(walk.end)
                    break
        return poses

    def _assemble(self) -> Assembly:
        guess = np.array([joint.home for joint in self.closure.variables]) / self.closure.scale
        # A stretched-out guess is a saddle: the nudge gets off it, the same way every time.
        for nudge in (0.0, 0.1, -0.5, 1.0):
            x = guess.copy()
            x[self._count :] += nudge * np.cos(np.arange(len(x) - self._count))
            assembly, closed = self.walker.settle(x)
            if closed:
                return assembly
        raise LoopError(
            f"{self._model.loops[0].where}: at home, {self.closure.widest_gap(assembly.x)}; "
            "check the lengths, and give the joints `home` values near an assembled pose"
        )


def _whole_turns_change_nothing(model: Model) -> bool:
    by_name = model.tree.by_name
    return all(
        joint.turns and ratio == round(ratio)
        for joint in model.tree.followers
        for name, ratio in model.couplings[joint.name].ratios
        if by_name[name].turns
    )
