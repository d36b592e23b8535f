"""Statements: branches, loops and definitions, also where it is not known whether they run."""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import count, islice
from typing import Any

import numpy as np

from kin_node.files.limits import MAX_LOOP_STEPS
from kin_node.programs.names import FORWARD, SETTINGS_FILE, rank_of
from kin_node.programs.syntax.tree import Unread, name_of
from kin_node.programs.terms import (
    NO_VALUE,
    NotFollowedError,
    Scalar,
    Term,
    unknown,
    varies,
)
from kin_node.programs.values import (
    Class,
    Field,
    Function,
    Integers,
    Record,
    Scope,
    doubted,
    leaves,
)

from .calls import Leave
from .expressions import FAULTS, SIGNS
from .storing import Storing

# Calls that only look at their arguments. Any other whose result is dropped may change them.
_SHOWS = re.compile(
    r"(?i)print|plot|show|draw|disp|log|info|debug|warn|write|save|dump|publish|send|scatter|assert"
    r"|quiver|text|teach|anim|vis|check|valid|free|line|put[sc]|error|fkine|view|latex|pretty"
    r"|reserve|setflags"
)
_KEEPS = re.compile(r"(?i)append|push|add|set(?!item)|init")  # these change only their owner
_NO_RESULT = re.compile(r"false|NULL|nullptr|nullopt|(\w+_)?(ERR(OR)?|FAIL\w*)(_\w+)?")


class Evaluator(Storing):
    """Each kind of statement has a method `do_<kind>`. None raises for what a program does."""

    _loop_end = math.inf  # the step after which no open loop takes another turn

    def run(self, body: Iterable[ast.stmt]) -> None:
        """A script. It goes on after a statement that raises, as a notebook does."""
        for node in body:
            try:
                self.execute([node])
            except Leave:
                continue

    def execute(self, body: Iterable[ast.stmt]) -> None:
        for node in body:
            self.tick()
            try:
                getattr(self, f"do_{type(node).__name__}", self._do_other)(node)
            except FAULTS:
                self.fail("this statement", node.lineno)
                self._do_other(node)

    def evaluated(self, text: str, parse: Callable[[str, int], list[ast.stmt]], line: int) -> Any:
        """Code in a text, as in exec(f"T{i} = T"). It too is only ever given to this evaluator."""
        Term.made += len(text)
        body = parse(text, line)
        if len(body) == 1 and isinstance(body[0], ast.Expr):
            return self.value(body[0].value)
        return self.execute(body)

    @contextmanager
    def or_in_doubt(self, target: ast.expr) -> Iterator[None]:
        """Around an assignment that is part of an expression, in case it is not followed."""
        try:
            yield
        except FAULTS:
            self._do_other(target)
            raise

    def _do_other(self, node: ast.AST) -> None:
        """All that a statement names may have changed, as it could not be followed."""
        targets = getattr(node, "targets", None) or [getattr(node, "target", node)]
        names = [getattr(part, "id", "") for target in targets for part in ast.walk(target)]
        Term.made += len(names)
        self._doubt_names(Unread.of(names, getattr(node, "lineno", 0)))

    def do_Unread(self, node: Unread) -> None:
        if self.scope is not self.globals:  # at the top, it may be a listing's prose or output
            lost = self.fail("this statement", node.lineno)
            self._unsure_exit = Leave(ast.Return, lost) if node.may_return else self._unsure_exit
        self._doubt_names(node)

    def _doubt_names(self, node: Unread) -> None:
        for name in dict.fromkeys(node.names):
            if (holder := self.scope.holder(name)) is None:
                continue
            self.doubt_inside(old := holder.names[name], node.lineno)
            if isinstance(old, Scalar) and not varies(old):
                self.changing(holder.names)[name] = doubted(old, node.lineno)
            elif isinstance(old, Scalar | str | tuple) and getattr(old, "op", "") != "symbol":
                self.changing(holder.names)[name] = unknown("this statement", node.lineno)

    def take_in_unseen(self, file: str, line: int) -> None:
        """A file of settings that is not at hand may replace any number that is set so far."""
        if SETTINGS_FILE.search(file):
            self.doubt_numbers(line)

    def doubt_numbers(self, line: int) -> None:
        held = self.scope.names.items()
        names = [name for name, value in held if isinstance(value, Scalar | list | np.ndarray)]
        self._doubt_names(Unread.of(names[:200], line))

    def do_Pass(self, node: ast.stmt) -> None:
        """Nor do these change a value."""

    do_Assert = do_Pass

    def do_Global(self, node: ast.Global) -> None:
        self.scope.outer.update(node.names)

    do_Nonlocal = do_Global

    def do_Expr(self, node: ast.Expr) -> None:
        value = self.value(node.value)
        for held in self.changeable(self._touched(node.value, value)):
            self.doubt_inside(held, node.lineno)
        for shown in value.arguments if type(value) is Record else [value]:
            self.note("", shown, node.value)

    def _touched(self, call: ast.expr, result: Any) -> list[Any]:
        """What a call is given that is made for its effect, if that effect is not followed."""
        if not isinstance(call, ast.Call):
            return []
        if type(result) is Record and result.is_call:
            keeps = _KEEPS.search(result.name)
            return [] if _SHOWS.search(result.name) else [result, *result.arguments * (not keeps)]
        has_failed = self.notes.failures and result is self.notes.failures[-1]
        if not has_failed or _SHOWS.search(name_of(call.func)):
            return []
        named = map(self._held_at, islice(ast.walk(call), 200))
        return [value for value in named if isinstance(value, list | dict | np.ndarray)]

    def _held_at(self, node: ast.AST) -> Any:
        """What a path such as self.table holds, without running any code for it."""
        if isinstance(node, ast.Attribute):
            fields = getattr(self._held_at(node.value), "fields", {})
            return fields if node.attr == "__dict__" else fields.get(node.attr)
        holder = self.scope.holder(name := name_of(node))
        return holder.names[name] if holder else None

    def changeable(self, arguments: list[Any]) -> list[Any]:
        """Those that a function can change for its caller."""
        return arguments

    def do_Assign(self, node: ast.Assign) -> None:
        value = self.value(node.value)
        if _is_tidied(node, value):
            value = doubted(value.arguments[0], node.lineno)
        for target in node.targets:
            self.assign(target, value, node.value)

    def do_AnnAssign(self, node: ast.AnnAssign) -> None:
        source = node.value or node.annotation
        if node.value or isinstance(source, ast.List):  # `a: [0, 0.3]` in loose text
            self.assign(node.target, self.value(source), source)

    def do_AugAssign(self, node: ast.AugAssign) -> None:
        new = self.updated(node, old := self.value(node.target))
        source = ast.BinOp(node.target, node.op, node.value)
        if type(old) in (list, np.ndarray, Integers) and isinstance(new, list | np.ndarray):
            self.changing(old)[:] = new  # in place, so that every other name for it sees that
            if isinstance(node.target, ast.Subscript):  # a list of indices has picked a copy
                self.assign(node.target, old, source)
        else:
            self.assign(node.target, new, source)

    def updated(self, node: ast.AugAssign, old: Any) -> Any:
        return self.operate(SIGNS[type(node.op)], old, self.value(node.value), node.lineno)

    def do_Return(self, node: ast.Return) -> None:
        raise Leave(ast.Return, node.value and self.value(node.value))

    def do_Break(self, node: ast.stmt) -> None:
        raise Leave(type(node))

    do_Continue = do_Raise = do_Break

    def do_With(self, node: ast.With) -> None:
        for item in node.items:
            if item.optional_vars:
                self.assign(item.optional_vars, self.value(item.context_expr))
        self.execute(node.body)

    def do_Try(self, node: ast.Try) -> None:
        failures = len(self.notes.failures)
        try:
            self.execute([*node.body, *node.orelse])
        except Leave as leave:
            if leave.kind is not ast.Raise or not node.handlers:
                self.execute(node.finalbody)
                raise
            self.fail("the exception", node.lineno)
        for handler in node.handlers if len(self.notes.failures) > failures else ():
            self.perhaps(handler.body, node.lineno)
        self.execute(node.finalbody)

    def do_If(self, node: ast.If) -> None:
        comparisons, failures = self.comparisons, len(self.notes.failures)
        truth = self.truth(self.value(node.test))
        if (truth is None or self.comparisons > comparisons) and _gives_up(node.body):
            truth = False  # a check of its input, such as of the joint limits
            self.comparisons = comparisons
            del self.notes.failures[failures:]
        if truth is not None:
            self.execute(node.body if truth else node.orelse)
            return
        bound = []
        for body in (node.body, node.orelse):
            start = len(self.notes.bindings)
            self.perhaps(body, node.lineno)
            bound.append({binding.name for binding in self.notes.bindings[start:]})
        self.notes.forks |= dict.fromkeys(bound[0] & bound[1] - {""}, node.lineno)

    def do_Match(self, node: ast.Match) -> None:
        """Of plain values, which is an `if` by another name."""
        otherwise: list[ast.stmt] = []
        for case in reversed(node.cases):
            patterns: list[Any] = getattr(case.pattern, "patterns", [case.pattern])
            if isinstance(case.pattern, ast.MatchAs) and not (case.pattern.name or case.guard):
                otherwise = case.body
                continue
            if case.guard or not all(isinstance(p, ast.MatchValue) for p in patterns):
                raise NotFollowedError("this pattern")
            test = ast.Compare(
                node.subject, [ast.In()], [ast.List([p.value for p in patterns], ast.Load())]
            )
            otherwise = [ast.copy_location(ast.If(test, case.body, otherwise), case.pattern)]
        self.execute(otherwise)

    def perhaps(self, body: list[ast.stmt], line: int) -> None:
        """Run code that may or may not run."""
        bindings, start = self.notes.bindings, len(self.notes.bindings)
        with self.journal() as journal:
            try:
                self.execute(body)
            except Leave as leave:
                if leave.kind is not ast.Raise:
                    self._unsure_exit = Leave(leave.kind, doubted(leave.value, line))
        self.doubt_changes(journal, line)
        bindings[start:] = [b._replace(condition=b.condition or line) for b in bindings[start:]]

    def do_For(self, node: ast.For) -> None:
        def turns() -> Iterator[bool | None]:
            try:
                items = source if type(source) is list else self.items(source)  # it may grow
            except FAULTS:
                self.doubt_inside(source if getattr(node, "shares", False) else None, node.lineno)
                item = self.fail("the length of this loop", node.lineno)
                self.assign(node.target, item)
                self.note_store(name, item, node.iter)
                yield None
                return
            for place, item in enumerate(items):
                self.begin_turn(node, item, source, place)
                self.note_looped(name, item)
                yield True

        source = self._head(node.iter)
        if self.is_freed(name := getattr(node.target, "id", ""), in_loop=True):
            source = [self.in_a_loop(name, 0.0, node.lineno)]  # a sweep over the range of a joint
        elif self.is_sampled(source):
            source = [source]
        elif name in self.settings.lists:
            source = [self.as_a_list(name, source, node.lineno)]
        self._loop(node, turns())

    def begin_turn(self, node: ast.For, item: Any, source: Any, place: int) -> None:
        """A list may be a pose of the arm, so it is noted like any that the code assigns."""
        has_a_list = isinstance(item, list | tuple | np.ndarray)
        self.assign(node.target, item, node.iter if has_a_list else None)

    def do_While(self, node: ast.While) -> None:
        def turns() -> Iterator[bool | None]:
            for turn in count():
                self.execute(getattr(node, "step", ()) if turn else ())
                # A turn that changed nothing only waits, as firmware's `while (1);` does.
                if turn and not self._journals[-1]:
                    yield None
                is_first = not turn and getattr(node, "tests_last", False)
                yield is_first or self.truth(self._head(node.test))

        # `while t1 < pi`, and C's `for`, may sweep over the range of a joint: two turns show all.
        name = name_of(getattr(node.test, "left", None))
        self.note_looped(name, self._held_at(ast.Name(name)))
        sweeps = self.is_freed(name, in_loop=True) and self.symbol(name, node.lineno) in self.freed
        self._loop(node, iter([True, True]) if sweeps else turns())

    def _head(self, node: ast.expr) -> Any:
        """In forward kinematics, an open name that a loop counts to is the number of links."""
        value = self.value(node)
        is_open = type(value) is Term and value.name.endswith(NO_VALUE)
        if is_open and rank_of(self.scope.title) == FORWARD:
            self.settings.counts.add(value.name.removesuffix(NO_VALUE))
        return value

    def _loop(self, node: ast.For | ast.While, turns: Iterator[bool | None]) -> None:
        """Each turn says whether the body runs again: yes, no, or None for who knows."""
        outer_end, outer_exit, self._unsure_exit = self._loop_end, self._unsure_exit, None
        self._loop_end = min(outer_end, Term.made + MAX_LOOP_STEPS)
        self.loops += 1
        self.loop_starts.append(Term.made)
        try:
            with self.journal() as journal:
                is_sure = self._turn(node, turns)
            if not is_sure:
                self._loop_end = min(outer_end, Term.made + MAX_LOOP_STEPS // 4)  # for inner loops
                for _ in range(2):  # the second turn sees that the first left its counters in doubt
                    self.doubt_changes(journal, node.lineno)
                    self.perhaps([*node.body, *getattr(node, "step", ())], node.lineno)
        finally:
            self.loop_starts.pop()
            self.loops, self._loop_end = self.loops - 1, outer_end
            is_return = self._unsure_exit and self._unsure_exit.kind is ast.Return
            self._unsure_exit = self._unsure_exit if is_return else outer_exit

    def _turn(self, node: ast.For | ast.While, turns: Iterator[bool | None]) -> bool:
        """A loop over poses ends after its second turn, as further ones would add nothing."""
        repeats = math.inf
        for goes_on in turns:
            if goes_on is None or Term.made > self._loop_end:
                return False
            if not goes_on:
                break
            try:
                self.execute(node.body)
            except Leave as leave:
                if leave.kind is ast.Break:
                    return not self._unsure_exit
                if leave.kind is not ast.Continue:
                    raise
            if self._unsure_exit:
                return False
            if self.repeats > repeats and not self.depth:
                break
            repeats = self.repeats
        self.execute(node.orelse)
        return True

    def do_FunctionDef(self, node: ast.FunctionDef) -> None:
        function = self._function(node)
        for mark in reversed(node.decorator_list):
            holder = self.scope.holder(name := name_of(getattr(mark, "func", mark)))
            if holder and isinstance(holder.names[name], Function):
                inner = function.decorated or replace(function)
                function.decorated = self.invoke(self.value(mark), [inner], {})
                function.decorators = (name, *function.decorators)
        self.bind(node.name + ".setter" * function.is_marked("setter"), function)

    def do_ClassDef(self, node: ast.ClassDef) -> None:
        made = Class(node.name, {})
        for base in map(self.value, node.bases[::-1]):  # so that the first has the last word
            if isinstance(base, Class):
                made.members |= base.members
                made.fields |= base.fields
                made.bases |= {base, *base.bases}
            made.members["super"] = base
            made.has_outside_base |= getattr(base, "has_outside_base", True)
            made.is_enumeration |= getattr(base, "name", "").endswith("Enum")
        Term.made += len(made.bases)
        with self.within(Scope(node.name, self.scope, made.members, types={"__class__": ""})):
            self.run(node.body)
        for member in made.members.values():
            if isinstance(member, Function) and not member.kind:
                member.kind = made
        for name, value in made.members.items() if made.is_enumeration else ():
            if isinstance(value, Record) and value.name.endswith("auto"):
                made.members[name] = name.lower()
        for part in (part for part in node.body if isinstance(part, ast.AnnAssign)):
            default = made.members.get(name := name_of(part.target))
            is_a_field = name_of(getattr(part.annotation, "value", None)) != "ClassVar"
            if isinstance(default, Field):
                made.members[name], is_a_field = default.default, default.is_an_argument
            made.fields |= {name: made.members.get(name)} if is_a_field else {}
        self.bind(node.name, made)


def _gives_up(body: list[ast.stmt]) -> bool:
    """Whether a branch ends in an error, or leaves its function with no result."""
    last: Any = body[-1] if body else None
    if isinstance(last, ast.Return):
        return _is_nothing(getattr(last.value, "operand", last.value))
    callee = getattr(getattr(last, "value", None), "func", None)
    return isinstance(last, ast.Raise) or name_of(callee) in ("error", "exit")


def _is_nothing(result: Any) -> bool:
    if isinstance(result, ast.List | ast.Tuple):
        parts = [part for part in result.elts if not _is_a_text(part)]  # which says why
        return all(map(_is_nothing, parts)) and bool(parts or not result.elts)
    if getattr(result, "name", "") == "braces":
        return not result.parts
    if isinstance(result, ast.Constant):
        return result.value is None or result.value is False
    return result is None or bool(_NO_RESULT.fullmatch(name_of(result)))


def _is_a_text(node: ast.expr) -> bool:
    return isinstance(node, ast.JoinedStr) or isinstance(getattr(node, "value", None), str)


def _is_tidied(node: Any, value: Any) -> bool:
    """In `T = chop(T)`, an unknown function most likely leaves a formula as it is."""
    if not (type(value) is Record and value.is_call and getattr(node.value, "args", None)):
        return False
    cells = list(leaves(value.arguments[:1]))
    is_a_formula = all(isinstance(cell, Scalar) for cell in cells) and any(
        varies(cell) and cell.op != "symbol" for cell in cells
    )
    places = (node.targets[0], node.value.args[0])
    return is_a_formula and len({re.sub(r"(, )?ctx=\w+\(\)", "", ast.dump(p)) for p in places}) == 1
