from argparse import ArgumentParser, Namespace
from functools import partial

from kin_node import loader
from kin_node.bootstrap import require_ros

from .common import add_robot, options_of


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    parser.epilog = f"Everything from --ros-args on goes to ROS.\n\n{parser.epilog}"


def run(args: Namespace) -> int:
    load = partial(loader.load, args.robot, options_of(args))
    first = [load()]  # a bad robot is refused before ROS starts; the node logs its warnings
    require_ros()
    from kin_node.ros.node import serve

    serve(args.ros_arguments, lambda: first.pop() if first else load())
    return 0
