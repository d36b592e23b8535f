"""C++'s iterators, and pointers into a list of objects. One into numbers is a view of them."""

from __future__ import annotations

import ast
from dataclasses import dataclass
from typing import Any

import numpy as np

from kin_node.programs.terms import NotFollowedError
from kin_node.programs.values import Matrix, Record, check_size, copied, leaves, whole

from .c_references import References

TAKE_CURSORS = ("assign", "insert", "erase")
# What a list has itself, though its objects may too.
_OF_VECTORS = ("size", "data", "length", "Length", "Count", "at", "resize", "add", "clear", "fill")


@dataclass(frozen=True, eq=False, repr=False)
class Cursor:
    entries: Any
    place: int

    @classmethod
    def called(cls, name: str, entries: Any) -> Cursor:
        """The `begin` or the `end` of those."""
        return cls(entries, len(entries) if name.endswith("end") else 0)

    def key(self, steps: Any = 0) -> int:
        (step,) = leaves(steps)
        if not 0 <= (place := self.place + whole(step)) < len(self.entries):
            raise NotFollowedError("a pointer beyond its list")
        return place

    def distance_to(self, other: Any) -> int:
        other = _as_cursor(other)
        if other.entries is not self.entries:
            raise NotFollowedError("pointers into two lists")
        return int(other.place - self.place)

    def up_to(self, end: Any) -> list[Any]:
        return list(copied(self.entries[self.place : self.place + self.distance_to(end)]))


def _is_of_objects(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[0], Record)


def _as_cursor(value: Any) -> Any:
    """An array of objects stands for a pointer to its first."""
    return Cursor(value, 0) if _is_of_objects(value) else value


def pointed_at(value: Any) -> Any:
    """What `->` leads to."""
    cursor = _as_cursor(value)
    return cursor.entries[cursor.key()] if type(cursor) is Cursor else value


class Cursors(References):
    def special_address(self, node: Any, target: Any) -> Any:
        if isinstance(target, ast.Subscript) and type(rows := self.value(target.value)) is list:
            (place,) = leaves(self.value(target.slice))
            return Cursor(rows, whole(place))
        return super().special_address(node, target)

    def operate(self, sign: str, left: Any, right: Any, line: int) -> Any:
        if type(left) is not Cursor and not (_is_of_objects(left) and sign == "+"):
            return super().operate(sign, left, right, line)
        if sign == "-" and type(right) is Cursor:
            return right.distance_to(left)
        left = _as_cursor(left)
        return Cursor(left.entries, left.place + {"+": 1, "-": -1}[sign] * whole(right))

    def compared(self, kind: type, left: Any, right: Any) -> bool:
        if type(right) is Cursor:
            left, right = right.distance_to(left), 0
        return super().compared(kind, left, right)

    def element(self, container: Any, index: Any, line: int) -> Any:
        if type(container) is Cursor:
            return container.entries[container.key(index)]
        return super().element(container, index, line)

    def store(self, container: Any, index: Any, value: Any, line: int) -> None:
        if type(container) is Cursor:
            container, index = container.entries, container.key(index)
        super().store(container, index, value, line)

    def doubt_inside(self, value: Any, line: int) -> None:
        super().doubt_inside(value.entries if type(value) is Cursor else value, line)

    def member(self, owner: Any, name: str, line: int) -> Any:
        is_a_list = isinstance(owner, list | np.ndarray) and type(owner) is not Matrix
        if is_a_list and name.removeprefix("c") in ("begin", "end"):
            return lambda: Cursor.called(name, owner)
        first = owner[0] if _is_of_objects(owner) and name not in _OF_VECTORS else None
        is_its_own = first and (name in first.fields or self.methods_of(first, name))
        is_a_pointer = type(owner) is Cursor or is_its_own
        return super().member(pointed_at(owner) if is_a_pointer else owner, name, line)

    def sized(self, kind: str, values: list[Any]) -> Any:
        is_a_range = len(values) == 2 and type(values[1]) is Cursor
        return super().sized(
            kind, [_as_cursor(values[0]).up_to(values[1])] if is_a_range else values
        )

    def change_at_cursors(self, entries: Any, method: str, given: list[Any], plain: Any) -> None:
        """A vector's assign, insert or erase. `plain` is that method for other arguments."""
        first, rest = _as_cursor(given[0]) if given[1:] else given[0], given[1:]
        if type(first) is not Cursor:
            if method != "assign":
                raise NotFollowedError("this place in a list")
            plain(*given)
        elif method == "assign":
            self.changing(entries)[:] = first.up_to(*rest)
        elif method == "erase":
            count = first.distance_to(*rest) if rest else 1
            del self.changing(entries)[first.place : first.place + count]
        else:
            new = _as_cursor(rest[0]).up_to(rest[1]) if rest[1:] else rest
            check_size(len(entries) + len(new))
            self.changing(entries)[first.place : first.place] = new
