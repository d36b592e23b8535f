"""The node's parameters: what they mean, which values they take, and the robot that they name."""

import shlex
from collections.abc import Iterable, Mapping
from typing import Any

from ..core.errors import RobotError, shown
from ..core.robot import Robot
from ..formats import loader
from ..formats.files import located
from ..formats.options import Options, assignments
from ..formats.urdf_reader import read_urdf

ROBOT_PARAMETERS: dict[str, tuple[Any, str]] = {
    "robot": ("", "A robot file, table, URDF or xacro file, or the name of a shipped robot."),
    "convention": ("", "dh or modified_dh, for a table that does not say."),
    "length_unit": ("", "m, cm, mm, in or ft, for a table that does not say."),
    "angle_unit": ("", "rad or deg, for a table that does not say."),
    "set": ("", "Symbols, parameters or xacro arguments, as in 'a1=0.4 a2=0.3'."),
}
PARAMETERS: dict[str, tuple[Any, str]] = {
    **ROBOT_PARAMETERS,
    "robot_description": ("", "The robot as URDF text."),
    "frame_prefix": ("", "Put before every frame name, as in 'left/'."),
    "publish_frequency": (
        0.0,
        "The mean rate on /tf in Hz, up to 1000; 0 publishes every message.",
    ),
    "ignore_timestamp": (False, "Publish every message, whatever publish_frequency says."),
}


def declare(node: Any, names: Iterable[str]) -> dict[str, Any]:
    from rcl_interfaces.msg import ParameterDescriptor

    values = {}
    for name in names:
        default, meaning = PARAMETERS[name]
        # `check` gives better messages than rclpy's typing, and lets 50 stand for 50.0.
        descriptor = ParameterDescriptor(description=meaning, dynamic_typing=True)
        values[name] = node.declare_parameter(name, default, descriptor).value
    check(values)
    return values


def check(values: Mapping[str, Any]) -> None:
    for name, value in values.items():
        if name == "publish_frequency":
            wanted, fits = (
                "a number from 0 to 1000",
                type(value) in (int, float) and 0 <= value <= 1000,
            )
        elif name == "ignore_timestamp":
            wanted, fits = "true or false", isinstance(value, bool)
        else:
            texts = value if name == "set" and isinstance(value, list) else [value]
            wanted, fits = "text", all(isinstance(text, str) for text in texts)
        if not fits:
            raise RobotError(f"parameter {name} must be {wanted}, not {shown(value)}")


def options_from(values: Mapping[str, Any]) -> Options:
    pairs = values["set"]
    with located("parameter set"):
        try:
            given = assignments(shlex.split(pairs) if isinstance(pairs, str) else pairs)
        except ValueError as error:
            raise RobotError(str(error)) from None
    flags = {name: values[name] or None for name in ("convention", "length_unit", "angle_unit")}
    return Options(**flags, values=given, shared=False)


def robot_named(values: Mapping[str, Any]) -> Robot:
    try:
        return loader.load(values["robot"], options_from(values))
    except RobotError as error:
        hint = " (for the node, --length-unit is the parameter length_unit, and so on)"
        raise RobotError(f"{error}{hint if ' --' in str(error) else ''}") from None


def robot_described(text: str) -> Robot:
    if not text.strip():
        raise RobotError("robot_description is empty")
    return read_urdf(text, "robot_description")
