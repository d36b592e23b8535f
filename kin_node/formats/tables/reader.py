"""A table to a robot."""

import math
from collections.abc import Iterable
from dataclasses import replace

from ...core.errors import at, listed
from ...core.lowering import lower
from ...core.notations import Row, Table
from ...core.poses import Pose
from ...core.robot import Robot
from ..files import located
from ..options import Options
from ..pose_syntax import parse_product
from ..quantities import Scope
from ..units import ANGLE, LENGTH
from .columns import convention_of, roles_of
from .lines import Cut, cuts
from .rows import RowReader
from .sheet import Sheet, find_sheet, statement_of
from .values import PLAUSIBLE, Numbers


def read_table(text: str, source: str, name: str, options: Options) -> Robot:
    return _robot(cuts(text, source), source, name, options)


def read_workbook(data: bytes, source: str, name: str, options: Options) -> Robot:
    from .workbook import cut_workbook

    return _robot([cut_workbook(data, source)], source, name, options)


def _robot(candidates: Iterable[Cut], source: str, name: str, options: Options) -> Robot:
    sheet = find_sheet(candidates, source)
    places = roles_of(sheet)
    convention = convention_of(sheet, places, options)
    numbers = Numbers(options, source)
    reader = RowReader(sheet, places, numbers)
    rows = [reader.read(line) for line in sheet.rows]
    numbers.check(
        [" ".join(line.filled) for line in sheet.captions],
        {reader.place("d", sheet.rows[index]) for index in _cancelling_offsets(rows)},
    )
    table = Table(
        name,
        convention,
        tuple(rows),
        length_unit=numbers.unit(LENGTH),
        angle_unit=numbers.unit(ANGLE),
    )
    ignored = [
        column.title
        for index, column in enumerate(sheet.columns)
        if column.title and index not in places.values() and column.role not in ("index", "joint")
    ]
    remarks = [f"{sheet.where}: ignored the columns {listed(ignored)}"] if ignored else []
    if len(reader.unmarked) < len(rows):
        remarks += [
            f"{where}: unlike other rows, this one marks no variable and is read as revolute; "
            "if it is fixed, say so in a type column"
            for where in reader.unmarked
        ]
    return replace(lower(_with_statements(table, sheet)), remarks=tuple(remarks))


def _cancelling_offsets(rows: list[Row]) -> list[int]:
    """Calibration leaves huge d on nearly parallel axes. They add up to little, even in metres."""
    large = [index for index, row in enumerate(rows) if abs(row.d) > PLAUSIBLE[LENGTH]]
    skewed = any(1e-9 < abs(math.sin(row.alpha)) < 0.02 for row in rows)
    cancel = abs(sum(rows[index].d for index in large)) < PLAUSIBLE[LENGTH]
    return large if skewed and cancel else []


def _with_statements(table: Table, sheet: Sheet) -> Table:
    poses: dict[str, Pose] = {}
    scope = Scope(table.length_unit, table.angle_unit, {})
    for line in sheet.statements:
        if statement := statement_of(line):
            key, text = statement
            if not key:
                raise at(line.where, "write base or tool beside this pose, to say which it is")
            if key in poses:
                raise at(line.where, f"the {key} is given twice")
            with located(line.where):
                poses[key] = parse_product(text, scope)
    return replace(table, base=poses.get("base", ()), tool=poses.get("tool", ()))
