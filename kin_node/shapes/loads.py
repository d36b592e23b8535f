"""The most that each joint has to carry, with the robot stretched out, and the effort for it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Body
from kin_node.core.joints import Joint
from kin_node.core.model import Model

GRAVITY = 9.81
LEAST_EFFORT = 100.0  # N·m or N
BRAKING = 10.0  # 1/s: gz_ros2_control asks for this change of speed, as a share of full speed


@dataclass(frozen=True)
class Load:
    """In a joint's own units: kg·m² and N·m if it turns, and kg and N if it slides."""

    inertia: float
    weight: float


def loads(model: Model, bodies: Mapping[str, Body]) -> dict[str, Load]:
    """For each moving joint. A leader also carries its followers, and a drive all of its loops."""
    moments = _stretched_moments(model, bodies)
    moving = [joint for joint in model.joints if joint.moves]
    own = {joint.name: _load(joint, moments[joint.child], model.size) for joint in moving}
    total = dict(own)
    for follower in model.tree.followers:
        extra = own[follower.name]
        for name, ratio in model.couplings[follower.name].ratios:
            total[name] = total[name] + np.array([ratio**2, abs(ratio)]) * extra
    loose = sum(bodies.get(joint.child, Body()).mass or 0 for joint in model.passive)
    for joint in model.driven if model.loops else ():
        total[joint.name] = total[joint.name] + _load(
            joint, loose * model.size ** np.arange(3), model.size
        )
    return {name: Load(*load.tolist()) for name, load in total.items()}


def effort(model: Model, joint: Joint, load: Load) -> float:
    """The joint's own limit; else twice what it takes to hold and brake its load, to two digits."""
    if joint.limits.effort:
        return joint.limits.effort
    needed = 2 * (load.weight + load.inertia * BRAKING * model.bounds.speed(joint))
    if needed <= LEAST_EFFORT:
        return LEAST_EFFORT
    unit = 10.0 ** (math.floor(math.log10(needed)) - 1)
    return math.ceil(needed / unit) * unit


def furthest_offset(model: Model, joint: Joint) -> float:
    """How far the joint's child can be from its parent."""
    slide = max(map(abs, model.travel(joint))) if joint.kind == "prismatic" else 0.0
    return tf.norm(joint.origin[:3, 3]) + slide


def _stretched_moments(model: Model, bodies: Mapping[str, Body]) -> dict[str, tf.Array]:
    """For each link, Σm, Σm·r and Σm·r² of all that it carries, each r at its greatest."""
    moments = {}
    for link in model.tree.frames:
        body = bodies.get(link, Body())
        distance = 0.0 if body.center is None else tf.norm(body.center)
        moments[link] = max(body.mass or 0.0, 0.0) * distance ** np.arange(3)
        if body.has_mass and body.inertia is not None:
            moments[link][2] += body.inertia.trace() / 2
    for joint in reversed(model.tree.downward):
        d = furthest_offset(model, joint)
        moments[joint.parent] += (
            np.array([[1, 0, 0], [d, 1, 0], [d * d, 2 * d, 1]]) @ moments[joint.child]
        )
    return moments


def _load(joint: Joint, moments: tf.Array, size: float) -> tf.Array:
    # A calibrated table's frames lie hundreds of metres off, but its masses do not.
    mass, first, second = np.minimum(moments, moments[0] * (2 * size) ** np.arange(3))
    return np.array([second, GRAVITY * first] if joint.turns else [mass, GRAVITY * mass])
