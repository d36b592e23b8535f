"""Every solution for one target, in closed form, or from descents that start all over."""

import math
from typing import Any

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError
from kin_node.core.model import Model
from kin_node.core.transforms import Array

from .solver import Solver, solver_for
from .targets import checked_targets, one_plain_target
from .task import Request, Task

STARTS, WOUND_STARTS = 384, 32
SLACK = 1e-8  # beyond a limit, which still counts as on it
SAME = 2e-3  # solutions closer than this, in weighted joint values, are one


class InfiniteSolutionsError(RobotError):
    """The solutions cannot be listed."""


def solve_all(model: Model, frame: str, target: Any) -> Array:
    """What `Robot.ik_all` does."""
    if (numbers := one_plain_target(target)) is None:
        rows, shape = checked_targets(target)
        if shape:
            raise RobotError(
                f"ik_all takes one pose or position, not an array of shape {shape} of them"
            )
        numbers = rows[0].tolist()
    return every_solution(solver_for(model, Request(frame, len(numbers))), numbers)


def every_solution(solver: Solver, numbers: list[float], q0: Array | None = None) -> Array:
    """(k, n), the nearest to home first. Joints that the task does not move stay at `q0`."""
    found = solver.closed_form and solver.closed_form(numbers)
    if not isinstance(found, list):
        return _searched(solver, numbers, q0)
    rows = sorted(filter(None, (_within_limits(values, solver) for values in found)))
    if solver.is_whole:
        return np.array([values for _, values in rows]).reshape(-1, len(solver.rest))
    solutions = np.tile(solver.rest if q0 is None else q0, (len(rows), 1))
    solutions[:, solver.task.columns] = np.reshape(
        [values for _, values in rows], (-1, len(solver.task.columns))
    )
    return solutions


def _within_limits(values: list[float], solver: Solver) -> tuple[float, list[float]] | None:
    """Its squared distance from home, and the values with whole turns taken; None if none fit."""
    distance, result = 0.0, []
    for value, (home, lower, upper, scale, turns) in zip(values, solver.joint_ranges, strict=True):
        if turns:
            value = home + math.remainder(value - home, math.tau)
            value += (
                math.tau if value < lower - SLACK else -math.tau if value > upper + SLACK else 0.0
            )
        if not lower - SLACK <= value <= upper + SLACK:
            return None
        result.append(lower if value < lower else upper if value > upper else value)
        distance += ((value - home) / scale) ** 2
    return distance, result


def _searched(solver: Solver, numbers: list[float], q0: Array | None) -> Array:
    task, target = solver.task, solver.target_of(numbers, q0)
    left, solutions = _arrivals(solver, numbers, q0), list[Array]()
    while len(left):
        attempt = solver.search.safe_steps(left[0].tolist(), target)
        found = solver.solution(attempt, q0, target)
        if found.solved and all(_gaps(task, q[task.columns], attempt.q) > SAME for q in solutions):
            if _can_slide(solver, found.q, target):
                raise InfiniteSolutionsError(
                    "infinitely many solutions reach this target, as the joints can move without "
                    f"moving {task.chain.tip} off it; `ik` with a start gives a near one"
                )
            solutions.append(found.q)
        left = left[np.minimum(_gaps(task, left, attempt.q), _gaps(task, left, left[0])) > SAME]
    solutions.sort(key=lambda q: tf.norm((q - solver.rest)[task.columns] / task.scales))
    return np.reshape(solutions, (len(solutions), len(solver.rest)))


def _arrivals(solver: Solver, numbers: list[float], q0: Array | None) -> Array:
    """Rough solutions, with many repeats."""
    search, target = solver.search, solver.target_of(numbers, q0)
    starts = search.seeds[:STARTS]
    rows, arrived = search.full_steps_all(starts, np.tile(target, (len(starts), 1)))
    found = rows[arrived, 2:].tolist()
    for start in starts[:WOUND_STARTS].tolist() if solver.task.winding else ():
        attempt = search.wound(search.safe_steps(start, target), target)
        found += [attempt.q] * attempt.arrived
    if not found and (first := solver.one(numbers, q0)).solved:
        found = [first.q[solver.task.columns]]
    return np.reshape(found, (len(found), starts.shape[1]))


def _can_slide(solver: Solver, q: Array, target: list[float]) -> bool:
    """Whether a push that the frame does not feel leads to another solution."""
    task = solver.task
    if not task.joints:
        return False
    _, values, directions = np.linalg.svd(task.jacobian(q))
    if len(values) == len(directions) and values[-1] > 1e-3:
        return False
    for push in (0.05, -0.05):
        moved = q[task.columns] + push * directions[-1] * task.scales
        moved = np.where(task.bounded, moved.clip(task.lower, task.upper), moved)
        attempt = solver.search.safe_steps(moved.tolist(), target)
        has_left = _gaps(task, q[task.columns], attempt.q) > 0.02
        if attempt.cost < 1e-14 and has_left and _gaps(task, moved, attempt.q) < 0.01:
            return True
    return False


def _gaps(task: Task, rows: Array, values: Any) -> Any:
    gaps = (rows - values) / task.scales
    gaps = np.where(task.periodic, (gaps + math.pi) % math.tau - math.pi, gaps)
    return np.linalg.norm(gaps, axis=-1)
