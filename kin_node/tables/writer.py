"""A table as CSV, TSV, Markdown, LaTeX or aligned text, each of which reads back."""

import csv
import io

from kin_node.core.errors import RobotError, shown
from kin_node.core.poses import matrix_of
from kin_node.core.rounding import tidy_xyz_rpy
from kin_node.core.table import Row, Table
from kin_node.notations import CONVENTIONS
from kin_node.notations.screws import to_screw
from kin_node.robot_file.writer import axis_name, limit_text
from kin_node.values.pose_syntax import write_product
from kin_node.values.units import in_unit, number

from .header.titles import POSE
from .text.markup import escaped

FLAVORS = {".csv": "csv", ".tsv": "tsv", ".md": "markdown", ".tex": "latex", ".txt": "aligned"}
_ANGLES = ("theta", "alpha", "roll", "pitch", "yaw")


def write_table(table: Table, flavor: str) -> str:
    for row in table.rows:
        if row.follows:
            raise RobotError(
                f"joint {shown(row.name)} follows another, which a table cannot say; write YAML"
            )
    return layout(table, flavor)


def layout(table: Table, flavor: str, extra: dict[str, list[str]] | None = None) -> str:
    records = [_record(row, table, flavor) for row in table.rows]
    titles = [title for title in records[0] if any(record[title] for record in records)]
    columns = {title: [record[title] for record in records] for title in titles} | (extra or {})
    grid = [list(columns), *map(list, zip(*columns.values(), strict=True))]
    statements = _statements(table)
    if flavor in ("csv", "tsv"):
        buffer = io.StringIO()
        writer = csv.writer(buffer, delimiter="," if flavor == "csv" else "\t", lineterminator="\n")
        writer.writerows(
            grid + [[key, text] + [""] * (len(columns) - 2) for key, text in statements]
        )
        return buffer.getvalue()
    gap = "" if flavor == "aligned" else "\n"
    return (
        "\n".join(_lines(grid, flavor) + [f"{gap}{key}: {text}" for key, text in statements]) + "\n"
    )


def _statements(table: Table) -> list[tuple[str, str]]:
    """The poses that stand beside the rows. For screw axes the tool is the home pose."""
    products = (
        write_product(matrix_of(pose), table.length_unit) for pose in (table.base, table.tool)
    )
    poses = dict(zip(("base", "tool"), products, strict=True))
    if table.convention == "screws":
        poses["home"] = poses.pop("tool") or "Trans(0, 0, 0)"
    return [(key, text) for key, text in poses.items() if text]


def _lines(grid: list[list[str]], flavor: str) -> list[str]:
    widths = [max(len(cell) for cell in column) for column in zip(*grid, strict=True)]
    padded = [list(map(str.ljust, row, widths)) for row in grid]
    if flavor == "markdown":
        padded.insert(1, ["-" * width for width in widths])
        return [f"| {' | '.join(cells)} |" for cells in padded]
    if flavor == "latex":
        head, *body = (" & ".join(cells) + r" \\" for cells in padded)
        begin = rf"\begin{{tabular}}{{{'l' * len(widths)}}}"
        return [begin, r"\hline", head, r"\hline", *body, r"\hline", r"\end{tabular}"]
    return ["  ".join(cells).rstrip() for cells in padded]


def _record(row: Row, table: Table, flavor: str) -> dict[str, str]:
    """A row's cells by their titles. Columns that stay empty are dropped."""

    def math(text: str) -> str:
        return f"${text}$" if flavor == "latex" and text.startswith("-") else text

    record = {"name": escaped(row.name, flavor), "type": row.kind}
    for key, value in _geometry(row, table.convention).items():
        unit = "deg" if key in _ANGLES else table.length_unit
        record[f"{_symbol(key, table.convention, flavor)} [{unit}]"] = math(in_unit(value, unit))
    if table.convention == "screws":
        w, v = to_screw(row)
        length = table.length_unit if any(w) else "m"
        record["w"] = f"({', '.join(map(number, w))})"
        record[f"v [{table.length_unit}]"] = f"({', '.join(in_unit(part, length) for part in v)})"
    elif table.convention not in ("dh", "modified_dh"):
        # In brackets, because a spreadsheet would take -z for a formula.
        name = axis_name(row.axis)
        positive = name and not name.startswith("-")
        text = name if name and positive else f"({', '.join(map(number, row.axis))})"
        record["e" if table.convention == "vector" else "axis"] = text
    limits = row.freedom().limits
    unit = table.length_unit if row.kind == "prismatic" else "deg"
    ends = [limit_text(end, unit, always_unit=True) for end in limits.span or ()]
    return record | {
        "reverse": "yes" if row.reverse else "",
        "limits": f"[{', '.join(ends)}]" if ends else "",
        "velocity limit (SI)": number(limits.velocity) if limits.velocity else "",
        "effort limit (SI)": number(limits.effort) if limits.effort else "",
    }


def _geometry(row: Row, convention: str) -> dict[str, float]:
    if convention == "transforms":
        return dict(zip(POSE, sum(tidy_xyz_rpy(matrix_of(row.pose)), ()), strict=True))
    if convention == "screws":
        return {}
    if convention == "vector":
        return dict(zip(("bx", "by", "bz"), row.b, strict=True)) | {"theta": row.theta, "d": row.d}
    return {key: getattr(row, key) for key in CONVENTIONS[convention].keys}


def _symbol(key: str, convention: str, flavor: str) -> str:
    if convention not in ("dh", "modified_dh"):
        return key
    subscript = "i-1" if convention == "modified_dh" and key in ("a", "alpha") else "i"
    if flavor == "latex":
        return "$" + "\\" * (key in _ANGLES) + f"{key}_{{{subscript}}}$"
    if flavor == "markdown":
        letter = {"theta": "θ", "alpha": "α"}.get(key, key)
        return f"{letter}<sub>{subscript}</sub>"
    return f"{key}_{subscript}"
