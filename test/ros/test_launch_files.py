"""The launch files under launch_pytest. kin_node must be built with colcon and sourced."""

import pytest

# Not "launch": the launch/ folder of this repository would import under that name.
pytest.importorskip("launch_ros", reason="launch and launch_ros are not on PyPI; source ROS 2")
launch_pytest = pytest.importorskip("launch_pytest", reason="launch_pytest is not installed")

import numpy as np  # noqa: E402
from ament_index_python.packages import get_packages_with_prefixes  # noqa: E402
from closed_forms import arm4  # noqa: E402
from launch.actions import IncludeLaunchDescription, SetEnvironmentVariable  # noqa: E402
from ros_graph import Graph, fresh_domain  # noqa: E402
from support import ROOT, close  # noqa: E402

from launch import LaunchDescription  # noqa: E402

if not (
    (prefix := get_packages_with_prefixes().get("kin_node"))
    and (ROOT / prefix / "lib/kin_node/state_publisher").exists()
):
    pytest.skip("kin_node is not built with colcon and sourced", allow_module_level=True)

DISPLAY_DOMAIN, NODE_DOMAIN = fresh_domain(), fresh_domain()


def _description(file, domain, **arguments):
    return LaunchDescription(
        [
            SetEnvironmentVariable("ROS_DOMAIN_ID", str(domain)),
            IncludeLaunchDescription(
                str(ROOT / "launch" / file), launch_arguments=arguments.items()
            ),
            launch_pytest.actions.ReadyToTest(),
        ]
    )


@launch_pytest.fixture
def display():
    return _description(
        "display.launch.py", DISPLAY_DOMAIN, rviz="false", namespace="a", frame_prefix="a/"
    )


@launch_pytest.fixture
def node_only():
    return _description(
        "state_publisher.launch.py", NODE_DOMAIN, robot="arm4", set="l4=200", frame_prefix="1"
    )


@pytest.mark.launch(fixture=display)
def test_display_moves_the_scara_under_its_prefix(tmp_path):
    with Graph(tmp_path, DISPLAY_DOMAIN) as graph:
        graph.until(lambda: graph.static and graph.tf)
        first = graph.pose("a/tool0", "a/base_link")
        graph.until(lambda: np.abs(graph.pose("a/tool0", "a/base_link") - first).max() > 0.01)
        close(first[:3, 2], [0, 0, -1])


@pytest.mark.launch(fixture=node_only)
def test_the_node_only_file_follows_joint_states(tmp_path):
    with Graph(tmp_path, NODE_DOMAIN) as graph:
        q = [0.1, 0.2, 0.03, 0.4]
        graph.drive(graph.driver(), ["waist", "shoulder", "boom", "wrist"], q)
        close(graph.pose("1tool0", "1base_link"), arm4(*q, l4=0.2))
