"""A file of functions often gets its lengths from a script, as arguments or as globals.

With --helpers, that script is looked for, and read in its place.
"""

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import PurePath

from kin_node.core.errors import RobotError, at, listed
from kin_node.core.table import Table
from kin_node.files.limits import MAX_CALLERS
from kin_node.options import Options

from .blocks import Quote
from .choice import choose
from .choice.agreement import gap_between
from .choice.functions import unvalued
from .code import Code
from .code.helper_files import spelt_like, users_of
from .contents import Contents, contents_of
from .text.prose import Prose


def caller_with_numbers(code: Code, helpers: str, options: Options) -> Contents | None:
    """None if no file gives it an arm. Of different arms, the user must choose."""
    source = code.page.source
    folder = os.path.abspath(PurePath(source).parent / os.path.expanduser(helpers))
    arms: list[tuple[Contents, Table]] = []
    for path in users_of(source, code.helpers)[:MAX_CALLERS]:
        own = spelt_like(source, path)
        try:
            contents = contents_of(
                code.helpers.texts[path], own, path.suffix, replace(options, helpers=folder)
            )
            table = _arm_through(source, contents, options.without_choices())
        except RobotError:
            continue
        if table and not any(_starts_with(other, table) for _, other in arms):
            arms = [arm for arm in arms if not _starts_with(table, arm[1])] + [(contents, table)]
    if len(arms) > 1:
        here = os.path.dirname(source) or "."
        files = listed(os.path.relpath(contents.code.page.source, here) for contents, _ in arms)
        raise at(source, f"{files} call this file with different numbers; name one of them instead")
    for contents, _ in arms:
        caller = contents.code.page.source
        contents.code.helper_files.insert(0, caller)
        why = f"this lacks its numbers, so the robot is read from {caller}, which uses it"
        contents.code.doubts.insert(0, Quote(why, source))
        return contents
    return None


def _starts_with(whole: Table, part: Table) -> bool:
    """Whether that is the same arm, or only its first links, which an inverse needs."""
    arms = [whole]
    if len(whole.rows) > len(part.rows):
        arms.append(replace(whole, rows=whole.rows[: len(part.rows)], tool=()))
    gaps = (gap_between(part, arm) for arm in arms)
    return any(gap and gap.share < 1e-6 for gap in gaps)


def _arm_through(source: str, contents: Contents, options: Options) -> Table | None:
    """The caller's robot, if that has all its numbers and `source` has a part in it."""
    code, source = contents.code, os.path.normpath(source)
    if source not in code.helper_files:
        return None

    def has_a_part(places: Iterable[str]) -> bool:
        return any(place.rpartition(":")[0] == source for place in places)

    grids = contents.grids(options)
    table, _, reading, function, _ = choose(grids, code.functions, Prose(code.page), "", options)
    lines = (n for f in ([function] if function else code.functions) for n in (f.line, *f.calls))
    places = [*map(code.page.at, lines)]
    if function:
        return table if has_a_part(places) and not unvalued(function, options) else None
    if not reading or reading.numbers.missing:
        return None
    places += (grid.where for grid in grids)
    return table if reading.is_a_toolbox or has_a_part(places) else None
