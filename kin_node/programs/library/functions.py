"""The constants and the functions of math, numpy and sympy, by the names that code calls them."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial, reduce
from itertools import pairwise
from typing import Any

import numpy as np

from kin_node.programs.terms import (
    PI,
    NotFollowedError,
    Scalar,
    Term,
    apply,
    unknown,
    value_of,
    varies,
)
from kin_node.programs.values import (
    Class,
    Matrix,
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
    wholes,
)

from .algebra import (
    arithmetic,
    cross,
    entrywise,
    eye,
    filled,
    inverse,
    matrix_power,
    multiplied,
    norm,
    product,
    real,
    total,
    typed,
    with_an_axis,
)
from .arrays import (
    appended,
    as_array,
    block_matrix,
    filled_like,
    inserted,
    joined,
    new_array,
    numpy_matrix,
    padded,
    reshaping,
    spaced,
    stepped,
    sympy_matrix,
    transposed,
    whole_range,
)
from .data_frames import DataFrame
from .indexing import items, picked, truncated
from .reductions import REDUCTIONS, euclidean
from .symbolic import Lambdified, substitute
from .texts import text_of

DEGREE = PI / 180
CONSTANTS: dict[str, Any] = {
    **dict.fromkeys(("pi", "PI", "Pi", "M_PI", "π", "EIGEN_PI", "CV_PI", "pi_v"), PI),
    **dict.fromkeys(("M_PI_2", "HALF_PI", "PI_2", "FRAC_PI_2"), PI / 2),
    **dict.fromkeys(("M_PI_4", "PI_4"), PI / 4),
    "tau": 2 * PI,
    "TWO_PI": 2 * PI,
    "DEG_TO_RAD": DEGREE,
    "Deg2Rad": DEGREE,
    "RAD_TO_DEG": 180 / PI,
    "inf": math.inf,
    "true": True,
    "false": False,
    "NULL": 0,
    "nullptr": 0,
    "null": None,
    "newaxis": None,
    "__name__": "__main__",
    "eps": 2.0**-52,
}


_MOVING_ENTRIES = (
    "tile roll flip fliplr flipud delete expand_dims atleast_1d atleast_2d swapaxes moveaxis take "
    "split array_split hsplit vsplit"
)


def grids(*axes: Any, **_: Any) -> list[Any]:
    """One point of a mesh stands for all, so each axis is a joint's value or is not known."""
    return [a if isinstance(a, Scalar) else unknown("a grid of values", 0) for a in axes]


def _clipped(value: Any, a_min: Any = None, a_max: Any = None) -> Any:
    """Joint values stay as they are, as their limits are no part of the geometry."""
    if any(varies(cell) or isinstance(cell, Record) for cell in leaves(value)):
        return value
    for end, pick in ((a_min, max), (a_max, min)):
        value = value if end is None else entrywise(partial(pick, key=known), value, end)
    return value


def _shallow(value: Any) -> Any:
    if isinstance(value, Record):
        return replace(value, fields=dict(value.fields))
    return value.copy() if isinstance(value, list | dict | np.ndarray) else value


def _sympy_filled(fill: float, *size: Any) -> Any:
    """One size makes a square."""
    return filled(list((size * 2)[:2]), fill).view(Matrix)


def _dot(left: Any, right: Any) -> Any:
    """Unlike `@`, it also takes two of sympy's or Eigen's columns."""
    if type(left) is type(right) is Matrix and left.shape == right.shape and 1 in left.shape:
        return product(items(left), items(right))
    if with_an_axis(right).ndim > 2:
        raise NotFollowedError("dot of stacked matrices")
    return product(left, right)


def _entry_by_entry(op: str) -> Callable[[Any, Any], Any]:
    return lambda left, right: like_a_matrix(
        entrywise(partial(arithmetic, op), left, right), left, right
    )


def _remainder(top: Any, bottom: Any) -> Any:
    """With the sign of `top`, as C has it."""
    return top if varies(top) else math.fmod(known(top), known(bottom))


def _interpolated(value: Any, inputs: Any, outputs: Any) -> Any:
    """Between two points, as from a servo's range to an angle. Joint values are not clipped."""
    (first, last), (low, high) = items(inputs), items(outputs)
    return each(
        lambda x: low + (x - first) * (high - low) / (last - first), _clipped(value, first, last)
    )


def _einstein_sum(indices: str, *factors: Any) -> Any:
    arrays = [np.asarray(array(factor)) for factor in factors]
    check_size(math.prod(cells.size for cells in arrays))
    return np.einsum(indices, *arrays)


def _triangle(pick: Callable[..., Any], cells: Any, k: Any = 0) -> Any:
    check_size(len(cells) * array(cells).size)  # a vector becomes a square
    return pick(array(cells), whole(k))


def _length(value: Any) -> Any:
    if isinstance(value, DataFrame):
        return value.count
    doubts = [
        leaf for leaf in items(value) if type(leaf) is Term and leaf.op in ("doubt", "unknown")
    ]
    is_list = isinstance(value, list)
    return (
        Term("doubt", (len(value),), len(value), line=doubts[0].line)
        if doubts and is_list
        else len(items(value))
    )


def _rounded(value: Any, decimals: Any = None) -> Any:
    def one(cell: Any) -> Any:
        if type(cell) is Term and cell.inputs:
            return cell
        return round(value_of(cell), None if decimals is None else max(-20, whole(decimals)))

    return each(one, value)


def _same(value: Any, *_: Any, **__: Any) -> Any:
    return value


def _mapped(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda value: each(function, value)


def _paired(op: str) -> Callable[[Any, Any], Any]:
    """Lists count as arrays here, so adding them does not join them."""
    return lambda left, right: arithmetic(
        op, *(array(side) if isinstance(side, list | tuple) else side for side in (left, right))
    )


def _direction(unit: Any, y: Any, x: Any) -> Any:
    return apply("atan2", number(y), number(x)) / unit


def _trigonometry() -> dict[str, Callable[..., Any]]:
    found: dict[str, Callable[..., Any]] = {}
    for op in ("sin", "cos", "tan", "asin", "acos", "atan", "sqrt", "abs", "exp", "floor"):
        spellings = (
            op,
            f"{op}f",
            op.capitalize(),
            re.sub("^a(?!b)", "arc", op),
            f"f{op}",
            f"arm_{op}_f32",
        )
        found |= dict.fromkeys(spellings, _mapped(partial(apply, op)))
    for op in ("sin", "cos", "tan"):
        found[f"{op}d"] = _mapped(lambda x, op=op: apply(op, x * DEGREE))  # type: ignore[misc]
        found[f"a{op}d"] = _mapped(lambda x, op=op: apply(f"a{op}", x) / DEGREE)  # type: ignore[misc]
    for name in ("atan2", "arctan2", "atan2f", "Atan2", "atan2d"):
        found[name] = partial(entrywise, partial(_direction, DEGREE if name[-1] == "d" else 1))
    return found


def named(text: str, function: Callable[..., Any]) -> dict[str, Callable[..., Any]]:
    return dict.fromkeys(text.split(), function)


def _shape(value: Any) -> tuple[int, ...]:
    """An argument that nobody passes may be a list, so a check of its size decides nothing."""
    if varies(value) and not value.is_single:
        raise NotFollowedError(f"the length of {value.label}")
    return tuple(array(value).shape)


def _named_tuple(name: str, fields: Any, defaults: Any = ()) -> Class:
    names = fields.replace(",", " ").split() if isinstance(fields, str) else fields
    last = dict(zip(names[::-1], items(defaults)[::-1], strict=False))
    return Class(name, {}, {field: last.get(field) for field in names})


def _spellings(old: str, new: str) -> str:
    """Of a project's own converter, whose header is not at hand: deg2rad, degToRad, DEG_TO_RAD."""
    names = (f"{old}2{new}", f"{old}to{new}", f"{old}_to_{new}")
    camel = (f"{start}{to}{new.title()}" for start in (old, old.title()) for to in ("2", "To"))
    return " ".join((*names, *map(str.upper, names), *camel))


FUNCTIONS: dict[str, Callable[..., Any]] = {
    **_trigonometry(),
    **named(f"radians toRadians rad d2r {_spellings('deg', 'rad')}", _mapped(lambda x: x * DEGREE)),
    **named(f"degrees toDegrees {_spellings('rad', 'deg')}", _mapped(lambda x: x / DEGREE)),
    **named("simplify trigsimp nsimplify expand factor vpa N S sympify doit real_if_close", _same),
    **named("clip constrain clamp", _clipped),
    **named(
        "eval matrix_ real tqdm chop expand_trig collect combine cpu numpy cancel nan_to_num", _same
    ),
    **named("wrapToPi wrapTo180 wrapTo2Pi wrapTo360", _same),  # whole turns move nothing
    **named("double single float32 float64 Float", _mapped(real)),
    "float": lambda value=0: float(value[:99]) if isinstance(value, str) else each(real, value),
    **named("int Integer fix trunc", _mapped(truncated)),
    **named("array fromiter tensor FloatTensor DoubleTensor astype", new_array),
    **named("asarray asanyarray ascontiguousarray asfarray", as_array),
    **named("Matrix ImmutableMatrix MutableDenseMatrix", sympy_matrix),
    **named("matrix mat asmatrix", numpy_matrix),
    **named("eye identity", eye),
    **named("round around round_", _rounded),
    **named("matmul mtimes", product),
    "dot": _dot,
    "matrix_power": matrix_power,
    **named("mod remainder", _entry_by_entry("%")),
    **named("fmod fmodf rem", partial(entrywise, _remainder)),
    **named("multiply multiply_elementwise cwiseProduct", _entry_by_entry("*")),
    "power": _entry_by_entry("^"),
    **named("inv inverse trinv getI", lambda matrix, method=None: inverse(matrix)),
    **named("pow powf Pow", _paired("^")),
    "norm": euclidean,
    "hypot": lambda *sides: entrywise(lambda *parts: norm(parts), *sides),
    **named("copy deepcopy clone as_mutable as_immutable", lambda value: copied(value)),
    **named("subs evalf xreplace", substitute),
    "flatten": lambda value: np.asarray(array(value)).flatten(),
    "ravel": lambda value: np.asarray(array(value)).ravel(),
    **named("range xrange", whole_range),
    **{name: _paired(op) for name, op in (("add", "+"), ("subtract", "-"))},
    **named("Rational Fraction", lambda top, bottom=1: arithmetic("/", top, bottom)),
    **named("divide true_divide", _paired("/")),
    "row_stack": partial(joined, np.vstack),
    **{
        name: partial(joined, getattr(np, name))
        for name in ("hstack", "vstack", "stack", "dstack", "concatenate", "column_stack")
    },
    "row_join": lambda *parts: joined(np.hstack, parts),
    "col_join": lambda *parts: joined(np.vstack, parts),
    "append": appended,
    "col_insert": lambda m, at, new: joined(np.hstack, [m[:, : whole(at)], new, m[:, whole(at) :]]),
    "row_insert": lambda m, at, new: joined(np.vstack, [m[: whole(at)], new, m[whole(at) :]]),
    **{name: reshaping(getattr(np, name)) for name in _MOVING_ENTRIES.split()},
    "insert": inserted,
    "linspace": spaced,
    "meshgrid": grids,
    "full": lambda shape, value, dtype=None: new_array(filled(shape, number(value)), dtype),
    "ceil": _mapped(lambda x: -apply("floor", -x)),
    "trace": lambda matrix: total(np.diagonal(np.asarray(array(matrix)))),
    "negative": _mapped(lambda x: -x),
    "prod": multiplied,
    # A quaternion is held as its rotation matrix.
    "normalized": lambda value: (
        value if np.shape(value) == (3, 3) else arithmetic("/", value, norm(value))
    ),
    "col": lambda value, place: picked(value, (slice(None), whole(place))),
    "row": lambda value, place: picked(value, (whole(place), slice(None))),
    **named("as_matrix as_dcm getA", np.asarray),
    "extract": lambda matrix, rows, columns: matrix[np.ix_(wholes(rows), wholes(columns))],
    "apply": lambda turn, points: np.asarray(product(array(points), turn.T)),
    "block": block_matrix,
    "bmat": lambda rows: numpy_matrix(block_matrix(rows)),
    "BlockMatrix": lambda rows: block_matrix(rows).view(Matrix),
    "matrix2numpy": new_array,
    "pad": padded,
    "dist": lambda one, other: norm(arithmetic("-", array(one), array(other))),
    "einsum": _einstein_sum,
    "interp": _interpolated,
    "outer": lambda a, b: product(array(a).reshape(-1, 1), array(b).reshape(1, -1)),
    "sinpi": _mapped(lambda x: apply("sin", x * PI)),
    "cospi": _mapped(lambda x: apply("cos", x * PI)),
    **named("sq square", _mapped(lambda x: x * x)),
    "MatMul": lambda *factors, **_: reduce(product, factors),
    "multi_dot": lambda factors: reduce(product, factors),
    **named("zeros empty ndarray", lambda shape, dtype=None, **_: filled(shape, 0.0, dtype)),
    "ones": lambda shape, dtype=None: filled(shape, 1.0, dtype),
    "arange": stepped,
    "diag": lambda cells: check_size(len(cells) ** 2) or typed(np.diag(array(cells))),  # type: ignore[func-returns-value]
    **{name: partial(_triangle, getattr(np, name)) for name in ("tril", "triu")},
    "reshape": lambda value, *shape: array(value).reshape(wholes(shape)),
    "ones_like": filled_like(1.0),
    **named("zeros_like empty_like", filled_like(0.0)),
    "full_like": lambda value, fill: each(lambda _: fill, value),
    "squeeze": lambda value: np.squeeze(np.asarray(array(value))),
    **named("transpose getT", transposed),
    "tolist": lambda value: value if type(value) is Term else value.tolist(),
    "item": lambda value, *at: value.item(*at),
    "shape": _shape,
    "size": lambda value: math.prod(_shape(value)),
    "ndim": lambda value: len(_shape(value)),
    "cross": cross,
    "sum": total,
    "cumsum": REDUCTIONS["cumsum"],
    "len": _length,
    **named("list iter deque", lambda value=(): items(value)),
    "tuple": lambda value=(): tuple(items(value)),
    **named("dict OrderedDict", lambda pairs=(), **keywords: dict(pairs, **keywords)),
    "reversed": lambda value: items(value)[::-1],
    "zip": lambda *lists, strict=False: list(zip(*map(items, lists), strict=False)),
    "enumerate": lambda value, start=0: list(enumerate(items(value), whole(start))),
    "str": text_of,
    "mul": _paired("*"),
    "cast": lambda _, value: value,
    "isfinite": _mapped(lambda _: True),
    "isnan": _mapped(lambda x: str(getattr(x, "name", x)).lower() == "nan"),
    "pairwise": lambda value: list(pairwise(items(value))),
    "lambdify": lambda names, value, *_, **__: Lambdified(names, value),
    "namedtuple": _named_tuple,
}
COPY: dict[str, Callable[..., Any]] = {"copy": _shallow}  # of the module of that name
# Where sympy differs from numpy's function of the same name.
SYMPY: dict[str, Callable[..., Any]] = {
    "eye": lambda *size: eye(*size).view(Matrix),
    "zeros": partial(_sympy_filled, 0.0),
    "ones": partial(_sympy_filled, 1.0),
    "deg": FUNCTIONS["degrees"],
    "diag": lambda *cells: FUNCTIONS["diag"](list(cells)).view(Matrix),
    "hstack": lambda *parts: joined(np.hstack, parts),
    "vstack": lambda *parts: joined(np.vstack, parts),
}
