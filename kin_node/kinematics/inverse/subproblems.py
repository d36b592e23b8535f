"""Paden and Kahan's subproblems, traced into straight-line code.

Each finds the values of one joint for which something holds. Nothing branches: both roots are
always worked out, and a margin says whether they exist. A margin near zero means a singular pose.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from kin_node.kinematics.program import Number, Program, cross, dot

Triple = Sequence[Number]


def minus(a: Triple, b: Triple) -> list[Number]:
    return [x - y for x, y in zip(a, b, strict=True)]


def plus(a: Triple, b: Triple, times: Number = 1.0) -> list[Number]:
    return [x + y * times for x, y in zip(a, b, strict=True)]


class Line(NamedTuple):
    """A joint's axis, with all joints at zero."""

    direction: Triple
    point: Triple
    turns: bool

    def across(self, vector: Triple) -> list[Number]:
        return plus(vector, self.direction, -dot(self.direction, vector))


class Motion(NamedTuple):
    """A joint at one value: a cosine and a sine, or a slide's way in place of the sine."""

    line: Line
    cos: Number
    sin: Number
    margin: Number = 1.0

    @property
    def back(self) -> Motion:
        return self._replace(sin=-self.sin)

    def turned(self, vector: Triple) -> Triple:
        if not self.line.turns:
            return vector
        across = self.line.across(vector)
        along = minus(vector, across)
        return plus(plus(along, across, self.cos), cross(self.line.direction, vector), self.sin)

    def moved(self, point: Triple) -> Triple:
        if not self.line.turns:
            return plus(point, self.line.direction, self.sin)
        return plus(self.line.point, self.turned(minus(point, self.line.point)))


class Subproblems:
    """Lengths are in units of the robot's size, so that all margins compare."""

    def __init__(self, program: Program) -> None:
        self._program = program

    def value(self, motion: Motion) -> Number:
        return (
            self._program.apply("atan2({}, {})", motion.sin, motion.cos)
            if motion.line.turns
            else motion.sin
        )

    def aligning(self, line: Line, start: Triple, end: Triple) -> Motion:
        """The turn that lays one vector on another, as seen along the axis."""
        cos, sin = dot(line.across(start), line.across(end)), dot(line.direction, cross(start, end))
        length = self._root(cos * cos + sin * sin + 1e-300)
        share = 1.0 / length
        return Motion(line, cos * share, sin * share, length)

    def carrying(self, line: Line, start: Triple, end: Triple) -> Motion:
        """The same for points."""
        return self.aligning(line, minus(start, line.point), minus(end, line.point))

    def tilting(self, line: Line, vector: Triple, normal: Triple, height: Number) -> list[Motion]:
        """The turns after which `normal` · `vector` is `height`."""
        across = line.across(vector)
        a, b = dot(normal, across), dot(normal, cross(line.direction, vector))
        c, square = height - dot(normal, minus(vector, across)), a * a + b * b
        root, share = self._root(square - c * c), 1.0 / (square + 1e-300)
        return [
            Motion(line, (a * c - b * r) * share, (b * c + a * r) * share, square - c * c)
            for r in (root, -root)
        ]

    def lifting(self, line: Line, point: Triple, normal: Triple, height: Number) -> list[Motion]:
        """The motions after which `normal` · `point` is `height`."""
        if line.turns:
            return self.tilting(
                line, minus(point, line.point), normal, height - dot(normal, line.point)
            )
        return [
            Motion(line, 1.0, (height - dot(normal, point)) * (1.0 / dot(normal, line.direction)))
        ]

    def spacing(self, line: Line, point: Triple, centre: Triple, square: Number) -> list[Motion]:
        """The motions after which `point` lies at this squared distance from `centre`."""
        if line.turns:
            arm, way = minus(point, line.point), minus(centre, line.point)
            return self.tilting(line, arm, way, (dot(arm, arm) + dot(way, way) - square) * 0.5)
        gap = minus(point, centre)
        margin = square - dot(line.across(gap), line.across(gap))
        root = self._root(margin)
        return [Motion(line, 1.0, r - dot(line.direction, gap), margin) for r in (root, -root)]

    def _root(self, square: Number) -> Number:
        return self._program.apply("sqrt({0}) if {0} > 0.0 else 0.0", square)
