"""What the player shows at each moment: a log, or a trajectory that came as a message."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from kin_node.core.errors import RobotError, listed, unknown
from kin_node.core.model import Model
from kin_node.core.transforms import Array

from .log import JointLog


class Point(NamedTuple):
    time: float
    positions: Sequence[float]
    velocities: Sequence[float]


def log_of(model: Model, names: Sequence[str], points: Sequence[Point], now: Array) -> JointLog:
    """It starts where the joints are `now`, and those that it does not name stay there."""
    moving = model.couplings.keys()
    for name in names:
        if name not in moving:
            raise RobotError(unknown("joint", name, model.joint_names))
    if len(set(names)) < len(names) or not set(names) & set(model.joint_names):
        raise RobotError(f"its joints ({listed(names)}) repeat, or none is independent")
    for number, point in enumerate(points, 1):
        if len(point.positions) != len(names) or len(point.velocities) not in (0, len(names)):
            raise RobotError(
                f"point {number} has {len(point.positions)} positions and {len(point.velocities)} "
                f"velocities for {len(names)} joints"
            )
        if not (np.abs([*point.positions, *point.velocities]) < 1e9).all():
            raise RobotError(f"point {number} holds NaN or an infinite value")
        if point.time < 0 or (number > 1 and point.time <= points[number - 2].time):
            raise RobotError(
                f"the time of point {number} does not come after that of the one before"
            )
    own = [index for index, name in enumerate(names) if name in model.joint_names]
    columns = [model.joint_names.index(names[index]) for index in own]
    q, velocity = np.tile(now, (len(points) + 1, 1)), np.zeros((len(points) + 1, len(now)))
    q[1:, columns] = np.array([point.positions for point in points])[:, own]
    if has_velocities := all(len(point.velocities) for point in points):
        velocity[1:, columns] = np.array([point.velocities for point in points])[:, own]
    first = int(points[0].time == 0)
    t = np.array([0.0, *(point.time for point in points)])
    return JointLog(t[first:], q[first:], velocity[first:] if has_velocities else None)


class Player:
    def __init__(self, model: Model) -> None:
        self.q, self._loops, self._last = model.rest, False, -np.inf
        self._log: JointLog | None = None
        self._start: float | None = None
        self.has_ended = False

    def play(self, log: JointLog | None, loops: bool = False, start: float | None = None) -> None:
        """From `start` on the caller's clock, or from the next call of `advance`. None stops."""
        self._log, self._loops, self._start, self.has_ended = log, loops, start, False
        self._last = -np.inf
        if log and start is None:
            self.q = log.at(0.0)

    def advance(self, now: float) -> Array:
        if self._log is None:
            return self.q
        if self._start is None or now < self._last:  # a simulator's clock may jump back
            self._start = now
        self._last, time, duration = now, now - self._start, self._log.duration
        self.q = self._log.at(time % duration if self._loops and duration else time)
        self.has_ended = time >= duration and not self._loops
        return self.q
