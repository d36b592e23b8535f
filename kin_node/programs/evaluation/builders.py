"""Libraries that put a robot together link by link: KDL, ikpy, MATLAB's rigidBodyTree, and
Robotics Toolbox with its elementary transforms.

Their objects stay records of the calls that made them. Adding a link multiplies its pose onto its
parent's, with a new symbol for its joint, so the result is read like any other pose.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial, reduce
from typing import Any

import numpy as np

from kin_node.programs.library.algebra import eye, inverse, product
from kin_node.programs.library.poses import POSE_FUNCTIONS, TOOLBOX, as_pose
from kin_node.programs.names import number_in
from kin_node.programs.terms import NotFollowedError, Scalar, Term
from kin_node.programs.values import Record, array, leaves, number, whole

from .expressions import FAULTS
from .machine import Binding, Machine

_AXES = {"X": (1, 0, 0), "Y": (0, 1, 0), "Z": (0, 0, 1)}
_shift, _about = TOOLBOX["transl"], POSE_FUNCTIONS["axang2tform"]


def _chained(*poses: Any) -> Any:
    return reduce(product, poses, as_pose(eye()))


def _dh(is_modified: bool, a: Any, alpha: Any, d: Any, theta: Any) -> Any:
    along_z = _about([_AXES["Z"], theta]), _shift(0, 0, d)
    along_x = _about([_AXES["X"], alpha]), _shift(a, 0, 0)
    return _chained(*along_x, *along_z) if is_modified else _chained(*along_z, *along_x)


def _kind(value: Any) -> str:
    return value.name.rpartition(".")[2] if isinstance(value, Record) else ""


def _without_name(made: Record) -> list[Any]:
    return [argument for argument in made.arguments if not isinstance(argument, str)]


def _kdl_frame(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return value if value.shape == (4, 4) else as_pose(value)
    kind, parts = _kind(value), value.arguments
    if kind in ("DH", "DH_Craig1989"):
        return _dh(kind != "DH", *parts)
    if kind in ("Frame", "Zero", "Identity"):
        return _chained(*map(_kdl_frame, parts[::-1]))  # its rotation, and then its position
    if kind == "Rotation":
        return as_pose(array(parts).reshape(3, 3)) if parts else _chained()
    return _shift(*parts) if kind == "Vector" else _about([_AXES[kind.removeprefix("Rot")], *parts])


def _matlab_type(joint: Record) -> str:
    kind = [*joint.arguments[1:], "fixed"][0]
    if not joint.is_call or kind not in ("revolute", "prismatic", "fixed"):
        raise NotFollowedError("the type of this joint")
    return str(kind)


@dataclass
class Builder:
    """At one call. `do_<name>` is a method of an object, and `new_<name>` makes one."""

    machine: Machine
    line: int

    def do_addSegment(self, chain: Record, segment: Any) -> None:
        def pose() -> Any:
            joint, frame, *_ = *_without_name(segment), None, None
            motion = self._kdl_motion(chain, _without_name(joint) if joint else [])
            return _chained(motion, _chained() if frame is None else _kdl_frame(frame))

        self._add(chain, chain.label or "chain", pose if _kind(segment) == "Segment" else None)

    def _kdl_motion(self, chain: Record, parts: list[Any]) -> Any:
        """The frame of a segment already holds its joint's offset."""
        origin, axis = _chained(), None
        if parts and _kind(parts[0]) == "Vector":
            origin, axis, parts = _kdl_frame(parts[0]), parts[1].arguments, parts[2:]
        kind = _kind(parts[0]) if parts else "Fixed"
        if kind in ("None", "Fixed"):
            return _chained()
        slides, scale = kind.startswith("Trans"), number([*parts, 1][1])
        motion = self._motion(chain, slides, axis or _AXES[kind[-1]], scale=scale)
        return _chained(origin, motion, inverse(origin))

    def new_Chain(self, chain: Record) -> None:
        def pose(link: Record, is_active: bool) -> Any:
            given = link.fields.get
            shift = given("origin_translation", given("translation_vector", (0, 0, 0)))
            turn = TOOLBOX["RPY"](given("origin_orientation", given("orientation", (0, 0, 0))))
            slides = given("translation") is not None
            axis = given("translation" if slides else "rotation")
            moves = is_active and any(leaves(axis))
            if not moves:
                return _chained(_shift(shift), turn)
            return _chained(_shift(shift), turn, self._motion(chain, slides, axis, given("bounds")))

        links = chain.fields.get("links", [*chain.arguments, ()][0])
        if isinstance(links, list) and "URDFLink" in map(_kind, links):
            mask = chain.fields.get("active_links_mask") or [True] * len(links)
            for link, is_active in zip(links, mask, strict=True):
                is_plain = _kind(link) in ("OriginLink", "URDFLink") and not _without_name(link)
                self._add(chain, "chain", partial(pose, link, is_active) if is_plain else None)

    def elementary_transform(self, path: str) -> Callable[..., Any] | None:
        """ET.tz(0.3), ET.Rz() for a joint, and ETS for a product of them."""

        def step(
            *given: Any, flip: bool = False, qlim: Any = None, jindex: Any = None, **unit: str
        ) -> Any:
            if given and not isinstance(given[0], str):
                return TOOLBOX[name](*given, **unit)
            place = self.machine.symbol_count if jindex is None else whole(jindex)
            joint = self._joint(f"q[{place}]", qlim)
            return TOOLBOX[name](-joint if flip else joint)

        *_, owner, name = "", *path.split(".")
        if name in ("ETS", "ETS2"):
            return lambda steps=(): _chained(*steps) if isinstance(steps, list | tuple) else steps
        name = {"R": "Rz"}.get(name, name if name == "SE3" else name.capitalize())
        return step if owner in ("ET", "ET2", "ETS", "ETS3", "E") and name in TOOLBOX else None

    def new_Link(self, link: Record) -> None:
        steps = link.fields.get("ets", [*link.arguments, None][0])
        if isinstance(steps, np.ndarray) and steps.shape == (4, 4):
            link.fields["poses"] = getattr(link.fields.get("parent"), "fields", {}).get("poses", {})
            link.fields["ets"], link.arguments = steps, []
            self._add(link, str(link.fields.get("name", "link")), lambda: steps)

    new_Link2 = new_ELink = new_Link

    def new_Robot(self, robot: Record) -> None:
        """Links that name no parent follow each other."""
        steps = [*robot.arguments, robot.fields.get("ets")][0]
        if isinstance(steps, np.ndarray) and steps.shape == (4, 4):
            self._add(robot, "robot", lambda: steps)
        links = next((links for links in robot.arguments[:1] if isinstance(links, list)), [])
        fields = [getattr(link, "fields", {}) for link in links]
        if all("ets" in own and own.get("parent") is None for own in fields):
            for own in fields:
                self._add(robot, "robot", partial(own.get, "ets"))
        self.set_ends(robot, robot.fields)

    new_ERobot = new_Robot

    def set_ends(self, robot: Record, given: dict[str, Any]) -> None:
        """The base and the tool, if `given` has either, of a robot that was put together here."""
        if "poses" not in robot.fields or all(given.get(end) is None for end in ("base", "tool")):
            return
        fields, arm = robot.fields | given, robot.fields["poses"][""]
        parts = [part for part in (fields.get("base"), arm, fields.get("tool")) if part is not None]
        self._note("the robot", lambda: _chained(*(part.reshape(4, 4) for part in parts)), arm)

    def new_rigidBody(self, body: Record) -> None:
        body.fields["Joint"] = Record("rigidBodyJoint", self.line, is_call=True)

    new_RigidBody = new_rigidBody

    def do_setFixedTransform(self, joint: Record, *transform: Any) -> None:
        self.machine.changing(joint.fields)["fixed transform"] = lambda: transform

    def do_addBody(self, tree: Record, body: Record, parent: Any) -> None:
        def pose() -> Any:
            joint, motion = body.fields["Joint"], _chained()
            if (kind := _matlab_type(joint)) != "fixed":
                axis = joint.fields.get("JointAxis", _AXES["Z"])
                span = joint.fields.get("PositionLimits")
                motion = self._motion(tree, kind == "prismatic", axis, span)
            fixed, *notation = joint.fields.get("fixed transform", lambda: [eye()])()
            if notation:  # MATLAB ignores the entry that the joint moves
                a, alpha, d, theta = leaves(fixed)
                d, theta = (0 if kind == "prismatic" else d), (0 if kind == "revolute" else theta)
                fixed = _dh(notation == ["mdh"], a, alpha, d, theta)
            return _chained(motion, fixed) if notation == ["dh"] else _chained(fixed, motion)

        self._add(tree, str([*body.arguments, ""][0]), pose, parent)

    def _motion(
        self, robot: Record, slides: bool, axis: Any, span: Any = None, scale: Any = 1
    ) -> Any:
        count = self.machine.changing(robot.fields)["joints"] = robot.fields.get("joints", 0) + 1
        value = scale * self._joint(f"q{count}", span)
        return _shift([value * part for part in leaves(axis)]) if slides else _about([axis, value])

    def _joint(self, name: str, span: Any) -> Term:
        """The limits of all joints so far are noted as if the code had a list of them."""
        Term.made += len(self.machine.notes.spans)
        notes, ends = self.machine.notes, list(leaves(span))
        is_given = len(ends) == 2 and all(isinstance(end, Scalar) for end in ends)
        notes.spans[number_in(name)] = ends if is_given else [-math.inf, math.inf]
        spans = [notes.spans[place] for place in sorted(notes.spans)]
        notes.bindings.append(Binding(self.machine.scope.title, "joint limits", spans, self.line))
        return self.machine.symbol(name, self.line)

    def _add(
        self, robot: Record, name: str, step: Callable[[], Any] | None, parent: Any = None
    ) -> None:
        """A parent that is no text is the last link, and one that is no link is the base."""
        if not (robot.label or robot.is_call or robot.kind):  # a member that a header declares
            self.machine.changing(self.machine.globals.names)[robot.name] = robot
        poses = robot.fields.get("poses", {})
        before = poses.get(parent if isinstance(parent, str) else "", _chained())
        pose = self._note(name, lambda: product(before, step()), before)  # type: ignore[misc]
        self.machine.changing(robot.fields)["poses"] = poses | {name: pose, "": pose}

    def _note(self, name: str, work_out: Callable[[], Any], before: Any) -> Any:
        """What is not followed moves the pose `before` it by an unknown."""
        try:
            pose = work_out()
        except FAULTS:
            self.machine.notes.lost.append(lost := self.machine.fail("this link", self.line))
            pose = product(before, _shift(lost, lost, lost))
        self.machine.notes.bindings.append(Binding(self.machine.scope.title, name, pose, self.line))
        return pose
