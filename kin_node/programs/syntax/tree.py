"""The nodes that Python's tree lacks, and the expression parser that MATLAB and C share."""

from __future__ import annotations

import ast
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any, ClassVar, NamedTuple

from kin_node.files.limits import MAX_NESTING

NUMBER = (
    r"0[xX][0-9a-fA-F]{1,15}"
    r"|(?:[0-9]{1,40}(?:\.(?![*/^']|\.\.)[0-9]{0,99})?|\.[0-9]{1,99})(?:[eE][-+]?[0-9]{1,3})?"
)
_COMPARISONS = {"==": ast.Eq, "!=": ast.NotEq, "~=": ast.NotEq, "===": ast.Eq, "!==": ast.NotEq}
_COMPARISONS |= {"<": ast.Lt, "<=": ast.LtE, ">": ast.Gt, ">=": ast.GtE}


def name_of(node: Any) -> str:
    """The x of `x` and of `a.x`. Any other node has none."""
    return str(getattr(node, "id", None) or getattr(node, "attr", ""))


def calls_in(source: Any, called: re.Pattern[str], most_nodes: int = 2000) -> list[ast.Call]:
    """Of the functions whose names match, among the outermost nodes."""
    nodes = islice(ast.walk(source), most_nodes)
    return [n for n in nodes if isinstance(n, ast.Call) and called.fullmatch(name_of(n.func))]


def held(value: Any) -> ast.expr:
    """An expression for a value that has been worked out already."""
    return ast.Constant(value)


def lasting(name: str, line: int) -> ast.Name:
    """The global in which a static or a persistent variable outlives its call."""
    return ast.Name(f"{line}@{name}", lineno=line)


class Unread(ast.stmt):
    """A statement that could not be parsed. It may have changed any of `names`."""

    _fields = ("names",)
    names: list[str]
    may_return = False

    @classmethod
    def of(cls, names: list[str], line: int) -> Unread:
        node = cls(lineno=line, col_offset=0)
        node.names = names
        return node


class Special(ast.expr):
    """An operation of one language, which its rules evaluate in the method `special_<name>`."""

    _fields = ("name", "parts")
    name: str
    parts: list[Any]

    @classmethod
    def of(cls, name: str, parts: Iterable[Any], line: int) -> Special:
        node = cls(lineno=line, col_offset=0)
        node.name, node.parts = name, list(parts)
        return node


class Token(NamedTuple):
    kind: str  # number, name, text, sign or end
    text: str
    line: int
    after_blank: bool = False


def tokens_of(text: str, pattern: re.Pattern[str], line: int = 1) -> Iterator[Token]:
    """`pattern` has a group for each kind, and `blank` for what is passed over."""
    after_blank = False
    for match in pattern.finditer(text):
        if match.lastgroup != "blank":
            yield Token(match.lastgroup or "sign", match[0], line, after_blank)
        after_blank = match.lastgroup == "blank"
        line += match[0].count("\n")


def functions_first(body: list[Any]) -> list[Any]:
    """A function may be called above the place where it is written."""
    return sorted(body, key=lambda node: not isinstance(node, ast.FunctionDef))


class Parser:
    """Precedence climbing. A language gives `BINARY`, `_operand` and `_statement`."""

    BINARY: ClassVar[dict[str, tuple[int, Any]]]  # by sign: its precedence, and its operator

    def __init__(self, tokens: list[Token]) -> None:
        self._tokens = [*tokens, *[Token("end", "", tokens[-1].line if tokens else 1)] * 4]
        self._at = self._depth = 0
        self._work_left = 20 * len(self._tokens)  # going back after a failure must stay linear

    @property
    def _next(self) -> Token:
        return self._tokens[self._at]

    def _peek(self, ahead: int) -> Token:
        return self._tokens[min(self._at + ahead, len(self._tokens) - 1)]

    def _pop(self) -> Token:
        self._work_left -= 1
        if self._next.kind == "end" or self._work_left < 0:
            raise SyntaxError
        self._at += 1
        return self._tokens[self._at - 1]

    def _take(self, *texts: str) -> str | None:
        return self._pop().text if self._next.text in texts else None

    def _expect(self, text: str) -> None:
        if not self._take(text):
            raise SyntaxError

    def _word(self) -> str:
        if self._next.kind != "name":
            raise SyntaxError
        return self._pop().text

    def _node(self, kind: Any, *fields: Any, line: int = 0) -> Any:
        return kind(*fields, lineno=line or self._tokens[self._at - 1].line, col_offset=0)

    def _special(self, name: str, *parts: Any, line: int = 0) -> Any:
        return Special.of(name, parts, line or self._tokens[self._at - 1].line)

    def _function(self, name: str, parameters: list[ast.arg], body: list[Any], line: int) -> Any:
        arguments = ast.arguments([], parameters, None, [], [], None, [])
        return self._node(ast.FunctionDef, name, arguments, body, [], None, line=line)

    def _nested(self, parse: Callable[[], Any]) -> Any:
        if self._depth > 2 * MAX_NESTING:
            raise SyntaxError
        self._depth += 1
        try:
            return parse()
        finally:
            self._depth -= 1

    def _listed(self, closing: str, parse: Callable[[], Any]) -> list[Any]:
        items = []
        while not self._take(closing):
            items.append(parse())
            if self._next.text != closing:
                self._expect(",")
        return items

    def _literal(self) -> Any:
        kind, text, *_ = self._pop()
        if kind == "text":
            return self._node(ast.Constant, text[1:-1])
        if kind != "number":
            raise SyntaxError
        if text[:2] in ("0x", "0X"):
            return self._node(ast.Constant, int(text.rstrip("uUlL"), 16))
        if text[-1] in "ij":
            return self._node(ast.Constant, complex(0, float(text[:-1])))
        digits = text.rstrip("fFdDuUlL")
        return self._node(ast.Constant, int(digits) if digits.isdigit() else float(digits))

    def _binary(self, least: int = 0) -> Any:
        left = self._nested(self._operand)
        while self._goes_on() and self.BINARY.get(self._sign_ahead(), (-1,))[0] >= least:
            sign = self._sign_ahead()
            self._at += 1 if sign == self._next.text else len(sign)
            level, kind = self.BINARY[sign]
            right = self._binary(level + 1)
            if sign in _COMPARISONS:
                left = self._node(ast.Compare, left, [_COMPARISONS[sign]()], [right])
            elif isinstance(kind, str):
                left = self._special(kind, left, right)
            elif issubclass(kind, ast.boolop):
                left = self._special("truth", self._node(ast.BoolOp, kind(), [left, right]))
            else:
                left = self._node(ast.BinOp, left, kind(), right)
        return left

    def _sign_ahead(self) -> str:
        return self._next.text

    def _statements(self, *closing: str) -> list[Any]:
        body: list[Any] = []
        while self._next.kind != "end" and self._next.text not in closing:
            start = self._at
            try:
                body += self._nested(self._statement)
            except SyntaxError:
                self._at = start
                body.append(self._unread())
        return body

    def _unread(self) -> Any:
        start, depth = self._at, 0
        while self._next.kind != "end":
            self._at += 1
            text = self._tokens[self._at - 1].text
            depth += (text in ("(", "[", "{")) - (text in (")", "]", "}"))
            if self._ends_unread(text, depth):
                break
        passed = self._tokens[start : self._at]
        texts = [token.text for token in passed]
        if "=" in texts and "{" not in texts[: texts.index("=")]:
            passed = passed[: texts.index("=")]
        names = [token.text for token in passed if token.kind == "name"]
        unread = self._node(Unread, names, line=self._tokens[start].line)
        unread.may_return = "return" in texts
        return unread

    def _goes_on(self) -> bool:
        return True

    def _ends_unread(self, text: str, depth: int) -> bool:
        raise NotImplementedError

    def _operand(self) -> Any:
        raise NotImplementedError

    def _statement(self) -> list[Any]:
        raise NotImplementedError
