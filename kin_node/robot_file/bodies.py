"""The `link` and `base_link` entries of a robot file: looks and mass."""

import os
import re
from pathlib import Path

import numpy as np

from kin_node.core.bodies import Body, Color, Shape
from kin_node.core.poses import matrix_of
from kin_node.core.transforms import Array
from kin_node.files.access import checked_name
from kin_node.files.yaml_nodes import Value
from kin_node.shapes.looks import PALETTE
from kin_node.values.pose_syntax import read_pose, read_triple
from kin_node.values.quantities import Reader, Scope

_KINDS = ("box", "cylinder", "sphere", "mesh")
_INERTIA = ("ixx", "ixy", "ixz", "iyy", "iyz", "izz")


def read_body(value: Value, scope: Scope, folder: Path) -> Body:
    fields = value.fields(
        ("visual", "collision", "color", "colour", "mass", "center_of_mass", "inertia")
    )
    if "inertia" in fields and "mass" not in fields:
        raise value.error("an inertia needs a mass too")
    center = fields.get("center_of_mass")
    return Body(
        _shapes(fields.get("visual"), scope, folder),
        _color(fields, scope),
        positive(fields["mass"], scope.number) if "mass" in fields else None,
        np.array(read_triple(center, scope.length)) if center else None,
        _inertia(fields["inertia"], scope) if "inertia" in fields else None,
        _shapes(fields.get("collision"), scope, folder),
    )


def positive(value: Value, reader: Reader) -> float:
    number = value.read(reader)
    if number < 1e-12:
        raise value.error("must be above zero")
    return float(number)


def _shapes(value: Value | None, scope: Scope, folder: Path) -> tuple[Shape, ...]:
    """One shape, or a list of them."""
    if value is None:
        return ()
    items = value.items() if isinstance(value.content, list) else [value]
    return tuple(_shape(item, scope, folder) for item in items)


def _shape(value: Value, scope: Scope, folder: Path) -> Shape:
    fields = value.fields((*_KINDS, "scale", "pose", "color", "colour"))
    kinds = [kind for kind in _KINDS if kind in fields]
    if len(kinds) != 1:
        raise value.error(f"give exactly one of {', '.join(_KINDS)}")
    kind, mesh = kinds[0], ""
    if kind == "mesh":
        mesh, size = _mesh_address(fields[kind], folder), _scale(fields.get("scale"), scope)
    elif "scale" in fields:
        raise fields["scale"].error("only a mesh has a scale")
    elif kind == "box":
        size = tuple(positive(side, scope.length) for side in fields[kind].items(3))
    elif isinstance(fields[kind].content, str) and kind == "sphere":
        size = (positive(fields[kind], scope.length),)
    else:
        keys = ("radius", "length") if kind == "cylinder" else ("radius",)
        dimensions = fields[kind].fields(keys, required=keys)
        size = tuple(positive(dimensions[key], scope.length) for key in keys)
    pose = matrix_of(read_pose(fields.get("pose"), scope))
    return Shape(kind, size, pose, _color(fields, scope), mesh)


def _scale(value: Value | None, scope: Scope) -> tuple[float, ...]:
    if value is None:
        return (1.0,) * 3
    if isinstance(value.content, list):
        return read_triple(value, scope.number)
    return (positive(value, scope.number),) * 3


def _mesh_address(value: Value, folder: Path) -> str:
    """RViz finds a mesh only by a package:// or an absolute file:// address."""
    name = value.read(checked_name)
    if name.startswith(("package://", "file://")):
        return name
    path = os.path.abspath(folder / name)
    if not os.path.isfile(path):
        raise value.error(f"there is no file {path}")
    return f"file://{path}"


def _color(fields: dict[str, Value], scope: Scope) -> Color | None:
    value = fields.get("color") or fields.get("colour")
    if value is None:
        return None
    if value.content is None:
        raise value.error('is empty; put a hex colour in quotes, as in "#ff8800"')
    if isinstance(value.content, list):
        channels = [float(item.read(scope.number)) for item in value.items()]
    elif re.fullmatch(r"#([0-9a-fA-F]{2}){3,4}", value.text()):
        channels = [byte / 255 for byte in bytes.fromhex(value.text()[1:])]
    else:
        names = {**PALETTE, "gray": PALETTE["grey"]}
        return names[value.choice("colour", names)]
    if len(channels) not in (3, 4) or not all(0 <= channel <= 1 for channel in channels):
        raise value.error("a colour is red, green, blue and perhaps alpha, each from 0 to 1")
    red, green, blue, alpha = [*channels, 1.0][:4]
    return red, green, blue, alpha


def _inertia(value: Value, scope: Scope) -> Array:
    if isinstance(value.content, list):
        tensor = np.diag(read_triple(value, scope.number))
    else:
        fields = value.fields(_INERTIA, required=("ixx", "iyy", "izz"))
        xx, xy, xz, yy, yz, zz = (
            fields[key].read(scope.number) if key in fields else 0.0 for key in _INERTIA
        )
        tensor = np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])
    least, middle, most = np.linalg.eigvalsh(tensor)
    if least < 0 or (least + middle) * 1.001 < most:
        raise value.error(
            "no body has this inertia: each principal moment must be positive, and at most the "
            "sum of the other two"
        )
    return tensor
