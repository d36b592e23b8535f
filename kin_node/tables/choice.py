"""Which of a page's tables is the robot.

A report shows its robot several times: as a pattern, in symbols, in numbers, in code. Those count
once. If different robots are left, the user chooses.
"""

import math
import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from kin_node.core.errors import RobotError, at
from kin_node.core.poses import matrix_of
from kin_node.core.table import Row
from kin_node.files.limits import MAX_TABLES
from kin_node.options import Options

from .blocks import Page
from .interpret.prose import Prose
from .interpret.reading import Reading, read_sheet
from .interpret.sheets import Sheet
from .markup import plain


class _Candidate(NamedTuple):
    sheet: Sheet
    reading: Reading | None


def choose(page: Page, sheets: list[Sheet], name: str, options: Options) -> tuple[Sheet, Reading]:
    if len(sheets) > MAX_TABLES:
        raise at(page.source, f"holds more than {MAX_TABLES} tables of robots (the limit)")
    prose, passed = Prose(page), list[Sheet]()
    if len(sheets) > 1:
        # The numbers of the list must not depend on the flags.
        candidates = _distinct([_candidate(sheet, prose) for sheet in sheets])
        kept = [candidate.sheet for candidate in candidates]
        passed, sheets = [s for s in sheets if not any(s is other for other in kept)], kept
    number = options.table or 1
    if number > len(sheets) and options.shared:
        number = 1
    if number > len(sheets) or (len(sheets) > 1 and not options.table):
        entries = "; ".join(f"{n}: {_described(s, prose)}" for n, s in enumerate(sheets, 1))
        count = f"{len(sheets)} tables" if len(sheets) > 1 else "one table"
        raise at(page.source, f"holds {count}; choose with --table N ({entries})")
    sheet = sheets[number - 1]
    reading = read_sheet(sheet, prose, name, options)
    reading.findings.facts.insert(
        0, f"table: {sheet.where} ({'--table' if options.table else 'the only robot here'})"
    )
    for other in passed:
        reading.findings.settle("passed over", other.where, "a pattern, a repeat, or no robot")
    return sheet, reading


def _candidate(sheet: Sheet, prose: Prose) -> _Candidate:
    try:
        return _Candidate(sheet, read_sheet(sheet, prose, "", Options()))
    except RobotError:
        return _Candidate(sheet, None)


def _distinct(candidates: list[_Candidate]) -> list[_Candidate]:
    real = [c for c in candidates if not _is_pattern(c)] or candidates
    if any(c.reading for c in real):
        real = [c for c in real if c.reading or not _may_be_accident(c.sheet, real)]
    kept: list[_Candidate] = []
    for candidate in sorted(real, key=_vagueness):
        if not any(_repeats(candidate, other) for other in kept):
            kept.append(candidate)
    return [c for c in candidates if any(c is other for other in kept)]


def _is_pattern(candidate: _Candidate) -> bool:
    """Such a table shows the layout only: it has dots for rows, or no number at all."""
    sheet, reading = candidate
    if reading:
        rows = reading.table.rows
        return sheet.family == "dh" and all(
            math.isnan(row.alpha) and math.isnan(row.a) for row in rows
        )
    cells = [plain(cell) for row in sheet.rows for cell in row.cells[1:]]
    has_dots = any(re.fullmatch(r"\.{2,}|⋮|⋯", cell) for cell in cells)
    return has_dots or (bool(cells) and not any(re.fullmatch(r"-?[\d.]+", cell) for cell in cells))


def _may_be_accident(sheet: Sheet, candidates: list[_Candidate]) -> bool:
    if sheet.block.flavor == "code" and not sheet.family:  # unnamed, so a copy if it is as long
        return any(c.reading and len(c.sheet.rows) == len(sheet.rows) for c in candidates)
    return (sheet.block.loose or sheet.block.flavor == "code") and len(sheet.rows) < 3


def _vagueness(candidate: _Candidate) -> tuple[int, ...]:
    reading = candidate.reading
    if reading is None:
        return (1,)
    table = reading.table
    unknown = len(reading.numbers.missing)
    return (
        0,
        -len(table.rows),
        unknown,
        -bool(table.tool or table.base),
        len(reading.findings.questions),
        -reading.variables,
    )


def _repeats(one: _Candidate, better: _Candidate) -> bool:
    if not (one.reading and better.reading):
        return bool(one.sheet.rows) and [r.cells for r in one.sheet.rows] == [
            r.cells for r in better.sheet.rows
        ]
    mine, theirs = one.reading.table, better.reading.table
    is_sure = "assumed" not in (one.reading.verdict.evidence, better.reading.verdict.evidence)
    if one.sheet.family != better.sheet.family or (
        is_sure and mine.convention != theirs.convention
    ):
        return False
    for own, other in ((mine.base, theirs.base), (mine.tool, theirs.tool)):
        if own and other and not np.allclose(matrix_of(own), matrix_of(other), atol=1e-3):
            return False
    # Code often works out a part of the arm alone, such as the way to its wrist.
    is_part = one.sheet.block.flavor == "code" or all(
        row.kind == "fixed" for row in theirs.rows[len(mine.rows) :]
    )
    if len(mine.rows) != len(theirs.rows) and not (is_part and len(mine.rows) < len(theirs.rows)):
        return False
    if one.sheet.family != "dh":
        return all(
            replace(a, where="") == replace(b, where="")
            for a, b in zip(mine.rows, theirs.rows, strict=False)
        )
    pairs = list(zip(mine.rows, theirs.rows, strict=False))
    return _agree(pairs, ("a", "d"), (1, 100, 1000)) and _agree(
        pairs, ("alpha", "theta"), (1, 180 / math.pi)
    )


def _agree(pairs: list[tuple[Row, Row]], keys: tuple[str, str], scales: tuple[float, ...]) -> bool:
    """Equal in some unit, wherever both have a number."""
    values = [(getattr(a, key), getattr(b, key)) for a, b in pairs for key in keys]
    known = [(a, b) for a, b in values if not math.isnan(a + b)]
    factors = (*scales, *(1 / scale for scale in scales))
    return any(
        all(math.isclose(a * factor, b, rel_tol=2e-4, abs_tol=1e-9) for a, b in known)
        for factor in factors
    )


def _described(sheet: Sheet, prose: Prose) -> str:
    above = prose.page.lines[: prose.page.positions[sheet.where]][-6:]
    titles = [
        text
        for text, _ in above
        if re.search(r"[^\W\d]{3}", text) and not re.search(r"[|&]|\\begin|\\hline", text)
    ]
    title = " ".join(sheet.block.title.split()[-4:]) or (
        plain(titles[-1][:200]).strip("#*:% ")[:50] if titles else ""
    )
    parts = (
        f"line {sheet.where.rpartition(':')[2]}",
        f"{len(sheet.rows)} rows" * (len(sheet.rows) > 1),
        repr(title) * bool(title),
    )
    return ", ".join(filter(None, parts))
