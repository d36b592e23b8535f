"""A pose from outside a file: `kin_node.pose`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError
from kin_node.core.poses import matrix_of
from kin_node.core.transforms import Array
from kin_node.files.limits import MAX_NESTING
from kin_node.files.yaml_nodes import Value, compose

from .pose_syntax import read_pose
from .quantities import Scope

if TYPE_CHECKING:
    from numpy.typing import ArrayLike


def pose(
    text: str | ArrayLike | None = None,
    *,
    xyz: ArrayLike | None = None,
    rpy: ArrayLike | None = None,
) -> Array:
    """A 4x4 from any pose that a robot file takes, or from `xyz` and `rpy`.

    Bare numbers are metres and radians: `pose("Trans(0, 0, 300 mm) Rx(90 deg)")`. Roll, pitch and
    yaw are URDF's, Rz(yaw) Ry(pitch) Rx(roll). Arrays of `xyz` and `rpy` broadcast.
    """
    parts = {key: part for key, part in (("xyz", xyz), ("rpy", rpy)) if part is not None}
    if text is not None and parts:
        raise RobotError("give a pose as text, or as xyz and rpy, but not both")
    if text is None and (many := _broadcast(xyz, rpy)) is not None:
        return many
    if isinstance(text, str) and text.lstrip().startswith(("{", "[")):
        value = compose(text, "pose")
    else:
        value = _as_value(parts if text is None else text, 0)
    return matrix_of(read_pose(value, Scope("m", "rad", {})))


def _broadcast(xyz: ArrayLike | None, rpy: ArrayLike | None) -> Array | None:
    """None for anything but finite numbers in threes, which is left to the reader of text."""
    try:
        shift, turn = (
            np.asarray((0, 0, 0) if part is None else part, dtype=float) for part in (xyz, rpy)
        )
        if all(part.shape[-1:] == (3,) and np.isfinite(part).all() for part in (shift, turn)):
            return tf.trans(shift) @ tf.from_rpy(turn)
    except (TypeError, ValueError):
        pass
    return None


def _as_value(content: Any, depth: int) -> Value:
    content = content.tolist() if hasattr(content, "tolist") else content
    if isinstance(content, dict) and depth < MAX_NESTING:
        return Value({str(k): _as_value(v, depth + 1) for k, v in content.items()}, "pose")
    if isinstance(content, list | tuple) and depth < MAX_NESTING:
        return Value([_as_value(item, depth + 1) for item in content], "pose")
    return Value(str(content), "pose")
