import os
import sys
import time
import webbrowser
from argparse import ArgumentParser, Namespace
from contextlib import ExitStack

from kin_node.bootstrap import require_ros
from kin_node.core.errors import RobotError
from kin_node.core.interrupts import Stop
from kin_node.core.model import Model
from kin_node.files.watch import Watch
from kin_node.motion.log import JointLog
from kin_node.tables.logs import read_log
from kin_node.view.browser import BrowserView

from .common import add_robot, add_tip, robot_of, told, warn_of_meshes, with_tip

PERIOD = 1 / 30


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    add_tip(parser)
    parser.add_argument("--ros", action="store_true", help="follow joint_states")
    parser.add_argument("--publish", action="store_true", help="send the sliders as joint_states")
    parser.add_argument("--play", metavar="FILE.csv", help="joint values to play, with a trail")
    parser.add_argument("--host", default="127.0.0.1", help="default: this machine only")
    parser.add_argument("--port", type=int, default=8080, help="default: 8080, or the next free")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")


def run(args: Namespace) -> int:
    def load() -> Model:
        return with_tip(robot_of(args), args.tip)

    watch = Watch(load(), load)
    warn_of_meshes(watch.model)
    log = _log(args, watch.model)
    with ExitStack() as stack:
        link = None
        if args.ros or args.publish:
            require_ros()
            from kin_node.ros.link import JointLink
            from kin_node.ros.runtime import ros_node

            node, _ = stack.enter_context(ros_node("kin_view", args.ros_arguments))
            link = JointLink(node, publishes=args.publish)
        stop = stack.enter_context(Stop())
        view = stack.enter_context(
            BrowserView(watch.model, args.host, args.port, args.publish or not args.ros, log)
        )
        print(f"{watch.model.name} is at {view.address} (Ctrl-C stops)", flush=True)
        if not args.no_browser and _has_desktop():
            webbrowser.open(view.address)
        while not stop.requested:
            if link:
                view.follow(link.exchange(view.model.joint_names, view.values, PERIOD))
            else:
                time.sleep(PERIOD)
                view.follow({})
            _reload(watch, view, args)
    return 0


def _log(args: Namespace, model: Model) -> JointLog | None:
    return told(read_log(args.play, model)) if args.play else None


def _has_desktop() -> bool:
    """Without one, `webbrowser` would take over the terminal with a text browser."""
    displays = ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")
    return sys.platform != "linux" or any(map(os.environ.get, displays))


def _reload(watch: Watch, view: BrowserView, args: Namespace) -> None:
    try:
        if watch.reloaded():
            view.show(watch.model, _log(args, watch.model))
    except RobotError as error:
        print(f"kin: {error}", file=sys.stderr, flush=True)
        view.show_error(f"{error} (showing the last good robot)")
