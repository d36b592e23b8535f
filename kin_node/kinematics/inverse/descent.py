"""One step of damped least squares towards a target, for a serial way and for closed loops.

A step takes one list: the values of the task's joints, the target's numbers, the values of the held
joints, and a damping factor k. It gives the cost, the squared distance, the angle, and then the
next joint values. The damping is k times the cost, so it vanishes at a solution and bounds the step
far from one or at a singularity.
"""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import LoopError
from kin_node.kinematics.loops import solver_of
from kin_node.kinematics.program import Number, OfFloats, Program, cross, dot
from kin_node.kinematics.tracing import Rows, Trace

from .task import POINT, POINTING, POSE, Task

LEAST_DAMPING = 1e-13
SUM_WEIGHT = 10.0  # of a follower's way beyond its limits, against the frame's way to its target


class Descent:
    def __init__(self, task: Task) -> None:
        self.task = task
        self._inputs = len(task.joints) + task.kind + len(task.held) + 1

    @cached_property
    def step(self) -> OfFloats:
        program = Program(self._inputs)
        return program.of_floats(self._traced(program))

    @cached_property
    def steps(self) -> Any:
        """The same for many at once, with each number a row of an array."""
        program = Program(self._inputs, columns=True)
        return program.of_columns(self._traced(program))

    def restart(self) -> None:
        """Forget the way so far."""

    def _traced(self, program: Program) -> list[Number]:
        task, count = self.task, len(self.task.joints)
        q, target = program.inputs[:count], program.inputs[count : count + task.kind]
        given = zip(
            (*task.joints, *task.held), (*q, *program.inputs[count + task.kind :]), strict=False
        )
        values: dict[str, Number] = dict(
            zip(task.model.joint_names, task.model.rest.tolist(), strict=True)
        )
        values |= {joint.name: value for joint, value in given}
        squared, angle, error, columns = self._linearised(program, values, target)
        cost = squared * task.weight**2 + angle * angle
        for ratios, slab in zip(task.model.bounds.ratios, task.model.bounds.slabs, strict=True):
            value = dot(list(values.values()), ratios.tolist())
            excess = (program.clipped(value, *slab) - value) * SUM_WEIGHT
            slope = program.apply("({} != 0.0) * {}", excess, SUM_WEIGHT)
            error.append(excess)
            cost = cost + excess * excess
            for column, ratio in zip(columns, ratios[task.columns] * task.scales, strict=True):
                column.append(slope * float(ratio))
        limited = np.flatnonzero(task.bounded).tolist()
        for i in limited:
            free = _is_free(program, q[i], task.lower[i], task.upper[i], dot(columns[i], error))
            columns[i] = [entry * free for entry in columns[i]]
        changes = _damped(columns, error, program.inputs[-1] * cost + LEAST_DAMPING)
        after: list[Number] = [
            x + change * float(s) for x, change, s in zip(q, changes, task.scales, strict=True)
        ]
        for i in limited:
            after[i] = program.clipped(after[i], task.lower[i], task.upper[i])
        return [cost, squared, angle, *after]

    def _linearised(
        self, program: Program, values: dict[str, Number], target: Sequence[Number]
    ) -> tuple[Number, Number, list[Number], list[list[Number]]]:
        """The squared distance, the angle, the weighted error and its columns, on the root's
        axes.
        """
        task, tree = self.task, self.task.model.tree
        base, tip = task.chain.base, task.chain.tip
        trace = Trace(program, task.model, (*tree.path(base), *tree.path(tip)), values)
        pose, wanted = trace.pose(tip), _in_root(trace.pose(base), target)
        point, z = [row[3] for row in pose], [row[2] for row in pose]
        gap = [row[-1] - part for row, part in zip(wanted, point, strict=True)]
        error: list[Number] = [part * task.weight for part in gap]
        angle: Number = 0.0
        if task.kind == POSE:
            turn, angle = _turn(program, [row[:3] for row in wanted], [row[:3] for row in pose])
            error += turn
        elif task.kind == POINTING:
            direction = [row[0] for row in wanted]
            turn, angle = _rotation_vector(program, cross(z, direction), dot(z, direction))
            error += turn
        of_base, of_tip = (trace.rates(branch, point) for branch in tree.branches(base, tip))
        columns, still = [], [0.0] * 6
        for joint, scale in zip(task.joints, task.scales.tolist(), strict=True):
            pairs = zip(of_tip.get(joint.name, still), of_base.get(joint.name, still), strict=True)
            rate = [(own - other) * scale for own, other in pairs]
            spin = dot(rate[3:], z) if task.kind == POINTING else 0.0  # which is free
            angular = [part - spin * along for part, along in zip(rate[3:], z, strict=True)]
            columns.append([part * task.weight for part in rate[:3]] + angular[: len(error) - 3])
        return dot(gap, gap), angle, error, columns


class LoopDescent(Descent):
    """Each step walks the closed machine there, so it stays on its assembly branch."""

    _assembly: Any = None

    def restart(self) -> None:
        self._assembly = None

    @cached_property
    def step(self) -> OfFloats:
        return self._step

    def _step(self, numbers: Sequence[float]) -> Sequence[float]:
        task, solver, count = self.task, solver_of(self.task.model), len(self.task.joints)
        x, target, held = np.split(np.array(numbers[:-1]), (count, count + task.kind))
        q, bounds = task.model.home, task.model.bounds
        q[task.columns], q[task.held_columns] = x, held
        try:
            if self._assembly is None:
                self._assembly = solver.solve(q[solver.columns])
            elif there := solver.walked(q[solver.columns], self._assembly):
                self._assembly = there
            else:
                raise LoopError
        except LoopError:
            return [math.inf, math.inf, math.inf, *x]
        pose, rates = task.linearised(np.concatenate((q, solver.passive_values(self._assembly))))
        gap, turn = task.gap(pose, target)
        excess = (bounds.ratios @ q).clip(*bounds.slabs.T) - bounds.ratios @ q
        error = np.concatenate((gap * task.weight, turn, excess * SUM_WEIGHT))
        rates = np.vstack((rates, bounds.ratios * SUM_WEIGHT * (excess != 0)[:, None]))
        matrix = rates[:, task.columns] * task.scales
        pull = matrix.T @ error
        matrix[:, task.bounded & np.where(pull < 0, x <= task.lower, x >= task.upper)] = 0
        cost = float(error @ error)
        normal = matrix.T @ matrix + (numbers[-1] * cost + LEAST_DAMPING) * np.eye(count)
        after = x + np.linalg.solve(normal, matrix.T @ error) * task.scales
        after = np.where(task.bounded, after.clip(task.lower, task.upper), after)
        return [cost, float(gap @ gap), tf.norm(turn), *after.tolist()]


def _in_root(root_from_base: Rows, target: Sequence[Number]) -> Rows:
    """A target's directions and then its point, as the columns of three rows."""
    if len(target) == POSE:
        vectors = [target[column::4] for column in range(4)]
    else:
        vectors = [target[3:], target[:3]] if len(target) != POINT else [target]
    rows = [[dot(row[:3], vector) for vector in vectors] for row in root_from_base]
    return [[*row[:-1], row[-1] + own[3]] for row, own in zip(rows, root_from_base, strict=True)]


def _is_free(program: Program, value: Number, lower: float, upper: float, pull: Number) -> Number:
    """0 for a joint at a limit and pulled beyond it, which leaves the work to the others; else
    1.
    """
    if program.columns:
        template = "1.0 - (({0} <= {1}) * ({3} < 0.0) + ({0} >= {2}) * ({3} > 0.0))"
    else:
        template = "1.0 if {1} < {0} < {2} or ({3} < 0.0) == ({0} >= {2}) else 0.0"
    return program.apply(template, value, lower, upper, pull)


def _turn(
    program: Program, target: Sequence[Sequence[Number]], pose: list[list[Number]]
) -> tuple[list[Number], Number]:
    """The rotation vector from the pose to the target, and its length."""
    twice_sine = [
        dot(target[i], pose[j]) - dot(target[j], pose[i]) for i, j in ((2, 1), (0, 2), (1, 0))
    ]
    trace = dot([e for row in target for e in row], [e for row in pose for e in row])
    return _rotation_vector(program, twice_sine, trace - 1.0)


def _rotation_vector(
    program: Program, sine: list[Number], cosine: Number
) -> tuple[list[Number], Number]:
    """From the axis times the angle's sine, and its cosine, both at any one scale."""
    length = program.apply("sqrt({})", dot(sine, sine) + 1e-300)
    angle = program.apply("atan2({}, {})", length, cosine)
    share = angle / length
    return [part * share for part in sine], angle


def _damped(columns: list[list[Number]], error: list[Number], damping: Number) -> list[Number]:
    """(JᵀJ + λ)⁻¹ Jᵀ e, through whichever of JᵀJ and JJᵀ is smaller."""
    if len(columns) <= len(error):
        return _solved(columns, damping, [dot(column, error) for column in columns])
    weights = _solved(list(zip(*columns, strict=True)), damping, error)
    return [dot(column, weights) for column in columns]


def _solved(
    vectors: Sequence[Sequence[Number]], damping: Number, right: list[Number]
) -> list[Number]:
    """Gauss's elimination on the damped Gram matrix, which is symmetric and needs no pivoting."""
    count, right = len(vectors), list(right)
    upper = [
        [dot(a, b) if j >= i else 0.0 for j, b in enumerate(vectors)] for i, a in enumerate(vectors)
    ]
    pivots: list[Number] = []
    for i in range(count):
        pivots.append(upper[i][i] + damping)
        for j in range(i + 1, count):
            share = upper[i][j] / pivots[i]
            upper[j][j:] = [a - share * b for a, b in zip(upper[j][j:], upper[i][j:], strict=True)]
            right[j] = right[j] - share * right[i]
    for i in reversed(range(count)):
        right[i] = (right[i] - dot(upper[i][i + 1 :], right[i + 1 :])) / pivots[i]
    return right
