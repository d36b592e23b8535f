"""From waypoints to a trajectory, straight in joint space or for the tool."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from kin_node.core.errors import LoopError, RobotError, at
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import checked_values, kinematics_of
from kin_node.kinematics.inverse.all_solutions import InfiniteSolutionsError, every_solution
from kin_node.kinematics.inverse.misses import shortfall
from kin_node.kinematics.inverse.solver import Solver, solver_for
from kin_node.kinematics.inverse.targets import checked_targets
from kin_node.kinematics.inverse.task import POINT, POINTING, POSE, Request

from . import timing
from .lines import Line, LineError
from .paths import Path, joined
from .timing import Leg, Trajectory

BLEND = 1.2e-4  # metres before and after a corner of smooth lines, which keeps within 0.1 mm of it
SAME = 1e-9


class Waypoints(NamedTuple):
    rows: Array  # joint values, or the numbers of targets
    are_joints: bool
    places: list[str]  # of each row, for messages


def checked_waypoints(model: Model, waypoints: Any) -> Waypoints:
    """From an array of joint values (k, n), or of poses (k, 4, 4)."""
    try:
        array = np.asarray(waypoints, dtype=float)
    except (TypeError, ValueError):
        array = np.zeros(0)
    if array.ndim not in (2, 3) or not len(array):
        raise RobotError("waypoints are joint values of shape (k, n), or poses of shape (k, 4, 4)")
    if array.ndim == 3 and array.shape[1:] != (4, 4):
        raise RobotError(f"poses have the shape (k, 4, 4), not {array.shape}")
    rows = checked_values(model, array) if array.ndim == 2 else checked_targets(array)[0]
    return Waypoints(rows, array.ndim == 2, [f"waypoint {n + 1}" for n in range(len(rows))])


def plan(
    model: Model,
    frame: str,
    waypoints: Waypoints,
    line: bool,
    speed: float | None,
    smooth: bool,
    rate: float,
) -> Trajectory:
    """What `Robot.move` does."""
    for name, value in (("speed", 1.0 if speed is None else speed), ("rate", rate)):
        if not (isinstance(value, int | float | np.number) and 0 < value < math.inf):
            raise RobotError(f"the {name} must be a number above zero, not {value!r}")
    if not model.driven:
        raise RobotError(f"{model.name} has no joint to move")
    planner = _Planner(model, frame, waypoints, speed)
    q = planner.joint_values(only_first=line)
    legs = planner.lines(q, smooth) if line else planner.joint_moves(q, smooth)
    if not legs:
        return Trajectory(np.zeros(1), q[:1].copy(), np.zeros_like(q[:1]), np.zeros_like(q[:1]))
    trajectory = timing.sampled(legs, rate)
    trajectory.q[:] = trajectory.q.clip(*model.bounds.box.T)  # against rounding, at a limit
    return trajectory


def stand_ins(model: Model) -> Iterator[str]:
    """A sentence for each kind of limit that some joint lacks."""
    for kind, limits, per in (
        ("velocity", model.bounds.speeds, "s"),
        ("acceleration", model.bounds.accelerations, "s²"),
    ):
        missing = [
            f"{joint.name} {limit:.3g} {'rad' if joint.turns else 'm'}/{per}"
            for joint, limit in zip(model.driven, limits, strict=True)
            if not getattr(joint.limits, kind)
        ]
        if missing:
            some = ", ".join(missing[:8]) + ", ..." * (len(missing) > 8)
            yield f"no {kind} limit is given, so these stand in: {some}"


class _Planner:
    def __init__(self, model: Model, frame: str, waypoints: Waypoints, speed: float | None) -> None:
        self._model, self._frame, self._waypoints, self._speed = model, frame, waypoints, speed
        self._places = waypoints.places

    def _solver(self, kind: int) -> Solver:
        return solver_for(self._model, Request(self._frame, kind))

    def joint_values(self, only_first: bool) -> Array:
        """Each target is solved near the one before it, and the first near home."""
        rows, q = self._waypoints.rows, [self._model.rest]
        if self._waypoints.are_joints:
            for row, where in zip(rows, self._places, strict=True):
                self._check(row[None], where)
            return rows
        solver = self._solver(rows.shape[1])
        for row, where in zip(rows[:1] if only_first else rows, self._places, strict=False):
            if not (solution := solver.one(row.tolist(), q[-1])):
                raise at(where, f"out of reach: {shortfall(solver.task, solution)}")
            q.append(solution.q)
        return np.array(q[1:])

    def _check(self, q: Array, where: str) -> None:
        model = self._model
        beyond = np.abs(model.bounds.nearest(q) - q) > 1e-7
        for row, columns in zip(q[beyond.any(axis=1)], beyond[beyond.any(axis=1)], strict=True):
            limits = model.bounds.binding(
                row, [n for n, c in zip(model.joint_names, columns, strict=True) if c]
            )
            raise at(where, "; ".join(limits).replace("is at its", "is beyond its"))
        try:
            kinematics_of(model).variables(q)
        except LoopError as error:
            raise at(where, str(error)) from None

    def joint_moves(self, q: Array, smooth: bool) -> list[Leg]:
        bounds = self._model.bounds
        kept = [0, *(np.flatnonzero(np.abs(np.diff(q, axis=0)).max(axis=1) > SAME) + 1).tolist()]
        q, places = q[kept], [self._places[index] for index in kept]
        if smooth and len(q) > 2:
            s = np.append(0, np.cumsum(np.linalg.norm(np.diff(q, axis=0) / bounds.speeds, axis=1)))
            paths = [Path.without_overshoot(s, q)]
            samples = (
                paths[0].at(np.linspace(s[:-1], s[1:], 40).T.ravel())[0].reshape(len(q) - 1, 40, -1)
            )
        else:
            paths = [Path.straight(*pair) for pair in pairwise(q)]
            samples = np.linspace(q[:-1], q[1:], 40).swapaxes(0, 1)
        for between, where in zip(samples, places[1:], strict=True):
            self._check(between, f"{where}: on the way to it")
        if self._speed is None and len(paths) == len(q) - 1:
            return [timing.trapezoid(start, end, bounds) for start, end in pairwise(q)]
        return [self._timed(path) for path in paths]

    def lines(self, q: Array, smooth: bool) -> list[Leg]:
        """The first target may have several solutions, of which only some can follow the lines."""
        errors = []
        for solver, start in self._attempts(q[0]):
            try:
                paths = list(self._line_paths(solver, start))
            except LineError as error:
                errors.append(error)
                continue
            if smooth and paths:
                paths = [joined(paths, min(BLEND, *(path.s[-1] / 4 for path in paths)))]
            return [self._timed(path) for path in paths]
        raise RobotError(str(errors[-1 if self._waypoints.are_joints else 0]))

    def _attempts(self, first: Array) -> Iterator[tuple[Solver, Array]]:
        rows = self._waypoints.rows
        solver = self._solver(POSE if self._waypoints.are_joints else rows.shape[1])
        yield solver, first
        if self._waypoints.are_joints:  # an arm of few joints turns its tool as it must
            fewer = {5: (POINTING, POINT)}.get(solver.task.rank, (POINT,) * (solver.task.rank < 5))
            yield from ((self._solver(kind), first) for kind in fewer)
        elif not self._model.loops:
            try:
                others = every_solution(solver, rows[0].tolist(), first)
            except InfiniteSolutionsError:
                return
            yield from ((solver, q) for q in others if np.abs(q - first).max() > 1e-3)

    def _line_paths(self, solver: Solver, q: Array) -> Iterator[Path]:
        task, are_joints = solver.task, self._waypoints.are_joints
        for row, where in zip(self._waypoints.rows[1:], self._places[1:], strict=True):
            end = (
                task.numbers_of(kinematics_of(self._model).fk(row, self._frame))
                if are_joints
                else row
            )
            line = Line(solver, q, end)
            try:
                path = (
                    line.path(row if are_joints else None)
                    if line.length > SAME
                    else Path.straight(q, q)
                )
            except LineError as error:
                raise LineError(f"{where}: {error}") from None
            if are_joints:
                path = self._ending_at(path, row, task.columns, where)
            yield from [path] if np.ptp(path.q, axis=0).max() > SAME else []
            q = path.q[-1]

    def _ending_at(self, path: Path, wanted: Array, columns: list[int], where: str) -> Path:
        """Joints that do not move the tool, such as a gripper's, go evenly to their values."""
        gap = wanted - path.q[-1]
        if np.abs(gap[columns]).max(initial=0) > 1e-4:
            raise LineError(
                f"{where}: the line reaches its pose with other joint values, so it lies on "
                "another branch or a whole turn away; put a joint move in between"
            )
        return Path(
            path.s, path.q + np.outer(path.s / path.s[-1], gap), path.slopes + gap / path.s[-1]
        )

    def _timed(self, path: Path) -> Leg:
        s = path.subdivided(timing.PLACES)
        most = np.full(len(s) - 1, np.inf)
        if self._speed is not None:
            points = kinematics_of(self._model).fk(path.at(s)[0], self._frame)[:, :3, 3]
            most = (
                self._speed
                * np.diff(s)
                / np.linalg.norm(np.diff(points, axis=0), axis=1).clip(1e-30)
            )
        return timing.quickest(path, s, self._model.bounds, most)
