"""A robot's bodies once their meshes have been measured."""

from dataclasses import replace

from kin_node.core.bodies import Body, Shape
from kin_node.core.model import Model
from kin_node.shapes.complete import dressed

from .meshes import mesh_vertices


def measured_bodies(model: Model) -> dict[str, Body]:
    """The bodies as given, with the vertices of each mesh that collides, or else is seen."""

    def measured(shapes: tuple[Shape, ...]) -> tuple[Shape, ...]:
        return tuple(replace(s, vertices=mesh_vertices(s, model)) if s.mesh else s for s in shapes)

    return {
        link: replace(body, solids=measured(body.solids))
        if body.solids
        else replace(body, shapes=measured(body.shapes))
        for link, body in model.bodies.items()
    }


def complete_bodies(model: Model) -> dict[str, Body]:
    """For a table or robot file: looks, masses and collision shapes for every link."""
    if not any(shape.mesh for body in model.bodies.values() for shape in body.shapes + body.solids):
        return dressed(model)
    return dressed(replace(model, bodies=model.derived(measured_bodies)))
