"""pose_follower: target_pose in, joint_states out. It moves a model, and is no controller."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import rclpy
from geometry_msgs.msg import PoseStamped
from rclpy.qos import QoSProfile, ReliabilityPolicy

from kin_node.core.errors import RobotError
from kin_node.core.model import Model
from kin_node.core.problems import Problems
from kin_node.core.transforms import Array
from kin_node.motion.tracking import Tracker

from . import settings
from .joint_source import JointSource
from .listener import listen
from .marker import ToolMarker
from .runtime import ros_node

RATE = 50.0
PARAMETERS = {
    **settings.SOURCE_PARAMETERS,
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
        self._node, self._values = node, settings.declare(node, PARAMETERS)
        self._prefix, self._log = (
            settings.frame_prefix(self._values["frame_prefix"]),
            node.get_logger(),
        )
        self._latest = settings.source_of_robots(self._values, source)
        self._model = self._seen = model = self._latest()
        self._static: dict[str, tuple[str, Array]] = {}
        self._tracker, self._source = self._tracker_for(model), JointSource(node)
        self._target: tuple[str, Any] | None = None
        self._then = node.get_clock().now().nanoseconds
        node.create_subscription(
            PoseStamped, "target_pose", lambda m: self._aim(m.header.frame_id, m.pose), _NEWEST
        )
        listen(node, self._learn, only_static=True)
        node.create_timer(1 / RATE, self._tick)
        self._marker = None
        if self._values["marker"]:
            root = self._prefix + model.tree.root
            self._marker = ToolMarker(node, root, self._tracker.pose, model.size, self._aim)

    def _tracker_for(self, model: Model) -> Tracker:
        given = self._values["frame"]
        frame = model.frame_called(given) if given else model.shown_tip
        if model.tool_doubt and not given:
            self._log.warning(f"{model.tool_doubt}; the parameter frame names another")
        self._log.info(f"{frame} of {model.name} follows target_pose")
        return Tracker(model, frame, self._prefix, Problems(lambda text: self._log.warning(text)))

    def _adopt(self, model: Model) -> None:
        self._seen = model
        try:
            tracker = self._tracker_for(model)
        except RobotError as error:
            self._log.warning(f"carrying on with the robot as it was: {error}")
            return
        tracker.go_on_from(self._tracker)
        own = {self._prefix + frame for frame in (*model.tree.by_child, *self._model.tree.by_child)}
        for child in self._static.keys() - own:
            tracker.learn(self._static[child][0], child, self._static[child][1])
        self._model, self._tracker = model, tracker
        if self._marker:
            self._marker.has_moved = True

    def _aim(self, frame: str, pose: Any) -> None:
        self._target = frame, pose  # only the newest is solved
        if self._marker:
            self._marker.has_moved = True

    def _learn(self, parent: str, child: str, pose: Array) -> None:
        self._static[child] = parent, pose
        self._tracker.learn(parent, child, pose)

    def _tick(self) -> None:
        if (model := self._latest()) is not self._seen:
            self._adopt(model)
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
        if self._model.driven:
            self._source.publish(self._model.joint_names, self._tracker.q, now)
