"""C's statements, operators and calls, such as its division of whole numbers."""

from __future__ import annotations

import ast
import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from kin_node.programs.library import tf2
from kin_node.programs.library.algebra import (
    arithmetic,
    eye,
    filled,
    product,
)
from kin_node.programs.library.eigen import entry_at, from_blocks, matrix_shape, method_of
from kin_node.programs.library.firmware import firmware_function
from kin_node.programs.library.indexing import key_of
from kin_node.programs.library.poses import as_pose
from kin_node.programs.syntax.tree import Special, name_of
from kin_node.programs.terms import (
    NotFollowedError,
    Scalar,
    Term,
    symbol,
    unknown,
    value_of,
    varies,
)
from kin_node.programs.values import (
    Class,
    Function,
    Integers,
    Matrix,
    Record,
    Scope,
    check_size,
    copied,
    known,
    leaves,
    whole,
    wholes,
)

from .c_builtins import CBuiltins
from .c_cursors import TAKE_CURSORS, Cursor, Cursors, pointed_at
from .c_declarations import SIZED
from .c_types import GIVE_AN_ENTRY
from .calls import Leave
from .machine import Settings
from .ros import Parameters


class C(Cursors):
    """Java, C#, JavaScript and Arduino sketches go by these rules too."""

    BUILTINS = CBuiltins

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._unseen: set[str] = set()  # matrices that no line declares

    def special_block(self, _: Special, *body: ast.stmt) -> None:
        self._shadowed.append({})
        try:
            self.execute(body)
        finally:
            for name, (value, kind) in self._shadowed.pop().items():
                self.scope.names[name], self.scope.types[name] = value, kind

    def special_switch(self, _: Special, *body: ast.stmt) -> None:
        try:
            self.execute(body)
        except Leave as leave:
            if leave.kind is not ast.Break:
                raise

    def special_lambda(self, _: Special, node: ast.FunctionDef, shares: bool) -> Function:
        """Without an & it keeps the values that it sees now."""
        return Function(
            node, self.scope if shares else replace(self.scope, names=copied(self.scope.names)), {}
        )

    def of_Name(self, node: ast.Name) -> Any:
        """A template's types change no value."""
        general = self.globals.names.get(node.id.partition("<")[0]) if "<" in node.id else None
        return general if isinstance(general, Function) else super().of_Name(node)

    def truth(self, value: Any) -> bool | None:
        """A pointer to an array is not null."""
        is_array = isinstance(value, np.ndarray) and bool not in map(type, value.flat[:1])
        return True if is_array else super().truth(value)

    def of_Compare(self, node: ast.Compare) -> Any:
        if name_of(node.comparators[0]) in ("NULL", "nullptr") and isinstance(node.left, ast.Name):
            return self._sure(node.left) != isinstance(node.ops[0], ast.Eq)
        return super().of_Compare(node)

    def special_goto(self, node: Special, label: str) -> None:
        raise Leave(ast.Raise)

    def special_truth(self, _: Special, test: ast.expr) -> Any:
        return self._sure(test)

    def special_sequence(self, _: Special, *parts: ast.expr) -> Any:
        return self._values(parts)[-1]

    def special_member(self, node: Special, name: str) -> Any:
        with self.among_members():
            return self.of_Name(ast.Name(name, lineno=node.lineno))

    def special_before(self, _: Special, target: ast.expr, step: ast.expr) -> Any:
        return self._values([target, step])[0]

    def special_assign(self, node: Special, target: Any, source: ast.expr) -> Any:
        value = self.value(source)
        with self.or_in_doubt(target):
            self.assign(target, value, source)
        return value

    def special_fill(self, node: Special, target: Any, *sources: ast.expr) -> Any:
        held, values = self.value(target), self._values(sources)
        if isinstance(held, Record) and re.search("cout|cerr|Serial|file|stream|^s+$", held.name):
            for value in values:
                self.note("", value, node)
            return held
        if isinstance(held, int):
            return held << min(whole(values[0]), 40)
        with self.or_in_doubt(target):
            matrix = from_blocks(values, held.shape if isinstance(held, np.ndarray) else None)
            if not SIZED.match(self.resolved(name_of(getattr(target, "func", None)))):
                self.assign(target, matrix, node)
        return matrix

    def special_read(self, node: Special, source: ast.expr, target: ast.expr) -> Any:
        """`cin >> x`, or a shift of bits."""
        if not isinstance(stream := self.value(source), Record):
            return whole(stream) >> whole(self.value(target))
        with self.or_in_doubt(target):
            self.assign(target, self._typed_into(target, node.lineno))
        return stream

    def _typed_into(self, target: Any, line: int) -> Any:
        """An input. A loop that reads into one variable gets a new one in each turn."""
        place = ""
        while type(target).__name__ in ("Subscript", "Call"):  # v[i], or Eigen's v(i)
            is_call = hasattr(target, "func")
            parts = target.args if is_call else [target.slice]
            if any(type(node) is Special for part in parts for node in ast.walk(part)):
                raise NotFollowedError("this index")  # which may count on, as i++ does
            place = "".join(f"[{index}]" for index in wholes(self._values(parts))) + place
            target = target.func if is_call else target.value
        name = (name_of(target) or f"input_{line}") + place
        if (given := self.settled(name)) is not None:
            return given
        first = self.symbol(name, line)
        return symbol(name, line, first.value) if self.loops and not place else first

    def bind(self, name: str, value: Any) -> None:
        """What no function declares is a member of its class, from a header that we do not see."""
        self.write_through(name, value)
        holder = self.scope.holder(name) or self.globals
        kind, old = holder.types.get(name, ""), holder.names.get(name)
        if (
            kind.endswith("&")
            and isinstance(old, np.ndarray | list)
            and np.shape(old) == np.shape(value)
        ):
            self.changing(old)[:] = value
        elif kind.endswith("&") and type(old) is Record and old.name in self._structs:
            self.changing(old.fields).update(self._converted(old.name, value).fields)
        else:
            self.changing(holder.names)[name] = self._converted(kind.rstrip("&"), value)

    def assign(self, target: Any, value: Any, source: Any = None) -> None:
        if isinstance(target, ast.Name | ast.Attribute | ast.Tuple):
            super().assign(target, value, source)
            return
        if name_of(getattr(target, "func", None)) == "tie":
            super().assign(ast.Tuple(target.args, lineno=target.lineno), value, source)
            return
        if getattr(target, "name", "") == "scoped":
            with self.within(self.globals):
                self.assign(ast.Name(target.parts[1], lineno=target.lineno), value, source)
            return
        if getattr(target, "name", "") == "member":
            with self.among_members():
                self.assign(ast.Name(target.parts[0], lineno=target.lineno), value, source)
            return
        self._assign_part(target, value)
        owner = getattr(target, "func", None) or getattr(target, "value", None)
        self.note_store(name_of(owner), value, source)

    def _assign_part(self, target: Any, value: Any) -> None:
        """To m[i], m(i, j), *p, or what a method such as block() gives."""
        is_call = isinstance(target, ast.Call)
        owner = self._matrix_at(target) if is_call else self._list_at(target.value, value)
        indices = target.args if is_call else getattr(target.slice, "elts", [])
        if self.stores_through(owner, "()" if is_call else "[]", indices, value):
            return
        if is_call and not isinstance(owner, np.ndarray):  # such as m.block<3, 1>(0, 3)
            place = owner if varies(owner) else self.value(target)
            is_an_entry = isinstance(place, Scalar) or name_of(target.func) in GIVE_AN_ENTRY
            if is_an_entry and isinstance(target.func, ast.Attribute):  # v.x()
                entry = self.as_entry(target.func.value, value)
                self._store_entry(self.value(target.func.value), target, entry)
            else:
                self.store(place, slice(None), value, target.lineno)
            return
        index = tuple(self._values(target.args)) if is_call else self.value(target.slice)
        if isinstance(owner, dict):
            index = index[0]
        if isinstance(owner, Record) and owner.kind:  # *p = a struct
            self.changing(owner.fields).update(self._converted(owner.name, value).fields)
            return
        if isinstance(owner, list) and isinstance(place := key_of(index, owner), int):
            check_size(place)
            self.changing(owner).extend(
                [unknown("an entry that is never set", target.lineno)] * (place + 1 - len(owner))
            )
        is_real = type(owner) in (np.ndarray, Matrix) and isinstance(value, Scalar)
        value = (
            self._converted("double", value)
            if is_real
            else self.as_entry(target.func if is_call else target.value, value)
        )
        if type(owner) is Matrix and len(index if isinstance(index, tuple) else [index]) == 1:
            index = entry_at(owner, "coeff", list(leaves(index)))
        self.store(owner, index, value, target.lineno)

    def _store_entry(self, owner: Any, target: Any, value: Any) -> None:
        """Where a method gives one of its owner's numbers, as at(2) does."""
        if (
            key := entry_at(owner, target.func.attr.partition("<")[0], self._values(target.args))
        ) is None:
            self.doubt_inside(owner, target.lineno)
        else:
            self.store(owner, key, value, target.lineno)

    def _matrix_at(self, target: ast.Call) -> Any:
        """A matrix from a header that we do not see grows as its entries are set."""
        name = target.func.id if isinstance(target.func, ast.Name) else ""
        if name and len(target.args) == 2 and not self.scope.holder(name):
            self._unseen.add(name)
            self.assign(target.func, filled((1, 1), 0.0).view(Matrix), target)
        held = self.value(target.func)
        if name in self._unseen and type(held) is Matrix and len(target.args) == 2:
            size = np.maximum(held.shape, [whole(i) + 1 for i in self._values(target.args)])
            if tuple(size) != held.shape:
                grown = filled(size.tolist(), 0.0).view(Matrix)
                grown[: held.shape[0], : held.shape[1]] = held
                self.assign(target.func, grown, target)
                return self.value(target.func)
        return held

    def _list_at(self, node: Any, stored: Any) -> Any:
        """An array from a header that we do not see comes to be when it is written to."""
        failures, held = len(self.notes.failures), self.value(node)
        if isinstance(held, list | dict | np.ndarray | Cursor) or (
            isinstance(held, Record)
            and held.kind
            and (isinstance(stored, Record) or self.methods_of(held, "operator[]"))
        ):
            return held
        if isinstance(held, Record) and held.is_method:
            return held
        del self.notes.failures[failures:]
        self.assign(node, [], node)
        return self.value(node)

    def set_field(self, target: ast.Attribute, value: Any) -> None:
        owner = pointed_at(self.value(target.value))
        if type(owner) is Term or (type(owner) is Record and not owner.kind):
            owner = Record("struct", target.lineno, kind=Class("struct", {}))
            self.assign(target.value, owner, target)
        kind = self.field_types(owner.name).get(target.attr) or self.type_at(target)
        self.changing(owner.fields)[target.attr] = self._converted(kind, value)

    def _unpacked(self, value: Any, target: ast.Tuple | ast.List) -> list[Any]:
        is_struct = isinstance(value, Record) and value.kind
        return super()._unpacked(list(value.fields.values()) if is_struct else value, target)

    def element(self, container: Any, index: Any, line: int) -> Any:
        if isinstance(index, tuple) and (methods := self.methods_of(container, "operator[]")):
            return self.invoke(self.fitting(methods, list(index)), list(index), {})
        if isinstance(container, dict) and isinstance(index, tuple):
            return container[key_of(index[0], container)]
        if type(container) is Matrix and 1 not in container.shape and np.size(index) == 1:
            container = np.asarray(container)  # no Eigen's then, as m[i] gives a row
        if isinstance(container, Record) and container.kind and not isinstance(index, tuple):
            if set(container.fields) - {""}:
                return container  # *pointer
            container = container.as_number()
        if isinstance(container, np.ndarray) and min(leaves(key_of(index, container))) < 0:
            raise NotFollowedError("an index below 0")
        return super().element(container, index, line)

    def arithmetic(self, sign: str, left: Any, right: Any) -> Any:
        if type(left) in (np.ndarray, Integers):
            if sign != "+" or whole(right) < 0:
                raise NotFollowedError("this arithmetic on an array")
            return left[whole(right) :]
        if sign in "/%" and all(type(value_of(side)) is int for side in (left, right)):
            quotient = int(known(left) / known(right))
            return quotient if sign == "/" else known(left) - quotient * known(right)
        shapes = tuple(side.shape for side in (left, right) if type(side) is Matrix)
        if sign == "*" and shapes == ((4, 4), (3, 1)):  # Eigen's poses move points
            return product(left, as_pose(eye(), right))[:3, 3:]
        if sign == "*" and sorted(shapes) == [(3, 3), (4, 4)]:
            left, right = (as_pose(side) if len(side) == 3 else side for side in (left, right))
        return arithmetic(sign, left, right)

    # Calls

    def member(self, owner: Any, name: str, line: int) -> Any:
        if name in ("size", "length") and isinstance(owner, str):
            return owner.__len__
        if name == "at" and isinstance(owner, dict):
            return lambda key: owner[key_of(key, owner)]
        if name in ("first", "second") and isinstance(owner, list | tuple):
            return owner[name == "second"]
        if isinstance(owner, list | np.ndarray):
            if name in ("length", "Length", "Count"):
                return len(owner)
            own = type(owner) is Matrix and tf2.method_of(owner, name, self.changing)
            if method := own or method_of(owner, name, self.changing):
                return method
        return super().member(owner, name, line)

    def items(self, value: Any) -> list[Any]:
        return sorted(value.items()) if isinstance(value, dict) else super().items(value)

    def call(self, callee: Any, node: ast.Call) -> Any:
        if isinstance(callee, np.ndarray | list) or (
            type(callee) is Term and callee.op == "symbol"
        ):
            return self.element(callee, tuple(self._values(node.args)), node.lineno)
        if self._changes_a_variable(callee, node):
            return None
        parameters = Parameters(self, getattr(callee, "name", ""), node.lineno)
        if (held := parameters.filled_in(node.args)) is not None:
            self.assign(node.args[1], held, node.args[-1])
            return True
        start, result = len(self._pointers), super().call(callee, node)
        for target, box in self._pointers[start:]:
            is_unseen = type(result) is Record and result.is_call
            is_typed_in = is_unseen and (not varies(box[0]) or result.name.startswith("scanf"))
            self.assign(target, self._typed_into(target, node.lineno) if is_typed_in else box[0])
        del self._pointers[start:]
        # No library returns a C array of arrays, so this is one of its own matrices.
        is_a_matrix = type(callee) is Record and type(result) is np.ndarray and result.ndim == 2
        return result.view(Matrix) if is_a_matrix else result

    def _changes_a_variable(self, callee: Any, node: Any) -> bool:
        """Make a call that needs its owner's type or its arguments' places. False for any other."""
        name, owner = name_of(node.func), getattr(node.func, "value", None)
        if name in ("push_back", "emplace_back") and owner and callable(callee):
            given = self._values(node.args)
            callee(self.as_entry(owner, given[0] if len(given) == 1 else given))
        elif name == "resize" and re.match("(Matrix|Vector)X", self.type_at(owner)):
            self.assign(owner, self.sized("Matrix", [*self._values(node.args), 1][:2]))
        elif name == "resize" and len(node.args) == 1 and callable(callee):
            callee(self.value(node.args[0]), self.blank_entry(self.type_at(owner)))
        elif name in TAKE_CURSORS and owner and type(entries := self.value(owner)) is list:
            self.change_at_cursors(entries, name, self._values(node.args), callee)
            check_size(len(entries))
            entries[:] = [self.as_entry(owner, entry) for entry in entries]
        elif getattr(callee, "name", "") == "swap" and len(node.args) == 2:
            for target, value in zip(node.args, copied(self._values(node.args[::-1])), strict=True):
                self.assign(target, value)
        else:
            return False
        return True

    def begin(self, function: Function) -> None:
        if function.scope is self.globals:  # an object has fields of its own
            for scope in (function.node.owner, getattr(function.node, "home", "")):  # type: ignore[attr-defined]
                self.scope.names |= self.hidden_constants(scope) | self.scope.names
        for parameter in function.node.args.args:
            kind, sizes = parameter.annotation.parts  # type: ignore[union-attr]
            self.scope.types[parameter.arg] = kind = kind + "[]" * len(sizes)
            if parameter.arg in self.scope.names:
                value = self.scope.names[parameter.arg]
                self.scope.names[parameter.arg] = self._converted(kind, value)

    def returned(self, function: Function, scope: Scope, value: Any, node: Any) -> Any:
        for name, source in zip(function.parameters, getattr(node, "args", ()), strict=False):
            is_place = isinstance(source, ast.Name | ast.Attribute | ast.Subscript)
            if (
                scope.types[name].endswith("&")
                and is_place
                and scope.names[name] is not self.value(source)
            ):
                self.assign(source, scope.names[name])
        return (
            self._converted(getattr(function.node, "kind", ""), value)
            if value is not None
            else value
        )

    def builtin(self, path: str, name: str, line: int) -> Callable[..., Any] | None:
        kind = name[12:-1] if name.startswith("static_cast<") else name
        if SIZED.match(self.resolved(name)):
            return lambda *values: self.sized(name, list(values))
        if name in self._structs:
            return lambda *values: self.new_object(name, list(values), line)
        if kind != name or matrix_shape(self.resolved(name)):
            return lambda *values: self.made(
                "", kind, [], values[0] if len(values) == 1 else list(values), line
            )
        if name in ("map", "array"):
            return None
        return firmware_function(path, self.changing) or super().builtin(path, name, line)
