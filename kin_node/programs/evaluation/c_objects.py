"""C++'s objects: constructors, methods, bases, operators, and the choice among overloads.

A method runs in a scope that holds its object's fields, behind which stand its other methods.
"""

from __future__ import annotations

import ast
from collections import ChainMap
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from kin_node.programs.names import TABLE_OR_LENGTH
from kin_node.programs.syntax.tree import Special, held
from kin_node.programs.terms import Scalar, Term, value_of
from kin_node.programs.values import Function, Record, Scope, copied

from .c_declarations import SIZED, Declarations
from .c_types import is_number_type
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

    def methods_of(self, made: Any, name: str, base: str = "") -> list[Function]:
        """Its own, or else those that it inherits. With `base`, those that this class has."""
        if not (type(made) is Record and made.kind and made.name in self._structs):
            return []
        if not (wanted := self._with_inherited(base or made.name).get(name)):
            return []
        Term.made += len(methods := dict(self._with_inherited(made.name))) // 4
        behind = Scope(made.name, self.globals, {"this": made})
        scope = Scope(made.name, behind, made.fields, types=self.field_types(made.name))
        behind.names |= {own: replace(found[-1], scope=scope) for own, found in methods.items()}
        return [replace(method, scope=scope) for method in wanted]

    def on_a_new_object(self, maker: Function) -> Function:
        """A constructor, with fields that no earlier call has filled."""
        own: Any = maker.node
        if own.name not in self._structs:
            return maker
        made = super().new_object(own.name, None, own.lineno)
        return next((m for m in self.methods_of(made, own.name) if m.node is own), maker)

    def _with_inherited(self, kind: str) -> Mapping[str, list[Function]]:
        owners = reversed(self._lineage.get(kind, [kind]))
        return ChainMap(*(self._overloads.get(owner, {}) for owner in owners))

    def _this(self) -> Any:
        holder = self.scope.holder("this")
        return holder.names["this"] if holder else None

    def fitting(self, overloads: list[Function], arguments: list[Any]) -> Function:
        """The last of those that fit best: by their count, and by which are numbers or objects."""

        def suits(parameter: Any, value: Any) -> bool:
            kind, sizes = parameter.annotation.parts
            kind = self.resolved(kind)
            if type(value) is Record and value.kind:
                return kind.rstrip("&*") in self._lineage.get(value.name, [value.name])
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
        is_built = not isinstance(given, dict) and any(_takes(m, arguments) for m in makers)
        made = super().new_object(kind, None if is_built else given, line, owner)
        if is_built or not given:
            self._build(made, kind, arguments, line)
        return made

    def _build(self, made: Record, kind: str, arguments: list[Any], line: int) -> None:
        """Run a constructor, after its base's plain one unless it names that or another itself."""
        makers = [m for m in self.methods_of(made, kind, kind) if _takes(m, arguments)]
        maker, lineage = makers and self.fitting(makers, arguments), self._lineage.get(kind, [])
        calls: Any = (getattr(node, "value", None) for node in maker.node.body) if maker else ()
        named = {call.parts[0] for call in calls if getattr(call, "name", "") == "initialise"}
        if lineage[1:] and named.isdisjoint(lineage):
            self.tick()
            self._build(made, lineage[-2], [], line)
        if maker:
            super().invoke(maker, arguments, {}, ast.Call(ast.Name(kind), [], [], lineno=line))
        elif arguments:
            self.doubt_inside(made, line)

    def special_initialise(self, node: Special, name: str, is_called: bool, *sources: Any) -> None:
        """One of the `Base(x), rows(4, 0.0), size{3}` before a constructor's body."""
        made, line = self._this(), node.lineno
        if made and name in self._lineage.get(made.name, ()):
            self._build(made, name, self._values(sources), line)
            return
        kind = self.scope.parent.types.get(name, "") if made and self.scope.parent else ""
        if kind.endswith("&"):
            self.changing(made.fields)[name] = self.value(sources[0])
            return
        is_built = self.resolved(kind) in self._structs or (is_called and SIZED.match(kind))
        source = sources[0] if len(sources) == 1 else Special.of("braces", sources, line)
        source = Special.of("new", (kind, *sources), line) if is_built else source
        self.value(Special.of("assign", (Special.of("member", (name,), line), source), line))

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
            made = self._this()
            is_a_base = made and title in self._lineage.get(made.name, ())
            own = self.methods_of(made, name, title) if is_a_base else None
            return (own or self._overloads.get(title, {}).get(name, [self.globals.names[name]]))[-1]
        return super().member(owner, name, line)

    def _operator(self, sign: str, first: Any, *rest: Any) -> Callable[[], Any] | None:
        """The call of the method or the function that the code has for these operands."""
        if not any(getattr(v, "kind", 0) or type(v) is list for v in (first, *rest)):
            return None
        functions = self._overloads.get("", {}).get(f"operator{sign}", [])
        methods = self.methods_of(first, f"operator{sign}")
        for overloads, given in ((methods, [*rest]), (functions, [first, *rest])):
            if fitting := [overload for overload in overloads if _takes(overload, given)]:
                return partial(self.invoke, self.fitting(fitting, given), given, {})
        return None

    def operate(self, sign: str, left: Any, right: Any, line: int) -> Any:
        own = self._operator(sign, left, right)
        return own() if own else super().operate(sign, left, right, line)

    def signed(self, sign: str, value: Any) -> Any:
        own = self._operator(sign, value)
        return own() if own else super().signed(sign, value)

    def special_update(self, node: Special, sign: str, result: ast.BinOp) -> Any:
        """`a *= b` is `a = a * b`, unless its class says otherwise."""
        target = result.left
        if f"operator{sign}" in self.globals.names:
            left, right = self._values([target, result.right])
            if own := self._operator(sign, left, right):
                return own()
            result = ast.BinOp(held(left), result.op, held(right), lineno=node.lineno)
        return self.value(Special.of("assign", (target, result), node.lineno))

    def duplicate(self, value: Any) -> Any:
        """A copy points where the original does, unless its class has a way to copy of its own."""
        copy, kind = copied(value), getattr(value, "name", "")
        makers = (maker.node.args.args for maker in self._overloads.get(kind, {}).get(kind, ()))
        firsts = (given[0].annotation.parts[0] for given in makers if given)  # type: ignore[union-attr]
        has_its_way = f"{kind}&" in firsts or "operator=" in self._overloads.get(kind, ())
        if type(value) is Record and not has_its_way:
            shared = (n for n, own, *_ in self._structs.get(kind, ()) if own.endswith(("*", "&")))
            copy.fields |= {name: value.fields[name] for name in shared}
        return copy

    def stores_through(self, callee: Any, brackets: str, indices: list[Any], value: Any) -> bool:
        """`m(i, j) = value` or `m.at(i, j) = value`, which return a reference to a number."""
        is_a_method = isinstance(callee, Function) and callee.node.kind.endswith("&")  # type: ignore[attr-defined]
        methods = [callee] if is_a_method else self.methods_of(callee, f"operator{brackets}")
        if not methods:
            return False
        method = self.fitting(methods, places := self._values(indices))
        with self.within(Scope("", method.scope, self._bound(method, places, {}))):
            self.assign(method.node.body[-1].value, value)  # type: ignore[attr-defined]
        return True

    def among_members(self) -> AbstractContextManager[None]:
        """Past a function's own names, as after `this->`."""
        return self.within(self.scope.parent or self.scope)
