"""What a column holds, from its header."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from kin_node.tables.text.markup import plain
from kin_node.values.units import ANGLE, UNITS, unit_called

DH = ("theta", "d", "a", "alpha")
VECTOR = ("e", "b", "ex", "ey", "ez", "bx", "by", "bz")
POSE = ("x", "y", "z", "roll", "pitch", "yaw")
SCREW = ("w", "v", "wx", "wy", "wz", "vx", "vy", "vz")
ORIGIN = ("xyz", "rpy")  # as URDF has a pose, with three numbers in a cell
GEOMETRY = (*DH, "offset", *VECTOR, *POSE, *ORIGIN, *SCREW)
# Letters whose meaning depends on the other columns.
LETTERS = ("r", "l", "s", "q", "greek")
LEFT_OUT = "#"  # the title of values in code that only --columns would make a part of the table

_SYMBOLS = {
    **{name: name for name in (*DH, *VECTOR, *POSE, *SCREW, "r", "l", "s")},
    **dict.fromkeys(("φ", "phi", "ψ", "psi", "γ", "gamma", "ν", "δ"), "greek"),
    **dict.fromkeys(("ω", "omega"), "w"),
    **dict.fromkeys(("tetha", "thetha", "theeta"), "theta"),
    **dict.fromkeys(("alph", "alp", "alpa", "apha", "aplha", "alhpa"), "alpha"),
    "θ": "theta",
    "th": "theta",
    "teta": "theta",
    "α": "alpha",
    "alfa": "alpha",
    "alf": "alpha",
    "al": "alpha",
    "σ": "prismatic",
    "sigma": "prismatic",
    "p": "prismatic",
    "q": "q",
}
_PHRASES = {
    "theta": "angle|joint angle|rotation|joint rotation|关节角|关节转角",
    "d": "link offset|joint distance|distance|link distance|offset distance|连杆偏距|连杆偏移",
    "greek": "t i|ti",
    "a": "length|link length|common normal|common normal length|连杆长度",
    "alpha": "twist|link twist|twist angle|link twist angle|连杆扭角|连杆转角",
    "offset": "offset|off|joint offset|zero offset|home offset|angle offset|theta offset|q offset"
    "|offset theta|theta0|t0|th0|θ0|theta 0|q0|joint angle offset|theta off|offsets"
    "|q off|ofs|theta ofs|theta shift",
    "type": "type|joint type|kind|type of joint|r/p|r or p|type r/p|joint type r/p",
    "variable": "variable|joint variable|var|joint var|variables",
    "revolute": "revolute|is revolute",
    "prismatic": "prismatic|is prismatic",
    "fixed": "fixed|is fixed|virtual|is virtual|dummy|is dummy",
    "name": "name|joint name",
    "joint": "joint|joints|joint i|joint j",
    "lower": "q ⁻|q -",
    "upper": "q ⁺",
    "beta": "β|beta|β i|βi|beta i",
    "index": "i|j|n|k|#|no|nr|link|links|link i|frame|index|joint no|link no|joint #|link #"
    "|joint number|link number|frames|number|id",
    "axis": "axis|joint axis|rotation axis|axis xyz",
    "xyz": "xyz|x y z|origin|origin xyz|origin x y z|offset xyz|offset x y z|translation xyz"
    "|origin translation|offset from parent|origin in parent",
    "rpy": "rpy|r p y|origin rpy|rotation rpy|orientation rpy|origin orientation|roll pitch yaw",
    "parent": "parent|parent link",
    "reverse": "reverse|reversed|flip|flipped|inverted",
    "sign": "sign|direction|dir|sense|theta sign|q sign|joint sign|joint direction",
    "velocity": "velocity limit si",
    "effort": "effort limit si",
}
_ROLES = {phrase: role for role, phrases in _PHRASES.items() for phrase in phrases.split("|")}
_BOUNDS = {
    **dict.fromkeys(("lower", "min", "minimum", "low"), "lower"),
    **dict.fromkeys(("upper", "max", "maximum", "high"), "upper"),
    **dict.fromkeys(("limits", "limit", "range", "qlim", "travel", "rom"), "limits"),
}
_OF_LIMITS = {"theta", "q", "working", "physical", "mechanical", "allowed", "envelope"}
_DESCRIPTIVE = {"link", "joint", "angle", "length", "twist", "offset", "distance", "axis"}
_DESCRIPTIVE |= {"vector", "rotation", "dh", "parameter", "value", "position", "of", "motion"}


_FILLERS = {"dh", "mdh", "list", "vals", "values", "val", "param", "params"}
_FILLERS |= {"array", "arr", "vec", "self"}
_PARAMETER_WORDS = {*_DESCRIPTIVE, *_SYMBOLS, *_BOUNDS, "deg", "rad", "mm", "cm", "m"}
_PARAMETER_WORDS |= {"type", "name", "flip", "prev", "im1", "m1", "i", "home", "zero"}
_PARAMETER_WORDS |= {"off", "ofs", "shift", "theta0", "t0", "th0", "is", "prismatic", "revolute"}
_PARAMETER_WORDS |= {"sign", "direction", "fixed", "xyz", "rpy", "origin", "translation"}
_PARAMETER_WORDS |= {"orientation", "parent", "virtual", "dummy"}
_NOTES = {"var", "variable", "fixed", "const", "constant", "home", "zero", "initial", "si", "t"}
# Words which show that a column is not of the geometry, whatever letters stand beside them.
OTHER_MATTER = re.compile(
    r"mass|weight|speed|vel|acc|jerk|torque|force|effort|gear|ratio|inerti|motor|servo|step|pulse|encod"
    r"|friction|damp|stiff|power|current|volt|payload|resol|error|toler|cent|\bco[mg]\b|dynam|kg|note"
    r"|remark|comment|descr|max|min|limit|range|/ ?s|\bper\b|dot|delta|δ|∆"
    r"|\b(sin|cos)\b",
    re.IGNORECASE,
)
# What calibration adds to a table: delta_a, d_offset, alpha_err, and Hayati's beta.
CORRECTION = re.compile(
    r"(?i)(delta|δ|∆)[ _]?(a|d|alpha|α|theta|θ)|d_?(a|d|alpha)"
    r"|(a|d|alpha)[ _]?(err|off|corr|delta)\w*|((dh|hayati)_?)?betas?(_\w+)?"
)
# The ways to write the subscript of a(i-1): a_im1, a_prev, prev_a, a-1
_PREVIOUS = re.compile(
    r"(?i)[_ ]?(?:\( ?[ijkn] ?- ?1 ?\)|\[[ijkn] ?- ?1\]|[ijkn] ?- ?1|i_?m1|i_?minus_?(?:1|one)?|i_1"
    r"|i1\b|(?<![a-z])prev(?:ious)?(?![a-z])|(?<=[a-z])(?-i:Prev)|(?<=[aα])-1$)"
)
_SPAN = re.compile(r"±[\d .°]+\D*|\W?-\d[\d.]*[^\d.-]{1,8}\d[\d.]*\D*")  # or -30° a 120°
_CAMEL_CASE = re.compile(r"(?<=[a-z])(?=Deg|Rad|Min|Max)")  # thetaDeg


class Column(NamedTuple):
    role: str  # empty for a column to ignore
    title: str
    units: Mapping[str, str] = {}  # by dimension
    subscript: str = ""  # "i", "i-1" or none
    unknown_unit: str = ""


@lru_cache(maxsize=4096)
def column_of(title: str) -> Column:
    if len(title) > 2000 or not re.search(r"[^\W\d]|[#∝⍺]", title):
        return Column("", title)
    text = _CAMEL_CASE.sub(" ", plain(title)).lower().replace("*", "")
    text = re.sub(r"^(\w{1,8}) ?= ?\D.*", r"\1", text)  # v = -ω × q
    if len(text) > 120 or re.search(r"= ?\[ ?-?\d", title):  # a list, cut at its commas
        return Column("", title)
    subscript = "i-1" if _PREVIOUS.search(text) else ""
    text = re.sub(r"\bd ?- ?h\b|\bh ?- ?d\b", " ", _PREVIOUS.sub(" ", text))
    brackets = re.findall(r"[(\[]([^()\[\]]*)[)\]]", text)
    words = _words(re.sub(r"[(\[][^()\[\]]*[)\]]", " ", text))
    noted = _words(" ".join(brackets))
    units, words = _split_units(words)
    noted_units, noted = _split_units(noted)
    noted = [word for word in noted if word not in ("or", "i", "j", "k", "n")]

    is_foreign_unit = (
        _role(words) in DH and not _describes(noted) and noted[0] not in (*_BOUNDS, "0")
    )
    role = "" if is_foreign_unit else _role(words + noted)
    unknown_unit = ""
    if not role:
        # What stands in brackets is a description, or else a unit that we do not know.
        role = _role(words)
        if role not in ("limits", "lower", "upper", *GEOMETRY, "r", "l") or _describes(noted):
            noted = []
        unknown_unit = " ".join(noted)
    if role == "a" and set(units | noted_units) == {ANGLE}:  # α, typed with the nearest letter
        role = "alpha"
    if not role and title.isidentifier() and (spelt_out := _as_words(title)) != title:
        return column_of(spelt_out)._replace(title=title)
    if not subscript and words and re.search(r"(?<=.)[ij]$", "".join(words)):
        subscript = "i"
    return Column(role, title, units | noted_units, subscript, unknown_unit)


def _as_words(name: str) -> str:
    """linkOffsets is "link offset". The D of a gain kD stays where it is."""
    words = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])|_|(?i:(?<=^link)(?=[a-z]{5}))", " ", name).lower()
    return re.sub(r"(?:(?<=length)|(?<=offset)|(?<=twist)|(?<=alpha)|(?<=theta))s\b", "", words)


def _describes(words: list[str]) -> bool:
    """A unit is one short word."""
    return len(words) != 1 or _as_symbols(words)[0] in (*_DESCRIPTIVE, *_SYMBOLS.values(), *_NOTES)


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
    """A known phrase, a limit, one symbol with describing words, or a DH letter in a title."""
    symbols = _as_symbols(words)
    if role := _ROLES.get(" ".join(words)) or _ROLES.get(" ".join(symbols)):
        return role
    bounds = {_BOUNDS[word] for word in symbols if word in _BOUNDS}
    rest = set(symbols) - set(_BOUNDS) - _DESCRIPTIVE
    if bounds and rest <= _OF_LIMITS:
        ends = bounds - {"limits"}
        return ends.pop() if len(ends) == 1 else "limits"
    if not bounds and len(rest) == 1 and rest <= set(_SYMBOLS.values()):
        return "offset" if rest == {"theta"} and "offset" in symbols else rest.pop()
    return _letter_among(symbols)


def _as_symbols(words: list[str]) -> list[str]:
    """Without subscripts, and in one spelling: θ_i is theta, qmin is q min, and e x is ex."""
    text = " ".join(word for word in words if word not in ("i", "j", "k", "n"))
    text = re.sub(r"^(q|θ|theta)(min|max)$", r"\1 \2", text)
    if re.fullmatch("[ebwωv] [xyz]", text):
        text = text.replace(" ", "").replace("ω", "w")
    return [_SYMBOLS.get(w) or _SYMBOLS.get(re.sub("[ijkn]$", "", w), w) for w in text.split()]


def _letter_among(words: list[str]) -> str:
    """One DH symbol beside words of any language. An "a" between them is the article."""
    letters = [word for word in dict.fromkeys(words) if word in DH]
    if len(letters) != 1 or len(words) > 6 or OTHER_MATTER.search(" ".join(words)):
        return ""
    return "" if letters == ["a"] and "a" not in (words[0], words[-1]) else letters[0]


def family(columns: list[Column]) -> str | None:
    """The notation that these headers spell, if any; "dh" stands for both kinds."""
    roles = {column.role for column in columns}
    named = roles & set(DH) | ({"a"} if roles & {"r", "l"} else set())
    named |= {"d"} if roles >= {"a", "r", "alpha"} else set()
    if len(named) >= 3 or (
        len(named) == 2 and "alpha" in named and len(roles & {*LETTERS, "b", "offset"}) > 1
    ):
        return "dh"
    if roles & {"e", "ex", "axis"} and roles & {"b", "bx"}:
        return "vector"
    if roles & {"w", "wx"} and roles & {"v", "vx", "q"}:
        return "screws"
    return "transforms" if roles >= set(POSE) or roles >= {"xyz", "axis"} else None


def may_be_limits(title: str, cells: list[str], roles: list[str]) -> bool:
    """By spans such as ±170, under a title in any language, or by numbers under "CW limit"."""
    if not {"limits", "lower"}.isdisjoint(roles):  # the table has its own
        return False
    rest = re.sub(r"(?i)limit|range|min|max", "", title)
    are_spans = 2 * sum(bool(_SPAN.fullmatch(cell[:80])) for cell in cells) > len(cells)
    are_ends = "limit" in title.lower() and all(re.fullmatch(r"[-+\d.°]+", c) for c in cells)
    return (are_spans or are_ends) and not OTHER_MATTER.search(rest)


def is_of_the_link_before(name: str) -> bool:
    return bool(_PREVIOUS.search(plain(name[:200])))


@lru_cache(maxsize=4096)
def role_in_code(name: str) -> tuple[str, str]:
    """The role that a name such as `ur5_alpha_list` gives, and what else it says: alpha, ur5."""
    bare = _PREVIOUS.sub(" ", name if name.isascii() and name.isidentifier() else plain(name[:200]))
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=DH)(?=[a-zA-Z])", "_", bare)
    words = re.findall(r"[^\W_]+", parted.lower())
    words = [re.sub(r"(?<=^a)s$|(?<=^d)s$|(?<=\w{4})s$", "", w) for w in words if w not in _FILLERS]
    for start in range(min(len(words), 4)):
        for part, rest in (
            (words[start:], words[:start]),
            (words[: len(words) - start], words[len(words) - start :]),
        ):
            role = column_of(" ".join(part)).role if len(part) <= 3 else ""
            known = all(
                word in _PARAMETER_WORDS or re.sub("[ijn]$", "", word) in _SYMBOLS for word in part
            )
            if role and known and not OTHER_MATTER.search(" ".join(rest)):
                return role, "_".join(rest)
    return "", name
