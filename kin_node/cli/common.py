"""What the commands share: the ROBOT argument and output files."""

import glob
import os
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from kin_node import loader
from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError, at, shown
from kin_node.core.joints import TOOL
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.files.access import write_atomically
from kin_node.notations import CONVENTIONS
from kin_node.options import FLAGS, Options, assignments

if TYPE_CHECKING:
    from kin_node.motion.log import JointLog

MOST_WARNINGS = 20
TOOL_DEFAULT = "default: tool0, or the frame that the robot evidently means"
ROBOT_HELP = "a robot file, table, URDF or xacro; - for stdin; or a shipped robot, such as scara"


def add_robot(parser: ArgumentParser, default: str | None = None) -> None:
    optional = "?" if default else None
    robot = parser.add_argument(
        "robot", metavar="ROBOT", nargs=optional, default=default, help=ROBOT_HELP
    )
    robot.completer = _robots  # type: ignore[attr-defined]
    add_reading_flags(parser)


def _robots(prefix: str, **_: object) -> list[str]:
    files = (path + "/" * os.path.isdir(path) for path in glob.glob(glob.escape(prefix) + "*"))
    return [*loader.shipped_names(), *files]


def add_reading_flags(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("for what a file leaves open")
    group.add_argument("--convention", choices=CONVENTIONS)
    group.add_argument("--length-unit", metavar="UNIT", help="m, cm, mm, in or ft")
    group.add_argument("--angle-unit", metavar="UNIT", help="rad or deg")
    group.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help='a symbol of a table, a parameter of a robot file, or a xacro argument; or "L1=1 '
        'L2=2"; "d3=*" makes d3 a joint',
    )
    group.add_argument("--table", type=int, metavar="N", help="which of a file's robots, from 1")
    group.add_argument(
        "--columns", metavar="NAMES", help="the columns in order, as in a,alpha,d,theta"
    )
    group.add_argument(
        "--types", metavar="LETTERS", help="R, P or F (fixed) for each row, as in RRPR"
    )
    group.add_argument(
        "--helpers",
        metavar="DIR",
        help="where the files are that source code uses, counted from its own folder, which is .",
    )
    group.add_argument(
        "--package-path",
        action="append",
        default=[],
        metavar="[NAME=]DIR",
        help="where to look for the ROS packages that a URDF or xacro file names",
    )


def add_ends(parser: ArgumentParser) -> None:
    parser.add_argument("--base", metavar="LINK", help="where the chain starts (default: the root)")
    parser.add_argument("--tip", metavar="LINK", help=f"where it ends ({TOOL_DEFAULT})")


def positive(text: str) -> float:
    if not 0 < float(text) < float("inf"):
        raise ArgumentTypeError(f"{text} is not a number above zero")
    return float(text)


def options_of(args: Namespace, **more: Any) -> Options:
    flags = {name: getattr(args, name) for name in FLAGS}
    return Options(
        **flags, values=assignments(args.set), package_paths=tuple(args.package_path), **more
    )


def robot_of(args: Namespace, **more: Any) -> Model:
    return warned(loader.load(args.robot, options_of(args, **more)))


def warned(model: Model) -> Model:
    for warning in model.warnings[:MOST_WARNINGS]:
        warn(warning)
    if len(model.warnings) > MOST_WARNINGS:
        warn(f"and {len(model.warnings) - MOST_WARNINGS} more")
    return model


def warn_of_meshes(model: Model) -> None:
    from kin_node.urdf.meshes import oversized_meshes

    for warning in oversized_meshes(model):
        warn(warning)


def add_tip(parser: ArgumentParser) -> None:
    parser.add_argument("--tip", metavar="FRAME", help=f"the tool's frame ({TOOL_DEFAULT})")


def tip_of(model: Model, given: str | None, flag: str) -> str:
    """The frame that `flag` names, or else the tool. Where that is unclear, the user is asked."""
    if given:
        return model.frame_called(given)
    try:
        tip = model.tip
    except RobotError as error:
        raise RobotError(f"{error} with {flag}") from None
    _tell_of_tool(model, flag)
    return tip


def with_tip(model: Model, given: str | None) -> Model:
    """For commands that show the whole robot, and so go on where the tool is unclear."""
    if given:
        return replace(model, given_tool=model.frame_called(given))
    _tell_of_tool(model, "--tip")
    return model


def _tell_of_tool(model: Model, flag: str) -> None:
    if model.tool_doubt:
        warn(f"{model.tool_doubt}; {flag} names another")
    elif model.tip != TOOL:
        print(f"kin: the tool is {shown(model.tip)}; {flag} names another", file=sys.stderr)


def write_output(path: str | None, content: str | bytes, model: Model) -> None:
    if path is None or path == "-":
        if isinstance(content, str) and not hasattr(sys.stdout, "buffer"):  # as in a notebook
            sys.stdout.write(content)
        else:
            sys.stdout.flush()
            sys.stdout.buffer.write(content.encode() if isinstance(content, str) else content)
        return
    if os.path.realpath(path) in map(os.path.realpath, model.files):
        raise at(path, "is the robot's own source; write to another file")
    write_atomically(path, content)


def warn(message: str) -> None:
    print(f"kin: warning: {message}", file=sys.stderr)


def pose_line(pose: Array) -> str:
    xyz = " ".join(f"{value:7.4f}" for value in pose[:3, 3].round(4) + 0.0)
    rpy = " ".join(f"{value:7.1f}" for value in np.degrees(tf.to_rpy(pose)).round(1) + 0.0)
    return f"xyz [m] {xyz}   rpy [deg] {rpy}"


def told(log: "JointLog") -> "JointLog":
    for warning in log.warnings:
        warn(warning)
    return log
