"""The pairs of links whose contact needs no check."""

from collections.abc import Iterator, Mapping
from itertools import combinations, product

from kin_node.core import transforms as tf
from kin_node.core.bodies import Body
from kin_node.core.model import Model
from kin_node.shapes.rigid import RigidBodies


def adjacent_links(model: Model, bodies: Mapping[str, Body]) -> Iterator[tuple[str, str]]:
    """Links with collision shapes that are one body, or that a joint, a wrist or a loop joins."""
    rigid = RigidBodies(model)
    links: dict[str, list[str]] = {body: [] for body in rigid.of.values()}
    for link, body in bodies.items():
        links[rigid.of[link]] += [link] * bool(body.solids)
    has_length = dict.fromkeys(links, False)
    for joint in model.joints:
        offset = (rigid.body_from_link[joint.parent] @ joint.origin)[:3, 3]
        has_length[rigid.of[joint.parent]] |= joint.moves and tf.norm(offset) > 0.05 * model.size
    pairs = [(upper, body) for body in links for upper, _ in rigid.ways_up(body, has_length)]
    for own in links.values():
        yield from combinations(own, 2)
    for first, second in dict.fromkeys(
        tuple(sorted(pair)) for pair in (*pairs, *rigid.joined_by_loops())
    ):
        yield from product(links[first], links[second])
