import sys
from argparse import ArgumentParser, Namespace

import numpy as np

from kin_node.core.errors import RobotError, listed
from kin_node.export.sdf import command_topic, is_geared, to_sdf

from .common import add_robot, robot_of, warn
from .joint_values import HELP, joint_values
from .simulation import add_output, mesh_folder, warn_of_physics, write_with_meshes


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    parser.add_argument("--q", metavar="GOAL", help=f"where it moves from home: {HELP}")
    add_output(parser)


def run(args: Namespace) -> int:
    robot = robot_of(args)
    goal = np.array(joint_values(args.q, robot, robot.rest.tolist())) if args.q else robot.rest
    if args.q and np.abs(robot.bounds.nearest(goal) - goal).max(initial=0) > 1e-9:
        raise RobotError("--q: the robot cannot move beyond its limits, so nothing was written")
    text, meshes = to_sdf(robot, goal, mesh_folder(args))
    warn_of_physics(robot)
    loose = [joint.name for joint in robot.tree.followers if not is_geared(robot, joint)]
    if loose:
        warn(
            f"Gazebo cannot gear {listed(loose)} in this robot, so each has a controller of its "
            "own; it goes to its place for --q, but follows no later command"
        )
    write_with_meshes(args, text, meshes, robot)
    if mesh_folder(args) and robot.driven:
        print(
            f"run it: gz sim -r {args.output}\nmove a joint, counted from home: gz topic -t "
            f"{command_topic(robot, robot.driven[0])} -m gz.msgs.Double -p 'data: 0.1'",
            file=sys.stderr,
        )
    return 0
