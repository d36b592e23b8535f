"""The launch files, under launch_pytest and `ros2 launch`. They need a sourced colcon workspace."""

import subprocess
from importlib.util import find_spec

import numpy as np
import pytest
from ament_index_python.packages import get_packages_with_prefixes
from closed_forms import arm4
from ros_graph import Graph
from support import ROOT, close

from kin_node.ros.domains import empty_domain

# Not "launch": the launch/ folder of this repository would import under that name.
HAS_LAUNCH = bool(find_spec("launch_ros") and find_spec("launch_pytest"))
PREFIX = get_packages_with_prefixes().get("kin_node", "")
IS_READY = HAS_LAUNCH and (ROOT / PREFIX / "lib/kin_node/state_publisher").exists()
pytestmark = pytest.mark.skipif(
    not IS_READY, reason="launch is not on PyPI; run `colcon test` in a ROS 2 workspace"
)


def launched(file, **arguments):
    """A mark that runs a test beside this launch file, in the domain of the fixture `domain`."""
    if not IS_READY:
        return lambda test: test
    import launch_pytest
    from launch.actions import IncludeLaunchDescription, SetEnvironmentVariable

    from launch import LaunchDescription

    def description(domain):
        include = IncludeLaunchDescription(
            str(ROOT / "launch" / file), launch_arguments=arguments.items()
        )
        apart = SetEnvironmentVariable("ROS_DOMAIN_ID", str(domain))
        return LaunchDescription([apart, include, launch_pytest.actions.ReadyToTest()])

    description.__name__ = f"launch_{len(globals())}"
    globals()[description.__name__] = fixture = launch_pytest.fixture(description)
    return pytest.mark.launch(fixture=fixture)


@pytest.fixture
def domain():
    return empty_domain()


def _moves(graph, *frames):
    graph.until(lambda: graph.static and graph.tf)
    first = graph.pose(*frames)
    graph.until(lambda: np.abs(graph.pose(*frames) - first).max() > 0.01)
    return first


@launched("display.launch.py", rviz="false", namespace="a", frame_prefix="a/")
def test_display_moves_the_scara_under_its_prefix(tmp_path, domain):
    with Graph(tmp_path, domain) as graph:
        close(_moves(graph, "a/tool0", "a/base_link")[:3, 2], [0, 0, -1])


@launched("state_publisher.launch.py", robot="arm4", set="l4=200", frame_prefix="1")
def test_the_node_only_file_follows_joint_states(tmp_path, domain):
    with Graph(tmp_path, domain) as graph:
        q = [0.1, 0.2, 0.03, 0.4]
        graph.drive(graph.driver(), ["waist", "shoulder", "boom", "wrist"], q)
        close(graph.pose("1tool0", "1base_link"), arm4(*q, l4=0.2))


@pytest.mark.parametrize("robot", ["scara", "arm4"])
def test_ros2_launch_moves_the_robot_and_ends_well_on_ctrl_c(graph, robot):
    graph.start(["ros2", "launch", "-n", "kin_node", "display.launch.py", f"robot:={robot}", "rviz:=false"])  # fmt: skip
    _moves(graph)


@pytest.mark.parametrize("file", ["display.launch.py", "state_publisher.launch.py"])
@pytest.mark.parametrize(
    ("words", "cause"),
    [(["robot:=nope.csv"], "no such file"), (["robot:=scara", "publish_frequency:=2000"], "0 to 1000")],
)  # fmt: skip
def test_a_node_that_dies_ends_the_launch_with_a_failure(graph, file, words, cause):
    command = ["ros2", "launch", "kin_node", file, *words, "rviz:=false"]
    done = subprocess.run(
        command, env=graph.environment, capture_output=True, text=True, timeout=60
    )
    assert done.returncode == 1 and cause in done.stdout + done.stderr
