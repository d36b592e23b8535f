"""Second names for one place: C's pointers, and C++'s references.

A pointer is a view into an array. One to a single number is copied back after the call, and what
is assigned to a reference is also assigned to the place that it stands for.
"""

from __future__ import annotations

import ast
from typing import Any

import numpy as np

from kin_node.programs.library.indexing import key_of
from kin_node.programs.syntax.tree import Special, held, lasting, name_of
from kin_node.programs.terms import Scalar
from kin_node.programs.values import Record, array, doubted

from .c_declarations import onwards
from .c_objects import Objects
from .machine import Settings

_PARTS_OF_A_MATRIX = ("col", "row", "block")  # `auto` does not copy these


class References(Objects):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._pointers: list[tuple[ast.expr, Any]] = []  # to single numbers, in open calls

    def special_address(self, node: Special, target: Any) -> Any:
        value = self.value(target)
        if not isinstance(value, Scalar):
            return value
        if isinstance(target, ast.Subscript) and isinstance(
            row := self.value(target.value), np.ndarray
        ):
            return onwards(row)[key_of(self.value(target.slice), row) :]
        self._pointers.append((target, array([value])))
        self.assign(target, doubted(value, node.lineno))  # until a call has copied it back
        return self._pointers[-1][1]

    def special_declare(
        self, node: Special, name: str, kind: str, sizes: list[Any], source: Any
    ) -> Any:
        if kind == "auto" and name_of(getattr(source, "func", None)).startswith(_PARTS_OF_A_MATRIX):
            kind = "auto&"
        is_static = getattr(node, "is_static", False) and not getattr(node, "is_constant", False)
        kept = lasting(name, node.lineno) if is_static and self.scope.function else None
        if kept and kept.id in self.globals.names:
            kind, source = kind.rstrip("&") + "&" * (not sizes), kept
        value = super().special_declare(node, name, kind, sizes, source)
        self.scope.referents.pop(name, None)
        if kept:
            self.changing(self.globals.names)[kept.id], self.scope.referents[name] = value, kept
            self.globals.types.setdefault(kept.id, self.scope.types[name])
        if kind.endswith("&") and source and name_of(source) != name and isinstance(value, Scalar):
            self.scope.referents[name] = source
        return value

    def begin_turn(self, node: ast.For, item: Any, source: Any, place: int) -> None:
        self.scope.referents.pop(name := name_of(node.target), None)
        shares, kind = node.shares, node.kind  # type: ignore[attr-defined]
        if not name or not isinstance(source, list | np.ndarray):
            super().begin_turn(node, item, source, place)
            return
        self.scope.types[name] = kind = kind if isinstance(item, Scalar) else ""
        self.changing(self.scope.names)[name] = item if shares else self._converted(kind, item)
        if shares:
            self.scope.referents[name] = ast.Subscript(
                held(source), held(place), lineno=node.lineno
            )

    def assign(self, target: Any, value: Any, source: Any = None) -> None:
        """In `auto& [a, d] = row`, each name refers to a field."""
        names = list(map(name_of, target.elts)) if hasattr(target, "shares") else []
        for name in names:
            self.scope.referents.pop(name, None)
            self.changing(self.scope.names)[name], self.scope.types[name] = None, ""
        super().assign(target, value, source)
        if names and target.shares and isinstance(value, Record):
            for name, field in zip(names, value.fields, strict=False):
                self.scope.referents[name] = ast.copy_location(
                    ast.Attribute(held(value), field), target
                )

    def of_Name(self, node: ast.Name) -> Any:
        referent = self.scope.referents.get(node.id)
        return super().of_Name(referent if isinstance(referent, ast.Name) else node)

    def write_through(self, name: str, value: Any) -> None:
        holder = self.scope.holder(name)
        if holder and name in holder.referents:
            self.assign(holder.referents[name], value)
