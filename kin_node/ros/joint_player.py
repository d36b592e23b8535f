"""joint_player: a CSV file or joint_trajectory in, joint_states and tool_path out."""

from collections.abc import Callable, Sequence
from time import monotonic
from typing import Any

import rclpy
from geometry_msgs.msg import PoseStamped
from nav_msgs.msg import Path
from rclpy.qos import DurabilityPolicy, QoSProfile
from trajectory_msgs.msg import JointTrajectory

from kin_node.core.errors import RobotError
from kin_node.core.model import Model
from kin_node.motion.log import JointLog
from kin_node.motion.playing import Player, Point, log_of
from kin_node.tables.logs import read_log

from . import settings
from .joint_source import JointSource
from .messages import pose_message
from .runtime import ros_node

RATE = 100.0
PATIENCE = 7.0  # seconds to wait for a subscriber; finding one on the same machine can take 3
LINGER = 0.3  # seconds to hold the last values
SETTLING = 0.7  # seconds in which a subscriber that we have found finds us too
PARAMETERS = {
    **settings.SOURCE_PARAMETERS,
    "file": ("", "A CSV file of joint values to play."),
    "loop": (False, "Play the file again and again."),
}
_LATCHED = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)


def serve(ros_arguments: Sequence[str], source: str | None = None) -> None:
    with ros_node("joint_player", ros_arguments) as (node, stop):
        values = settings.declare(node, PARAMETERS)
        _JointPlayer(node, settings.source_of_robots(values, source), values)
        while not stop.requested:
            rclpy.spin_once(node, timeout_sec=0.2)


def play_file(ros_arguments: Sequence[str], model: Model, log: JointLog, loops: bool) -> None:
    """The same for `kin play`, which ends with its file."""
    with ros_node("joint_player", ros_arguments) as (node, stop):
        values = settings.declare(node, {"frame_prefix": PARAMETERS["frame_prefix"]})
        player = _JointPlayer(node, lambda: model, {**values, "file": "", "loop": loops})
        player.play(log, loops)
        last_busy = monotonic()
        while not stop.requested and monotonic() < last_busy + LINGER:
            rclpy.spin_once(node, timeout_sec=0.2)
            last_busy = last_busy if player.player.has_ended else monotonic()


class _JointPlayer:
    def __init__(self, node: Any, latest: Callable[[], Model], values: dict[str, Any]) -> None:
        self._node, self._latest, self._values = node, latest, values
        self._source, self._path = (
            JointSource(node),
            node.create_publisher(Path, "tool_path", _LATCHED),
        )
        self._adopt(latest())
        self._subscribers, self._opening = 0, monotonic() + PATIENCE
        node.create_subscription(JointTrajectory, "joint_trajectory", self._on_trajectory, 10)
        node.create_timer(1 / RATE, self._tick)

    def play(self, log: JointLog, loops: bool = False, start: float | None = None) -> None:
        self.player.play(log, loops, start)
        path = Path()
        path.header.frame_id = (
            settings.frame_prefix(self._values["frame_prefix"]) + self._model.tree.root
        )
        poses = log.path_of(self._model, self._model.shown_tip)
        path.poses = [PoseStamped(header=path.header, pose=pose_message(pose)) for pose in poses]
        self._path.publish(path)

    def _adopt(self, model: Model) -> None:
        self._seen = model
        log = read_log(self._values["file"], model) if self._values["file"] else None
        self._model, self.player = model, Player(model)
        if log:
            for warning in log.warnings:
                self._node.get_logger().warning(warning)
            self.play(log, self._values["loop"])

    def _on_trajectory(self, message: Any) -> None:
        """As for a controller, an empty one stops the motion, and a stamp says when to start."""
        points = [
            Point(_seconds(p.time_from_start), p.positions, p.velocities) for p in message.points
        ]
        if not points:
            self.player.play(None)
            return
        try:
            log = log_of(self._model, message.joint_names, points, self.player.q)
        except RobotError as error:
            self._node.get_logger().warning(f"ignored a trajectory: {error}")
            return
        self.play(log, start=_seconds(message.header.stamp) or None)

    def _tick(self) -> None:
        if (model := self._latest()) is not self._seen:
            try:
                self._adopt(model)
            except RobotError as error:
                self._node.get_logger().warning(f"carrying on with the robot as it was: {error}")
        now = self._node.get_clock().now()
        q = self.player.q if self._is_waiting() else self.player.advance(now.nanoseconds / 1e9)
        self._source.publish(self._model.joint_names, q, now)

    def _is_waiting(self) -> bool:
        """A best-effort subscriber loses all that is sent before it knows of this publisher."""
        count = self._source.subscriber_count
        if monotonic() < self._opening and count > self._subscribers:
            self._subscribers, self._opening = count, monotonic() + SETTLING
        return monotonic() < self._opening


def _seconds(time: Any) -> float:
    return float(time.sec + time.nanosec / 1e9)
