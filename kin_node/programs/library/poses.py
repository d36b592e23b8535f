"""The functions with which robotics libraries build poses, each with its library's conventions."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, reduce
from typing import Any

import numpy as np

from kin_node.programs.terms import NotFollowedError, ancestry, apply, sampled, value_of, varies
from kin_node.programs.values import Matrix, array, each, leaves, number

from .algebra import arithmetic, cross, eye, inverse, norm, product, real
from .functions import DEGREE, named


def _flat(*parts: Any) -> list[Any]:
    return [real(number(cell)) for cell in leaves(parts)]


def as_pose(turn: Any, shift: Any = (0, 0, 0)) -> Any:
    """A 4x4 matrix from a rotation, or from the rotation of a pose."""
    result = eye()
    result[:3, :3], result[:3, 3] = array(turn)[:3, :3], _flat(shift)
    return result.view(Matrix)


def _shift(*parts: Any) -> Any:
    """Robotics Toolbox's `transl`, which of a pose gives the position instead."""
    cells = _flat(*parts)
    return array(parts[0])[:3, 3] if len(cells) == 16 else as_pose(eye(), cells or (0, 0, 0))


def _along(axis: int, way: Any) -> Any:
    return _shift(*(way if k == axis else 0 for k in range(3)))


def _unit(axis: int) -> Any:
    return eye(3)[:, axis, None].view(Matrix)


def _pose_or_shift(*parts: Any) -> Any:
    return array(parts[0]).view(Matrix) if len(_flat(*parts)) == 16 else _shift(*parts)


def _rotation_of(pose: Any) -> Any:
    return pose[:3, :3]


def _skew(vector: Any) -> Any:
    x, y, z = _flat(vector)
    return array([[0.0, -z, y], [z, 0.0, -x], [-y, x, 0.0]])


def _twist(vector: Any) -> Any:
    cells = _flat(vector)
    result = np.asarray(as_pose(_skew(cells[:3]), cells[3:]))
    result[3, 3] = 0.0
    return result


def _about(axis: Any, angle: Any) -> Any:
    """By Rodrigues' formula."""
    skew, angle = _skew(arithmetic("/", array(axis), norm(axis))), number(angle)
    sin, versine = (np.array([x]) for x in (apply("sin", angle), 1 - apply("cos", angle)))
    return (eye(3) + skew * sin + np.dot(skew, skew) * versine).view(Matrix)


def _from_axis_and_angle(parts: Any) -> Any:
    cells = _flat(parts)
    return _about(cells[:3], cells[3])


def _turn(axis: int, size: int, angle: Any, unit: str = "") -> Any:
    """Some libraries count in degrees, which a 90 or a `q - 90` gives away."""
    angle = number(angle)
    if unit == "deg" or (not unit and abs(_near_zero(angle)) > (13 if varies(angle) else 7)):
        angle = angle * DEGREE
    result, (i, j) = eye(size), ((axis + 1) % 3, (axis + 2) % 3)
    result[i, i] = result[j, j] = apply("cos", angle)
    result[j, i], result[i, j] = apply("sin", angle), -apply("sin", angle)
    return result.view(Matrix)


def _sympy_turn(axis: int, sign: int, angle: Any) -> Any:
    return _turn(axis, 3, sign * number(angle), "rad")


def _near_zero(angle: Any) -> float:
    """Its value for small values of its symbols."""
    if not varies(angle):
        return float(value_of(angle))
    return float(sampled(ancestry([angle]), dict.fromkeys(angle.among("symbol"), 0.3))[angle])


def _euler(axes: str, angles: Any, degrees: bool = False) -> Any:
    """Capitals turn about the moving axes, and small letters about the fixed ones."""
    pairs = zip(axes.lower(), _flat(angles), strict=True)
    turns = [_turn("xyz".index(a), 3, angle, "deg" if degrees else "rad") for a, angle in pairs]
    return reduce(product, turns if axes.isupper() else turns[::-1])


def _from_three_angles(first: Any, second: Any, third: Any, axes: str = "sxyz") -> Any:
    """About static axes, or with r about rotating ones."""
    order = axes[1:].upper() if axes[0] == "r" else axes[1:]
    return np.asarray(as_pose(_euler(order, [first, second, third])))


def _from_rpy(*parts: Any, order: str = "zyx", unit: str = "") -> Any:
    words = [part for part in parts if isinstance(part, str)]
    angles = _flat([part for part in parts if not isinstance(part, str)])[::-1]  # yaw first
    order, unit = next((w for w in words if w != "deg"), order), "deg" if "deg" in words else unit
    turns = (_turn("xyz".index(a), 4, angle, unit) for a, angle in zip(order, angles, strict=True))
    return reduce(product, turns)


def _from_quaternion(w: Any, x: Any, y: Any, z: Any) -> Any:
    skew, scale = _skew([x, y, z]), 2 / norm([w, x, y, z]) ** 2
    return (eye(3) + (skew * array([w]) + np.dot(skew, skew)) * np.array([scale])).view(Matrix)


def _exponential(twist: Any) -> Any:
    """Of a skew matrix, or of a 4x4 twist, by Rodrigues' formula."""
    twist = np.asarray(each(real, twist))
    angle = apply("sqrt", twist[2, 1] ** 2 + twist[0, 2] ** 2 + twist[1, 0] ** 2)
    if len(twist) not in (3, 4) or any(value_of(twist[i, i]) != 0 for i in range(len(twist))):
        raise NotFollowedError("the exponential of a matrix that is no twist")
    if value_of(angle) == 0:
        return eye(len(twist)) + twist
    square = np.dot(twist, twist)
    second, third = (1 - apply("cos", angle)) / angle**2, (angle - apply("sin", angle)) / angle**3
    return (
        eye(len(twist))
        + twist
        + square * np.array([second])
        + np.dot(square, twist) * np.array([third])
    )


def _exponentials(screws: Any, values: Any) -> list[Any]:
    """Modern Robotics has a screw in each column."""
    screws = array(screws)
    listed = isinstance(values, list | tuple | np.ndarray)
    if not listed or len(_flat(values)) != screws.shape[1]:
        raise NotFollowedError("a list of joint values of another length than the screws")
    pairs = zip(screws.T, _flat(values), strict=True)
    return [_exponential(arithmetic("*", _twist(screw), value)) for screw, value in pairs]


def _graphics_transform(*parts: Any) -> Any:
    """MATLAB's `makehgtform`."""
    steps = named("translate", _shift)
    steps |= {f"{axis}rotate": partial(_turn, i, 4, unit="rad") for i, axis in enumerate("xyz")}
    pairs = zip(parts[::2], parts[1::2], strict=True)
    return reduce(product, (steps[key](by) for key, by in pairs), eye())


def _toolbox() -> dict[str, Callable[..., Any]]:
    found: dict[str, Callable[..., Any]] = {
        **named("rpy2tr RPY", _from_rpy),
        **named("transl Trans", _shift),
        **named("r2t rt2tr", as_pose),
        "rpy2r": lambda *parts, **words: _rotation_of(_from_rpy(*parts, **words)),
        "t2r": _rotation_of,
        "angvec2r": lambda angle, axis: _about(_flat(axis), angle),
        "angvec2tr": lambda angle, axis: as_pose(_about(_flat(axis), angle)),
        "eul2r": lambda *angles: _euler("ZYZ", angles),
        "eul2tr": lambda *angles: as_pose(_euler("ZYZ", angles)),
        "SE3": _pose_or_shift,
    }
    for index, axis in enumerate("xyz"):
        found |= named(f"R{axis} trot{axis}", partial(_turn, index, 4))
        found[f"rot{axis}"] = partial(_turn, index, 3)
        found[f"T{axis}"] = partial(_along, index)
    return found


# Names that people also give to helpers of their own, so `kin check` says when one was taken.
TOOLBOX = _toolbox()
POSE_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **TOOLBOX,
    # sympy, whose rot_axis3 turns the other way
    **{f"rot_ccw_axis{n + 1}": partial(_sympy_turn, n, 1) for n in range(3)},
    **{f"rot_axis{n + 1}": partial(_sympy_turn, n, -1) for n in range(3)},
    # scipy
    "expm": _exponential,
    "from_euler": _euler,
    "from_rotvec": lambda vector: _exponential(_skew(vector)).view(Matrix),
    "from_quat": lambda parts: _from_quaternion(_flat(parts)[3], *_flat(parts)[:3]),
    # tf.transformations
    "translation_from_matrix": lambda pose: np.asarray(_shift(pose)),
    "identity_matrix": eye,
    "concatenate_matrices": lambda *poses: reduce(product, poses),
    # Modern Robotics
    **named("MatrixExp3 MatrixExp6", _exponential),
    "VecToso3": _skew,
    "VecTose3": _twist,
    "RpToTrans": lambda *parts, **words: np.asarray(as_pose(*parts, **words)),
    "TransInv": inverse,
    "ScrewToAxis": lambda point, axis, pitch: array(
        _flat(axis, arithmetic("+", cross(point, axis), arithmetic("*", array(axis), pitch)))
    ),
    "FKinSpace": lambda home, screws, q: reduce(product, [*_exponentials(screws, q), home]),
    "FKinBody": lambda home, screws, q: reduce(product, [home, *_exponentials(screws, q)]),
    # MATLAB
    "makehgtform": _graphics_transform,
    "trvec2tform": _shift,
    "tform2trvec": lambda pose: _shift(pose).reshape(1, 3),
    "rotm2tform": as_pose,
    "tform2rotm": _rotation_of,
    "eul2rotm": lambda angles, axes="ZYX": _euler(axes.upper(), angles),
    "eul2tform": lambda angles, axes="ZYX": as_pose(_euler(axes.upper(), angles)),
    "quat2rotm": lambda parts: _from_quaternion(*_flat(parts)),
    "quat2tform": lambda parts: as_pose(_from_quaternion(*_flat(parts))),
    "axang2rotm": _from_axis_and_angle,
    "axang2tform": lambda parts: as_pose(_from_axis_and_angle(parts)),
    # Eigen
    **named("AngleAxisd AngleAxisf", lambda angle, axis: _about(axis, angle)),
    **named("Translation3d Translation3f", _shift),
    **named("Quaterniond Quaternionf", lambda w, *xyz: _from_quaternion(w, *xyz) if xyz else w),
    **{f"Unit{axis}": partial(_unit, index) for index, axis in enumerate("XYZ")},
}
# Many call their own helpers so, which is why these need the library's name before them.
TF_TRANSFORMATIONS: dict[str, Callable[..., Any]] = {
    "translation_matrix": lambda way: np.asarray(_shift(way)),
    "rotation_matrix": lambda angle, axis: np.asarray(as_pose(_about(axis, angle))),
    "euler_matrix": _from_three_angles,
    "quaternion_matrix": lambda q: np.asarray(as_pose(_from_quaternion(*np.roll(_flat(q), 1)))),
}
TRANSFORMS3D: dict[str, Callable[..., Any]] = {
    "axangle2mat": lambda axis, angle, is_normalized=False: np.asarray(_about(axis, angle)),
    "axangle2aff": lambda axis, angle: np.asarray(as_pose(_about(axis, angle))),
    "euler2mat": lambda *angles, **axes: _rotation_of(_from_three_angles(*angles, **axes)),
    "quat2mat": lambda parts: np.asarray(_from_quaternion(*_flat(parts))),
    "compose": lambda shift, turn, zooms: np.asarray(as_pose(array(turn) * array(zooms), shift)),
}
