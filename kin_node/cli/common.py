"""What the commands share: the ROBOT argument and output files."""

import os
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from ..core.errors import RobotError, at
from ..core.notations import CONVENTIONS
from ..core.robot import Robot
from ..formats import loader
from ..formats.files import write_atomically
from ..formats.options import Options, assignments

ROBOT_HELP = "a robot file, table, URDF or xacro; - for stdin; or a shipped robot, such as scara"


def add_robot(parser: ArgumentParser, default: str | None = None) -> None:
    optional = "?" if default else None
    parser.add_argument("robot", metavar="ROBOT", nargs=optional, default=default, help=ROBOT_HELP)
    add_reading_flags(parser)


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
        help="a symbol of a table, a parameter of a robot file, or a xacro argument",
    )


def add_ends(parser: ArgumentParser) -> None:
    parser.add_argument("--base", metavar="LINK", help="where the chain starts (default: the root)")
    parser.add_argument("--tip", metavar="LINK", help="where it ends (default: tool0)")


def positive(text: str) -> float:
    if not 0 < float(text) < float("inf"):
        raise ArgumentTypeError(f"{text} is not a number above zero")
    return float(text)


def options_of(args: Namespace, shared: bool = False) -> Options:
    values = assignments(args.set)
    return Options(args.convention, args.length_unit, args.angle_unit, values, shared)


def robot_of(args: Namespace) -> Robot:
    return loader.load(args.robot, options_of(args))


def tip_of(robot: Robot, given: str | None, flag: str) -> str:
    try:
        return given or robot.tip
    except RobotError as error:
        raise RobotError(f"{error} with {flag}") from None


def write_output(path: str | None, content: str | bytes, robot: Robot) -> None:
    if path is None or path == "-":
        sys.stdout.flush()
        sys.stdout.buffer.write(content.encode() if isinstance(content, str) else content)
        return
    if os.path.realpath(path) in map(os.path.realpath, robot.files):
        raise at(path, "is the robot's own source; write to another file")
    write_atomically(path, content)


def warn(message: str) -> None:
    print(f"kin: warning: {message}", file=sys.stderr)
