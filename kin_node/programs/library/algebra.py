"""Arithmetic on numbers, lists and arrays, by numpy's rules."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from functools import partial, reduce
from typing import Any

import numpy as np

from kin_node.programs.terms import (
    NotFollowedError,
    Scalar,
    apply,
    value_of,
)
from kin_node.programs.values import (
    Integers,
    Matrix,
    array,
    check_size,
    each,
    known,
    leaves,
    like_a_matrix,
    number,
    whole,
    wholes,
)

from .indexing import items
from .texts import formatted


def arithmetic(sign: str, left: Any, right: Any) -> Any:
    if isinstance(left, Scalar) and isinstance(right, Scalar):
        return _scalar(sign, left, right)
    sides = left, right
    if not any(isinstance(side, np.ndarray) for side in sides):
        if any(isinstance(side, list | tuple | str) for side in sides):
            return _of_sequences(sign, left, right)
        return _scalar(sign, number(left), number(right))
    is_matrix = any(isinstance(side, Matrix) for side in sides)
    if sign == "@" or (
        sign == "*" and is_matrix and all(isinstance(s, np.ndarray | list) for s in sides)
    ):
        return product(left, right)
    if sign == "^" and is_matrix:
        return matrix_power(left, right)
    result = entrywise(lambda a, b: _scalar(sign, number(a), number(b)), *sides)
    return like_a_matrix(typed(result), *sides)


def entrywise(function: Callable[..., Any], *values: Any) -> Any:
    """The function of arrays or numbers, which are broadcast against each other."""
    with np.errstate(all="ignore"):  # a symbol's value is NaN
        result = np.frompyfunc(function, len(values), 1)(*broadcast(*values))
    return result if any(isinstance(v, list | tuple | np.ndarray) for v in values) else result[0]


def broadcast(*values: Any) -> list[Any]:
    arrays = [np.asarray(with_an_axis(value)) for value in values]
    check_size(math.prod(np.broadcast_shapes(*(part.shape for part in arrays))))
    return arrays


def with_an_axis(value: Any) -> Any:
    """An array of a list, or of a single number."""
    return array(value if isinstance(value, list | tuple | np.ndarray) else [value])


def _scalar(sign: str, left: Any, right: Any) -> Any:
    if sign != "//":
        return apply(sign.replace("@", "*"), left, right)
    return known(left) // known(right)


def _of_sequences(sign: str, left: Any, right: Any) -> Any:
    if sign == "%" and isinstance(left, str):
        template = re.sub(r"%(\.\d+f)", r"{:\1}", re.sub("%[dis]", "{}", left))
        return formatted(template, *(right if isinstance(right, tuple) else [right]))
    if sign == "+":
        check_size(len(left) + len(right))
        return left + right
    sequence, times = (right, left) if isinstance(left, Scalar) else (left, right)
    check_size(len(sequence) * whole(times) if sign == "*" else math.inf)
    return sequence * whole(times)


def typed(cells: Any) -> Any:
    are_whole = cells.size and all(type(value_of(cell)) is int for cell in cells.flat)
    return cells.view(Integers if are_whole else np.ndarray)


def real(value: Any) -> Any:
    return (
        float(value)
        if type(value) in (int, bool)
        else value * 1.0
        if type(value_of(value)) is int
        else value
    )


def product(left: Any, right: Any) -> Any:
    first, second = (np.asarray(each(real, side)) for side in (left, right))
    check_size(first.size * second.size / max(first.shape[-1:] or [1]))
    is_batch = max(first.ndim, second.ndim) > 2 and min(first.ndim, second.ndim) > 0
    result = np.matmul(first, second) if is_batch else np.dot(first, second)
    return like_a_matrix(result, left, right) if np.ndim(result) == 2 else result


def matrix_power(matrix: Any, power: Any) -> Any:
    check_size(abs(whole(power)) * 100)
    factor = inverse(matrix) if whole(power) < 0 else matrix
    return reduce(product, [factor] * abs(whole(power)), eye(len(matrix)).view(type(matrix)))


def inverse(matrix: Any) -> Any:
    """Only of a pose or a rotation, which is checked at the values that its symbols have now."""
    cells = each(real, matrix)
    turn = np.array(each(value_of, cells[:3, :3]), dtype=float)
    last_rows = np.array(each(value_of, cells[3:]), dtype=float)
    is_bent = (np.abs(turn @ turn.T - np.eye(3)) > 1e-12).any()
    if (
        cells.shape not in ((3, 3), (4, 4))
        or is_bent
        or (np.abs(last_rows - np.eye(len(cells))[3:]) > 1e-12).any()
    ):
        raise NotFollowedError("the inverse of a matrix that is no pose")
    result = cells.copy()
    result[:3, :3] = cells[:3, :3].T
    if len(cells) == 4:
        result[:3, 3:] = arithmetic("-", 0, product(cells[:3, :3].T, cells[:3, 3:]))
    return result


def is_whole(dtype: Any) -> bool:
    """Of a type such as int, np.int32 or "uint8". None is no type."""
    return dtype is not None and bool(
        re.search("int|^i[1248]?$", dtype if isinstance(dtype, str) else dtype.name)
    )


def filled(shape: Any, value: Any, dtype: Any = None) -> Any:
    sizes = wholes(shape)
    check_size(math.prod(sizes) if len(sizes) < 5 else math.inf)
    cells = np.full(sizes, int(known(value)) if is_whole(dtype) else value, dtype=object)
    return cells.view(Integers) if is_whole(dtype) else cells


def eye(size: Any = 4, columns: Any = None, *, dtype: Any = None) -> Any:
    result = filled([size, size if columns is None else columns], 0.0, dtype)
    np.fill_diagonal(result, 1 if is_whole(dtype) else 1.0)
    return result


def total(value: Any, start: Any = 0) -> Any:
    return reduce(partial(arithmetic, "+"), items(value), start)


def multiplied(value: Any) -> Any:
    return reduce(partial(arithmetic, "*"), items(value))


def norm(value: Any) -> Any:
    return apply("sqrt", total([number(cell) ** 2 for cell in leaves(value)]))


def cross(first: Any, second: Any) -> Any:
    a, b = (np.asarray(each(real, side)) for side in (first, second))
    a, b = (side.ravel() if side.size == 3 else side for side in (a, b))
    one, other = [1, 2, 0], [2, 0, 1]
    result = a[..., one] * b[..., other] - a[..., other] * b[..., one]
    return result.reshape(np.shape(first)).view(type(array(first))) if result.size == 3 else result
