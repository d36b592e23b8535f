"""The joints' limits, where code or data gives them apart from the robot's rows."""

import math
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from kin_node.programs.evaluation.machine import Binding
from kin_node.tables.header.titles import OTHER_MATTER

from .variables import Variables, parts_of

_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")
# The qlim, jointlimits and thetamax of names without underscores.
_JOINED = re.compile(r"\b(q|j|joint|theta)(?=lim|min|max|range)")
_NUMBERED = re.compile(r"(\D*)(\d\d?)(\D*)")
_OF_JOINTS = re.compile(r"q|j|jnt|joints?|th|thetas?|angles?")
_LOWER, _UPPER = {"min", "lower", "low", "lb"}, {"max", "upper", "high", "ub"}
_BOTH = {"lim", "lims", "limit", "limits", "range", "ranges", "bound", "bounds"}
_OF_SOMETHING_ELSE = re.compile(r"(?i)step|delta|diff|dot|dq|qd|rate|servo|motor|pulse|err")
_ENDLESS = {"inf": math.inf, "-inf": -math.inf, ".inf": math.inf, "-.inf": -math.inf}


class Spans(NamedTuple):
    name: str
    line: int
    ends: list[tuple[float, float]]
    is_sure: bool  # its name speaks of joints, unlike `bounds`


def spans_in(code: Variables) -> Iterator[Spans]:
    """As a pair for each joint, or as a list of lower ends and one of upper ends."""
    halves: dict[tuple[str, ...], dict[bool, Binding]] = {}
    for binding in (*code.bindings, *_numbered(code)):
        scope, name, value, line, *_ = binding
        words = _JOINED.sub(r"\1 ", " ".join(_WORD.findall(name[:100])).lower()).split()
        subject = [word for word in words if word not in _LOWER | _UPPER | _BOTH]
        is_sure = any(map(_OF_JOINTS.fullmatch, subject))
        is_other = OTHER_MATTER.search(" ".join(subject)) or _OF_SOMETHING_ELSE.search(name)
        if subject == words or is_other or (subject and not is_sure):
            continue
        if (_LOWER | _UPPER).intersection(words):
            both = halves.setdefault((scope, *subject), {})
            both[_LOWER.isdisjoint(words)] = binding
            pair = [both[is_upper] for is_upper in sorted(both)]
            if ends := _ends([_numbers(half.value, code) for half in pair], by_joint=False):
                yield Spans(" and ".join(half.name for half in pair), pair[0].line, ends, is_sure)
        else:
            rows = [_numbers(part, code) for part in _parts(value)]
            if ends := _ends(rows, by_joint=True) or _ends(rows, by_joint=False):
                yield Spans(name, line, ends, is_sure)


def _numbered(code: Variables) -> Iterator[Binding]:
    """q1_min, q2_min, ... as one list, under the name of the first."""
    families: dict[tuple[str, ...], dict[int, Binding]] = {}
    for binding in code.bindings:
        if parts := _NUMBERED.fullmatch(binding.name):
            families.setdefault((binding.scope, parts[1], parts[3]), {})[int(parts[2])] = binding
    for family in families.values():
        members = [family[number] for number in sorted(family)]
        if max(family) - min(family) + 1 == len(family):
            yield members[0]._replace(value=[member.value for member in members])


def _parts(value: Any) -> list[Any]:
    return parts_of(value)[:100]


def _numbers(value: Any, code: Variables) -> list[float]:
    """Empty unless it holds nothing else."""
    numbers = [_ENDLESS.get(cell.text.lower(), cell.value) for cell in code.cells(_parts(value))]
    return [] if None in numbers else [number or 0.0 for number in numbers]


def _ends(rows: list[list[float]], by_joint: bool) -> list[tuple[float, float]]:
    if len(set(map(len, rows))) != 1:
        return []
    pairs = rows if by_joint else list(map(list, zip(*rows, strict=True)))
    are_spans = all(len(pair) == 2 and pair[0] < pair[1] for pair in pairs)
    are_spans = are_spans and len(pairs) > 1 and any(high - low < math.inf for low, high in pairs)
    return [(low, high) for low, high in pairs] if are_spans else []
