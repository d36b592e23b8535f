"""A model's frames and joint axes as terms of a program: the one statement of its kinematics.

The way to a frame folds into C0 Mz(q1) C1 Mz(q2) ... Cn, with every motion about or along z.
"""

from collections.abc import Iterable, Sequence

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.joints import Coupling, Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array

from .program import Number, Program, cross, dot

Rows = list[list[Number]]  # the top three of a pose
LAST_ROW: list[Number] = [0.0, 0.0, 0.0, 1.0]


def snapped_to_whole(constant: Array) -> Array:
    """cos(pi/2) is 6e-17, and only a true zero or one saves any work."""
    whole = constant.round()
    return np.where(np.abs(constant - whole) < 4e-16, whole, constant)


def coupled(coupling: Coupling, values: dict[str, Number]) -> Number:
    names, ratios = zip(*coupling.ratios, strict=True)
    return dot([values[name] for name in names], ratios) + coupling.offset


class Trace:
    """`joints` come parents first, from the root on. `values` are those of their variables."""

    def __init__(
        self, program: Program, model: Model, joints: Iterable[Joint], values: dict[str, Number]
    ) -> None:
        self._model = model
        # Each frame as the pose of the last joint that moved it, and a constant after that.
        self._frames: dict[str, tuple[Rows, Array]] = {
            model.tree.root: (tf.identity()[:3].tolist(), tf.identity())
        }
        for joint in joints:
            rows, constant = self._frames[joint.parent]
            constant = constant @ joint.origin
            if joint.moves:
                along = tf.frame_along(joint.axis)
                rows, constant = _times(rows, constant @ along), along.T
                value = coupled(model.couplings[joint.name], values)
                if joint.turns:
                    c, s = program.cos_sin(value)
                    rows = [[x * c + y * s, y * c - x * s, z, p] for x, y, z, p in rows]
                else:
                    rows = [[x, y, z, p + z * value] for x, y, z, p in rows]
            self._frames[joint.child] = rows, constant

    def pose(self, frame: str) -> Rows:
        return _times(*self._frames[frame])

    def entries(self, frame: str) -> list[Number]:
        return [entry for row in (*self.pose(frame), LAST_ROW) for entry in row]

    def rates(
        self, joints: Iterable[Joint], point: Sequence[Number], is_direction: bool = False
    ) -> dict[str, list[Number]]:
        """By variable: the velocity that these joints give a point, and the angular velocity."""
        columns: dict[str, list[Number]] = {}
        for joint in joints:
            if not joint.moves:
                continue
            _, _, axis, origin = zip(*self._frames[joint.child][0], strict=True)
            still: list[Number] = [0.0, 0.0, 0.0]
            if joint.turns:
                arm = point if is_direction else [p - o for p, o in zip(point, origin, strict=True)]
                twist = [*cross(axis, arm), *axis]
            else:
                twist = [*(still if is_direction else axis), *still]
            for name, ratio in self._model.couplings[joint.name].ratios:
                before = columns.get(name, still * 2)
                columns[name] = [b + t * ratio for b, t in zip(before, twist, strict=True)]
        return columns


def _times(rows: Rows, constant: Array) -> Rows:
    columns = snapped_to_whole(constant).T.tolist()
    # Backwards, so that a position which does not change stays the very same term.
    return [[dot(row[::-1], column[::-1]) for column in columns] for row in rows]
