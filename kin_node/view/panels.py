"""The HTML of the view's panel: messages, the tool's pose, and the table."""

import html
from collections.abc import Iterable

from kin_node.core import transforms as tf
from kin_node.core.table import Table
from kin_node.core.transforms import Array
from kin_node.values.units import scale

from .row_figure import COLORS, steps_of

MOST_ROWS = 60
_TEXT = "white-space:pre-wrap;overflow-wrap:anywhere;font-size:0.8em;padding:0.3em 0.9em"
_TABLE = "font-size:0.75em;width:94%;margin:0 auto 0.6em;text-align:center;border-collapse:collapse"
Units = tuple[str, str]  # of lengths and of angles


def paragraph(text: str, style: str) -> str:
    return f'<div style="{style};{_TEXT}">{html.escape(text)}</div>' if text else ""


def status_line(text: str) -> str:
    """Of one height, so that the sliders below it stay under the pointer."""
    return paragraph(
        text or " ", "color:#c60;font-weight:600;height:2.9em;line-height:1.2;overflow:auto"
    )


def pose_text(title: str, pose: Array, units: Units) -> str:
    lines = [title]
    for name, values, unit in zip(
        ("xyz", "rpy"), (pose[:3, 3], tf.to_rpy(pose)), units, strict=True
    ):
        lines.append(f"{name} {' '.join(_numbers(values, unit))} {unit}")
    return paragraph("\n".join(lines), "font-family:monospace")


def matrix_text(pose: Array, length_unit: str) -> str:
    shifts = [*_numbers(pose[:3, 3], length_unit), "1"]
    rows = ([*_numbers(row[:3], "m"), shift] for row, shift in zip(pose, shifts, strict=True))
    return paragraph(
        "\n".join(" ".join(cell.rjust(8) for cell in row) for row in rows), "font-family:monospace"
    )


def table_text(table: Table, units: Units, chosen: int | None) -> str:
    """The rows as the figure draws them, each parameter in its colour there."""
    rows = [steps_of(row, table.convention, None) for row in table.rows[:MOST_ROWS]]
    titles = (f'<th style="color:rgb{COLORS[step.name]}">{step.name}</th>' for step in rows[0])
    lines = [f"<tr><th></th>{''.join(titles)}</tr>"]
    for index, (row, steps) in enumerate(zip(table.rows, rows, strict=False)):
        cells = [f"{index + 1} {row.name}", *(step.text(units) for step in steps)]
        style = ' style="background:#ffe9a8"' * (index == chosen)
        lines.append(
            f"<tr{style}>{''.join(f'<td>{html.escape(cell)}</td>' for cell in cells)}</tr>"
        )
    caption = f"{table.convention}, in {units[0]} and {units[1]}"
    lines.insert(0, f'<caption style="caption-side:bottom">{caption}</caption>')
    return f'<table style="{_TABLE}">{"".join(lines)}</table>'


def _numbers(values: Array, unit: str) -> Iterable[str]:
    digits = 4 if unit in ("m", "rad") else 2
    return (f"{value:.{digits}f}" for value in (values / scale(unit)).round(digits) + 0.0)
