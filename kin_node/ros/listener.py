"""A small tf listener that keeps the latest transform of each frame."""

from typing import Any

from rclpy.qos import DurabilityPolicy, QoSProfile
from tf2_msgs.msg import TFMessage

from kin_node.core import transforms as tf
from kin_node.core.transforms import Array

from .messages import matrix_of

STATIC = QoSProfile(depth=100, durability=DurabilityPolicy.TRANSIENT_LOCAL)


class Listener:
    def __init__(self, node: Any) -> None:
        self._edges: dict[str, Any] = {}
        node.create_subscription(TFMessage, "/tf", self._receive, 100)
        node.create_subscription(TFMessage, "/tf_static", self._receive, STATIC)

    def _receive(self, message: Any) -> None:
        self._edges.update({edge.child_frame_id: edge for edge in message.transforms})

    def pose(self, root: str, frame: str) -> Array | None:
        pose = tf.identity()
        for _ in range(len(self._edges) + 1):
            if frame == root:
                return pose
            if frame not in self._edges:
                break
            edge = self._edges[frame]
            pose = matrix_of(edge.transform.translation, edge.transform.rotation) @ pose
            frame = edge.header.frame_id
        return None
