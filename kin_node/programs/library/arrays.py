"""Making arrays and putting them together, as numpy and sympy do."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from typing import Any

import numpy as np

from kin_node.programs.terms import (
    NotFollowedError,
    Scalar,
    Term,
)
from kin_node.programs.values import (
    Integers,
    Matrix,
    MatrixOfRows,
    Record,
    array,
    check_size,
    copied,
    each,
    known,
    leaves,
    like_a_matrix,
    number,
    whole,
)

from .algebra import (
    is_whole,
    real,
    typed,
    with_an_axis,
)
from .indexing import truncated


def new_array(value: Any, dtype: Any = None, ndmin: Any = 0, **_: Any) -> Any:
    if isinstance(value, Term | Record):
        return number(value)
    cells = np.array(array(value), ndmin=whole(ndmin))
    if dtype is None:
        return typed(cells)
    return typed(each(truncated if is_whole(dtype) else real, cells))


def as_array(value: Any, dtype: Any = None, **_: Any) -> Any:
    """An array that needs no change is not copied."""
    made = new_array(value, dtype)
    return value if type(value) is type(made) is np.ndarray else made


def sympy_matrix(*parts: Any, dtype: Any = None) -> Any:
    """sympy's takes a flat list for a column, and blocks for rows."""
    if len(parts) == 3:
        return array(parts[2]).reshape(whole(parts[0]), whole(parts[1])).view(Matrix)
    cells = array(parts[0]).copy()
    return (cells[:, None] if cells.ndim == 1 else cells.reshape(-1, cells.shape[-1])).view(Matrix)


def numpy_matrix(cells: Any, *_: Any, **__: Any) -> Any:
    """It may be given as a text, such as '1 0; 0 1'."""
    if isinstance(cells, str):
        check_size(len(cells))
        rows = re.sub(r"[][,]", " ", cells).split(";")
        cells = [[float(word) for word in row.split()] for row in rows]
    return np.atleast_2d(array(cells).copy()).view(MatrixOfRows)


def joined(join: Callable[..., Any], parts: Any, *axis: Any, **keywords: Any) -> Any:
    arrays = [np.atleast_1d(with_an_axis(part)) for part in parts]
    result = join(arrays, *map(whole, [*axis, *keywords.values()]))
    return like_a_matrix(typed(result), *arrays)


def whole_range(*ends: Any) -> Any:
    steps = range(*map(whole, ends))
    check_size(len(steps))
    return list(steps)


def stepped(*ends: Any) -> Any:
    first, last, step = (*((0,) * (len(ends) == 1)), *map(known, ends), 1)[:3]
    check_size((last - first) / step)
    return new_array(np.arange(first, last, step).tolist())


def filled_like(fill: Any) -> Callable[..., Any]:
    def like(value: Any, dtype: Any = None) -> Any:
        is_of_whole = dtype is None and type(typed(with_an_axis(value))) is Integers
        return new_array(each(lambda _: fill, value), "int" if is_of_whole else dtype)

    return like


def spaced(first: Any, last: Any, num: Any = 50) -> Any:
    check_size(whole(num))
    return array(np.linspace(known(first), known(last), whole(num)).tolist())


def reshaping(function: Callable[..., Any]) -> Callable[..., Any]:
    """A function of numpy that only moves entries about, by whole numbers."""

    def reshaped(value: Any, *counts: Any, **words: Any) -> Any:
        numbers = [abs(whole(n)) + 1 for n in leaves([counts, words]) if isinstance(n, Scalar)]
        cells = with_an_axis(value)
        check_size(cells.size * math.prod(numbers) // 4)
        return function(cells, *copied(counts, whole), **copied(words, whole))

    return reshaped


def appended(value: Any, more: Any, axis: Any = None) -> Any:
    if axis is None:
        return joined(np.concatenate, [np.ravel(array([part])) for part in (value, more)])
    return joined(np.concatenate, [value, more], axis)


def inserted(value: Any, place: Any, new: Any, axis: Any = None) -> Any:
    check_size(array(value).size * len(with_an_axis(new)))
    return np.insert(array(value), whole(place), with_an_axis(new), axis and whole(axis))


def padded(value: Any, widths: Any, mode: str = "constant", constant_values: Any = 0.0) -> Any:
    if mode != "constant":
        raise NotFollowedError("this way of padding")
    cells, widths = np.asarray(array(value)), copied(widths, whole)
    check_size((max(cells.shape) + 2 * max(leaves(widths))) ** cells.ndim)
    return np.pad(cells, widths, constant_values=float(known(constant_values)))


def block_matrix(rows: Any) -> Any:
    def grid(part: Any) -> Any:
        return np.atleast_2d(array(part if isinstance(part, list | np.ndarray) else [part]))

    return joined(np.vstack, [joined(np.hstack, map(grid, row)) for row in rows])


def transposed(value: Any) -> Any:
    if type(value) is Matrix:  # which, unlike numpy's arrays, has no views
        return value.T.copy()
    return array(value).T if isinstance(value, list | tuple | np.ndarray) else value
