"""A constant pose, kept as the steps that its author wrote.

Numbers need only the product. Formulas and drawn links follow the steps themselves.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from . import transforms as tf
from .transforms import Array, Vector


@dataclass(frozen=True)
class Shift:
    offset: Vector

    def matrix(self) -> Array:
        return tf.trans(self.offset)


@dataclass(frozen=True)
class Slide:
    axis: Vector
    distance: float

    def matrix(self) -> Array:
        return tf.trans([self.distance * part for part in self.axis])


@dataclass(frozen=True)
class Turn:
    axis: Vector
    angle: float

    def matrix(self) -> Array:
        return tf.rot(self.axis, self.angle) if self.angle else tf.identity()


@dataclass(frozen=True)
class Rotation:
    rows: tuple[Vector, ...]

    def matrix(self) -> Array:
        result = tf.identity()
        result[:3, :3] = self.rows
        return result


Step = Shift | Slide | Turn | Rotation
Pose = tuple[Step, ...]


def matrix_of(pose: Pose) -> Array:
    return tf.product(*(step.matrix() for step in pose))


def from_xyz_rpy(xyz: Sequence[float], rpy: Sequence[float]) -> Pose:
    (x, y, z), (roll, pitch, yaw) = xyz, rpy
    return Shift((x, y, z)), Turn(tf.Z, yaw), Turn(tf.Y, pitch), Turn(tf.X, roll)
