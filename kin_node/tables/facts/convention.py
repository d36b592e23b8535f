"""Whether a DH table is standard or modified."""

import math
import re
from typing import NamedTuple

from kin_node.core.errors import at
from kin_node.core.table import Row
from kin_node.notations import SWAPPED_DH
from kin_node.options import Options
from kin_node.tables.blocks import Quote
from kin_node.tables.header.columns import Columns
from kin_node.tables.header.grids import Grid
from kin_node.tables.header.titles import DH
from kin_node.tables.text.convention_notes import affirms, conventions_in
from kin_node.tables.text.markup import plain
from kin_node.tables.text.prose import Prose
from kin_node.tables.text.words import VARIABLE

from .axes import shared_axes

_CRAIG = re.compile(r"(?i)\bcraig")
_THE_OTHER = re.compile(r"(?i)\b(?:alternat(?:e|ive)|non-?standard) (?:d-?h\b|denavit)")
_LONGEST_TITLE = 12  # words; a longer line may mention a convention in passing


class Verdict(NamedTuple):
    """A doubt only counts if the two readings give different robots."""

    convention: str
    evidence: str
    doubt: str = ""
    must_ask: bool = False


def convention_of(
    grid: Grid,
    columns: Columns,
    rows: list[Row],
    prose: Prose,
    captions: list[Quote],
    options: Options,
) -> Verdict:
    given = options.convention
    if given and grid.family not in (given, SWAPPED_DH.get(given)):
        if not options.shared:
            raise at(grid.where, f"the columns are those of {grid.family}, not of {given}")
        given = None
    if given:
        return Verdict(given, "--convention")
    if grid.family != "dh":
        return Verdict(grid.family, f"{grid.where}: its columns")
    if grid.block.convention:
        return Verdict(*grid.block.convention)
    if columns.khalil:
        return Verdict("modified_dh", f"{grid.where}: Khalil's columns")
    return _from_subscripts(grid, columns, prose) or _from_page(
        grid, columns, rows, prose, captions
    )


def _from_subscripts(grid: Grid, columns: Columns, prose: Prose) -> Verdict | None:
    link = [columns.places[role] for role in ("a", "alpha")]
    subscripts = {grid.columns[place].subscript for place in link}
    evidence = f"{grid.where}: i-1 in the headers"
    if "i-1" not in subscripts or "i" in subscripts:
        if any(column.subscript == "i-1" for column in grid.columns if column.role in DH):
            return Verdict(
                "dh", "assumed", "i-1 stands in the headers, but not on both a and alpha", True
            )
        if not _starts_as_craig(grid, prose):
            return None
        evidence = f"{grid.rows[0].where}: a0 and alpha0 beside d1"
    if grid.block.flavor == "code" and list(prose.conventions) == ["dh"]:
        doubt = f"its names look modified, but {prose.conventions['dh']} is standard DH"
        return Verdict("modified_dh", evidence, doubt, True)
    return Verdict("modified_dh", evidence)


def _starts_as_craig(grid: Grid, prose: Prose) -> bool:
    """In code, the cells may hold only the values of the names on their line."""
    text = " ".join(plain(cell[:300]) for cell in grid.rows[0].cells)
    if grid.block.flavor == "code":
        text += " " + prose.page.quote(grid.rows[0].where).text[:500]
    names = re.findall(r"\b(?:alpha|a|d)\d\b", text.replace("α", "alpha").replace("_", ""))
    return set(names) == {"alpha0", "a0", "d1"}


def _said_near(grid: Grid, prose: Prose, captions: list[Quote]) -> dict[str, str]:
    """What its title and captions say, or else its heading. Of two, the last above it counts."""
    near = conventions_in([Quote(grid.block.title, grid.where), *captions])
    if not near and (craig := [s for s in captions if affirms(_CRAIG, s.text)]):
        return {"modified_dh": craig[0].where}
    above = conventions_in([s for s in captions if prose.is_above(s.where, grid.where)][-1:])
    if len(near) == 2 and len(above) == 1:
        return above
    return near or conventions_in(prose.heading(grid.where))


def _from_page(
    grid: Grid, columns: Columns, rows: list[Row], prose: Prose, captions: list[Quote]
) -> Verdict:
    alpha, a, d = (columns.places[role] for role in ("alpha", "a", "d"))
    has_i = grid.columns[a].subscript == grid.columns[alpha].subscript == "i"
    marked = len(rows) > 1 and rows[0].a == 0 and rows[0].alpha == 0
    marks = "a and alpha are both 0 in the first row, as in a modified DH table"
    as_standard, as_modified = (shared_axes(rows, name) for name in ("dh", "modified_dh"))
    near = _said_near(grid, prose, captions)
    said = near if len(near) == 1 else prose.conventions
    if len(prose.products) == 1 and not said and ("modified_dh" in prose.products or not marked):
        return Verdict(*next(iter(prose.products.items())))
    if not said and (vague := [s.where for s in captions if _THE_OTHER.search(s.text)]):
        return Verdict("dh", "assumed", f"{vague[0]} may mean modified DH", True)
    if len(said) == 2:
        doubt = (
            f"the file speaks of standard DH at {said['dh']}, and of modified DH at "
            f"{said['modified_dh']}"
        )
        return Verdict("dh", "assumed", doubt, marked or "modified_dh" in near)
    if "modified_dh" in said:
        doubt = f"{said['modified_dh']} speaks of modified DH, but the table does not look it"
        ends_senselessly = len(rows) > 2 and rows[0].alpha != 0 and len(rows) - 1 in as_modified
        if marked or (near and not (has_i or ends_senselessly)):
            words = prose.page.quote(said["modified_dh"]).text.split()
            stands_upright = abs(math.sin(rows[0].alpha)) < 0.5
            is_sure = marked or (len(words) <= _LONGEST_TITLE and stands_upright)
            return Verdict("modified_dh", said["modified_dh"], "" if is_sure else doubt)
        return Verdict("dh", "assumed", doubt, bool(near) or not has_i)
    if "dh" in said:
        return Verdict("dh", said["dh"], marks * (marked and 1 in as_standard))
    # In a flat arm, a first row without a variable may only stand for the pedestal.
    has_craigs_order = alpha < a < d and grid.block.flavor != "code"
    is_craigs = has_craigs_order or any(VARIABLE.search(cell) for cell in grid.rows[0].cells)
    starts_senselessly = 1 in as_standard and (rows[1].alpha or (rows[1].a and is_craigs))
    goes_on_senselessly = len(set(as_standard) - {1}) > len(as_modified)
    is_spelt_out = has_i and "type" in columns.places  # as `kin convert` writes it
    is_senseless = (starts_senselessly or goes_on_senselessly) and not is_spelt_out
    starts_upright = rows[0].a == 0 and abs(math.sin(rows[0].alpha)) < 1e-9
    if starts_upright and not marked and is_senseless and not as_modified:
        doubt = "nothing states the convention, and as standard DH two joints would share an axis"
        return Verdict("modified_dh", "assumed", doubt)
    likelier = "modified_dh" if marked and is_senseless else "dh"
    return Verdict(likelier, "assumed", f"nothing states the convention, and {marks}" * marked)
