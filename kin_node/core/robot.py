"""The robot: an immutable tree of joints, and its forward kinematics."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from . import transforms as tf
from .errors import RobotError, listed
from .forward import FramePath, LinearMap
from .model import TOOL, Coupling, Joint, Loop
from .transforms import Array
from .tree import Tree

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from .bodies import Body
    from .loops import LoopSolver
    from .notations import Table

SIZE_OF_A_POINT = 0.3  # metres; for a robot such as a bare wrist, which has no length at all


@dataclass(frozen=True, eq=False, repr=False)
class Robot:
    """A machine, from `kin_node.load`. Public: `name`, `joint_names`, `frame_names` and `fk`."""

    name: str
    tree: Tree
    loops: tuple[Loop, ...] = ()
    bodies: Mapping[str, Body] = field(default_factory=dict)
    table: Table | None = None  # the notation that it was written in, if any
    description: str | None = None  # the URDF that it was read from, if any
    files: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()  # what its reader passed over

    def __repr__(self) -> str:
        return f"<Robot {self.name!r}: {len(self.driven)} joints>"

    @property
    def joint_names(self) -> list[str]:
        """The independent moving joints, in the order of `q`."""
        return [joint.name for joint in self.driven]

    @property
    def frame_names(self) -> list[str]:
        return list(self.tree.frames)

    def fk(self, q: ArrayLike, frame: str | None = None) -> Array:
        """The pose of `frame` in the root frame: q (..., n), in SI units, gives (..., 4, 4).

        The default frame is tool0, or the only tip of a URDF that has no tool0.
        """
        frame = self.tip if frame is None else frame
        if frame not in self._paths:
            self._paths[frame] = FramePath(self.tree.path(frame), self.couplings, self.variables)
        variables, shape = self._variables_at(q)
        return self._paths[frame].poses(variables).reshape(*shape, 4, 4)

    def frames(self, q: ArrayLike) -> dict[str, Array]:
        """The pose of every frame, as `fk` gives it."""
        variables, shape = self._variables_at(q)
        poses = self.place(variables.T.reshape(len(self.variables), *shape))
        return {frame: poses[frame] for frame in self.tree.frames}

    def place(self, variables: Array) -> dict[str, Array]:
        """Every frame's pose, given the values of `self.variables` along the first axis."""
        values = dict(zip(self.couplings, self._joint_values(variables), strict=True))
        poses = {self.tree.root: tf.identity(variables.shape[1:])}
        for joint in self.tree.downward:
            parent_from_child = joint.parent_from_child(values.get(joint.name, 0.0))
            poses[joint.child] = poses[joint.parent] @ parent_from_child
        return poses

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

    @cached_property
    def solver(self) -> LoopSolver:
        from .loops import LoopSolver

        return LoopSolver(self)

    @cached_property
    def tip(self) -> str:
        if TOOL in self.tree.frames:
            return TOOL
        if len(self.tree.leaves) > 1:
            raise RobotError(
                f"{self.name} has no {TOOL}; name the frame you mean (its tips are "
                f"{listed(self.tree.leaves)})"
            )
        return self.tree.leaves[0]

    @property
    def shown_tip(self) -> str:
        """The frame to display when nobody can be asked which tip is meant."""
        return TOOL if TOOL in self.tree.frames else self.tree.leaves[-1]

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
        longest = max(length for _, length in reached.values())
        return longest if longest > 1e-9 else SIZE_OF_A_POINT

    def travel(self, joint: Joint) -> tuple[float, float]:
        """A joint's limits; where it has none, a range fit for drawing and sweeping."""
        if joint.limits.span:
            return joint.limits.span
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

    @cached_property
    def _paths(self) -> dict[str, FramePath]:
        return {}

    @cached_property
    def _joint_values(self) -> LinearMap:
        return LinearMap(list(self.couplings.values()), self.variables)

    def _variables_at(self, q: ArrayLike) -> tuple[Array, tuple[int, ...]]:
        try:
            q = np.atleast_1d(np.asarray(q, dtype=float))
        except (TypeError, ValueError):
            raise RobotError(
                "joint values must be numbers, in an array of shape (..., n)"
            ) from None
        if q.shape[-1] != len(self.driven):
            raise RobotError(
                f"{self.name} takes {len(self.driven)} joint values "
                f"({listed(self.joint_names)}), not {q.shape[-1]}"
            )
        rows = q.reshape(math.prod(q.shape[:-1]), q.shape[-1])
        if not np.isfinite(rows).all():
            joint = self.driven[np.argwhere(~np.isfinite(rows))[0, 1]]
            raise RobotError(f"the value of joint {joint.name!r} is not a finite number")
        return (self.solver.solve_rows(rows) if self.loops else rows), q.shape[:-1]
