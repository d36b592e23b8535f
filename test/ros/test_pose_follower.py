"""pose_follower as a process, over DDS."""

import numpy as np
import pytest
from closed_forms import planar2
from geometry_msgs.msg import PoseStamped, TransformStamped
from ros_graph import LATCHED
from scipy.spatial.transform import Rotation
from sensor_msgs.msg import JointState
from support import close, executable
from tf2_msgs.msg import TFMessage

ROBOT = "convention: dh\njoints: [{a: 0.4, limits: {velocity: 0.8}, home: 0.1}, {a: 0.3, limits: {velocity: 2}, home: 0.5}]"  # fmt: skip


@pytest.fixture
def follower(graph, write):
    """Sends a target until a condition holds, and keeps the joint states."""
    graph.start([executable("pose_follower"), write("r.yaml", ROBOT)])
    targets = graph.node.create_publisher(PoseStamped, "target_pose", 1)

    def aim(frame, pose, condition):
        message = PoseStamped()
        message.header.frame_id, at, turn = frame, message.pose.position, message.pose.orientation
        at.x, at.y, at.z = pose[:3, 3]
        turn.x, turn.y, turn.z, turn.w = Rotation.from_matrix(pose[:3, :3]).as_quat()
        graph.until(condition, lambda: targets.publish(message))

    aim.states = graph.collect(JointState, "joint_states")
    aim.is_at = lambda q: lambda: np.allclose(aim.states[-1].position, q, atol=1e-3)
    graph.until(lambda: aim.states)
    return aim


def test_it_reaches_a_target_in_a_fixed_frame_within_the_velocity_limits(graph, follower):
    mount = TransformStamped(child_frame_id="base_link")
    mount.header.frame_id, mount.transform.translation.x = "world", 2.0
    graph.node.create_publisher(TFMessage, "/tf_static", LATCHED).publish(
        TFMessage(transforms=[mount])
    )
    target = planar2(0.7, 1.0)
    target[0, 3] += 2
    follower("world", target, follower.is_at([0.7, 1.0]))
    times = [state.header.stamp.sec % 1000 + state.header.stamp.nanosec / 1e9 for state in follower.states]  # fmt: skip
    steps = np.diff([state.position for state in follower.states], axis=0)
    close(np.abs(steps[:, 0] / np.diff(times)).max(), 0.8, 1e-3)


def test_it_names_why_it_ignores_or_misses_a_target(graph, follower):
    follower("camera", planar2(1, 1), lambda: "'camera', which is unknown" in graph.log)
    follower("link_1", planar2(1, 1), lambda: "'link_1', which moves with the robot" in graph.log)
    close(follower.states[-1].position, [0.1, 0.5])
    far = planar2(0.3, 0)
    far[:3, 3] *= 2
    follower("base_link", far, follower.is_at([0.3, 0]))
    assert "out of reach" in graph.log and "700 mm" in graph.log


def test_the_marker_returns_to_the_tool_when_it_is_let_go(graph):
    pytest.importorskip("interactive_markers", reason="interactive_markers is not on PyPI")
    from visualization_msgs.msg import InteractiveMarkerFeedback, InteractiveMarkerUpdate

    graph.start([executable("pose_follower"), "scara", "--ros-args", "-p", "marker:=true"])
    updates = graph.collect(InteractiveMarkerUpdate, "tool_marker/update")
    hand = graph.node.create_publisher(InteractiveMarkerFeedback, "tool_marker/feedback", 10)

    def drag_into_the_housing():
        for event in ("MOUSE_DOWN", "POSE_UPDATE", "MOUSE_UP"):
            message = InteractiveMarkerFeedback(marker_name="tool", client_id="hand")
            message.event_type, message.header.frame_id = getattr(message, event), "base_link"
            at, turn = message.pose.position, message.pose.orientation
            at.x, at.z, turn.x, turn.w = 0.6, 0.4, 1.0, 0.0
            hand.publish(message)
            graph.spin(0.1)

    def is_back():
        points = [each.pose.position for update in updates for each in update.poses]
        return any(np.allclose((at.x, at.z), (0.6, 0.3), atol=1e-3) for at in points)

    graph.until(is_back, drag_into_the_housing)
