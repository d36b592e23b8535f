"""Where a file holds no robot: what came nearest to one, and what would make it readable."""

import re

from kin_node.core.errors import RobotError, shown
from kin_node.files.limits import MAX_LINE_LENGTH
from kin_node.programs.syntax.python import syntax_fault

from .blocks import Page, Quote
from .code import Code
from .code.sources import SUFFIXES
from .find import Cuts
from .header import headless_grids_of
from .header.columns import HOW_TO_NAME
from .header.grids import Grid
from .header.titles import DH, column_of
from .text.words import RIGHT_ANGLE

_PICTURE_OF_A_TABLE = re.compile(
    r"(?i)(!\[|<img|includegraphics).{0,200}(d-?h|denavit|table|param)"
    r"|\b(d-?h|denavit)\b.{0,200}\s{1,9}(!\[|<img)"  # under a line that announces it
)
_LOADS_DATA = re.compile(
    r"""["']([^"'\n]{0,200}(?:(?i:dh|kine)[\w-]{0,40}\.(?:ya?ml|json|csv|txt|xlsx)|\w\.urdf))["']"""
)
_LOADS_A_MODEL = re.compile(
    r"""(?m)(?:^[ \t]*mdl_|\bloadrobot\( *["']|\b(?:rtb|rp)\.models\.(?:[A-Z]{2,4}\.)?)(\w{1,40})"""
)
_CONFLICT = re.compile(r"(?m)^<<<<<<< ")
_SINE = re.compile(r"(?i)\b(?:sin|cos)[df]?\s*\(")


class NoTableError(RobotError):
    """Nothing in the file looks like a robot."""


def loaded_file(code: Code) -> str:
    """What to say of a data file or a library's model that the code names, if it does."""
    if not code.is_a_program:
        return ""
    if not code.tables and (model := _LOADS_A_MODEL.search(code.page.text)):
        return (
            f"{code.page.where(model.start())}: the code loads the model {shown(model[1])} of a "
            "library; give kin_node that model's own file or URDF, or a robot from `kin list`"
        )
    if not (loading := _LOADS_DATA.search(code.page.text)):
        return ""
    return (
        f"{code.page.where(loading.start())}: the code may take its robot from "
        f"{shown(loading[1])}; give kin_node that file"
    )


def merge_conflict(page: Page) -> Quote | None:
    """Its two sides are read as one text, so rows may be lost or doubled."""
    if not (start := _CONFLICT.search(page.text)) or "\n>>>>>>> " not in page.text:
        return None
    why = "a merge conflict starts here; keep one side of it, and remove the marks"
    return Quote(why, page.where(start.start()))


def pictured_table(page: Page) -> str:
    """What to say of a picture in a document that may show its table, if there is one."""
    if page.suffix in SUFFIXES or not (picture := _PICTURE_OF_A_TABLE.search(page.text)):
        return ""
    return (
        f"{page.where(picture.start())}: the table may be in this picture, which cannot be read; "
        "type it as CSV under the header theta,d,a,alpha"
    )


def nearest_miss(page: Page, cuts: Cuts, code: Code) -> str:
    """What came nearest to a robot, and what would make it one."""
    miss = max(code.misses, key=lambda miss: miss.joints, default=None)
    grids = [] if miss and miss.joints else headless_grids_of([*cuts, code.other_matrices])
    numbers = [grid for grid in grids if _has_twists(grid)]
    own = "\n".join(line.text for line in page.lines[: code.helpers.own_lines])
    fault = page.suffix == ".py" and not (miss and miss.joints) and syntax_fault(own)
    if fault and not numbers:
        return f"{page.at(fault[0])}: no robot found, and this is no valid Python: {fault[1]}"
    if miss and not numbers:
        return f"{page.at(miss.line)}: {miss.why}"
    if numbers:
        return (
            f"{numbers[0].where}: these {len(numbers[0].rows)} rows of numbers came nearest to a "
            f"robot. If they are its DH table, {HOW_TO_NAME}"
        )
    lines = (line for blocks in cuts for block in blocks for line in block.lines[:2000])
    named = (
        (line.where, {column_of(cell).role for cell in line.filled[:12]} & set(DH))
        for line in lines
    )
    where, roles = max(named, key=lambda pair: len(pair[1]), default=("", set()))
    picture = pictured_table(page)
    if len(roles) > (2 if picture else 1):
        lack = " and ".join(role for role in DH[1:] if role not in roles)
        need = f"it has no column {lack}" if lack else "no rows of values follow it"
        return f"{where}: this line came nearest to the header of a DH table, but {need}"
    if picture:
        return picture
    if code.is_a_program:
        return _nearest_in_code(page, code.helpers.own_lines)
    return (
        f"{page.source}: no robot found: a table needs a header with theta, d, a and alpha (or e "
        "and b) above a row for each joint, and a robot file needs `convention` and `joints`"
    )


def _has_twists(grid: Grid) -> bool:
    """Code is full of matrices, such as corners to draw, so one needs a column of right angles.

    Zeros will do only in four columns, of which another has several lengths.
    """
    columns = list(map(set, zip(*(row.cells[:-1] for row in grid.rows), strict=False)))
    square = [cells for cells in columns if all(map(RIGHT_ANGLE.fullmatch, cells))]
    is_planar = len(columns) == 4 and any(len(cells) > 1 for cells in columns)
    has_twists = any(cells != {"0"} or is_planar for cells in square)
    return grid.block.flavor != "code" or (len(columns) > 3 and has_twists)


def _nearest_in_code(page: Page, own_lines: int) -> str:
    lines = (line for line in page.lines[:own_lines] if len(line.text) < MAX_LINE_LENGTH)
    text, where = max(lines, key=lambda line: len(_SINE.findall(line.text)), default=("", ""))
    if _SINE.search(text):
        return (
            f"{where}: no robot found; these sines and cosines came nearest, but they lead to no "
            "pose or position. Add a function that returns one from two or more joint values"
        )
    return (
        f"{page.source}: no robot found: the code has no table, and takes no sine or cosine. Name "
        "the file that has the robot's numbers"
    )
