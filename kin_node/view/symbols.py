"""The model's numbers as sympy expressions, with the parameter names of the robot's file."""

import math
import operator
from collections.abc import Callable
from typing import Any

import sympy

from kin_node.core.errors import RobotError
from kin_node.core.poses import Rotation, Shift, Slide, Step
from kin_node.core.transforms import Vector
from kin_node.values.expressions import Node
from kin_node.values.quantities import BARE, Measure, Scope
from kin_node.values.units import scale

_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "negate": operator.neg,
}


class _NotSymbolicError(Exception):
    """The expression has no faithful formula, so its value stands in."""


def exact(value: float) -> Any:
    """Whole numbers and the sines of 30°, 45° and 60° exactly; anything else as it is."""
    if abs(value - round(value)) < 1e-9:
        return sympy.Integer(round(value))
    for square in (1, 2, 3):
        if abs(abs(value) - math.sqrt(square) / 2) < 1e-11:
            return sympy.sqrt(square) / (2 if value > 0 else -2)
    return sympy.Float(value)


def rotation(axis: Vector, cos: Any, sin: Any) -> Any:
    x, y, z = direction = sympy.Matrix([exact(part) for part in axis])
    along = direction * direction.T
    cross = sympy.Matrix([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    return along + cos * (sympy.eye(3) - along) + sin * cross


class Symbols:
    """Lengths are in the file's unit and angles in radians; `values` holds each name's."""

    def __init__(self, length_unit: str, unvalued: tuple[str, ...] = ()) -> None:
        self._unvalued = set(unvalued)
        self._metres = scale(length_unit)
        self.values: dict[Any, float] = {}

    def step(self, step: Step) -> tuple[Any, Any]:
        """Its rotation and its translation."""
        if isinstance(step, Shift):
            return sympy.eye(3), sympy.Matrix([self._length(part) for part in step.offset])
        if isinstance(step, Slide):
            direction = sympy.Matrix([exact(part) for part in step.axis])
            return sympy.eye(3), direction * self._length(step.distance)
        if isinstance(step, Rotation):
            return sympy.Matrix([[exact(v) for v in row] for row in step.rows]), sympy.zeros(3, 1)
        angle = self._formula(step.angle, step.angle, angle=True)
        if angle is None:
            cos, sin = exact(math.cos(step.angle)), exact(math.sin(step.angle))
        else:
            cos, sin = sympy.cos(angle), sympy.sin(angle)
        return rotation(step.axis, cos, sin), sympy.zeros(3, 1)

    def _length(self, value: float) -> Any:
        wanted = value / self._metres
        formula = self._formula(value, wanted, angle=False)
        return _number(wanted) if formula is None else formula

    def _formula(self, value: float, wanted: float, angle: bool) -> Any:
        """The formula is used only if it gives the very number that the model has."""
        if not isinstance(value, Measure) or not any(value.node.names()):
            return None
        formula = self._faithful(value, wanted, angle)
        if formula is None and (names := sorted(self._unvalued.intersection(value.node.names()))):
            raise RobotError(
                f"this use of {names[0]} has no formula here; give --set {names[0]}=VALUE"
            )
        return formula

    def _faithful(self, value: Measure, wanted: float, angle: bool) -> Any:
        found: dict[Any, float] = {}
        try:
            formula = self._translated(value.node, value.scope, found, angle)
            agrees = math.isclose(formula.subs(found), wanted, rel_tol=1e-12, abs_tol=1e-12)
        except (_NotSymbolicError, TypeError):
            return None
        if not agrees or any(
            self.values.get(name, known) != known for name, known in found.items()
        ):
            return None
        self.values.update(found)
        return formula

    def _translated(self, node: Node, scope: Scope, found: dict[Any, float], angle: bool) -> Any:
        if node.kind in ("*", "/") and (factor := _plain_factor(node)) is not None:
            parts = [
                _number(float(part.text))
                if index == factor
                else self._translated(part, scope, found, angle)
                for index, part in enumerate(node.operands)
            ]
            return _OPERATORS[node.kind](*parts)
        if node.kind in _OPERATORS and any(node.names()):
            parts = [self._translated(part, scope, found, angle) for part in node.operands]
            return _OPERATORS[node.kind](*parts)
        if node.kind == "^" and node.operands[1].kind == "number" and any(node.names()):
            return self._translated(node.operands[0], scope, found, angle) ** _number(
                float(node.operands[1].text)
            )
        if node.text in ("sqrt", "atan", "atan2") and node.kind == "call" and any(node.names()):
            return getattr(sympy, node.text)(
                *(self._translated(p, scope, found, False) for p in node.operands)
            )
        if node.kind != "name" and any(node.names()):
            raise _NotSymbolicError
        quantity = scope.evaluate(node)
        if angle:
            degrees = quantity.powers == BARE and not quantity.has_pi
            value = quantity.value * (scale(scope.angle_unit) if degrees else 1)
        else:
            metres = scale(scope.length_unit) if quantity.powers == BARE else 1
            value = quantity.value * (metres / self._metres)
        if node.kind == "name":
            found[sympy.Symbol(node.text)] = value
            return sympy.Symbol(node.text)
        whole = round(math.degrees(value))
        is_whole = angle and abs(math.degrees(value) - whole) < 1e-10
        return sympy.pi * whole / 180 if is_whole else _number(value)


def _plain_factor(node: Node) -> int | None:
    return next((i for i in (1, 0) if node.operands[i].kind == "number"), None)


def _number(value: float) -> Any:
    return sympy.Integer(round(value)) if abs(value - round(value)) < 1e-11 else sympy.Float(value)
