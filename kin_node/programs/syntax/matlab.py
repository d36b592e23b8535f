"""MATLAB and Octave. `a(i)` is parsed as a call, since only its value tells it from an index."""

import ast
import re
from typing import Any, ClassVar

from .tree import NUMBER, Parser, functions_first, tokens_of

_TOKEN = re.compile(
    r"(?P<blank>[ \t]+|%\{[ \t]*\n(?s:.*?)(?:%\}|\Z)|[%#].*|\.\.\..*\n?)"
    r"""|(?P<text>"[^"\n]*"|(?<![\w)\]}.'])'(?:[^'\n]|'')*')"""
    rf"|(?P<number>{NUMBER}[ij]?)|(?P<name>\w+)|(?P<sign>\.[*/^']|[=~!<>+\-*/]=|&&|\|\||\n|.)"
)
_END = ("end", "endif", "endfor", "endwhile", "endfunction", "endswitch", "end_try_catch")
_SECTIONS = ("properties", "methods", "events", "enumeration")  # of a class
_BREAKS = ("\n", ";", ",")
_UNARY, _RANGE = 8, 5
_UPDATES = {"+=": ast.Add, "-=": ast.Sub, "*=": ast.MatMult, "/=": ast.Div}


def parse_matlab(text: str, first_line: int = 1) -> list[ast.stmt]:
    """Functions nest only in a file where each has its `end`. Elsewhere the next one ends it."""
    tokens = list(tokens_of(text, _TOKEN, first_line))
    body = (parser := _Matlab(tokens)).program()
    if parser.has_open_function:
        (parser := _Matlab(tokens)).nests = True
        nested = parser.program()
        return body if parser.has_open_function else nested
    return body


def _given_a_default(body: list[Any]) -> set[str]:
    """The arguments that a caller may leave out, as in `if nargin < 2, tool = 0; end`."""
    inner = (each for node in body if isinstance(node, ast.With) for each in node.body)
    branches = [node for node in (*body, *inner) if isinstance(node, ast.If)]
    for branch in branches:  # which grows by each elseif
        branches += (node for node in branch.orelse if isinstance(node, ast.If))
    return {
        getattr(node.targets[0], "id", "")
        for branch in branches
        if any(getattr(part, "id", "") in ("nargin", "exist") for part in ast.walk(branch.test))
        for node in branch.body
        if isinstance(node, ast.Assign)
    }


class _Matlab(Parser):
    BINARY: ClassVar[dict[str, tuple[int, Any]]] = {
        "||": (0, ast.Or),
        "&&": (1, ast.And),
        "|": (2, "either"),
        "&": (3, "both"),
        **dict.fromkeys(("==", "~=", "!=", "<", "<=", ">", ">="), (4, None)),
        ":": (_RANGE, "range"),
        "+": (6, ast.Add),
        "-": (6, ast.Sub),
        "*": (7, ast.MatMult),
        ".*": (7, ast.Mult),
        "/": (7, "divide"),
        "./": (7, ast.Div),
        "\\": (7, "solve"),
    }
    _in_matrix = False  # where a blank parts two elements
    _open_sections = 0  # below 0 after the end of a class
    nests = has_open_function = False

    def program(self) -> list[ast.stmt]:
        self._after_the_class: list[ast.stmt] = []
        return functions_first(self._statements() + self._after_the_class)

    def _ends_unread(self, text: str, depth: int) -> bool:
        self._in_matrix = False
        return text == "\n" or (text == ";" and depth <= 0)

    def _statement(self) -> list[Any]:
        token, after = self._next, self._peek(1)
        if token.text in _SECTIONS and after.text in ("\n", "(", ";"):
            self._open_sections += 1
        if self._take(*_BREAKS, *_END):
            self._open_sections -= token.text in _END
            return []
        if keyword := getattr(self, f"_on_{token.text.replace('parfor', 'for')}", None):
            self._pop()
            return [keyword(token.line)]
        if self._take("break", "continue", "return"):
            return [self._node({"b": ast.Break, "c": ast.Continue, "r": ast.Return}[token.text[0]])]
        if token.kind == "name" and after.after_blank and after.kind in ("name", "text"):
            words: list[str] = []  # a command, such as `syms a b` or `hold on`
            while self._next.kind != "end" and (
                self._next.text not in _BREAKS
                or (self._next.text == "," and words.count("(") > words.count(")"))
            ):
                words.append(self._pop().text)
            return [self._node(ast.Expr, self._special("command", *words))]
        return [self._assignment_or_expression(token.line)]

    def _assignment_or_expression(self, line: int) -> Any:
        left = self._binary()
        if sign := self._take("=", *_UPDATES):
            right = self._binary()
            if sign != "=":
                right = self._node(ast.BinOp, left, _UPDATES[sign](), right)
            if getattr(left, "name", "") == "matrix" and left.parts:  # [a, b] = f(x)
                left, right = (
                    left.parts[0],
                    self._special("outputs", right, len(left.parts[0].elts)),
                )
            node = self._node(ast.Assign, [left], right, line=line)
        else:
            node = self._node(ast.Expr, left, line=line)
        if self._next.text not in (*_BREAKS, *_END, ""):
            raise SyntaxError
        return node

    def _block(self) -> list[Any]:
        body = self._statements(*_END, "function")
        self._take(*_END)
        return body

    def _on_if(self, line: int) -> Any:
        test, body = self._binary(), self._statements(*_END, "else", "elseif")
        if self._take("elseif"):
            otherwise = [self._nested(lambda: self._on_if(self._next.line))]
        else:
            self._take("else")
            otherwise = self._block()
        return self._node(ast.If, test, body, otherwise, line=line)

    def _on_for(self, line: int) -> Any:
        bracket, name = self._take("("), self._node(ast.Name, self._word())
        self._expect("=")
        source = self._binary()
        if bracket:
            self._expect(")")
        return self._node(ast.For, name, source, self._block(), [], line=line)

    def _on_while(self, line: int) -> Any:
        return self._node(ast.While, self._binary(), self._block(), [], line=line)

    def _on_switch(self, line: int) -> Any:
        subject, cases, stops = self._binary(), [], (*_END, "case", "otherwise")
        self._statements(*stops)
        while self._take("case"):
            cases.append((self._special("case", subject, self._binary()), self._statements(*stops)))
        self._take("otherwise")
        body = self._block()
        for test, own in reversed(cases):
            body = [self._node(ast.If, test, own, body, line=test.lineno)]
        return self._node(ast.With, [], body, line=line)

    def _on_try(self, line: int) -> Any:
        body = self._statements(*_END, "catch")
        self._take("catch")
        return self._node(
            ast.Try, body, [ast.ExceptHandler(None, None, self._block())], [], [], line=line
        )

    def _on_arguments(self, line: int) -> Any:
        """Of its checks only the defaults count, each as `if ~exist('x', 'var'), x = 1; end`."""
        body = []
        while not self._take(*_END):
            name = self._pop()
            while name.text != "\n" and self._next.text not in ("\n", "="):
                self._pop()
            if name.text != "\n" and self._take("="):
                words = [self._node(ast.Constant, word) for word in (name.text, "var")]
                test = self._node(ast.Call, self._node(ast.Name, "exist"), words, [])
                default = self._node(ast.Assign, [self._node(ast.Name, name.text)], self._binary())
                body.append(
                    self._node(ast.If, self._node(ast.UnaryOp, ast.Not(), test), [default], [])
                )
        return self._node(ast.With, [], body, line=line)

    def _on_function(self, line: int) -> Any:
        outputs = []
        if self._take("["):
            while not self._take("]"):
                outputs += [] if self._take(",") else [self._word()]
            self._expect("=")
        elif self._peek(1).text == "=":
            outputs = [self._word()]
            self._pop()
        name = self._word()
        while self._take("."):  # get.x is called like any method that takes no argument
            name = self._word() + ".setter" * (name == "set")
        names = self._listed(")", lambda: self._pop().text) if self._take("(") else []
        stops = _END if self.nests else (*_END, "function")
        body = functions_first(self._statements(*stops))
        self.has_open_function |= not self._take(*_END)
        function = self._function(name, [ast.arg(n) for n in names if n != "varargin"], body, line)
        function.args.vararg = ast.arg("varargin") if "varargin" in names else None
        function.optional = _given_a_default(body)
        function.outputs, function.is_outside = outputs, self._open_sections < 0
        return function

    def _on_classdef(self, line: int) -> Any:
        header = []
        while not self._take("\n"):
            header.append(self._pop().text)
        members = self._statements("methods")  # `properties` and their values read as statements
        marks: list[ast.expr] = []
        for node in self._statements():
            if getattr(node, "is_outside", False):
                self._after_the_class.append(node)
            elif isinstance(node, ast.FunctionDef):
                node.decorator_list = marks
                members.append(node)
            elif "methods" in (words := [getattr(part, "id", "") for part in ast.walk(node)]):
                marks = [ast.Name("staticmethod")] * ("Static" in words)
        end = header.index("<") if "<" in header else len(header)
        bases = [self._node(ast.Name, word, line=line) for word in header[end + 1 :: 2]]
        name = "".join(header[end - 1 : end])
        return self._node(ast.ClassDef, name, bases, [], members, [], line=line)

    def _goes_on(self) -> bool:
        starts_element = self._next.after_blank and not self._peek(1).after_blank
        return not (self._in_matrix and self._next.text in ("+", "-") and starts_element)

    def _operand(self) -> Any:
        if sign := self._take("-", "+", "~", "!"):
            if self._next.text in (",", "]"):
                return self._node(ast.Name, "_")
            kind = {"-": ast.USub, "+": ast.UAdd}.get(sign, ast.Not)
            return self._node(ast.UnaryOp, kind(), self._binary(_UNARY))
        value = self._indexed()
        while sign := self._take("^", ".^", "'", ".'"):
            if "'" in sign:
                value = self._node(ast.Attribute, value, "T")
                continue
            minus, power = self._take("-"), self._nested(self._indexed)
            power = self._node(ast.UnaryOp, ast.USub(), power) if minus else power
            value = self._special("power", value, power, sign == "^")
        return value

    def _indexed(self) -> Any:
        value = self._atom()
        while not (self._in_matrix and self._next.after_blank):
            if self._take("("):
                value = self._node(ast.Call, value, self._inside(")"), [], line=value.lineno)
            elif self._take("{"):
                value = self._node(ast.Subscript, value, self._node(ast.Tuple, self._inside("}")))
            elif self._take("."):
                if self._take("("):
                    value = self._special("field", value, *self._inside(")"))
                else:
                    value = self._node(ast.Attribute, value, self._word())
            elif self._take("@"):
                base = self._word()
                value = self._special(
                    "base", value, base, self._inside(")") if self._take("(") else []
                )
            else:
                break
        return value

    def _inside(self, closing: str) -> list[Any]:
        def argument() -> Any:
            if self._next.text == ":" and self._peek(1).text in (",", closing):
                return self._node(ast.Slice, line=self._pop().line)
            return self._binary()

        def arguments() -> list[Any]:
            """Name=value means 'Name', value."""
            if self._next.kind != "name" or self._peek(1).text != "=":
                return [argument()]
            name, _ = self._pop(), self._pop()
            return [self._node(ast.Constant, name.text), argument()]

        was, self._in_matrix = self._in_matrix, False
        groups, self._in_matrix = self._listed(closing, arguments), was
        return [item for group in groups for item in group]

    def _atom(self) -> Any:
        line = self._next.line
        if self._next.kind == "name":
            return self._node(ast.Name, self._word())
        if self._take("("):
            items = self._inside(")")
            if len(items) != 1:
                raise SyntaxError
            return self._special("group", items[0])
        if bracket := self._take("[", "{"):
            has_strings = self._next.text.startswith('"')  # unlike 'a' and 'b', these stay apart
            rows = self._rows("]" if bracket == "[" else "}")
            parts = [part for row in rows for part in row.elts]
            if has_strings and len(parts) > 1 and all(type(p) is ast.Constant for p in parts):
                bracket = "{"
            return self._special("matrix" if bracket == "[" else "cells", *rows, line=line)
        if self._take("@"):
            if not self._take("("):
                return self._special("handle", self._word())
            names = [ast.arg(name) for name in self._listed(")", self._word)]
            return self._node(ast.Lambda, self._function("", names, [], line).args, self._binary())
        return self._literal()

    def _rows(self, closing: str) -> list[Any]:
        was, self._in_matrix = self._in_matrix, True
        rows: list[list[Any]] = [[]]
        while not self._take(closing):
            if self._take(";", "\n"):
                rows.append([])
            elif not self._take(","):
                rows[-1].append(self._binary())
        self._in_matrix = was
        return [self._node(ast.Tuple, row, line=row[0].lineno) for row in rows if row]
