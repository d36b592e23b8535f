"""A whole file's search, done again with symbols for what the code gives its joints."""

from __future__ import annotations

import ast
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice, product

import numpy as np

from kin_node.files.limits import MAX_CODE_STEPS

from .arguments import LONGEST_ARM
from .chains import Reading
from .doubts import SLIDE_REMARK
from .evaluation.lost_angles import is_worked_out
from .evaluation.machine import OutOfStepsError, Settings
from .leftovers import names_in_use, with_leftovers_told
from .misses import without_joints
from .names import FORWARD, JOINT_COUNT, JOINT_NAME, MAY_BE_AN_OFFSET
from .open_lists import is_moved_by, open_lists
from .origins import origins_by_use, origins_of_joints
from .program import parsed
from .run_reader import PoseFunction
from .runs import Run
from .search import Source, Survey, surveyed
from .slides import likely_slides
from .sweeps import swept_angles, swept_lengths
from .switches import Switch, macros_in, set_words
from .terms import Term


@np.errstate(all="ignore")  # a formula that gives NaN or infinity is simply no robot
def survey(language: str, pieces: Sequence[tuple[int, str]], settings: Settings) -> Survey:
    """`pieces` are texts of one program, each with the number of its first line."""
    try:
        body, macros = _parsed_with_macros(language, pieces, settings)
    except (OutOfStepsError, OverflowError):
        return Survey(is_cut_short=True)
    switches, source = macros + set_words(body, settings.words), Source(language, body)
    found = _with_joints(source, settings)
    is_whole = found.arm and len(found.arm.joints) >= 6
    angles = frozenset[str]() if is_whole else swept_angles(body, found.runs)
    if not found.arm or angles - found.joint_names:
        settings, found = _with_sweeps(source, replace(settings, swept=angles), found)
    arm, runs = found.arm, found.runs
    if arm and (lengths := swept_lengths(arm, runs) or likely_slides(arm, runs)):
        sliding = replace(settings, swept=settings.swept | lengths, slides=lengths)
        _, found = _with_sweeps(source, sliding, found)
    found.switches = switches
    return found


def _with_sweeps(source: Source, settings: Settings, first: Survey) -> tuple[Settings, Survey]:
    """Another survey, if the arm gains joints by what is swept, or --set gives it a value."""
    second = _with_joints(source, settings) if settings.swept else Survey()
    is_settled = settings.swept <= second.joint_names | settings.values.keys()
    is_given = not settings.slides.isdisjoint(settings.values)
    if not (second.arm and is_settled and (is_given or _is_longer(second.arm, first.arm))):
        return replace(settings, swept=frozenset()), first
    for place, function in enumerate(second.functions):
        slides = (joint for joint in function.reading.joints if joint.name in settings.slides)
        remarks = ((slide.line, SLIDE_REMARK.format(slide)) for slide in slides)
        second.functions[place] = function.with_remarks(remarks)
    return settings, second


def _is_longer(arm: Reading, before: Reading | None) -> bool:
    """Another output with more joints may be a circle that is drawn about the tool."""
    if before is None:
        return True
    return len(arm.joints) > len(before.joints) and arm.output[:2] == before.output[:2]


def _with_joints(source: Source, settings: Settings) -> Survey:
    """A script's `theta1 = 30` is one value of a joint, so it is run again with a symbol there."""
    first_share = replace(settings, last_step=settings.last_step - MAX_CODE_STEPS // 3)
    plain, freed = surveyed(source, first_share), Survey()
    if settings.deciding & settings.values.keys():  # which only that first run has shown
        plain = surveyed(source, settings)
    settings, plain = _with_counts_guessed(source, settings, plain)
    bound = [binding.name for run in plain.runs for binding in run.notes.bindings]
    bound += (name for run in plain.runs for name in run.notes.looped)
    origins = frozenset().union(*(origins_of_joints(run.notes) for run in plain.runs))
    if not plain.functions:  # one without arguments may take its joints from a global list
        script = plain.runs[0].notes.bindings if plain.runs else []
        users = (run.notes for run in plain.runs[1:] if not run.parameters and run.has_poses)
        origins = origins.union(
            *(origins_of_joints(replace(n, bindings=script + n.bindings)) for n in users)
        )
    has_angles = any(map(JOINT_NAME.fullmatch, bound)) or (settings.typed and not plain.functions)
    if origins or has_angles or _goes_on_from_a_call(plain):
        freed = _with_angles_freed(source, replace(settings, origins=origins))
    if plain.runs and not any(each.functions or each.last_resorts for each in (plain, freed)):
        freed = _with_any_angles(source, settings, origins, plain.runs[0]) or freed
    if listed := _with_lists_guessed(source, settings, plain, freed):
        plain.functions, plain.misses, freed = [], [], listed
    if not (plain.functions or freed.functions):
        plain.functions = plain.last_resorts or freed.last_resorts
    if not (plain.functions or freed.functions):
        slips = [miss._replace(is_a_doubt=True) for miss in freed.misses if miss.is_own]
        jointless = without_joints([*plain.runs, *plain.mains])
        plain.misses += slips[:1] if slips and jointless else jointless
    names = names_in_use(plain.runs)
    runs = [*plain.runs, *freed.runs, *plain.mains, *freed.mains]
    is_lone = len(freed.joint_values) == 1  # such an angle is a constant, as no arm has one joint
    if freed.runs and not (freed.is_cut_short or is_lone):
        plain.runs, plain.joint_values = freed.runs, freed.joint_values
    if all(f.rank != FORWARD or f.reading.parameters or f.has_a_setter for f in plain.functions):
        plain.functions += [f for f in freed.functions if _adds_to(f, plain.functions)]
        plain.misses += freed.misses
    plain.functions = with_leftovers_told(plain, runs, names, settings)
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


def _with_any_angles(
    source: Source, settings: Settings, tried: frozenset[str], script: Run
) -> Survey | None:
    """Where a theta is in the file but moves no arm, the joints may have other names."""
    origins = origins_by_use(script.notes)
    if origins <= tried:
        return None
    found = _with_angles_freed(source, replace(settings, origins=origins | tried))
    return found if found.functions else None


def _with_lists_guessed(source: Source, settings: Settings, *earlier: Survey) -> Survey | None:
    """Another survey, where the joints' values may be in a list that has no known length."""
    found = [function for each in earlier for function in each.functions or each.last_resorts]
    if any(function.is_followed for function in found):
        return None
    runs, most = earlier[0].runs, max((f.reading.freedoms for f in found), default=0)
    names = dict.fromkeys(name for run in runs for name in open_lists(run.notes))
    lengths = filter(None, (most or _usual_length(runs), LONGEST_ARM))
    rows = ((1, length) if source.language == "matlab" else (length,) for length in lengths)
    for name, shape in islice(product(names, dict.fromkeys([*settings.met[:1], *rows])), 4):
        guessed = surveyed(source, replace(settings, lists={name: shape}))
        whole = (f for f in guessed.functions if f.is_followed and f.reading.freedoms >= most)
        guessed.functions = [f for f in whole if is_moved_by(name, f.reading)]
        if guessed.functions:
            return guessed
    return None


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


def _usual_length(runs: list[Run]) -> int:
    """Of the file's lists and tables. Short ones may be points, so they count last."""
    values = (binding.value for run in runs for binding in run.notes.bindings[:2000])
    lists = (value for value in values if isinstance(value, list | tuple | np.ndarray))
    shapes = (value.shape if isinstance(value, np.ndarray) else (len(value),) for value in lists)
    lengths = Counter(next((n for n in s if n > 1), 0) for s in shapes if s not in ((4, 4), (3, 3)))
    fitting = (length for length in lengths if 1 < length <= LONGEST_ARM + 1)
    return max(fitting, key=lambda length: (length > 4, lengths[length], length), default=0)


def _adds_to(new: PoseFunction, known: list[PoseFunction]) -> bool:
    """Whether it has more joints than all of those, or as many and the values that they lack."""
    most = max((len(function.reading.joints) for function in known), default=0)
    has_values = not new.reading.parameters and all(f.reading.parameters for f in known)
    return new.reading.freedoms > most or (new.reading.freedoms == most and has_values)
