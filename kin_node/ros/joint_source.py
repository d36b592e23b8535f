"""Publishing joint states: given values, or a sweep within the limits."""

import time
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import rclpy
from sensor_msgs.msg import JointState

from kin_node.core.model import Model
from kin_node.core.transforms import Array

from . import settings
from .runtime import ros_node

RATE = 30.0


def sweep(model: Model, seconds: float) -> Array:
    """Each joint swings about its home value at its own pace."""
    lower, upper = model.ranges
    home = model.home
    middle = np.where((home != 0) & (lower <= home) & (home <= upper), home, (lower + upper) / 2)
    room = np.minimum(
        np.minimum(middle - lower, upper - middle),
        [1.3 if j.turns else np.inf for j in model.driven],
    )
    pace = 0.5 + 0.5 * (np.arange(len(home)) * 0.618 % 1)
    swing = middle + 0.7 * room * np.sin(pace * seconds)
    endless = np.array(
        [j.kind == "continuous" and not model.bounds.span(j) for j in model.driven], dtype=bool
    )
    return model.bounds.nearest(np.where(endless, home + 2 * pace * seconds, swing))


class JointSource:
    def __init__(self, node: Any) -> None:
        self._node = node
        self._publisher = node.create_publisher(JointState, "joint_states", 10)

    @property
    def subscriber_count(self) -> int:
        return int(self._publisher.get_subscription_count())

    def publish(self, names: list[str], values: Array, now: Any = None) -> None:
        message = JointState(name=names, position=values.tolist())
        message.header.stamp = (now or self._node.get_clock().now()).to_msg()
        self._publisher.publish(message)


def start_sweep(node: Any, latest: Callable[[], Model]) -> None:
    source, start = JointSource(node), time.monotonic()

    def tick() -> None:
        if (model := latest()).driven:
            source.publish(model.joint_names, sweep(model, time.monotonic() - start))

    node.create_timer(1 / RATE, tick)


def serve(ros_arguments: Sequence[str], source: str | None = None) -> None:
    with ros_node("joint_sweep", ros_arguments) as (node, stop):
        values = settings.declare(node, settings.ROBOT_PARAMETERS | settings.WATCH)
        start_sweep(
            node, settings.latest_robot({**values, "robot": values["robot"] or source or ""})
        )
        while not stop.requested:
            rclpy.spin_once(node, timeout_sec=0.2)
