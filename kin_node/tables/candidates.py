"""A page's tables as --table numbers them, and which of those are different robots.

A report shows its robot several times: as a pattern, in symbols, in numbers, in code.
"""

import math
import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from kin_node.core.poses import matrix_of
from kin_node.core.table import Row, Table
from kin_node.options import Options

from .agreement import gap_between, try_reading
from .interpret.prose import Prose
from .interpret.reading import Reading
from .interpret.sheets import Sheet
from .markup import plain

PRINT_ROUNDING = 2e-3


class Candidate(NamedTuple):
    sheet: Sheet
    reading: Reading | None  # with no flags, as the numbers must not depend on those


def numbered(sheets: list[Sheet], prose: Prose) -> list[Candidate]:
    """Without patterns and plain repeats. Scripts hold these numbers, so the rule must stay."""
    candidates = [Candidate(sheet, try_reading(sheet, prose, Options())) for sheet in sheets]
    real = [c for c in candidates if not _is_pattern(c)] or candidates
    if any(c.reading for c in real):
        real = [c for c in real if c.reading or not _may_be_accident(c.sheet, real)]
    kept: list[Candidate] = []
    for candidate in sorted(real, key=_vagueness):
        if not any(_repeats(candidate, other) for other in kept):
            kept.append(candidate)
    return [c for c in candidates if any(c is other for other in kept)]


def _is_pattern(candidate: Candidate) -> bool:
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


def _may_be_accident(sheet: Sheet, candidates: list[Candidate]) -> bool:
    if sheet.block.flavor == "code" and not sheet.family:  # unnamed, so a copy if it is as long
        return any(c.reading and len(c.sheet.rows) == len(sheet.rows) for c in candidates)
    return (sheet.block.loose or sheet.block.flavor == "code") and len(sheet.rows) < 3


def _vagueness(candidate: Candidate) -> tuple[int, ...]:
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
        -reading.variables * (not _is_loop_over_hinges(candidate.sheet, table)),
    )


def _is_loop_over_hinges(sheet: Sheet, table: Table) -> bool:
    """The calls of such a loop say no more than the matrix that it goes through."""
    return len({row.where for row in sheet.rows}) == 1 and all(
        row.kind == "revolute" for row in table.rows
    )


def _repeats(one: Candidate, better: Candidate) -> bool:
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


def different(candidates: list[Candidate]) -> list[Candidate]:
    """Of those that give the same poses, or a part of the same numbers, the most definite."""
    kept: list[Candidate] = []
    for candidate in sorted(
        candidates, key=lambda c: (_vagueness(c)[0], -len(_numbers(c.sheet)), _vagueness(c))
    ):
        if not any(_is_same(candidate, other) or _is_part(candidate, other) for other in kept):
            kept.append(candidate)
    return [c for c in candidates if any(c is other for other in kept)]


def _is_same(one: Candidate, other: Candidate) -> bool:
    gap = one.reading and other.reading and gap_between(one.reading.table, other.reading.table)
    return bool(gap and gap.share < PRINT_ROUNDING)


def _is_part(one: Candidate, whole: Candidate) -> bool:
    mine, theirs = _numbers(one.sheet), _numbers(whole.sheet)
    if one.reading is None:
        return bool(whole.reading and mine and mine <= theirs)
    is_vaguer = mine < theirs or (mine == theirs and bool(one.reading.numbers.missing))
    return (
        one.sheet.block.flavor == "code"
        and is_vaguer
        and len(one.sheet.rows) <= len(whole.sheet.rows)
    )


def _numbers(sheet: Sheet) -> set[float]:
    """The numbers that it is written with, less those that every table has."""
    texts = [plain(cell) for row in sheet.rows for cell in row.cells]
    texts += (value.text for value in sheet.block.constants.values())
    found = {float(text) for text in re.findall(r"(?<![\w.])\d*\.?\d+", " ".join(texts))}
    return found - {0, 1, 2, 90, 180}


def described(candidate: Candidate, first: Candidate, prose: Prose) -> str:
    """Where it stands, what it is called, and how it differs from the first."""
    sheet, reading = candidate
    above = prose.page.lines[: prose.page.positions[sheet.where]][-6:]
    texts = (
        plain(re.sub(r"\\(caption|(sub)*section)\b", "", text[:200])).strip("#*:% ")
        for text, _ in above
    )
    titles = [
        text for text in texts if re.search(r"[^\W\d]{3}", text) and not re.search(r"[|&\\`]", text)
    ]
    title = " ".join(sheet.block.title.split()[-4:]) or "".join(titles[-1:])[:50]
    parts = [
        f"line {sheet.where.rpartition(':')[2]}",
        f"{len(sheet.rows)} rows" * (len(sheet.rows) > 1),
        repr(title) * bool(title),
    ]
    if reading is None:
        parts.append("not readable as it is")
    elif reading.numbers.missing:
        parts.append("in symbols")
    elif (
        first.reading
        and first is not candidate
        and (gap := gap_between(first.reading.table, reading.table))
    ):
        parts.append(f"its tool {gap} from the first's")
    return ", ".join(filter(None, parts))
