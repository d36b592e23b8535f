"""MATLAB's arrays, and those of its functions that differ from numpy's of the same name."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from itertools import takewhile
from typing import Any

import numpy as np

from kin_node.programs.terms import (
    NotFollowedError,
    Scalar,
    varies,
)
from kin_node.programs.values import (
    Record,
    each,
    known,
    leaves,
    whole,
    wholes,
)

from .algebra import arithmetic, eye, filled, product
from .functions import FUNCTIONS, named
from .indexing import items
from .matlab_cells import from_rows, in_rows, rearranged, shape_of
from .matlab_parts import EMPTY, below, beside, grid, with_axes
from .reductions import MATLAB_REDUCTIONS
from .texts import text_of

# Names of Python's library that mean something else in MATLAB, or are often a variable's.
NOT_IN_MATLAB = frozenset(
    ("range", "list", "len", "array", "append", "add", "shape", "matrix", "N", "S", "var", "full")
) | {"delete", "insert", "pad", "dist", "iter"}
_MOVING_ENTRIES = ("repmat", "reshape", "flip", "flipud", "fliplr", "transpose")
_OPERATORS = {"plus": "+", "minus": "-", "times": "*", "rdivide": "/"}
TABLES = ("table", "array2table")


class Outputs(tuple[Any, ...]):
    """The results of a function, of which an expression takes the first."""


class Sizes(Outputs):
    """What `size` gives: a row, or a number for each output."""


def _sized(fill: float, *sizes: Any) -> Any:
    return filled(_shape(sizes), fill)


def _shape(sizes: tuple[Any, ...]) -> list[int]:
    """One size makes a square. From a text such as 'double' or 'like' on, they name a type."""
    shape = wholes(list(takewhile(lambda size: not isinstance(size, str), sizes)))
    return shape * 2 if len(shape) == 1 else shape


def _size(value: Any, axis: Any = None) -> Any:
    value = columns_of(value) if getattr(value, "name", "") in TABLES else value
    is_open = type(value) is Record or (varies(value) and not value.is_single)
    shape = shape_of(items(value) if is_open or isinstance(value, str) else value)
    return (*shape, 1)[whole(axis) - 1] if axis else Sizes(shape)


def _cells(*sizes: Any) -> list[Any]:
    """Those of unknown size grow as they are filled."""
    sizes = tuple(leaves(sizes))
    sizes *= 2 if len(sizes) == 1 else 1
    if len(sizes) != 2 or any(varies(s) or not isinstance(s, Scalar) for s in sizes):
        return []
    rows, columns = filled(sizes, 0).shape
    return from_rows([[EMPTY] * columns for _ in range(rows * bool(columns))])


def _structs(cells: list[Any], names: list[str], axis: Any = 1) -> Any:
    """cell2struct, which makes a column of them."""
    rows = in_rows(cells) if whole(axis) == 2 else zip(*in_rows(cells), strict=True)
    return grid([Record("struct", 0, fields=dict(zip(names, row, strict=True))) for row in rows]).T


def columns_of(table: Record) -> Any:
    """Its numbers as one matrix."""
    return beside(*(column for name, column in table.fields.items() if name))


def named_columns(table: Record, variables: list[str]) -> dict[str, Any]:
    """By its VariableNames, or else like the variables that they were."""
    columns = list(takewhile(lambda part: not isinstance(part, str), table.arguments))
    rest = table.arguments[len(columns) :]
    if table.name == "array2table":
        columns, variables = [column[:, None] for column in grid(*columns).T], []
    names = dict(zip(rest[::2], rest[1::2], strict=False)).get("VariableNames", variables)
    names = [name or f"Var{n}" for n, name in enumerate([*names, *[""] * len(columns)], 1)]
    return dict(zip(names, columns, strict=False))


def _also_of_cells(move: Callable[..., Any]) -> Callable[..., Any]:
    def moved(value: Any, *how: Any) -> Any:
        is_cells = isinstance(value, list)
        return rearranged(lambda cells: move(cells, *how), value) if is_cells else move(value, *how)

    return moved


def _text(*parts: Any) -> str:
    return text_of(*(part if isinstance(part, str) else whole(part) for part in parts))


def _joined_along(axis: Any, *parts: Any) -> Any:
    widened = np.atleast_3d if whole(axis) > 2 else grid
    return FUNCTIONS["concatenate"]([widened(grid(part)) for part in parts], whole(axis) - 1)


def _joined_cells(cells: list[Any]) -> Any:
    return _joined_along(1, *(_joined_along(2, *row) for row in in_rows(cells)))


def _repeated(value: Any, *counts: Any) -> Any:
    times, cells = wholes(counts), grid(value)
    times = times * 2 if len(times) == 1 else times + [1] * (cells.ndim - len(times))
    return FUNCTIONS["tile"](with_axes(cells, len(times)), times)


def _reshaped(value: Any, *sizes: Any) -> Any:
    """[] stands for the size that fits."""
    shape = wholes([size if grid(size).size else -1 for size in sizes])
    return grid(items(value) if varies(value) else value).reshape(shape, order="F")


def _on_the_diagonal(*blocks: Any) -> Any:
    made, start = filled(np.sum([grid(b).shape for b in blocks], axis=0).tolist(), 0.0), (0, 0)
    for block in map(grid, blocks):
        end = start[0] + block.shape[0], start[1] + block.shape[1]
        made[start[0] : end[0], start[1] : end[1]], start = block, end
    return made


def _squeezed(value: Any) -> Any:
    cells = np.squeeze(grid(value))
    return grid(value) if grid(value).ndim == 2 else cells[:, None] if cells.ndim == 1 else cells


def _diagonal(value: Any) -> Any:
    result = FUNCTIONS["diag"](np.squeeze(grid(value)))
    return result[:, None] if result.ndim == 1 else result


def vector(value: Any) -> Any:
    """For a function that does something else to a matrix."""
    if np.squeeze(grid(value)).ndim > 1:
        raise NotFollowedError("this function of a matrix")
    return grid(value).ravel()


def _rounded(value: Any, *digits: Any) -> Any:
    """Halves go away from zero, where Python's go to the even number."""
    nudged = each(lambda x: x if varies(x) else known(x) * (1 + 1e-15), value)
    return FUNCTIONS["round"](nudged, *digits)


def _by_entries(sign: str, left: Any, right: Any) -> Any:
    return arithmetic(sign, grid(left), grid(right))


def _polar(angle: Any, radius: Any) -> list[Any]:
    return [arithmetic("*", radius, FUNCTIONS[name](angle)) for name in ("cos", "sin")]


def _spherical(azimuth: Any, elevation: Any, radius: Any) -> Outputs:
    reach, height = _polar(elevation, radius)
    return Outputs((*_polar(azimuth, reach), height))


MATLAB: dict[str, Callable[..., Any]] = {
    **MATLAB_REDUCTIONS,
    **named("num2str int2str strcat", _text),
    **named("meshgrid ndgrid", lambda *axes: Outputs(FUNCTIONS["meshgrid"](*axes))),
    "zeros": partial(_sized, 0.0),
    "ones": partial(_sized, 1.0),
    **named("nan NaN", lambda *sizes: _sized(math.nan, *sizes) if sizes else math.nan),
    "eye": lambda *sizes: eye(*_shape(sizes or (1,))),
    "size": _size,
    "height": lambda value: _size(value)[0],
    "width": lambda value: _size(value)[1],
    "length": lambda value: max(_size(value)) * bool(math.prod(_size(value))),
    "numel": lambda value: math.prod(_size(value)),
    "ndims": lambda value: len(_size(value)),
    "isempty": lambda value: not math.prod(_size(value)),
    "isrow": lambda value: _size(value)[0] == 1,
    "iscolumn": lambda value: _size(value)[1] == 1,
    "isvector": lambda value: 1 in _size(value)[:2],
    "isscalar": lambda value: math.prod(_size(value)) == 1,
    "cell2mat": _joined_cells,
    "sprintf": lambda form, *values: arithmetic("%", form, tuple(map(_text, values))),
    "deal": lambda *values: Outputs(values),
    "cell": _cells,
    "num2cell": lambda value: from_rows(grid(value).tolist()),
    "cell2struct": _structs,
    "table2array": columns_of,
    "horzcat": beside,
    "vertcat": below,
    **named("transpose ctranspose", lambda value: grid(value).T),
    **{name: partial(_by_entries, sign) for name, sign in _OPERATORS.items()},
    "roundn": lambda value, power: _rounded(value, -whole(power)),
    "getfield": lambda made, name: made.fields[name],
    "blkdiag": _on_the_diagonal,
    "flipud": lambda value: grid(value)[::-1],
    "fliplr": lambda value: grid(value)[:, ::-1],
    "flip": lambda value: np.flip(grid(value), int(len(grid(value)) == 1)),
    "permute": lambda value, order: with_axes(grid(value), grid(order).size).transpose(
        [axis - 1 for axis in wholes(order)]
    ),
    "pol2cart": lambda angle, radius, *height: Outputs((*_polar(angle, radius), *height)),
    "sph2cart": _spherical,
    "cat": _joined_along,
    "repmat": _repeated,
    "reshape": _reshaped,
    "linspace": lambda *ends: FUNCTIONS["linspace"](*(*ends, 100)[:3]),
    "matlabFunction": lambda value, _, names: FUNCTIONS["lambdify"](names, value),
    "dot": lambda a, b: product(vector(a), vector(b)),
    "norm": lambda value, order=2: FUNCTIONS["norm"](value, order),
    "squeeze": _squeezed,
    "diag": _diagonal,
    "round": _rounded,
    "upper": str.upper,
    "lower": str.lower,
}
MATLAB |= {name: _also_of_cells(MATLAB[name]) for name in _MOVING_ENTRIES}
