"""Whether a DH table is standard or modified."""

import re
from typing import NamedTuple

from kin_node.core.errors import at
from kin_node.core.table import Row
from kin_node.notations import SWAPPED_DH
from kin_node.options import Options
from kin_node.tables.blocks import Said

from .cells import cleaned
from .columns import Columns
from .headers import DH
from .prose import Prose, conventions_in
from .sheets import Sheet


class Verdict(NamedTuple):
    """A doubt only counts if the two readings give different robots."""

    convention: str
    evidence: str
    doubt: str = ""
    must_ask: bool = False


def convention_of(
    sheet: Sheet,
    columns: Columns,
    rows: list[Row],
    prose: Prose,
    captions: list[Said],
    options: Options,
) -> Verdict:
    given = options.convention
    if given and sheet.family not in (given, SWAPPED_DH.get(given)):
        if not options.shared:
            raise at(sheet.where, f"the columns are those of {sheet.family}, not of {given}")
        given = None
    if given:
        return Verdict(given, "--convention")
    if sheet.family != "dh":
        return Verdict(sheet.family, f"{sheet.where}: its columns")
    if sheet.block.convention:
        return Verdict(*sheet.block.convention)
    if columns.khalil:
        return Verdict("modified_dh", f"{sheet.where}: Khalil's columns")
    link = [columns.places[role] for role in ("a", "alpha")]
    subscripts = {sheet.columns[place].subscript for place in link}
    if "i-1" in subscripts and "i" not in subscripts:
        evidence = f"{sheet.where}: i-1 in the headers"
        if sheet.block.flavor == "code" and list(prose.conventions) == ["dh"]:
            doubt = f"its names look modified, but {prose.conventions['dh']} is standard DH"
            return Verdict("modified_dh", evidence, doubt, True)
        return Verdict("modified_dh", evidence)
    if any(column.subscript == "i-1" for column in sheet.columns if column.role in DH):
        return Verdict("dh", "", "i-1 stands in the headers, but not on both a and alpha", True)
    starts = [cleaned(sheet.rows[0].cells[place]) for place in (*link, columns.places["d"])]
    if re.fullmatch(r"a_?0 (α|alpha)_?0 d_?1", " ".join(starts)):
        return Verdict("modified_dh", f"{sheet.rows[0].where}: a0 and alpha0 beside d1")
    return _from_page(sheet, rows, prose, captions, subscripts == {"i"})


def _from_page(
    sheet: Sheet, rows: list[Row], prose: Prose, captions: list[Said], has_i: bool
) -> Verdict:
    marked = len(rows) > 1 and rows[0].a == 0 and rows[0].alpha == 0
    marks = "a and alpha are both 0 in the first row, as in a modified DH table"
    near = conventions_in([Said(sheet.block.title, sheet.where), *captions])
    if not near and (craig := [s for s in captions if re.search(r"(?i)\bcraig", s.text)]):
        near = {"modified_dh": craig[0].where}
    if (
        len(near) == 2
        and len(
            above := conventions_in(
                [s for s in captions if prose.is_above(s.where, sheet.where)][-1:]
            )
        )
        == 1
    ):
        near = above
    near = near or conventions_in(prose.heading(sheet.where))
    said = near if len(near) == 1 else prose.conventions
    if len(said) == 2:
        doubt = (
            f"the file speaks of standard DH at {said['dh']}, and of modified DH at "
            f"{said['modified_dh']}"
        )
        return Verdict("dh", "assumed", doubt, marked or "modified_dh" in near)
    if "modified_dh" in said:
        if marked or (near and not has_i):
            return Verdict("modified_dh", said["modified_dh"])
        doubt = f"{said['modified_dh']} speaks of modified DH, but the table does not look it"
        return Verdict("dh", "assumed", doubt, bool(near) or not has_i)
    if "dh" in said:
        # Read as standard, the first two joints would turn about one axis.
        senseless = marked and rows[0].kind == rows[1].kind == "revolute"
        return Verdict("dh", said["dh"], marks * senseless)
    return Verdict("dh", "assumed", f"nothing states the convention, and {marks}" * marked)
