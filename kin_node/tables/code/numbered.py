"""Tables of numbered names such as alpha0, a0, d1, q1: variables, or sympy's substitutions."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from kin_node.tables.blocks import Page
from kin_node.tables.interpret.headers import DH, column_of

from .drafts import Draft, DraftRow
from .following import Binding, Notes
from .terms import VARIABLE, Items, Term, Value, as_term, combined, symbol
from .titles import has_dh

_NUMBERED = re.compile(r"([^\W\d_]+?)_?(\d+|[gG]|[eE]+)")


def substitutions(notes: Notes, page: Page) -> Iterator[Draft]:
    """The calls that the symbols go into may add an offset that the mapping lacks."""
    passed: dict[int, Term] = {}
    for _, call in notes.calls:
        terms = [as_term(value) for value in (*call.arguments, *call.fields.values())]
        numbers = [int(term.text[1:]) for term in terms if re.fullmatch(r"d\d\d?", term.text)]
        angles = [term for term in terms if term.variable]
        if len(numbers) == len(angles) == 1:
            passed.setdefault(numbers[0], angles[0])
    for name, line, mapping in notes.mappings():
        mapping = _with_usual_names(mapping)
        yield from _numbered(name, line, mapping, _left_free(mapping, line) | passed)


def _with_usual_names(mapping: Mapping[str, Value]) -> dict[str, Value]:
    """Beside a and d, a key that recurs in its own value is theta, and right angles are alpha."""
    families: dict[str, dict[str, Term]] = {}
    for key, value in mapping.items():
        if match := _NUMBERED.fullmatch(key):
            families.setdefault(match[1], {})[match[2]] = as_term(value)
    renamed = dict(mapping)
    roles = {column_of(prefix).role for prefix in families}
    if not {"a", "d"} <= roles:
        return renamed
    for prefix, terms in families.items():
        if column_of(prefix).role in (*DH, "q"):
            continue
        is_theta = any(prefix + n in term.text or term.variable for n, term in terms.items())
        if is_theta and not roles & {"theta", "q"}:
            renamed |= {f"q{n}": _with_q(term, prefix, n) for n, term in terms.items()}
        elif not is_theta and "alpha" not in roles and any("pi" in t.text for t in terms.values()):
            renamed |= {f"alpha{n}": term for n, term in terms.items()}
    return renamed


def _with_q(term: Term, prefix: str, number: str) -> Value:
    """turn2 - pi/2 as q2 - pi/2."""
    own = re.match(rf"{prefix}{number}\b", term.text)
    if not own:
        return term
    offset = replace(term, text="0" + term.text[own.end() :])
    return combined("+", symbol(f"q{number}", term.line), offset)


def _left_free(mapping: Mapping[str, Value], line: int) -> dict[int, Term]:
    """Where a mapping shifts one joint's angle, those that it does not name stay variables."""
    if not any(VARIABLE.fullmatch(key) and as_term(v).variable for key, v in mapping.items()):
        return {}
    return {
        int(key[1:]): symbol(f"q{key[1:]}", line)
        for key, value in mapping.items()
        if re.fullmatch(r"d\d\d?", key) and not as_term(value).variable
    }


def _angle(own: Value, passed: Term | None) -> Value:
    if own is None or passed is None:
        return own or passed or Term("0")
    return combined("+", as_term(own), Term(passed.text, passed.line, passed.constants))


def _numbered(
    title: str, line: int, values: Mapping[str, Value], passed: Mapping[int, Term]
) -> Iterator[Draft]:
    """Where a starts before d, it is modified DH."""
    columns: dict[str, list[tuple[int, Value]]] = {}
    for key, value in values.items():
        match = _NUMBERED.fullmatch(key)
        role = column_of(match[1]).role if match else ""
        if match and role in (*DH, "q") and not isinstance(value, Items):
            columns.setdefault(role.replace("q", "theta"), []).append(
                (int(match[2]) if match[2].isdigit() else 99, value)
            )
    if not has_dh(columns) or not 1 < len(columns["alpha"]) == len(columns["a"]) == len(
        columns["d"]
    ):
        return
    for column in columns.values():
        column.sort(key=lambda entry: entry[0])
    count, angles = len(columns["d"]), dict(columns.pop("theta", []))
    cells = {role: [value for _, value in column] for role, column in columns.items()}
    cells["theta"] = [_angle(angles.get(number), passed.get(number)) for number, _ in columns["d"]]
    shifted = columns["alpha"][0][0] < columns["d"][0][0]
    header = [role + "_i-1" * (shifted and role in ("a", "alpha")) for role in cells]
    rows = [
        DraftRow(getattr(cells["alpha"][i], "line", line), [c[i] for c in cells.values()])
        for i in range(count)
    ]
    yield Draft(title, line, header, rows, "the names in the code")


def numbered_names(notes: Notes, page: Page) -> Iterator[Draft]:
    scopes: dict[str, dict[str, Binding]] = {}
    for binding in notes.bindings:
        if isinstance(binding.value, Term):
            scopes.setdefault(binding.scope, {})[binding.name] = binding
    for scope, bindings in scopes.items():
        line = min((b.line for name, b in bindings.items() if re.match(r"(?i)al", name)), default=1)
        yield from _numbered(
            scope, line, {name: binding.value for name, binding in bindings.items()}, {}
        )
