from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..core.errors import at
from ..core.extras import require
from ..core.workspace import explore
from ..view.plots import workspace_figure
from .common import add_robot, robot_of, tip_of, write_output


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    parser.add_argument("-o", "--output", metavar="FILE", help=".png or .svg; else only the reach")
    parser.add_argument("--frame", help="default: tool0")


def run(args: Namespace) -> int:
    kind = Path(args.output or "").suffix.lower()[1:]
    if args.output and kind not in ("png", "svg"):
        raise at(args.output, "the plot's name must end in .png or .svg")
    robot = robot_of(args)
    frame = tip_of(robot, args.frame, "--frame")
    if args.output:
        require("matplotlib", "plot")
    bar = require("tqdm", "plot").tqdm(
        total=100, delay=1, leave=False, disable=None, bar_format="{l_bar}{bar}| {elapsed}"
    )
    with bar:
        workspace = explore(robot, frame, lambda share: bar.update(100 * share - bar.n))
    if args.output:
        write_output(args.output, workspace_figure(workspace, kind), robot)
    print(f"reach of {frame}, within the joint limits:")
    for measure, (least, most) in workspace.reach.items():
        print(f"  {measure:22} {round(least, 4) + 0:8.4f} to {round(most, 4) + 0:8.4f} m")
    return 0
