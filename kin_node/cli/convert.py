from argparse import ArgumentParser, Namespace
from pathlib import Path

from kin_node import loader
from kin_node.analysis.convert import PROMISED_ERROR, convert, deviation
from kin_node.core.errors import RobotError, at, listed
from kin_node.core.table import Table
from kin_node.kinematics.chain import Chain
from kin_node.notations import CONVENTIONS
from kin_node.options import Options
from kin_node.robot_file.writer import write_robot_file
from kin_node.tables.writer import FLAVORS, write_table

from .common import add_ends, add_robot, robot_of, tip_of, warn, write_output

_YAML = ("", ".yaml", ".yml")


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    parser.add_argument("--to", choices=CONVENTIONS, required=True)
    add_ends(parser)
    parser.add_argument(
        "-o", "--output", metavar="FILE", help=f".yaml or {', '.join(FLAVORS)} (default: stdout)"
    )


def run(args: Namespace) -> int:
    suffix = Path(args.output or "").suffix.lower()
    if suffix not in (*_YAML, *FLAVORS):
        raise at(args.output, f"cannot write {suffix}; use .yaml or {', '.join(FLAVORS)}")
    robot = robot_of(args)
    chain = Chain.of(robot, args.base, tip_of(robot, args.tip, "--tip"))
    table = convert(chain, args.to)
    text = write_robot_file(table) if suffix in _YAML else write_table(table, FLAVORS[suffix])
    written = loader.parse(text.encode(), f"result{suffix or '.yaml'}", Options())
    error = deviation(chain, Chain.of(written))
    if error > PROMISED_ERROR * max(1, robot.size):
        raise RobotError(
            f"{args.robot}: written this way the robot would differ by {error:.2g}; "
            "try YAML, or --to transforms"
        )
    write_output(args.output, text, robot)
    _warn_of_surprises(chain, table, chosen=bool(args.base or args.tip))
    return 0


def _warn_of_surprises(chain: Chain, table: Table, chosen: bool) -> None:
    kept = {row.name for row in table.rows}
    dropped = [name for name in chain.robot.joint_names if name not in kept]
    if dropped and not chosen:
        warn(f"a table is one chain, here to {chain.tip}; it leaves out {listed(dropped)}")
    if far := [row.name for row in table.rows if abs(row.d) > 3 * chain.robot.size]:
        warn(f"nearly parallel axes give {listed(far)} a very large d; the table is exact even so")
    if chain.axes and (tilts := [row.name for row in table.rows if row.kind == "fixed"]):
        warn(f"axes too nearly parallel for one row got the fixed rows {listed(tilts)}")
