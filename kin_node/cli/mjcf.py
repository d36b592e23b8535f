from argparse import ArgumentParser, Namespace
from pathlib import Path

from kin_node.export.mjcf import to_mjcf

from .common import add_robot, add_tip, robot_of, warn_of_meshes, with_tip, write_output


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    add_tip(parser)
    parser.add_argument(
        "-o", "--output", metavar="FILE", help="default: stdout; meshes go into a folder beside it"
    )


def run(args: Namespace) -> int:
    robot = with_tip(robot_of(args), args.tip)
    warn_of_meshes(robot)
    file = Path(args.output) if args.output and args.output != "-" else None
    text, meshes = to_mjcf(robot, f"{file.stem}_meshes" if file else None)
    for name, content in meshes.items():
        path = Path(args.output).parent / name
        path.parent.mkdir(parents=True, exist_ok=True)
        write_output(str(path), content, robot)
    write_output(args.output, text, robot)
    return 0
