"""Tables of numbered names such as alpha0, a0, d1, q1: variables, or sympy's substitutions."""

import re
from collections.abc import Collection, Iterator, Mapping

from kin_node.programs.evaluation.machine import Binding
from kin_node.programs.terms import Scalar, is_right_angle
from kin_node.tables.header.titles import DH, column_of, role_in_code

from .cells import EMPTY, ZERO, Cell, items_of
from .code_table import CodeRow, CodeTable
from .names import has_dh, title_of, without_corrections
from .strays import Stray
from .variables import Variables, fields_of

# alpha3, d_1, dG, DH_0_ALPHA, link2_d_mm
_NUMBERED = re.compile(
    r"(\D*?)_?(\d{1,3}|(?<=[^\W\d_])[gG]$|(?<=[^\W\d_])[eE]+$|(?<=_)[gGeE]+$)(\D*)"
)
_TWIST = re.compile(r"(?i)^al|al(ph|f)a")
_TOOL = 99  # the number of a name that ends in G or E
_ROLES = (*DH, "r", "offset")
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
        yield from _numbered(binding.name, binding.line, columns, code)


def numbered_names(code: Variables) -> Iterator[CodeTable]:
    for scope, bindings in _single_values(code).items():
        line = next((b.line for b in bindings if _TWIST.search(b.name)), 1)
        yield from _numbered(scope, line, _columns({b.name: b.value for b in bindings}, code), code)


def numbered_strays(code: Variables) -> Iterator[Stray]:
    """sign1, sign2, ... as one list. An angle counts with the value that the code gives it."""
    for bindings in _single_values(code).values():
        lines = {
            match[1] + match[3]: b.line for b in bindings if (match := _NUMBERED.fullmatch(b.name))
        }
        for prefix, cells in _families({b.name: b.value for b in bindings}, code).items():
            yield Stray(prefix, lines[prefix], [cells[n].constant for n in sorted(cells)])


def _single_values(code: Variables) -> dict[str, list[Binding]]:
    scopes: dict[str, list[Binding]] = {}
    for binding in (b for b in code.bindings if isinstance(b.value, Scalar | str)):
        scopes.setdefault(binding.scope, []).append(binding)
    return scopes


def _passed_on(own: Cell | None, passed: Cell) -> Cell:
    if own is None:
        return passed
    return own._replace(text=own.text + re.sub(r"^-?q\d*|^0$", "", passed.text))


def _families(values: Mapping[str, object], code: Variables) -> Columns:
    """By their names without the number."""
    families: Columns = {}
    for key, value in values.items():
        if (match := _NUMBERED.fullmatch(key)) and items_of(value) is None:
            number = int(match[2]) if match[2].isdigit() else _TOOL
            families.setdefault(match[1] + match[3], {})[number] = code.cell(value)
    return families


def _columns(values: Mapping[str, object], code: Variables) -> Columns:
    """Beside a and d, a name that recurs in its own value is theta, and one with pi is alpha."""
    families = _families(values, code)
    named = {prefix: role_in_code(prefix) for prefix in without_corrections(families)}
    roles = {prefix: role.replace("q", "theta") for prefix, (role, _) in named.items()}
    # What else the name of the twists says, such as the robot's, must stand in the others too.
    owner = next((rest for role, rest in named.values() if role == "alpha"), "")
    own = (prefix for prefix in named if named[prefix][1] in (owner, "joint", "link"))
    columns = {
        roles[prefix]: {n: _in_unit(cell, prefix) for n, cell in families[prefix].items()}
        for prefix in own
        if roles[prefix] in _ROLES
    }
    for prefix in (p for p, role in roles.items() if role not in DH and {"a", "d"} <= set(columns)):
        cells = families[prefix]
        recurs = (f"{prefix}{n}" in cell.text and cell.value is None for n, cell in cells.items())
        if any(recurs) or any(cell.is_variable for cell in cells.values()):
            texts = {n: re.sub(rf"\b{prefix}(?=\d)", "q", cell.text) for n, cell in cells.items()}
            moving = {
                n: cells[n]._replace(text=text, is_variable="q" in text)
                for n, text in texts.items()
            }
            columns.setdefault("theta", moving)
        elif _are_twists(cells.values()):
            columns.setdefault("alpha", cells)
    return columns


def _are_twists(cells: Collection[Cell]) -> bool:
    """Other angles than right ones are likelier to be a pose."""
    return any("pi" in c.text for c in cells) and all(is_right_angle(c.value) for c in cells)


def _in_unit(cell: Cell, name: str) -> Cell:
    """As the name alpha_deg states it."""
    unit = "".join(column_of(title_of(name)).units.values())
    return cell._replace(text=f"({cell.text}) {unit}") if unit and not cell.is_variable else cell


def _numbered(title: str, line: int, columns: Columns, code: Variables) -> Iterator[CodeTable]:
    """Where alpha starts before d, it is modified DH, and a last alpha and a may be the tool's."""
    lengths = [role for role in ("a", "d", "r") if role in columns][:2]
    if not (has_dh(columns) and len(columns["alpha"]) > 1):
        return
    twists, first, second = (columns[role] for role in ("alpha", *lengths))
    across, along = (second, first) if lengths == ["d", "r"] else (first, second)
    across, along, doubts = _for_each_twist(sorted(twists), across, along)
    is_modified = min(twists) < min(along)
    has_a_tool = is_modified and len(twists) == len(along) + 1
    numbers = [*sorted(along), *[_TOOL + 1] * has_a_tool]
    if not len(twists) == len(across) == len(numbers):
        return
    subscript = "_i-1" * is_modified
    titles = ("r", "d") if lengths == ["d", "r"] else lengths
    cells = {
        f"alpha{subscript}": [twists[number] for number in sorted(twists)],
        f"{titles[0]}{subscript}": [across[number] for number in sorted(across)],
        titles[1]: [along.get(number, ZERO) for number in numbers],
    }
    for role in ("theta", *{"offset"} & columns.keys()):
        cells[role] = [columns.get(role, {}).get(number, ZERO) for number in numbers]
    rows = [CodeRow(line, list(row)) for row in zip(*cells.values(), strict=True)]
    table = CodeTable(title, line, list(cells), rows, "the names in the code")
    table.doubts += (f"{code.page.at(line)}: {doubt}" for doubt in doubts)
    if has_a_tool:
        table.add_column("type", [EMPTY] * len(along) + [Cell("fixed")])
    yield table


def _for_each_twist(
    twists: list[int], across: dict[int, Cell], along: dict[int, Cell]
) -> tuple[dict[int, Cell], dict[int, Cell], list[str]]:
    """The lengths, of which a file may name too few or too many, and what is in doubt then."""
    is_shifted = twists[0] == 0 and (0 not in along or twists[-1] + 1 in along)
    rows = [number + is_shifted for number in twists]
    if len(across) < len(twists) > 2 and across.keys() < set(twists):
        return (
            dict.fromkeys(twists, ZERO) | across,
            dict.fromkeys(rows, ZERO) | along,
            ["lengths that have no name here are read as 0"],
        )
    spare = [across[n].text for n in across.keys() - twists]
    spare += (along[n].text for n in along.keys() - rows)
    if not (spare and across.keys() >= set(twists) and along.keys() >= set(rows)):
        return across, along, []
    doubt = f"there is no twist for {' and '.join(sorted(spare)[:3])}, so that is left out"
    return {n: across[n] for n in twists}, {n: along[n] for n in rows}, [doubt]
