"""What a program's names can hold, beside Python's own numbers, texts, lists and dicts.

Arrays are numpy arrays of objects, which brings slices, views and broadcasting with it. The
classes have no `repr`, as that of objects which refer to each other grows without bound.
"""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from kin_node.files.limits import MAX_CODE_ITEMS

from .names import JOINT_NAME
from .syntax.tree import name_of
from .terms import NotFollowedError, NoValueError, Scalar, Term, symbol, unknown, value_of, varies

_LONGEST_LIST = 12
_ASKS = re.compile("input|str2double|str2num|atof|sto[df]|strto[df]|get|Slider")


class Matrix(np.ndarray):
    """An array whose `*` is the matrix product, as in sympy, numpy.matrix and Eigen."""


class MatrixOfRows(Matrix):
    """numpy.matrix, in which one index picks a row, and not an entry as in the others."""


class Integers(np.ndarray):
    """An array that cuts the fraction off whatever is stored in it."""


@dataclass(eq=False, repr=False)
class Scope:
    title: str
    parent: Scope | None = None
    names: dict[str, Any] = field(default_factory=dict)
    outer: set[str] = field(default_factory=set)  # declared global or nonlocal
    types: dict[str, str] = field(default_factory=dict)  # as C declares them
    referents: dict[str, ast.expr] = field(default_factory=dict)  # the places that names stand for
    function: Function | None = None  # whose call this is

    def holder(self, name: str) -> Scope | None:
        scope: Scope | None = self
        while scope and name not in scope.names:
            scope = scope.parent
        return scope


@dataclass(eq=False, repr=False)
class Function:
    node: ast.FunctionDef
    scope: Scope
    defaults: dict[str, Any]
    receiver: Any = None  # of a bound method
    kind: Class | None = None  # the Python class in which it is written
    decorators: tuple[str, ...] = ()  # the file's own
    decorated: Any = None  # what those have made of it

    @property
    def parameters(self) -> list[str]:
        """The list of fk(*angles) counts as one, so that a trial can pass it."""
        named = [parameter.arg for parameter in self.node.args.args][self.receiver is not None :]
        rest = getattr(self.node.args.vararg, "arg", "")
        return [rest] if JOINT_NAME.fullmatch(rest) and not named else named

    @property
    def optional(self) -> set[str]:
        """Those that MATLAB code gives a value itself if they are left out, less its joints."""
        return {n for n in getattr(self.node, "optional", ()) if not JOINT_NAME.fullmatch(n)}

    @property
    def is_a_maker(self) -> bool:
        """A constructor. MATLAB's is given its object as the default of its output."""
        node: Any = self.node
        made = (
            getattr(self.defaults.get(name), "kind", 0) for name in getattr(node, "outputs", ())
        )
        return node.name == "__init__" or getattr(node, "is_constructor", False) or any(made)

    def is_marked(self, decorator: str) -> bool:
        return any(name_of(mark).endswith(decorator) for mark in self.node.decorator_list)


@dataclass(eq=False, repr=False)
class Class:
    name: str
    members: dict[str, Any]
    fields: dict[str, Any] = field(default_factory=dict)  # of a struct or dataclass, in order
    bases: set[Class] = field(default_factory=set)  # of the program's own, at any remove
    is_enumeration: bool = False  # whose members are their plain values here
    has_outside_base: bool = False  # such as MATLAB's handle


@dataclass(eq=False, repr=False)
class Field:
    """What `field(...)` gives in the body of a dataclass."""

    default: Any
    is_an_argument: bool


@dataclass(eq=False, repr=False)
class Record:
    """An object of the program's own, or something from outside: a module, or a call not made."""

    name: str
    line: int
    arguments: list[Any] = field(default_factory=list)
    fields: dict[str, Any] = field(default_factory=dict)
    kind: Class | None = None
    is_call: bool = False
    is_method: bool = False  # of the array in `arguments[0]`, which it may give access to
    label: str = ""  # the first name that it was given

    @property
    def is_typed_in(self) -> bool:
        """As the result of input(), atof(text), get(field, 'Value') or a slider is."""
        return self.is_call and bool(_ASKS.fullmatch(self.name.rpartition(".")[2]))

    def as_number(self) -> Term:
        """Its arguments may hold joint values; if not, it is an input such as a typed number."""
        sources = [leaf for leaf in leaves(self.arguments) if varies(leaf) and not self.is_typed_in]
        if not sources and (self.label or not self.is_call):
            name = self.label or self.name.rpartition(".")[2]
            number: Term = self.fields.setdefault("", symbol(name, self.line))
            return number
        result = unknown(f"the call of {self.name}", self.line, sources)
        result.is_input = not sources
        return result


def leaves(value: Any) -> Iterator[Any]:
    """All that lists, dicts and arrays hold, in order. Refuses one that is huge or holds itself."""
    pending, count = [value], 0
    while pending:
        part = pending.pop()
        if isinstance(part, list | tuple | dict | np.ndarray):
            inner = part.values() if isinstance(part, dict) else getattr(part, "flat", part)
            inner = list(inner)
            pending += reversed(inner)
            count += 1 + len(inner)
            Term.made += len(inner) // 4
            if count > 2 * MAX_CODE_ITEMS:
                raise NotFollowedError("a value that is too large")
        else:
            yield part


def short_list(value: Any) -> list[Any]:
    """A number, or those of a short list; none of anything else."""
    if isinstance(value, np.ndarray) and value.size == max(value.shape, default=1):
        value = list(value.flat[: _LONGEST_LIST + 1])
    cells = list(value) if isinstance(value, list | tuple) else [value]
    return cells * (len(cells) <= _LONGEST_LIST and all(isinstance(c, Scalar) for c in cells))


def is_lost(value: Any) -> bool:
    """Whether it is the result of a call that is not made, or holds what is not followed."""
    cells = value.flat[:100] if isinstance(value, np.ndarray) else [value]
    is_unknown = any(type(cell) is Term and cell.among("unknown") for cell in cells)
    return is_unknown or (type(value) is Record and value.is_call)


def number(value: Any) -> Any:
    if isinstance(value, np.ndarray) and value.size == 1:
        value = value.item()
    if isinstance(value, Record):
        return value.as_number()
    if not isinstance(value, Scalar):
        raise NotFollowedError("a value that is no number")
    return value


def known(value: Any) -> Any:
    """The plain value of what depends on no input."""
    value = number(value) if isinstance(value, Record | np.ndarray) else value
    if type(value) is Term and value.inputs:
        raise why_not_known(value)
    return value_of(value)


def why_not_known(value: Any) -> NotFollowedError:
    """The first cause, so that a message can name what the user may mend."""
    term = value.as_number() if isinstance(value, Record) else value
    if unknowns := term.among("unknown") if type(term) is Term else ():
        return NotFollowedError(unknowns[0].name)
    symbols = term.among("symbol") if type(term) is Term else ()
    names = [s.name for s in symbols if math.isnan(s.value) and s.name.isidentifier()]
    return NoValueError(names[0]) if names else NotFollowedError("a value that is not known")


def whole(value: Any) -> int:
    if (plain := known(value)) != int(plain):
        raise NotFollowedError("a fraction as an index or a count")
    return int(plain)


def wholes(*values: Any) -> list[int]:
    """Sizes, however they are given: zeros(2, 3) or zeros((2, 3))."""
    return [whole(size) for size in leaves(values)]


def check_size(count: float) -> None:
    if count > MAX_CODE_ITEMS:
        raise NotFollowedError("a value that is too large")
    Term.made += max(0, int(count)) // 4


def array(value: Any) -> Any:
    """An array as it is, or a new one of the numbers in nested lists."""
    if isinstance(value, np.ndarray):
        return value
    check_size(sum(1 for _ in leaves(value)))

    def nested(part: Any) -> Any:
        return [nested(p) for p in part] if isinstance(part, list | tuple | np.ndarray) else part

    def cell(part: Any) -> Any:
        """Before 1.24, numpy took an array of one number among plain ones, as in [0, -w[2]]."""
        part = part[0] if isinstance(part, list) and len(part) == 1 else part
        return part if isinstance(part, Record | str | None) else number(part)

    return each(cell, np.array(nested(value), dtype=object), False)


def like_a_matrix(result: Any, *operands: Any) -> Any:
    """As the kind of matrix that it was made from, if any."""
    kind = next((type(each) for each in operands if isinstance(each, Matrix)), None)
    return result.view(kind) if kind else result


def each(function: Callable[[Any], Any], value: Any, as_numbers: bool = True) -> Any:
    """The function of a number, or of each in an array."""
    if not isinstance(value, list | tuple | np.ndarray):
        return function(number(value))
    cells = array(value)
    check_size(cells.size)
    result = np.empty(cells.shape, dtype=object)
    for index, cell in zip(np.ndindex(cells.shape), cells.flat, strict=True):
        result[index] = function(number(cell) if as_numbers else cell)
    return like_a_matrix(result, cells)


def copied(value: Any, change: Callable[[Any], Any] = lambda leaf: leaf, depth: int = 0) -> Any:
    """A deep copy, with `change` applied to what it holds."""
    Term.made += 1
    if isinstance(value, np.ndarray):
        return each(change, value, False).view(type(value))
    if not isinstance(value, list | tuple | dict | Record):
        return change(value)
    if depth > 6 or sum(1 for _ in leaves(getattr(value, "fields", value))) > 200 >> depth << 4:
        raise NotFollowedError("a value that is too large")
    if isinstance(value, dict):
        return {key: copied(part, change, depth + 1) for key, part in value.items()}
    if isinstance(value, Record):
        arguments, fields = (copied(p, change, depth + 1) for p in (value.arguments, value.fields))
        return Record(value.name, value.line, arguments, fields, value.kind, value.is_call)
    return type(value)(copied(part, change, depth + 1) for part in value)


def copies(value: Any, count: int) -> list[Any]:
    """To fill a container with."""
    start = Term.made
    copied(value)
    check_size(count * (Term.made - start))
    return [copied(value) for _ in range(count)]


def doubted(value: Any, line: int) -> Any:
    """A copy that says of each of its numbers: this line may have changed it."""

    def mark(leaf: Any) -> Any:
        if type(leaf) is Term and (leaf.op == "unknown" or leaf.among("doubt")):
            return leaf
        if isinstance(leaf, Scalar):
            return Term("doubt", (leaf,), value_of(leaf), line=line)
        return unknown("this statement", line)

    try:
        return copied(value, mark)
    except (NotFollowedError, RecursionError):
        return unknown("this statement", line)
