"""What a file has beside the arm that is read: further joints, a slide, a tool or a base."""

from __future__ import annotations

from dataclasses import replace
from itertools import chain

from .doubts import may_be_a_part
from .evaluation.machine import Settings
from .names import NO_TOOL
from .outputs import Output
from .rivals import left_beyond, on_a_base, without_factors
from .run_reader import PoseFunction
from .runs import Run
from .search import Survey, is_of_a_script
from .slides import doubts_about_lengths


def with_leftovers_told(
    found: Survey, runs: list[Run], names: set[str], settings: Settings
) -> list[PoseFunction]:
    """Its functions, each with its remarks. `names` are those that the code uses."""
    parts = (function.reading for function in found.functions if function.reading.skipped)
    names = names | {joint.name for reading in parts for joint in reading.joints}
    functions = (_doubted_if_short(function, names) for function in found.functions)
    functions = (f.with_remarks(doubts_about_lengths(f, runs, settings.values)) for f in functions)
    return [_doubted_if_exceeded(function, runs, found, settings) for function in functions]


def names_in_use(runs: list[Run]) -> set[str]:
    """Without symbols that are only declared."""
    bindings = (binding for run in runs for binding in run.notes.bindings)
    valued = {b.name for b in bindings if getattr(b.value, "op", "") != "symbol"}
    return valued.union(*(run.parameters for run in runs))


def _doubted_if_short(function: PoseFunction, names: set[str]) -> PoseFunction:
    joints = function.reading.joints
    doubts = may_be_a_part(len(joints), joints[-1].name, names)
    return function.with_remarks((function.line, why) for why in doubts)


def _doubted_if_exceeded(
    function: PoseFunction, runs: list[Run], found: Survey, settings: Settings
) -> PoseFunction:
    """The function itself, or the code that calls it, may go on to a tool or add a base."""
    reading, is_a_script = function.reading, is_of_a_script(function, runs)
    returned = [output for run in found.callers for output in run.returned]
    cameras = {factor.line for factor in found.factors if NO_TOOL.search(factor.name)}

    def places_in(run: Run) -> list[Output]:
        return [output for output in run.places if output.line not in cameras]

    own = (run for run in runs if run.is_a_script or run.line == function.line)
    places = (without_factors(places_in(run), [reading.output, *run.returned]) for run in own)
    if place := left_beyond(reading, chain(returned, *places), settings.values):
        remedy = "call it tip" if is_a_script else "add a function tool_pose that returns it"
        why = f"{place.name or 'this'} lies beyond {function.title}, and is left out"
        return replace(function, ends=((place.line, f"{why}; if it is the tool, {remedy}"),))
    outside = [*returned, *(o for run in runs if run.is_a_script for o in places_in(run))]
    if is_a_script:  # of whose poses the one on a base has been chosen already
        outside = [o for o in outside if not o.is_oriented and o.age > reading.output.age]
    if moved := on_a_base(reading, outside, settings.values):
        why = f"this puts what {function.title} gives on a base, which is left out; to keep it"
        return replace(function, ends=((moved.line, f"{why}, add it in {function.title}"),))
    return function
