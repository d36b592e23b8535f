"""Arithmetic, indexing and the few library functions that leave a table what it is."""

from dataclasses import replace
from itertools import islice

from .terms import LONGEST_LIST, VARIABLE, Items, Record, Term, Value, applied, as_term, combined

_SAME = {"array", "asarray", "Matrix", "matrix", "mat", "tensor", "list", "tuple", "vstack"}
_SAME |= {"float", "double", "single", "float32", "float64", "astype", "tolist"}
_SAME |= {"sym", "vpa", "S", "nsimplify", "simplify", "copy", "deepcopy"}
_TO_RADIANS = {"radians", "deg2rad", "rad", "d2r", "toRadians", "to_rad", "torad"}
_TO_RADIANS |= {"deg_to_rad", "degToRad", "DEG2RAD"}
_UNKNOWNS = ("?", "symbols", "Symbol", "sym", "input")
_FUNCTIONS = {"sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sqrt", "abs"}
_TRANSPOSES = {"T", "transpose", "column_stack"}


def whole(value: Value) -> int | None:
    number = value.value if isinstance(value, Term) else None
    return int(number) if number is not None and number == int(number) else None


def operated(operator: str, left: Value, right: Value, depth: int = 0) -> Value:
    if (
        isinstance(left, Items)
        and isinstance(right, Items)
        and not (left.is_array or right.is_array)
    ):
        return (
            Items((left.items + right.items)[:LONGEST_LIST], left.line)
            if operator == "+"
            else Record("?")
        )
    if (
        isinstance(left, Items)
        and not left.is_array
        and operator == "*"
        and (count := whole(right))
    ):
        return Items(left.items * min(count, LONGEST_LIST // (len(left.items) + 1)), left.line)
    lists = [side for side in (left, right) if isinstance(side, Items)]
    is_product = operator == "@" or (
        operator == "*" and len(lists) == 2 and all(side.rows for side in lists)
    )
    if is_product or (operator in "+*" and _are_objects(left, right)):
        return Record(operator.replace("@", "*"), getattr(left, "line", 0), [left, right])
    if not lists:
        if isinstance(left, str) or isinstance(right, str):
            return Record("?")
        return combined(operator, as_term(left), as_term(right))
    count = len(lists[0].items)
    if depth > 1 or count > 100 or any(len(side.items) != count for side in lists):
        return Record("?", lists[0].line)
    sides = [
        [replace(i, is_array=True) if isinstance(i, Items) else i for i in s.items]
        if isinstance(s, Items)
        else [s] * count
        for s in (left, right)
    ]
    return Items(
        [operated(operator, a, b, depth + 1) for a, b in zip(*sides, strict=True)],
        lists[0].line,
        True,
    )


def _are_objects(*sides: Value) -> bool:
    """Such as links that are joined, or poses that are multiplied, as against unknown numbers."""
    records = [side for side in sides if isinstance(side, Record)]
    if any((record.arguments or record.fields) and not record.label for record in records):
        return True
    is_unknown = len(records) == 2 and all(r.label and r.name in _UNKNOWNS for r in records)
    return bool(records) and not is_unknown and all(isinstance(s, Record | Items) for s in sides)


def transposed(value: Value, is_matlab: bool) -> Value:
    if not isinstance(value, Items) or not (value.rows or is_matlab):
        return value
    columns: list[Value] = [
        Items(list(c), value.line, True) for c in zip(*(value.rows or [value.items]), strict=True)
    ]
    return columns[0] if len(columns) == 1 and is_matlab else Items(columns, value.line, True)


def side_by_side(parts: list[Value], line: int) -> Items:
    """MATLAB's [a b c]."""
    tall = [part.rows for part in parts if isinstance(part, Items) and part.rows]
    if tall and len(tall) == len(parts) and len(set(map(len, tall))) == 1:
        rows = zip(*tall, strict=True)
        joined = (
            [cell for part in row for cell in part][:LONGEST_LIST] for row in islice(rows, 100)
        )
        return Items([Items(cells, line, True) for cells in joined], line, True)
    cells = [cell for part in parts for cell in (part.items if isinstance(part, Items) else [part])]
    return Items(cells[:LONGEST_LIST], line, True)


def element(container: Value, index: int, first: int, line: int) -> Value:
    """`first` is the index of the first element: 0 or 1."""
    label = container.label if isinstance(container, Items | Record) else as_term(container).cell
    found: Value = None
    if isinstance(container, Items):
        if not -len(container.items) <= index - first < len(container.items):
            return Record("?", line)
        found = container.items[index - first]
        if any(as_term(item).variable for item in container.items):
            return found  # this list says itself which of its items move
    if VARIABLE.fullmatch(label) and (
        found is None
        or (isinstance(found, Term) and not found.variable)
        or (isinstance(found, Record) and not found.fields and not found.name[0].isupper())
    ):
        settled = found if isinstance(found, Term) else None
        return Term(
            "0", line, variable=f"q{index - first + 1}", factor=1.0, settled=settled, origin=label
        )
    if isinstance(container, Items):
        return found
    return Term(f"{label}{index}", line) if label.isidentifier() else Record("?", line)


def called(call: Record, receiver: Value, is_matlab: bool) -> Value:
    """The value of a call to a library function, or the call itself."""
    name, line = call.name, call.line
    arguments = [receiver] if isinstance(receiver, Items) else call.arguments
    first = arguments[0] if arguments else None
    if name in ("pi", "zero") and not arguments:
        return Term("pi" if name == "pi" else "0", line)
    if first is None or isinstance(first, str):
        return call
    if name in _SAME and not isinstance(first, Record):
        is_array = name not in ("list", "tuple", "tolist")
        return Items(first.items[:], first.line, is_array) if isinstance(first, Items) else first
    if name in _TRANSPOSES:
        return transposed(first, is_matlab)
    if name in _TO_RADIANS:
        array = replace(first, is_array=True) if isinstance(first, Items) else first
        return operated("*", array, Term("pi/180", line))
    if name.replace("arc", "a") in _FUNCTIONS and all(isinstance(part, Term) for part in arguments):
        return applied(name.replace("arc", "a"), list(map(as_term, arguments)))
    if name in ("len", "length", "numel") and isinstance(first, Items):
        return Term(str(len(first.items)), line)
    if name == "size" and isinstance(first, Items) and whole(arguments[-1]) == 1:
        return Term(str(len(first.items) if first.rows else 1), line)
    if name in ("zip", "enumerate") and all(isinstance(part, Items) for part in arguments):
        lists = [part.items for part in arguments if isinstance(part, Items)]
        counts: list[Value] = [Term(str(i), line) for i in range(len(lists[0]))]
        return Items(
            [
                Items(list(g), line)
                for g in zip(*[counts] * (name == "enumerate"), *lists, strict=False)
            ],
            line,
        )
    sizes = [whole(part) for part in (first.items if isinstance(first, Items) else arguments)]
    numbers = [size for size in sizes if size is not None and abs(size) <= 100]
    if numbers and len(numbers) == len(sizes) <= 2:
        if name == "range":
            return Items([Term(str(i), line) for i in range(*numbers)], line)
        if name == "zeros":
            shape = numbers * 2 if is_matlab and len(numbers) == 1 else numbers
            rows: list[Value] = [
                Items([Term("0", line)] * shape[-1], line, True)
                for _ in range(shape[0] if len(shape) > 1 else 1)
            ]
            return rows[0] if len(rows) == 1 else Items(rows, line, True)
    return call
