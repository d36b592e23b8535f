"""What ros2_control needs: its block in the URDF, a controllers file, and a first command."""

import json
import re
import shlex
from copy import deepcopy
from typing import Any
from xml.etree.ElementTree import Element, SubElement

import numpy as np
import yaml

from kin_node.core.errors import RobotError
from kin_node.core.model import Model
from kin_node.urdf.writer import exact, xml_text

from .launch_text import control_launch

HARDWARE = {"mock": "mock_components/GenericSystem", "gazebo": "gz_ros2_control/GazeboSimSystem"}
_COMMON = ("controller_manager", "joint_state_broadcaster", "joint_trajectory_controller")
DEPENDENCIES = {
    "mock": _COMMON,
    "gazebo": (*_COMMON, "gz_ros2_control", "ros_gz_bridge", "ros_gz_sim"),
}


def control_files(
    model: Model, urdf: Element, package: str, name: str, kind: str
) -> dict[str, str | bytes]:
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
            "--control, or use kin mjcf"
        )
    if urdf.find("ros2_control") is not None:
        raise RobotError(
            f"{model.name}: its URDF has a ros2_control block already; leave out --control"
        )
    return {
        f"urdf/{name}_control.urdf": xml_text(
            _with_control(model, deepcopy(urdf), package, name, kind)
        ),
        "config/controllers.yaml": _controllers(model),
        "launch/control.launch.py": control_launch(
            package, f"{name}_control.urdf", kind == "gazebo"
        ),
        "README.md": _readme(model, package),
    }


def _with_control(model: Model, urdf: Element, package: str, name: str, kind: str) -> Element:
    block = SubElement(urdf, "ros2_control", name=name, type="system")
    SubElement(SubElement(block, "hardware"), "plugin").text = HARDWARE[kind]
    home = dict(zip(model.joint_names, model.rest.tolist(), strict=True))
    for joint in (*model.driven, *model.tree.followers):
        tag = SubElement(block, "joint", name=joint.name)
        if not joint.follows:
            SubElement(tag, "command_interface", name="position")
        position = SubElement(tag, "state_interface", name="position")
        SubElement(position, "param", name="initial_value").text = exact(
            [model.couplings[joint.name].value(home)]
        )
        SubElement(
            SubElement(tag, "state_interface", name="velocity"), "param", name="initial_value"
        ).text = "0"
    if kind == "gazebo":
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
    }
    return parameter_file(
        {"controller_manager": manager, "joint_trajectory_controller": controller}
    )


def parameter_file(nodes: dict[str, dict[str, Any]]) -> str:
    """Each text is quoted, as ROS would take a name such as 1e3 or y for something else."""

    class Quoting(yaml.SafeDumper):
        def represent_str(self, data: str) -> yaml.ScalarNode:
            is_plain = re.fullmatch(r"[a-z_]+_[a-z_]+|joints|type|position|velocity", data)
            return self.represent_scalar("tag:yaml.org,2002:str", data, None if is_plain else '"')

    Quoting.add_representer(str, Quoting.represent_str)
    content = {node: {"ros__parameters": values} for node, values in nodes.items()}
    return yaml.dump(content, Dumper=Quoting, sort_keys=False, allow_unicode=True, width=1000)


def _readme(model: Model, package: str) -> str:
    lower, upper = model.ranges
    home = model.rest.clip(lower, upper)
    step = np.minimum((upper - lower) / 4, 0.4)
    goal = np.where(home + step <= upper, home + step, home - step)
    goal = model.bounds.nearest(goal.round(3)).tolist()
    message = {
        "joint_names": model.joint_names,
        "points": [{"positions": goal, "time_from_start": {"sec": 2}}],
    }
    topic = "/joint_trajectory_controller/joint_trajectory trajectory_msgs/msg/JointTrajectory"
    return (
        f"# {package}\n\nBuild it with colcon, and start the controllers:\n\n"
        f"    ros2 launch {package} control.launch.py\n\nThen move the arm from another "
        "terminal:\n\n"
        f"    ros2 topic pub --once {topic} "
        f"{shlex.quote(json.dumps(message, ensure_ascii=False))}\n"
    )
