"""A length that code sets together with its joints' angles, and that may be a slide's value."""

import math
import re
from collections.abc import Collection, Iterable, Iterator
from typing import Any, NamedTuple

from .chains import Reading
from .doubts import READ_AS_A_CONSTANT
from .evaluation.expressions import AN_END
from .names import COUNTER, JOINT_NAME, OFFSET, SLIDE, TABLE_OR_LENGTH, TOOL, number_in
from .run_reader import PoseFunction
from .runs import Run
from .terms import Scalar, ancestry, value_of, varies

_LINK = re.compile(r"(?i)^l(_\w+|\w\w?)$")  # Lg, l_arm
_OF_THE_ORIGIN = re.compile(r"(?i)\D0$|origin|cent(er|re)|scale")
_MOST_HINGES = 4  # of an arm that may lack a slide


class _Companion(NamedTuple):
    """The only other number that is passed or set with the joints' values."""

    name: str
    line: int
    value: Any  # None for one that is left open
    follows_three: bool  # joints, after which a tool's length is likelier

    @property
    def is_like_a_joint(self) -> bool:
        """No link is given a length of zero."""
        is_unset = varies(self.value) or not value_of(self.value)
        return not self.follows_three and bool(is_unset or SLIDE.fullmatch(self.name))


def likely_slides(reading: Reading, runs: Iterable[Run]) -> frozenset[str]:
    """As h is in `fk(t1, t2, h)`, and in `t1 = 0; t2 = 0; h = 0`."""
    found = (each for each in _companions(reading, runs) if may_slide(each.name, reading))
    return frozenset([each.name for each in found if each.is_like_a_joint][:1])


def doubts_about_lengths(
    function: PoseFunction, runs: list[Run], given: Collection[str]
) -> Iterator[tuple[int, str]]:
    """About those that are read as constants, though the user has not `given` them a value."""
    reading, doubts = function.reading, dict[str, tuple[int, str]]()
    named = [term for term in ancestry(reading.output.position) if term.op == "named"]
    named = [term for term in named if not varies(term)]
    for name, line, *_ in _companions(reading, runs):
        doubts[name] = line, "though set among the joints"
    for name, line in _changed_with_the_joints(reading, runs):
        doubts[name] = line, "though it changes here"
    for name in _held_arguments(function, {t.name for t in named if t.line == function.line}):
        doubts[name] = function.line, "with the value that is passed"
    constants = {term.name for term in (*named, *reading.parameters)}.difference(given)
    for name in sorted(constants & doubts.keys())[:2]:
        line, why = doubts[name]
        yield line, f'{name} {READ_AS_A_CONSTANT}, {why}; if it is a slide, say --set "{name}=*"'


def _held_arguments(function: PoseFunction, names: set[str]) -> set[str]:
    """One or two of those names, unless they are called like a length and stand apart."""
    arguments, joints = function.arguments, {joint.variable for joint in function.reading.joints}
    numbers = {number_in(joint) for joint in joints} - {math.inf}  # r1 goes with the hinge t1
    held = {name for name in names.intersection(arguments) if number_in(name) not in numbers}
    places = [place for place, name in enumerate(arguments) if name in joints]
    between = held.intersection(arguments[places[0] : places[-1]]) if len(places) > 2 else ()
    odd = {name for name in held if len(held) < 3 and not TABLE_OR_LENGTH.search(name)}
    return odd.union(between) if len(between) == 1 else odd


def may_slide(name: str, reading: Reading) -> bool:
    """Not a link's length such as L2, a base's z0, nor the d2 of a row that theta2 turns."""
    if _OF_THE_ORIGIN.search(name):
        return False
    if SLIDE.fullmatch(name):
        turning = {number_in(joint.name) for joint in reading.joints} - {math.inf}
        return number_in(name) not in turning
    is_fixed = any(kind.search(name) for kind in (_LINK, TABLE_OR_LENGTH, OFFSET, TOOL, AN_END))
    return not (is_fixed or JOINT_NAME.fullmatch(name) or COUNTER.fullmatch(name))


def _changed_with_the_joints(reading: Reading, runs: list[Run]) -> Iterator[tuple[str, int]]:
    """By a function, as a callback does."""
    joints = {joint.variable for joint in reading.joints}
    for run in (run for run in runs if run.name):
        changes = (b for b in run.notes.bindings if varies(b.value) or b.name in run.notes.reset)
        lines = {binding.name: binding.line for binding in changes}
        if joints & lines.keys():
            yield from (pair for pair in lines.items() if may_slide(pair[0], reading))


def _companions(reading: Reading, runs: Iterable[Run]) -> Iterator[_Companion]:
    joints = {joint.name for joint in reading.joints}
    if len(joints) <= _MOST_HINGES and not any(map(reading.slides, reading.joints)):
        for run in runs:
            others = _passed(run, joints) if joints <= {*run.parameters} else _set(run, joints)
            yield from others if len(others) == 1 else ()


def _passed(run: Run, joints: set[str]) -> list[_Companion]:
    """Without options, which have a default where the joints have none."""
    names = (name for name in run.parameters if name not in joints)
    is_all_optional = joints <= run.optional
    found = (
        _Companion(name, run.line, run.given.get(name), run.parameters.index(name) > 2)
        for name in names
        if is_all_optional or name not in run.optional
    )
    return [c for c in found if c.value is None or type(value_of(c.value)) in (int, float)]


def _set(run: Run, joints: set[str]) -> list[_Companion]:
    """The numbers between the first that it gives its joints, and on the line after those."""
    firsts = {b.name: b for b in reversed(run.notes.bindings[:500]) if isinstance(b.value, Scalar)}
    if not joints <= firsts.keys():
        return []
    lines = [firsts[joint].line for joint in joints]
    near = (b for b in firsts.values() if min(lines) <= b.line <= max(lines) + 2)
    typed = (b for b in near if not varies(b.value) or b.value.op == "symbol")
    zeros = {b.name for b in firsts.values() if value_of(b.value) == 0}
    taken = {"", *joints, *zeros.intersection("xyz")}  # a planar arm's z = 0 is no joint
    others = [
        _Companion(b.name, b.line, b.value, sum(line <= b.line for line in lines) > 2)
        for b in typed
        if b.name not in taken
    ]
    return others if all(each.line <= max(lines) + 1 for each in others) else []
