"""One entry of a robot file's `joints`."""

import re
from pathlib import Path
from typing import Any

from kin_node.core.errors import shown
from kin_node.core.joints import Coupling, Limits
from kin_node.core.table import Freedom, Row
from kin_node.core.transforms import Vector
from kin_node.files.access import checked_name
from kin_node.files.yaml_nodes import Value
from kin_node.notations import CONVENTIONS
from kin_node.notations.compound import COMPOUND, JOINT_TYPES, Part, parts_of, suffixed
from kin_node.notations.screws import from_screw
from kin_node.values.expressions import parse
from kin_node.values.pose_syntax import read_axis, read_pose, read_triple
from kin_node.values.quantities import Reader, Scope

from .bodies import positive, read_body

_PER_SECOND_SQUARED = re.compile(r"/s(\^2|\*\*2|²|2|/s)$")
_MOTION_KEYS = ("reverse", "limits", "home", "passive", "follows", "pitch")
_COMMON_KEYS = ("name", "type", "parent", "link", *_MOTION_KEYS)


class JointEntry:
    """Name and type come first, because a gear ratio's unit depends on other joints' types."""

    def __init__(self, value: Value, number: int, convention: str, scope: Scope) -> None:
        self._scope = scope
        name = value.labelled(f"joint {number}").fields().get("name")
        self.name = name.read(checked_name) if name else f"joint_{number}"
        self._value = value.labelled(f"joint {shown(self.name)}")
        self._fields = fields = self._value.fields((*CONVENTIONS[convention].keys, *_COMMON_KEYS))
        self.kind = fields["type"].choice("type", JOINT_TYPES) if "type" in fields else "revolute"
        self._screw = self._read_screw() if convention == "screws" else {}
        self.kind = self._screw.pop("kind", self.kind)
        self._free = [part for part in parts_of(self.kind) if part.leader is None]
        self._check_keys_fit_the_type()

    def turning(self) -> dict[str, bool]:
        """Whether each of its one-axis joints turns, by name."""
        return {suffixed(self.name, p.suffix): p.kind != "prismatic" for p in parts_of(self.kind)}

    def row(self, turning: dict[str, bool], folder: Path) -> Row:
        fields, scope = self._fields, self._scope
        given: dict[str, Any] = {
            key: fields[key].read(scope.angle if key in ("theta", "alpha") else scope.length)
            for key in ("theta", "alpha", "d", "a", "pitch")
            if key in fields
        }
        if axis := fields.get("e") or fields.get("axis"):
            given["axis"] = read_axis(axis, scope)
        if "b" in fields:
            given["b"] = read_triple(fields["b"], scope.length)
        return Row(
            self.name,
            self.kind,
            pose=read_pose(fields.get("pose"), scope),
            reverse="reverse" in fields and fields["reverse"].flag(),
            freedoms={part.suffix: self._freedom(part) for part in self._free},
            follows=self._coupling(fields["follows"], turning) if "follows" in fields else None,
            parent=fields["parent"].text() if "parent" in fields else None,
            body=read_body(fields["link"], scope, folder) if "link" in fields else None,
            where=self._value.where,
            **given | self._screw,
        )

    def _read_screw(self) -> dict[str, Any]:
        """The axis from w and v, or from w and a point on it. A stated type must fit."""
        fields, scope = self._fields, self._scope
        if self.kind == "fixed":
            return {}
        if not fields.keys() & {"w", "v"} or fields.keys() >= {"v", "point"}:
            raise self._value.error("give `w` with `v` or with `point`, or `v` alone for a slide")
        w = _direction(fields["w"], scope) if "w" in fields else (0.0, 0.0, 0.0)
        if "v" not in fields:
            point = (
                read_triple(fields["point"], scope.length) if "point" in fields else (0.0, 0.0, 0.0)
            )
            return {"axis": read_axis(fields["w"], scope), "b": point}
        v = read_triple(fields["v"], scope.length) if any(w) else _direction(fields["v"], scope)
        screw = self._value.checked(lambda: from_screw(w, v))
        if "type" in fields:
            found = screw.pop("kind")
            if any((found == kind) != (self.kind == kind) for kind in ("prismatic", "screw")):
                raise fields["type"].error(f"w and v are those of a {found} joint")
        return screw

    def _check_keys_fit_the_type(self) -> None:
        fields = self._fields
        if self.kind == "fixed":
            for key in _MOTION_KEYS:
                if key in fields:
                    raise fields[key].error("a fixed joint does not move")
        if ("pitch" in fields or "pitch" in self._screw) != (self.kind == "screw"):
            raise self._value.error(
                "a screw, and only a screw, has a pitch (its advance in a turn)"
            )
        if "follows" in fields:
            if len(self._free) > 1:
                raise fields["follows"].error(f"a {self.kind} joint has several values")
            if "home" in fields or self._is_passive(self._free[0]):
                raise fields["follows"].error("a follower is not passive and has no home value")

    def _reader(self, part: Part) -> Reader:
        return self._scope.length if part.kind == "prismatic" else self._scope.angle

    def _for_part(self, key: str, part: Part) -> Value | None:
        value = self._fields.get(key)
        if value is None or len(self._free) == 1:
            return value
        return value.fields(free.suffix for free in self._free).get(part.suffix)

    def _freedom(self, part: Part) -> Freedom:
        limits, home = self._for_part("limits", part), self._for_part("home", part)
        return Freedom(
            self._limits(limits, part) if limits else Limits(),
            self._is_passive(part),
            home.read(self._reader(part)) if home else 0.0,
        )

    def _is_passive(self, part: Part) -> bool:
        value = self._fields.get("passive")
        if value and isinstance(value.content, list) and self.kind in COMPOUND:
            suffixes = [free.suffix for free in self._free]
            return part.suffix in [item.choice("part", suffixes) for item in value.items()]
        return value is not None and value.flag()

    def _limits(self, value: Value, part: Part) -> Limits:
        reader = self._reader(part)
        if isinstance(value.content, list):
            fields = dict(zip(("lower", "upper"), value.items(2), strict=True))
        else:
            fields = value.fields(("lower", "upper", "velocity", "effort", "acceleration"))
        span = None
        if "lower" in fields or "upper" in fields:
            if part.kind == "continuous":
                raise value.error("a continuous joint has no lower or upper; make it revolute")
            lower, upper = (
                float(fields[key].read(reader)) if key in fields else 0.0
                for key in ("lower", "upper")
            )
            if lower > upper:
                raise value.error("lower is above upper")
            span = (lower, upper)
        velocity, effort, rate = map(fields.get, ("velocity", "effort", "acceleration"))
        return Limits(
            span,
            positive(velocity, lambda text: reader(text.removesuffix("/s"))) if velocity else None,
            positive(effort, self._scope.number) if effort else None,
            positive(rate, lambda text: reader(_PER_SECOND_SQUARED.sub("", text)))
            if rate
            else None,
        )

    def _coupling(self, value: Value, turning: dict[str, bool]) -> Coupling:
        fields = value.fields(("joint", "ratio", "joints", "offset"))
        ratios: dict[str, Value | None] = {}
        if "joint" in fields and "joints" not in fields:
            ratios[fields["joint"].text()] = fields.get("ratio")
        elif "joints" in fields and not fields.keys() & {"joint", "ratio"}:
            ratios.update(fields["joints"].fields())
        if not ratios:
            raise value.error("give `joint` with its `ratio`, or `joints: {NAME: RATIO, ...}`")
        offset = fields["offset"].read(self._reader(self._free[0])) if "offset" in fields else 0.0
        terms = ((name, self._ratio(ratio, turning.get(name))) for name, ratio in ratios.items())
        return Coupling(tuple(terms), float(offset))

    def _ratio(self, value: Value | None, leader_turns: bool | None) -> float:
        """Between a turn and a slide, the ratio is the pinion's radius or its reciprocal."""
        scope, turns = self._scope, self._free[0].kind != "prismatic"
        if leader_turns in (turns, None):
            return float(value.read(scope.number)) if value else 1.0
        if value is None:
            raise self._value.error("between a turn and a slide, `follows` needs a ratio")
        powers = (-1 if turns else 1, 0)
        return float(value.read(lambda text: scope.measure(parse(text), powers)))


def _direction(value: Value, scope: Scope) -> Vector:
    """As written, since a zero has a meaning here."""
    return (
        read_triple(value, scope.number)
        if isinstance(value.content, list)
        else read_axis(value, scope)
    )
