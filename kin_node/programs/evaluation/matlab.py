"""MATLAB's rules: indices count from 1 and down the columns, and arrays never change in place."""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Callable, Iterable
from dataclasses import replace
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
    PI,
    NotFollowedError,
    Scalar,
    Term,
    unknown,
    varies,
)
from kin_node.programs.values import (
    Class,
    Function,
    Record,
    Scope,
    check_size,
    doubted,
    known,
    number,
    whole,
)

from .expressions import FAULTS
from .matlab_builtins import MatlabBuiltins
from .statements import Evaluator

_WITHOUT_A_SIZE = {"eye": 1.0, "ones": 1.0, "zeros": 0.0}
_UNITS = {"deg": PI / 180, "degree": PI / 180, "rad": 1, "radian": 1}
_UNITS |= {"m": 1, "cm": 0.01, "mm": 0.001}
_DRAWS = re.compile(r"(plot|fill|quiver|scatter)3?|line|patch|surf|mesh|text")
_LIST_AS_TEXT = re.compile(r"\s*\[[^=]*\d[^=]*\]\s*")  # arm.DH.d = '[0.4 0 q(3)]', for a later eval


class Matlab(Evaluator):
    FIRST_INDEX, BUILTINS, REST = 1, MatlabBuiltins, list
    _ends: tuple[int, ...] = ()  # what `end` means in the indices that are open

    has_symbols = False  # of the Symbolic Math Toolbox

    def of_Constant(self, node: ast.Constant) -> Any:
        return float(node.value) if type(node.value) is int else node.value

    def of_Name(self, node: ast.Name) -> Any:
        if node.id == "end" and self._ends:
            return self._ends[-1]
        found = self.lookup(node.id, node.lineno)
        if isinstance(found, SymbolicFunction):
            return found.formula
        if type(found) is Record and not found.is_call and node.id in _WITHOUT_A_SIZE:
            return _WITHOUT_A_SIZE[node.id]
        is_call = isinstance(found, Function) and found.node.name == node.id
        return self._first(self.invoke(found, [], {})) if is_call else found

    def lookup(self, name: str, line: int) -> Any:
        holder = self._holder(name)
        if name == "symunit" and not holder:
            return Record("struct", line, fields=dict(_UNITS))
        return self.held_by(holder, name) if holder else self._helper(name, line)

    def _holder(self, name: str) -> Scope | None:
        """A function sees other functions and its globals, but not the script's variables."""
        holder = self.scope.holder(name)
        if name in self.scope.outer:  # also in a helper, which sees nothing else of this file
            return holder or self.globals.holder(name)
        is_hidden = holder is self.globals is not self.scope
        if holder and is_hidden and "" not in self.scope.types:
            return holder if isinstance(holder.names[name], Function | Class) else None
        return holder

    def _helper(self, name: str, line: int) -> Any:
        """The function or the class in a file of that name. A script is run here and now."""
        if name in self._modules or not (found := self.settings.helpers.find(f"{name}.m")):
            return self.outside(name, line)
        Term.made += len(found[1]) // 16
        body = parse_matlab(found[1], found[0])
        if not body or not all(isinstance(node, ast.FunctionDef | ast.ClassDef) for node in body):
            self.run(body)
            return None
        self._modules[name] = self.outside(name, line)  # a class's constants may name the class
        with self.inside(scope := Scope("")):
            self.run(body)
        self._modules[name] = next(iter(scope.names.values()))
        return self._modules[name]

    def run_file(self, file: str, line: int) -> Any:
        if (unseen := self._helper(file.removesuffix(".m"), line)) is not None:
            self.take_in_unseen(file, line)
        return unseen

    def do_Expr(self, node: ast.Expr) -> None:
        """Without a result, `load` sets variables. Drawing would use up most of the steps."""
        call: Any = node.value
        name = getattr(getattr(call, "func", None), "id", "")
        if name == "load" and len(call.args) == 1:
            self.take_in_unseen(str(getattr(call.args[0], "value", "")), node.lineno)
        is_unnoted_drawing = self.depth > 0 and _DRAWS.fullmatch(name)
        if not (is_unnoted_drawing and type(self.lookup(name, node.lineno)) is Record):
            super().do_Expr(node)

    def special_command(self, node: Special, word: str, *names: str) -> None:
        if word == "global":
            self.scope.outer.update(names)
        for name in names if word == "persistent" else ():  # as at the first call
            self.bind(name, EMPTY)
        if word == "run":
            self.run_file("".join(names).strip("'\""), node.lineno)
        if word == "load":
            self.take_in_unseen("".join(names), node.lineno)
        self.has_symbols |= word == "syms"
        for name in names if word == "syms" else ():
            if name.isidentifier() and name not in ("real", "positive", "t", "pi"):
                self.bind(name, self.symbol(name, node.lineno))

    def changeable(self, arguments: list[Any]) -> list[Any]:
        return [argument for argument in arguments if isinstance(argument, Record)]

    def special_group(self, _: Special, inner: ast.expr) -> Any:
        return self.value(inner)

    def special_field(self, node: Special, *_: ast.expr) -> Any:
        return self.value(self._field(node))

    def _field(self, node: Special) -> ast.Attribute:
        """s.(name), with the name worked out."""
        owner, source = node.parts
        if not isinstance(name := self.value(source), str):
            raise NotFollowedError("the name of this field")
        return ast.Attribute(owner, name, lineno=node.lineno)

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

    def of_Lambda(self, node: ast.Lambda) -> Any:
        """It keeps the values that its variables have now."""
        Term.made += len(names := [name_of(part) for part in ast.walk(node.body)])
        kept = {name: holder.names[name] for name in names if (holder := self._holder(name))}
        with self.within(Scope(self.scope.title, self.scope, kept)):
            return super().of_Lambda(node)

    def special_handle(self, node: Special, name: str) -> Any:
        return self.lookup(name, node.lineno)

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

    def _first(self, value: Any) -> Any:
        value = grid(list(value)) if isinstance(value, Sizes) else value
        value = (value[0] if value else None) if isinstance(value, Outputs) else value
        return settled(grid(value)) if isinstance(value, np.ndarray) else value

    def _called(self, node: Any) -> Any:
        node = self._as_method(node)
        is_name = isinstance(node.func, ast.Name)
        held = self.lookup(node.func.id, node.lineno) if is_name else self.value(node.func)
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

    def _as_method(self, node: Any) -> Any:
        """fk(arm, q) is arm.fk(q)."""
        name, owner = (getattr(part, "id", "") for part in (node.func, *node.args, None)[:2])
        holder = self._holder(owner) if name and owner else None
        kind = getattr(holder.names[owner], "kind", None) if holder else None
        if not (kind and isinstance(kind.members.get(name), Function)):
            return node
        method = ast.copy_location(ast.Attribute(node.args[0], name), node)
        return ast.copy_location(ast.Call(method, node.args[1:], node.keywords), node)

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

    def _present(self, node: Any) -> Any:
        """What a name holds, or an empty array: assigning to a part of nothing makes it."""
        whole_of = getattr(node, "func", node)
        if isinstance(whole_of, ast.Name) and not self._holder(whole_of.id):
            return EMPTY
        failures, value = len(self.notes.failures), self.value(node)
        is_missing = type(value) is Record and not (
            value.is_call or value.kind or value.name == "struct"
        )
        if is_missing or len(self.notes.failures) > failures:
            del self.notes.failures[failures:]
            return EMPTY
        return value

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

    def set_field(self, target: ast.Attribute, value: Any) -> None:
        owner = self._present(target.value)
        if isinstance(owner, np.ndarray) and owner.size > 1:
            raise NotFollowedError("a field of several objects")
        if type(owner) is Record and owner.name != "struct":  # an object, which all its names share
            self.changing(owner.fields)[target.attr] = value
            return
        fields = owner.fields if type(owner) is Record else {}
        made = Record("struct", target.lineno, fields=fields | {target.attr: value})
        self.assign(target.value, made, ast.Pass(lineno=target.lineno))

    def member(self, owner: Any, name: str, line: int) -> Any:
        if isinstance(owner, np.ndarray) and name != "T" and type(owner.flat[0]) is Record:
            return Outputs(self.member(each, name, line) for each in owner.ravel("F"))  # [s.d]
        if name == "T" and not (type(owner) is Record and name in owner.fields):
            return grid(owner).T if isinstance(owner, np.ndarray) else owner
        return super().member(owner, name, line)

    def construct(
        self, kind: Class, arguments: list[Any], keywords: dict[str, Any], node: Any = None
    ) -> Any:
        values = {k: v for k, v in kind.members.items() if not isinstance(v, Function)}
        made = Record(kind.name, getattr(node, "lineno", 0), fields=values, kind=kind)
        return self._set_up(made, kind, arguments)

    def special_base(self, node: Special, made: ast.expr, name: str, parts: list[ast.expr]) -> Any:
        """obj@Base(x), in a constructor."""
        instance, base = self.value(made), self.lookup(name, node.lineno)
        if not getattr(instance, "kind", None):
            raise NotFollowedError("a method of the base class")
        return self._set_up(instance, base, self._values(parts))

    def _set_up(self, instance: Record, kind: Any, arguments: list[Any]) -> Record:
        if isinstance(kind, Class) and isinstance(maker := kind.members.get(kind.name), Function):
            defaults = {maker.node.outputs[0]: instance}  # type: ignore[attr-defined]
            self.invoke(replace(maker, defaults=defaults), arguments, {})
        return instance

    def begin(self, function: Function) -> None:
        if not function.node.name:
            self.scope.types[""] = "lambda"  # which does see the script's variables
        elif "nargin" in function.scope.names:  # a nested function shares its parent's variables
            own = {*function.parameters, *function.node.outputs}  # type: ignore[attr-defined]
            self.scope.outer |= function.scope.names.keys() - own
        names = self.scope.names
        names["nargin"] = len(names) + len(names.get("varargin", [0])) - 1

    def returned(self, function: Function, scope: Scope, value: Any, node: Any) -> Any:
        names = getattr(function.node, "outputs", None)
        missing = unknown("an output that is never set", function.node.lineno)
        return value if names is None else Outputs(scope.names.get(name, missing) for name in names)

    def builtin(self, path: str, name: str, line: int) -> Callable[..., Any] | None:
        if name in NOT_IN_MATLAB:
            return None
        return MATLAB.get(name) or super().builtin(path, name, line)
