"""Why a target was not reached, and how near the robot is to a singularity."""

import math

import numpy as np

from kin_node.core.errors import listed
from kin_node.core.transforms import Array

from .solver import SOLVED, Solution
from .task import POINT, POINTING, POSE, Task

_FREEDOMS = {POINT: 3, POINTING: 5, POSE: 6}


def shortfall(task: Task, nearest: Solution) -> str:
    """How far a target is missed, and why."""
    gaps = [f"{nearest.position_error * 1000:.4g} mm"] * (nearest.position_error >= SOLVED)
    gaps += [f"{math.degrees(nearest.angle_error):.4g} deg"] * (nearest.angle_error >= SOLVED)
    return (
        f"{task.chain.tip} stays {' and '.join(gaps)} from the target; {obstacle(task, nearest.q)}"
    )


def obstacle(task: Task, q: Array) -> str:
    """What keeps the joints from going further than `q`."""
    bounds, count = task.model.bounds, len(task.joints)
    locked = [joint.name for joint in task.held if bounds.is_locked(joint)]
    limited = [joint.name for joint, is_so in zip(task.joints, task.bounded, strict=True) if is_so]
    unlimited = [joint.name for joint in task.joints if not bounds.span(joint)]
    causes = bounds.binding(q, [*limited, *unlimited, *locked])
    if held := [joint.name for joint in task.held if joint.name not in locked]:
        causes.append(f"{listed(held)} may not move")
    if causes:
        return "; ".join(causes)
    is_short = task.kind != POINT and count < _FREEDOMS[task.kind]
    return "no limit binds" + f", but {count} joints cannot take every orientation" * is_short


def dexterity(task: Task, q: Array) -> float:
    """The least singular value of the weighted Jacobian over the greatest; 0 is singular."""
    values = np.linalg.svd(task.jacobian(q), compute_uv=False)[: _FREEDOMS[task.kind]]
    return float(values[-1] / values[0]) if len(values) and values[0] else 1.0
