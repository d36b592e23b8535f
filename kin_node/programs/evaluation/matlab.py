"""MATLAB's operators and literals, such as its `*` of matrices and its ranges."""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Callable
from typing import Any

import numpy as np

from kin_node.programs.library.algebra import (
    arithmetic,
    entrywise,
    inverse,
    matrix_power,
)
from kin_node.programs.library.matlab import (
    MATLAB,
    NOT_IN_MATLAB,
    Outputs,
    Sizes,
)
from kin_node.programs.library.matlab_cells import (
    ColumnOfCells,
    as_cells,
    from_rows,
    rearranged,
)
from kin_node.programs.library.matlab_parts import (
    below,
    beside,
    grid,
    settled,
)
from kin_node.programs.library.texts import text_of
from kin_node.programs.syntax.tree import Special
from kin_node.programs.terms import (
    NotFollowedError,
    unknown,
)
from kin_node.programs.values import (
    Record,
    check_size,
    known,
    number,
)

from .matlab_builtins import MatlabBuiltins
from .matlab_indexing import Indexing

_DRAWS = re.compile(r"(plot|fill|quiver|scatter)3?|line|patch|surf|mesh|text")


class Matlab(Indexing):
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
        kind = type(node.ops[0])
        if kind in (ast.Eq, ast.NotEq) and isinstance(letter, str) and len(letter) == 1:
            text = self.value(node.left)
            if isinstance(text, str | ColumnOfCells) and len(text) > 1:
                truths = grid([self.compared(kind, own, letter) for own in text])
                return truths if isinstance(text, str) else truths.T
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
            lines = [text_of(*row) for row in parts]
            if lines[1:] and max(map(len, lines)) > 1:
                raise NotFollowedError("a matrix of letters")
            return ColumnOfCells(lines) if lines[1:] else lines[0]
        if any(isinstance(part, list) for row in parts for part in row):
            return rearranged(below, *(rearranged(beside, *map(as_cells, row)) for row in parts))
        check_size(sum(grid(part).size for row in parts for part in row))
        return settled(below(*(beside(*row) for row in parts)))

    def special_cells(self, _: Special, *rows: ast.Tuple) -> Any:
        return from_rows([self._values(row.elts) for row in rows])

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

    def builtin(self, path: str, name: str, line: int) -> Callable[..., Any] | None:
        if name in NOT_IN_MATLAB:
            return None
        return MATLAB.get(name) or super().builtin(path, name, line)
