"""Every solution in closed form, for arms whose axes meet or are parallel.

The pose is a product of motions about fixed lines, so the notation makes no difference. Each family
splits the problem at a point that the later joints cannot move, such as the centre of a wrist. An
arm that is built the other way round is solved from its tool back.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from kin_node.core import transforms as tf
from kin_node.kinematics.program import Number, Program, dot
from kin_node.kinematics.tracing import snapped_to_whole

from .subproblems import Line, Motion, Subproblems, Triple, minus, plus
from .task import POINT, POSE, Task

EXACT = 1e-8  # radians, or shares of the robot's size
SINGULAR, JUST_MISSED = 1e-10, -1e-6  # between these margins, the search must decide
Branches = Iterator[list[Motion]]


class _Goal(NamedTuple):
    """The motion that all joints together must make."""

    rotation: Sequence[Triple]
    shift: Triple

    def turned(self, vector: Triple) -> Triple:
        return [dot(row, vector) for row in self.rotation]

    def moved(self, point: Triple) -> Triple:
        return plus(self.turned(point), self.shift)

    def inverse(self) -> _Goal:
        back = _Goal(list(zip(*self.rotation, strict=True)), self.shift)
        return _Goal(back.rotation, [-part for part in back.turned(self.shift)])


def _are_parallel(*lines: Line) -> bool:
    crosses = (
        np.cross(np.array(a.direction), np.array(b.direction)) for a, b in combinations(lines, 2)
    )
    return all(tf.norm(cross) < EXACT for cross in crosses)


def _meeting(*lines: Line) -> list[float] | None:
    """The one point on all of these hinges' axes."""
    if not all(line.turns for line in lines) or any(map(_are_parallel, lines, lines[1:])):
        return None
    rows = np.vstack([tf.skew(np.array(line.direction)) for line in lines])
    moments = np.concatenate(
        [np.cross(np.array(line.direction), np.array(line.point)) for line in lines]
    )
    point = np.linalg.lstsq(rows, moments, rcond=None)[0]
    return list(point.round(14).tolist()) if tf.norm(rows @ point - moments) < EXACT else None


def _undone(motions: Sequence[Motion], vector: Triple) -> Triple:
    for motion in motions:
        vector = motion.back.turned(vector)
    return vector


def _square(vector: Triple) -> Number:
    return dot(vector, vector)


def _two_hinges(solve: Subproblems, a: Line, b: Line, start: Triple, end: Triple) -> Branches:
    """Two hinges that are parallel, or that meet, carry a point. The first keeps an invariant."""
    if _are_parallel(a, b):
        seconds = solve.spacing(b, start, a.point, _square(minus(end, a.point)))
    else:
        seconds = solve.lifting(b, start, a.direction, dot(a.direction, end))
    for second in seconds:
        yield [solve.carrying(a, second.moved(start), end), second]


def _keeps_a_height(pair: Sequence[Line], single: Line) -> bool:
    """Whether two hinges are parallel, and the third joint can change the height along them."""
    slope = abs(float(np.dot(np.array(single.direction), np.array(pair[0].direction))))
    can_lift = not _are_parallel(single, pair[0]) if single.turns else slope > EXACT
    return can_lift and all(line.turns for line in pair) and _are_parallel(*pair)


def _three_joints(
    solve: Subproblems, lines: Sequence[Line], start: Triple, end: Triple
) -> Branches:
    """Three joints carry a point. Two hinges that meet keep a distance, parallel ones a height."""
    a, b, c = lines
    for pair, single, point, other in (((b, c), a, end, start), ((a, b), c, start, end)):
        if _keeps_a_height(pair, single):
            motions = solve.lifting(single, point, b.direction, dot(b.direction, other))
        elif centre := _meeting(*pair):
            motions = solve.spacing(single, point, centre, _square(minus(other, centre)))
        else:
            continue
        for motion in motions:
            if single is a:
                yield from (
                    [motion.back, *rest]
                    for rest in _two_hinges(solve, b, c, start, motion.moved(end))
                )
            else:
                yield from (
                    [*rest, motion] for rest in _two_hinges(solve, a, b, motion.moved(start), end)
                )
        return


def _side_of(line: Line) -> list[float]:
    return list(tf.frame_along(np.array(line.direction))[:3, 0].tolist())


def _last_turn(solve: Subproblems, before: list[Motion], line: Line, goal: _Goal) -> Motion:
    return solve.aligning(line, _side_of(line), _undone(before, goal.turned(_side_of(line))))


def _spherical_wrist(solve: Subproblems, lines: Sequence[Line], goal: _Goal) -> Branches:
    if len(lines) != 6 or not (centre := _meeting(*lines[3:])):
        return
    fourth, fifth, sixth = lines[3:]
    for arm in _three_joints(solve, lines[:3], centre, goal.moved(centre)):
        end = _undone(arm, goal.turned(sixth.direction))
        for bend in solve.tilting(
            fifth, sixth.direction, fourth.direction, dot(fourth.direction, end)
        ):
            motions = [*arm, solve.aligning(fourth, bend.turned(sixth.direction), end), bend]
            yield [*motions, _last_turn(solve, motions, sixth, goal)]


def _three_parallel(solve: Subproblems, lines: Sequence[Line], goal: _Goal) -> Branches:
    """As Universal Robots' arms: the second to fourth axes are parallel, and the last two meet."""
    if len(lines) != 6 or not all(line.turns for line in lines) or not _are_parallel(*lines[1:4]):
        return
    first, second, third, fourth, fifth, sixth = lines
    if (
        not (centre := _meeting(fifth, sixth))
        or _are_parallel(first, second)
        or _are_parallel(fourth, fifth)
    ):
        return
    normal = second.direction
    for undo in solve.lifting(first, goal.moved(centre), normal, dot(normal, centre)):
        slope = dot(normal, undo.turned(goal.turned(sixth.direction)))
        seen = goal.inverse().turned(undo.back.turned(normal))
        for bend in solve.tilting(fifth, sixth.direction, normal, slope):
            spin = solve.aligning(sixth, seen, bend.back.turned(normal))
            end = undo.moved(goal.moved(spin.back.moved(bend.back.moved(fourth.point))))
            side = undo.turned(goal.turned(spin.back.turned(bend.back.turned(_side_of(fourth)))))
            for arm in _two_hinges(solve, second, third, fourth.point, end):
                yield [
                    undo.back,
                    *arm,
                    solve.aligning(fourth, _side_of(fourth), _undone(arm, side)),
                    bend,
                    spin,
                ]


def _scara(solve: Subproblems, lines: Sequence[Line], goal: _Goal) -> Branches:
    """Three hinges and one slide, all parallel, in any order."""
    hinges, slides = ([line for line in lines if line.turns == turns] for turns in (True, False))
    if (len(hinges), len(slides)) != (3, 1) or not _are_parallel(*lines):
        return
    point, normal = hinges[2].point, slides[0].direction
    (slide,) = solve.lifting(slides[0], point, normal, dot(normal, goal.moved(point)))
    # No other orientation can be reached, so any tilt makes the margin negative.
    slide = slide._replace(margin=1.0 - _square(minus(goal.turned(normal), normal)) * 1e12)
    for arm in _two_hinges(solve, hinges[0], hinges[1], point, slide.back.moved(goal.moved(point))):
        motions = [*arm, _last_turn(solve, arm, hinges[2], goal)]
        motions.insert(lines.index(slides[0]), slide)
        yield motions


def _branches(solve: Subproblems, task: Task, numbers: Sequence[Number]) -> list[list[Motion]]:
    size, moved = task.model.size, {joint.name for joint in task.joints}
    lines = [
        Line(
            snapped_to_whole(axis.direction).tolist(),
            (axis.point / size).round(15).tolist(),
            axis.joint.turns,
        )
        for axis in task.chain.axes
        if axis.joint.name in moved
    ]
    home = snapped_to_whole(task.chain.end)
    origin = (home[:3, 3] / size).tolist()
    if task.kind == POINT:
        end = [part * (1 / size) for part in numbers]
        return list(_three_joints(solve, lines, origin, end)) if len(lines) == 3 else []
    rotation = [
        [dot(numbers[row : row + 3], own) for own in home[:3, :3].tolist()] for row in (0, 4, 8)
    ]
    goal = _Goal(
        rotation,
        minus([part * (1 / size) for part in numbers[3::4]], [dot(r, origin) for r in rotation]),
    )
    for family in (_spherical_wrist, _three_parallel, _scara):
        if found := list(family(solve, lines, goal)):
            return found
        if found := list(family(solve, lines[::-1], goal.inverse())):
            return [[motion.back for motion in motions[::-1]] for motions in found]
    return []


def closed_form(task: Task) -> Callable[[list[float]], list[list[float]] | None] | None:
    """A function from a target's numbers to its solutions, whatever the limits.

    The function gives None at a singular pose. An arm without a closed form has no function.
    """
    model = task.model
    is_coupled = (
        model.loops or model.bounds.sums or any(axis.joint.follows for axis in task.chain.axes)
    )
    if (
        is_coupled
        or task.held
        or task.kind not in (POINT, POSE)
        or not task.periodic[[j.turns for j in task.joints]].all()
    ):
        return None
    program = Program(task.kind)
    solve = Subproblems(program)
    if not (branches := _branches(solve, task, program.inputs)):
        return None
    outputs: list[Number] = []
    for motions in branches:
        outputs += (motion.margin for motion in motions)
        outputs += (
            solve.value(motion) * (1.0 if motion.line.turns else model.size) for motion in motions
        )
    run, count = program.of_floats(outputs), len(task.joints)

    def solutions(numbers: list[float]) -> list[list[float]] | None:
        values, found = list(run(numbers)), []
        for start in range(0, len(values), 2 * count):
            least = min(values[start : start + count])
            if least > SINGULAR and math.isfinite(sum(values[start : start + 2 * count])):
                found.append(values[start + count : start + 2 * count])
            elif least > JUST_MISSED:
                return None
        return found

    return solutions
