"""A row's cells by role: as text, as words with a meaning, and as numbers."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from kin_node.core.errors import RobotError, shown, unknown
from kin_node.files.access import located
from kin_node.tables.blocks import Line
from kin_node.tables.header.grids import Grid
from kin_node.tables.header.titles import DH, GEOMETRY, ORIGIN
from kin_node.tables.text.cells import BLANK, ZERO, Motion, cleaned, motion_of, with_decimal_points
from kin_node.tables.text.markup import plain
from kin_node.tables.text.prose import canonical
from kin_node.tables.text.remarks import Remarked, remarked
from kin_node.tables.text.words import STARRED_NUMBER
from kin_node.values.expressions import Node
from kin_node.values.units import ANGLE

from .numbers import Numbers

_VECTORS = (*"ebwv", *ORIGIN)

_NUMBERED = re.compile(
    r"(?i)(j|joint|q|a|axis|achse|gelenk|junta|articulaci[oó]n|eje|eixo|giunto|关节)?"
    r"[ _]?\d+(?![\w.])"
)


def is_marked(symbol: str) -> bool:
    return bool(re.fullmatch(r"q(\d*|[ij])|variable", canonical(symbol), re.IGNORECASE))


def rows_of(grid: Grid, places: dict[str, int], numbers: Numbers) -> list["RowCells"]:
    numeric = [places[role] for role in GEOMETRY if role in places and role not in _VECTORS]
    text = " ".join(line.cells[place] for line in grid.rows for place in numeric)
    # Digits that cannot be a group of thousands show which mark is the decimal one.
    commas, points = (
        bool(re.search(rf"(?<!\d)0[{mark}]\d|\d[{mark}](\d\d?|\d{{4,}})(?!\d)", text))
        for mark in ",."
    )
    marks = (commas or grid.block.flavor == "semicolon") and not points, points or not commas
    return [RowCells(grid, places, numbers, line, marks) for line in grid.rows]


class RowCells:
    def __init__(
        self,
        grid: Grid,
        places: dict[str, int],
        numbers: Numbers,
        line: Line,
        marks: tuple[bool, bool],
    ) -> None:
        self.grid, self.places, self.numbers = grid, places, numbers
        self.where, self._cells, self._marks = line.where, line.cells, marks

    @property
    def labels(self) -> list[str]:
        """The cells that hold its name, its number or a remark."""
        read = {index for role, index in self.places.items() if role != "name"}
        read |= self.grid.left_out
        others = (cell for index, cell in enumerate(self._cells) if index not in read)
        with self.at("theta"):
            remark = self._remarked("theta").words
        return [plain(cell[:300]) for cell in (*others, remark) if cell]

    @property
    def is_numbered(self) -> bool:
        """Whether its label counts it among the joints, as 6 and J6 do."""
        return any(map(_NUMBERED.match, self.labels[:2]))

    def has_value(self, symbol: str) -> bool:
        """On the page. Code that leaves a symbol open may still try values in a comment."""
        said = self.numbers.on_page(symbol)
        is_code = self.grid.block.flavor == "code"
        return bool(said) and not (is_code and self.numbers.is_in_a_comment(symbol))

    def place(self, role: str) -> str:
        if role not in self.places:
            return self.where
        return f"{self.where}: column {shown(self.grid.columns[self.places[role]].title)}"

    @contextmanager
    def at(self, role: str) -> Iterator[None]:
        with located(self.place(role)):
            yield

    def raw(self, role: str) -> str:
        return self._cells[self.places[role]] if role in self.places else ""

    def text(self, role: str) -> str:
        """Without remarks. The limits may also stand beside the variable: θ1 (-90, 90)."""
        if role == "name":  # it is no formula, even if it starts with =
            return plain(self.raw(role)[:300])
        if role == "limits" and role not in self.places:
            return self._remarked("theta").limits or self._remarked("d").limits
        return self._remarked(role).value

    def _remarked(self, role: str) -> Remarked:
        text = cleaned(self.raw(role))
        if role == "e":
            return Remarked(re.sub(r"(?i)^([-+]?[xyz])(\W?axis)?\s*(\(\D*\))?$", r"\1", text))
        return remarked(text) if role in (*DH, "offset", "variable") else Remarked(text)

    def word(self, role: str, what: str, meanings: dict[str, Any]) -> Any:
        with self.at(role):
            word = self.text(role).lower()
            if word not in meanings:
                raise RobotError(unknown(what, word, meanings))
            return meanings[word]

    def motion(self, role: str, is_variable: Callable[[str], bool]) -> Motion:
        with self.at(role):
            text = self.text(role)
            if text.lower() in BLANK:
                return Motion(0, "", ZERO)
            return motion_of(with_decimal_points(text, *self._marks), is_variable)

    def si(self, node: Node, role: str, dimension: str | None) -> float:
        unit = self._unit(role, dimension) if dimension else None
        return self.numbers.value(node, dimension, unit, self.place(role))

    def evaluated(self, text: str, role: str, dimension: str | None) -> float:
        if not text:
            raise RobotError("the cell is empty; write 0 if it is zero")
        if text.lower() in BLANK:
            return 0.0
        text = STARRED_NUMBER.sub(r"\1", text)
        motion = motion_of(with_decimal_points(text, *self._marks), is_marked)
        if motion.sign:
            raise RobotError("a joint variable belongs in theta or d")
        return self.si(motion.offset, role, dimension)

    def constant(self, role: str, dimension: str | None) -> float:
        with self.at(role):
            return self.evaluated(self.text(role), role, dimension)

    def _unit(self, role: str, dimension: str) -> str | None:
        """Limits and offsets have the unit of the values that they bound, unless they say."""
        roles = [role]
        if role in ("offset", "limits", "lower", "upper"):
            roles += ["theta", "alpha", "yaw"] if dimension == ANGLE else ["d", "b", "bz", "z"]
        columns = [self.grid.columns[self.places[r]] for r in roles if r in self.places]
        if role in DH and any(column.units and dimension not in column.units for column in columns):
            raise RobotError(f"the header's unit is not one of {dimension}")
        return next((c.units[dimension] for c in columns if dimension in c.units), None)
