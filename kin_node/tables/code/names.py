"""The column that a name in code stands for."""

import re
from collections.abc import Iterable

from kin_node.tables.header.titles import (
    CORRECTION,
    DH,
    column_of,
    is_of_the_link_before,
    role_in_code,
)

from .cells import Cell

ROLES = (
    *(*DH, "r", "l", "offset", "type", "prismatic", "revolute"),
    *("lower", "upper", "limits", "reverse", "sign", "name", "fixed"),
)
_OF_A_URDF_JOINT = ("xyz", "rpy", "axis", "parent")
LIKE_A_TABLE = re.compile(r"(?i)(?<![a-z])m?dh|denavit|dh(?![a-z])")


def words_in(name: str) -> list[str]:
    """jointLimits and JOINT_2_LIMITS both give joint and limits."""
    return [word.lower() for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])", name[:100])]


def title_of(name: str) -> str:
    """The header that a name in code stands for, with its unit and its i-1."""
    role = role_in_code(name)[0]
    if role not in (*ROLES, "q", *_OF_A_URDF_JOINT):
        return ""
    unit = re.search(r"_(mm|cm|m|deg|rad)(?:_|$)", name)
    title = {"lower": "min", "upper": "max"}.get(role, role) + "_i-1" * is_of_the_link_before(name)
    return f"{title} [{unit[1]}]" if unit else title


def without_corrections(names: Iterable[str]) -> list[str]:
    """d_offset is the link offset, unless there is a d too."""
    roles = {name: role_in_code(name)[0] for name in names}
    plain = {role for name, role in roles.items() if not CORRECTION.fullmatch(name)}
    return [name for name in roles if not (CORRECTION.fullmatch(name) and roles[name] in plain)]


def has_dh(titles: Iterable[str]) -> bool:
    """A twist and two lengths, by any of the letters that books use for them."""
    roles = {column_of(title).role for title in titles}
    return "alpha" in roles and len(roles & {"a", "d", "r", "l"}) > 1 and bool(roles & {"d", "r"})


def has_origin(titles: Iterable[str]) -> bool:
    return {"xyz", "axis"} <= {column_of(title).role for title in titles}


def could_hold(role: str, cells: list[Cell]) -> bool:
    """sigma and p are also the names of gains, which are no flags."""
    are_flags = all(cell.value in (0, 1, 2) or cell.text.isalpha() for cell in cells)
    all_slide = len(cells) > 3 and all(cell.value for cell in cells)
    return role != "prismatic" or (are_flags and not all_slide)
