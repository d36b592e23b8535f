# PYTHON_ARGCOMPLETE_OK
"""The `kin` command. Each sub-command is a module with `arguments` and `run`."""

import argparse
import os
import re
import sys
from collections.abc import Sequence
from importlib import import_module

from kin_node.core.errors import RobotError
from kin_node.core.extras import require
from kin_node.core.interrupts import quiet_on_interrupt
from kin_node.core.places import version

# name: (summary, example)
COMMANDS = {
    "list": ("list the shipped robots", "kin list"),
    "check": ("show the robot as it was understood, and warn of likely slips", "kin check scara"),
    "fk": (
        "print the poses of the frames at given joint values",
        "kin fk scara --q=30deg,-0.7,120mm,0",
    ),
    "ik": (
        "find joint values that reach a pose or a point",
        "kin ik scara --xyz=0.5,0.2,0.15 --rpy=180deg,0,0 --all",
    ),
    "urdf": ("write the URDF", "kin urdf arm4 -o arm4.urdf"),
    "mjcf": ("write a MuJoCo model", "kin mjcf ur5 -o ur5.xml"),
    "sdf": ("write a world for Gazebo", "kin sdf ur5 --q=0,-1,1,0,0,0 -o ur5.sdf"),
    "convert": ("write an equal robot in another notation", "kin convert ur5 --to screws"),
    "diff": (
        "tell whether two descriptions are the same machine",
        "kin diff scara3 scara3_transforms",
    ),
    "explain": ("print the transforms and the Jacobian as formulas", "kin explain scara --latex"),
    "view": ("show the robot in a browser", "kin view ur5"),
    "workspace": ("plot where the tool can reach", "kin workspace scara -o reach.svg"),
    "package": ("write a ROS 2 description package", "kin package ur5 --control mock -o src"),
    "publish": (
        "run the node: joint states in, tf out",
        "kin publish scara --ros-args -p frame_prefix:=left/",
    ),
    "echo": ("print one frame in another, as tf has it now", "kin echo base_link tool0 --once"),
    "move": (
        "time a way through waypoints, in joint space or along straight lines",
        "kin move scara square_scara.csv --line --speed 100mm/s -o motion.csv",
    ),
    "play": ("publish a file of joint values as joint states", "kin play scara motion.csv --loop"),
    "calibrate": (
        "fit the robot to measurements of the real one",
        "kin calibrate ur5 measured.csv -o ur5_real.yaml",
    ),
    "demo": (
        "move the robot over real ROS 2 and show what a tf listener receives",
        "kin demo ur5 --seconds 5",
    ),
}
_MAY_START_WITH_A_DASH = ("--q", "--xyz", "--rpy", "--direction", "--columns")
# For argcomplete 1.8, as in Ubuntu 22.04, which has no call that writes this.
_OLD_SHELLCODE = r"""
[ -n "${ZSH_VERSION-}" ] && autoload -U +X bashcompinit && bashcompinit
_kin_complete() {
  local IFS=$'\v'
  COMPREPLY=($(IFS="$IFS" COMP_LINE="$COMP_LINE" COMP_POINT="$COMP_POINT" _ARGCOMPLETE=1 \
    _ARGCOMPLETE_COMP_WORDBREAKS="$COMP_WORDBREAKS" kin 8>&1 9>/dev/null >/dev/null 2>&1))
}
complete -o nospace -o default -F _kin_complete kin
"""


def main(argv: Sequence[str] | None = None) -> int:
    words = [*(sys.argv[1:] if argv is None else argv)]  # here, `list` may be the sub-command
    split = words.index("--ros-args") if "--ros-args" in words else len(words)
    words, ros_arguments = _joined_negatives(words[:split]), words[split:]
    parser = argparse.ArgumentParser(
        prog="kin",
        description="From a table to a moving robot.",
        epilog='Completion in bash and zsh: eval "$(kin --completion)"',
    )
    parser.add_argument("--version", action="version", version=f"kin_node {version()}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    completing = "_ARGCOMPLETE" in os.environ
    for name, (summary, example) in COMMANDS.items():
        command = commands.add_parser(
            name,
            help=summary,
            description=summary,
            epilog=f"example:\n  {example}",
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        if completing or words[:1] == [name]:  # importing the others would slow every start
            with quiet_on_interrupt():
                import_module(f"{__name__}.{name}").arguments(command)
    if completing or words == ["--completion"]:
        return _complete(parser, completing)
    args, extra = parser.parse_known_args(words)
    extra += ros_arguments if args.command not in ("publish", "view", "echo", "play") else []
    if stray := [word for word in extra if ":=" not in word]:
        commands.choices[args.command].error(f"unrecognized arguments: {' '.join(stray)}")
    args.set = [*getattr(args, "set", ()), *extra]  # xacro's NAME:=VALUE
    args.ros_arguments = ros_arguments
    return _run(args)


def _complete(parser: argparse.ArgumentParser, completing: bool) -> int:
    try:
        argcomplete = require("argcomplete")
    except RobotError as error:
        print(f"kin: {error}", file=sys.stderr)
        return 2
    if completing:
        argcomplete.autocomplete(parser)
    print(argcomplete.shellcode(["kin"]) if hasattr(argcomplete, "shellcode") else _OLD_SHELLCODE)
    return 0


def _joined_negatives(words: list[str]) -> list[str]:
    """argparse would take the values in `--q -1,2` and `--columns -,d,a,alpha` for options."""
    joined: list[str] = []
    for word in words:
        if joined and joined[-1] in _MAY_START_WITH_A_DASH and re.match(r"-[^-]", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def _run(args: argparse.Namespace) -> int:
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(encoding="utf-8")  # what is redirected to a file must read back
    try:
        status: int = import_module(f"{__name__}.{args.command}").run(args)
        sys.stdout.flush()
    except RobotError as error:
        print(f"kin: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except OSError as error:
        print(f"kin: {error}", file=sys.stderr)
        return 2
    return status
