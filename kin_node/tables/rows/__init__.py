"""Step 3: from a grid's cells to rows in SI, each with its type of joint."""

import re
from typing import NamedTuple

from kin_node.core.table import Row
from kin_node.tables.blocks import Quote
from kin_node.tables.header.grids import Grid
from kin_node.tables.report import Report

from .joint_types import JointType, joint_types
from .numbers import Numbers
from .row import read_row
from .row_cells import RowCells, rows_of


class Rows(NamedTuple):
    """Three lists, each with an entry for every row."""

    cells: list[RowCells]
    types: list[JointType]
    rows: list[Row]


def read_rows(
    grid: Grid,
    places: dict[str, int],
    numbers: Numbers,
    captions: list[Quote],
    letters: str | None,
    report: Report,
) -> Rows:
    """`places` is the column of each role, and `letters` are those of --types."""
    cells = rows_of(grid, places, numbers)
    types = joint_types(cells, Quote(letters, "--types") if letters else None, report)
    if all(joint.evidence == "assumed" for joint in types) and (
        spelt := _spelt_types(grid, captions)
    ):
        types = joint_types(cells, spelt, report)
    pairs = enumerate(zip(cells, types, strict=True), 1)
    return Rows(cells, types, [read_row(row, joint, number) for number, (row, joint) in pairs])


def _spelt_types(grid: Grid, captions: list[Quote]) -> Quote | None:
    """Such as "an RRPR arm"."""
    found = {
        word: where
        for text, where in captions
        for word in re.findall(rf"\b[RP]{{{len(grid.rows)}}}\b", text)
    }
    return Quote(*found.popitem()) if len(found) == 1 and len(grid.rows) > 1 else None
