"""The chosen table read against the file's functions, or the chosen function against its tables."""

import re
from dataclasses import replace
from typing import NamedTuple

from kin_node.core.table import Table
from kin_node.options import Options
from kin_node.programs.doubts import LEAVES_OUT, MULTIPLIED_HERE, ONLY_A_POSITION, RETURNS_NO_POSE
from kin_node.programs.names import OTHER_TASK
from kin_node.programs.run_reader import PoseFunction
from kin_node.tables.facts.reading import Reading, read_grid
from kin_node.tables.header.grids import Grid
from kin_node.tables.report import Report
from kin_node.tables.rows.numbers import how_to_set
from kin_node.tables.text.prose import Prose

from .agreement import Match, gap_between, joint_letters, match, try_reading
from .candidates import Candidate, different, is_same_robot, lacks_only_angles, without_thetas
from .ends import in_words, with_ends
from .functions import note_function, read_function, screw_table, unvalued
from .ranking import holds_its_constants


class Choice(NamedTuple):
    table: Table
    report: Report
    reading: Reading | None = None  # if it comes from a table
    function: PoseFunction | None = None  # if it is what this computes
    number: int = 0  # for --table, of a function that was taken without it


def from_table(
    grid: Grid, functions: list[PoseFunction], prose: Prose, name: str, options: Options
) -> Choice:
    matches = [(function, match(grid, function, prose, options)) for function in functions]
    for function, found in matches:
        is_overruled = options.table or function.rank == OTHER_TASK
        if found and found.is_same and not (found.gap.ends and is_overruled):
            return _verified(grid, function, found, prose, name, options)
    reading = read_grid(grid, prose, name, options)
    reading.report.facts.insert(
        0, f"table: {grid.where} ({'--table' if options.table else 'the only robot here'})"
    )
    for function, found in matches[:1]:
        is_oriented = function.reading.chain.is_oriented
        as_read = found and gap_between(reading.table, screw_table(function), is_oriented)
        how = (
            f"puts the tool {as_read or found.gap} from this table's"
            if found
            else "has other joints than this table"
        )
        if found and found.gap.ends:
            how = f"adds {_added(reading.table, function, found)[1]}, which this table leaves out"
        reading.report.warn(prose.page.at(function.line), f"{function.title} {how}")
    return Choice(reading.table, reading.report, reading)


def warn_if_unchecked(
    choice: Choice, functions: list[PoseFunction], prose: Prose, options: Options
) -> None:
    """Code in symbols has left the numbers to the table, but may still describe another arm."""
    count = len(joint_letters(choice.table))
    whole = (f for f in functions if f.rank != OTHER_TASK and len(f.reading.joints) == count)
    for function in [function for function in whole if unvalued(function, options)][:1]:
        choice.report.warn(
            prose.page.at(function.line),
            f"the table could not be checked against {function.title}, which has "
            + how_to_set(unvalued(function, options)),
        )


def from_function(
    function: PoseFunction, tables: list[Candidate], prose: Prose, name: str, options: Options
) -> Choice:
    options = replace(options, length_unit=options.length_unit or function.length_unit)
    matches = [match(table.grid, function, prose, options) for table in tables]
    same = [
        (table, found)
        for table, found in zip(tables, matches, strict=True)
        if found and found.is_same
    ]
    if same:
        table, found = max(same, key=lambda pair: (not pair[1].gap.ends, len(pair[0].grid.columns)))
        choice = _verified(table.grid, function, found, prose, name, options)
    else:
        choice = Choice(*read_function(function, prose, name, options), function=function)
    if function.length_unit:
        facts = choice.report.facts
        facts[:] = [fact.replace("(--length-unit)", "(it returns a thousandth)") for fact in facts]
    unread = [table.grid for table in tables if not table.grid.family]
    as_long = (grid.rows for grid in unread if len(grid.rows) == len(function.reading.joints))
    if len({tuple(row.cells[:-1] for row in rows) for rows in as_long}) > 1 and not same:
        choice.report.warn(
            unread[0].where,
            f"the file has {len(unread)} tables, and what {function.title} computes "
            "is read; for another, say --table N and name its columns with --columns",
        )
    others, joints = different(tables), function.reading.joints
    for number, (table, other) in enumerate(zip(tables, matches, strict=True), 1):
        is_comparable = table.reading and (
            other
            or not table.reading.numbers.missing
            or (table.grid.block.flavor != "code" and table.reading.variables > len(joints))
        )
        is_rival = is_comparable and len(table.grid.rows) >= len(joints)
        is_rival = is_rival and not holds_its_constants(table, function)
        is_read = any(
            table.grid.where == own.grid.where or lacks_only_angles(table, own) for own, _ in same
        )
        is_other = is_rival and not is_read and any(table is each for each in others)
        if is_other and (how := _difference(table, other, choice.table, prose)):
            choice.report.warn(
                table.grid.where,
                f"this table {how} what {function.title} computes, which is read "
                f"instead; --table {number} reads the table",
            )
    return choice


def _difference(table: Candidate, found: Match | None, read: Table, prose: Prose) -> str:
    """Empty if the table only has the joints' values of one moment for its thetas."""
    if not (found and table.reading):
        return "is another robot than"
    nearest = try_reading(table.grid, prose, found.options) or table.reading
    if table.reading.may_hold_a_pose and is_same_robot(read, without_thetas(nearest.table)):
        return ""
    gap = gap_between(read, table.reading.table) or gap_between(read, nearest.table)
    return f"puts the tool {gap} from" if gap else "is another robot than"


def _verified(
    grid: Grid, function: PoseFunction, found: Match, prose: Prose, name: str, options: Options
) -> Choice:
    """The function has answered the table's doubts, except those about its length unit."""
    reading = read_grid(grid, prose, name, found.options)
    report = Report(
        questions=[q for q in reading.report.questions if re.search("--set|--length", q)]
    )
    is_longer = len(joint_letters(reading.table)) > len(function.reading.joints)
    answered = (ONLY_A_POSITION, MULTIPLIED_HERE, *[LEAVES_OUT] * is_longer)
    answered += (RETURNS_NO_POSE.format(function.name),) * (function.rank == OTHER_TASK)
    remarks = tuple(remark for remark in function.remarks if not remark[1].startswith(answered))
    note_function(replace(function, remarks=remarks), prose, report)
    report.settle("table", grid.where, "it gives the same poses")
    if found.doubt:
        report.warn(grid.where, found.doubt)
    for flag in ("convention", "types", "angle_unit", "length_unit"):
        if not getattr(options, flag):
            evidence = f"(--{flag.replace('_', '-')})"
            reading.report.facts[:] = [
                f.replace(evidence, "(as the function has it)") for f in reading.report.facts
            ]
    report.facts += (
        fact.replace("(assumed)", "(as the function has it)") if "length" not in fact else fact
        for fact in reading.report.facts
    )
    report.warnings += (
        warning for warning in reading.report.warnings if "--length-unit" in warning
    )
    table = reading.table
    if found.gap.ends:
        table, ends = _added(table, function, found)
        report.warn(grid.where, f"{function.title} adds {ends} to this table, and that is included")
    return Choice(table, report, reading, function)


def _added(table: Table, function: PoseFunction, found: Match) -> tuple[Table, str]:
    """The table with the function's base and tool, which now have its length unit, and those."""
    gap = gap_between(table, screw_table(function), adds_ends=True) or found.gap
    assert gap.ends
    return with_ends(table, gap.ends), in_words(gap.ends, table.length_unit)
