"""The basics of pandas: a table of named columns, and the ways to its rows and cells."""

from collections.abc import Callable
from typing import Any

import numpy as np

from kin_node.programs.terms import NotFollowedError
from kin_node.programs.values import Class, Record, array, check_size

from .indexing import items

Changing = Callable[[Any], Any]  # is told of a container before that is written to


class DataFrame(dict[str, Any]):
    """Its columns by name. Its rows count from 0."""

    def __setitem__(self, name: str, column: Any) -> None:
        super().__setitem__(name, array(items(column)))

    @property
    def count(self) -> int:
        return max(map(len, self.values()), default=0)

    def row(self, place: int) -> Record:
        fields = {name: column[place] for name, column in self.items()}
        return Record("row", 0, fields=fields, kind=Class("row", {}))

    def matrix(self) -> Any:
        return np.column_stack(list(self.values()))


def data_frame(data: Any = (), columns: Any = None) -> DataFrame:
    if not isinstance(data, dict):
        rows = [
            row if isinstance(row, dict) else dict(zip(items(columns), items(row), strict=True))
            for row in items(data)
        ]
        names = items(rows[0] if columns is None else columns)
        check_size(len(rows) * len(names))
        data = {name: [row[name] for row in rows] for name in names}
    if any(isinstance(column, dict) for column in data.values()):
        raise NotFollowedError("these rows' labels")
    wanted = dict.fromkeys(items(data if columns is None else columns))
    return DataFrame({name: array(items(data[name])) for name in wanted})


class _Places(dict[Any, Any]):
    """What loc, iloc, at and iat give. It holds the columns, so that a doubt reaches them."""

    def __init__(self, frame: DataFrame, changing: Changing, by_label: bool) -> None:
        super().__init__(frame)
        self._frame, self._changing, self._by_label = frame, changing, by_label

    def __missing__(self, key: Any) -> Any:
        if isinstance(key, tuple):
            return self._column(key[1])[self._row(key[0])]
        return self._frame.row(self._row(key))

    def __setitem__(self, key: Any, value: Any) -> None:
        if isinstance(key, tuple):
            self._changing(self._column(key[1]))[self._row(key[0])] = value
        elif key in self._frame:
            self._changing(self._frame)[key] = value
        else:  # a row, which may be a further one
            place = range(self._frame.count + (self._row(key) >= 0))[key]
            for (name, column), cell in list(zip(self._frame.items(), items(value), strict=True)):
                self._changing(self._frame)[name] = [*column[:place], cell, *column[place + 1 :]]

    def _row(self, key: Any) -> Any:
        """A label does not count from the end, and a slice of labels takes in its last one."""
        if not self._by_label or key == slice(None) or (type(key) is int and key >= 0):
            return key
        raise NotFollowedError("these rows' labels")

    def _column(self, key: Any) -> Any:
        return self._frame[key] if isinstance(key, str) else list(self._frame.values())[key]


def member_of_frame(frame: DataFrame, name: str, changing: Changing) -> Any:
    """None for one that is not followed."""
    check_size(frame.count * len(frame))
    places = list(range(frame.count))
    members = {
        **dict.fromkeys(("loc", "at"), _Places(frame, changing, by_label=True)),
        **dict.fromkeys(("iloc", "iat"), _Places(frame, changing, by_label=False)),
        "index": places,
        "shape": (frame.count, len(frame)),
        "to_numpy": frame.matrix,
        "iterrows": lambda: [(place, frame.row(place)) for place in places],
        "copy": lambda: data_frame(frame),
    }
    return frame.matrix() if name == "values" else (frame | members).get(name)
