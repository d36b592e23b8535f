import math
import os
import sys
from argparse import ArgumentParser, Namespace
from contextlib import ExitStack
from typing import TYPE_CHECKING

from kin_node.bootstrap import require_ros
from kin_node.core.errors import MissingDependencyError, RobotError
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.files.access import STDIN
from kin_node.options import FLAGS
from kin_node.ros.domains import empty_domain

from .common import add_robot, pose_line, positive, robot_of, warn

if TYPE_CHECKING:
    from kin_node.view.browser import BrowserView

UNATTENDED_SECONDS = 10


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser, default="scara")
    parser.add_argument(
        "--port",
        type=int,
        default=8080,
        help="of the browser view (default: 8080, or the next free)",
    )
    parser.add_argument(
        "--seconds",
        type=positive,
        help=f"default: until Ctrl-C in a terminal, and {UNATTENDED_SECONDS} elsewhere",
    )


def run(args: Namespace) -> int:
    if args.robot == STDIN:
        raise RobotError("the demo's node is a second process; give it a file, not stdin")
    robot = robot_of(args)
    require_ros()
    from kin_node.ros.demo import run_demo

    # Made-up joint states must never reach a real robot on the network.
    os.environ["ROS_AUTOMATIC_DISCOVERY_RANGE"] = "LOCALHOST"
    if os.environ.get("ROS_DISTRO") == "humble":
        os.environ["ROS_LOCALHOST_ONLY"] = "1"
    domain = os.environ["ROS_DOMAIN_ID"] = os.environ.get("ROS_DOMAIN_ID") or str(empty_domain())
    seconds = args.seconds or (math.inf if sys.stdout.isatty() else UNATTENDED_SECONDS)
    tip = robot.shown_tip
    if robot.tool_doubt:
        warn(robot.tool_doubt)
    print(f"{robot.name}: joint_states -> state_publisher -> /tf, in ROS_DOMAIN_ID={domain}")
    with ExitStack() as stack:
        view = _open_view(robot, args.port, stack)
        print(f"{tip} in {robot.tree.root}, as received over /tf (Ctrl-C stops):", flush=True)
        received = run_demo(
            robot, _node_command(args), tip, seconds, _print_pose, view.follow if view else None
        )
    if not received:
        print("kin: no transform arrived; see the node's messages above", file=sys.stderr)
    return 0 if received else 1


def _open_view(model: Model, port: int, stack: ExitStack) -> "BrowserView | None":
    try:
        from kin_node.view.browser import BrowserView

        view = stack.enter_context(BrowserView(model, port=port, sliders_enabled=False))
    except MissingDependencyError as error:
        warn(f"no browser view: {error}")
        return None
    print(f"watch it at {view.address}")
    return view


def _node_command(args: Namespace) -> list[str]:
    flags = [
        f"--{name.replace('_', '-')}={getattr(args, name)}" for name in FLAGS if getattr(args, name)
    ]
    flags += [f"--set={pair}" for pair in args.set]
    flags += [f"--package-path={path}" for path in args.package_path]
    return [sys.executable, "-m", "kin_node", "publish", *flags, "--", args.robot]


def _print_pose(seconds: float, pose: Array) -> None:
    print(f"{seconds:6.1f} s   {pose_line(pose)}", flush=True)
