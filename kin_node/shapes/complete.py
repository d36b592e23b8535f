"""A robot's complete bodies: its looks, and collision shapes that fit its poses."""

from dataclasses import replace

import numpy as np

from kin_node.core.bodies import Body
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import kinematics_of
from kin_node.kinematics.loops import solver_of
from kin_node.shapes.collision import MAX_JOINTS, collision_shapes
from kin_node.shapes.looks import dress


def dressed(model: Model) -> dict[str, Body]:
    """Looks, mass and collision shapes for every link that is more than a frame."""
    bodies = dress(model)
    if len(model.couplings) > MAX_JOINTS:
        return bodies
    solids = collision_shapes(model, bodies, poses_at_home(model))
    return {link: replace(body, solids=tuple(solids[link])) for link, body in bodies.items()}


def poses_at_home(model: Model) -> dict[str, Array]:
    """Each frame at home, and at home brought within the limits."""
    kinematics = kinematics_of(model)
    return kinematics.place(kinematics.variables(np.array([model.home, model.rest])))


def poses_over_range(model: Model, count: int, most_turn: float = np.inf) -> dict[str, Array]:
    """Each frame at home, and then at random values; no joint turns further than `most_turn`."""
    lower, upper = model.ranges
    shares = np.random.default_rng(0).uniform(-0.1, 1.1, (count, len(lower))).clip(0, 1)
    reach = np.array([most_turn if joint.turns else np.inf for joint in model.driven])
    lower, upper = np.maximum(lower, model.home - reach), np.minimum(upper, model.home + reach)
    variables = model.bounds.nearest(lower + shares * (upper - lower))
    if model.loops:
        variables, closed = solver_of(model).solve_easy_rows(variables)
        variables = variables[closed]
    kinematics = kinematics_of(model)
    return kinematics.place(np.vstack((kinematics.variables(model.home), variables)))
