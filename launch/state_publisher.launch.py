"""The node alone, to include from another launch file."""

from typing import Any

from kin_node.ros.launching import NODE_ARGUMENTS, launch_description, publisher_nodes


def generate_launch_description() -> Any:
    return launch_description(NODE_ARGUMENTS, publisher_nodes)
