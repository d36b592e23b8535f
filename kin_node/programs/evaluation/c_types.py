"""C's types, as texts such as `vector<Row>` or `double[][]`, and which of them a place has."""

from __future__ import annotations

import ast
import re
from typing import Any

from kin_node.files.limits import MAX_CALL_DEPTH
from kin_node.programs.syntax.tree import Special, name_of
from kin_node.programs.terms import Term, value_of
from kin_node.programs.values import Function

from .machine import Settings
from .statements import Evaluator

WHOLE = re.compile(r"(u?int\w*|long|short|unsigned|size_t|char|byte)&?")
REAL = re.compile(r"(double|float\w*|mtx_type)&?")
CONTAINER = re.compile(r"(?:array|vector)<(.+?)(?:,(\w+))?>")
_SIZE = re.compile(r"(?<=,)[\w+]{1,99}")  # the N+1 of array<double,N+1>
MAP = re.compile(r"(?:unordered_)?map<\w+,(.+)>")
GIVE_AN_ENTRY, _GIVE_A_POINTER = ("at", "front", "back"), ("begin", "end", "data")
_CMSIS_MATRIX: list[Any] = [(name, "auto", [], None) for name in ("numRows", "numCols", "pData")]


def is_number_type(kind: str) -> bool:
    return bool(WHOLE.fullmatch(kind) or REAL.fullmatch(kind))


class Types(Evaluator):
    """The part of C's rules that knows what aliases, structs and variables are declared as."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._aliases: dict[str, tuple[str, list[Any]]] = {}
        self._structs: dict[str, list[Any]] = {"arm_matrix_instance_f32": _CMSIS_MATRIX}
        self._lineage: dict[str, list[str]] = {}  # by class: its bases, and then itself

    def special_alias(self, _: Special, name: str, kind: str, sizes: list[Any]) -> None:
        self._aliases[name] = self._aliases.get(kind, (kind, []))[0], sizes

    def special_struct(self, _: Special, name: str, fields: list[Any], after: list[str]) -> None:
        """The words `after` its name hold its bases, of which the first known one counts."""
        known_ones = (word for word in after if word in self._structs and word != name)
        base = next(known_ones, "")
        self._lineage[name] = [*self._lineage.get(base, ()), name][-MAX_CALL_DEPTH:]
        self._structs[name] = [*self._structs.get(base, ()), *fields]
        Term.made += len(self._structs[name])

    def resolved(self, kind: str) -> str:
        """Without aliases and namespaces, and with numbers for the constants among its sizes."""

        def size(terms: re.Match[str]) -> str:
            named = self.globals.names.get
            values = [int(n) if n.isdecimal() else value_of(named(n)) for n in terms[0].split("+")]
            return str(sum(values)) if all(type(value) is int for value in values) else terms[0]

        kind = self._aliases.get(kind.rstrip("&"), (kind,))[0]
        if (general := kind.partition("<")[0]) in self._structs:  # Vec<double>&
            return general + kind[len(kind.rstrip("&*")) :]
        return _SIZE.sub(size, re.sub(r"\w+::", "", kind)) if "<" in kind else kind

    def type_at(self, place: Any) -> str:
        """As declared for a place such as `arm.links[2].d`. Empty where that is not known."""
        if isinstance(place, ast.Subscript):
            return self.entry_type(self.type_at(place.value))
        if isinstance(place, ast.Call):
            return self._type_of_result(place.func)
        if isinstance(place, ast.Attribute):
            return self.field_types(self.type_at(place.value).rstrip("*")).get(place.attr, "")
        is_a_member = getattr(place, "name", "") == "member"
        name = place.parts[0] if is_a_member else getattr(place, "id", "")
        holder = ((is_a_member and self.scope.parent) or self.scope).holder(name)
        return self.resolved(holder.types.get(name, "")).rstrip("&") if holder else ""

    def _type_of_result(self, callee: Any) -> str:
        if isinstance(own := self.globals.names.get(name := name_of(callee)), Function):
            return self.resolved(getattr(own.node, "kind", "")).rstrip("&")
        if isinstance(callee, ast.Attribute) and name in (*GIVE_AN_ENTRY, *_GIVE_A_POINTER):
            entry = self.entry_type(self.type_at(callee.value))
            return entry and entry + "*" * (name in _GIVE_A_POINTER)
        return ""

    def field_types(self, struct: str) -> dict[str, str]:
        fields = self._structs.get(struct, ())
        Term.made += len(fields) // 4
        return {name: self.declared(kind, sizes) for name, kind, sizes, _ in fields}

    def declared(self, kind: str, sizes: list[Any]) -> str:
        """A type with a [] for each of its sizes, also for those that an alias stands for."""
        own, more = self._aliases.get(kind, (kind, []))
        return self.resolved(own) + "[]" * (len(sizes) + len(more))

    def entry_type(self, kind: str) -> str:
        """What an array, a container or a pointer of this type holds."""
        if kind.endswith(("]", "*")):
            return self.resolved(kind.removesuffix("[]") if kind.endswith("]") else kind[:-1])
        holder = CONTAINER.fullmatch(kind) or MAP.fullmatch(kind)
        return self.resolved(holder[1]) if holder else ""

    def pointer_type(self, source: Any) -> str:
        """If it gives one, `auto` makes a second name for an object, and no copy of it."""
        kind = self.type_at(source)
        return kind if kind.endswith("*") else "auto*" * hasattr(source, "is_allocated")
