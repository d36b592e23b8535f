"""Numbers as an engineer writes them: 90°, not 89.99999999999999°."""

import math

from . import transforms as tf
from .poses import Pose, from_xyz_rpy
from .transforms import Array, Vector

NOISE = 1e-14


def tidy_length(value: float, tolerance: float = NOISE) -> float:
    """A whole number of micrometres, if that is within the tolerance."""
    near = round(float(value), 6)
    return (near if abs(near - value) <= tolerance else float(value)) + 0.0


def tidy_angle(value: float, tolerance: float = NOISE) -> float:
    """Thousandths of a degree, if that is within the tolerance; in (-180°, 180°]."""
    value = math.remainder(value, math.tau)
    near = math.radians(round(math.degrees(value), 3))
    if abs(near - value) <= tolerance:
        return math.pi if near == -math.pi else near + 0.0
    return value


def tidy_vector(values: Array, tolerance: float = NOISE) -> Vector:
    return tf.vector([tidy_length(value, tolerance) for value in values])


def tidy_xyz_rpy(matrix: Array, tolerance: float = NOISE) -> tuple[Vector, Vector]:
    matrix = matrix.copy()
    if math.hypot(matrix[0, 0], matrix[1, 0]) <= tolerance:
        matrix[:2, 0] = 0  # at ±90° of pitch, let roll take the whole turn
    rpy = tf.vector([tidy_angle(angle, tolerance) for angle in tf.to_rpy(matrix)])
    return tidy_vector(matrix[:3, 3], tolerance), rpy


def tidy_pose(matrix: Array, tolerance: float) -> Pose:
    return from_xyz_rpy(*tidy_xyz_rpy(matrix, tolerance))
