"""Straight-line code, written by tracing ordinary arithmetic.

A formula is run once on `Traced`s, which record what is done to them and fold zeros and ones away.
The record becomes Python that works either on plain floats or on numpy columns. Only numbers and
the templates of this package enter that code; a name from a user's file has no way in.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from struct import Struct
from typing import Any, Union, cast

import numpy as np

from kin_node.core.transforms import Array

from .sines import cos_sin
from .source import Operand, Writer

Number = Union["Traced", float]
OfFloats = Callable[[Sequence[float]], Sequence[float]]

LINES_AT_ONCE = 1500  # Python's compiler needs much memory, so longer code is cut into parts
BLOCK = 8184  # rows whose columns fit the cache together; a power of two makes them collide there
_FUNCTIONS = ("sin", "cos", "tan", "sqrt")
_OF_FLOATS = {name: getattr(math, name) for name in _FUNCTIONS} | {"atan2": math.atan2}
_OF_COLUMNS = {name: getattr(np, name) for name in (*_FUNCTIONS, "minimum", "maximum")}
_OF_COLUMNS |= {"atan2": np.arctan2, "cos_sin": cos_sin}

# Anything but one row of finite numbers raises TypeError or ValueError.
_CHECKED = """\
def run(x):
    if type(x) is ndarray and x.ndim == 1:
        x = x.tolist()
    elif type(x) is not list and type(x) is not tuple:
        raise TypeError
    [{inputs}] = x
    total = {total}
    if type(total) is not float or total - total != 0.0:
        raise ValueError
"""


class Traced:
    """A value of a program, or its negative."""

    __slots__ = ("node", "program", "sign")

    def __init__(self, program: Program, node: int, sign: int = 1) -> None:
        self.program, self.node, self.sign = program, node, sign

    def __neg__(self) -> Traced:
        return Traced(self.program, self.node, -self.sign)

    def __add__(self, other: Number) -> Number:
        record = self.program.record
        if not isinstance(other, Traced):
            return (
                record("{} + {}", (self.node, _text(other * self.sign)), self.sign)
                if other
                else self
            )
        if self.sign == other.sign:
            return record("{} + {}", (self.node, other.node), self.sign)
        if self.node == other.node:
            return 0.0
        return record("{} - {}", (self.node, other.node), self.sign)

    def __mul__(self, other: Number) -> Number:
        record = self.program.record
        if isinstance(other, Traced):
            return record("{} * {}", tuple(sorted((self.node, other.node))), self.sign * other.sign)
        sign = self.sign if other > 0 else -self.sign
        if abs(other) == 1:
            return Traced(self.program, self.node, sign)
        return record("{} * {}", (self.node, _text(abs(other))), sign) if other else 0.0

    __radd__, __rmul__ = __add__, __mul__

    def __sub__(self, other: Number) -> Number:
        return self + -other

    def __rsub__(self, other: Number) -> Number:
        return -self + other

    def __truediv__(self, other: Number) -> Number:
        return self.program.apply("{} / {}", self, other)

    def __rtruediv__(self, other: Number) -> Number:
        return self.program.apply("{} / {}", other, self) if other else 0.0


def _text(constant: float) -> str:
    if not math.isfinite(constant):
        raise OverflowError("a constant of the robot is not finite")
    return repr(float(constant))


def dot(first: Sequence[Number], second: Sequence[Number]) -> Number:
    total: Number = 0.0
    for one, other in zip(first, second, strict=True):
        total = total + one * other
    return total


def cross(a: Sequence[Number], b: Sequence[Number]) -> list[Number]:
    return [a[i] * b[j] - a[j] * b[i] for i, j in ((1, 2), (2, 0), (0, 1))]


class Program:
    def __init__(self, inputs: int, columns: bool = False) -> None:
        self.columns = columns
        self._nodes: list[tuple[str, tuple[Operand, ...]]] = [("", ())] * inputs
        self._known: dict[tuple[str, tuple[Operand, ...]], int] = {}
        self.inputs = [Traced(self, index) for index in range(inputs)]

    def record(self, template: str, operands: tuple[Operand, ...], sign: int = 1) -> Traced:
        key = template, operands
        node = self._known.setdefault(key, len(self._nodes))
        if node == len(self._nodes):
            self._nodes.append(key)
        return Traced(self, node, sign)

    def apply(self, template: str, *values: Number) -> Traced:
        return self.record(template, tuple(map(self._operand, values)))

    def cos_sin(self, angle: Number) -> tuple[Number, Number]:
        if not isinstance(angle, Traced):
            return math.cos(angle), math.sin(angle)
        if not self.columns:
            return self.apply("cos({})", angle), self.apply("sin({})", angle)
        both = self.apply("cos_sin({})", angle)
        return self.apply("{}[0]", both), self.apply("{}[1]", both)

    def clipped(self, value: Number, lower: float, upper: float) -> Number:
        if self.columns:
            return self.apply("minimum(maximum({}, {}), {})", value, lower, upper)
        return self.apply("{1} if {0} < {1} else {2} if {0} > {2} else {0}", value, lower, upper)

    def of_floats(self, outputs: Sequence[Number]) -> OfFloats:
        """A function from one float for each input to one for each output."""
        if len(self._nodes) > 4 * LINES_AT_ONCE:
            store = self._storing(outputs)

            def run(x: Sequence[float]) -> Sequence[float]:
                out = [0.0] * len(outputs)
                store(x, out)
                return out

            return run
        start = "def run(x):\n    [{inputs}] = x\n"
        return cast(OfFloats, self._returning(start, outputs, "return [{}]", {}))

    def of_row(self, outputs: Sequence[Number], shape: tuple[int, ...]) -> Callable[[Any], Array]:
        """The same, giving an array. What is not one finite row raises TypeError or ValueError."""
        if len(self._nodes) > 4 * LINES_AT_ONCE or max(len(outputs), len(self.inputs)) > 1000:
            listed, count = self.of_floats(outputs), len(self.inputs)

            def run(x: Any) -> Array:
                row = np.asarray(x, dtype=float)
                if row.shape != (count,) or not np.isfinite(row).all():
                    raise ValueError
                return np.reshape(listed(row.tolist()), shape)

            return run
        names = {"ndarray": np.ndarray, "empty": np.empty, "shape": shape}
        pack = {"pack": Struct(f"{len(outputs)}d").pack_into}
        ending = "out = empty(shape)\n    pack(out, 0, {})\n    return out"
        return cast(
            Callable[[Any], Array], self._returning(_CHECKED, outputs, ending, names | pack)
        )

    def of_bytes(
        self, outputs: Sequence[Number], layout: Struct, parts: Sequence[bytes | None]
    ) -> Any:
        """A function of the inputs and one more bytes value, giving a packed record.

        Each part is a constant field, an empty one for the extra value, or None for an output.
        """
        names: dict[str, Any] = {f"k{i}": part for i, part in enumerate(parts) if part}
        fields = [
            f"k{i}" if part else "{}" if part is None else "extra" for i, part in enumerate(parts)
        ]
        ending = f"return pack({', '.join(fields)})"
        start = "def run(x, extra):\n    [{inputs}] = x\n"
        return self._returning(start, outputs, ending, names | {"pack": layout.pack}, spread=True)

    def of_columns(self, outputs: Sequence[Number]) -> Callable[[Array], Array]:
        """A function from (inputs, count) to (outputs, count)."""
        store = self._storing(outputs)

        def run(x: Array) -> Array:
            out = np.zeros((len(outputs), x.shape[1]))
            store(x, out)
            return out

        return run

    def of_rows(self, outputs: Sequence[Number]) -> Callable[[Array], Array]:
        """A function from (count, inputs) to (count, outputs), in little more memory than that."""
        store = self._storing(outputs)
        block = max(64, min(BLOCK, 2**20 // (len(outputs) + len(self.inputs) + 1)))

        def run(x: Array) -> Array:
            result = np.empty((len(x), len(outputs)))
            out = np.zeros((len(outputs), min(block, len(x))))
            for start in range(0, len(x), block):
                columns = x[start : start + block].T.copy()
                part = out[:, : columns.shape[1]]
                store(columns, part)
                result[start : start + block] = part.T
            return result

        return run

    def _operand(self, value: Number) -> Operand:
        if not isinstance(value, Traced):
            return _text(value)
        return value.node if value.sign > 0 else self.record("-{}", (value.node,)).node

    def _returning(
        self,
        start: str,
        outputs: Sequence[Number],
        ending: str,
        names: dict[str, Any],
        spread: bool = False,
    ) -> Any:
        operands = list(map(self._operand, outputs))
        inputs = [f"x{index}" for index in range(len(self.inputs))]
        writer = Writer(self._nodes, inputs, operands)
        lines = [line for node in range(len(self._nodes)) for line in writer.statement(node)]
        texts = list(map(writer.text, operands))
        lines.append(ending.format(*texts) if spread else ending.format(", ".join(texts)))
        head = start.format(inputs=", ".join(inputs), total=" + ".join(["0.0", *inputs]))
        return _defined(head + "".join(f"    {line}\n" for line in lines), _OF_FLOATS | names)

    def _storing(self, outputs: Sequence[Number]) -> Callable[[Any, Any], None]:
        """Each output but a zero goes to `out` as soon as it is known, which frees its memory."""
        operands = list(map(self._operand, outputs))
        writer = Writer(self._nodes, [f"x[{i}]" for i in range(len(self.inputs))], operands)
        places: dict[Operand, list[int]] = {}
        lines = []
        for place, operand in enumerate(operands):
            if isinstance(operand, int):
                places.setdefault(operand, []).append(place)
            elif float(operand):
                lines.append(f"out[{place}] = {operand}")
        for node in range(len(self._nodes)):
            lines += writer.statement(node)
            lines += (f"out[{place}] = {writer.text(node)}" for place in places.get(node, ()))
        names = _OF_COLUMNS if self.columns else _OF_FLOATS
        if len(lines) <= LINES_AT_ONCE:
            body = "".join(f"    {line}\n" for line in (*lines, "pass"))
            store: Callable[[Any, Any], None] = _defined(f"def run(x, out):\n{body}", names)
            return store
        parts = [
            compile("\n".join(lines[start : start + LINES_AT_ONCE]), "<kin_node>", "exec")
            for start in range(0, len(lines), LINES_AT_ONCE)
        ]

        def in_parts(x: Any, out: Any) -> None:
            scope = {**names, "x": x, "out": out}
            for part in parts:
                exec(part, scope)  # noqa: S102

        return in_parts


class Formula:
    """An array-valued function of a row of numbers, for any leading axes."""

    def __init__(
        self, trace: Callable[[Program], Sequence[Number]], inputs: int, shape: tuple[int, ...]
    ) -> None:
        self._trace, self._inputs, self._shape = trace, inputs, shape

    def __call__(self, x: Array) -> Array:
        if x.ndim == 1:
            return self.one(x)
        rows = x.reshape(math.prod(x.shape[:-1]), self._inputs)
        return self._many(rows).reshape(x.shape[:-1] + self._shape)

    @cached_property
    def one(self) -> Callable[[Any], Array]:
        program = Program(self._inputs)
        return program.of_row(self._trace(program), self._shape)

    @cached_property
    def _many(self) -> Callable[[Array], Array]:
        program = Program(self._inputs, columns=True)
        return program.of_rows(self._trace(program))


def _defined(source: str, names: dict[str, Any]) -> Any:
    scope = dict(names)
    exec(compile(source, "<kin_node>", "exec"), scope)  # noqa: S102
    return scope["run"]
