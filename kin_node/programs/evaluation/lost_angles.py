"""Joint values from a source that is not followed, such as a log file or a serial port.

In `q = read() + offsets` the joints' values are what `read` gives, so the offsets are kept.
"""

import ast
import math
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

import numpy as np

from kin_node.programs.names import FORWARD, is_for_angles, rank_of
from kin_node.programs.syntax.tree import name_of
from kin_node.programs.terms import Term, as_a_line, is_a_change_of_unit, substituted, varies
from kin_node.programs.values import Record, array, copied, short_list

from .machine import Machine, Settings

_CONVERTS = re.compile(r".*(rad|deg|array).*|list|tuple|float|double")
_ARITHMETIC = ("add", "subtract", "multiply", "divide", "dot", "matmul")


def _operands(source: Any) -> Iterator[ast.AST]:
    """Its nodes, without indices and without what it passes to a function that may do anything."""
    pending = [source]
    for node in islice(pending, 200):
        yield node
        is_opaque = isinstance(node, ast.Call) and not _CONVERTS.fullmatch(name_of(node.func))
        if not (is_opaque or isinstance(node, ast.Subscript)):
            pending += ast.iter_child_nodes(node)


def is_worked_out(source: Any) -> bool:
    """By any arithmetic of its own."""
    return any(
        isinstance(node, ast.BinOp) or name_of(getattr(node, "func", None)) in _ARITHMETIC
        for node in _operands(source)
    )


def is_from_outside(value: Any) -> bool:
    """Such as the result of a call that is not made, which may be a number or a list."""
    return varies(value) or (type(value) is Record and not value.kind)


def _lost_part(cell: Any) -> Term | None:
    """The one unknown to which this only gives a sign, a unit and an offset."""
    if not (varies(cell) and cell.op != "unknown" and cell.among("unknown")):
        return None
    line = as_a_line(cell)
    return cell.among("unknown")[0] if line and is_a_change_of_unit(line[1]) else None


class LostAngles(Machine):
    """The part of the evaluator that puts joints in the place of such unknowns."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._found: dict[Term, Term] = {}  # so that two angles from one unknown stay coupled

    def as_a_list(self, name: str, value: Any, line: int) -> Any:
        """Symbols for a value from outside, under a name that is guessed to be the joints'."""
        if not is_from_outside(value):
            return value
        shape = self.settings.lists[name]
        names = islice(self.entry_names(name), math.prod(shape))
        return array([self.symbol(own, line, True) for own in names]).reshape(shape)

    def with_sources_freed(self, name: str, value: Any, source: ast.expr | None, line: int) -> Any:
        """Forward kinematics is rather tried with other arguments, until nothing is unknown."""
        if rank_of(self.scope.title) == FORWARD or not is_for_angles(name):
            return value
        is_lost = getattr(value, "op", "") == "unknown" and source and is_worked_out(source)
        if is_lost and name not in map(name_of, _operands(source)):  # unlike a solver's step
            self.notes.swallowed[name] = line
        is_a_list = isinstance(value, list | tuple | np.ndarray)
        if all(_lost_part(cell) is None for cell in short_list(value)):
            return value
        names = self.entry_names(name) if is_a_list else iter([name])

        def freed(cell: Any) -> Any:
            own = next(names)
            lost = cell if getattr(cell, "op", "") == "unknown" else _lost_part(cell)
            if lost is None:
                return cell
            joint = self._found.setdefault(lost, self.symbol(own, line, True))
            return substituted([cell], {lost: joint})[0]

        return copied(value, freed)
