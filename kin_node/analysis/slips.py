"""Things that are allowed in a robot, but are more often a mistake."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import shown
from kin_node.core.joints import TOOL, Joint
from kin_node.core.model import Model
from kin_node.core.poses import Turn
from kin_node.core.tree import Tree
from kin_node.kinematics.chain import Axis, Chain

from .compare import degrees, millimetres

ESTIMATED_JOINTS = 1000  # in all; each estimate costs a pass over the whole robot
HARMLESS = 1e-5  # metres at the tool


def slips(model: Model) -> Iterator[str]:
    yield from _rounded_angles(model)
    yield from _degrees_as_radians(model)
    for joint in model.joints:
        if joint.kind == "prismatic" and not (joint.limits.span or joint.follows or joint.passive):
            lower, upper = map(millimetres, model.travel(joint))
            yield _about(joint, f"it is prismatic and has no limits; {lower} to {upper} is assumed")
    for joint in model.bounds.contradicting:
        yield _about(
            joint, "its limits leave its leaders no room, so they are not applied; is a sign wrong?"
        )
    yield from filter(None, [model.tool.warning])
    yield from _coincident_axes(model)
    yield from _tool_on_a_finger(model)
    if model.size > 50:
        yield f"the robot is {model.size:.0f} m long; are its lengths meant in millimetres?"


def _degrees_as_radians(model: Model) -> Iterator[str]:
    for joint in model.joints:
        angles = [step.angle for step in joint.pose if isinstance(step, Turn)]
        angles += (joint.limits.span or ()) if joint.turns else ()
        # 90 rad is no whole number of degrees; a real angle of many turns usually is.
        odd = [angle for angle in angles if abs(angle) >= 15 and angle == round(angle)]
        odd += (whole for angle in angles for whole in (90, 180) if _is_wrapped(angle, whole))
        if odd:
            doubt = f"an angle is {odd[0]:g} rad; is it meant in degrees?"
            yield _about(_owner(model, joint), doubt)


def _is_wrapped(angle: float, whole: int) -> bool:
    """Whether it is what is left of so many radians, as when code takes cos(90)."""
    return min(abs(math.remainder(angle + turn, math.pi / 2)) for turn in (whole, -whole)) < 1e-9


def _about(joint: Joint, problem: str) -> str:
    return str(joint.error(problem))


def _is_cut(angle: float, meant: float) -> bool:
    """Whether it is right up to its last digit, or is made from a π that is, as 3.1415 / 2 is."""
    pairs = (angle, meant), (round(angle / meant * math.pi, 9), math.pi)
    return any(
        abs(typed - exact) < 10 ** -len(repr(float(typed)).partition(".")[2])
        for typed, exact in pairs
    )


def _rounded_angles(model: Model) -> Iterator[str]:
    """1.57 for π/2. A calibrated angle is as near, but has many digits."""
    estimates = 0
    for joint in model.joints:
        for index, step in enumerate(joint.pose):
            if not isinstance(step, Turn) or round(step.angle, 5) != step.angle:
                continue
            meant = round(step.angle / (math.pi / 4)) * math.pi / 4
            if not (
                meant and 1e-7 < abs(step.angle - meant) < 0.006 and _is_cut(step.angle, meant)
            ):
                continue
            if abs(step.angle - meant) * model.size < HARMLESS:
                continue
            problem = f"{step.angle:g} rad looks like a rounded {degrees(meant)}"
            if estimates * len(model.joints) < ESTIMATED_JOINTS and not model.loops:
                estimates += 1
                pose = (*joint.pose[:index], Turn(step.axis, meant), *joint.pose[index + 1 :])
                distance, effect = _effect(model, replace(joint, pose=pose))
                if distance < HARMLESS:
                    continue
                problem += effect
            yield _about(_owner(model, joint), problem + "; write it with pi or in deg")


def _owner(model: Model, joint: Joint) -> Joint:
    """A row's a and alpha are in the fixed joint after the one that the user knows."""
    return model.tree.by_child.get(joint.parent, joint) if _is_added(model, joint) else joint


def _is_added(model: Model, joint: Joint) -> bool:
    return bool(model.table) and joint.name == f"{joint.child}_mount" and joint.child != TOOL


def _effect(model: Model, mended: Joint) -> tuple[float, str]:
    joints = [mended if joint.name == mended.name else joint for joint in model.joints]
    beyond = {mended.child}
    for joint in model.tree.downward:
        if joint.parent in beyond:
            beyond.add(joint.child)
    tip = max((f for f in model.tree.leaves if f in beyond), key=lambda frame: frame == "tool0")
    chain = Chain.of(model, tip=tip)
    exact = replace(chain, robot=replace(model, tree=Tree(model.tree.root, joints)))
    values = chain.samples(500)
    distance, angle = tf.separation(*(c.poses(chain.drivers, values) for c in (chain, exact)))
    error = f"{distance.max() * 1000:.3g} mm and {math.degrees(angle.max()):.3g} deg"
    return float(distance.max()), f", which puts {tip} off by up to {error}"


def _coincident_axes(model: Model) -> Iterator[str]:
    """Two neighbours that do the same, with no branch between: usually a forgotten a or alpha."""
    last: dict[str, tuple[Axis | None, tf.Array]] = {model.tree.root: (None, tf.identity())}
    successors: dict[Axis, list[Axis]] = {}
    for joint in model.tree.downward:
        before, pose = last[joint.parent]
        axis = Axis(joint, pose @ joint.origin)
        last[joint.child] = (axis if joint.moves else before, axis.pose)
        if joint.moves and before:
            successors.setdefault(before, []).append(axis)
    for before, (axis, *branches) in successors.items():
        joint = axis.joint
        if branches or joint.follows or before.joint.turns != joint.turns:
            continue
        apart = tf.norm(np.cross(axis.point - before.point, axis.direction)) * joint.turns
        if max(apart, tf.norm(np.cross(axis.direction, before.direction))) < 1e-9:
            how = "coincident with" if joint.turns else "parallel to"
            yield _about(
                joint,
                f"its axis is {how} that of {shown(before.joint.name)}, so both make the same "
                "motion; is a length or a twist missing?",
            )


def _tool_on_a_finger(model: Model) -> Iterator[str]:
    """The tool rides on the last row, which in a gripper is one of the fingers."""
    if not model.table or model.table.tool_parent or model.loops or TOOL not in model.tree.by_child:
        return
    carriers: dict[str, str] = {model.tree.root: ""}
    for joint in model.tree.downward:
        carriers[joint.child] = joint.name if joint.moves else carriers[joint.parent]
    last = model.tree.by_name.get(carriers[TOOL])
    if last and carriers[last.parent]:
        own = {row.name for row in model.table.rows}
        siblings = [
            j
            for j in model.joints
            if j.moves and j.name in own and carriers[j.parent] == carriers[last.parent]
        ]
        if len(siblings) > 1:
            palm = model.table.rows[-1].parent or carriers[last.parent]
            yield _about(
                last,
                "tool0 rides on it, though it is one of several fingers; to fix tool0 to the "
                f"hand, write tool: {{parent: {palm}}}",
            )
