"""Rows of joint values in a CSV file."""

import csv
import re
from collections.abc import Callable
from itertools import islice

import numpy as np

from kin_node.core.errors import RobotError, at, listed, shown
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.files import access
from kin_node.values.quantities import Scope
from kin_node.values.units import ANGLE, LENGTH, checked_unit

from .text.cells import with_decimal_points
from .text.markup import plain

_UNIT = re.compile(r"(.*?)\s*[\[(]\s*([^\[\]()]+?)\s*[\])]")
# A spreadsheet's #DIV/0! is a bad cell, and no comment.
_NO_ROW = re.compile(r"[\s,;]*|```\w*|#(?![A-Z/0]+[!?]|N/A).*")


def _rows(path: str) -> tuple[list[list[str]], list[str]]:
    text = access.unify_newlines(access.decode(access.read_bytes(path), path))
    lines = {
        f"{path}:{number}": line.strip(" ")
        for number, line in enumerate(text.split("\n"), 1)
        if not _NO_ROW.fullmatch(line)
    }
    start = "".join(islice(lines.values(), 20))
    delimiter = next((mark for mark in "\t;," if mark in start), " ")
    try:
        readers = (
            csv.reader([line], delimiter=delimiter, skipinitialspace=True)
            for line in lines.values()
        )
        rows = [[cell.strip() for cell in next(reader)] for reader in readers]
    except csv.Error as error:
        raise at(path, f"is not CSV: {error}") from None
    if delimiter != ",":
        rows = [[re.sub(r"(?<=\d),(?=\d)", ".", cell) for cell in row] for row in rows]
    return rows, list(lines)


def _value(cell: str, read: Callable[[str], float]) -> float:
    if not cell:
        raise RobotError("the cell is empty")
    return read(with_decimal_points(plain(cell), False, True))


def read_joint_rows(
    path: str, model: Model, joint_named: Callable[[str], str]
) -> tuple[Array, list[str]]:
    """The values, and the place of each row. A header names the joints, and may give units."""
    rows, places = _rows(path)
    count, scope = len(model.driven), Scope("m", "rad", {})
    columns, scopes, width = list(range(count)), [scope] * count, count
    for index, row in enumerate(rows[:20]):
        if named := _header(row, model, joint_named, places[index]):
            (columns, scopes), width = named, len(row)
            rows, places = rows[index + 1 :], places[index + 1 :]
            break
    if not rows:
        raise at(path, "holds no row of joint values")
    values = np.empty((len(rows), count))
    for number, (row, where) in enumerate(zip(rows, places, strict=True)):
        if any(row[width:]) or len(row) <= max(columns, default=-1):
            raise at(
                where,
                f"the row has {len(row)} cells, and {width} are needed "
                f"({listed(model.joint_names)})",
            )
        for index, (joint, column, own) in enumerate(
            zip(model.driven, columns, scopes, strict=True)
        ):
            try:
                values[number, index] = _value(
                    row[column], own.angle if joint.turns else own.length
                )
            except RobotError as error:
                raise at(where, f"joint {shown(joint.name)}: {error}") from None
    return values, places


def _header(
    row: list[str], model: Model, joint_named: Callable[[str], str], where: str
) -> tuple[list[int], list[Scope]] | None:
    found: dict[str, tuple[int, str | None]] = {}
    for column, title in enumerate(row):
        united = None if title in model.joint_names else _UNIT.fullmatch(title)
        label = united[1] if united else title
        label = next(
            (
                name
                for name in model.joint_names
                if name.lower() == label.lower() and label not in model.joint_names
            ),
            label,
        )
        try:
            name = joint_named(label) if re.match(r"[^-+.\d]", label) else ""
        except RobotError:
            continue
        if name in found:
            raise at(where, f"two columns are for {shown(name)}")
        found |= {name: (column, united[2] if united else None)} if name else {}
    if not found:
        return None
    if missing := [name for name in model.joint_names if name not in found]:
        raise at(where, f"no column is for {listed(missing)}")
    with access.located(where):
        units = [
            checked_unit(
                found[j.name][1] or ("rad" if j.turns else "m"), ANGLE if j.turns else LENGTH
            )
            for j in model.driven
        ]
    scopes = [
        Scope("m", unit, {}) if j.turns else Scope(unit, "rad", {})
        for j, unit in zip(model.driven, units, strict=True)
    ]
    return [found[name][0] for name in model.joint_names], scopes
