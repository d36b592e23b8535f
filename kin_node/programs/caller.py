"""One trial call of a function: within its share of the steps, and with its changes undone."""

import ast
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import numpy as np

from kin_node.files.limits import MAX_CODE_STEPS

from .arguments import Arguments
from .evaluation.c import C
from .evaluation.calls import Leave
from .evaluation.expressions import FAULTS
from .evaluation.machine import Notes, OutOfStepsError
from .evaluation.statements import Evaluator
from .names import FORWARD, rank_of
from .outputs import written_part
from .runs import Run
from .terms import Scalar
from .values import Function, copied


def share_of(function: Function) -> int:
    """Of the file's steps, for one call."""
    return MAX_CODE_STEPS // (6 if rank_of(function.node.name) == FORWARD else 24)


class Caller:
    def __init__(self, evaluator: Evaluator, arguments: Arguments) -> None:
        self._evaluator, self._arguments = evaluator, arguments
        self.run_ahead: dict[ast.AST, Any] = {}  # results of set-ups that `main` must not repeat

    def call(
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
        evaluator, node = self._evaluator, function.node
        evaluator.notes, comparisons = notes, evaluator.comparisons
        run = Run(
            node.name,
            node.lineno,
            notes,
            parameters=function.parameters,
            given=function.defaults | given,
            optional={p.arg for p in node.args.args[::-1][: len(node.args.defaults)]},
            is_main=is_main,
        )
        lasting = evaluator.reachable([function.receiver, function.scope.names])
        evaluator.depth = -1  # so that its own body is noted
        with evaluator.journal() as journal, evaluator.budget(share_of(function)):
            if is_main:
                evaluator.set_up, evaluator.run_ahead = journal, dict(self.run_ahead)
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
                if isinstance(evaluator, C):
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

    @contextmanager
    def undone(self, function: Function) -> Iterator[None]:
        """For changes to what the function can reach."""
        lasting = self._evaluator.reachable([function.receiver, function.scope.names])
        try:
            with self._evaluator.journal() as journal:
                yield
        finally:
            self._evaluator.undo(journal, lasting, Notes())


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
