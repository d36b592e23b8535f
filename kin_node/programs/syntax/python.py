"""Python by its own parser, a statement at a time where the whole will not parse."""

import ast
import re
import warnings
from textwrap import dedent

from .tree import Unread

_OLD_PRINT = re.compile(r"(?m)^([ \t]*)print +(?![(=]).*[^\\(,\n]$")  # print "x", y
# except ValueError, e:   and   raise ValueError, "why"
_OLD_ERROR = re.compile(
    r"(?m)^([ \t]*except +(?:[\w.]+|\([\w., ]+\))) *, *\w+(?= *:)|^([ \t]*raise +[\w.]+) *,.*"
)
_MAGIC = re.compile(r"(?m)^([ \t]*)(?:[%!][a-z%].*|>>> (?=\S))")  # a notebook's %pip or !ls
_WAITS = re.compile(r"\b(?:async +(?=(?:def|for|with) )|await +(?=[\w(]))")  # no value changes
_STARTS = re.compile(r"(?!(?:else|elif|except|finally)\b)[^\s)\]}#]")
MOST_JOINED = 60  # lines at the margin that one statement may span


def parse_python(text: str, first_line: int = 1) -> list[ast.stmt]:
    if (whole := _parsed(text, first_line)) is not None:
        return whole
    if (whole := _parsed(text := _mended(text), first_line)) is not None:
        return whole
    lines = text.split("\n")
    starts = [n for n, line in enumerate(lines) if not n or _STARTS.match(line)] + [len(lines)]
    body, index, work_left = list[ast.stmt](), 0, 50 * len(text)
    while index < len(starts) - 1:
        start = starts[index]
        for end in range(index + 1, min(index + MOST_JOINED, len(starts))):
            piece = dedent("\n".join(lines[start : starts[end]]))  # the first may be indented
            work_left -= len(piece)
            if work_left > 0 and (parsed := _parsed(piece, first_line + start)) is not None:
                body, index = body + parsed, end
                break
            if not _may_go_on(piece):
                break
        if starts[index] == start:
            piece, index = "\n".join(lines[start : starts[index + 1]]), index + 1
            names = re.findall(r"(?m)^\s*(\w+)[^=\n]{0,80}=", piece[:100_000])
            body.append(Unread.of(names, first_line + start))
    return body


def _may_go_on(piece: str) -> bool:
    is_open = sum(map(piece.count, "([{")) > sum(map(piece.count, ")]}"))
    is_in_a_text = piece.count('"""') % 2 or piece.count("'''") % 2
    return is_open or bool(is_in_a_text) or piece.startswith("@")


def syntax_fault(text: str) -> tuple[int, str] | None:
    """The first line that is no Python, and why."""
    fault = _tree_of(_mended(text))
    return (fault.lineno or 1, fault.msg) if isinstance(fault, SyntaxError) else None


def _mended(text: str) -> str:
    """As Python 3, from Python 2 or from a notebook."""
    text = _OLD_ERROR.sub(r"\1\2", _OLD_PRINT.sub(r"\1pass", text))
    return dedent(_MAGIC.sub(r"\1pass;", text).expandtabs())


def _parsed(text: str, first_line: int) -> list[ast.stmt] | None:
    tree = _tree_of(_WAITS.sub("", text))
    return ast.increment_lineno(tree, first_line - 1).body if isinstance(tree, ast.Module) else None


def _tree_of(text: str) -> ast.Module | Exception:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return ast.parse(text)
    except (SyntaxError, ValueError, MemoryError, RecursionError) as fault:
        return fault
