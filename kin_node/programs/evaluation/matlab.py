"""MATLAB's rules: indices count from 1 and down the columns, and arrays never change in place."""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from kin_node.programs.library.algebra import (
    arithmetic,
    entrywise,
    inverse,
    matrix_power,
)
from kin_node.programs.library.indexing import is_mask, items
from kin_node.programs.library.matlab import (
    EMPTY,
    MATLAB,
    NOT_IN_MATLAB,
    ColumnOfCells,
    Outputs,
    Sizes,
    grid,
    has_rows_of_cells,
)
from kin_node.programs.library.matlab_parts import Index, part_of, settled, with_part
from kin_node.programs.library.symbolic import SymbolicFunction
from kin_node.programs.library.texts import text_of
from kin_node.programs.syntax.matlab import parse_matlab
from kin_node.programs.syntax.tree import Special, name_of
from kin_node.programs.terms import (
    NotFollowedError,
    Scalar,
    Term,
    unknown,
    varies,
)
from kin_node.programs.values import (
    Record,
    check_size,
    doubted,
    known,
    number,
    whole,
)

from .expressions import FAULTS
from .matlab_builtins import MatlabBuiltins
from .matlab_objects import Objects

_DRAWS = re.compile(r"(plot|fill|quiver|scatter)3?|line|patch|surf|mesh|text")
_LIST_AS_TEXT = re.compile(r"\s*\[[^=]*\d[^=]*\]\s*")  # arm.DH.d = '[0.4 0 q(3)]', for a later eval


class Matlab(Objects):
    FIRST_INDEX, BUILTINS, REST = 1, MatlabBuiltins, list

    def of_Constant(self, node: ast.Constant) -> Any:
        return float(node.value) if type(node.value) is int else node.value

    def do_Expr(self, node: ast.Expr) -> None:
        """Without a result, `load` sets variables. Drawing would use up most of the steps."""
        call: Any = node.value
        name = getattr(getattr(call, "func", None), "id", "")
        if name == "load" and len(call.args) == 1:
            self.take_in_unseen(str(getattr(call.args[0], "value", "")), node.lineno)
        is_unnoted_drawing = self.depth > 0 and _DRAWS.fullmatch(name)
        if not (is_unnoted_drawing and type(self.lookup(name, node.lineno)) is Record):
            super().do_Expr(node)

    def special_group(self, _: Special, inner: ast.expr) -> Any:
        return self.value(inner)

    def special_truth(self, _: Special, test: ast.expr) -> Any:
        return self._sure(test)

    def special_either(self, _: Special, left: ast.expr, right: ast.expr) -> Any:
        return self._entrywise(any, left, right)

    def special_both(self, _: Special, left: ast.expr, right: ast.expr) -> Any:
        return self._entrywise(all, left, right)

    def of_UnaryOp(self, node: ast.UnaryOp) -> Any:
        if isinstance(node.op, ast.Not):
            return self._entrywise(lambda truths: not truths[0], node.operand)
        return super().of_UnaryOp(node)

    def _entrywise(self, combine: Callable[[Any], bool], *parts: ast.expr) -> Any:
        def one(*cells: Any) -> bool:
            truths = list(map(self.truth, cells))
            # One side may decide alone, as in `nargin < 2 | isempty(tool)`.
            ways = {combine([way if t is None else t for t in truths]) for way in (False, True)}
            if len(ways) > 1:
                raise NotFollowedError("a condition that is not known")
            return ways.pop()

        values = self._values(parts)
        return (
            entrywise(one, *values)
            if any(isinstance(v, np.ndarray) for v in values)
            else one(*values)
        )

    def of_Compare(self, node: ast.Compare) -> Any:
        """`'RRP' == 'R'` compares each letter."""
        letter = getattr(node.comparators[0], "value", None)
        if isinstance(node.ops[0], ast.Eq) and isinstance(letter, str) and len(letter) == 1:
            text = self.value(node.left)
            if isinstance(text, str) and len(text) > 1:
                return grid([own == letter for own in text])
            node = ast.copy_location(
                ast.Compare(ast.Constant(text), node.ops, node.comparators), node
            )
        return super().of_Compare(node)

    def special_case(self, _: Special, subject: ast.expr, labels: ast.expr) -> Any:
        given = self.value(labels)
        return self.compared(
            ast.In, self.value(subject), given if isinstance(given, list) else [given]
        )

    def special_range(self, _: Special, left: Any, right: ast.expr) -> Any:
        has_step = getattr(left, "name", "") == "range"
        first, step, last = (
            known(grid(self.value(part)).flat[0]) if part else 1
            for part in (*(left.parts if has_step else (left, None)), right)
        )
        count = max(0, math.floor((last - first) / step + 1e-10) + 1)
        check_size(count)
        return settled(grid([first + step * index for index in range(count)]))

    def special_divide(self, node: Special, left: ast.expr, right: ast.expr) -> Any:
        top, bottom = self.value(left), self.value(right)
        if isinstance(bottom, np.ndarray):
            return self.operate("@", top, inverse(bottom), node.lineno)
        return self.operate("/", top, bottom, node.lineno)

    def special_solve(self, node: Special, left: ast.expr, right: ast.expr) -> Any:
        return self.operate("@", inverse(self.value(left)), self.value(right), node.lineno)

    def special_power(self, _: Special, left: ast.expr, right: ast.expr, is_whole: bool) -> Any:
        base, power = self.value(left), self.value(right)
        if is_whole and isinstance(base, np.ndarray):
            return matrix_power(base, power)
        return self.arithmetic("^", base, power)

    def arithmetic(self, sign: str, left: Any, right: Any) -> Any:
        is_product = isinstance(left, np.ndarray) and isinstance(right, np.ndarray)
        sides = (np.asarray(s) if isinstance(s, np.ndarray) else number(s) for s in (left, right))
        result = arithmetic("*" if sign == "@" and not is_product else sign, *sides)
        return settled(np.asarray(result)) if isinstance(result, np.ndarray) else result

    def operate(self, sign: str, left: Any, right: Any, line: int) -> Any:
        """A name that the file does not define may be a number, so only a call's result is lost."""
        left, right = (
            s.as_number() if type(s) is Record and not (s.is_call or s.kind) else s
            for s in (left, right)
        )
        return super().operate(sign, left, right, line)

    def special_matrix(self, _: Special, *rows: ast.Tuple) -> Any:
        parts = [self._values(row.elts) for row in rows]
        if parts and all(isinstance(part, str) for part in parts[0]):
            return text_of(*parts[0])
        check_size(sum(grid(part).size for row in parts for part in row))
        blocks = [[grid(part) for part in row if grid(part).size] for row in parts]
        joined = [np.hstack(row) for row in blocks if row]
        return settled(np.vstack(joined)) if joined else EMPTY

    def special_cells(self, _: Special, *rows: ast.Tuple) -> Any:
        cells = [self._values(row.elts) for row in rows]
        if len(cells) > 1 and len(cells[0]) > 1:
            return cells
        return (ColumnOfCells if len(cells) > 1 else list)(cell for row in cells for cell in row)

    def special_outputs(self, node: Special, source: ast.expr, count: int) -> Any:
        if isinstance(source, ast.Name) and count > 1:  # a call needs no brackets
            source = ast.copy_location(ast.Call(source, [], []), source)
        value = self._called(source) if isinstance(source, ast.Call) else self.value(source)
        if isinstance(value, Sizes):  # the last takes in the axes that are left
            return (
                [*(*value, *[1] * count)[: count - 1], math.prod(value[count - 1 :])]
                if count > 1
                else [self._first(value)]
            )
        if isinstance(value, Outputs):
            return list(value[:count])
        return [value] if count == 1 else [unknown("this call", node.lineno)] * count

    def items(self, value: Any) -> list[Any]:
        if isinstance(value, list | Record) or varies(value):
            return items(value)
        return [settled(column[:, None]) for column in grid(value).T]

    def of_Subscript(self, node: Any) -> Any:
        value = self.value(node.value)
        if type(value) is Record and value.name == "inputdlg":  # each answer is typed in
            return Record("input", node.lineno, is_call=True)
        indices = [index.places for index in self._indices(value, node.slice.elts)]
        if len(indices) == 1 and len(indices[0]) > 1:  # c{:}, which a call spreads out
            return Outputs(value[place] for place in indices[0])
        for index in (
            indices if has_rows_of_cells(value) else [max(indices, key=lambda index: index[0])]
        ):
            (value,) = (value[place] for place in index)
        return value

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
        return part_of(grid(held), self._indices(held, node.args))

    def _is_list(self, outside: Record, node: ast.Call) -> bool:
        """q(2) of a q that the file does not define is an index, and no call."""
        is_short = len(outside.name) == 1 or self.symbol(outside.name, 0).value > -math.inf
        return is_short and len(node.args) == 1 and not self.builtin(outside.name, outside.name, 0)

    def _indices(self, held: Any, nodes: list[Any]) -> list[Index]:
        is_table = has_rows_of_cells(held) and len(nodes) > 1
        shape = (len(held), len(held[0])) if is_table else grid(held).shape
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
                changed = self._with_cell(held, target.slice.elts, value)  # type: ignore[attr-defined]
        except FAULTS:
            self.fail("this assignment", target.lineno)
            changed = doubted(held, target.lineno)
        super().assign(owner, changed) if isinstance(owner, ast.Name) else self.assign(
            owner, changed
        )
        self.note(name_of(owner), changed, source, is_update=held is not EMPTY)

    def _with_cell(self, held: Any, nodes: list[Any], value: Any) -> Any:
        cells = type(held)(held) if isinstance(held, list) else []
        places = [index.places.item() for index in self._indices(cells, nodes)]
        cells = ColumnOfCells(cells) if places[1:] and places[0] else cells
        *others, place = sorted(places)
        # Only one row or column is followed.
        check_size(math.inf if any(others) else max(place, len(cells)))
        cells += [EMPTY] * (place + 1 - len(cells))
        cells[place] = value
        return cells

    def _with_part(self, held: Any, nodes: list[Any], value: Any) -> Any:
        if isinstance(held, dict):
            return held | {self.value(nodes[0]): value}
        if names := self._variables_of(value, nodes):  # Tz(theta) = [cos(theta) ...]
            return SymbolicFunction(names, value)
        if isinstance(value, list):  # c(1, 2) = {x}
            return self._with_cell(held, nodes, *value)
        if varies(held) and len(held.inputs) == 1 and held.op != "unknown" and not held.is_single:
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

    def builtin(self, path: str, name: str, line: int) -> Callable[..., Any] | None:
        if name in NOT_IN_MATLAB:
            return None
        return MATLAB.get(name) or super().builtin(path, name, line)
