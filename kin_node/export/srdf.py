"""The SRDF that MoveIt and Pinocchio read: the groups, their home, and pairs not to check."""

from xml.etree.ElementTree import Element, SubElement

from kin_node.core.joints import Joint
from kin_node.core.model import Model
from kin_node.core.tool import gripper_joints
from kin_node.kinematics.forward import kinematics_of
from kin_node.urdf.writer import exact, xml_text

from .contacts import ignored_pairs
from .physical import physical_bodies


def planning_groups(model: Model) -> dict[str, list[Joint]]:
    """The moving joints of `arm`, and of `gripper` if there are fingers beside the tool."""
    arm = [joint for joint in model.tree.path(model.shown_tip) if joint.moves]
    if model.loops or not arm:  # the way to the tip is then no chain that could be planned for
        return {"arm": [joint for joint in model.joints if joint.moves]}
    fingers = (model.tree.by_name[name] for name in gripper_joints(model.tree))
    gripper = [j for j in fingers if j not in arm and arm[-1] in model.tree.path(j.child)]
    return {"arm": arm} | ({"gripper": gripper} if gripper else {})


def to_srdf(model: Model) -> str:
    root, groups = Element("robot", name=model.name), planning_groups(model)
    is_chain = not model.loops and any(joint.moves for joint in model.tree.path(model.shown_tip))
    for name, joints in groups.items():
        group = SubElement(root, "group", name=name)
        if name == "arm" and is_chain:
            SubElement(group, "chain", base_link=model.tree.root, tip_link=model.shown_tip)
            continue
        for joint in joints:
            SubElement(group, "joint", name=joint.name)
    home = kinematics_of(model).joint_values(model.rest)
    for name, joints in groups.items():
        state = SubElement(
            root, "group_state", name="home" if name == "arm" else "gripper_home", group=name
        )
        # Readers disagree on how many numbers an endless joint has, and all start it at zero.
        for joint in (j for j in joints if home[j.name] or j.kind != "continuous"):
            SubElement(state, "joint", name=joint.name, value=exact([home[joint.name]]))
    if "gripper" in groups:
        SubElement(
            root,
            "end_effector",
            name="gripper",
            group="gripper",
            parent_group="arm",
            parent_link=model.shown_tip,
        )
    for joint in model.passive:
        SubElement(root, "passive_joint", name=joint.name)
    for first, second, reason in ignored_pairs(model, model.derived(physical_bodies)):
        SubElement(root, "disable_collisions", link1=first, link2=second, reason=reason)
    return xml_text(root)
