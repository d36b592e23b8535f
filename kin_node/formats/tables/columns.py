"""A sheet's columns by role, and its convention. The cells settle what the headers cannot."""

import re
from itertools import pairwise

from ...core.errors import at, shown
from ...core.notations import SWAPPED_DH
from ..options import Options
from .cells import cleaned
from .headers import DH, POSE, VECTOR
from .sheet import Sheet

TRUTH = {
    **dict.fromkeys(("true", "yes", "y", "1", "wahr", "vrai"), True),
    **dict.fromkeys(("false", "no", "n", "0", "falsch", "faux"), False),
}
TYPES = {
    **dict.fromkeys(
        ("r", "revolute", "rot", "rotary", "rotational", "rotation", "hinge"), "revolute"
    ),
    **dict.fromkeys(("p", "prismatic", "linear", "slide", "sliding", "translational"), "prismatic"),
    "f": "fixed",
    "fixed": "fixed",
    "continuous": "continuous",
    "cylindrical": "cylindrical",
}
_FOREIGN = {
    "dh": (*VECTOR, *POSE),
    "vector": ("a", "alpha", *POSE),
    "transforms": (*DH, *VECTOR[1:], "offset"),
}


def roles_of(sheet: Sheet) -> dict[str, int]:
    """The index of the column that plays each role."""
    titled = {column.role for column in sheet.columns}
    places: dict[str, int] = {}
    for index, column in enumerate(sheet.columns):
        role = _role(column.role, [row.cells[index] for row in sheet.rows], titled, sheet)
        if role in ("", "index", *_FOREIGN[sheet.family]):
            continue
        if role in places:
            first = sheet.columns[places[role]].title
            raise at(sheet.where, f"{shown(first)} and {shown(column.title)} both read as {role}")
        if column.unknown_unit:
            raise at(
                sheet.where,
                f"column {shown(column.title)}: unknown unit {shown(column.unknown_unit)} "
                "(use mm, cm, m, in, ft, deg or rad)",
            )
        places[role] = index
    needed = {"dh": ["d", "a", "alpha"], "transforms": ["e"], "vector": []}[sheet.family]
    if sheet.family == "vector":
        needed = [name + part for name in "eb" if name not in places for part in "xyz"]
    if "theta" not in places and "offset" not in places and sheet.family == "dh":
        # An unread title may be theta's; without one, the column is simply left out.
        unread = [
            c.title
            for c in sheet.columns
            if not c.role and re.search(r"(?i)\?|\ufffd|θ|theta|deg|rad|°", c.title)
        ]
        needed += ["theta"] * bool(unread)
    for role in needed:
        if role not in places:
            titles = ", ".join(shown(column.title) for column in sheet.columns if column.title)
            raise at(sheet.where, f"no column {'axis' if role == 'e' else role} among {titles}")
    return places


def _role(role: str, cells: list[str], titled: set[str], sheet: Sheet) -> str:
    words = [cleaned(cell).lower() for cell in cells] if role in ("r", "joint", "index") else []
    if role == "r":
        if "a" in titled and all(word in TRUTH for word in words):
            return "revolute"
        if "prismatic" in titled:
            raise at(sheet.where, "with σ, r may be Khalil's name for d; call the columns a and d")
        return "a"
    if role == "beta":
        if any(re.search("[1-9π]|pi", cell) for cell in cells):
            raise at(sheet.where, "Hayati's β has no place in DH; use a `transforms` robot file")
        return ""
    if role == "q":
        return "" if "theta" in titled else "theta"
    if role == "axis":
        return "" if sheet.family == "dh" or titled & {"e", "ex"} else "e"
    if role in ("joint", "index") and all(word.isdecimal() and len(word) < 9 for word in words):
        for (before, _), (after, row) in pairwise(zip(words, sheet.rows, strict=True)):
            if int(after) <= int(before):
                raise at(row.where, f"row {after} comes after row {before}; put them in order")
        return "index"
    if role == "joint":
        if all(word in TYPES for word in words) and "type" not in titled:
            return "type"
        return "" if "name" in titled else "name"
    return role


def convention_of(sheet: Sheet, places: dict[str, int], options: Options) -> str:
    given = options.convention
    if given and sheet.family not in (given, SWAPPED_DH.get(given)):
        if not options.shared:
            raise at(sheet.where, f"the columns are those of {sheet.family}, not of {given}")
        given = None
    if given or sheet.family != "dh":
        return given or sheet.family
    subscripts = {sheet.columns[places[role]].subscript for role in ("a", "alpha")}
    caption = " ".join(cell for line in sheet.captions for cell in line.cells)
    if "i-1" in subscripts and "i" not in subscripts:
        return "modified_dh"
    if any(column.subscript == "i-1" for column in sheet.columns if column.role in DH):
        doubt = "i-1 stands in the headers, but not on both a and alpha"
    elif re.search(
        r"(?i)\b(modified[ _-]*(d-?h|denavit)|m-?dh\b|craig|khalil)|\(modified\)", caption
    ):
        doubt = "the text beside the table speaks of modified DH, but the headers have no i-1"
    else:
        return "dh"
    raise at(sheet.where, f"{doubt}; say --convention modified_dh or --convention dh")
