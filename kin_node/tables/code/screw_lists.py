"""Screw axes and their home pose, as Modern Robotics' library has them: Slist or Blist, and M."""

import math
import re
from collections.abc import Iterator

import numpy as np

from kin_node.programs.evaluation.machine import Binding
from kin_node.programs.syntax.tree import calls_in, name_of

from .cells import Cell, items_of, rows_of
from .code_table import CodeRow, CodeTable
from .variables import Variables

# Slist, B_list, ur5_screw_axes, S3, xi_2
_AXES = re.compile(
    r"(?i)(?:\w+_)?(?:[sb](?:_?(?:list|mat|matrix|axes|space|body|s|b))?|xi|twists?"
    r"|screws?(?:_?(?:axes|axis|list|space|body))?)_?(\d{0,2})"
)
_IN_BODY = re.compile(r"(?i)body|(^|_)(s?b|b_?(list|mat|matrix|axes))_?\d*$")
_HOME = re.compile(
    r"(?i)(?:\w+_)?(m|m_?(0_?e*|home|ee|matrix)|home(_?(config\w*|pose|matrix))?|t_?home"
    r"|g_?(st)?_?0)"
)
_FORWARD = re.compile("FKin(Body|Space)")
_MOST_STEPS = 2000


def screw_lists(code: Variables) -> Iterator[CodeTable]:
    """Where axes are given in space and in the body for one home pose, those in space count."""
    poses = [binding for binding in code.bindings if len(rows_of(binding.value) or ()) == 4]
    named = [pose for pose in poses if _HOME.fullmatch(pose.name)]
    found: dict[tuple[str, int], CodeTable] = {}
    for binding, axes, in_body in list(_matrices(code)) or _single_axes(code):
        passed = _passed_with(binding.name, code)
        homes = [pose for pose in poses if pose.name in passed] or named
        visible = [home for home in homes if binding.scope.startswith(home.scope)]
        if not visible and len({home.line for home in homes}) == 1:  # which a function returns
            visible = homes
        home = min(
            visible,
            key=lambda h: (h.scope != binding.scope, abs(h.line - binding.line)),
            default=None,
        )
        rows = [CodeRow(binding.line, [cell.constant for cell in axis]) for axis in axes]
        header = ["wx", "wy", "wz", "vx", "vy", "vz"]
        table = CodeTable(binding.scope or binding.name, binding.line, header, rows, binding.name)
        if home:  # Axes in the body's frame follow it, and those in space come before it.
            table.poses = (
                {"base": home.value, "home": np.eye(4).tolist()}
                if in_body
                else {"home": home.value}
            )
        key = binding.scope, home.line if home else 0
        if not (in_body and key in found):
            found[key] = table
    yield from found.values()


def _passed_with(axes: str, code: Variables) -> set[str]:
    """Whatever its name, the M of FKinBody(M, Blist, q) is the home pose of those axes."""
    sources = {binding.source for binding in code.steps[:_MOST_STEPS] if binding.source}
    calls = (call for source in sources for call in calls_in(source, _FORWARD, most_nodes=50))
    return {name_of(c.args[0]) for c in calls if len(c.args) > 1 and name_of(c.args[1]) == axes}


_Axes = tuple[Binding, list[list[Cell]], bool]  # and whether they are in the body's frame


def _matrices(code: Variables) -> Iterator[_Axes]:
    for binding in code.bindings:
        if _AXES.fullmatch(binding.name) and (rows := rows_of(binding.value)):
            cells = [code.cells(row) for row in rows]
            ways = ([list(column) for column in zip(*cells, strict=True)], cells)
            if axes := next(filter(None, map(_as_screws, ways)), None):
                yield binding, axes, bool(_IN_BODY.search(binding.name))


def _single_axes(code: Variables) -> Iterator[_Axes]:
    families: dict[tuple[str, bool], dict[int, Binding]] = {}
    for binding in code.bindings:
        if (match := _AXES.fullmatch(binding.name)) and match[1] and items_of(binding.value):
            in_body = bool(_IN_BODY.search(binding.name))
            families.setdefault((binding.scope, in_body), {})[int(match[1])] = binding
    for (_, in_body), family in families.items():
        axes = [code.cells(items_of(family[number].value) or ()) for number in sorted(family)]
        if len(axes) > 1 and (screws := _as_screws(axes)):
            yield family[min(family)], screws, in_body


def _as_screws(axes: list[list[Cell]]) -> list[list[Cell]]:
    """With w before v. Murray, Li and Sastry write v first, and then only that order fits."""
    orders = axes, [axis[3:] + axis[:3] for axis in axes]
    return next((order for order in orders if all(map(_is_screw, order))), [])


def _is_screw(cells: list[Cell]) -> bool:
    numbers = [cell.value for cell in cells]
    if len(cells) != 6 or None in numbers[:3]:
        return False
    w, v = (math.hypot(*(number or 0 for number in part)) for part in (numbers[:3], numbers[3:]))
    return abs((w or v) - 1) < 0.02
