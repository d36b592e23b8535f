"""The unknowns of a calibration, and what they leave unexplained in each kind of measurement.

The unknowns are one vector: six errors for each stage, then x, y, z of each unknown point, and
last the zero of an instrument that measures distance.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.transforms import Array, Indices

from .measurements import Kind, Measurements
from .stages import Stages

ROWS_AT_ONCE = 2048  # keeps the slopes in the cache, and the memory flat
# The roles of the unknowns, in the order in which they may explain a measurement.
FRAME, ZERO, SHIFT, TILT, READING, UNUSED = range(6)
FITS = {
    "frames": (FRAME, READING),
    "zeros": (FRAME, READING, ZERO),
    "geometry": (FRAME, READING, ZERO, SHIFT, TILT),
}


@dataclass(frozen=True)
class Problem:
    kind: Kind
    stages: Stages
    points: Array  # (k, 3): the first guess at the touched points, or at where distances are from
    size: float  # the robot's
    gaps: tuple[tuple[int, int, float], ...] = ()  # two points, and the distance between them

    @cached_property
    def roles(self) -> Indices:
        stages = np.full((len(self.stages), 6), FRAME)
        for index, joint in enumerate(self.stages.joints, 1):
            stages[index] = SHIFT, SHIFT, SHIFT, TILT, TILT, TILT
            stages[index, 5 if joint.turns else 2] = ZERO
        stages[1] = UNUSED  # the first axis is what places the root
        if self.kind != "pose":
            stages[-1, 3:] = UNUSED
        if self.kind in ("distance", "touch"):
            stages[0] = UNUSED
        reading = READING if self.kind == "distance" else UNUSED
        return np.concatenate((stages.ravel(), np.full(self.points.size, FRAME), [reading]))

    @cached_property
    def scales(self) -> Array:
        """The change of each unknown that moves the tool by about the robot's size."""
        stages = np.tile(np.repeat([self.size, 1.0], 3), len(self.stages))
        return np.concatenate((stages, np.full(self.points.size + 1, self.size)))

    def errors(self, unknowns: Array) -> Array:
        return unknowns[: 6 * len(self.stages)].reshape(-1, 6)

    def places(self, unknowns: Array) -> Array:
        return self.points + unknowns[6 * len(self.stages) : -1].reshape(-1, 3)

    def residuals(self, unknowns: Array, data: Measurements) -> Array:
        """The model less the measurement, (rows, 1, 3 or 6). Turns count as arcs of `size`."""
        marker = self.stages.poses(self.errors(unknowns), data.q)[-1]
        return self._misses(unknowns, data, marker)

    def linearised(
        self, unknowns: Array, data: Measurements
    ) -> Iterator[tuple[slice, Array, Array]]:
        """Some rows at a time: which, their residuals, and their slopes for every unknown."""
        errors, first_point = self.errors(unknowns), 6 * len(self.stages)
        for start in range(0, len(data), ROWS_AT_ONCE):
            rows = slice(start, start + ROWS_AT_ONCE)
            part = data.rows(rows)
            poses = self.stages.poses(errors, part.q)
            moves = self.stages.slopes(errors, poses, self.kind == "pose")
            slopes = np.zeros((*moves.shape[:2], len(unknowns)))
            slopes[..., :first_point] = moves
            slopes[:, 3:] *= self.size
            if len(self.points):
                point = part.values if self.kind == "touch" else np.zeros(len(part), dtype=int)
                columns = first_point + 3 * point[:, None] + np.arange(3)
                slopes[np.arange(len(part))[:, None], np.arange(3), columns] = -1
            if self.kind == "distance":
                line = poses[-1, :, :3, 3] - self.places(unknowns)[0]
                slopes = (line / np.linalg.norm(line, axis=1, keepdims=True).clip(1e-12))[
                    :, None
                ] @ slopes
                slopes[..., -1] = 1
            yield rows, self._misses(unknowns, part, poses[-1]), slopes

    def _misses(self, unknowns: Array, data: Measurements, marker: Array) -> Array:
        place: Array = marker[:, :3, 3]
        if self.kind == "position":
            return np.asarray(place - data.values)
        if self.kind == "touch":
            return np.asarray(place - self.places(unknowns)[data.values])
        if self.kind == "distance":
            length = np.linalg.norm(place - self.places(unknowns)[0], axis=1)
            return np.asarray(length + unknowns[-1] - data.values)[:, None]
        turn = tf.to_quaternion(marker @ tf.inverse(data.values))
        return np.hstack((place - data.values[:, :3, 3], 2 * self.size * turn[:, :3]))

    def gap_misses(self, unknowns: Array) -> tuple[Array, Array]:
        """For each known distance between two points, its residual and its slopes."""
        places, first = self.places(unknowns), 6 * len(self.stages)
        misses, slopes = np.zeros(len(self.gaps)), np.zeros((len(self.gaps), len(unknowns)))
        for row, (a, b, length) in enumerate(self.gaps):
            line = places[a] - places[b]
            misses[row] = tf.norm(line) - length
            for point, sign in ((a, 1), (b, -1)):
                slopes[row, first + 3 * point :][:3] = sign * line / max(tf.norm(line), 1e-12)
        return misses, slopes


def lengths(residuals: Array) -> Array:
    """Each row's error in position or distance, and perhaps in orientation: (rows, 1 or 2)."""
    blocks = residuals.reshape(len(residuals), -1, min(3, residuals.shape[1]))
    return np.asarray(np.sqrt(np.einsum("rbi,rbi->rb", blocks, blocks)))
