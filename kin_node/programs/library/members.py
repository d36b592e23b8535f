"""The methods and attributes of lists, mappings, texts, numbers and arrays."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

import numpy as np

from kin_node.programs.terms import NotFollowedError, Scalar, Term
from kin_node.programs.values import (
    Matrix,
    Record,
    check_size,
)

from .algebra import inverse, product
from .arrays import transposed
from .data_frames import DataFrame, member_of_frame
from .functions import FUNCTIONS
from .indexing import key_of
from .tensors import TENSORS
from .texts import formatted

_CHANGING: dict[type, tuple[str, ...]] = {
    list: ("append", "extend", "insert", "pop", "reverse", "clear"),
    dict: ("update", "pop", "setdefault"),
}
_READING: dict[type, tuple[str, ...]] = {
    **dict.fromkeys((list, tuple), ("index",)),
    dict: ("get", "keys", "values", "items"),
    str: (
        "lower",
        "upper",
        "strip",
        "split",
        "splitlines",
        "startswith",
        "endswith",
        "count",
        "replace",
    ),
}
_PARTS: dict[str, Callable[[Any], Any]] = {
    "T": transposed,
    "A": np.asarray,
    "values": np.asarray,  # of a DataFrame's column
    "A1": lambda value: np.asarray(value).ravel(),
    "flat": lambda value: value.view(np.ndarray).reshape(-1),
    "rows": len,
    "cols": lambda value: value.shape[1],
    "I": inverse,
    "ndim": np.ndim,
    "shape": np.shape,
    "t": lambda pose: np.asarray(pose)[:3, 3],
    "R": lambda pose: pose[:3, :3],
    "size": np.size,
}


def member_of(owner: Any, name: str, changing: Callable[[Any], Any]) -> Any:
    """`changing` is told of the owner before a method changes it."""
    if isinstance(owner, DataFrame):
        member = member_of_frame(owner, name, changing)
        return partial(unknown_method, owner, name) if member is None else member
    if name in (*_CHANGING.get(type(owner), ()), *_READING.get(type(owner), ())):
        return partial(_own_method, owner, name, changing)
    if name in _PARTS and isinstance(owner, np.ndarray):
        return _PARTS[name](owner)
    if name == "multiply" and type(owner) is Matrix:  # sympy's, unlike numpy's, is `@`
        return partial(product, owner)
    if name == "copy":
        return getattr(owner, "copy", lambda: owner)
    if name == "format" and isinstance(owner, str):
        return partial(formatted, owner)
    if name == "value" and isinstance(owner, str | Scalar | tuple):  # of an enumeration's member
        return owner
    function = TENSORS.get(name) or FUNCTIONS.get(name)
    return partial(function, owner) if function else partial(unknown_method, owner, name)


def _own_method(
    owner: Any, name: str, changing: Callable[[Any], Any], /, *arguments: Any, **keywords: Any
) -> Any:
    """One that Python's own list, mapping or text can be trusted with."""
    is_keyed = name in ("insert", "pop", "get", "setdefault") and arguments
    given: Iterable[Any] = [key_of(arguments[0], owner), *arguments[1:]] if is_keyed else arguments
    is_changing = name in _CHANGING.get(type(owner), ())
    if name == "extend":  # by something unknown, which stands for all that it may hold
        given = [[more] if isinstance(more, Record | Term) else more for more in given]
    if name == "index" and not isinstance(arguments[0], str):
        raise NotFollowedError("the search for a number in a list")
    check_size(len(owner) * len(arguments[1]) if name == "replace" else 0)
    result = getattr(changing(owner) if is_changing else owner, name)(*given, **keywords)
    check_size(len(owner) * (name != "append" or len(owner) % 256 == 0))
    return list(result) if name in ("keys", "values", "items") else result


def unknown_method(owner: Any, name: str, /, *arguments: Any, **_: Any) -> Record:
    return Record(name, 0, [owner, *arguments], is_call=True, is_method=True)
