"""Further surveys of a file, each on a guess: at a count, at its joints, or at their list."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace
from itertools import islice, product

import numpy as np

from kin_node.files.limits import MAX_CODE_STEPS

from .evaluation.lost_angles import is_worked_out
from .evaluation.machine import Settings
from .names import FORWARD, JOINT_COUNT, JOINT_NAME, MAY_BE_AN_OFFSET
from .open_lists import is_moved_by, open_lists
from .origins import lists_changed_in_calls, origins_by_use, origins_of_joints
from .outputs import LONGEST_ARM
from .run_reader import PoseFunction
from .runs import Run
from .search import Source, Survey, surveyed
from .terms import Term


def with_counts_guessed(
    source: Source, settings: Settings, first: Survey
) -> tuple[Settings, Survey]:
    """Another survey, where an open count such as NUM_JOINTS hides the forward kinematics."""
    names = sorted(settings.counts - settings.values.keys())
    is_found = any(function.rank == FORWARD for function in first.functions)
    is_hidden = not first.functions or (any(miss.forward for miss in first.misses) and not is_found)
    if not (names and is_hidden and (count := _usual_length(first.runs))):
        return settings, first
    guessing = replace(settings, joint_count=count)
    second = surveyed(source, guessing)
    second.guesses = dict.fromkeys(names, count)
    counting = filter(JOINT_COUNT.fullmatch, settings.deciding.intersection(names))
    may_fill_a_table = not first.functions and any(counting)
    return (guessing, second) if second.functions or may_fill_a_table else (settings, first)


def with_joints_freed(source: Source, settings: Settings, plain: Survey) -> Survey:
    """A script's `theta1 = 30` is one value of a joint, so it is run again with a symbol there."""
    bound = [binding.name for run in plain.runs for binding in run.notes.bindings]
    bound += (name for run in plain.runs for name in run.notes.looped)
    has_angles = any(map(JOINT_NAME.fullmatch, bound)) or (settings.typed and not plain.functions)
    origins, freed = _origins_in(plain), Survey()
    if origins or has_angles or _goes_on_from_a_call(plain):
        freed = _with_angles_freed(source, replace(settings, origins=origins))
    if plain.runs and not any(each.functions or each.last_resorts for each in (plain, freed)):
        return _with_any_angles(source, settings, origins, plain.runs[0]) or freed
    return freed


def _origins_in(plain: Survey) -> frozenset[str]:
    notes = [run.notes for run in plain.runs]
    if not plain.functions:  # one without arguments may take its joints from a global list
        users = (run.notes for run in plain.runs[1:] if not run.parameters and run.has_poses)
        notes += [replace(own, bindings=notes[0].bindings + own.bindings) for own in users]
    passed = (lists_changed_in_calls(run.notes) for run in plain.mains)
    return frozenset().union(*map(origins_of_joints, notes), *passed)


def _goes_on_from_a_call(found: Survey) -> bool:
    """Whether the script works anything out after it has called the forward kinematics."""
    scripts = [run.notes for run in (*found.runs[:1], *found.mains)]
    products = {factor.line for factor in found.factors}
    return any(
        call.node.lineno in products
        or any(
            b.line >= call.node.lineno and is_worked_out(b.source)
            for b in (*notes.bindings, *notes.stores)
            if b.source
        )
        for notes in scripts
        for call in notes.uses[:1]
    )


def _with_angles_freed(source: Source, settings: Settings) -> Survey:
    """A loop's `q` may also be a point on each axis in turn, and a link's `theta` its offset.

    That shows as no proper arm comes of it.
    """
    bold = replace(settings, frees_angles=True, frees_all=True, typed=set())
    freed = surveyed(source, bold)
    arms = (f.reading for f in freed.functions if not _rests_on_offsets(f, bold.typed))
    if settings.late and settings.late.isdisjoint(j.variable for arm in arms for j in arm.joints):
        return surveyed(source, replace(settings, frees_angles=True))
    return freed


def _rests_on_offsets(function: PoseFunction, typed: set[str]) -> bool:
    """As in `link.theta + 0.3`, where the number is the joint's value, or in `link.theta + q`."""
    arm = function.reading
    thetas = {j for j in arm.joints if MAY_BE_AN_OFFSET.match(j.name) and _field_of(j) in typed}
    return bool(thetas and (function.may_be_offsets or thetas & {*arm.redundant, *arm.shifted}))


def _field_of(joint: Term) -> str:
    """The theta of theta[2] and of theta_b."""
    return re.sub("_[a-z]$", "", joint.variable)


def _with_any_angles(
    source: Source, settings: Settings, tried: frozenset[str], script: Run
) -> Survey | None:
    """Where a theta is in the file but moves no arm, the joints may have other names."""
    origins = origins_by_use(script.notes)
    if origins <= tried:
        return None
    found = _with_angles_freed(source, replace(settings, origins=origins | tried))
    return found if found.functions else None


def with_lists_guessed(
    source: Source, settings: Settings, plain: Survey, freed: Survey
) -> Survey | None:
    """Another survey, where the joints' values may be in a list that has no known length."""
    found = [
        function for each in (plain, freed) for function in each.functions or each.last_resorts
    ]
    if plain.has_a_slip or any(function.is_followed for function in found):
        return None
    runs, most = plain.runs, max((f.reading.freedoms for f in found), default=0)
    names = dict.fromkeys(name for run in runs for name in open_lists(run.notes))
    lengths = filter(None, (most or _usual_length(runs), LONGEST_ARM))
    rows = ((1, length) if source.language == "matlab" else (length,) for length in lengths)
    last_step = min(settings.last_step, Term.made + MAX_CODE_STEPS // 3)
    for name, shape in islice(product(names, dict.fromkeys([*settings.met[:1], *rows])), 4):
        guessed = surveyed(source, replace(settings, lists={name: shape}, last_step=last_step))
        whole = (f for f in guessed.functions if f.is_followed and f.reading.freedoms >= most)
        guessed.functions = [f for f in whole if is_moved_by(name, f.reading)]
        if guessed.functions:
            return guessed
    return None


def _usual_length(runs: list[Run]) -> int:
    """Of the file's lists and tables. Short ones may be points, so they count last."""
    values = (binding.value for run in runs for binding in run.notes.bindings[:2000])
    lists = (value for value in values if isinstance(value, list | tuple | np.ndarray))
    shapes = (value.shape if isinstance(value, np.ndarray) else (len(value),) for value in lists)
    lengths = Counter(next((n for n in s if n > 1), 0) for s in shapes if s not in ((4, 4), (3, 3)))
    fitting = (length for length in lengths if 1 < length <= LONGEST_ARM + 1)
    return max(fitting, key=lambda length: (length > 4, lengths[length], length), default=0)
