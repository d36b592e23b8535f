"""What PyTorch, TensorFlow and CasADi have that numpy lacks or spells otherwise."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from kin_node.programs.values import array, check_size, copied, each, whole, wholes

from .algebra import filled, product, real, with_an_axis
from .arrays import joined, reshaping
from .functions import FUNCTIONS, named
from .reductions import REDUCTIONS


def _expanded(value: Any, *sizes: Any) -> Any:
    """-1 keeps a size."""
    shape = wholes(sizes)
    own = [1] * (len(shape) - value.ndim) + list(value.shape)
    shape = [old if new < 0 else new for old, new in zip(own, shape, strict=True)]
    check_size(math.prod(shape))
    return np.broadcast_to(value, shape).copy()


def _real(value: Any, dtype: Any = None, name: str = "") -> Any:
    return each(real, value)


def _column(value: Any) -> Any:
    """CasADi has only matrices."""
    cells = with_an_axis(value)
    return cells[:, None] if cells.ndim == 1 else cells


def _parts(value: Any, dim: Any = 0) -> list[Any]:
    return list(np.moveaxis(array(value), whole(dim), 0))


# numpy's own `repeat` differs, but takes one count.
TENSORS: dict[str, Callable[..., Any]] = {
    **REDUCTIONS,
    **named("to detach contiguous type_as cuda", lambda value, *_, **__: value),
    **named("bmm mm", product),
    "cat": partial(joined, np.concatenate),
    "unsqueeze": lambda value, dim: np.expand_dims(array(value), whole(dim)),
    "repeat": lambda value, first, second, *more: FUNCTIONS["tile"](value, [first, second, *more]),
    "expand": lambda value, *sizes: _expanded(value, *sizes) if sizes else value,
    "broadcast_to": _expanded,
    "view": lambda value, *shape: FUNCTIONS["reshape"](value, *shape) if shape else value,
    "unbind": _parts,
    "dim": np.ndim,
    "new_zeros": lambda _, *sizes: filled(sizes, 0.0),
    "as_tensor": copied,
}
NUMPY: dict[str, Callable[..., Any]] = {
    "repeat": reshaping(np.repeat),
    "resize": lambda value, shape: np.resize(array(value), filled(shape, 0).shape),
}
TORCH: dict[str, Callable[..., Any]] = {
    **named("zeros empty", lambda *sizes, dtype=None: filled(sizes, 0.0)),
    "ones": lambda *sizes, dtype=None: filled(sizes, 1.0),
}
TENSORFLOW: dict[str, Callable[..., Any]] = {
    **named("constant Variable convert_to_tensor cast", _real),
    "concat": partial(joined, np.concatenate),
}
CASADI: dict[str, Callable[..., Any]] = {
    **named("SX MX DM", lambda first, *more: filled([first, *more], 0.0) if more else _real(first)),
    **named("SX_eye MX_eye DM_eye", FUNCTIONS["eye"]),
    "zeros": lambda *sizes: filled([*sizes, 1][:2], 0.0),
    "horzcat": lambda *parts: joined(np.hstack, map(_column, parts)),
    "vertcat": lambda *parts: joined(np.vstack, map(_column, parts)),
}
