"""The way from the instrument to the marker, with six small errors at each stage.

    instrument_from_marker = Π placement · error · motion(q)

The first stage is the robot's place before the instrument, the last is the marker's on the tool,
and those between are the moving joints. An error is Trans(x, y, z) Rx Ry Rz, with z along the
joint's axis. That can move any axis anywhere, so the model is complete, also where axes are
parallel, which DH parameters are not.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError, shown
from kin_node.core.joints import Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array


def error_pose(error: Array) -> Array:
    """Trans(x, y, z) Rx Ry Rz, written out because the fit needs it so often."""
    x, y, z, *angles = error.tolist()
    (ca, cb, cc), (sa, sb, sc) = map(math.cos, angles), map(math.sin, angles)
    return np.array(
        [
            [cb * cc, -cb * sc, sb, x],
            [ca * sc + sa * sb * cc, ca * cc - sa * sb * sc, -sa * cb, y],
            [sa * sc - ca * sb * cc, sa * cc + ca * sb * sc, ca * cb, z],
            [0.0, 0.0, 0.0, 1.0],
        ]
    )


@dataclass(frozen=True)
class Stages:
    joints: tuple[Joint, ...]
    placements: Array  # (stages, 4, 4)
    joint_from_stage: Array  # (joints, 4, 4): z along the axis, and the origin near the machine
    frame_from_stage: Array  # the last joint's stage, in the frame that carries the marker
    ratios: Array  # the joints' values are q @ ratios + offsets
    offsets: Array

    @classmethod
    def of(cls, model: Model, frame: str) -> Stages:
        joints, placements, turned = [], [tf.identity()], []
        stage_from_link = tf.identity()
        for joint in model.tree.path(frame):
            stage_from_link = stage_from_link @ joint.origin
            if joint.moves:
                own = _stage_in_joint(joint, tf.inverse(stage_from_link)[:3, 3], model.size)
                joints.append(joint)
                placements.append(stage_from_link @ own)
                turned.append(own)
                stage_from_link = tf.inverse(own)
        if not joints:
            raise RobotError(f"no joint moves {shown(frame)}; name another frame")
        couplings = [model.couplings[joint.name] for joint in joints]
        ratios = [[dict(c.ratios).get(name, 0.0) for c in couplings] for name in model.joint_names]
        return cls(
            tuple(joints),
            np.array([*placements, stage_from_link]),
            np.array(turned),
            tf.inverse(stage_from_link),
            np.array(ratios),
            np.array([coupling.offset for coupling in couplings]),
        )

    def __len__(self) -> int:
        return len(self.placements)

    def between(self, instrument_from_root: Array, frame_from_marker: Array) -> Stages:
        """The same joints, with the first and the last stage placed so."""
        last = tf.inverse(self.frame_from_stage) @ frame_from_marker
        return replace(
            self, placements=np.array([instrument_from_root, *self.placements[1:-1], last])
        )

    def poses(self, errors: Array, q: Array) -> Array:
        """Each stage after its error and before its motion, as (stages, rows, 4, 4)."""
        values = q @ self.ratios + self.offsets
        poses = np.empty((len(self), len(q), 4, 4))
        pose = tf.identity((len(q),))
        for index, (placement, error) in enumerate(zip(self.placements, errors, strict=True)):
            step = placement @ error_pose(error) if error.any() else placement
            poses[index] = pose = (pose.reshape(-1, 4) @ step).reshape(-1, 4, 4)
            if 0 < index <= len(self.joints):
                _move(pose, self.joints[index - 1].turns, values[:, index - 1, None])
        return poses

    def slopes(self, errors: Array, poses: Array, turning: bool) -> Array:
        """How each error moves the marker, and perhaps turns it: (rows, 3 or 6, 6 · stages)."""
        slopes = np.zeros((len(self), 6, 6 if turning else 3, poses.shape[1]))
        for index, (error, pose) in enumerate(zip(errors, poses, strict=True)):
            axes = (_error_axes(error).T @ pose[:, :3, :3].T.reshape(3, -1)).reshape(6, 3, -1)
            lever = (poses[-1, :, :3, 3] - pose[:, :3, 3]).T
            slopes[index, :3, :3] = axes[:3]
            for row, (a, b) in enumerate(((1, 2), (2, 0), (0, 1))):
                slopes[index, 3:, row] = axes[3:, a] * lever[b] - axes[3:, b] * lever[a]
            if turning:
                slopes[index, 3:, 3:] = axes[3:]
        return slopes.reshape(-1, *slopes.shape[2:]).T

    def corrections(self, errors: Array) -> dict[str, Array]:
        """For each joint that changes, what its origin is to be multiplied by."""
        return {
            joint.name: own @ error_pose(error) @ tf.inverse(own)
            for joint, own, error in zip(
                self.joints, self.joint_from_stage, errors[1:-1], strict=True
            )
            if error.any()
        }


def _stage_in_joint(joint: Joint, previous: Array, size: float) -> Array:
    """A table that was calibrated as DH can have a joint's origin hundreds of metres off."""
    along = np.multiply(joint.axis, previous @ joint.axis)
    return tf.trans(along * (tf.norm(along) > 2 * size)) @ tf.frame_along(joint.axis)


def _move(poses: Array, turns: bool, values: Array) -> None:
    """Turn them about their z, or slide them along it, in place."""
    if turns:
        x, y, cosine, sine = poses[:, :, 0].copy(), poses[:, :, 1], np.cos(values), np.sin(values)
        poses[:, :, 0] = cosine * x + sine * y
        poses[:, :, 1] = cosine * y - sine * x
    else:
        poses[:, :, 3] += values * poses[:, :, 2]


def _error_axes(error: Array) -> Array:
    """The axis of each of its six parts, as columns, in the frame that it leads to."""
    turn = error_pose(error)[:3, :3]
    return np.column_stack((turn.T, turn[0], (math.sin(error[5]), math.cos(error[5]), 0.0), tf.Z))
