"""One row of a table, drawn on the robot as a textbook draws it.

A row is a walk from the frame before it to its own frame. A slide is drawn as a line, and a turn as
an arc between the two directions that it parts.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.model import Model
from kin_node.core.poses import matrix_of
from kin_node.core.table import Row
from kin_node.core.transforms import Array, Vector
from kin_node.notations import CONVENTIONS
from kin_node.values.units import scale

COLORS = {
    **dict.fromkeys(("θ", "e", "axis"), (200, 0, 200)),
    **dict.fromkeys(("a", "b", "xyz"), (225, 90, 0)),
    "d": (0, 130, 160),
    "α": (120, 130, 0),
}


class Step(NamedTuple):
    name: str
    kind: str  # turn, slide, shift (by `axis` itself) or direction
    axis: Vector
    amount: float = 1.0
    variable: str = ""

    def text(self, units: tuple[str, str]) -> str:
        if self.kind in ("shift", "direction"):
            size = scale(units[0]) if self.kind == "shift" else 1
            return f"({', '.join(f'{round(part / size, 4) + 0.0:.4g}' for part in self.axis)})"
        value = round(self.amount / scale(units[self.kind == "turn"]), 4) + 0.0
        return self.variable + f"{value:+.5g}" * bool(value) if self.variable else f"{value:.5g}"


def steps_of(row: Row, convention: str, value: float | None) -> list[Step]:
    """With the joint's `value` added; without one, with its variable named."""
    if convention not in ("dh", "modified_dh"):
        names = ("b", "e") if convention == "vector" else ("xyz", "axis")
        shift = tf.vector(matrix_of(row.pose)[:3, 3]) if convention == "transforms" else row.b
        return [Step(names[0], "shift", shift), Step(names[1], "direction", row.axis)]
    steps = {
        "theta": Step("θ", "turn", tf.Z, row.theta),
        "d": Step("d", "slide", tf.Z, row.d),
        "a": Step("a", "slide", tf.X, row.a),
        "alpha": Step("α", "turn", tf.X, row.alpha),
    }
    if row.kind != "fixed":
        key, sign = "d" if row.kind == "prismatic" else "theta", -1 if row.reverse else 1
        variable = "-" * row.reverse + "q" if value is None else ""
        steps[key] = steps[key]._replace(
            amount=steps[key].amount + sign * (value or 0), variable=variable
        )
    order = ("theta", "d", "a", "alpha") if convention == "dh" else ("alpha", "a", "theta", "d")
    return [steps[key] for key in order]


class RowFigure:
    def __init__(self, api: Any, model: Model, index: int) -> None:
        assert model.table
        self._api, self._model, self._convention = api, model, model.table.convention
        self._row = CONVENTIONS[self._convention].made_relative(model.table).rows[index]
        first = next(
            joint
            for joint in model.tree.path(f"link_{index + 1}")[::-1]
            if "link_" not in joint.parent
        )
        self._frames = first.parent, f"frame_{index + 1}"
        self._root = api.add_frame("/row", show_axes=False)
        self._axes = [
            api.add_frame(f"/row/{n}", axes_length=model.size / 6, axes_radius=model.size / 220)
            for n in range(2)
        ]

    def remove(self) -> None:
        self._root.remove()

    def draw(
        self, poses: Mapping[str, Array], values: Mapping[str, float], units: tuple[str, str]
    ) -> list[tuple[str, Array]]:
        """Returns its labels, each with its place."""
        for axes, frame in zip(self._axes, self._frames, strict=True):
            axes.position, axes.wxyz = (
                poses[frame][:3, 3],
                np.roll(tf.to_quaternion(poses[frame]), 1),
            )
        labels, pose = (
            [(frame, poses[frame][:3, 3]) for frame in self._frames],
            poses[self._frames[0]],
        )
        for number, step in enumerate(
            steps_of(self._row, self._convention, values.get(self._row.name, 0.0))
        ):
            pose = poses[self._frames[1]] if step.kind == "direction" else pose
            points, motion = self._outline(step)
            points, pose = tf.apply(pose, points), pose @ motion
            pairs = np.stack((points[:-1], points[1:]), axis=1)
            self._api.add_line_segments(
                f"/row/step_{number}", pairs, COLORS[step.name], thickness=self._model.size / 130
            )
            unit = {"turn": units[1], "direction": ""}.get(step.kind, units[0])
            labels.append(
                (f"{step.name} = {step.text(units)} {unit}".strip(), points[len(points) // 2])
            )
        return labels

    def _outline(self, step: Step) -> tuple[Array, Array]:
        """Points along the step, and the motion that it is."""
        radius = self._model.size / 8
        if step.kind == "turn":
            spoke = np.multiply(tf.X if step.axis == tf.Z else tf.Z, radius)
            arc = tf.apply(tf.rot(step.axis, np.linspace(0, step.amount, 25)), spoke)
            return np.vstack((np.zeros(3), arc, np.zeros(3))), tf.rot(step.axis, step.amount)
        way = np.multiply(step.axis, 3 * radius if step.kind == "direction" else step.amount)
        return np.outer((0, 0.5, 1), way), tf.trans(way * (step.kind != "direction"))
