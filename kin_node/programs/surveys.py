"""A whole file's search, done again with symbols for what the code gives its joints."""

from __future__ import annotations

import ast
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from kin_node.files.limits import MAX_CODE_STEPS

from .chains import Reading
from .doubts import SLIDE_REMARK
from .evaluation.machine import OutOfStepsError, Settings
from .leftovers import names_in_use, with_leftovers_told
from .misses import without_joints
from .names import FORWARD
from .program import parsed
from .retries import with_counts_guessed, with_joints_freed, with_lists_guessed
from .run_reader import PoseFunction
from .search import Source, Survey, surveyed
from .slides import likely_slides
from .sweeps import swept_angles, swept_lengths
from .switches import Switch, macros_in, set_words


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
    """The code as it stands, and then with symbols for its joints' values."""
    first_share = replace(settings, last_step=settings.last_step - MAX_CODE_STEPS // 3)
    plain = surveyed(source, first_share)
    if settings.deciding & settings.values.keys():  # which only that first run has shown
        plain = surveyed(source, settings)
    settings, plain = with_counts_guessed(source, settings, plain)
    freed = with_joints_freed(source, settings, plain)
    if listed := with_lists_guessed(source, settings, plain, freed):
        plain.functions, plain.misses, freed = [], [], listed
    names = names_in_use(plain.runs)
    runs = [*plain.runs, *freed.runs, *plain.mains, *freed.mains]
    plain.callers += freed.mains
    _take_in(plain, freed)
    plain.functions = with_leftovers_told(plain, runs, names, settings)
    return plain


def _take_in(plain: Survey, freed: Survey) -> None:
    """What the second survey adds to the first."""
    if not (plain.functions or freed.functions):
        plain.functions = plain.last_resorts or freed.last_resorts
    if not (plain.functions or freed.functions):
        slips = [miss._replace(is_a_doubt=True) for miss in freed.misses if miss.is_own]
        jointless = without_joints([*plain.runs, *plain.mains])
        plain.misses += slips[:1] if slips and jointless else jointless
    is_lone = len(freed.joint_values) == 1  # such an angle is a constant, as no arm has one joint
    if freed.runs and not (freed.is_cut_short or is_lone):
        plain.runs, plain.joint_values = freed.runs, freed.joint_values
    if all(f.rank != FORWARD or f.reading.parameters or f.has_a_setter for f in plain.functions):
        plain.functions += [f for f in freed.functions if _adds_to(f, plain.functions)]
        plain.misses += freed.misses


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


def _adds_to(new: PoseFunction, known: list[PoseFunction]) -> bool:
    """Whether it has more joints than all of those, or as many and the values that they lack."""
    most = max((len(function.reading.joints) for function in known), default=0)
    has_values = not new.reading.parameters and all(f.reading.parameters for f in known)
    return new.reading.freedoms > most or (new.reading.freedoms == most and has_values)
