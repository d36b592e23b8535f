"""One line of a table as a row of the notation."""

import math
import re
from typing import Any

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError, at, shown
from kin_node.core.joints import Limits
from kin_node.core.poses import from_xyz_rpy
from kin_node.core.table import Freedom, Row
from kin_node.files.access import checked_name, located
from kin_node.notations.screws import from_screw
from kin_node.tables.header.titles import POSE
from kin_node.tables.text.cells import BLANK, components_of, range_of
from kin_node.tables.text.markup import unescaped
from kin_node.tables.text.words import TRUTH
from kin_node.values.pose_syntax import named_axis
from kin_node.values.units import ANGLE, LENGTH

from .joint_types import JointType
from .row_cells import RowCells

_DIMENSIONS = {"theta": ANGLE, "d": LENGTH}
_SIGNS = {
    **dict.fromkeys(("+", "1", "+1", "", "positive", "normal", "ccw"), False),
    **dict.fromkeys(("-", "-1", "negative", "reversed", "inverted", "cw"), True),
}


def read_row(row: RowCells, joint: JointType, number: int) -> Row:
    values = _screw(row, joint) if row.grid.family == "screws" and joint.kind != "fixed" else {}
    kind = values.pop("kind", joint.kind)
    moving = "d" if kind == "prismatic" else "theta"
    for role, motion in joint.motions.items():
        with row.at(role):
            if role in row.places and not row.text(role) and role != moving:
                raise RobotError("the cell is empty; write 0 if it is zero")
            values[role] = row.si(motion.offset, role, _DIMENSIONS[role])
    if row.text("offset").lower() not in BLANK:
        offset = row.constant("offset", _DIMENSIONS[moving])
        if abs(offset) > 0 and abs(values[moving]) > 0:
            raise at(
                row.where,
                f"both {moving} and offset give the joint an offset; skip one with --columns",
            )
        values[moving] = offset or values[moving]
    name = unescaped(row.raw("name"), row.grid.block.flavor) or f"joint_{number}"
    with row.at("name"):
        checked_name(name)
    return Row(
        name,
        kind,
        reverse=_reversed(row, any(motion.sign < 0 for motion in joint.motions.values())),
        freedoms={"": Freedom(_limits(row, kind, moving))},
        where=row.where,
        **values,
        **_geometry(row, kind),
    )


def _reversed(row: RowCells, negated: bool) -> bool:
    if row.text("sign") == "0":
        raise at(row.place("sign"), "0 is no sign; if a 1 reverses, call it reverse in --columns")
    flagged = bool(row.raw("reverse")) and row.word("reverse", "value", TRUTH)
    votes = [negated, flagged, row.word("sign", "direction", _SIGNS)]
    if sum(votes) > 1:
        raise at(row.where, "the joint is reversed twice over; say it once")
    return any(votes)


def _limits(row: RowCells, kind: str, moving: str) -> Limits:
    def given(role: str) -> bool:
        endless = re.search(
            r"inf|∞|unlimited|continuous|endless|^n/?a$|^none$|^fixed$", row.text(role), re.I
        )
        return row.text(role).lower() not in BLANK and not endless

    dimension, span = _DIMENSIONS[moving], None
    if given("limits"):
        with row.at("limits"):
            ends = range_of(row.text("limits"))
            first, second = (row.evaluated(end, "limits", dimension) for end in ends)
        span = (float(min(first, second)), float(max(first, second)))
    elif given("lower") or given("upper"):
        if not (given("lower") and given("upper")):
            raise at(row.where, "one limit is given without the other")
        span = (
            float(row.constant("lower", dimension)),
            float(row.constant("upper", dimension)),
        )
        if span[0] > span[1]:
            lower, upper = (shown(row.raw(end)) for end in ("lower", "upper"))
            raise at(row.where, f"the lower limit {lower} is above the upper, {upper}")
    if span and any(map(math.isnan, span)):
        span = None
    if span and kind in ("continuous", "cylindrical"):
        raise at(row.where, f"a {kind} joint cannot have these limits in a table")
    rates = (row.constant(r, None) if given(r) else None for r in ("velocity", "effort"))
    return Limits(span, *rates)


def _geometry(row: RowCells, kind: str) -> dict[str, Any]:
    family = row.grid.family
    if family == "dh":
        return {"a": row.constant("a", LENGTH), "alpha": row.constant("alpha", ANGLE)}
    if family == "screws":
        return {}
    has_no_axis = kind == "fixed" and family == "transforms"
    direction = tf.Z if has_no_axis else named_axis(row.text("e")) or _vector(row, "e", None)
    with row.at("e"):
        axis = tf.Z if row.numbers.missing else tf.unit(direction)
    if family == "vector":
        return {"axis": axis, "b": _vector(row, "b", LENGTH)}
    if "xyz" in row.places:
        turn = _vector(row, "rpy", ANGLE) if "rpy" in row.places else (0, 0, 0)
        return {"axis": axis, "pose": from_xyz_rpy(_vector(row, "xyz", LENGTH), turn)}
    xyz = [row.constant(role, LENGTH) for role in POSE[:3]]
    rpy = [row.constant(role, ANGLE) for role in POSE[3:]]
    return {"axis": axis, "pose": from_xyz_rpy(xyz, rpy)}


def _screw(row: RowCells, joint: JointType) -> dict[str, Any]:
    w = named_axis(row.text("w")) or _vector(row, "w", None)
    second = "point" if "point" in row.places else "v"
    v = _vector(row, second, LENGTH if any(w) else None)
    if math.isnan(sum(w) + sum(v)):
        return {}
    with located(row.where):
        fields = {"axis": tf.unit(w), "b": v} if second == "point" else from_screw(w, v)
    if joint.evidence != "assumed" and second == "v":
        if (joint.kind == "prismatic") != (fields["kind"] == "prismatic"):
            raise at(row.where, f"the type is {joint.kind}, but the screw axis is {fields['kind']}")
        if fields["kind"] == "revolute":
            del fields["kind"]
    return fields


def _vector(row: RowCells, role: str, dimension: str | None) -> tf.Vector:
    if role not in row.places:
        x, y, z = (row.constant(role + part, dimension) for part in "xyz")
        return x, y, z
    with row.at(role):
        text = row.text(role)
        parts = (
            ["0"] * 3 if text == "0" or (role == "rpy" and text in BLANK) else components_of(text)
        )
        x, y, z = (row.evaluated(part, role, dimension) for part in parts)
    return x, y, z
