"""What a file says of its robot in words, as a check on the robot that was read from it."""

import math
import re
from itertools import islice

from kin_node.core.model import Model
from kin_node.core.table import Table
from kin_node.programs.names import JOINT_COUNT, NO_TOOL, TOOL
from kin_node.programs.run_reader import PoseFunction

from .blocks import Page
from .code.strays import HOW_TO_COUPLE
from .report import Report
from .text.markup import plain

_NUMBERS = ("two", "three", "four", "five", "six", "seven")
# 6-DOF, six axis, 6R, 6 GDL, 6自由度
_JOINT_COUNT = re.compile(
    rf"(?i)(?<![a-z\d.])([2-7]|{'|'.join(_NUMBERS)})[-_ ]?"
    r"(?:dofs?|gdl|ddl|axis|degrees?[- ]of[- ]freedom|(?-i:R)|自由度)(?![a-z\d])"
)
_SET_NUMBER = re.compile(r'\b(\w{3,30})"? *[ :=] *([2-9])(?![\w.])')  # NUM_JOINTS = 6
_NUMBERED_ANGLE = re.compile(r"(?:θ|(?<![^\W_])(?:theta|q))(?:_\{?|<sub>)?([1-9])(?!\d)")
# Joint limits:   or   | Axis | Min | Max |
_OF_LIMITS = re.compile(r"(?i)(?=.*(joint|axis))(?=.*\b(min|lower|range|limit))")
# ±150   or   -160° to 160°   or   | -2.9 | 2.9 |
_SPAN = re.compile(r"± ?\d|[-−]\d[\d.]*[^\d.]{1,12}\d")
_RIGHT_ANGLE = re.compile(r"(?<![\d.])(?:90|180|1\.57\d*)(?!\d| ?mm)|π|(?<![a-z])pi\b")
# θ2 = q2 + 90°
_SHIFTED = re.compile(
    rf"(?:θ|theta|q)(\d)\S* ?= ?-?(?:θ|theta|q)\1\S* ?[-+][ (]*(?:{_RIGHT_ANGLE.pattern})"
)
_OF_OFFSETS = re.compile(r"(?i)(?!.*(alpha|α|twist))(?=.*(joint|theta|θ|zero|home)).*offset")
_HAS_A_SLIDE = re.compile(r"(?i)(?<![a-z])scara(?![a-z])")
# Unlike a datasheet's "floor, wall or ceiling".
_HANGS = re.compile(
    r"(?im)^(?!.*floor)(?=.{0,200}(?:mount|hang|install)).{0,200}?(ceiling|upside.down)"
)
_PARALLELOGRAM = re.compile(r"(?i)parallelogram")
_SCALE = re.compile(
    r"(?i)(?<!\w)((?:length|link|dh)?_?scale(?:_?factor)?)\"? ?: ?(?!1\.?0*(?![\d.e]))\d"
)


def check_claims(robot: Model, page: Page, report: Report) -> None:
    """A file may well speak of a part of its arm, so only missing joints count."""
    count = len(robot.driven)
    said = _counts_in_words(page)
    if said and count < min(said):
        match = said[min(said)]
        doubt = f"this speaks of {min(said)} joints, but {count} are read; `kin check` lists them"
        report.warn(page.where(match.start()), doubt)
    has_only_hinges = 2 < count < 5 and all(joint.turns for joint in robot.driven)
    if has_only_hinges and (scara := _HAS_A_SLIDE.search(page.text)):
        report.warn(page.where(scara.start()), "this speaks of a SCARA, but no joint slides")
    if page.is_data and (scale := _SCALE.search(page.text)):
        report.warn(
            page.where(scale.start()), f"{scale[1]} is left out; the lengths are read as they stand"
        )


def check_spare_row(table: Table, page: Page, report: Report) -> None:
    """Where no row names its variable, one row too many is the base's or the tool's."""
    said = _counts_in_words(page)
    said |= {int(m[2]): m for m in _SET_NUMBER.finditer(page.text) if JOINT_COUNT.fullmatch(m[1])}
    all_turn = all(row.kind == "revolute" for row in table.rows)
    if said and all_turn and (count := len(table.rows)) == max(said) + 1:
        doubt = f"this speaks of {count - 1} joints, but all {count} rows are read as turning"
        advice = f"if one is a fixed base or tool, give it the F of --types {'R' * (count - 1)}F"
        report.warn(page.where(said[count - 1].start()), f"{doubt}; {advice}")


def check_angles(rows: int, page: Page, is_code: bool, report: Report) -> None:
    """A table may stop at the wrist. Code has many spare names, so there it takes two more."""
    found: dict[int, list[int]] = {}
    for match in islice(_NUMBERED_ANGLE.finditer(page.text), 5000):
        found.setdefault(int(match[1]), []).append(match.start())
    further = [rows + 1, rows + 2] if is_code else [rows + 1]
    if rows < (5 if is_code else 6) and found.keys() >= {*range(1, rows + 1), *further}:
        doubt = (
            f"this speaks of angle {rows + 1}, but the table ends at row {rows}; is one missing?"
        )
        report.warn(page.where(found[rows + 1][0]), doubt)


def check_limits(robot: Model, page: Page, report: Report) -> None:
    """A list of their own may count from the motors' zeros, so its limits are not taken."""
    count = len(robot.driven)
    if any(joint.limits.span for joint in robot.driven):
        return
    titles = (n for n, line in enumerate(page.lines) if _OF_LIMITS.match(line.text[:300]))
    for start in islice(titles, 50):
        below = page.lines[start + 1 : start + count + 6]
        if sum(bool(_SPAN.search(line.text[:300])) for line in below) >= max(count - 1, 2):
            why = "these limits are left out; to use them, add them to the DH table"
            report.warn(page.lines[start].where, why)
            return


def check_offsets(table: Table, header: str, page: Page, report: Report) -> None:
    """Those that stand apart from the table may be the motors', so they are not taken."""
    if any(row.theta for row in table.rows):
        return
    likely = (n for n, line in enumerate(page.lines) if re.search("(?i)=|offset", line.text))
    for start in islice(likely, 2000):
        text = plain(page.lines[start].text[:300])
        is_a_title = text.endswith((":", "|")) and not re.search(r"\d", text)
        lines = page.lines[start : start + 1 + is_a_title * (len(table.rows) + 1)]
        are_listed = _OF_OFFSETS.match(text) and any(_RIGHT_ANGLE.search(t[:300]) for t, _ in lines)
        if _SHIFTED.search(text) or (are_listed and lines[0].where != header):
            why = "these joint offsets are left out; to use them, add them to the table's thetas"
            report.warn(page.lines[start].where, why)
            return


def check_build(table: Table, page: Page, report: Report) -> None:
    """What a table has no column for may be told in words."""
    is_turned = table.base or math.cos(table.rows[0].alpha) < -0.5
    if not is_turned and (hangs := _HANGS.search(page.text)):
        remedy = "to turn it, save the robot with `kin convert` and add a `base`"
        report.warn(page.where(hangs.start()), f"this says {hangs[1]!r}, but z is up; {remedy}")
    if not any(row.follows for row in table.rows) and (link := _PARALLELOGRAM.search(page.text)):
        why = "this speaks of a parallelogram, but no joint is read as following another"
        report.warn(page.where(link.start()), f"{why}; {HOW_TO_COUPLE}")


def check_tool(function: PoseFunction, page: Page, report: Report) -> None:
    """The pose that lies furthest out is taken for the tool's, but a camera may lie beyond that."""
    name, line, _ = function.reading.output
    other = NO_TOOL.search(f"{name} {page.comment_at(line)}")
    if other and (line, name) == (function.line, function.name) and not TOOL.search(other.string):
        doubt = f"{name} is read as the tool, but this says '{other[0]}'; if it is none, remove it"
        report.warn(page.at(line), doubt)


def _counts_in_words(page: Page) -> dict[int, re.Match[str]]:
    return {_count(match[1]): match for match in _JOINT_COUNT.finditer(page.text)}


def _count(word: str) -> int:
    return int(word) if word.isdigit() else _NUMBERS.index(word.lower()) + 2
