"""MATLAB, C and loose lines such as `a = [0, 0.3]`, as Python's syntax tree.

Each statement is respelt and handed to `ast`. One that cannot be parsed only makes the name that it
sets unknown, so the rest of the file still counts.
"""

import ast
import re
import warnings
from collections.abc import Iterator
from typing import NamedTuple

from kin_node.files.limits import MAX_NESTING

_COMMENTS = {
    "matlab": r"%\{.*?(?:%\}|\Z)|[%#][^\n]*|\.\.\.[^\n]*\n",
    "c": r"/\*.*?(?:\*/|\Z)|//[^\n]*|\#(?!define)[^\n]*|\\\n",
    "python": r"\#[^\n]*|\\\n|\"{3}.*?(?:\"{3}|\Z)",
}
_REST = (
    r"""(?P<text>"[^"\n]*"|(?<![\w)\]}.'])'[^'\n]*')"""
    r"|(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)(?:[fF]\b)?|(?P<name>\w+)"
    r"|(?P<blank>[ \t]+)|(?P<sign>\.[*/^']|[=~!<>+\-*/]=|::|->|\*\*|<<|.)"
)
_RESPELT = {
    ".*": "*",
    "./": "/",
    ".^": "**",
    "^": "**",
    "~=": "!=",
    "::": ".",
    "->": ".",
    "'": ".T",
    ".'": ".T",
}
_OPENERS = ("if", "for", "while", "switch", "try", "function", "parfor")


class Token(NamedTuple):
    kind: str
    text: str
    line: int
    after_blank: bool


def parse_script(text: str, dialect: str) -> list[ast.stmt]:
    bodies: list[list[ast.stmt]] = [[]]
    for tokens in _statements(text, dialect):
        word, line = tokens[0].text, tokens[0].line
        if dialect == "matlab" and word in (
            *_OPENERS,
            "end",
            "else",
            "elseif",
            "case",
            "otherwise",
            "catch",
        ):
            _nest(bodies, tokens)
        elif word == "#" and len(tokens) > 3:
            bodies[-1].append(_assignment([tokens[2]], tokens[3:], dialect))
        elif (split := _top_level(tokens, "=", "<<" if dialect == "c" else "=")) is not None:
            for part in _declarators(tokens) if dialect == "c" else [tokens]:
                if split := _top_level(part, tokens[split].text if part is tokens else "="):
                    bodies[-1].append(_assignment(part[:split], part[split + 1 :], dialect))
        elif (split := _top_level(tokens, ":")) == 1 and dialect == "python":
            bodies[-1].append(_assignment(tokens[:1], tokens[2:], dialect))
        elif len(tokens) > 3:
            bodies[-1].append(ast.Expr(_expression(tokens, dialect), lineno=line))
    return bodies[0]


def _declarators(tokens: list[Token]) -> Iterator[list[Token]]:
    """`double a = 1, b = 2` sets two names, but Eigen's `m << 1, 2` sets one."""
    while _top_level(tokens, "=") and (comma := _top_level(tokens, ",")):
        yield tokens[:comma]
        tokens = tokens[comma + 1 :]
    yield tokens


def _nest(bodies: list[list[ast.stmt]], tokens: list[Token]) -> None:
    word, line = tokens[0].text, tokens[0].line
    unknown = ast.Name("_", lineno=line)
    if word == "function":
        del bodies[1:]
        names = [
            token.text
            for token in tokens[(_top_level(tokens, "=") or 0) + 1 :]
            if token.kind == "name"
        ]
        function = ast.parse("def f(): pass").body[0]
        assert isinstance(function, ast.FunctionDef)
        function.name, function.lineno, function.body = (names or ["f"])[0], line, []
        function.args.args = [ast.arg(name) for name in names[1:]]
        bodies[0].append(function)
        bodies.append(function.body)
    elif word in _OPENERS and len(bodies) <= MAX_NESTING:
        node: ast.If | ast.For = ast.If(
            _expression(tokens[1:], "matlab") if word == "if" else unknown, [], [], lineno=line
        )
        if word == "for" and len(tokens) > 3 and (colon := _top_level(tokens, ":")):
            first, last = (
                _expression(tokens[3:colon], "matlab"),
                _expression(tokens[colon + 1 :], "matlab"),
            )
            stop = ast.BinOp(last, ast.Add(), ast.Constant(1, lineno=line), lineno=line)
            values = ast.Call(ast.Name("range", lineno=line), [first, stop], [], lineno=line)
            node = ast.For(ast.Name(tokens[1].text, lineno=line), values, [], [], lineno=line)
        bodies[-1].append(node)
        bodies.append(node.body)
    elif len(bodies) > 1:
        bodies.pop()
        if word != "end" and bodies[-1] and isinstance(last_if := bodies[-1][-1], ast.If):
            while last_if.orelse and isinstance(last_if.orelse[0], ast.If):
                last_if = last_if.orelse[0]
            other = ast.If(
                ast.Constant(1, lineno=line) if word == "else" else unknown, [], [], lineno=line
            )
            last_if.orelse.append(other)
            bodies.append(other.body)


def _statements(text: str, dialect: str) -> Iterator[list[Token]]:
    tokens: list[Token] = []
    line, depth, blank = 1, 0, False
    for match in re.finditer(f"(?P<comment>{_COMMENTS[dialect]})|{_REST}", text, re.DOTALL):
        kind = match.lastgroup or "sign"
        word = match[kind]
        is_list = bool(depth or (tokens and tokens[-1].text in ("=", "]", ",")) or dialect != "c")
        ends_line = word == "\n" and (dialect != "c" or not tokens or tokens[0].text == "#")
        if kind in ("comment", "blank"):
            blank = True
        elif not depth and (
            word == ";"
            or ends_line
            or (word in "{}" and not is_list)
            or (word == "," and dialect == "matlab")
        ):
            if tokens:
                yield tokens
            tokens = []
        else:
            depth = max(0, depth + (word in ("(", "[", "{")) - (word in (")", "]", "}")))
            tokens.append(Token(kind, word, line, blank))
            blank = False
            if len(tokens) > 5000 or depth > MAX_NESTING:  # a bracket that was never closed
                tokens, depth = [], 0
        line += match[0].count("\n")
    if tokens:
        yield tokens


def _top_level(tokens: list[Token], *signs: str) -> int | None:
    depth = 0
    for index, token in enumerate(tokens):
        depth += (token.text in ("(", "[", "{")) - (token.text in (")", "]", "}"))
        if not depth and token.text in signs and index:
            return index
    return None


def _assignment(left: list[Token], right: list[Token], dialect: str) -> ast.stmt:
    left = [token for token in left if token.text != "\n"]
    start = max(
        (
            i
            for i in range(1, len(left))
            if left[i].kind == "name"
            and (left[i - 1].kind == "name" or (left[i].after_blank and left[i - 1].text in ">*&]"))
        ),
        default=0,
    )
    is_sized = (
        dialect == "c" and left[-1:] and left[-1].text == "]" and right[:1] and right[0].text == "{"
    )
    # A declaration loses its type and its size.
    target = _expression(left[start : start + 1] if start or is_sized else left, dialect)
    if dialect == "c" and right[:1] and right[0].text != "{" and _top_level(right, ","):
        opening, closing = (Token("sign", sign, right[0].line, False) for sign in "[]")
        right = [opening, *right, closing._replace(line=right[-1].line)]
    return ast.Assign([target], _expression(right, dialect), lineno=left[0].line if left else 1)


def _expression(tokens: list[Token], dialect: str) -> ast.expr:
    line = tokens[0].line if tokens else 1
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(f"({_respelt(tokens, dialect)})", mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return ast.Name("", lineno=line)
    return ast.increment_lineno(tree, line - 1).body


def _respelt(tokens: list[Token], dialect: str) -> str:
    parts: list[str] = []
    brackets: list[str] = []
    line, last = (
        tokens[0].line if tokens else 1,
        "",
    )  # what came last: a value, or the start of a row
    for token, following in zip(tokens, [*tokens[1:], None], strict=False):
        word = token.text
        in_matrix = dialect == "matlab" and brackets[-1:] == ["["]
        if word == "\n" or (in_matrix and word == ";"):
            if in_matrix and last != "row":
                parts.append(",)," if last == "value" else "),")
                last = "row"
            continue
        parts.append("\n" * (token.line - line))
        line = token.line
        is_signed = word in "+-" and following is not None and not following.after_blank
        starts_value = token.kind != "sign" or word in "([{" or is_signed
        if in_matrix and last == "row" and word not in "]}":
            parts.append("(")
        elif (
            last == "value"
            and token.after_blank
            and starts_value
            and (
                in_matrix
                or (dialect == "python" and brackets[-1:] == ["["] and token.kind == "number")
            )
        ):
            parts.append(",")
        was_row, was_value = last == "row", last == "value"
        last = "value" if token.kind != "sign" or word in (")", "]", "}", "'", ".'") else ""
        if word in ("(", "[", "{"):
            is_index = dialect == "matlab" and word == "{" and was_value and not token.after_blank
            word = word if dialect == "python" else "(" if is_index else word.replace("{", "[")
            brackets.append(word)
            last = "row" if dialect == "matlab" and word == "[" else ""
        elif word in (")", "]", "}") and brackets:
            word = {"(": ")", "[": "]", "{": "}"}[brackets.pop()]
            word = (",)" if was_value else ")") + word if in_matrix and not was_row else word
        elif word == ":" and dialect == "matlab" and not was_value:
            word = "..."
        elif token.kind == "number":
            word = repr(float(word))
        elif word == "lambda":
            word = "lambda_"
        parts.append(_RESPELT.get(word, word) + " ")
    return "".join(parts)
