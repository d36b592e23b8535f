"""The syntax of a cell: a number however it is punctuated, a joint variable, a range, a vector."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from kin_node.core.errors import RobotError, shown
from kin_node.values.expressions import NAME, Node, parse
from kin_node.values.pose_syntax import split_list

from .markup import plain

ZERO = Node("number", "0")
BLANK = ("", "-", "--", "---")
VARIES = r"(?i:var(?:i[aá]\w+|\.)?|t|revolut\w*|prism[aá]ti\w+|[RP])"
_STARRED = re.compile(rf"({NAME})?(\s*\*(?=\s*($|[-+)]))|\s*\({VARIES}\))")  # θ1*, 0 (variable)

_FUNCTION = r"(?:a(?:rc)?)?(?:sin|cos|tan)2?|sqrt"
_SPELLINGS = (
    (r"\b(?:np|numpy|math|Math|sp|sympy)\.(?=\w)|\bM_(?=PI\b)", ""),
    (r"\bM_PI_([24])\b", r"pi/\1"),
    (r"\b(?:deg2rad|radians)\(([^()]*)\)", r"(\1) deg"),
    (r"(?i)(?<![\w°] )\b([θqdal]|th?eth?a) (\d+)\b(?![.,])", r"\1\2"),  # a flattened subscript
    (r"\b([θqdalL]|theta|[^\W\d]+(?=\[)) ?[(\[](\d+|i)[)\]]", r"\1\2"),
    (rf"\b({_FUNCTION})(?![\w(])\s*([\w.]+°?)", r"\1(\2)"),
    (rf"(?<=[\w)])\s+(?=(?:{_FUNCTION})\s*\()|(?<=\))\s*(?=π|pi\b)", "*"),
    (rf"^({NAME})\s*=\W*?(\?|TB[DC]).*", r"\1"),  # which is still to be measured
    # d1 = 0.3, L2 (0.4) and 0.4 (L2) each name a constant and give it.
    (rf"^(?![θq]|theta){NAME}\s*=\s*(?=\S)", ""),
    (rf"^(?![θq]|theta|{_FUNCTION}|abs){NAME}\s*\(\s*=?\s*([-+]?[\d.]+\s*[a-z]*)\)$", r"\1"),
    (r"^([-+]?[\d.]+\s*[a-z]*)\s+\([^\W\d]+_?\d\)$", r"\1"),
    (r"(?i)(?<=[\w°]) (var(?:iable|\.)?|fi[xj](?:ed?|[oa])|const(?:ante?|\.)?)$", r" (\1)"),
    (r"(?i)\(offset ?[:=]? ?([-+]?[^()]+)\)$", r"+ (\1)"),
    (r"^(?:θ|theta)\d*\s*=\s*(?=.*q)", ""),
    (r"^((?:θ|theta|q)_?\d+)\s*[=:]\s*(?=.*\1(?!\d)|0$)", ""),
)


class Motion(NamedTuple):
    """sign · variable + offset; the sign is 0 in a constant cell."""

    sign: int
    variable: str
    offset: Node
    others: tuple[tuple[str, int], ...] = ()  # other rows' variables that are added, with signs


def is_a_mark(text: str) -> bool:
    """Whether a cell says only that it is the joint's variable."""
    return text.lower() in ("*", "var", "var.", "variable") or text == "v"


@lru_cache(maxsize=64)  # each cell of a row is asked for many times
def cleaned(cell: str) -> str:
    text = re.sub("^[~≈] ?", "", plain(cell[:4000]).removeprefix("'")).replace("≈", "=")
    if re.search(r"[^\W\d]", text):
        for pattern, replacement in _SPELLINGS:
            text = re.sub(pattern, replacement, text)
    if text.startswith("="):
        text = re.sub(r"pi\(\)", "pi", text[1:].strip('"'), flags=re.IGNORECASE)
        if re.search(r"[A-Za-z]\$?\d", text) and not re.fullmatch(r"[-+.\deE]+", text):
            raise RobotError("the formula has no saved value; save the sheet from a spreadsheet")
    return text


def is_value(cell: str) -> bool:
    """Whether a cell looks like a number or a symbol, as against words."""
    text = plain(cell[:2000])
    symbol = r"[\dπ*]|\bpi\b|^[-+]?[^\W\d]_?\w{0,3}$|^\w+_\w+$"
    return bool(text) and (
        len(text) <= 2
        or bool(re.search(symbol, text, re.I) and not re.fullmatch(r"[a-z]{3,}", text, re.I))
    )


def with_decimal_points(text: str, commas_are_decimal: bool, points_are_decimal: bool) -> str:
    """1,250 and 1.250 can each mean two things, unless the rest of the table says which."""
    if re.fullmatch(r"\(\s*[\d.,]+\s*\)", text):
        raise RobotError("a number in brackets may be negative or not; write its sign")
    if re.fullmatch(r"\d+([-/])\d+\1\d+( [\d:]+)?|\d+-[A-Za-z]{3}", text):
        raise RobotError("this is a date; a spreadsheet may have made it of a number")
    grouped = re.fullmatch(r"[-+]?[1-9]\d{0,2}([ .,'])\d{3}(?:\1\d{3})*((?!\1)[.,]\d+)?", text)
    if grouped and (grouped[2] or grouped[1] in " '"):  # groups of thousands beyond doubt
        return text.replace(grouped[1], "").replace(",", ".")
    if re.fullmatch(r"(?i)n/?a|none|null|tbd|\?|_+", text):
        raise RobotError(f"{shown(text)} is no value; write 0 if it is zero")
    for mark, decimal in ((",", commas_are_decimal), (".", points_are_decimal)):
        doubtful = re.search(rf"(?<![\d.,])[1-9]\d{{0,2}}[{mark}]\d{{3}}(?![\d.,eE])", text)
        if doubtful and not decimal:
            raise RobotError(
                f"{doubtful[0]} may be {doubtful[0].replace(mark, '')} or "
                f"{doubtful[0].replace(mark, '.')}; write it without a thousands separator, and "
                "use one decimal mark in the whole table"
            )
    return text if re.search(r"atan2", text, re.I) else re.sub(r"(?<=\d),(?=\d)", ".", text)


def motion_of(text: str, is_variable: Callable[[str], bool]) -> Motion:
    """Split a cell such as `q2 - pi/2` or `-d3*`."""
    if is_a_mark(text):
        return Motion(1, "", ZERO)
    stars = [match[1] for match in _STARRED.finditer(text)]
    node = parse(_STARRED.sub(lambda match: match[1] or "", text))
    found = [name for name in node.names() if name in stars or is_variable(name)]
    if not found:
        return Motion(1 if stars else 0, "", node)  # 90* marks the column that moves
    if len(found) > len(set(found)):
        raise RobotError(f"the joint variable {shown(found[0])} may stand only once in a cell")
    terms, rest = list[tuple[str, int]](), node
    for name in sorted(found, key=lambda name: (name[0] == "q", len(name), name), reverse=True):
        sign, remainder = _without(rest, name)
        terms, rest = [*terms, (name, sign)], remainder or ZERO
    return Motion(terms[0][1], terms[0][0], rest, tuple(terms[1:]))


def _without(node: Node, variable: str) -> tuple[int, Node | None]:
    if node.kind == "name":
        return 1, None
    if node.kind not in ("+", "-", "negate"):
        raise RobotError(f"the joint variable {shown(variable)} may only be added or subtracted")
    side = 0 if variable in node.operands[0].names() else 1
    sign, rest = _without(node.operands[side], variable)
    if node.kind == "negate":
        return -sign, rest and Node("negate", "", (rest,))
    if side == 1 and node.kind == "-":
        sign = -sign
    other = node.operands[1 - side]
    if rest is None:
        return sign, Node("negate", "", (other,)) if side == 0 and node.kind == "-" else other
    return sign, Node(node.kind, "", (rest, other) if side == 0 else (other, rest))


def range_of(text: str) -> tuple[str, str]:
    """The two ends of ±150, -150..150, [0, 200], +180 to -180 and the like."""
    text = text.replace("+/-", "±").replace("+-", "±")
    text = re.sub(r"[≤<]=?\s*[^\W\d]\w*\s*[≤<]=?", "..", text)  # -90 ≤ θ1 ≤ 90
    if text.startswith("±"):
        return f"-({text[1:]})", text[1:]
    bracketed = re.fullmatch(r"[\[(](.*[,;].*)[\])]\s*([^\W\d]*|°)", text)
    inner, unit = bracketed.groups() if bracketed else (text, "")
    # A slash parts two ends only before a sign: pi/2 is one.
    for separator in (
        r"\.{2,}|~|;|\b(?:to|bis)\b| [aà] |:",
        r",\s|,(?=[-+])",
        r"/\s*(?=[-+])",
        ",",
        r"(?<=[\w°])\s*-",
    ):
        ends = [end.strip() for end in re.split(separator, inner, flags=re.IGNORECASE)]
        if len(ends) == 2 and all(ends) and (bracketed or separator != ","):
            last = parse(ends[1].replace(",", "."))
            unit = unit or (last.text if last.kind == "unit" else "")
            lower, upper = (
                f"{end} {unit}" if re.fullmatch(r"[-+\d., ]+", end) else end for end in ends
            )
            return lower, upper
    raise RobotError("a range has two ends, as in -150..150 or ±150")


def components_of(text: str) -> list[str]:
    text = re.sub(r"(?<=[)\]])\s*(\^?\(?T\)?|ᵀ|')$", "", text)
    united = re.fullmatch(r"([(\[].*[)\]])\s*([^\W\d]+)", text)
    text, unit = united.groups() if united else (text, "")
    for separator in ";, ":
        parts = [part for part in split_list(text, separator) if part or separator != " "]
        if len(parts) == 3:
            return [f"{part} {unit}".strip() for part in parts]
    raise RobotError("a vector has three parts, as in (0, 0, 1)")
