"""The grammar of a value: arithmetic on numbers, units, pi and parameters. Nothing is run.

sum     = term {(+ | -) term}
term    = signed {(* | /) signed | unit | power}      as in 2*a, pi/2 rad, 3pi
signed  = {+ | -} power
power   = atom [(** | ^) signed]
atom    = number | name | name(sum, ...) | (sum)
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from kin_node.core.errors import RobotError, shown
from kin_node.files.limits import MAX_EXPRESSION_LENGTH, MAX_NESTING

from .units import unit_called

NAME = r"[^\W\dπº][^\Wπº]*"
_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_TOKEN = re.compile(rf"({_NUMBER})|({NAME})|(\*\*|\S)")
_PLAIN_NUMBER = re.compile(rf"[-+]?{_NUMBER}")
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014", "-")
    | dict.fromkeys("\u00d7\u00b7\u22c5\u2217", "*")
    | dict.fromkeys("\u00f7\u2044", "/")
)


class Node(NamedTuple):
    kind: str  # number, pi, name, unit, call, negate, or one of + - * / ^
    text: str = ""
    operands: tuple[Node, ...] = ()

    def names(self) -> Iterator[str]:
        pending = [self]
        while pending:
            node = pending.pop()
            if node.kind == "name":
                yield node.text
            pending += reversed(node.operands)


def plain_typography(text: str) -> str:
    return text.translate(_TYPOGRAPHY)


def parse(text: str) -> Node:
    if len(text) > MAX_EXPRESSION_LENGTH:
        raise RobotError(f"the value is longer than {MAX_EXPRESSION_LENGTH} characters (the limit)")
    if _PLAIN_NUMBER.fullmatch(text):
        return Node("number", text)
    if re.fullmatch(r"[-+]?\.?(nan|inf|infinity)", text.strip(), re.IGNORECASE):
        raise RobotError(f"{shown(text)} is not a finite number")
    return _Parser(text).whole()


class _Parser:
    def __init__(self, text: str) -> None:
        self._text = text
        tokens = [
            Node(("number", "name", "symbol")[match.lastindex - 1], match[0])
            for match in _TOKEN.finditer(plain_typography(text))
            if match.lastindex
        ]
        self._tokens = [Node("end"), *reversed(tokens)]
        self._depth = 0

    def whole(self) -> Node:
        node = self._sum()
        if self._tokens[-1].kind != "end":
            raise self._unexpected()
        return node

    def _take(self, *symbols: str) -> str | None:
        return self._tokens.pop().text if self._tokens[-1].text in symbols else None

    def _unexpected(self) -> RobotError:
        token = self._tokens[-1]
        cause = "it ends too soon" if token.kind == "end" else f"unexpected {shown(token.text)}"
        hint = " (write decimals with a point)" if token.text == "," else ""
        return RobotError(f"cannot read {shown(self._text)}: {cause}{hint}")

    def _sum(self) -> Node:
        node = self._term()
        while operator := self._take("+", "-"):
            node = Node(operator, "", (node, self._term()))
        return node

    def _term(self) -> Node:
        node = self._signed()
        while True:
            token = self._tokens[-1]
            if operator := self._take("*", "/"):
                node = Node(operator, "", (node, self._signed()))
            elif unit := unit_called(token.text):
                self._tokens.pop()
                node = _with_unit(node, unit)
            elif _ends_in_number(node) and (token.kind == "name" or token.text in ("π", "(")):
                node = Node("*", "", (node, self._power()))
            else:
                return node

    def _signed(self) -> Node:
        self._depth += 1
        if self._depth > MAX_NESTING + 1:  # the value itself is the first
            raise RobotError(f"the value is nested more than {MAX_NESTING} deep (the limit)")
        sign = self._take("+", "-")
        node = self._signed() if sign else self._power()
        self._depth -= 1
        return Node("negate", "", (node,)) if sign == "-" else node

    def _power(self) -> Node:
        node = self._atom()
        return Node("^", "", (node, self._signed())) if self._take("**", "^") else node

    def _atom(self) -> Node:
        if self._take("("):
            return self._closed(self._sum())
        if self._take("pi", "Pi", "PI", "π"):
            return Node("pi")
        if self._tokens[-1].kind not in ("number", "name"):
            raise self._unexpected()
        token = self._tokens.pop()
        if token.kind == "name" and self._take("("):
            arguments = [self._sum()]
            while self._take(","):
                arguments.append(self._sum())
            return self._closed(
                Node("call", token.text.lower().replace("arc", "a", 1), tuple(arguments))
            )
        return token

    def _closed(self, node: Node) -> Node:
        if not self._take(")"):
            raise self._unexpected()
        return node


def _ends_in_number(node: Node) -> bool:
    """Only 2pi and a*2pi multiply without a sign; 1/2pi could mean two things."""
    while node.kind in ("negate", "*"):
        node = node.operands[-1]
    return node.kind == "number"


def _with_unit(node: Node, unit: str) -> Node:
    """The unit of 1/2 in belongs to the whole; in 10 mm / 2 mm each factor has its own."""
    factor = node
    while factor.kind in ("*", "/"):
        factor = factor.operands[0]
        if factor.kind == "unit":
            left, right = node.operands
            return Node(node.kind, "", (left, Node("unit", unit, (right,))))
    return Node("unit", unit, (node,))
