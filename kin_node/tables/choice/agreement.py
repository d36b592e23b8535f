"""Whether two readings are one robot, which their poses decide."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product, tee
from typing import NamedTuple

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError
from kin_node.core.table import Table
from kin_node.kinematics.chain import Chain
from kin_node.notations import SWAPPED_DH
from kin_node.notations.lowering import lower
from kin_node.options import Options
from kin_node.programs.run_reader import PoseFunction
from kin_node.programs.terms import ancestry
from kin_node.tables.blocks import TOOLBOX
from kin_node.tables.facts.reading import Reading, read_grid
from kin_node.tables.header.grids import Grid
from kin_node.tables.rows.joint_types import letters_of
from kin_node.tables.rows.numbers import PLAUSIBLE, given_as
from kin_node.tables.text.prose import Prose
from kin_node.values.units import LENGTH, UNITS, scale, units_of

from .ends import Ends, likely_ends
from .functions import screw_table, unvalued

MOST_ROWS = 40
_RATIOS = (*map(scale, units_of(LENGTH)), 1e3, 1e2)  # of two length units


class Gap(NamedTuple):
    """How far apart two robots put the tool, in the length unit that fits best."""

    distance: float  # in the first one's unit
    angle: float
    share: float  # the worse of the two, with the distance as a share of the reach
    ratio: float  # the first one's lengths over the second one's
    reach: float  # of the first one
    ends: Ends | None = None  # which the first one needs to come that near

    def __str__(self) -> str:
        """A reach of many metres shows that the unit is still to be asked for."""
        way = f"{self.distance * 1000:.4g} mm"
        if self.reach > 2 * PLAUSIBLE[LENGTH]:
            way = f"{100 * self.distance / self.reach:.3g}% of its reach"
        return f"up to {way} and {round(math.degrees(self.angle), 6):.3g} deg"


def joint_letters(table: Table) -> str:
    return letters_of([row.kind for row in table.rows if row.kind != "fixed" and not row.follows])


def gap_between(
    one: Table, other: Table, is_oriented: bool = True, adds_ends: bool = False
) -> Gap | None:
    """None where their joints differ, or a value is missing."""
    if (
        joint_letters(one) != joint_letters(other)
        or max(len(one.rows), len(other.rows)) > MOST_ROWS
    ):
        return None
    try:
        first, second = (Chain.of(lower(table)) for table in (one, other))
        turns = np.array([joint.turns for joint in first.robot.driven])
        q = np.random.default_rng(0).uniform(-2, 2, (30, len(turns))) * np.where(
            turns, 1, first.robot.size / 4
        )
        mine, gaps = first.tips(q), []
        # A base and a tool can make up for any ratio where all the axes meet, so alike comes first.
        alike = scale(one.length_unit) / scale(other.length_unit)
        for ratio in sorted(_RATIOS, key=lambda ratio: not math.isclose(ratio, alike)):
            theirs = second.tips(q / np.where(turns, 1, ratio))
            theirs[:, :3, 3] *= ratio
            for ends in likely_ends(mine, theirs) if adds_ends else [None]:
                moved = ends[0] @ mine @ ends[1] if ends else mine
                distance, angle = np.max(tf.separation(moved, theirs), axis=1) * (1, is_oriented)
                reach = first.robot.size
                gaps.append(Gap(distance, angle, max(distance / reach, angle), ratio, reach, ends))
    except (ValueError, OverflowError):  # NaN stands for a value that is missing
        return None
    # A foot is so near to a metre that it may bring two different arms closer by chance.
    gaps = [gap for gap in gaps if gap.ratio != scale("ft") or gap.distance < 1e-6 * gap.reach]
    best = min(gaps, key=lambda gap: round(gap.share if adds_ends else gap.distance / gap.reach, 9))
    return best if math.isfinite(best.share + best.distance) else None


class Match(NamedTuple):
    gap: Gap
    options: Options  # with which the table comes nearest to the function
    is_same: bool
    doubt: str = ""


def match(grid: Grid, function: PoseFunction, prose: Prose, options: Options) -> Match | None:
    """The function settles what a table leaves open: its convention, its units and its types."""
    reading, computed = function.reading, screw_table(function)
    has_rough_pi = any(
        0 < abs(t.value - math.pi) < 0.01 for t in ancestry(reading.output.cells) if t.op == "named"
    )
    tolerance = 1e-2 if has_rough_pi else 1e-7 + 4 * reading.chain.error
    stand_ins = {label: repr(value) for label, value in reading.values.items()}
    values = {label: text for label, text in stand_ins.items() if not given_as(label, options)}
    values, best = values | dict(options.values), None
    may_add_ends = reading.chain.is_oriented and not unvalued(function, options)
    tables = (  # read one at a time, as the first one mostly fits
        (variant, own.table)
        for variant in _variants(grid, joint_letters(computed), options)
        if (own := try_reading(grid, prose, replace(variant, values=values)))
    )
    passes = zip((False, True), tee(tables, 1 + may_add_ends), strict=False)
    for adds_ends, (variant, table) in ((ends, each) for ends, some in passes for each in some):
        gap = gap_between(table, computed, reading.chain.is_oriented, adds_ends)
        if not gap or (adds_ends and gap.share >= min(tolerance, 1e-6)):
            continue
        if stand_ins:  # without its stand-in, a length would pass for a slide
            variant = replace(variant, types=letters_of([row.kind for row in table.rows]))
        if best is None or gap.share < tolerance or gap.distance < best.gap.distance * 0.999:
            best = Match(gap, _with_unit(variant, gap.ratio), gap.share < tolerance)
        if best.is_same:
            break
    if best and best.is_same and best.options.types and not options.types:
        own = try_reading(grid, prose, replace(best.options, types=None, values=values))
        return _with_own_types(best, own.table, grid, function) if own else best
    return best


def _with_own_types(found: Match, own: Table, grid: Grid, function: PoseFunction) -> Match:
    """A function cannot show a wrist that moves no position, or a slide that it is passed as d."""
    letters, shown = letters_of([row.kind for row in own.rows]), found.options.types or ""
    doubt, changes = "", set(zip(letters, shown, strict=True)) - {(k, k) for k in "RPF"}
    if changes == {("P", "R")} and any(column.role == "type" for column in grid.columns):
        doubt = f"the code turns what this table calls a slide; if it is right, say --types {shown}"
    elif (
        changes != {("R", "F")}
        or function.reading.chain.is_oriented
        or _move_the_tool(own, len(function.reading.joints))
    ):
        return found
    return found._replace(options=replace(found.options, types=letters), doubt=doubt)


def _move_the_tool(table: Table, first: int) -> bool:
    """Whether the joints from this one on change its position."""
    try:
        chain = Chain.of(lower(table))
        q = np.full((2, len(chain.robot.driven)), 0.4)
        q[1, first:] = 1.1
        return bool(np.ptp(chain.tips(q)[:, :3, 3], axis=0).max() > 1e-9 * chain.robot.size)
    except (ValueError, OverflowError):
        return True


def try_reading(grid: Grid, prose: Prose, options: Options) -> Reading | None:
    try:
        return read_grid(grid, prose, "", options)
    except RobotError:
        return None


def _variants(grid: Grid, letters: str, options: Options) -> Iterator[Options]:
    spare = len(grid.rows) - len(letters)
    if not 0 <= spare <= 4:
        return
    fixed_ends = ["F" * before + letters + "F" * (spare - before) for before in range(spare + 1)]
    types = [options.types] if options.types else [None, *fixed_ends[:2]]
    is_settled = options.convention or grid.family != "dh" or grid.block.naming == TOOLBOX
    conventions = [options.convention] if is_settled else [None, *SWAPPED_DH]
    units = [options.angle_unit] if options.angle_unit else ["rad", "deg"]
    for own, convention, unit in product(types, conventions, units):
        yield replace(options, types=own, convention=convention, angle_unit=unit)


def _with_unit(options: Options, ratio: float) -> Options:
    """Code that divides its table by 1000 shows that the table is in mm."""
    units = (unit for unit in UNITS if ratio > 1 and math.isclose(scale(unit) * ratio, 1))
    return replace(options, length_unit=options.length_unit or next(units, None))
