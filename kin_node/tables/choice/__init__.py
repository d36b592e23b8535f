"""Which of a page's tables and pose functions is the robot.

What the code computes counts before what a table states. A table that gives the same poses is read
in the function's place, as it has names, limits and frames. Of different robots the user chooses.
"""

from kin_node.core.errors import at
from kin_node.files.limits import MAX_TABLES
from kin_node.options import Options
from kin_node.programs.run_reader import PoseFunction
from kin_node.tables.header.grids import Grid
from kin_node.tables.text.prose import Prose

from .agreement import gap_between
from .candidates import (
    Candidate,
    described,
    different,
    fault_of,
    numbered,
)
from .comparing import Choice, from_function, from_table, warn_if_unchecked
from .functions import (
    screw_table,
    with_outer_values,
    with_slides_of,
)
from .ranking import is_a_fragment, outermost, outrank, whole_robots, without_ingredients


def choose(
    grids: list[Grid], functions: list[PoseFunction], prose: Prose, name: str, options: Options
) -> Choice:
    if len(grids) > MAX_TABLES:
        raise at(prose.page.source, f"holds more than {MAX_TABLES} tables of robots (the limit)")
    is_plain = len(grids) == 1 and not functions
    tables = [Candidate(grids[0], None)] if is_plain else numbered(grids, prose)
    slides = (pair for table in tables if table.reading for pair in table.reading.slides.items())
    places = {symbol: place for symbol, place in slides if symbol not in options.values}
    found = [with_outer_values(with_slides_of(f, places), prose, options) for f in functions]
    functions = whole_robots(found, tables, options)
    entries: list[Candidate | PoseFunction] = [*tables, *functions]
    broken: list[Candidate] = []
    if options.table and options.table <= len(entries):
        offered = [entries[options.table - 1]]
    elif tables and (options.columns or options.types or not outrank(functions, tables)):
        tables = different(tables)
        broken = [t for t in tables if is_a_fragment(t, tables)]
        whole = [t for t in tables if not any(t is other for other in broken)]
        offered = [*without_ingredients(whole, functions, prose, options)]
    else:
        offered = [*outermost(functions)]
    if len(offered) > 1 or ((options.table or 0) > len(entries) and not options.shared):
        raise at(
            prose.page.source, _question(entries, offered if len(offered) > 1 else entries, prose)
        )
    if isinstance(offered[0], PoseFunction):
        choice = from_function(offered[0], tables, prose, name, options)
        others = [] if options.table else functions
        return _among_frames(choice, offered[0], dict(enumerate(others, len(tables) + 1)), prose)
    choice = from_table(offered[0].grid, functions, prose, name, options)
    if not functions:
        warn_if_unchecked(choice, found, prose, options)
    passed = (g.where for g in grids if g.where != offered[0].grid.where and not options.table)
    for where in dict.fromkeys(passed):
        choice.report.settle("passed over", where, "a pattern, a repeat, or no robot")
    for table in () if choice.function else broken[:2]:  # verified code leaves no room for doubt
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
        title, other = (f"{each.owner} {each.title}".strip() for each in (entry, first))
        where = prose.page.at(entry.line).replace(f"{prose.page.source}:", "line ", 1)
        text = f"{where}, {title}, {len(entry.reading.joints)} joints"
        return text + f", its tool {gap} from that of {other}" * bool(gap)

    labels = (f"{n}: {label(e)}" for n, e in enumerate(entries, 1) if any(e is o for o in offered))
    count = f"{len(offered)} tables" if len(offered) > 1 else "one table"
    return f"holds {count}; choose with --table N ({'; '.join(labels)})"
