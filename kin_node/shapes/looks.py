"""A body for every link, with nothing but the kinematics to go on.

Each link has an anchor: its origin or, if that lies far outside the machine, the nearest point
of its joint's axis. Housings sit at anchors and tubes run between them, along the steps of the
notation, so a DH link shows its d and its a. A generated link has one colour, because RViz paints
all visuals of a link in the colour of its first.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Body, Color, Shape
from kin_node.core.joints import MARKS, TOOL, Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array

from .masses import weighed

PALETTE: dict[str, Color] = {
    "orange": (0.95, 0.5, 0.1, 1.0),
    "blue": (0.15, 0.45, 0.8, 1.0),
    "yellow": (0.95, 0.75, 0.15, 1.0),
    "teal": (0.1, 0.6, 0.55, 1.0),
    "purple": (0.55, 0.4, 0.75, 1.0),
    "red": (0.85, 0.2, 0.2, 1.0),
    "green": (0.25, 0.7, 0.25, 1.0),
    "grey": (0.5, 0.52, 0.55, 1.0),
    "silver": (0.78, 0.8, 0.82, 1.0),
    "black": (0.18, 0.19, 0.21, 1.0),
    "white": (0.95, 0.95, 0.95, 1.0),
}
_LINK_COLORS = list(PALETTE.values())[:5]


def is_bare_frame(name: str) -> bool:
    """frame_i and tool0, under any prefix, mark a place and are no body."""
    return bool(re.search(rf"(frame_\d+|{TOOL})$", name))


def dress(model: Model) -> dict[str, Body]:
    """Complete bodies by link. Frames that only mark a place have none."""
    drawing = _Drawing(model)
    bodies = {}
    for link, drawn in drawing.shapes.items():
        body = model.bodies.get(link, Body())
        color = body.color or drawing.colors[link]
        solids = [shape for shape in body.shapes if shape.volume > 0] or drawn
        shapes = [replace(shape, color=shape.color or color) for shape in body.shapes or drawn]
        shapes.sort(key=lambda shape: shape.color != color)
        bodies[link] = weighed(replace(body, shapes=tuple(shapes)), solids)
    if TOOL not in bodies and TOOL in model.tree.frames:
        bodies[TOOL] = Body(tuple(_tool_marker(0.65 * drawing.thickness)))
    return bodies


class _Drawing:
    def __init__(self, model: Model) -> None:
        root = model.tree.root
        self._model = model
        self._anchors = {root: np.zeros(3)}
        self._owners = {root: (root, tf.identity())}  # the body that each frame is fixed in
        self._depths = {root: 0}
        self.colors = {root: PALETTE["silver"]}
        self.shapes: dict[str, list[Shape]] = defaultdict(list, {root: []})
        # Branches and loops need room between their links.
        self.thickness = model.size * (0.03 if len(model.tree.leaves) == 1 else 0.016)
        self._before_a_slide: set[str] = set()
        for joint in reversed(model.tree.downward):
            slides = joint.kind == "prismatic" and joint.child not in model.bodies
            if slides or joint.child in self._before_a_slide:
                self._before_a_slide.add(joint.parent)
        radius = self.thickness
        self._plinth_top, parents = 0.0, {joint.parent for joint in model.joints}
        for joint in model.tree.downward:
            if not joint.child.endswith(MARKS) or joint.moves or joint.child in parents:
                self._draw(joint)
        top = self._plinth_top
        plinth = _cylinder((0, 0, top - 0.6 * radius), (0, 0, top), 2.8 * radius)
        self.shapes[root].insert(0, plinth)

    def _radius(self, link: str) -> float:
        """Tapering also keeps the surfaces of coincident housings apart."""
        return float(self.thickness * (0.45 + 0.55 * 0.87 ** self._depths[link]))

    def _draw(self, joint: Joint) -> None:
        owner, owner_from_parent = self._owners[joint.parent]
        owner_from_child = owner_from_parent @ joint.origin
        child, radius = joint.child, self._radius(owner)
        route = [tf.apply(owner_from_parent, point) for point in self._route(joint)]
        for start, end in pairwise(route):
            if tf.norm(end - start) > 0.01 * radius:
                self.shapes[owner] += [_cylinder(start, end, radius), _sphere(end, radius)]
        self._anchors[child] = anchor = tf.apply(tf.inverse(owner_from_child), route[-1])

        if not joint.moves and is_bare_frame(child) and child not in self._model.bodies:
            self._owners[child] = owner, owner_from_child
            return
        self._owners[child] = child, tf.identity()
        self._depths[child] = self._depths[owner] + joint.moves
        self.colors[child] = self._model.bodies.get(owner, Body()).color or self.colors[owner]
        if joint.moves:
            self.colors[child] = _LINK_COLORS[self._depths[owner] % len(_LINK_COLORS)]
        radius, axis = self._radius(child), np.array(joint.axis)
        if joint.turns:
            half = 1.7 * radius * axis
            housing = _cylinder(anchor - half, anchor + half, 1.55 * radius)
        elif joint.moves:
            housing = self._slide(joint, owner, owner_from_child)
        else:
            housing = _sphere(anchor, 1.02 * radius)
        self.shapes[child].append(housing)
        if joint.turns and owner == self._model.tree.root and tf.norm(route[-1]) < radius:
            upward = abs(float(owner_from_child[2, :3] @ axis))
            depth = radius * (1.7 * upward + 1.55 * np.sqrt(max(1 - upward**2, 0)))
            self._plinth_top = min(self._plinth_top, route[-1][2] - depth)  # the housing is on it

    def _slide(self, joint: Joint, owner: str, owner_from_child: Array) -> Shape:
        """Draw the owner's half, and return the child's.

        A carriage runs on a fixed rail. But that rail would run through the tool if this is the
        last slide of an arm, so there the rail itself moves, through a fixed sleeve.
        """
        robot, child = self._model, joint.child
        anchor, axis, radius = self._anchors[child], np.array(joint.axis), self._radius(owner)
        lower, upper = robot.travel(joint)
        rail_moves = owner != robot.tree.root and child not in self._before_a_slide
        # A link with a look of its own draws no rail, so the other one must.
        own = [bool(robot.bodies.get(link, Body()).shapes) for link in (owner, child)]
        rail_moves = own[0] if any(own) else rail_moves
        way = -axis if rail_moves else axis
        start, end = min(lower, 0) - 0.5 * radius, max(upper, 0) + 2 * radius
        rail = _bar(anchor + start * way, anchor + end * way, 1.2 * radius)
        block = _bar(anchor - 1.6 * radius * axis, anchor + 1.6 * radius * axis, 3 * radius)
        fixed, moving = (block, rail) if rail_moves else (rail, block)
        self.shapes[owner].append(fixed.moved(owner_from_child))
        return moving

    def _route(self, joint: Joint) -> list[Array]:
        """Points from the parent's anchor to the child's, in the parent's frame."""
        route, pose, far = [self._anchors[joint.parent]], tf.identity(), 2 * self._model.size
        for step in joint.pose:
            pose = pose @ step.matrix()
            if tf.norm(pose[:3, 3] - route[-1]) < far:
                route.append(pose[:3, 3])
        origin, axis = pose[:3, 3], pose[:3, :3] @ joint.axis
        if tf.norm(origin - route[-1]) < far or joint.child == TOOL:
            route.append(origin)
        elif joint.moves:
            route.append(origin + axis * (axis @ (route[-1] - origin)))
        return route


def _between(start: Array | tf.Vector, end: Array | tf.Vector) -> tuple[Array, float]:
    span = np.subtract(end, start)
    return tf.trans(start + span / 2) @ tf.frame_along(tf.unit(span)), tf.norm(span)


def _cylinder(
    start: Array | tf.Vector, end: Array | tf.Vector, radius: float, color: Color | None = None
) -> Shape:
    pose, length = _between(start, end)
    return Shape("cylinder", (radius, length), pose, color)


def _bar(start: Array, end: Array, width: float) -> Shape:
    pose, length = _between(start, end)
    return Shape("box", (width, width, length), pose)


def _sphere(center: Array, radius: float) -> Shape:
    return Shape("sphere", (radius,), tf.trans(center))


def _tool_marker(radius: float) -> Iterator[Shape]:
    """A flange with a pin along z. Its axes are tf's to show."""
    yield _cylinder((0, 0, -0.3 * radius), (0, 0, 0.3 * radius), 1.7 * radius, PALETTE["white"])
    yield _cylinder((0, 0, 0), (0, 0, 2.5 * radius), 0.4 * radius, PALETTE["white"])
