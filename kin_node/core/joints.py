"""The parts of the one model. As in URDF, a joint is a constant origin and then one motion."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from . import transforms as tf
from .errors import RobotError, at, shown
from .poses import Pose, matrix_of
from .transforms import Array, Vector

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

TURNING = ("revolute", "continuous")
MOVING = (*TURNING, "prismatic")
DEFAULT_VELOCITY = 1.0  # rad/s or m/s, for a joint without a velocity limit
DEFAULT_RAMP = 0.5  # seconds to full speed, for a joint without an acceleration limit
ROOT, TOOL = "base_link", "tool0"
# A calibration adds these frames. They mark places, and are no part of the machine.
MARKER, INSTRUMENT = MARKS = "calibration_marker", "calibration_instrument"


@dataclass(frozen=True)
class Limits:
    span: tuple[float, float] | None = None
    velocity: float | None = None
    effort: float | None = None
    acceleration: float | None = None


@dataclass(frozen=True)
class Coupling:
    """value = offset + Σ ratio · leader's value."""

    ratios: tuple[tuple[str, float], ...]
    offset: float = 0.0

    def value(self, leaders: Mapping[str, float]) -> float:
        return self.offset + sum(ratio * leaders[name] for name, ratio in self.ratios)


@dataclass(frozen=True)
class Joint:
    """URDF's planar and floating kinds have no value here, and rest at their origin."""

    name: str
    kind: str
    parent: str
    child: str
    pose: Pose = ()
    axis: Vector = tf.Z
    limits: Limits = Limits()
    follows: Coupling | None = None
    passive: bool = False
    home: float = 0.0
    where: str = ""
    outside_leader: Coupling | None = None  # a URDF's mimic of a joint that it does not move

    @property
    def moves(self) -> bool:
        return self.kind in MOVING

    @property
    def turns(self) -> bool:
        return self.kind in TURNING

    @cached_property
    def origin(self) -> Array:
        origin = matrix_of(self.pose)
        origin.flags.writeable = False
        return origin

    def parent_from_child(self, value: ArrayLike) -> Array:
        if self.turns:
            return self.origin @ tf.rot(self.axis, value)
        if self.moves:
            return self.origin @ tf.trans(np.multiply.outer(value, self.axis))
        return self.origin

    def error(self, problem: str) -> RobotError:
        return at(self.where, f"joint {shown(self.name)}: {problem}")


@dataclass(frozen=True)
class Loop:
    """Two frames share their origin ("point"), also their z ("axis"), or everything ("frame")."""

    name: str
    ends: tuple[str, str]
    meet: str = "point"
    where: str = ""


def labels_of(way: Sequence[Joint]) -> list[str]:
    """The indices that formulas give these moving joints: their own numbers, if all have one."""
    own = [match[1] for joint in way if (match := re.fullmatch(r"joint_?(\d+)", joint.name))]
    return own if len(set(own)) == len(way) else [str(number + 1) for number in range(len(way))]
