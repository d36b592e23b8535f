"""What the launch files start, as plain data, so that it can be tested without launch."""

import atexit
import os
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from kin_node.core.errors import RobotError, shown, unknown
from kin_node.core.model import Model
from kin_node.export.rviz import MARKER_NAMESPACE, rviz_config, slider_parameters, slider_urdf
from kin_node.files.access import read_bytes, write_atomically
from kin_node.tables.logs import read_log

from . import settings

# name: (default, description)
NODE_ARGUMENTS: dict[str, tuple[str | None, str]] = {
    **{name: ("", meaning) for name, (_, meaning) in settings.ROBOT_PARAMETERS.items()},
    "robot": (None, settings.PARAMETERS["robot"][1]),
    "namespace": ("", "The namespace of the nodes and of joint_states."),
    "frame_prefix": ("", settings.PARAMETERS["frame_prefix"][1]),
    "publish_frequency": ("0", settings.PARAMETERS["publish_frequency"][1]),
    "use_sim_time": ("false", "Take the time from /clock."),
    "watch": ("false", settings.WATCH["watch"][1]),
}
DISPLAY_ARGUMENTS = NODE_ARGUMENTS | {
    "robot": ("scara", NODE_ARGUMENTS["robot"][1]),
    "watch": ("true", settings.WATCH["watch"][1]),
    "rviz": ("true", "Start RViz."),
    "joints": (
        "sweep",
        "The source of joint states: sweep, gui (sliders), drag (the tool), none, or a CSV file "
        "to play.",
    ),
    "rviz_config": (
        "",
        "An RViz file to use. If it does not exist, the fitted one is saved there.",
    ),
}
# The slider window drops its file as soon as a description comes on the topic.
_DEAF_TO_THE_WHOLE_ROBOT = ("robot_description", "~/robot_description")
_WITHOUT = {
    "interactive_markers": "joints:=sweep",
    "rviz2": "rviz:=false",
    "joint_state_publisher_gui": "joints:=sweep",
}


def publisher_nodes(arguments: Mapping[str, str]) -> list[dict[str, Any]]:
    try:
        frequency = float(arguments["publish_frequency"])
    except ValueError:
        raise RobotError(
            f"publish_frequency {shown(arguments['publish_frequency'])} is no number"
        ) from None
    texts = {name: arguments[name] for name in (*settings.ROBOT_PARAMETERS, "frame_prefix")}
    return [_node(arguments, "kin_node", "state_publisher", **texts, publish_frequency=frequency)]


def display_nodes(arguments: Mapping[str, str]) -> list[dict[str, Any]]:
    robot = settings.robot_named(arguments)  # a bad robot stops the launch before RViz opens
    nodes = publisher_nodes(arguments)
    prefix = settings.frame_prefix(arguments["frame_prefix"])
    if arguments["joints"] != "none":
        nodes.append(_joint_source(arguments, robot, prefix))
    if _flag(arguments, "rviz"):
        nodes.append(
            _node(arguments, "rviz2", "rviz2")
            | {"arguments": ["-d", _rviz_file(arguments, robot, prefix)]}
        )
    return nodes


def _joint_source(arguments: Mapping[str, str], model: Model, prefix: str) -> dict[str, Any]:
    source, texts = (
        arguments["joints"],
        {name: arguments[name] for name in settings.ROBOT_PARAMETERS},
    )
    if source == "sweep":
        return _node(arguments, "kin_node", "joint_sweep", **texts)
    if source == "drag":
        return _node(
            arguments, "kin_node", "pose_follower", **texts, frame_prefix=prefix, marker=True
        )
    if source == "gui":
        gui = _node(
            arguments,
            "joint_state_publisher_gui",
            "joint_state_publisher_gui",
            **slider_parameters(model),
        )
        file = _temporary(slider_urdf(model), ".urdf")
        return gui | {"arguments": [file], "remappings": [_DEAF_TO_THE_WHOLE_ROBOT]}
    if "." not in source and not os.path.isfile(source):
        raise RobotError(
            unknown("source of joints", source, ("sweep", "gui", "drag", "none", "FILE.csv"))
        )
    file = os.path.abspath(os.path.expanduser(source))
    read_log(file, model)  # a bad row stops the launch too
    return _node(
        arguments, "kin_node", "joint_player", **texts, frame_prefix=prefix, file=file, loop=True
    )


def _rviz_file(arguments: Mapping[str, str], model: Model, prefix: str) -> str:
    if prefix and not prefix.endswith("/"):
        raise RobotError(
            "RViz can only show a robot whose frame_prefix ends in '/': use "
            f"{shown(prefix + '/')}, or rviz:=false"
        )
    file, drags = (
        os.path.expanduser(arguments.get("rviz_config", "")),
        arguments["joints"] == "drag",
    )
    if not file:
        plays = arguments["joints"] not in ("sweep", "gui", "drag", "none")
        return _temporary(rviz_config(model, prefix, drags, plays), ".rviz")
    if not os.path.exists(file):
        write_atomically(file, rviz_config(model, prefix, True, True))  # for later launches too
    elif drags and MARKER_NAMESPACE.encode() not in read_bytes(file):
        print(
            f"kin_node: warning: {file} does not show the marker of joints:=drag. In RViz, add an "
            f"InteractiveMarkers display with the namespace {MARKER_NAMESPACE}, and save",
            file=sys.stderr,
        )
    return file


def _temporary(text: str, suffix: str) -> str:
    with tempfile.NamedTemporaryFile("w", suffix=suffix, delete=False, encoding="utf-8") as file:
        file.write(text)
    atexit.register(Path(file.name).unlink, missing_ok=True)
    return file.name


def _flag(arguments: Mapping[str, str], name: str) -> bool:
    word = arguments[name].lower()
    if word not in ("true", "1", "false", "0"):
        raise RobotError(f"{name} must be true or false, not {shown(arguments[name])}")
    return word in ("true", "1")


def _node(
    arguments: Mapping[str, str], package: str, executable: str, **parameters: Any
) -> dict[str, Any]:
    if package == "kin_node" and "watch" in arguments:
        parameters["watch"] = _flag(arguments, "watch")
    return {
        "package": package,
        "executable": executable,
        "namespace": arguments["namespace"] or None,
        "parameters": parameters | {"use_sim_time": _flag(arguments, "use_sim_time")},
    }


def check_installed(nodes: list[dict[str, Any]]) -> None:
    """launch finds a package missing only after starting other nodes, and leaves those running."""
    from ament_index_python.packages import get_packages_with_prefixes

    for node in nodes:
        package = "interactive_markers" if node["parameters"].get("marker") else node["package"]
        if package in _WITHOUT and package not in get_packages_with_prefixes():
            raise RobotError(
                f"{package} is not installed: sudo apt install ros-$ROS_DISTRO-"
                f"{package.replace('_', '-')}, or launch with {_WITHOUT[package]}"
            )


def launch_description(arguments: Mapping[str, tuple[str | None, str]], plan: Any) -> Any:
    """Declare `arguments`, and start the nodes that `plan` makes of their values."""
    from launch.actions import DeclareLaunchArgument, OpaqueFunction, Shutdown
    from launch_ros.actions import Node
    from launch_ros.parameter_descriptions import ParameterValue

    from launch import LaunchDescription

    def end_launch(event: Any, context: Any) -> Any:
        if context.is_shutdown:
            return None
        if event.returncode:  # only an exception gives the launch a failing status
            raise RobotError(f"{event.process_name} failed; its own message above says why")
        return Shutdown(reason=f"{event.process_name} ended")

    def start(context: Any) -> list[Any]:
        nodes = plan({name: context.launch_configurations[name] for name in arguments})
        check_installed(nodes)
        actions = []
        for node in nodes:
            # Without its type, launch would read a text such as "1" or "a: b" as YAML.
            typed = {
                k: ParameterValue(v, value_type=type(v)) for k, v in node["parameters"].items()
            }
            ends_all = {"rviz2": [Shutdown(reason="RViz was closed")], "kin_node": end_launch}.get(
                node["package"]
            )
            actions.append(
                Node(**node | {"parameters": [typed]}, output="screen", on_exit=ends_all)
            )
        return actions

    declared = [
        DeclareLaunchArgument(name, default_value=default, description=description)
        for name, (default, description) in arguments.items()
    ]
    return LaunchDescription([*declared, OpaqueFunction(function=start)])
