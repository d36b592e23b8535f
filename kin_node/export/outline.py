"""Where a robot's shapes are, and how low they can get."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import product

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Body, Shape
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import kinematics_of
from kin_node.shapes.loads import furthest_offset
from kin_node.urdf.meshes import mesh_vertices

_SIGNS = np.array(list(product((-1, 1), repeat=3)))


def outline(model: Model, bodies: Mapping[str, Body], poses: Mapping[str, Array]) -> Array:
    """The corners of every shape's box, as (poses, corners, 3); frames if nothing is drawn."""
    points = [
        tf.apply(poses[link][:, None], _corners(shape, model))
        for link, body in bodies.items()
        for shape in body.shapes + body.solids
    ]
    return np.concatenate(points or [pose[:, None, :3, 3] for pose in poses.values()], axis=1)


def _corners(shape: Shape, model: Model) -> Array:
    if shape.mesh and shape.vertices is None:
        shape = replace(shape, vertices=mesh_vertices(shape, model))
    middle, half_sides = shape.extent
    return tf.apply(shape.pose, middle + _SIGNS * half_sides)


def floor_height(model: Model, bodies: Mapping[str, Body]) -> float:
    """A height that no part of the robot can get down to.

    Slides and upright axes change heights in a plain way, so that is followed outwards from the
    base. From the first axis that leans, all the rest may hang straight down.
    """
    corners = {link: np.zeros((1, 3)) for link in model.tree.frames}
    for link, body in bodies.items():
        corners[link] = np.vstack(
            [corners[link], *(_corners(s, model) for s in body.shapes + body.solids)]
        )
    reach = {link: float(np.linalg.norm(points, axis=1).max()) for link, points in corners.items()}
    most = 2 * model.size + max(
        float(np.ptp(p[1:], axis=0).max()) if len(p) > 1 else 0 for p in corners.values()
    )
    for joint in reversed(model.tree.downward):
        beyond = furthest_offset(model, joint) + reach[joint.child]
        reach[joint.parent] = max(reach[joint.parent], beyond)
    poses = kinematics_of(model).place(kinematics_of(model).variables(model.rest))
    lowest, drops = [float(corners[model.tree.root][:, 2].min())], {model.tree.root: 0.0}
    for joint in (joint for joint in model.tree.downward if joint.parent in drops):
        pose, drop = poses[joint.child], drops[joint.parent]
        upward = float(pose[2, :3] @ joint.axis)
        if joint.turns and abs(upward) < 1 - 1e-12:
            lowest.append(pose[2, 3] - drop - min(reach[joint.child], most))
            continue
        if joint.kind == "prismatic":
            lowest_origin = (poses[joint.parent] @ joint.parent_from_child(model.travel(joint)))[
                :, 2, 3
            ].min()
            drop += pose[2, 3] - lowest_origin
        drops[joint.child] = drop
        lowest.append(tf.apply(pose, corners[joint.child])[:, 2].min() - drop)
    return float(min(lowest)) - 0.005 * model.size
