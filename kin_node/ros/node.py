"""state_publisher: the shell of topics and parameters around the relay.

Joint states are served by the main thread on a bare wait set. Parameters and /clock are served
by a stock executor on a second thread, and a lock keeps the two apart.
"""

import os
import threading
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from copy import copy
from functools import partial
from time import monotonic
from typing import Any

import numpy as np
from rcl_interfaces.msg import SetParametersResult
from rclpy.callback_groups import ReentrantCallbackGroup
from rclpy.exceptions import ParameterException
from rclpy.executors import SingleThreadedExecutor
from rclpy.parameter import Parameter
from rclpy.qos import DurabilityPolicy, QoSPolicyKind, QoSProfile, ReliabilityPolicy
from rclpy.qos_overriding_options import QoSOverridingOptions
from rclpy.subscription import Subscription
from sensor_msgs.msg import JointState
from std_msgs.msg import String
from tf2_msgs.msg import TFMessage

from kin_node.core.errors import RobotError, listed
from kin_node.core.interrupts import Stop
from kin_node.core.model import Model
from kin_node.core.problems import Problems
from kin_node.core.tree import Tree
from kin_node.files.watch import Watch
from kin_node.kinematics.loops import solver_of
from kin_node.relay.pacing import SECOND
from kin_node.relay.relay import PATIENCE, Relay
from kin_node.relay.tf_bytes import Values
from kin_node.urdf.reader import read_urdf
from kin_node.urdf.writer import to_urdf

from . import settings
from .diagnostics import Diagnostics
from .runtime import ros_node
from .wait_set import BareWaitSet

# Parameter files and Gazebo's plugins look for the description under this name.
NODE_NAME = "robot_state_publisher"
SLICE = 0.2  # seconds between looks at the stop flag
HIGH_RATE = 200  # Hz
_NO_ROBOT = Model("no robot yet", Tree("", ()), description="")
_LATCHED = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)
# Sensor data, but deeper than its usual 5, which at 1 kHz covers a stall of only 5 ms.
_SENSOR_DATA = QoSProfile(depth=100, reliability=ReliabilityPolicy.BEST_EFFORT)
_POLICIES = (QoSPolicyKind.HISTORY, QoSPolicyKind.DEPTH, QoSPolicyKind.RELIABILITY)


Source = Callable[[], Model] | str | None


def serve(ros_arguments: Sequence[str], source: Source = None) -> None:
    """`source` is the command line's robot, or what loads it. Parameters overrule it."""
    with ros_node(NODE_NAME, ros_arguments) as (node, stop), np.errstate(all="ignore"):
        StatePublisher(node, source).spin(stop)


class _Gate(ReentrantCallbackGroup):  # type: ignore[misc]
    """Keeps the stock executor off the subscription while the bare wait set serves it."""

    is_open = False

    def can_execute(self, entity: Any) -> bool:
        return self.is_open


class StatePublisher:
    def __init__(self, node: Any, source: Source) -> None:
        self._node, self._log = node, node.get_logger()
        self._lock, self._started = threading.Lock(), monotonic()
        self._problems = Problems(lambda text: self._log.warning(text))
        self._values = settings.declare(node, settings.PARAMETERS)
        self._watch: Watch | None = None  # of the files of the robot in use, if it has any
        robot = self._first_robot(source)
        for warning in settings.strays(getattr(node, "_parameter_overrides", ())):
            self._log.warning(warning)
        self._gate = _Gate()
        self._solved: Any = None
        self._rate_mark, self._told_of_rate = (monotonic(), 0), False
        try:
            self._connect()
        except (RuntimeError, TypeError, ValueError, ParameterException) as error:
            raise RobotError(f"cannot set up the topics: {error}") from None
        self._bare = self._bare_wait_set()
        self._diagnostics = Diagnostics(node, self._subscription, self._problems)
        self._mirrored: str | None = None
        self._adopt(robot or _NO_ROBOT)
        self._mirror_description()
        node.add_on_set_parameters_callback(self._on_parameters)

    def spin(self, stop: Stop) -> None:
        executor = SingleThreadedExecutor()
        executor.add_node(self._node)
        background = threading.Thread(target=self._serve_parameters, args=(executor, stop))
        if self._bare:
            background.start()
        try:
            next_review = monotonic()
            while not stop.requested:
                if monotonic() >= next_review:
                    next_review = max(next_review + 1, monotonic() + 0.5)
                    self._review()
                if self._values["watch"] and (watch := self._watch):
                    self._reload(watch)
                listened = self._solved is not None and self._solved.get_subscription_count()
                self._relay.send_solved = self._send_solved if listened else None
                seconds = min(SLICE, max(0.0, next_review - monotonic()))
                if self._bare:
                    self._bare.pump(self._receive, seconds)
                else:
                    executor.spin_once(timeout_sec=seconds)
        finally:
            stop.requested = True
            if self._bare:
                executor.create_task(lambda: None)  # so that spin_once returns
                background.join()
            executor.shutdown()

    def _serve_parameters(self, executor: Any, stop: Stop) -> None:
        try:
            while not stop.requested:
                executor.spin_once()
        finally:
            stop.requested = True  # a node that has lost its parameters must not limp on

    def _first_robot(self, source: Source) -> Model | None:
        """`_named` is whether the parameter robot stands for the robot in use."""
        values, description = self._values, self._values["robot_description"]
        self._named = bool(values["robot"])
        if source and (values["robot"] or description):
            self._log.warning("a parameter names the robot, so the file argument is not used")
        if values["robot"] and description:  # as in the node's own `ros2 param dump`
            with suppress(RobotError):
                named = self._watched(partial(settings.robot_named, values))
                if to_urdf(named).split() == description.split():
                    return named
            self._named, self._watch = False, None
            self._log.warning(
                "the parameters robot and robot_description differ; robot_description is used"
            )
        if description:
            return settings.robot_described(description, values)
        if callable(source) and not values["robot"]:
            return self._watched(source)
        if values["robot"] or source:
            return self._watched(
                partial(settings.robot_named, {**values, "robot": values["robot"] or source})
            )
        if values["use_robot_description_topic"]:
            return None
        raise RobotError(
            "no robot: set the parameter robot (a file or a name) or robot_description (URDF)"
        )

    def _watched(self, load: Callable[[], Model]) -> Model:
        self._watch = Watch(load(), load)
        return self._watch.model

    def _reload(self, watch: Watch) -> None:
        try:
            if not watch.reloaded():
                return
        except RobotError as error:
            self._log.error(f"{error} (carrying on with the last good robot)")
            return
        with self._lock:
            if watch is not self._watch:  # a parameter has named another robot meanwhile
                return
            if watch.model.joint_names != self._relay.robot.joint_names:
                self._log.warning(
                    "the joints have changed. The sweep and the marker follow that; sliders and "
                    "drivers need a restart"
                )
            self._adopt(watch.model)

    def _connect(self) -> None:
        node = self._node
        some = QoSOverridingOptions(_POLICIES)
        every = QoSOverridingOptions((*_POLICIES, QoSPolicyKind.DURABILITY))
        self._tf = node.create_publisher(TFMessage, "/tf", 100, qos_overriding_options=every)
        self._tf_static = node.create_publisher(
            TFMessage, "/tf_static", copy(_LATCHED), qos_overriding_options=some
        )
        self._description = None
        if self._values["use_robot_description_topic"]:
            node.create_subscription(String, "robot_description", self._on_description, _LATCHED)
        else:
            self._description = node.create_publisher(String, "robot_description", _LATCHED)
        gives_info = hasattr(Subscription, "CallbackType")  # not in Humble
        self._subscription = node.create_subscription(
            JointState,
            "joint_states",
            self._receive if gives_info else lambda data: self._receive(data, {}),
            copy(_SENSOR_DATA),
            callback_group=self._gate,
            qos_overriding_options=every,
            raw=True,
        )

    def _bare_wait_set(self) -> BareWaitSet | None:
        reason = "KIN_NODE_EXECUTOR=public"
        if os.environ.get("KIN_NODE_EXECUTOR") != "public":
            try:
                return BareWaitSet(self._node, self._subscription, self._tf)
            except (ImportError, AttributeError, TypeError, RuntimeError) as error:
                reason = f"this rclpy's wait set differs: {error}"
        self._log.info(f"using the public executor, which is slower ({reason})")
        self._gate.is_open = True
        return None

    def _receive(self, data: bytes, info: Mapping[str, Any]) -> None:
        with self._lock:
            if self._urdf:
                self._relay.receive(data, info)

    def _adopt(self, model: Model) -> None:
        self._urdf = to_urdf(model)
        prefix = settings.frame_prefix(self._values["frame_prefix"])
        if prefix != self._values["frame_prefix"]:
            self._log.warning(
                f"tf2 allows no leading slash in a frame, so frame_prefix is taken as {prefix!r}"
            )
        self._relay = Relay(
            model,
            prefix,
            self._bare.publish if self._bare else self._tf.publish,
            lambda: int(self._node.get_clock().now().nanoseconds),
            self._problems,
        )
        self._relay.has_clock = lambda: self._node.count_publishers("/clock")
        self._tune()
        if model is _NO_ROBOT:
            return
        if self._description:
            self._description.publish(String(data=self._urdf))
        if (model.loops or model.tree.followers) and self._solved is None:
            self._solved = self._node.create_publisher(JointState, "joint_states_solved", 100)
        self._tf_static.publish(self._relay.static_message())
        self._log.info(f"publishing {model.name}: joints {listed(model.joint_names) or 'none'}")
        for remark in (
            *model.warnings,
            *(solver_of(model).mobility().problems() if model.loops else ()),
        ):
            self._log.warning(remark)
        for kind, fate in (("floating", "are left to another node"), ("planar", "stay fixed")):
            if names := [joint.name for joint in model.joints if joint.kind == kind]:
                self._log.info(f"the {kind} joints {listed(names)} take no values and {fate}")

    def _tune(self) -> None:
        frequency = 0 if self._values["ignore_timestamp"] else self._values["publish_frequency"]
        self._relay.period = SECOND / max(frequency, 1e-6) if frequency else 0.0
        self._relay.simulated = bool(self._node.get_parameter("use_sim_time").value)
        self._relay.reconsider()

    def _send_solved(self, names: list[str], values: Values, second: int, nanosecond: int) -> None:
        message = JointState(name=names, position=list(map(float, values)))
        message.header.stamp.sec, message.header.stamp.nanosec = second, nanosecond
        self._solved.publish(message)

    def _on_description(self, message: Any) -> None:
        try:
            robot = read_urdf(message.data, "the topic robot_description")
        except RobotError as error:
            self._log.warning(f"refused, and carrying on as before: {error}")
            return
        with self._lock:
            if message.data != self._urdf:
                self._named, self._watch = False, None
                self._adopt(robot)

    def _mention_a_high_rate(self) -> None:
        (then, before), self._rate_mark = self._rate_mark, (monotonic(), self._relay.published)
        rate = (self._relay.published - before) / max(monotonic() - then, 0.5)
        is_unset = not (self._values["publish_frequency"] or self._values["ignore_timestamp"])
        if rate > HIGH_RATE and is_unset and not self._told_of_rate:
            self._told_of_rate = True
            self._log.info(
                f"/tf runs at {rate:.0f} Hz, as every joint state goes out, and each tf listener "
                "pays for that. Set publish_frequency to thin it; robot_state_publisher's is 20"
            )

    def _review(self) -> None:
        with self._lock:
            self._tune()
            self._mention_a_high_rate()
            if self._relay.robot is _NO_ROBOT and monotonic() - self._started > PATIENCE:
                self._problems.report(
                    "no robot description",
                    "use_robot_description_topic is set, and no URDF has come on "
                    "robot_description. "
                    "Publish it there with transient local durability",
                )
            self._diagnostics.publish(self._relay)
        self._mirror_description()

    def _mirror_description(self) -> None:
        """Other nodes read the URDF from this parameter, however the robot was given."""
        urdf = self._urdf
        if self._node.get_parameter("robot_description").value != urdf:
            self._mirrored = urdf  # so that this is not taken for a request to swap robots
            self._node.set_parameters([Parameter("robot_description", value=urdf)])
            self._mirrored = None

    def _on_parameters(self, parameters: list[Any]) -> Any:
        changes = {p.name: p.value for p in parameters if p.name in settings.PARAMETERS}
        values = self._values | changes
        try:
            settings.check(changes)
            if values["use_robot_description_topic"] != self._values["use_robot_description_topic"]:
                raise RobotError("use_robot_description_topic can only be set at the start")
            robot = self._changed_robot(changes, values)
        except RobotError as error:
            self._log.warning(f"refused, and carrying on as before: {error}")
            return SetParametersResult(successful=False, reason=str(error))
        with self._lock:
            self._values = values
            if robot:
                self._adopt(robot)
            self._tune()
        return SetParametersResult(successful=True)

    def _changed_robot(self, changes: Mapping[str, Any], values: Mapping[str, Any]) -> Model | None:
        if changes.get("robot_description", self._urdf) not in (self._urdf, self._mirrored):
            robot = settings.robot_described(changes["robot_description"], values)
            self._named, self._watch = False, None
            return robot
        if (
            changes.keys() & settings.ROBOT_PARAMETERS.keys()
            and values["robot"]
            and (self._named or "robot" in changes)
        ):
            robot = self._watched(partial(settings.robot_named, values))
            self._named = True
            return robot
        return self._relay.robot if values["frame_prefix"] != self._values["frame_prefix"] else None
