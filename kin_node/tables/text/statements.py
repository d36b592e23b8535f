"""Poses that stand beside a table: its base, its tool, and the home pose of screw axes."""

import re
from collections.abc import Iterator

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError
from kin_node.core.poses import Pose
from kin_node.tables.blocks import Factor, Line, Page, Statement
from kin_node.values.pose_syntax import matrix_pose, parse_product
from kin_node.values.quantities import Scope

from .cells import cleaned

_KEYS = ("base", "tool", "home")
_POSE = r"(?:trans|rot|[rt][xyz])\w*\(.*"
_THREE = r"\(?\s*([-+\d.e]+)°?,\s*([-+\d.e]+)°?,\s*([-+\d.e]+)°?\s*\)?"
_PRINTED = re.compile(rf"t = {_THREE}(?:[;,]\s*rpy/(xyz|zyx|yxz) = {_THREE}\s*(?:deg)?)?", re.I)
_MATRIX = re.compile(
    r"(?<![\w\\])(?:M|\\math\w+\{M\}|[Hh]ome(?: pose)?)\s*&?[=:]\s*(?:\\left\[\s*)?"
    r"(?:\\begin\{(?:[bp]?matrix|array\}\{[^{}]*)\}(.{0,600}?)\\end|\[(.{0,600}?\d\s*\]?)\s*\](?!\s*,?\s*\[))",
    re.S,
)


def statement_of(line: Line) -> Statement | None:
    """A line such as "tool: Trans(0, 0, 100 mm)". The key is empty for a pose without a label."""
    labels = [cell.lower().strip(": ") for cell in line.filled]
    label = next((word for word in labels if word in _KEYS), "")
    for cell in () if line.spans else line.filled:
        # A pose in some other spelling must get a message, and not pass for a note.
        foreign = label and len(line.filled) == 2 and re.search(r"\d, ?-?[\d.]+, ?-?\d", cell)
        if foreign or re.fullmatch(_POSE + r"\)", cell, re.I):
            return Statement(label, [cell], line.where)
    whole = (" " if line.spans else ",").join(line.filled)
    match = re.match(rf"\W*(base|tool|home)\W+({_POSE}|t = .*)", whole, re.I)
    return Statement(match[1].lower(), [match[2]], line.where) if match else None


def is_printed(statement: Statement) -> bool:
    return any(isinstance(part, str) and _PRINTED.fullmatch(part) for part in statement.factors)


def home_matrices(page: Page) -> Iterator[Statement]:
    """M = ..., as a LaTeX matrix or in brackets."""
    for match in _MATRIX.finditer(page.text):
        rows = re.split(r"\\\\" if match[1] else r"\]\s*,?\s*\[|[;\n]", match[1] or match[2])
        cells = [
            re.split("&" if match[1] else "," if "," in row else r"\s+", row.strip("[], \n"))
            for row in rows
            if row.strip("[], \n")
        ]
        if [len(row) for row in cells] == [4] * 4:
            yield Statement("home", [cells], page.where(match.start()))


def printed_matrices(page: Page, start: int) -> Iterator[Statement]:
    """Older Robotics Toolboxes print gravity, base and tool side by side."""
    for index, (text, where) in enumerate(page.lines[start : start + 8], start):
        if re.search(r"base =.*tool =", text):
            rows = [
                re.findall(r"[-+\d.e]*\d", line.text)[-8:] for line in page.lines[index : index + 4]
            ]
            yield Statement("base", [[row[:4] for row in rows]], where)
            yield Statement("tool", [[row[4:] for row in rows]], where)


def pose_of(statement: Statement, scope: Scope) -> Pose:
    return tuple(step for factor in statement.factors for step in _steps(factor, scope))


def _steps(factor: Factor, scope: Scope) -> Pose:
    if not isinstance(factor, str):
        if [len(row) for row in factor] != [4] * 4:
            raise RobotError("a pose's matrix has 4 rows of 4 values")
        matrix = tf.identity()
        matrix[:, :3] = [[scope.number(cleaned(cell)) for cell in row[:3]] for row in factor]
        x, y, z = (scope.length(cleaned(row[3])) for row in factor[:3])
        return matrix_pose(matrix, (x, y, z))
    if printed := _PRINTED.fullmatch(factor):
        factor = "Trans({}, {}, {})".format(*printed.groups())
        # The letters name the axes of yaw, pitch and roll, and the numbers come the other way.
        for axis, angle in zip(printed[4] or "", reversed(printed.groups()[4:]), strict=False):
            factor += f" R{axis}({angle} deg)"
    return parse_product(factor, scope)
