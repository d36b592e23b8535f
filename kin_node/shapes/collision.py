"""Collision shapes: the looks, cut back until bodies are clear of each other.

The solids take their places one by one, and each is cut clear of those before it: of all at home,
and of its neighbours wherever the joint between them can go. Two rods that fold or slide through
each other share their thickness instead, one on each side of the plane that they move in. A body
of which nothing is left gets the largest ball that has room in it.
"""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import reduce
from itertools import product

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Body, Shape
from kin_node.core.joints import Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array

from .rigid import RigidBodies
from .solids import (
    cut,
    distance,
    extent,
    girth,
    half_sides,
    is_rod,
    outskirts,
    side_by_side,
    slice_centres,
    slice_radius,
    upright,
)

MAX_JOINTS = 200  # moving ones; a larger robot gets no collision shapes
STEPS = 121  # over one joint's range
CLEARANCE = 0.001  # of the robot's size
_Pair = tuple[str, str]  # a body, and one further out


@dataclass(eq=False)
class _Solid:
    link: str
    body: str
    shape: Shape  # in the body's frame
    is_rail: bool = False  # it slides through its neighbour, which can better spare the room


def collision_shapes(
    model: Model, bodies: Mapping[str, Body], poses: Mapping[str, Array]
) -> dict[str, list[Shape]]:
    """By link. `poses` has some for each frame at which no bodies may touch, home among them."""
    if len(model.couplings) > MAX_JOINTS:
        return {}
    return _Cutting(model, bodies, poses).shapes()


class _Cutting:
    def __init__(
        self, model: Model, bodies: Mapping[str, Body], poses: Mapping[str, Array]
    ) -> None:
        self._model, self._poses, self._rigid = model, poses, RigidBodies(model)
        self._gap = CLEARANCE * model.size
        rigid = self._rigid
        own = [(link, shape) for link, body in bodies.items() if body.mass for shape in body.shapes]
        self._meshes = [(link, shape) for link, shape in own if shape.kind == "mesh"]
        self._solids = [
            _Solid(link, rigid.of[link], upright(shape).moved(rigid.body_from_link[link]))
            for link, shape in own
            if shape.kind != "mesh"
        ]
        self._by_body: dict[str, list[_Solid]] = defaultdict(list)
        for solid in self._solids:
            self._by_body[solid.body].append(solid)
        self._has_length = {
            b: any(is_rod(s.shape) for s in own) for b, own in self._by_body.items()
        }
        self._ways = {
            (upper, body): joints
            for body in dict.fromkeys(rigid.of.values())
            for upper, joints in rigid.ways_up(body, self._has_length)
        }
        self._sweeps = {pair: self._sweep(joints) for pair, joints in self._ways.items()}
        self._inverses = {body: tf.inverse(poses[body]) for body in self._by_body}

    def shapes(self) -> dict[str, list[Shape]]:
        for pair in self._ways:
            for one, other in product(*(self._by_body.get(body, ()) for body in pair)):
                self._share_thickness(one, other)
        placed: list[_Solid] = []
        for solid in sorted(self._solids, key=self._precedence):
            if shape := cut(solid.shape, self._free(solid, slice_centres(solid.shape), placed)):
                placed.append(_Solid(solid.link, solid.body, shape))
        covered = {solid.body for solid in placed}
        for body, own in self._by_body.items():
            if body not in covered:
                placed += self._ball(own, placed)
        shapes: dict[str, list[Shape]] = defaultdict(list)
        for solid in placed:
            shapes[solid.link].append(
                solid.shape.moved(tf.inverse(self._rigid.body_from_link[solid.link]))
            )
        for link, mesh in self._meshes:
            shapes[link].append(mesh)
        return shapes

    def _free(self, solid: _Solid, points: Array, placed: list[_Solid]) -> Array:
        rooms = (
            self._room(solid, points, other) for other in placed if self._may_meet(solid, other)
        )
        least: Array = reduce(np.minimum, rooms, np.full(len(points), np.inf))
        return least - self._gap

    def _ball(self, own: list[_Solid], placed: list[_Solid]) -> list[_Solid]:
        solid = max(own, key=lambda solid: girth(solid.shape))
        points, most = outskirts(solid.shape), 0.6 * girth(solid.shape)
        # Only a ball about all the points says truly which others it may meet or pass by.
        around = Shape("sphere", (tf.norm(half_sides(solid.shape)) + most,), solid.shape.pose)
        room = self._free(replace(solid, shape=around), points, placed).clip(None, most).round(9)
        best = int(room.argmax())
        ball = Shape("sphere", (float(room[best]),), tf.trans(points[best]))
        return [replace(solid, shape=ball)] if room[best] > self._gap else []

    def _precedence(self, solid: _Solid) -> tuple[int, float]:
        """Bulky shapes cut badly, so the base and the user's own go first; housings go last."""
        shape, has_own_look = solid.shape, self._model.bodies.get(solid.link, Body()).shapes
        if is_rod(shape):
            return 1 if solid.is_rail else 2, 0
        if (has_own_look or solid.body == self._model.tree.root) and shape.kind != "sphere":
            return 0, -round(girth(shape), 9)
        return 3 + self._has_length[solid.body], -round(half_sides(shape)[2], 9)

    def _sweep(self, joints: list[Joint]) -> tuple[Array, float]:
        """Poses of the lower body in the upper, and how far the joint's value can be from all."""
        ranges = np.array([self._model.travel(joint) for joint in joints])
        for span, joint in zip(ranges, joints, strict=True):
            if joint.kind == "continuous" or (joint.turns and span[1] - span[0] > 2 * np.pi):
                span[:] = -np.pi, np.pi
        if len(joints) == 1:
            lower, upper = ranges[0].tolist()
            values, slack = (
                np.linspace(lower, upper, STEPS)[:, None],
                (upper - lower) / (STEPS - 1) / 2,
            )
        else:  # bodies further apart do touch in the end, so this covers a wrist's usual bends
            reach = np.where([[joint.turns] for joint in joints], ranges.clip(-1.2, 1.2), ranges)
            values, slack = (
                np.random.default_rng(0).uniform(reach[:, 0], reach[:, 1], (STEPS, len(joints))),
                0.0,
            )
        steps = (
            self._rigid.body_from_link[j.parent] @ j.parent_from_child(v)
            for j, v in zip(joints, values.T, strict=True)
        )
        return tf.product(*steps), slack

    def _may_meet(self, solid: _Solid, other: _Solid) -> bool:
        if solid.body == other.body:
            return False
        if (solid.body, other.body) in self._ways or (other.body, solid.body) in self._ways:
            return True
        one, two = (tf.apply(self._poses[s.body], s.shape.pose[:3, 3]) for s in (solid, other))
        reach = (
            sum(tf.norm(half_sides(s.shape)) for s in (solid, other))
            + slice_radius(solid.shape)
            + self._gap
        )
        return bool((np.linalg.norm(one - two, axis=-1) < reach).any())

    def _room(self, solid: _Solid, points: Array, other: _Solid) -> Array:
        """For points of the solid's body, their least distance from the other."""
        is_lower = (other.body, solid.body) in self._ways
        upper, lower = (other, solid) if is_lower else (solid, other)
        pair, margin = (upper.body, lower.body), np.zeros(len(points))
        motions = self._inverses[other.body] @ self._poses[solid.body]
        if pair in self._ways:
            (sweep, slack), (joint, *further) = self._sweeps[pair], self._ways[pair]
            lower_from_upper = tf.inverse(self._at_zero(pair))
            first = upper.shape.moved(lower_from_upper)
            if (level := self._level(pair, first, lower.shape)) is not None:
                (a, b), (c, d) = extent(lower.shape, level), extent(first, level)
                if max(a - d, c - b) > self._gap / 2:
                    return np.full(len(points), np.inf)
            if not further and joint.turns:
                local = points if is_lower else tf.apply(lower_from_upper, points)
                margin += slack * np.linalg.norm(np.cross(local, joint.axis), axis=1)
            else:
                margin += slack
            motions = np.concatenate((motions, sweep if is_lower else tf.inverse(sweep)))
        moved = points @ motions[:, :3, :3].transpose(0, 2, 1) + motions[:, None, :3, 3]
        result: Array = distance(other.shape, moved).min(axis=0) - margin
        return result

    def _at_zero(self, pair: _Pair) -> Array:
        return tf.product(
            *(self._rigid.body_from_link[j.parent] @ j.origin for j in self._ways[pair])
        )

    def _level(self, pair: _Pair, first: Shape, second: Shape) -> Array | None:
        """A direction of the lower body along which the joints between them change no height."""
        joints = self._ways[pair]
        if any(joint.turns for joint in joints):
            return np.array(joints[0].axis) if len(joints) == 1 else None
        directions = np.zeros((0, 3))
        for joint in joints:
            turn = (self._rigid.body_from_link[joint.parent] @ joint.origin)[:3, :3]
            directions = np.vstack((directions @ turn, joint.axis))
        directions = np.vstack((directions, first.pose[:3, 2], second.pose[:3, 2]))
        for candidate in (second.pose[:3, 0], np.linalg.svd(directions)[2][2]):
            if np.abs(directions @ candidate).max() < 1e-9:
                return np.array(candidate * np.sign(candidate[np.abs(candidate).argmax()]))
        return None

    def _keeps_most(self, solid: _Solid, other: _Solid) -> bool:
        room = self._room(solid, slice_centres(solid.shape), other)
        return bool(np.mean(room > slice_radius(solid.shape) + self._gap) > 0.62)

    def _share_thickness(self, upper: _Solid, lower: _Solid) -> None:
        pair = upper.body, lower.body
        if not (is_rod(upper.shape) and is_rod(lower.shape)):
            return
        upper_from_lower = self._at_zero(pair)
        first, second = upper.shape.moved(tf.inverse(upper_from_lower)), lower.shape
        level = self._level(pair, first, second)
        if level is None or any(abs(level @ rod.pose[:3, 2]) > 1e-9 for rod in (first, second)):
            return
        if self._keeps_most(lower, upper):
            return
        if not self._ways[pair][0].turns and self._keeps_most(upper, lower):
            lower.is_rail = True
        elif halves := side_by_side(first, second, level, 0.3 * self._gap):
            upper.shape, lower.shape = halves[0].moved(upper_from_lower), halves[1]
