"""One line of a table as a row of the notation."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ...core import transforms as tf
from ...core.errors import RobotError, at, shown, unknown
from ...core.model import Limits
from ...core.notations import Freedom, Row
from ...core.poses import from_xyz_rpy
from ..expressions import Node
from ..files import checked_name, located
from ..pose_syntax import named_axis
from ..units import ANGLE, LENGTH
from .cells import (
    BLANK,
    ZERO,
    Motion,
    cleaned,
    components_of,
    motion_of,
    range_of,
    with_decimal_points,
)
from .columns import TRUTH, TYPES
from .headers import GEOMETRY, POSE
from .lines import Line
from .markup import unescaped
from .sheet import Sheet
from .values import Numbers, canonical

_DIMENSIONS = {"theta": ANGLE, "d": LENGTH}
_SIGNS = {"+": False, "1": False, "+1": False, "-": True, "-1": True, "": False}


class RowReader:
    def __init__(self, sheet: Sheet, places: dict[str, int], numbers: Numbers) -> None:
        self._sheet, self._places, self._numbers = sheet, places, numbers
        self.unmarked: list[str] = []  # where a row is revolute only by default
        self._variables: dict[str, str] = {}
        self._line, self._number = sheet.rows[0], 0
        numeric = [places[role] for role in GEOMETRY if role in places and role not in ("e", "b")]
        text = " ".join(line.cells[place] for line in sheet.rows for place in numeric)
        # Digits that cannot be a group of thousands show which mark is the decimal one.
        commas, points = (
            bool(re.search(rf"(?<!\d)0[{mark}]\d|\d[{mark}](\d\d?|\d{{4,}})(?!\d)", text))
            for mark in ",."
        )
        semicolons = sheet.flavor == "semicolon"
        self._marks = (commas or semicolons) and not points, points or not commas

    def read(self, line: Line) -> Row:
        self._line, self._number = line, self._number + 1
        stated = self._stated_type()
        motions = {role: self._motion(role, stated) for role in _DIMENSIONS}
        kind = self._kind(stated, motions)
        moving = "d" if kind == "prismatic" else "theta"
        values: dict[str, Any] = {}
        for role, motion in motions.items():
            with self._cell(role):
                if role in self._places and not self._text(role) and role != moving:
                    raise RobotError("the cell is empty; write 0 if it is zero")
                values[role] = self._si(motion.offset, role, _DIMENSIONS[role])
        if self._text("offset").lower() not in BLANK:
            offset = self._constant("offset", _DIMENSIONS[moving])
            if offset and values[moving]:
                raise at(line.where, f"both {moving} and offset give the joint an offset; keep one")
            values[moving] = offset or values[moving]
        name = unescaped(self._raw("name"), self._sheet.flavor) or f"joint_{self._number}"
        with self._cell("name"):
            checked_name(name)
        return Row(
            name,
            kind,
            reverse=self._reversed(any(motion.sign < 0 for motion in motions.values())),
            freedoms={"": Freedom(self._limits(kind, moving))},
            where=line.where,
            **values,
            **self._geometry(),
        )

    def place(self, role: str, line: Line) -> str:
        if role not in self._places:
            return line.where
        return f"{line.where}: column {shown(self._sheet.columns[self._places[role]].title)}"

    @contextmanager
    def _cell(self, role: str) -> Iterator[None]:
        with located(self.place(role, self._line)):
            yield

    def _raw(self, role: str) -> str:
        return self._line.cells[self._places[role]] if role in self._places else ""

    def _text(self, role: str) -> str:
        return cleaned(self._raw(role))

    def _unit(self, role: str, dimension: str) -> str | None:
        """Limits and offsets have the unit of the values that they bound, unless they say."""
        roles = [role]
        if role in ("offset", "limits", "lower", "upper"):
            roles += ["theta", "alpha", "yaw"] if dimension == ANGLE else ["d", "b", "bz", "z"]
        columns = [self._sheet.columns[self._places[r]] for r in roles if r in self._places]
        if role in _DIMENSIONS or role in ("a", "alpha"):
            for column in columns:
                if column.units and dimension not in column.units:
                    raise RobotError(f"the header's unit is not one of {dimension}")
        return next((c.units[dimension] for c in columns if dimension in c.units), None)

    def _si(self, node: Node, role: str, dimension: str | None) -> float:
        unit = self._unit(role, dimension) if dimension else None
        return self._numbers.value(node, dimension, unit, self.place(role, self._line))

    def _evaluated(self, text: str, role: str, dimension: str | None) -> float:
        if not text:
            raise RobotError("the cell is empty; write 0 if it is zero")
        if text.lower() in BLANK:
            return 0.0
        motion = motion_of(with_decimal_points(text, *self._marks), self._is_marked)
        if motion.sign:
            raise RobotError("a joint variable belongs in theta or d")
        return self._si(motion.offset, role, dimension)

    def _constant(self, role: str, dimension: str | None) -> float:
        with self._cell(role):
            return self._evaluated(self._text(role), role, dimension)

    def _word(self, role: str, what: str, meanings: dict[str, Any]) -> Any:
        with self._cell(role):
            word = self._text(role).lower()
            if word not in meanings:
                raise RobotError(unknown(what, word, meanings))
            return meanings[word]

    def _stated_type(self) -> str | None:
        if self._raw("type"):
            return str(self._word("type", "joint type", TYPES))
        for role, other in (("revolute", "prismatic"), ("prismatic", "revolute")):
            if self._raw(role):
                return role if self._word(role, "value", TRUTH) else other
        return None

    def _is_marked(self, symbol: str) -> bool:
        return bool(re.fullmatch(r"q(\d*|[ij])", canonical(symbol), re.IGNORECASE))

    def _motion(self, role: str, stated: str | None) -> Motion:
        def is_variable(symbol: str) -> bool:
            """Unmarked, θ2 is the variable of a row that may turn, and d3 of one that slides."""
            if self._is_marked(symbol):
                return True
            if role == "d":
                fits, pattern = stated == "prismatic", r"d(\d*|[ij])"
            else:
                slides = stated is None and self._motion("d", stated).sign
                fits = not slides and stated not in ("prismatic", "fixed")
                pattern = r"(theta|th|t)(\d*|[ij])"
            named = re.fullmatch(pattern, canonical(symbol), re.IGNORECASE)
            return bool(fits and named and not self._numbers.given_as(symbol))

        with self._cell(role):
            text = self._text(role)
            if text.lower() in BLANK:
                return Motion(0, "", ZERO)
            return motion_of(with_decimal_points(text, *self._marks), is_variable)

    def _kind(self, stated: str | None, motions: dict[str, Motion]) -> str:
        where, (turns, slides) = self._line.where, (motions[r].sign for r in _DIMENSIONS)
        for motion in motions.values():
            name = canonical(motion.variable)
            if re.search(r"\d", name) and self._variables.setdefault(name, where) != where:
                raise at(
                    where,
                    f"{shown(name)} also moves the joint at {self._variables[name]}; rename it, "
                    "or couple the joints with `follows` in a robot file",
                )
        if turns * slides < 0:
            raise at(where, "theta and d of one row move in opposite senses; split the row")
        marked = ("cylindrical" if slides else "revolute") if turns else slides and "prismatic"
        fitting = (marked, "cylindrical", "continuous" if marked == "revolute" else marked)
        if stated and marked and stated not in fitting:
            raise at(where, f"the type is {stated}, but the variable makes the joint {marked}")
        if not (stated or marked):
            self.unmarked.append(where)
        return stated or marked or "revolute"

    def _reversed(self, negated: bool) -> bool:
        flagged = bool(self._raw("reverse")) and self._word("reverse", "value", TRUTH)
        votes = [negated, flagged, self._word("sign", "direction", _SIGNS)]
        if sum(votes) > 1:
            raise at(self._line.where, "the joint is reversed twice over; say it once")
        return any(votes)

    def _limits(self, kind: str, moving: str) -> Limits:
        def given(role: str) -> bool:
            endless = re.search(
                r"inf|∞|unlimited|continuous|endless|^n/?a$|^none$", self._text(role), re.I
            )
            return self._text(role).lower() not in BLANK and not endless

        dimension, span = _DIMENSIONS[moving], None
        if given("limits"):
            with self._cell("limits"):
                ends = range_of(self._text("limits"))
                first, second = (self._evaluated(end, "limits", dimension) for end in ends)
            span = (float(min(first, second)), float(max(first, second)))
        elif given("lower") or given("upper"):
            if not (given("lower") and given("upper")):
                raise at(self._line.where, "one limit is given without the other")
            span = (
                float(self._constant("lower", dimension)),
                float(self._constant("upper", dimension)),
            )
            if span[0] > span[1] and not self._numbers.incomplete:
                raise at(self._line.where, "the lower limit is above the upper")
        if span and kind in ("continuous", "cylindrical"):
            raise at(self._line.where, f"a {kind} joint cannot have these limits in a table")
        rates = (self._constant(r, None) if given(r) else None for r in ("velocity", "effort"))
        return Limits(span, *rates)

    def _geometry(self) -> dict[str, Any]:
        if self._sheet.family == "dh":
            return {"a": self._constant("a", LENGTH), "alpha": self._constant("alpha", ANGLE)}
        direction = named_axis(self._text("e")) or self._vector("e", None)
        with self._cell("e"):
            axis = tf.Z if self._numbers.incomplete else tf.unit(direction)
        if self._sheet.family == "vector":
            return {"axis": axis, "b": self._vector("b", LENGTH)}
        xyz = [self._constant(role, LENGTH) for role in POSE[:3]]
        rpy = [self._constant(role, ANGLE) for role in POSE[3:]]
        return {"axis": axis, "pose": from_xyz_rpy(xyz, rpy)}

    def _vector(self, role: str, dimension: str | None) -> tf.Vector:
        if role not in self._places:
            x, y, z = (self._constant(role + part, dimension) for part in "xyz")
            return x, y, z
        with self._cell(role):
            text = self._text(role)
            parts = ["0"] * 3 if text == "0" else components_of(text)
            x, y, z = (self._evaluated(part, role, dimension) for part in parts)
        return x, y, z
