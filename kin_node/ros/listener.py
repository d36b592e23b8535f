"""Hearing tf without tf2_ros, which pip cannot install."""

from collections.abc import Callable
from typing import Any

import numpy as np
from rclpy.qos import DurabilityPolicy, QoSProfile, ReliabilityPolicy
from tf2_msgs.msg import TFMessage

from kin_node.core.transforms import Array

from .messages import matrix_of

_STATIC = QoSProfile(depth=100, durability=DurabilityPolicy.TRANSIENT_LOCAL)
_MOVING = QoSProfile(depth=100, reliability=ReliabilityPolicy.BEST_EFFORT)  # fits any publisher


def listen(node: Any, add: Callable[[str, str, Array], None], only_static: bool = False) -> None:
    """Call `add` with the parent, the child and the pose of each transform that comes."""

    def receive(message: Any) -> None:
        for edge in message.transforms:
            with np.errstate(all="ignore"):
                pose = matrix_of(edge.transform.translation, edge.transform.rotation)
            if np.isfinite(pose).all():
                add(edge.header.frame_id.lstrip("/"), edge.child_frame_id.lstrip("/"), pose)

    node.create_subscription(TFMessage, "/tf_static", receive, _STATIC)
    if not only_static:
        node.create_subscription(TFMessage, "/tf", receive, _MOVING)
