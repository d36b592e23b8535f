"""The pairs of links whose contact needs no check."""

from collections.abc import Iterator, Mapping
from itertools import combinations

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Body
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.shapes.collision import CLEARANCE, MAX_JOINTS
from kin_node.shapes.complete import poses_at_home, poses_over_range
from kin_node.shapes.convex import is_clear, may_touch
from kin_node.shapes.rigid import RigidBodies


def ignored_pairs(model: Model, bodies: Mapping[str, Body]) -> Iterator[tuple[str, str, str]]:
    """Two links, and the reason in an SRDF's words.

    "Adjacent" links are one body, or are joined by a joint, a wrist or a loop. "Default" ones
    overlap at home or, as the links of a loop work close together, anywhere near it.
    """
    rigid = RigidBodies(model)
    joined = {frozenset(pair) for pair in (*rigid.neighbours(), *rigid.joined_by_loops())}
    poses = poses_over_range(model, 60, most_turn=0.7) if model.loops else poses_at_home(model)
    gap = 0.9 * CLEARANCE * model.size
    for first, second in combinations((link for link, body in bodies.items() if body.solids), 2):
        pair = frozenset((rigid.of[first], rigid.of[second]))
        if len(pair) == 1 or pair in joined:
            yield first, second, "Adjacent"
        elif len(model.couplings) <= MAX_JOINTS and _touch(
            bodies[first], bodies[second], tf.inverse(poses[first]) @ poses[second], gap
        ):
            yield first, second, "Default"


def _touch(first: Body, second: Body, first_from_second: Array, gap: float) -> bool:
    near = np.argwhere(may_touch(first.solids, second.solids, first_from_second, gap)).tolist()
    return not all(
        is_clear(first.solids[a], second.solids[b], first_from_second, gap) for a, b in near
    )
