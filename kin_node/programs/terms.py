"""Numbers that remember how they were worked out.

A term has a value, so code can branch on it, and a formula, so it can be worked out again for other
values of its symbols. Three kinds of leaf are listed in `inputs` of all that is made from them: a
symbol, an unknown (what was not understood), and a doubt (a value that something may have changed).
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np

LONGEST_CONSTANT = 40  # operations; a longer formula without inputs is kept as its number
MOST_INPUTS = 200
NO_VALUE = ", which has no value here"
_UNIT_FACTORS = (1, math.pi / 180, 180 / math.pi, 1e-3, 1e3)
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(np, name) for name in ("sin", "cos", "tan", "sqrt", "abs", "exp", "floor")},
    **{name: getattr(np, f"arc{name[1:]}") for name in ("asin", "acos", "atan", "atan2")},
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "%": operator.mod,
    "named": operator.pos,
    "doubt": operator.pos,
}


class NotFollowedError(Exception):
    """The evaluator does not know what this does, or the program itself would fail here."""


class NoValueError(NotFollowedError):
    """The code decides or counts by a name that has no value."""

    def __init__(self, name: str) -> None:
        super().__init__(f"{name}{NO_VALUE}")
        self.name = name


def _method(op: str, is_swapped: bool = False) -> Callable[[Term, Any], Any]:
    def method(self: Term, other: Any) -> Any:
        if isinstance(other, np.ndarray):
            return NotImplemented
        return apply(op, other, self) if is_swapped else apply(op, self, other)

    return method


class Term:
    __slots__ = (
        "inputs", "is_input", "line", "name", "op", "operands", "serial", "size", "turned_at",
        "value",
    )  # fmt: skip
    made = 0  # in all, which orders terms and counts against the evaluator's budget

    def __init__(
        self, op: str, operands: tuple[Any, ...], value: Any, name: str = "", line: int = 0
    ) -> None:
        self.op, self.operands, self.value, self.name, self.line = op, operands, value, name, line
        self.is_input = False  # of an unknown: it comes from outside, as what a user types
        self.turned_at = 0  # of a symbol: the serial of the last sine or cosine that it went into
        inputs: frozenset[Term] = frozenset()
        self.size = 1
        for operand in operands:
            if type(operand) is Term:
                self.size = min(self.size + operand.size, 10**9)
                if not operand.inputs <= inputs:
                    inputs = inputs | operand.inputs if inputs else operand.inputs
        self.inputs: frozenset[Term] = inputs | {self} if op in _LEAVES else inputs
        self.serial = Term.made = Term.made + 1 + len(self.inputs) // 8
        if len(self.inputs) > MOST_INPUTS:
            raise NotFollowedError("too many unknowns")

    __add__, __sub__, __mul__, __truediv__, __pow__, __mod__ = map(_method, "+-*/^%")
    __radd__, __rsub__, __rmul__, __rtruediv__, __rpow__, __rmod__ = (
        _method(op, True) for op in "+-*/^%"
    )

    def __neg__(self) -> Any:
        return apply("-", 0, self)

    def __bool__(self) -> bool:
        raise NotFollowedError("a comparison of symbols")

    @property
    def label(self) -> str:
        """Its name as --set and a table spell it: L[2] is L2."""
        return "".join(letter for letter in self.name if letter.isalnum() or letter == "_")

    @property
    def variable(self) -> str:
        """The name that the code has for it, or for its list: q[2] is in q."""
        return self.name.partition("[")[0]

    @property
    def is_single(self) -> bool:
        """theta2 is one number, where theta may be a list."""
        return all(s.op == "symbol" and any(map(str.isdigit, s.name)) for s in self.inputs)

    def among(self, op: str) -> list[Term]:
        """Its inputs of one kind, the oldest first."""
        return sorted((leaf for leaf in self.inputs if leaf.op == op), key=lambda t: t.serial)


_LEAVES = ("symbol", "unknown", "doubt")
PI = Term("named", (math.pi,), math.pi, "pi")
Scalar = int | float | Term


def symbol(name: str, line: int, sample: float = math.nan) -> Term:
    """Without a sample value, a branch on it cannot be decided."""
    return Term("symbol", (), sample, name, line)


def unknown(what: str, line: int, sources: Iterable[Any] = ()) -> Term:
    inputs = {leaf for s in sources if type(s) is Term for leaf in s.inputs if leaf.op == "symbol"}
    return Term("unknown", tuple(inputs)[: MOST_INPUTS // 2], math.nan, what, line)


def value_of(number: Any) -> Any:
    return number.value if type(number) is Term else number


def varies(number: Any) -> bool:
    return type(number) is Term and any(leaf.op != "doubt" for leaf in number.inputs)


def is_right_angle(value: float | None, tolerance: float = 0.002) -> bool:
    """A multiple of one, in degrees or radians."""
    return value is not None and (
        value % 90 == 0 or abs(math.remainder(value, math.pi / 2)) < tolerance
    )


def is_a_change_of_unit(factor: float) -> bool:
    """What a joint's value may be multiplied by and stay one."""
    return any(math.isclose(abs(factor), unit, rel_tol=1e-3) for unit in _UNIT_FACTORS)


def apply(op: str, *operands: Any) -> Any:
    """One operation on plain numbers or terms. Zeros and ones are folded away."""
    first, last = operands[0], operands[-1]
    if not (isinstance(first, Scalar) and isinstance(last, Scalar)):
        raise NotFollowedError("arithmetic on what is no number")
    if type(first) is not Term and type(last) is not Term:
        return _computed(op, operands)
    term, plain = (first, last) if type(first) is Term else (last, first)
    if (plain, op) == (0, "*") and type(term) is Term and not term.inputs:
        return _computed(op, (plain, term.value))
    if type(plain) is not Term and varies(term):
        if plain == 0 and op == "*" and getattr(term, "op", "") != "unknown":
            return 0.0
        if (plain, op) in ((0, "+"), (1, "*")) or (plain is last and (plain, op) == (0, "-")):
            return term
    try:
        value = _computed(op, [value_of(operand) for operand in operands])
    except NotFollowedError:
        if not any(map(varies, operands)):
            raise
        value = math.nan
    result = Term(op, operands, value)
    for leaf in result.inputs if op in ("sin", "cos") else ():
        leaf.turned_at = result.serial
    return value if result.size > LONGEST_CONSTANT and not result.inputs else result


def _computed(op: str, values: Any) -> Any:
    try:
        if op == "^" and not (abs(values[1]) <= 64 and abs(values[0]) < 1e18):
            return math.pow(*values)
        if op == "%" and abs(values[0]) > 1e18:
            raise NotFollowedError("the last digits of a huge number")
        result = (getattr(math, op, None) or FUNCTIONS[op])(*values)
    except (ArithmeticError, ValueError, TypeError):
        raise NotFollowedError("arithmetic without a real result") from None
    if type(result) is complex or (type(result) is int and abs(result) > 1e18):
        raise NotFollowedError("a complex or huge number")
    return result.item() if isinstance(result, np.generic) else result


def ancestry(numbers: Iterable[Any]) -> list[Term]:
    """Every term that these were made from, each after its operands."""
    pending = [number for number in numbers if type(number) is Term]
    seen = set(pending)
    while pending:
        for operand in pending.pop().operands:
            if type(operand) is Term and operand not in seen:
                seen.add(operand)
                pending.append(operand)
    Term.made += len(seen) // 4
    return sorted(seen, key=lambda term: term.serial)


def is_solved(cells: Iterable[Any], *more: str) -> bool:
    """Whether these take an arc cosine or the like of what varies, or one of `more` functions."""
    ops = ("atan2", "acos", "asin", *more)
    return any(term.op in ops and term.inputs for term in ancestry(cells))


def substituted(numbers: list[Any], replacements: Mapping[Term, Any]) -> list[Any]:
    new = dict(replacements)
    for term in ancestry(numbers):
        if term not in new and not term.inputs.isdisjoint(replacements):
            operands = tuple(new.get(o, o) if type(o) is Term else o for o in term.operands)
            if term.op in FUNCTIONS and term.op not in ("named", "doubt"):
                new[term] = apply(term.op, *operands)
            else:
                value = math.nan if term.op == "unknown" else value_of(operands[0])
                new[term] = Term(term.op, operands, value, term.name, term.line)
    return [new.get(number, number) if type(number) is Term else number for number in numbers]


def as_a_line(term: Term) -> tuple[float, float] | None:
    """Its value at zero and its slope, if it is a short, straight function of one input."""
    if len(term.inputs) != 1 or term.size >= LONGEST_CONSTANT:
        return None
    (leaf,) = term.inputs
    start, middle, end = sampled(ancestry([term]), {leaf: range(3)})[term]
    return (start, middle - start) if np.isclose(middle - start, end - middle) else None


def sampled(order: list[Term], given: Mapping[Term, Any]) -> dict[Term, Any]:
    """The values of an `ancestry`, with arrays of samples in place of the `given` terms."""
    values: dict[Term, Any] = {term: np.asarray(value, float) for term, value in given.items()}
    with np.errstate(all="ignore"):
        for term in order:
            if term in values:
                continue
            if term.op in ("symbol", "unknown") or not term.inputs:
                values[term] = np.float64(term.value)
            else:
                operands = (values[o] if type(o) is Term else float(o) for o in term.operands)
                values[term] = FUNCTIONS[term.op](*operands)
    Term.made += len(order) // 4
    return values
