"""Tables that code writes a joint at a time: as mappings, or as calls of one function."""

import ast
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

from kin_node.programs.evaluation.machine import Call
from kin_node.programs.terms import Scalar, is_right_angle
from kin_node.programs.values import Record
from kin_node.tables.blocks import Quote
from kin_node.tables.header.titles import DH, OTHER_MATTER, POSE, column_of
from kin_node.tables.text.labels import order_doubt
from kin_node.tables.text.words import TYPES

from .cells import EMPTY, ZERO, Cell, items_of
from .code_table import CodeRow, CodeTable
from .matrices import MOST_ROWS
from .names import LIKE_A_TABLE, has_dh, has_origin, title_of
from .naming import name_columns
from .variables import Variables, fields_of, lines_of

# A library's function for one link: its arguments, and its convention.
_SIGNATURES = {
    "Frame.DH": ("a alpha d theta", "dh"),
    "Frame.DH_Craig1989": ("a alpha d theta", "modified_dh"),
    "iKinLink": ("a d alpha offset min max", "dh"),
}
_GEOMETRY = (*DH, "r", "l", "offset", "xyz", "rpy", "axis")
_UR = ("shoulder", "upper_arm", "forearm", "wrist_1", "wrist_2", "wrist_3")
_UR_JOINTS = ("shoulder_pan", "shoulder_lift", "elbow", *_UR[3:])
_SINE_OR_COSINE = re.compile(r"(?i)_?([cs]|cos|sin)_?(a|al|alpha|t|th|theta)_?")  # kept for speed
_MAKES_A_LINK = re.compile(r"(?i)link|joint(?!_?(motor|state))|trans|frame|homog|matri")
_LONGEST_LOOP = 12  # over the links of one arm, if some of them are alike
Records = list[tuple[int, dict[str, Any]]]  # each with its line


def records(code: Variables) -> Iterator[CodeTable]:
    for binding in code.bindings:
        named = fields_of(binding.value)
        if all(set(POSE) <= set(fields_of(named.get(key))) for key in _UR):
            yield _universal_robot(named, binding.name, binding.line, code)
            continue
        parts = items_of(binding.value) or [part for part in named.values() if fields_of(part)]
        if 1 < len(parts) <= 100 and not any(getattr(part, "is_call", False) for part in parts):
            rows = zip(lines_of(binding, parts), map(_flattened, parts), strict=True)
            title = f"{binding.scope} {binding.name}".strip()
            for table in _from_records(title, binding.line, list(rows), code):
                _doubt_order(table, [key for key in named if fields_of(named[key])], code)
                yield table


def _doubt_order(table: CodeTable, keys: list[str], code: Variables) -> None:
    """JSON and YAML are often saved with their keys sorted. Each row may also hold its number."""
    numbers = (
        [f"{key} {row.unused.get(key, EMPTY).text}" for row in table.rows]
        for key in table.rows[0].unused
        if column_of(key).role in ("index", "joint")
    )
    if doubt := next(filter(None, map(order_doubt, (keys, *numbers))), ""):
        table.doubts.append(f"{code.page.at(table.line)}: {doubt}")


def _flattened(record: Any) -> dict[str, Any]:
    """A joint may keep its row one level down, as in {name: j1, dh: {a: 0, ...}}."""
    fields = {  # n, o, a and p are also the names of a frame's columns
        name: part
        for name, part in fields_of(record).items()
        if title_of(name) not in ("a", "d", "r", "l", "prismatic") or len(items_of(part) or ()) < 2
    }
    if {"dz", "dx"} <= fields.keys() and not fields.keys() & {"dy", "d", "a"}:
        fields = {{"dz": "d", "dx": "a"}.get(name, name): part for name, part in fields.items()}
    for name, part in list(fields.items()):
        if has_dh(map(title_of, inner := fields_of(part))) or "xyz" in inner:
            del fields[name]
            fields |= {
                key.replace("xyz", name) if name == "axis" else key: v for key, v in inner.items()
            }
        elif (ends := {title_of(key): end for key, end in inner.items()}).keys() >= {"min", "max"}:
            fields[name] = [ends["min"], ends["max"]]
    return fields


def _from_records(title: str, line: int, records: Records, code: Variables) -> Iterator[CodeTable]:
    odd = _odd_ones(records)
    rows = [(at, *_columns(row, code)) for n, (at, row) in enumerate(records) if n not in odd]
    header = list(dict.fromkeys(key for _, row, _ in rows for key in row))
    placed = sum(any(column_of(key).role in _GEOMETRY for key in row) for _, row, _ in rows)
    if placed > 1 and (has_dh(header) or has_origin(header)) and all(row[1] for row in rows):
        blank = {key: ZERO if column_of(key).role in (*DH, "r", "l") else EMPTY for key in header}
        code_rows = [CodeRow(at, list((blank | row).values()), unused) for at, row, unused in rows]
        why = "this entry has none of the rows' keys, and is left out"
        doubts = [f"{code.page.at(records[n][0])}: {why}" for n in odd[:2]]
        yield CodeTable(title, line, header, code_rows, "the names in the code", doubts=doubts)


def _odd_ones(records: Records) -> list[int]:
    """Among rows that share their keys, a record with none of those holds other settings."""
    counts = Counter(key for _, fields in records for key in fields)
    common = {key for key, count in counts.items() if count > 1}
    odd = [n for n, (_, fields) in enumerate(records) if fields and common.isdisjoint(fields)]
    return odd if has_dh(map(title_of, common)) else []


def _columns(fields: Mapping[str, Any], code: Variables) -> tuple[dict[str, Cell], dict[str, Cell]]:
    """A record's cells by title, and its unused fields by name.

    d counts before d_offset, and theta_offset before an offset that may be anything's.
    """
    has_theta = any(title_of(key) == "theta" for key in fields)
    found = {key: _column(key, value, has_theta, code) for key, value in fields.items()}
    best_last = sorted(found, key=lambda k: ("theta" in k and "off" in k, -len(k)))
    owners = {found[key][0]: key for key in best_last if found[key][0]}
    unused = {key: cell for key, (title, cell) in found.items() if owners.get(title) != key}
    return dict(found[key] for key in found if key not in unused), {
        key: cell for key, cell in unused.items() if not _SINE_OR_COSINE.fullmatch(key)
    }


def _column(key: str, value: Any, has_theta: bool, code: Variables) -> tuple[str, Cell]:
    """A flag or a number of unknown meaning becomes a column too, so that the user is asked."""
    title = title_of(key) or "theta" * (key.removesuffix("_i") in ("t", "phi") and not has_theta)
    if key == "t" and isinstance(value, str) and value.lower() in TYPES:
        title = "type"
    if key.lower() == "rotation" and len(items_of(value) or ()) > 2:  # and no theta
        title = ""
    if title.startswith("offset") and len(items_of(value) or ()) == 3:
        title = title.replace("offset", "xyz")
    if column_of(title).role == "limits" and not isinstance(value, str):
        ends = (value.arguments if isinstance(value, Record) else items_of(value)) or ()
        return title, code.cell(ends) if len(ends) == 2 else EMPTY
    if title == "theta" and value is None:  # to be filled in as the joint moves
        return title, Cell("q", is_variable=True)
    if title or not isinstance(value, Scalar | str):
        return title, code.cell(value)
    cell, is_other = code.cell(value), OTHER_MATTER.search(key)
    if isinstance(value, str | bool) and str(value).lower() in ("true", "false") and not is_other:
        return key, Cell(str(int(str(value).lower() == "true")))
    is_unknown = not (column_of(key).role or _SINE_OR_COSINE.fullmatch(key))
    return key * (is_unknown and isinstance(value, str | float) and cell.value is not None), cell


def _universal_robot(joints: dict[str, Any], title: str, line: int, code: Variables) -> CodeTable:
    """Each joint's pose in the frame before, with the joint names of the maker's driver."""
    rows = []
    for key, name in zip(_UR, _UR_JOINTS, strict=True):
        values = [f"{name}_joint", "revolute", "z", *(fields_of(joints[key])[k] for k in POSE)]
        rows.append(CodeRow(getattr(joints[key], "line", line), code.cells(values)))
    header = ["name", "type", "axis", *(f"{k} [{'m' if k in 'xyz' else 'rad'}]" for k in POSE)]
    return CodeTable(title, line, header, rows, "Universal Robots' kinematics file")


def calls(code: Variables) -> Iterator[CodeTable]:
    """One call for each joint, to a function whose parameters are those of a row."""
    runs: dict[tuple[str, str], list[Call]] = {}
    in_segments = [
        a for c in code.calls if c.name.endswith("Segment") for a in c.arguments.values()
    ]
    for call in code.calls:
        name = ".".join(call.name.split(".")[-2:])
        # KDL's frames also place the links' inertias.
        if not (in_segments and name.startswith("Frame.")) or any(
            call.callee is a for a in in_segments
        ):
            runs.setdefault((call.scope, name), []).append(call)
    keys = {key for binding in code.bindings for key in fields_of(binding.value)}
    firsts = (first for binding in code.bindings for first in (items_of(binding.value) or [])[:1])
    lists = Counter(first.name for first in set(filter(_is_an_object, firsts)))
    for (scope, name), run in runs.items():
        # The objects in two lists are two tables, which `records` finds.
        if lists[name] > 1 or not (table := _from_calls(scope or name, name, run[:100], code)):
            continue
        table.rows = _one_pass(table, len({call.node for call in run}))
        # With symbols that a mapping gives values, it is that mapping's table.
        is_filled_in = all(
            sum(c.text in keys and c.value is None for c in row.cells) > 2 for row in table.rows
        )
        is_one_arm = len(table.rows) <= MOST_ROWS  # and no sweep over its workspace
        angles = [cell.text.split()[0] for cell in table.column("theta") if cell.is_variable]
        is_one_arm &= len(set(angles)) == len(angles) or set(angles) == {"q"}  # and no inverse
        if (
            is_one_arm
            and not is_filled_in
            and len({tuple(c.text for c in row.cells) for row in table.rows}) > 1
        ):
            yield table


def _is_an_object(value: Any) -> bool:
    return isinstance(value, Record) and value.kind is not None


def _from_calls(title: str, name: str, run: list[Call], code: Variables) -> CodeTable | None:
    line = run[0].node.lineno
    parameters, convention = _SIGNATURES.get(name, ("", ""))
    names: dict[Any, str] = dict(enumerate(parameters.split()))
    names |= {} if {"d", "dx"} & set(run[0].arguments) else {"dz": "d"}
    entries = [
        (c.node.lineno, {str(names.get(k, k)): v for k, v in c.arguments.items()}) for c in run
    ]
    if sum(items_of(value) is not None for value in run[0].arguments.values()) > 3:
        return None  # each call takes a whole arm
    for table in _from_records(title, line, entries, code):
        table.convention = Quote(convention, code.page.at(line)) if convention else None
        return table
    is_labelled = any(isinstance(a, str) for a in list(run[0].arguments.values())[:4])  # a slider
    if is_labelled or len(run) < 2 or {len(call.arguments) for call in run} not in ({4}, {5}):
        return None
    rows = [CodeRow(at, code.cells(fields.values())) for at, fields in entries]
    table = CodeTable(title, line, [""] * len(rows[0].cells), rows)
    variables = {re.sub(" .*", "", cell.text) for cell in table.cells if cell.is_variable}
    columns = [
        [cell.value for cell in column] for column in zip(*(r.cells for r in rows), strict=True)
    ]
    has_twists = any(any(column) and all(map(is_right_angle, column)) for column in columns)
    has_own_variables = len(rows) > 2 and len(rows) - 1 <= len(variables) <= len(rows)
    if not (
        LIKE_A_TABLE.search(name)
        or (has_own_variables and (has_twists or _MAKES_A_LINK.search(name)))
    ):
        return None
    name_columns(table, code.page)
    if not table.naming and has_dh(titles := _titles_passed(run)):
        table.header, table.naming = titles, "the names in the code"
    return table


def _titles_passed(run: list[Call]) -> list[str]:
    """As in link(a(2), alpha(2), d(2), theta(2) + pi/2), where the function is in another file."""

    def titles(argument: ast.expr) -> set[str]:
        names = (node.id for node in islice(ast.walk(argument), 20) if type(node) is ast.Name)
        return {title_of(name.rstrip("0123456789_")) for name in names} & set(DH)

    columns = zip(*(call.node.args for call in run), strict=False)
    found = [set().union(*map(titles, column)) for column in columns]
    is_clear = len(found) == len(run[0].arguments) and sorted(map(len, found)) == [1] * len(DH)
    return [title for column in found for title in column] if is_clear else []


def _one_pass(table: CodeTable, sites: int) -> list[CodeRow]:
    """The code may work through the arm several times, each time at other angles.

    `sites` counts the places in the code that the rows' calls stand at.
    """
    rows, kept = table.rows, [i for i, role in enumerate(table.roles) if role != "theta"]
    texts = [[row.cells[i].text for i in kept] for row in rows]
    angles = [cell.text for cell in table.column("theta") if cell.is_variable]
    are_distinct = len(set(angles)) == len(rows)
    if are_distinct and (sites == len(rows) or (sites == 1 and len(rows) <= _LONGEST_LOOP)):
        return rows
    for period in range(3 if are_distinct and sites == 1 else 2, min(len(rows), 20)):
        is_again = rows[period].line == rows[0].line or any(c.is_variable for c in rows[0].cells)
        is_again |= len(set(map(tuple, texts[:period]))) > 3 and len(rows) % period == 0
        if is_again and all(
            text == texts[i % period] for i, text in enumerate(texts[: 2 * period])
        ):
            # Only a loop's second turn shows that what it adds to a joint is a step.
            first, second = (
                [re.sub(" .*", "", angle.text) for angle in table.column("theta")[start:][:period]]
                for start in (0, period)
            )
            return rows[period * (sites <= period and first == second) :][:period]
    # After the last joint, an inverse may take up one link again, with its angle at 0.
    last = max(i * any(cell.is_variable for cell in row.cells) for i, row in enumerate(rows))
    is_named = [any(cell.constants for cell in row.cells) for row in rows]
    again = all(is_named[i] and texts[i] in texts[:last] for i in range(last + 1, len(rows)))
    return rows[: last + 1] if last > 1 and again else rows
