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
from kin_node.programs.names import JOINT_COUNT, JOINT_NAME
from kin_node.programs.terms import Scalar, Term, symbol, unknown, varies
from kin_node.programs.values import Function, Record, Scope, doubted

_MOST_POSES = 2000
_HOLDERS = (np.ndarray, list, dict, Record)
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
    stores: list[Binding] = field(default_factory=list)  # into the entries of a list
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
    factors: dict[int, Any] = field(default_factory=dict)  # unnamed, of those calls, by line
    reset: dict[str, Any] = field(default_factory=dict)  # outer numbers that it gave new values
    looped: dict[str, set[Any]] = field(default_factory=dict)  # what its loops gave each name
    spans: dict[float, Any] = field(default_factory=dict)  # of a library's joints, by number
    changed: dict[Term, int] = field(default_factory=dict)  # inputs written to, with the line
    swallowed: dict[str, int] = field(default_factory=dict)  # angles whose formula is lost, by line
    uncoupled: set[str] = field(default_factory=set)  # joints that it works out from others


@dataclass
class Settings:
    values: Mapping[str, float]  # of --set, in the file's units
    helpers: Helpers = field(default_factory=Helpers)
    words: Mapping[str, str] = field(default_factory=dict)  # --set as typed, for the switches
    last_step: int = field(default_factory=lambda: Term.made + MAX_CODE_STEPS)
    frees_angles: bool = False  # take `theta1 = 0.3` for one value of a joint
    frees_all: bool = False  # also a loop's `q = path[k]`, and numbers wherever they are read so
    late: set[str] = field(default_factory=set)  # the names that only `frees_all` has freed
    typed: set[str] = field(default_factory=set)  # joints' names under which numbers were read
    origins: frozenset[str] = frozenset()  # further names that are freed so
    lists: Mapping[str, tuple[int, ...]] = field(default_factory=dict)  # guessed shapes, by name
    met: list[tuple[int, ...]] = field(default_factory=list)  # the shapes beside open values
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
        is_shown = name in self.slides and name not in self.values
        return is_shown or self.words.get(name) == JOINT_MARK


class Machine:
    FIRST_INDEX = 0

    def __init__(self, settings: Settings) -> None:
        self.settings, self.notes = settings, Notes()
        self.globals = self.scope = Scope("")
        self.depth = self.loops = 0  # calls below the noted level, and loops open in this call
        self.comparisons = 0  # of values that depend on the joints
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

    def entry_names(self, name: str) -> Iterator[str]:
        """q[0], q[1], ..., counted as the language does."""
        return (f"{name}[{index}]" for index in count(self.FIRST_INDEX))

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
