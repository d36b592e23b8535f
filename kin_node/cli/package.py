import os
from argparse import ArgumentParser, Namespace
from pathlib import Path

from kin_node.core.errors import at
from kin_node.export.control import HARDWARE
from kin_node.export.package import package_files
from kin_node.files.access import write_atomically

from .common import add_robot, add_tip, options_of, robot_of, warn_of_meshes, with_tip
from .simulation import warn_of_physics


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    add_tip(parser)
    parser.add_argument(
        "-o",
        "--output",
        metavar="DIR",
        default=".",
        help="where NAME_description is put, or that folder itself (default: .)",
    )
    parser.add_argument(
        "--control", choices=HARDWARE, help="add ros2_control, on mock hardware or in Gazebo"
    )
    parser.add_argument(
        "--moveit", action="store_true", help="add a MoveIt configuration; it implies --control"
    )
    parser.add_argument("--force", action="store_true", help="overwrite files that exist")


def run(args: Namespace) -> int:
    robot = with_tip(robot_of(args), args.tip)
    control = args.control or ("mock" if args.moveit else None)
    package, files = package_files(robot, options_of(args), control, args.moveit)
    (warn_of_physics if control == "gazebo" else warn_of_meshes)(robot)
    folder = Path(args.output)
    folder = folder if folder.resolve().name == package else folder / package
    for name in files:
        if os.path.lexists(folder / name) and not args.force:
            raise at(str(folder / name), "exists, so nothing was written; --force overwrites")
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        write_atomically(folder / name, content)
    launch = "moveit" if args.moveit else "control" if control else "display"
    print(f"wrote {folder}\nbuild it with colcon, then: ros2 launch {package} {launch}.launch.py")
    if robot.exceeds_urdf:
        print("URDF cannot state its loops or gearing, so the package needs kin_node to run")
    return 0
