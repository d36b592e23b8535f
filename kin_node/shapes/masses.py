"""Stand-ins for the masses and inertias that a robot lacks, or that no body could have."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Body, Shape
from kin_node.core.errors import listed
from kin_node.core.model import Model
from kin_node.core.transforms import Array

from .rigid import RigidBodies

DENSITY = 1200.0  # kg/m³: a hollow aluminium housing with its drive
LEAST_MOMENT = 1e-14  # kg·m²; MuJoCo takes less for zero
UNSEEN_SHARE = 1e-3  # of the robot's mass, for a link with no shape, such as a gimbal's cross


def is_possible(inertia: Array | None) -> bool:
    """Each principal moment is positive, and at most the sum of the other two."""
    if inertia is None:
        return False
    least, middle, most = np.linalg.eigvalsh(inertia)
    return bool(least > LEAST_MOMENT and least + middle >= most * (1 - 1e-6))


def weighed(body: Body, shapes: Sequence[Shape]) -> Body:
    """Fill in the mass, centre and inertia that `body` lacks from uniform `shapes`.

    Without shapes, the body must have a mass, and becomes a ball at its centre of mass.
    """
    if not body.has_mass:
        body = replace(body, mass=None, center=None if body.mass is not None else body.center)
    shapes = [shape for shape in shapes if shape.volume > 0]
    if not shapes:
        radius = ((body.mass or 0) / DENSITY * 3 / (4 * np.pi)) ** (1 / 3)
        shapes = [Shape("sphere", (max(radius, 1e-3),), tf.identity())]
    uniform = combined([_filled(shape) for shape in shapes])
    assert uniform.mass and uniform.inertia is not None
    mass, center = body.mass or uniform.mass, uniform.center
    stand_in = uniform.inertia * mass / uniform.mass + 2 * LEAST_MOMENT * np.eye(3)
    return replace(
        body,
        mass=mass,
        center=center if body.center is None else body.center,
        inertia=body.inertia if body.mass and is_possible(body.inertia) else stand_in,
    )


def combined(parts: Sequence[Body]) -> Body:
    """One body of several that are given in the same frame."""
    weights = [
        (part.mass, part.center, part.inertia)
        for part in parts
        if part.mass and part.has_mass and part.center is not None and part.inertia is not None
    ]
    mass = sum(own for own, _, _ in weights)
    center = sum((own * place for own, place, _ in weights), np.zeros(3)) / mass
    inertia = np.zeros((3, 3))
    for own, place, tensor in weights:
        arm = tf.skew(place - center)
        inertia += tensor - own * arm @ arm
    shapes = tuple(shape for part in parts for shape in part.shapes)
    solids = tuple(shape for part in parts for shape in part.solids)
    return Body(shapes, None, mass, center, inertia, solids)


def _filled(shape: Shape) -> Body:
    mass = DENSITY * shape.volume
    return Body((), None, mass, shape.extent[0], mass * np.diag(_moments(shape))).moved(shape.pose)


def _moments(shape: Shape) -> Array:
    """The principal moments of one kilogram in this shape. A mesh counts as its box."""
    if shape.kind in ("box", "mesh"):
        squares = np.square(shape.extent[1])
        return np.asarray((squares.sum() - squares) / 3)
    radius = shape.size[0]
    if shape.kind == "sphere":
        return np.full(3, 0.4 * radius**2)
    across = (3 * radius**2 + shape.size[1] ** 2) / 12
    return np.array([across, across, radius**2 / 2])


def with_stand_ins(
    model: Model, bodies: Mapping[str, Body], draw: Callable[[], Mapping[str, Body]]
) -> dict[str, Body]:
    """A URDF's bodies, such that each rigid body has a mass and each mass a possible inertia.

    A link is weighed by its own shapes. If the robot shows none at all, `draw` supplies them.
    """
    rigid, result = RigidBodies(model), dict(bodies)
    weightless = set(rigid.of.values()) - {rigid.of[k] for k, b in bodies.items() if b.has_mass}
    is_bare = not any(_volumes(body) or body.has_mass for body in bodies.values())
    drawn = draw() if is_bare else {}
    for link, body in bodies.items():
        shapes = drawn.get(link, Body()).shapes if is_bare else _volumes(body)
        if body.has_mass or (shapes and rigid.of[link] in weightless):
            result[link] = weighed(body, shapes)
    weightless -= {rigid.of[link] for link, body in result.items() if body.has_mass}
    token = UNSEEN_SHARE * sum(body.mass or 0 for body in result.values() if body.has_mass)
    for link in weightless:
        result[link] = weighed(replace(result[link], mass=token, center=None, inertia=None), ())
    return result


def _volumes(body: Body) -> list[Shape]:
    return [s for s in body.solids if s.volume > 0] or [s for s in body.shapes if s.volume > 0]


def mass_warnings(model: Model) -> Iterator[str]:
    """The links for which simulators get a stand-in, where the user may think otherwise."""
    rigid, bodies = RigidBodies(model), model.bodies
    heavy = {rigid.of[link] for link, body in bodies.items() if body.has_mass}
    missing = [joint.child for joint in model.joints if joint.moves and joint.child not in heavy]
    if model.description and missing:
        yield (
            f"no mass is given for {listed(missing, 40)}; simulators get a stand-in, which is no "
            "basis for dynamics"
        )
    impossible = [
        link
        for link, body in bodies.items()
        if body.has_mass and body.inertia is not None and not is_possible(body.inertia)
        if body.inertia.any() or rigid.of[link] == link != model.tree.root
    ]
    if impossible:
        yield (
            f"no solid body has the inertia of {listed(impossible, 40)}; simulators get a stand-in "
            "with the same mass and centre"
        )
