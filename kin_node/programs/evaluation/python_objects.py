"""Python's special methods, by which a program's own objects act like numbers and lists."""

from __future__ import annotations

import ast
from typing import Any

from kin_node.programs.values import Class, Function, Record

from .expressions import SIGNS
from .statements import Evaluator

_OPERATORS = {"+": "add", "-": "sub", "*": "mul", "@": "matmul", "/": "truediv", "^": "pow"}
_ITERATING = ("zip", "enumerate", "list", "tuple", "sum")


class Objects(Evaluator):
    def operate(self, sign: str, left: Any, right: Any, line: int) -> Any:
        name = _OPERATORS.get(sign)
        if method := self.own_method(left, f"__{name}__"):
            return self.invoke(method, [right], {})
        if method := self.own_method(right, f"__r{name}__"):
            return self.invoke(method, [left], {})
        return super().operate(sign, left, right, line)

    def signed(self, sign: str, value: Any) -> Any:
        method = self.own_method(value, "__neg__" if sign == "-" else "__pos__")
        return self.invoke(method, [], {}) if method else super().signed(sign, value)

    def updated(self, node: ast.AugAssign, old: Any) -> Any:
        if method := self.own_method(old, f"__i{_OPERATORS.get(SIGNS[type(node.op)])}__"):
            return self.invoke(method, [self.value(node.value)], {})
        return super().updated(node, old)

    def items(self, value: Any) -> list[Any]:
        if isinstance(value, Class) and value.is_enumeration:
            members = (v for name, v in value.members.items() if name != "super")
            return [member for member in members if not isinstance(member, Function)]
        method = self.own_method(value, "__iter__")
        return super().items(self.invoke(method, [], {}) if method else value)

    def _call_outside(
        self, callee: Record, arguments: list[Any], keywords: dict[str, Any], node: Any
    ) -> Any:
        if callee.name in _ITERATING:
            arguments = [self.items(a) if self.own_method(a, "__iter__") else a for a in arguments]
        return super()._call_outside(callee, arguments, keywords, node)

    def element(self, container: Any, index: Any, line: int) -> Any:
        if isinstance(container, Class) and container.is_enumeration:
            return container.members[index]
        return super().element(container, index, line)

    def member(self, owner: Any, name: str, line: int) -> Any:
        if type(owner) is Record and owner.kind:
            if name in ("__dict__", "__class__"):
                return owner.fields if name == "__dict__" else owner.kind
            is_lacking = name not in owner.fields and name not in owner.kind.members
            if is_lacking and (method := self.own_method(owner, "__getattr__")):
                return self.invoke(method, [name], {})
        return super().member(owner, name, line)
