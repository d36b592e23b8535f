"""The entry points of `ros2 run kin_node ...`."""

import sys
from importlib import import_module

from kin_node.bootstrap import require_ros
from kin_node.core.errors import RobotError
from kin_node.core.interrupts import quiet_on_interrupt


def state_publisher() -> int:
    return _run("node")


def joint_sweep() -> int:
    return _run("joint_source")


def pose_follower() -> int:
    return _run("pose_follower")


def joint_player() -> int:
    return _run("joint_player")


def _run(module: str) -> int:
    words = sys.argv[1:]
    if words[:1] in (["-h"], ["--help"]):
        print(f"usage: {sys.argv[0]} [ROBOT] [--ros-args -p robot:=ROBOT ...]")
        return 0
    try:
        require_ros()
        from rclpy.utilities import remove_ros_args

        try:
            files = remove_ros_args(sys.argv)[1:]
        except RuntimeError as error:
            raise RobotError(f"bad ROS arguments: {' '.join(str(error).split())}") from None
        files = [word for word in files if ":=" not in word]
        with quiet_on_interrupt():
            program = import_module(f"{__package__}.{module}")
        program.serve(words, files[0] if files else None)
    except RobotError as error:
        print(f"kin_node: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        pass
    return 0
