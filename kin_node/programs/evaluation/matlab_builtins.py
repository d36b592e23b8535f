"""MATLAB's functions that need the evaluator."""

from __future__ import annotations

import ast
from itertools import takewhile
from typing import Any, Protocol, cast

import numpy as np

from kin_node.programs.library.matlab import ColumnOfCells, Outputs, grid, vector
from kin_node.programs.library.symbolic import substitute
from kin_node.programs.syntax.matlab import parse_matlab
from kin_node.programs.terms import PI, NotFollowedError, Term, varies
from kin_node.programs.values import Record, leaves

from .builtins import Builtins
from .calls import Leave


class _Files(Protocol):
    """What these need of MATLAB's evaluator, beyond any language's."""

    def lookup(self, name: str, line: int) -> Any: ...
    def evaluated(self, text: str, parse: Any, line: int) -> Any: ...
    def run_file(self, file: str, line: int) -> Any: ...


class MatlabBuiltins(Builtins):
    @property
    def _matlab(self) -> _Files:
        return cast(_Files, self.evaluator)

    def call_sym(self, value: Any, *shape: Any) -> Any:
        if not isinstance(value, str):
            return value
        return PI if value == "pi" else self.call_symbols(value, *shape)

    def call_subs(self, value: Any, old: Any = None, new: Any = None) -> Any:
        if old is None:  # the values that the workspace has now
            symbols = (s for cell in leaves(value) if varies(cell) for s in cell.among("symbol"))
            old = sorted({symbol.name for symbol in symbols})
            new = [self._matlab.lookup(name, self.line) for name in old]
        return substitute(value, old, new)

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

    def call_run(self, file: str) -> Any:
        return self._matlab.run_file(file, self.line)

    def call_error(self, *_: Any) -> None:
        raise Leave(ast.Raise)

    def call_struct(self, *pairs: Any) -> Record:
        return Record("struct", self.line, fields=dict(zip(pairs[::2], pairs[1::2], strict=True)))

    def call_strcmp(self, one: Any, other: Any) -> bool:
        return self.evaluator.compared(ast.Eq, one, other)

    def call_strcmpi(self, one: str, other: str) -> bool:
        return one.lower() == other.lower()

    def call_isequal(self, one: Any, other: Any) -> bool:
        return self.call_strcmp(*(grid(side).tolist() for side in (one, other)))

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

    def call_Map(self, keys: Any = (), values: Any = ()) -> dict[Any, Any]:
        """containers.Map"""
        values = values if isinstance(values, list) else leaves(values)
        return dict(zip(keys, values, strict=True))

    def call_arrayfun(self, function: Any, *given: Any) -> Any:
        """With 'UniformOutput' false it makes cells."""
        arrays = list(takewhile(lambda value: not isinstance(value, str), given))
        rows = zip(*(grid(value).ravel("F") for value in arrays), strict=True)
        made = [self._applied(function, *row) for row in rows]
        made = [value[0] if isinstance(value, Outputs) else value for value in made]
        if len(arrays) == len(given) or self._is_true(given[-1]):
            return grid(made).reshape(grid(arrays[0]).shape, order="F")
        return made

    call_cellfun = call_arrayfun

    def call_min(self, *values: Any) -> Any:
        return self.call_minimum(*values) if values[1:] else super().call_min(vector(*values))

    def call_max(self, *values: Any) -> Any:
        return self.call_maximum(*values) if values[1:] else super().call_max(vector(*values))

    def call_any(self, values: Any) -> bool:
        return super().call_any(vector(values))

    def call_all(self, values: Any) -> bool:
        return super().call_all(vector(values))
