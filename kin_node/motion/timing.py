"""How fast to go along a path, from rest to rest, within the joints' limits.

The unknown is x = (ds/dt)² at places along the path, with a constant acceleration of s between
them. Each joint's limits are then linear in two neighbouring x. One pass backwards finds how fast
the path may be entered, and one forwards goes as fast as that allows, as in Pham and Pham's TOPP-
RA.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kin_node.core.bounds import Bounds
from kin_node.core.errors import RobotError
from kin_node.core.transforms import Array

from .paths import Path

MAX_SAMPLES = 1_000_000
PLACES = 240  # along a path
MOST_PADDING = 0.01  # of the time, that may be added to put each stop on a sample


@dataclass(frozen=True, eq=False)
class Trajectory:
    """Times (m,) from 0, and the joints' values, velocities and accelerations (m, n) at them."""

    t: Array
    q: Array
    velocity: Array
    acceleration: Array


class Leg(NamedTuple):
    """A path with its timing."""

    path: Path
    s: Array
    speeds: Array  # ds/dt

    @property
    def times(self) -> Array:
        return np.append(0, np.cumsum(2 * np.diff(self.s) / (self.speeds[:-1] + self.speeds[1:])))


def trapezoid(start: Array, end: Array, bounds: Bounds) -> Leg:
    """The exact least time along a straight line in joint space."""
    way = np.abs(end - start)
    speed, acceleration = 1 / (way / bounds.speeds).max(), 1 / (way / bounds.accelerations).max()
    ramp = speed**2 / acceleration / 2
    s = np.array([0, ramp, 1 - ramp, 1] if ramp < 0.5 - 1e-12 else [0, 0.5, 1])
    return Leg(Path.straight(start, end), s, np.sqrt(2 * acceleration * np.minimum(s, 1 - s)))


def quickest(path: Path, s: Array, bounds: Bounds, most_speeds: Array) -> Leg:
    """`most_speeds` is a further limit on ds/dt for each piece between the places `s`."""
    _, first_slope, first_bend = path.at(s[:-1])
    _, last_slope, last_bend = path.at(s[1:], "left")
    step, accelerations = 2 * np.diff(s)[:, None], np.tile(bounds.accelerations, 2)
    # |of_start · x[i] + of_end · x[i + 1]| <= 1, for each joint at both ends of a piece
    of_start = np.hstack((first_bend - first_slope / step, -last_slope / step)) / accelerations
    of_end = np.hstack((first_slope / step, last_bend + last_slope / step)) / accelerations
    slope = np.maximum(np.abs(first_slope), np.abs(last_slope))
    steady = np.minimum(1 / ((slope / bounds.speeds) ** 2).max(axis=1).clip(1e-30), most_speeds**2)
    of_start, of_end = np.where(of_end < 0, -of_start, of_start), np.abs(of_end).clip(1e-30)
    x = np.minimum(steady, _passable(of_start, of_end)).tolist()
    x = [0.0, *np.minimum(x[1:], steady[:-1]).tolist(), 0.0]
    braking = (-of_start).clip(1e-30)
    base, gain = (1 / braking).tolist(), (of_end / braking + (of_start >= 0)).tolist()
    for i in reversed(range(1, len(x) - 1)):
        x[i] = min(x[i], *[b + g * x[i + 1] for b, g in zip(base[i], gain[i], strict=True)])
    base, gain = (1 / of_end).tolist(), (-of_start / of_end).tolist()
    for i in range(len(x) - 2):
        x[i + 1] = min(x[i + 1], *[b + g * x[i] for b, g in zip(base[i], gain[i], strict=True)])
    return _slowed_to_fit(Leg(path, s, np.sqrt(x)), bounds)


def _passable(of_start: Array, of_end: Array) -> Array:
    """The greatest x at the start of each piece for which some x at its end suits every row."""
    strain = np.where(of_start > 0, of_start + of_end, 0.0).max(axis=1)
    for p, q in zip(of_start.T[..., None], of_end.T[..., None], strict=True):
        strain = np.maximum(strain, (np.abs(p * of_end - q * of_start) / (q + of_end)).max(axis=1))
    result: Array = (1 - 1e-6) / strain.clip(1e-30)
    return result


def _slowed_to_fit(leg: Leg, bounds: Bounds) -> Leg:
    """The limits were only asked at the places, and a joint may pass them by a hair in between."""
    times = leg.times
    inside = times[:-1, None] + np.diff(times)[:, None] * np.linspace(0.02, 0.98, 7)
    _, velocity, acceleration = _states(leg, inside.ravel())
    excess = max(
        (np.abs(velocity) / bounds.speeds).max(),
        math.sqrt((np.abs(acceleration) / bounds.accelerations).max()),
    )
    return leg._replace(speeds=leg.speeds / max(1.0, excess) / (1 + 5e-4))


def _states(leg: Leg, t: Array) -> tuple[Array, Array, Array]:
    times = leg.times
    piece = (np.searchsorted(times, t, "right") - 1).clip(0, len(times) - 2)
    push, since = (np.diff(leg.speeds) / np.diff(times))[piece], t - times[piece]
    speed = leg.speeds[piece] + push * since
    q, slope, bend = leg.path.at(
        (leg.s[piece] + (leg.speeds[piece] + speed) / 2 * since).clip(leg.s[0], leg.s[-1])
    )
    return q, slope * speed[:, None], slope * push[:, None] + bend * speed[:, None] ** 2


def sampled(legs: list[Leg], rate: float) -> Trajectory:
    """One leg after the other. The last sample is at the very end, even if that is between two."""
    durations = np.array([leg.times[-1] for leg in legs])
    if durations.sum() * rate > MAX_SAMPLES:
        raise RobotError(
            f"the motion takes {durations.sum():.4g} s, which is more than {MAX_SAMPLES:,} "
            "samples (the limit)"
        )
    padded = np.ceil(durations * rate - 1e-9) / rate
    if padded.sum() <= (1 + MOST_PADDING) * durations.sum():
        legs = [
            leg._replace(speeds=leg.speeds * own / new)
            for leg, own, new in zip(legs, durations, padded, strict=True)
        ]
        durations = padded
    starts = np.append(0, np.cumsum(durations))
    t = np.append(np.arange(math.ceil(starts[-1] * rate - 1e-6)) / rate, starts[-1])
    cuts = np.split(t, np.searchsorted(t, starts[1:-1] - 1e-9))
    parts = [_states(leg, own - start) for leg, own, start in zip(legs, cuts, starts, strict=False)]
    q, velocity, acceleration = (np.vstack(columns) for columns in zip(*parts, strict=True))
    q[-1], velocity[-1], acceleration[-1] = legs[-1].path.q[-1], 0.0, 0.0
    return Trajectory(t, q, velocity, acceleration)
