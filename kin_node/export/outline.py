"""Points that bound what is drawn of a robot."""

from collections.abc import Mapping
from itertools import product

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Body
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.shapes.solids import half_sides
from kin_node.urdf.meshes import mesh_bounds


def outline(model: Model, bodies: Mapping[str, Body], poses: Mapping[str, Array]) -> Array:
    """The corners of every shape's box, as (poses, corners, 3); frames if nothing is drawn."""
    points = []
    for link, body in bodies.items():
        for shape in body.shapes:
            box = (
                mesh_bounds(shape, model)
                if shape.kind == "mesh"
                else np.outer((-1, 1), half_sides(shape))
            )
            corners = np.zeros((1, 3)) if box is None else np.array(list(product(*box.T)))
            points.append(tf.apply(poses[link][:, None], tf.apply(shape.pose, corners)))
    return np.concatenate(points or [pose[:, None, :3, 3] for pose in poses.values()], axis=1)
