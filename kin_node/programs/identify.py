"""The serial chain behind a pose function, found from its values alone.

Moving one joint turns the tool about that joint's axis, or slides it along. So two small moves of
each joint show its axis, its type and its unit. The product of exponentials of those axes must then
equal the function everywhere, which is checked at random values.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.transforms import Array

PoseFunction = Callable[[Array], Array]  # from (samples, n) to (samples, 4, 4)
CHECKS = 24
ROUGH = 2e-3  # of the robot's size; a constant such as 0.707 leaves errors up to this
_STILL, _FAR = 1e-11, 50


class Screw(NamedTuple):
    direction: Array
    point: Array | None  # None for a slide

    def motion(self, value: Array | float) -> Array:
        if self.point is None:
            return tf.trans(np.multiply.outer(value, self.direction))
        return tf.trans(self.point) @ tf.rot(self.direction, value) @ tf.trans(-self.point)

    def moved(self, pose: Array) -> Screw:
        point = None if self.point is None else tf.apply(pose, self.point)
        return Screw(pose[:3, :3] @ self.direction, point)


@dataclass(frozen=True)
class SerialChain:
    """pose(x) = exp(S1 θ1) ... exp(Sm θm) home, with θ = rates @ x. Lengths are the file's own."""

    screws: list[Screw]
    rates: Array
    home: Array
    is_oriented: bool
    error: float = 0.0  # against the function, as a share of its size

    def __call__(self, x: Array) -> Array:
        values = zip(self.screws, self.rates @ x.T, strict=True)
        return tf.product(*(screw.motion(value) for screw, value in values)) @ self.home

    def sweep(self, point: Array) -> float:
        """How widely a point of the last link strays as each hinge goes round: its variance.

        It grows towards the tool, and unlike a distance it does not depend on where the base is.
        """
        mean, variance = point, 0.0
        for direction, centre in reversed(self.screws):
            radius = np.zeros(3) if centre is None else _cross(direction, mean - centre)
            mean, variance = mean + _cross(direction, radius), variance + float(radius @ radius)
        return variance

    @property
    def reach(self) -> float:
        """The root of the tool's `sweep`, without its last digits."""
        return float(f"{self.sweep(self.home[:3, 3]) ** 0.5:.7g}")

    def gap(self, poses: Array, x: Array) -> float:
        """The worst error against these poses, which belong to these values."""
        gaps, size = np.abs(self(x) - poses)[..., :3, :], np.abs(poses[..., :3, 3]).max() + 1e-12
        return float(max(gaps[..., 3].max() / size, gaps[..., :3].max() * self.is_oriented))


def identify(function: PoseFunction, count: int, is_oriented: bool) -> SerialChain | None:
    """The chain in which each value moves one joint; None if the function is no such thing."""
    start = _start(count)
    with np.errstate(all="ignore"):
        if not np.isfinite(function(start[None])).all():
            return None
        chain = _chain(function, start, list(range(count)), is_oriented)
        if chain and chain.error > ROUGH:
            chain = _chain(function, start, _order(function, start, is_oriented), is_oriented)
    return chain if chain and chain.error <= ROUGH else None


def identify_coupled(function: PoseFunction, count: int, is_oriented: bool) -> SerialChain | None:
    """The same where a joint's angle counts from an earlier link, as in a parallelogram arm."""
    for coupling in _couplings(count):
        inverse = np.linalg.inv(coupling).T
        if chain := identify(lambda x, inverse=inverse: function(x @ inverse), count, is_oriented):  # type: ignore[misc]
            return replace(chain, rates=chain.rates @ coupling)
    return None


def with_level_tool(arm: SerialChain, function: PoseFunction) -> SerialChain | None:
    """A palletiser: `arm` gives its position, and a wrist there turns back what the arm tilts."""

    def turn_left_over(x: Array) -> Array:
        turn = np.linalg.inv(arm(x)) @ function(x)
        turn[:, :3, 3] = 0
        return turn @ tf.trans((1, 0, 0))  # errors are measured against a pose's size

    if (wrist := identify(turn_left_over, arm.rates.shape[1], is_oriented=True)) is None:
        return None
    turns = np.flatnonzero(np.abs(wrist.rates).max(axis=1) > 1e-6)  # the others are noise
    screws = arm.screws + [Screw(wrist.screws[n].direction, arm.home[:3, 3]) for n in turns]
    rates, home = np.vstack((arm.rates, wrist.rates[turns])), arm.home.copy()
    home[:3, :3] = wrist.home[:3, :3]
    return SerialChain(screws, rates, home, True, max(arm.error, wrist.error))


def _couplings(count: int) -> Iterator[Array]:
    for amount in (1, 2, 3)[: 3 if count < 6 else 1]:
        for joints in combinations(range(1, count), amount):
            for signs in product((-1, 1), repeat=amount):
                coupling = np.eye(count)
                coupling[joints, np.subtract(joints, 1)] = signs
                yield coupling


def _start(count: int) -> Array:
    """Not zero, where an outstretched arm hides some of its axes."""
    return 0.2 + 0.4 * (np.arange(1, count + 1) * 0.618 % 1)


def _chain(
    function: PoseFunction, start: Array, order: list[int], is_oriented: bool
) -> SerialChain | None:
    rough = _screws(function, start, np.full(len(start), 0.4), is_oriented)
    if rough is None:
        return None
    # A value in degrees needs a longer step to show its axis to the last digits.
    steps = np.array(
        [0.4 / rate if rate and screw.point is not None else 1.0 for screw, rate in rough]
    )
    found = _screws(function, start, steps, is_oriented) or rough
    back, screws, rates = tf.identity(), [], []
    for index in (index for index in order if found[index][1]):
        screw, rate = found[index]
        screws.append(screw.moved(back))
        rates.append(rate * np.eye(len(start))[index])
        back = back @ screw.motion(-rate * start[index])
    home = back @ function(start[None])[0]
    if not screws or not np.isfinite(home).all():
        return None
    home[:3, :3] = tf.nearest_rotation(home[:3, :3])[:3, :3] if is_oriented else np.eye(3)
    chain = SerialChain(screws, np.array(rates), home, is_oriented)
    x = np.random.default_rng(0).uniform(-3.5, 3.5, (CHECKS, len(start))) * steps
    error = chain.gap(function(x), x)
    if any(screw.point is None for screw, _ in found):
        # Over a few degrees, the arc on which a parallelogram moves its tool passes for a slide.
        far = x * [_FAR if screw.point is None else 1 for screw, _ in found]
        error = np.maximum(error, chain.gap(function(far), far))
    return replace(chain, error=float(error) if np.isfinite(error) else np.inf)


def _screws(
    function: PoseFunction, start: Array, steps: Array, is_oriented: bool
) -> list[tuple[Screw, float]] | None:
    """Each value's axis at `start`, and how far its joint goes for each unit of it."""
    poses = function(np.vstack((start, start + np.diag(steps), start + 2 * np.diag(steps))))
    if not np.isfinite(poses).all():
        return None
    measure = _from_poses if is_oriented else _from_points
    moves = (measure(poses[0], *poses[1 + index :: len(start)]) for index in range(len(start)))
    return [(screw, way / step) for (screw, way), step in zip(moves, steps, strict=True)]


def _from_poses(first: Array, second: Array, _: Array) -> tuple[Screw, float]:
    move = second @ np.linalg.pinv(first)
    turn = tf.to_quaternion(move)
    if tf.norm(turn[:3]) < _STILL:
        return _slide(move[:3, 3], first)
    point = np.linalg.lstsq(np.eye(3) - move[:3, :3], move[:3, 3], rcond=1e-3)[0]
    return Screw(turn[:3] / tf.norm(turn[:3]), point.astype(float)), 2 * np.arctan2(
        tf.norm(turn[:3]), turn[3]
    )


def _from_points(*poses: Array) -> tuple[Screw, float]:
    """Three points at equal steps lie on a circle about the axis, or on a line."""
    chord, following = np.diff([pose[:3, 3] for pose in poses], axis=0)
    normal, (slide, length) = _cross(chord, following), _slide(chord, poses[0])
    if not length or tf.norm(normal) < 1e-8 * length**2:
        return slide, length
    angle, direction = np.arctan2(tf.norm(normal), chord @ following), normal / tf.norm(normal)
    inward = _cross(direction, chord) / (2 * np.tan(angle / 2))
    return Screw(direction, poses[0][:3, 3] + chord / 2 + inward), angle


def _cross(one: Array, other: Array) -> Array:
    """numpy's takes twenty times as long for one pair."""
    (a, b, c), (x, y, z) = one.tolist(), other.tolist()
    return np.array((b * z - c * y, c * x - a * z, a * y - b * x))


def _slide(way: Array, pose: Array) -> tuple[Screw, float]:
    length = tf.norm(way) * (tf.norm(way) > _STILL * (1 + tf.norm(pose[:3, 3])))
    return Screw(way / (length or 1), None), length


def _order(function: PoseFunction, start: Array, is_oriented: bool) -> list[int]:
    """From the base on: the fewer joints move an axis, the earlier it comes."""

    def lines(at: Array) -> Array:
        found = _screws(function, at, np.full(len(at), 0.4), is_oriented) or []
        points = [np.zeros(3) if screw.point is None else screw.point for screw, _ in found]
        rows = [
            [*s.direction, *_cross(p, s.direction)] for (s, _), p in zip(found, points, strict=True)
        ]
        return np.array(rows) if rows else np.zeros((len(at), 6))

    here = lines(start)
    moved = [np.abs(lines(start + step) - here).max(axis=1) > 1e-5 for step in np.eye(len(start))]
    return list(np.argsort(np.sum(moved, axis=0), kind="stable").tolist())
