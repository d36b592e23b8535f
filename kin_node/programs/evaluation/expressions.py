"""Expressions, by Python's rules. What cannot be followed is an unknown, with its line."""

from __future__ import annotations

import ast
import math
import operator
import re
from abc import abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from kin_node.programs.library.algebra import (
    arithmetic,
    entrywise,
)
from kin_node.programs.library.functions import CONSTANTS, FUNCTIONS
from kin_node.programs.library.indexing import items, key_of, picked, plain
from kin_node.programs.library.members import member_of, unknown_method
from kin_node.programs.names import FORWARD, JOINT_NAME, is_joint, rank_of
from kin_node.programs.syntax.tree import Special, name_of
from kin_node.programs.terms import (
    NotFollowedError,
    NoValueError,
    Scalar,
    Term,
    substituted,
    unknown,
    value_of,
    varies,
)
from kin_node.programs.values import (
    Class,
    Function,
    Record,
    check_size,
    copied,
    doubted,
    each,
    known,
    leaves,
    short_list,
    whole,
    why_not_known,
)

from .joint_reads import JointReads
from .lost_angles import is_from_outside
from .machine import Settings

FAULTS = (NotFollowedError, TypeError, ValueError, LookupError, ArithmeticError, AttributeError)
FAULTS += (RecursionError,)  # type: ignore[assignment]
SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^", ast.Mod: "%"}
SIGNS |= {ast.MatMult: "@", ast.FloorDiv: "//"}
_COMPARISONS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
}
_COMPARISONS |= {ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge}
_COMPARISONS |= {ast.Is: operator.eq, ast.IsNot: operator.ne}
_CHANGE = ("reverse", "insert", "pop", "remove", "sort", "erase", "update")
_DECIDE = ("__bool__", "__len__", "__eq__")  # whether an object counts as true, or as equal
AN_END = re.compile(r"(?i)base|tool|tcp|world|flange")  # Tbase


def _is_an_open_end(factor: Any, matrix: Any) -> bool:
    """A name without a value is a base or a tool if it multiplies a pose, as no number does."""
    if getattr(factor, "op", "") != "symbol" or np.shape(matrix) != (4, 4):
        return False
    is_a_pose = isinstance(matrix, np.ndarray) and [*map(value_of, matrix[3])] == [0, 0, 0, 1]
    is_moved = is_a_pose and any(map(value_of, matrix[:3, 3]))
    return bool(AN_END.search(factor.name) or (is_moved and math.isnan(factor.value)))


class Expressions(JointReads):
    """Each kind of node has a method `of_<kind>`, and each `Special` one `special_<name>`."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._modules: dict[str, Any] = {}  # what the helpers that have been run stand for

    @abstractmethod
    def invoke(
        self, callee: Any, arguments: list[Any], keywords: dict[str, Any], node: Any = None
    ) -> Any:
        """The result of a call, whose `node` is None where the code does not spell it out."""

    def value(self, node: Any) -> Any:
        self.tick()
        try:
            if type(node) is Special:
                return getattr(self, f"special_{node.name}")(node, *node.parts)
            return getattr(self, f"of_{type(node).__name__}")(node)
        except FAULTS as fault:
            if isinstance(fault, NoValueError):
                self.settings.deciding.add(fault.name)
            what = str(fault) if isinstance(fault, NotFollowedError) else "this expression"
            return self.fail(what, getattr(node, "lineno", 0))

    def of_Constant(self, node: ast.Constant) -> Any:
        if isinstance(node.value, complex | bytes):
            raise NotFollowedError("a complex number")
        # Computer algebra prints cos(pi/2) as a fraction of such numbers.
        if type(node.value) is int and abs(node.value) > 1e18:
            return float(node.value)
        return node.value

    def of_Name(self, node: ast.Name) -> Any:
        holder = self.scope.holder(node.id)
        return self.held_by(holder.names, node.id) if holder else self.outside(node.id, node.lineno)

    def outside(self, name: str, line: int) -> Any:
        """What a name stands for that the file does not define."""
        last = name.rpartition(".")[2]
        if last in CONSTANTS:
            return CONSTANTS[last]
        if name in self._modules:
            return self._modules[name]
        if (value := self.settled(last)) is not None:
            return value
        return Record(name, line, fields={"": self.member_symbol(name, line)})

    def of_Tuple(self, node: ast.Tuple) -> Any:
        return tuple(self._values(node.elts))

    def of_List(self, node: ast.List) -> Any:
        return self._values(node.elts)

    def of_Set(self, node: ast.Set) -> Any:
        return list({plain(item): item for item in self._values(node.elts)}.values())

    def _values(self, nodes: Iterable[Any]) -> list[Any]:
        values = []
        for node in nodes:
            values += (
                self.items(self.value(node.value))
                if type(node) is ast.Starred
                else [self.value(node)]
            )
            check_size(len(values) * (type(node) is ast.Starred))
        return values

    def of_Slice(self, node: Any) -> Any:
        parts = (getattr(node, part, None) for part in ("lower", "upper", "step"))
        ends = (part and self.value(part) for part in parts)
        return slice(*(None if end is None else whole(end) for end in ends))

    def truth(self, value: Any) -> bool | None:
        """None where it is not known."""
        if isinstance(value, np.ndarray):
            truths = [self.truth(cell) for cell in value.flat]
            return None if None in truths else bool(truths) and all(truths)
        if type(value) is Record:
            return True if value.kind and value.kind.members.keys().isdisjoint(_DECIDE) else None
        if type(value) is Term and value.inputs:
            if math.isnan(value.value) or value.among("doubt"):
                return None
            self.comparisons += 1
        return bool(value_of(value))

    def _sure(self, test: ast.expr) -> bool:
        if (truth := self.truth(value := self.value(test))) is None:
            raise why_not_known(value)
        return truth

    def of_IfExp(self, node: ast.IfExp) -> Any:
        return self.value(node.body if self._sure(node.test) else node.orelse)

    def of_BoolOp(self, node: ast.BoolOp) -> Any:
        for part in node.values:
            value = self.value(part)
            if (truth := self.truth(value)) is None:
                raise why_not_known(value)
            if truth == isinstance(node.op, ast.Or):
                break
        return value

    def of_Compare(self, node: ast.Compare) -> Any:
        values = self._values([node.left, *node.comparators])
        if (
            len(node.ops) == 1
            and type(node.ops[0]) not in (ast.Is, ast.IsNot, ast.In, ast.NotIn)
            and any(isinstance(v, np.ndarray) for v in values)
        ):
            return entrywise(partial(self.compared, type(node.ops[0])), *values)
        return all(self.compared(type(op), *values[i : i + 2]) for i, op in enumerate(node.ops))

    def compared(self, kind: type, left: Any, right: Any) -> bool:
        if kind in (ast.In, ast.NotIn):
            is_in = (
                known(left) in right
                if isinstance(right, str)
                else any(self.compared(ast.Eq, left, item) for item in self.items(right))
            )
            return is_in == (kind is ast.In)
        if kind in (ast.Is, ast.IsNot) and isinstance(left, list | dict | np.ndarray):
            return (left is right) == (kind is ast.Is)
        for side in leaves([left, right]):
            is_given = (left is None or right is None) and getattr(side, "op", "") == "symbol"
            if isinstance(side, Term | Record) and not is_given and self.truth(side) is None:
                raise why_not_known(side)
        if left is None or right is None:
            return bool(_COMPARISONS[kind](left is None, right is None))
        return bool(_COMPARISONS[kind](plain(left), plain(right)))

    def of_UnaryOp(self, node: ast.UnaryOp) -> Any:
        if isinstance(node.op, ast.Not):
            return not self._sure(node.operand)
        return self.signed({ast.USub: "-", ast.UAdd: "+"}[type(node.op)], self.value(node.operand))

    def signed(self, sign: str, value: Any) -> Any:
        return arithmetic(sign, 0, value)

    def of_BinOp(self, node: Any) -> Any:
        spine = [node]
        while type(spine[-1].left) is ast.BinOp:  # a long sum must not need a deep stack
            spine.append(spine[-1].left)
        value = self.value(spine[-1].left)
        for step in reversed(spine):
            other = self.value(step.right)
            if _is_forward(step.left) and not name_of(step.right):
                self.notes.factors[step.lineno] = other
            elif _is_forward(step.right) and not name_of(step.left):
                self.notes.factors[step.lineno] = value
            value = self.operate(SIGNS[type(step.op)], value, other, step.lineno)
            self.step(value)
        return value

    def operate(self, sign: str, left: Any, right: Any, line: int) -> Any:
        if type(left) is Record and left.kind:
            method = {"*": "__mul__", "@": "__matmul__", "+": "__add__", "-": "__sub__"}[sign]
            return self.invoke(self.member(left, method, line), [right], {})
        if (
            sign == "+"
            and all(type(side) is Record and side.is_call for side in (left, right))
            and re.search("Link|DH", right.name)
        ):
            return Record("+", line, [left, right], is_call=True)  # Robotics Toolbox joins links so
        for one, other in ((left, right), (right, left)):
            if isinstance(one, np.ndarray) and is_from_outside(other) and len(short_list(one)) > 1:
                self.settings.met += [one.shape] * (one.shape not in self.settings.met)
            if sign in "*@" and _is_an_open_end(other, one):
                self.notes.left_out.append(other)
                return one
            if isinstance(one, np.ndarray) and (lost := _as_lost(other, sign)) is not None:
                self.notes.lost += [unknown(lost.name, lost.line)] * (one.shape == (4, 4))
                return unknown(lost.name, lost.line, one.flat)
        if sign in "+-":
            left, right = self._as_long_as(left, right, line), self._as_long_as(right, left, line)
        return self.arithmetic(sign, left, right)

    def _as_long_as(self, value: Any, other: Any, line: int) -> Any:
        """In `q + offsets`, q is a list as well."""
        is_open = getattr(value, "op", "") == "symbol" and not value.is_single
        if not (is_open and isinstance(other, np.ndarray) and JOINT_NAME.fullmatch(value.name)):
            return value
        if not 1 < other.size == max(other.shape) <= 8:
            return value
        places = iter(range(other.size))
        return each(lambda _: self._element_of_input(value, next(places), line), other)

    arithmetic: Callable[..., Any] = staticmethod(arithmetic)

    def of_Attribute(self, node: ast.Attribute) -> Any:
        return self.member(self.value(node.value), node.attr, node.lineno)

    def member(self, owner: Any, name: str, line: int) -> Any:
        if isinstance(owner, Class):
            found = owner.members[name]
            is_bound = isinstance(found, Function) and found.is_marked("classmethod")
            return replace(found, receiver=owner) if is_bound else found
        if name in _CHANGE and varies(owner):
            self.doubt_inside(owner, line)
            raise NotFollowedError("a change to an input")
        if name == "get" and (
            getattr(owner, "op", "") == "symbol" or _is_a_mapping_from_outside(owner)
        ):
            return partial(self._entry_or_default, owner, line)
        if type(owner) is Term and owner.op == "symbol" and name not in FUNCTIONS:
            return self._doubted_if_changed(owner, self.member_symbol(f"{owner.name}.{name}", line))
        if not isinstance(owner, Record):
            return member_of(owner, name, self.changing)
        if name in owner.fields:
            return self.held_by(owner.fields, name)
        if owner.kind and name in owner.kind.members:
            return self._of_its_class(owner, owner.kind.members[name])
        return self._member_from_outside(owner, name, line)

    def own_method(self, owner: Any, name: str) -> Function | None:
        """One that the class of an object has, such as __getitem__."""
        found = owner.kind.members.get(name) if type(owner) is Record and owner.kind else None
        return replace(found, receiver=owner) if isinstance(found, Function) else None

    def _entry_or_default(self, mapping: Any, line: int, *given: Any, **_: Any) -> Any:
        """`get` of a mapping that is not known: joint values by name, or settings from a file."""
        if not (given and isinstance(given[0], str)):
            return Record("get", line, list(given), is_call=True)
        numbers = list(leaves(given[1:2]))
        is_a_setting = numbers and not (varies(mapping) and is_joint(mapping))
        if is_a_setting and all(isinstance(number, Scalar) for number in numbers):
            # Each number is in doubt, though not how many there are.
            return copied(
                given[1], lambda n: Term("named", (doubted(n, line),), value_of(n), line=line)
            )
        return self.element(mapping, given[0], line)

    def _of_its_class(self, owner: Record, found: Any) -> Any:
        if not isinstance(found, Function) or found.is_marked("staticmethod"):
            return found
        bound = replace(found, receiver=owner.kind if found.is_marked("classmethod") else owner)
        return self.invoke(bound, [], {}) if found.is_marked("property") else bound

    def _member_from_outside(self, owner: Record, name: str, line: int) -> Any:
        if owner.is_method and name.startswith("set"):  # m.diagonal().setOnes()
            return partial(unknown_method, owner, name)
        if owner.is_call and name == "links" and owner.arguments:
            return owner.arguments[0]
        if owner.is_typed_in or (owner.is_call and any(map(varies, leaves(owner.arguments)))):
            return owner.as_number()
        if owner.kind:  # which some other code fills in
            return self.outside(name, line)
        given = (a for a in owner.arguments[:2] if isinstance(a, int | float | str))
        places = (f"_{a[:20]}" if isinstance(a, str) else f"{a:g}" for a in given)
        return self.outside(f"{owner.name}{''.join(places)}.{name}", line)

    def of_Subscript(self, node: ast.Subscript) -> Any:
        return self.element(self.value(node.value), self.value(node.slice), node.lineno)

    def element(self, container: Any, index: Any, line: int) -> Any:
        if type(container) is Record and container.name.endswith((".r_", ".c_")):
            join = "concatenate" if container.name.endswith("r_") else "column_stack"
            return FUNCTIONS[join](index)
        if method := self.own_method(container, "__getitem__"):
            return self.invoke(method, [index], {})
        container = _links_of(container)
        if self.is_sampled(container):
            return container
        key = key_of(index, container)
        if isinstance(container, Record) and (isinstance(key, str) or container.kind):
            name = key if isinstance(key, str) else list(container.fields)[key]
            return self.member(container, name, line)
        if type(container) is dict and isinstance(key, str) and key in container:
            return self.held_by(container, key)
        if not isinstance(container, Record | Term):
            return picked(container, key)
        if isinstance(container, Record) and not container.is_call and _is_a_short_run(key):
            places = range(key.stop)[key]  # sys.argv[1:4], or msg.position[:6]
            self.symbol(container.as_number().name, line, container.name.endswith("argv"))
            return [self._element_of_input(container, place, line) for place in places]
        return self._element_of_input(container, key, line)

    def _element_of_input(self, container: Record | Term, key: Any, line: int) -> Any:
        """An input that is indexed was a list all along, and so is what was worked out from it."""
        if (
            isinstance(container, Record)
            and container.arguments
            and JOINT_NAME.fullmatch(container.label)  # q = wrapped(q)
        ):
            joint = self.symbol(f"{container.label}[{whole(key) + self.FIRST_INDEX}]", line)
            if any(map(varies, leaves(container.arguments))):
                return doubted(joint, container.line)
            return self._doubted_if_changed(container.as_number(), joint)
        whole_list = container.as_number() if isinstance(container, Record) else container
        if causes := whole_list.among("unknown"):
            return unknown(causes[0].name, causes[0].line, [whole_list])
        (root,) = whole_list.among("symbol")
        parts = "".join(
            f"[{k if isinstance(k, str) else k + self.FIRST_INDEX}]"
            for k in (key if isinstance(key, tuple) else [key])
            if type(k) in (int, str)
        )
        name = key if isinstance(key, str) else root.name + parts
        if not parts or "-" in parts or len(name) > 60:
            raise NotFollowedError("a part of a list of unknown length")
        entry = self._doubted_if_changed(root, self.symbol(name, line, not math.isnan(root.value)))
        return substituted([whole_list], {root: entry})[0]

    def _doubted_if_changed(self, whole_input: Term, part: Term) -> Any:
        line = self.notes.changed.get(whole_input)
        return doubted(part, line) if line else part

    def items(self, value: Any) -> list[Any]:
        """What a loop goes through."""
        return items(_links_of(value))


def _is_forward(node: ast.expr) -> bool:
    return type(node) is ast.Call and rank_of(name_of(node.func)) == FORWARD


def _is_a_short_run(key: Any) -> bool:
    return isinstance(key, slice) and 0 <= (key.start or 0) < (key.stop or 0) <= 20


def _links_of(value: Any) -> Any:
    """A robot of Robotics Toolbox is also the list of its links."""
    is_a_robot = type(value) is Record and value.is_call and value.name.endswith("DHRobot")
    return value.arguments[0] if is_a_robot and value.arguments else value


def _is_a_mapping_from_outside(value: Any) -> bool:
    return type(value) is Record and not value.kind and "get" not in value.fields


def _as_lost(value: Any, sign: str) -> Term | None:
    """The unknown that an array is combined with, whose shape is not known either."""
    if isinstance(value, Record):
        is_typed_in = value.label and not any(map(varies, leaves(value.arguments)))
        if sign == "@" or (value.is_call and not is_typed_in):
            return Term("unknown", (), math.nan, f"the value of {value.name}", value.line)
    return value.among("unknown")[0] if type(value) is Term and value.among("unknown") else None
