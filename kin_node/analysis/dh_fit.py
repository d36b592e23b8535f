"""Denavit-Hartenberg rows for a chain of axes.

A hop Rz(theta) Tz(d) Tx(a) Rx(alpha) leads from a frame on one axis to a frame on the next, along
their common normal. Both conventions are the same hops, cut into rows at different places. Each
hop starts from the frame that the rounded numbers so far really give, so errors do not add up.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.poses import matrix_of
from kin_node.core.rounding import tidy_angle, tidy_length, tidy_pose, tidy_xyz_rpy
from kin_node.core.table import Row
from kin_node.core.transforms import Array
from kin_node.kinematics.chain import Axis, Chain

# Beyond this many metres a common normal costs more digits than a double has to spare.
FARTHEST_NORMAL = 1e4
# By joint: where to put its frame if DH leaves that open, as on a slide or a parallel axis.
Origins = Mapping[str, Array]


class Hop(NamedTuple):
    theta: float = 0.0
    d: float = 0.0
    a: float = 0.0
    alpha: float = 0.0

    def matrix(self) -> Array:
        return tf.rot(tf.Z, self.theta) @ tf.trans((self.a, 0, self.d)) @ tf.rot(tf.X, self.alpha)


class Fit(NamedTuple):
    base: Array
    rows: list[Row]
    tool: Array


class DhFitter:
    """`rows` has one for each axis, with all but the geometry filled in."""

    def __init__(
        self, chain: Chain, rows: list[Row], modified: bool, tolerance: float, origins: Origins
    ) -> None:
        self._chain, self._rows, self._modified, self._tolerance = chain, rows, modified, tolerance
        self._origins = origins

    def best(self) -> Fit:
        """Only a slide's direction counts, so try it through each point that might save numbers."""
        slides = sum(not axis.joint.turns for axis in self._chain.axes)
        places = ("own", "previous", "next")
        choices = product(places, repeat=slides) if slides <= 3 else ((p,) * slides for p in places)
        return min((fit for choice in choices for fit in self._fits(iter(choice))), key=self._cost)

    def _cost(self, fit: Fit) -> float:
        poses = (sum(tidy_xyz_rpy(pose, self._tolerance), ()) for pose in (fit.base, fit.tool))
        hops = [Hop(row.theta, row.d, row.a, row.alpha) for row in fit.rows]
        cost = sum(10 * any(pose) + _clutter(pose[:3], pose[3:]) for pose in poses)
        cost += sum(_clutter((hop.d, hop.a), (hop.theta, hop.alpha)) for hop in hops)
        far = sum(abs(hop.d) > 3 * self._chain.robot.size for hop in hops)
        return cost + 30 * (len(hops) + far)

    def _tidy(self, hop: Hop) -> Hop:
        angle, length, tolerance = tidy_angle, tidy_length, self._tolerance
        return Hop(
            angle(hop.theta, tolerance),
            length(hop.d, tolerance),
            length(hop.a, tolerance),
            angle(hop.alpha, tolerance),
        )

    def _fits(self, places: Iterator[str]) -> Iterator[Fit]:
        axes, end = self._chain.axes, self._chain.end
        base = frame = tf.identity()
        # arrivals[i] are the hops that lead onto axis i.
        arrivals: list[list[Hop]] = []
        rows = []
        for index, (axis, row) in enumerate(zip(axes, self._rows, strict=False)):
            place = "own" if axis.joint.turns else next(places)
            local = tf.inverse(frame)
            on_axis = self._origins.get(row.name, self._point_on_axis(index, place, frame))
            point = tf.apply(local, on_axis)
            reverse = self._should_reverse(axis, frame)
            direction = local[:3, :3] @ axis.direction * (-1 if reverse else 1)
            hops = self._hops(point, direction, row.name in self._origins)
            if index == 0 and not (self._modified and hops[0][:2] == (0, 0) and len(hops) == 1):
                nearest = point - direction * (point @ direction)
                pose = tf.trans(nearest) @ tf.frame_along(direction)
                base = frame = matrix_of(tidy_pose(pose, self._tolerance))
                hops = [Hop()]
            frame = tf.product(frame, *(hop.matrix() for hop in hops))
            arrivals.append(hops)
            rows.append(replace(row, reverse=reverse))
        if not axes:
            arrivals, rows = [[Hop()]], self._rows
        tip = tf.inverse(frame) @ end
        for last in self._last_hops(tip):
            yield Fit(base, self._cut(rows, arrivals, last), tf.inverse(last.matrix()) @ tip)

    def _point_on_axis(self, index: int, place: str, frame: Array) -> Array:
        axes = self._chain.axes
        if place == "next":
            hinges = (axis.point for axis in axes[index + 1 :] if axis.joint.turns)
            return next(hinges, self._chain.end[:3, 3])
        return frame[:3, 3] if place == "previous" else axes[index].point

    def _should_reverse(self, axis: Axis, frame: Array) -> bool:
        """`reverse` saves a 180° twist, or in modified DH a tool that only turns z over."""
        references = [frame[:3, 2]]
        if self._modified and axis is self._chain.axes[-1]:
            references.insert(0, self._chain.end[:3, 2])
        for reference in references:
            if tf.norm(np.cross(reference, axis.direction)) < 1e-6:
                return bool(reference @ axis.direction < 0)
        return False

    def _hops(self, point: Array, direction: Array, ends_at_point: bool) -> list[Hop]:
        """From the z axis to a line. One hop, unless the two are all but parallel."""
        (px, py, pz), (ux, uy, uz) = point.tolist(), direction.tolist()
        tilt = math.hypot(ux, uy)
        if tilt > self._tolerance:
            along = -(px * ux + py * uy) / tilt**2
            if math.hypot(px, py) <= self._tolerance:
                along = 0.0  # they meet at the point itself; rounding must not be magnified
            if abs(along) <= max(FARTHEST_NORMAL, 10 * math.hypot(px, py)):
                a = (py * ux - px * uy) / tilt
                return [self._facing(math.atan2(ux, -uy), pz + along * uz, a, math.atan2(tilt, uz))]
        # Cross over to where the line meets the xy plane, which leaves d at zero.
        x, y = (px - pz * ux / uz, py - pz * uy / uz) if tilt > self._tolerance else (px, py)
        apart = math.hypot(x, y) > self._tolerance
        across = self._facing(math.atan2(y, x), 0, math.hypot(x, y), 0) if apart else Hop()
        if tilt <= self._tolerance:
            d = tidy_length(pz, self._tolerance) if ends_at_point else 0.0
            return [across._replace(d=d, alpha=0.0 if uz > 0 else math.pi)]
        lean = self._facing(math.atan2(ux, -uy) - across.theta, 0, 0, math.atan2(tilt, uz))
        return [across, lean]

    def _facing(self, theta: float, d: float, a: float, alpha: float) -> Hop:
        """The normal can point either way. Prefer a small theta, and then a positive a."""
        ways = [
            self._tidy(Hop(theta, d, a, alpha)),
            self._tidy(Hop(theta + math.pi, d, -a, -alpha)),
        ]
        return min(ways, key=lambda hop: (round(abs(hop.theta), 6), hop.a < 0, hop.theta < 0))

    def _last_hops(self, tip: Array) -> Iterator[Hop]:
        """The last frame is free; the cost picks the one that leaves the least to the tool."""
        x, y, z = tip[:3, 3].tolist()
        heading = math.atan2(tip[1, 0], tip[0, 0])
        if self._modified:
            yield from (self._tidy(Hop(theta, z)) for theta in (0.0, heading))
            return
        for theta in (0.0, heading, math.atan2(y, x), math.atan2(tip[0, 2], -tip[1, 2])):
            c, s = math.cos(theta), math.sin(theta)
            twist = math.atan2(s * tip[0, 2] - c * tip[1, 2], tip[2, 2])
            yield from (self._tidy(Hop(theta, z, c * x + s * y, alpha)) for alpha in (0.0, twist))

    def _cut(self, rows: list[Row], arrivals: list[list[Hop]], last: Hop) -> list[Row]:
        """A second hop between two axes becomes a fixed row."""
        result, taken = [], {row.name for row in rows}
        before = arrivals[0][0]
        for row, hops in zip(rows, [*arrivals[1:], [last]], strict=True):
            name = f"{row.name}_tilt"
            while name in taken:
                name += "_"
            for carrier, hop in zip((row, Row(name, "fixed")), hops, strict=False):
                link = before if self._modified else hop
                result.append(
                    replace(carrier, theta=hop.theta, d=hop.d, a=link.a, alpha=link.alpha)
                )
                before = hop
        return result


def _clutter(lengths: tuple[float, ...], angles: tuple[float, ...]) -> float:
    """One for each number that is not zero, and one more for an odd angle."""
    odd = sum(abs(math.remainder(angle, math.pi / 2)) > 1e-9 for angle in angles)
    return odd + sum(value != 0 for value in (*lengths, *angles))
