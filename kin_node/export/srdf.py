"""The SRDF that MoveIt and Pinocchio read: the arm's group, its home, and pairs not to check."""

from xml.etree.ElementTree import Element, SubElement

from kin_node.core.model import Model
from kin_node.kinematics.forward import kinematics_of
from kin_node.shapes.complete import dressed
from kin_node.urdf.writer import exact, xml_text

from .contacts import adjacent_links


def to_srdf(model: Model) -> str:
    root = Element("robot", name=model.name)
    group = SubElement(root, "group", name="arm")
    way = [joint for joint in model.tree.path(model.shown_tip) if joint.moves]
    if model.loops or not way:  # the way to the tip is then no chain that could be planned for
        way = [joint for joint in model.joints if joint.moves]
        for joint in way:
            SubElement(group, "joint", name=joint.name)
    else:
        SubElement(group, "chain", base_link=model.tree.root, tip_link=model.shown_tip)
    state = SubElement(root, "group_state", name="home", group="arm")
    values = dict(zip(model.variables, kinematics_of(model).variables(model.rest), strict=True))
    for joint in model.joints:
        if joint.moves and (joint in way or joint.home or joint.follows):
            value = model.couplings[joint.name].value(values)
            # Readers disagree on how many numbers an endless joint has, and all start it at zero.
            if value or joint.kind != "continuous":
                SubElement(state, "joint", name=joint.name, value=exact([value]))
    for joint in model.passive:
        SubElement(root, "passive_joint", name=joint.name)
    for first, second in adjacent_links(
        model, model.bodies if model.description else model.derived(dressed)
    ):
        SubElement(root, "disable_collisions", link1=first, link2=second, reason="Adjacent")
    return xml_text(root)
