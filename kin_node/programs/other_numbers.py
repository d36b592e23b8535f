"""A file may use its forward kinematics with other lengths or options than those that are read."""

import ast
from collections.abc import Iterator
from itertools import islice
from typing import Any

from .arguments import nodes_of
from .chains import Reading
from .evaluation.expressions import AN_END, FAULTS
from .names import FORWARD, JOINT_NAME, TABLE_OR_LENGTH, TOOL, rank_of
from .program import Program, calls
from .run_reader import PoseFunction
from .runs import Run
from .syntax.tree import name_of
from .terms import Scalar, ancestry, value_of, varies
from .values import Class, Function, leaves

_MOST_CALLERS, _MOST_TESTS = 4, 20


def other_arguments(
    program: Program, function: Function, kind: Class | None, run: Run, reading: Reading
) -> Iterator[tuple[int, str]]:
    """In another call of the function, or in the making of another object of its class."""
    for title, maker in _makers(program, function, kind).items():
        yield from _passed(program, maker, title, program.made_with(maker), reading)
    yield from _passed(program, function, function.node.name, run.given, reading)


def _makers(program: Program, function: Function, kind: Class | None) -> dict[str, Function]:
    """By class. In C++, the object with the numbers may have another do its forward kinematics."""
    if kind:
        maker = kind.members.get("__init__", kind.members.get(kind.name))
        return {kind.name: maker} if isinstance(maker, Function) else {}
    methods = (f for f, _ in program.functions() if rank_of(f.node.name) == FORWARD)
    owners = {getattr(method.node, "owner", "") for method in (function, *methods)}
    uses = (use for run in (program.script, *program.mains) for use in run.notes.uses)
    made = (use.callee for use in uses if isinstance(use.callee, Function))
    return {maker.node.name: maker for maker in made if maker.node.name in owners}


def _passed(
    program: Program, callee: Function, title: str, given: dict[str, Any], reading: Reading
) -> Iterator[tuple[int, str]]:
    """A length is called like one, or its numbers are among the robot's."""
    own = reading.output.numbers - {0, 1}
    settled = {*program.evaluator.settings.values, *(joint.variable for joint in reading.joints)}
    passed = {n: _numbers(given[n]) for n in given if not (n in settled or JOINT_NAME.fullmatch(n))}
    read = {
        name: numbers
        for name, numbers in passed.items()
        if TABLE_OR_LENGTH.search(name) or any(round(abs(n), 9) in own for n in numbers)
    }
    if not any(read.values()):
        return
    callers = (pair for pair in program.functions() if calls(pair[0], title, for_any_task=True))
    runs = [next(program.trials(*pair)) for pair in islice(callers, _MOST_CALLERS)]
    uses = (use for run in (program.script, *program.mains, *runs) for use in run.notes.uses)
    remedy = "use no other" if program.language == "c" else "put it first, outside any function"
    for use in (use for use in uses if getattr(use.callee, "node", None) is callee.node):
        for name, numbers in read.items():
            # A part of the arm takes the first of its lengths.
            pairs = zip(numbers, _numbers(use.arguments.get(name)), strict=False)
            if any(one != other for one, other in pairs):
                why = f"this gives {title} another {name} than the one that is read"
                yield use.node.lineno, f"{why}; to read this one, {remedy}"
                return


def other_ends(
    program: Program, function: Function, kind: Class | None, run: Run
) -> Iterator[tuple[int, str]]:
    """An argument such as `with_tool=False` or `frame="flange"` may keep a tool or a base off."""
    own = {number for output in run.returned for number in output.numbers}
    tests = (node.test for node in nodes_of(function) if isinstance(node, ast.If | ast.IfExp))
    for test in islice(tests, _MOST_TESTS):
        parts = list(islice(ast.walk(test), _MOST_TESTS))
        name = next((name for name in map(name_of, parts) if name in function.defaults), "")
        words = (getattr(part, "value", 0) for part in parts if isinstance(part, ast.Constant))
        word = next((word for word in words if isinstance(word, str)), "")
        is_an_end = TOOL.search(word or name) or AN_END.search(word or name)
        if name and is_an_end and isinstance(run.given[name], bool | str):
            other = program.call(function, kind, run.given | {name: word or True})
            if any(output.numbers - own for output in other.returned):
                why = f"{run.name} can add a tool or a base here, which is left out"
                yield test.lineno, f"{why}; to add it, say --set {name}={word or 1}"
                return


def other_globals(program: Program, found: PoseFunction) -> Iterator[tuple[int, str]]:
    """What `main` sets only lasts if it then calls the forward kinematics."""
    terms = ancestry(found.reading.output.cells)
    read = {term.name: term.value for term in terms if term.op == "named" and not term.inputs}
    for main in program.mains:
        new = {name: value for name, value in main.notes.reset.items() if not varies(value)}
        flags = [
            f"{name}={value_of(value):.12g}"
            for name, value in new.items()
            if read.get(name, value_of(value)) != value_of(value)
        ]
        if flags:
            remedy = f'for its values, say --set "{" ".join(flags[:8])}"'
            yield main.line, f"{main.name} changes numbers that {found.title} uses; {remedy}"


def other_names(
    program: Program, function: Function, found: PoseFunction
) -> Iterator[tuple[int, str]]:
    """Where a parameter such as l1 has got the value of L1."""
    joints = {joint.variable for joint in found.reading.joints}
    guessed = program.guessed_for(function).items()
    pairs = [f"{one.name} for {name}" for name, one in guessed if name not in {one.name, *joints}]
    if pairs:
        yield found.line, f"nothing is seen to call {found.title}, so it gets {', '.join(pairs)}"


def _numbers(value: Any) -> list[float]:
    """None, unless it holds nothing else."""
    try:
        cells = list(leaves(value))
    except FAULTS:
        return []
    are_numbers = all(isinstance(cell, Scalar) and not varies(cell) for cell in cells)
    return [float(value_of(cell)) for cell in cells] if are_numbers else []
