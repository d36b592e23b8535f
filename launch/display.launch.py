"""The node, a source of joint states, and RViz."""

from typing import Any

from kin_node.ros.launching import DISPLAY_ARGUMENTS, display_nodes, launch_description


def generate_launch_description() -> Any:
    return launch_description(DISPLAY_ARGUMENTS, display_nodes)
