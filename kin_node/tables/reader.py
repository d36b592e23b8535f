"""From a file to the one robot in it, and the answer for whatever is still in doubt."""

import math
import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError, at
from kin_node.core.model import Model
from kin_node.core.table import Table
from kin_node.files.limits import MAX_CELLS, MAX_LINE_LENGTH, MAX_LINES, MAX_TABLES
from kin_node.kinematics.chain import Chain
from kin_node.notations import CONVENTIONS, SWAPPED_DH
from kin_node.notations.lowering import lower
from kin_node.options import Options

from . import code
from .blocks import Block, Line, Page, Said
from .choice import choose
from .find import CONTAINERS, workbook
from .find.comments import comments_of
from .interpret.findings import Findings
from .interpret.reading import Reading
from .interpret.sheets import Sheet, headless_sheets_in, sheets_in
from .interpret.turning import turned_sheets_in

MOST_HEADLESS_ROWS = 12


class NoTableError(RobotError):
    """Nothing in the file looks like a robot."""


def read_table(text: str, source: str, name: str, suffix: str, options: Options) -> Model:
    page = _page(code.without_notebook(text, suffix), source, suffix)
    is_code = suffix in code.SUFFIXES
    blocks = [] if is_code else _cut(page)
    sheets = _sheets(page, blocks)
    if is_code or not sheets:
        sheets += _sheets(page, _cut(comments_of(page)))
    sheets += (sheet for block in code.blocks(page, alone=not sheets) for sheet in sheets_in(block))
    sheets.sort(key=lambda sheet: page.positions[sheet.where])
    return _robot(page, sheets or _headless(blocks), name, options)


def read_workbook(data: bytes, source: str, name: str, options: Options) -> Model:
    blocks = workbook.blocks(data, source)
    lines = [Said("\t".join(line.cells), line.where) for block in blocks for line in block.lines]
    page = Page(source, ".xlsx", lines)
    return _robot(page, _sheets(page, [blocks]) or _headless([blocks]), name, options)


def _page(text: str, source: str, suffix: str) -> Page:
    if text.count("\n") - text.endswith("\n") >= MAX_LINES:
        raise at(source, f"has more than {MAX_LINES:,} lines (the limit for a table)")
    text = re.sub(r"\x1b\[[\d;]*m|(?<=base64,)[\w+/=]+", "", text)  # colours, and embedded pictures
    text = re.sub("[\xa0\u2002-\u200a\u202f\u3000]", " ", text)
    page = Page.of(text, source, suffix)
    is_html = suffix in (".html", ".htm", ".xhtml")
    for line, where in () if is_html else page.lines:
        if len(line) > MAX_LINE_LENGTH:
            raise at(where, f"the line is longer than {MAX_LINE_LENGTH:,} characters (the limit)")
    words = re.finditer(r"[^\s,;|&]+", text)
    if next(islice(words, MAX_CELLS, None), None) or sum(map(text.count, ",;|&\t")) > 2 * MAX_CELLS:
        raise at(source, f"has more than {MAX_CELLS:,} cells or words (the limit for a table)")
    return page


def _cut(page: Page) -> list[list[Block]]:
    short = replace(page, lines=[Said(t * (len(t) <= MAX_LINE_LENGTH), w) for t, w in page.lines])
    html, *others = CONTAINERS
    return [list(html(page)), *(list(container(short)) for container in others)]


class _Found(NamedTuple):
    lines: range
    container: int
    sheet: Sheet

    def overlaps(self, other: "_Found") -> bool:
        return self.lines.start < other.lines.stop and other.lines.start < self.lines.stop

    def beats(self, earlier: "_Found") -> bool:
        return bool(earlier.sheet.error and earlier.sheet.block.loose and not self.sheet.error)


def _sheets(page: Page, by_container: list[list[Block]]) -> list[Sheet]:
    """Where several cuts show a table on the same lines, the first that makes it out is right."""
    found: list[_Found] = []
    text = [Line(where, (line.strip(),)) for line, where in page.lines if line.strip()]
    for container, blocks in enumerate(by_container):
        for block in blocks:
            is_whole_page = len(block.lines) >= len(text)
            for sheet in (*sheets_in(block), *turned_sheets_in(block)):
                if not is_whole_page and page.suffix != ".xlsx":
                    sheet = replace(sheet, notes=(*sheet.notes, *text))
                lines = range(page.positions[sheet.where], page.positions[sheet.last] + 1)
                new = _Found(lines, container, sheet)
                # One line of HTML may hold several tables.
                rivals = [
                    old
                    for old in found
                    if new.overlaps(old) and (is_whole_page or old.container != container)
                ]
                if all(map(new.beats, rivals)):
                    found = [*(old for old in found if not any(old is r for r in rivals)), new]
                if len(found) > MAX_TABLES:
                    raise at(page.source, f"holds more than {MAX_TABLES} tables (the limit)")
    return [entry.sheet for entry in sorted(found, key=lambda entry: entry.lines.start)]


def _headless(by_container: Iterable[list[Block]]) -> list[Sheet]:
    for block in (block for blocks in by_container for block in blocks):
        if sheets := [sheet for sheet in headless_sheets_in(block) if _could_be_arm(sheet)]:
            return sheets
    return []


def _could_be_arm(sheet: Sheet) -> bool:
    cells = " ".join(cell for row in sheet.rows[:MOST_HEADLESS_ROWS] for cell in row.cells)
    return 1 < len(sheet.rows) <= MOST_HEADLESS_ROWS and bool(
        re.search(r"(?<![\w.])0(\.0*)?(?![\d.])", cells)
    )


def _robot(page: Page, sheets: list[Sheet], name: str, options: Options) -> Model:
    if not sheets:
        raise NoTableError(
            f"{page.source}: no robot found: a table needs a header with theta, d, a and alpha "
            "(or e and b) above a row for each joint, and a robot file needs `convention` and "
            "`joints`"
        )
    sheet, reading = choose(page, sheets, name, options)
    findings = reading.findings
    _weigh_convention(reading, sheet.where, findings)
    if findings.questions:
        raise RobotError("; also ".join(findings.questions))
    options.check_values_are_among(reading.numbers.used, page.source, reading.numbers.symbols)
    robot = lower(reading.table)
    return replace(
        robot,
        facts=tuple(findings.facts),
        warnings=tuple(findings.warnings),
        unvalued=tuple(reading.numbers.missing),
    )


def _weigh_convention(reading: Reading, where: str, findings: Findings) -> None:
    convention, _, doubt, must_ask = reading.verdict
    if not doubt:
        return
    gap = "" if findings.questions or reading.numbers.missing else _gap(reading.table)
    if gap is None:
        return
    flags = "say --convention modified_dh or --convention dh"
    if must_ask or findings.questions:
        findings.ask(where, f"{doubt}{gap}; {flags}")
    else:
        findings.warn(
            where, f"{doubt}{gap}. It is read as {CONVENTIONS[convention].title}; {flags}"
        )


def _gap(table: Table) -> str | None:
    """How far the other convention would put the tool; None if nowhere else."""
    one, other = (
        Chain.of(lower(replace(table, convention=name)))
        for name in (table.convention, SWAPPED_DH[table.convention])
    )
    values = one.samples(200)
    distance, angle = np.max(
        tf.separation(*(c.poses(c.drivers, values) for c in (one, other))), axis=1
    )
    if max(distance, angle) < 1e-9:
        return None
    return (
        f"; the two readings put the tool up to {distance * 1000:.4g} mm and "
        f"{math.degrees(angle):.3g} deg apart"
    )
