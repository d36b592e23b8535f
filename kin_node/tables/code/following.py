"""Tracker the constants of a parsed program. Nothing is run: a call is only noted down."""

import ast
import re
from collections import ChainMap
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import NamedTuple

from kin_node.files.limits import MAX_CODE_STEPS, MAX_NESTING
from kin_node.values.units import unit_called

from .arrays import called, element, operated, side_by_side, transposed, whole
from .terms import LONGEST_LIST, VARIABLE, Items, Record, Term, Value, symbol

MOST_TURNS = 16  # of a loop that is written out
_OPERATORS = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "^",
    ast.MatMult: "@",
}
_KNOWN = {
    "pi": "pi",
    "PI": "pi",
    "Pi": "pi",
    "M_PI": "pi",
    "M_PI_2": "pi/2",
    "M_PI_4": "pi/4",
    "π": "pi",
}
_KNOWN |= {"HALF_PI": "pi/2", "DEG_TO_RAD": "pi/180", "true": "1", "false": "0"}
Names = ChainMap[str, Value]


class TooLongError(Exception):
    pass


class Binding(NamedTuple):
    scope: str
    name: str
    value: Value
    line: int


def inner_bindings(scope: str, name: str, value: Value, depth: int = 0) -> Iterator[Binding]:
    """The lists and mappings inside a mapping, as if each were a variable of its own."""
    if isinstance(value, Record) and value.name == "dict" and depth < MAX_NESTING:
        scope = f"{scope} {name}".strip()
        for key, inner in value.fields.items():
            if isinstance(inner, Items | Record):
                yield Binding(scope, key, inner, inner.line)
                yield from inner_bindings(scope, key, inner, depth + 1)


@dataclass
class Notes:
    bindings: list[Binding] = field(default_factory=list)
    calls: list[tuple[str, Record]] = field(default_factory=list)  # with their scopes
    signatures: dict[str, list[str]] = field(default_factory=dict)
    lost: list[tuple[Value, int]] = field(default_factory=list)  # changed in a way not followed

    def mappings(self) -> Iterator[tuple[str, int, dict[str, Value]]]:
        for _, name, value, line in self.bindings:
            if isinstance(value, Record) and value.name == "dict":
                yield name, line, value.fields


class Follower:
    def __init__(self, is_matlab: bool) -> None:
        self.notes, self._matlab, self._first = Notes(), is_matlab, int(is_matlab)
        self._names: Names = ChainMap()
        self._scope, self._steps, self._loops = "", 0, 0
        self._is_blind = False  # in a loop of unknown length, which is followed once

    def follow(self, body: list[ast.stmt], scope: str = "") -> None:
        """A body, and then the functions and classes in it, which may use all that it sets."""
        self._scope = scope
        self._block(body)
        outer = self._names
        inner = [node for node in body if isinstance(node, ast.FunctionDef | ast.ClassDef)]
        for node in sorted(inner, key=lambda node: node.name != "__init__"):
            self._names = outer.new_child()
            if isinstance(node, ast.ClassDef):
                self._names["self"] = Record("self", node.lineno, fields=self._names.maps[0])  # type: ignore[arg-type]
                self.notes.signatures[node.name] = _constructor_parameters(node)
            else:
                self._enter(node)
            self.follow(node.body, f"{scope} {node.name}".replace(" __init__", "").strip())
        self._names = outer

    def _enter(self, function: ast.FunctionDef) -> None:
        names = [argument.arg for argument in function.args.args if argument.arg != "self"]
        self.notes.signatures[function.name] = names
        defaults = dict(zip(reversed(names), reversed(function.args.defaults), strict=False))
        for name in names:
            value = self._value(defaults[name]) if name in defaults else None
            self._names[name] = (
                self._named(name, value, function.lineno)
                if value
                else Record("?", function.lineno, label=name)
            )

    def _block(self, body: Iterable[ast.stmt]) -> None:
        for node in body:
            if isinstance(node, ast.Assign):
                value = self._value(node.value)
                for target in node.targets:
                    self._assign(target, value)
            elif isinstance(node, ast.AnnAssign) and node.value:
                self._assign(node.target, self._value(node.value))
            elif isinstance(node, ast.AugAssign):
                self._assign(node.target, self._operated(node.op, node.target, node.value))
            elif isinstance(node, ast.Return) and node.value:
                value = self._value(node.value)
                if not getattr(value, "label", ""):
                    self._note(self._scope.rpartition(" ")[2], value, node.lineno)
            elif isinstance(node, ast.Expr):
                self._value(node.value)
            elif isinstance(node, ast.If):
                self._branch(node)
            elif isinstance(node, ast.For):
                for _ in self._turns(node.target, node.iter):
                    self._block(node.body)
            elif isinstance(node, ast.With | ast.Try | ast.While):
                self._block(node.body)

    def _branch(self, node: ast.If) -> None:
        truth = self._truth(node.test)
        if truth is not None:
            self._block(node.body if truth else node.orelse)
            return
        outer, ways = self._names, []
        for body in (node.body, node.orelse):
            self._names = outer.new_child()
            self._block(body)
            ways.append(self._names)
        self._names = outer
        for name in {*ways[0].maps[0], *ways[1].maps[0]}:
            values = [way[name] for way in ways if name in way]
            numbers = {value.value for value in values if isinstance(value, Term)}
            outer[name] = Record("?", node.lineno, label=name) if len(numbers) > 1 else values[0]

    def _truth(self, test: ast.expr) -> bool | None:
        if isinstance(test, ast.Compare) and len(test.ops) == 1:
            left, right = whole(self._value(test.left)), whole(self._value(test.comparators[0]))
            if left is None or right is None:
                return None
            signs = {
                ast.Eq: (0,),
                ast.NotEq: (-1, 1),
                ast.Lt: (-1,),
                ast.LtE: (-1, 0),
                ast.Gt: (1,),
                ast.GtE: (0, 1),
            }
            return (left > right) - (left < right) in signs.get(type(test.ops[0]), ())
        number = whole(self._value(test))
        return None if number is None else bool(number)

    def _turns(self, target: ast.expr, source: ast.expr) -> Iterable[None]:
        values = self._value(source)
        known = isinstance(values, Items) and len(values.items) <= MOST_TURNS and self._loops < 2
        self._loops += 1
        was_blind, self._is_blind = self._is_blind, self._is_blind or not known
        for value in (
            values.items[:] if known and isinstance(values, Items) else [Record("?", target.lineno)]
        ):
            self._assign(target, value, is_constant=False)
            yield None
        self._loops -= 1
        self._is_blind = was_blind

    def _note(self, name: str, value: Value, line: int) -> None:
        self.notes.bindings.append(Binding(self._scope, name, value, line))
        self.notes.bindings += islice(inner_bindings(self._scope, name, value), LONGEST_LIST)

    def _named(self, name: str, value: Value, line: int) -> Value:
        """A number keeps its name as a symbol, and a joint's value becomes its variable."""
        if isinstance(value, Record | Items):
            value.label = value.label or name
            if isinstance(value, Items):
                value.items[:] = [_from_list(item, name) for item in value.items]
        if not isinstance(value, Term) or (value.variable and not value.settled):
            return value
        if VARIABLE.fullmatch(name):
            return (
                value
                if value.variable
                else replace(symbol(name, line), settled=value if value.value is not None else None)
            )
        is_unknown = value.text.isidentifier() and not value.constants and value.value is None
        if is_unknown and not self._loops and re.search(r"\d", value.text):
            return Term(name, line)  # after a3 = c(1), ask for a3
        is_plain = not (
            value.constants or value.variable or value.origin or "pi" in value.text or self._loops
        )
        if (
            is_plain
            and value.value
            and name.isidentifier()
            and not unit_called(name)
            and name not in _KNOWN
        ):
            return Term(name, line, frozenset({(name, value.text, line)}))
        return value

    def _assign(self, target: ast.expr, value: Value, is_constant: bool = True) -> None:
        line = target.lineno
        if isinstance(target, ast.Tuple | ast.List):
            parts = (
                value.items
                if isinstance(value, Items) and len(value.items) == len(target.elts)
                else None
            )
            for index, part in enumerate(target.elts):
                self._assign(part, parts[index] if parts else Record("?", line), is_constant)
        elif isinstance(target, ast.Name):
            if target.id == "pi":
                return
            if isinstance(value, Record) and value.name == "?" and not is_constant:
                value = Record("?", line, label=target.id)
            self._names[target.id] = value = (
                self._named(target.id, value, line) if is_constant else value
            )
            if is_constant:
                self._note(target.id, value, line)
        elif isinstance(target, ast.Attribute):
            owner = self._container(target.value, Record("struct", line))
            if isinstance(owner, Record):
                is_own = owner.name in ("self", "struct", "?")
                owner.fields[target.attr] = (
                    self._named(target.attr, value, line) if is_own else value
                )
                if is_own:
                    self._note(target.attr, owner.fields[target.attr], line)
        elif isinstance(target, ast.Subscript):
            self._store(self._container(target.value, None), _parts(target.slice), value, line)
        elif isinstance(target, ast.Call):
            self._store(
                self._container(target.func, Items([], line, True)), target.args, value, line
            )

    def _container(self, node: ast.expr, new: Value) -> Value:
        """MATLAB makes a list or a struct by assigning to a part of it."""
        if (
            isinstance(node, ast.Name)
            and new
            and not isinstance(
                self._names.get(node.id), Items if isinstance(new, Items) else Record | Items
            )
        ):
            self._assign(node, new)
        return self._value(node)

    def _store(self, container: Value, indices: list[ast.expr], value: Value, line: int) -> None:
        if (
            isinstance(container, Record)
            and len(indices) == 1
            and isinstance(key := self._value(indices[0]), str)
        ):
            container.fields[key] = value
        if not isinstance(container, Items) or not indices:
            return
        index = whole(self._value(indices[0]))
        rows, rest = container.rows, indices[1:]
        if index is not None and 0 <= index - self._first < LONGEST_LIST:
            place = index - self._first
            container.items += [None] * (place + 1 - len(container.items))
            if rest and not _is_all(rest[0]):
                self._store(container.items[place], rest, value, line)
            else:
                container.items[place] = _from_list(value, container.label)
        elif (
            _is_all(indices[0])
            and rest
            and rows
            and isinstance(value, Items)
            and len(value.flat) == len(rows)
        ):
            for row, cell in zip(container.items, value.flat, strict=True):
                self._store(row, rest, cell, line)
        else:
            self.notes.lost.append((container, line))

    def _operated(self, operator: ast.operator, left: ast.expr, right: ast.expr) -> Value:
        sides = self._value(left), self._value(right)
        sign = _OPERATORS.get(type(operator))
        return operated(sign, *sides) if sign else Record("?", left.lineno)

    def _value(self, node: ast.expr) -> Value:
        self._steps += 1
        if self._steps > MAX_CODE_STEPS:
            raise TooLongError
        line = getattr(node, "lineno", 0)
        if isinstance(node, ast.Constant):
            if isinstance(node.value, int | float) and abs(node.value) < 1e30:
                return Term(repr(node.value + 0).removesuffix(".0"), line)
            return node.value if isinstance(node.value, str) else None
        if isinstance(node, ast.Name):
            if node.id in self._names:
                return self._names[node.id]
            return (
                Term(_KNOWN[node.id], line)
                if node.id in _KNOWN
                else Record("?", line, label=node.id)
            )
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub | ast.UAdd):
            value = self._value(node.operand)
            return operated("-", Term("0", line), value) if isinstance(node.op, ast.USub) else value
        if isinstance(node, ast.BinOp):
            return self._operated(node.op, node.left, node.right)
        if isinstance(node, ast.List | ast.Tuple):
            items = [self._value(part) for part in node.elts[:LONGEST_LIST]]
            return self._matrix(node, items) if self._matlab else Items(items, line)
        if isinstance(node, ast.Dict):
            pairs = ((_key(k), v) for k, v in zip(node.keys, node.values, strict=True) if k)
            return Record("dict", line, fields={key: self._value(value) for key, value in pairs})
        if (
            isinstance(node, ast.ListComp)
            and len(node.generators) == 1
            and not node.generators[0].ifs
        ):
            turns = self._turns(node.generators[0].target, node.generators[0].iter)
            entries = [(self._value(node.elt), self._is_blind) for _ in turns]
            made = Items([entry for entry, _ in entries], line)
            self.notes.lost += [(made, line)] * any(is_blind for _, is_blind in entries)
            return made
        if isinstance(node, ast.Attribute):
            return self._attribute(self._value(node.value), node.attr, line)
        if isinstance(node, ast.Subscript):
            return self._indexed(self._value(node.value), _parts(node.slice), line)
        return self._call(node) if isinstance(node, ast.Call) else Record("?", line)

    def _matrix(self, node: ast.List | ast.Tuple, items: list[Value]) -> Value:
        """MATLAB's rows come as tuples in a list."""
        if isinstance(node, ast.Tuple):
            return side_by_side(items, node.lineno)
        rows = [
            row
            for part in items
            for row in (part.items if isinstance(part, Items) and part.rows else [part])
        ]
        return items[0] if len(items) == 1 else Items(rows[:LONGEST_LIST], node.lineno, True)

    def _attribute(self, owner: Value, name: str, line: int) -> Value:
        if isinstance(owner, Items):
            return transposed(owner, self._matlab) if name == "T" else Record("?", line)
        if isinstance(owner, Record):
            if name in owner.fields:
                return owner.fields[name]
            if name in ("links", "A") and owner.arguments:
                return owner.arguments[0] if name == "links" else owner
        return Term(_KNOWN[name], line) if name in _KNOWN else Record("?", line, label=name)

    def _indexed(self, container: Value, indices: list[ast.expr], line: int) -> Value:
        for position, node in enumerate(indices):
            if _is_all(node):
                if position == 0 and len(indices) == 2:
                    column = self._indexed(transposed(container, False), indices[1:], line)
                    return replace(column, is_array=True) if isinstance(column, Items) else column
                continue
            key = self._value(node)
            if isinstance(container, Record) and isinstance(key, str):
                container = self._attribute(container, key, line)
            elif (index := whole(key)) is None:
                return Record("?", line)
            else:
                if self._matlab and isinstance(container, Items) and len(indices) == 1:
                    container = replace(container, items=container.flat)
                container = element(container, index, self._first, line)
        return container

    def _call(self, node: ast.Call) -> Value:
        function, line = node.func, node.lineno
        receiver = self._value(function.value) if isinstance(function, ast.Attribute) else None
        name = _key(function)
        if self._matlab:
            held = self._attribute(receiver, name, line) if receiver else self._names.get(name)
            is_input = (
                isinstance(held, Record)
                and not receiver
                and (held.name in ("?", "sym") or bool(VARIABLE.fullmatch(name)))
            )
            if (
                isinstance(held, Items)
                or is_input
                or (held is None and (VARIABLE.fullmatch(name) or name in "lLad"))
            ):
                return self._indexed(held or Record("?", line, label=name), node.args, line)
        call = Record(
            name, line, owner=_key(function.value) if isinstance(function, ast.Attribute) else ""
        )
        for argument in node.args:
            value = self._value(argument.value if isinstance(argument, ast.Starred) else argument)
            call.arguments += (
                value.items
                if isinstance(argument, ast.Starred) and isinstance(value, Items)
                else [value]
            )
        call.fields = {
            keyword.arg: self._value(keyword.value) for keyword in node.keywords if keyword.arg
        }
        if isinstance(receiver, Items) and name in ("append", "push_back") and call.arguments:
            receiver.items[:] = [*receiver.items, call.arguments[0]][:LONGEST_LIST]
            self.notes.lost += [(receiver, line)] * self._is_blind
            return None
        if isinstance(receiver, Items) and name in ("insert", "extend", "pop", "remove", "reverse"):
            self.notes.lost.append((receiver, line))
        if name == "__init__" and isinstance(own := self._names.get("self"), Record):
            own.arguments = call.arguments
            own.fields.update(call.fields)
            call = own
        value = called(call, receiver, self._matlab)
        if value is call:
            self.notes.calls.append((self._scope, call))
        return value


def _constructor_parameters(node: ast.ClassDef) -> list[str]:
    for part in node.body:
        if isinstance(part, ast.FunctionDef) and part.name == "__init__":
            return [argument.arg for argument in part.args.args[1:]]
    return [_key(part.target) for part in node.body if isinstance(part, ast.AnnAssign)]


def _from_list(value: Value, name: str) -> Value:
    return replace(value, origin=value.origin or name) if isinstance(value, Term) else value


def _parts(node: ast.expr) -> list[ast.expr]:
    return node.elts if isinstance(node, ast.Tuple) else [node]


def _is_all(node: ast.expr) -> bool:
    is_colon = isinstance(node, ast.Constant) and node.value is ...
    return is_colon or (isinstance(node, ast.Slice) and not (node.lower or node.upper or node.step))


def _key(node: ast.expr) -> str:
    if isinstance(node, ast.Constant):
        return str(node.value)
    if isinstance(node, ast.Subscript) and isinstance(node.slice, ast.Constant):
        return node.slice.value if isinstance(node.slice.value, str) else ""  # symbols["d1"]
    return (
        node.attr
        if isinstance(node, ast.Attribute)
        else node.id
        if isinstance(node, ast.Name)
        else ""
    )
