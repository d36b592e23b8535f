"""Declaring symbols and putting values in their place, as sympy and MATLAB do."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from kin_node.programs.terms import (
    PI,
    NotFollowedError,
    Term,
    substituted,
    varies,
)
from kin_node.programs.values import (
    array,
    check_size,
    each,
    leaves,
    number,
)

from .algebra import filled, real
from .indexing import items


def substitute(
    value: Any, old: Any = None, new: Any = None, *_: Any, subs: Any = None, **__: Any
) -> Any:
    """sympy's `subs` and `evalf`, and MATLAB's `subs`."""
    given = (
        subs if subs is not None else old if isinstance(old, dict | list) and new is None else {}
    )
    pairs = list(given.items() if isinstance(given, dict) else given)
    pairs += zip(leaves(old), leaves(new), strict=True) if new is not None else ()
    cells = list(each(real, [value]).flat)
    names = {leaf.name: leaf for cell in cells if varies(cell) for leaf in cell.among("symbol")}
    table: dict[Any, Any] = {
        names.get(k) if isinstance(k, str) else number(k): number(v) for k, v in pairs
    }
    table.pop(PI, None)  # sym('pi') has its value already
    if any(key is not None and getattr(key, "op", "") != "symbol" for key in table):
        raise NotFollowedError("a substitution for what is no symbol")
    cells = substituted(
        substituted(cells, table), {k: v for k, v in table.items() if not varies(v)}
    )
    if not isinstance(value, list | tuple | np.ndarray):
        return cells[0]
    return np.array(cells, dtype=object).reshape(array(value).shape).view(type(array(value)))


@dataclass(eq=False)
class Lambdified:
    """A formula as a function of its symbols."""

    names: Any
    formula: Any

    def __call__(self, *given: Any) -> Any:
        return np.asarray(substitute(self.formula, [self.names], list(given)))


class SymbolicFunction(Lambdified):
    """MATLAB's `R(theta) = ...`, whose bare name stands for its formula."""


def declared(names: str, shape: tuple[Any, ...], make: Callable[[str], Term]) -> Any:
    """sympy's `symbols("a q1:4")`, and MATLAB's `sym("q", [1 3])`."""
    made = []
    for word in (
        " ".join(items(names) if not isinstance(names, str) else [names]).replace(",", " ").split()
    ):
        span = re.fullmatch(r"(.*?)\(?(\d{0,2}):(\d{1,2})\)?", word)
        made += (
            [f"{span[1]}{n}" for n in range(int(span[2] or 0), int(span[3]))] if span else [word]
        )
        check_size(len(made))
    if shape and isinstance(shape[0], np.ndarray):
        cells = filled(shape[0], None)
        cells.flat = [make(f"{names}{n + 1}") for n in range(cells.size)]
        return cells
    return tuple(map(make, made)) if len(made) > 1 else make(made[0])
