"""A sheet as a table of some notation, with all that was found on the way."""

import math
import re
from dataclasses import dataclass, replace

from kin_node.core.errors import at
from kin_node.core.poses import Pose
from kin_node.core.table import Row, Table
from kin_node.files.access import located
from kin_node.options import Options
from kin_node.tables.blocks import Said, Statement
from kin_node.values.units import ANGLE, LENGTH

from .columns import HOW_TO_NAME, Columns, renamed
from .convention import Verdict, convention_of
from .findings import Findings
from .joint_types import JointType, joint_types, letters_of
from .numbers import PLAUSIBLE, Numbers
from .prose import Prose
from .row_cells import RowCells, rows_of
from .rows import read_row
from .sheets import Sheet
from .statements import home_matrices, is_printed, pose_of, printed_matrices, statement_of

NEARBY = 8  # lines


@dataclass(frozen=True)
class Reading:
    """A value that is still unknown is NaN in `table`, and then there is a question."""

    table: Table
    where: str
    verdict: Verdict
    numbers: Numbers
    findings: Findings
    variables: int  # how many rows name theirs


def read_sheet(sheet: Sheet, prose: Prose, name: str, options: Options) -> Reading:
    if sheet.error:
        raise sheet.error
    if options.columns:
        sheet = renamed(sheet, options.columns)
    if not sheet.family:
        raise at(sheet.where, _unnamed(sheet, options))
    reading, units = _read(sheet, prose, name, options, {})
    return _read(sheet, prose, name, options, units)[0] if units else reading


def _unnamed(sheet: Sheet, options: Options) -> str:
    if options.columns:
        return "--columns must name d, a and alpha"
    question = (
        f"nothing names these {sum(c.title != 'remark' for c in sheet.columns)} columns; "
        f"{HOW_TO_NAME}"
    )
    texts = [
        *(cell for row in sheet.rows for cell in row.cells),
        *(s.text for s in sheet.block.constants.values()),
    ]
    large = {abs(float(text)) for text in texts if re.fullmatch(r"-?\d+\.?\d*", text)} - {0}
    flags = ["--angle-unit"] * bool(large & {90, 180}) + ["--length-unit"] * any(
        v > 7 for v in large - {90, 180}
    )
    symbols = {s for text in texts for s in re.findall(r"\b[^\W\d]\w*", text)} - {
        *sheet.block.constants,
        *options.values,
        "pi",
    }
    flags += [f"--set {s}=VALUE" for s in sorted(symbols) if re.fullmatch(r"[adlhrADLH]_?\d*", s)]
    return question + (f"; it may also need {', '.join(flags)}" if flags else "")


def _read(
    sheet: Sheet, prose: Prose, name: str, options: Options, units: dict[str, Said]
) -> tuple[Reading, dict[str, Said]]:
    findings = Findings(warnings=[] if options.columns else list(sheet.block.doubts))
    captions = prose.captions(sheet.where, sheet.last)
    columns = Columns(sheet, options, "khalil" in prose.page.text.lower(), findings)
    numbers = Numbers(options, prose, sheet.block.constants, units)
    cells = rows_of(sheet, columns.places, numbers)
    types = joint_types(cells, Said(options.types, "--types") if options.types else None, findings)
    if all(joint.evidence == "assumed" for joint in types) and (
        spelt := _spelt_types(sheet, captions)
    ):
        types = joint_types(cells, spelt, findings)
    rows = [
        read_row(row, joint, n) for n, (row, joint) in enumerate(zip(cells, types, strict=True), 1)
    ]
    verdict = convention_of(sheet, columns, rows, prose, captions, options)
    findings.settle("convention", verdict.convention, verdict.evidence)
    if sheet.family == "dh":
        _doubt_assumed_types(rows, types, verdict.convention, captions, findings)
        _note_offsets(sheet, columns, rows, types, findings)
    for row, joint in zip(rows, types, strict=True):
        findings.settle(
            row.name,
            row.kind + ", reversed" * row.reverse,
            "its screw axis" if sheet.family == "screws" else joint.evidence,
        )
    statements = _statements(sheet, prose)
    poses = _poses(sheet, statements, prose, numbers, findings)
    captions = [line for line in captions if all(line.where != s.where for s in statements)]
    if sheet.block.flavor == "code":  # mm = 1e-3 is how code converts, and no word on the table
        captions = [Said(re.sub(r"^[^#%]*?=.*?(?=[#%]|//|$)", "", t), w) for t, w in captions]
    numbers.settle_symbols(findings, _slide_hint(cells, types))
    harmless = {cells[index].place("d") for index in _cancelling_offsets(rows)}
    stated = numbers.settle_units(captions, harmless, findings)
    table = Table(
        name,
        verdict.convention,
        tuple(rows),
        poses.get("base", ()),
        poses.get("home", ()) + poses.get("tool", ()),
        length_unit=numbers.unit(LENGTH),
        angle_unit=numbers.unit(ANGLE),
    )
    variables = sum(joint.evidence != "assumed" for joint in types)
    return Reading(table, sheet.where, verdict, numbers, findings, variables), stated


def _slide_hint(rows: list[RowCells], types: list[JointType]) -> str:
    """For a d without a value in a row that has no variable, where --set would freeze a slide."""
    letters, names = list(letters_of([joint.kind for joint in types])), []
    for index, (row, joint) in enumerate(zip(rows, types, strict=True)):
        unknown = [
            name for name in joint.motions["d"].offset.names() if name in row.numbers.missing
        ]
        if len(unknown) == 1 and letters[index] != "P" and not joint.motions["theta"].sign:
            names.append((unknown[0], "".join([*letters[:index], "P", *letters[index + 1 :]])))
    return "".join(
        f"; if {name} is the value of a slide, say --types {flag} in place of its --set"
        for name, flag in names[:3]
    )


def _note_offsets(
    sheet: Sheet, columns: Columns, rows: list[Row], types: list[JointType], findings: Findings
) -> None:
    """Offsets are mostly right angles. Others may be one pose of the arm."""
    angles = [
        row.theta
        for row, joint in zip(rows, types, strict=True)
        if joint.evidence == "assumed" and abs(row.theta) > 0
    ]
    if not angles or "theta" not in columns.places or "offset" in columns.places:
        return
    findings.settle("theta", "the joints' offsets", "it holds no variable")
    is_odd = any(abs(math.remainder(a, math.pi / 2)) > 0.03 and a % 90 for a in angles)
    if is_odd and sheet.block.naming != "--columns":
        roles = {index: role for role, index in columns.places.items() if role != "theta"}
        count = len(sheet.columns) - (sheet.block.flavor == "code")
        names = ",".join(roles.get(index, "-") for index in range(count))
        findings.warn(
            sheet.where,
            "theta is read as the joints' offsets; if it holds their values at one moment, say "
            f"--columns {names}",
        )


def _spelt_types(sheet: Sheet, captions: list[Said]) -> Said | None:
    """Such as "an RRPR arm"."""
    found = {
        word: where
        for text, where in captions
        for word in re.findall(rf"\b[RP]{{{len(sheet.rows)}}}\b", text)
    }
    return Said(*found.popitem()) if len(found) == 1 and len(sheet.rows) > 1 else None


def _doubt_assumed_types(
    rows: list[Row],
    types: list[JointType],
    convention: str,
    captions: list[Said],
    findings: Findings,
) -> None:
    """No machine has two neighbours that turn about one axis: one slides, or is a tool."""
    doubt = where = ""
    for index in range(1, len(rows)):
        link = rows[index if convention == "modified_dh" else index - 1]
        pair = {rows[index - 1].kind, rows[index].kind}
        assumed = "assumed" in (types[index - 1].evidence, types[index].evidence)
        is_first_of_modified = index == 1 and convention == "dh"  # that has a warning of its own
        if (
            assumed
            and pair == {"revolute"}
            and link.a == 0
            and abs(math.sin(link.alpha)) < 1e-9
            and not is_first_of_modified
        ):
            doubt, where = (
                f"rows {index} and {index + 1} are read as turning about one axis",
                rows[index].where,
            )
            if index == len(rows) - 1 >= 6:
                rows[index], types[index].evidence = (
                    replace(rows[index], kind="fixed"),
                    "it lies on the last axis",
                )
                doubt = (
                    f"row {index + 1} lies on the axis of the joint before, and is read as a "
                    "fixed tool"
                )
    if not doubt and all(joint.evidence == "assumed" for joint in types):
        for text, place in captions:
            if re.search(r"(?i)prismatic|\bscara\b", text):
                doubt, where = "this speaks of a slide, but every row is read as turning", place
    if doubt and len(rows) <= 30:
        letters = letters_of([row.kind for row in rows])
        findings.warn(
            where,
            f"{doubt}; confirm or change it with --types {letters} (R turns, P slides, F is fixed)",
        )


def _cancelling_offsets(rows: list[Row]) -> list[int]:
    """Calibration leaves huge d on nearly parallel axes. They add up to little, even in metres."""
    large = [index for index, row in enumerate(rows) if abs(row.d) > PLAUSIBLE[LENGTH]]
    skewed = any(1e-9 < abs(math.sin(row.alpha)) < 0.02 for row in rows)
    cancel = abs(sum(rows[index].d for index in large)) < PLAUSIBLE[LENGTH]
    return large if skewed and cancel else []


def _statements(sheet: Sheet, prose: Prose) -> list[Statement]:
    page = prose.page
    first, last = page.positions[sheet.where], page.positions[sheet.last]
    found = list(sheet.statements)
    if sheet.block.flavor == "code":
        return found
    for line in sheet.notes:
        if statement := statement_of(line):
            is_near = first - NEARBY <= page.positions[line.where] <= last + NEARBY
            is_sure = statement.key and re.match(
                r"(?i)trans|rot|[rt][xyz]|t = ", str(statement.factors[0])
            )
            is_new = all(statement.where != other.where for other in found)
            if (
                is_new
                and (is_sure or is_near)
                and (statement.key != "home" or sheet.family == "screws")
            ):
                found.append(statement)
    found += printed_matrices(page, last)
    if sheet.family == "screws" and not any(statement.key == "home" for statement in found):
        found += sorted(home_matrices(page), key=lambda s: abs(page.positions[s.where] - first))[:1]
    return found


def _poses(
    sheet: Sheet, statements: list[Statement], prose: Prose, numbers: Numbers, findings: Findings
) -> dict[str, Pose]:
    poses: dict[str, Pose] = {}
    for statement in statements:
        key, _, where = statement
        if not key:
            raise at(where, "write base or tool beside this pose, to say which it is")
        if key in poses:
            raise at(where, f"the {key} is given twice")
        with located(where):
            poses[key] = pose_of(statement, numbers.scope_at(where))
        findings.settle(key, "as stated", where)
        if is_printed(statement):
            findings.warn(
                where,
                f"the Toolbox rounds the {key} that it prints, to as few as two digits; its code "
                "is exact",
            )
    if sheet.family == "screws" and "home" not in poses:
        findings.ask(
            sheet.where,
            "screw axes need their home pose; add M = [[...]], or a line such as home: Trans(0.5, "
            "0, 0)",
        )
    last = prose.page.positions[sheet.last]
    for text, where in (
        prose.page.lines[last + 1 : last + NEARBY] if sheet.block.flavor != "code" else ()
    ):
        named = re.match(
            r"(?i)[\W_]*(base|tool|tcp)(?:[ _](?:offset|frame|transform\w*|length))?\W*[:=│]\s*(│"
            r"|.*\d)",
            text,
        )
        if named and named[1].lower() not in poses:
            findings.warn(
                where,
                f"this {named[1]} was not understood and is left out; write it as in tool: "
                "Trans(0, 0, 100 mm)",
            )
    return poses
