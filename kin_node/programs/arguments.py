"""What a function is given in a trial call: symbols for its joints, and the file's own numbers."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from itertools import chain, islice
from typing import Any

import numpy as np

from .evaluation.c import C
from .evaluation.expressions import AN_END, FAULTS
from .evaluation.matlab import Matlab
from .evaluation.python import Python
from .evaluation.statements import Evaluator
from .library.eigen import matrix_shape
from .library.matlab_parts import grid
from .names import JOINT_NAME, SLIDE, TABLE_OR_LENGTH
from .outputs import LONGEST_ARM
from .passed_tables import is_table
from .syntax.tree import name_of
from .terms import Scalar, Term, value_of, varies
from .values import Function, Record, array

_LENGTHS = re.compile(r"(?i)links|(link_?)?lengths")
_LONGEST_FUNCTION = 2000  # nodes that are searched


class Arguments:
    """Makes them with one evaluator's symbols, in its language."""

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator

    def shaped_as_given(self, wanted: list[str], given: dict[str, Any]) -> dict[str, Any]:
        """Lists of symbols, for those of the `wanted` that the file passes lists of numbers."""
        return {name: self._like(name, given[name]) for name in wanted if _is_list(given.get(name))}

    def of_each_length(self, function: Function, wanted: list[str]) -> Iterator[dict[str, Any]]:
        """A list for the first of the `wanted`, from the longest down; then columns or batches."""
        if not wanted or (len(wanted) > 1 and JOINT_NAME.fullmatch(wanted[-1])):
            return
        name, lengths = wanted[0], range(LONGEST_ARM, 1, -1)
        if self._has_its_size(function, name) or _LENGTHS.fullmatch(name):
            return
        is_a_switch = name in self._evaluator.settings.deciding and not JOINT_NAME.fullmatch(name)
        examples = [array([0] * length) for length in lengths if not is_a_switch]
        if isinstance(self._evaluator, Matlab):
            examples = [*map(grid, examples), *(grid(example).T for example in examples)]
        elif len(wanted) == 1 and isinstance(self._evaluator, Python) and _takes_a_batch(function):
            examples += (array([[0] * length]) for length in lengths)
        yield from ({name: self._like(name, example)} for example in examples)

    def as_messages(self, function: Function, joints: int) -> dict[str, Any]:
        """For the arguments whose `position` or `data` it takes, as a callback of ROS does."""
        taken = (n for n in nodes_of(function) if getattr(n, "attr", "") in ("position", "data"))
        fields = {name_of(node.value): node.attr for node in taken}  # type: ignore[attr-defined]
        return {
            name: Record(name, 0, fields={own: self._like(f"{name}.{own}", [0] * joints)})
            for name in function.parameters
            if (own := fields.get(name)) and name != "self"
        }

    def _has_its_size(self, function: Function, name: str) -> bool:
        """As C's `double q[6]` has."""
        made = self.stand_in(function, name) if isinstance(self._evaluator, C) else None
        return _is_list(made) and len(made) <= LONGEST_ARM  # type: ignore[arg-type]

    def for_joints(self, function: Function, given: dict[str, Any]) -> list[str]:
        """By their names, or else the first list of numbers, or else all plain numbers."""
        names = [
            name
            for name in function.parameters
            if not isinstance(given.get(name, 0), bool | str | None)
            and name not in function.optional
        ]
        slides = [n for n in names if SLIDE.fullmatch(n) and n not in function.defaults]
        marked = list(filter(self._evaluator.settings.marks, names))
        if any(map(JOINT_NAME.fullmatch, names)):
            named = [name for name in names if JOINT_NAME.fullmatch(name) or name in marked]
            # Screw theory has a point q on each axis, beside the angles theta.
            named = [name for name in named if not is_table(given.get(name))] or named
            lists = [name for name in named if _is_list(given.get(name))]
            if "q" in lists and len(lists) == 2:  # beside which a list of thetas holds offsets
                named = [name for name in named if name == "q" or not name.startswith("th")]
            taken = {re.sub(r"\D", "", name) for name in named}
            return named + [
                n for n in slides if len(named) > 1 and re.sub(r"\D", "", n) not in taken
            ]
        required = [name for name in names if name not in function.defaults]
        lists = [name for name in names if _is_list(given.get(name))]
        numbers = [name for name in required if isinstance(given.get(name, 0), Scalar)]
        zeros = [
            name for name in names if type(zero := given.get(name)) in (int, float) and not zero
        ]
        likely = [name for name in lists if name in required][:1] or numbers or lists[:1] or zeros
        return [name for name in names if name in likely or name in marked]

    def held(self, name: str, value: Any, line: int) -> Any:
        """A number keeps its argument's name, as it may be a slide's value. --set settles that."""
        settings = self._evaluator.settings
        if not isinstance(value, Scalar) or isinstance(value, bool) or varies(value):
            return value
        if name in settings.values:
            settings.used.add(name)
            return settings.values[name]
        return Term("named", (value,), value_of(value), name, line)

    def _like(self, name: str, example: Any) -> Any:
        cells = np.asarray(array(example)).copy()
        names = islice(self._evaluator.entry_names(name), cells.size)
        entries = {
            self._evaluator.symbol(n, 0, True): c for n, c in zip(names, cells.flat, strict=True)
        }
        if any(map(varies, cells.flat)):
            numbers = (pair for pair in entries.items() if isinstance(pair[1], Scalar))
            self._evaluator.maybe_fixed.update(pair for pair in numbers if not varies(pair[1]))
        cells.flat[:] = list(entries)
        is_array = isinstance(example, np.ndarray)
        return (
            cells.view(np.ndarray if type(example).__name__ == "Integers" else type(example))
            if is_array
            else cells.tolist()
        )

    def stand_in(self, function: Function, name: str) -> Any:
        if (value := self._evaluator.settled(name)) is not None:
            return value
        if isinstance(self._evaluator, C):
            kind, sizes = next(p.annotation.parts for p in function.node.args.args if p.arg == name)  # type: ignore[union-attr]
            sizes = [None] if re.fullmatch(r"(double|float)\*", kind) else sizes
            kind, line = kind.rstrip("*&"), function.node.lineno
            is_of_joints = not sizes and any(map(JOINT_NAME.fullmatch, (name, kind)))
            if is_of_joints and (joints := self._evaluator.left_open(kind, line)):
                return joints
            if AN_END.search(name) and matrix_shape(self._evaluator.resolved(kind)) == (4, 4):
                return self._evaluator.symbol(name, line)  # a product leaves it out, and says so
            made = self._evaluator.made(name, kind, sizes, None, line)
            if made != [] if isinstance(made, list) else True:
                return made
        return self._evaluator.symbol(name, function.node.lineno)


def takes_lengths(function: Function) -> bool:
    """By a parameter's name, or by that of a field which it takes from one, as in p.d1."""
    fields = (
        node.attr
        for node in nodes_of(function)
        if isinstance(node, ast.Attribute) and name_of(node.value) in function.parameters
        if name_of(node.value) != "self"
    )
    return any(map(TABLE_OR_LENGTH.search, chain(function.parameters, fields)))


def nodes_of(function: Function) -> Iterator[ast.AST]:
    return islice(ast.walk(function.node), _LONGEST_FUNCTION)


def _is_list(value: Any) -> bool:
    if not isinstance(value, list | tuple | np.ndarray) or len(value) > 20:
        return False
    try:
        cells = array(value)
    except FAULTS:
        return False
    is_numeric = all(  # an object may stand for a number, but a struct is a table's row
        isinstance(cell, Scalar) or (isinstance(cell, Record) and len(cell.fields) < 3)
        for cell in cells.flat
    )
    return is_numeric and bool(1 < cells.size == max(cells.shape))


def _takes_a_batch(function: Function) -> bool:
    """As q[:, 0] and q.shape[0] suggest."""
    return any(
        isinstance(n, ast.Slice) or getattr(n, "attr", "") in ("shape", "size")
        for n in nodes_of(function)
    )
