"""A grid as a table of some notation, with all that was found on the way."""

import math
import re
from dataclasses import dataclass

from kin_node.core.errors import at
from kin_node.core.table import Row, Table
from kin_node.options import Options
from kin_node.tables.blocks import TOOLBOX, Quote
from kin_node.tables.header.columns import Columns, renamed
from kin_node.tables.header.grids import Grid
from kin_node.tables.report import Report
from kin_node.tables.rows import read_rows
from kin_node.tables.rows.numbers import PLAUSIBLE, Numbers
from kin_node.tables.text.prose import Prose
from kin_node.values.units import ANGLE, LENGTH

from .convention import Verdict, convention_of
from .couplings import with_followers
from .frames import doubt_origins, with_home_placed
from .joints import check_guessed_types, check_remarks, note_offsets, slide_hint
from .poses import poses_of, statements_of
from .unnamed import question_for


@dataclass(frozen=True)
class Reading:
    """A value that is still unknown is NaN in `table`, and then there is a question."""

    table: Table
    where: str
    verdict: Verdict
    numbers: Numbers
    report: Report
    variables: int  # how many rows name theirs
    slides: dict[str, int]  # the variables of those that slide, each with its place in q
    may_hold_a_pose: bool  # its thetas may be the joints' values at one moment
    is_a_toolbox: bool  # which computes with this very table


def read_grid(grid: Grid, prose: Prose, name: str, options: Options) -> Reading:
    if grid.error:
        raise grid.error
    if options.columns:
        grid = renamed(grid, options.columns)
    if not grid.family:
        raise at(grid.where, question_for(grid, options))
    reading, units = _read(grid, prose, name, options, {})
    return _read(grid, prose, name, options, units)[0] if units else reading


def _read(
    grid: Grid, prose: Prose, name: str, options: Options, units: dict[str, Quote]
) -> tuple[Reading, dict[str, Quote]]:
    answered = [f"--{flag}" for flag in ("columns", "types") if getattr(options, flag)]
    report = Report(warnings=[d for d in grid.block.doubts if not any(f in d for f in answered)])
    captions = prose.captions(grid.where, grid.last)
    columns = Columns(grid, options, "khalil" in prose.page.text.lower(), report)
    numbers = Numbers(options, prose, grid.block.constants, units)
    cells, types, rows = read_rows(grid, columns.places, numbers, captions, options.types, report)
    verdict = convention_of(grid, columns, rows, prose, captions, options)
    report.settle("convention", verdict.convention, verdict.evidence)
    if grid.family == "dh":
        lines = [Quote(" ".join(row.cells), row.where) for row in grid.rows]
        around = [*captions, *lines]
        check_guessed_types(rows, types, verdict.convention, around, prose, report)
        check_remarks(rows, cells, report)
    is_posed = grid.family == "dh" and note_offsets(grid, columns, rows, types, report)
    for row, joint in zip(rows, types, strict=True):
        report.settle(
            row.name,
            row.kind + ", reversed" * row.reverse,
            "its screw axis" if grid.family == "screws" else joint.evidence,
        )
    statements = statements_of(grid, prose)
    poses = poses_of(grid, statements, prose, numbers, report)
    poses = with_home_placed(poses, grid, prose, captions, report)
    doubt_origins(grid, columns, captions, report)
    captions = [line for line in captions if all(line.where != s.where for s in statements)]
    if grid.block.flavor == "code":  # mm = 1e-3 is how code converts, and no word on the table
        captions = [Quote(re.sub(r"^[^#%]*?=.*?(?=[#%]|//|$)", "", t), w) for t, w in captions]
    numbers.settle_symbols(report, "" if options.types else slide_hint(cells, types))
    harmless = {cells[index].place("d") for index in _cancelling_offsets(rows)}
    stated = numbers.settle_units(captions, harmless, report)
    table = Table(
        name,
        verdict.convention,
        tuple(with_followers(rows, types, verdict.convention, report)),
        poses.get("base", ()),
        poses.get("home", ()) + poses.get("tool", ()),
        length_unit=numbers.unit(LENGTH),
        angle_unit=numbers.unit(ANGLE),
    )
    variables = sum(joint.evidence != "assumed" for joint in types)
    moving = (joint.motions["d"] for joint in types if joint.kind != "fixed")
    slides = {motion.variable: place for place, motion in enumerate(moving) if motion.variable}
    marks = is_posed, grid.block.naming == TOOLBOX
    return Reading(table, grid.where, verdict, numbers, report, variables, slides, *marks), stated


def _cancelling_offsets(rows: list[Row]) -> list[int]:
    """Calibration leaves huge d on nearly parallel axes. They add up to little, even in metres."""
    large = [index for index, row in enumerate(rows) if abs(row.d) > PLAUSIBLE[LENGTH]]
    skewed = any(1e-9 < abs(math.sin(row.alpha)) < 0.02 for row in rows)
    cancel = abs(sum(rows[index].d for index in large)) < PLAUSIBLE[LENGTH]
    return large if skewed and cancel else []
