"""Eigen's types, and the methods of its matrices and of C++'s containers."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from typing import Any

import numpy as np

from kin_node.programs.terms import NotFollowedError
from kin_node.programs.values import (
    Matrix,
    Record,
    array,
    copied,
    copies,
    number,
    whole,
)

from . import tf2
from .algebra import eye, norm, product, real
from .functions import FUNCTIONS
from .indexing import items, row_and_column
from .members import member_of
from .poses import POSE_FUNCTIONS, as_pose

# By type: Matrix4d, Mat4 or Armadillo's mat44; Vector3f, Vector<float,3>, Matrix<3> or vec3;
# Matrix<double,4,4>, BLA's Matrix<4,4> or Armadillo's fixed<4,4>; Isometry3d
_SQUARE = re.compile(r"(?:Matrix|Mat|f?mat(?=\d\d))(\d)(?:x?\1)?[df]?")
_VECTOR = re.compile(
    r"(Row|row)?(?:Vector(?=\d[df])|f?vec|(?:fixed|Matrix)<|Vector<\w+,)(\d)[df>]?"
)
_OF_ANY_SHAPE = re.compile(r"(?:Matrix|fixed)<(?:\w+,)??(\d\d?),(\d\d?)[\w,]*>")
POSE = re.compile(r"(Isometry|Affine)3[df]|Transform<\w+,3,\w+>")
_AT, _PLACES = ("at", "coeff", "coeffRef"), {"x": 0, "y": 1, "z": 2, "front": 0, "back": -1}
_SIDE = re.compile("top|bottom|left|right|head|tail")
_CORNERS = [f"{end}{side}Corner" for end in ("top", "bottom") for side in ("Left", "Right")]
_EDGES = ("head", "tail", "topRows", "bottomRows", "leftCols", "rightCols", *_CORNERS)
_ITSELF = ("matrix", "toRotationMatrix", "finished", "eval", "noalias", "cast")


def matrix_shape(kind: str) -> tuple[int, int] | None:
    """The rows and columns of a type such as Matrix4d; None for any other."""
    kind = kind.rstrip("&*")
    if match := _SQUARE.fullmatch(kind):
        return int(match[1]), int(match[1])
    if match := _VECTOR.fullmatch(kind):
        return (1, int(match[2])) if match[1] else (int(match[2]), 1)
    if match := _OF_ANY_SHAPE.fullmatch(kind):
        return int(match[1]), int(match[2])
    return (4, 4) if POSE.fullmatch(kind) else tf2.SHAPES.get(kind)


def from_blocks(values: list[Any], shape: tuple[int, ...] | None) -> Any:
    """As `m << a, b, c` fills it, a row of blocks at a time. Without a shape it is square."""
    blocks = [
        np.asarray(v) if isinstance(v, np.ndarray) else array([[real(number(v))]]) for v in values
    ]
    side = math.isqrt(count := sum(block.size for block in blocks))
    width = shape[-1] if shape else side if side * side == count > 4 else 1
    rows: list[list[Any]] = [[]]
    for block in blocks:
        if sum(part.shape[1] for part in rows[-1]) >= width:
            rows.append([])
        rows[-1].append(block)
    return np.vstack([np.hstack(row) for row in rows]).reshape(shape or (-1, width)).view(Matrix)


def entry_at(owner: Any, method: str, numbers: list[Any]) -> Any:
    """The index of the entry that a method such as x() gives; None for any other method."""
    places = (
        [*map(whole, numbers)] if method in _AT else [_PLACES[method]] if method in _PLACES else []
    )
    if len(places) == 1 and type(owner) is Matrix:
        if 1 not in owner.shape:  # the type says in which order Eigen counts the entries
            raise NotFollowedError("one index into a matrix")
        return row_and_column(owner, places[0])
    return tuple(places) if places[1:] else next(iter(places), None)


def method_of(owner: Any, name: str, changing: Callable[[Any], Any]) -> Callable[..., Any] | None:
    """`changing` is told of the owner before the method changes it."""

    def counts(*numbers: Any) -> list[int]:
        """Eigen takes them as arguments, or in the name, as in block<3, 1>(0, 3)."""
        return [*map(whole, numbers), *map(int, re.findall(r"\d+", name))]

    def block(*numbers: Any) -> Any:
        row, column, rows, columns = counts(*numbers)
        return owner[row : row + rows, column : column + columns]

    def set_to(value: Any) -> None:
        changing(owner)[:] = [value] * len(owner) if isinstance(owner, list) else value

    def move(by: Any) -> Any:
        step = as_pose(by) if "rotate" in name else POSE_FUNCTIONS["transl"](by)
        factors = (step, owner) if name.startswith("pre") else (owner, step)
        set_to(product(*factors))
        return owner

    def edge(*numbers: Any) -> Any:
        """Each side that its name has takes one count."""
        part = [slice(None)] * 2
        for side, size in zip(_SIDE.findall(name.lower()), counts(*numbers), strict=True):
            first, last = slice(size), slice(-size, None) if size else slice(0)
            part[side in ("left", "right")] = first if side in ("top", "left", "head") else last
        return owner[part[0] if part[1] == slice(None) else tuple(part)]

    def resize(count: Any, entry: Any = 0.0) -> None:
        if isinstance(count, list):  # assign({1, 2})
            changing(owner)[:] = count
            return
        kept = owner[: whole(count)] if name == "resize" else []
        changing(owner)[:] = [*kept, *copies(entry, whole(count) - len(kept))]

    method = name.partition("<")[0]
    own: dict[str, Callable[..., Any]] = {
        **dict.fromkeys(("resize", "assign") * isinstance(owner, list), resize),
        **dict.fromkeys(("rotate", "translate", "prerotate", "pretranslate"), move),
        **dict.fromkeys(_EDGES, edge),
        **dict.fromkeys(("empty", "isEmpty"), lambda: not len(owner)),
        **dict.fromkeys(("pop_back",) * isinstance(owner, list), member_of(owner, "pop", changing)),
        **dict.fromkeys(_ITSELF + ("data",) * isinstance(owner, list), lambda: owner),
        **dict.fromkeys(("linear", "rotation"), lambda: owner[:3, :3]),
        **dict.fromkeys((*_AT, *_PLACES), lambda *at: owner[entry_at(owner, method, list(at))]),
        "array": lambda: Record("array", 0, [owner], is_call=True, is_method=True),
        "homogeneous": lambda: from_blocks([owner, 1.0], (len(owner) + 1, 1)),
        "squaredNorm": lambda: norm(owner) ** 2,
        "normalize": lambda: set_to(FUNCTIONS["normalized"](owner)),
        "transposeInPlace": lambda: set_to(owner.T.copy()),
        "applyOnTheRight": lambda other: set_to(product(owner, other)),
        "applyOnTheLeft": lambda other: set_to(product(other, owner)),
        "clone": lambda: copied(owner),
        "rows": lambda: len(owner),
        "cols": lambda: owner.shape[1],
        **dict.fromkeys(
            ("push_back", "emplace_back", "push", "add", "Add"),
            member_of(owner, "append", changing),
        ),
        "size": lambda: len(items(owner)),
        "block": block,
        "translation": lambda: owner[:3, 3:],
        "setZero": lambda: set_to(0.0),
        "setOnes": lambda: set_to(1.0),
        **dict.fromkeys(("setConstant", "fill"), set_to),
        "setIdentity": lambda: set_to(eye(len(owner))),
        "col": lambda column: owner[:, whole(column), None],
        "row": lambda row: owner[None, whole(row)],
        **dict.fromkeys(
            ("segment", "middleRows"), lambda *at: owner[counts(*at)[0] : sum(counts(*at))]
        ),
        "middleCols": lambda *place: owner[:, counts(*place)[0] : sum(counts(*place))],
    }
    return own.get(method)
