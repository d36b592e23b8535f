"""The joint values that take the tool along a straight line, on the branch that it starts on."""

import math

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import kinematics_of
from kin_node.kinematics.inverse.solver import Solver
from kin_node.kinematics.inverse.task import POINT, POINTING, POSE

from .paths import Path

TOLERANCE = 2e-5  # metres and radians, between the knots
TURN_WEIGHT = 0.1  # of the robot's size: the length that a radian of turn counts for
LONGEST_STEP = 0.1  # of any joint between two knots, in radians or thirds of the robot's size
SINGULAR = 1e-4  # the Jacobian's least singular value over its greatest


class LineError(RobotError):
    """The tool cannot follow the line."""


class Line:
    """From the tool's pose at `start` to a target's numbers. It turns evenly, the short way."""

    def __init__(self, solver: Solver, start: Array, end: Array) -> None:
        self._solver, self._task, self._start = solver, solver.task, start
        self._from = self._poses(start)
        self._shift, self._turn = self._task.gap(self._from, end)
        self.distance = tf.norm(self._shift)
        self.length = math.hypot(
            self.distance, tf.norm(self._turn) * TURN_WEIGHT * self._task.model.size
        )

    def path(self, wanted: Array | None = None) -> Path:
        """Over `length`. An arm with joints to spare is steered so that it ends at `wanted`."""
        step = LONGEST_STEP
        for _ in range(4):
            shares, q = self._knots(step, wanted)
            self._check_branch(shares, q)
            path = Path.through(shares * self.length, q)
            between = (shares[:-1, None] + np.diff(shares)[:, None] * (0.25, 0.5, 0.75)).ravel()
            errors = self._errors(between, path.at(between * self.length)[0])
            if errors.max() < TOLERANCE:
                return path
            step /= 3
        raise self._error(between[errors.argmax()], "it passes too near a singularity")

    def _poses(self, q: Array) -> Array:
        return self._task.chain.tips(kinematics_of(self._task.model).variables(q))

    def _targets(self, shares: Array) -> Array:
        poses = np.tile(self._from, (len(shares), 1, 1))
        if angle := tf.norm(self._turn):
            poses = tf.rot(self._turn, shares * angle) @ poses
        poses[:, :3, 3] = self._from[:3, 3] + np.outer(shares, self._shift)
        return self._task.numbers_of(poses)

    def _errors(self, shares: Array, q: Array) -> Array:
        errors: Array = np.abs(self._task.numbers_of(self._poses(q)) - self._targets(shares)).max(
            axis=1
        )
        return errors

    def _knots(self, longest: float, wanted: Array | None) -> tuple[Array, Array]:
        task, shares, rows = self._task, [0.0], [self._start[self._task.columns]]
        most = step = longest / LONGEST_STEP / 16
        slope = np.zeros(len(task.columns))
        while shares[-1] < 1:
            share = 1.0 if shares[-1] + 1.3 * step > 1 else shares[-1] + step
            guess = rows[-1] + slope * (share - shares[-1])
            if wanted is not None and len(task.joints) > task.rank:
                guess = rows[-1] + (wanted[task.columns] - rows[-1]) * (share - shares[-1]) / (
                    1 - shares[-1]
                )
            found = self._solved(guess, share)
            if found is not None and np.abs((found - rows[-1]) / task.scales).max() <= longest:
                slope, step = (found - rows[-1]) / (share - shares[-1]), min(most, 1.4 * step)
                shares.append(share)
                rows.append(found)
            elif (step := step / 2) < 1e-6:
                raise self._error(shares[-1], self._cause(shares[-1], rows[-1]))
        q = np.tile(self._start, (len(rows), 1))
        q[:, task.columns] = rows
        return np.array(shares), q

    def _solved(self, guess: Array, share: float) -> Array | None:
        task, bounds = self._task, self._task.model.bounds
        target = self._solver.target_of(self._targets(np.array([share]))[0].tolist(), self._start)
        attempt = self._solver.search.safe_steps(
            guess.clip(task.lower, task.upper).tolist(), target
        )
        q = self._start.copy()
        q[task.columns] = attempt.q
        is_within = np.abs(bounds.nearest(q) - q)[task.columns].max(initial=0) < 1e-7
        return q[task.columns] if attempt.arrived and is_within else None

    def _cause(self, share: float, values: Array) -> str:
        task, q = self._task, self._start.copy()
        q[task.columns] = values
        bounds = task.model.bounds
        near_limits = np.where(np.abs(q[:, None] - bounds.box) < 1e-4, bounds.box, q[:, None])
        q = np.where(near_limits[:, 0] != q, near_limits[:, 0], near_limits[:, 1])
        if limits := bounds.binding(q, [joint.name for joint in task.joints]):
            return "; ".join(limits)
        if self._solver.one(self._targets(np.array([min(1.0, share + 0.005)]))[0].tolist(), q):
            return "it meets a singularity, where a joint would have to jump"
        is_short = task.kind != POINT and len(task.joints) < {POSE: 6, POINTING: 5}[task.kind]
        return (
            "the line leaves the reach"
            + f", or asks for an orientation that {len(task.joints)} joints cannot take" * is_short
        )

    def _check_branch(self, shares: Array, q: Array) -> None:
        """Branches meet where the Jacobian loses rank, and its determinant changes sign there."""
        if not (rank := self._task.rank):
            return
        jacobians = self._task.jacobians(q)
        left, values, right = np.linalg.svd(jacobians, full_matrices=False)
        seen = (
            left[:-1, :, :rank].transpose(0, 2, 1)
            @ jacobians[1:]
            @ right[:-1, :rank].transpose(0, 2, 1)
        )
        is_singular = values[:, rank - 1] < SINGULAR * values[:, 0]
        is_singular[1:] |= np.linalg.det(seen) < 0
        if is_singular.any():
            raise self._error(shares[is_singular.argmax()], "the arm is at a singularity there")

    def _error(self, share: float, cause: str) -> LineError:
        return LineError(
            f"the line to it fails {share:.1%} of the way along, after "
            f"{share * self.distance * 1000:.1f} mm: {cause}"
        )
