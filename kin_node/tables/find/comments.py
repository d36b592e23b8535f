"""The comments of source code, as a page of their own with the same line numbers."""

import re
from dataclasses import replace

from kin_node.tables.blocks import Page, Quote

_LEADER = re.compile(r"\s*(//[/!]*|/\*[*!]*|\*+(?!/)(?=\s|$)|#+|%+|--(?=\s)|;+)")
_LONG_COMMENT = re.compile(r"""/\*.*?(?:\*/|\Z)|("{3}|'{3}).*?(?:\1|\Z)|%\{.*?(?:%\}|\Z)""", re.S)


def comments_of(page: Page) -> Page:
    inside: set[int] = set()
    line = offset = 0
    for match in _LONG_COMMENT.finditer(page.text):
        line += page.text.count("\n", offset, match.start())
        offset = match.start()
        inside.update(range(line, line + match[0].count("\n") + 1))
    lines = []
    for index, (text, where) in enumerate(page.lines):
        leader = _LEADER.match(text)
        kept = " " * leader.end() + text[leader.end() :] if leader else text * (index in inside)
        kept = re.sub(r"\*+/|\"{3}|'{3}", "", kept)
        # A line of code ends a table, as a heading does.
        lines.append(Quote(kept if kept or not text.strip() or leader else "```", where))
    return replace(page, lines=lines)
