"""A source file, parsed and run, and trial calls of its functions with symbols."""

from __future__ import annotations

import ast
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice
from typing import Any

from .arguments import nodes_of, takes_lengths
from .chains import Formula, Reading
from .evaluation.c import C
from .evaluation.machine import Notes, Settings
from .helpers import Helpers
from .library.matlab import Outputs
from .names import FORWARD, JOINT_NAME, OTHER_TASK, PERHAPS_A_TABLE, TABLE_OR_LENGTH, rank_of
from .passed_tables import is_table, with_a_free_column
from .runs import Run
from .script import Script
from .syntax.c import parse_c
from .syntax.matlab import parse_matlab
from .syntax.python import parse_python
from .syntax.tree import name_of
from .terms import Scalar, Term, varies
from .values import Class, Function, Record, is_lost, leaves

_SETS_OTHER_NUMBERS = re.compile(r"(?i)off|zero|home|calib|lim|min|max|base|tool|alpha")
_MOST_SETTERS = 3


def parsed(
    language: str, pieces: Sequence[tuple[int, str]], helpers: Helpers, macros: Sequence[str] = ()
) -> list[ast.stmt]:
    """`pieces` are texts of one program, each with the number of its first line."""
    decider = C(Settings({}))
    parsers: dict[str, Callable[[str, int], list[ast.stmt]]] = {
        "python": parse_python,
        "matlab": parse_matlab,
        "c": lambda text, line: parse_c(
            text, line, lambda test: bool(decider.truth(decider.value(test))), helpers, macros
        ),
    }
    return [node for line, text in pieces for node in parsers[language](text, line)]


def calls(function: Function, name: str, for_any_task: bool = False) -> bool:
    called = (node.func for node in nodes_of(function) if isinstance(node, ast.Call))
    may_call = for_any_task or rank_of(function.node.name) != OTHER_TASK
    return may_call and function.node.name != name and name in map(name_of, called)


def _may_set_joints(function: Function) -> bool:
    """Unlike one that makes the object, has another task, or is for offsets, limits or a tool."""
    name = function.node.name
    return not (
        function.is_a_maker or rank_of(name) == OTHER_TASK or _SETS_OTHER_NUMBERS.search(name)
    )


class Program(Script):
    def functions_at(self, line: int, name: str) -> list[tuple[Function, Class | None]]:
        """The one that another run of the file has found, even if only its caller leads to it."""
        known = self.functions()
        if not any(function.node.lineno == line for function, _ in known):
            callers = (pair for pair in known if pair[0].node.name == name or calls(pair[0], name))
            known = [(f, None) for f in self.called_in([next(self.trials(*p)) for p in callers])]
        return [pair for pair in known if pair[0].node.lineno == line]

    def watch_callers(self) -> None:
        """Run `main`, and what calls forward kinematics, to see what they pass to the others."""
        own = [function for function, kind in self.functions() if not kind]
        # A C program has one main, which may have come in with a header.
        names = self.evaluator.globals.names if self.language == "c" else {}
        for function in dict.fromkeys((*own, *self._functions(names))):
            if re.fullmatch(r"(?i)main|run|demo|loop", function.node.name):
                self.mains.append(self._caller.call(function, {}, Notes(), is_main=True))
                self._seen = self.mains[-1].notes.seen | self._seen
        for callee in self._taking_lengths():
            name, has_no_numbers = callee.node.name, not callee.defaults
            for function, kind in self.functions():
                if callee.node not in self._seen and calls(function, name, has_no_numbers):
                    self._seen = next(self.trials(function, kind)).notes.seen | self._seen

    def _taking_lengths(self) -> list[Function]:
        """Forward kinematics that takes more than joint values."""
        forward = (f for f, _ in self.functions()[:3] if rank_of(f.node.name) == FORWARD)
        return list(filter(takes_lengths, forward))

    def trials(self, function: Function, kind: Class | None) -> Iterator[Run]:
        """Calls with the arguments that the file itself passes, and then with others."""
        function = self._as_a_method(function, kind)
        given = self._given_to(function)
        wanted = self._arguments.for_joints(function, given)
        # Its angles may be offsets. Python's also sets the fields that its methods are tried with.
        if function.is_a_maker and function.node.name != "__init__":
            wanted = [name for name in wanted if name not in given]
        wanted = self._turning_among(wanted, function, given)
        fixed = {name: value for name, value in given.items() if name not in wanted}
        for name in fixed.keys() - function.defaults.keys() if len(wanted) > 1 else ():
            fixed[name] = self._arguments.held(name, fixed[name], function.node.lineno)
        defaults = {name: fixed[name] for name in function.defaults if name in fixed}
        called = replace(function, defaults=defaults)
        takes_none = not wanted and bool(kind or not function.parameters)
        for arguments in self._ways_to_call(function, given, fixed, wanted):
            run = self._caller.call(called, arguments, Notes())
            lacks_joints = takes_none and run.has_poses and not run.turning
            yield (lacks_joints and self._after_a_setter(called, kind, arguments)) or run

    def call(self, function: Function, kind: Class | None, arguments: dict[str, Any]) -> Run:
        return self._caller.call(self._as_a_method(function, kind), arguments, Notes())

    def as_a_caller(
        self, function: Function, kind: Class | None, arm: Reading, tried: Run | None
    ) -> Run:
        """Only the forward kinematics has shown how many values a message holds."""
        run = tried or next(self.trials(function, kind))
        messages = (
            self._arguments.as_messages(function, len(arm.joints)) if run.notes.failures else {}
        )
        return self.call(function, kind, messages) if messages else run

    def _turning_among(
        self, names: list[str], function: Function, given: dict[str, Any]
    ) -> list[str]:
        """Where no name tells an arm's angles from its lengths, and the file passes both."""
        are_passed = all(isinstance(given.get(name), Scalar) for name in names)
        if len(names) < 4 or not are_passed or any(map(JOINT_NAME.fullmatch, names)):
            return names
        run = self._caller.call(function, {n: given[n] for n in given if n not in names}, Notes())
        turning = {s.name for output in run.returned for s in Formula(output, {}).turning}
        angles = [name for name in names if name in turning]
        return angles if len(angles) > 2 else names  # two may be a link's theta and alpha

    def _ways_to_call(
        self, function: Function, given: dict[str, Any], fixed: dict[str, Any], wanted: list[str]
    ) -> Iterator[dict[str, Any]]:
        """The likeliest first. An argument that is left out becomes a symbol."""
        if shaped := self._arguments.shaped_as_given(wanted, given):
            yield fixed | shaped
        yield fixed
        # A number from a window's field is open, and a guessed object may hold the joints' values.
        lost = (name for name, value in fixed.items() if is_lost(value))
        unsure = [n for n in lost if TABLE_OR_LENGTH.search(n) or isinstance(fixed[n], Scalar)]
        unsure += (n for n in self.guessed_for(function) if type(fixed.get(n)) is Record)
        if unsure:
            yield {name: value for name, value in fixed.items() if name not in unsure}
        lacking = [name for name in function.parameters if name not in given]
        takers = [name for name in lacking if PERHAPS_A_TABLE.search(name) or len(lacking) == 1]
        if takers and (table := self._table) is not None:
            fits = not JOINT_NAME.fullmatch(takers[0]) or any(map(varies, leaves(table)))
            if fits:
                yield fixed | {takers[0]: table}
        yield from (fixed | joints for joints in self._arguments.of_each_length(function, wanted))

    def trials_by_column(self, function: Function, kind: Class | None) -> Iterator[Run]:
        """Of a table of numbers alone that it is passed or can reach, one column is the angles."""

        def joint(row: int) -> Term:
            return self.evaluator.symbol(f"q{row + 1}", function.node.lineno)

        seen = self._seen.get(function.node)
        if seen and isinstance(seen.callee, Function):
            for name, table in seen.arguments.items():
                for freed in with_a_free_column(table, joint):
                    yield self._caller.call(seen.callee, seen.arguments | {name: freed}, Notes())
        method = self._as_a_method(function, kind)
        if method.parameters or not self._caller.call(method, {}, Notes()).has_poses:
            return
        at_hand = getattr(method.receiver, "fields", method.scope.names)
        for name, table in list(at_hand.items()):
            for freed in with_a_free_column(table, joint):
                with self._caller.undone(method):
                    self.evaluator.changing(at_hand)[name] = freed
                    run = self._caller.call(method, {}, Notes())
                yield run

    def _after_a_setter(
        self, function: Function, kind: Class | None, arguments: dict[str, Any]
    ) -> Run | None:
        """A function without joint values may count on another, such as set_angles, for those."""
        runs = []
        for setter, joints in islice(self._setters(function, kind), _MOST_SETTERS):
            with self._caller.undone(function):
                method = self._after(setter, joints, function, kind)
                run = self._caller.call(method, arguments, Notes())
                run.has_a_setter = True
                if run.turning:  # which is worked out before all is undone
                    again = self._caller.call(
                        self._after(setter, joints, method, kind), arguments, Notes()
                    )
                    runs += [run] * (again.places_now == run.places_now)  # a jog moves it further
        return max(runs, key=lambda run: len(run.turning), default=None)

    def _after(
        self, setter: Function, joints: dict[str, Any], method: Function, kind: Class | None
    ) -> Function:
        """MATLAB's setter returns the object that it has changed."""
        results = self._caller.call(setter, joints, Notes(), is_setup=True).results
        outputs = (each for result in results if isinstance(result, Outputs) for each in result)
        changed = (each for each in outputs if kind and getattr(each, "kind", 0) is kind)
        return replace(method, receiver=next(changed, method.receiver))

    def _setters(
        self, function: Function, kind: Class | None
    ) -> Iterator[tuple[Function, dict[str, Any]]]:
        """Those beside it that take joint values, each with its arguments."""
        others = [
            other for other, owner in self.functions() if owner is kind and _may_set_joints(other)
        ]
        for other in sorted(others, key=lambda other: "set" not in other.node.name.lower()):
            setter = replace(other, receiver=function.receiver)
            given = self._given_to(setter)
            wanted = self._arguments.for_joints(setter, given)
            lists = self._arguments.shaped_as_given(wanted, given)
            if lists or any(map(JOINT_NAME.fullmatch, setter.parameters[:1])):
                yield setter, {n: given[n] for n in given if n not in wanted} | lists

    @cached_property
    def _table(self) -> Any:
        """The one table that the file holds or makes, for a function that nobody calls with it."""
        values = [
            v for name, v in self.evaluator.globals.names.items() if PERHAPS_A_TABLE.search(name)
        ]
        for maker in [v for v in values if isinstance(v, Function)][:4]:
            for result in self._caller.call(maker, {}, Notes()).results:
                values += result[:1] if isinstance(result, Outputs) else [result]
        tables = [value for value in values if is_table(value)]
        return tables[0] if len(tables) == 1 else None
