"""Which tables and pose functions are whole robots, and which are parts or repeats of others."""

import re

from kin_node.options import Options
from kin_node.programs.doubts import LEAVES_OUT
from kin_node.programs.names import FORWARD, JOINT_NAME, OTHER_TASK, TOOL
from kin_node.programs.run_reader import PoseFunction
from kin_node.tables.blocks import TOOLBOX
from kin_node.tables.facts.reading import Reading
from kin_node.tables.header.grids import Grid
from kin_node.tables.text.prose import Prose
from kin_node.values.units import scale

from .agreement import gap_between, joint_letters, match
from .candidates import Candidate, has_angles
from .functions import screw_table, unvalued


def is_a_fragment(table: Candidate, tables: list[Candidate]) -> bool:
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


def outermost(functions: list[PoseFunction]) -> list[PoseFunction]:
    """If all are one arm with other ends, the one that builds on the others or reaches furthest."""

    def extent(function: PoseFunction) -> tuple[int, float, bool]:
        used = sum(other.line in function.calls for other in functions)
        return used, function.reading.chain.reach, bool(TOOL.search(function.name))

    best = max(functions, key=extent)
    others = (screw_table(function) for function in functions if function is not best)
    gaps = (gap_between(screw_table(best), other, adds_ends=True) for other in others)
    are_poses = all(function.reading.chain.is_oriented for function in functions)
    return [best] if are_poses and all(gap and gap.share < 1e-6 for gap in gaps) else functions


def outrank(functions: list[PoseFunction], tables: list[Candidate]) -> bool:
    """A pose on the way to an inverse or a Jacobian only counts where no table says as much."""

    def says_as_much(table: Candidate, function: PoseFunction) -> bool:
        if not table.reading or table.reading.may_hold_a_pose:
            return False
        is_whole = len(function.reading.joints) >= len(joint_letters(table.reading.table))
        is_whole &= function.reading.chain.is_oriented
        has_gaps = table.reading.numbers.missing and not function.reading.parameters
        return not (is_whole and (has_gaps or holds_its_constants(table, function)))

    def yields(function: PoseFunction, table: Candidate) -> bool:
        """A point that some callback works out says less than a robot of the Toolbox."""
        is_a_point = function.rank != FORWARD and not function.reading.chain.is_oriented
        is_declared = is_a_point and table.grid.block.naming == TOOLBOX
        return (function.rank == OTHER_TASK or is_declared) and says_as_much(table, function)

    return any(not any(yields(function, table) for table in tables) for function in functions)


def whole_robots(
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
        is_doubted = any(why.startswith(LEAVES_OUT) for _, why in function.remarks)
        is_a_part = spare > (2 if function.rank == FORWARD else 0 if is_doubted else 1)
        is_a_jumble = (
            len(table.numbers.missing) > len(grid.rows) and not function.reading.parameters
        )
        # Code for any arm takes an angle for each row, also for one that slides.
        is_mistyped = "P" in joint_letters(table.table) and _turns_idly(function)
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


def holds_its_constants(table: Candidate, function: PoseFunction) -> bool:
    """Lists of lengths and twists, to which the function adds the offsets, are no other robot."""
    is_bare = table.grid.block.flavor == "code" and not has_angles(table.grid)
    return bool(is_bare and table.reading and _builds_on(function, table.reading))


def without_ingredients(
    tables: list[Candidate], functions: list[PoseFunction], prose: Prose, options: Options
) -> list[Candidate]:
    """The one table that a function agrees with, if the others only supply its numbers."""
    for function in functions if len(tables) > 1 else ():
        rest = [table for table in tables if not holds_its_constants(table, function)]
        found = len(rest) == 1 and match(rest[0].grid, function, prose, options)
        if found and found.is_same:
            return rest
    return tables


def _is_apart(one: PoseFunction, other: PoseFunction) -> bool:
    """Another class's own forward kinematics, or another finger, which shares only some joints."""
    mine, theirs = ({joint.name for joint in f.reading.joints} for f in (one, other))
    has_own_class = one.owner not in ("", other.owner) and other.line not in one.calls
    branches_off = bool(mine & theirs and mine - theirs and theirs - mine)
    branches_off = branches_off and not one.reading.redundant
    return one.rank == FORWARD and (has_own_class or branches_off)
