"""Tables that code writes as a matrix, a row for each joint."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from kin_node.files.limits import MAX_MATRICES
from kin_node.programs.evaluation.machine import Binding
from kin_node.programs.links import TO_THE_TOOL
from kin_node.programs.outputs import LONGEST_ARM
from kin_node.programs.terms import is_right_angle
from kin_node.tables.text.words import NOT_KNOWN

from .cells import Cell, items_of, rows_of
from .code_table import CodeRow, CodeTable
from .names import LIKE_A_TABLE, has_dh, title_of
from .naming import NEAR, name_columns
from .variables import Variables, fields_of, lines_of, parts_of

MOST_ROWS = 30
MOST_COLUMNS = 8  # unless a comment names each of them


def matrices(code: Variables, any_name: bool = False) -> Iterator[CodeTable]:
    """Those whose name or cells say that they are tables; with `any_name`, all that could be."""
    by_value = {id(binding.value): binding.name for binding in code.bindings}
    found = (*_written_whole(code), *_written_by_row(code))
    # Each costs a search of the whole file for its columns' names, so the likeliest are kept.
    likely = sorted(found, key=lambda each: not LIKE_A_TABLE.search(each[0].name))[:MAX_MATRICES]
    kept = set(map(id, likely))
    for binding, rows, lines in (each for each in found if id(each) in kept):
        if table := _by_parameter(binding, rows, lines, code):
            yield table
            continue
        if _has_a_row_of_twists(rows, code):
            rows, lines = (
                [list(joint) for joint in zip(*rows, strict=True)],
                lines[:1] * len(rows[0]),
            )
        if len(rows[0]) > MOST_COLUMNS and (table := _wide(binding, rows, lines, code)):
            yield table
        if not (1 < len(rows) <= MOST_ROWS and 3 <= len(rows[0]) <= MOST_COLUMNS):
            continue
        are_columns = all(
            title_of(by_value.get(id(row), "")) for row in items_of(binding.value) or [0]
        )
        if are_columns or any(items_of(cell) is not None for row in rows for cell in row):
            continue
        cells = [code.cells(row) for row in rows]
        if not _could_be_dh(cells):
            continue
        table = CodeTable(
            binding.name, binding.line, [""] * len(rows[0]), list(map(CodeRow, lines, cells))
        )
        name_columns(table, code.page)
        table.title = f"{binding.scope} {binding.name}".strip()
        _doubt_angles(table, code)
        if (
            any_name
            or LIKE_A_TABLE.search(table.title if code.page.is_data else binding.name)
            or _has_twists(table)
        ):
            yield table


_Found = tuple[Binding, list[list[Any]], list[int]]  # with its rows, and the line of each


def _by_parameter(
    binding: Binding, rows: list[list[Any]], lines: list[int], code: Variables
) -> CodeTable | None:
    """A matrix with a row for each parameter, which the comment beside that row names."""
    comments = (code.page.comment_at(line) for line in lines[:6])
    titles = [title_of(next(iter(re.findall(r"\w+", comment)), "")) for comment in comments]
    if not (has_dh(titles) and len(set(lines)) == len(rows) <= 6 and 1 < len(rows[0]) <= MOST_ROWS):
        return None
    joints = [CodeRow(binding.line, code.cells(joint)) for joint in zip(*rows, strict=True)]
    header = [title or f"row {number}" for number, title in enumerate(titles, 1)]
    return CodeTable(binding.name, binding.line, header, joints, "the comments on its rows")


def _wide(
    binding: Binding, rows: list[list[Any]], lines: list[int], code: Variables
) -> CodeTable | None:
    """Such as the Robotics Toolbox's old one, which goes on with each link's mass and inertia."""
    for line in range(max(1, binding.line - NEAR), lines[0] + 1) if len(rows) <= MOST_ROWS else ():
        words = re.findall(r"[^\W\d]\w*", code.page.comment_at(line)[:500])
        if len(words) >= len(rows[0]) and has_dh(map(title_of, words[:5])):
            cells = list(map(CodeRow, lines, (code.cells(row[:5]) for row in rows)))
            table = CodeTable(binding.name, binding.line, words[:5], cells, code.page.at(line))
            rest = f"the columns from {words[5]} on are left out"
            table.doubts.append(f"{code.page.at(line)}: {rest}")
            return table
    return None


def _has_a_row_of_twists(rows: list[list[Any]], code: Variables) -> bool:
    """And no such column, so that each of its columns is a joint."""

    def are_twists(values: Iterable[Any]) -> bool:
        angles = [cell.value for cell in code.cells(values)]
        return any(angles) and all(map(is_right_angle, angles))

    is_wide = 3 <= len(rows) <= 5 and len(rows) != len(rows[0]) <= LONGEST_ARM
    return (
        is_wide and any(map(are_twists, rows)) and not any(map(are_twists, zip(*rows, strict=True)))
    )


def _written_whole(code: Variables) -> Iterator[_Found]:
    for binding in code.bindings:
        parts = parts_of(binding.value)
        if parts and all(
            len(fields_of(part)) == 1 for part in parts
        ):  # link[0].dh, link[1].dh, ...
            binding = binding._replace(name=next(iter(fields_of(parts[0]))))
            parts = [value for part in parts for value in fields_of(part).values()]
        if parts and parts[0] is None:  # so that the rows count from 1
            parts = parts[1:]
        is_by_column = any(map(title_of, fields_of(binding.value)))
        if (rows := rows_of(parts)) and not is_by_column:
            yield binding, rows, lines_of(binding, parts)
        elif _is_four_to_a_row(binding.name, parts):
            rows = [parts[start : start + 4] for start in range(0, len(parts), 4)]
            yield binding, rows, lines_of(binding, parts)[::4]


def _is_four_to_a_row(name: str, parts: list[Any]) -> bool:
    is_a_table = LIKE_A_TABLE.search(name) and not title_of(name) and len(parts) >= 8
    return bool(is_a_table) and len(parts) % 4 == 0 and not any(map(fields_of, parts))


def _written_by_row(code: Variables) -> Iterator[_Found]:
    """DH1, DH2, ... as the rows of one matrix, with a DH_ee or a DH6E as its last."""
    families: dict[tuple[str, str], dict[int, Binding]] = {}
    for binding in code.bindings:
        match = re.fullmatch(rf"(\w*?)_?(?:(\d{{1,2}})|(?:\d_?|_){TO_THE_TOOL})", binding.name)
        if (
            match
            and items_of(binding.value)
            and not LIKE_A_TABLE.search(binding.scope.rpartition(" ")[2])
        ):
            families.setdefault((binding.scope, match[1]), {})[int(match[2] or 100)] = binding
    for (scope, name), family in families.items():
        parts = [family[number] for number in sorted(family)]
        if rows := rows_of([part.value for part in parts]):
            yield Binding(scope, name, None, parts[0].line), rows, [part.line for part in parts]


def _could_be_dh(rows: list[list[Cell]]) -> bool:
    texts = [cell.text for row in rows for cell in row]
    is_pose = len(rows) == 4 and [cell.value for cell in rows[-1]] == [0, 0, 0, 1]
    is_rotation = len(rows) == len(rows[0]) == 3 and sum("cos(" in text for text in texts) > 1
    is_worked_out = sum(NOT_KNOWN in text for text in texts) > len(rows)
    beside = [cell.text for i, row in enumerate(rows) for j, cell in enumerate(row) if i != j]
    is_diagonal = len(rows) == len(rows[0]) and set(beside) == {"0"}  # such as a controller's gains
    return not (is_pose or is_rotation or is_worked_out or is_diagonal) and len(set(texts)) > 1


def _has_twists(table: CodeTable) -> bool:
    """Whether a matrix of any name holds what a DH table does: twists of right angles."""
    twists = [cell.value for cell in table.column("alpha")]
    are_square = bool(twists) and all(is_right_angle(twist, 0.01) for twist in twists)
    moves = any(cell.is_variable for cell in table.cells)
    return len(table.header) > 3 and are_square and (moves or any(abs(t or 0) > 1 for t in twists))


def _doubt_angles(table: CodeTable, code: Variables) -> None:
    if (
        any(angle.value for angle in table.column("theta"))
        and "setFixedTransform" in code.page.text
    ):
        names = ",".join("-" if role == "theta" else role or "-" for role in table.roles)
        table.doubts.append(
            f"{code.page.at(table.line)}: theta is read as the joints' offsets, though MATLAB's "
            f"setFixedTransform ignores it; to do the same, say --columns {names}"
        )
