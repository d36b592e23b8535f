"""A converted table as a robot file."""

import json
import re

from kin_node.core.poses import Pose, matrix_of
from kin_node.core.rounding import tidy_xyz_rpy
from kin_node.core.table import Row, Table
from kin_node.core.transforms import NAMED_AXES, Vector
from kin_node.notations import CONVENTIONS
from kin_node.notations.screws import to_screw
from kin_node.values.units import in_unit, number, scale

from .reader import FORMAT


def write_robot_file(table: Table) -> str:
    unit = table.length_unit
    lines = [
        f"format: {FORMAT}",
        f"name: {_quoted(table.name)}",
        f"convention: {table.convention}",
        f"units: {{length: {unit}, angle: deg}}",
    ]
    if base := _pose(table.base, unit):
        lines.append(f"base: {base}")
    lines += ["joints:", *(f"  - {_mapping(_entries(row, table))}" for row in table.rows)]
    if tool := _pose(table.tool, unit):
        lines.append(f"{'home' if table.convention == 'screws' else 'tool'}: {tool}")
    return "\n".join(lines) + "\n"


def axis_name(axis: Vector) -> str | None:
    return next((name for name, named in NAMED_AXES.items() if named == axis), None)


def limit_text(value: float, unit: str, always_unit: bool = False) -> str:
    """A URDF's 2.9671 rad is better left so than turned into 170.002307393 deg."""
    text = in_unit(value, unit)
    if unit == "deg" and len(text) > 10:
        whole = round(value / scale(unit))
        if abs(whole * scale(unit) - value) > 1e-11:
            return f"{number(value)} rad"
        text = str(whole)
    return f"{text} {unit}" if always_unit else text


def _quoted(name: str) -> str:
    reserved = re.fullmatch(r"null|true|false|yes|no|on|off|y|n", name, re.IGNORECASE)
    simple = re.fullmatch(r"[A-Za-z_][\w/.-]*", name, re.ASCII)
    return name if simple and not reserved else json.dumps(name, ensure_ascii=False)


def _mapping(entries: dict[str, str | None]) -> str:
    text = ", ".join(f"{key}: {value}" for key, value in entries.items() if value)
    return f"{{{text}}}" if text else ""


def _triple(values: Vector, unit: str) -> str:
    return f"[{', '.join(in_unit(value, unit) for value in values)}]" if any(values) else ""


def _pose(pose: Pose, unit: str) -> str:
    xyz, rpy = tidy_xyz_rpy(matrix_of(pose))
    return _mapping({"xyz": _triple(xyz, unit), "rpy": _triple(rpy, "deg")})


def _entries(row: Row, table: Table) -> dict[str, str | None]:
    length = table.length_unit
    axis = axis_name(row.axis) or _triple(row.axis, "m")
    w, v = to_screw(row)
    geometry = {
        "w": _triple(w, "m") or "[0, 0, 0]",
        "v": _triple(v, length if any(w) else "m") or "[0, 0, 0]",
        "point": "",
        **{key: in_unit(getattr(row, key), "deg") for key in ("theta", "alpha")},
        **{key: in_unit(getattr(row, key), length) for key in ("d", "a")},
        "e": axis,
        "axis": axis,
        "b": _triple(row.b, length),
        "pose": _pose(row.pose, length),
    }
    unit = length if row.kind == "prismatic" else "deg"
    limits = row.freedom().limits
    bounds = dict(zip(("lower", "upper"), limits.span or (), strict=False))
    rates = {"velocity": limits.velocity, "acceleration": limits.acceleration}
    bounds |= {key: rate for key, rate in rates.items() if rate}
    effort = number(limits.effort) if limits.effort else None
    return {
        "name": _quoted(row.name),
        "type": row.kind,
        "parent": row.parent and _quoted(row.parent),
        "pitch": in_unit(row.pitch, length) if row.pitch and table.convention != "screws" else None,
        **{key: geometry[key] for key in CONVENTIONS[table.convention].keys},
        "reverse": "true" if row.reverse else None,
        "limits": _mapping(
            {**{k: limit_text(v, unit) for k, v in bounds.items()}, "effort": effort}
        ),
        "home": limit_text(row.freedom().home, unit) if row.freedom().home else None,
        "follows": _follows(row, table, unit),
    }


def _follows(row: Row, table: Table, unit: str) -> str | None:
    if row.follows is None:
        return None
    slides = {other.name: other.kind == "prismatic" for other in table.rows}
    ratios: dict[str, str | None] = {
        _quoted(name): number(ratio / scale(table.length_unit) ** (slides[row.name] - slides[name]))
        for name, ratio in row.follows.ratios
    }
    offset = limit_text(row.follows.offset, unit) if row.follows.offset else None
    return _mapping({"joints": _mapping(ratios), "offset": offset})
