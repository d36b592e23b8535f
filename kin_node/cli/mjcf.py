from argparse import ArgumentParser, Namespace

from kin_node.export.mjcf import to_mjcf

from .common import add_robot, add_tip, robot_of, with_tip
from .simulation import add_output, mesh_folder, warn_of_physics, write_with_meshes


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    add_tip(parser)
    add_output(parser)


def run(args: Namespace) -> int:
    robot = with_tip(robot_of(args), args.tip)
    text, meshes = to_mjcf(robot, mesh_folder(args))
    warn_of_physics(robot, obeys_efforts=False)
    write_with_meshes(args, text, meshes, robot)
    return 0
