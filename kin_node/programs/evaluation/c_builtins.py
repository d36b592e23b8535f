"""Functions of C and its libraries that write through a pointer, or differ from Python's."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import islice, repeat
from typing import Any

import numpy as np

from kin_node.programs.library.algebra import arithmetic, eye, filled, real, total
from kin_node.programs.library.eigen import matrix_shape
from kin_node.programs.library.functions import FUNCTIONS
from kin_node.programs.terms import NotFollowedError, value_of, varies
from kin_node.programs.values import (
    Class,
    Matrix,
    Record,
    copied,
    known,
    number,
    whole,
)

from .builtins import Builtins
from .c_cursors import Cursor
from .c_declarations import Declarations

_WORD_BYTES = 8  # for every number alike, which is all that sizeof(a) / sizeof(a[0]) needs


def _inside(value: Any) -> Any:
    """An array, or a struct's fields. None for a single number."""
    if isinstance(value, Record):
        return value.fields if value.kind else None
    return value if isinstance(value, np.ndarray | list) else None


class CBuiltins(Builtins):
    evaluator: Declarations

    def call_sizeof(self, value: Any) -> int:
        if isinstance(value, Class) or (isinstance(value, Record) and not value.kind):  # a type
            value = self.evaluator.made("", value.name, [], None, self.line)
        return _WORD_BYTES * sum(1 for _ in self._places([value]))

    def call_memcpy(self, target: Any, source: Any, size: Any) -> None:
        places = islice(self._places(source), whole(size) // _WORD_BYTES)
        self._fill(target, [container[key] for container, key in places], size)

    def call_memset(self, target: Any, byte: Any, size: Any) -> None:
        self._fill(target, repeat([0.0][whole(byte)]), size)

    def call_calloc(self, count: Any, size: Any) -> Any:
        return filled([whole(count) * whole(size) // _WORD_BYTES], 0.0)

    def call_malloc(self, size: Any) -> Any:
        """Its entries come to be when they are written to."""
        return []

    def call_fill(self, target: Any, value: Any) -> None:
        """std::fill, of a whole container."""
        for place in range(len(target)):
            self.evaluator.store(target, place, copied(value), self.line)

    def _fill(self, target: Any, values: Iterable[Any], size: Any) -> None:
        places = islice(self._places(target), whole(size) // _WORD_BYTES)
        for (container, key), value in zip(places, values, strict=False):
            is_whole = type(container[key]) is int and value == 0
            self.evaluator.changing(container)[key] = 0 if is_whole else value

    def _places(self, value: Any) -> Iterator[tuple[Any, Any]]:
        """Where an array or a struct holds its numbers, in the order of memory."""
        inner, start = (
            (value.entries, value.place) if type(value) is Cursor else (_inside(value), 0)
        )
        if inner is None:
            raise NotFollowedError("memory that the file does not declare")
        keys = np.ndindex(inner.shape) if isinstance(inner, np.ndarray) else range(len(inner))
        for key in islice(list(inner) if isinstance(inner, dict) else keys, start, None):
            self.evaluator.tick()
            yield from [(inner, key)] if _inside(inner[key]) is None else self._places(inner[key])

    def call_copy(self, source: Any, *rest: Any) -> None:
        """std::copy, of a whole container or from one pointer to another."""
        *last, target = rest
        is_a_range = type(source) is Cursor
        entries = source.up_to(last.pop()) if is_a_range else self.evaluator.items(source)
        for place, entry in enumerate(entries[: len(entries) - sum(map(len, last))]):
            self.evaluator.store(target, place, copied(entry), self.line)

    def call_begin(self, container: Any) -> Cursor:
        return Cursor.called(self.path, container)

    call_end = call_begin

    def call_accumulate(self, values: Any, start: Any) -> Any:
        if type(value_of(start)) is int:
            raise NotFollowedError("a sum that is cut to whole numbers")
        return total([start, *self.evaluator.items(values)])

    def call_sincos(self, angle: Any, sine: Any, cosine: Any) -> None:
        for name, target in (("sin", sine), ("cos", cosine)):
            self.evaluator.changing(target)[0] = FUNCTIONS[name](angle)

    call_sincosf = call_sincos

    def call_make_tuple(self, *parts: Any) -> tuple[Any, ...]:
        return parts

    call_make_pair = call_make_tuple

    def call_get(self, parts: Any) -> Any:
        """std::get<1>"""
        return parts[int(self.path.rpartition("<")[2][:-1])]

    def call_Identity(self, *size: Any) -> Any:
        is_a_turn = self.path.startswith(("Quaternion", "AngleAxis"))
        return eye(*(self._shape() or size[:2] or [3] * is_a_turn)).view(Matrix)

    def call_Zero(self, *size: Any) -> Any:
        return filled(list(self._shape() or (*size, 1)[:2]), 0.0).view(Matrix)

    def call_Ones(self, *size: Any) -> Any:
        return self.call_Zero(*size) + 1.0

    call_eye = call_getIdentity = call_Identity
    call_zeros = call_Zero

    def _shape(self) -> tuple[int, int] | None:
        """Of the type in Matrix4d::Identity."""
        return matrix_shape(self.evaluator.resolved(f".{self.path}".split(".")[-2]))

    def call_round(self, x: Any) -> Any:
        return x if varies(x) else math.copysign(math.floor(abs(known(x)) + 0.5), known(x))

    call_roundf = call_round

    def call_size(self, container: Any) -> int:
        return len(container)

    def call_pow(self, x: Any, y: Any) -> Any:
        return arithmetic("^", real(number(x)), y)

    def call_floor(self, x: Any) -> Any:
        """These give a real number, so that a division does not cut it off."""
        return real(FUNCTIONS[self.path.rpartition(".")[2]](x))

    call_ceil = call_trunc = call_fabs = call_floor
