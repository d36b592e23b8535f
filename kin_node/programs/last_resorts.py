"""Ways to an arm in code where no function or script gives a pose for joint values of its own."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from .chains import MOST_JOINTS, Formula
from .doubts import MULTIPLIED_HERE, UNKNOWN_ANGLES
from .links import products
from .names import OTHER_TASK, by_coordinate
from .outputs import Output
from .program import Program
from .run_reader import PoseFunction, RunReader
from .runs import Run
from .terms import Scalar, substituted, symbol
from .values import array


def last_resorts(program: Program, runs: list[Run]) -> Iterator[PoseFunction]:
    """The likeliest first."""
    if not program.evaluator.settings.frees_angles:
        yield from _by_column(program)
    yield from _by_links(program, runs)
    yield from _by_coordinates(program, runs)
    yield from _by_unknown_angles(program, runs)


def _by_column(program: Program) -> Iterator[PoseFunction]:
    """The column of angles is the one that turns every joint, and the first about z."""
    for run in (run for pair in program.functions() for run in program.trials_by_column(*pair)):
        for found in RunReader(program, run, []).function():
            screws = found.reading.chain.screws
            if all(s.point is not None for s in screws) and abs(screws[0].direction[2]) > 0.99:
                doubt = "a column of the table that this uses is read as its joints' angles"
                rank = OTHER_TASK if run.parameters else found.rank  # it may be passed any table
                yield replace(found, rank=rank).with_remarks([(run.line, doubt)])


def _by_links(program: Program, runs: list[Run]) -> Iterator[PoseFunction]:
    for run in runs:
        program.evaluator.tick()
        for pose in products([*run.returned, *run.variables]):
            for found in RunReader(program, replace(run, results=[pose]), []).function():
                yield replace(found, rank=OTHER_TASK).with_remarks([(found.line, MULTIPLIED_HERE)])


def _by_coordinates(program: Program, runs: list[Run]) -> Iterator[PoseFunction]:
    """Functions such as getX, getY and getZ, which return one number each."""
    for group in by_coordinate({run.name: run for run in runs if run.results}):
        first = group["x"]
        position = [_single(group[axis].results[0]) if axis in group else 0.0 for axis in "xyz"]
        title = ", ".join(group[axis].name for axis in sorted(group))
        if all(isinstance(cell, Scalar) for cell in position):
            yield from RunReader(
                program, replace(first, name=title, results=[position]), []
            ).function()


def _single(result: Any) -> Any:
    """MATLAB returns its outputs as a tuple."""
    return result[0] if isinstance(result, tuple) and len(result) == 1 else result


def _by_unknown_angles(program: Program, runs: list[Run]) -> Iterator[PoseFunction]:
    """Angles may come from a file, a port or a message, in any way that is not followed.

    If all that is unknown in a pose are angles, those are the joints.
    """
    poses = [(run, o) for run in runs for o in (*run.variables, *run.returned) if o.is_oriented]
    poses = [(run, o) for run, o in poses if 1 < len(o.inputs("unknown")) <= MOST_JOINTS]
    poses.sort(key=lambda pair: (len(pair[1].inputs("unknown")), pair[1].age), reverse=True)
    for run, pose in poses[:3]:
        program.evaluator.tick()
        if (freed := _with_unknowns_as_joints(pose)) is None:
            continue
        result = array([*freed.cells, 0, 0, 0, 1]).reshape(4, 4)
        name = run.name or pose.name
        alone = replace(run, name=name, line=pose.line, results=[result], parameters=[])
        for found in RunReader(program, alone, []).function():
            remark = pose.inputs("unknown")[0].line, UNKNOWN_ANGLES
            yield replace(found, rank=OTHER_TASK).with_remarks([remark])


def _with_unknowns_as_joints(pose: Output) -> Output | None:
    unknowns = enumerate(pose.inputs("unknown"), 1)
    joints = {unknown: symbol(f"q{number}", unknown.line, 0.3) for number, unknown in unknowns}
    freed = pose._replace(cells=substituted(pose.cells, joints))
    return freed if Formula(freed, {}).turning == set(joints.values()) else None
