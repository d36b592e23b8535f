"""A table that code passes to a function, whose angles may be the joints' values of one moment."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from typing import Any

import numpy as np

from .evaluation.expressions import FAULTS
from .names import JOINT_NAME
from .outputs import is_last_row
from .terms import Scalar, Term, is_right_angle, value_of, varies
from .values import Record, array, copied, leaves

_MAY_BE_ANGLES = re.compile(rf"{JOINT_NAME.pattern}|x")  # x is control theory's state


def is_table(value: Any) -> bool:
    try:
        cells = array(value)
    except FAULTS:
        return False
    is_pose = cells.shape == (4, 4) and is_last_row(cells[3])
    return cells.ndim == 2 and all(2 <= size <= 10 for size in cells.shape) and not is_pose


def with_a_free_column(table: Any, joint: Callable[[int], Term]) -> Iterator[Any]:
    """Copies of a table of numbers alone, each with the rows' joints in a column that may do."""
    with suppress(*FAULTS):
        if isinstance(table, Record):
            yield from _with_a_free_list(table, joint)
            return
        for key in _columns(table):
            freed = copied(table)
            if isinstance(freed, np.ndarray):  # whose rows, as a sympy matrix's, may have two axes
                rows = list(np.asarray(freed))
            else:
                freed = [list(row) if isinstance(row, tuple) else row for row in freed]
                rows = [getattr(row, "fields", row) for row in freed]
            for row, angle in zip(rows, _freed([row[key] for row in rows], joint), strict=True):
                row[key] = angle
            yield freed


def _with_a_free_list(robot: Record, joint: Callable[[int], Term]) -> Iterator[Record]:
    """A struct may hold its angles as a list, beside its lengths."""
    lists = (name for name, value in robot.fields.items() if isinstance(value, list | np.ndarray))
    for name in islice(filter(_MAY_BE_ANGLES.fullmatch, lists), 1):
        angles = array(robot.fields[name]).copy()
        if 1 < angles.size == max(angles.shape) <= 10 and not any(map(varies, angles.flat)):
            angles.flat[:] = _freed(list(angles.flat), joint)
            yield replace(robot, fields=copied(robot.fields) | {name: angles})


def _freed(angles: list[Any], joint: Callable[[int], Term]) -> list[Term]:
    """Right angles stay, as offsets."""
    are_offsets = all(is_right_angle(value_of(angle)) for angle in angles)
    return [joint(row) + angle if are_offsets else joint(row) for row, angle in enumerate(angles)]


def _columns(table: Any) -> list[Any]:
    """Any of a matrix, and of records the field that is named like an angle."""
    rows = [getattr(row, "fields", row) for row in table[:11]]
    if any(map(varies, leaves(rows))) or not 1 < len(rows) <= 10:
        return []
    if isinstance(rows[0], dict):
        return [key for key in rows[0] if JOINT_NAME.fullmatch(key)][:1]
    is_numeric = is_table(table) and all(isinstance(cell, Scalar) for cell in leaves(table))
    return list(range(len(rows[0]))) if is_numeric and len(rows[0]) in (4, 5) else []
