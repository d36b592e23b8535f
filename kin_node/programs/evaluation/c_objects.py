"""C++'s objects: constructors, methods, operators, and the choice among overloads.

A method runs in a scope that holds its object's fields, behind which stand its other methods.
"""

from __future__ import annotations

import ast
from contextlib import AbstractContextManager
from dataclasses import replace
from typing import Any

import numpy as np

from kin_node.programs.names import TABLE_OR_LENGTH
from kin_node.programs.syntax.tree import Special
from kin_node.programs.terms import Scalar, value_of
from kin_node.programs.values import Function, Record, Scope

from .c_types import Declarations, is_number_type
from .machine import Settings


def _takes(function: Function, arguments: list[Any]) -> bool:
    return 0 <= len(function.parameters) - len(arguments) <= len(function.defaults)


class Objects(Declarations):
    """The part of C's rules that knows classes."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._overloads: dict[str, dict[str, list[Function]]] = {}  # by owner, and then by name
        self._waiting: dict[str, list[Function]] = {}  # by a name in their defaults

    def do_FunctionDef(self, node: Any) -> None:
        if isinstance(hidden := self.globals.names.get(node.name), Function):
            self.bind(f"{node.name}/{hidden.node.lineno}", hidden)  # so that it is tried too
        super().do_FunctionDef(node)
        of_owner = self._overloads.setdefault(node.owner, {})
        of_owner.setdefault(node.name, []).append(function := self.globals.names[node.name])
        for part in (part for default in node.args.defaults for part in ast.walk(default)):
            if isinstance(part, ast.Name):
                self._waiting.setdefault(part.id, []).append(function)

    def special_declare(
        self, node: Special, name: str, kind: str, sizes: list[Any], source: Any
    ) -> Any:
        """Functions are defined first, before the constants that their defaults may name."""
        value = super().special_declare(node, name, kind, sizes, source)
        for function in self._waiting.pop(name, ()) if self.scope is self.globals else ():
            function.defaults |= self.defaults_of(function.node)
        return value

    def methods_of(self, made: Any, name: str) -> list[Function]:
        if not (type(made) is Record and made.kind and made.name in self._structs):
            return []
        methods = self._overloads.get(made.name, {})
        if name not in methods:
            return []
        behind = Scope(made.name, self.globals, {"this": made})
        types = {own: kind + "[]" * len(sizes) for own, kind, sizes, _ in self._structs[made.name]}
        scope = Scope(made.name, behind, made.fields, types=types)
        behind.names |= {own: replace(found[-1], scope=scope) for own, found in methods.items()}
        return [replace(method, scope=scope) for method in methods[name]]

    def fitting(self, overloads: list[Function], arguments: list[Any]) -> Function:
        """The last of those that fit best: by their count, and by which are numbers or objects."""

        def suits(parameter: Any, value: Any) -> bool:
            kind, sizes = parameter.annotation.parts
            kind = self.resolved(kind)
            if type(value) is Record and value.kind:
                return kind.rstrip("&*") == value.name
            is_no_array = kind.rstrip("&") in self._structs or kind.endswith("**")
            if is_no_array and isinstance(value, np.ndarray):
                return False
            return is_number_type(kind + "[]" * len(sizes)) == isinstance(value, Scalar)

        def needs_no_cast(parameter: Any, value: Any) -> bool:
            return ("int" in parameter.annotation.parts[0]) == (type(value_of(value)) is int)

        def fit(function: Function) -> tuple[int, ...]:
            counts = (
                sum(map(test, function.node.args.args, arguments))
                for test in (suits, needs_no_cast)
            )
            return _takes(function, arguments), *counts

        return max(reversed(overloads), key=fit)

    def invoke(
        self, callee: Any, arguments: list[Any], keywords: dict[str, Any], node: Any = None
    ) -> Any:
        if methods := self.methods_of(callee, "operator()"):
            callee = methods[0]
        if isinstance(callee, Function) and node:
            own: Any = callee.node
            if own.is_constructor and own.name in self._structs:
                return self.new_object(own.name, arguments, node.lineno)
            overloads = self._overloads.get(own.owner, {}).get(own.name, [])
            if len(overloads) > 1:
                callee = replace(self.fitting(overloads, arguments), scope=callee.scope)
        return super().invoke(callee, arguments, keywords, node)

    def new_object(self, kind: str, given: Any, line: int, owner: str = "") -> Any:
        """By the constructor that takes these, or else with one of them for each field."""
        arguments, makers = given or [], self._overloads.get(kind, {}).get(kind, [])
        if arguments and not any(_takes(maker, arguments) for maker in makers):
            arguments = [arguments]  # Arm({link, link}), whose braces make one vector
        if isinstance(given, dict) or not any(_takes(maker, arguments) for maker in makers):
            return super().new_object(kind, given, line, owner)
        made = super().new_object(kind, None, line, owner)
        maker = self.fitting(self.methods_of(made, kind), arguments)
        super().invoke(maker, arguments, {}, ast.Call(ast.Name(kind), [], [], lineno=line))
        return made

    def left_open(self, kind: str, line: int) -> Any:
        """An object of joint values, without the pose that it would start in."""
        if kind not in self._structs:
            return None
        made, fields = super().new_object(kind, None, line), self._structs[kind]
        if not any(TABLE_OR_LENGTH.search(field[0]) for field in fields):
            for name, own, sizes, default in fields:
                if default and is_number_type(own):
                    made.fields[name] = self.made(name, own, sizes, None, line)
        return made

    def member(self, owner: Any, name: str, line: int) -> Any:
        if methods := self.methods_of(owner, name):
            return methods[-1]
        is_a_scope = isinstance(owner, Function) or (type(owner) is Record and not owner.kind)
        if is_a_scope and isinstance(self.globals.names.get(name), Function):  # Robot::forward
            title = owner.node.name if isinstance(owner, Function) else owner.name
            return self._overloads.get(title, {}).get(name, [self.globals.names[name]])[-1]
        return super().member(owner, name, line)

    def operate(self, sign: str, left: Any, right: Any, line: int) -> Any:
        if methods := self.methods_of(left, f"operator{sign}"):
            return self.invoke(self.fitting(methods, [right]), [right], {})
        functions = self._overloads.get("", {}).get(f"operator{sign}")
        if functions and any(getattr(s, "kind", 0) or type(s) is list for s in (left, right)):
            return self.invoke(self.fitting(functions, [left, right]), [left, right], {})
        return super().operate(sign, left, right, line)

    def stores_through(self, made: Any, brackets: str, indices: list[ast.expr], value: Any) -> bool:
        """`m(i, j) = value`, where that operator returns a reference to one of its own numbers."""
        if not (methods := self.methods_of(made, f"operator{brackets}")):
            return False
        method = self.fitting(methods, places := self._values(indices))
        with self.within(Scope("", method.scope, self._bound(method, places, {}))):
            self.assign(method.node.body[-1].value, value)  # type: ignore[attr-defined]
        return True

    def among_members(self) -> AbstractContextManager[None]:
        """Past a function's own names, as after `this->`."""
        return self.within(self.scope.parent or self.scope)
