"""The functions of itertools that end, each of which gives a list."""

import itertools
import math
from collections.abc import Callable
from typing import Any

from kin_node.programs.values import check_size, whole

from .indexing import items


def _lists(values: tuple[Any, ...], size: Callable[[Any], int] = sum) -> list[list[Any]]:
    lists = [items(value) for value in values]
    check_size(size(map(len, lists)))
    return lists


ITERTOOLS: dict[str, Callable[..., Any]] = {
    "chain": lambda *values: list(itertools.chain(*_lists(values))),
    "product": lambda *values: list(itertools.product(*_lists(values, math.prod))),
    "zip_longest": lambda *values, **fill: list(itertools.zip_longest(*_lists(values), **fill)),
    "islice": lambda value, *ends: items(value)[slice(*(end and whole(end) for end in ends))],
}
