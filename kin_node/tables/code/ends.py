"""A base or a tool that code or data gives beside its robot, and that the robot leaves out."""

import ast
import math
import re
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice
from typing import NamedTuple

from kin_node.programs.links import link_number
from kin_node.programs.names import FORWARD, NO_TIP, NO_TOOL, rank_of
from kin_node.programs.run_reader import PoseFunction
from kin_node.programs.syntax.tree import name_of
from kin_node.programs.values import Record

from .cells import items_of, rows_of
from .code_table import CodeTable
from .variables import Variables, parts_of

_END = r"tool(_?tip)?|tcp|base|flange"
# T_tool, base_frame, R_corr, baseToWorldTform, world_to_base
_POSE = re.compile(
    rf"(?i)(t|h|r)?_?(\w{{0,2}}|world_?(to)?)_?({_END}|corr\w*)(_?(to)?_?world)?"
    r"(_?(t|tf|tform|frame|offset|transform|matrix))?"
)
# tcp_offset, base_height_mm, tool_xyz
_WAY = re.compile(
    r"(?i)(?:(?:default|robot|user)_)?"
    rf"(?:({_END}|ee|end_?effector|gripper)_?(offset|length|height|xyz|translation)(_[xyz])?"
    rf"|[ldh]_?({_END}|ee|gripper)|(tool|tcp|base)_?(z|rpy|rotation)"
    r"|(pen|nozzle|pedestal|mount|stand)_?(length|height|offset)"
    r"|tool|tcp|end_?effector|base_?(pose|position|origin)|flange_?to_?(tcp|tool))(_[cm]?m)?"
)
_SETTER = re.compile(
    r"(?i)[\w\s.>-]{0,80}?\b(set_?(?:(?:end_?)?effector|tool|tcp|(?:base|reference)_?frame|h[0n]))"
    r"\(.*[^)]\)"
)


class _End(NamedTuple):
    name: str
    line: int
    lengths: frozenset[float]
    is_a_pose: bool = True

    def is_new(self, known: Iterable[float]) -> bool:
        """Whether it holds a length that is none of these, in m or in mm."""
        rounded = {round(abs(length) * unit, 9) for length in known for unit in (1, 1e3, 1e-3)}
        return any(round(length, 9) not in rounded for length in self.lengths)


def doubt_ends(tables: list[CodeTable], code: Variables) -> None:
    """A table that has poses of its own may have taken any by its name, but not a factor."""
    found = list(_ends(code)) if not all(table.poses for table in tables) else []
    for table in tables:
        known = [cell.value or 0 for cell in table.cells]
        known += (term.value for cell in table.cells for term in cell.constants)
        new = [end for end in found if end.is_a_pose or end.is_new(known)]
        new += (end for end in _link(len(table.rows) + 1, code) if end.is_new(known))
        factors = _factors(code, lambda name: rank_of(name) == FORWARD)
        table.doubts += (
            f"{code.page.at(line)}: {name} is no part of the table, and is left out"
            for name, line in _first_few(chain(() if table.poses else new, factors))
        )


def with_ends_doubted(function: PoseFunction, code: Variables) -> PoseFunction:
    """A script may put the tool on only after it has called the forward kinematics."""
    known = function.reading.output.numbers
    results = {b.line for b in code.bindings if _uses(b.source, function.name)}
    own = {b.line: b.source for b in code.steps if function.name in b.scope.split()}
    last = _link(len(function.reading.joints) + 1, code, ("", function.name))
    new = (
        end
        for end in chain(_ends(code), last)
        if end.line not in results and end.is_new(known) and _are_typed(end.lengths)
        # One that the function sets and uses may have had its lengths added to others.
        if not (end.line in own and any(_uses(source, end.name) for source in own.values()))
    )
    remarks = (
        (line, f"{name} is no part of what {function.title} computes, and is left out")
        for name, line in _first_few(chain(new, _factors(code, function.name.__eq__)))
    )
    return replace(function, ends=function.ends or tuple(remarks))


def _first_few(ends: Iterable[_End]) -> list[tuple[str, int]]:
    return list({end.name: end.line for end in islice(ends, 20)}.items())[:2]


def _uses(source: ast.expr | None, name: str) -> bool:
    return name in map(name_of, islice(ast.walk(source), 50)) if source else False


def _are_typed(lengths: Iterable[float]) -> bool:
    """Unlike those of a pose that is worked out."""
    return all(math.isclose(length, round(length, 8), rel_tol=1e-13) for length in lengths)


def _ends(code: Variables) -> Iterator[_End]:
    for _, name, value, line, *_ in code.bindings:
        if _POSE.fullmatch(name) and _is_pose(value, code):
            yield _End(name, line, _shift(value, code))
        elif _WAY.fullmatch(name) or (code.page.is_data and _POSE.fullmatch(name)):
            yield _End(name, line, _lengths(value, code), is_a_pose=False)
    for line, (text, _) in enumerate(code.page.lines, 1):
        if "set" in text and (call := _SETTER.match(text[:300])):
            yield _End(call[1], line, frozenset())


def _factors(code: Variables, is_forward: Callable[[str], bool]) -> Iterator[_End]:
    """By any name: a constant pose that the result of the forward kinematics is multiplied by."""
    for (name, line, function, _), value in code.factors:
        if not is_forward(function) or NO_TOOL.search(name):
            continue
        if _is_pose(value, code) and _are_typed(shift := _shift(value, code)):  # unlike the result
            yield _End(name, line, shift)
        elif _is_a_point(value, code) and not NO_TIP.search(name):
            yield _End(name, line, frozenset())


def _is_a_point(value: object, code: Variables) -> bool:
    """Such as [0, 0, 0.1, 1]. An arrow along an axis is one unit long."""
    cells = [cell.value for cell in code.cells(items_of(value) or ())]
    return cells[3:] == [1] and None not in cells and bool({*cells} - {0, 1})


def _link(number: int, code: Variables, scopes: Collection[str] = ()) -> Iterator[_End]:
    """Such as a T67 of plain numbers, after an arm of six joints. No `scopes` means any."""
    for scope, name, value, line, *_ in code.bindings:
        if link_number(name) == number and scope in (scopes or [scope]) and _is_pose(value, code):
            yield _End(name, line, _shift(value, code))


def _shift(pose: object, code: Variables) -> frozenset[float]:
    return _lengths([row[3] for row in (rows_of(pose) or ())[:3] if len(row) > 3], code)


def _is_pose(value: object, code: Variables) -> bool:
    cells = [cell for row in rows_of(value) or () for cell in code.cells(row[:4])]
    is_constant = all(cell.value is not None for cell in cells)
    is_identity = [cell.value for cell in cells] == [*([1, 0, 0, 0, 0] * 3), 1]
    return (bool(cells) and is_constant and cells[-1].value == 1 and not is_identity) or (
        isinstance(value, Record) and "SE3" in value.name
    )


def _lengths(value: object, code: Variables) -> frozenset[float]:
    if isinstance(value, Record) and value.is_call and value.arguments:  # such as a plot
        return frozenset()
    parts = parts_of(value) or [value]
    cells = code.cells(each for part in parts[:7] for each in (items_of(part) or [part])[:7])
    return frozenset(abs(cell.value) for cell in cells if cell.value)
