"""A URDF link's shapes and mass. A faulty one is left out: it is no reason to withhold frames."""

from contextlib import suppress
from xml.etree.ElementTree import Element

import numpy as np

from kin_node.core.bodies import Body, Color, Shape
from kin_node.core.errors import RobotError
from kin_node.core.poses import matrix_of

from .attributes import Dialect, numbers
from .xml_nodes import Tag


def read_body(link: Tag, materials: dict[str, Element], dialect: Dialect) -> Body:
    visuals, solids = (
        tuple(_shapes(link, role, materials, dialect)) for role in ("visual", "collision")
    )
    if (inertial := link.child("inertial")) is not None:
        with suppress(RobotError):
            pose, (mass,) = (
                matrix_of(dialect.origin(inertial)),
                numbers(inertial.child("mass"), "value", 0),
            )
            keys = ("i" + "".join(sorted(row + column)) for row in "xyz" for column in "xyz")
            tensor = np.reshape(
                [numbers(inertial.child("inertia"), key, 0) for key in keys], (3, 3)
            )
            weight = Body(mass=mass, center=np.zeros(3), inertia=tensor).moved(pose)
            return Body(visuals, None, mass, weight.center, weight.inertia, solids)
    return Body(visuals, solids=solids)


def _shapes(link: Tag, role: str, materials: dict[str, Element], dialect: Dialect) -> list[Shape]:
    shapes = []
    for part in link.children(role):
        geometry = part.find("geometry/*")
        if not isinstance(geometry, Tag) or (
            geometry.tag == "capsule" and not dialect.allows(geometry, "a capsule", 1)
        ):
            continue
        with suppress(RobotError):
            radius, length = numbers(geometry, "radius", 0), numbers(geometry, "length", 0)
            size = {
                "box": numbers(geometry, "size", 0, 0, 0),
                "cylinder": radius + length,
                "capsule": radius + length,
                "sphere": radius,
                "mesh": numbers(geometry, "scale", 1, 1, 1),
            }.get(geometry.tag, (0,))
            if all(size):
                pose, color = matrix_of(dialect.origin(part)), _color(part, materials)
                shapes.append(Shape(geometry.tag, size, pose, color, geometry.get("filename", "")))
    return shapes


def _color(visual: Tag, materials: dict[str, Element]) -> Color | None:
    material = visual.find("material")
    if material is not None and not len(material):
        material = materials.get(material.get("name", ""))
    color = None if material is None else material.find("color")
    if not isinstance(color, Tag):
        return None
    red, green, blue, alpha = (min(max(v, 0), 1) for v in numbers(color, "rgba", 1, 1, 1, 1))
    return red, green, blue, alpha
