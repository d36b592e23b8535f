"""Where code gives its joints numbers, as in `theta1 = 0.3`, a second run has symbols instead."""

from __future__ import annotations

import ast
import math
import re
from functools import partial
from itertools import islice
from typing import Any

import numpy as np

from kin_node.programs.names import (
    COUNTER,
    FORWARD,
    JOINT_NAME,
    JOINT_TYPE,
    SLIDE,
    TWIST,
    rank_of,
)
from kin_node.programs.syntax.tree import calls_in
from kin_node.programs.terms import Scalar, Term, is_solved, value_of, varies
from kin_node.programs.values import Record, copied, each, leaves, short_list

from .lost_angles import LostAngles, is_worked_out
from .machine import Settings
from .steps import Track

_INVERTS = re.compile(r"a(rc)?(sin|cos|tan)\w*")
_RANDOM = re.compile(r"\b(rand\w*|uniform)$")


def _is_literal(source: Any) -> bool:
    """Such as -0.4 or 400 / 1000."""
    sides = (source.left, source.right) if isinstance(source, ast.BinOp) else (source,)
    return all(isinstance(getattr(side, "operand", side), ast.Constant) for side in sides)


def _is_drawn(value: Any) -> bool:
    """At random, as a script does to plot a workspace."""
    cells = value.flat if isinstance(value, np.ndarray) and 0 < value.size <= 12 else [value]
    sources = ([c] if type(c) is Record else c.inputs if varies(c) else () for c in cells)
    return all(own and all(_RANDOM.search(source.name) for source in own) for own in sources)


def _is_any_angle(term: Term) -> bool:
    """What is not known, or comes from an inverse or the time, is as good a value as any."""
    is_in_time = all(COUNTER.fullmatch(leaf.name) for leaf in term.inputs)
    return is_in_time or is_solved([term]) or (term.op == "unknown" and not term.among("symbol"))


def name_input(name: str, value: Any) -> None:
    """What a user types becomes a symbol, as soon as there is a name for it."""
    if type(value) is Record and value.is_typed_in:
        value.label = value.label or name
    elif type(value) is Term and len(value.inputs) == 1:
        (leaf,) = value.inputs
        if leaf.is_input:
            leaf.op, leaf.name, leaf.is_input = "symbol", name, False


class JointValues(LostAngles):
    """The part of the evaluator that decides what a stored number stands for."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self.repeats = 0  # of joints that got a value again, which begins another pose
        self.freed: dict[Term, Any] = {}  # the values that the code gave its joints
        self.maybe_fixed: dict[Term, Any] = {}  # numbers that hold if their joints add no axis
        self._samples: set[str] = set()  # such as q1, where it is a list of values of one joint
        self._set_at: dict[str, int] = {}  # the lines on which a loop gave joints their values
        self._solved: set[str] = set()  # joints whose values an inverse has given
        self._tracks: dict[str, Track] = {}  # by the name of a freed joint

    def labelled(self, name: str, value: Any, source: ast.expr | None, line: int) -> Any:
        """A value as it is stored under a name: a literal keeps the name, and an input gets it."""
        if name in self.settings.lists and not (source and is_worked_out(source)):
            value = self.as_a_list(name, value, line)
        if isinstance(value, Record):
            value.label = value.label or name
        if _is_drawn(value):  # its range is no part of the robot
            return self._drawn(name, value, line)
        name_input(name, value)
        self.note_if_a_type(name, value)
        if self.settings.frees_angles and self._is_solved_for(name, value, source):
            value = value_of(value) if math.isfinite(value_of(value)) else 0.0
        if self.settings.frees_angles and self.is_freed(name, False):
            value = self.with_sources_freed(name, value, source, line)
        if self.loops:
            return self.in_a_loop(name, value, line)
        is_unknown = type(value) is Term and value.op == "unknown"
        is_constant = isinstance(value, Scalar) and not varies(value)
        if name in self.settings.values and (is_constant or is_unknown):
            self.settings.used.add(name)
            given = self.settings.values[name]
            return Term("named", (given,), given, name, line)
        if self.is_freed(name, False):
            return self._freed(name, value, line)
        if is_unknown or (type(value) in (int, float) and value and _is_literal(source)):
            return Term("named", (value,), value_of(value), name, line)
        return value

    def _is_solved_for(self, name: str, value: Any, source: ast.expr | None) -> bool:
        """In an inverse, theta3 = phi - theta1 - theta2 is as free a joint as those two are."""
        is_single = re.search(r"\D\d$", name) or name in self.settings.origins
        if not (isinstance(value, Scalar) and is_single and self.is_freed(name, False)):
            return False
        inputs = getattr(value, "inputs", frozenset[Term]())
        others = {leaf.name for leaf in inputs}
        if name in others or rank_of(self.scope.title) == FORWARD:
            return False
        is_solved_for = bool(source and calls_in(source, _INVERTS, most_nodes=200))
        # In q2 - atan2(24, 128), the arc tangent is an offset.
        is_solved_for = is_solved_for and (inputs.isdisjoint(self.freed) or is_solved([value]))
        is_solved_for |= len(others & self._solved) > 1
        self._solved = self._solved | {name} if is_solved_for else self._solved - {name}
        return is_solved_for

    def note_if_a_type(self, name: str, value: Any) -> None:
        """A table holds only the number, and the name tells which type of joint that is."""
        number = value_of(value)
        if type(number) in (int, float) and JOINT_TYPE.fullmatch(name) and number in range(-1, 10):
            self.settings.type_constants[name] = int(number)

    def in_a_loop(self, name: str, value: Any, line: int) -> Any:
        """A list of all joints that changes from turn to turn makes it a loop over poses."""
        self.note_looped(name, value)
        is_a_list = len(short_list(value)) > 1
        is_a_pose = self.settings.frees_all and is_a_list and self.is_freed(name, False)
        if not (is_a_pose or self.is_freed(name, True)):
            return value
        before = list(map(value_of, self.freed.values()))
        joints = self._freed(name, value, line)
        after = list(map(value_of, self.freed.values()))
        self.settings.late.update([name] * (is_a_pose and joints is not value))
        self.repeats += is_a_pose and len(before) == len(after) and before != after
        if isinstance(value, Scalar) and joints is not value:
            self._note_repeat(name, line)
        return joints

    def note_looped(self, name: str, value: Any) -> None:
        if name and isinstance(value, Scalar) and not self.depth:
            self.notes.looped.setdefault(name, set()).add(value_of(value))

    def _note_repeat(self, joint: str, line: int) -> None:
        self.repeats += bool(self.loops and not self.depth and self._set_at.get(joint) == line)
        self._set_at[joint] = line

    def as_passed(self, given: dict[str, Any], line: int) -> dict[str, Any]:
        """The numbers in a script's call of forward kinematics. One alone is a link's angle."""
        names = [name for name in given if self.is_freed(name, False)]
        is_lone = len(names) == 1 and isinstance(given[names[0]], Scalar)
        if is_lone or self.scope.title not in ("", "main"):
            return given
        return given | {name: self._freed(name, given[name], line) for name in names}

    def _drawn(self, name: str, value: Any, line: int) -> Any:
        """A loop that draws the same joint again only goes on to another pose."""
        is_a_list, is_numbered = isinstance(value, np.ndarray), re.search("[1-9]", name)
        if is_a_list or is_numbered:
            self._note_repeat(name, line)
        if not is_a_list:
            self._samples |= {name} if is_numbered else set()
            return self.symbol(name, line, bool(is_numbered and SLIDE.fullmatch(name)))
        names = self.entry_names(name)
        return each(lambda _: self.symbol(next(names), line), value)

    def is_sampled(self, value: Any) -> bool:
        """Whether it comes from lists of values of single joints, so that any entry will do."""
        return varies(value) and all(leaf.name in self._samples for leaf in value.inputs)

    def is_freed(self, name: str, in_loop: bool) -> bool:
        """In a loop, `theta` may be each joint in turn, but `theta2` is always the same."""
        if self.settings.marks(name) or name in self.settings.swept:
            self.settings.used.add(name)
            return True
        # A constructor's self.theta1 is freed at once, so that the joints keep their order.
        is_made = self.scope.function and self.scope.function.node.name == "__init__"
        is_too_deep = self.depth > bool(is_made and name[-1:].isdigit())
        if not self.settings.frees_angles or is_too_deep or name == "j":  # a lone j is a counter
            return False
        if name in self.settings.origins:
            return not in_loop
        return bool(JOINT_NAME.fullmatch(name) and (not in_loop or re.search(r"\d", name)))

    def _joint(self, name: str, given: Any, line: int) -> Term:
        self.freed[joint := self.symbol(name, line, True)] = given
        self._tracks[name] = Track(joint)
        return joint

    def _is_a_point(self, name: str, cells: list[Any]) -> bool:
        """Beside its angles theta1 and theta2, screw theory has a q1 and a q2 on their axes."""
        singles = [joint for joint in islice(self.freed, 20) if joint.name == joint.variable]
        return len(cells) == 3 and name[-1].isdigit() and len(singles) > 1

    def _freed(self, name: str, value: Any, line: int) -> Any:
        joint = partial(self._joint, line=line)
        # An inverse has angles of its own, such as phi2, which are no joints.
        may_solve = rank_of(self.scope.title) != FORWARD
        may_be_any = varies(value) and name[0] in "qtjQTJθ"
        if may_solve and (name in self._solved or (may_be_any and _is_any_angle(value))):
            self.maybe_fixed |= {} if varies(value) else {self.symbol(name, line): value}
            return self.symbol(name, line)
        cells = list(leaves(value))
        if not all(isinstance(cell, Scalar) and not varies(cell) for cell in cells):
            return value
        if isinstance(value, Scalar):  # `T = 1` starts a product of poses
            return value if (name, value_of(value)) == ("T", 1) else joint(name, value)
        is_flat = isinstance(value, np.ndarray) and np.squeeze(value).ndim == 1
        if is_flat and len(cells) > 12 and re.search(r"\d", name):  # many values of one joint
            self._samples.add(name)
            return self.symbol(name, line)
        if not 1 < len(cells) <= 12 or self._is_a_point(name, cells):
            return value
        names = self.entry_names(name)
        if isinstance(value, dict):  # {"base": 0, "elbow": 45}, unlike a row's {"alpha": 0, ...}
            is_flat = len(value) == len(cells) and not any(TWIST.match(str(key)) for key in value)
            return copied(value, lambda given: joint(next(names), given)) if is_flat else value
        if max(getattr(value, "shape", None) or [len(value)]) < len(cells):  # rows, as of a table
            return value
        joints = each(lambda given: joint(next(names), given), value)
        return joints if isinstance(value, np.ndarray) else joints.tolist()
