"""The tables among a block's lines: each a header, and rows as wide as it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from kin_node.core.errors import RobotError, at
from kin_node.files.limits import MAX_COLUMNS, MAX_JOINTS
from kin_node.tables.blocks import Block, Line, Statement
from kin_node.tables.text.cells import is_value
from kin_node.tables.text.markup import plain
from kin_node.tables.text.statements import statement_of

from .fitting import fitted, with_whole_labels
from .titles import GEOMETRY, LEFT_OUT, LETTERS, Column, column_of, family

# Every header has one of these, and looking for them is far quicker than reading a header.
_HINT = re.compile(
    r"al[pfh_]|\bal\b|ap[hl]|[αΑ⍺ɑ∝θΘϑω\U0001d6a8-\U0001d7cb]|th|teta|twist|angle|roll|xyz|origin|parent|omega|连杆|\b[ebw](\b|[_xi])|&#|°|deg",
    re.IGNORECASE,
)
_LONGEST_BREAK = 3  # lines of text after which rows belong to something else


@dataclass(frozen=True)
class Grid:
    block: Block
    where: str
    last: str  # the place of its last line
    columns: list[Column]
    rows: list[Line]
    notes: tuple[Line, ...] = ()  # the other lines of its block that belong to it
    statements: tuple[Statement, ...] = ()
    error: RobotError | None = None  # why its rows could not be made out

    @property
    def family(self) -> str:
        return family(self.columns) or ""

    @property
    def left_out(self) -> set[int]:
        """The places of values that code only gives beside its table."""
        is_code = self.block.flavor == "code"
        return {n for n, column in enumerate(self.columns) if is_code and column.title == LEFT_OUT}


def grids_in(block: Block) -> Iterator[Grid]:
    lines = [line for line in block.lines if line.filled]
    if block.flavor == "code":
        columns = [column_of(title) for title in lines[0].cells]
        yield Grid(block, lines[0].where, lines[-1].where, columns, lines[1:], (), block.statements)
        return
    headers = [index for index in range(len(lines)) if _is_header(lines, index)]
    for index, end in zip(headers, [*headers[1:], len(lines)], strict=False):
        header, body = lines[index], lines[index + 1 : end]
        above = lines[:index] if index == headers[0] else []
        try:
            grid = _grid(block, header, body)
            yield replace(grid, notes=(*above, *grid.notes))
        except RobotError as error:
            if not (block.loose and any(map(_is_cut_inside_brackets, (header, body[0])))):
                yield Grid(block, header.where, body[0].where, [], [], error=error)


def _is_cut_inside_brackets(line: Line) -> bool:
    """Its commas then part a call's arguments or a list's items, and no cells."""
    return any(sum(map(c.count, "([{")) != sum(map(c.count, ")]}")) for c in line.cells)


def headless_grids_in(block: Block) -> Iterator[Grid]:
    """Runs of values under no header that is understood. Only --columns can name these."""
    run: list[Line] = []
    for line in [*(line for line in block.lines if line.filled and not line.is_rule), Line("", ())]:
        numbers = sum(
            bool(re.fullmatch(r"[-+\d.,/°πpi* ]+", plain(cell))) for cell in line.filled[:9]
        )
        fits = 3 <= len(line.filled) <= 8 and numbers >= 2 and all(map(is_value, line.filled[1:]))
        if run and not (fits and len(line.filled) == len(run[0].cells)):
            yield Grid(
                block, run[0].where, run[-1].where, [Column("", "")] * len(run[0].cells), run
            )
            run = []
        if fits:
            run.append(Line(line.where, tuple(line.filled)))


def _grid(block: Block, header: Line, body: list[Line]) -> Grid:
    if len(header.filled) > MAX_COLUMNS:
        raise at(header.where, f"the table has more than {MAX_COLUMNS} columns (the limit)")
    columns = [column_of(cell) for cell in header.cells]
    if units := _units_row(body):
        body.remove(units)
        titles = zip(header.cells, fitted(units, header, []).cells, strict=True)
        columns = [column_of(f"{title} {unit}".strip()) for title, unit in titles]
        if not family(columns):
            raise at(units.where, "this line does not fit the header as a line of units")
    rows, notes = _rows(body, columns, block.flavor)
    if len(rows) > MAX_JOINTS:
        raise at(header.where, f"the table has more than {MAX_JOINTS:,} joints (the limit)")
    if not rows:
        raise at(header.where, "no row follows this header")
    header, columns, rows = with_whole_labels(header, columns, rows)
    whole = [fitted(row, header, columns) for row in rows]
    return Grid(block, header.where, rows[-1].where, columns, whole, tuple(notes))


def _is_header(lines: list[Line], index: int) -> bool:
    """Prose may name the columns too, but no rows follow it."""
    line = lines[index]
    if len(line.filled) < 2 or not _HINT.search(" ".join(line.filled)):
        return False
    is_ruled = any(below.is_rule for below in lines[index + 1 : index + 2])
    if not is_ruled and any(re.match(r"[\w. ]*=", cell) for cell in line.filled):
        return False
    if any(
        cell.count("(") != cell.count(")") and ":" in cell for cell in line.filled
    ) or line.filled[0].startswith(("def ", "function ")):
        return False
    columns = [column_of(cell) for cell in line.cells[: 4 * MAX_COLUMNS]]
    if not family(columns):
        return False
    following = lines[index + 1 : index + 6]
    units = _units_row(following)
    rest = [line for line in following if not (line is units or line.is_rule or _is_comment(line))]
    if not rest or family([column_of(cell) for cell in rest[0].cells[:MAX_COLUMNS]]):
        return False
    return _is_row(rest[0], columns)


def _units_row(lines: list[Line]) -> Line | None:
    line = next((line for line in lines if not line.is_rule), None)
    if line is None or re.search(r"\d", "".join(line.cells)):
        return None
    return line if sum(bool(column_of(cell).units) for cell in line.cells) >= 2 else None


def _is_comment(line: Line) -> bool:
    """Unlike a row's number, or a spreadsheet's error such as #DIV/0! or #N/A."""
    first = line.filled[0]
    if first.startswith("<!--") and line.filled[-1].endswith("-->"):
        return sum(cell.count("-->") for cell in line.filled) == 1
    return first.startswith(("#", "//")) and not re.fullmatch(
        r"#(\d*|[^\s#]{2,14}[!?]|N/?[AVD])", first
    )


def _is_row(line: Line, columns: list[Column]) -> bool:
    """In doubt it is a row, because a bad row gets a message and a note is passed over."""
    first = line.filled[0]
    if (statement := statement_of(line)) and statement.key:
        return False
    if re.fullmatch(r"(total|sum)s?:?", first, re.I):  # unless a joint is really called so
        return any(c.role == "type" and cell for c, cell in zip(columns, line.cells, strict=False))
    if re.fullmatch(r"[-+]?\d+(\.\d+)?", first):
        return True
    places = [i for i, column in enumerate(columns) if column.role in (*GEOMETRY, *LETTERS[:2])]
    values = sum(is_value(line.cells[i]) for i in places if i < len(line.cells))
    if len(line.filled) == 1 or not values:
        return False
    if first.endswith(":") or (
        line.spans and re.search(r"[a-z]{3,} [a-z]{2,} [a-z]{3,}|=.*=", " ".join(line.cells[1:]))
    ):
        return len(line.filled) >= len(columns) and all(
            map(is_value, line.filled[1 : len(columns)])
        )
    full_width = len(line.cells) >= len(columns) and not line.spans
    return (
        2 * values > len(places) or (full_width and values > 1) or all(map(is_value, line.filled))
    )


def _rows(lines: list[Line], columns: list[Column], flavor: str) -> tuple[list[Line], list[Line]]:
    rows: list[Line] = []
    notes: list[Line] = []
    breaks: list[Line] = []
    ended = False
    for line in lines:
        if line.is_rule:
            under_another_header = bool(breaks) and flavor == "markdown"
            ended = ended or under_another_header or line.filled[0][0] in "└╚┗"
        elif ended or _is_comment(line):
            notes.append(line)
            ended = ended or (bool(rows) and line.filled[0].startswith("##"))
        elif not _is_row(line, columns):
            notes.append(line)
            breaks.append(line)
            ended = len(breaks) > _LONGEST_BREAK or line.filled[0].startswith(
                ("```", "$$", "\\begin")
            )
        elif not breaks:
            rows.append(line)
        elif rows and abs(len(line.filled) - len(rows[-1].filled)) <= 1:
            if (
                len(breaks[-1].filled) >= 3
                and line.filled[0] == rows[0].filled[0]
                and len(rows) > 1
            ):
                ended = True  # it starts again at the first joint, under a header of its own
                continue
            raise at(
                breaks[0].where,
                f"this is no row, yet the table goes on at {line.where}; mend or remove the line, "
                "or if another table starts here, repeat the header below it",
            )
    return rows, notes
