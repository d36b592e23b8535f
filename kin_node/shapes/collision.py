"""Collision shapes: the looks themselves, cut only where the plain URDF would jam in MuJoCo.

MuJoCo ignores contact between a moving body and its child. So what must be clear is the base and
its children wherever they can go, the bodies on both sides of a wrist through its usual bends, and
all other pairs at home. Of two shapes that meet, the one whose body loses less gives way. A user's
own shape never does.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import combinations, product

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Body, Shape
from kin_node.core.joints import Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array

from .convex import are_clear, is_clear, may_touch
from .rigid import RigidBodies

MAX_JOINTS = 200  # moving ones; a larger robot gets no generated collision shapes
STEPS = 121  # over one joint's range
SLICES = 24  # a shape is cut between these
CLEARANCE = 0.001  # of the robot's size
USUAL_BEND = 1.2  # rad; the two sides of a wrist do touch in the end


@dataclass(eq=False)
class _Solid:
    link: str
    whole: Shape  # in the frame of the link's rigid body
    pieces: list[Shape]  # what is left of it
    is_users: bool


def collision_shapes(
    model: Model, bodies: Mapping[str, Body], poses: Mapping[str, Array]
) -> dict[str, list[Shape]]:
    """By link. `poses` has some for each frame at which no bodies may touch, home among them."""
    rigid, gap = RigidBodies(model), CLEARANCE * model.size
    solids: dict[str, list[_Solid]] = {}
    volumes = dict.fromkeys(rigid.of.values(), 0.0)
    for link, body in bodies.items():
        own = model.bodies.get(link, Body())
        for shape in body.solids or (body.shapes if body.mass else ()):
            whole = shape.moved(rigid.body_from_link[link])
            solid = _Solid(link, whole, [whole], bool(own.shapes or own.solids))
            solids.setdefault(rigid.of[link], []).append(solid)
            volumes[rigid.of[link]] += shape.volume
    for pair, motions in _motions(model, rigid, list(solids), poses):
        first, second = (solids[body] for body in pair)
        near = may_touch([s.whole for s in first], [s.whole for s in second], motions, gap)
        for one, other in np.argwhere(near).tolist():
            _separate(first[one], second[other], motions, [volumes[body] for body in pair], gap)
    shapes: dict[str, list[Shape]] = {link: [] for link in bodies}
    for solid in (solid for own_solids in solids.values() for solid in own_solids):
        link_from_body = tf.inverse(rigid.body_from_link[solid.link])
        shapes[solid.link] += [piece.moved(link_from_body) for piece in solid.pieces]
    return shapes


def _motions(
    model: Model, rigid: RigidBodies, bodies: list[str], poses: Mapping[str, Array]
) -> Iterator[tuple[tuple[str, str], Array]]:
    """Each pair of bodies that must be clear, and the poses of the second in the first."""
    ways = rigid.neighbours()
    for pair in combinations(bodies, 2):
        upper, lower = pair if pair[::-1] not in ways else pair[::-1]
        joints = ways.get((upper, lower), [])
        if len(joints) == 1 and upper != model.tree.root:
            continue
        motions = tf.inverse(poses[upper]) @ poses[lower]
        sweep = [_sweep(model, rigid, joints)] if joints else []
        yield (upper, lower), np.concatenate([motions, *sweep])


def _sweep(model: Model, rigid: RigidBodies, joints: list[Joint]) -> Array:
    """Poses of the body below these joints in the body above them."""
    lower, upper = model.ranges_of(joints)
    turns = np.array([joint.turns for joint in joints])
    if len(joints) == 1:
        is_endless = turns & (upper - lower > 2 * np.pi)
        values = np.linspace(lower, np.where(is_endless, lower + 2 * np.pi, upper), STEPS)
    else:
        bend = np.where(turns, USUAL_BEND, np.inf)
        values = np.random.default_rng(0).uniform(
            lower.clip(-bend, bend), upper.clip(-bend, bend), (STEPS // 2, len(joints))
        )
    steps = zip(joints, values.T, strict=True)
    return tf.product(*(rigid.body_from_link[j.parent] @ j.parent_from_child(v) for j, v in steps))


def _separate(
    one: _Solid, other: _Solid, one_from_other: Array, volumes: list[float], gap: float
) -> None:
    """Cut the solid whose body loses the smaller share of its volume by it."""
    pairs = product(one.pieces, other.pieces)
    if (one.is_users and other.is_users) or all(is_clear(*p, one_from_other, gap) for p in pairs):
        return
    choices = []
    sides = (one, other, one_from_other), (other, one, tf.inverse(one_from_other))
    for (solid, obstacle, motions), volume in zip(sides, volumes, strict=True):
        if not solid.is_users:
            pieces = solid.pieces
            for shape in obstacle.pieces:
                pieces = [part for piece in pieces for part in _cut(piece, shape, motions, gap)]
            choices.append(((_volume(solid.pieces) - _volume(pieces)) / volume, solid, pieces))
    _, loser, pieces = min(choices, key=lambda choice: round(choice[0], 9))
    loser.pieces = pieces


def _cut(shape: Shape, obstacle: Shape, motions: Array, gap: float) -> list[Shape]:
    """The most that is clear of it: slices along one of its axes, or a slimmer shape."""
    poses = tf.inverse(shape.pose) @ motions @ obstacle.pose
    poses = poses[~are_clear(shape, obstacle, poses[:, None], gap)]
    if not len(poses):
        return [shape]
    axes = {"box": (0, 1, 2), "cylinder": (2,)}.get(shape.kind, ())
    choices = [list(_clear_slices(shape, axis, obstacle, poses, gap)) for axis in axes]
    kept = max(map(_volume, choices), default=0) / shape.volume
    for scale in (s for s in (0.8, 0.6, 0.4) if shape.kind != "box" and s * s > kept):
        slim = replace(shape, size=(scale * shape.size[0], *shape.size[1:]))
        if are_clear(slim, obstacle, poses[None], gap)[0]:
            choices.append([slim])
            break
    return max(choices, key=lambda pieces: round(_volume(pieces) / shape.volume, 9), default=[])


def _clear_slices(
    shape: Shape, axis: int, obstacle: Shape, poses: Array, gap: float
) -> Iterator[Shape]:
    """Each run of slices across that axis which the obstacle, at these poses, leaves alone."""
    side = axis if shape.kind == "box" else 1
    step = shape.size[side] / SLICES * np.eye(3)[axis]

    def slices(count: int) -> Shape:
        size = (*shape.size[:side], count * tf.norm(step), *shape.size[side + 1 :])
        return replace(shape, size=size)

    slice_from_shape = tf.trans(-np.outer(np.arange(SLICES) + 0.5 - SLICES / 2, step))
    clear = are_clear(slices(1), obstacle, slice_from_shape[:, None] @ poses, gap)
    edges = np.diff(clear, prepend=False, append=False)
    for start, end in np.flatnonzero(edges).reshape(-1, 2).tolist():
        if end - start > 1:
            pose = shape.pose @ tf.trans((start + end - SLICES) / 2 * step)
            yield replace(slices(end - start), pose=pose)


def _volume(shapes: list[Shape]) -> float:
    return sum(shape.volume for shape in shapes)
