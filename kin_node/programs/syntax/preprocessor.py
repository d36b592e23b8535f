"""C's tokens, with `#define` expanded and `#if` decided. `#include` only finds the helpers."""

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice, pairwise
from pathlib import PurePath

from kin_node.files.limits import MAX_CODE_STEPS, MAX_NESTING

from ..helpers import Helpers
from .tree import NUMBER, Token, tokens_of

_PIECES = (
    r"(?P<blank>\s+?|\\\n|//.*|/\*(?s:.*?)(?:\*/|\Z))"
    r"""|(?P<text>R"(?P<mark>\w{0,16})\((?s:.*?)(?:\)(?P=mark)"|\Z)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')"""
    rf"|(?P<number>(?:{NUMBER})[fFdDuUlL]{{0,3}})|(?P<name>\w+)"
    r"|(?P<sign>[=!]==|[-+*/%=!<>&|]=|\+\+|--|&&|\|\||::|->|<<|.)"
)
_TOKEN = re.compile(r"(?P<directive>#(?:\\\n|/\*(?s:.*?)\*/|.)*)|" + _PIECES)
_TWIST = re.compile(r"(?i)al(ph|f)a")
_BESIDE_A_TABLE = re.compile(
    r"(?i)(j|joint|theta|q)_?\d_(offset|sign)|(tool|tcp)_(len|offset|z)|\w*(prismatic|revolute)"
)
_INSIDE = re.compile(_PIECES)
# Our names for tf2's types, as Transform and Quaternion may be anyone's.
TF_TRANSFORM, TF_QUATERNION = "TfTransform", "TfQuaternion"
_TF = ("tf", "tf2")
_TF_TYPES = {"Transform": TF_TRANSFORM, "Quaternion": TF_QUATERNION, "Vector3": "Vector3d"}
Macros = dict[str, tuple[list[str] | None, list[Token]]]  # parameters, and what it stands for


class _Source:
    """A file's tokens, with each header where it is first included, and that header's code last."""

    def __init__(self, text: str, first_line: int, helpers: Helpers) -> None:
        self._helpers, self._included = helpers, set[int]()
        self._pending = deque([tokens_of(text, _TOKEN, first_line)])
        if helpers.own_name.endswith((".h", ".hpp")):
            self._add_code_of(helpers.own_name)

    def __iter__(self) -> Iterator[Token]:
        while self._pending:
            if token := next(self._pending[0], None):
                yield token
            else:
                self._pending.popleft()
        yield Token("directive", "#", 0)

    def include(self, name: str) -> None:
        if self._add(name, self._pending.appendleft):
            self._add_code_of(name)

    def _add_code_of(self, header: str) -> None:
        for suffix in (".c", ".cc", ".cpp"):
            self._add(PurePath(header).stem + suffix, self._pending.append)

    def _add(self, name: str, place: Callable[[Iterator[Token]], None]) -> bool:
        if not (found := self._helpers.find(name)) or found[0] in self._included:
            return False
        self._included.add(found[0])
        place(tokens_of(found[1], _TOKEN, found[0]))
        return True


def preprocessed(
    text: str,
    first_line: int,
    holds: Callable[[list[Token]], bool],
    helpers: Helpers,
    defined: Iterable[str],
) -> list[Token]:
    """`holds` decides the condition of an `#if`. `defined` is as a compiler's -D."""
    source = _Source(text, first_line, helpers)
    macros: Macros = {name: (None, [Token("number", "1", 0)]) for name in defined}
    result: list[Token] = []
    pending: list[Token] = []
    branches: list[str] = []  # for each open #if: taking, seeking or done
    work = iter(range(MAX_CODE_STEPS + len(text)))
    for token in source:
        is_on = all(state == "taking" for state in branches)
        if token.kind != "directive":
            pending += [token] * is_on
            continue
        result += _expanded(pending, macros, (), work)
        pending = []
        word, *rest = [*tokens_of(token.text[1:], _INSIDE, token.line)] or [token]
        if word.text in ("if", "ifdef", "ifndef") and len(branches) < MAX_NESTING:
            branches.append("seeking")
        if word.text in ("if", "ifdef", "ifndef", "elif", "else") and branches:
            is_next = branches[-1] == "seeking"
            is_met = is_next and _is_met(word.text, rest, macros, holds, work)
            branches[-1] = "taking" if is_met else "seeking" if is_next else "done"
        elif word.text == "endif":
            branches = branches[:-1]
        elif word.text == "undef" and is_on and rest:
            macros.pop(rest[0].text, None)
        elif word.text == "define" and is_on and rest:
            macros[rest[0].text] = _macro(rest[0], rest[1:])
        elif word.text == "include" and is_on:
            source.include("".join(part.text for part in rest).strip('"<>'))
    return _with_tf_types(result) + _as_constants(macros, work)


def _with_tf_types(tokens: list[Token]) -> list[Token]:
    """The parser drops namespaces, so tf2::Transform gets a name of its own."""
    texts = ["", "", *(token.text for token in tokens)]
    is_used = any(word == "namespace" and name in _TF for word, name in pairwise(texts))
    return [
        token._replace(text=_TF_TYPES[token.text])
        if token.text in _TF_TYPES and (scope in _TF if mark == "::" else is_used)
        else token
        for scope, mark, token in zip(texts, texts[1:], tokens, strict=False)
    ]


def _as_constants(macros: Macros, work: Iterator[int]) -> list[Token]:
    """Declarations of macros such as DH_ALPHA1, as a header may hold a table and never use it."""
    short = [
        (name, body)
        for name, (parameters, body) in macros.items()
        if parameters is None and 0 < len(body) < 20
    ]
    numbered = [(name, body) for name, body in short if re.search(r"\d", name)]
    wanted = dict(numbered[:500] * any(_TWIST.search(name) for name, _ in numbered))
    wanted |= [(name, body) for name, body in short if _BESIDE_A_TABLE.match(name)][:30]
    tokens = []
    for name, body in wanted.items():
        *start, value, end = tokens_of(f"; auto {name} = {name};", _INSIDE, body[0].line)
        tokens += [*start, *_expanded([value], macros, (), work), end]
    return tokens


def _macro(name: Token, body: list[Token]) -> tuple[list[str] | None, list[Token]]:
    texts = [token.text for token in body]
    if texts[:1] == ["("] and not body[0].after_blank and ")" in texts:
        return texts[1 : texts.index(")") : 2], body[texts.index(")") + 1 :]
    if [token.kind for token in body if token.text not in "(-)"] == ["number"]:
        # The number keeps its name, so that --set can change it.
        return None, [
            name._replace(kind="named"),
            Token("sign", "(", 0),
            *body,
            Token("sign", ")", 0),
        ]
    return None, body


def _is_met(
    word: str,
    tokens: list[Token],
    macros: Macros,
    holds: Callable[[list[Token]], bool],
    work: Iterator[int],
) -> bool:
    if word in ("ifdef", "ifndef"):
        return bool(tokens and tokens[0].text in macros) == (word == "ifdef")
    text = re.sub(
        r"defined (?:\( (\w+) \)|(\w+))",
        lambda match: str(int((match[1] or match[2]) in macros)),
        " ".join(token.text for token in tokens),
    )
    expanded = _expanded(list(tokens_of(text, _INSIDE)), macros, (), work)
    zeroed = [Token("number", "0", 0) if t.kind == "name" else t for t in expanded]
    return word == "else" or holds(zeroed)


def _expanded(
    tokens: list[Token], macros: Macros, active: tuple[str, ...], work: Iterator[int]
) -> list[Token]:
    result, rest = [], iter(enumerate(tokens))
    for index, token in rest:
        is_macro = token.kind == "name" and token.text in macros and token.text not in active
        if next(work, None) is None or len(active) > MAX_NESTING:
            raise OverflowError
        parameters, body = macros[token.text] if is_macro else (None, [])
        if not is_macro or (
            parameters is not None and [t.text for t in tokens[index + 1 : index + 2]] != ["("]
        ):
            result.append(token)
            continue
        if parameters is not None:
            arguments = _arguments(token for _, token in islice(rest, 1, None))
            given = {
                name: _expanded(argument, macros, (*active, ""), work)
                for name, argument in zip(parameters, arguments, strict=False)
            }
            body = [t for old in body for t in given.get(old.text, [old]) if next(work, None)]
        placed = [part._replace(line=token.line) for part in body]
        result += _expanded(placed, macros, (*active, token.text), work)
    return result


def _arguments(tokens: Iterator[Token]) -> list[list[Token]]:
    arguments: list[list[Token]] = [[]]
    depth = 0
    for token in tokens:
        depth += (token.text == "(") - (token.text == ")")
        if depth < 0:
            break
        if token.text == "," and not depth:
            arguments.append([])
        else:
            arguments[-1].append(token)
    return arguments
