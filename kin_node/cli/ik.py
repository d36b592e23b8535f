import json
import math
import sys
from argparse import ArgumentParser, Namespace

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError, listed
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.files.access import located
from kin_node.kinematics.inverse import (
    InfiniteSolutionsError,
    inverse_of,
    shortfall,
    solve,
    solve_all,
)
from kin_node.values.pose_syntax import split_list
from kin_node.values.quantities import Reader, Scope

from .common import add_robot, robot_of, tip_of, warn
from .joint_values import HELP, joint_values


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    parser.add_argument(
        "--xyz", required=True, metavar="X,Y,Z", help="metres, unless a unit is given"
    )
    parser.add_argument(
        "--rpy", metavar="R,P,Y", help="radians likewise; without it, any orientation will do"
    )
    parser.add_argument("--q", metavar="START", help=f"{HELP} (default: home)")
    parser.add_argument("--frame", help="default: tool0")
    parser.add_argument("--all", action="store_true", help="every solution within the limits")
    parser.add_argument("--json", action="store_true", help="a list of {joint name: value}")


def run(args: Namespace) -> int:
    robot, scope = robot_of(args), Scope("m", "rad", {})
    frame = tip_of(robot, args.frame, "--frame")
    target = _triple(args.xyz, "--xyz", scope.length)
    if args.rpy:
        rpy = _triple(args.rpy, "--rpy", scope.angle)
        if np.abs(rpy).max() > math.tau + 1e-9:
            warn(f"--rpy {args.rpy} is beyond a full turn in radians; for degrees write 90deg")
        target = tf.trans(target) @ tf.from_rpy(rpy)
    start = joint_values(args.q, robot, robot.home.tolist()) if args.q else robot.home
    nearest = solve(robot, frame, target, start)
    if not nearest.solved:
        print(
            f"kin: out of reach: {shortfall(robot, frame, nearest, bool(args.rpy))}",
            file=sys.stderr,
        )
        print("[]" if args.json else f"the nearest found:\n{_table(robot, nearest.q[None])}")
        return 1
    solutions = _every(robot, frame, target, nearest.q) if args.all else nearest.q[None]
    rows = [dict(zip(robot.joint_names, q, strict=True)) for q in (solutions + 0.0).tolist()]
    print(json.dumps(rows) if args.json else _table(robot, solutions))
    return 0


def _every(robot: Model, frame: str, target: Array, nearest: Array) -> Array:
    try:
        solutions = solve_all(robot, frame, target)
    except InfiniteSolutionsError:
        warn("infinitely many solutions reach this target; this is the one near the start")
        return nearest[None]
    inverse = inverse_of(robot, frame, target.ndim == 2)
    if idle := [
        j.name for j, is_idle in zip(inverse.descent.joints, inverse.idle(), strict=True) if is_idle
    ]:
        warn(
            f"{listed(idle)} cannot move this point, so infinitely many values do for that; --rpy "
            "settles it"
        )
    others = np.setdiff1d(np.arange(len(nearest)), inverse.columns)
    solutions[:, others] = nearest[others]
    return solutions if len(solutions) else nearest[None]


def _triple(text: str, flag: str, reader: Reader) -> Array:
    parts = split_list(text)
    with located(flag):
        if len(parts) != 3:
            raise RobotError(f"3 values are needed, not {len(parts)}")
        return np.array([reader(part) for part in parts], dtype=float)


def _table(robot: Model, solutions: Array) -> str:
    """A column for each solution."""
    width = max(map(len, robot.joint_names), default=0)
    lines = []
    for joint, values in zip(robot.driven, solutions.T.round(6) + 0.0, strict=True):
        line = f"{joint.name:{width}} {' '.join(f'{value:10.6f}' for value in values)}"
        degrees = f"  ({math.degrees(values[0]):.3f} deg)" * (len(values) == 1)
        lines.append(f"{line} rad{degrees}" if joint.turns else f"{line} m")
    return "\n".join(lines)
