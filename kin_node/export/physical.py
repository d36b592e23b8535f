"""The bodies that every simulator and planner gets, with stand-ins for what the robot lacks."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Body
from kin_node.core.errors import RobotError, shown
from kin_node.core.model import Model
from kin_node.shapes.collision import MAX_JOINTS
from kin_node.shapes.complete import poses_over_range
from kin_node.shapes.loads import GRAVITY
from kin_node.shapes.looks import dress
from kin_node.shapes.masses import with_stand_ins
from kin_node.urdf.bodies import complete_bodies, measured_bodies

DEEPEST = 440  # links below each other; XML writers and MuJoCo's reader recurse


def physical_bodies(model: Model) -> dict[str, Body]:
    """By link. Use it through `model.derived`."""
    if not model.description:
        return model.derived(complete_bodies)
    return with_stand_ins(
        model, model.derived(measured_bodies), lambda: dress(replace(model, bodies={}))
    )


def check_simulable(model: Model, simulator: str) -> None:
    """Raises RobotError for a robot that is too large, or has a joint with no value."""
    if len(model.couplings) > MAX_JOINTS or any(
        len(model.tree.path(leaf)) > DEEPEST for leaf in model.tree.leaves
    ):
        raise RobotError(
            f"{model.name}: more than {MAX_JOINTS} moving joints, or {DEEPEST} links deep (the "
            f"limit for {simulator} models)"
        )
    for joint in model.joints:
        if joint.kind in ("floating", "planar"):
            raise joint.error(
                f"it is {joint.kind} and has no value here, so a {simulator} model would hold it "
                "fixed; change its type"
            )


def effort_warnings(model: Model) -> Iterator[str]:
    """Each stated effort that cannot hold the robot up."""
    if not any(joint.limits.effort for joint in model.driven):
        return
    weights = model.derived(holding_efforts)
    for joint in model.driven:
        if joint.limits.effort and weights[joint.name] > joint.limits.effort:
            yield (
                f"the effort limit of {shown(joint.name)} is {joint.limits.effort:g}, but holding "
                f"the robot up takes as much as {weights[joint.name]:.3g}; it will sag in Gazebo"
            )


def holding_efforts(model: Model) -> dict[str, float]:
    """The most that gravity asks of each moving joint, over 200 poses."""
    bodies, poses = model.derived(physical_bodies), poses_over_range(model, 200)
    masses, moments = (
        dict.fromkeys(poses, 0.0),
        {k: 0 * pose[:, :3, 3] for k, pose in poses.items()},
    )
    for link, body in bodies.items():
        if body.mass and body.has_mass and body.center is not None:
            masses[link], moments[link] = body.mass, body.mass * tf.apply(poses[link], body.center)
    efforts = {}
    for joint in reversed(model.tree.downward):
        pose, mass, moment = poses[joint.child], masses[joint.child], moments[joint.child]
        masses[joint.parent] += mass
        moments[joint.parent] += moment
        axis = pose[:, :3, :3] @ joint.axis
        rise = np.cross(axis, moment - mass * pose[:, :3, 3]) if joint.turns else mass * axis
        efforts[joint.name] = GRAVITY * float(np.abs(rise[:, 2]).max())
    return efforts
