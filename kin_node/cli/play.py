from argparse import ArgumentParser, Namespace

from kin_node.bootstrap import require_ros
from kin_node.tables.logs import read_log

from .common import add_robot, robot_of, told


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    parser.add_argument("file", metavar="FILE.csv", help="joint values, such as kin move writes")
    parser.add_argument("--loop", action="store_true", help="again and again, until Ctrl-C")


def run(args: Namespace) -> int:
    model = robot_of(args)
    log = told(read_log(args.file, model))
    require_ros()
    from kin_node.ros.joint_player import play_file

    print(f"playing {len(log.t)} rows, {log.duration:.3g} s, on joint_states", flush=True)
    play_file(args.ros_arguments, model, log, args.loop)
    return 0
