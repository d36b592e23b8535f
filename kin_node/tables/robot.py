"""Step 5: from a page's grids and pose functions to its robot, or to all questions at once."""

import math
from dataclasses import replace

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError
from kin_node.core.model import Model
from kin_node.core.table import Table
from kin_node.kinematics.chain import Chain
from kin_node.notations import CONVENTIONS, SWAPPED_DH
from kin_node.notations.lowering import lower
from kin_node.options import Options
from kin_node.programs.names import FORWARD
from kin_node.programs.run_reader import PoseFunction

from .choice import choose
from .choice.agreement import joint_letters
from .choice.comparing import Choice
from .choice.functions import unvalued
from .choice.variants import note_switches
from .claims import (
    check_angles,
    check_build,
    check_claims,
    check_limits,
    check_offsets,
    check_spare_row,
    check_tool,
)
from .code import Code
from .code.sources import SUFFIXES
from .contents import Contents
from .facts.reading import Reading
from .report import Report
from .rows.numbers import given_as
from .spans import with_spans
from .text.prose import Prose


def robot_of(contents: Contents, name: str, options: Options) -> Model:
    """Raises RobotError with everything that the user must still say."""
    code, page = contents.code, contents.code.page
    choice = choose(contents.grids(options), code.functions, Prose(page), name, options)
    table, report, reading, function, _ = choice
    if reading and not function:
        _weigh_convention(reading, reading.where, report)
        _doubt_table(reading, code, report)
    if function:
        _doubt_function(function, code, choice)
        check_tool(function, page, report)
    for doubt, where in code.doubts:
        report.warn(where, doubt)
    note_switches(code, options, report)
    if report.questions:
        raise RobotError("; also ".join(report.questions))
    if code.unread and _is_in_doubt(choice):
        report.warn(page.source, code.unread)
    if code.helper_files:
        report.settle("helpers", ", ".join(code.helper_files), "--helpers")
    options.check_values_are_among(_settable(choice, code, options), page.source)
    missing = (
        reading.numbers.missing if reading else unvalued(function, options) if function else ()
    )
    robot = lower(table if missing else with_spans(choice, code))
    _check_against_words(robot, choice, code, options)
    return replace(
        robot,
        facts=tuple(report.facts),
        warnings=tuple(report.warnings),
        unvalued=tuple(missing),
        files=tuple(code.helper_files),
    )


def _check_against_words(robot: Model, choice: Choice, code: Code, options: Options) -> None:
    """The page may speak of joints, limits or offsets that the robot lacks."""
    page, (table, report, reading, function, _) = code.page, choice
    if not (options.table or options.types):  # the user's own choice needs no second opinion
        check_claims(robot, page, report)
        if reading and not (function or reading.is_a_toolbox):
            check_angles(len(table.rows), page, code.is_a_program, report)
            if not reading.variables:
                check_spare_row(table, page, report)
    if reading and not (function or code.spans or page.suffix in SUFFIXES):
        check_limits(robot, page, report)
    if reading and not (function or code.is_a_program) and table.convention in SWAPPED_DH:
        check_build(table, page, report)
    if reading and not (code.is_a_program or page.is_data) and table.convention in SWAPPED_DH:
        check_offsets(table, reading.where, page, report)


def _doubt_table(reading: Reading, code: Code, report: Report) -> None:
    """The file may compute another robot. A toolbox computes with its own table, so it cannot."""
    joints = len(joint_letters(reading.table))
    # A position, which forward kinematics may give alone, seldom depends on the last joint.
    misses = (m for m in code.misses if m.is_a_doubt or m.joints + bool(m.forward) >= joints)
    if not reading.is_a_toolbox and (miss := next(misses, None)):
        why = f"the table could not be checked against the code: {miss.why}"
        report.warn(code.page.at(miss.line), why)


def _doubt_function(function: PoseFunction, code: Code, choice: Choice) -> None:
    """The file's real forward kinematics may be another function: unfollowed, or shorter."""
    report, number = choice.report, choice.number
    for other in code.functions if function.rank != FORWARD else ():
        is_shorter = len(other.reading.joints) < len(function.reading.joints)
        is_apart = other.reading.chain.is_oriented and other.line not in function.calls
        if other.rank == FORWARD and is_shorter and is_apart:
            why = f"{function.title} is read instead of {other.title}, which has fewer joints"
            report.warn(code.page.at(other.line), why)
    followed = {other.name for other in code.functions} | {""}
    is_a_point = not (function.reading.chain.is_oriented or choice.reading)
    rivals = (
        miss
        for miss in code.misses
        if miss.forward not in followed
        or (is_a_point and miss.joints > len(function.reading.joints) + 1)
    )
    fewest = len(function.reading.joints) if function.rank == FORWARD else 0
    if miss := max((m for m in rivals if m.joints >= fewest), key=lambda m: m.joints, default=None):
        read = "only a position" if is_a_point else function.name
        where = code.page.at(miss.line)
        joints = len(function.reading.joints)  # a miss may have as many as it was tried with
        if number and miss.forward not in followed and joints < min(6, miss.joints - 1):
            part = f"--table {number} for {function.title}, a part only"
            report.ask(where, f"{miss.why}; or say {part}")
        else:
            report.warn(where, f"{read} is read, since {miss.why}")


def _is_in_doubt(choice: Choice) -> bool:
    """Whether another file might change the robot."""
    if choice.function:
        return bool(choice.function.borrowed or choice.report.warnings)
    return not (choice.reading and choice.reading.is_a_toolbox)


def _settable(choice: Choice, code: Code, options: Options) -> list[str]:
    names = (
        [*choice.reading.numbers.used, *choice.reading.numbers.symbols] if choice.reading else []
    )
    names += (switch.name for switch in code.switches if switch.has_lengths or choice.function)
    if choice.function:
        reading = choice.function.reading
        names += (symbol.label for symbol in (*reading.parameters, *reading.joints))
        names += (joint.variable for joint in reading.joints)
        names += filter(None, (given_as(label, options) for label in choice.function.outer_values))
    return [*names, *code.used_values]


def _weigh_convention(reading: Reading, where: str, report: Report) -> None:
    convention, _, doubt, must_ask = reading.verdict
    if not doubt:
        return
    gap = "" if report.questions or reading.numbers.missing else _gap(reading.table)
    if gap is None:
        return
    flags = "say --convention modified_dh or --convention dh"
    if must_ask or report.questions:
        report.ask(where, f"{doubt}{gap}; {flags}")
    else:
        report.warn(where, f"{doubt}{gap}. It is read as {CONVENTIONS[convention].title}; {flags}")


def _gap(table: Table) -> str | None:
    """How far the other convention would put the tool; None if nowhere else."""
    one, other = (
        Chain.of(lower(replace(table, convention=name)))
        for name in (table.convention, SWAPPED_DH[table.convention])
    )
    values = one.samples(200)
    distance, angle = np.max(
        tf.separation(*(c.poses(c.drivers, values) for c in (one, other))), axis=1
    )
    if max(distance, angle) < 1e-9:
        return None
    return (
        f"; the two readings put the tool up to {distance * 1000:.4g} mm and "
        f"{math.degrees(angle):.3g} deg apart"
    )
