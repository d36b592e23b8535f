"""The matrices of an arm's links, where a file gives each of them and never their product."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import reduce
from itertools import groupby
from typing import Any

from .chains import MOST_JOINTS
from .evaluation.expressions import FAULTS
from .library.algebra import product
from .outputs import Output
from .values import array

TO_THE_TOOL = r"(?i:[gh]|ee?|tool|tcp|grip\w*|end)"
# A2, T_12, T1_2, T6_G
_LINK = re.compile(rf"([A-Za-z]+)_?(\d)?_?(\d|(?<=[\d_]){TO_THE_TOOL})")


def link_number(name: str) -> int | None:
    """Of the frame that a link's matrix leads to. T03 is no link, as it spans three."""
    if not (match := _LINK.fullmatch(name)):
        return None
    _, start, end = match.groups()
    if not end.isdigit():
        return int(start) + 1 if start else None
    return max(int(start or 0), int(end)) if not start or abs(int(start) - int(end)) == 1 else None


def in_order(links: dict[int, Any]) -> list[Any]:
    """Empty if one is missing, as the product would then be another robot."""
    is_whole = len(links) > 1 and min(links) <= 1 and max(links) - min(links) < len(links)
    return [links[number] for number in sorted(links)] * is_whole


def products(outputs: list[Output]) -> Iterator[Any]:
    """Of poses with numbered names, or in one list, if no two of them share a joint."""
    poses = [output for output in outputs if output.is_oriented]
    families: dict[str, dict[int, Output]] = {}
    for pose in poses:
        if (number := link_number(pose.name)) is not None:
            families.setdefault(pose.name[0], {})[number] = pose
    lists = (list(group) for _, group in groupby(poses, lambda pose: (pose.name, pose.line)))
    for links in (*map(in_order, families.values()), *lists):
        joints = [symbol for link in links for symbol in link.joint_symbols]
        if 1 < len(set(joints)) == len(joints) <= len(links) <= MOST_JOINTS:
            with suppress(*FAULTS):
                matrices = (array([*link.cells, 0, 0, 0, 1]).reshape(4, 4) for link in links)
                yield reduce(product, matrices)
