"""The values that code is followed with: terms, lists of them, and records of what is not known."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field, replace
from typing import Union

from kin_node.core.errors import RobotError
from kin_node.values.expressions import parse
from kin_node.values.quantities import Scope

LONGEST_TEXT, LONGEST_LIST = 300, 1000
VARIABLE = re.compile(
    r"(?i)(q|th|t|thetas?|teta|tetha|θ|phi|j|joints?|angles?|(joint|theta|q)_?(angles?|values?|pos\w*|list|vec))"
    r"(_?(deg|rad))?_?(\d*)(_?(deg|rad|val))?"
)
# What a joint variable may be multiplied by and stay one: a change of unit.
_UNIT_FACTORS = (1, math.pi / 180, 180 / math.pi, 1e-3, 1e3)


@dataclass(frozen=True)
class Term:
    """factor · variable + text. The text is in the grammar of a cell, and keeps its symbols."""

    text: str
    line: int = 0
    constants: frozenset[tuple[str, str, int]] = frozenset()  # name, value and line of its symbols
    variable: str = ""
    factor: float = 0.0
    settled: Term | None = None  # the same, at the value that the code gives the variable
    origin: str = ""  # the list that it was taken from

    @property
    def constant(self) -> Term:
        return self.settled or self

    @property
    def value(self) -> float | None:
        term = self.constant
        try:
            empty = Scope("m", "rad", {})
            known = {name: empty.evaluate(parse(text)) for name, text, _ in term.constants}
            return (
                None if term.variable else Scope("m", "rad", known).evaluate(parse(term.text)).value
            )
        except RobotError:
            return None

    @property
    def cell(self) -> str:
        if not self.variable:
            return self.text
        if not any(math.isclose(abs(self.factor), unit, rel_tol=1e-3) for unit in _UNIT_FACTORS):
            return f"{self.factor:g}*{self.variable}"
        return (
            "-" * (self.factor < 0)
            + self.variable
            + f" + {_closed(self.text)}" * (self.text != "0")
        )

    @property
    def spelt_out(self) -> Term:
        """With the values of its constants in place of their names."""
        values = {name: _closed(text) for name, text, _ in self.constants}
        text = re.sub(
            r"(?<![\w.])[^\W\d]\w*", lambda match: values.get(match[0], match[0]), self.text
        )
        return replace(self, text=text, constants=frozenset())


@dataclass(eq=False)
class Items:
    """A list. An array's arithmetic is by element, and a matrix is a list of rows."""

    items: list[Value]
    line: int = 0
    is_array: bool = False
    label: str = ""

    @property
    def rows(self) -> list[list[Value]] | None:
        rows = [item.items for item in self.items if isinstance(item, Items)]
        return (
            rows
            if rows and len(rows) == len(self.items) and len(set(map(len, rows))) == 1
            else None
        )

    @property
    def flat(self) -> list[Value]:
        """Of a row or a column."""
        rows = self.rows
        return (
            [item for row in rows for item in row]
            if rows and 1 in (len(rows), len(rows[0]))
            else self.items
        )


@dataclass(eq=False)
class Record:
    """A call that was not made, a mapping, or an object."""

    name: str
    line: int = 0
    arguments: list[Value] = field(default_factory=list)
    fields: dict[str, Value] = field(default_factory=dict)
    label: str = ""  # the name that it was given
    owner: str = ""  # as in owner.name(...)


Value = Union[Term, Items, Record, str, None]  # noqa: UP007


def symbol(name: str, line: int) -> Term:
    if match := VARIABLE.fullmatch(name):
        return Term("0", line, variable=f"q{match[6]}", factor=1.0)
    return Term(name, line)


def as_term(value: Value) -> Term:
    """What the code works out in a way that is not followed becomes a symbol to ask for."""
    if isinstance(value, Term):
        return value
    if isinstance(value, str):
        return symbol(value, 0) if VARIABLE.fullmatch(value) else Term(value)
    if value is None:
        return Term("-")
    return symbol(value.label or f"value_at_line_{value.line}", value.line)


def _closed(text: str) -> str:
    return text if re.fullmatch(r"[\w.]+", text) else f"({text})"


def combined(operator: str, left: Term, right: Term) -> Value:
    line = left.line or right.line
    if left.variable and right.variable:  # q[i] + theta[i]: one of them is an offset
        if left.settled and (not right.settled or not left.origin.lower().startswith(("q", "j"))):
            left = left.settled
        else:
            right = right.constant
    moving, other = (left, right) if left.variable else (right, left)
    factor = moving.factor * (-1 if operator == "-" and moving is right else 1)
    if moving.variable and operator not in "+-":
        scale = other.value
        if operator == "^" or not scale or (operator == "/" and moving is right):
            return (
                combined(operator, left.constant, right.constant)
                if moving.settled
                else Record("?", line)
            )
        factor = factor * scale if operator == "*" else factor / scale
    text = f"{_closed(left.text)}{operator}{_closed(right.text)}"
    if left.text == "0" and operator != "^":
        text = {"+": right.text, "-": f"-{_closed(right.text)}"}.get(operator, "0")
    elif right.text == "0" and operator in "+-*":
        text = "0" if operator == "*" else left.text
    if other.variable or len(text) > LONGEST_TEXT:
        return Record("?", line)
    constants = left.constants | right.constants
    if len({name for name, _, _ in constants}) < len(constants):  # a name with two values
        return combined(operator, left.spelt_out, right.spelt_out)
    settled = combined(operator, left.constant, right.constant) if moving.settled else None
    origin = left.origin or right.origin
    return Term(
        text,
        line,
        constants,
        moving.variable,
        factor,
        settled if isinstance(settled, Term) else None,
        origin,
    )


def applied(function: str, terms: list[Term]) -> Value:
    """A function that cells know too. Its angles are radians."""
    terms = [term.constant for term in terms]
    unit = " rad" * (function in ("sin", "cos", "tan"))
    text = f"{function}({', '.join(_closed(term.text) + unit for term in terms)})"
    if any(term.variable for term in terms) or len(text) > LONGEST_TEXT:
        return Record("?", terms[0].line)
    return Term(text, terms[0].line, frozenset().union(*(term.constants for term in terms)))


def is_right_angle(value: float | None, tolerance: float = 0.002) -> bool:
    """A multiple of one, in degrees or radians."""
    return value is not None and (
        value % 90 == 0 or abs(math.remainder(value, math.pi / 2)) < tolerance
    )
