"""What code does to single joints beside its robot, as with `J2_OFFSET = 90` or `fk(-q)`.

It may be meant for the motors, and may count the joints from 0 or from 1, so it is only told of.
"""

import ast
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice

from kin_node.programs.names import OFFSET, stem_of
from kin_node.programs.run_reader import PoseFunction
from kin_node.programs.syntax.tree import name_of
from kin_node.programs.terms import Term, ancestry, as_a_line, is_a_change_of_unit, is_right_angle
from kin_node.tables.header.titles import OTHER_MATTER
from kin_node.tables.text.words import type_called

from .cells import Cell, items_of, rows_of
from .code_table import CodeTable
from .names import words_in
from .variables import Variables, fields_of, parts_of

_OF_A_JOINT = {"joint", "j", "q", "theta", "th", "waist", "shoulder", "elbow", "wrist"}
_OFFSET = {"offset", "zero"}
_SIGN = {"sign", "dir", "direction", "polarity"}
_FLAG = {"invert", "inverted", "reverse", "reversed", "flip", "flipped"}
_COUPLING = {"coupling", "coupled"}


def joint_settings(table: CodeTable, code: Variables) -> Iterator[str]:
    used = {term.name for cell in table.cells for term in cell.constants}
    for _, name, value, line, *_ in code.bindings:
        words = {word.removesuffix("s") for word in words_in(name)}
        is_of_joints = words & _OF_A_JOINT or (fields_of(value) and len(words) == 1)
        is_a_column = len(items_of(value) or ()) >= len(table.rows)
        if words & _COUPLING:
            is_of_joints, is_a_column, value = True, False, _off_the_diagonal(value)
        if not is_of_joints or is_a_column or name in used or OTHER_MATTER.search(name):
            continue
        cells = code.cells(parts_of(value)[:100] or [value])
        if _moves(words, cells, table, bool(items_of(value))):
            yield f"{code.page.at(line)}: {name} is no part of the table, and is left out"


def _off_the_diagonal(value: object) -> object:
    rows = enumerate((rows_of(value) or ())[:10])
    others = [cell for i, row in rows for j, cell in enumerate(row[:10]) if i != j]
    return others or value


def _moves(words: set[str], cells: list[Cell], table: CodeTable, is_listed: bool) -> bool:
    """`is_listed` tells `flipped = [0]`, which names a joint, from `flipped = 0`."""
    moving = [*table.column("theta"), *table.column("offset"), *table.column("sign")]
    values = [cell.value for cell in cells]
    if words & _OFFSET:  # which may also be a length, or in the table already
        is_new = not any(own.value or " + " in own.text for own in moving)
        return is_new and any(map(_is_a_quarter_turn, values))
    if words & _SIGN:
        return -1 in values and not any(own.text.startswith("-") for own in moving)
    if words & _COUPLING:
        return any(values)
    if words & _FLAG:
        return is_listed or any(values)
    kinds = (type_called(cell.text) for cell in cells)
    return "type" in words and "type" not in table.roles and "prismatic" in kinds


def with_calls_doubted(function: PoseFunction, code: Variables) -> PoseFunction:
    """Any other offset than a right angle may be the step of a search or of a derivative."""
    changes = changed_in_calls(function.name, code, _is_a_quarter_turn)
    remedy = f"if your joint states count that way, move it into {function.name}"
    remarks = ((line, f"{why}; {remedy}") for line, why in islice(changes, 1))
    return replace(function, ends=(*function.ends, *remarks))


def changed_in_calls(
    name: str, code: Variables, is_an_offset: Callable[[float], bool]
) -> Iterator[tuple[int, str]]:
    """In fk(q + [0 pi/2 0]), the code counts its joints otherwise than its robot does."""
    calls = (call for call in code.uses if call.name.rpartition(".")[2] == name)
    for call in islice(calls, 50):
        values = (item for q in call.arguments.values() for item in (items_of(q) or [q])[:20])
        nodes = (node for source in call.node.args for node in islice(ast.walk(source), 60))
        is_said = any(OFFSET.search(name_of(node)) for node in nodes)
        for value in (v for v in values if type(v) is Term and v.among("symbol")):
            if _counts_otherwise(value, bool if is_said else is_an_offset):
                yield (
                    call.node.lineno,
                    f"what this does to {value.among('symbol')[-1].name} is left out",
                )


def _counts_otherwise(value: Term, is_an_offset: Callable[[float], bool]) -> bool:
    """By a sign or an offset, or from another joint of its list, as a parallelogram's does."""
    if line := as_a_line(value):
        return is_a_change_of_unit(line[1]) and (line[1] < 0 or is_an_offset(line[0]))
    is_a_sum = all(term.op in ("+", "-", "symbol") for term in ancestry([value]))
    stems = {stem_of(joint.name) for joint in value.inputs}
    return is_a_sum and len(value.inputs) > 1 and len(stems) == 1


def _is_a_quarter_turn(offset: float | None) -> bool:
    """Or several."""
    return offset is not None and abs(offset) > 1 and is_right_angle(offset)
