"""Limits that code gives apart from its robot: taken where their meaning is clear, or told of."""

import math
from dataclasses import replace

import numpy as np

from kin_node.core.table import Row, Table
from kin_node.notations.lowering import lower
from kin_node.values.units import scale

from .choice.comparing import Choice
from .choice.functions import counts_plainly
from .code import Code
from .code.spans import Spans, first_limit_in

_MOST_RADIANS = 4 * math.pi + 0.02
_REMEDY = "to use them, save the robot with `kin convert` and add them there"
Ends = list[tuple[float, float]]


def with_spans(choice: Choice, code: Code) -> Table:
    """A robot that has limits of its own keeps those."""
    table, report = _without_blank_spans(choice), choice.report
    driven = [row for row in table.rows if row.kind != "fixed" and not row.follows]
    joints = choice.function.reading.joints if choice.function else []
    names = [joint.name for joint in joints] * (len(joints) == len(driven))
    found = [spans.of_joints(names) for spans in code.spans]
    found = [spans for spans in found if len(spans.ends) == len(driven)]
    if any(f.limits.span for row in table.rows for f in row.freedoms.values()):
        return table
    if not found:
        if code.is_a_program and (limit := first_limit_in(code.page)):
            report.warn(limit.where, f"limits such as {limit.text} are left out; {_REMEDY}")
        return table
    found = [spans for spans in found if spans.is_sure] or found
    first, *others = (_in_si(spans, driven, choice) for spans in found)
    name, where = found[0].name, code.page.at(found[0].line)
    if doubt := _doubt(found[0], first, others):
        report.warn(where, f"these limits are left out, {doubt}")
        return table
    report.settle("limits", name, where)
    pairs = zip(driven, first, strict=True)
    limited = {row.name: _with_span(row, span) for row, span in pairs if np.isfinite(span).all()}
    return replace(table, rows=tuple(limited.get(row.name, row) for row in table.rows))


def _without_blank_spans(choice: Choice) -> Table:
    """Code and spreadsheets start with 0 for a limit that nobody has filled in."""
    table = choice.table
    spans = {row.freedom().limits.span for row in table.rows if row.kind != "fixed"}
    if spans != {(0, 0)}:
        return table
    choice.report.warn(table.rows[0].where, "all limits are 0 to 0, which is read as no limit")
    rows = (row if row.kind == "fixed" else _with_span(row, None) for row in table.rows)
    return replace(table, rows=tuple(rows))


def _doubt(spans: Spans, ends: Ends, others: list[Ends]) -> str:
    if not spans.is_sure:
        return f"as {spans.name} may mean others; if they are the joints', call them joint_limits"
    if not spans.is_in_order:
        return "as they do not stand in the order of the joints; sort them from the base"
    if not ends:
        return f"as their unit is not clear; {_REMEDY}"
    if not all(other and np.allclose(other, ends, atol=0.01) for other in others):
        return f"as the file has others too; {_REMEDY}"
    return ""


def _in_si(spans: Spans, driven: list[Row], choice: Choice) -> Ends:
    """In the order of the rows. Empty if a unit would be a guess."""
    ends, function = np.array(spans.ends), choice.function
    if function and len(function.reading.joints) == len(driven):
        if not counts_plainly(function):
            return []
        ends = ends[function.reading.arm_order]
    is_limited = np.isfinite(ends).all(axis=1)
    is_a_slide = np.array([row.kind == "prismatic" for row in driven])
    slides, hinges = is_limited & is_a_slide, is_limited & ~is_a_slide
    angles = np.abs(ends[hinges])
    widest, are_whole = angles.max(initial=0), not (angles % 1).any()
    if widest > 1000 or (are_whole and math.tau < widest <= _MOST_RADIANS):
        return []
    ends[hinges] *= math.pi / 180 if widest > _MOST_RADIANS else 1
    ends[slides] *= scale(choice.table.length_unit)
    strokes = np.ptp(ends[slides], axis=1) / lower(choice.table).size
    return [(low, high) for low, high in ends.tolist()] * all(0.02 < s < 20 for s in strokes)


def _with_span(row: Row, span: tuple[float, float] | None) -> Row:
    freedom = row.freedom()
    limits = replace(freedom.limits, span=span)
    return replace(row, freedoms={**row.freedoms, "": replace(freedom, limits=limits)})
