"""Solving for a hand that drags the tool, and asks for more than some arms can do."""

from typing import NamedTuple

from kin_node.core import transforms as tf
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import kinematics_of
from kin_node.kinematics.inverse.solver import Solution, solve, solver_for
from kin_node.kinematics.inverse.task import POINT, POINTING, POSE, Request, Task


class Approach(NamedTuple):
    solution: Solution  # of `task`, which is as much of the pose as the arm was asked for
    task: Task
    angle_left: float  # between the tool and the whole pose


def approach(model: Model, frame: str, pose: Array, q0: Array) -> Approach:
    """An arm of under six joints gives up the spin about the tool's z first, and then z itself."""
    task = solver_for(model, Request(frame, POSE)).task
    solution, count = solve(model, frame, pose, q0), len(task.joints)
    for kind in {4: (POINTING, POINT), 5: (POINTING, POINT)}.get(count, (POINT,) * (count < 4)):
        if not solution.solved:
            direction = pose[:3, 2] if kind == POINTING else None
            task = solver_for(model, Request(frame, kind)).task
            solution = solve(model, frame, pose[:3, 3], solution.q, direction)
    if task.kind == POSE or solution.position_error == float("inf"):
        return Approach(solution, task, solution.angle_error)
    angle = tf.separation(kinematics_of(model).fk(solution.q, frame), pose)[1]
    return Approach(solution, task, float(angle))
