"""pose_follower: target_pose in, joint_states out. It moves a model, and is no controller."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import rclpy
from geometry_msgs.msg import PoseStamped
from rclpy.qos import QoSProfile, ReliabilityPolicy
from tf2_msgs.msg import TFMessage

from kin_node.core.errors import RobotError
from kin_node.core.problems import Problems
from kin_node.motion.tracking import Tracker

from . import settings
from .joint_source import JointSource
from .listener import STATIC
from .marker import ToolMarker
from .messages import matrix_of
from .runtime import ros_node

RATE = 50.0
PARAMETERS = {
    **settings.ROBOT_PARAMETERS,
    "robot_description": settings.PARAMETERS["robot_description"],
    "frame_prefix": settings.PARAMETERS["frame_prefix"],
    "frame": ("", "The frame that follows the target. Default: the tool."),
    "marker": (False, "Offer an interactive marker on that frame, for RViz."),
}
_NEWEST = QoSProfile(depth=1, reliability=ReliabilityPolicy.BEST_EFFORT)


def serve(ros_arguments: Sequence[str], source: str | None = None) -> None:
    with ros_node("pose_follower", ros_arguments) as (node, stop), np.errstate(all="ignore"):
        _PoseFollower(node, source)
        while not stop.requested:
            rclpy.spin_once(node, timeout_sec=0.2)


class _PoseFollower:
    def __init__(self, node: Any, source: str | None) -> None:
        values = settings.declare(node, PARAMETERS)
        if values["robot"] or source:
            robot = settings.robot_named({**values, "robot": values["robot"] or source})
        elif values["robot_description"]:
            robot = settings.robot_described(values["robot_description"], values)
        else:
            raise RobotError(
                "no robot: set the parameter robot (a file or a name) or robot_description (URDF)"
            )
        frame = robot.frame_called(values["frame"]) if values["frame"] else robot.shown_tip
        prefix, log = settings.frame_prefix(values["frame_prefix"]), node.get_logger()
        self._tracker = Tracker(robot, frame, prefix, Problems(lambda text: log.warning(text)))
        self._node, self._names, self._source = node, robot.joint_names, JointSource(node)
        self._target: tuple[str, Any] | None = None
        self._then = node.get_clock().now().nanoseconds
        node.create_subscription(
            PoseStamped, "target_pose", lambda m: self._aim(m.header.frame_id, m.pose), _NEWEST
        )
        node.create_subscription(TFMessage, "/tf_static", self._learn, STATIC)
        node.create_timer(1 / RATE, self._tick)
        self._marker = None
        if values["marker"]:
            root = prefix + robot.tree.root
            self._marker = ToolMarker(node, root, self._tracker.pose, robot.size, self._aim)
        if robot.tool_doubt and not values["frame"]:
            log.warning(f"{robot.tool_doubt}; the parameter frame names another")
        log.info(f"{frame} of {robot.name} follows target_pose")

    def _aim(self, frame: str, pose: Any) -> None:
        self._target = frame, pose  # only the newest is solved
        if self._marker:
            self._marker.has_moved = True

    def _learn(self, message: Any) -> None:
        for edge in message.transforms:
            pose = matrix_of(edge.transform.translation, edge.transform.rotation)
            if np.isfinite(pose).all():
                self._tracker.learn(
                    edge.header.frame_id.lstrip("/"), edge.child_frame_id.lstrip("/"), pose
                )

    def _tick(self) -> None:
        if self._target:
            (frame, pose), self._target = self._target, None
            shift, turn = pose.position, pose.orientation
            self._tracker.aim(frame, (shift.x, shift.y, shift.z), (turn.x, turn.y, turn.z, turn.w))
            if self._tracker.note:
                self._node.get_logger().info(self._tracker.note, once=True)
        if self._marker and self._marker.is_astray:
            self._marker.place(self._tracker.goal_pose)
        now = self._node.get_clock().now()
        self._tracker.advance(min(max(now.nanoseconds - self._then, 0) / 1e9, 0.2))
        self._then = now.nanoseconds
        if self._names:
            self._source.publish(self._names, self._tracker.q, now)
