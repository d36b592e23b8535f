"""Where a script's joint values come from: the names that a second run turns into symbols.

In `theta2 = radians(elbow) - pi/2` the joint's value is `elbow`. Taking `theta2` for it would lose
the offset.
"""

from __future__ import annotations

import ast
import math
import re
from collections import Counter
from collections.abc import Iterable
from itertools import islice
from typing import Any

from .evaluation.machine import Binding, Call, Notes
from .names import JOINT_NAME, OFFSET, SLIDE, TWIST, are_no_twists, is_for_angles, number_in
from .syntax.tree import Special, calls_in, name_of
from .terms import Scalar, is_right_angle, value_of, varies
from .values import short_list

_MOST_BINDINGS = 2000  # from the start of a file
_MOST_CALLS = 20
_TAKES_AN_ANGLE = re.compile(r"(?i)(sin|cos)[df]?|t?r(ot(ation|ate)?)?_?[xyz]")
_SOLVES = re.compile(r"(?i)a(rc)?(sin|cos|tan).*|sqrt")
_LIMITS = re.compile(r"(?i)lim|range|bound")
_UNIT_FACTORS = (math.pi, math.pi / 180, 180 / math.pi)


def origins_of_joints(notes: Notes) -> frozenset[str]:
    """Beyond the names that say so themselves, such as theta2."""
    bindings = distinct(notes)
    first = _first_of(bindings)
    lists = _lists_in([*angles_passed(notes.calls), *_changed_in_calls(notes)], first)
    named = {name: short_list(first[name].value) for name in first if JOINT_NAME.fullmatch(name)}
    # joint_pos may also be the place of a joint, as (x, y, z, 1).
    angles = [n for n, cells in named.items() if cells and [*map(value_of, cells[3:])] != [1]]
    if angles:
        filling = _filling(angles, [*bindings, *notes.stores], first)
        return frozenset(lists | filling | _feeding(angles, first) | _slides_among(angles, first))
    return _turned_by(angles_used(bindings, notes.calls), first) | lists


def origins_by_use(notes: Notes) -> frozenset[str]:
    """Whatever their names: the typed numbers that the code turns by."""
    bindings = distinct(notes)
    return _turned_by(angles_used(bindings, notes.calls), _first_of(bindings))


def _turned_by(angles: list[ast.expr], first: dict[str, Binding]) -> frozenset[str]:
    names = frozenset().union(*(_roots(angle, first) for angle in angles))
    solved = {n for n in names_in(angles) & first.keys() if calls_in(first[n].source, _SOLVES)}
    if len(solved) > 1 and not names:  # an inverse's, where one alone is an offset
        return frozenset(solved)
    others = frozenset(name for name in names if not TWIST.match(name))
    are_square = all(is_right_angle(value_of(c)) for n in names for c in short_list(first[n].value))
    return names if are_no_twists(names) and (others or not are_square) else others


def distinct(notes: Notes) -> list[Binding]:
    """Those that have a source, without the further turns of a loop."""
    found: dict[object, Binding] = {}
    for binding in (binding for binding in notes.bindings if binding.source):
        found.setdefault((binding.name, binding.line, binding.name or id(binding.source)), binding)
    return list(islice(found.values(), _MOST_BINDINGS))


def angles_used(bindings: list[Binding], calls: list[Call]) -> list[ast.expr]:
    """What the code takes sines and cosines of, or passes for a link's theta."""
    sources = dict.fromkeys(binding.source for binding in bindings)
    passed = sorted(angles_passed(calls), key=lambda node: node.lineno)
    return [*(angle for source in sources for angle in angles_in(source)), *passed]


def _first_of(bindings: list[Binding]) -> dict[str, Binding]:
    first: dict[str, Binding] = {}
    for binding in (b for b in bindings if b.name and not _is_declared(b)):
        first.setdefault(binding.name, binding)
    return first


def _is_declared(binding: Binding) -> bool:
    """By MATLAB's `syms`, after which the name may still get a number."""
    return isinstance(binding.source, Special) and getattr(binding.value, "op", "") == "symbol"


def _feeding(angles: list[str], bindings: dict[str, Binding]) -> set[str]:
    """For each angle its one root: a list, or a number that no other angle uses."""
    worked_out = (name for name in angles if not _adds_to_a_typed_list(bindings[name].source))
    roots = [_roots(bindings[name].source, bindings) - {name} for name in worked_out]
    users = Counter(name for names in roots for name in names)
    own = (
        [n for n in names if users[n] == 1 or not isinstance(bindings[n].value, Scalar)]
        for names in roots
        if not any(map(JOINT_NAME.fullmatch, names))
    )
    found = [names[0] for names in own if len(names) == 1]
    is_a_list = len(angles) == 1 and not isinstance(bindings[angles[0]].value, Scalar)
    return set(found) if len(found) > 1 or is_a_list else set()


def _filling(angles: list[str], stores: list[Binding], first: dict[str, Binding]) -> set[str]:
    """The one typed list from which a blank one is filled, as in `q[i] = pose[i] + offset[i]`."""
    later = [b for b in stores if b.name in angles and b.source is not first[b.name].source]
    roots = {
        name for source in {b.source for b in later} if source for name in _roots(source, first)
    }
    lists = {name for name in roots if len(short_list(first[name].value)) > 1}
    is_typed = not any(varies(cell) for b in later[-1:] for cell in short_list(b.value))
    return lists if len(lists) == 1 and is_typed and roots.isdisjoint(angles) else set()


def _adds_to_a_typed_list(source: Any) -> bool:
    """In `q = [0.1 0.7] + o`, nothing tells which of the two holds the offsets."""
    sides = (source.left, source.right) if isinstance(source, ast.BinOp) else ()
    nodes = (node for side in sides for node in islice(ast.walk(side), 40))
    rows = (node.elts for node in nodes if isinstance(node, ast.List | ast.Tuple))
    numbers = ((getattr(getattr(n, "operand", n), "value", 0) for n in row) for row in rows)
    are_odd = (type(n) in (int, float) and not is_right_angle(n) for row in numbers for n in row)
    return isinstance(getattr(source, "op", None), ast.Add) and any(are_odd)


def _slides_among(angles: list[str], bindings: dict[str, Binding]) -> set[str]:
    """Such as the d3 beside theta1, theta2 and theta4."""
    taken = {number_in(name) for name in angles if isinstance(bindings[name].value, Scalar)}
    taken -= {math.inf, 0}
    gaps = set(range(1, int(min(max(3, *taken), 8)) + 1)) - taken if taken else set()
    slides = {name for name in bindings if SLIDE.fullmatch(name) and number_in(name) in gaps}
    slides = {name for name in slides if name[0] != "s" or len(name) > 3}  # s3 is a sine
    has_a_fourth_row = any(TWIST.match(name) and 3 < number_in(name) < 10 for name in bindings)
    return slides if len(gaps) <= (1 if has_a_fourth_row and len(taken) < 2 else 2) else set()


def angles_in(source: Any) -> list[ast.expr]:
    return [call.args[0] for call in calls_in(source, _TAKES_AN_ANGLE) if call.args]


def angles_passed(calls: list[Call]) -> set[ast.expr]:
    """To a function that makes a link's matrix from its theta and its alpha."""
    names = ((call, list(map(str, call.arguments))) for call in calls[:_MOST_BINDINGS])
    return {
        source
        for call, own in names
        if len(own) in (4, 5) and any(name.startswith("al") for name in own)
        for name, source in zip(own, call.node.args, strict=False)
        if JOINT_NAME.fullmatch(name)
    }


def lists_changed_in_calls(notes: Notes) -> set[str]:
    """The typed ones of which forward kinematics is passed more than the name."""
    changed = _changed_in_calls(notes)
    return _lists_in(changed, _first_of(distinct(notes))) if changed else set()


def _changed_in_calls(notes: Notes) -> list[ast.expr]:
    pairs = (zip(c.arguments, c.node.args, strict=False) for c in notes.uses[:_MOST_CALLS])
    passed = [source for own in pairs for name, source in own if is_for_angles(str(name))]
    return [source for source in passed if not isinstance(source, ast.Name)]


def _lists_in(angles: Iterable[ast.expr], first: dict[str, Binding]) -> set[str]:
    """Those that are the only root of an angle."""
    roots = (_roots(angle, first) for angle in angles)
    return {n for own in roots for n in own if len(own) == 1 < len(short_list(first[n].value))}


def names_in(angles: Iterable[ast.expr]) -> set[str]:
    """Those that these add up or scale, unlike the i of theta[i]."""
    pending: list[ast.AST] = list(angles)
    for node in pending:
        is_converted = isinstance(node, ast.Call) and "rad" in name_of(node.func)
        if is_converted or isinstance(node, ast.BinOp | ast.UnaryOp):
            pending += ast.iter_child_nodes(node)
    return set(map(name_of, pending)) - {""}


def _roots(source: Any, bindings: dict[str, Binding], depth: int = 0) -> set[str]:
    """The names of typed-in numbers that this adds up or scales."""
    if depth > 2 or calls_in(source, _SOLVES):
        return set()
    used = {name_of(node) for node in islice(ast.walk(source), 40)} & bindings.keys()
    roots: set[str] = set()
    for name in (name for name in used if _may_be_joints(bindings[name])):
        own = bindings[name].source
        if not calls_in(own, _SOLVES):
            roots |= _roots(own, bindings, depth + 1) or {name}
    return roots


def _may_be_joints(binding: Binding) -> bool:
    """Numbers that are no offsets, no limits, no counter and no change of unit."""
    cells = short_list(binding.value)
    if not cells or any(map(varies, cells)) or OFFSET.search(binding.name):
        return False
    if _LIMITS.search(binding.name) and len(cells) == 2:
        return False
    is_unit = any(math.isclose(value_of(cells[0]), unit, rel_tol=1e-3) for unit in _UNIT_FACTORS)
    return len(cells) > 1 or not (is_unit or binding.name in ("i", "j", "k", "n"))
