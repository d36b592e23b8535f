"""Tables with a column for each joint, turned so that each joint is a row.

Vector parameters come in several such blocks, with three lines for each vector.
"""

import re
from collections.abc import Iterator

from kin_node.core.errors import RobotError, at
from kin_node.tables.blocks import Block, Line, Statement
from kin_node.tables.text.cells import components_of, is_value
from kin_node.tables.text.markup import plain

from .grids import Grid
from .titles import GEOMETRY, LETTERS, Column, column_of, family

_ROLES = (*GEOMETRY, *LETTERS, "limits", "lower", "upper", "prismatic", "revolute", "sign")
_INDEX, _BARE = Column("index", "#"), Column("", "")
_LABEL_AND_VALUE = re.compile(r"([^:]+): *(\S.*)|(\w+) +([-+]?[\d.]+°?)")  # d_i: L1   or   d 0.3
Entry = tuple[Column, Line]  # what a line holds, and its cells without the label


def transposed_grids_in(block: Block) -> Iterator[Grid]:
    run: list[Entry] = []
    gap = 0
    for line in block.lines:
        if not line.filled or line.is_rule:
            continue
        entry = _entry(_label_apart(line) if block.flavor in ("plain", "semicolon") else line)
        gap = 0 if entry else gap + 1
        repeats = (
            entry
            and entry[0] not in (_INDEX, _BARE)
            and any(entry[0].role == c.role for c, _ in run)
        )
        if repeats or gap > 2:
            yield from _grid(block, run)
            run = []
        if entry and (run or entry[0] is not _BARE):
            run.append(entry)
    yield from _grid(block, run)


def _label_apart(line: Line) -> Line:
    """Commas part the values, but not the label from the first of them."""
    parts = _LABEL_AND_VALUE.fullmatch(line.filled[0][:400])
    label, first = (parts[1] or parts[3], parts[2] or parts[4]) if parts else ("", "")
    if column_of(label).role not in _ROLES or not is_value(first):
        return line
    return Line(line.where, (label, first, *line.cells[line.cells.index(line.filled[0]) + 1 :]))


def _entry(line: Line) -> Entry | None:
    if not 2 <= len(line.filled) <= 100 or len(line.filled[0]) > 400:
        return None
    label, *cells = line.filled
    column = column_of(label)
    if re.match(r"[\w. ]*=", label) or re.match("&?=", cells[0]):
        return None
    if column.role == "type" or (
        column.role in _ROLES and len(cells) > 1 and all(map(is_value, cells))
    ):
        first = line.cells.index(label) + 1
        return column, Line(line.where, line.cells[first : first + len(cells)])
    for values in (cells, line.filled):
        numbers = [re.fullmatch(r"\D{0,12}(\d{1,3})", plain(cell)) for cell in values]
        counted = [int(match[1]) for match in numbers if match]
        if (
            len(values) > 1
            and counted == list(range(1, len(values) + 1))
            and (values is not cells or not label[0].isdigit())
        ):
            return _INDEX, Line(line.where, tuple(values))
    return (
        (_BARE, Line(line.where, tuple(line.filled))) if all(map(is_value, line.filled)) else None
    )


def _grid(block: Block, run: list[Entry]) -> Iterator[Grid]:
    if not family([column for column, _ in run]):
        return
    first, last = run[0][1].where, run[-1][1].where
    try:
        named = _with_whole_vectors(run)
        count = min(len(line.cells) for column, line in named if column.role in GEOMETRY)
        statements = []
        for column, line in named:
            if column.role == "b" and len(line.cells) == count + 1:
                unit = column.units.get("length", "")
                parts = ", ".join(
                    f"({part}) {unit}" for part in components_of(plain(line.cells[-1]))
                )
                statements.append(Statement("tool", [f"Trans({parts})"], line.where))
            elif len(line.cells) != count:
                raise at(line.where, f"this line has {len(line.cells)} values, and another {count}")
    except RobotError as error:
        if not block.loose or any(column is _INDEX for column, _ in run):
            yield Grid(block, first, last, [], [], error=error)
        return
    rows = [Line(first, tuple(line.cells[i] for _, line in named)) for i in range(count)]
    yield Grid(
        block, first, last, [c for c, _ in named], rows, tuple(block.lines), tuple(statements)
    )


def _with_whole_vectors(run: list[Entry]) -> list[Entry]:
    """The label of a vector may stand on any of its three lines."""
    named, used = [], set[int]()
    for index, (column, line) in enumerate(run):
        if column in (_INDEX, _BARE):
            continue
        if column.role in ("e", "b", "w", "v") and not re.search(
            r"[,;xyz]|\d \d", plain(line.cells[0])
        ):
            start = index
            while (
                start > max(0, index - 2) and run[start - 1][0] is _BARE and start - 1 not in used
            ):
                start -= 1
            three = [part for c, part in run[start : start + 3] if c is _BARE or part is line]
            if len(three) == 3 and len({len(part.cells) for part in three}) == 1:
                used.update(range(start, start + 3))
                parts = zip(*(map(plain, part.cells) for part in three), strict=True)
                line = Line(line.where, tuple(f"({'; '.join(vector)})" for vector in parts))
            elif family([c for c, _ in run]) != "dh":
                raise at(line.where, "a vector needs three lines with as many values in each")
        named.append((column, line))
    return named
