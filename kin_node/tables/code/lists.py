"""Tables that code writes as a list for each parameter."""

import math
import re
from collections.abc import Iterator

from kin_node.tables.blocks import Page
from kin_node.tables.interpret.headers import DH, column_of, role_in_code

from .drafts import Draft, DraftRow, comment_in, place
from .following import Binding, Notes
from .terms import Items, as_term, is_right_angle
from .titles import ROLES, could_hold, has_dh, title_of

_IN_WORDS = {"twist": "alpha", "link length": "a"}


def parameter_lists(notes: Notes, page: Page) -> Iterator[Draft]:
    groups: dict[tuple[str, str], dict[str, Binding]] = {}
    names = {binding.name for binding in notes.bindings if isinstance(binding.value, Items)}
    for binding in notes.bindings:
        binding = binding._replace(name=_meant(binding, names, page))
        role, rest = role_in_code(binding.name)
        if role == "type" and isinstance(binding.value, str):
            binding = binding._replace(value=Items(list(binding.value), binding.line))
        value = binding.value
        if (
            role in ROLES
            and isinstance(value, Items)
            and len(value.flat) > 1
            and not Items(value.flat).rows
            and could_hold(role, value.flat)
        ):
            group = groups.setdefault((binding.scope, rest), {})
            before = group.get(role)
            if (
                before
                and role in ("a", "d", "alpha")
                and getattr(before.value, "line", 0) != value.line
            ):
                yield from _from_lists(
                    f"{binding.scope} {rest}".strip(), group, page
                )  # another robot starts
                group.clear()
            group[role] = binding
    for (scope, rest), group in groups.items():
        yield from _from_lists(f"{scope} {rest}".strip(), group, page)


def _meant(binding: Binding, names: set[str], page: Page) -> str:
    """Some call the twist a, and the length l or r. A comment or a's angles give that away."""
    if len(binding.name) > 2 or not 0 < binding.line <= len(page.lines):
        return binding.name
    if names & {"l", "r"} and "d" in names and isinstance(binding.value, Items):
        has_pi = any("pi" in as_term(item).text for item in binding.value.flat)
        if binding.name == "a" and has_pi:
            return "alpha"
        if binding.name == "l" and not any(role_in_code(name)[0] == "alpha" for name in names):
            return "r"
    comment = comment_in(page.lines[binding.line - 1].text).lower()
    said = [role for words, role in _IN_WORDS.items() if words in comment]
    return said[0] if len(said) == 1 else binding.name


def add_stray_angles(draft: Draft, notes: Notes, page: Page) -> None:
    """A list of right angles that reaches the table in no way that was followed may be offsets."""
    roles = [column_of(title).role for title in draft.header]
    is_complete = draft.convention or "offset" in roles or "#" in draft.header  # as in a toolbox
    if is_complete or not has_dh(draft.header):
        return
    cells = [as_term(row.cells[roles.index("theta")]) for row in draft.rows if "theta" in roles]
    if any(cell.text != "0" for cell in cells):
        return
    for _, name, value, line in notes.bindings:
        role, rest = role_in_code(name)
        if role not in ("theta", "offset") or not isinstance(value, Items):
            continue
        angles = [as_term(item) for item in value.flat]
        values = [None if angle.variable else angle.value for angle in angles]
        if len(values) == len(draft.rows) and any(values) and all(map(is_right_angle, values)):
            is_offset = role == "offset" or bool(re.fullmatch(r"init\w*|zero|bias", rest))
            others = ",".join([*(r or "-" for r in roles), "-" if is_offset else "offset"])
            fate = "read as" if is_offset else "left out, but may be"
            draft.doubts.append(
                f"{place(page, line)}: {name} is {fate} the joints' offsets; to change that, say "
                f"--columns {others}"
            )
            draft.add_column("offset" if is_offset else "#", angles)
            return


def _from_lists(title: str, group: dict[str, Binding], page: Page) -> Iterator[Draft]:
    if not has_dh(group):
        return
    lists = {role: b.value.flat for role, b in group.items() if isinstance(b.value, Items)}
    count, line, doubts = len(lists["alpha"]), group["alpha"].line, []
    if "a" in lists:
        lists.pop("r", None)
    if not all(isinstance(ends, Items) for ends in lists.get("limits", ())):
        del lists["limits"]  # the limits of something else, such as a plot
    if any(len(lists.get(role, [None] * count)) != count for role in ("a", "r", "d")):
        count = max(map(len, lists.values()))  # the reader then names the empty cell
    lists = {
        r: [*v, *[""] * (count - len(v))]
        for r, v in lists.items()
        if len(v) == count or r in (*DH, "r")
    }
    angles = [as_term(value or None) for value in lists.get("theta", [])]
    if any("value_at_line" in angle.text for angle in angles):  # worked out, so no offsets
        del lists["theta"]
    elif any(angle.value for angle in angles) and not any(angle.variable for angle in angles):
        values = [angle.value or 0.0 for angle in angles]
        are_square = all(map(is_right_angle, values))
        are_measured = all(
            round(v, 4) != v and round(math.degrees(v), 2) != round(math.degrees(v), 9)
            for v in values
            if v
        )
        are_offsets = (are_square or are_measured) and "offset" not in lists
        if not are_offsets:
            lists["-"] = lists.pop("theta")
        if "offset" not in lists and not are_measured:
            other = [
                ("-" if are_offsets else "offset") if r in ("theta", "-") else r for r in lists
            ]
            doubts.append(
                f"{place(page, group['theta'].line)}: this list is read as the joints' "
                f"{'offsets' if are_offsets else 'values at one moment, and left out'}; if it is "
                f"not, say --columns {','.join(other)}"
            )
    elif "offset" in lists and not any(angle.variable for angle in angles):
        lists.pop("theta", None)
    header = ["#" if role == "-" else title_of(group[role].name) for role in lists]
    rows = [
        DraftRow(line, row)
        for row in map(list, zip(*(v[:count] for v in lists.values()), strict=True))
    ]
    first = min(binding.line for role, binding in group.items() if role in ("a", "r", "d", "alpha"))
    yield Draft(title, first, header, rows, "the names in the code", doubts=doubts)
