"""Looking one frame up in another on tf, again and again."""

import os
from collections.abc import Iterator, Sequence
from time import monotonic

import rclpy

from kin_node.core.frame_tree import FrameTree
from kin_node.core.transforms import Array

from .listener import listen
from .runtime import ros_node

PATIENCE, PERIOD = 6.0, 1.0  # seconds


def echoes(base: str, frame: str, ros_arguments: Sequence[str]) -> Iterator[Array | str]:
    """The pose once a second, or what is missing, until Ctrl-C."""
    with ros_node("kin_echo", ros_arguments) as (node, stop):
        tree = FrameTree()
        listen(node, tree.add)
        next_pose, next_complaint = 0.0, monotonic() + PATIENCE
        while not stop.requested:
            rclpy.spin_once(node, timeout_sec=0.1)
            if monotonic() < next_pose:
                continue
            if frame in tree.frames and (pose := tree.pose(base, frame)) is not None:
                next_pose = monotonic() + PERIOD
                yield pose
            elif monotonic() > next_complaint:
                next_complaint = monotonic() + PATIENCE
                yield tree.what_is_missing(base, frame) if tree.frames else _silence()


def _silence() -> str:
    domain = os.environ.get("ROS_DOMAIN_ID", "0")
    return (
        f"nothing is on /tf or /tf_static in ROS_DOMAIN_ID={domain}; start the node with `kin "
        "publish ROBOT`"
    )
