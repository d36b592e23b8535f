"""Cells between bars: Markdown, AsciiDoc, Org, and tables drawn with box characters.

A Markdown library would not do: many tables in the wild lack the line of dashes, or have the wrong
number of them, and are no tables to it.
"""

import re
from collections.abc import Iterator

from kin_node.tables.blocks import Block, Line, Page

_BARS = r"(?<!\\)[|│┃║]"


def blocks(page: Page) -> Iterator[Block]:
    if re.search(_BARS, page.text):
        yield Block("markdown", [Line.of(where, _cells(text)) for text, where in page.lines])


def _cells(line: str) -> list[str]:
    cells = re.split(_BARS, line.strip().lstrip("> ").replace("\\\\", "\0"))
    # A bar at the start of a line is optional in Markdown, a line at a time.
    return [cell.replace("\0", "\\\\") for cell in cells[0 if cells[0] else 1 :]]
