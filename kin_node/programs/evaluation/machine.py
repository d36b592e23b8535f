"""The evaluator's state: its budget, its notes, and its record of what code has written.

Where the evaluator cannot tell whether code runs, it runs that code once with a journal open, and
then marks all that the journal shows to have changed as doubtful.
"""

from __future__ import annotations

import ast
import math
import re
from collections import deque
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count
from typing import Any, NamedTuple

import numpy as np

from kin_node.files.limits import MAX_CODE_STEPS
from kin_node.options import JOINT_MARK
from kin_node.programs.helpers import Helpers
from kin_node.programs.names import (
    FORWARD,
    JOINT_COUNT,
    JOINT_NAME,
    JOINT_TYPE,
    SLIDE,
    TWIST,
    rank_of,
)
from kin_node.programs.terms import Scalar, Term, is_solved, symbol, unknown, value_of, varies
from kin_node.programs.values import Function, Record, Scope, copied, doubted, each, leaves

_MOST_POSES = 2000
_HOLDERS = (np.ndarray, list, dict, Record)
_RANDOM = re.compile(r"\b(rand\w*|uniform)$")
Journal = dict[int, tuple[Any, Any]]  # by id: a container, and a copy from before its first write


class OutOfStepsError(Exception):
    """The budget for the whole file is spent."""


class Binding(NamedTuple):
    scope: str
    name: str  # empty for a value that is only printed
    value: Any
    line: int
    source: ast.expr | None = None
    is_update: bool = False  # it goes on from the name's earlier value
    given: dict[Term, Any] | None = None  # the values that the code had then given its joints
    condition: int = 0  # the line of the innermost branch or loop around it that may not run

    @property
    def place(self) -> tuple[str, int, int]:
        """The same for each turn of a loop. All that a call leaves behind shares one line."""
        return self.name, self.line, 0 if self.name or self.source else id(self.value)


class Call(NamedTuple):
    scope: str
    callee: Record | Function
    arguments: dict[Any, Any]  # by name, or by position where the names are not known
    node: ast.Call

    @property
    def name(self) -> str:
        return self.callee.name if isinstance(self.callee, Record) else self.callee.node.name


@dataclass
class Notes:
    """What the code at the top of a script or of a trial did. Deeper calls leave less."""

    bindings: list[Binding] = field(default_factory=list)
    calls: list[Call] = field(default_factory=list)
    seen: dict[ast.FunctionDef, Call] = field(default_factory=dict)  # a call of each function
    made: list[Function] = field(default_factory=list)  # nested ones and lambdas, called or not
    poses: deque[Any] = field(default_factory=lambda: deque(maxlen=_MOST_POSES))  # at any depth
    steps: deque[Any] = field(default_factory=lambda: deque(maxlen=8))  # the latest 4x4 results
    failures: list[Term] = field(default_factory=list)
    lost: list[Term] = field(default_factory=list)  # unknowns that a pose was multiplied by
    left_out: list[Term] = field(default_factory=list)  # a base or a tool that has no value
    borrowed: set[str] = field(default_factory=set)  # helpers, such as Rz, that the file lacks
    forks: dict[str, int] = field(default_factory=dict)  # set in both branches of an open `if`
    uses: list[Call] = field(default_factory=list)  # of forward kinematics and of constructors
    reset: dict[str, Any] = field(default_factory=dict)  # outer numbers that it gave new values
    looped: dict[str, set[Any]] = field(default_factory=dict)  # what its loops gave each name
    spans: dict[float, Any] = field(default_factory=dict)  # of a library's joints, by number
    changed: dict[Term, int] = field(default_factory=dict)  # inputs written to, with the line


@dataclass
class Settings:
    values: Mapping[str, float]  # of --set, in the file's units
    helpers: Helpers = field(default_factory=Helpers)
    words: Mapping[str, str] = field(default_factory=dict)  # --set as typed, for the switches
    last_step: int = field(default_factory=lambda: Term.made + MAX_CODE_STEPS)
    frees_angles: bool = False  # take `theta1 = 0.3` for one value of a joint
    frees_poses: bool = False  # and in a loop, `q = path[k]` for all of them
    poses: set[str] = field(default_factory=set)  # the names that were freed so
    origins: frozenset[str] = frozenset()  # further names that are freed so
    swept: frozenset[str] = frozenset()  # names that the code varies, which are freed in loops too
    slides: frozenset[str] = frozenset()  # the lengths among those
    sample: float = 0.31  # where symbols that may be joints start
    used: set[str] = field(default_factory=set)  # of `values`
    counts: set[str] = field(default_factory=set)  # open names for the number of joints
    joint_count: int = 0  # a guess at those
    deciding: set[str] = field(default_factory=set)  # open names on which a branch or a loop rests
    type_constants: dict[str, int] = field(default_factory=dict)  # such as REVOLUTE = 0

    def marks(self, name: str) -> bool:
        """Whether the user has said that this is a joint's value, or the code has shown it."""
        return self.words.get(name) == JOINT_MARK or name in self.slides - self.values.keys()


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
    """What is not known, or what an inverse has worked out, is as good a joint value as any."""
    return is_solved([term]) or (term.op == "unknown" and not term.among("symbol"))


def _name_input(name: str, value: Any) -> None:
    """What a user types becomes a symbol, as soon as there is a name for it."""
    if type(value) is Record and value.is_typed_in:
        value.label = value.label or name
    elif type(value) is Term and len(value.inputs) == 1:
        (leaf,) = value.inputs
        if leaf.is_input:
            leaf.op, leaf.name, leaf.is_input = "symbol", name, False


class Machine:
    FIRST_INDEX = 0

    def __init__(self, settings: Settings) -> None:
        self.settings, self.notes = settings, Notes()
        self.globals = self.scope = Scope("")
        self.depth = self.loops = 0  # calls below the noted level, and loops open in this call
        self.repeats = 0  # of joints that got a value again, which begins another pose
        self.comparisons = 0  # of values that depend on the joints
        self.freed: dict[Term, Any] = {}  # the values that the code gave its joints
        self.padding: dict[Term, Any] = {}  # numbers that it passes in one list with its joints
        self._samples: set[str] = set()  # such as q1, where it is a list of values of one joint
        self._swept: tuple[str, ...] = ()  # joints over whose ranges the open loops go
        self._set_at: dict[str, int] = {}  # the lines on which a loop gave joints their values
        self._symbols: dict[str, Term] = {}
        self._paths: dict[str, str] = {}  # by symbol: the member that it stands for
        self._journals: list[Journal] = []
        self.set_up: Journal = {}  # is emptied at the next call of forward kinematics
        self.run_ahead: dict[ast.AST, Any] = {}  # the results of what must not run again till then

    def tick(self) -> None:
        Term.made += 1
        if Term.made > self.settings.last_step:
            raise OutOfStepsError

    @property
    def is_running_out(self) -> bool:
        return self.settings.last_step - Term.made < MAX_CODE_STEPS // 6

    @contextmanager
    def budget(self, steps: int) -> Iterator[None]:
        """A share of the file's steps, so that other parts of it get their turn."""
        last_step = self.settings.last_step
        self.settings.last_step = min(last_step, Term.made + steps)
        try:
            yield
        finally:
            self.settings.last_step = last_step

    def symbol(self, name: str, line: int, is_sampled: bool = False) -> Term:
        if name not in self._symbols:
            self._symbols[name] = symbol(name, line)
        found = self._symbols[name]
        is_a_joint = is_sampled or JOINT_NAME.fullmatch(name) or self.settings.marks(name)
        if math.isnan(found.value) and is_a_joint:
            found.value = self.settings.sample * (1 + len(self._symbols) * 0.618 % 1)
        return found

    def settled(self, name: str) -> float | None:
        """For a name that the file leaves open and decides or counts by: --set, or a guess."""
        settings = self.settings
        if JOINT_COUNT.fullmatch(name):
            settings.counts.add(name)
        is_a_count = name in settings.counts
        if name in settings.values and (is_a_count or name in settings.deciding):
            settings.used.add(name)
            value = settings.values[name]
            return int(value) if value % 1 == 0 else value
        return settings.joint_count if is_a_count and settings.joint_count else None

    @property
    def symbol_count(self) -> int:
        return len(self._symbols)

    def member_symbol(self, path: str, line: int) -> Any:
        """For `config.arm.L1` that is L1, unless more is needed to tell it from another."""
        *way, last = path.split(".")
        way = [re.sub(r"\W", "", step) for step in way]
        name = f"{way[-1]}_{last}" if way and way[-1][-1:].isdigit() else last
        if way and self._paths.setdefault(name, path) != path:
            name = "_".join([*way, last])
        is_given = name in self.settings.deciding and name in self.settings.values
        return self.settled(name) if is_given else self.symbol(name, line)

    def step(self, result: Any) -> Any:
        """A product may give the tool's pose without ever getting a name."""
        if not self.depth and isinstance(result, np.ndarray) and result.shape == (4, 4):
            self.notes.steps.append(result.copy())
        return result

    def fail(self, what: str, line: int) -> Term:
        self.notes.failures.append(unknown(what, line))
        return self.notes.failures[-1]

    def changing(self, container: Any) -> Any:
        """To be called before each write to a list, a dict or an array."""
        for journal in self._journals:
            if id(container) not in journal:
                journal[id(container)] = container, container.copy()
                Term.made += len(container) // 16
        return container

    @contextmanager
    def journal(self) -> Iterator[Journal]:
        self._journals.append({})
        try:
            yield self._journals[-1]
        finally:
            self._journals.pop()

    @contextmanager
    def within(self, scope: Scope) -> Iterator[None]:
        outer, self.scope = self.scope, scope
        try:
            yield
        finally:
            self.scope = outer

    @contextmanager
    def sweeping(self, joint: str) -> Iterator[None]:
        """Meanwhile a step such as `t1 += 0.1` leaves the joint as it is, being no offset."""
        outer, self._swept = self._swept, (*self._swept, joint)
        try:
            yield
        finally:
            self._swept = outer

    @contextmanager
    def inside(self, scope: Scope) -> Iterator[None]:
        """At the top of another file, which runs once, whatever becomes of the code that asked."""
        before = self.scope, self.loops, self._journals
        self.scope, self.loops, self._journals = scope, 0, []
        try:
            yield
        finally:
            self.scope, self.loops, self._journals = before

    def reachable(self, receiver: Any) -> dict[int, Any]:
        """The containers that outlive a call, by id. They are held, so no other gets that id."""
        pending, found = [self.globals.names, receiver], dict[int, Any]()
        Term.made += len(self.globals.names) // 8
        while pending:
            value = pending.pop()
            value = getattr(value, "fields", value)
            value = (
                value.base if isinstance(value, np.ndarray) and value.base is not None else value
            )
            if isinstance(value, list | dict | np.ndarray) and id(value) not in found:
                found[id(value)] = value
                self.tick()
                pending += (
                    value.values()
                    if isinstance(value, dict)
                    else value
                    if isinstance(value, list)
                    else ()
                )
        return found

    def undo(self, journal: Journal, lasting: dict[int, Any], notes: Notes) -> None:
        """Put those containers back. What a call wrote into them goes to `notes`, as a result."""
        for container, before in reversed(journal.values()):
            base = getattr(container, "base", None)
            if id(container if base is None else base) not in lasting:
                continue
            line = notes.bindings[-1].line if notes.bindings else 0
            if isinstance(container, dict):
                new = (value for key, value in container.items() if value is not before.get(key))
                notes.bindings += (Binding("", "", v, line) for v in new if isinstance(v, _HOLDERS))
                notes.reset |= {
                    name: value
                    for name, value in container.items()
                    if isinstance(value, Scalar) and value is not before.get(name, value)
                }
                container.clear()
                container.update(before)
                continue
            now = (container if base is None else base).copy()
            notes.bindings.append(Binding("", "", now, line))
            container[:] = before

    def doubt_changes(self, journal: Journal, line: int) -> None:
        """What was there before comes back, and is doubtful."""
        key: Any
        for container, before in journal.values():
            if isinstance(container, list) and len(container) != len(before):
                container[:] = [doubted(item, line) for item in container or before]
                continue
            keys: Any = list(container) if isinstance(container, dict) else range(len(container))
            for key in np.ndindex(container.shape) if isinstance(container, np.ndarray) else keys:
                self.tick()
                is_new = isinstance(container, dict) and key not in before
                if is_new or container[key] is not before[key]:
                    old = (container if is_new else before)[key]
                    is_declared = (
                        isinstance(old, Function)
                        or (type(old) is Record and not old.fields and not old.is_call)
                        or (type(old) is Term and (old.op, old.name) == ("symbol", key))
                    )
                    container[key] = old if is_declared and is_new else doubted(old, line)

    def doubt_inside(self, value: Any, line: int) -> None:
        """For a list, an array or an object that something unknown may have changed in place."""
        while isinstance(value, Record) and value.is_method:
            value = value.arguments[0]
        inner = value.fields if isinstance(value, Record) and not value.is_call else value
        if isinstance(inner, np.ndarray):
            self.changing(inner)[...] = doubted(inner, line)
        elif isinstance(inner, list | dict):
            keys: Any = list(inner) if isinstance(inner, dict) else range(len(inner))
            for key in keys:
                self.changing(inner)[key] = doubted(inner[key], line)
        elif varies(inner):  # an input, which may yet turn out to be a list or an object
            self.notes.changed |= dict.fromkeys(inner.among("symbol"), line)

    def labelled(self, name: str, value: Any, source: ast.expr | None, line: int) -> Any:
        """A value as it is stored under a name: a literal keeps the name, and an input gets it."""
        if isinstance(value, Record):
            value.label = value.label or name
        if _is_drawn(value):  # its range is no part of the robot
            return self._drawn(name, value, line)
        _name_input(name, value)
        self.note_if_a_type(name, value)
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

    def note_if_a_type(self, name: str, value: Any) -> None:
        """A table holds only the number, and the name tells which type of joint that is."""
        number = value_of(value)
        if type(number) in (int, float) and JOINT_TYPE.fullmatch(name) and number in range(-1, 10):
            self.settings.type_constants[name] = int(number)

    def in_a_loop(self, name: str, value: Any, line: int) -> Any:
        """A list of all joints that changes from turn to turn makes it a loop over poses."""
        if name in self._swept and not self.depth:
            return self.symbol(name, line)
        self.note_looped(name, value)
        size = len(value) if isinstance(value, list | tuple) else getattr(value, "size", 0)
        is_a_pose = (
            self.settings.frees_poses and size in range(2, 13) and self.is_freed(name, False)
        )
        if not (is_a_pose or self.is_freed(name, True)):
            return value
        before = list(map(value_of, self.freed.values()))
        joints = self._freed(name, value, line)
        after = list(map(value_of, self.freed.values()))
        self.settings.poses.update([name] * (is_a_pose and joints is not value))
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

    def held_by(self, holder: Scope, name: str) -> Any:
        """A list of joints may have been filled with inputs, which now get its entries' names."""
        value = holder.names[name]
        cells = value.flat if isinstance(value, np.ndarray) else value
        if isinstance(value, list | np.ndarray) and len(cells) <= 12 and JOINT_NAME.fullmatch(name):
            for cell, entry in zip(cells, self.entry_names(name), strict=False):
                _name_input(entry, cell)
        return value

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

    def entry_names(self, name: str) -> Iterator[str]:
        """q[0], q[1], ..., counted as the language does."""
        return (f"{name}[{index}]" for index in count(self.FIRST_INDEX))

    def is_freed(self, name: str, in_loop: bool) -> bool:
        """In a loop, `theta` may be each joint in turn, but `theta2` is always the same."""
        if self.settings.marks(name) or name in self.settings.swept:
            self.settings.used.add(name)
            return True
        if not self.settings.frees_angles or self.depth or name == "j":  # a lone j is a counter
            return False
        if name in self.settings.origins:
            return not in_loop
        return bool(JOINT_NAME.fullmatch(name) and (not in_loop or re.search(r"\d", name)))

    def _freed(self, name: str, value: Any, line: int) -> Any:
        def joint(own: str, given: Any) -> Term:
            self.freed[self.symbol(own, line, True)] = given
            return self.symbol(own, line)

        # An inverse has angles of its own, such as phi2, which are no joints.
        may_solve = rank_of(self.scope.title) != FORWARD
        if varies(value) and may_solve and name[0] in "qtjQTJθ" and _is_any_angle(value):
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
        if not 1 < len(cells) <= 12:
            return value
        names = self.entry_names(name)
        if isinstance(value, dict):  # {"base": 0, "elbow": 45}, unlike a row's {"alpha": 0, ...}
            is_flat = len(value) == len(cells) and not any(TWIST.match(str(key)) for key in value)
            return copied(value, lambda given: joint(next(names), given)) if is_flat else value
        if max(getattr(value, "shape", None) or [len(value)]) < len(cells):  # rows, as of a table
            return value
        joints = each(lambda given: joint(next(names), given), value)
        return joints if isinstance(value, np.ndarray) else joints.tolist()
