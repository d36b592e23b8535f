"""The four notations. Each row is a constant pose, a motion, and another constant pose.

dh           Rz(theta) · motion · Tz(d) Tx(a) Rx(alpha)
modified_dh  Rx(alpha) Tx(a) Rz(theta) Tz(d) · motion
vector       Trans(b + d e) Rot(e, theta) · motion
transforms   pose · motion
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from .bodies import Body
from .compound import parts_of
from .model import Coupling, Limits, Loop
from .poses import Pose, Shift, Slide, Turn
from .transforms import Vector, X, Z

CONVENTIONS = {
    "dh": ("theta", "d", "a", "alpha"),
    "modified_dh": ("alpha", "a", "theta", "d"),
    "vector": ("e", "b", "theta", "d"),
    "transforms": ("pose", "axis"),
}
SWAPPED_DH = {"dh": "modified_dh", "modified_dh": "dh"}


@dataclass(frozen=True)
class Freedom:
    """What a row says about one of its joint values."""

    limits: Limits = Limits()
    passive: bool = False
    home: float = 0.0


@dataclass(frozen=True)
class Row:
    name: str
    kind: str = "revolute"
    theta: float = 0.0
    d: float = 0.0
    a: float = 0.0
    alpha: float = 0.0
    axis: Vector = Z
    b: Vector = (0.0, 0.0, 0.0)
    pose: Pose = ()
    reverse: bool = False
    freedoms: Mapping[str, Freedom] = field(default_factory=dict)  # by the part's suffix
    pitch: float = 0.0
    follows: Coupling | None = None
    parent: str | None = None
    body: Body | None = None  # in frame_i
    where: str = ""

    def freedom(self, suffix: str = "") -> Freedom:
        return self.freedoms.get(suffix, Freedom())


@dataclass(frozen=True)
class Table:
    name: str
    convention: str
    rows: tuple[Row, ...]
    base: Pose = ()
    tool: Pose = ()
    base_body: Body | None = None  # in frame_0
    loops: tuple[Loop, ...] = ()
    length_unit: str = "m"  # the units that its author thinks in; the numbers here are SI
    angle_unit: str = "rad"


def around_motion(row: Row, convention: str) -> tuple[Pose, Pose]:
    """The constant poses before and after the row's motion."""
    theta, d = Turn(row.axis, row.theta), Slide(row.axis, row.d)
    a, alpha = Slide(X, row.a), Turn(X, row.alpha)
    if convention == "dh":
        # d commutes with a turn, which leaves the hinge at frame i-1, where drawings have it.
        if all(part.axis == "z" and part.kind != "prismatic" for part in parts_of(row.kind)):
            return (theta,), (d, a, alpha)
        return (theta, d), (a, alpha)
    if convention == "modified_dh":
        return (alpha, a, theta, d), ()
    if convention == "vector":
        return (Shift(row.b), d, theta), ()
    return row.pose, ()
