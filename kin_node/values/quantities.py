"""The value of an expression, given parameters and a file's units.

A bare number takes its unit from where it is used, so one parameter can be a length here and a
ratio there. A number with a unit is converted to SI at once and keeps its dimension.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

from kin_node.core.errors import RobotError, shown, unknown
from kin_node.files.limits import MAX_MAGNITUDE

from .expressions import Node, parse
from .units import ANGLE, LENGTH, UNITS, scale

Powers = tuple[float, float]  # of length and of angle
BARE: Powers = (0, 0)
POWERS: dict[str, Powers] = {LENGTH: (1, 0), ANGLE: (0, 1)}
_OF_ANGLES = {"sin": math.sin, "cos": math.cos, "tan": math.tan}
_TO_ANGLES = {"asin": math.asin, "acos": math.acos, "atan": math.atan}
_ARGUMENT_COUNTS = dict.fromkeys([*_OF_ANGLES, *_TO_ANGLES, "sqrt", "abs"], 1) | {"atan2": 2}


class Quantity(NamedTuple):
    value: float
    powers: Powers = BARE
    has_pi: bool = False


class Measure(float):
    """An SI value that remembers how it was written, for formulas."""

    node: Node
    scope: Scope


class Scope:
    def __init__(
        self, length_unit: str, angle_unit: str, parameters: Mapping[str, Quantity]
    ) -> None:
        self.length_unit, self.angle_unit = length_unit, angle_unit
        self.parameters = parameters

    def length(self, text: str) -> float:
        return self.measure(parse(text), POWERS[LENGTH])

    def angle(self, text: str) -> float:
        return self.measure(parse(text), POWERS[ANGLE])

    def number(self, text: str) -> float:
        return self.measure(parse(text), BARE)

    def measure(self, node: Node, powers: Powers) -> float:
        value = self._as(self.evaluate(node), powers)
        if abs(value) > MAX_MAGNITUDE:
            raise RobotError(f"{value:g} is larger than {MAX_MAGNITUDE:g} (the limit)")
        if node.kind == "number":
            return value
        result = Measure(value)
        result.node, result.scope = node, self
        return result

    def evaluate(self, node: Node) -> Quantity:
        operands = []
        for operand in node.operands:
            operands.append(self.evaluate(operand))
        try:
            quantity = self._apply(node, operands)
        except RobotError:
            raise
        except ZeroDivisionError:
            raise RobotError("division by zero") from None
        except OverflowError:
            raise RobotError("the value is too large to be a finite number") from None
        except ValueError:
            raise RobotError(f"{node.text or 'the power'} has no real value here") from None
        if not math.isfinite(quantity.value):
            raise RobotError("the value is too large to be a finite number")
        return quantity

    def _as(self, quantity: Quantity, powers: Powers) -> float:
        if quantity.powers == powers:
            return quantity.value
        if quantity.powers != BARE:
            raise RobotError(f"{_described(powers)} is needed, not {_described(quantity.powers)}")
        radians = 1.0 if quantity.has_pi else scale(self.angle_unit)
        return float(quantity.value * scale(self.length_unit) ** powers[0] * radians ** powers[1])

    def _alike(self, a: Quantity, b: Quantity) -> tuple[float, float, Powers]:
        powers = b.powers if a.powers == BARE else a.powers
        return self._as(a, powers), self._as(b, powers), powers

    def _apply(self, node: Node, operands: list[Quantity]) -> Quantity:
        if node.kind == "number":
            return Quantity(float(node.text))
        if node.kind == "pi":
            return Quantity(math.pi, has_pi=True)
        if node.kind == "name":
            if node.text not in self.parameters:
                raise RobotError(unknown("parameter", node.text, self.parameters))
            return self.parameters[node.text]
        if node.kind == "call":
            return self._call(node.text, operands)
        a, b = operands[0], operands[-1]
        if node.kind == "negate":
            return a._replace(value=-a.value)
        if node.kind == "unit":
            dimension, factor = UNITS[node.text]
            if a.powers != BARE:
                raise RobotError(f"the value has a unit already, and then {shown(node.text)}")
            return Quantity(a.value * factor, POWERS[dimension])
        if node.kind == "^":
            return _raised(a, self._as(b, BARE))
        has_pi = a.has_pi or b.has_pi
        if node.kind in "+-":
            left, right, powers = self._alike(a, b)
            return Quantity(left + right if node.kind == "+" else left - right, powers, has_pi)
        sign = 1 if node.kind == "*" else -1
        powers = (a.powers[0] + sign * b.powers[0], a.powers[1] + sign * b.powers[1])
        return Quantity(a.value * b.value if sign > 0 else a.value / b.value, powers, has_pi)

    def _call(self, name: str, arguments: list[Quantity]) -> Quantity:
        if name not in _ARGUMENT_COUNTS:
            raise RobotError(unknown("function", name, _ARGUMENT_COUNTS))
        if len(arguments) != _ARGUMENT_COUNTS[name]:
            raise RobotError(f"{name} takes {_ARGUMENT_COUNTS[name]} argument(s)")
        first = arguments[0]
        if name in _OF_ANGLES:
            return Quantity(_OF_ANGLES[name](self._as(first, POWERS[ANGLE])))
        if name in _TO_ANGLES:
            return Quantity(_TO_ANGLES[name](self._as(first, BARE)), POWERS[ANGLE])
        if name == "atan2":
            return Quantity(math.atan2(*self._alike(*arguments)[:2]), POWERS[ANGLE])
        return _raised(first, 0.5) if name == "sqrt" else first._replace(value=abs(first.value))


Reader = Callable[[str], float]


def _raised(base: Quantity, exponent: float) -> Quantity:
    powers = (base.powers[0] * exponent, base.powers[1] * exponent)
    return Quantity(math.pow(base.value, exponent), powers, base.has_pi)


def _described(powers: Powers) -> str:
    names = {BARE: "a plain number", POWERS[LENGTH]: "a length", POWERS[ANGLE]: "an angle"}
    return names.get(powers, f"m^{powers[0]:g} rad^{powers[1]:g}")
