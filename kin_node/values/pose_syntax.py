"""Axes and poses as people write them: {xyz, rpy}, a matrix, or a product of Trans and Rot."""

import re

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError, shown, unknown
from kin_node.core.poses import Pose, Rotation, Shift, Slide, Step, Turn, from_xyz_rpy
from kin_node.core.rounding import tidy_xyz_rpy
from kin_node.core.transforms import Array, Vector
from kin_node.files.limits import MAX_LINE_LENGTH
from kin_node.files.yaml_nodes import Value

from .expressions import plain_typography
from .quantities import Reader, Scope
from .units import in_unit

_FORMS = "Trans(x, y, z), Rot(axis, angle), Rx(angle), Tz(length) and the like"


def read_triple(value: Value, reader: Reader) -> Vector:
    x, y, z = (item.read(reader) for item in value.items(3))
    return x, y, z


def read_axis(value: Value, scope: Scope) -> Vector:
    if isinstance(value.content, str):
        return value.read(lambda text: parse_axis(text, scope))
    direction = read_triple(value, scope.number)
    return value.checked(lambda: tf.unit(direction))


def read_pose(value: Value | None, scope: Scope) -> Pose:
    if value is None:
        return ()
    if isinstance(value.content, str):
        return value.read(lambda text: parse_product(text, scope))
    if isinstance(value.content, list):
        return _read_matrix(value, scope)
    fields = value.fields(("xyz", "rpy"))
    xyz, rpy = (
        read_triple(fields[key], reader) if key in fields else (0.0, 0.0, 0.0)
        for key, reader in (("xyz", scope.length), ("rpy", scope.angle))
    )
    return from_xyz_rpy(xyz, rpy)


def _read_matrix(value: Value, scope: Scope) -> Pose:
    rows = [row.items(4) for row in value.items()]
    if len(rows) not in (3, 4):
        raise value.error(f"a matrix has 4 rows (or the top 3), not {len(rows)}")
    matrix = tf.identity()
    matrix[:3, :3] = [[cell.read(scope.number) for cell in row[:3]] for row in rows[:3]]
    if len(rows) == 4:
        matrix[3] = [cell.read(scope.number) for cell in rows[3]]
    x, y, z = (row[3].read(scope.length) for row in rows[:3])
    return value.checked(lambda: matrix_pose(matrix, (x, y, z)))


def matrix_pose(rotation: Array, shift: Vector) -> Pose:
    return Shift(shift), Rotation(tuple(map(tf.vector, tf.snap_to_rigid(rotation)[:3, :3])))


def named_axis(text: str) -> Vector | None:
    return tf.NAMED_AXES.get(plain_typography(text).lower().replace(" ", "").removeprefix("+"))


def parse_axis(text: str, scope: Scope) -> Vector:
    if axis := named_axis(text):
        return axis
    parts = split_list(text)
    if len(parts) != 3:
        raise RobotError(unknown("axis", text, tf.NAMED_AXES) + "; three numbers also do")
    return tf.unit([scope.number(part) for part in parts])


def parse_product(text: str, scope: Scope) -> Pose:
    if len(text) > MAX_LINE_LENGTH:
        raise RobotError(f"the pose is longer than {MAX_LINE_LENGTH:,} characters (the limit)")
    steps, rest = [], plain_typography(text).strip()
    while rest:
        start = re.match(r"[\s*@]*([A-Za-z_]+)\s*(?=\()", rest)
        end = start and _closing(rest, start.end())
        if not start or not end:
            raise RobotError(
                f"cannot read {shown(rest)}: a pose is a product of {_FORMS}; "
                "inside { }, put it in quotes"
            )
        steps.append(_step(start[1], split_list(rest[start.end() : end]), scope))
        rest = rest[end:]
    return tuple(steps)


def _step(name: str, arguments: list[str], scope: Scope) -> Step:
    word = name.lower().replace("_", "")
    if word == "trans" and len(arguments) == 3:
        x, y, z = map(scope.length, arguments)
        return Shift((x, y, z))
    if short := re.fullmatch("(r|rot|t|trans)([xyz])", word):
        word, arguments = short[1], [short[2], *arguments]
    if word in ("r", "rot") and len(arguments) == 2:
        return Turn(parse_axis(arguments[0], scope), scope.angle(arguments[1]))
    if word in ("t", "trans") and len(arguments) == 2:
        return Slide(parse_axis(arguments[0], scope), scope.length(arguments[1]))
    raise RobotError(f"{shown(name)} with these arguments is none of {_FORMS}")


def _closing(text: str, start: int) -> int | None:
    """The index just past the bracket that closes the one at `start`."""
    depth = 0
    for index in range(start, len(text)):
        depth += (text[index] in "([") - (text[index] in ")]")
        if depth == 0:
            return index + 1
    return None


def split_list(text: str, separator: str = ",") -> list[str]:
    """The items of "(a, f(b, c))", with or without the outer brackets."""
    text = text.strip()
    if text[:1] in ("(", "[") and _closing(text, 0) == len(text):
        text = text[1:-1]
    items, depth, start = [], 0, 0
    for index, character in enumerate(text):
        depth += (character in "([") - (character in ")]")
        if character == separator and depth == 0:
            items.append(text[start:index].strip())
            start = index + 1
    return [*items, text[start:].strip()]


def write_product(matrix: Array, length_unit: str) -> str:
    """A pose as Trans and Rot, with its units; empty for the identity."""
    xyz, rpy = tidy_xyz_rpy(matrix)
    parts = (f"{in_unit(part, length_unit)} {length_unit}" if part else "0" for part in xyz)
    factors = [f"Trans({', '.join(parts)})"] if any(xyz) else []
    for axis, angle in zip("zyx", reversed(rpy), strict=True):
        if angle:
            factors.append(f"Rot({axis}, {in_unit(angle, 'deg')} deg)")
    return " ".join(factors)
