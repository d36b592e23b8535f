"""All that a program or a data file has given a name, as one flat list to look for tables in."""

import ast
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np

from kin_node.core.errors import RobotError
from kin_node.files import yaml_nodes
from kin_node.programs.evaluation.machine import Binding, Call
from kin_node.programs.factors import Factor
from kin_node.programs.search import Survey
from kin_node.programs.syntax.tree import Special
from kin_node.programs.terms import Scalar, Term, value_of, varies
from kin_node.programs.values import Record, doubted, is_lost
from kin_node.tables.blocks import Page
from kin_node.tables.text.markup import plain

from .cells import Cell, cell_of, items_of, rows_of

MOST_VARIABLES, MOST_LISTINGS, DEEPEST = 5000, 100, 6
# S_1 = \begin{bmatrix} 0 & 0 & 1 \end{bmatrix}^T
_LATEX_MATRIX = re.compile(
    r"(?<![\w\\])([\w\\{}]{1,40})\s*&?=\s*(?:\\left[\[(]\s*)?\\begin\{(?:[bp]?matrix|array\}\{[^{}]*)\}"
    r"(.{0,2000}?)\\end\{\w+\}(?:\s*\\right[\])])?(\s*\^\s*\{?(?:T|\\top|\\mathsf\{T\}))?",
    re.S,
)


@dataclass
class Variables:
    page: Page
    bindings: list[Binding]
    calls: list[Call] = field(default_factory=list)
    joint_values: Mapping[Term, Any] = field(default_factory=dict)
    factors: list[tuple[Factor, Any]] = field(default_factory=list)  # each with its value
    steps: list[Binding] = field(default_factory=list)  # also those that later ones replace
    uses: list[Call] = field(default_factory=list)  # also those in what only calls the robot

    @classmethod
    def of_program(cls, page: Page, survey: Survey) -> "Variables":
        bindings = [
            _doubted_if_forked(binding, run.notes.forks)
            for run in survey.runs
            for binding in _last_values(run.notes.bindings)
        ]
        known = {id(binding.value) for binding in bindings}
        bindings += (
            Binding(run.name, run.name, run.results[0], run.line)
            for run in survey.runs
            if run.results and not run.returns_a_variable and id(run.results[0]) not in known
        )
        # A C++ method is tried without an object too, which its calls are then in want of.
        whole = {run.line for run in survey.runs if run.name and not run.notes.failures}
        best = (r for r in survey.runs if not (r.name and r.notes.failures and r.line in whole))
        calls = [call for run in best for call in run.notes.calls][:MOST_VARIABLES]
        bindings += (  # a table or a column that is written where it is passed
            Binding(call.scope, call.name, value, source.lineno, source)
            for call in calls
            for value, source in zip(call.arguments.values(), call.node.args, strict=False)
            if isinstance(source, ast.List | Special)
            if len(rows_of(value) or ()) > 2 or (len(call.arguments) == 1 and "set" in call.name)
        )
        bindings += (  # and what is written beside it, as in Robot(DH, types="RRP")
            Binding(call.scope, word.arg, call.arguments[word.arg], word.value.lineno, word.value)
            for call in calls
            for word in call.node.keywords
            if isinstance(call.callee, Record) and word.arg and word.arg in call.arguments
            if isinstance(word.value, ast.List | ast.Tuple | ast.Constant)
            if any(len(rows_of(value) or ()) > 1 for value in call.arguments.values())
        )
        runs = (*survey.callers, *survey.mains, *survey.runs)
        steps = [binding for run in runs for binding in run.notes.bindings]
        values = {binding.name: binding.value for binding in steps if binding.name}
        factors = [(each, values[each.name]) for each in survey.factors if each.name in values]
        written = {line: value for run in runs for line, value in run.notes.factors.items()}
        unnamed = (each for each in survey.factors if not each.name and each.line in written)
        factors += ((each._replace(name="this factor"), written[each.line]) for each in unnamed)
        uses = [call for run in runs for call in run.notes.calls]
        return cls(page, _with_parts(bindings), calls, survey.joint_values, factors, steps, uses)

    @classmethod
    def of_data(cls, page: Page, pieces: list[tuple[int, str]]) -> "Variables":
        """YAML or JSON. A document's listings are often only sketches, and those are skipped."""
        roots = []
        for line, text in pieces[:MOST_LISTINGS]:
            with suppress(*(() if page.is_data else (RobotError,))):
                root = yaml_nodes.compose("\n" * (line - 1) + text, page.source)
                roots.append(Binding("", "", _data(root), line))
        return cls(page, _with_parts(roots))

    @classmethod
    def of_formulas(cls, page: Page) -> "Variables":
        """The matrices that a document's LaTeX gives a name."""
        bindings = []
        for match in islice(_LATEX_MATRIX.finditer(page.text), MOST_VARIABLES):
            rows = [
                [plain(cell) for cell in row.split("&")]
                for row in match[2].split("\\\\")
                if row.strip()
            ]
            value = [list(column) for column in zip(*rows, strict=False)] if match[3] else rows
            name = re.sub(r"\\math\w+|\W", "", match[1])
            line = page.positions[page.where(match.start())] + 1
            bindings.append(
                Binding(
                    "",
                    name,
                    [row[0] if len(row) == 1 else row for row in value]
                    if len(value) != 1
                    else value[0],
                    line,
                )
            )
        return cls(page, bindings)

    def cell(self, value: Any) -> Cell:
        return cell_of(value, self.joint_values)

    def cells(self, values: Iterable[Any]) -> list[Cell]:
        return [self.cell(value) for value in values]


def fields_of(value: Any) -> dict[str, Any]:
    """Of a mapping, a struct or an object. A symbol as a key counts by its name."""
    named = value.fields if isinstance(value, Record) else value if isinstance(value, dict) else {}
    return {
        key.label if type(key) is Term else str(key): part
        for key, part in named.items()
        if key != ""
    }


def parts_of(value: Any) -> list[Any]:
    """Its items, or else its fields' values."""
    return items_of(value) or list(fields_of(value).values())


def values_by_key(records: list[dict[str, Any]]) -> dict[str, list[Any]]:
    """For the first record's first keys, the value in each. Empty unless all have fields."""
    keys = islice(records[0], 20) if records and all(records) else ()
    return {key: [record.get(key) for record in records] for key in keys}


def lines_of(binding: Binding, parts: list[Any]) -> list[int]:
    """The line on which each part of a list or a mapping is written, as far as that shows."""
    if all(isinstance(part, Record | _List) for part in parts):
        return [part.line for part in parts]
    for node in islice(ast.walk(binding.source), 20) if binding.source else ():
        inner = [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]
        inner = getattr(node, "values", inner)
        if len(inner) == len(parts) and not isinstance(node, ast.Call | ast.BinOp):
            return [getattr(child, "lineno", binding.line) for child in inner]
    return [binding.line] * len(parts)


def _last_values(bindings: list[Binding]) -> list[Binding]:
    """`DH = DH * scale` and each turn of a loop replace DH; a new `DH = [...]` adds one."""
    kept: dict[tuple[str, str, int], Binding] = {}
    latest: dict[tuple[str, str], tuple[str, str, int]] = {}
    for binding in (each for each in bindings if each.name):
        key = latest.get(binding[:2])
        earlier = kept[key] if key else None
        if key and isinstance(binding.source, ast.Pass):  # MATLAB's struct, with a field changed
            del kept[key], latest[binding[:2]]
            key = None
        is_a_list = isinstance(binding.value, np.ndarray | list)
        is_unfollowed = binding.is_update and is_lost(binding.value)
        if key and is_unfollowed and not is_lost(kept[key].value):
            kept[key] = _doubted(kept[key], binding.line)
            del latest[binding[:2]]
        else:
            binding = _doubted_if_unsure(binding, earlier)
        if not (is_a_list and ((key and binding.is_update) or is_unfollowed)):
            latest[binding[:2]] = key = binding.scope, binding.name, binding.line
            kept[key] = binding
        elif key and binding[:2] in latest and not _is_a_step(binding):
            kept[key] = kept[key]._replace(value=binding.value, given=binding.given)
    return list(kept.values())


def _doubted_if_unsure(binding: Binding, earlier: Binding | None) -> Binding:
    """Where it may not have run, unlike whatever gave the name its earlier value."""
    if binding.condition == (earlier.condition if earlier else 0):
        return binding
    if binding.is_update:
        return _doubted(binding, binding.line)._replace(condition=0)
    numbers = map(value_of, items_of(earlier.value) or [earlier.value]) if earlier else ()
    replaces_numbers = any(isinstance(n, int | float) and abs(n) > 0 for n in numbers)
    is_unsure = binding.condition and replaces_numbers and not rows_of(binding.value)
    return _doubted(binding, binding.condition) if is_unsure else binding


def _is_a_step(update: Binding) -> bool:
    """As in `theta = theta + delta`, which moves the joints by what the code leaves open."""
    first = (items_of(update.value) or [None])[0]
    symbols = first.among("symbol") if type(first) is Term else []
    return bool(update.given) and any("delta" in symbol.name.lower() for symbol in symbols)


def _doubted_if_forked(binding: Binding, forks: Mapping[str, int]) -> Binding:
    """Both branches of an open `if` give it numbers, and either may hold."""
    is_forked = binding.line > (fork := forks.get(binding.name, binding.line))
    return _doubted(binding, fork) if is_forked and not rows_of(binding.value) else binding


def _doubted(binding: Binding, line: int) -> Binding:
    """Only numbers can carry a doubt, and a list of joints' values needs none."""
    rows = (rows_of(binding.value) or [items_of(binding.value) or [binding.value]])[:20]
    cells = [
        cell for row in rows for item in row[:20] for cell in fields_of(item).values() or [item]
    ]
    is_plain = all(isinstance(cell, Scalar) for cell in cells) and not all(map(varies, cells))
    return binding._replace(value=doubted(binding.value, line)) if is_plain else binding


def _with_parts(bindings: list[Binding]) -> list[Binding]:
    """And what their mappings and objects hold, as if each were a variable of its own."""
    seen: set[int] = set()

    def walk(binding: Binding, depth: int) -> Iterator[Binding]:
        value = binding.value
        is_container = isinstance(value, Record | dict) or items_of(value) is not None
        if is_container and id(value) in seen and (depth or isinstance(value, Record | dict)):
            return
        seen.add(id(value))
        yield binding
        if depth >= DEEPEST or getattr(value, "is_call", False):
            return
        named, scope = fields_of(value), f"{binding.scope} {binding.name}".strip()
        if isinstance(value, _List):
            named = {str(n): part for n, part in enumerate(value, 1) if isinstance(part, Record)}
        written = _entries(binding.source)
        for name, part in named.items():
            if fields_of(part) or items_of(part) is not None or isinstance(part, str):
                source = written.get(name)
                line = getattr(part, "line", 0) or getattr(source, "lineno", binding.line)
                yield from walk(Binding(scope, name, part, line, source), depth + 1)

    return list(islice((part for binding in bindings for part in walk(binding, 0)), MOST_VARIABLES))


def _entries(source: ast.expr | None) -> dict[str, ast.expr]:
    """Of a mapping that is written out."""
    pairs = zip(source.keys, source.values, strict=True) if isinstance(source, ast.Dict) else ()
    return {str(key.value): value for key, value in pairs if isinstance(key, ast.Constant)}


class _List(list[Any]):
    line = 0


def _data(node: yaml_nodes.Value) -> Any:
    line, content = int(node.where.rpartition(":")[2]), node.content
    if isinstance(content, dict):
        return Record("dict", line, fields={key: _data(value) for key, value in content.items()})
    if not isinstance(content, list):
        return content
    items = _List(map(_data, content))
    items.line = line
    return items
