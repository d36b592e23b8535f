"""MATLAB's cell arrays, which are held as lists. A plain list is a row of cells.

To move them about by the rules for arrays, each is replaced by a number for the time being.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from kin_node.programs.terms import NotFollowedError
from kin_node.programs.values import check_size

from .matlab_parts import EMPTY, grid


class ColumnOfCells(list[Any]):
    """{1; 2; 3}"""


class RowsOfCells(list[Any]):
    """{1, 2; 3, 4}, with a list for each row."""


def shape_of(value: Any) -> tuple[int, ...]:
    """Of cells, or of anything else."""
    if isinstance(value, RowsOfCells):
        return len(value), len(value[0])
    if isinstance(value, list):
        return (len(value), 1) if isinstance(value, ColumnOfCells) else (len(value[:1]), len(value))
    return tuple(grid(value).shape)


def in_rows(cells: list[Any]) -> list[list[Any]]:
    if isinstance(cells, ColumnOfCells):
        return [[cell] for cell in cells]
    return cells if isinstance(cells, RowsOfCells) else [cells]


def from_rows(rows: list[list[Any]]) -> list[Any]:
    if len(rows) < 2:
        return [cell for row in rows for cell in row]
    return ColumnOfCells(cell for (cell,) in rows) if len(rows[0]) == 1 else RowsOfCells(rows)


def contents_of(cells: list[Any]) -> list[Any]:
    """Down the columns, as c{:} gives them."""
    return [cell for column in zip(*in_rows(cells), strict=True) for cell in column]


def rearranged(move: Callable[..., Any], *given: list[Any]) -> list[Any]:
    """What a function that only moves the entries of arrays about makes of these cells."""
    contents, arrays = [EMPTY], []  # so that the 0 with which an array grows is an empty cell
    for cells in given:
        check_size(count := math.prod(shape := shape_of(cells)))
        numbers = np.arange(len(contents), len(contents) + count, dtype=object)
        arrays.append(numbers.reshape(shape, order="F"))
        contents += contents_of(cells)
    if (moved := grid(move(*arrays))).ndim > 2:
        raise NotFollowedError("cells in three dimensions")
    return from_rows([[contents[int(number)] for number in row] for row in moved if len(row)])


def as_cells(value: Any) -> list[Any]:
    """Anything else counts as one cell beside cells, and [] as none."""
    return value if isinstance(value, list) else [value] * (value is not EMPTY)
