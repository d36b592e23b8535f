"""C's declarations: a value of each type, from its initialiser or without one."""

from __future__ import annotations

import ast
import math
import re
from typing import Any

import numpy as np

from kin_node.programs.library import tf2
from kin_node.programs.library.algebra import (
    eye,
    filled,
)
from kin_node.programs.library.eigen import POSE, matrix_shape
from kin_node.programs.library.functions import FUNCTIONS
from kin_node.programs.library.poses import as_pose
from kin_node.programs.names import JOINT_NAME
from kin_node.programs.syntax.tree import Special
from kin_node.programs.terms import (
    NotFollowedError,
    Scalar,
    value_of,
    varies,
)
from kin_node.programs.values import (
    Class,
    Integers,
    Matrix,
    Record,
    array,
    check_size,
    copied,
    copies,
    known,
    leaves,
    number,
    whole,
)

from .c_types import CONTAINER, MAP, REAL, WHOLE, Types, is_number_type
from .machine import Settings

_UNSIGNED, _BYTE = re.compile(r"uint|unsigned|size_t|byte"), re.compile(r"uint8|byte")
# Types whose constructor takes their size: Eigen's, Armadillo's, OpenCV's and std::vector.
SIZED = re.compile(r"(Matrix|Vector)X|Matrix<.*Dynamic|vector(<|$)|Mat_<|(arma::)?f?mat$")
_LENGTH_OF_A_POINTER = 16  # which holds a pose, or the joints of any arm


def onwards(part: Any) -> Any:
    """A pointer to a row of a matrix also reaches the rows behind it."""
    if part.base is None or not (part.flags.c_contiguous and part.base.flags.c_contiguous):
        return part.reshape(-1)
    start = (part.ctypes.data - part.base.ctypes.data) // part.itemsize
    return part.base.reshape(-1)[start:].view(type(part))


def _rows_of(initialiser: Any, width: int) -> list[Any]:
    """From designators, or from a flat list whose inner braces are left out."""
    if isinstance(initialiser, dict):
        check_size(max(initialiser))
        return [initialiser.get(index, []) for index in range(max(initialiser) + 1)]
    if width and initialiser and not isinstance(initialiser[0], list):
        return [initialiser[start : start + width] for start in range(0, len(initialiser), width)]
    return list(initialiser)


def _entries(holder: re.Match[str], initialiser: list[Any]) -> list[Any]:
    """Of a vector or an array, without a second pair of braces and with zeros for the rest."""
    kind, entry, count = holder[0], holder[1], holder[2]
    if len(initialiser) == 1 and isinstance(initialiser[0], list):
        is_too_deep = re.fullmatch(r"(vector<)+(double|float)>+", kind) and (
            np.ndim(np.array(initialiser, dtype=object)) > kind.count("<")
        )
        initialiser = initialiser[0] if count not in (None, "1") or is_too_deep else initialiser
    if not (count and count.isdigit()):
        return initialiser
    check_size(int(count))
    return initialiser + [0 if is_number_type(entry) else []] * (int(count) - len(initialiser))


class Declarations(Types):
    """The part of C's rules that makes variables, and converts what is stored in them."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._constants: dict[str, dict[str, Any]] = {}  # by class or namespace
        self._earlier: list[dict[str, Any]] = []  # by open scope: the globals that it hides
        self._enumerators: dict[str, int] = {}
        self._shadowed: list[dict[str, Any]] = []  # by open block: what its names hide

    def special_enumerate(self, _: Special, *items: Any) -> None:
        value = -1
        for item in items:
            name, source = item.parts if isinstance(item, Special) else (item, None)
            value = whole(self.value(source)) if source else value + 1
            self.bind(name.id, value)
            self.note_if_a_type(name.id, value)
            self._enumerators[name.id] = value

    def member(self, owner: Any, name: str, line: int) -> Any:
        if name in self._enumerators and type(owner) is Record and not owner.kind:  # Joint::Slide
            return self._enumerators[name]
        return super().member(owner, name, line)

    def special_open(self, _: Special, names: list[str]) -> None:
        """A namespace or a class declares these as globals, which must not replace earlier ones."""
        values = self.scope.names
        self._earlier.append({name: values[name] for name in names if name in values})

    def special_close(self, _: Special, scope: str, constants: list[str]) -> None:
        values, earlier = self.scope.names, self._earlier.pop()
        own = {name: values[name] for name in (*constants, *earlier) if name in values}
        self._constants.setdefault(scope, {}).update(own)
        self.changing(values).update(earlier)

    def special_using(self, _: Special, scope: str) -> None:
        self.changing(self.scope.names).update(self.hidden_constants(scope))

    def special_scoped(self, node: Special, scope: str, name: str) -> Any:
        """As in ur5::D1."""
        if name in (constants := self._constants.get(scope, {})):
            return constants[name]
        with self.within(self.globals):
            return self.of_Name(ast.Name(name, lineno=node.lineno))

    def hidden_constants(self, scope: str) -> dict[str, Any]:
        """Those of a namespace or a class whose names stand for others as globals."""
        constants = self._constants.get(scope, {}).items()
        return {n: value for n, value in constants if self.globals.names.get(n) is not value}

    def special_declare(
        self, node: Special, name: str, kind: str, sizes: list[Any], source: Any
    ) -> Any:
        kind = (self.pointer_type(source) or kind) if kind == "auto" else kind
        value = self.made(name, kind, sizes, source and self.value(source), node.lineno)
        if self._shadowed and name in self.scope.names:
            self._shadowed[-1].setdefault(
                name, (self.scope.names[name], self.scope.types.get(name, ""))
            )
        if name:
            if kind == "auto" and type(value_of(value)) in (int, float):
                kind = "int" if type(value_of(value)) is int else "double"
            self.scope.types[name] = self.declared(kind, sizes)
            value = self.labelled(name, value, source, node.lineno) if source else value
            self.changing(self.scope.names)[name] = value
            self.note(name, value, source or node)
        return value

    def as_entry(self, owner: ast.expr, value: Any) -> Any:
        """A value as a container stores it: a copy, of the type that is declared."""
        return self._converted(self.entry_type(self.type_at(owner)), value)

    def made(self, name: str, kind: str, sizes: list[Any], value: Any, line: int) -> Any:
        """A value of this type from its initialiser. What has none is a symbol, as if typed in."""
        self.tick()
        kind, more = self.resolved(kind), self._aliases.get(kind.rstrip("&"), (kind, []))[1]
        if (holder := CONTAINER.fullmatch(kind)) and isinstance(value, list):
            value = _entries(holder, value)
            if value:
                return [self.made(name, holder[1], [], item, line) for item in value]
        if sizes := [*sizes, *more]:
            return self._array(name, kind, sizes, value, line)
        if (struct := kind.rstrip("*&") if value is None else kind) in self._structs:
            is_built = value is None or isinstance(value, list | dict)
            return self.new_object(struct, value, line, name) if is_built else self.duplicate(value)
        if MAP.match(kind):
            return value if isinstance(value, dict) else dict(value or ())
        if (matrix := self._matrix(name, kind, value, line)) is not None:
            return matrix
        return self._blank(name, kind, line) if value is None else self._converted(kind, value)

    def _matrix(self, name: str, kind: str, value: Any, line: int) -> Any:
        """None for a type that is no matrix, and for a value that only needs to be copied."""
        if kind in tf2.SHAPES and isinstance(value, list | None):
            return tf2.constructed(kind, value or [])
        if (shape := matrix_shape(kind)) and (value is None or isinstance(value, list)):
            flat = value and list(leaves(value))  # its rows may have braces of their own
            cells = self._array(name, "double", [ast.Constant(math.prod(shape))], flat, line)
            if value is None and POSE.fullmatch(kind):  # Eigen sets only its last row
                cells[12:] = 0.0, 0.0, 0.0, 1.0
            return cells.reshape(shape).view(Matrix)
        if re.fullmatch(r"(arma::)?f?mat|MatrixX[df]", kind) and isinstance(value, list):
            return array(value).view(Matrix)
        return as_pose(value) if shape == (4, 4) and np.shape(value) == (3, 3) else None

    def _blank(self, path: str, kind: str, line: int) -> Any:
        owner, _, name = path.rpartition(".")
        if (holder := CONTAINER.fullmatch(kind)) and (holder[2] or "").isdigit():
            check_size(count := int(holder[2]))
            return [self.made(f"{name}[{n}]", holder[1], [], None, line) for n in range(count)]
        if re.match(r"vector|List|array|VectorX", kind):
            return []
        if kind[:1].isupper() and not JOINT_NAME.fullmatch(name.replace("T", "M")):
            return Record(kind, line, kind=Class(kind, {}), label=name)  # from an unseen header
        if (given := self.settled(name)) is not None:
            return given
        is_numbered = "[" not in owner and any(map(str.isdigit, name))  # as theta1, unlike angle
        return self.member_symbol(name if is_numbered else path, line)

    def new_object(self, kind: str, given: Any, line: int, owner: str = "") -> Any:
        """`given` holds its fields in order or by name. Those that it leaves out are zero.

        The name of its `owner` tells the open fields of one object from those of the next.
        """
        fields = self._structs[kind]
        if isinstance(given, list) and len(given) == 1 and getattr(given[0], "name", 0) == kind:
            return copied(given[0])
        if isinstance(given, list):
            given = dict(zip((field[0] for field in fields), given, strict=False))
        made = Record(kind, line, kind=Class(kind, {}))
        for name, own, sizes, default in fields:
            zero: Any = [] if sizes or CONTAINER.fullmatch(self.resolved(own)) else 0
            rest = self.value(default) if default else None if given is None else zero
            path = f"{owner}.{name}".lstrip(".")
            made.fields[name] = self.made(path, own, sizes, (given or {}).get(name, rest), line)
        return made

    def _converted(self, kind: str, value: Any) -> Any:
        if is_number_type(kind) and not isinstance(value, str):  # a char stays a letter
            value = [*value, 0][0] if isinstance(value, list) else value  # double x{};
            value = FUNCTIONS["int" if WHOLE.fullmatch(kind) else "float"](number(value))
            if (
                _UNSIGNED.match(kind)
                and not 0 <= value_of(value) < 256 ** (1 if _BYTE.match(kind) else 8)
                and not varies(value)
            ):
                raise NotFollowedError("a number that wraps around")
            return value
        if kind == "bool" and isinstance(value, Scalar) and not varies(value):
            return bool(value_of(value))
        if kind.startswith("pair<") and isinstance(value, list):
            return list(map(self._converted, kind[5:].rstrip(">&").split(",", 1), value))
        if isinstance(value, list | dict) and kind in self._structs:  # pose = {1, 2, 3};
            return self.new_object(kind, value, 0)
        if isinstance(value, list) and value and self._takes_braces(self.resolved(kind)):
            return self.made("", kind, [], value, 0)
        if kind.endswith("*") and type(value) in (np.ndarray, Integers) and REAL.match(kind):
            return onwards(value)
        is_value = isinstance(value, Matrix | list) or getattr(value, "name", "") in self._structs
        return self.duplicate(value) if is_value and not kind.endswith(("&", "*", "]")) else value

    def _takes_braces(self, kind: str) -> bool:
        return bool(CONTAINER.fullmatch(kind) or MAP.fullmatch(kind) or matrix_shape(kind))

    def duplicate(self, value: Any) -> Any:
        return copied(value)

    def _array(self, name: str, kind: str, sizes: list[Any], value: Any, line: int) -> Any:
        if value is not None and not isinstance(value, list | dict):
            return value  # an array that is passed on
        first, *inner = (self._size(size) for size in sizes)
        first = first if first is not None else 0 if value else _LENGTH_OF_A_POINTER
        check_size(first * math.prod(size or 1 for size in inner))
        rows = _rows_of(value or [], math.prod(size or 0 for size in inner) if inner else 0)
        is_number = is_number_type(kind)
        # Beyond its initialiser an array holds zeros, and so does a global matrix without one.
        zero: Any = 0 if is_number and not inner else []
        is_zeroed = value is not None or (bool(inner) and self.scope is self.globals)
        rows += [zero if is_zeroed else None] * (first - len(rows))
        parts = [
            self.made(f"{name}[{i}]", kind, sizes[1:], row, line) for i, row in enumerate(rows)
        ]
        return (
            array(parts).view(Integers if WHOLE.fullmatch(kind) else np.ndarray)
            if is_number
            else parts
        )

    def _size(self, source: ast.expr | None) -> int | None:
        size = value_of(self.value(source)) if source else None
        return size if isinstance(size, int) else None

    def special_new(self, node: Special, kind: str, *sources: ast.expr) -> Any:
        values = self._values(sources)
        if SIZED.match(self.resolved(kind)):
            return self.sized(kind, values)
        if not values and is_number_type(kind):
            return self._converted(kind, 0)
        if (struct := self.resolved(kind).rstrip("*")) in self._structs:
            is_braced = len(values) == 1 and getattr(sources[0], "name", "") == "braces"
            return self.new_object(struct, values[0] if is_braced else values, node.lineno)
        is_known = matrix_shape(kind) or kind in self._aliases
        if len(values) == 1 and (is_known or kind[0].islower()):
            return self.made("", kind, [], values[0], node.lineno)
        if len(values) == 1 and isinstance(values[0], dict):  # Row {a: 0.3, ...}
            return Record(kind, node.lineno, fields=values[0], kind=Class(kind, {}))
        if is_known:
            return self.made("", kind, [], values, node.lineno)
        return self.call(
            self.of_Name(ast.Name(kind, lineno=node.lineno)),
            ast.Call(node, list(sources), [], lineno=node.lineno),
        )

    def sized(self, kind: str, values: list[Any]) -> Any:
        """From a constructor's sizes, as in vector<double>(4, 0.0), or from what it copies."""
        if not (values and isinstance(values[0], Scalar)):
            return self.made("", kind, [], values[0] if values else None, 0)
        if not self.resolved(kind).startswith("vector"):
            is_identity = any(getattr(v, "name", "").endswith("eye") for v in values[2:])
            return (eye(*values[:2]) if is_identity else filled([*values, 1][:2], 0.0)).view(Matrix)
        return copies(values[1] if values[1:] else self.blank_entry(kind), whole(values[0]))

    def blank_entry(self, kind: str) -> Any:
        """What a container of this type is filled with when it grows."""
        holder = CONTAINER.fullmatch(self.resolved(kind))
        if holder and (shape := matrix_shape(self.resolved(holder[1]))):
            return filled(shape, 0.0).view(Matrix)
        return self.made("", holder[1], [], [], 0) if holder and holder[1] != "double" else 0.0

    def special_braces(self, _: Special, *items: Any) -> Any:
        if not any(isinstance(item, tuple) for item in items):
            return self._values(items)
        made: dict[Any, Any] = {}
        for path, source in items:
            *way, last = (known(self.value(step)) for step in path)
            place = made
            for key in way:
                place = place.setdefault(key, {})
            place[last] = self.value(source)
        return made

    def special_named(self, node: Special, name: str, source: ast.expr) -> Any:
        loops, self.loops = self.loops, 0
        value, self.loops = self.labelled(name, self.value(source), source, node.lineno), loops
        return value
