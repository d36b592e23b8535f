"""Tables of numbered names such as alpha0, a0, d1, q1: variables, or sympy's substitutions."""

import re
from collections.abc import Iterator, Mapping

from kin_node.programs.terms import Scalar
from kin_node.tables.header.titles import DH, column_of

from .cells import ZERO, Cell, items_of
from .code_table import CodeRow, CodeTable
from .names import has_dh
from .variables import Variables, fields_of

_NUMBERED = re.compile(r"([^\W\d_]+?)_?(\d{1,3}|[gG]|[eE]+)")  # alpha3, d_1, dG
_TOOL = 99  # the number of a name that ends in G or E
Columns = dict[str, dict[int, Cell]]  # by role, then by number


def substitutions(code: Variables) -> Iterator[CodeTable]:
    """The calls that the symbols go into may add an offset that the mapping lacks."""
    passed: dict[int, Cell] = {}
    for call in code.calls[:200]:
        cells = code.cells(a for a in call.arguments.values() if items_of(a) is None)
        numbers = [int(cell.text[1:]) for cell in cells if re.fullmatch(r"d\d\d?", cell.text)]
        angles = [cell for cell in cells if cell.is_variable]
        if len(numbers) == len(angles) == 1:
            passed.setdefault(numbers[0], angles[0])
    for binding in code.bindings:
        columns = _columns(fields_of(binding.value), code)
        angles_by_row = columns.setdefault("theta", {})
        if passed or any(cell.is_variable for cell in angles_by_row.values()):
            for number, d in columns.get("d", {}).items():  # an angle that it does not name is free
                free = ZERO if d.is_variable else Cell(f"q{number}", is_variable=True)
                angles_by_row[number] = _passed_on(
                    angles_by_row.get(number), passed.get(number, free)
                )
        yield from _numbered(binding.name, binding.line, columns)


def numbered_names(code: Variables) -> Iterator[CodeTable]:
    scopes: dict[str, dict[str, object]] = {}
    lines: dict[str, int] = {}
    for scope, name, value, line, *_ in code.bindings:
        if isinstance(value, Scalar | str):
            scopes.setdefault(scope, {})[name] = value
            if name.lower().startswith("al"):
                lines.setdefault(scope, line)
    for scope, values in scopes.items():
        yield from _numbered(scope, lines.get(scope, 1), _columns(values, code))


def _passed_on(own: Cell | None, passed: Cell) -> Cell:
    if own is None:
        return passed
    return own._replace(text=own.text + re.sub(r"^-?q\d*|^0$", "", passed.text))


def _columns(values: Mapping[str, object], code: Variables) -> Columns:
    """Beside a and d, a name that recurs in its own value is theta, and one with pi is alpha."""
    families: Columns = {}
    for key, value in values.items():
        if (match := _NUMBERED.fullmatch(key)) and items_of(value) is None:
            number = int(match[2]) if match[2].isdigit() else _TOOL
            families.setdefault(match[1], {})[number] = code.cell(value)
    roles = {prefix: column_of(prefix).role.replace("q", "theta") for prefix in families}
    columns = {role: families[prefix] for prefix, role in roles.items() if role in DH}
    for prefix in (p for p, role in roles.items() if role not in DH and {"a", "d"} <= set(columns)):
        cells = families[prefix]
        if any(f"{prefix}{n}" in cell.text or cell.is_variable for n, cell in cells.items()):
            texts = {n: re.sub(rf"\b{prefix}(?=\d)", "q", cell.text) for n, cell in cells.items()}
            moving = {
                n: cells[n]._replace(text=text, is_variable="q" in text)
                for n, text in texts.items()
            }
            columns.setdefault("theta", moving)
        elif any("pi" in cell.text for cell in cells.values()):
            columns.setdefault("alpha", cells)
    return columns


def _numbered(title: str, line: int, columns: Columns) -> Iterator[CodeTable]:
    """Where a starts before d, it is modified DH."""
    if not (
        has_dh(columns) and 1 < len(columns["alpha"]) == len(columns["a"]) == len(columns["d"])
    ):
        return
    cells = [[cell for _, cell in sorted(columns[role].items())] for role in ("alpha", "a", "d")]
    cells.append([columns.get("theta", {}).get(number, ZERO) for number in sorted(columns["d"])])
    subscript = "_i-1" * (min(columns["alpha"]) < min(columns["d"]))
    rows = [CodeRow(line, list(row)) for row in zip(*cells, strict=True)]
    yield CodeTable(
        title,
        line,
        [f"alpha{subscript}", f"a{subscript}", "d", "theta"],
        rows,
        "the names in the code",
    )
