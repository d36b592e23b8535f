"""A page's tables as --table numbers them, and which of those are different robots.

A report shows its robot several times: as a pattern, in symbols, in numbers, in code.
"""

import math
import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from kin_node.core.errors import RobotError
from kin_node.core.poses import matrix_of
from kin_node.core.table import Row, Table
from kin_node.options import Options
from kin_node.tables.facts.reading import Reading, read_grid
from kin_node.tables.header.grids import Grid
from kin_node.tables.text.markup import plain
from kin_node.tables.text.prose import Prose

from .agreement import gap_between, try_reading

PRINT_ROUNDING = 2e-3
IN_SYMBOLS = "in symbols"
_DEFINITION = re.compile(r"(?:def|class) (\w+)[(:]")  # whose docstring holds a table


class Candidate(NamedTuple):
    grid: Grid
    reading: Reading | None  # with no flags, as the numbers must not depend on those


def numbered(grids: list[Grid], prose: Prose) -> list[Candidate]:
    """Without patterns and plain repeats. Scripts hold these numbers, so the rule must stay."""
    candidates = [Candidate(grid, try_reading(grid, prose, Options())) for grid in grids]
    real = [c for c in candidates if not _is_pattern(c)] or candidates
    if any(c.reading for c in real):
        real = [c for c in real if c.reading or not _may_be_accident(c.grid, real)]
    kept: list[Candidate] = []
    for candidate in sorted(real, key=_vagueness):
        if not any(_repeats(candidate, other) for other in kept):
            kept.append(candidate)
    return [c for c in candidates if any(c is other for other in kept)]


def _is_pattern(candidate: Candidate) -> bool:
    """Such a table shows the layout only: it has dots for rows, or no number at all."""
    grid, reading = candidate
    if reading:
        rows = reading.table.rows
        return grid.family == "dh" and all(
            math.isnan(row.alpha) and math.isnan(row.a) for row in rows
        )
    cells = [plain(cell) for row in grid.rows for cell in row.cells[1:]]
    has_dots = any(re.fullmatch(r"\.{2,}|⋮|⋯", cell) for cell in cells)
    return has_dots or (bool(cells) and not any(re.fullmatch(r"-?[\d.]+", cell) for cell in cells))


def _may_be_accident(grid: Grid, candidates: list[Candidate]) -> bool:
    if grid.block.flavor == "code" and not grid.family:  # unnamed, so a copy if it is as long
        return any(c.reading and len(c.grid.rows) == len(grid.rows) for c in candidates)
    return (grid.block.loose or grid.block.flavor == "code") and len(grid.rows) < 3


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
        len(reading.report.questions),
        -reading.variables * (not _is_loop_over_hinges(candidate.grid, table)),
    )


def _is_loop_over_hinges(grid: Grid, table: Table) -> bool:
    """The calls of such a loop say no more than the matrix that it goes through."""
    return _has_one_line(grid) and all(row.kind == "revolute" for row in table.rows)


def _has_one_line(grid: Grid) -> bool:
    return len({row.where for row in grid.rows}) == 1


def _repeats(one: Candidate, better: Candidate) -> bool:
    if not (one.reading and better.reading):
        return bool(one.grid.rows) and [r.cells for r in one.grid.rows] == [
            r.cells for r in better.grid.rows
        ]
    mine, theirs = one.reading.table, better.reading.table
    is_sure = "assumed" not in (one.reading.verdict.evidence, better.reading.verdict.evidence)
    if one.grid.family != better.grid.family or (is_sure and mine.convention != theirs.convention):
        return False
    for own, other in ((mine.base, theirs.base), (mine.tool, theirs.tool)):
        if own and other and not np.allclose(matrix_of(own), matrix_of(other), atol=1e-3):
            return False
    # Code often works out a part of the arm alone, such as the way to its wrist.
    is_part = one.grid.block.flavor == "code" or all(
        row.kind == "fixed" for row in theirs.rows[len(mine.rows) :]
    )
    if len(mine.rows) != len(theirs.rows) and not (is_part and len(mine.rows) < len(theirs.rows)):
        return False
    if one.grid.family != "dh":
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
        candidates,
        key=lambda c: (
            _vagueness(c)[0],
            bool(c.reading and c.reading.may_hold_a_pose),
            -len(_numbers(c.grid)),
            _vagueness(c),
        ),
    ):
        if not any(_is_same(candidate, other) or _is_part(candidate, other) for other in kept):
            kept.append(candidate)
    return [c for c in candidates if any(c is other for other in kept)]


def _is_same(one: Candidate, other: Candidate, heeds_angles: bool = True) -> bool:
    if not (one.reading and other.reading):
        return False
    tables = [one.reading.table, other.reading.table]
    if one.reading.may_hold_a_pose or other.reading.may_hold_a_pose or not heeds_angles:
        tables = list(map(without_thetas, tables))
    return is_same_robot(*tables)


def is_same_robot(one: Table, other: Table) -> bool:
    gap = gap_between(one, other)
    return bool(gap and gap.share < PRINT_ROUNDING)


def without_thetas(table: Table) -> Table:
    return replace(table, rows=tuple(replace(row, theta=0) for row in table.rows))


def has_angles(grid: Grid) -> bool:
    return any(column.role in ("theta", "offset") for column in grid.columns)


def lacks_only_angles(one: Candidate, whole: Candidate) -> bool:
    """As code's table of constants does, if the offsets are added where it is used."""
    return not has_angles(one.grid) and _is_same(one, whole, heeds_angles=False)


def _is_part(one: Candidate, whole: Candidate) -> bool:
    mine, theirs = _numbers(one.grid), _numbers(whole.grid)
    if one.reading is None and whole.reading is None:
        is_unnamed = not (one.grid.family or whole.grid.family)
        is_as_long = len(one.grid.rows) == len(whole.grid.rows)
        return is_unnamed and bool(mine) and mine == theirs and is_as_long
    if one.reading is None:
        return len(one.grid.rows) == 1 or bool(mine and mine <= theirs)
    # A loop's calls repeat the matrix that it goes through, from whichever end it starts.
    is_loop = _has_one_line(one.grid) and not _has_one_line(whole.grid)
    is_vaguer = mine < theirs or (mine == theirs and (is_loop or bool(one.reading.numbers.missing)))
    return (
        one.grid.block.flavor == "code" and is_vaguer and len(one.grid.rows) <= len(whole.grid.rows)
    )


def _numbers(grid: Grid) -> set[float]:
    """The numbers that it is written with, less those that every table has."""
    texts = [plain(cell) for row in grid.rows for cell in row.cells]
    texts += (value.text for value in grid.block.constants.values())
    found = {float(text) for text in re.findall(r"(?<![\w.])\d*\.?\d+", " ".join(texts))}
    return found - {0, 1, 2, 90, 180}


def fault_of(grid: Grid, prose: Prose) -> str:
    try:
        read_grid(grid, prose, "", Options())
    except RobotError as error:
        return str(error).replace(f"{prose.page.source}:", "line ").partition(";")[0][:120]
    return ""


def described(candidate: Candidate, first: Candidate, prose: Prose) -> str:
    """Where it stands, what it is called, and how it differs from the first."""
    grid, reading = candidate
    above = prose.page.lines[: prose.page.positions[grid.where]][-40:]
    source = above if prose.page.suffix == ".py" else ()
    owners = [match[1] for text, _ in source if (match := _DEFINITION.match(text))]
    texts = (
        plain(re.sub(r"\\(caption|(sub)*section)\b", "", text[:200])).strip("#*:% ")
        for text, _ in above[-6:]
    )
    titles = [
        text for text in texts if re.search(r"[^\W\d]{3}", text) and not re.search(r"[|&\\`]", text)
    ]
    title = " ".join(grid.block.title.split()[-4:]) or "".join((owners or titles)[-1:])[:50]
    parts = [
        f"line {grid.where.rpartition(':')[2]}",
        f"{len(grid.rows)} rows" * (len(grid.rows) > 1),
        repr(title) * bool(title),
    ]
    if reading is None:
        if fault := fault_of(grid, prose):  # a page's only table has not been read yet
            parts.append(f"not readable as it is: {fault}")
    elif reading.numbers.missing:
        parts.append(IN_SYMBOLS)
    elif (
        first.reading
        and first is not candidate
        and (gap := gap_between(first.reading.table, reading.table))
    ):
        parts.append(f"its tool {gap} from the first's")
    return ", ".join(filter(None, parts))
