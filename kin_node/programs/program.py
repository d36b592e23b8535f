"""A source file, parsed and run: its script, and trial calls of its functions with symbols."""

from __future__ import annotations

import ast
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from kin_node.files.limits import MAX_CODE_STEPS

from .arguments import Arguments, namesakes, nodes_of
from .chains import Formula
from .evaluation.c import C
from .evaluation.calls import Leave
from .evaluation.expressions import FAULTS
from .evaluation.machine import Notes, OutOfStepsError, Settings
from .evaluation.matlab import Matlab
from .evaluation.python import Python
from .evaluation.statements import Evaluator
from .helpers import Helpers
from .library.matlab import Outputs
from .names import FORWARD, JOINT_NAME, OTHER_TASK, PERHAPS_A_TABLE, TABLE_OR_LENGTH, rank_of
from .outputs import written_part
from .passed_tables import is_table, with_a_free_column
from .runs import Run
from .syntax.c import parse_c
from .syntax.matlab import parse_matlab
from .syntax.python import parse_python
from .syntax.tree import name_of
from .terms import Scalar, Term
from .values import Class, Function, Record, copied, is_lost

LANGUAGES: dict[str, type[Evaluator]] = {"python": Python, "matlab": Matlab, "c": C}
_SETS_UP = re.compile(r"(?i)init|setup|(load|set|create|build)_?(dh|param|robot)")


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


def share_of(function: Function) -> int:
    """Of the file's steps, for one call."""
    return MAX_CODE_STEPS // (6 if rank_of(function.node.name) == FORWARD else 24)


def calls(function: Function, name: str, for_any_task: bool = False) -> bool:
    called = (node.func for node in nodes_of(function) if isinstance(node, ast.Call))
    may_call = for_any_task or rank_of(function.node.name) != OTHER_TASK
    return may_call and function.node.name != name and name in map(name_of, called)


def _left_in(arguments: dict[str, Any]) -> list[Any]:
    """What a C function may have written to. Pointers to single numbers, as x, y, z, are one."""
    arrays = {n: written_part(a) for n, a in arguments.items() if isinstance(a, np.ndarray)}
    numbers = {name: cells.flat[0] for name, cells in arrays.items() if cells.size == 1}
    return [a for a in arguments.values() if not isinstance(a, Scalar)] + [numbers] * bool(numbers)


def _left_in_references(function: Function, notes: Notes) -> list[Any]:
    """The numbers that it has assigned to parameters such as `double& x`, as one list."""
    last = {binding.name: binding.value for binding in notes.bindings}
    names = (p.arg for p in function.node.args.args if p.annotation.parts[0].endswith("&"))  # type: ignore[union-attr]
    numbers = [last[name] for name in names if isinstance(last.get(name), Scalar)]
    return [numbers] * bool(numbers)


class Program:
    def __init__(self, language: str, body: list[ast.stmt], settings: Settings) -> None:
        self.language, self.body = language, body
        self.evaluator = evaluator = LANGUAGES[language](settings)
        self._arguments = Arguments(evaluator)
        functions = [node for node in body if isinstance(node, ast.FunctionDef)]
        evaluator.run(functions * (language == "python"))  # a listing may define them last
        self.is_cut_short = False
        self._run_ahead: dict[ast.AST, Any] = {}
        try:
            with evaluator.budget(MAX_CODE_STEPS // 4):
                evaluator.run(body)
        except OutOfStepsError:  # its functions, or what it did until then, may still give a robot
            self.is_cut_short = True
        for function in (
            self._functions(evaluator.globals.names)
            if language == "c" and not self.is_cut_short
            else ()
        ):
            if function.node.is_constructor or _SETS_UP.search(function.node.name):  # type: ignore[attr-defined]
                results = self._try(function, {}, evaluator.notes, is_setup=True).results
                if results and not (function.parameters or function.node.is_constructor):  # type: ignore[attr-defined]
                    self._run_ahead[function.node] = results[0]
        self.script = Run("", 1, evaluator.notes, has_branched=bool(evaluator.comparisons))
        self._seen = dict(evaluator.notes.seen)
        self.mains: list[Run] = []
        self.setups: list[Run] = []  # of the objects whose methods are tried

    def functions(self) -> list[tuple[Function, Class | None]]:
        """The file's own, and the helpers' that it calls. The likeliest come first."""
        top, last = self.evaluator.globals, self.evaluator.settings.helpers.own_lines
        names = top.names
        found: list[tuple[Function, Class | None]] = [(f, None) for f in self._functions(names)]
        kinds = (getattr(value, "kind", value) for value in names.values())  # after arm = arm()
        for kind in dict.fromkeys(kind for kind in kinds if isinstance(kind, Class)):
            found += ((method, kind) for method in self._functions(kind.members))
        found = [pair for pair in found if pair[0].node.lineno <= last]
        for function in (call.callee for call in self._seen.values()):
            is_of_an_object = self.language == "c" and getattr(function, "scope", top) is not top
            if isinstance(function, Function) and (function.node.lineno > last or is_of_an_object):
                found.append((function, owner := getattr(function.receiver, "kind", None)))
                if owner and function.node.name == "__init__":
                    methods = self._functions(owner.members)  # the file has given them its numbers
                    found += ((m, owner) for m in methods if rank_of(m.node.name) == FORWARD)
        return sorted(found, key=lambda pair: rank_of(pair[0].node.name))

    def called_in(self, runs: list[Run]) -> list[Function]:
        """What only those lead to: forward kinematics nested or in a helper, and callbacks."""
        tried = {run.line for run in runs}
        seen = {node: call for run in runs for node, call in run.notes.seen.items()}
        self._seen = seen | self._seen
        called = (call.callee for call in seen.values() if isinstance(call.callee, Function))
        passed = (a for run in runs for call in run.notes.calls for a in call.arguments.values())
        found = [f for f in called if rank_of(f.node.name) == FORWARD]
        found += (value for value in passed if isinstance(value, Function))
        return [function for function in found if function.node.lineno not in tried]

    def functions_at(self, line: int, name: str) -> list[tuple[Function, Class | None]]:
        """The one that another run of the file has found, even if only its caller leads to it."""
        known = self.functions()
        if not any(function.node.lineno == line for function, _ in known):
            callers = (pair for pair in known if pair[0].node.name == name or calls(pair[0], name))
            known = [(f, None) for f in self.called_in([next(self.trials(*p)) for p in callers])]
        return [pair for pair in known if pair[0].node.lineno == line]

    def watch_callers(self) -> None:
        """Run `main`, and what calls forward kinematics, to see what they pass to the others."""
        for function, kind in self.functions():
            if not kind and re.fullmatch(r"(?i)main|run|demo|loop", function.node.name):
                self.mains.append(self._try(function, {}, Notes(), is_main=True))
                self._seen = self.mains[-1].notes.seen | self._seen
        for callee in self._taking_lengths():
            for function, kind in self.functions():
                if callee.node not in self._seen and calls(function, callee.node.name):
                    self._seen = next(self.trials(function, kind)).notes.seen | self._seen

    def made_with(self, maker: Function) -> dict[str, Any]:
        """What a constructor got for the object whose methods are tried."""
        return self._seen[maker.node].arguments if maker.node in self._seen else maker.defaults

    def _taking_lengths(self) -> list[Function]:
        """Forward kinematics that takes more than joint values."""
        forward = (f for f, _ in self.functions()[:3] if rank_of(f.node.name) == FORWARD)
        return [
            function
            for function in forward
            if any(TABLE_OR_LENGTH.search(name) for name in function.parameters)
        ]

    def trials(self, function: Function, kind: Class | None) -> Iterator[Run]:
        """Calls with the arguments that the file itself passes, and then with others."""
        function = self._as_a_method(function, kind) if kind else function
        given = self._given_to(function)
        wanted = self._arguments.for_joints(function, given)
        if getattr(function.node, "is_constructor", False):  # its angles may be offsets
            wanted = [name for name in wanted if name not in given]
        wanted = self._turning_among(wanted, function, given)
        if kind and not wanted and isinstance(function.receiver, Record):
            self._set_joints(function.receiver, kind)
        fixed = {name: value for name, value in given.items() if name not in wanted}
        for name in fixed.keys() - function.defaults.keys() if len(wanted) > 1 else ():
            fixed[name] = self._arguments.held(name, fixed[name], function.node.lineno)
        defaults = {name: fixed[name] for name in function.defaults if name in fixed}
        for arguments in self._ways_to_call(function, given, fixed, wanted):
            yield self._try(replace(function, defaults=defaults), arguments, Notes())

    def _turning_among(
        self, names: list[str], function: Function, given: dict[str, Any]
    ) -> list[str]:
        """Where no name tells an arm's angles from its lengths, and the file passes both."""
        are_passed = all(isinstance(given.get(name), Scalar) for name in names)
        if len(names) < 4 or not are_passed or any(map(JOINT_NAME.fullmatch, names)):
            return names
        run = self._try(function, {n: given[n] for n in given if n not in names}, Notes())
        turning = {s.name for output in run.returned for s in Formula(output, {}).turning}
        angles = [name for name in names if name in turning]
        return angles if len(angles) > 2 else names  # two may be a link's theta and alpha

    def _as_a_method(self, function: Function, kind: Class) -> Function:
        if self.language == "matlab" and function.node.name == kind.name:  # it returns its object
            fields = {k: v for k, v in kind.members.items() if not isinstance(v, Function)}
            made = Record(kind.name, function.node.lineno, fields=fields, kind=kind)
            return replace(function, defaults=dict.fromkeys(function.node.outputs[:1], made))  # type: ignore[attr-defined]
        seen = self._seen.get(function.node)
        receiver = (seen and getattr(seen.callee, "receiver", None)) or self._instance(kind)
        is_static = function.is_marked("staticmethod")
        return function if is_static else replace(function, receiver=receiver)

    def _given_to(self, function: Function) -> dict[str, Any]:
        """By the file itself. An empty array is one to be typed in."""
        seen = self._seen.get(function.node)
        passed = seen.arguments.items() if seen else ()
        filled = {name: value for name, value in passed if getattr(value, "size", 1) != 0}
        return namesakes(function, [self.script, *self.mains]) | function.defaults | filled

    def _ways_to_call(
        self, function: Function, given: dict[str, Any], fixed: dict[str, Any], wanted: list[str]
    ) -> Iterator[dict[str, Any]]:
        """The likeliest first. An argument that is left out becomes a symbol."""
        if shaped := self._arguments.shaped_as_given(wanted, given):
            yield fixed | shaped
        yield fixed
        # A length that comes from a window's field is as open as one that nobody passes.
        if lost := [n for n in fixed if TABLE_OR_LENGTH.search(n) and is_lost(fixed[n])]:
            yield {name: value for name, value in fixed.items() if name not in lost}
        lacking = [name for name in function.parameters if name not in given]
        takers = [name for name in lacking if PERHAPS_A_TABLE.search(name) or len(lacking) == 1]
        if takers and not JOINT_NAME.fullmatch(takers[0]) and self._table is not None:
            yield fixed | {takers[0]: self._table}
        yield from (fixed | joints for joints in self._arguments.of_each_length(function, wanted))

    def trials_by_column(self, function: Function) -> Iterator[Run]:
        """Where the file passes a table of numbers alone, one of its columns holds the angles."""
        seen = self._seen.get(function.node)
        if not (seen and isinstance(seen.callee, Function)):
            return

        def joint(row: int) -> Term:
            return self.evaluator.symbol(f"q{row + 1}", function.node.lineno)

        for name, table in seen.arguments.items():
            for freed in with_a_free_column(table, joint):
                yield self._try(seen.callee, seen.arguments | {name: freed}, Notes())

    def _set_joints(self, instance: Record, kind: Class) -> None:
        """A method without joint values may count on another, such as set_angles, for those."""
        for method in self._functions(kind.members):
            setter = replace(method, receiver=instance)
            takes_joints = any(map(JOINT_NAME.fullmatch, setter.parameters[:1]))
            if takes_joints and method.node.name.lower().startswith("set"):
                self._try(setter, {}, Notes(), is_setup=True)
                return

    @cached_property
    def _table(self) -> Any:
        """The one table that the file holds or makes, for a function that nobody calls with it."""
        values = [
            v for name, v in self.evaluator.globals.names.items() if PERHAPS_A_TABLE.search(name)
        ]
        for maker in [v for v in values if isinstance(v, Function)][:4]:
            for result in self._try(maker, {}, Notes()).results:
                values += result[:1] if isinstance(result, Outputs) else [result]
        tables = [value for value in values if is_table(value)]
        return tables[0] if len(tables) == 1 else None

    def _functions(self, names: dict[str, Any]) -> list[Function]:
        return [value for value in names.values() if isinstance(value, Function)]

    def _instance(self, kind: Class) -> Record:
        """As the script made one, or else with a symbol for each argument."""
        evaluator = self.evaluator
        made = [b.value for b in self.script.notes.bindings if getattr(b.value, "kind", 0) is kind]
        made += [run.results[0] for run in self.setups if run.name == kind.name]
        if made:
            return made[0]  # type: ignore[no-any-return]
        maker, instance = kind.members.get("__init__"), Record(kind.name, 0, kind=kind)
        run = Run(kind.name, 0, Notes())
        if isinstance(maker, Function):
            seen = self._seen.get(maker.node)
            given = seen.arguments if seen else {}
            run = self._try(replace(maker, receiver=instance), given, Notes(), is_setup=True)
        else:
            evaluator.notes = run.notes
            with suppress(*FAULTS):
                instance = evaluator.construct(kind, [], {})
        self._seen = run.notes.seen | self._seen
        self.setups.append(
            replace(run, name=kind.name, results=[instance], returns_a_variable=False)
        )
        return instance

    def _try(
        self,
        function: Function,
        given: dict[str, Any],
        notes: Notes,
        is_setup: bool = False,
        is_main: bool = False,
    ) -> Run:
        """One call. What it changes outside itself is undone, unless it sets the program up.

        A `main` does so until it first calls the forward kinematics.
        """
        evaluator, node = self.evaluator, function.node
        evaluator.notes, comparisons = notes, evaluator.comparisons
        run = Run(
            node.name,
            node.lineno,
            notes,
            parameters=function.parameters,
            given=function.defaults | given,
        )
        lasting = evaluator.reachable([function.receiver, function.scope.names])
        evaluator.depth = -1  # so that its own body is noted
        with evaluator.journal() as journal, evaluator.budget(share_of(function)):
            if is_main:
                evaluator.set_up, evaluator.run_ahead = journal, dict(self._run_ahead)
            try:
                given = {
                    k: copied(v) if isinstance(v, list | np.ndarray) else v
                    for k, v in (function.defaults | given).items()
                }
                arguments = {
                    name: given[name] if name in given else self._arguments.stand_in(function, name)
                    for name in function.parameters
                    if name in given or name not in function.optional
                }
                run.results = [evaluator.invoke(function, [], arguments)]
                run.returns_a_variable = any(b.value is run.results[0] for b in notes.bindings)
                if self.language == "c":
                    run.results += [*_left_in(arguments), *_left_in_references(function, notes)]
            except (Leave, OutOfStepsError, *FAULTS):
                evaluator.fail(f"the call of {node.name}", node.lineno)
        if is_main and evaluator.set_up is not journal:
            lasting |= evaluator.reachable(function.scope.names)
        evaluator.set_up, evaluator.run_ahead = {}, {}
        evaluator.tick()
        evaluator.depth, run.has_branched = 0, evaluator.comparisons > comparisons
        if not is_setup:  # so that a function which nobody calls changes nothing
            with suppress(*FAULTS):  # a result may be a part of what is undone
                is_shared = not lasting.keys().isdisjoint(journal)
                run.results = [copied(r) if is_shared else r for r in run.results]
            evaluator.undo(journal, lasting, notes)
        return run
