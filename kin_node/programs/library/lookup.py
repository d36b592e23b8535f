"""Which of the library's functions a path such as np.linalg.inv means."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from .functions import COPY, FUNCTIONS, SYMPY
from .iterators import ITERTOOLS
from .poses import POSE_FUNCTIONS, TF_TRANSFORMATIONS, TRANSFORMS3D
from .tensors import CASADI, NUMPY, TENSORFLOW, TENSORS, TORCH

# What each library has beyond `FUNCTIONS`, or in place of them.
_LIBRARIES: dict[str, dict[str, Callable[..., Any]]] = {
    **dict.fromkeys(("np", "numpy", "jax"), TENSORS | NUMPY),
    "torch": TENSORS | TORCH,
    "tensorflow": TENSORS | TENSORFLOW,
    "casadi": CASADI,
    "sympy": SYMPY,
    "transforms3d": TRANSFORMS3D,
    "copy": COPY,
    "itertools": ITERTOOLS,
}


def is_of_a_library(path: str) -> bool:
    return path.partition(".")[0] in _LIBRARIES


@lru_cache(maxsize=4096)
def function_at(path: str, starred: str) -> Callable[..., Any] | None:
    """A bare name belongs to the `starred` library, from which all names were imported."""
    owner, _, name = path.rpartition(".")
    own = _LIBRARIES.get(owner.partition(".")[0] or starred, {})
    own = TF_TRANSFORMATIONS if "transformations" in owner else own
    return own.get(name) or FUNCTIONS.get(name) or POSE_FUNCTIONS.get(name)
