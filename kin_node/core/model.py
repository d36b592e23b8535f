"""The one model: an immutable tree of joints, with its loops and bodies."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from . import transforms as tf
from .bodies import Body
from .bounds import Bounds
from .errors import RobotError, listed, shown, unknown
from .joints import MARKS, TOOL, Coupling, Joint, Loop
from .table import Corrections, Table
from .tool import ToolChoice, choose_tool
from .transforms import Array
from .tree import Tree

T = TypeVar("T")
SIZE_OF_A_POINT = 0.3  # metres; for a robot such as a bare wrist, which has no length at all


@dataclass(frozen=True, eq=False, repr=False)
class Model:
    name: str
    tree: Tree
    loops: tuple[Loop, ...] = ()
    bodies: Mapping[str, Body] = field(default_factory=dict)
    table: Table | None = None  # the notation that it was written in, if any
    description: str | None = None  # the URDF that it was read from, if any
    files: tuple[str, ...] = ()
    facts: tuple[str, ...] = ()  # what its reader settled, and on which evidence
    unvalued: tuple[str, ...] = ()  # symbols that have a stand-in for a value
    package_paths: tuple[str, ...] = ()  # where the user said that ROS packages lie
    warnings: tuple[str, ...] = ()  # what its reader doubts or mended
    given_tool: str | None = None  # the frame that the user named as the tool
    robot_file: str | None = None  # the text of the robot file that it was read from, if any
    corrections: Corrections | None = None  # the tree has them, and the table has not

    def __getstate__(self) -> dict[str, Any]:
        return {part.name: getattr(self, part.name) for part in fields(self)}

    def derived(self, make: Callable[[Model], T]) -> T:
        """`make(self)`, worked out once and kept as long as the model."""
        if make not in self._derived:
            self._derived[make] = make(self)
        result: T = self._derived[make]
        return result

    @property
    def joint_names(self) -> list[str]:
        """The independent moving joints, in the order of `q`."""
        return [joint.name for joint in self.driven]

    @cached_property
    def joints(self) -> tuple[Joint, ...]:
        return tuple(self.tree.by_name.values())

    @cached_property
    def driven(self) -> tuple[Joint, ...]:
        return tuple(j for j in self.joints if j.moves and not j.follows and not j.passive)

    @cached_property
    def passive(self) -> tuple[Joint, ...]:
        return tuple(joint for joint in self.joints if joint.passive)

    @cached_property
    def variables(self) -> tuple[str, ...]:
        return tuple(joint.name for joint in (*self.driven, *self.passive))

    @property
    def couplings(self) -> Mapping[str, Coupling]:
        """Every moving joint in terms of `variables`."""
        return self.tree.free_couplings

    def joint_values(self, variables: Array) -> dict[str, float]:
        """Of every moving joint by name, for one row of `variables`."""
        values = dict(zip(self.variables, variables.tolist(), strict=True))
        return {name: coupling.value(values) for name, coupling in self.couplings.items()}

    @cached_property
    def tool(self) -> ToolChoice:
        return ToolChoice((self.given_tool,), True) if self.given_tool else choose_tool(self.tree)

    @cached_property
    def tip(self) -> str:
        """The tool's frame. Raises RobotError where the user must name it."""
        if not self.tool.is_sure:
            raise RobotError(
                f"{self.name} has no {TOOL}, and its tool could be {listed(self.tool.likely)}; "
                "name the frame you mean"
            )
        return self.tool.likely[0]

    def frame_called(self, name: str) -> str:
        """A frame by its own name, or by that of the joint that moves it."""
        if name == self.tree.root or name in self.tree.by_child:
            return name
        if name not in self.tree.by_name:
            raise RobotError(unknown("frame", str(name), (*self.tree.frames, *self.tree.by_name)))
        link = self.tree.by_name[name].child
        own = re.sub(r"link_(\d+)$", r"frame_\1", link)
        return own if self.table and own in self.tree.by_child else link

    def driven_called(self, names: Iterable[str] | str) -> tuple[str, ...]:
        """These names of independent joints, checked and sorted."""
        names = [names] if isinstance(names, str) else list(names)
        for name in names:
            if name not in self.joint_names:
                raise RobotError(unknown("independent joint", str(name), self.joint_names))
        return tuple(sorted(set(names)))

    @property
    def shown_tip(self) -> str:
        """The frame to display when nobody can be asked which tip is meant."""
        return self.tool.likely[0]

    @property
    def tool_doubt(self) -> str:
        """Why `shown_tip` may not be the tool; empty if there is no doubt."""
        if self.tool.is_sure:
            return self.tool.warning
        first, *others = self.tool.likely
        rest = f", though it could be {listed(others, 4)}" * bool(others)
        return f"{self.name} has no {TOOL}, so the tool is taken to be {shown(first)}{rest}"

    @property
    def exceeds_urdf(self) -> bool:
        """Whether it has a loop or a follower of several joints, which URDF cannot state."""
        sums = (j.follows and len(j.follows.ratios) > 1 for j in self.tree.followers)
        return bool(self.loops) or any(sums)

    @cached_property
    def size(self) -> float:
        """The longest way from the root to a tip, touching each joint's axis where it is nearest.

        Frames on the way do not count, as a calibrated table puts them hundreds of metres off.
        """
        leaves = set(self.tree.leaves)
        reached = {self.tree.root: (np.zeros(3), 0.0)}
        for joint in self.tree.downward:
            point, length = reached[joint.parent]
            point = nearest = tf.apply(tf.inverse(joint.origin), point)
            if joint.child in leaves:
                nearest = np.zeros(3)
            elif joint.moves:
                nearest = np.multiply(joint.axis, point @ joint.axis)
            if joint.kind == "prismatic" and joint.limits.span:
                length += max(map(abs, joint.limits.span))
            reached[joint.child] = nearest, length + tf.norm(nearest - point)
        longest = max(length for frame, (_, length) in reached.items() if not frame.endswith(MARKS))
        return longest if longest > 1e-9 else SIZE_OF_A_POINT

    @cached_property
    def bounds(self) -> Bounds:
        return Bounds(self.tree, self.driven)

    def travel(self, joint: Joint) -> tuple[float, float]:
        """A joint's limits; where it has none, a range fit for drawing and sweeping."""
        if span := self.bounds.span(joint):
            return span
        if not joint.follows:
            if joint.turns:
                return -math.pi, math.pi
            return (-self.size / 2 if joint.passive else 0.0), self.size / 2
        coupling = self.couplings[joint.name]
        lower = upper = coupling.offset
        for name, ratio in coupling.ratios:
            ends = [ratio * end for end in self.travel(self.tree.by_name[name])]
            lower, upper = lower + min(ends), upper + max(ends)
        return lower, upper

    def ranges_of(self, joints: Iterable[Joint]) -> Array:
        """The lower and upper `travel` of these joints, shape (2, n)."""
        return np.array([self.travel(joint) for joint in joints]).reshape(-1, 2).T

    @property
    def ranges(self) -> Array:
        return self.ranges_of(self.driven)

    @property
    def home(self) -> Array:
        return np.array([joint.home for joint in self.driven])

    @property
    def rest(self) -> Array:
        """Home, brought within the limits, where a simulator or a controller can hold it."""
        return self.home if self.loops else self.bounds.nearest(self.home)

    @property
    def limits(self) -> Array:
        """Shape (n, 2); infinite where the robot states none."""
        return self.bounds.box.copy()

    @cached_property
    def _derived(self) -> dict[object, Any]:
        return {}
