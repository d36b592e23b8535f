"""What a link looks like and weighs."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from . import transforms as tf
from .transforms import Array

Color = tuple[float, float, float, float]
MESH_FILL = 0.5  # the share of its box that a mesh is taken to fill


@dataclass(frozen=True, eq=False)
class Shape:
    """A box (x, y, z), cylinder or capsule (radius, length on z), sphere (radius), mesh (scale)."""

    kind: str
    size: tuple[float, ...]
    pose: Array
    color: Color | None = None
    mesh: str = ""
    vertices: Array | None = None  # a mesh's, scaled, once its file has been read

    @cached_property
    def extent(self) -> tuple[Array, Array]:
        """The middle and the half sides of its box, in its own frame. An unread mesh is a point."""
        if self.kind == "mesh":
            points = np.zeros((1, 3)) if self.vertices is None else self.vertices
            return (points.min(axis=0) + points.max(axis=0)) / 2, np.ptp(points, axis=0) / 2
        if self.kind == "box":
            return np.zeros(3), np.abs(self.size) / 2
        radius = abs(self.size[0])
        height = sum(map(abs, self.size[1:])) / 2 + radius * (self.kind != "cylinder")
        return np.zeros(3), np.array([radius, radius, height])

    @cached_property
    def ball(self) -> tuple[float, ...]:
        """x, y, z and radius of a ball around it."""
        return (*tf.apply(self.pose, self.extent[0]).tolist(), tf.norm(self.extent[1]))

    @cached_property
    def volume(self) -> float:
        fill = {"box": 1, "sphere": math.pi / 6, "mesh": MESH_FILL}.get(self.kind, math.pi / 4)
        return fill * 8 * float(self.extent[1].prod())

    def moved(self, transform: Array) -> Shape:
        return replace(self, pose=transform @ self.pose)


@dataclass(frozen=True, eq=False)
class Body:
    """Any part may be missing; `looks` fills it in. The inertia is about the centre of mass."""

    shapes: tuple[Shape, ...] = ()
    color: Color | None = None
    mass: float | None = None
    center: Array | None = None
    inertia: Array | None = None
    solids: tuple[Shape, ...] = ()  # for collision

    @property
    def has_mass(self) -> bool:
        return self.mass is not None and self.mass > 0

    def moved(self, transform: Array) -> Body:
        rotation = transform[:3, :3]
        return replace(
            self,
            shapes=tuple(shape.moved(transform) for shape in self.shapes),
            solids=tuple(shape.moved(transform) for shape in self.solids),
            center=None if self.center is None else tf.apply(transform, self.center),
            inertia=None if self.inertia is None else rotation @ self.inertia @ rotation.T,
        )
