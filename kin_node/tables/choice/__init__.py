"""Which of a page's tables and pose functions is the robot.

What the code computes counts before what a table states. A table that gives the same poses is read
in the function's place, as it has names, limits and frames. Of different robots the user chooses.
"""

import re
from dataclasses import replace
from typing import NamedTuple

from kin_node.core.errors import at
from kin_node.core.table import Table
from kin_node.files.limits import MAX_TABLES
from kin_node.options import Options
from kin_node.programs.doubts import LEAVES_OUT, MULTIPLIED_HERE, ONLY_A_POSITION
from kin_node.programs.names import FORWARD, JOINT_NAME, OTHER_TASK, TOOL
from kin_node.programs.run_reader import PoseFunction
from kin_node.tables.facts.reading import Reading, read_grid
from kin_node.tables.header.grids import Grid
from kin_node.tables.report import Report
from kin_node.tables.text.prose import Prose
from kin_node.values.units import scale

from .agreement import Match, gap_between, joint_letters, match
from .candidates import (
    Candidate,
    described,
    different,
    fault_of,
    has_angles,
    lacks_only_angles,
    numbered,
)
from .ends import in_words, with_ends
from .functions import (
    note_function,
    read_function,
    screw_table,
    unvalued,
    with_slides_of,
    with_values_from_page,
)


class Choice(NamedTuple):
    table: Table
    report: Report
    reading: Reading | None = None  # if it comes from a table
    function: PoseFunction | None = None  # if it is what this computes
    number: int = 0  # for --table, of a function that was taken without it


def choose(
    grids: list[Grid], functions: list[PoseFunction], prose: Prose, name: str, options: Options
) -> Choice:
    if len(grids) > MAX_TABLES:
        raise at(prose.page.source, f"holds more than {MAX_TABLES} tables of robots (the limit)")
    is_plain = len(grids) == 1 and not functions
    tables = [Candidate(grids[0], None)] if is_plain else numbered(grids, prose)
    slides = (pair for table in tables if table.reading for pair in table.reading.slides.items())
    places = {symbol: place for symbol, place in slides if symbol not in options.values}
    functions = [with_slides_of(function, places) for function in functions]
    functions = _whole_robots(
        [with_values_from_page(f, prose, options) for f in functions], tables, options
    )
    entries: list[Candidate | PoseFunction] = [*tables, *functions]
    broken: list[Candidate] = []
    if options.table and options.table <= len(entries):
        offered = [entries[options.table - 1]]
    elif tables and (options.columns or options.types or not _outrank(functions, tables)):
        tables = different(tables)
        broken = [t for t in tables if _is_a_fragment(t, tables)]
        offered = [t for t in tables if not any(t is other for other in broken)]
    else:
        offered = [*_outermost(functions)]
    if len(offered) > 1 or ((options.table or 0) > len(entries) and not options.shared):
        raise at(
            prose.page.source, _question(entries, offered if len(offered) > 1 else entries, prose)
        )
    if isinstance(offered[0], PoseFunction):
        choice = _from_function(offered[0], tables, prose, name, options)
        others = [] if options.table else functions
        return _among_frames(choice, offered[0], dict(enumerate(others, len(tables) + 1)), prose)
    choice = _from_table(offered[0].grid, functions, prose, name, options)
    for other in (grid for grid in grids if grid is not offered[0].grid and not options.table):
        choice.report.settle("passed over", other.where, "a pattern, a repeat, or no robot")
    for table in broken[:2]:
        fault = fault_of(table.grid, prose)
        why = f"it is not readable: {fault}" if fault else "it is a part only, and no arm"
        choice.report.warn(table.grid.where, f"this is left out, as {why}")
    return choice


def _among_frames(
    choice: Choice, read: PoseFunction, functions: dict[int, PoseFunction], prose: Prose
) -> Choice:
    """`functions` has each under its number for --table."""
    for number, function in functions.items():
        if function is read:
            choice = choice._replace(number=number)
            continue
        choice.report.warn(
            prose.page.at(function.line),
            f"{function.title} gives another frame of the same arm than {read.title}, which is "
            f"read; for that one, say --table {number}",
        )
    return choice


def _is_a_fragment(table: Candidate, tables: list[Candidate]) -> bool:
    """Beside a whole table: a lone row, an inverse's links, or unreadable loose text in code."""
    is_a_comment = table.grid.block.flavor != "code" and table.grid.block.loose
    return any(
        (len(table.grid.rows) == 1 and (table.reading is None or len(other.grid.rows) > 2))
        or (_is_out_of_order(table.grid) and len(other.grid.rows) > len(table.grid.rows))
        or (table.reading is None and is_a_comment and other.grid.block.flavor == "code")
        for other in tables
        if other.reading and not other.reading.numbers.missing
    )


def _is_out_of_order(grid: Grid) -> bool:
    """An inverse takes up the links as it solves for their joints: q1, q5, q6, q2."""
    numbers = re.findall(r"\bq(\d)", " ".join(c for row in grid.rows for c in row.cells[:-1]))
    return grid.block.flavor == "code" and sorted(numbers) not in (numbers, numbers[::-1])


def _outermost(functions: list[PoseFunction]) -> list[PoseFunction]:
    """If all are one arm with other ends, the one that builds on the others or reaches furthest."""

    def extent(function: PoseFunction) -> tuple[int, float, bool]:
        used = sum(other.line in function.calls for other in functions)
        return used, function.reading.chain.reach, bool(TOOL.search(function.name))

    best = max(functions, key=extent)
    others = (screw_table(function) for function in functions if function is not best)
    gaps = (gap_between(screw_table(best), other, adds_ends=True) for other in others)
    are_poses = all(function.reading.chain.is_oriented for function in functions)
    return [best] if are_poses and all(gap and gap.share < 1e-6 for gap in gaps) else functions


def _outrank(functions: list[PoseFunction], tables: list[Candidate]) -> bool:
    """A pose on the way to an inverse or a Jacobian only counts where no table says as much."""

    def says_as_much(table: Candidate, function: PoseFunction) -> bool:
        if not table.reading or table.reading.may_hold_a_pose:
            return False
        is_whole = len(function.reading.joints) >= len(joint_letters(table.reading.table))
        is_whole &= function.reading.chain.is_oriented
        return not (is_whole and _holds_its_constants(table, function))

    return any(
        function.rank != OTHER_TASK or not any(says_as_much(table, function) for table in tables)
        for function in functions
    )


def _whole_robots(
    functions: list[PoseFunction], tables: list[Candidate], options: Options
) -> list[PoseFunction]:
    """Without those that are a part of an arm, a repeat, or vaguer than a table."""

    def merit(function: PoseFunction) -> tuple[int, ...]:
        reading = function.reading
        are_named = all(JOINT_NAME.fullmatch(joint.name) for joint in reading.joints)
        is_valued = not unvalued(function, options)
        return (
            len(reading.joints),
            is_valued,
            -function.rank,
            reading.chain.is_oriented,
            are_named,
            not function.remarks,
        )

    def yields_to(function: PoseFunction, grid: Grid, table: Reading | None) -> bool:
        if table is None:  # what is wrong with it matters more than a part of the arm
            return grid.block.flavor != "code" and len(grid.rows) - len(function.reading.joints) > 2
        spare = len(joint_letters(table.table)) - len(function.reading.joints)
        written = {word for row in grid.rows for word in re.findall(r"\w+", " ".join(row.cells))}
        is_vaguer = not set(unvalued(function, options)) <= written - set(table.numbers.symbols)
        is_vaguer = is_vaguer and not (function.rank == FORWARD and _builds_on(function, table))
        is_a_part = spare > (2 if function.rank == FORWARD else 1)
        is_a_jumble = (
            len(table.numbers.missing) > len(grid.rows) and not function.reading.parameters
        )
        # Code for any arm takes an angle for each row, also for one whose type says that it slides.
        has_types = any(column.role == "type" for column in grid.columns)
        is_mistyped = has_types and "P" in joint_letters(table.table) and _turns_idly(function)
        return (
            function.may_be_offsets or is_vaguer or is_mistyped or (is_a_part and not is_a_jumble)
        )

    kept: list[PoseFunction] = []
    for function in sorted(functions, key=lambda f: (merit(f), -len(f.name)), reverse=True):
        rivals = [other for other in kept if not _is_apart(function, other)]
        if any(
            merit(function) < merit(other) or function.name.startswith(f"{other.name}_")
            for other in rivals
        ):
            continue
        own, is_oriented = screw_table(function), function.reading.chain.is_oriented
        gaps = (gap_between(own, screw_table(other), is_oriented) for other in kept)
        if not any(gap and gap.share < 1e-6 for gap in gaps):
            kept.append(function)
    longest = max((len(table.grid.rows) for table in tables), default=0)
    kept = [f for f in kept if not 0 < f.reading.skipped <= longest - len(f.reading.joints)]
    return [f for f in kept if not any(yields_to(f, *table) for table in tables)]


def _turns_idly(function: PoseFunction) -> bool:
    """Whether it has no slide, and two hinges on one axis."""
    reading = function.reading
    return bool(reading.redundant) and not any(map(reading.slides, reading.joints))


def _builds_on(function: PoseFunction, table: Reading) -> bool:
    """If it has the table's lengths, what else it leaves open is a tool or an offset."""
    lengths = {abs(length) for row in table.table.rows for length in (row.a, row.d) if length}
    numbers = [length / scale(table.table.length_unit) for length in lengths if length > 0]
    own = function.reading.output.numbers
    shared = [round(number, 9) in own for number in numbers]
    labels = {symbol.label for symbol in function.reading.parameters}
    shared += (name in labels for name in table.numbers.missing)
    return bool(shared) and all(shared)


def _holds_its_constants(table: Candidate, function: PoseFunction) -> bool:
    """Lists of lengths and twists, to which the function adds the offsets, are no other robot."""
    is_bare = table.grid.block.flavor == "code" and not has_angles(table.grid)
    return bool(is_bare and table.reading and _builds_on(function, table.reading))


def _is_apart(one: PoseFunction, other: PoseFunction) -> bool:
    """Another class's own forward kinematics, or another finger, which shares only some joints."""
    mine, theirs = ({joint.name for joint in f.reading.joints} for f in (one, other))
    has_own_class = one.owner not in ("", other.owner) and other.line not in one.calls
    branches_off = bool(mine & theirs and mine - theirs and theirs - mine)
    return one.rank == FORWARD and (has_own_class or branches_off)


def _question(
    entries: list[Candidate | PoseFunction], offered: list[Candidate | PoseFunction], prose: Prose
) -> str:
    def label(entry: Candidate | PoseFunction) -> str:
        first = next(other for other in offered if type(other) is type(entry))
        if isinstance(entry, Candidate):
            assert isinstance(first, Candidate)
            return described(entry, first, prose)
        assert isinstance(first, PoseFunction)
        gap = first is not entry and gap_between(screw_table(first), screw_table(entry))
        text = f"line {entry.line}, {entry.owner} {entry.title}, {len(entry.reading.joints)} joints"
        return text + f", its tool {gap} from that of {first.name}" * bool(gap)

    labels = (f"{n}: {label(e)}" for n, e in enumerate(entries, 1) if any(e is o for o in offered))
    count = f"{len(offered)} tables" if len(offered) > 1 else "one table"
    return f"holds {count}; choose with --table N ({'; '.join(labels)})"


def _from_table(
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
        how = (
            f"puts the tool {found.gap} from this table's"
            if found
            else "has other joints than this table"
        )
        if found and found.gap.ends:
            how = f"adds {_added(reading.table, function, found)[1]}, which this table leaves out"
        reading.report.warn(prose.page.at(function.line), f"{function.title} {how}")
    return Choice(reading.table, reading.report, reading)


def _from_function(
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
        is_rival = is_rival and not _holds_its_constants(table, function)
        is_read = any(
            table.grid.where == own.grid.where or lacks_only_angles(table, own) for own, _ in same
        )
        if is_rival and not is_read and any(table is each for each in others):
            gap = other and gap_between(
                choice.table, read_grid(table.grid, prose, "", other.options).table
            )
            how = f"puts the tool {gap} from" if gap else "is another robot than"
            choice.report.warn(
                table.grid.where,
                f"this table {how} what {function.title} computes, which is read "
                f"instead; --table {number} reads the table",
            )
    return choice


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
