"""A robot as its author wrote it: rows in some notation."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from .bodies import Body
from .joints import Coupling, Limits, Loop
from .poses import Pose
from .transforms import Array, Vector, Z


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
    tool_parent: str | None = None  # default: the last row
    tool_where: str = ""


@dataclass(frozen=True, eq=False)
class Corrections:
    """What a calibration adds to a robot as it was drawn."""

    joints: Mapping[str, Array]  # each is applied after that joint's origin, and before its motion
    frame: str  # the marker is fixed to it
    marker: Array | None
    instrument: Array | None  # in the root
    where: str = ""
