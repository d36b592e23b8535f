"""A source file after its script has run: its functions, and what it gives each of them."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Any

from kin_node.files.limits import MAX_CODE_STEPS

from .arguments import Arguments
from .caller import Caller
from .evaluation.c import C
from .evaluation.expressions import FAULTS
from .evaluation.machine import Notes, OutOfStepsError, Settings
from .evaluation.matlab import Matlab
from .evaluation.python import Python
from .evaluation.statements import Evaluator
from .names import FORWARD, JOINT_NAME, NEUTRAL, rank_of
from .namesakes import Namesake, namesakes, of_its_types
from .runs import Run
from .values import Class, Function, Record

LANGUAGES: dict[str, type[Evaluator]] = {"python": Python, "matlab": Matlab, "c": C}
_SETS_UP = re.compile(r"(?i)init|setup|(load|set|create|build)_?(dh|param|robot)")


def _takes_angles(function: Function) -> bool:
    return any(map(JOINT_NAME.fullmatch, function.parameters))


class Script:
    def __init__(self, language: str, body: list[ast.stmt], settings: Settings) -> None:
        self.language, self.body = language, body
        self.evaluator = evaluator = LANGUAGES[language](settings)
        self._arguments = Arguments(evaluator)
        self._caller = Caller(evaluator, self._arguments)
        functions = [node for node in body if isinstance(node, ast.FunctionDef)]
        evaluator.run(functions * (language == "python"))  # a listing may define them last
        self.is_cut_short = False
        try:
            with evaluator.budget(MAX_CODE_STEPS // 4):
                evaluator.run(body)
        except OutOfStepsError:  # its functions, or what it did until then, may still give a robot
            self.is_cut_short = True
        if language == "c" and not self.is_cut_short:
            self._run_setups()
        self.script = Run("", 1, evaluator.notes, has_branched=bool(evaluator.comparisons))
        self._seen = dict(evaluator.notes.seen)
        self.mains: list[Run] = []
        self.setups: list[Run] = []  # of the objects whose methods are tried
        self._prepared = Run("", 0, Notes())  # see `after`

    def _run_setups(self) -> None:
        """C has no script, so its constructors and such functions as `setup` stand for one."""
        notes = self.evaluator.notes
        for function in self._functions(self.evaluator.globals.names):
            node: Any = function.node
            if node.is_constructor or _SETS_UP.search(node.name):
                given = notes.seen[node].arguments if node in notes.seen else {}
                results = self._caller.call(function, given, notes, is_setup=True).results
                if results and not (function.parameters or node.is_constructor):
                    self._caller.run_ahead[node] = results[0]

    def functions(self) -> list[tuple[Function, Class | None]]:
        """The file's own, and the helpers' that it calls. The likeliest come first."""
        top, helpers = self.evaluator.globals, self.evaluator.settings.helpers
        names = top.names
        found: list[tuple[Function, Class | None]] = [(f, None) for f in self._functions(names)]
        kinds = (getattr(value, "kind", value) for value in names.values())  # after arm = arm()
        for kind in dict.fromkeys(kind for kind in kinds if isinstance(kind, Class)):
            found += ((method, kind) for method in self._functions(kind.members))
        found = [pair for pair in found if helpers.is_own(pair[0].node.lineno)]
        for function in (call.callee for call in self._seen.values()):
            is_of_an_object = self.language == "c" and getattr(function, "scope", top) is not top
            if not isinstance(function, Function):
                continue
            if is_of_an_object or not helpers.is_own(function.node.lineno):
                owner = getattr(function.receiver, "kind", None)
                # The file has given the object's other methods its numbers too.
                others = (function.scope.parent or function.scope).names if is_of_an_object else {}
                others = owner.members if owner and function.node.name == "__init__" else others
                forward = (m for m in self._functions(others) if rank_of(m.node.name) == FORWARD)
                found += ((method, owner) for method in (function, *forward))
        distinct = {(f.node, k, id(f.scope.names), id(f.receiver)): (f, k) for f, k in found}
        return sorted(distinct.values(), key=lambda pair: rank_of(pair[0].node.name))

    def called_in(self, runs: list[Run]) -> list[Function]:
        """What only those lead to: nested functions, those of helpers, and callbacks."""
        tried = {run.line for run in runs}
        seen = {node: call for run in runs for node, call in run.notes.seen.items()}
        self._seen = seen | self._seen
        called = [call.callee for call in seen.values() if isinstance(call.callee, Function)]
        called += (f for run in runs for f in run.notes.made if f.node not in seen)
        passed = (a for run in runs for call in run.notes.calls for a in call.arguments.values())
        found = [f for f in called if rank_of(f.node.name) == FORWARD]
        found += (value for value in passed if isinstance(value, Function))
        found += (f for f in called if rank_of(f.node.name) == NEUTRAL and _takes_angles(f))
        return [function for function in found if function.node.lineno not in tried]

    @contextmanager
    def after(self, function: Function, kind: Class | None) -> Iterator[None]:
        """As if the script had called it, so that others get its globals and its objects."""
        function = self._as_a_method(function, kind)
        before = self._prepared, self._seen
        with self._caller.undone(function):
            run = self._caller.call(function, self._given_to(function), Notes(), is_setup=True)
            self._prepared, self._seen = run, self._seen | run.notes.seen
            try:
                yield
            finally:
                self._prepared, self._seen = before

    def made_with(self, maker: Function) -> dict[str, Any]:
        """What a constructor got for the object whose methods are tried."""
        return self._seen[maker.node].arguments if maker.node in self._seen else maker.defaults

    def guessed_for(self, function: Function) -> dict[str, Namesake]:
        """The arguments that the file has, though it is not seen to pass them."""
        runs, names = [self.script, *self.mains, self._prepared], self.evaluator.globals.names
        found = namesakes(function, runs, names)
        if self.language == "c":
            bound = (binding.value for run in runs for binding in run.notes.bindings)
            found |= of_its_types(function, [*names.values(), *bound, *self._prepared.results])
        passed = self._passed_to(function)
        return {name: one for name, one in found.items() if name not in passed}

    def _given_to(self, function: Function) -> dict[str, Any]:
        guessed = {name: one.value for name, one in self.guessed_for(function).items()}
        return guessed | self._passed_to(function)

    def _passed_to(self, function: Function) -> dict[str, Any]:
        """By the file itself. An empty array is one to be typed in."""
        seen = self._seen.get(function.node)
        passed = seen.arguments.items() if seen else ()
        return function.defaults | {n: v for n, v in passed if getattr(v, "size", 1) != 0}

    def _as_a_method(self, function: Function, kind: Class | None) -> Function:
        if isinstance(self.evaluator, C) and getattr(function.node, "is_constructor", False):
            return self.evaluator.on_a_new_object(function) if _takes_angles(function) else function
        if kind is None:
            return function
        if self.language == "matlab" and function.node.name == kind.name:  # it returns its object
            fields = {k: v for k, v in kind.members.items() if not isinstance(v, Function)}
            made = Record(kind.name, function.node.lineno, fields=fields, kind=kind)
            return replace(function, defaults=dict.fromkeys(function.node.outputs[:1], made))  # type: ignore[attr-defined]
        seen = self._seen.get(function.node)
        receiver = (seen and getattr(seen.callee, "receiver", None)) or self._instance(kind)
        if function.is_marked("staticmethod"):
            return function
        return replace(function, receiver=kind if function.is_marked("classmethod") else receiver)

    def _instance(self, kind: Class) -> Record:
        """As the script made one, or else with a symbol for each argument."""
        evaluator = self.evaluator
        bindings = (*self._prepared.notes.bindings, *self.script.notes.bindings)
        own = [binding for binding in bindings if getattr(binding.value, "kind", 0) is kind]
        if self.language == "matlab":  # where each change to a plain object makes a new one
            own = list({binding.name: binding for binding in own}.values())
        values = (*self._prepared.results, *(binding.value for binding in own))
        made = [value for value in values if getattr(value, "kind", 0) is kind]
        made += [run.results[0] for run in self.setups if run.name == kind.name]
        if made:
            return made[0]  # type: ignore[no-any-return]
        maker, instance = kind.members.get("__init__"), Record(kind.name, 0, kind=kind)
        run = Run(kind.name, 0, Notes())
        if isinstance(maker, Function):
            seen = self._seen.get(maker.node)
            given = seen.arguments if seen else {}
            run = self._caller.call(
                replace(maker, receiver=instance), given, Notes(), is_setup=True
            )
        else:
            evaluator.notes = run.notes
            with suppress(*FAULTS):
                instance = evaluator.construct(kind, [], {})
        self._seen = run.notes.seen | self._seen
        self.setups.append(
            replace(run, name=kind.name, results=[instance], returns_a_variable=False)
        )
        return instance

    def _functions(self, names: dict[str, Any]) -> list[Function]:
        return [value for value in names.values() if isinstance(value, Function)]
