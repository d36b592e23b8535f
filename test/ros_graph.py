"""Real ROS 2 for tests: node processes, and a node here that drives them and listens."""

import os
import signal
import subprocess
import time

import numpy as np
import rclpy
from closed_forms import pose
from diagnostic_msgs.msg import DiagnosticArray
from rcl_interfaces.srv import GetParameters, SetParameters
from rclpy.executors import SingleThreadedExecutor
from rclpy.parameter import Parameter
from rclpy.qos import DurabilityPolicy, QoSProfile
from scipy.spatial.transform import Rotation
from sensor_msgs.msg import JointState
from support import executable
from tf2_msgs.msg import TFMessage

from kin_node.ros.domains import empty_domain

STATE_PUBLISHER = [executable("state_publisher")]
LATCHED = QoSProfile(depth=10, durability=DurabilityPolicy.TRANSIENT_LOCAL)


def matrix(edge):
    shift, turn = edge.transform.translation, edge.transform.rotation
    quaternion = [turn.x, turn.y, turn.z, turn.w]
    assert abs(np.linalg.norm(quaternion) - 1) < 1e-5
    return pose(Rotation.from_quat(quaternion).as_matrix(), [shift.x, shift.y, shift.z])


def compose(messages, frame, root="base_link"):
    edges = {edge.child_frame_id: edge for message in messages for edge in message.transforms}
    result = np.eye(4)
    while frame != root:
        result, frame = matrix(edges[frame]) @ result, edges[frame].header.frame_id
    return result


def joint_state(names, positions, stamp=None, **more):
    message = JointState(name=list(names), position=[float(value) for value in positions], **more)
    nanoseconds = time.time_ns() if stamp is None else round(stamp * 1e9)
    message.header.stamp.sec, message.header.stamp.nanosec = divmod(nanoseconds, 10**9)
    return message


class Graph:
    def __init__(self, folder, domain=None):
        domain = domain or empty_domain()
        self.environment = {**os.environ, "ROS_DOMAIN_ID": str(domain)}
        self._log = folder / "processes.log"
        self._processes = []
        self._context = rclpy.Context()
        self._context.init(args=[], domain_id=domain)
        self.node = rclpy.create_node("test", context=self._context)
        self._executor = SingleThreadedExecutor(context=self._context)
        self._executor.add_node(self.node)
        self.tf = self.collect(TFMessage, "/tf")
        self.static = self.collect(TFMessage, "/tf_static", LATCHED)
        self.diagnostics = self.collect(DiagnosticArray, "/diagnostics")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        try:
            statuses = [self.stop(process) for process in self._processes if process.poll() is None]
        finally:
            self._executor.shutdown()
            self.node.destroy_node()
            self._context.shutdown()
        assert not any(statuses) and "Traceback" not in self.log, self.log

    @property
    def log(self):
        return self._log.read_text() if self._log.exists() else ""

    def start(self, command, **environment):
        with self._log.open("a") as log:
            self._processes.append(
                subprocess.Popen(
                    [str(word) for word in command],
                    env=self.environment | environment,
                    stdout=log,
                    stderr=log,
                )
            )
        return self._processes[-1]

    def start_node(self, *arguments, **parameters):
        pairs = [word for name, value in parameters.items() for word in ("-p", f"{name}:={value}")]
        return self.start([*STATE_PUBLISHER, "--ros-args", *arguments, *pairs])

    def stop(self, process, signals=(signal.SIGINT,)):
        for number in signals:
            process.send_signal(number)
        try:
            return process.wait(20)
        finally:
            process.kill()

    def collect(self, kind, topic, qos=1000):
        messages = []
        self.node.create_subscription(kind, topic, lambda message: messages.append(message), qos)
        return messages

    def until(self, condition, meanwhile=lambda: None):
        deadline = time.monotonic() + 40
        while not (result := condition()):
            assert time.monotonic() < deadline, f"timed out; the log:\n{self.log}"
            meanwhile()
            self.spin(0.03)
        return result

    def spin(self, seconds):
        end = time.monotonic() + seconds
        while (left := end - time.monotonic()) > 0:
            self._executor.spin_once(timeout_sec=left)

    def driver(self, topic="joint_states", qos=100):
        return self.node.create_publisher(JointState, topic, qos)

    def drive(self, driver, names, positions, stamp=None):
        """Send until tf answers with one of these stamps, and return that answer."""
        stamps = []

        def send():
            message = joint_state(names, positions, stamp)
            stamps.append(message.header.stamp)
            driver.publish(message)

        def answer():
            return next((m for m in self.tf if m.transforms[0].header.stamp in stamps), None)

        self.until(lambda: self.static)
        return self.until(answer, send)

    def pose(self, frame="tool0", root="base_link"):
        return compose(self.static + self.tf, frame, root)

    def status(self, kind):
        statuses = (status for array in self.diagnostics for status in array.status)
        return next((status for status in statuses if status.name.endswith(f": {kind}")), None)

    def _call(self, kind, name, request):
        client = self.node.create_client(kind, f"/robot_state_publisher/{name}")
        self.until(client.service_is_ready)
        future = client.call_async(request)
        self.until(future.done)
        self.node.destroy_client(client)
        return future.result()

    def set(self, name, value):
        request = SetParameters.Request(
            parameters=[Parameter(name, value=value).to_parameter_msg()]
        )
        return self._call(SetParameters, "set_parameters", request).results[0]

    def get(self, name):
        return self._call(
            GetParameters, "get_parameters", GetParameters.Request(names=[name])
        ).values[0]
