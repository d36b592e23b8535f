"""A handle in RViz: a ball to drag, and an arrow and a ring for each axis."""

from collections.abc import Callable
from typing import Any

from kin_node.core import transforms as tf
from kin_node.core.errors import MissingDependencyError
from kin_node.core.transforms import Array
from kin_node.export.rviz import MARKER_NAMESPACE

from .messages import pose_message

BALL = 0.14  # of the robot's size across, which is wider than a generated housing


class ToolMarker:
    """`aim` gets the frame and the Pose message of each drag."""

    def __init__(
        self, node: Any, root: str, pose: Array, size: float, aim: Callable[[str, Any], None]
    ) -> None:
        try:
            from interactive_markers import InteractiveMarkerServer
            from visualization_msgs.msg import InteractiveMarker
        except ImportError:
            raise MissingDependencyError(
                "the marker needs interactive_markers: sudo apt install "
                "ros-$ROS_DISTRO-interactive-markers"
            ) from None
        self._aim, self._is_held, self.has_moved = aim, False, False
        marker = InteractiveMarker(
            name="tool", scale=0.25 * size, pose=pose_message(pose), controls=_controls(size)
        )
        marker.header.frame_id = root
        self._header = marker.header
        self._server = InteractiveMarkerServer(node, MARKER_NAMESPACE)
        self._server.insert(marker, feedback_callback=self._on_feedback)
        self._server.applyChanges()

    @property
    def is_astray(self) -> bool:
        """Whether it was let go where the tool may not be, as inside the robot."""
        return self.has_moved and not self._is_held

    def place(self, pose: Array) -> None:
        self.has_moved = False
        self._server.setPose("tool", pose_message(pose), self._header)
        self._server.applyChanges()

    def _on_feedback(self, feedback: Any) -> None:
        if feedback.event_type in (feedback.MOUSE_DOWN, feedback.MOUSE_UP):
            self._is_held = feedback.event_type == feedback.MOUSE_DOWN
        elif feedback.event_type == feedback.POSE_UPDATE:
            self._aim(feedback.header.frame_id, feedback.pose)


def _controls(size: float) -> list[Any]:
    from visualization_msgs.msg import InteractiveMarkerControl as Control
    from visualization_msgs.msg import Marker

    ball = Marker(type=Marker.SPHERE, pose=pose_message(tf.identity()))
    ball.scale.x = ball.scale.y = ball.scale.z = BALL * size
    ball.color.r, ball.color.g, ball.color.b, ball.color.a = 0.2, 0.8, 0.9, 0.5
    controls = [
        Control(name="ball", interaction_mode=Control.MOVE_3D, always_visible=True, markers=[ball])
    ]
    for name, axis in zip("xyz", (tf.X, tf.Y, tf.Z), strict=True):
        along_x = pose_message(tf.frame_along(axis)[:, [2, 0, 1, 3]]).orientation
        for kind, mode in (("move", Control.MOVE_AXIS), ("turn", Control.ROTATE_AXIS)):
            controls.append(
                Control(name=f"{kind}_{name}", interaction_mode=mode, orientation=along_x)
            )
    return controls
