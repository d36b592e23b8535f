"""The joints' limits, where code or data gives them apart from the robot's rows."""

import math
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from kin_node.programs.evaluation.machine import Binding
from kin_node.tables.blocks import Page, Quote
from kin_node.tables.header.titles import OTHER_MATTER
from kin_node.tables.text.labels import order_doubt

from .names import words_in
from .variables import Variables, fields_of, parts_of, values_by_key

# The qlim, thetamax and maxangle of names without underscores.
_JOINED = re.compile(r"\b((?:q|j|joint|theta|angle)(?=lim|min|max|range)|m(?:in|ax)(?=q|j|th|ang))")
# What tells one joint's name from the next: the 2 of q2_min, or the z of MIN_JZ.
_TAGGED = re.compile(r"(?i)(\D*)(\d\d?|(?<![a-ik-pr-z])[xyz](?![a-z]))(\D*)")
_OF_JOINTS = re.compile(r"q|j|jnt|joints?|th|thetas?|angles?|articular\w*|deg(rees)?|rad(ians)?")
_JOINTS_BY_NAME = {"waist", "shoulder", "elbow", "wrist", "hip", "knee", "ankle"}
_VAGUE = {"arm", "robot", "position", "soft", "hard"}
_LOWER = {"min", "mins", "minimum", "lower", "low", "lo", "lb", "ll"}
_UPPER = {"max", "maxs", "maximum", "upper", "high", "hi", "ub", "ul"}
_LIMITS = {"lim", "lims", "limit", "limits", "limites"}
_BOTH = _LIMITS | {"range", "ranges", "bound", "bounds", "constraints"}
# elbow_max = 120, self.joint_limits = [, #define Q1_MIN -90
_SET_TO_NUMBERS = re.compile(
    r"\s*(?:#define\s+(\w+)\s+|(?:[\w:<>,]+[ .]+){0,4}(\w+)(?:\[\w*\])* *= *)"
    r"(?:[\w.]*(?:array|rad\w*)\()*[-+\s(\[{]*(?:[\d.]|(?i:[\w.]*pi\b)|(?<=[\[{])$)"
)
_OF_SOMETHING_ELSE = re.compile(r"(?i)step|delta|diff|dot|dq|qd|rate|servo|motor|pulse|err")
_ENDLESS = {"inf": math.inf, "-inf": -math.inf, ".inf": math.inf, "-.inf": -math.inf}


class Spans(NamedTuple):
    name: str
    line: int
    ends: list[tuple[float, float]]
    is_sure: bool  # its name speaks of joints, unlike `bounds`
    keys: tuple[str, ...] = ()  # one for each joint, if they are given by name

    @property
    def is_in_order(self) -> bool:
        """Nothing tells where a joint called z belongs, unless it is written last."""
        are_letters = [tag in ("x", "y", "z") for tag in map(_tag_of, self.keys)]
        return are_letters == sorted(are_letters) and not order_doubt(self.keys)

    def of_joints(self, names: list[str]) -> "Spans":
        """Those whose keys match these names, in their order. Without a match for each, all."""
        ends = dict(zip(map(_tag_of, self.keys), self.ends, strict=False))
        tags = [_tag_of(name) for name in names]
        are_told_apart = len(ends) == len(self.ends) and len(set(tags)) == len(tags)
        count_alike = ("0" in ends) == ("0" in tags) and not any("[" in name for name in names)
        if not (names and are_told_apart and count_alike and ends.keys() >= set(tags)):
            return self
        return self._replace(ends=[ends[tag] for tag in tags], keys=())


def _tag_of(name: str) -> str:
    return (parts[2] if (parts := _TAGGED.fullmatch(name)) else name).lower()


class _Name(NamedTuple):
    subject: tuple[str, ...]  # the words that say whose limits these are
    ends: frozenset[bool]  # False for the lower, True for the upper one; none or both for pairs
    says_limit: bool

    @property
    def is_of_joints(self) -> bool:
        return any(map(_OF_JOINTS.fullmatch, self.subject))


def _limits_called(name: str) -> _Name | None:
    words = _JOINED.sub(r"\1 ", " ".join(words_in(name))).split()
    subject = [word for word in words if word not in _LOWER | _UPPER | _BOTH]
    if (
        subject == words
        or OTHER_MATTER.search(" ".join(subject))
        or _OF_SOMETHING_ELSE.search(name)
    ):
        return None
    ends = frozenset(word in _UPPER for word in words if word in _LOWER | _UPPER)
    return _Name(tuple(subject), ends, not _LIMITS.isdisjoint(words))


def spans_in(code: Variables) -> Iterator[Spans]:
    """As a pair for each joint, or as a list of lower ends and one of upper ends."""
    halves: dict[tuple[str, ...], dict[bool, Binding]] = {}
    for binding in (*code.bindings, *_numbered(code), *_fields(code)):
        scope, name, value, line, *_ = binding
        called = _limits_called(name)
        if not (called and (called.is_of_joints or _VAGUE.issuperset(called.subject))):
            continue
        is_sure = called.is_of_joints
        rows = [_numbers(part, code) for part in _parts(value)]
        if ends := _ends(rows, by_joint=True) or _ends(rows, by_joint=False):
            yield Spans(name, line, ends, is_sure, tuple(fields_of(value)))
        elif len(called.ends) == 1:
            both = halves.setdefault((scope, *called.subject), {})
            both[True in called.ends] = binding
            pair = [both[is_upper] for is_upper in sorted(both)]
            keys = {tuple(fields_of(half.value)) for half in pair}
            ends = _ends([_numbers(half.value, code) for half in pair], by_joint=False)
            if ends and len(keys) == 1:
                names = " and ".join(half.name for half in pair)
                yield Spans(names, pair[0].line, ends, is_sure, *keys)


def first_limit_in(page: Page) -> Quote | None:
    """The name and place of one that was not worked out, or that is no part of a whole set."""
    ends: dict[tuple[str, ...], frozenset[bool]] = {}
    for text, where in page.lines:
        if not (match := _SET_TO_NUMBERS.match(text[:200])):
            continue
        called = _limits_called(name := match[1] or match[2])
        if called and (called.is_of_joints or _JOINTS_BY_NAME.intersection(called.subject)):
            ends[called.subject] = called.ends.union(ends.get(called.subject, ()))
            if called.says_limit or len(ends[called.subject]) == 2:
                return Quote(name, where)
    return None


def _fields(code: Variables) -> Iterator[Binding]:
    """The `min` of each record in `joints`, as one list called joints_min."""
    for binding in code.bindings:
        records = [fields_of(part) for part in _parts(binding.value)]
        for key, values in values_by_key(records).items():
            if _limits_called(key):
                yield binding._replace(name=f"{binding.name}_{key}", value=values)


def _numbered(code: Variables) -> Iterator[Binding]:
    """q1_min, q2_min, ... as one mapping, under the name of the first."""
    families: dict[tuple[str, ...], dict[str, Binding]] = {}
    for binding in code.bindings:
        if parts := _TAGGED.fullmatch(binding.name):
            families.setdefault((binding.scope, parts[1], parts[3]), {})[parts[2]] = binding
    for family in families.values():
        numbers = sorted(int(tag) for tag in family if tag.isdigit())
        tags = sorted(family, key=int) if len(numbers) == len(family) else list(family)
        if numbers and numbers[-1] - numbers[0] + 1 == len(numbers):
            yield family[tags[0]]._replace(value={tag: family[tag].value for tag in tags})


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
