from argparse import ArgumentParser, Namespace

from kin_node.urdf.writer import to_urdf

from .common import add_robot, robot_of, warn_of_meshes, write_output


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    parser.add_argument("-o", "--output", metavar="FILE", help="default: stdout")


def run(args: Namespace) -> int:
    robot = robot_of(args)
    warn_of_meshes(robot)
    write_output(args.output, to_urdf(robot), robot)
    return 0
