"""Values that code gives for each row of a table, and that none of its columns holds.

They may be masses or pin numbers. A user hears of those whose name or values say that they could
move the robot.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kin_node.programs.terms import is_right_angle
from kin_node.tables.blocks import Page
from kin_node.tables.header.columns import MAY_BE_TYPES, MAY_CORRECT
from kin_node.tables.header.titles import (
    CORRECTION,
    DH,
    LEFT_OUT,
    OTHER_MATTER,
    may_be_limits,
    role_in_code,
)
from kin_node.tables.text.words import names_a_slide

from .cells import ZERO, Cell
from .code_table import CodeTable

HOW_TO_COUPLE = "to couple joints, save the robot with `kin convert` and add `follows`"
MOST_STRAYS = 4  # that are told of
_MAY_MOVE_A_JOINT = re.compile(
    r"(?i)off|zero|bias|sign|dir|polar|flip|invert|revers|mirror|calib|corr|shift"
    r"|(?<![bc])lock|passive|fixed|revolute|prism|linear|typ|sigma|sense|sentido"
    r"|activ|actuated|rotational|rotary|^(rho|ksi|xi)$"
)
_REVERSES = re.compile(r"(?i)dir|flip|invert|revers|mirror")
_TURNS = re.compile(r"(?i)^(rot|ypr)$|rotation$|quat|euler|orient")
_COUPLES = re.compile(r"(?i)mimic|coupl|follows")
_IS_A_POSE = re.compile(
    r"(?i)^[qjt]|th?eta|ang|joint|pos|conf|home|start|init|goal|target|end|final|des|alp|low|up|bound"
)
_IS_WIRING = re.compile(r"(?i)pin|gpio|port(?![a-z])|channel")


class Stray(NamedTuple):
    name: str
    line: int
    cells: list[Cell]
    is_inside: bool = False  # the record of each row, or the mapping of the table's own lists


def doubt_strays(table: CodeTable, beside: Iterable[Stray], page: Page) -> None:
    """Each gets a column that is skipped, so that --columns can give it a role."""
    strays = {s.name: s for s in (*_unused_fields(table), *beside) if _may_matter(s, table)}
    told = list(strays.values())[:MOST_STRAYS]
    for stray in told:
        table.add_column("offset" if _is_taken(stray, table) else LEFT_OUT, stray.cells)
    for place, stray in enumerate(told, len(table.header) - len(told)):
        table.doubts.append(f"{page.at(stray.line)}: {stray.name} {_fate(stray, table, place)}")


def _unused_fields(table: CodeTable) -> Iterator[Stray]:
    """Whole numbers mostly count or address something, unless they are signs, flags or degrees."""
    for name in dict.fromkeys(name for row in table.rows for name in row.unused):
        cells = [row.unused.get(name, ZERO) for row in table.rows]
        is_a_count = any(c.value and c.value % 1 == 0 and abs(c.value) % 45 > 1 for c in cells)
        yield Stray(name, table.line, cells, not is_a_count or role_in_code(name)[0] == "offset")


def _may_matter(stray: Stray, table: CodeTable) -> bool:
    name, _, cells, is_inside = stray
    values = [cell.value for cell in cells]
    if len(cells) == len(table.rows) and _likely_role(stray) == "slides":
        return "type" not in table.roles and not any(cell.is_variable for cell in table.cells)
    if is_inside and _is_no_number(stray, table):
        return len({cell.text for cell in cells}) > 1
    if is_inside and _may_be_limits(stray, table):
        return True
    if len(cells) != len(table.rows) or None in values or not any(values):
        return False
    if CORRECTION.fullmatch(name):  # unless the table's cells have it added
        own = table.column("theta") if "theta" in name.lower() else table.cells
        written = set(re.findall(r"[\w.]+", " ".join(cell.text for cell in own)))
        return any(cell.value and cell.text.lstrip("-") not in written for cell in cells)
    if _are_other_angles(stray, table):
        return True
    is_other = OTHER_MATTER.search(name) or _IS_WIRING.search(name)
    is_known = table.has_column(cells) or role_in_code(name)[0] in DH[1:]
    if is_known or is_other or len(set(values)) == 1:
        return False
    is_told_by_its_values = _are_square(stray, table) or (
        _likely_role(stray) == "sign" and len(values) > 3  # three may be a point
    )
    is_suspect = is_told_by_its_values or bool(_MAY_MOVE_A_JOINT.search(name))
    return is_inside or (is_suspect and _likely_role(stray) not in table.roles)


def _are_other_angles(stray: Stray, table: CodeTable) -> bool:
    """Written with pi, under a name that is neither a pose's nor a limit's, such as DELTA."""
    name = re.sub("(?i)delta", "", stray.name)
    is_explained = (
        OTHER_MATTER.search(name) or _IS_A_POSE.search(name) or table.has_column(stray.cells)
    )
    angles = [cell for cell in stray.cells if re.search(r"\bpi\b", cell.text)]
    return not is_explained and 2 * len(angles) > len(stray.cells) > 3


def _is_no_number(stray: Stray, table: CodeTable) -> bool:
    """A turn in a form that is not read, or the name of another joint."""
    may_turn = "xyz" in table.roles and any(cell.text.startswith("(") for cell in stray.cells)
    return bool(_COUPLES.search(stray.name) or (may_turn and _TURNS.search(stray.name)))


def _may_be_limits(stray: Stray, table: CodeTable) -> bool:
    return may_be_limits(stray.name, [cell.text for cell in stray.cells], table.roles)


def _are_square(stray: Stray, table: CodeTable) -> bool:
    """Right angles, beside a table that has no offsets of its own."""
    has_offsets = any(not re.fullmatch(r"0|q\d*", cell.text) for cell in table.column("theta"))
    are_angles = role_in_code(stray.name)[0] in ("theta", "offset") or "theta" in stray.name
    return are_angles and not has_offsets and all(is_right_angle(c.value) for c in stray.cells)


def _is_taken(stray: Stray, table: CodeTable) -> bool:
    role, rest = role_in_code(stray.name)
    is_named_so = role == "offset" or bool(re.fullmatch(r"init\w*|zero|bias", rest))
    return is_named_so and "offset" not in table.roles and _are_square(stray, table)


def _likely_role(stray: Stray) -> str:
    values = {cell.value for cell in stray.cells}
    words = (cell.text if cell.value is None else "" for cell in stray.cells)
    if {word in ("m", "mm") or names_a_slide(word) for word in words} == {True, False}:
        return "slides"
    if values == {0, 1}:
        return "reverse" if _REVERSES.search(stray.name) else "type"
    return "sign" if values == {1, -1} else "offset"


def _fate(stray: Stray, table: CodeTable, place: int) -> str:
    def say(role: str) -> str:
        roles = (role if n == place else own or "-" for n, own in enumerate(table.roles))
        return f"to change that, say --columns {','.join(roles).replace('index', '-')}"

    role = _likely_role(stray)
    if table.roles[place] == "offset":
        return f"is read as the joints' offsets; {say('-')}"
    if _is_no_number(stray, table):
        remedy = HOW_TO_COUPLE if _COUPLES.search(stray.name) else "give it as rpy instead"
        return f"is left out; {remedy}"
    if _may_be_limits(stray, table):
        return f"is left out, but may be the joints' limits; {say('limits')}"
    if "beta" in stray.name.lower():
        return "is left out; if it is Hayati's β, use a `transforms` robot file"
    if role in ("type", "slides"):
        return MAY_BE_TYPES
    if CORRECTION.fullmatch(stray.name) or role in table.roles:
        return MAY_CORRECT
    meaning = "directions" if role == "reverse" else f"{role}s"
    return f"is left out, but may be the joints' {meaning}; {say(role)}"
