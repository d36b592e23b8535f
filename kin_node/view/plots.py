"""Plan and elevation of a workspace, to one scale."""

import io
from typing import Any

import numpy as np

from ..core.extras import require
from ..core.workspace import Region, Workspace

_FILL, _EDGE = "#8fb8e0", "#1f5c99"


def workspace_figure(workspace: Workspace, kind: str) -> bytes:
    matplotlib = require("matplotlib", "plot")
    regions = (workspace.plan, workspace.elevation)
    corners = [_window(region) for region in regions]
    height = max(high[1] - low[1] for low, high in corners)
    widths = [high[0] - low[0] for low, high in corners]
    # Names are text, not TeX, and the same robot gives the same file.
    with matplotlib.rc_context({"text.parse_math": False, "svg.hashsalt": "kin"}):
        figure = require("matplotlib.figure", "plot").Figure(
            (11, min(11, 1.2 + 9.5 * height / sum(widths))), layout="constrained"
        )
        figure.suptitle(workspace.title)
        panels = figure.subplots(1, 2, gridspec_kw={"width_ratios": widths})
        for panel, region, (low, high), title in zip(
            panels, regions, corners, ("Plan", "Elevation"), strict=True
        ):
            _draw(panel, region)
            middle = (low[1] + high[1]) / 2
            panel.set(xlim=(low[0], high[0]), ylim=(middle - height / 2, middle + height / 2))
            panel.set(title=title, aspect="equal", xlabel=region.labels[0], ylabel=region.labels[1])
        buffer = io.BytesIO()
        figure.savefig(
            buffer, format=kind, dpi=120, metadata={"Date": None} if kind == "svg" else {}
        )
    return buffer.getvalue()


def _window(region: Region) -> tuple[Any, Any]:
    """The region and the base, with a margin."""
    points = np.vstack((region.corner + np.argwhere(region.filled) * region.cell, (0, 0)))
    margin = 0.04 * len(region.filled) * region.cell
    return points.min(axis=0) - margin, points.max(axis=0) + margin


def _draw(panel: Any, region: Region) -> None:
    x, y = (region.corner + (np.arange(len(region.filled))[:, None] + 0.5) * region.cell).T
    field = region.filled.T.astype(float)
    panel.contourf(x, y, field, levels=(0.5, 1.5), colors=_FILL)
    panel.contour(x, y, field, levels=(0.5,), colors=_EDGE, linewidths=1)
    panel.plot(0, 0, "k+", markersize=10)
    panel.grid(alpha=0.3)
