"""Playing files and trajectories over real DDS."""

import numpy as np
import pytest
from builtin_interfaces.msg import Duration, Time
from nav_msgs.msg import Path
from ros_graph import LATCHED, compose
from rosgraph_msgs.msg import Clock
from sensor_msgs.msg import JointState
from support import KIN, ROOT, close, executable
from trajectory_msgs.msg import JointTrajectory, JointTrajectoryPoint


def distances_from(corners, points):
    """A row for each side, and a column for each point."""
    starts, sides = corners[:-1, None], np.diff(corners, axis=0)[:, None]
    shares = (((points - starts) * sides).sum(-1) / np.square(sides).sum(-1)).clip(0, 1)
    return np.linalg.norm(starts + shares[..., None] * sides - points, axis=-1)


@pytest.mark.parametrize("name", ["scara", "arm4"])
def test_the_examples_square_is_drawn_on_tf(graph, kin, tmp_path, name):
    square, motion = ROOT / f"examples/square_{name}.csv", tmp_path / "motion.csv"
    assert kin("move", name, square, "--line", "-o", motion).status == 0
    corners = np.loadtxt(square, delimiter=",", skiprows=1) / 1000
    paths = graph.collect(Path, "tool_path", LATCHED)
    graph.start_node(robot=name)
    graph.until(lambda: graph.static)
    player = graph.start([*KIN, "play", name, motion])
    graph.until(lambda: player.poll() is not None)
    assert player.returncode == 0
    on_tf = np.array([compose([*graph.static, message], "tool0")[:3, 3] for message in graph.tf])
    drawn = np.array([[getattr(p.pose.position, axis) for axis in "xyz"] for p in paths[-1].poses])
    for points in (on_tf, drawn):
        distances = distances_from(corners, points)
        assert distances.min(axis=0).max() < 1e-4
        # The player keeps to the clock, so on a busy machine it may skip the moment of a corner.
        is_between_corners = np.sort(distances, axis=0)[1] > 0.005
        sides = distances.argmin(axis=0)[is_between_corners]
        assert list(dict.fromkeys(sides)) == [0, 1, 2, 3]
        close(points[[0, -1]], corners[[0, -1]], 1e-4)


def start_player(graph, **parameters):
    pairs = [word for name, value in parameters.items() for word in ("-p", f"{name}:={value}")]
    graph.start([executable("joint_player"), "--ros-args", "-p", "robot:=planar2", *pairs])
    return graph.collect(JointState, "joint_states")


def test_a_trajectory_moves_its_joints_and_a_bad_one_moves_nothing(graph):
    states = start_player(graph)
    sender = graph.node.create_publisher(JointTrajectory, "joint_trajectory", 10)
    graph.until(lambda: states and sender.get_subscription_count())

    def send(name, value):
        point = JointTrajectoryPoint(positions=[value], time_from_start=Duration(nanosec=10**8))
        sender.publish(JointTrajectory(joint_names=[name], points=[point]))

    graph.until(lambda: "did you mean 'elbow'" in graph.log, lambda: send("elbo", 1.0))
    graph.until(lambda: "point 1 holds NaN" in graph.log, lambda: send("elbow", np.nan))
    assert not np.any([state.position for state in states])
    send("elbow", 1.0)
    graph.until(lambda: list(states[-1].position) == [0, 1])


def test_with_sim_time_it_goes_by_the_clock_topic(graph, write):
    states = start_player(
        graph, file=write("log.csv", "t,elbow,shoulder\n0,0,0\n10,1,2\n"), use_sim_time=True
    )
    clock, now = graph.node.create_publisher(Clock, "/clock", 10), [100.0]

    def tick():
        now[0] += 0.25
        clock.publish(Clock(clock=Time(sec=int(now[0]), nanosec=round(now[0] % 1 * 1e9))))

    graph.until(lambda: states and states[-1].position[1] > 0.5, tick)
    first, last = (
        next(s for s in order if 0 < s.position[1] < 1) for order in (states, states[::-1])
    )
    passed = np.diff([s.header.stamp.sec + s.header.stamp.nanosec / 1e9 for s in (first, last)])
    assert passed > 1
    close(np.subtract(last.position, first.position), passed * [0.2, 0.1], 1e-9)
