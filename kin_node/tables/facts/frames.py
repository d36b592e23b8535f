"""The frame in which a table gives its screw axes or its origins. Only its words can tell."""

import re
from collections.abc import Iterable

from kin_node.core.poses import Pose
from kin_node.tables.blocks import Quote
from kin_node.tables.header.columns import Columns
from kin_node.tables.header.grids import Grid
from kin_node.tables.report import Report
from kin_node.tables.text.prose import Prose

_FRAME = r"[\W_]{1,3}(frame|form|screw|ax[ei]s|twist|coordinates)"
_CALLED_IN_BODY = re.compile(r"(?i)kin_?body|, *['\"]body['\"] *\)|frame['\"]?: *['\"]?body\b")
_IN_BODY = re.compile(
    rf"{_CALLED_IN_BODY.pattern}|(?<!rigid.)\bbody{_FRAME}|\bin the (end.effector|tool){_FRAME}"
)
_IN_SPACE = re.compile(
    rf"(?i)\b(space|spatial){_FRAME}|\bin the (fixed|base|world){_FRAME}|kin_?space|\bs_?list"
    r"|['\"]space['\"]|: *space\b"
)
_FROM_THE_BASE = re.compile(
    rf"(?i)\b(in|to|from) (the )?(base|world|global){_FRAME}|\babsolute (pos|coord)"
)
_OTHER_ANGLES = re.compile(r"(?i)intrinsic|euler_?order|\bzyz\b|moving (\w+\W+){0,4}axes")


def with_home_placed(
    poses: dict[str, Pose], grid: Grid, prose: Prose, captions: list[Quote], report: Report
) -> dict[str, Pose]:
    """Screw axes in the tool's frame follow the home pose, and those in space come before it."""
    if grid.family != "screws" or "home" not in poses or "base" in poses:
        return poses
    page = prose.page
    above = [line for line in captions if prose.is_above(line.where, grid.where)]
    near = ((lines, _IN_BODY) for lines in ([page.quote(grid.where)], above[-1:], above))
    # The rest of the page may well speak of other axes, so there only a call decides.
    for lines, in_body in (*near, (page.lines, _CALLED_IN_BODY)):
        if _first(_IN_SPACE, lines):
            return poses
        if where := _first(in_body, lines):
            _doubt_frame(grid, f"the tool's frame, as {where} says", "space", report)
            return poses | {"base": poses["home"], "home": ()}
    if where := _first(_IN_BODY, page.lines):
        _doubt_frame(grid, f"the base's frame, though {where} has another", "body", report)
    return poses


def _doubt_frame(grid: Grid, frame: str, other: str, report: Report) -> None:
    remedy = f"if they are not, write '{other} frame' on the line above them"
    report.warn(grid.where, f"these axes are read in {frame}; {remedy}")


def doubt_origins(grid: Grid, columns: Columns, captions: list[Quote], report: Report) -> None:
    """Without angles, they may as well be points of the arm at rest."""
    if grid.family != "transforms":
        return
    has_angles = not {"rpy", "roll"}.isdisjoint(columns.places)
    if where := _first(_FROM_THE_BASE, captions) or ("" if has_angles else grid.where):
        report.warn(where, "each origin is read as a step from the joint before, as in URDF")
    if has_angles and (where := _first(_OTHER_ANGLES, captions)):
        report.warn(where, "the angles are read as turns about the fixed x, y and z, as in URDF")


def _first(pattern: re.Pattern[str], lines: Iterable[Quote]) -> str:
    return next((where for text, where in lines if pattern.search(text[:500])), "")
