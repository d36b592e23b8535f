"""The words that tables use for a joint's type, a tool row and a joint variable."""

import re
from collections.abc import Iterable

TRUTH = {
    **dict.fromkeys(("true", "yes", "y", "1", "wahr", "vrai"), True),
    **dict.fromkeys(("false", "no", "n", "0", "falsch", "faux"), False),
}
TYPES = {
    **dict.fromkeys(
        ("r", "revolute", "rot", "rotary", "rotational", "rotation", "hinge"), "revolute"
    ),
    **dict.fromkeys(("p", "prismatic", "linear", "slide", "sliding", "translational"), "prismatic"),
    **dict.fromkeys(("t", "trans", "translation", "prism", "slider", "prismatique"), "prismatic"),
    **dict.fromkeys(("rev", "revolution", "revolving", "rotoïde", "torsional"), "revolute"),
    **dict.fromkeys(("f", "fixed", "static", "rigid", "b", "base"), "fixed"),
    "continuous": "continuous",
    "cylindrical": "cylindrical",
}
VARIABLE = re.compile(r"(?i)(?<![^\W\d])(?:[qθφψ]|th?|theta|phi|psi)_?\{?\d")  # in q2 + pi/2
RIGHT_ANGLE = re.compile(r"[-+(]*(0(\.0*)?|90|180|1\.57\d*|3\.14\d*|(pi|π)\)?(/2)?)\)*°?")  # -pi/2
STARRED_NUMBER = re.compile(r"^([-+]?[\d.]+)\*$")  # outside theta and d, the star is a footnote's
_IN_TEXT = {
    "prismatic": r"prismati|(?<![a-z])(linear|slide|slider|sliding|translation"
    r"|translational)(?![a-z])"
    r"|[(\[]p[)\]]|移动",
    "revolute": r"revolut|rotary|rotational|[(\[]r[)\]]",
    "fixed": r"(?<![a-z])(fixed|fij[oa]|fix[oa])(?![a-z])|[(\[]f[)\]]",
}
_STEMS = {
    "revolute": r"rota[ctz]|revolu[cç]|giro|dreh|döner|вращ|旋转|转动|回転|회전|(theta|θ|rz)$",
    "prismatic": r"prismá|trasl|transla|schub|kayar|поступ|平移|直動|직동|(d|lin|tz)$",
    "fixed": r"fij[oa]|fix[oae]\b|fiss[oa]|fest|固定|고정",
}
_AROUND_A_TYPE = re.compile(r"^k(?=[A-Z])|(?i:^(joint_?)?(type_?)?|_?joint$)")  # kFixed, JOINT_R
SURELY_A_TOOL = re.compile(
    r"(?i)(?<![a-z])(flange|tcp|tool|ee|eef|e\.e\.?|end[ _-]?eff\w*|effector|tip)(?![a-z])"
    r"(?![ _-]?(roll|pitch|yaw|spin))|末端|法兰"
    r"|^\W*[eE]\W*$"
)
PERHAPS_A_TOOL = re.compile(r"(?i)(?<![a-z])(gripper|grip|hand|end|g)(?![a-z])")
NOT_KNOWN = "value_at_line"  # with its number: a symbol for what code works out and we cannot


def type_called(cell: str) -> str | None:
    """In a column of types, the start of a word will do, in several languages."""
    cell = _AROUND_A_TYPE.sub("", cell).lower()
    stems = (kind for kind, stem in _STEMS.items() if re.match(stem, cell))
    known = TYPES.get(cell) or type_in(cell) or TYPES.get(cell.rstrip("0123456789"))
    return known or next(stems, None)


def are_types(cells: Iterable[str]) -> bool:
    """Whatever their column is called: each names a type, and there are hinges and slides."""
    kinds = {type_called(cell) for cell in cells}
    return None not in kinds and kinds >= {"revolute", "prismatic"}


def names_a_slide(cell: str) -> bool:
    """Unlike a t or a d, which may be anything."""
    return cell == "P" or type_in(cell) == "prismatic"


def type_in(text: str) -> str | None:
    """The one type of joint that a label or a remark names."""
    named = [kind for kind, pattern in _IN_TEXT.items() if re.search(pattern, text, re.IGNORECASE)]
    return named[0] if len(named) == 1 else None
