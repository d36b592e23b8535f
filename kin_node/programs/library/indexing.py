"""Reading and writing the parts of lists, mappings and arrays."""

from __future__ import annotations

from typing import Any

import numpy as np

from kin_node.programs.terms import (
    NotFollowedError,
    Scalar,
    Term,
    value_of,
    varies,
)
from kin_node.programs.values import (
    Integers,
    Matrix,
    MatrixOfRows,
    Record,
    check_size,
    copied,
    each,
    known,
    leaves,
    number,
    whole,
)


def is_mask(index: Any) -> bool:
    cells = list(leaves(index)) if isinstance(index, list | np.ndarray) else []
    return bool(cells) and all(isinstance(cell, bool | np.bool_) for cell in cells)


def key_of(index: Any, container: Any) -> Any:
    """An index or a key in plain values. A symbol is a key as itself, as sympy's are."""
    if type(index) is int:
        return index
    if is_mask(index):
        return np.array(index, dtype=bool)
    if isinstance(index, tuple | list | np.ndarray) and not isinstance(container, dict):
        keys = [
            key_of(part, container) for part in (index if type(index) is tuple else items(index))
        ]
        return keys if not isinstance(index, tuple) else tuple(keys) if len(keys) > 1 else keys[0]
    if not isinstance(index, Scalar | Record):
        return plain(index)
    if isinstance(container, dict):
        return number(index) if varies(number(index)) else known(index)
    return whole(index)


def plain(value: Any) -> Any:
    return copied(value, value_of) if isinstance(value, list | tuple | dict) else value_of(value)


def row_and_column(matrix: Any, place: int) -> tuple[int, int]:
    """Of the entry that a single index means, counted along the rows."""
    return divmod(range(int(matrix.size))[place], int(matrix.shape[1]))


def picked(container: Any, key: Any) -> Any:
    if type(container) is dict and isinstance(key, str) and key not in container:
        raise NotFollowedError(f"the missing key {key[:40]!r}")
    if not isinstance(container, Matrix):
        check_size(len(key) * np.size(container[0]) if isinstance(key, list) else 0)
        return container[key]
    if isinstance(key, np.ndarray):
        return np.asarray(container)[key]
    if type(container) is Matrix and not isinstance(key, tuple):  # it counts through all entries
        part = np.asarray(container).ravel()[key]
        return part.copy() if isinstance(part, np.ndarray) else part
    part = np.asarray(container)[key]
    if not isinstance(part, np.ndarray):
        return part
    if part.ndim == 1:
        row = key[0] if isinstance(key, tuple) else key
        part = part[None] if isinstance(row, int) else part[:, None]
    return part.copy().view(Matrix) if type(container) is Matrix else part.view(MatrixOfRows)


def as_stored(value: Any, container: Any, key: Any) -> Any:
    value = each(truncated if type(container) is Integers else lambda cell: cell, value)
    place = container[key]
    if isinstance(value, np.ndarray) and value.size == np.size(place):
        return value.reshape(np.shape(place)) if np.ndim(place) else value.item()
    return value


def items(value: Any) -> list[Any]:
    if type(value) is Record and value.kind and value.kind.fields:  # a named tuple
        return [value.fields[name] for name in value.kind.fields]
    if not isinstance(value, list | tuple | dict | str | np.ndarray):
        is_named = type(value) is Record or getattr(value, "op", "") == "symbol"
        name = is_named and (getattr(value, "label", "") or value.name)
        raise NotFollowedError(f"the length of {name}" if name else "a list of unknown length")
    check_size(len(value))
    if type(value) is MatrixOfRows:
        return list(value[:, None])
    return list(value.flat if type(value) is Matrix else value)


def truncated(value: Any) -> Any:
    """Rounding what depends on the joints only prints it shorter, and is no part of the robot."""
    return value if type(value) is Term and value.inputs else int(value_of(value))
