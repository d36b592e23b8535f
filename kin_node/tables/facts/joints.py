"""Guesses about a DH table's joints, checked against the arm that they would make."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from kin_node.core.table import Row
from kin_node.tables.blocks import TOOLBOX, Quote
from kin_node.tables.header.columns import Columns
from kin_node.tables.header.grids import Grid
from kin_node.tables.report import Report
from kin_node.tables.rows.joint_types import JointType, how_to_confirm, letters_of
from kin_node.tables.rows.row_cells import RowCells
from kin_node.tables.text.prose import Prose

from .axes import links_between, shared_axes

_OF_A_SLIDE = re.compile(r"(?i)prism[aá]ti|linear (actuator|joint|axis|rail)|(lead|ball).?screw")
_REVERSED = re.compile(r"(?i)(?<!not )\b(reversed|inverted)\b")
_SHIFTED = re.compile(r"(?i)(?=.*\boffset).*((?<![\d.])(90|180) ?(°|deg)|π|\bpi\b)")


def check_guessed_types(
    rows: list[Row],
    types: list[JointType],
    convention: str,
    around: list[Quote],
    prose: Prose,
    report: Report,
) -> None:
    """A row may get another type, in `rows` and in `types`.

    `around` are the captions, and the lines of the rows.
    """
    before = how_to_confirm([row.kind for row in rows])
    doubts = [
        *_bare_end(rows, types, convention),
        *_spoken_slides(types, around),
        *_on_one_axis(rows, types, convention, prose),
        *_new_axes(rows, types, convention),
    ]
    if len(rows) > 2 and not any(row.a or row.d or row.alpha for row in rows):
        report.warn(
            rows[0].where, "every length and twist is 0; is the table still to be filled in?"
        )
    if doubts and len(rows) <= 30:
        (doubt, where), advice = doubts[-1], how_to_confirm([row.kind for row in rows])
        report.warnings = [warning.replace(before, advice) for warning in report.warnings]
        report.warn(where, f"{doubt}; {advice}")


def _bare_end(rows: list[Row], types: list[JointType], convention: str) -> Iterator[Quote]:
    """In a modified table, the last link's length needs a row of its own, after the last joint."""
    last = rows[-1]
    is_a_length = convention == "modified_dh" and abs(last.a) > 0 and last.alpha == last.d == 0
    if is_a_length and len(rows) > 2 and types[-1].evidence == "assumed":
        doubt = f"row {len(rows)} is read as a joint, but may only lead to the tool"
        yield Quote(doubt, last.where)


def _spoken_slides(types: list[JointType], around: list[Quote]) -> Iterator[Quote]:
    for text, where in around if all(joint.evidence == "assumed" for joint in types) else ():
        if _OF_A_SLIDE.search(text):
            yield Quote("this speaks of a slide, but every row is read as turning", where)


def _on_one_axis(
    rows: list[Row], types: list[JointType], convention: str, prose: Prose
) -> Iterator[Quote]:
    """Of two such neighbours, one slides, or is the base or the tool."""
    for index in shared_axes(rows, convention):
        is_guess = "assumed" in (types[index - 1].evidence, types[index].evidence)
        if index == len(rows) - 1 >= 6 and (is_guess or "its variable" in types[index].evidence):
            yield _fix(index, "the joint before", "tool", rows, types)
        elif index == 1 and len(rows) >= 8 and is_guess:  # as in Kinova's tables
            yield _fix(0, "the next joint", "base", rows, types)
        elif slides := [
            n for n in (index - 1, index) if _is_named_as_a_slide(n, rows, types, prose)
        ]:
            first = slides[0]
            rows[first] = replace(rows[first], kind="prismatic")
            types[first].evidence = f"the file has a d{first + 1}, and no theta{first + 1}"
            doubt = f"row {first + 1} is read as a slide, as {types[first].evidence}"
            yield Quote(doubt, rows[first].where)
        elif is_guess and (index > 1 or convention != "dh"):  # else the convention is in doubt
            doubt = f"rows {index} and {index + 1} are read as turning about one axis"
            yield Quote(doubt, rows[index].where)


def _is_named_as_a_slide(index: int, rows: list[Row], types: list[JointType], prose: Prose) -> bool:
    """As the third of a SCARA is, in a file that speaks of theta1, theta2 and d3."""
    is_stated = not types[index].evidence.endswith(("assumed", "its variable"))
    if is_stated or rows[index].freedom().limits.span:
        return False
    angles, lengths = prose.numbers_of_variables
    return len(angles) > 1 and index + 1 in lengths - angles


def _fix(index: int, neighbour: str, end: str, rows: list[Row], types: list[JointType]) -> Quote:
    rows[index] = replace(rows[index], kind="fixed", reverse=False)
    types[index].evidence = f"it lies on the axis of {neighbour}"
    doubt = f"row {index + 1} lies on the axis of {neighbour}, and is read as a fixed {end}"
    return Quote(doubt, rows[index].where)


def _new_axes(rows: list[Row], types: list[JointType], convention: str) -> Iterator[Quote]:
    """Joint 6 is often called "flange", but a tool's row seldom brings an axis of its own."""
    for index, link in enumerate(links_between(rows, convention), 1):
        follows_a_joint = rows[index - 1].kind != "fixed"
        if types[index].may_be_joint and follows_a_joint and abs(math.sin(link.alpha)) > 0.5:
            rows[index] = replace(rows[index], kind="revolute")
            types[index].evidence = "it has an axis of its own"
            doubt = (
                f"row {index + 1} is read as a joint that turns, though its label may mean the tool"
            )
            yield Quote(doubt, rows[index].where)


def check_remarks(rows: list[Row], cells: list[RowCells], report: Report) -> None:
    """A remark may say what its row's numbers do not. Beside a twist, it may be about that."""
    for number, (row, own) in enumerate(zip(rows[:50], cells, strict=False), 1):
        remark = " ".join(own.labels)
        is_reversed = not row.reverse and abs(row.alpha) < 3 and _REVERSED.search(remark)
        if is_reversed or (not (row.theta or row.alpha) and _SHIFTED.match(remark)):
            said, example = ("a reversed joint", "-q") if is_reversed else ("an offset", "90° + q")
            advice = f"if it is meant so, write theta like {example}{number}"
            report.warn(row.where, f"the remark on {said} is left out; {advice}")
            return


def note_offsets(
    grid: Grid, columns: Columns, rows: list[Row], types: list[JointType], report: Report
) -> bool:
    """Whether they may be one pose of the arm instead: offsets are mostly right angles."""
    places = [
        index
        for index, (row, joint) in enumerate(zip(rows, types, strict=True))
        if row.kind == "revolute" and abs(row.theta) > 0 and not joint.motions["theta"].sign
    ]
    has_own_offsets = "offset" in columns.places or grid.block.naming == TOOLBOX
    if not places or "theta" not in columns.places or has_own_offsets:
        return False
    angles = (rows[index].theta for index in places)
    odd = [a for a in angles if abs(math.remainder(a, math.pi / 2)) > 0.03 and a % 90]
    round_ones = sum(round(math.degrees(a), 6) % 5 == 0 or a % 5 == 0 for a in odd)
    is_code, is_named = grid.block.flavor == "code", grid.block.naming == "--columns"
    is_odd = bool(odd) if is_code else round_ones > 1
    if is_code and not is_named and _are_one_pose(odd, len(rows)):
        for index in places:
            rows[index] = replace(rows[index], theta=0.0)
        report.warn(
            grid.where,
            "theta is read as the joints' values at one moment, and left out; if it holds their "
            f"offsets, say {columns.flag(columns.places['theta'], 'offset')}",
        )
        return True
    report.settle("theta", "the joints' offsets", "it holds no variable")
    is_told = any("is read as the joints' " in doubt for doubt in grid.block.doubts)
    if is_odd and not (is_named or is_told):
        report.warn(
            grid.where,
            "theta is read as the joints' offsets; if it holds their values at one moment, say "
            f"{columns.flag(columns.places['theta'], '-')}",
        )
    return is_odd


def _are_one_pose(odd: list[float], rows: int) -> bool:
    """No arm is built with odd offsets at most joints, and measured ones are no round numbers.

    A bent link gives two joints an offset, but hardly one of just 30 or 45 degrees.
    """
    degrees = [round(math.degrees(angle), 4) for angle in odd]
    are_typed = all(d % 1 == 0 or a == round(a, 2) for a, d in zip(odd, degrees, strict=True))
    is_a_round_pair = len(odd) == 2 >= rows / 2 and all(d % 15 == 0 for d in degrees)
    return is_a_round_pair or (are_typed and len(odd) > max(2, rows / 2))


def slide_hint(rows: list[RowCells], types: list[JointType]) -> str:
    """For a d without a value in a row that has no variable, where --set would freeze a slide."""
    letters, names = list(letters_of([joint.kind for joint in types])), []
    for index, (row, joint) in enumerate(zip(rows, types, strict=True)):
        unknown = [
            name for name in joint.motions["d"].offset.names() if name in row.numbers.missing
        ]
        is_open = letters[index] != "P" and not (joint.motions["theta"].sign or row.text("type"))
        if len(unknown) == 1 and is_open:
            names.append((unknown[0], "".join([*letters[:index], "P", *letters[index + 1 :]])))
    names = [pair for pair in names if sum(name == pair[0] for name, _ in names) == 1]
    return "".join(
        f"; if {name} is the value of a slide, say --types {flag} in place of its --set"
        for name, flag in names[:3]
    )
