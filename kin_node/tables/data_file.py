"""A file of rows of numbers, as people save it: a log, waypoints or measurements."""

import csv
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from kin_node.core.errors import RobotError, at, listed, shown
from kin_node.core.joints import Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.files import access
from kin_node.files.limits import MAX_DATA_BYTES, MAX_MAGNITUDE
from kin_node.values.quantities import Scope
from kin_node.values.units import ANGLE, LENGTH, SI, UNITS, checked_unit, scale, unit_called

from .find import workbook
from .text.cells import with_decimal_points
from .text.markup import plain, unescaped

SECONDS = {"": 1, "s": 1, "sec": 1, "ms": 1e-3, "us": 1e-6, "µs": 1e-6, "ns": 1e-9}  # in each unit
HEADER_LINES = 20  # among which the header is looked for
_UNIT = re.compile(
    r"(.*?)(?:\s*[\[(]\s*([^\[\]()]+?)\s*[\])]|[_ /](mm|cm|m|deg|degrees|rad|s|ms|us|ns))"
)
# A spreadsheet's #DIV/0! is a bad cell, and no comment.
_NO_ROW = re.compile(r"[\s,;]*|```\w*|sep=.|[|:\- ]*-{3}[|:\- ]*")
_COMMENT = re.compile(r"(?:#(?![A-Z/0]+[!?]|N/A)|%)\s*")
_NUMBER = re.compile(r"[-+(]?[\d.,]+([eE][-+]?\d+)?[-)]?\s*[a-z°]*")
# q3, joint_3, A3, θ3, q[3], field.position3
_NUMBERED = re.compile(
    r"(?i)(?:.*[./])?(q|j|a|θ|th|theta|d|joint|axis|angle|pos|position"
    r"|(?:actual|target)_q)[_ \[]?(\d{1,3})\]?"
)


class Title(NamedTuple):
    name: str
    unit: str = ""


class DataFile:
    """`titles` is empty where there is no header."""

    def __init__(self, path: str, names: Sequence[str] = ()) -> None:
        """`names` are titles that may look like numbers or hold brackets."""
        self.path, self.titles, self.where = path, list[Title](), path
        lines = _lines(path)
        kept = [(where, cells) for where, cells, is_comment in lines if not is_comment]
        start = next(
            (i for i, (_, cells) in enumerate(kept[:HEADER_LINES]) if _is_data(cells, names)),
            min(1, len(kept)),
        )
        self.places, self.rows = (
            [where for where, _ in kept[start:]],
            [cells for _, cells in kept[start:]],
        )
        if not self.rows:
            raise at(path, "holds no row of values")
        above = kept[:start] or [
            (w, cells)
            for w, cells, _ in lines[:HEADER_LINES]
            if w not in self.places[:HEADER_LINES] and len(cells) == len(self.rows[0]) > 1
        ]
        self._read_header(above, names)

    def _read_header(self, above: list[tuple[str, list[str]]], names: Sequence[str]) -> None:
        units: list[str] = []
        if len(above) > 1:
            last = [cell.strip("[]()-– ") for cell in above[-1][1]]
            known = sum(bool(unit_called(cell)) or cell in SECONDS for cell in last if cell)
            if known and known > sum(map(bool, last)) / 2 - 1:  # a row of units, under the titles
                units, above = last, above[:-1]
        if not above or 2 * sum(map(bool, above[-1][1])) < sum(map(bool, self.rows[0])):
            return  # a title, at most
        self.where, cells = above[-1]
        for index, cell in enumerate(unescaped(cell, "plain") for cell in cells):
            united = None if cell in names else _UNIT.fullmatch(cell)
            unit = (united[2] or united[3]) if united else "".join(units[index : index + 1])
            self.titles.append(Title(united[1] if united else cell, unit))

    def column(self, pattern: str) -> int | None:
        """The one column whose title is this, in any letter case."""
        found = [
            i for i, title in enumerate(self.titles) if re.fullmatch(pattern, title.name, re.I)
        ]
        if len(found) > 1:
            raise at(
                self.where,
                f"the columns {listed(self.titles[i].name for i in found)} mean the same; remove "
                "or rename one",
            )
        return found[0] if found else None

    def unit(self, column: int) -> str:
        return self.titles[column].unit if column < len(self.titles) else ""

    def texts(self, column: int) -> list[str]:
        width = max(len(self.titles), column + 1) if self.titles else len(self.rows[0])
        for row, where in zip(self.rows, self.places, strict=True):
            if len(row) <= column or any(row[width:]):
                raise at(where, f"the row has {len(row)} cells, and {width} are needed")
        return [row[column] for row in self.rows]

    def numbers(self, column: int, dimension: str | None, label: str = "", unit: str = "") -> Array:
        """In SI. `unit` is for a column that states none."""
        texts, label = self.texts(column), label or f"column {shown(self.titles[column].name)}"
        with access.located(self.where):
            unit = (
                checked_unit(self.unit(column) or unit or SI[dimension], dimension)
                if dimension
                else ""
            )
        with suppress(ValueError):
            values: Array = np.array(list(map(float, texts))) * (scale(unit) if unit else 1)
            if (np.abs(values) <= (MAX_MAGNITUDE if dimension else 1e20)).all():
                return values
        scope = Scope(
            unit if dimension == LENGTH else "m", unit if dimension == ANGLE else "rad", {}
        )
        read = {LENGTH: scope.length, ANGLE: scope.angle, None: scope.number}[dimension]
        values = np.empty(len(texts))
        for index, (text, where) in enumerate(zip(texts, self.places, strict=True)):
            try:
                if not text:
                    raise RobotError("the cell is empty")
                values[index] = read(with_decimal_points(plain(text), False, True))
            except RobotError as error:
                raise at(where, f"{label}: {error}") from None
        return values

    def joint_columns(self, model: Model) -> dict[str, int]:
        """By joint: the columns that its name, or else its number, heads."""
        found: dict[str, int] = {}
        for column, title in enumerate(self.titles):
            if name := _joint_called(title.name, model.joint_names):
                if name in found:
                    raise at(self.where, f"two columns are for {shown(name)}")
                found[name] = column
        return _numbered(self.titles, model) | found if len(found) < len(model.driven) else found

    def joint_values(
        self, model: Model, columns: dict[str, int], needed: Sequence[Joint] | None = None
    ) -> Array:
        """(rows, n). Joints that are not `needed` may lack a column, and then rest."""
        if missing := [
            j.name for j in (model.driven if needed is None else needed) if j.name not in columns
        ]:
            raise at(self.where, f"no column is for {listed(missing)}")
        q = np.tile(model.rest, (len(self.rows), 1))
        for index, joint in enumerate(model.driven):
            if joint.name in columns:
                q[:, index] = self.numbers(
                    columns[joint.name],
                    ANGLE if joint.turns else LENGTH,
                    f"joint {shown(joint.name)}",
                )
        return q

    def check_units(self, model: Model, columns: dict[str, int], q: Array) -> None:
        """Ask where bare numbers, taken as SI, lie far beyond what the joint can do."""
        for joint, values in zip(model.driven, np.abs(q).T, strict=True):
            span, column = model.bounds.span(joint), columns.get(joint.name)
            most = max(map(abs, span or (0.0,)))
            plausible = max(1.5 * most, 7 if joint.turns else 2 * model.size)
            is_endless = (
                joint.turns
                and not span
                and np.abs(np.diff(values)).max(initial=0) < 1 < len(values) / 10
            )
            if column is None or self.unit(column) or is_endless or values.max() <= plausible:
                continue
            row, unit = int(values.argmax()), "deg" if joint.turns else "mm"
            if not re.search("[a-df-z°]", self.rows[row][column]):
                raise at(
                    self.places[row],
                    f"joint {shown(joint.name)}: {self.rows[row][column]} has no unit and is not "
                    f"plausible in SI; head its column `{joint.name} [{unit}]` (or "
                    f"[{SI[UNITS[unit][0]]}], if it is)",
                )


def _lines(path: str) -> list[tuple[str, list[str], bool]]:
    """Each line's place, its cells, and whether it is a comment."""
    data = access.read_bytes(path, MAX_DATA_BYTES)
    if data.startswith(b"PK\x03\x04"):
        return [
            (line.where, list(line.cells), False)
            for line in workbook.blocks(data, path)[0].lines
            if line.filled
        ]
    text = access.unify_newlines(access.decode(data, path)).replace("\xa0", " ")
    numbered = [
        (n, line.strip(" "))
        for n, line in enumerate(text.split("\n"), 1)
        if not _NO_ROW.fullmatch(line)
    ]
    last = [line for _, line in numbered[-HEADER_LINES:] if not _COMMENT.match(line)]
    delimiter = next((mark for mark in "\t;|," if any(mark in line for line in last)), " ")
    lines = []
    for number, line in numbered:
        comment = _COMMENT.match(line)
        line = line[comment.end() :] if comment else line
        lines.append(
            (f"{path}:{number}", _cells(line, delimiter, f"{path}:{number}"), bool(comment))
        )
    return lines


def _cells(line: str, delimiter: str, where: str) -> list[str]:
    if delimiter in " |":
        line = re.sub(r" +(?=[\[(]\w+[\])])", "", line.strip("|"))  # a unit stays with its title
    try:
        is_plain = '"' not in line and delimiter != " "
        cells = (
            line.split(delimiter)
            if is_plain
            else next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
        )
    except csv.Error as error:
        raise at(where, f"is not CSV: {error}") from None
    if delimiter != "," and "," in line:
        cells = [re.sub(r"(?<=\d),(?=\d)", ".", cell) for cell in cells]
    return [cell.strip() for cell in cells]


def _is_data(cells: list[str], names: Sequence[str]) -> bool:
    numbers = sum(
        cell not in names
        and bool(_NUMBER.fullmatch(plain(cell[:100])) or re.search(r"\bpi\b|π", cell))
        for cell in cells
    )
    return 2 * numbers >= max(1, sum(map(bool, cells)))


def _joint_called(title: str, names: list[str]) -> str | None:
    """Also in other case or spacing, and as PlotJuggler writes it: /joint_states/elbow/position."""
    if title in names:
        return title
    bare = re.sub(r"(?i)^/?\w*joint_states/|[/._ ](position|pos)$", "", title)
    matches = [name for name in names if _letters(name) == _letters(bare)]
    return matches[0] if len(matches) == 1 else None


def _letters(name: str) -> str:
    return re.sub(r"[\s_-]", "", name).lower()


def _numbered(titles: list[Title], model: Model) -> dict[str, int]:
    """Titles such as q1 or A1, counted from 1 or from 0. θ1 and d3 are one family."""
    families: dict[str, dict[int, int]] = {}
    for column, title in enumerate(titles):
        if match := _NUMBERED.fullmatch(title.name):
            family = "θ" if match[1].lower() in ("θ", "th", "theta", "d") else match[1].lower()
            families.setdefault(family, {}).setdefault(int(match[2]), column)
    numbers = max(families.values(), key=len, default={})
    first = 0 if 0 in numbers else 1
    return {name: numbers[n] for n, name in enumerate(model.joint_names, first) if n in numbers}
