import csv
import io
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

import numpy as np

from kin_node.core.model import Model
from kin_node.files.access import located
from kin_node.motion.planning import plan, stand_ins
from kin_node.motion.timing import Trajectory
from kin_node.tables.logs import read_waypoints
from kin_node.tables.text.markup import escaped
from kin_node.values.quantities import Scope

from .common import add_robot, add_tip, positive, robot_of, tip_of, warn, write_output


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    parser.add_argument(
        "waypoints",
        metavar="WAYPOINTS.csv",
        help=(
            "columns of joints, or x, y, z and perhaps roll, pitch, yaw; the first row is the start"
        ),
    )
    add_tip(parser)
    parser.add_argument("--line", action="store_true", help="the tool goes along straight lines")
    parser.add_argument("--speed", metavar="V", help="the tool's, in m/s or as in 100mm/s")
    parser.add_argument("--smooth", action="store_true", help="pass the waypoints without stopping")
    parser.add_argument("--rate", type=positive, default=100.0, metavar="HZ", help="default: 100")
    parser.add_argument(
        "-o", "--output", metavar="FILE", help="CSV (default: stdout), or a plot as .png or .svg"
    )


def run(args: Namespace) -> int:
    model = robot_of(args)
    waypoints = read_waypoints(args.waypoints, model)
    needs_tool = args.line or args.speed or not waypoints.are_joints
    frame = tip_of(model, args.tip, "--tip") if needs_tool else model.shown_tip
    trajectory = plan(
        model, frame, waypoints, args.line, _speed(args.speed), args.smooth, args.rate
    )
    for sentence in stand_ins(model):
        warn(sentence)
    content: str | bytes
    if (kind := Path(args.output or "").suffix.lower()[1:]) in ("png", "svg"):
        from kin_node.view.charts import motion_figure

        content = motion_figure(model, trajectory, kind)
    else:
        content = _csv(model, trajectory)
    write_output(args.output, content, replace(model, files=(*model.files, args.waypoints)))
    if args.output and args.output != "-":
        print(f"wrote {args.output}: {trajectory.t[-1]:.3f} s, {len(trajectory.t)} samples")
    return 0


def _speed(text: str | None) -> float | None:
    if text is None:
        return None
    length, _, per = text.rpartition("/") if text.endswith(("/s", "/min")) else (text, "", "s")
    with located("--speed"):
        return float(Scope("m", "rad", {}).length(length)) / (60 if per == "min" else 1)


def _csv(model: Model, trajectory: Trajectory) -> str:
    text = io.StringIO()
    names = (escaped(name, "plain") for name in model.joint_names)
    csv.writer(text, lineterminator="\n").writerow(["time [s]", *names])
    np.savetxt(text, np.column_stack((trajectory.t, trajectory.q)) + 0.0, "%.15g", ",")
    return text.getvalue()
