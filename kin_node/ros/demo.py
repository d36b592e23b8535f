"""The demo's ROS graph: a sweep and a tf listener here, and the node in a process of its own."""

import subprocess
from collections.abc import Callable, Mapping
from time import monotonic

from kin_node.core.frame_tree import FrameTree
from kin_node.core.model import Model
from kin_node.core.transforms import Array

from .joint_source import start_sweep
from .link import JointLink
from .listener import listen
from .runtime import ros_node

STARTUP_SECONDS = 30
REPORT_PERIOD = 0.5


def run_demo(
    model: Model,
    node_command: list[str],
    tip: str,
    seconds: float,
    report: Callable[[float, Array], None],
    follow: Callable[[Mapping[str, float]], None] | None,
) -> bool:
    """Run for `seconds` from the first transform on. False if the node failed or stayed silent."""
    with ros_node("kin_demo", []) as (node, stop), subprocess.Popen(node_command) as publisher:
        try:
            start_sweep(node, lambda: model)
            frames, link = FrameTree(), JointLink(node, publishes=False)
            listen(node, frames.add)
            first, end, next_report = None, monotonic() + STARTUP_SECONDS, 0.0
            while not stop.requested and monotonic() < end:
                heard = link.exchange([], model.home, 1 / 30)
                if publisher.poll() is not None and not stop.requested:
                    return False
                if follow:
                    follow(heard)
                now = monotonic()
                if now >= next_report and (pose := frames.pose(model.tree.root, tip)) is not None:
                    if first is None:
                        first, end = now, now + seconds
                    report(now - first, pose)
                    next_report = now + REPORT_PERIOD
            return first is not None or stop.requested
        finally:
            publisher.terminate()  # SIGINT gives a traceback while Python is still starting
