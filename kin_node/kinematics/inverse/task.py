"""What is asked of inverse kinematics, and which joints can do it."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.joints import Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.chain import Chain
from kin_node.kinematics.forward import kinematics_of
from kin_node.kinematics.loops import solver_of

# Each kind of target is told by the count of its numbers.
POINT = 3
POINTING = 6  # a point, and the direction of the frame's z
POSE = 12  # the top three rows
LENGTH_WEIGHT = 3.0  # an error of a third of the robot's size weighs like a radian


class Request(NamedTuple):
    frame: str
    kind: int = POSE
    hold: tuple[str, ...] = ()  # joints that stay where they start
    base: str | None = None  # the frame that targets are given in; None is the root


class Task:
    """`joints` are those that the solver moves, and `columns` their places in q.

    The `held` joints move the frame too, but are locked or asked to stay. Their values follow a
    target's numbers. The `idle` ones cannot move the target, as a wrist that turns a point in
    place.
    """

    def __init__(self, model: Model, request: Request) -> None:
        self.model, self.request, self.kind = model, request, request.kind
        self.chain = Chain.of(model, request.base, request.frame)
        self.weight = LENGTH_WEIGHT / model.size
        drivers, bounds = self.chain.drivers, model.bounds
        self.held = [j for j in drivers if j.name in request.hold or bounds.is_locked(j)]
        self.idle = self._idle([joint for joint in drivers if joint not in self.held])
        still = {joint.name for joint in (*self.held, *self.idle)}
        self.joints = [joint for joint in drivers if joint.name not in still]
        self.columns, self.held_columns = self._columns(self.joints), self._columns(self.held)
        self.scales = np.array([1.0 if joint.turns else 1 / self.weight for joint in self.joints])
        self.lower, self.upper = bounds.box[self.columns].T
        self.periodic = np.array([_is_periodic(model, joint) for joint in self.joints], dtype=bool)
        # A joint that reaches every angle is put within its limits afterwards, by whole turns.
        self.bounded = ~(self.periodic & (self.upper - self.lower >= 2 * np.pi - 1e-9))
        self.bounded &= np.isfinite(self.lower)

    @cached_property
    def winding(self) -> list[int]:
        """Which joints come back to the same angle, but not the same pose, as a screw does."""
        is_long = self.upper - self.lower > 2 * np.pi
        return [i for i, j in enumerate(self.joints) if j.turns and is_long[i] > self.periodic[i]]

    def numbers_of(self, poses: Array) -> Array:
        """The targets of this kind that poses (..., 4, 4) would meet."""
        if self.kind == POSE:
            return poses[..., :3, :].reshape(*poses.shape[:-2], 12)
        return np.concatenate((poses[..., :3, 3], poses[..., :3, 2]), axis=-1)[..., : self.kind]

    def gap(self, pose: Array, target: Array) -> tuple[Array, Array]:
        """The shift and the rotation vector that lead from a pose to a target."""
        if self.kind == POSE:
            turn = tf.to_quaternion(target.reshape(3, 4)[:, :3] @ pose[:3, :3].T)
            shift, axis = target[3::4], turn[:3]
            angle = 2 * np.arctan2(tf.norm(axis), turn[3])
        elif self.kind == POINTING:
            shift, axis = target[:3], np.cross(pose[:3, 2], target[3:])
            angle = np.arctan2(tf.norm(axis), pose[:3, 2] @ target[3:])
            axis = axis if axis.any() else pose[:3, 0]
        else:
            shift, axis, angle = target, np.zeros(3), 0.0
        return shift - pose[:3, 3], axis * (angle / (tf.norm(axis) + 1e-300))

    def linearised(self, variables: Array) -> tuple[Array, Array]:
        """The frame's pose in the base, and the weighted rates of the target by all of q."""
        model, chain, kinematics = self.model, self.chain, kinematics_of(self.model)
        root_from_base = kinematics.pose_formula(chain.base)(variables)
        root_from_tip = kinematics.pose_formula(chain.tip)(variables)
        of_base = kinematics.jacobian_formula(chain.base)(variables)
        rates = kinematics.jacobian_formula(chain.tip)(variables) - of_base
        rates[:3] += tf.skew(root_from_tip[:3, 3] - root_from_base[:3, 3]) @ of_base[3:]
        rates = np.kron(np.eye(2), root_from_base[:3, :3].T) @ rates
        if model.loops:
            rates = rates @ solver_of(model).rates(variables)
        pose = tf.inverse(root_from_base) @ root_from_tip
        rates[:3] *= self.weight
        if self.kind != POSE:
            z = pose[:3, 2]
            rates[3:] = rates[3:] - np.outer(z, z @ rates[3:]) if self.kind == POINTING else 0
        return pose, rates

    def jacobian(self, q: Array) -> Array:
        """Weighted so that all its entries compare, with a column for each of `joints`."""
        rates = self.linearised(kinematics_of(self.model).variables(q))[1]
        result: Array = rates[: 3 if self.kind == POINT else 6, self.columns] * self.scales
        return result

    def jacobians(self, q: Array) -> Array:
        """The same for rows of q."""
        if self.chain.base != self.model.tree.root or self.kind == POINTING:
            return np.array([self.jacobian(row) for row in q])
        rates = kinematics_of(self.model).jacobian(q, self.chain.tip)[
            :, : 3 if self.kind == POINT else 6, self.columns
        ]
        rates[:, :3] *= self.weight
        result: Array = rates * self.scales
        return result

    @cached_property
    def rank(self) -> int:
        """In how many ways the joints can move the target, at an ordinary pose."""
        rest = self.model.rest
        q = rest + np.random.default_rng(0).uniform(-1, 1, (4, len(rest))) * (not self.model.loops)
        return int(np.linalg.matrix_rank(self.jacobians(q), 1e-7).max()) if self.joints else 0

    def _columns(self, joints: list[Joint]) -> list[int]:
        column = {name: index for index, name in enumerate(self.model.joint_names)}
        return [column[joint.name] for joint in joints]

    def _idle(self, joints: list[Joint]) -> list[Joint]:
        if self.kind == POSE or self.model.loops:
            return []
        values = np.random.default_rng(0).uniform(-1, 1, (3, len(self.model.driven)))
        rates = np.abs([self.linearised(q)[1] for q in values]).max(axis=(0, 1))
        is_idle = (rates < 1e-12) & ~self.model.bounds.ratios.any(axis=0)
        return [j for j, idle in zip(joints, is_idle[self._columns(joints)], strict=True) if idle]


def _is_periodic(model: Model, joint: Joint) -> bool:
    """Whether a whole turn of it changes nothing, neither a pose nor a follower's room."""
    return joint.turns and all(
        follower.turns and ratio == round(ratio) and follower not in model.bounds.sums
        for follower in model.tree.followers
        for name, ratio in model.couplings[follower.name].ratios
        if name == joint.name
    )
