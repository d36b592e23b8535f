"""Tables that code writes a joint at a time: as mappings, or as calls of one function."""

import re
from collections.abc import Iterator, Mapping

from kin_node.tables.blocks import Page, Said
from kin_node.tables.interpret.headers import DH, POSE, column_of

from .drafts import Draft, DraftRow, place
from .following import Notes
from .naming import name_columns
from .terms import Items, Record, Term, Value, as_term, is_right_angle
from .titles import LIKE_A_TABLE, has_dh, title_of

_KDL = {"DH": "dh", "DH_Craig1989": "modified_dh"}
_UR = ("shoulder", "upper_arm", "forearm", "wrist_1", "wrist_2", "wrist_3")
_UR_JOINTS = ("shoulder_pan", "shoulder_lift", "elbow", *_UR[3:])
_MAKES_A_LINK = re.compile(r"(?i)link|joint|trans|frame|homog|matri")


def _from_records(
    title: str, line: int, records: list[tuple[int, Mapping[str, Value]]]
) -> Iterator[Draft]:
    rows = [
        (at, {t: value for key, value in fields.items() if (t := title_of(key))})
        for at, fields in records
    ]
    for _, row in rows:
        if isinstance(limits := row.get("limits"), Record | Items):
            ends = limits.arguments if isinstance(limits, Record) else limits.flat
            row["limits"] = Items(ends) if len(ends) == 2 else ""
    header = list(dict.fromkeys(key for _, row in rows for key in row))
    if len(rows) > 1 and has_dh(header) and all(row for _, row in rows):
        blank = {key: Term("0") if column_of(key).role in (*DH, "r") else "" for key in header}
        yield Draft(
            title,
            line,
            header,
            [DraftRow(at, list((blank | row).values())) for at, row in rows],
            "the names in the code",
        )


def records(notes: Notes, page: Page) -> Iterator[Draft]:
    for _, name, value, line in notes.bindings:
        parts = (
            value.flat
            if isinstance(value, Items)
            else list(value.fields.values())
            if isinstance(value, Record)
            else []
        )
        entries = [
            part for part in parts if isinstance(part, Record) and part.name in ("dict", "struct")
        ]
        if isinstance(value, Record) and all(
            isinstance(value.fields.get(key), Record) for key in _UR
        ):
            yield from _universal_robot(value, name)
        elif len(entries) == len(parts):
            yield from _from_records(name, line, [(entry.line, entry.fields) for entry in entries])


def _universal_robot(record: Record, name: str) -> Iterator[Draft]:
    """Each joint's pose in the frame before, with the joint names of the maker's driver."""
    rows = []
    for key, joint in zip(_UR, _UR_JOINTS, strict=True):
        entry = record.fields[key]
        if not (isinstance(entry, Record) and set(POSE) <= set(entry.fields)):
            return
        rows.append(
            DraftRow(
                entry.line, [f"{joint}_joint", "revolute", "z", *(entry.fields[k] for k in POSE)]
            )
        )
    header = ["name", "type", "axis", *(f"{k} [{'m' if k in 'xyz' else 'rad'}]" for k in POSE)]
    yield Draft(name, record.line, header, rows, "Universal Robots' kinematics file")


def calls(notes: Notes, page: Page) -> Iterator[Draft]:
    """One call for each joint, to a function whose parameters are those of a row."""
    runs: dict[tuple[str, str], list[Record]] = {}
    keys = {key for _, _, mapping in notes.mappings() for key in mapping}
    for scope, call in notes.calls:
        runs.setdefault((scope, call.name), []).append(call)
    for (scope, name), run in runs.items():
        is_kdl = name in _KDL and run[0].owner == "Frame"
        names = ["a", "alpha", "d", "theta"] if is_kdl else notes.signatures.get(name, [])
        entries: list[tuple[int, Mapping[str, Value]]] = [
            (c.line, dict(zip(names, c.arguments, strict=False)) | c.fields) for c in run
        ]
        drafts = list(_from_records(scope or name, run[0].line, entries))
        if not drafts and _may_be_rows(name, run):
            rows = [DraftRow(call.line, call.arguments) for call in run]
            drafts = [Draft(scope or name, run[0].line, [""] * len(rows[0].cells), rows)]
            name_columns(drafts[0], page)
        for draft in drafts:
            draft.rows = _one_pass(draft.rows)
            draft.convention = Said(_KDL[name], place(page, draft.line)) if is_kdl else None
            # With symbols that a mapping gives values, it is that mapping's table.
            filled_in = all(sum(as_term(c).text in keys for c in r.cells) > 2 for r in draft.rows)
            kinds = {tuple(as_term(cell).cell for cell in row.cells) for row in draft.rows}
            is_unknown = not any(as_term(c).value is not None for r in draft.rows for c in r.cells)
            if len(draft.rows) > 1 and not filled_in and not (is_unknown and len(kinds) == 1):
                yield draft


def _may_be_rows(name: str, run: list[Record]) -> bool:
    """Of a function that is defined elsewhere."""
    widths = {len(call.arguments) for call in run}
    if len(run) < 2 or len(widths) > 1 or not widths <= {4, 5}:
        return False
    if LIKE_A_TABLE.search(name):
        return True
    variables = {as_term(cell).variable for call in run for cell in call.arguments} - {""}
    has_own_variables = len(run) > 2 and len(run) - 1 <= len(variables) <= len(run)
    return has_own_variables and bool(_MAKES_A_LINK.search(name) or _passes_twists(run))


def _passes_twists(run: list[Record]) -> bool:
    columns = zip(*(call.arguments for call in run), strict=True)
    values = ([as_term(cell).value for cell in column] for column in columns)
    return any(any(column) and all(map(is_right_angle, column)) for column in values)


def _one_pass(rows: list[DraftRow]) -> list[DraftRow]:
    """The code may work through the arm several times."""
    texts = [[as_term(cell).cell for cell in row.cells] for row in rows]
    for period in range(2, min(len(rows), 20)):
        is_again = rows[period].line == rows[0].line or any(
            as_term(cell).variable for cell in rows[0].cells
        )
        if (
            texts[period] == texts[0]
            and is_again
            and all(text == texts[i % period] for i, text in enumerate(texts[: 2 * period]))
        ):
            return rows[:period]
    return rows
