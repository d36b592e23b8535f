"""The robots that a program computes: for each function or script, its best output as a chain."""

from __future__ import annotations

import ast
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from .caller import share_of
from .chains import Reading
from .doubts import DECORATED
from .evaluation.machine import OutOfStepsError, Settings
from .factors import Factor, factors_in
from .last_resorts import last_resorts
from .misses import Miss, miscounted, why_no_arm
from .names import FORWARD, OTHER_TASK, TOOL, rank_of
from .other_numbers import other_arguments, other_ends, other_globals, other_names
from .program import Program, calls
from .run_reader import PoseFunction, RunReader
from .runs import Run
from .switches import Switch
from .terms import Term
from .values import Class, Function


class Source:
    """A parsed program, which may be surveyed several times."""

    def __init__(self, language: str, body: list[ast.stmt]) -> None:
        self.language, self.body, self.factors = language, body, list(factors_in(body))


@dataclass
class Survey:
    """All that was learnt of one program."""

    runs: list[Run] = field(default_factory=list)
    functions: list[PoseFunction] = field(default_factory=list)
    last_resorts: list[PoseFunction] = field(default_factory=list)  # which count if no others do
    callers: list[Run] = field(default_factory=list)  # of `functions`, run only as a check
    mains: list[Run] = field(default_factory=list)  # which may be none of `runs`
    misses: list[Miss] = field(default_factory=list)
    joint_values: dict[Term, Any] = field(default_factory=dict)  # that the code gave its joints
    switches: list[Switch] = field(default_factory=list)
    factors: list[Factor] = field(default_factory=list)
    guesses: dict[str, int] = field(default_factory=dict)  # at open names such as NUM_JOINTS
    is_cut_short: bool = False

    @property
    def arm(self) -> Reading | None:
        """The one with the most joints."""
        readings = (function.reading for function in self.functions)
        return max(readings, key=lambda reading: len(reading.joints), default=None)

    @property
    def has_a_slip(self) -> bool:
        """In its forward kinematics, which no further steps or guesses would mend."""
        return any(miss.forward and miss.is_own for miss in self.misses)

    @property
    def joint_names(self) -> set[str]:
        return {joint.name for joint in self.arm.joints} if self.arm else set()


def surveyed(source: Source, settings: Settings) -> Survey:
    result = Survey(factors=source.factors)
    try:
        _search(program := Program(source.language, source.body, settings), result)
        if all(_is_hardly_an_arm(function, result) for function in result.functions):
            result.functions, poor = [], result.functions
            result.last_resorts = poor  # in case the steps run out
            result.last_resorts = last_resorts(program, result.runs) or poor
    except (OutOfStepsError, OverflowError):
        result.is_cut_short = True
    return result


def _is_hardly_an_arm(function: PoseFunction, found: Survey) -> bool:
    """All its joints share an axis, or they run from the tool down, as in inv(T03) * goal."""
    reading = function.reading
    return reading.freedoms < 2 or (reading.is_backwards and is_of_a_script(function, found.runs))


def is_of_a_script(function: PoseFunction, runs: list[Run]) -> bool:
    return all(run.name != function.name for run in runs)


def _search(program: Program, result: Survey) -> None:
    result.runs.append(program.script)
    result.joint_values = program.evaluator.freed
    program.evaluator.tick()
    result.is_cut_short = program.is_cut_short
    if not program.is_cut_short:
        result.functions += RunReader(program, program.script, result.misses).function()
    result.misses += miscounted(program.script)
    program.watch_callers()
    result.mains = program.mains
    result.runs += program.mains * program.is_cut_short  # their turn may never come
    worst_rank = OTHER_TASK
    for function, kind in program.functions():
        rank = rank_of(function.node.name)
        if program.evaluator.is_running_out and _untried(program, result):
            break  # a window's many callbacks must leave steps for what they call
        may_add = function.parameters or any(f.inside == function.node.name for f in result.factors)
        called = [f for f in result.functions if may_add and calls(function, f.name)]
        is_tried = rank <= worst_rank or (called and TOOL.search(function.node.name))
        found = _try_function(program, function, kind, result) if is_tried else None
        if called and not found:  # it may add a tool or an offset all the same
            tried = result.runs[-1] if result.runs[-1].line == function.node.lineno else None
            result.callers.append(program.as_a_caller(function, kind, called[0].reading, tried))
        if found and len(found.reading.joints) > 2:
            worst_rank = min(rank, worst_rank)
            found = replace(found, rank=min(found.rank, worst_rank))
        result.functions += [replace(found, owner=kind.name if kind else "")] if found else []
    for function in _untried(program, result):
        result.functions += filter(None, [_try_function(program, function, None, result)])
    result.runs += program.setups


def _untried(program: Program, result: Survey) -> list[Function]:
    """Forward kinematics in a helper or in another function, where the file's own give no pose."""
    has_a_pose = any(function.reading.chain.is_oriented for function in result.functions)
    return [] if has_a_pose else program.called_in(result.runs)[:3]


class _Trial(NamedTuple):
    run: Run
    found: list[PoseFunction]
    misses: list[Miss]


def _trials(program: Program, function: Function, kind: Class | None) -> list[_Trial]:
    """Other shapes of arguments are tried only while the last ones did not fit."""
    trials, last_step, is_summed = list[_Trial](), Term.made + 2 * share_of(function), False
    for run in program.trials(function, kind):
        # Any length fits sum(q), but in too long a list the last entries turn about one axis.
        is_summed = is_summed or any(output.has_a_list_whole for output in run.returned)
        misses = list[Miss]()
        read = RunReader(program, run, misses).function()
        found = [each for each in read if not (is_summed and each.reading.redundant)]
        trials.append(_Trial(run, found, misses))
        if Term.made > last_step or (found if is_summed else _are_enough(trials)):
            break
    return trials


def _are_enough(trials: list[_Trial]) -> bool:
    last, notes = trials[-1].run, [trial.run.notes for trial in trials]
    has_found = any(trial.found for trial in trials)
    if not last.notes.failures:  # a loop over the rows of q takes only one joint from a row
        wants_a_column = rank_of(last.name) == FORWARD and len(last.turning) == 1
        return has_found or (len(trials) > 1 and not wants_a_column)
    needs_a_length = any(each.changed or each.swallowed for each in notes)
    may_be_an_arm = rank_of(last.name) == FORWARD or last.has_lost_angles or last.notes.swallowed
    fail_alike = not may_be_an_arm and len({len(n.failures) for n in notes}) == 1
    return len(trials) > 2 and (fail_alike or (has_found and not needs_a_length))


def _shortfall(trial: _Trial) -> tuple[bool, int, bool]:
    """A call that its own check of the arguments has ended shows nothing of the function."""
    run = trial.run
    return not run.results, len({failure.line for failure in run.notes.failures}), not trial.found


def _is_a_network(kind: Class | None) -> bool:
    return bool(kind and getattr(kind.members.get("super"), "name", "").endswith("nn.Module"))


def _try_function(
    program: Program, function: Function, kind: Class | None, result: Survey
) -> PoseFunction | None:
    trials = _trials(program, function, kind)
    kept = min(trials, key=_shortfall)
    if _is_a_network(kind) and not kept.run.notes.poses:  # whose `forward` is no kinematics
        return None
    found = [each for trial in trials for each in trial.found]
    # Where one call went through, what stopped the others is only that their arguments did not fit.
    others = (t for t in trials if kept.run.notes.failures or not t.run.notes.failures)
    misses = kept.misses + [miss for trial in others if trial is not kept for miss in trial.misses]
    result.runs.append(kept.run)
    if any(each.reading.chain.is_oriented for each in found):  # so its points may be anything
        misses = [miss for miss in misses if not miss.is_own or miss.line != kept.run.line]
    result.misses += misses if found else why_no_arm(kept.run, misses)
    best = max(found, key=lambda each: (len(each.reading.joints), -len(each.remarks)), default=None)
    if best is None:
        return None
    doubts = [(function.node.lineno, DECORATED.format(name)) for name in function.decorators]
    rivals = [*other_globals(program, best), *other_names(program, function, best)]
    with suppress(OutOfStepsError):  # which must not cost the robot that is found
        rivals += other_arguments(program, function, kind, kept.run, best.reading)
        rivals += other_ends(program, function, kind, kept.run)
    return replace(best.with_remarks(doubts), other_numbers=tuple(rivals))
