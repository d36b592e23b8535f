"""The robots that a program computes: for each function or script, its best output as a chain."""

from __future__ import annotations

import ast
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from kin_node.files.limits import MAX_CODE_STEPS

from .arguments import LONGEST_ARM
from .caller import share_of
from .chains import Reading
from .doubts import DECORATED, SLIDE_REMARK, may_be_a_part
from .evaluation.machine import OutOfStepsError, Settings
from .factors import Factor, factors_in
from .last_resorts import last_resorts
from .misses import Miss, miscounted, multiplies, why_no_arm, without_joints
from .names import FORWARD, JOINT_COUNT, JOINT_NAME, NO_TOOL, OTHER_TASK, TOOL, rank_of
from .origins import origins_of_joints
from .other_numbers import other_arguments, other_ends, other_globals, other_names
from .outputs import Output
from .program import Program, calls, parsed
from .rivals import left_beyond, on_a_base, without_factors
from .run_reader import PoseFunction, RunReader
from .runs import Run
from .slides import doubts_about_lengths, likely_slides
from .sweeps import swept_angles, swept_lengths
from .switches import Switch, macros_in, set_words
from .terms import Term
from .values import Class, Function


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
    def joint_names(self) -> set[str]:
        return {joint.name for joint in self.arm.joints} if self.arm else set()


@np.errstate(all="ignore")  # a formula that gives NaN or infinity is simply no robot
def survey(language: str, pieces: Sequence[tuple[int, str]], settings: Settings) -> Survey:
    """`pieces` are texts of one program, each with the number of its first line."""
    try:
        body, macros = _parsed_with_macros(language, pieces, settings)
    except (OutOfStepsError, OverflowError):
        return Survey(is_cut_short=True)
    switches = macros + set_words(body, settings.words)
    found = _with_joints(language, body, settings)
    angles = swept_angles(body, found.runs)
    if not found.arm or (len(found.arm.joints) < 6 and angles - found.joint_names):
        settings, found = _with_sweeps(language, body, replace(settings, swept=angles), found)
    arm, runs = found.arm, found.runs
    if arm and (lengths := swept_lengths(arm, runs) or likely_slides(arm, runs)):
        sliding = replace(settings, swept=settings.swept | lengths, slides=lengths)
        _, found = _with_sweeps(language, body, sliding, found)
    found.switches = switches
    return found


def _with_sweeps(
    language: str, body: list[ast.stmt], settings: Settings, first: Survey
) -> tuple[Settings, Survey]:
    """Another survey, if the arm gains joints by what is swept, and nothing is left open."""
    if settings.swept and (arm := (second := _with_joints(language, body, settings)).arm):
        joints, old = second.joint_names | settings.values.keys(), first.arm
        # Another output may be a circle that is drawn about the tool.
        is_longer = not old or (
            len(arm.joints) > len(old.joints) and arm.output[:2] == old.output[:2]
        )
        if settings.swept <= joints and (is_longer or settings.slides & settings.values.keys()):
            slides = [joint for joint in arm.joints if joint.name in settings.slides]
            remarks = [(slide.line, SLIDE_REMARK.format(slide)) for slide in slides]
            second.functions = [function.with_remarks(remarks) for function in second.functions]
            return settings, second
    return replace(settings, swept=frozenset()), first


def _with_joints(language: str, body: list[ast.stmt], settings: Settings) -> Survey:
    """A script's `theta1 = 30` is one value of a joint, so it is run again with a symbol there."""
    first_share = replace(settings, last_step=settings.last_step - MAX_CODE_STEPS // 3)
    plain, freed = _surveyed(language, body, first_share), Survey()
    if settings.deciding & settings.values.keys():  # which only that first run has shown
        plain = _surveyed(language, body, settings)
    settings, plain = _with_counts_guessed(language, body, settings, plain)
    plain.factors = list(factors_in(body))
    bound = [binding.name for run in plain.runs for binding in run.notes.bindings]
    bound += (name for run in plain.runs for name in run.notes.looped)
    origins = frozenset().union(*(origins_of_joints(run.notes) for run in plain.runs))
    if not plain.functions:  # one without arguments may take its joints from a global list
        script = plain.runs[0].notes.bindings if plain.runs else []
        users = (run.notes for run in plain.runs[1:] if not run.parameters and run.has_poses)
        origins = origins.union(
            *(origins_of_joints(replace(n, bindings=script + n.bindings)) for n in users)
        )
    if origins or any(map(JOINT_NAME.fullmatch, bound)) or _goes_on_from_a_call(plain):
        freed = _with_angles_freed(language, body, replace(settings, origins=origins))
    if not (plain.functions or freed.functions):
        plain.functions = plain.last_resorts or freed.last_resorts
    if not (plain.functions or freed.functions):
        plain.misses += without_joints([*plain.runs, *plain.mains])
    names = {name for run in plain.runs for name in _names_in_use(run)}
    runs = [*plain.runs, *freed.runs]
    is_lone = len(freed.joint_values) == 1  # such an angle is a constant, as no arm has one joint
    if freed.runs and not (freed.is_cut_short or is_lone):
        plain.runs, plain.joint_values = freed.runs, freed.joint_values
    if all(f.rank != FORWARD or f.reading.parameters or f.has_a_setter for f in plain.functions):
        plain.functions += [f for f in freed.functions if _adds_to(f, plain.functions)]
        plain.misses += freed.misses
    names |= {
        joint.name for f in plain.functions if f.reading.skipped for joint in f.reading.joints
    }
    plain.functions = [_doubted_if_short(function, names) for function in plain.functions]
    plain.functions = [
        f.with_remarks(doubts_about_lengths(f, runs, settings.values)) for f in plain.functions
    ]
    plain.functions = [_doubted_if_exceeded(f, runs, plain, settings) for f in plain.functions]
    return plain


def _parsed_with_macros(
    language: str, pieces: Sequence[tuple[int, str]], settings: Settings
) -> tuple[list[ast.stmt], list[Switch]]:
    """Only a first parse shows which headers are used, and --set may define a macro for those."""
    helpers = settings.helpers
    body = parsed(language, pieces, helpers)
    if language != "c":
        return body, []
    headers = ((line, helpers.texts[path]) for path, line in helpers.used.items())
    macros = [*macros_in(pieces), *macros_in(headers, is_a_helper=True)]
    defined = [macro.name for macro in macros if settings.values.get(macro.name)]
    return parsed(language, pieces, helpers, defined) if defined else body, macros


def _with_counts_guessed(
    language: str, body: list[ast.stmt], settings: Settings, first: Survey
) -> tuple[Settings, Survey]:
    """Another survey, where an open count such as NUM_JOINTS hides the forward kinematics."""
    names = sorted(settings.counts - settings.values.keys())
    is_found = any(function.rank == FORWARD for function in first.functions)
    is_hidden = not first.functions or (any(miss.forward for miss in first.misses) and not is_found)
    if not (names and is_hidden and (count := _usual_length(first.runs))):
        return settings, first
    guessing = replace(settings, joint_count=count)
    second = _surveyed(language, body, guessing)
    second.guesses = dict.fromkeys(names, count)
    counting = filter(JOINT_COUNT.fullmatch, settings.deciding.intersection(names))
    may_fill_a_table = not first.functions and any(counting)
    return (guessing, second) if second.functions or may_fill_a_table else (settings, first)


def _goes_on_from_a_call(found: Survey) -> bool:
    """Whether the script multiplies anything after it has called the forward kinematics."""
    scripts = [run.notes for run in (*found.runs[:1], *found.mains)]
    products = {factor.line for factor in found.factors}
    return any(
        call.node.lineno in products
        or any(b.line >= call.node.lineno and multiplies(b.source) for b in notes.bindings)
        for notes in scripts
        for call in notes.uses[:1]
    )


def _with_angles_freed(language: str, body: list[ast.stmt], settings: Settings) -> Survey:
    """A loop's `q` may also be a point on each axis in turn, which shows as no arm comes of it."""
    freed = _surveyed(language, body, replace(settings, frees_angles=True, frees_poses=True))
    joints = {joint.variable for function in freed.functions for joint in function.reading.joints}
    if settings.poses and settings.poses.isdisjoint(joints):
        return _surveyed(language, body, replace(settings, frees_angles=True))
    return freed


def _usual_length(runs: list[Run]) -> int:
    """Of the file's lists and tables. Short ones may be points, so they count last."""
    values = (binding.value for run in runs for binding in run.notes.bindings[:2000])
    lists = (value for value in values if isinstance(value, list | tuple | np.ndarray))
    shapes = (value.shape if isinstance(value, np.ndarray) else (len(value),) for value in lists)
    lengths = Counter(next((n for n in s if n > 1), 0) for s in shapes if s not in ((4, 4), (3, 3)))
    fitting = (length for length in lengths if 1 < length <= LONGEST_ARM + 1)
    return max(fitting, key=lambda length: (length > 4, lengths[length], length), default=0)


def _surveyed(language: str, body: list[ast.stmt], settings: Settings) -> Survey:
    result = Survey()
    try:
        _search(program := Program(language, body, settings), result)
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
    return reading.freedoms < 2 or (reading.is_backwards and _is_a_script(function, found.runs))


def _adds_to(new: PoseFunction, known: list[PoseFunction]) -> bool:
    """Whether it has more joints than all of those, or as many and the values that they lack."""
    most = max((len(function.reading.joints) for function in known), default=0)
    has_values = not new.reading.parameters and all(f.reading.parameters for f in known)
    return new.reading.freedoms > most or (new.reading.freedoms == most and has_values)


def _names_in_use(run: Run) -> list[str]:
    """Without symbols that are only declared."""
    valued = (b.name for b in run.notes.bindings if getattr(b.value, "op", "") != "symbol")
    return [*run.parameters, *valued]


def _doubted_if_short(function: PoseFunction, names: set[str]) -> PoseFunction:
    joints = function.reading.joints
    doubts = may_be_a_part(len(joints), joints[-1].name, names)
    return function.with_remarks((function.line, why) for why in doubts)


def _doubted_if_exceeded(
    function: PoseFunction, runs: list[Run], found: Survey, settings: Settings
) -> PoseFunction:
    """The function itself, or the code that calls it, may go on to a tool or add a base."""
    own = (run for run in runs if not run.name or run.line == function.line)
    returned = [output for run in found.callers for output in run.returned]
    places = chain(returned, *(without_factors(run.places, run.returned) for run in own))
    is_a_script = _is_a_script(function, runs)
    if place := left_beyond(function.reading, places, settings.values):
        remedy = "call it tip" if is_a_script else "add a function tool_pose that returns it"
        why = f"{place.name or 'this'} lies beyond {function.title}, and is left out"
        return replace(function, ends=((place.line, f"{why}; if it is the tool, {remedy}"),))
    outside = chain(returned, _places_in_scripts(runs, found.factors))
    if not is_a_script and (moved := on_a_base(function.reading, outside, settings.values)):
        why = f"this puts what {function.title} gives on a base, which is left out; to keep it"
        return replace(function, ends=((moved.line, f"{why}, add it in {function.title}"),))
    return function


def _is_a_script(function: PoseFunction, runs: list[Run]) -> bool:
    return all(run.name != function.name for run in runs)


def _places_in_scripts(runs: list[Run], factors: list[Factor]) -> Iterator[Output]:
    """Without those that a camera's pose is multiplied into."""
    cameras = {factor.line for factor in factors if NO_TOOL.search(factor.name)}
    for script in (run for run in runs if not run.name):
        yield from (output for output in script.places if output.line not in cameras)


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
        called = [f for f in result.functions if function.parameters and calls(function, f.name)]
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
    needs_a_length = any(each.changed for each in notes)
    fail_alike = rank_of(last.name) != FORWARD and len({len(n.failures) for n in notes}) == 1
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
        rivals += other_arguments(program, function, kind, kept.run)
        rivals += other_ends(program, function, kind, kept.run)
    return replace(best.with_remarks(doubts), other_numbers=tuple(rivals))
