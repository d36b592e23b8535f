"""MATLAB's structs and objects: their fields, methods and constructors."""

from __future__ import annotations

import ast
from dataclasses import replace
from typing import Any

import numpy as np

from kin_node.programs.library.matlab import MATLAB, Outputs
from kin_node.programs.library.matlab_parts import EMPTY
from kin_node.programs.syntax.tree import Special
from kin_node.programs.terms import NotFollowedError
from kin_node.programs.values import Class, Function, Record

from .matlab_names import Names

_OPERATORS = {"@": "mtimes", "+": "plus", "-": "minus"}


def _is_shared(made: Record) -> bool:
    """By all its names, as a handle is. A struct or a plain object is a value, like a number."""
    return made.kind.has_outside_base if made.kind else made.name != "struct"


class Objects(Names):
    def of_Attribute(self, node: ast.Attribute) -> Any:
        owner = self._owner(node.value)
        return self._without_brackets(self.member(owner, node.attr, node.lineno), node.attr)

    def _owner(self, node: ast.expr) -> Any:
        """Before a dot, a class stands for itself."""
        found = self.lookup(node.id, node.lineno) if isinstance(node, ast.Name) else None
        return found if isinstance(found, Class) else self.value(node)

    def _callee(self, node: Any) -> Any:
        if isinstance(node, ast.Attribute):
            return self.member(self._owner(node.value), node.attr, node.lineno)
        return self.lookup(node.id, node.lineno) if type(node) is ast.Name else self.value(node)

    def special_field(self, node: Special, *_: ast.expr) -> Any:
        return self.value(self._field(node))

    def _field(self, node: Special) -> ast.Attribute:
        """s.(name), with the name worked out."""
        owner, source = node.parts
        if not isinstance(name := self.value(source), str):
            raise NotFollowedError("the name of this field")
        return ast.Attribute(owner, name, lineno=node.lineno)

    def _as_method(self, node: Any) -> Any:
        """fk(arm, q) is arm.fk(q)."""
        name, owner = (getattr(part, "id", "") for part in (node.func, *node.args, None)[:2])
        holder = self._holder(owner) if name and owner else None
        kind = getattr(holder.names[owner], "kind", None) if holder else None
        if not (kind and isinstance(kind.members.get(name), Function)):
            return node
        method = ast.copy_location(ast.Attribute(node.args[0], name), node)
        return ast.copy_location(ast.Call(method, node.args[1:], node.keywords), node)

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

    def set_field(self, target: ast.Attribute, value: Any) -> None:
        owner = self._present(target.value)
        if isinstance(owner, np.ndarray) and owner.size > 1:
            raise NotFollowedError("a field of several objects")
        setter = self.own_method(owner, f"{target.attr}.setter")
        if type(owner) is not Record:
            owner = Record("struct", target.lineno)
        if setter and setter.node is not getattr(self.scope.function, "node", None):
            changed = self._first(self.invoke(setter, [value], {}))
        elif _is_shared(owner):
            self.changing(owner.fields)[target.attr] = value
        else:
            changed = replace(owner, fields=owner.fields | {target.attr: value}, label="")
        if not _is_shared(owner):
            self.assign(target.value, changed, ast.Pass(lineno=target.lineno))

    def member(self, owner: Any, name: str, line: int) -> Any:
        if isinstance(owner, np.ndarray) and name != "T" and type(owner.flat[0]) is Record:
            return Outputs(self.member(each, name, line) for each in owner.ravel("F"))  # [s.d]
        if name == "T" and not (type(owner) is Record and name in owner.fields):
            return MATLAB["transpose"](owner) if isinstance(owner, np.ndarray | list) else owner
        return super().member(owner, name, line)

    def construct(
        self, kind: Class, arguments: list[Any], keywords: dict[str, Any], node: Any = None
    ) -> Any:
        values = {k: v for k, v in kind.members.items() if not isinstance(v, Function)}
        made = Record(kind.name, getattr(node, "lineno", 0), fields=values, kind=kind)
        return self._set_up(made, kind, arguments, node)

    def special_base(self, node: Special, made: ast.expr, name: str, parts: list[ast.expr]) -> Any:
        """obj@Base(x), in a constructor."""
        instance, base = self.value(made), self.lookup(name, node.lineno)
        if not getattr(instance, "kind", None):
            raise NotFollowedError("a method of the base class")
        self.assign(made, instance := self._set_up(instance, base, self._values(parts)))
        return instance

    def _set_up(self, instance: Record, kind: Any, arguments: list[Any], node: Any = None) -> Any:
        if not isinstance(kind, Class) or not isinstance(
            maker := kind.members.get(kind.name), Function
        ):
            return instance
        defaults = {maker.node.outputs[0]: instance}  # type: ignore[attr-defined]
        made = self._first(self.invoke(replace(maker, defaults=defaults), arguments, {}, node))
        return instance if _is_shared(instance) else made

    def changeable(self, arguments: list[Any]) -> list[Any]:
        return [argument for argument in arguments if isinstance(argument, Record)]

    def operate(self, sign: str, left: Any, right: Any, line: int) -> Any:
        for side in (left, right):
            if method := self.own_method(side, _OPERATORS.get(sign, "")):
                return self._first(self.invoke(replace(method, receiver=left), [right], {}))
        return super().operate(sign, left, right, line)
