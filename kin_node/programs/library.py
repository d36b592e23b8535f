"""The pure functions that a program may call, and the arithmetic of arrays. None does any I/O."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from functools import partial
from functools import reduce as reduce
from typing import Any

import numpy as np

from .terms import PI, NotFollowedError, Scalar, Term, apply, substituted, value_of, varies
from .values import (
    Class,
    Integers,
    Matrix,
    Record,
    array,
    copied,
    each,
    known,
    leaves,
    number,
    whole,
)
from .values import check_size as check_size

DEGREE = PI / 180
CONSTANTS: dict[str, Any] = {
    **dict.fromkeys(("pi", "PI", "Pi", "M_PI", "π", "EIGEN_PI", "CV_PI"), PI),
    "M_PI_2": PI / 2,
    "HALF_PI": PI / 2,
    "M_PI_4": PI / 4,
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


def key_of(index: Any, container: Any) -> Any:
    """An index or a key in plain values. A symbol is a key as itself, as sympy's are."""
    if isinstance(index, tuple | list | np.ndarray) and not isinstance(container, dict):
        keys = [key_of(part, container) for part in items(index)]
        return keys if not isinstance(index, tuple) else tuple(keys) if len(keys) > 1 else keys[0]
    if not isinstance(index, Scalar | Record):
        return plain(index)
    if isinstance(container, dict):
        return number(index) if varies(number(index)) else known(index)
    return whole(index)


def plain(value: Any) -> Any:
    return copied(value, value_of) if isinstance(value, list | tuple | dict) else value_of(value)


def picked(container: Any, key: Any) -> Any:
    if type(container) is not Matrix:
        check_size(len(key) * np.size(container[0]) if isinstance(key, list) else 0)
        return container[key]
    if not isinstance(key, tuple):  # sympy and Eigen count through all entries
        return np.asarray(container).ravel()[key]
    part = np.asarray(container)[key]
    if isinstance(part, np.ndarray) and part.ndim == 1:
        part = part[None] if isinstance(key[0], int) else part[:, None]
    return part.view(Matrix) if isinstance(part, np.ndarray) else part


def as_stored(value: Any, container: Any, key: Any) -> Any:
    value = each(_truncated if type(container) is Integers else lambda cell: cell, value)
    place = container[key]
    if isinstance(value, np.ndarray) and value.size == np.size(place):
        return value.reshape(np.shape(place)) if np.ndim(place) else value.item()
    return value


def items(value: Any) -> list[Any]:
    if not isinstance(value, list | tuple | dict | str | np.ndarray):
        raise NotFollowedError("a list of unknown length")
    check_size(len(value))
    return list(value.flat if type(value) is Matrix else value)


def broadcast(*values: Any) -> list[Any]:
    arrays = [
        np.asarray(array(value if isinstance(value, list | tuple | np.ndarray) else [value]))
        for value in values
    ]
    check_size(4 * math.prod(np.broadcast_shapes(*(part.shape for part in arrays))) // 4)
    return arrays


def as_lost(value: Any, sign: str) -> Term | None:
    """The unknown that an array is combined with, whose shape is not known either."""
    if isinstance(value, Record):
        is_typed_in = value.label and not any(map(varies, leaves(value.arguments)))
        if sign == "@" or (value.is_call and not is_typed_in):
            return Term("unknown", (), math.nan, f"the value of {value.name}", value.line)
    return value.among("unknown")[0] if type(value) is Term and value.among("unknown") else None


def arithmetic(sign: str, left: Any, right: Any) -> Any:
    if isinstance(left, Scalar) and isinstance(right, Scalar):
        return _scalar(sign, left, right)
    sides = left, right
    if not any(isinstance(side, np.ndarray) for side in sides):
        if any(isinstance(side, list | tuple | str) for side in sides):
            return _of_sequences(sign, left, right)
        return _scalar(sign, number(left), number(right))
    is_matrix = Matrix in map(type, sides)
    if sign == "@" or (sign == "*" and is_matrix and all(isinstance(s, np.ndarray) for s in sides)):
        return product(left, right)
    if sign == "^" and is_matrix:
        return matrix_power(left, right)
    result = np.frompyfunc(lambda a, b: _scalar(sign, number(a), number(b)), 2, 1)(
        *broadcast(*sides)
    )
    return result.view(Matrix) if is_matrix else _typed(result)


def _scalar(sign: str, left: Any, right: Any) -> Any:
    if sign != "//":
        return apply(sign.replace("@", "*"), left, right)
    return known(left) // known(right)


def _of_sequences(sign: str, left: Any, right: Any) -> Any:
    if sign == "%" and isinstance(left, str):
        return formatted(
            re.sub("%[dis]", "{}", left), *(right if isinstance(right, tuple) else [right])
        )
    if sign == "+":
        check_size(len(left) + len(right))
        return left + right
    sequence, times = (right, left) if isinstance(left, Scalar) else (left, right)
    check_size(len(sequence) * whole(times) if sign == "*" else math.inf)
    return sequence * whole(times)


def _typed(cells: Any) -> Any:
    is_whole = cells.size and all(type(value_of(cell)) is int for cell in cells.flat)
    return cells.view(Integers if is_whole else np.ndarray)


def _real(value: Any) -> Any:
    return (
        float(value)
        if type(value) in (int, bool)
        else value * 1.0
        if type(value_of(value)) is int
        else value
    )


def _truncated(value: Any) -> Any:
    """Rounding what depends on the joints only prints it shorter, and is no part of the robot."""
    return value if type(value) is Term and value.inputs else int(value_of(value))


def product(left: Any, right: Any) -> Any:
    first, second = (np.asarray(each(_real, side)) for side in (left, right))
    check_size(first.size * second.size / max(first.shape[-1:] or [1]))
    result = np.dot(first, second)
    return (
        result.view(Matrix)
        if Matrix in (type(left), type(right)) and np.ndim(result) == 2
        else result
    )


def matrix_power(matrix: Any, power: Any) -> Any:
    check_size(abs(whole(power)) * 100)
    factor = inverse(matrix) if whole(power) < 0 else matrix
    return reduce(product, [factor] * abs(whole(power)), _eye(len(matrix)).view(type(matrix)))


def inverse(matrix: Any) -> Any:
    """Only of a pose or a rotation, which is checked at the values that its symbols have now."""
    cells = each(_real, matrix)
    turn = np.array(each(value_of, cells[:3, :3]), dtype=float)
    if cells.shape not in ((3, 3), (4, 4)) or (np.abs(turn @ turn.T - np.eye(3)) > 1e-12).any():
        raise NotFollowedError("the inverse of a matrix that is no pose")
    result = cells.copy()
    result[:3, :3] = cells[:3, :3].T
    if len(cells) == 4:
        result[:3, 3:] = arithmetic("-", 0, product(cells[:3, :3].T, cells[:3, 3:]))
    return result


def _exponential(twist: Any) -> Any:
    """Of a skew matrix, or of a 4x4 twist, by Rodrigues' formula."""
    twist = np.asarray(each(_real, twist))
    angle = apply("sqrt", twist[2, 1] ** 2 + twist[0, 2] ** 2 + twist[1, 0] ** 2)
    if len(twist) not in (3, 4) or any(value_of(twist[i, i]) != 0 for i in range(len(twist))):
        raise NotFollowedError("the exponential of a matrix that is no twist")
    if value_of(angle) == 0:
        return _eye(len(twist)) + twist
    square = np.dot(twist, twist)
    second, third = (1 - apply("cos", angle)) / angle**2, (angle - apply("sin", angle)) / angle**3
    return (
        _eye(len(twist))
        + twist
        + square * np.array([second])
        + np.dot(square, twist) * np.array([third])
    )


def filled(shape: Any, value: Any) -> Any:
    sizes = [whole(size) for size in leaves(shape)][::-1]
    check_size(math.prod(sizes) if len(sizes) < 5 else math.inf)
    return np.full(sizes, value, dtype=object)


def _eye(size: Any = 4, columns: Any = None, dtype: Any = None) -> Any:
    result = filled([size, size if columns is None else columns], 0.0)
    np.fill_diagonal(result, 1.0)
    return result


def _array(value: Any, dtype: Any = None, **_: Any) -> Any:
    if isinstance(value, Term | Record):
        return number(value)
    cells = array(value).copy().view(np.ndarray)
    if dtype is None:
        return _typed(cells)
    is_whole = "int" in dtype if isinstance(dtype, str) else "int" in dtype.name
    return _typed(each(_truncated if is_whole else _real, cells))


def _matrix(*parts: Any, dtype: Any = None) -> Any:
    """sympy's takes a flat list for a column, and blocks for rows."""
    if len(parts) == 3:
        return array(parts[2]).reshape(whole(parts[0]), whole(parts[1])).view(Matrix)
    cells = array(parts[0]).copy()
    return (cells[:, None] if cells.ndim == 1 else cells.reshape(-1, cells.shape[-1])).view(Matrix)


def _joined(join: Callable[..., Any], parts: Any, *axis: Any, **keywords: Any) -> Any:
    arrays = [
        np.atleast_1d(array(p if isinstance(p, list | tuple | np.ndarray) else [p])) for p in parts
    ]
    result = join(arrays, *map(whole, [*axis, *keywords.values()]))
    return result.view(Matrix) if Matrix in map(type, arrays) else _typed(result)


def _range(*ends: Any) -> Any:
    steps = range(*map(whole, ends))
    check_size(len(steps))
    return list(steps)


def _length(value: Any) -> Any:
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


def _total(value: Any, start: Any = 0) -> Any:
    return reduce(partial(arithmetic, "+"), items(value), start)


def _norm(value: Any, *others: Any) -> Any:
    return apply("sqrt", _total([number(cell) ** 2 for cell in leaves([value, *others])]))


def _cross(first: Any, second: Any) -> Any:
    a, b = (np.asarray(each(_real, side)) for side in (first, second))
    a, b = (side.ravel() if side.size == 3 else side for side in (a, b))
    one, other = [1, 2, 0], [2, 0, 1]
    result = a[..., one] * b[..., other] - a[..., other] * b[..., one]
    return result.reshape(np.shape(first)).view(type(array(first))) if result.size == 3 else result


def _block(rows: Any) -> Any:
    def grid(part: Any) -> Any:
        return np.atleast_2d(array(part if isinstance(part, list | np.ndarray) else [part]))

    return _joined(np.vstack, [_joined(np.hstack, map(grid, row)) for row in rows])


def substitute(
    value: Any, old: Any = None, new: Any = None, *_: Any, subs: Any = None, **__: Any
) -> Any:
    """sympy's `subs` and `evalf`, and MATLAB's `subs`."""
    given = (
        subs if subs is not None else old if isinstance(old, dict | list) and new is None else {}
    )
    pairs = list(given.items() if isinstance(given, dict) else given)
    pairs += zip(leaves(old), leaves(new), strict=True) if new is not None else ()
    cells = list(each(_real, [value]).flat)
    names = {leaf.name: leaf for cell in cells if varies(cell) for leaf in cell.among("symbol")}
    table: dict[Any, Any] = {
        names.get(k) if isinstance(k, str) else number(k): number(v) for k, v in pairs
    }
    if any(key is not None and getattr(key, "op", "") != "symbol" for key in table):
        raise NotFollowedError("a substitution for what is no symbol")
    cells = substituted(
        substituted(cells, table), {k: v for k, v in table.items() if not varies(v)}
    )
    if not isinstance(value, list | tuple | np.ndarray):
        return cells[0]
    return np.array(cells, dtype=object).reshape(array(value).shape).view(type(array(value)))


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


def text_of(*parts: Any) -> str:
    texts = [part if isinstance(part, str) else str(known(number(part))) for part in parts]
    check_size(sum(map(len, texts)))
    return "".join(texts)


def formatted(template: str, *values: Any) -> str:
    pieces = template.split("{}")
    return text_of(pieces[0], *(p for pair in zip(values, pieces[1:], strict=True) for p in pair))


def adopt(made: Record, base: Any, *arguments: Any, **keywords: Any) -> None:
    """`super().__init__(...)` of a class from outside, such as the Toolbox's DHRobot."""
    made.arguments, made.label = list(arguments), getattr(base, "name", "")
    made.fields.update(keywords)


def _turn(axis: int, size: int, angle: Any, unit: str = "") -> Any:
    """Some libraries count in degrees, which a constant beyond a whole turn gives away."""
    angle = number(angle)
    angle = (
        angle * DEGREE
        if unit == "deg" or (not varies(angle) and abs(value_of(angle)) > 7)
        else angle
    )
    result, (i, j) = _eye(size), ((axis + 1) % 3, (axis + 2) % 3)
    result[i, i] = result[j, j] = apply("cos", angle)
    result[j, i], result[i, j] = apply("sin", angle), -apply("sin", angle)
    return result.view(Matrix)


def _shift(*parts: Any) -> Any:
    cells, result = [number(cell) for cell in leaves(list(parts))][::-1], _eye()
    if len(cells) == 16:
        return array(parts[0]).view(Matrix)
    result[:3, 3] = cells or 0.0 if len(cells) in (0, 3) else None
    return each(_real, result).view(Matrix)


def _from_rpy(*parts: Any, order: str = "zyx", unit: str = "") -> Any:
    words = [part for part in parts if isinstance(part, str)]
    angles = list(leaves([part for part in parts if not isinstance(part, str)]))  # yaw first
    order, unit = next((w for w in words if w != "deg"), order), "deg" if "deg" in words else unit
    turns = (_turn("xyz".index(a), 4, angle, unit) for a, angle in zip(order, angles, strict=True))
    return reduce(product, turns)


def _transposed(value: Any) -> Any:
    return array(value).T if isinstance(value, list | tuple | np.ndarray) else value


def _same(value: Any, *_: Any, **__: Any) -> Any:
    return value


def _mapped(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda value: each(function, value)


def _paired(op: str) -> Callable[[Any, Any], Any]:
    return lambda left, right: arithmetic(op, left, right)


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
        found[name] = lambda y, x, d=name[-1] == "d": (
            apply("atan2", number(y), number(x)) / (DEGREE if d else 1)
        )
    return found


def _poses() -> dict[str, Callable[..., Any]]:
    found: dict[str, Callable[..., Any]] = {"rpy2tr": _from_rpy, "RPY": _from_rpy}
    for index, axis in enumerate("xyz"):
        found |= dict.fromkeys((f"R{axis}", f"trot{axis}"), partial(_turn, index, 4))
        found[f"rot{axis}"] = partial(_turn, index, 3)
        found[f"T{axis}"] = lambda way, i=index: _shift(*(way if k == i else 0 for k in range(3)))
    return found | dict.fromkeys(("transl", "Trans", "SE3", "trvec2tform"), _shift)


def _names(text: str, function: Callable[..., Any]) -> dict[str, Callable[..., Any]]:
    return dict.fromkeys(text.split(), function)


HELPERS = set(_poses())
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **_trigonometry(),
    **_poses(),
    **_names("radians deg2rad toRadians rad DEG2RAD d2r degtorad", _mapped(lambda x: x * DEGREE)),
    **_names("degrees rad2deg toDegrees RAD2DEG", _mapped(lambda x: x / DEGREE)),
    **_names(
        "simplify trigsimp nsimplify expand factor vpa N S sympify doit clip constrain", _same
    ),
    **_names("eval matrix_ real chop expand_trig wrapToPi wrapTo180 collect cpu numpy", _same),
    **_names("float double single float32 float64 Float", _mapped(_real)),
    **_names("int Integer fix trunc", _mapped(_truncated)),
    **_names("array asarray tensor astype asfarray", _array),
    **_names("Matrix ImmutableMatrix", _matrix),
    **_names(
        "matrix mat asmatrix",
        lambda cells, *_, **__: np.atleast_2d(array(cells).copy()).view(Matrix),
    ),
    **_names("eye identity", _eye),
    **_names("round around round_", _rounded),
    **_names("dot matmul", product),
    **_names("inv inverse trinv", inverse),
    **_names("pow power powf Pow", _paired("^")),
    **_names("norm hypot", _norm),
    **_names("copy deepcopy clone", copied),
    **_names("subs evalf xreplace", substitute),
    **_names("flatten ravel", lambda value: np.asarray(array(value)).flatten()),
    **_names("range xrange", _range),
    **{name: _paired(op) for name, op in (("add", "+"), ("subtract", "-"), ("Rational", "/"))},
    **{
        name: partial(_joined, getattr(np, name))
        for name in ("hstack", "vstack", "stack", "concatenate", "column_stack")
    },
    "multiply": lambda a, b: arithmetic("*", np.asarray(array(a)), np.asarray(array(b))),
    "row_join": lambda *parts: _joined(np.hstack, parts),
    "col_join": lambda *parts: _joined(np.vstack, parts),
    "append": lambda *parts: _joined(
        np.concatenate, [np.ravel(array([p])) for p in parts[:2]] if len(parts) == 2 else None
    ),
    "block": _block,
    "outer": lambda a, b: product(array(a).reshape(-1, 1), array(b).reshape(1, -1)),
    "sinpi": _mapped(lambda x: apply("sin", x * PI)),
    "cospi": _mapped(lambda x: apply("cos", x * PI)),
    "sq": _mapped(lambda x: x * x),
    "multi_dot": lambda factors: reduce(product, factors),
    "zeros": lambda *shape, dtype=None: filled(
        [s for s in shape if not isinstance(s, Record)], 0.0
    ).view(Matrix if len(shape) > 1 and isinstance(shape[1], Scalar) else np.ndarray),
    "empty": lambda shape, dtype=None: filled(shape, 0.0),
    "ones": lambda shape, dtype=None: filled(shape, 1.0),
    "zeros_like": lambda value: filled(list(array(value).shape), 0.0),
    "arange": lambda *ends: array(_range(*ends)),
    "diag": lambda cells: check_size(len(cells) ** 2) or np.diag(each(_real, cells)),  # type: ignore[func-returns-value]
    "reshape": lambda value, *shape: array(value).reshape(
        [whole(s) for s in leaves(list(shape))][::-1]
    ),
    "squeeze": lambda value: np.squeeze(np.asarray(array(value))),
    "transpose": _transposed,
    "tolist": lambda value: value.tolist(),
    "item": lambda value, *at: value.item(*at),
    "shape": lambda value: array(value).shape,
    "size": lambda value: array(value).size,
    "cross": _cross,
    "expm": _exponential,
    "sum": _total,
    "cumsum": lambda value: array([_total(items(value)[: n + 1]) for n in range(len(value))]),
    "len": _length,
    "list": lambda value=(): items(value),
    "tuple": lambda value=(): tuple(items(value)),
    "dict": lambda pairs=(), **keywords: dict(pairs, **keywords),
    "reversed": lambda value: items(value)[::-1],
    "zip": lambda *lists, strict=False: list(zip(*map(items, lists), strict=False)),
    "enumerate": lambda value, start=0: list(enumerate(items(value), whole(start))),
    "str": text_of,
    "lambdify": lambda names, value, *_, **__: (
        lambda *given: np.asarray(substitute(value, [names], list(given)))
    ),
    "namedtuple": lambda name, fields: Class(
        name,
        {},
        dict.fromkeys(fields.replace(",", " ").split() if isinstance(fields, str) else fields),
    ),
}
_CHANGING: dict[type, tuple[str, ...]] = {
    list: ("append", "extend", "insert", "pop", "reverse", "clear"),
    dict: ("update", "pop", "setdefault"),
}
_READING: dict[type, tuple[str, ...]] = {
    dict: ("get", "keys", "values", "items"),
    str: ("lower", "upper", "strip", "split", "startswith"),
}
_PARTS: dict[str, Callable[[Any], Any]] = {
    "T": _transposed,
    "A": np.asarray,
    "I": inverse,
    "ndim": np.ndim,
    "shape": np.shape,
    "t": lambda pose: np.asarray(pose)[:3, 3],
    "R": lambda pose: pose[:3, :3],
    "size": np.size,
}


def member(owner: Any, name: str, changing: Callable[[Any], Any]) -> Any:
    """A method or an attribute of a list, a dict, a text, a number or an array."""

    def method(*arguments: Any) -> Any:
        is_keyed = name in ("insert", "pop", "get", "setdefault") and arguments
        given: Iterable[Any] = (
            [key_of(arguments[0], owner), *arguments[1:]] if is_keyed else arguments
        )
        is_changing = name in _CHANGING.get(type(owner), ())
        result = getattr(changing(owner) if is_changing else owner, name)(*given)
        check_size(len(owner) * (name != "append" or len(owner) % 256 == 0))
        return list(result) if name in ("keys", "values", "items") else result

    def unknown_method(*arguments: Any, **_: Any) -> Any:
        return Record(name, 0, [owner, *arguments], is_call=True)

    if name in (*_CHANGING.get(type(owner), ()), *_READING.get(type(owner), ())):
        return method
    if name in _PARTS and isinstance(owner, np.ndarray):
        return _PARTS[name](owner)
    if name == "copy":
        return owner.copy
    if name == "format" and isinstance(owner, str):
        return partial(formatted, owner)
    return partial(FUNCTIONS[name], owner) if name in FUNCTIONS else unknown_method
