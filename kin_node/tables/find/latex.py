"""LaTeX tables, by pylatexenc, which knows where a group or an inner matrix ends."""

import re
from collections.abc import Iterator
from typing import Any

from kin_node.core.errors import at
from kin_node.core.extras import require
from kin_node.files.limits import MAX_NESTING
from kin_node.tables.blocks import Block, Line, Page

_BEGIN = re.compile(r"\\begin\s*\{(tabular[xy*]?|array|longtable|(?:long)?tblr|tabu|NiceTabular)\}")
_PREAMBLE = re.compile(r"([ \t]*(\[[^\]\n]*\]|\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*\})){0,3}")
_RULES = re.compile(
    r"\\(h(dash)?line|toprule|midrule|bottomrule|addlinespace|end(first)?head|end(last)?foot)"
    r"(\[[^\]]*\])?|\\(cline|hhline|Xhline|cmidrule(\(\w*\))?|label|caption|noalign|vspace)\{[^{}]*\}"
    r"|\\(rowcolor|cellcolor)(\[\w*\])?\{[^{}]*\}|\\(rule|multirow)(\[[^\]]*\])?\{[^{}]*\}\{[^{}]*\}"
)
_COMMENT = re.compile(r"(?<!\\)%.*")
_SWITCHED_OFF = re.compile(
    r"(?s)\\iffalse\b.*?(\\(fi|else)\b|\Z)|\\begin\{comment\}.*?(\\end\{comment\}|\Z)"
)


def blocks(page: Page) -> Iterator[Block]:
    text, end = page.text, 0
    if "&" not in text or not re.search(r"\\\\|\\tabularnewline", text):
        return
    if page.suffix == ".tex":
        for hidden in (_COMMENT, _SWITCHED_OFF):
            text = hidden.sub(lambda match: re.sub(".", " ", match[0]), text)
    for begin in _BEGIN.finditer(text):
        if begin.start() >= end:
            preamble = _PREAMBLE.match(text, begin.end())
            start = preamble.end() if preamble else begin.end()
            end = _end_of(begin[1], text, start)
            yield Block("latex", _rows(page, text[start:end], start))
    if not end and "\\begin{" not in text:  # the rows alone were pasted
        yield Block("latex", _rows(page, text, 0))


def _end_of(name: str, text: str, start: int) -> int:
    depth = 1
    for mark in re.compile(rf"\\(begin|end)\s*\{{{re.escape(name)}\}}").finditer(text, start):
        depth += 1 if mark[1] == "begin" else -1
        if not depth:
            return mark.start()
    return len(text)


def _rows(page: Page, body: str, offset: int) -> list[Line]:
    latexwalker = require("pylatexenc.latexwalker")
    try:
        nodes = latexwalker.LatexWalker(_balanced(body), tolerant_parsing=True).get_latex_nodes()[0]
    except RecursionError:
        raise at(page.where(offset), f"nested more than {MAX_NESTING} deep (the limit)") from None
    except Exception as error:  # its tolerant mode still fails in several ways
        raise at(page.where(offset), f"broken LaTeX: {str(error).splitlines()[0]}") from None
    rows, cells, start = [], [], 0
    line = page.positions[page.where(offset)]
    for node in [*filter(_separates, nodes), None]:
        cells.append(body[start : node.pos if node else len(body)])
        start = node.pos + node.len if node else 0
        if node is None or body[node.pos] != "&":
            texts = [_RULES.sub("", _COMMENT.sub("", cell)) for cell in cells]
            whole = "&".join(texts)
            first = line + whole[: len(whole) - len(whole.lstrip())].count("\n")
            where = page.lines[min(first, len(page.lines) - 1)].where
            rows.append(Line.of(where, (part for text in texts for part in _spread(text))))
            line += "".join(cells).count("\n") + (body.count("\n", node.pos, start) if node else 0)
            cells = []
    return rows


def _balanced(body: str) -> str:
    """A brace that is never closed would swallow the rest of the table, so it becomes a blank."""
    letters, pending = list(body), list[int]()
    for brace in re.finditer(r"(?<!\\)[{}]", body):
        if brace[0] == "{":
            pending.append(brace.start())
        elif pending:
            pending.pop()
    for place in pending[:MAX_NESTING]:
        letters[place] = " "
    return "".join(letters)


def _separates(node: Any) -> bool:
    ends_row = getattr(node, "macroname", None) in ("\\", "tabularnewline", "cr")
    return ends_row or getattr(node, "specials_chars", None) == "&"


def _spread(cell: str) -> list[str]:
    wide = re.match(r"\s*\\multicolumn\s*\{(\d\d?)\}\s*\{(?:[^{}]|\{[^{}]*\})*\}(.*)", cell, re.S)
    return [wide[2], *[""] * (int(wide[1]) - 1)] if wide else [cell]
