"""Ways to an arm in code where no function or script gives a pose for joint values of its own."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice
from typing import Any

import numpy as np

from .chains import MOST_JOINTS, Formula
from .doubts import MULTIPLIED_HERE, UNKNOWN_ANGLES
from .evaluation.machine import Notes
from .links import products
from .names import FORWARD, NEUTRAL, NO_TIP, OTHER_TASK, by_coordinate, rank_of
from .outputs import Output, point_in
from .program import Program
from .run_reader import PoseFunction, RunReader
from .runs import Run
from .terms import Scalar, is_a_change_of_unit, substituted, symbol, varies
from .values import Function, array

_MAY_SET_UP = re.compile(r"(?i)init|set_?up|opening|config|default|make|create|build|load|^main$")
_PLOTS = re.compile(r"(plot|scatter)(3D?)?$")
_MOST_TRIED = 6


def last_resorts(program: Program, runs: list[Run]) -> list[PoseFunction]:
    """From the likeliest way that leads to any. Of several set-ups, the user must choose."""
    by_column = () if program.evaluator.settings.frees_angles else _by_column(program)
    ways = _by_links, _by_coordinates, _by_stored_points, _by_plotted_points, _by_unknown_angles
    others = (way(program, runs) for way in ways)
    return (
        [*islice(by_column, 1)] or [*_after_setups(program, runs)] or [*islice(chain(*others), 1)]
    )


def _by_column(program: Program) -> Iterator[PoseFunction]:
    """The column of angles is the one that turns most joints, and the first about z."""
    for run in (run for pair in program.functions() for run in program.trials_by_column(*pair)):
        for found in RunReader(program, run, []).function():
            screws = found.reading.chain.screws
            turns = [screw.point is not None for screw in screws]
            if 2 * sum(turns) > len(turns) and abs(screws[0].direction[2]) > 0.99:
                doubt = "a column of the table that this uses is read as its joints' angles"
                rank = OTHER_TASK if run.parameters else found.rank  # it may be passed any table
                yield replace(found, rank=rank).with_remarks([(run.line, doubt)])


def _after_setups(program: Program, runs: list[Run]) -> Iterator[PoseFunction]:
    """The file may never be seen to call the function that makes the robot's numbers."""
    setups = [pair for pair in program.functions() if _MAY_SET_UP.search(pair[0].node.name)]
    lines = {r.line for r in runs if rank_of(r.name) == NEUTRAL and r.turning} if setups else set()

    def is_worth_a_try(function: Function) -> bool:
        return rank_of(function.node.name) == FORWARD or function.node.lineno in lines

    for setup, kind in setups[:_MOST_TRIED]:
        with program.after(setup, kind):
            others = (pair for pair in program.functions() if pair[0].node is not setup.node)
            tried = [pair for pair in others if is_worth_a_try(pair[0])][:_MOST_TRIED]
            trials = (run for pair in tried for run in program.trials(*pair))
            found = (each for run in trials for each in RunReader(program, run, []).function())
            arm = next((each for each in found if not each.reading.parameters), None)
        if arm:
            yield replace(arm, owner=setup.node.name, rank=FORWARD)


def _by_links(program: Program, runs: list[Run]) -> Iterator[PoseFunction]:
    for run in runs:
        program.evaluator.tick()
        for pose in products([*run.returned, *run.variables]):
            # Another run, for its other branches, would not multiply them.
            multiplied = replace(run, results=[pose], has_branched=False)
            for found in RunReader(program, multiplied, []).function():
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


def _by_stored_points(program: Program, runs: list[Run]) -> Iterator[PoseFunction]:
    """A cloud of points may be too large to follow, unlike each one that is stored in it."""
    for run in runs:
        firsts = {store.name: store for store in reversed(run.notes.stores)}
        if firsts and not any(output.is_oriented for output in run.variables):
            notes = Notes(bindings=[*firsts.values()][::-1])
            stored = replace(run, notes=notes, results=[], has_branched=False)
            for found in RunReader(program, stored, []).function():
                rates = np.abs(found.reading.chain.rates).max(axis=0)
                if all(map(is_a_change_of_unit, rates)):  # unlike a controller's first step
                    yield replace(found, rank=OTHER_TASK)


def _by_plotted_points(program: Program, runs: list[Run]) -> Iterator[PoseFunction]:
    """A script for the workspace may never give the tool's position a name.

    Code that has poses plots their axes too, so its points tell nothing.
    """
    for run in runs:
        if any(output.is_oriented for output in run.variables):
            continue
        plots = [call for call in run.notes.calls if _PLOTS.search(call.name)][-_MOST_TRIED:]
        places = (point_in([*call.arguments.values()][:3]) for call in plots)
        if points := [place for place in places if any(map(varies, place))]:
            line, name = plots[-1].node.lineno, run.name or "the point"
            plotted = replace(run, name=name, line=line, results=points, has_branched=False)
            for found in RunReader(program, plotted, []).function():
                yield replace(found, rank=OTHER_TASK)


def _by_unknown_angles(program: Program, runs: list[Run]) -> Iterator[PoseFunction]:
    """Angles may come from a file, a port or a message, in any way that is not followed.

    If all that is unknown in a pose are angles, those are the joints. So they are in a position,
    unless the file has poses, which would tell more.
    """
    found = [(run, output) for run in runs for output in (*run.variables, *run.returned)]
    found = [(run, o) for run, o in found if 1 < len(o.inputs("unknown")) <= MOST_JOINTS]
    tips = [(run, output) for run, output in found if not NO_TIP.search(output.name)]
    poses = [(run, output) for run, output in found if output.is_oriented] or tips
    poses.sort(key=lambda pair: _standing(pair[1]), reverse=True)
    for run, pose in poses[:3]:
        program.evaluator.tick()
        if (freed := _with_unknowns_as_joints(pose)) is None:
            continue
        result = array(freed.cells).reshape(3, -1)
        name = run.name if pose.is_oriented and run.name else pose.name
        alone = replace(run, name=name, line=pose.line, results=[result], parameters=[])
        for arm in RunReader(program, alone, []).function():
            remark = pose.inputs("unknown")[0].line or pose.line, UNKNOWN_ANGLES
            yield replace(arm, rank=OTHER_TASK).with_remarks([remark])


def _standing(pose: Output) -> tuple[bool, int, int]:
    """A single link's matrix, whose position is constant, counts least."""
    return pose.is_a_moving_pose, len(pose.inputs("unknown")), pose.age


def _with_unknowns_as_joints(pose: Output) -> Output | None:
    unknowns = enumerate(pose.inputs("unknown"), 1)
    joints = {unknown: symbol(f"q{number}", unknown.line, 0.3) for number, unknown in unknowns}
    freed = pose._replace(cells=substituted(pose.cells, joints))
    return freed if Formula(freed, {}).turning == set(joints.values()) else None
