"""What ros2_control needs: its block in the URDF, a controllers file, and a first command."""

import json
import math
import re
import shlex
from typing import Any
from xml.etree.ElementTree import Element, SubElement

import numpy as np
import yaml

from kin_node.core.errors import RobotError
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import kinematics_of
from kin_node.shapes.loads import effort, loads
from kin_node.urdf.writer import add_inertial, exact, xml_text

from .launch_text import control_launch
from .physical import physical_bodies
from .sdf_world import empty_world

CONTROLLER = "joint_trajectory_controller"
OFF_A_LIMIT = 1e-3  # of its range, as DART can leave a joint stuck that starts exactly on one
HARDWARE = {"mock": "mock_components/GenericSystem", "gazebo": "gz_ros2_control/GazeboSimSystem"}
_COMMON = ("controller_manager", "joint_state_broadcaster", "joint_trajectory_controller")
DEPENDENCIES = {
    "mock": _COMMON,
    "gazebo": (*_COMMON, "gz_ros2_control", "ros_gz_bridge", "ros_gz_sim"),
}


def control_files(
    model: Model, urdf: Element, package: str, name: str, kind: str
) -> dict[str, str]:
    """For hardware of this `kind`, added to `urdf`. Raises RobotError where that cannot work."""
    if model.exceeds_urdf or not model.driven:
        what = (
            "a closed loop"
            if model.loops
            else "a follower of several joints"
            if model.driven
            else "a robot without joints"
        )
        raise RobotError(
            f"{model.name}: ros2_control cannot express {what}, so nothing was written; leave out "
            "--control and --moveit, or use kin sdf or kin mjcf"
        )
    if urdf.find("ros2_control") is not None:
        raise RobotError(
            f"{model.name}: its URDF has a ros2_control block already; leave out --control"
        )
    return {
        f"urdf/{name}_control.urdf": xml_text(_with_control(model, urdf, package, name, kind)),
        "config/controllers.yaml": _controllers(model),
        "launch/control.launch.py": control_launch(
            package, f"{name}_control.urdf", kind == "gazebo"
        ),
    } | ({"config/world.sdf": empty_world(model)} if kind == "gazebo" else {})


def _with_control(model: Model, urdf: Element, package: str, name: str, kind: str) -> Element:
    block = SubElement(urdf, "ros2_control", name=name, type="system")
    SubElement(SubElement(block, "hardware"), "plugin").text = HARDWARE[kind]
    home = kinematics_of(model).joint_values(_start(model))
    for joint in (*model.driven, *model.tree.followers):
        tag = SubElement(block, "joint", name=joint.name)
        if joint.follows:  # Humble reads these, and later versions the joint's <mimic>
            ((leader, ratio),) = model.couplings[joint.name].ratios
            SubElement(tag, "param", name="mimic").text = leader
            SubElement(tag, "param", name="multiplier").text = exact([ratio])
        else:
            SubElement(tag, "command_interface", name="position")
        position = SubElement(tag, "state_interface", name="position")
        SubElement(position, "param", name="initial_value").text = exact([home[joint.name]])
        SubElement(
            SubElement(tag, "state_interface", name="velocity"), "param", name="initial_value"
        ).text = "0"
    if kind == "gazebo":
        if model.description:
            _add_stand_ins(model, urdf)
        if "world" not in model.tree.frames:  # else it would topple
            SubElement(urdf, "link", name="world")
            mount = SubElement(urdf, "joint", name="world_mount", type="fixed")
            SubElement(mount, "parent", link="world")
            SubElement(mount, "child", link=model.tree.root)
        plugin = SubElement(
            SubElement(urdf, "gazebo"),
            "plugin",
            filename="gz_ros2_control-system",
            name="gz_ros2_control::GazeboSimROS2ControlPlugin",
        )
        SubElement(plugin, "parameters").text = f"$(find {package})/config/controllers.yaml"
    return urdf


def _start(model: Model) -> Array:
    """Home, but a little off each limit."""
    lower, upper = model.limits.T
    margin = OFF_A_LIMIT * np.minimum(upper - lower, 1.0)
    return model.rest.clip(lower + margin, upper - margin)


def _add_stand_ins(model: Model, urdf: Element) -> None:
    """Give a user's URDF the masses, efforts and velocities without which Gazebo cannot run it."""
    bodies = model.derived(physical_bodies)
    for link in urdf.findall("link"):
        name = link.get("name", "")
        given, body = model.bodies.get(name), bodies.get(name)
        if given and body and body.inertia is not given.inertia and name != "world":
            for inertial in link.findall("inertial"):
                link.remove(inertial)
            add_inertial(link, body)
    carried = loads(model, bodies)
    for tag in urdf.findall("joint"):
        joint = model.tree.by_name.get(tag.get("name", ""))
        if joint and joint.moves:
            limit = tag.find("limit")
            limit = SubElement(tag, "limit") if limit is None else limit
            limit.set("effort", exact([effort(model, joint, carried[joint.name])]))
            limit.set("velocity", exact([model.bounds.speed(joint)]))


def _controllers(model: Model) -> str:
    manager = {
        "update_rate": 100,
        "joint_state_broadcaster": {"type": "joint_state_broadcaster/JointStateBroadcaster"},
        "joint_trajectory_controller": {
            "type": "joint_trajectory_controller/JointTrajectoryController"
        },
    }
    controller = {
        "joints": model.joint_names,
        "command_interfaces": ["position"],
        "state_interfaces": ["position", "velocity"],
        "allow_partial_joints_goal": True,  # MoveIt plans for the arm or the gripper alone
    }
    return parameter_file(
        {"controller_manager": manager, "joint_trajectory_controller": controller}
    )


def parameter_file(nodes: dict[str, dict[str, Any]]) -> str:
    """A ROS parameter file, from each node's parameters."""
    return quoted_yaml({node: {"ros__parameters": values} for node, values in nodes.items()})


def quoted_yaml(content: dict[str, Any]) -> str:
    """Each text is quoted, as ROS would take a name such as 1e3 or y for something else."""

    class Quoting(yaml.SafeDumper):
        def represent_str(self, data: str) -> yaml.ScalarNode:
            is_plain = re.fullmatch(r"[a-z_]+_[a-z_]+|joints|type|position|velocity", data)
            return self.represent_scalar("tag:yaml.org,2002:str", data, None if is_plain else '"')

    Quoting.add_representer(str, Quoting.represent_str)
    return yaml.dump(content, Dumper=Quoting, sort_keys=False, allow_unicode=True, width=1000)


def first_move(model: Model) -> str:
    """A shell command that moves every joint a little, at half its velocity limit at most."""
    lower, upper = model.ranges
    home = model.rest.clip(lower, upper)
    step = np.minimum((upper - lower) / 4, 0.4)
    goal = np.where(home + step <= upper, home + step, home - step)
    goal = model.bounds.nearest(goal.round(3))
    seconds = max(2, math.ceil(2 * float((np.abs(goal - home) / model.bounds.speeds).max())))
    message = {
        "joint_names": model.joint_names,
        "points": [{"positions": goal.tolist(), "time_from_start": {"sec": seconds}}],
    }
    topic = f"/{CONTROLLER}/joint_trajectory trajectory_msgs/msg/JointTrajectory"
    return f"ros2 topic pub --once {topic} {shlex.quote(json.dumps(message, ensure_ascii=False))}"
