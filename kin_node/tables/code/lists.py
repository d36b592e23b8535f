"""Tables that code writes as a list for each parameter, and lists that stand beside a table."""

import math
import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from kin_node.programs.terms import Scalar, is_right_angle, value_of
from kin_node.tables.header.titles import LEFT_OUT, role_in_code
from kin_node.tables.text.words import NOT_KNOWN, are_types, type_called

from .cells import EMPTY, Cell, cell_of, items_of, rows_of
from .code_table import CodeRow, CodeTable
from .joint_settings import joint_settings
from .names import (
    LIKE_A_TABLE,
    ROLES,
    could_hold,
    has_dh,
    has_origin,
    title_of,
    without_corrections,
)
from .numbered import numbered_strays
from .spans import spans_in
from .strays import Stray, doubt_strays
from .variables import Variables, fields_of, parts_of, values_by_key

_IN_WORDS = {"twist": "alpha", "link length": "a"}
_TYPE_WORDS = ("r", "p", "revolute", "prismatic")  # which tell what a list is, whatever its name
_PLURAL_OF_A = re.compile(r"(?i)a[as_]+e?s?")  # as_, aas or ase, since `as` is a word of Python
_SURELY_OF_JOINTS = re.compile(r"(?i)prism|slid|typ|kind|joint|jnt|off")


class _List(NamedTuple):
    scope: str
    name: str
    line: int
    cells: list[Cell]
    is_a_field: bool = False


def _lists(code: Variables) -> Iterator[_List]:
    for binding in code.bindings:
        scope, name, value, line, *_ = binding
        role = role_in_code(name)[0]
        letters = "(?i)[rptfb01]+" if role == "type" else "[RP]+|R+T[RT]*"
        is_word = isinstance(value, str) and re.fullmatch(letters, value)
        items = list(value) if is_word else items_of(value)
        is_flat = bool(items) and all(items_of(item) is None for item in items or ())
        if name.lower() == "p" and is_flat and list(map(value_of, items or ())) == [0, 0, 0, 1]:
            continue  # the origin, and no flag for a slide
        if items and 1 < len(items) <= 100 and (rows_of(value) if role == "limits" else is_flat):
            cells = [cell_of(item, binding.given or code.joint_values) for item in items]
            is_literal = all(cell.settled and re.fullmatch(r"q\d+", cell.text) for cell in cells)
            is_own = is_literal and all(
                getattr(item, "name", "").startswith(f"{name}[") for item in items
            )
            yield _List(scope, name, line, [cell.constant for cell in cells] if is_own else cells)


def _fields(code: Variables) -> Iterator[_List]:
    """The joints may have records of their own, apart from the table's rows."""
    for scope, name, value, line, *_ in code.bindings:
        parts = parts_of(value)
        records = [fields_of(part) for part in parts] if 1 < len(parts) <= 100 else [{}]
        if all(records) and not has_dh(title_of(key) for record in records for key in record):
            for key, values in values_by_key(records).items():
                if all(isinstance(each, Scalar | str) for each in values):
                    yield _List(f"{scope} {name}", key, line, code.cells(values), is_a_field=True)


def parameter_lists(code: Variables) -> Iterator[CodeTable]:
    groups: dict[str, dict[str, _List]] = {}
    lists = list(_lists(code))
    names = set(without_corrections(each.name for each in lists))
    # Limits often count in degrees beside twists in radians, so they get a unit of their own.
    names -= {name for spans in spans_in(code) if spans.is_sure for name in spans.name.split()}
    earlier: dict[str, CodeTable] = {}
    set_again: dict[str, dict[str, _List]] = {}  # for this robot, or as the start of the next
    for each in (each for each in lists if each.name in names):
        each = each._replace(name=_meant(each, names, code))
        role, rest = role_in_code(each.name)
        if role in ROLES and could_hold(role, each.cells):
            title = f"{each.scope} {rest}".strip()
            group = groups.setdefault(title, {})
            if role not in group or not has_dh(group):
                group[role] = each
            elif role not in ("a", "d", "alpha"):
                set_again.setdefault(title, {})[role] = each
            else:  # another robot starts
                earlier[title] = _from_lists(title, group, code)
                yield earlier[title]
                groups[title] = set_again.pop(title, {}) | {role: each}
    for title, group in groups.items():
        group |= set_again.get(title, {})
        if has_dh(group):
            yield _from_lists(title, group, code)
        elif title in earlier:
            _doubt_if_set_again(earlier[title], group, code)


def _doubt_if_set_again(table: CodeTable, later: dict[str, _List], code: Variables) -> None:
    for role, each in later.items():
        old, new = ([cell.value for cell in cells] for cells in (table.column(role), each.cells))
        if role in ("a", "d", "alpha") and len(old) == len(new) and None not in new and old != new:
            table.doubts.append(
                f"{code.page.at(each.line)}: {each.name} gets other numbers here, but its earlier "
                "ones are read; remove those that do not hold"
            )


def _meant(each: _List, names: set[str], code: Variables) -> str:
    """Some call the twist a, and the length l or r. A comment or a's angles give that away."""
    roles = {role_in_code(name)[0] for name in names}
    if each.name == "phi" and "theta" not in roles:
        return "theta"
    if _PLURAL_OF_A.fullmatch(each.name) and roles.isdisjoint("arl"):
        return "a"
    if len(each.name) > 2:
        return each.name
    is_a_twist = each.name == "a" and any("pi" in cell.text for cell in each.cells)
    if is_a_twist and names & {"l", "r"} and "d" in names:
        return "alpha"
    comment = code.page.comment_at(each.line).lower()
    said = [role for words, role in _IN_WORDS.items() if words in comment]
    return said[0] if len(said) == 1 else each.name


def _from_lists(title: str, group: dict[str, _List], code: Variables) -> CodeTable:
    lengths = [role for role in ("a", "d", "r", "l") if role in group]
    geometry = [group[role] for role in (*lengths[:2], "alpha")]
    count = max(len(each.cells) for each in geometry)  # a shorter one gets a message for its gap
    lists = {
        role: each.cells + [EMPTY] * (count - len(each.cells))
        for role, each in group.items()
        if each in geometry or (len(each.cells) == count and role not in lengths)
    }
    rows = [CodeRow(group["alpha"].line, list(row)) for row in zip(*lists.values(), strict=True)]
    header = [title_of(group[role].name) for role in lists]
    table = CodeTable(
        title, min(each.line for each in geometry), header, rows, "the names in the code"
    )
    if "prismatic" in lists:
        _doubt_slides(table, group["prismatic"], code)
    if "theta" in lists:
        _settle_theta(table, code.page.at(group["theta"].line))
    return table


def _settle_theta(table: CodeTable, where: str) -> None:
    """Offsets are right angles or measured. Other numbers are one pose of the arm, and left out."""
    angles, roles = table.column("theta"), table.roles
    if any(angle.is_variable for angle in angles):
        return
    values = [angle.value for angle in angles if angle.value]
    are_measured = all(
        round(v, 4) != v and round(math.degrees(v), 2) != round(math.degrees(v), 9) for v in values
    )
    is_needless = "offset" in roles or any(NOT_KNOWN in angle.text for angle in angles)
    are_offsets = not is_needless and (are_measured or all(map(is_right_angle, values)))
    if not are_offsets:
        table.header[roles.index("theta")] = LEFT_OUT
    if not (is_needless or are_measured):
        other = [("-" if are_offsets else "offset") if role == "theta" else role for role in roles]
        fate = "offsets" if are_offsets else "values at one moment, and left out"
        table.doubts.append(
            f"{where}: this list is read as the joints' {fate}; if it is not, say --columns "
            f"{','.join(other)}"
        )


def add_lists_beside(tables: list[CodeTable], code: Variables) -> None:
    """A list as long as a table joins it if its name says how. If it might, it gets a warning."""
    for table in (table for table in tables if has_origin(table.header)):
        doubt_strays(table, (), code.page)
    # A toolbox's table has a convention, and is complete.
    if bare := [table for table in tables if not table.convention and has_dh(table.header)]:
        lists, numbered = [*_lists(code), *_fields(code)], list(numbered_strays(code))
        for table in bare:
            strays = _add_lists(table, [*_own_types(table), *lists], code)
            doubt_strays(table, [*strays, *numbered], code.page)
            table.doubts += islice(joint_settings(table, code), 2)


def _own_types(table: CodeTable) -> Iterator[_List]:
    """Its records may have their types under any key, such as `motion` or `tipo`."""
    for key in table.rows[0].unused:
        cells = [row.unused.get(key, EMPTY) for row in table.rows]
        if are_types(cell.text for cell in cells):
            yield _List("", key, table.line, cells, is_a_field=True)


def _role_of(each: _List) -> tuple[str, str]:
    """And what else its name says. A record's `offset` may be a motor's, so it is only a stray."""
    words = [cell.text.lower() for cell in each.cells]
    if all(word in _TYPE_WORDS for word in words) or are_types(words):
        return "type", ""
    return ("", "") if each.is_a_field else role_in_code(each.name)


def _add_lists(table: CodeTable, lists: list[_List], code: Variables) -> list[Stray]:
    """Gives back those that do not join it."""
    has_variables = any(cell.is_variable for cell in table.cells)
    strays = []
    for each in lists:
        scope, name, line, cells, _ = each
        if len(cells) != len(table.rows) or table.has_column(cells):
            continue
        role, rest = _role_of(each)
        if role == "type" and has_variables and not (rest or role in table.roles):
            _add_slides(table, cells)
            _doubt_slides(table, each, code)
        elif role in ("type", "offset", "prismatic") and not (rest or has_variables):
            if role not in table.roles and could_hold(role, cells):
                table.add_column(title_of(name) if role == "offset" else role, cells)
                _doubt_slides(table, each, code)
        else:
            is_inside = scope == table.title and bool(LIKE_A_TABLE.search(scope))
            strays.append(Stray(name, line, cells, is_inside))
    return strays


def _doubt_slides(table: CodeTable, each: _List, code: Variables) -> None:
    """p may also be a point, sigma a noise, and the letters r and p may be a plot's."""
    slides = any(cell.text.lower() in ("1", "p") for cell in each.cells)
    if slides and not _SURELY_OF_JOINTS.search(each.name):
        table.doubts.append(
            f"{code.page.at(each.line)}: {each.name} is read as saying which joints slide; if it "
            f"does not, say --types {'R' * len(table.rows)}"
        )


def _add_slides(table: CodeTable, types: list[Cell]) -> None:
    """Code that fits any arm takes an angle for every row, also for one that slides."""
    slides = [
        r for r, t in zip(table.rows, types, strict=True) if type_called(t.text) == "prismatic"
    ]
    if slides and "theta" in table.roles:
        place = table.roles.index("theta")
        for row in (row for row in slides if row.cells[place].is_variable):
            text = re.sub(r"^-?q\d*", "0", row.cells[place].text)
            row.cells[place] = row.cells[place].settled or row.cells[place]._replace(
                text=text, is_variable=False
            )
        table.add_column("type", types)
