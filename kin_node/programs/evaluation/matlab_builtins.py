"""MATLAB's functions that need the evaluator."""

from __future__ import annotations

import ast
import math
from itertools import pairwise, takewhile
from typing import Any, Protocol, cast

import numpy as np

from kin_node.programs.library.algebra import entrywise
from kin_node.programs.library.matlab import MATLAB, Outputs, vector
from kin_node.programs.library.matlab_cells import ColumnOfCells, contents_of, shape_of
from kin_node.programs.library.matlab_parts import EMPTY, grid, settled
from kin_node.programs.library.symbolic import substitute
from kin_node.programs.syntax.matlab import parse_matlab
from kin_node.programs.terms import PI, NotFollowedError, Scalar, Term, varies
from kin_node.programs.values import Record, check_size, leaves, short_list

from .builtins import Builtins
from .calls import Leave


class _Files(Protocol):
    """What these need of MATLAB's evaluator, beyond any language's."""

    has_symbols: bool

    def lookup(self, name: str, line: int) -> Any: ...
    def evaluated(self, text: str, parse: Any, line: int) -> Any: ...
    def run_file(self, file: str, line: int) -> Any: ...


def _of_cells(value: Any, place: int) -> Any:
    """One cell serves every place, and so does a value that is in none."""
    cells = contents_of(value) if isinstance(value, list) and value else [value]
    return cells[place % len(cells)]


def _symbols_in(value: Any) -> list[Term]:
    symbols = {s for cell in leaves(value) if varies(cell) for s in cell.among("symbol")}
    return sorted(symbols, key=lambda symbol: symbol.name)


class MatlabBuiltins(Builtins):
    @property
    def _matlab(self) -> _Files:
        return cast(_Files, self.evaluator)

    def call_sym(self, value: Any, *shape: Any) -> Any:
        self._matlab.has_symbols = True
        if not isinstance(value, str):
            return value
        return PI if value == "pi" else self.call_symbols(value, *shape)

    def call_subs(self, value: Any, old: Any = None, new: Any = None) -> Any:
        if old is None:  # the values that the workspace has now
            old = [symbol.name for symbol in _symbols_in(value)]
            new = [self._matlab.lookup(name, self.line) for name in old]
        is_a_struct = type(old) is Record and old.name == "struct"
        return substitute(value, old.fields if is_a_struct else old, new)

    def call_symvar(self, value: Any) -> Any:
        return vector(_symbols_in(value))

    def call_eval(self, value: Any) -> Any:
        """By this evaluator, as in eval(['T' num2str(i) ' = T;'])."""
        if not isinstance(value, str):
            return self.call_subs(value) if isinstance(value, np.ndarray | Term) else value
        return self._matlab.evaluated(value, parse_matlab, self.line)

    def call_feval(self, function: Any, *values: Any) -> Any:
        is_named = isinstance(function, str)
        return self._applied(
            self._matlab.lookup(function, self.line) if is_named else function, *values
        )

    call_bsxfun = call_feval  # as every operator spreads its operands anyway

    def call_run(self, file: str) -> Any:
        return self._matlab.run_file(file, self.line)

    def call_assignin(self, workspace: str, name: str, value: Any) -> None:
        self.evaluator.changing(self._variables_of(workspace))[name] = value

    def call_evalin(self, workspace: str, name: str) -> Any:
        if not name.isidentifier():
            raise NotFollowedError("code for another workspace")
        variables = self._variables_of(workspace)
        return variables[name] if name in variables else self.evaluator.outside(name, self.line)

    def _variables_of(self, workspace: str) -> dict[str, Any]:
        if workspace != "base":
            raise NotFollowedError("the variables of the caller")
        return self.evaluator.globals.names

    def call_error(self, *_: Any) -> None:
        raise Leave(ast.Raise)

    def call_struct(self, *pairs: Any) -> Any:
        """Values in cells make a row of structs, one for each."""
        if len(pairs) == 1 and not grid(pairs[0]).size:  # struct([]), to be added to
            return EMPTY
        fields = dict(zip(pairs[::2], pairs[1::2], strict=True))
        shapes = (shape_of(value) for value in fields.values() if isinstance(value, list))
        count = math.prod(shape := max(shapes, key=math.prod, default=(1, 1)))
        check_size(count * count * len(fields))
        made = [
            Record("struct", self.line, fields={k: _of_cells(v, n) for k, v in fields.items()})
            for n in range(count)
        ]
        return made[0] if count == 1 else grid(made).reshape(shape, order="F")

    def call_strcmp(self, one: Any, other: Any) -> Any:
        """Of cells, each one is compared."""
        if isinstance(one, list) != isinstance(other, list):
            cells, text = (one, other) if isinstance(one, list) else (other, one)
            return grid([self.call_strcmp(cell, text) for cell in cells])
        return self.evaluator.compared(ast.Eq, one, other)

    def call_strcmpi(self, one: str, other: str) -> bool:
        return one.lower() == other.lower()

    def call_isequal(self, one: Any, other: Any) -> bool:
        return self.evaluator.compared(ast.Eq, *(grid(side).tolist() for side in (one, other)))

    def call_ismember(self, value: Any, among: Any) -> Any:
        candidates = list(among) if isinstance(among, str) else list(leaves(among))
        check_size(len(candidates) * grid(value).size)
        return entrywise(lambda v: self.evaluator.compared(ast.In, v, candidates), grid(value))

    def call_logical(self, values: Any) -> Any:
        return entrywise(self._is_true, values)

    def call_diff(self, value: Any, *more: Any) -> Any:
        """The steps between a vector's numbers. A formula's derivative is not worked out."""
        cells = short_list(value)
        if more or len(cells) < 2 or any(map(varies, cells)):
            return Record("diff", self.line, [value, *more], is_call=True)
        steps = grid([after - before for before, after in pairwise(cells)])
        return settled(steps.T if len(value) > 1 else steps)

    def call_not(self, values: Any) -> Any:
        return entrywise(lambda value: not self._is_true(value), values)

    def call_and(self, *sides: Any) -> Any:
        return entrywise(lambda *pair: all(map(self._is_true, pair)), *sides)

    def call_or(self, *sides: Any) -> Any:
        return entrywise(lambda *pair: any(map(self._is_true, pair)), *sides)

    def call_find(self, values: Any) -> Any:
        places = [n for n, value in enumerate(vector(values), 1) if self._is_true(value)]
        return grid(places).T if len(grid(values)) > 1 else grid(places)

    def call_class(self, value: Any) -> str:
        """An array that holds one symbol is all symbols, which its entries do not show."""
        if isinstance(value, str | list):
            return "char" if isinstance(value, str) else "cell"
        cells = list(leaves(value))
        if self._matlab.has_symbols or not all(isinstance(cell, Scalar) for cell in cells):
            raise NotFollowedError("the class of this value")
        return "logical" if cells and all(type(cell) is bool for cell in cells) else "double"

    def call_isa(self, value: Any, kind: str) -> bool:
        return self.call_class(value) == {"numeric": "double", "float": "double"}.get(kind, kind)

    def call_isnumeric(self, value: Any) -> bool:
        return self.call_isa(value, "numeric")

    def call_ischar(self, value: Any) -> bool:
        return self.call_isa(value, "char")

    def call_iscell(self, value: Any) -> bool:
        return self.call_isa(value, "cell")

    def call_isfield(self, made: Record, name: str) -> bool:
        if made.name != "struct":
            raise NotFollowedError("the fields of an input")
        return name in made.fields

    def call_fieldnames(self, made: Record) -> list[str]:
        return ColumnOfCells(name for name in made.fields if self.call_isfield(made, name))

    def call_exist(self, name: str, kind: str) -> bool:
        if kind != "var":
            raise NotFollowedError("whether a file exists")
        return name in self.evaluator.scope.names

    def call_Map(self, keys: Any = (), values: Any = (), *_: Any) -> dict[Any, Any]:
        """containers.Map"""
        if isinstance(keys, str):
            return {} if keys == "KeyType" else {keys: values}
        values = values if isinstance(values, list) else leaves(values)
        return dict(zip(keys, values, strict=True))

    def call_arrayfun(self, function: Any, *given: Any) -> Any:
        """With 'UniformOutput' false it makes cells."""
        arrays = list(takewhile(lambda value: not isinstance(value, str), given))
        entries = (contents_of(v) if isinstance(v, list) else grid(v).ravel("F") for v in arrays)
        rows = zip(*entries, strict=True)
        made = [self._applied(function, *row) for row in rows]
        made = [value[0] if isinstance(value, Outputs) else value for value in made]
        is_uniform = len(arrays) == len(given) or self._is_true(given[-1])
        return MATLAB["reshape"](grid(made) if is_uniform else made, *shape_of(arrays[0]))

    call_cellfun = call_arrayfun

    def call_min(self, *values: Any) -> Any:
        return self.call_minimum(*values) if values[1:] else super().call_min(vector(*values))

    def call_max(self, *values: Any) -> Any:
        return self.call_maximum(*values) if values[1:] else super().call_max(vector(*values))

    def call_any(self, values: Any) -> bool:
        return super().call_any(vector(values))

    def call_all(self, values: Any) -> bool:
        return super().call_all(vector(values))
