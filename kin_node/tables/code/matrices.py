"""Tables that code writes as a matrix, a row for each joint."""

import math
import re
from collections.abc import Iterator

from kin_node.tables.blocks import Page
from kin_node.tables.interpret.headers import column_of, role_in_code

from .drafts import Draft, DraftRow, place
from .following import Binding, Notes
from .naming import name_columns
from .terms import Items, Value, as_term, is_right_angle
from .titles import LIKE_A_TABLE, could_hold, title_of


def matrices(notes: Notes, page: Page) -> Iterator[Draft]:
    seen: dict[tuple[str, str], Binding] = {}
    for binding in (*notes.bindings, *_stacked(notes.bindings)):
        before = seen.get(binding[:2])
        # DH = DH * scale goes on from the same literal, and replaces it.
        if before and not (
            isinstance(before.value, Items)
            and getattr(binding.value, "line", 0) == before.value.line
        ):
            seen[binding.scope, f"{binding.name} {before.line}"] = before
        seen[binding[:2]] = binding
    for scope, name, value, line in seen.values():
        rows = value.rows if isinstance(value, Items) else None
        if not (isinstance(value, Items) and rows and len(rows) > 1 and _could_be_dh(name, rows)):
            continue
        if all(isinstance(row, Items) and title_of(row.label) for row in value.items):
            continue  # its rows are the lists of `parameter_lists`
        drafted = [
            DraftRow(getattr(item, "line", line), row)
            for item, row in zip(value.items, rows, strict=True)
        ]
        draft = Draft(name, line, [""] * len(rows[0]), drafted)
        name_columns(draft, page)
        draft.doubts += (
            f"{place(page, at)}: this changes {name} in a way that is not followed"
            for lost, at in notes.lost
            if lost is value
        )
        _add_types_and_offsets(draft, notes)
        _doubt_angles(draft, page)
        if LIKE_A_TABLE.search(name) or (draft.naming and _has_twists(draft)):
            draft.title = f"{scope} {name}".strip()
            yield draft


def _stacked(bindings: list[Binding]) -> Iterator[Binding]:
    """DH1, DH2, ... as the rows of one matrix."""
    families: dict[tuple[str, str], dict[int, Binding]] = {}
    for binding in bindings:
        match = re.fullmatch(r"(\w*?)_?(\d{1,2})", binding.name)
        if match and isinstance(binding.value, Items) and not binding.value.rows:
            families.setdefault((binding.scope, match[1]), {})[int(match[2])] = binding
    for (scope, name), family in families.items():
        rows = [family[number] for number in sorted(family)]
        yield Binding(scope, name, Items([row.value for row in rows], rows[0].line), rows[0].line)


def _could_be_dh(name: str, rows: list[list[Value]]) -> bool:
    if (
        not 3 <= len(rows[0]) <= 8
        or len(rows) > 30
        or any(isinstance(cell, Items) for row in rows for cell in row)
    ):
        return False
    texts = [[as_term(cell).cell for cell in row] for row in rows]
    is_pose = len(rows) == 4 and texts[-1] == ["0", "0", "0", "1"]
    is_pose |= len(rows) == len(rows[0]) == 3 and sum("cos(" in t for r in texts for t in r) > 1
    is_worked_out = sum("value_at_line" in text for row in texts for text in row) > len(rows)
    return not (is_pose or is_worked_out) and any(text != "0" for row in texts for text in row)


def _has_twists(draft: Draft) -> bool:
    """Whether a matrix of any name holds what a DH table does: twists of right angles."""
    column = [column_of(title).role for title in draft.header].index("alpha")
    twists = [as_term(row.cells[column]).value for row in draft.rows]
    quarters = all(is_right_angle(twist, 0.01) for twist in twists)
    moves = any(as_term(cell).variable for row in draft.rows for cell in row.cells)
    return len(draft.header) > 3 and quarters and (any(twists) or moves)


def _doubt_angles(draft: Draft, page: Page) -> None:
    """Offsets are right angles or measured. 30 and 45 are more likely one pose of the arm."""
    roles = [column_of(title).role for title in draft.header]
    angles = [as_term(row.cells[roles.index("theta")]) for row in draft.rows if "theta" in roles]
    values = [angle.value or 0 for angle in angles if not angle.variable]
    degrees = values if any(abs(v) > 7 for v in values) else map(math.degrees, values)
    others = ",".join("-" if role == "theta" else role or "-" for role in roles)
    if any(values) and "setFixedTransform" in page.text:
        draft.doubts.append(
            f"{place(page, draft.line)}: theta is read as the joints' offsets, though MATLAB's "
            f"setFixedTransform ignores it; to do the same, say --columns {others}"
        )
    elif sum(round(d, 6) % 5 == 0 and round(d) % 90 != 0 for d in degrees) > 1:
        draft.doubts.append(
            f"{place(page, draft.line)}: theta is read as the joints' offsets; if it holds their "
            f"values at one moment, say --columns {others}"
        )


def _add_types_and_offsets(draft: Draft, notes: Notes) -> None:
    has_variables = any(as_term(cell).variable for row in draft.rows for cell in row.cells)
    for _, name, value, _ in notes.bindings if draft.naming and not has_variables else ():
        role, rest = role_in_code(name)
        values = (
            list(value)
            if isinstance(value, str)
            else value.flat
            if isinstance(value, Items)
            else []
        )
        is_new = role not in (column_of(title).role for title in draft.header)
        if (
            role in ("type", "offset", "prismatic")
            and is_new
            and not rest
            and could_hold(role, values)
            and len(values) == len(draft.rows)
        ):
            draft.add_column(role, values)
