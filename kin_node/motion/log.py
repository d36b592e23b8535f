"""Joint values over time, to be played."""

from dataclasses import dataclass

import numpy as np

from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import kinematics_of
from kin_node.kinematics.loops import solver_of

MOST_PATH_POINTS = 2000


@dataclass(frozen=True)
class JointLog:
    t: Array  # (m,), rising from 0
    q: Array  # (m, n)
    velocity: Array | None = None  # if given, the way between two rows is a cubic
    warnings: tuple[str, ...] = ()

    @property
    def duration(self) -> float:
        return float(self.t[-1])

    def at(self, time: float) -> Array:
        """The values at any time. Before the start and after the end they stand still."""
        index = int(np.searchsorted(self.t, time, "right"))
        if not 0 < index < len(self.t):
            return np.array(self.q[min(index, len(self.t) - 1)])
        span, way = self.t[index] - self.t[index - 1], self.q[index] - self.q[index - 1]
        share = (time - self.t[index - 1]) / span
        q: Array = self.q[index - 1] + share * way
        if self.velocity is not None:
            start, end = self.velocity[index - 1 : index + 1] * span - way
            q = q + share * (1 - share) * (start * (1 - share) - end * share)
        return q

    def path_of(self, model: Model, frame: str) -> Array:
        """Poses of the frame along the way; none where a loop does not close."""
        count = 300 if model.loops else MOST_PATH_POINTS
        times = np.union1d(
            np.linspace(0, self.duration, count // 2), self.t[:: 1 + 2 * len(self.t) // count]
        )
        variables = np.array([self.at(time) for time in times])
        if model.loops:
            variables, closed = solver_of(model).solve_closing_rows(variables)
            variables = variables[closed]
        return kinematics_of(model).pose_formula(frame)(variables)
