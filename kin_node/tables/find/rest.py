"""reStructuredText's grid, simple, list and CSV tables, by docutils."""

import re
from collections.abc import Iterator
from textwrap import dedent
from typing import Any

from kin_node.core.extras import require
from kin_node.tables.blocks import Block, Line, Page

_START = re.compile(r"( *)(\+-[-+]*\+ *$|=+( +=+)+ *$|\.\. +(list|csv)-table::)")
# Nothing outside the file is read, and a fault in the markup is no reason to stop.
_SETTINGS = {
    "file_insertion_enabled": False,
    "raw_enabled": False,
    "report_level": 5,
    "halt_level": 5,
    "_disable_config": True,
}


def blocks(page: Page) -> Iterator[Block]:
    """Each table is parsed alone, because Sphinx's own directives would hide those inside them."""
    lines, index = [line.text for line in page.lines], 0
    while index < len(lines):
        start, match = index, _START.match(lines[index])
        index += 1
        if match and (page.suffix in (".rst", ".rest") or match[4] or match[3]):
            inside = match[1] + " " if match[4] else None
            while index < len(lines) and _goes_on(lines, index, inside):
                index += 1
            yield from _parsed(page, dedent("\n".join(lines[start:index])), start, index)


def _goes_on(lines: list[str], index: int, inside: str | None) -> bool:
    if inside:
        return not lines[index].strip() or lines[index].startswith(inside)
    return bool(lines[index].strip()) or not _START.match(lines[index - 1])


def _parsed(page: Page, text: str, start: int, end: int) -> Iterator[Block]:
    core, nodes = require("docutils.core"), require("docutils.nodes")
    try:
        document = core.publish_doctree(text, settings_overrides=_SETTINGS)
    except Exception:  # then it is left to the other containers
        return
    find = getattr(document, "findall", None) or document.traverse
    lines, place = [], start
    for row in find(nodes.row):
        cells = [part for entry in row.children for part in _texts(entry)]
        mark = next((cell.split("\n")[0] for cell in cells if cell), "")
        place = next((i for i in range(place, end) if mark in page.lines[i].text), place)
        lines.append(Line.of(page.lines[min(place, end - 1)].where, cells))
        place += 1
    yield Block("plain", lines)


def _texts(entry: Any) -> list[str]:
    """The source of a cell, as a lone dash or star would be taken for a list."""
    parts = (child for child in entry.children if child.tagname != "system_message")
    text = " ".join(part.rawsource or part.astext() for part in parts)
    return [text or "-" * bool(entry.children), *[""] * entry.get("morecols", 0)]
