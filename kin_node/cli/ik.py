import json
import math
import re
import sys
from argparse import ArgumentParser, Namespace

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError, listed
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.files.access import located
from kin_node.kinematics.inverse.all_solutions import InfiniteSolutionsError, every_solution
from kin_node.kinematics.inverse.misses import shortfall
from kin_node.kinematics.inverse.solver import Solver, solver_for
from kin_node.kinematics.inverse.task import Request
from kin_node.values.pose_syntax import parse_axis, split_list
from kin_node.values.quantities import Reader, Scope
from kin_node.values.units import scale

from .common import TOOL_DEFAULT, add_robot, robot_of, tip_of, warn
from .joint_values import HELP, joint_named, joint_values


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    parser.add_argument(
        "--xyz", required=True, metavar="X,Y,Z", help="metres, unless a unit is given"
    )
    turn = parser.add_mutually_exclusive_group()
    turn.add_argument(
        "--rpy", metavar="R,P,Y", help="radians likewise; without it, any orientation will do"
    )
    turn.add_argument("--direction", metavar="X,Y,Z", help="where the tool's z points, as 0,0,-1")
    parser.add_argument("--q", metavar="START", help=f"{HELP} (default: home)")
    parser.add_argument("--frame", help=TOOL_DEFAULT)
    parser.add_argument("--relative-to", metavar="FRAME", help="the target's (default: the root)")
    parser.add_argument(
        "--hold",
        action="append",
        default=[],
        metavar="JOINT",
        help="a joint that stays at its start (may be repeated)",
    )
    parser.add_argument("--all", action="store_true", help="every solution within the limits")
    parser.add_argument("--json", action="store_true", help="a list of {joint name: value}")


def run(args: Namespace) -> int:
    robot = robot_of(args)
    frame, numbers = tip_of(robot, args.frame, "--frame"), _target(args)
    with located("--hold"):
        held = [joint_named(name, robot) for names in args.hold for name in split_list(names)]
    base = robot.frame_called(args.relative_to) if args.relative_to else None
    solver = solver_for(robot, Request(frame, len(numbers), tuple(held), base))
    start = joint_values(args.q, robot, solver.rest.tolist()) if args.q else solver.rest
    nearest = solver.one(numbers, np.array(start))
    if not nearest.solved:
        why = shortfall(solver.task, nearest) + _unit_hint(args.xyz, robot)
        print(f"kin: out of reach: {why}", file=sys.stderr)
        print("[]" if args.json else f"the nearest found:\n{_table(robot, nearest.q[None])}")
        return 1
    solutions = _every(solver, numbers, nearest.q) if args.all else nearest.q[None]
    rows = [dict(zip(robot.joint_names, q, strict=True)) for q in (solutions + 0.0).tolist()]
    print(json.dumps(rows) if args.json else _table(robot, solutions))
    return 0


def _target(args: Namespace) -> list[float]:
    scope = Scope("m", "rad", {})
    point = _triple(args.xyz, "--xyz", scope.length)
    if args.direction:
        with located("--direction"):
            return [*point.tolist(), *parse_axis(args.direction, scope)]
    if not args.rpy:
        return list(point.tolist())
    rpy = _triple(args.rpy, "--rpy", scope.angle)
    if np.abs(rpy).max() > math.tau + 1e-9:
        warn(f"--rpy {args.rpy} is beyond a full turn in radians; for degrees write 90deg")
    return list((tf.trans(point) @ tf.from_rpy(rpy))[:3].ravel().tolist())


def _unit_hint(xyz: str, model: Model) -> str:
    """For bare numbers far beyond the robot, which would fit it in its table's unit or in mm."""
    unit = model.table.length_unit if model.table and model.table.length_unit != "m" else "mm"
    distance = tf.norm(_triple(xyz, "--xyz", Scope("m", "rad", {}).length))
    if re.search(r"[^-+.,\deE\s()\[\]]", xyz) or not distance > 3 * model.size > distance * scale(
        unit
    ):
        return ""
    example = ",".join(part + unit for part in split_list(xyz))
    return f". Bare numbers in --xyz are metres; did you mean --xyz={example}?"


def _every(solver: Solver, numbers: list[float], nearest: Array) -> Array:
    try:
        solutions = every_solution(solver, numbers, nearest)
    except InfiniteSolutionsError:
        warn("infinitely many solutions reach this target; this is the one near the start")
        return nearest[None]
    if idle := [joint.name for joint in solver.task.idle]:
        warn(
            f"{listed(idle)} cannot move this point, so infinitely many values do for that; --rpy "
            "settles it"
        )
    return solutions if len(solutions) else nearest[None]


def _triple(text: str, flag: str, reader: Reader) -> Array:
    parts = split_list(text)
    with located(flag):
        if len(parts) != 3:
            raise RobotError(f"3 values are needed, not {len(parts)}")
        return np.array([reader(part) for part in parts], dtype=float)


def _table(model: Model, solutions: Array) -> str:
    """A column for each solution."""
    width = max(map(len, model.joint_names), default=0)
    lines = []
    for joint, values in zip(model.driven, solutions.T.round(6) + 0.0, strict=True):
        line = f"{joint.name:{width}} {' '.join(f'{value:10.6f}' for value in values)}"
        degrees = f"  ({math.degrees(values[0]):.3f} deg)" * (len(values) == 1)
        lines.append(f"{line} rad{degrees}" if joint.turns else f"{line} m")
    return "\n".join(lines)
