"""Joint values as people type them."""

import math
import re

from kin_node.core.errors import RobotError, listed, shown, unknown
from kin_node.core.joints import labels_of
from kin_node.core.model import Model
from kin_node.files.access import located
from kin_node.values.pose_syntax import split_list
from kin_node.values.quantities import Scope

from .common import warn

HELP = "0.1,30deg,... in the joints' order, or name=value,...; SI unless a unit is given"


def joint_named(name: str, robot: Model) -> str:
    """By its own name, or as `kin explain` calls it: θ1, d3, and also theta1 or q1."""
    if name in robot.joint_names:
        return name
    if match := re.fullmatch(r"(θ|theta|d|q)_?(\d+)", name):
        way = [joint for joint in robot.tree.path(robot.shown_tip) if joint.moves]
        for joint, label in zip(way, labels_of(way), strict=True):
            if (
                label == match[2]
                and joint in robot.driven
                and match[1] in (("θ", "theta", "q") if joint.turns else ("d", "q"))
            ):
                return joint.name
    raise RobotError(unknown("independent joint", name, robot.joint_names))


def joint_values(text: str, robot: Model, rest: list[float] | None = None) -> list[float]:
    """Joints that are not named are at `rest`, or at zero."""
    items, names = split_list(text), robot.joint_names
    given: dict[str, str] = {}
    if any("=" in item for item in items):
        for item in items:
            name, equals, value = (part.strip() for part in item.rpartition("="))
            if not equals:
                raise RobotError(f"--q: {shown(item)} has no name; name all values or none")
            with located("--q"):
                name = joint_named(name, robot)
            if name in given:
                raise RobotError(f"--q: {shown(name)} is given twice")
            given[name] = value
    elif len(items) == len(names):
        given = dict(zip(names, items, strict=True))
    else:
        raise RobotError(
            f"--q: {robot.name} takes {len(names)} joint values ({listed(names)}), not {len(items)}"
        )
    scope, values = Scope("m", "rad", {}), list(rest or [0.0] * len(names))
    for index, joint in enumerate(robot.driven):
        if joint.name not in given:
            continue
        with located(f"--q: joint {shown(joint.name)}"):
            values[index] = number = (scope.angle if joint.turns else scope.length)(
                given[joint.name]
            )
        lower, upper = robot.bounds.span(joint) or (number, number)
        is_bare = not re.search(r"[^-+.\deE\s]", given[joint.name])
        hint = f"; for degrees write {given[joint.name]}deg" * (
            joint.turns and is_bare and abs(number) > math.tau
        )
        if not lower - 1e-9 <= number <= upper + 1e-9:
            unit = "rad" if joint.turns else "m"
            warn(
                f"{shown(joint.name)} at {number:g} {unit} is outside {lower:.4g} to "
                f"{upper:.4g}{hint}"
            )
        elif hint and not joint.limits.span:
            warn(f"{shown(joint.name)} at {number:g} radians is beyond a full turn{hint}")
    for joint, ratios, slab in zip(
        *(robot.bounds.sums, robot.bounds.ratios, robot.bounds.slabs), strict=True
    ):
        if not slab[0] - 1e-9 <= ratios @ values <= slab[1] + 1e-9:
            warn(f"these values put the follower {shown(joint.name)} outside its limits")
    return values
