"""Whether two convex shapes are clear of each other, at many poses at once.

This is Gilbert's algorithm. A direction along which the shapes do not overlap proves that they
are clear. Shapes for which none is found count as touching, which is the safe side.
"""

from collections.abc import Sequence

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Shape
from kin_node.core.transforms import Array, Mask

ROUNDS = 30
_FACES = range(1, 12, 2)  # the rounds that try the normal of a face


def support(shape: Shape, directions: Array) -> Array:
    """Its furthest point along each direction (n, 3), both in the shape's own frame.

    A mesh counts as its convex hull, as it does in MuJoCo.
    """
    if shape.vertices is not None:
        return np.asarray(shape.vertices[(directions @ shape.vertices.T).argmax(axis=1)])
    if shape.kind in ("box", "mesh"):
        return np.asarray(np.sign(directions) * shape.extent[1])
    rounded = directions * ((1, 1, 0) if shape.kind == "cylinder" else 1)
    points: Array = shape.size[0] * _units(rounded)
    if shape.kind != "sphere":
        points[:, 2] += np.sign(directions[:, 2]) * shape.size[1] / 2
    return points


def are_clear(first: Shape, second: Shape, first_from_second: Array, gap: float) -> Mask:
    """Whether they stay more than `gap` apart at all of n poses, for each of k sets of poses.

    The poses (k, n, 4, 4) are those of the second's own frame in the first's.
    """
    sets, count = first_from_second.shape[:2]
    all_poses = first_from_second.reshape(-1, 4, 4)
    centres = tf.apply(all_poses, second.extent[0]) - first.extent[0]
    reach = tf.norm(first.extent[1]) + tf.norm(second.extent[1]) + gap
    rows = np.flatnonzero(_dots(centres, centres) <= reach**2)  # those that are undecided
    nearest = centres[rows]  # from a point of the first to one of the second
    clear = np.ones(sets, dtype=bool)
    for number in range(ROUNDS):
        if not len(rows):
            break
        poses = all_poses[rows]
        along = _face_normal(number // 2, poses, nearest) if number in _FACES else _units(nearest)
        backwards = -np.einsum("ni,nij->nj", along, poses[:, :3, :3])
        span = tf.apply(poses, support(second, backwards)) - support(first, along)
        step = span - nearest
        share = -_dots(nearest, step) / np.maximum(_dots(step, step), 1e-30)
        nearest = nearest + np.minimum(np.maximum(share, 0), 1)[:, None] * step
        clear[rows[_dots(nearest, nearest) <= gap**2] // count] = False
        undecided = clear[rows // count] & (_dots(span, along) <= gap)
        rows, nearest = rows[undecided], nearest[undecided]
    clear[rows // count] = False
    return clear


def is_clear(first: Shape, second: Shape, motions: Array, gap: float) -> bool:
    """As `are_clear`, for shapes on two bodies, and poses (n, 4, 4) of the second body."""
    return bool(
        are_clear(first, second, (tf.inverse(first.pose) @ motions @ second.pose)[None], gap)[0]
    )


def may_touch(first: Sequence[Shape], second: Sequence[Shape], motions: Array, gap: float) -> Mask:
    """For each shape of one body and each of another: whether the balls around them ever meet."""
    (own, radii), (other, other_radii) = _balls(first), _balls(second)
    spans = own[:, None] - tf.apply(motions[:, None, None], other)
    return np.asarray(
        (np.linalg.norm(spans, axis=-1) <= radii[:, None] + other_radii + gap).any(axis=0)
    )


def _balls(shapes: Sequence[Shape]) -> tuple[Array, Array]:
    balls = np.array([shape.ball for shape in shapes]).reshape(-1, 4)
    return balls[:, :3], balls[:, 3]


def _dots(a: Array, b: Array) -> Array:
    return np.asarray(np.einsum("ni,ni->n", a, b))


def _face_normal(number: int, poses: Array, towards: Array) -> Array:
    """One of the two shapes' six axes. Gilbert's own steps are slow to find a flat face."""
    axis = np.eye(3)[number] if number < 3 else poses[:, :3, number - 3]
    return np.asarray(axis * np.where((axis * towards).sum(axis=1) < 0, -1.0, 1.0)[:, None])


def _units(vectors: Array) -> Array:
    return np.asarray(vectors / np.sqrt(_dots(vectors, vectors) + 1e-60)[:, None])
