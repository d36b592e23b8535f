"""tf2's LinearMath in C++. A Transform is held as a pose, and a Quaternion as its rotation."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from kin_node.programs.syntax.preprocessor import TF_QUATERNION, TF_TRANSFORM
from kin_node.programs.values import Matrix, array, leaves

from .algebra import eye
from .poses import POSE_FUNCTIONS, as_pose

SHAPES = {TF_TRANSFORM: (4, 4), TF_QUATERNION: (3, 3)}


def constructed(kind: str, values: list[Any]) -> Any:
    """Without values it starts as the identity."""
    if kind == TF_TRANSFORM:
        return as_pose(*values or [eye()])
    if len(values) == 4:
        return POSE_FUNCTIONS["from_quat"](values)
    if len(values) == 2:
        return POSE_FUNCTIONS["axang2rotm"](values)
    (copy,) = values or [eye(3)]
    return copy.copy().view(Matrix)


def method_of(owner: Any, name: str, changing: Callable[[Any], Any]) -> Callable[..., Any] | None:
    """`changing` is told of the owner before the method changes it."""

    def write(part: Any, value: Any) -> None:
        changing(owner)[part] = array(list(leaves(value))).reshape(owner[part].shape)

    turn, origin = (slice(3), slice(3)), (slice(3), slice(3, 4))
    own: dict[str, Any] = {
        "setOrigin": partial(write, origin),
        "setValue": lambda *cells: write(..., cells),
        "setBasis": partial(write, turn),
        "setRotation": lambda *given: write(turn, constructed(TF_QUATERNION, list(given))),
        "setRPY": lambda *angles: write(turn, POSE_FUNCTIONS["from_euler"]("xyz", angles)),
        "getOrigin": lambda: owner[origin],
        "getBasis": lambda: owner[turn],
        "getRotation": lambda: owner[turn].copy(),
    }
    if name in ("getX", "getY", "getZ"):
        return lambda: owner["XYZ".index(name[-1]), 0]
    if name in ("normalize", "normalized") and owner.shape == (3, 3):
        return lambda: owner  # a quaternion's length is no part of its rotation
    return own.get(name)
