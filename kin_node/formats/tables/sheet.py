"""The one table among a file's lines: its header, its rows, and the text around it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from ...core.errors import RobotError, at
from ..limits import MAX_COLUMNS, MAX_JOINTS, MAX_LINES_ABOVE_TABLE
from .headers import GEOMETRY, Column, column_of, family
from .lines import Cut, Line
from .markup import plain

# A line such as "tool: Trans(0, 0, 100 mm)" says what no row can.
_POSE = r"(?:trans|rot|[rt][xyz])\w*\(.*"
_CAPTION_LINES = 3


@dataclass(frozen=True)
class Sheet:
    where: str
    flavor: str
    family: str
    columns: list[Column]
    rows: list[Line]  # as wide as `columns`
    captions: list[Line]  # the text just above and below
    statements: list[Line]


def statement_of(line: Line) -> tuple[str, str] | None:
    """("base" or "tool", its pose); the first is empty for a pose that has no label."""
    labels = [cell.lower().strip(": ") for cell in line.filled]
    label = next((word for word in labels if word in ("base", "tool")), "")
    for cell in () if line.spans else line.filled:
        # A pose in some other spelling must get a message, and not pass for a note.
        foreign = label and len(line.filled) == 2 and re.search(r"\d, ?-?[\d.]+, ?-?\d", cell)
        if foreign or re.fullmatch(_POSE + r"\)", cell, re.I):
            return label, cell
    whole = (" " if line.spans else ",").join(line.filled)
    match = re.match(rf"\W*(base|tool)\W+({_POSE})", whole, re.I)
    return (match[1].lower(), match[2]) if match else None


def find_sheet(cuts: Iterable[Cut], source: str) -> Sheet:
    failure = None
    for cut in cuts:
        try:
            if sheet := _only_sheet(cut):
                return sheet
        except RobotError as error:
            if cut.flavor != "aligned" or failure:
                raise (failure or error) from None
            failure = error  # the other way to cut aligned text may do better
    raise failure or at(
        source,
        "no robot found: a table needs a header with theta, d, a and alpha (or e and b) above a "
        "row for each joint, and a robot file needs `convention` and `joints`",
    )


def _only_sheet(cut: Cut) -> Sheet | None:
    blocks = [[line for line in block if line.filled] for block in cut.blocks]
    found = [
        (number, index, columns)
        for number, block in enumerate(blocks)
        for index in range(min(len(block), MAX_LINES_ABOVE_TABLE))
        if (columns := _header_at(block, index))
    ]
    if not found:
        return None
    number, index, columns = found[0]
    block, header = blocks[number], blocks[number][index]
    if len(found) > 1:
        second = blocks[found[1][0]][found[1][1]]
        raise at(
            second.where, f"a second table starts here (the first at {header.where}); keep one"
        )
    body = block[index + 1 :]
    if units := _units_row(body):
        body.remove(units)
        titles = zip(header.cells, _fitted(units, header, []).cells, strict=True)
        columns = [column_of(f"{title} {unit}".strip()) for title, unit in titles]
        if not family(columns):
            raise at(units.where, "this line does not fit the header as a line of units")
    rows, below = _rows(body, columns, cut.flavor)
    if len(rows) > MAX_JOINTS:
        raise at(header.where, f"the table has more than {MAX_JOINTS:,} joints (the limit)")
    above = block[:index]
    if cut.flavor == "latex":
        above = [line for earlier in blocks[:number] for line in earlier] + above
        below += [line for later in blocks[number + 1 :] for line in later]
    above, below = ([line for line in side if not line.is_rule] for side in (above, below))
    return Sheet(
        header.where,
        cut.flavor,
        family(columns) or "",
        columns,
        [_fitted(row, header, columns) for row in rows],
        [
            line
            for line in above[-_CAPTION_LINES:] + below[:_CAPTION_LINES]
            if not statement_of(line)
        ],
        [line for line in above + below if statement_of(line)],
    )


def _header_at(block: list[Line], index: int) -> list[Column] | None:
    """Prose may name the columns too, but no rows follow it."""
    line = block[index]
    if not 2 <= len(line.filled) <= MAX_COLUMNS:
        return None
    columns = [column_of(cell) for cell in line.cells]
    if not family(columns):
        return None
    following = block[index + 1 : index + 6]
    units = _units_row(following)
    rest = [line for line in following if not (line is units or line.is_rule or _is_comment(line))]
    return columns if rest and _is_row(rest[0], columns) else None


def _units_row(lines: list[Line]) -> Line | None:
    line = next((line for line in lines if not line.is_rule), None)
    if line is None or re.search(r"\d", "".join(line.cells)):
        return None
    return line if sum(bool(column_of(cell).units) for cell in line.cells) >= 2 else None


def _is_comment(line: Line) -> bool:
    return line.filled[0].startswith(("#", "//")) and not re.fullmatch(r"#\d+", line.filled[0])


def _is_value(cell: str) -> bool:
    text = plain(cell[:200])
    return bool(text) and (len(text) <= 2 or bool(re.search(r"[\dπ*]|\bpi\b", text, re.I)))


def _is_row(line: Line, columns: list[Column]) -> bool:
    """In doubt it is a row, because a bad row gets a message and a note is passed over."""
    first = line.filled[0]
    if (statement := statement_of(line)) and statement[0]:
        return False
    if re.fullmatch(r"(total|sum)s?:?", first, re.I):  # unless a joint is really called so
        return any(c.role == "type" and cell for c, cell in zip(columns, line.cells, strict=False))
    if re.fullmatch(r"[-+]?\d+(\.\d+)?", first):
        return True
    places = [i for i, column in enumerate(columns) if column.role in (*GEOMETRY, "r")]
    values = sum(_is_value(line.cells[i]) for i in places if i < len(line.cells))
    if len(line.filled) == 1 or not values or first.endswith(":"):
        return False
    full_width = len(line.cells) >= len(columns) and not line.spans
    return (
        2 * values > len(places) or (full_width and values > 1) or all(map(_is_value, line.filled))
    )


def _rows(lines: list[Line], columns: list[Column], flavor: str) -> tuple[list[Line], list[Line]]:
    rows: list[Line] = []
    notes: list[Line] = []
    interruption, ended = None, False
    for line in lines:
        if line.is_rule:
            under_another_header = interruption is not None and flavor == "markdown"
            ended = ended or under_another_header or line.filled[0][0] in "└╚┗"
        elif ended or _is_comment(line):
            notes.append(line)
        elif not _is_row(line, columns):
            notes.append(line)
            interruption = interruption or line
        elif interruption is None:
            rows.append(line)
        elif abs(len(line.filled) - len(rows[-1].filled)) <= 1:
            raise at(
                interruption.where,
                f"this is no row, yet the table goes on at {line.where}; mend or remove the line",
            )
    return rows, notes


def _fitted(row: Line, header: Line, columns: list[Column]) -> Line:
    """One cell for each column. A missing cell must not shift the others unnoticed."""
    width, cells = len(header.cells), list(row.cells)
    if len(cells) < width and row.spans:
        places = [
            max(
                range(width),
                key=lambda i: min(end, header.spans[i][1]) - max(start, header.spans[i][0]),
            )
            for start, end in row.spans
        ]
        if len(set(places)) == len(places):
            by_place = dict(zip(places, cells, strict=True))
            cells = [by_place.get(place, "") for place in range(width)]
    titled = max(index for index, title in enumerate(header.cells) if title) + 1
    lacking = any(column.role in (*GEOMETRY, "r") for column in columns[len(cells) :])
    # Beyond the titles, a word is a remark, but a number is a cell that was pushed there.
    surplus = any(re.match(r"[-+\d]", cell) for cell in cells[titled:width]) or any(cells[width:])
    if lacking or surplus:
        hint = "; put a cell that holds the separator in quotes" if surplus else ""
        count = max(index for index, cell in enumerate(row.cells) if cell) + 1
        raise at(row.where, f"the row has {count} cells and the header has {titled}{hint}")
    return Line(row.where, tuple((cells + [""] * width)[:width]))
