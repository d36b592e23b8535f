"""Joint values as people type them."""

import math
import re

from kin_node.core.errors import RobotError, listed, shown, unknown
from kin_node.core.joints import Joint, labels_of
from kin_node.core.model import Model
from kin_node.files.access import located
from kin_node.values.pose_syntax import split_list
from kin_node.values.quantities import Scope

from .common import warn

HELP = "0.1,30deg,... in the joints' order, or name=value,...; SI unless a unit is given"


def joint_named(name: str, model: Model) -> str:
    """By its own name, or as `kin explain` calls it: θ1, d3, and also theta1 or q1."""
    if name in model.joint_names:
        return name
    if match := re.fullmatch(r"(θ|theta|d|q)_?(\d+)", name):
        way = [joint for joint in model.tree.path(model.shown_tip) if joint.moves]
        for joint, label in zip(way, labels_of(way), strict=True):
            if (
                label == match[2]
                and joint in model.driven
                and match[1] in (("θ", "theta", "q") if joint.turns else ("d", "q"))
            ):
                return joint.name
    raise RobotError(unknown("independent joint", name, model.joint_names))


def joint_values(text: str, model: Model, rest: list[float] | None = None) -> list[float]:
    """Joints that are not named are at `rest`, or at zero."""
    given, scope = _by_name(split_list(text), model), Scope("m", "rad", {})
    values = list(rest or [0.0] * len(model.driven))
    for index, joint in enumerate(model.driven):
        if joint.name in given:
            with located(f"--q: joint {shown(joint.name)}"):
                values[index] = (scope.angle if joint.turns else scope.length)(given[joint.name])
            _warn_if_beyond(model, joint, values[index], given[joint.name])
    bounds = model.bounds
    for joint, ratios, slab in zip(bounds.sums, bounds.ratios, bounds.slabs, strict=True):
        if not slab[0] - 1e-9 <= ratios @ values <= slab[1] + 1e-9:
            warn(f"these values put the follower {shown(joint.name)} outside its limits")
    return values


def _by_name(items: list[str], model: Model) -> dict[str, str]:
    names = model.joint_names
    if not any("=" in item for item in items):
        if len(items) != len(names):
            raise RobotError(
                f"--q: {model.name} takes {len(names)} joint values ({listed(names)}), not "
                f"{len(items)}"
            )
        return dict(zip(names, items, strict=True))
    given: dict[str, str] = {}
    for item in items:
        name, equals, value = (part.strip() for part in item.rpartition("="))
        if not equals:
            raise RobotError(f"--q: {shown(item)} has no name; name all values or none")
        with located("--q"):
            name = joint_named(name, model)
        if name in given:
            raise RobotError(f"--q: {shown(name)} is given twice")
        given[name] = value
    return given


def _warn_if_beyond(model: Model, joint: Joint, value: float, text: str) -> None:
    lower, upper = model.bounds.span(joint) or (value, value)
    is_bare = not re.search(r"[^-+.\deE\s]", text)
    hint = f"; for degrees write {text}deg" * (joint.turns and is_bare and abs(value) > math.tau)
    if not lower - 1e-9 <= value <= upper + 1e-9:
        unit = "rad" if joint.turns else "m"
        warn(f"{shown(joint.name)} at {value:g} {unit} is outside {lower:.4g} to {upper:.4g}{hint}")
    elif hint and not joint.limits.span:
        warn(f"{shown(joint.name)} at {value:g} radians is beyond a full turn{hint}")
