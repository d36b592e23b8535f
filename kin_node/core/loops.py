"""The passive joints of closed loops, on the assembly branch of the home pose.

A loop usually closes in several ways, and Newton's method from afar may land on any of them. So
the solver moves the machine there from a pose that it knows: a short step along the tangent,
a correction back onto the constraint, and again. A step is halved if its correction is large or
the Jacobian changes orientation, which are the signs of a jump to another branch.
"""

import math
from dataclasses import dataclass

import numpy as np

from .closure import Closure
from .errors import LoopError
from .robot import Robot
from .transforms import Array

CLOSED = 1e-13  # of the robot's size
LONGEST_STEP, CROSSING_STEP, SHORTEST_STEP = 0.4, 1e-4, 1e-6
MAX_STEPS = 2000
DAMPING = 1e-12  # keeps an idle freedom, such as a rod between two balls, from blowing up


@dataclass(frozen=True)
class Assembly:
    """A closed pose, with the linearisation that starts the next solve."""

    x: Array
    jacobian: Array
    passive_inverse: Array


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


class LoopSolver:
    def __init__(self, robot: Robot) -> None:
        self._robot = robot
        self.closure = closure = Closure(robot)
        self._count = len(closure.driven)
        self.columns = np.array([robot.driven.index(j) for j in closure.driven], dtype=np.intp)
        self._identity = np.eye(len(robot.passive))
        self._damping = DAMPING * self._identity
        self._periodic = np.array([joint.turns for joint in closure.driven], dtype=bool)
        self._periodic &= _whole_turns_change_nothing(robot)
        self.home = self._assemble()

    def solve(self, driven: Array, previous: Assembly | None = None) -> Assembly:
        """Close the loops at these values of `closure.driven`, coming from `previous` or home."""
        goal = driven / self.closure.scale[: self._count]
        stuck = self.home
        for start in (previous, self.home) if previous else (self.home,):
            direct = goal - start.x[: self._count]
            ways = [direct]
            if self._periodic.any() and np.abs(direct).max() > math.pi:
                short = (direct + math.pi) % math.tau - math.pi
                ways.insert(0, np.where(self._periodic, short, direct))
            for way in ways:
                stuck, arrived = self._walk(start, way)
                if arrived:
                    return stuck
        return self._last_stretch(stuck, goal)

    def passive_values(self, assembly: Assembly) -> Array:
        return (assembly.x * self.closure.scale)[self._count :]

    def solve_rows(self, rows: Array) -> Array:
        """Append the passive values. Each row starts from the last, unless home is nearer."""
        result = np.empty((len(rows), len(self._robot.variables)))
        scale, previous = self.closure.scale[: self._count], self.home
        for row, full in zip(rows, result, strict=True):
            driven = row[self.columns]
            from_previous, from_home = (
                np.abs(driven / scale - start.x[: self._count]).sum()
                for start in (previous, self.home)
            )
            previous = self.solve(driven, previous if from_previous < from_home else None)
            full[: len(row)], full[len(row) :] = row, self.passive_values(previous)
        return result

    def mobility(self) -> Mobility:
        """From the Jacobian's rank at home, so that redundant constraints count once."""
        jacobian, robot = self.home.jacobian, self._robot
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

    def _walk(self, here: Assembly, way: Array) -> tuple[Assembly, bool]:
        """Move the driven joints by `way`. Returns how far that got, and whether it is all."""
        left = share = 1.0
        for _ in range(MAX_STEPS):
            passive = -here.passive_inverse.dot(here.jacobian[:, : self._count].dot(way))
            tangent = np.concatenate((way, passive))
            speed = float(np.abs(tangent).max())
            if speed == 0:
                return here, True
            share = min(share, left, LONGEST_STEP / speed)
            step = share * speed
            there = self._correct(here.x + share * tangent, allowance=step / 2 + 1e-9)
            ratio = self._volume_ratio(here, there) if there else 0.0
            # An orientation that flips over a tiny step is a true crossing, as in a parallelogram.
            if there and (ratio > -1e-6 or step < CROSSING_STEP):
                if abs(ratio) < 0.01:  # on the crossing, only the old tangent shows the way on
                    there = Assembly(there.x, here.jacobian, here.passive_inverse)
                if share == left:
                    return there, True
                here, left, share = there, left - share, 2 * share
            elif step < SHORTEST_STEP:
                break
            else:
                share /= 2
        return here, False

    def _correct(self, x: Array, allowance: float) -> Assembly | None:
        """Newton's method, as long as it converges and moves no further than `allowance`."""
        assembly, last_error = None, math.inf
        for _ in range(12):
            residual, poses, markers = self.closure.evaluate(x)
            error = math.sqrt(residual.dot(residual))
            if not error < last_error:
                break
            if assembly is None or error > max(CLOSED, 1e-3 * last_error):
                assembly = self._linearised(x, poses, markers)
            if error < CLOSED:
                return Assembly(x, assembly.jacobian, assembly.passive_inverse)
            change = assembly.passive_inverse.dot(residual)
            allowance -= math.sqrt(change.dot(change))
            if allowance < 0:
                break
            x[self._count :] -= change
            last_error = error
        return None

    def _linearised(self, x: Array, poses: Array, markers: Array) -> Assembly:
        jacobian = self.closure.jacobian(poses, markers)
        transposed = jacobian[:, self._count :].T
        normal = transposed.dot(transposed.T) + self._damping
        return Assembly(x, jacobian, np.linalg.solve(normal, transposed).astype(float, copy=False))

    def _volume_ratio(self, here: Assembly, there: Assembly) -> float:
        """det(J there) / det(J here), in a form that also suits a J that is not square."""
        change = (there.jacobian - here.jacobian)[:, self._count :]
        return float(np.linalg.det(self._identity + here.passive_inverse.dot(change)))

    def _settle(self, x: Array) -> tuple[Assembly, bool]:
        """Levenberg-Marquardt: the nearest that the loops come to closing, and whether they do."""
        residual, poses, markers = self.closure.evaluate(x)
        damping = 0.1
        for _ in range(200):
            if np.linalg.norm(residual) < CLOSED or damping > 1e3:
                break
            jacobian = self.closure.jacobian(poses, markers)[:, self._count :]
            normal = jacobian.T @ jacobian + (DAMPING + damping) * self._identity
            trial = x.copy()
            trial[self._count :] -= np.linalg.solve(normal, jacobian.T @ residual)
            outcome = self.closure.evaluate(trial)
            if np.linalg.norm(outcome[0]) < np.linalg.norm(residual) * (1 - 1e-6):
                x, (residual, poses, markers), damping = trial, outcome, damping / 4
            else:
                damping = max(damping, 1e-9) * 8
        return self._linearised(x, poses, markers), bool(np.linalg.norm(residual) < 100 * CLOSED)

    def _assemble(self) -> Assembly:
        guess = np.array([joint.home for joint in self.closure.variables]) / self.closure.scale
        # A stretched-out guess is a saddle: the nudge gets off it, the same way every time.
        for nudge in (0.0, 0.1, -0.5, 1.0):
            x = guess.copy()
            x[self._count :] += nudge * np.cos(np.arange(len(x) - self._count))
            assembly, closed = self._settle(x)
            if closed:
                return assembly
        raise LoopError(
            f"{self._robot.loops[0].where}: at home, {self.closure.widest_gap(assembly.x)}; "
            "check the lengths, and give the joints `home` values near an assembled pose"
        )

    def _last_stretch(self, stuck: Assembly, goal: Array) -> Assembly:
        """Stepping never quite reaches a dead centre; anything beyond one is an error."""
        nearest, closed = self._settle(np.concatenate((goal, stuck.x[self._count :])))
        if not closed:
            raise LoopError(self.closure.widest_gap(nearest.x))
        if np.abs(nearest.x - stuck.x).max() < 0.01:
            return nearest
        raise LoopError(
            "the loops close at these values only on another assembly branch: the way from the "
            "home pose is blocked by a dead centre"
        )


def _whole_turns_change_nothing(robot: Robot) -> bool:
    by_name = robot.tree.by_name
    return all(
        joint.turns and ratio == round(ratio)
        for joint in robot.tree.followers
        for name, ratio in robot.couplings[joint.name].ratios
        if by_name[name].turns
    )
