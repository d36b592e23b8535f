"""Starting and stopping a ROS process."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import rclpy
from rclpy.signals import SignalHandlerOptions

from kin_node.core.errors import RobotError
from kin_node.core.interrupts import Stop


@contextmanager
def ros_node(name: str, ros_arguments: Sequence[str]) -> Iterator[tuple[Any, Stop]]:
    stop = Stop()
    try:
        rclpy.init(args=[name, *ros_arguments], signal_handler_options=SignalHandlerOptions.NO)
        node = rclpy.create_node(name)
    except Exception as error:  # rclpy's errors share no base class
        raise RobotError(f"ROS could not start: {' '.join(str(error).split())}") from None
    try:
        yield node, stop
    finally:
        node.destroy_node()
        rclpy.try_shutdown()
