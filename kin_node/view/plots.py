"""Plan and elevation of a workspace, to one scale."""

from typing import Any

import numpy as np

from kin_node.analysis.workspace import Region, Workspace

from .charts import new_figure, saved

_FILL, _EDGE, _ARM = "#8fb8e0", "#1f5c99", "#d9660d"


def workspace_figure(workspace: Workspace, kind: str) -> bytes:
    regions = (workspace.plan, workspace.elevation)
    corners = [_window(region) for region in regions]
    height = max(high[1] - low[1] for low, high in corners)
    widths = [high[0] - low[0] for low, high in corners]
    figure = new_figure((11, min(11, 1.2 + 9.5 * height / sum(widths))), workspace.title)
    panels = figure.subplots(1, 2, gridspec_kw={"width_ratios": widths})
    for panel, region, (low, high), title in zip(
        panels, regions, corners, ("Plan", "Elevation"), strict=True
    ):
        _draw(panel, region)
        middle = (low[1] + high[1]) / 2
        panel.set(xlim=(low[0], high[0]), ylim=(middle - height / 2, middle + height / 2))
        panel.set(title=title, aspect="equal", xlabel=region.labels[0], ylabel=region.labels[1])
    return saved(figure, kind)


def _window(region: Region) -> tuple[Any, Any]:
    """The region, the arm and the base, with a margin."""
    points = np.vstack(
        (
            region.corner + np.argwhere(region.filled) * region.cell,
            (0, 0),
            region.arm.reshape(-1, 2),
        )
    )
    margin = 0.04 * len(region.filled) * region.cell
    return points.min(axis=0) - margin, points.max(axis=0) + margin


def _smoothed(cells: Any) -> Any:
    """An outline between the cells' steps. A region as thin as a line stays as it is."""
    field = cells
    for axis in (0, 1) * 8:
        field = (np.roll(field, 1, axis) + 2 * field + np.roll(field, -1, axis)) / 4
    near = field > 0.45
    for axis in (0, 1) * 3:
        near = near | np.roll(near, 1, axis) | np.roll(near, -1, axis)
    return np.where(near, field, cells)


def _draw(panel: Any, region: Region) -> None:
    x, y = (region.corner + (np.arange(len(region.filled))[:, None] + 0.5) * region.cell).T
    field = _smoothed(region.filled.T.astype(float))
    panel.contourf(x, y, field, levels=(0.5, 1.5), colors=_FILL)
    panel.contour(x, y, field, levels=(0.5,), colors=_EDGE, linewidths=1)
    links = np.concatenate((region.arm, np.full((len(region.arm), 1, 2), np.nan)), axis=1)
    panel.plot(
        *links.reshape(-1, 2).T,
        "o-",
        color=_ARM,
        linewidth=2.5,
        markersize=4,
        markerfacecolor="white",
        gid="arm",
    )
    panel.plot(0, 0, "k+", markersize=10)
    panel.grid(alpha=0.3)
