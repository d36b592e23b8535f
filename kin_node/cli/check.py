import sys
from argparse import ArgumentParser, Namespace
from collections import Counter

from kin_node.analysis.compare import degrees, millimetres
from kin_node.analysis.slips import slips
from kin_node.core.errors import listed, shown
from kin_node.core.joints import TOOL, Joint
from kin_node.core.model import Model
from kin_node.kinematics.loops import solver_of
from kin_node.shapes.masses import mass_warnings
from kin_node.tables.writer import layout

from .common import add_robot, robot_of, warn, warn_of_meshes


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)


def run(args: Namespace) -> int:
    robot = robot_of(args)
    kinds = Counter(joint.kind for joint in robot.driven)
    counts = ", ".join(f"{count} {kind}" for kind, count in kinds.items()) or "none"
    notation = robot.table.convention if robot.table else "URDF"
    print(f"{robot.name}: {notation}, {len(robot.tree.frames)} frames, driven joints: {counts}")
    _print_joints(robot)
    if robot.shown_tip != TOOL:
        asked = f"one of {listed(robot.tool.likely)}; commands will ask"
        print(f"\ntool: {robot.tip if robot.tool.is_sure else asked}")
    if robot.corrections:
        print(
            "\ncalibrated: the robot differs a little from this table at "
            f"{listed(robot.corrections.joints) or 'no joint'}"
        )
    if robot.facts:
        print("", *robot.facts, sep="\n")
    sys.stdout.flush()
    for remark in dict.fromkeys((*slips(robot), *mass_warnings(robot))):
        warn(remark)
    warn_of_meshes(robot)
    return _check_mobility(robot) if robot.loops else 0


def _print_joints(model: Model) -> None:
    """The table as it was understood, and then the joints that no plain row stands for."""
    rows = model.table.rows if model.table else ()
    if model.table and rows:
        parents = [row.parent or "" for row in rows]
        print(
            "\n" + layout(model.table, "aligned", {"parent": parents} if any(parents) else {}),
            end="",
        )
    in_table = {row.name for row in rows if not (row.follows or row.freedom().passive)}
    if others := [j for j in model.joints if j.kind != "fixed" and j.name not in in_table]:
        width = max(len(joint.name) for joint in others)
        print("", *(f"{joint.name:{width}}  {_described(joint)}" for joint in others), sep="\n")


def _described(joint: Joint) -> str:
    parts = [joint.kind]
    if joint.limits.span:
        parts.append(" to ".join(map(degrees if joint.turns else millimetres, joint.limits.span)))
    if joint.follows:
        terms = [f"{ratio:g} * {shown(name)}" for name, ratio in joint.follows.ratios]
        terms += [f"{joint.follows.offset:g}"] if joint.follows.offset else []
        parts.append(f"follows {' + '.join(terms)} (SI)")
    return ", ".join(parts + ["passive"] * joint.passive)


def _check_mobility(model: Model) -> int:
    mobility = solver_of(model).mobility()
    print(
        f"\nloops: {len(model.loops)}, passive joints: {len(model.passive)}, "
        f"mobility: {mobility.freedoms}, driven: {mobility.driven}"
    )
    for problem in mobility.problems():
        warn(problem)
    return 1 if mobility.problems() else 0
