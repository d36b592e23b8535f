"""A table found in code, and its way to a block of cells."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, NamedTuple

from kin_node.programs.terms import Term
from kin_node.tables.blocks import Block, Line, Quote, Statement
from kin_node.tables.header.titles import LEFT_OUT, column_of
from kin_node.tables.text.prose import canonical

from .cells import NO_NUMBER, Cell, rows_of
from .variables import Variables


class CodeRow(NamedTuple):
    line: int
    cells: list[Cell]
    unused: Mapping[str, Cell] = {}  # the other fields of its record


@dataclass
class CodeTable:
    title: str
    line: int
    header: list[str]
    rows: list[CodeRow]
    naming: str = ""
    convention: Quote | None = None
    poses: dict[str, Any] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)

    @property
    def roles(self) -> list[str]:
        return [column_of(title).role for title in self.header]

    @property
    def cells(self) -> list[Cell]:
        return [cell for row in self.rows for cell in row.cells]

    def column(self, role: str) -> list[Cell]:
        """Empty if there is none."""
        return [row.cells[self.roles.index(role)] for row in self.rows if role in self.roles]

    def has_column(self, cells: list[Cell]) -> bool:
        columns = zip(*(row.cells for row in self.rows), strict=True)
        return [cell.text for cell in cells] in ([c.text for c in column] for column in columns)

    def add_column(self, title: str, cells: Iterable[Cell]) -> None:
        self.header = [*self.header, title]
        pairs = zip(self.rows, cells, strict=True)
        self.rows = [row._replace(cells=[*row.cells, cell]) for row, cell in pairs]


def _are_typed_angles_constant(table: CodeTable) -> bool:
    """They are beside angles that are symbols, and so is a phi that only a few rows have."""
    variables = [cell for cell in table.cells if cell.is_variable]
    are_unnumbered = not any(re.search(r"q\d", cell.text) for cell in variables)
    are_few = are_unnumbered and 2 * len(variables) <= len(table.rows) > 2
    return are_few or not all(cell.settled for cell in variables)


def _as_a_flag(cell: Cell, title: str) -> Cell:
    """A sign or a flag counts by its value, whatever the code calls that."""
    is_a_flag = title == LEFT_OUT or column_of(title).role in ("sign", "reverse", "fixed")
    if is_a_flag and cell.constants and cell.value in (0, 1, -1):
        return Cell(f"{cell.value:g}", cell.value, doubts=cell.doubts)
    return cell


def _null_cells(table: CodeTable, code: Variables) -> Iterator[str]:
    """In d, a null may stand for a slide's variable, unless a column gives the types."""
    has_types = not {"type", "prismatic", "revolute"}.isdisjoint(table.roles)
    for role in ("a", "alpha") if has_types else ("a", "alpha", "d"):
        remedy = "; if the joint slides, say so with --types" * (role == "d")
        for row, cell in zip(table.rows, table.column(role), strict=False):
            if cell is NO_NUMBER:
                where = code.page.at(row.line or table.line)
                yield f"{where}: {role} holds no number here, and is read as 0{remedy}"


def as_block(table: CodeTable, code: Variables) -> Block:
    constants: dict[str, Term] = {}
    unsure_lines: set[int] = set()

    keeps_typed_angles = _are_typed_angles_constant(table)

    def text(cell: Cell) -> str:
        """A name that stands for two numbers keeps its first."""
        cell = cell.constant if keeps_typed_angles else cell
        unsure_lines.update(cell.doubts)
        result = cell.text
        for term in cell.constants:
            if constants.setdefault(canonical(term.name), term).value != term.value:
                number = repr(term.value) if result == term.name else f"({term.value!r})"
                result = re.sub(rf"\b{term.name}\b", number, result)
        return result

    where, page = code.page.at(table.line), code.page
    lines = [Line(where, (*table.header, "remark"))]
    has_own_lines = len({row.line for row in table.rows}) == len(table.rows)
    for row in table.rows:
        at = code.page.at(row.line or table.line)
        comment = page.comment_at(row.line or table.line) if has_own_lines else ""
        cells = map(_as_a_flag, row.cells, table.header)
        lines.append(Line.of(at, (*map(text, cells), comment)))
    statements, doubts = [], [*table.doubts, *islice(_null_cells(table, code), 2)]
    for key, pose in table.poses.items():
        rows = [code.cells(row) for row in rows_of(pose) or ()]
        if [len(row) for row in rows] == [4] * 4:
            turn = [
                [repr(c.value) if c.value is not None else c.text for c in row[:3]] for row in rows
            ]
            matrix = [[*left, text(row[3].constant)] for left, row in zip(turn, rows, strict=True)]
            statements.append(Statement(key, [matrix], where))
        else:
            doubts.append(
                f"{where}: the {key} is set in a way that is not followed, and is left out"
            )
    doubts += (
        f"{code.page.at(line)}: this may change the table in a way that is not followed"
        for line in sorted(unsure_lines)[:3]
    )
    values = {
        name: Quote(repr(term.value), code.page.at(term.line)) for name, term in constants.items()
    }
    return Block(
        "code",
        lines,
        False,
        table.title,
        table.naming,
        values,
        table.convention,
        tuple(statements),
        tuple(doubts),
    )
