"""The SRDF that MoveIt and Pinocchio read: the arm's group, its home, and pairs not to check."""

from xml.etree.ElementTree import Element, SubElement

from kin_node.core.model import Model
from kin_node.kinematics.forward import kinematics_of
from kin_node.shapes.complete import dressed
from kin_node.urdf.writer import exact, xml_text

from .contacts import adjacent_links


def to_srdf(robot: Model) -> str:
    root = Element("robot", name=robot.name)
    group = SubElement(root, "group", name="arm")
    way = [joint for joint in robot.tree.path(robot.shown_tip) if joint.moves]
    if robot.loops or not way:  # the way to the tip is then no chain that could be planned for
        way = [joint for joint in robot.joints if joint.moves]
        for joint in way:
            SubElement(group, "joint", name=joint.name)
    else:
        SubElement(group, "chain", base_link=robot.tree.root, tip_link=robot.shown_tip)
    state = SubElement(root, "group_state", name="home", group="arm")
    values = dict(zip(robot.variables, kinematics_of(robot).variables(robot.rest), strict=True))
    for joint in robot.joints:
        if joint.moves and (joint in way or joint.home or joint.follows):
            value = robot.couplings[joint.name].value(values)
            # Readers disagree on how many numbers an endless joint has, and all start it at zero.
            if value or joint.kind != "continuous":
                SubElement(state, "joint", name=joint.name, value=exact([value]))
    for joint in robot.passive:
        SubElement(root, "passive_joint", name=joint.name)
    for first, second in adjacent_links(
        robot, robot.bodies if robot.description else robot.derived(dressed)
    ):
        SubElement(root, "disable_collisions", link1=first, link2=second, reason="Adjacent")
    return xml_text(root)
