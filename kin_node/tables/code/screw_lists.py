"""Screw axes and their home pose, as Modern Robotics' library has them: Slist or Blist, and M."""

import math
import re
from collections.abc import Iterator

from kin_node.tables.blocks import Page

from .drafts import Draft, DraftRow
from .following import Binding, Notes
from .terms import Items, Record, Value, as_term

_AXES = re.compile(
    r"(?i)(?:\w+_)?(?:([sb])(?:_?(?:list|mat|matrix|axes|space|body))?|(?:(b)ody_|space_)?screws?(?:_?(?:axes|axis|list))?)_?(\d*)"
)
_HOME = re.compile(
    r"(?i)(?:\w+_)?(m|m_?(0|home|ee|matrix)|home(_?(config\w*|pose|matrix))?|t_?home)"
)


def screw_lists(notes: Notes, page: Page) -> Iterator[Draft]:
    singles: dict[tuple[str, bool], dict[int, Binding]] = {}
    found: dict[tuple[str, int], Draft] = {}
    for binding in notes.bindings:
        match, value = _AXES.fullmatch(binding.name), binding.value
        if not (match and isinstance(value, Items)):
            continue
        in_body = (match[1] or match[2] or "").lower() == "b"
        if match[3] and len(value.flat) == 6:
            singles.setdefault((binding.scope, in_body), {})[int(match[3])] = binding
        elif value.rows:
            columns = [list(column) for column in zip(*value.rows, strict=True)]
            if axes := next(
                (way for way in (columns, value.rows) if all(map(_is_screw, way))), None
            ):
                _add(found, binding, axes, in_body, notes)
    for (_, in_body), family in singles.items() if not found else ():
        ordered = [family[number] for number in sorted(family)]
        axes = [b.value.flat for b in ordered if isinstance(b.value, Items)]
        if len(axes) > 1 and all(map(_is_screw, axes)):
            _add(found, ordered[0], axes, in_body, notes)
    yield from found.values()


def _is_screw(values: list[Value]) -> bool:
    numbers = [as_term(value).value for value in values]
    if len(values) != 6 or None in numbers[:3]:
        return False
    w, v = (math.hypot(*(number or 0 for number in part)) for part in (numbers[:3], numbers[3:]))
    return abs((w or v) - 1) < 0.02


def _add(
    found: dict[tuple[str, int], Draft],
    binding: Binding,
    axes: list[list[Value]],
    in_body: bool,
    notes: Notes,
) -> None:
    homes = [
        other
        for other in notes.bindings
        if _HOME.fullmatch(other.name)
        and binding.scope.startswith(other.scope)
        and isinstance(other.value, Items)
        and len(other.value.rows or ()) == 4
    ]
    home = min(
        homes,
        key=lambda other: (other.scope != binding.scope, abs(other.line - binding.line)),
        default=None,
    )
    rows = [DraftRow(binding.line, axis) for axis in axes]
    draft = Draft(
        binding.scope or binding.name,
        binding.line,
        ["wx", "wy", "wz", "vx", "vy", "vz"],
        rows,
        binding.name,
    )
    if home:
        # Axes in the body's frame follow the home pose, where those in space come before it.
        draft.poses = (
            {"base": home.value, "home": Record("eye")} if in_body else {"home": home.value}
        )
    key = binding.scope, home.line if home else 0
    if not (in_body and key in found):
        found[key] = draft
