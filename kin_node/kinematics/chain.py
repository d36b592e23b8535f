"""The way from one frame to another, as joint axes in space. This is free of any notation."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.joints import Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array

from .forward import kinematics_of
from .loops import solver_of


@dataclass(frozen=True, eq=False)
class Axis:
    """A moving joint with every joint at zero. `joint.axis` points the way it moves the tip."""

    joint: Joint
    pose: Array  # of the joint's frame, in the base

    @property
    def point(self) -> Array:
        return self.pose[:3, 3]

    @property
    def direction(self) -> Array:
        result: Array = self.pose[:3, :3] @ self.joint.axis
        return result

    def motion(self, value: float | Array) -> Array:
        """What moving the joint does to everything beyond it, in the base."""
        local = replace(self.joint, pose=()).parent_from_child(value)
        return self.pose @ local @ tf.inverse(self.pose)


@dataclass(frozen=True, eq=False)
class Chain:
    robot: Model
    base: str
    tip: str
    axes: tuple[Axis, ...]
    end: Array  # the tip in the base

    @classmethod
    def of(cls, model: Model, base: str | None = None, tip: str | None = None) -> Chain:
        base, tip = map(model.frame_called, (base or model.tree.root, tip or model.tip))
        upward, downward = model.tree.branches(base, tip)
        pose, axes = tf.identity(), []
        for joint in reversed(upward):
            if joint.moves:
                axes.append(Axis(replace(joint, axis=tf.vector(np.negative(joint.axis))), pose))
            pose = pose @ tf.inverse(joint.origin)
        for joint in downward:
            pose = pose @ joint.origin
            if joint.moves:
                axes.append(Axis(joint, pose))
        return cls(model, base, tip, tuple(axes), pose)

    @cached_property
    def drivers(self) -> list[Joint]:
        """The driven joints that move the tip, from the base on."""
        robot, names = self.robot, dict[str, None]()
        for axis in self.axes:
            names.update(dict.fromkeys(name for name, _ in robot.couplings[axis.joint.name].ratios))
        joints = [robot.tree.by_name[name] for name in names]
        return list(robot.driven) if any(joint.passive for joint in joints) else joints

    def q(self, drivers: list[Joint], values: Array) -> Array:
        """Rows of values of `drivers`, with the other joints at home."""
        q = np.tile(self.robot.home, (len(values), 1))
        column = {name: index for index, name in enumerate(self.robot.joint_names)}
        q[:, [column[joint.name] for joint in drivers]] = values
        return q

    def poses(self, drivers: list[Joint], values: Array) -> Array:
        """The tip in the base, for rows of values of `drivers`."""
        return self.tips(kinematics_of(self.robot).variables(self.q(drivers, values)))

    def tips(self, variables: Array) -> Array:
        """The tip in the base, for solved rows of the robot's variables."""
        formula = kinematics_of(self.robot).pose_formula
        tip = formula(self.tip)(variables)
        if self.base == self.robot.tree.root:
            return tip
        return tf.inverse(formula(self.base)(variables)) @ tip

    def closing_poses(self, drivers: list[Joint], values: Array) -> Array:
        """As `poses`, with NaN where the loops cannot close."""
        if not self.robot.loops:
            return self.poses(drivers, values)
        variables, closed = solver_of(self.robot).solve_closing_rows(self.q(drivers, values))
        return np.where(closed[:, None, None], self.tips(variables), np.nan)

    def samples(self, count: int) -> Array:
        """Values of `drivers` over their travel, the same every time."""
        lower, upper = self.robot.ranges_of(self.drivers)
        shares = np.random.default_rng(0).uniform(-0.1, 1.1, (count, len(lower))).clip(0, 1)
        values: Array = lower + shares * (upper - lower)
        if self.robot.bounds.sums:
            columns = [self.robot.driven.index(joint) for joint in self.drivers]
            return self.robot.bounds.nearest(self.q(self.drivers, values))[:, columns]
        return values
