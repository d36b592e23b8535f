"""Assignments: to names, to the parts of a list, and to the fields of an object."""

from __future__ import annotations

import ast
import math
from typing import Any

import numpy as np

from kin_node.programs.library.data_frames import DataFrame
from kin_node.programs.library.indexing import as_stored, key_of, row_and_column
from kin_node.programs.library.symbolic import Lambdified
from kin_node.programs.names import is_for_angles
from kin_node.programs.syntax.tree import name_of
from kin_node.programs.terms import (
    PI,
    Scalar,
    Term,
    value_of,
)
from kin_node.programs.values import (
    Class,
    Matrix,
    Record,
    Scope,
    is_lost,
)

from .builders import Builder
from .calls import Calls
from .expressions import FAULTS
from .machine import Binding

MISCOUNTED = "a line with more or fewer values than names"
_MOST_STORES = 200


def _line_of(source: Any) -> int:
    """The sum that stands for a `+=` has none of its own."""
    return int(getattr(source, "lineno", None) or source.left.lineno)


class Storing(Calls):
    """What is stored at the top of a script or of a trial is also noted, for the search."""

    def bind(self, name: str, value: Any) -> None:
        scope = self.scope
        if name in scope.outer:
            scope = (scope.parent or scope).holder(name) or self.outermost()
        self.changing(scope.names)[name] = value

    def outermost(self) -> Scope:
        """Where a new global goes."""
        return self.globals

    def note(self, name: str, value: Any, source: Any, is_update: bool = False) -> None:
        if isinstance(value, np.ndarray) and value.size == 16:
            self.notes.poses.append(value)
        if (
            not self.depth
            and source is not None
            and (isinstance(value, Lambdified) or not callable(value))
        ):
            if (isinstance(value, np.ndarray | list) or is_lost(value)) and not is_update:
                is_update = any(
                    name in (getattr(n, "id", 0), getattr(n, "attr", 0)) for n in ast.walk(source)
                )
            given = dict(self.freed) if self.freed and self.is_freed(name, False) else None
            self.notes.bindings.append(
                Binding(self.scope.title, name, value, _line_of(source), source, is_update, given)
            )

    def note_store(self, name: str, value: Any, source: Any) -> None:
        """One that gives the name no value of its own, but shows where its entries come from."""
        if name and source and not self.depth and len(self.notes.stores) < _MOST_STORES:
            store = Binding(self.scope.title, name, value, _line_of(source), source)
            self.notes.stores.append(store)

    def assign(self, target: Any, value: Any, source: Any = None) -> None:
        if isinstance(target, ast.Tuple | ast.List):
            parts, sources = target.elts, getattr(source, "elts", ())
            sources = sources if len(sources) == len(parts) else [source] * len(parts)
            for part, item, own in zip(parts, self._unpacked(value, target), sources, strict=True):
                self.assign(part.value if isinstance(part, ast.Starred) else part, item, own)
        elif isinstance(target, ast.Name | ast.Attribute):
            name = target.id if isinstance(target, ast.Name) else target.attr
            if name == "pi" and isinstance(value, Scalar) and abs(value_of(value) - math.pi) < 1e-9:
                value = PI
            owner = getattr(target, "value", None)  # links(2).theta is not the only theta
            is_shared = isinstance(owner, ast.Subscript | ast.Call) and is_for_angles(name)
            if source and not (is_shared and isinstance(value, int | float)):
                value = self.labelled(name, value, source, target.lineno)
            if isinstance(target, ast.Name):
                self.bind(name, value)
            else:
                self.set_field(target, value)
            self.note(name, value, source)
        else:
            self.store(self.value(target.value), self.value(target.slice), value, target.lineno)
            self.note_store(name_of(target.value), value, source)

    def _unpacked(self, value: Any, target: ast.Tuple | ast.List) -> list[Any]:
        if isinstance(value, Term | Record) and not self.own_method(value, "__iter__"):
            return [self.element(value, i, target.lineno) for i in range(len(target.elts))]
        items = self.items(value)
        for place, part in enumerate(target.elts):
            if isinstance(part, ast.Starred):
                end = place + len(items) - len(target.elts) + 1
                items[place:end] = [items[place:end]]
        if len(items) != len(target.elts):
            return [self.fail(MISCOUNTED, target.lineno)] * len(target.elts)
        return items

    def set_field(self, target: ast.Attribute, value: Any) -> None:
        owner = self.value(target.value)
        if setter := self.own_method(owner, f"{target.attr}.setter"):
            self.invoke(setter, [value], {})
        elif isinstance(owner, DataFrame) and target.attr in owner:
            self.store(owner, target.attr, value, target.lineno)
        elif isinstance(owner, Record | Class):
            if isinstance(owner, Record):
                Builder(self, target.lineno).set_ends(owner, {target.attr: value})
            self.changing(owner.fields if isinstance(owner, Record) else owner.members)[
                target.attr
            ] = value
        else:
            self.doubt_inside(owner, target.lineno)

    def store(self, container: Any, index: Any, value: Any, line: int) -> None:
        if setter := self.own_method(container, "__setitem__"):
            self.invoke(setter, [index, value], {})
            return
        for source in container.arguments if getattr(container, "is_call", False) else ():
            self.doubt_inside(source, line)  # of which the call may have given a view
        try:
            key = key_of(index, container)
            if type(container) is Matrix and isinstance(key, int):
                key = row_and_column(container, key)
            if isinstance(container, np.ndarray):
                value = as_stored(value, container, key)
            if type(container) is Record and type(key) is int:  # a list from outside
                self.doubt_inside(container.as_number(), line)
            self.changing(container.fields if type(container) is Record else container)[key] = value
        except FAULTS:
            self.fail("this assignment", line)
            self.doubt_inside(container, line)
