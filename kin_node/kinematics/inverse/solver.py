"""One solution for each target: any at all, or one near a given start."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import LoopError, RobotError
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import checked_values, kinematics_of

from .closed_form import closed_form
from .search import DAMPING, NEAR_STARTS, Attempt, Search
from .targets import checked_pointing, checked_targets, one_plain_target
from .task import Request, Task

SOLVED = 1e-6  # metres and radians
RIVALS = 12  # solutions among which the nearest to q0 is chosen, when q0 itself leads to none


@dataclass(frozen=True, slots=True, eq=False)
class Solution:
    """`q` solves the target if `solved`, and otherwise is the nearest that was found.

    In an `if`, it is true when every target was solved.
    """

    q: Array
    solved: Any  # each of these has the leading axes of the target, or is a plain value
    position_error: Any
    angle_error: Any

    def __bool__(self) -> bool:
        return bool(np.all(self.solved))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Solution) and all(
            np.array_equal(getattr(self, part.name), getattr(other, part.name))
            for part in fields(self)
        )


def solver_for(model: Model, request: Request) -> Solver:
    known = model.derived(_solvers)
    if request not in known:
        known[request] = Solver(Task(model, request))
    return known[request]


def _solvers(_: Model) -> dict[Request, Solver]:
    return {}


def solve(
    model: Model,
    frame: str,
    target: Any,
    q0: Any = None,
    direction: Any = None,
    hold: tuple[str, ...] = (),
    base: str | None = None,
) -> Solution:
    """What `Robot.ik` does: check the input, broadcast it, and solve each target."""
    if q0 is None and direction is None and (numbers := one_plain_target(target)):
        return solver_for(model, Request(frame, len(numbers), hold, base)).one(numbers, None)
    rows, shape = (
        checked_targets(target) if direction is None else checked_pointing(target, direction)
    )
    kind, count = rows.shape[1], len(model.driven)
    solver = solver_for(model, Request(frame, kind, hold, base))
    if q0 is None:
        table = solver.many(rows)
    else:
        starts = checked_values(model, q0)
        try:
            whole = np.broadcast_shapes(shape, starts.shape[:-1])
        except ValueError:
            raise RobotError(
                f"targets of shape {shape} and q0 of shape {starts.shape} do not broadcast"
            ) from None
        rows = np.broadcast_to(rows.reshape(*shape, kind), (*whole, kind)).reshape(-1, kind)
        shape, starts = whole, np.broadcast_to(starts, (*whole, count)).reshape(len(rows), count)
        found = [_row(solver.one(*pair)) for pair in zip(rows.tolist(), starts, strict=True)]
        table = np.reshape(found, (len(rows), 3 + count))
    solved, distance, angle = table[:, :3].T.reshape(3, *shape)
    if not shape:
        return Solution(table[0, 3:], bool(solved), float(distance), float(angle))
    return Solution(table[:, 3:].reshape(*shape, count), solved.astype(bool), distance, angle)


def _row(solution: Solution) -> list[float]:
    return [solution.solved, solution.position_error, solution.angle_error, *solution.q]


class Solver:
    def __init__(self, task: Task) -> None:
        self.task, self.search = task, Search(task)
        model = task.model
        self.rest = model.bounds.nearest(model.home)
        self._own_rest: list[float] = self.rest[task.columns].tolist()
        self._tail = [*self.rest[task.held_columns].tolist(), DAMPING]
        self._turning = [
            (index, float(task.lower[index]), float(task.upper[index]))
            for index in np.flatnonzero(task.periodic & ~task.bounded).tolist()
        ]
        self.is_whole = task.columns == list(range(len(model.driven)))
        self._needs_check = bool(model.loops or model.bounds.sums)
        self._locked = [i for i in task.held_columns if model.bounds.is_locked(model.driven[i])]

    @cached_property
    def closed_form(self) -> Callable[[list[float]], list[list[float]] | None] | None:
        return closed_form(self.task)

    @cached_property
    def joint_ranges(self) -> list[tuple[float, float, float, float, bool]]:
        """For each of the task's joints: its rest, its limits, its scale, and whether it turns."""
        task = self.task
        columns = (part.tolist() for part in (task.lower, task.upper, task.scales, task.periodic))
        return list(zip(self._own_rest, *columns, strict=True))

    def target_of(self, numbers: Sequence[float], q0: Array | None = None) -> list[float]:
        """A target as the search takes it."""
        if q0 is None:
            return [*numbers, *self._tail]
        return [*numbers, *q0[self.task.held_columns].tolist(), DAMPING]

    def one(self, numbers: list[float], q0: Array | None) -> Solution:
        if q0 is not None:
            return self._near(numbers, q0)
        search, target, missed = self.search, numbers + self._tail, None
        for rank, start in enumerate(search.starts(target)):
            attempt = self._descend(start, target, rank)
            if attempt.arrived and (solution := self.solution(attempt, None, target)).solved:
                return solution
            missed = min(missed or attempt, attempt)
        assert missed
        return self.solution(
            search.wound(search.safe_steps(missed.q, target), target), None, target
        )

    def many(self, numbers: Array) -> Array:
        """A row for each target: solved, the two errors, and q."""
        columns, search = self.task.columns, self.search
        targets = np.hstack((numbers, np.tile(self._tail, (len(numbers), 1))))
        table = np.zeros((len(targets), 3 + len(self.rest)))
        table[:, 3:], left = self.rest, np.arange(len(targets))
        for first, last in ((0, 1), (1, 4), (4, NEAR_STARTS)):
            if len(left) < 8 or self._needs_check or not columns:
                break
            starts = search.nearest_seeds(targets[left], first, last).reshape(-1, len(columns))
            rows, arrived = search.full_steps_all(
                starts, targets[left].repeat(last - first, axis=0)
            )
            arrived = arrived.reshape(len(left), -1)
            done = arrived.any(axis=1)
            chosen = rows[(np.arange(len(left)) * (last - first) + arrived.argmax(axis=1))[done]]
            table[left[done], 0], table[left[done], 1:3] = 1, chosen[:, :2]
            table[left[done, None], np.add(columns, 3)] = self._wrapped(chosen[:, 2:])
            left = left[~done]
        for index in left:
            table[index] = _row(self.one(numbers[index].tolist(), None))
        return table

    def solution(self, attempt: Attempt, q0: Array | None, target: list[float]) -> Solution:
        """All of q, with whole turns taken so that it lies within the limits and near the start."""
        _, distance, angle, values = attempt
        near = self._own_rest if q0 is None else q0[self.task.columns].tolist()
        values = values[:]
        for index, lower, upper in self._turning:
            middle = lower if near[index] < lower else upper if near[index] > upper else near[index]
            value = middle + math.remainder(values[index] - middle, math.tau)
            if not lower - 1e-8 < value < upper + 1e-8:
                value += math.copysign(math.tau, lower - value)
            values[index] = lower if value < lower else upper if value > upper else value
        if self.is_whole:
            q = np.array(values, dtype=float)
        else:
            q = (self.rest if q0 is None else q0).copy()
            q[self.task.columns] = values
        if self._needs_check:
            return self._checked(q, target)
        return Solution(q, distance < SOLVED and angle < SOLVED, distance, angle)

    def _near(self, numbers: list[float], q0: Array) -> Solution:
        task, search, q0 = self.task, self.search, q0.copy()
        q0[self._locked] = self.rest[self._locked]
        target, near = self.target_of(numbers, q0), q0[task.columns].clip(task.lower, task.upper)
        direct = search.wound(search.safe_steps(near.tolist(), target), target)
        if direct.arrived and (solution := self.solution(direct, q0, target)).solved:
            return solution
        found, missed = [], None
        for rank, start in enumerate(search.starts(target)):
            attempt = self._descend(start, target, rank)
            if attempt.arrived and (solution := self.solution(attempt, q0, target)).solved:
                found.append((tf.norm((solution.q[task.columns] - near) / task.scales), attempt))
                if len(found) >= RIVALS or task.model.loops:
                    break
            else:
                missed = min(missed or attempt, attempt)
        other = search.safe_steps((min(found)[1] if found else missed or direct).q, target)
        other = search.wound(other, target)
        # Out of reach, the way from q0 is kept unless another is clearly better, so nothing flips.
        return self.solution(
            other if found or other.cost < 0.98 * direct.cost else direct, q0, target
        )

    def _descend(self, start: list[float], target: list[float], rank: int) -> Attempt:
        attempt = self.search.full_steps(start, target)
        if rank < NEAR_STARTS and not attempt.arrived and self.task.winding:
            return self.search.wound(self.search.safe_steps(attempt.q, target), target)
        return attempt

    def _wrapped(self, rows: Array) -> Array:
        for index, lower, upper in self._turning:
            home = self._own_rest[index]
            values = (rows[:, index] - home + math.pi) % math.tau - math.pi + home
            values += math.tau * (values < lower) - math.tau * (values > upper)
            rows[:, index] = values.clip(lower, upper)
        return rows

    def _checked(self, q: Array, target: list[float]) -> Solution:
        """The descent bears a follower a little beyond its limit, and may walk a loop elsewhere."""
        task, bounds = self.task, self.task.model.bounds
        for _ in range(50 if bounds.sums else 0):  # again and again, if a leader may not move
            before, q[task.columns] = q.copy(), bounds.nearest(q)[task.columns]
            if (q == before).all():
                break
        try:
            pose = task.chain.tips(kinematics_of(task.model).variables(q))
        except LoopError:
            return Solution(q, False, math.inf, math.inf)
        distance, angle = map(tf.norm, task.gap(pose, np.array(target[: task.kind])))
        return Solution(q, distance < SOLVED and angle < SOLVED, distance, angle)
