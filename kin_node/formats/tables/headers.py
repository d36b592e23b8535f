"""What a column holds, from its header."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from ..units import UNITS, unit_called
from .markup import plain

DH = ("theta", "d", "a", "alpha")
VECTOR = ("e", "b", "ex", "ey", "ez", "bx", "by", "bz")
POSE = ("x", "y", "z", "roll", "pitch", "yaw")
GEOMETRY = (*DH, "offset", *VECTOR, *POSE)

_SYMBOLS = {
    **{name: name for name in (*DH, *VECTOR, *POSE, "r")},
    "θ": "theta",
    "th": "theta",
    "teta": "theta",
    "α": "alpha",
    "alfa": "alpha",
    "al": "alpha",
    "σ": "prismatic",
    "sigma": "prismatic",
    "p": "prismatic",
    "q": "q",
}
_PHRASES = {
    "theta": "angle|joint angle|rotation",
    "d": "link offset|joint distance|distance",
    "a": "length|link length",
    "alpha": "twist|link twist|twist angle|link twist angle",
    "offset": "offset|joint offset|zero offset|home offset|angle offset|theta offset|q offset"
    "|offset theta|theta0|θ0",
    "type": "type|joint type|kind|type of joint|r/p|r or p|type r/p|joint type r/p",
    "revolute": "revolute|is revolute",
    "prismatic": "prismatic|is prismatic",
    "name": "name|joint name",
    "joint": "joint|joints|joint i|joint j",
    "lower": "q ⁻",
    "upper": "q ⁺",
    "beta": "β|beta|β i|βi|beta i",
    "index": "i|j|n|k|#|no|nr|link|links|link i|frame|index|joint no|link no|joint #|link #",
    "axis": "axis|joint axis",
    "reverse": "reverse|reversed|flip|flipped|inverted",
    "sign": "sign|direction|dir",
    "velocity": "velocity limit si",
    "effort": "effort limit si",
}
_ROLES = {phrase: role for role, phrases in _PHRASES.items() for phrase in phrases.split("|")}
_BOUNDS = {
    **dict.fromkeys(("lower", "min", "minimum", "low"), "lower"),
    **dict.fromkeys(("upper", "max", "maximum", "high"), "upper"),
    **dict.fromkeys(("limits", "limit", "range", "qlim", "travel"), "limits"),
}
_DESCRIPTIVE = {"link", "joint", "angle", "length", "twist", "offset", "distance", "axis"}
_DESCRIPTIVE |= {"vector", "rotation", "dh", "parameter", "value", "position", "of", "motion"}


class Column(NamedTuple):
    role: str  # empty for a column to ignore
    title: str
    units: Mapping[str, str] = {}  # by dimension
    subscript: str = ""  # "i", "i-1" or none
    unknown_unit: str = ""


@lru_cache(maxsize=4096)
def column_of(title: str) -> Column:
    if len(title) > 200 or not re.search(r"[^\W\d]|#", title):
        return Column("", title)
    text = plain(title).lower().replace("*", "")
    previous = r"[_ ]?\(?(?:[ijkn] ?- ?1|im1)\)?"
    subscript = "i-1" if re.search(previous, text) else ""
    text = re.sub(previous, " ", text)
    brackets = re.findall(r"[(\[]([^()\[\]]*)[)\]]", text)
    words = _words(re.sub(r"[(\[][^()\[\]]*[)\]]", " ", text))
    noted = _words(" ".join(brackets))
    units, words = _split_units(words)
    noted_units, noted = _split_units(noted)
    noted = [word for word in noted if word not in ("or", "i", "j")]

    role = _role(words + noted)
    unknown_unit = ""
    if not role:
        # What stands in brackets is a description, or else a unit that we do not know.
        role = _role(words)
        if role not in ("limits", "lower", "upper", *GEOMETRY, "r") or set(noted) <= _DESCRIPTIVE:
            noted = []
        unknown_unit = " ".join(noted)
    if not subscript and words and re.search(r"(?<=.)[ij]$", "".join(words)):
        subscript = "i"
    return Column(role, title, units | noted_units, subscript, unknown_unit)


def _words(text: str) -> list[str]:
    return re.findall(r"r/p|[^\W_]+|[^\w\s.,:/\-]", text)


def _split_units(words: list[str]) -> tuple[dict[str, str], list[str]]:
    units, rest = {}, []
    for index, word in enumerate(words):
        unit = unit_called(word)
        if unit is None:
            rest.append(word)
        elif word != "in" or index == len(words) - 1 or words[index + 1] == "or":  # "a in mm"
            units[UNITS[unit][0]] = unit
        elif unit_called(words[index + 1]) is None:
            rest.append(word)
    return units, rest


def _role(words: list[str]) -> str:
    if role := _ROLES.get(" ".join(words)):
        return role
    words = [word for word in words if word not in ("i", "j", "k", "n")]
    if len(words) == 1 and (glued := re.fullmatch(r"(q|θ|theta)(min|max)", words[0])):
        words = list(glued.groups())
    if words[:1] in (["e"], ["b"]) and words[1:] in (["x"], ["y"], ["z"]):
        words = ["".join(words)]
    words = [_SYMBOLS.get(w) or _SYMBOLS.get(re.sub("[ijkn]$", "", w), w) for w in words]
    if role := _ROLES.get(" ".join(words)):
        return role
    bounds = [_BOUNDS[word] for word in words if word in _BOUNDS]
    rest = [word for word in words if word not in _BOUNDS and word not in _DESCRIPTIVE]
    if bounds and set(rest) <= {"theta", "q", "working"}:
        ends = set(bounds) - {"limits"}
        return ends.pop() if len(ends) == 1 else "limits"
    symbols = set(rest)
    if not bounds and len(symbols) == 1 and symbols <= set(_SYMBOLS.values()):
        return symbols.pop()
    return ""


def family(columns: list[Column]) -> str | None:
    """The notation that these headers spell, if any; "dh" stands for both kinds."""
    roles = {"a" if column.role == "r" else column.role for column in columns}
    if len(roles & set(DH)) >= 3:
        return "dh"
    if roles & {"e", "ex", "axis"} and roles & {"b", "bx"}:
        return "vector"
    return "transforms" if roles >= set(POSE) else None
