"""HTML tables, in a page of their own or inside Markdown. A cell keeps its inner markup."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape
from html.parser import HTMLParser

from kin_node.core.errors import at
from kin_node.files.limits import MAX_CELLS, MAX_COLUMNS, MAX_NESTING
from kin_node.tables.blocks import Block, Line, Page


def blocks(page: Page) -> Iterator[Block]:
    if re.search(r"<t[dh]\b", page.text, re.IGNORECASE):
        parser = _Tables(page)
        try:
            parser.feed(page.text)
        except AssertionError:  # html.parser's way to refuse a malformed declaration
            return
        yield from (Block("plain", table.lines()) for table in parser.tables)


@dataclass
class _Table:
    rows: list[tuple[str, list[list[str]]]] = field(default_factory=list)
    covered: dict[int, int] = field(default_factory=dict)  # by column: the last row of a rowspan
    cell: list[str] | None = None

    def lines(self) -> list[Line]:
        return [
            Line.of(where, (" ".join("".join(c).split()) for c in row)) for where, row in self.rows
        ]

    def add_cell(self, columns: int, rows: int) -> None:
        row = self.rows[-1][1]
        while self.covered.get(len(row), 0) >= len(self.rows):
            row.append([])
        self.cell = []
        for part in (self.cell, *([] for _ in range(columns - 1))):
            self.covered[len(row)] = len(self.rows) + rows - 1
            row.append(part)


class _Tables(HTMLParser):
    def __init__(self, page: Page) -> None:
        super().__init__()
        self._page, self._cells = page, 0
        self.tables = [_Table()]
        self._open = self.tables[:]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        table, where = self._open[-1], self._page.lines[self.getpos()[0] - 1].where
        if tag == "table":
            if len(self._open) > MAX_NESTING:
                raise at(where, f"nested more than {MAX_NESTING} deep (the limit)")
            self.tables.append(_Table())
            self._open.append(self.tables[-1])
        elif tag not in ("tr", "td", "th"):
            self._write(self.get_starttag_text() or "")
        elif tag == "tr" or not table.rows:
            table.rows.append((where, []))
            table.cell = None
        if tag in ("td", "th"):
            spans = (dict(attrs).get(key) or "" for key in ("colspan", "rowspan"))
            columns, rows = (
                int(span) if re.fullmatch(r"[1-9]\d?", span, re.A) else 1 for span in spans
            )
            self._cells += columns * rows
            if self._cells > MAX_CELLS:
                raise at(where, f"more than {MAX_CELLS:,} cells (the limit)")
            table.add_cell(min(columns, MAX_COLUMNS), rows)

    def handle_endtag(self, tag: str) -> None:
        if tag == "table" and len(self._open) > 1:
            self._open.pop()
        elif tag in ("td", "th", "tr"):
            self._open[-1].cell = None
        else:
            self._write(f"</{tag}>")

    def handle_data(self, data: str) -> None:
        self._write(escape(data, quote=False))

    def handle_comment(self, data: str) -> None:
        self._write(f"<!--{data}-->")

    def _write(self, text: str) -> None:
        if self._open[-1].cell is not None:
            self._open[-1].cell.append(text)
