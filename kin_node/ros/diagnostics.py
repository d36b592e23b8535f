"""/diagnostics, and the problems that only the ROS graph shows."""

from typing import Any

from diagnostic_msgs.msg import DiagnosticArray, DiagnosticStatus, KeyValue
from rclpy.qos import QoSCompatibility, qos_check_compatible

from kin_node.core.errors import shown
from kin_node.core.problems import Problems
from kin_node.relay.relay import Relay

_JOINT_STATE = "sensor_msgs/msg/JointState"


class Diagnostics:
    def __init__(self, node: Any, subscription: Any, problems: Problems) -> None:
        self._node, self._subscription, self._problems = node, subscription, problems
        self._publisher = node.create_publisher(DiagnosticArray, "/diagnostics", 10)

    def publish(self, relay: Relay) -> None:
        topic = self._subscription.topic_name
        publishers = self._node.get_publishers_info_by_topic(topic)
        for publisher in publishers:
            self._check_match(publisher, topic)
        relay.review(topic, [_name(publisher) for publisher in publishers])
        problems = self._problems.current()
        summary = ", ".join(problems) or "ok"
        counts = {"received": relay.received, "published": relay.published}
        array = DiagnosticArray()
        array.header.stamp = self._node.get_clock().now().to_msg()
        array.status = [
            self._status(relay, "tf", bool(problems), summary, counts),
            *(
                self._status(relay, kind, True, text, {"occurrences": count})
                for kind, (text, count) in problems.items()
            ),
            # diagnostic_aggregator takes a status that stops coming for stale, which is an error.
            *(
                self._status(relay, kind, False, "ok", {})
                for kind in self._problems.past()
                if kind not in problems
            ),
        ]
        self._publisher.publish(array)

    def _status(self, relay: Relay, name: str, bad: bool, text: str, values: dict[str, int]) -> Any:
        return DiagnosticStatus(
            level=DiagnosticStatus.WARN if bad else DiagnosticStatus.OK,
            name=f"{self._node.get_fully_qualified_name().lstrip('/')}: {name}",
            message=text,
            hardware_id=relay.robot.name,
            values=[KeyValue(key=key, value=str(value)) for key, value in values.items()],
        )

    def _check_match(self, publisher: Any, topic: str) -> None:
        who = f"{shown(_name(publisher))} on {topic}"
        if publisher.topic_type != _JOINT_STATE:
            text = f"{who} sends {publisher.topic_type}, not {_JOINT_STATE}. Remap one of the two"
            self._problems.report("wrong message type", text)
        verdict, reason = qos_check_compatible(
            publisher.qos_profile, self._subscription.qos_profile
        )
        if verdict == QoSCompatibility.ERROR:
            text = (
                f"the QoS of {who} cannot match ours, so none of its messages arrive "
                f"({reason.replace('ERROR: ', '').strip('; ')}). Change its QoS, or our parameters "
                f"qos_overrides.{topic}.subscription.*"
            )
            self._problems.report("incompatible QoS", text)


def _name(endpoint: Any) -> str:
    return f"{endpoint.node_namespace.rstrip('/')}/{endpoint.node_name}"
