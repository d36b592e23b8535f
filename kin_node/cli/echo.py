import json
import sys
from argparse import ArgumentParser, Namespace

from kin_node.bootstrap import require_ros

from .common import pose_line


def arguments(parser: ArgumentParser) -> None:
    parser.add_argument("base", metavar="FROM", help="the frame to look from, such as base_link")
    parser.add_argument("frame", metavar="TO", help="the frame to look at, such as tool0")
    parser.add_argument("--once", action="store_true", help="print one pose, and end")
    parser.add_argument("--json", action="store_true", help="a 4x4 matrix at full precision")


def run(args: Namespace) -> int:
    require_ros()
    from kin_node.ros.echo import echoes

    for found in echoes(args.base.lstrip("/"), args.frame.lstrip("/"), args.ros_arguments):
        if isinstance(found, str):
            print(f"kin: {found}", file=sys.stderr, flush=True)
        else:
            print(json.dumps((found + 0.0).tolist()) if args.json else pose_line(found), flush=True)
        if args.once:
            return int(isinstance(found, str))
    return 0
