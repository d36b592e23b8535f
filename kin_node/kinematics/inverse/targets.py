"""Checking a target of inverse kinematics: a pose, a point, or a point with a direction."""

from typing import Any

import numpy as np

from kin_node.core.errors import RobotError
from kin_node.core.transforms import Array

RIGID = 1e-9  # a rotation within this is taken as it is
ROUNDED = 2e-3  # one within this, as from three printed digits, is snapped to the nearest
FARTHEST = 1e9


def one_plain_target(target: Any) -> list[float] | None:
    """A single good array, without numpy's cost for each call. None for anything else."""
    if type(target) is not np.ndarray or target.dtype != np.float64:
        return None
    if target.shape == (3,):
        point: list[float] = target.tolist()
        return point if sum(map(abs, point)) < FARTHEST else None
    if target.shape != (4, 4):
        return None
    numbers: list[float] = target.ravel().tolist()
    a, b, c, x, d, e, f, y, g, h, i, z = top = numbers[:12]
    fault = (
        abs(a * a + d * d + g * g - 1) + abs(b * b + e * e + h * h - 1) + abs(a * b + d * e + g * h)
    )
    fault += abs(d * h - g * e - c) + abs(g * b - a * h - f) + abs(a * e - d * b - i)
    is_good = fault < RIGID and abs(x) + abs(y) + abs(z) < FARTHEST and numbers[12:] == [0, 0, 0, 1]
    return top if is_good else None


def checked_pointing(position: Any, direction: Any) -> tuple[Array, tuple[int, ...]]:
    """As `checked_targets`, with a unit direction after each point."""
    wanted = "`direction` is a vector of shape (..., 3) that is not zero, and goes with a position"
    points, shape = checked_targets(position)
    try:
        vectors = np.asarray(direction, dtype=float)
        lengths = np.linalg.norm(vectors, axis=-1, keepdims=True)
        is_good = points.shape[1] == vectors.shape[-1] == 3 and np.isfinite(lengths).all()
        if not (is_good and (lengths > 1e-12).all()):
            raise ValueError
        both = np.concatenate(np.broadcast_arrays(points.reshape(*shape, 3), vectors / lengths), -1)
    except (TypeError, ValueError, OverflowError, IndexError):
        raise RobotError(wanted) from None
    return both.reshape(-1, 6), both.shape[:-1]


def checked_targets(target: Any) -> tuple[Array, tuple[int, ...]]:
    """A row for each target, and their leading axes."""
    wanted = "a target is a pose of shape (..., 4, 4) or a position of shape (..., 3)"
    try:
        array = np.asarray(target, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise RobotError(f"{wanted}; kin_node.pose makes one from text") from None
    if not (np.abs(array) <= FARTHEST).all():
        raise RobotError(
            f"the target holds a value that is not a finite number within ±{FARTHEST:g}"
        )
    if array.shape[-1:] == (3,):
        return array.reshape(-1, 3), array.shape[:-1]
    if array.shape[-2:] != (4, 4):
        raise RobotError(f"{wanted}, not {array.shape}")
    poses = array.reshape(-1, 4, 4).copy()
    if (np.abs(poses[:, 3] - (0, 0, 0, 1)) > RIGID).any():
        raise RobotError("the target is no pose: its last row must be 0 0 0 1 (is it transposed?)")
    rotations = poses[:, :3, :3]
    faults = np.abs(rotations.transpose(0, 2, 1) @ rotations - np.eye(3)).max(
        axis=(1, 2), initial=0
    )
    handedness = (np.cross(rotations[:, 0], rotations[:, 1]) * rotations[:, 2]).sum(axis=1)
    if (faults > ROUNDED).any() or (handedness < 0).any():
        raise RobotError(
            "the target is no pose: its columns must be right-handed perpendicular unit vectors"
        )
    left, _, right = np.linalg.svd(rotations[faults > RIGID])
    rotations[faults > RIGID] = left @ right
    return poses[:, :3].reshape(-1, 12), array.shape[:-2]
