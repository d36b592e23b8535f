"""A source file, parsed and run: its script, and trial calls of its functions with symbols."""

from __future__ import annotations

import ast
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, islice
from typing import Any

import numpy as np

from kin_node.files.limits import MAX_CODE_STEPS

from .evaluation.c import C
from .evaluation.calls import Leave
from .evaluation.expressions import FAULTS
from .evaluation.machine import Binding, Notes, OutOfStepsError, Settings
from .evaluation.matlab import Matlab
from .evaluation.python import Python
from .evaluation.statements import Evaluator
from .helpers import Helpers
from .library.matlab import Outputs, grid
from .names import FORWARD, JOINT_NAME, OTHER_TASK, PERHAPS_A_TABLE, SLIDE, TABLE_OR_LENGTH, rank_of
from .outputs import (
    Output,
    loose_positions,
    loose_rotation,
    outputs_in,
    with_angles,
    with_further_joints,
    written_part,
)
from .passed_tables import is_table, with_a_free_column
from .syntax.c import parse_c
from .syntax.matlab import parse_matlab
from .syntax.python import parse_python
from .syntax.tree import name_of
from .terms import Scalar, Term, value_of, varies
from .values import Class, Function, Record, array, copied, is_lost

LANGUAGES: dict[str, type[Evaluator]] = {"python": Python, "matlab": Matlab, "c": C}
LONGEST_ARM = 8  # joints that a list of unknown length is tried with
_LONGEST_CALLER = 2000  # nodes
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


def calls(function: Function, name: str) -> bool:
    nodes = islice(ast.walk(function.node), _LONGEST_CALLER)
    called = (node.func for node in nodes if isinstance(node, ast.Call))
    is_other = rank_of(function.node.name) != OTHER_TASK and function.node.name != name
    return is_other and name in map(name_of, called)


def _takes_a_batch(function: Function) -> bool:
    """As q[:, 0] and q.shape[0] suggest."""
    nodes = islice(ast.walk(function.node), _LONGEST_CALLER)
    return any(
        isinstance(n, ast.Slice) or getattr(n, "attr", "") in ("shape", "size") for n in nodes
    )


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


@dataclass
class Run:
    """Of the script, which has no name, or of one function."""

    name: str
    line: int
    notes: Notes
    results: list[Any] = field(default_factory=list)  # returned, or left in its arguments
    parameters: list[str] = field(default_factory=list)
    returns_a_variable: bool = False  # so that its result is among the notes too
    has_branched: bool = False  # on the joint values, so other values might give another formula

    @cached_property
    def returned(self) -> list[Output]:
        """The poses and positions among its results."""
        parts = self.results[0] if self.results and isinstance(self.results[0], tuple) else ()
        values = (*self.results, *parts)
        found = (o for value in values for o in outputs_in(value, self.name, self.line, True))
        # Two numbers are x and y, unless the code calls one of them z.
        named = {tuple(o.terms): o.cells for o in self._loose if len(o.terms) == 2}
        return [o._replace(cells=named.get(tuple(o.terms), o.cells)) for o in found]

    @cached_property
    def variables(self) -> list[Output]:
        """Those that it has given a name."""
        bindings = list({(b.name, b.line): b for b in self.notes.bindings}.values())[-2000:]
        found = [o for b in bindings for o in outputs_in(b.value, b.name, b.line)]
        found += self._loose
        if not any(output.is_a_moving_pose for output in found):
            found += with_further_joints([*self.returned, *found], (b.value for b in bindings))
        return with_angles(found)

    @cached_property
    def _loose(self) -> list[Output]:
        last = {binding.name: binding for binding in self.notes.bindings}
        values = {name: binding.value for name, binding in last.items()}
        found = [Output(name, last[name].line, cells) for name, cells in loose_positions(values)]
        turn = loose_rotation(values)
        matrices = (v for v in values.values() if isinstance(v, np.ndarray) and v.shape == (4, 4))
        if not turn or any(matrix[0, 0] is turn[0] for matrix in matrices):
            return found
        # The columns of that rotation pass for positions too.
        places = [o for o in found if not any(o.cells[0] is cell for cell in turn[:3])]
        return places + [place.oriented_by(turn) for place in places]

    @cached_property
    def places(self) -> list[Output]:
        """Its variables, and any three numbers that it has lately named or printed."""
        written = (b for b in self.notes.bindings[-200:] if b.name or b.source)
        latest = {(b.name, b.line, b.name or id(b.value)): b for b in written}
        found = (outputs_in(b.value, b.name, b.line, is_result=True) for b in latest.values())
        return sorted([*chain(*found), *self.variables], key=lambda output: output.age)


class Program:
    def __init__(self, language: str, body: list[ast.stmt], settings: Settings) -> None:
        self.language, self.body = language, body
        self.evaluator = evaluator = LANGUAGES[language](settings)
        functions = [node for node in body if isinstance(node, ast.FunctionDef)]
        evaluator.run(functions * (language == "python"))  # a listing may define them last
        self.is_cut_short = False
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
                self._try(function, {}, evaluator.notes, is_setup=True)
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
        """Forward kinematics that only those lead to: nested in one of them, or in a helper."""
        tried = {run.line for run in runs}
        seen = {node: call for run in runs for node, call in run.notes.seen.items()}
        self._seen = seen | self._seen
        called = (call.callee for call in seen.values() if isinstance(call.callee, Function))
        return [f for f in called if f.node.lineno not in tried and rank_of(f.node.name) == FORWARD]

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
                self.mains.append(self._try(function, {}, Notes()))
                self._seen = self.mains[-1].notes.seen | self._seen
        for callee in self._taking_lengths():
            for function, kind in self.functions():
                if callee.node not in self._seen and calls(function, callee.node.name):
                    self._seen = next(self.trials(function, kind)).notes.seen | self._seen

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
        seen = self._seen.get(function.node)
        if kind:
            receiver = getattr(seen.callee, "receiver", None) if seen else None
            receiver = receiver or self._instance(kind)
            if not function.is_marked("staticmethod"):
                function = replace(function, receiver=receiver)
            seen = self._seen.get(function.node)  # its constructor may have called it
        passed = seen.arguments.items() if seen else ()  # an empty array is one to be typed in
        given = function.defaults | {n: v for n, v in passed if getattr(v, "size", 1) != 0}
        given = self._namesakes(function) | given
        wanted = self._joint_parameters(function, given)
        if getattr(function.node, "is_constructor", False):  # its angles may be offsets
            wanted = [name for name in wanted if name not in given]
        if kind and not wanted and isinstance(function.receiver, Record):
            self._set_joints(function.receiver, kind)
        fixed = {name: value for name, value in given.items() if name not in wanted}
        for name in fixed.keys() - function.defaults.keys() if len(wanted) > 1 else ():
            fixed[name] = self._held(name, fixed[name], function.node.lineno)
        function = replace(
            function, defaults={n: fixed[n] for n in function.defaults if n in fixed}
        )
        if shaped := {n: self._like(n, given[n]) for n in wanted if self._is_list(given.get(n))}:
            yield self._try(function, fixed | shaped, Notes())
        yield self._try(function, fixed, Notes())
        # A length that comes from a window's field is as open as one that nobody passes.
        if lost := [n for n in fixed if TABLE_OR_LENGTH.search(n) and is_lost(fixed[n])]:
            yield self._try(function, {n: v for n, v in fixed.items() if n not in lost}, Notes())
        lacking = [name for name in function.parameters if name not in given]
        takers = [name for name in lacking if PERHAPS_A_TABLE.search(name) or len(lacking) == 1]
        if takers and self._table is not None:
            yield self._try(function, fixed | {takers[0]: self._table}, Notes())
        is_one_list = len(wanted) == 1 or (wanted and not JOINT_NAME.fullmatch(wanted[-1]))
        if is_one_list and wanted[0] in self.evaluator.settings.deciding:  # as in `if q is None`
            is_one_list = bool(JOINT_NAME.fullmatch(wanted[0]))
        for length in range(LONGEST_ARM, 1, -1) if is_one_list else ():
            example = grid([0] * length) if self.language == "matlab" else array([0] * length)
            yield self._try(function, fixed | {wanted[0]: self._like(wanted[0], example)}, Notes())
        is_batched = len(wanted) == 1 and self.language == "python" and _takes_a_batch(function)
        for length in range(LONGEST_ARM, 1, -1) if is_batched else ():
            batch = self._like(wanted[0], array([[0] * length]))
            yield self._try(function, fixed | {wanted[0]: batch}, Notes())

    def _held(self, name: str, value: Any, line: int) -> Any:
        """A number keeps its argument's name, as it may be a slide's value. --set settles that."""
        settings = self.evaluator.settings
        if not isinstance(value, Scalar) or isinstance(value, bool) or varies(value):
            return value
        if name in settings.values:
            settings.used.add(name)
            return settings.values[name]
        return Term("named", (value,), value_of(value), name, line)

    def _namesakes(self, function: Function) -> dict[str, Any]:
        """For lengths that nobody is seen to pass: the script's own values of the same names."""
        wanted = {name for name in function.parameters if TABLE_OR_LENGTH.search(name)}
        found: dict[str, list[Binding]] = {}
        for run in (self.script, *self.mains) if wanted else ():
            for binding in (b for b in run.notes.bindings if b.name in wanted and not b.is_update):
                found.setdefault(binding.name, []).append(binding)
        return {
            name: bindings[-1].value
            for name, bindings in found.items()
            if len({binding.line for binding in bindings}) == 1 and not varies(bindings[-1].value)
        }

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

    def _is_list(self, value: Any) -> bool:
        if not isinstance(value, list | tuple | np.ndarray) or len(value) > 20:
            return False
        try:
            cells = array(value)
        except FAULTS:
            return False
        is_numeric = all(  # an object may stand for a number, but a struct is a table's row
            isinstance(cell, Scalar) or (isinstance(cell, Record) and len(cell.fields) < 3)
            for cell in cells.flat
        )
        return is_numeric and bool(1 < cells.size == max(cells.shape))

    def _joint_parameters(self, function: Function, given: dict[str, Any]) -> list[str]:
        """By their names, or else the first list of numbers, or else all plain numbers."""
        names = [
            name
            for name in function.parameters
            if not isinstance(given.get(name, 0), bool | str | None)
            and name not in function.optional
        ]
        slides = [n for n in names if SLIDE.fullmatch(n) and n not in function.defaults]
        marks = self.evaluator.settings.marks
        if named := [name for name in names if JOINT_NAME.fullmatch(name) or marks(name)]:
            taken = {re.sub(r"\D", "", name) for name in named}
            return named + [
                n for n in slides if len(named) > 1 and re.sub(r"\D", "", n) not in taken
            ]
        required = [name for name in names if name not in function.defaults]
        lists = [name for name in names if self._is_list(given.get(name))]
        numbers = [name for name in required if isinstance(given.get(name, 0), Scalar)]
        return [name for name in lists if name in required][:1] or numbers or lists[:1]

    def _like(self, name: str, example: Any) -> Any:
        cells = np.asarray(array(example)).copy()
        names = islice(self.evaluator.entry_names(name), cells.size)
        cells.flat[:] = [self.evaluator.symbol(own, 0, True) for own in names]
        is_array = isinstance(example, np.ndarray)
        return (
            cells.view(np.ndarray if type(example).__name__ == "Integers" else type(example))
            if is_array
            else cells.tolist()
        )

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
        self, function: Function, given: dict[str, Any], notes: Notes, is_setup: bool = False
    ) -> Run:
        """One call. What it changes outside itself is undone, unless it sets the program up."""
        evaluator, node = self.evaluator, function.node
        evaluator.notes, comparisons = notes, evaluator.comparisons
        run = Run(node.name, node.lineno, notes, parameters=function.parameters)
        lasting = evaluator.reachable([function.receiver, function.scope.names])
        evaluator.depth = -1  # so that its own body is noted
        with evaluator.journal() as journal, evaluator.budget(share_of(function)):
            try:
                given = {
                    k: copied(v) if isinstance(v, list | np.ndarray) else v
                    for k, v in (function.defaults | given).items()
                }
                arguments = {
                    name: given[name] if name in given else self._stand_in(function, name)
                    for name in function.parameters
                    if name in given or name not in function.optional
                }
                run.results = [evaluator.invoke(function, [], arguments)]
                run.returns_a_variable = any(b.value is run.results[0] for b in notes.bindings)
                if self.language == "c":
                    run.results += [*_left_in(arguments), *_left_in_references(function, notes)]
            except (Leave, OutOfStepsError, *FAULTS):
                evaluator.fail(f"the call of {node.name}", node.lineno)
        evaluator.tick()
        evaluator.depth, run.has_branched = 0, evaluator.comparisons > comparisons
        if not is_setup:  # so that a function which nobody calls changes nothing
            with suppress(*FAULTS):  # a result may be a part of what is undone
                is_shared = not lasting.isdisjoint(journal)
                run.results = [copied(r) if is_shared else r for r in run.results]
            evaluator.undo(journal, lasting, notes)
        return run

    def _stand_in(self, function: Function, name: str) -> Any:
        if (value := self.evaluator.settled(name)) is not None:
            return value
        if isinstance(self.evaluator, C):
            kind, sizes = next(p.annotation.parts for p in function.node.args.args if p.arg == name)  # type: ignore[union-attr]
            sizes = [None] if re.fullmatch(r"(double|float)\*", kind) else sizes
            kind, line = kind.rstrip("*&"), function.node.lineno
            is_of_joints = not sizes and any(map(JOINT_NAME.fullmatch, (name, kind)))
            if is_of_joints and (joints := self.evaluator.left_open(kind, line)):
                return joints
            made = self.evaluator.made(name, kind, sizes, None, line)
            if made != [] if isinstance(made, list) else True:
                return made
        return self.evaluator.symbol(name, function.node.lineno)
