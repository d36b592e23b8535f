"""The model to URDF, the same text every time."""

from collections.abc import Iterable
from dataclasses import replace
from xml.etree import ElementTree
from xml.etree.ElementTree import Comment, Element, SubElement

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Body, Color, Shape
from kin_node.core.bounds import SLACK
from kin_node.core.joints import Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.shapes.loads import Load, effort, loads
from kin_node.shapes.looks import PALETTE
from kin_node.shapes.rigid import RigidBodies

from .bodies import complete_bodies

_COLOR_NAMES = {color: name for name, color in PALETTE.items()}
# sdformat 12 drops a link of up to 1e-6 kg in silence, and all that hangs on it. So such a frame
# borrows this much, at its body's centre of mass, which leaves the dynamics as they are.
TOKEN_MASS = 2e-6


def to_urdf(model: Model) -> str:
    if model.description is not None:
        return model.description
    root = Element("robot", name=model.name)
    root.append(Comment(" Written by kin_node. Edit the robot file, not this. "))
    if model.loops:
        root.append(Comment(" A spanning tree: kin_node's state_publisher closes its loops. "))
    bodies = model.derived(complete_bodies)
    colors = {shape.color for body in bodies.values() for shape in body.shapes if shape.color}
    for name, color in sorted((_material(color), color) for color in colors):
        SubElement(SubElement(root, "material", name=name), "color", rgba=rounded(color))
    masses, carried = _masses(model, bodies), loads(model, bodies)
    _link(root, model.tree.root, bodies, masses)
    for joint in model.joints:
        _joint(root, joint, model, carried)
        _link(root, joint.child, bodies, masses)
    return xml_text(root)


def _masses(model: Model, bodies: dict[str, Body]) -> dict[str, Body]:
    # KDL complains of a root link with mass, so the base's goes to frame_0, which is fixed to it.
    masses, mount = dict(bodies), model.joints[0]
    masses[mount.child] = masses.pop(mount.parent).moved(tf.inverse(mount.origin))
    carriers: set[str] = set()
    for joint in reversed(model.tree.downward):
        if joint.moves or joint.child in carriers:
            carriers.add(joint.parent)
    body_from = RigidBodies(model).body_from_link
    owners: dict[str, str] = {}  # the nearest link with mass that each is fixed to
    for joint in model.tree.downward:
        link = joint.child
        if masses.get(link, Body()).mass:
            owners[link] = link
        elif link in carriers and not joint.moves and joint.parent in owners:
            owner = owners[link] = owners[joint.parent]
            lender = masses[owner]
            if lender.mass and lender.mass > 10 * TOKEN_MASS:
                token = Body(mass=TOKEN_MASS, center=lender.center, inertia=1e-13 * np.eye(3))
                masses[link] = token.moved(tf.inverse(body_from[link]) @ body_from[owner])
                masses[owner] = replace(lender, mass=lender.mass - TOKEN_MASS)
    return masses


def xml_text(root: Element) -> str:
    ElementTree.indent(root)
    return f'<?xml version="1.0"?>\n{ElementTree.tostring(root, encoding="unicode")}\n'


def exact(values: Iterable[float]) -> str:
    """Every digit but rounding noise, as a calibrated table has long levers."""
    texts = []
    for value in map(float, values):
        short = round(value, 9)
        texts.append(repr((short if abs(short - value) < 1e-15 else value) + 0.0))
    return " ".join(text.removesuffix(".0") for text in texts)


def rounded(values: Iterable[float]) -> str:
    """For shapes, where a nanometre is plenty."""
    return " ".join(f"{round(float(value), 9) + 0.0:.9g}" for value in values)


def _material(color: Color) -> str:
    return _COLOR_NAMES.get(color) or "color_" + "_".join(rounded(color).split())


def _origin(parent: Element, pose: Array, is_exact: bool = False) -> None:
    text = exact if is_exact else rounded
    SubElement(parent, "origin", xyz=text(pose[:3, 3]), rpy=text(tf.to_rpy(pose)))


def urdf_kind(joint: Joint, model: Model) -> str:
    """A continuous joint is revolute once a follower limits it."""
    return "revolute" if joint.turns and model.bounds.span(joint) else joint.kind


def written_span(joint: Joint, model: Model) -> tuple[float, float]:
    """A joint that is locked at 0 gets a hair's breadth, as other tools take 0 to 0 for no
    limit.
    """
    lower, upper = model.travel(joint)
    return (-SLACK, SLACK) if lower == upper == 0 else (lower, upper)


def _joint(root: Element, joint: Joint, model: Model, carried: dict[str, Load]) -> None:
    tag = SubElement(root, "joint", name=joint.name, type=urdf_kind(joint, model))
    SubElement(tag, "parent", link=joint.parent)
    SubElement(tag, "child", link=joint.child)
    _origin(tag, joint.origin, is_exact=True)
    if not joint.moves:
        return
    SubElement(tag, "axis", xyz=exact(joint.axis))
    limits: dict[str, float] = {}
    if tag.get("type") != "continuous":
        limits["lower"], limits["upper"] = written_span(joint, model)
        if not model.bounds.span(joint):
            tag.append(Comment(" The robot file gives no range; this one is a default. "))
    limits["effort"] = effort(model, joint, carried[joint.name])
    limits["velocity"] = model.bounds.speed(joint)
    SubElement(tag, "limit", {key: exact([value]) for key, value in limits.items()})
    if joint.follows:
        # Stock tools follow a mimic one step only, so name the joint at the head of the chain.
        coupling = model.couplings[joint.name]
        if len(coupling.ratios) > 1:
            coupling = joint.follows
        if len(coupling.ratios) > 1:
            tag.append(Comment(" Follows several joints, which mimic cannot say. "))
        else:
            ((leader, ratio),) = coupling.ratios
            offset = exact([coupling.offset])
            SubElement(tag, "mimic", joint=leader, multiplier=exact([ratio]), offset=offset)


def _link(root: Element, name: str, bodies: dict[str, Body], masses: dict[str, Body]) -> None:
    tag = SubElement(root, "link", name=name)
    body = bodies.get(name, Body())
    for shape in body.shapes:
        visual = _shape(tag, "visual", shape)
        if shape.color:
            SubElement(visual, "material", name=_material(shape.color))
    for shape in body.solids:
        _shape(tag, "collision", shape)
    add_inertial(tag, masses.get(name, Body()))


def add_inertial(link: Element, body: Body) -> None:
    """Write the body's mass into a <link>, if it has one."""
    if body.mass is None or body.center is None or body.inertia is None:
        return
    inertial = SubElement(link, "inertial")
    _origin(inertial, tf.trans(body.center))
    SubElement(inertial, "mass", value=f"{body.mass:.9g}")
    inertia = SubElement(inertial, "inertia")
    for row, column in ((0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2)):
        moment = body.inertia[row, column]
        significant = abs(moment) > 1e-9 * body.inertia.trace()
        inertia.set(f"i{'xyz'[row]}{'xyz'[column]}", f"{moment:.9g}" if significant else "0")


def _shape(link: Element, role: str, shape: Shape) -> Element:
    tag = SubElement(link, role)
    _origin(tag, shape.pose)
    size = rounded(shape.size)
    attributes = {
        "box": {"size": size},
        "mesh": {"filename": shape.mesh, "scale": size},
    }.get(shape.kind) or dict(zip(("radius", "length"), size.split(), strict=False))
    SubElement(SubElement(tag, "geometry"), shape.kind, attributes)
    return tag
