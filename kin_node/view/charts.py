"""Plots of a motion, and of a calibration's errors."""

import io
from typing import Any

import numpy as np

from kin_node.core.extras import require
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.motion.timing import Trajectory


def new_figure(size: tuple[float, float], title: str) -> Any:
    figure = require("matplotlib.figure", "plot").Figure(size, constrained_layout=True)
    figure.suptitle(_as_text(title))
    return figure


def saved(figure: Any, kind: str) -> bytes:
    """As PNG or SVG. The same figure gives the same file."""
    buffer = io.BytesIO()
    with require("matplotlib", "plot").rc_context({"svg.hashsalt": "kin"}):
        figure.savefig(
            buffer, format=kind, dpi=120, metadata={"Date": None} if kind == "svg" else {}
        )
    return buffer.getvalue()


def _as_text(name: str) -> str:
    return name.replace("$", r"\$")  # names are text, not TeX


def motion_figure(model: Model, trajectory: Trajectory, kind: str) -> bytes:
    figure = new_figure((9, 7), f"{model.name}: {trajectory.t[-1]:.2f} s")
    panels = figure.subplots(3, 1, sharex=True)
    curves = {
        "position": trajectory.q,
        "velocity, per s": trajectory.velocity,
        "acceleration, per s²": trajectory.acceleration,
    }
    for panel, (title, values) in zip(panels, curves.items(), strict=True):
        lines = panel.plot(trajectory.t, values)
        panel.set_ylabel(title)
        panel.grid(alpha=0.3)
    labels = [
        f" {_as_text(joint.name)} [{'rad' if joint.turns else 'm'}]" for joint in model.driven
    ]
    panels[0].legend(lines[:20], labels[:20], loc="upper left", bbox_to_anchor=(1, 1))
    panels[-1].set_xlabel("time [s]")
    return saved(figure, kind)


def errors_figure(title: str, before: Array, after: Array, kind: str) -> bytes:
    """Each row's error, and how the errors are spread."""
    figure = new_figure((11, 4.5), title)
    by_row, spread = figure.subplots(1, 2, gridspec_kw={"width_ratios": (2, 1)})
    for name, errors, color in (("before", before, "#d9660d"), ("after", after, "#1f5c99")):
        millimetres = np.maximum(errors * 1000, 1e-6)
        by_row.semilogy(
            np.arange(1, len(errors) + 1),
            millimetres,
            ".",
            color=color,
            label=f"{name}: mean {millimetres.mean():.3g} mm",
            rasterized=len(errors) > 5000,
        )
        spread.semilogx(np.sort(millimetres), np.linspace(0, 100, len(errors)), color=color)
    by_row.set(xlabel="row", ylabel="error [mm]")
    spread.set(xlabel="error [mm]", ylabel="rows within it [%]")
    by_row.legend()
    for panel in (by_row, spread):
        panel.grid(alpha=0.3)
    return saved(figure, kind)
