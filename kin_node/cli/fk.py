import io
import json
from argparse import ArgumentParser, Namespace
from dataclasses import replace

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import kinematics_of

from .common import add_robot, robot_of, tip_of, write_output
from .joint_values import HELP, joint_values

_TITLES = ("x [m]", "y [m]", "z [m]", "roll [rad]", "pitch [rad]", "yaw [rad]")


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    parser.add_argument("--q", metavar="VALUES", help=HELP)
    parser.add_argument(
        "--frame", action="append", help="only this frame, or this joint's (may be repeated)"
    )
    parser.add_argument("--relative-to", metavar="FRAME", help="default: the root")
    parser.add_argument("--matrix", action="store_true", help="4x4 matrices")
    parser.add_argument(
        "--jacobian", action="store_true", help="the Jacobian, with its rank and manipulability"
    )
    parser.add_argument("--json", action="store_true", help="4x4 matrices at full precision")
    parser.add_argument(
        "--from", dest="rows", metavar="FILE.csv", help="a pose for each row of joint values"
    )
    parser.add_argument("-o", "--output", metavar="FILE", help="default: stdout")


def run(args: Namespace) -> int:
    robot = robot_of(args)
    if args.rows:
        if args.q or args.jacobian or args.json or len(args.frame or ()) > 1:
            raise RobotError(
                "--from writes CSV for one frame, and goes with none of --q, --jacobian and --json"
            )
        write_output(
            args.output, _many(args, robot), replace(robot, files=(*robot.files, args.rows))
        )
        return 0
    q = joint_values(args.q, robot) if args.q else [0.0] * len(robot.driven)
    text = _jacobians(args, robot, q) if args.jacobian else _poses(args, robot, q)
    write_output(args.output, text + "\n", robot)
    return 0


def _seen_from(args: Namespace, model: Model, variables: Array) -> Array:
    frame = model.frame_called(args.relative_to or model.tree.root)
    return tf.inverse(kinematics_of(model).pose_formula(frame)(variables))


def _numbers(values: Array) -> str:
    return " ".join(f"{number:11.6f}" for number in np.round(values, 6) + 0.0)


def _poses(args: Namespace, model: Model, q: list[float]) -> str:
    kinematics = kinematics_of(model)
    variables = kinematics.variables(q)
    if args.frame:
        poses = {
            name: kinematics.pose_formula(model.frame_called(name))(variables)
            for name in args.frame
        }
    else:
        poses = kinematics.place(variables)
    if args.relative_to:
        other_from_root = _seen_from(args, model, variables)
        poses = {frame: other_from_root @ pose for frame, pose in poses.items()}
    if args.json:
        return json.dumps({frame: (pose + 0.0).tolist() for frame, pose in poses.items()})
    if args.matrix:
        lines = [line for frame, pose in poses.items() for line in (frame, *map(_numbers, pose))]
    else:
        width = max(len("frame"), *map(len, poses))
        lines = [" ".join(("frame".ljust(width), *(title.rjust(11) for title in _TITLES)))]
        lines += (
            f"{f:{width}} {_numbers(np.append(pose[:3, 3], tf.to_rpy(pose)))}"
            for f, pose in poses.items()
        )
    return "\n".join(lines + _solved(model, variables))


def _solved(model: Model, variables: Array) -> list[str]:
    values = model.joint_values(variables)
    joints = [joint for joint in model.joints if joint.passive or joint.follows]
    lines = ["", "solved joints"] if joints else []
    for joint in joints:
        value = values[joint.name]
        unit, role = "rad" if joint.turns else "m", "passive" if joint.passive else "follower"
        lines.append(
            f"{joint.name:{max(len(j.name) for j in joints)}} {_numbers(np.array([value]))} "
            f"{unit:3} {role}"
        )
    return lines


def _jacobians(args: Namespace, model: Model, q: list[float]) -> str:
    if args.relative_to:
        raise RobotError(
            "the Jacobian is along the root's axes, so it does not go with --relative-to"
        )
    results, lines = {}, []
    for frame in args.frame or [tip_of(model, None, "--frame")]:
        jacobian = kinematics_of(model).jacobian(q, model.frame_called(frame)) + 0.0
        moving = jacobian[:, jacobian.any(axis=0)]
        values = np.linalg.svd(moving, compute_uv=False) if moving.size else np.zeros(0)
        rank = int((values > 1e-9 * values.max(initial=0)).sum())
        volume = float(values.prod()) if values.size and rank == len(values) else 0.0
        results[frame] = {"jacobian": jacobian.tolist(), "rank": rank, "manipulability": volume}
        lines += [f"Jacobian of {frame}, along the axes of {model.tree.root}"]
        widths = [max(11, len(name)) for name in model.joint_names]
        lines += ["   " + " ".join(map(str.rjust, model.joint_names, widths))]
        lines += (
            f"{t} {' '.join(map(str.rjust, _numbers(row).split(), widths))}"
            for t, row in zip(("vx", "vy", "vz", "wx", "wy", "wz"), jacobian, strict=True)
        )
        lines += [
            f"rank {rank} of {len(values)}{' (singular)' * (rank < len(values))}, manipulability "
            f"{volume:.6g}"
        ]
    return json.dumps(results) if args.json else "\n".join(lines)


def _many(args: Namespace, model: Model) -> str:
    from kin_node.tables.logs import read_joint_rows, variables_of

    frame = tip_of(model, args.frame and args.frame[0], "--frame")
    variables = variables_of(model, *read_joint_rows(args.rows, model))
    poses = _seen_from(args, model, variables) @ kinematics_of(model).pose_formula(frame)(variables)
    titles = (
        [f"m{i}{j}" for i in "1234" for j in "1234"]
        if args.matrix
        else ["x", "y", "z", "roll", "pitch", "yaw"]
    )
    table = poses.reshape(-1, 16) if args.matrix else np.hstack((poses[:, :3, 3], tf.to_rpy(poses)))
    text = io.StringIO()
    np.savetxt(text, table + 0.0, "%.15g", ",", header=",".join(titles), comments="")
    return text.getvalue()
