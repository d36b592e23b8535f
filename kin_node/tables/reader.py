"""From a file to the one robot in it, and the answer for whatever is still in doubt."""

import math
import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError, at, listed
from kin_node.core.model import Model
from kin_node.core.table import Table
from kin_node.files.limits import MAX_CELLS, MAX_LINE_LENGTH, MAX_LINES, MAX_TABLES
from kin_node.kinematics.chain import Chain
from kin_node.notations import CONVENTIONS, SWAPPED_DH
from kin_node.notations.lowering import lower
from kin_node.options import Options
from kin_node.programs.machine import Settings

from .agreement import joint_letters
from .blocks import Block, Line, Page, Said
from .choice import choose
from .code import Code, read_code
from .code.sources import SUFFIXES, without_notebook
from .find import CONTAINERS, workbook
from .find.comments import comments_of
from .functions import in_file_units, unvalued
from .interpret.columns import HOW_TO_NAME
from .interpret.findings import Findings
from .interpret.headers import DH, column_of
from .interpret.prose import Prose
from .interpret.reading import Reading
from .interpret.sheets import Sheet, headless_sheets_in, sheets_in
from .interpret.turning import turned_sheets_in

MOST_HEADLESS_ROWS = 12
LONGEST_HEADLESS_PAGE = 60  # lines; on a longer one, some run of numbers is always found
_PICTURE_OF_A_TABLE = re.compile(
    r"(?i)(!\[|<img|includegraphics).{0,200}(d-?h|denavit|table|param)"
)


class NoTableError(RobotError):
    """Nothing in the file looks like a robot."""


def read_table(text: str, source: str, name: str, suffix: str, options: Options) -> Model:
    page = _page(without_notebook(text, suffix), source, suffix)
    blocks = [] if suffix in SUFFIXES else _cut(page)
    sheets = _sheets(page, blocks)
    if not sheets:
        sheets += _sheets(page, _cut(comments_of(page)))
    values = {name: in_file_units(text, options) for name, text in options.values.items()}
    settings = Settings({name: value for name, value in values.items() if value is not None})
    code = read_code(page, not sheets, settings)
    sheets += (sheet for block in code.tables for sheet in sheets_in(block))
    sheets.sort(key=lambda sheet: page.positions[sheet.where])
    return _robot(page, blocks, sheets, code, name, options)


def read_workbook(data: bytes, source: str, name: str, options: Options) -> Model:
    blocks = workbook.blocks(data, source)
    lines = [Said("\t".join(line.cells), line.where) for block in blocks for line in block.lines]
    page = Page(source, ".xlsx", lines)
    return _robot(page, [blocks], _sheets(page, [blocks]), Code(), name, options)


def _page(text: str, source: str, suffix: str) -> Page:
    if text.count("\n") - text.endswith("\n") >= MAX_LINES:
        raise at(source, f"has more than {MAX_LINES:,} lines (the limit for a table)")
    text = re.sub(r"\x1b\[[\d;]*m|(?<=base64,)[\w+/=]+", "", text)  # colours, and embedded pictures
    text = re.sub("[\xa0\u2002-\u200a\u202f\u3000]", " ", text)
    page = Page.of(text, source, suffix)
    may_be_long = suffix in (".html", ".htm", ".xhtml", ".ipynb", *SUFFIXES)
    for line, where in () if may_be_long else page.lines:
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


def _headless(by_container: Iterable[list[Block]], code: Code, width: int = 0) -> list[Sheet]:
    """Numbers in rows that nothing names. With a `width`, those that have so many columns."""
    groups = [headless_sheets_in(block) for blocks in by_container for block in blocks]
    for group in [*groups, (sheet for block in code.other_matrices for sheet in sheets_in(block))]:
        fits = (s for s in group if not width or width <= len(s.columns) <= width + 2)
        if sheets := [sheet for sheet in fits if _could_be_arm(sheet)]:
            return sheets
    return []


def _could_be_arm(sheet: Sheet) -> bool:
    cells = " ".join(cell for row in sheet.rows[:MOST_HEADLESS_ROWS] for cell in row.cells)
    return 1 < len(sheet.rows) <= MOST_HEADLESS_ROWS and bool(
        re.search(r"(?<![\w.])0(\.0*)?(?![\d.])", cells)
    )


def _robot(
    page: Page,
    blocks: list[list[Block]],
    sheets: list[Sheet],
    code: Code,
    name: str,
    options: Options,
) -> Model:
    is_short = len(page.lines) <= LONGEST_HEADLESS_PAGE and not (code.functions or code.misses)
    if not sheets and options.columns:
        sheets = _headless(blocks, code, len(re.split(r"[,\s]+", options.columns.strip())))
    if not sheets and is_short:
        sheets = _headless(blocks, code if page.is_data else Code())
    if not (sheets or code.functions):
        raise NoTableError(_nearest_miss(page, blocks, code))
    table, findings, reading, function = choose(sheets, code.functions, Prose(page), name, options)
    if reading and not function:
        _weigh_convention(reading, reading.where, findings)
        for miss in [miss for miss in code.misses if miss.joints >= len(joint_letters(table))][:1]:
            findings.warn(
                page.at(miss.line), f"the table could not be checked against the code: {miss.why}"
            )
    if findings.questions:
        raise RobotError("; also ".join(findings.questions))
    used = (
        [*code.used_values, *(symbol.label for symbol in function.reading.parameters)]
        if function
        else []
    )
    known = (*reading.numbers.used, *reading.numbers.symbols) if reading else ()
    options.check_values_are_among(used, page.source, known)
    missing = (
        reading.numbers.missing if reading else unvalued(function, options) if function else ()
    )
    return replace(
        lower(table),
        facts=tuple(findings.facts),
        warnings=tuple(findings.warnings),
        unvalued=tuple(missing),
    )


def _nearest_miss(page: Page, by_container: list[list[Block]], code: Code) -> str:
    """What came nearest to a robot, and what would make it one."""
    if code.misses:
        miss = max(code.misses, key=lambda miss: miss.joints)
        return f"{page.at(miss.line)}: {miss.why}"
    if numbers := _headless(by_container, code):
        return (
            f"{numbers[0].where}: these {len(numbers[0].rows)} rows of numbers came nearest to a "
            f"robot. If they are its DH table, {HOW_TO_NAME}"
        )
    lines = (line for blocks in by_container for block in blocks for line in block.lines[:2000])
    named = (
        (line.where, {column_of(cell).role for cell in line.filled[:12]} & set(DH))
        for line in lines
    )
    where, roles = max(named, key=lambda pair: len(pair[1]), default=("", set()))
    if len(roles) > 1:
        lack = " and ".join(role for role in DH[1:] if role not in roles)
        need = f"it has no column {lack}" if lack else "no rows of values follow it"
        return f"{where}: this line came nearest to the header of a DH table, but {need}"
    if picture := _PICTURE_OF_A_TABLE.search(page.text):
        return (
            f"{page.where(picture.start())}: the table may be in this picture, which cannot be "
            "read; type it as CSV under the header theta,d,a,alpha"
        )
    if code.runs:
        return (
            f"{page.source}: no robot found: nothing in {listed(code.runs, 6)} gives a 4x4 pose "
            "or a position from two or more joint values, and no variable holds a DH table. "
            "Other files are not read, so copy in what this one takes from them"
        )
    return (
        f"{page.source}: no robot found: a table needs a header with theta, d, a and alpha (or e "
        "and b) above a row for each joint, and a robot file needs `convention` and `joints`"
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
