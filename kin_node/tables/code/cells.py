"""An evaluated value as the text of a table's cell, with its symbols and its joint variable."""

import math
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from kin_node.core.errors import RobotError
from kin_node.programs.names import JOINT_NAME, is_joint
from kin_node.programs.terms import (
    NotFollowedError,
    Scalar,
    Term,
    ancestry,
    is_a_change_of_unit,
    sampled,
    substituted,
)
from kin_node.programs.values import Record
from kin_node.tables.text.cells import is_a_mark
from kin_node.tables.text.words import NOT_KNOWN
from kin_node.values.quantities import Scope
from kin_node.values.units import unit_called

LONGEST_FORMULA = 60  # operations


class Cell(NamedTuple):
    text: str
    value: float | None = None
    is_variable: bool = False
    constants: tuple[Term, ...] = ()  # the named numbers in `text`
    doubts: tuple[int, ...] = ()  # lines that may have changed it
    settled: "Cell | None" = None  # the same, at the value that the code gives its joint

    @property
    def constant(self) -> "Cell":
        return self.settled or self


ZERO, EMPTY = Cell("0", 0.0), Cell("")
NO_NUMBER = Cell("-")  # such as null; a dash reads as 0


def items_of(value: Any) -> list[Any] | None:
    """The items of a list, or of an array with one row or one column."""
    if isinstance(value, np.ndarray):
        return list(np.atleast_1d(np.squeeze(np.asarray(value))))
    return list(value) if isinstance(value, list | tuple) else None


def rows_of(value: Any) -> list[list[Any]] | None:
    rows = [row for item in (items_of(value) or ())[:100] if (row := items_of(item)) is not None]
    is_whole = rows and len(rows) == len(items_of(value) or ())
    return rows if is_whole and len(set(map(len, rows))) == 1 else None


def cell_of(value: Any, given: Mapping[Term, Any]) -> Cell:
    """`given` holds the values that the code itself gave its joints."""
    if isinstance(value, str):
        return _from_text(value)
    if (items := items_of(value)) is not None:
        parts = [cell_of(item, given) for item in items[:4] if items_of(item) is None]
        text = f"({'; '.join(part.text for part in parts)})"
        return Cell(text, constants=sum((part.constants for part in parts), ()))
    match value.fields if isinstance(value, Record) else value:
        case {"value": int() | float() | str() | Term() as amount, "unit": str(unit)}:
            return _from_text(f"{cell_of(amount, given).text} {unit}")
    if isinstance(value, Record) and value.fields.keys() - {""} and not value.is_typed_in:
        return NO_NUMBER  # an object, whose name says nothing of what it holds
    try:
        value = value.as_number() if isinstance(value, Record) else value
        return _from_number(value, given) if isinstance(value, Scalar) else NO_NUMBER
    except NotFollowedError:
        return Cell(f"{NOT_KNOWN}_{value.line}")


def _from_text(text: str) -> Cell:
    try:
        return Cell(text, Scope("m", "rad", {}).number(text))
    except RobotError:
        return Cell(
            text, {"true": 1.0, "false": 0.0}.get(text.lower()), bool(JOINT_NAME.fullmatch(text))
        )


def _from_number(number: Any, given: Mapping[Term, Any]) -> Cell:
    symbols = number.among("symbol") if type(number) is Term else []
    joints = [symbol for symbol in symbols if is_joint(symbol)]
    if not joints:
        return _constant(number)
    # In q[i] + theta[i], one of the two is an offset.
    joint, *others = sorted(joints, key=lambda s: (s in given, not s.name.startswith(("q", "j"))))
    values = {symbol: given[symbol] for symbol in joints if symbol in given}
    settled = _constant(substituted([number], values)[0]) if len(values) == len(joints) else None
    fixed = {symbol: values[symbol] for symbol in others if symbol in values}
    steps = dict.fromkeys(symbols, 0.5) | {joint: np.arange(3.0)}
    first, second, third = (sampled(ancestry([number]), steps)[number] * np.ones(3)).tolist()
    slope, again = second - first, third - second
    if len(fixed) < len(others) or not math.isclose(slope, again, rel_tol=1e-6):
        return settled or Cell(f"{NOT_KNOWN}_{joint.line}")
    offset = _constant(substituted([number], fixed | {joint: 0})[0])
    factor = "-" * bool(slope < 0) if is_a_change_of_unit(slope) else f"{slope:g}*"
    text = factor + "q" + re.sub(r"\D", "", joint.name)
    text += f" + {_closed(offset.text)}" * (offset.value != 0)
    return offset._replace(text=text, value=None, is_variable=True, settled=settled)


def _constant(number: Any) -> Cell:
    if type(number) is not Term:
        return Cell(_digits(number), float(number) if math.isfinite(number) else None)
    doubts = tuple(doubt.line for doubt in number.among("doubt"))
    value = float(number.value) if math.isfinite(number.value) else None
    if number.size > LONGEST_FORMULA or (value is not None and _would_be_misread(number)):
        line = min((leaf.line for leaf in number.inputs), default=0)
        return Cell(
            f"{NOT_KNOWN}_{line}" if value is None else _digits(value), value, doubts=doubts
        )
    names = tuple(term for term in ancestry([number]) if _keeps_name(term) and not term.inputs)
    return Cell(_formula(number), value, False, names, doubts)


def _would_be_misread(number: Term) -> bool:
    """In a cell a name has one value, and pi means radians, even after a change to degrees."""
    terms = ancestry([number])
    named = {(term.name, term.value) for term in terms if _keeps_name(term)}
    divisors = ancestry(term.operands[1] for term in terms if term.op == "/")
    is_round = abs(math.remainder(math.degrees(number.value), 1)) < 1e-6  # as 1000 * pi / 180
    may_be_degrees = terms if abs(number.value) > 2 * math.tau and not is_round else divisors
    return len(dict(named)) < len(named) or any(map(_is_pi, may_be_degrees))


def _is_pi(term: Term) -> bool:
    return term.op == "named" and term.name.lower() == "pi" and abs(term.value - math.pi) < 0.01


def _keeps_name(term: Term) -> bool:
    """Unless a cell would take that name for a unit, for pi or for a joint's variable."""
    name = term.name
    if term.op != "named" or not name.isidentifier():
        return False
    return not (
        unit_called(name) or name.lower() == "pi" or is_a_mark(name) or JOINT_NAME.fullmatch(name)
    )


def _formula(number: Any) -> str:
    if type(number) is not Term:
        return _digits(number)
    if number.op == "symbol" or _keeps_name(number):
        return number.label
    if number.op == "unknown":
        return f"{NOT_KNOWN}_{number.line}"
    if _is_pi(number):
        return "pi"
    parts = [_formula(operand) for operand in number.operands]
    if number.op in ("named", "doubt"):
        return parts[0]
    if number.op in ("exp", "floor", "%"):  # which a cell does not know
        return _digits(number.value) if math.isfinite(number.value) else f"{NOT_KNOWN}_0"
    if number.op[0].isalpha():
        if not number.inputs and re.search(r"\ba(sin|cos|tan)| rad", " ".join(parts)):
            return _digits(number.value)  # a cell would give what is inside a unit
        unit = " rad" * (number.op in ("sin", "cos", "tan"))
        return f"{number.op}({', '.join(_closed(part) + unit for part in parts)})"
    left, right = map(_closed, parts)
    return f"-{right}" if (left, number.op) == ("0", "-") else left + number.op + right


def _digits(number: float) -> str:
    return repr(number + 0).removesuffix(".0")


def _closed(text: str) -> str:
    return text if re.fullmatch(r"[\w.]+", text) else f"({text})"
