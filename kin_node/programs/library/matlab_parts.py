"""Reading and writing a part of one of MATLAB's arrays, which never change in place."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from .algebra import filled

EMPTY = np.empty((0, 0), dtype=object)


class Index(NamedTuple):
    places: Any  # counted from 0
    shape: tuple[int, ...] | None  # as it was given; None for a colon


def grid(value: Any) -> Any:
    """Anything as an array of at least two axes."""
    if isinstance(value, np.ndarray):
        return np.atleast_2d(np.asarray(value))
    cells = np.empty((1, len(value) if isinstance(value, list) else 1), dtype=object)
    for index, cell in enumerate(value if isinstance(value, list) else [value]):
        cells[0, index] = cell
    return cells


def settled(cells: Any) -> Any:
    """Without further axes of length 1, and a number if it holds only one."""
    while cells.ndim > 2 and cells.shape[-1] == 1:
        cells = cells[..., 0]
    return cells.item() if cells.size == 1 else cells


def _joined(join: Callable[[Any], Any], *parts: Any) -> Any:
    blocks = [block for block in map(grid, parts) if block.size]
    return join(blocks) if blocks else EMPTY


beside, below = partial(_joined, np.hstack), partial(_joined, np.vstack)


def with_axes(cells: Any, count: int) -> Any:
    return cells.reshape(cells.shape + (1,) * (count - cells.ndim))


def part_of(cells: Any, indices: list[Index]) -> Any:
    """With one index, the part has that one's shape, though a vector's lies as the vector does."""
    if len(indices) > 1:
        return settled(with_axes(cells, len(indices))[np.ix_(*(i.places for i in indices))])
    ((places, shape),) = indices
    picked = cells.ravel("F")[places]
    if shape and (min(shape) > 1 or (shape[0] > 1 and min(cells.shape) > 1)):
        return settled(picked.reshape(shape, order="F"))
    return settled(picked[:, None] if shape is None or cells.shape[1] == 1 else picked[None])


def _without(cells: Any, places: list[Any]) -> Any:
    """As `m(2, :) = []` leaves it."""
    if len(places) == 1:
        return settled(np.delete(cells, places[0], cells.shape.index(cells.size)))
    (axis,) = (axis for axis, own in enumerate(places) if len(own) < cells.shape[axis])
    return settled(np.delete(cells, places[axis], axis))


def with_part(cells: Any, indices: list[Index], new: Any) -> Any:
    """A changed copy, which grows if it has to."""
    places = [index.places for index in indices]
    if new.shape == (0, 0) and cells.size:
        return _without(cells, places)
    if len(places) == 1:
        if min(cells.shape) > 1:
            flat = cells.ravel("F").copy()
            flat[places[0]] = new.ravel("F")
            return flat.reshape(cells.shape, order="F")
        places.insert(int(cells.shape[0] > 1), np.zeros(1, dtype=int))
    elif not cells.size:  # a colon takes its length from what is assigned
        open_sizes = iter(size for size in new.shape if size > 1)
        places = [i.places if i.shape else np.arange(next(open_sizes, 1)) for i in indices]
    cells = with_axes(cells, len(places))
    shape = [max(size, int(own.max()) + 1) for size, own in zip(cells.shape, places, strict=True)]
    grown = filled(shape, 0.0)
    grown[tuple(map(slice, cells.shape))] = cells
    grown[np.ix_(*places)] = new if new.size == 1 else new.reshape([len(own) for own in places])
    return grown
