"""Brackets in MATLAB: they call a function, or read or write a part of an array or of cells."""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Iterable
from functools import partial
from typing import Any

import numpy as np

from kin_node.programs.library.indexing import is_mask, items
from kin_node.programs.library.matlab import (
    TABLES,
    Outputs,
    columns_of,
    named_columns,
)
from kin_node.programs.library.matlab_cells import (
    ColumnOfCells,
    as_cells,
    contents_of,
    in_rows,
    rearranged,
    shape_of,
)
from kin_node.programs.library.matlab_parts import (
    EMPTY,
    Index,
    grid,
    part_of,
    settled,
    with_part,
)
from kin_node.programs.library.symbolic import SymbolicFunction
from kin_node.programs.syntax.matlab import parse_matlab
from kin_node.programs.syntax.tree import name_of
from kin_node.programs.terms import (
    NotFollowedError,
    Scalar,
    Term,
    varies,
)
from kin_node.programs.values import (
    Record,
    check_size,
    doubted,
    whole,
)

from .expressions import FAULTS
from .matlab_objects import Objects

_LIST_AS_TEXT = re.compile(r"\s*\[[^=]*\d[^=]*\]\s*")  # arm.DH.d = '[0.4 0 q(3)]', for a later eval


def _plain(cells: list[Any]) -> Any:
    """A single cell is held as its content, as an array of strings is parsed like cells."""
    return cells[0] if len(cells) == 1 and not isinstance(cells[0], list) else cells


class Indexing(Objects):
    """Indices count from 1 and down the columns, and arrays never change in place."""

    def items(self, value: Any) -> list[Any]:
        if isinstance(value, list):
            return [_plain(ColumnOfCells(column)) for column in zip(*in_rows(value), strict=True)]
        if isinstance(value, Record | str) or varies(value):
            return items(value)
        return [settled(column[:, None]) for column in grid(value).T]

    def of_Subscript(self, node: Any) -> Any:
        value = self.value(node.value)
        if type(value) is Record and value.name == "inputdlg":  # each answer is typed in
            return Record("input", node.lineno, is_call=True)
        if getattr(value, "name", "") in TABLES:
            return self._part_of_table(value, *node.slice.elts)
        cells = value if isinstance(value, list) else [value]
        if varies(value) or (type(value) is Record and not (value.kind or value.name == "struct")):
            raise NotFollowedError("a cell of an input")
        part = contents_of(self._part_of_cells(cells, node.slice.elts))
        return part[0] if len(part) == 1 else Outputs(part)  # c{:}, which a call spreads out

    def _part_of_cells(self, cells: list[Any], nodes: list[Any]) -> list[Any]:
        return rearranged(partial(part_of, indices=self._indices(cells, nodes)), cells)

    def _part_of_table(self, table: Record, row: ast.expr, column: Any) -> Any:
        name = getattr(column, "value", None)
        cells = grid(table.fields[name]) if isinstance(name, str) else columns_of(table)
        return part_of(cells, self._indices(cells, [row, column][: 2 - isinstance(name, str)]))

    def call(self, callee: Any, node: ast.Call) -> Any:
        made = super().call(callee, node)
        if type(made) is Record and made.is_call and made.name in TABLES:
            made.fields = named_columns(made, list(map(name_of, node.args)))
        return made

    def _values(self, nodes: Iterable[Any]) -> list[Any]:
        values = super()._values(nodes)
        return [each for v in values for each in (v if isinstance(v, Outputs) else [v])]

    def of_Call(self, node: ast.Call) -> Any:
        return self._first(self._called(node))

    def _called(self, node: Any) -> Any:
        node = self._as_method(node)
        held = self._callee(node.func)
        is_input = type(held) is Record and (held.is_call or self._is_list(held, node))
        names = [getattr(part, "id", "") for part in node.args]
        is_of_time = varies(held) and names == ["t"] and not self._holder("t")  # `syms q(t)`
        if is_of_time or self.is_sampled(held):
            return held
        if is_input or (type(held) is Term and held.inputs):
            places = [whole(self.value(part)) - 1 for part in node.args]
            is_vector = len(places) == 2 and 0 in places
            return self.element(held, max(places) if is_vector else tuple(places), node.lineno)
        if isinstance(held, dict):
            return held[self.value(node.args[0])]
        if isinstance(held, str) and node.args:
            return "".join(held[place] for place in self._indices(list(held), node.args)[-1].places)
        if not isinstance(held, Scalar | np.ndarray | list):
            return self.call(held, node)
        if not node.args:  # pi()
            return held
        if isinstance(held, list):
            return _plain(self._part_of_cells(held, node.args))
        return part_of(grid(held), self._indices(held, node.args))

    def _is_list(self, outside: Record, node: ast.Call) -> bool:
        """q(2) of a q that the file does not define is an index, and no call."""
        is_short = len(outside.name) == 1 or self.symbol(outside.name, 0).value > -math.inf
        return is_short and len(node.args) == 1 and not self.builtin(outside.name, outside.name, 0)

    def _indices(self, held: Any, nodes: list[Any]) -> list[Index]:
        shape = shape_of(held)
        sizes = [math.prod(shape)] if len(nodes) == 1 else shape + (1,) * len(nodes)
        indices = list(map(self._index, nodes, sizes))
        check_size(math.prod(len(index.places) for index in indices))
        return indices

    def _index(self, node: ast.expr, size: int) -> Index:
        if isinstance(node, ast.Slice):
            return Index(np.arange(size), None)
        outer, self._ends = self._ends, (*self._ends, size)
        given, self._ends = grid(self.value(node)), outer
        if is_mask(given):
            places = np.flatnonzero(given.ravel("F"))
            return Index(places, (len(places), 1) if len(given) > 1 else (1, len(places)))
        places = np.array([whole(cell) - 1 for cell in given.ravel("F")], dtype=int)
        if places.min(initial=0) < 0:
            raise NotFollowedError("an index below 1")
        return Index(places, given.shape)

    def assign(self, target: Any, value: Any, source: Any = None) -> None:
        target = self._field(target) if getattr(target, "name", "") == "field" else target
        if not isinstance(target, ast.Call | ast.Subscript):
            super().assign(target, value, source)
            if isinstance(value, str) and source is not None and _LIST_AS_TEXT.fullmatch(value):
                self.note(
                    getattr(target, "attr", ""),
                    self.evaluated(value, parse_matlab, target.lineno),
                    source,
                )
            return
        owner = target.func if isinstance(target, ast.Call) else target.value
        held = self._present(owner)
        try:
            if isinstance(target, ast.Call):
                changed = self._with_part(held, target.args, value)
            else:
                changed = self._with_cells(held, target.slice.elts, [value])  # type: ignore[attr-defined]
        except FAULTS:
            self.fail("this assignment", target.lineno)
            changed = doubted(held, target.lineno)
        super().assign(owner, changed) if isinstance(owner, ast.Name) else self.assign(
            owner, changed
        )
        self.note_store(name_of(owner), value, source)
        self.note(name_of(owner), changed, source, is_update=held is not EMPTY)

    def _with_cells(self, held: Any, nodes: list[Any], new: list[Any]) -> Any:
        cells = held if isinstance(held, list) else []
        indices = self._indices(cells, nodes)
        return rearranged(lambda old, more: with_part(old, indices, more), cells, new)

    def _with_part(self, held: Any, nodes: list[Any], value: Any) -> Any:
        if isinstance(held, dict):
            return held | {self.value(nodes[0]): value}
        if names := self._variables_of(value, nodes):  # Tz(theta) = [cos(theta) ...]
            return SymbolicFunction(names, value)
        if isinstance(value, list) or isinstance(held, list):  # c(1, 2) = {x}, or c(2) = []
            return self._with_cells(held, nodes, as_cells(value))
        is_open = varies(held) and len(held.inputs) == 1 and held.op != "unknown"
        is_a_result = type(held) is Record and held.is_call and isinstance(value, Scalar)
        if is_a_result or (is_open and not held.is_single):
            return self.fail("a part of a list of unknown length", held.line)
        indices = self._indices(held, nodes)
        if grid(held).size and not all(len(index.places) for index in indices):
            return held
        grown = grid(with_part(grid(held), indices, grid(value)))
        is_object = grown.size == 1 and type(grown.item()) is Record  # L(1) = Link(...)
        return grown if is_object else settled(grown)

    def _variables_of(self, formula: Any, nodes: list[Any]) -> list[Term]:
        """The symbols that these name, if all are symbols of the formula."""
        cells = [cell for cell in grid(formula).flat[:16] if varies(cell)]
        symbols = {symbol.name: symbol for cell in cells for symbol in cell.among("symbol")}
        names = [getattr(node, "id", "") for node in nodes]
        held = (holder.names[name] for name in names if (holder := self._holder(name)))
        are_free = symbols.keys() >= set(names) and all(map(varies, held))
        return [symbols[name] for name in names] if are_free else []
