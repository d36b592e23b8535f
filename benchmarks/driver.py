"""Starts a node under test in a namespace of its own, feeds it joint states and counts tf."""

import itertools
import json
import signal
import struct
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import psutil
from ament_index_python.packages import PackageNotFoundError, get_package_prefix
from rclpy.serialization import serialize_message
from sensor_msgs.msg import JointState
from tf2_msgs.msg import TFMessage

import kin_node
from kin_node.ros.wait_set import BareWaitSet

PUBLISH = [sys.executable, "-m", "kin_node", "publish"]
_NUMBERS = itertools.count()
Bodies = Callable[[int], bytes]


def commands(robot_file: Path) -> dict[str, list[str]]:
    peers = [sys.executable, str(Path(__file__).with_name("peers.py"))]
    found = {
        "floor": [*peers, "floor", str(robot_file)],
        "kin_node": [*PUBLISH, str(robot_file)],
        "plain rclpy": [*peers, "plain", str(robot_file)],
    }
    try:
        name = "robot_state_publisher"
        program = Path(get_package_prefix(name), "lib", name, name)
    except PackageNotFoundError:
        return found
    urdf = kin_node.to_urdf(kin_node.load(robot_file))
    parameters = {"robot_description": urdf, "ignore_timestamp": True}
    file = robot_file.with_suffix(".parameters")
    file.write_text(json.dumps({"/**": {"ros__parameters": parameters}}))
    return found | {name: [str(program), "--ros-args", "--params-file", str(file)]}


def body(names: list[str], values: Any) -> bytes:
    """A serialised joint state from after its stamp."""
    return bytes(serialize_message(JointState(name=names, position=list(values)))[12:])


def swinging(names: list[str], amplitude: float = 0.4, period: int = 200) -> Bodies:
    """Only the positions change, as in a live publisher, which reuses its buffer."""
    marker = struct.pack("<d", 1.5) * len(names)
    blank, phases = body(names, [1.5] * len(names)), np.arange(len(names))
    waves = (amplitude * np.sin(phases + 2 * np.pi * i / period) for i in range(period))
    bodies = [blank.replace(marker, wave.tobytes()) for wave in waves]
    return lambda index: bodies[index % period]


class Target:
    def __init__(self, node: Any, namespace: str, pid: int, bodies: Bodies) -> None:
        self._pid, self._bodies, self._sent, self._received = pid, bodies, 0, 0
        subscription = node.create_subscription(
            TFMessage, f"{namespace}/tf", lambda _: None, 2000, raw=True
        )
        publisher = node.create_publisher(JointState, f"{namespace}/joint_states", 100)
        self._bare = BareWaitSet(node, subscription, publisher)

    def _send(self) -> float:
        stamp = struct.pack("<iI", *divmod(time.time_ns(), 10**9))
        message = b"\0\1\0\0" + stamp + self._bodies(self._sent)
        self._sent += 1
        start = time.perf_counter()
        self._bare.publish(message)
        return start

    def _take(self, seconds: float) -> bool:
        taken = self._bare.take(seconds) is not None
        self._received += taken
        return taken

    def _drain(self, quiet: float) -> None:
        end = time.monotonic() + quiet
        while time.monotonic() < end:
            if self._take(quiet):
                end = time.monotonic() + quiet

    def connect(self) -> None:
        for _ in range(600):
            self._send()
            self._drain(0.05)
            if self._received >= 3:
                return self._drain(0.3)
        raise TimeoutError("the node never answered")

    def round_trip(self) -> float:
        start = self._send()
        while not self._take(1):
            if time.perf_counter() > start + 5:
                raise TimeoutError("a message was lost")
        return time.perf_counter() - start

    def stream(self, rate: float, seconds: float) -> tuple[int, float]:
        """How many messages got no answer, and how long the last answer took to come."""
        count, before, start = int(rate * seconds), self._received, time.perf_counter()
        for index in range(count):
            while (wait := start + index / rate - time.perf_counter()) > 0:
                self._take(wait)
            self._send()
            self._take(0)
        end = time.perf_counter() + 0.3
        while self._received - before < count and time.perf_counter() < end:
            self._take(0.05)
        overrun = time.perf_counter() - start - seconds
        self._drain(0.2)
        return count - (self._received - before), overrun

    def cpu_seconds(self) -> float:
        """Of all threads. /proc/PID/stat would only count in steps of 10 ms."""
        tasks = Path(f"/proc/{self._pid}/task").glob("*/schedstat")
        return sum(int(task.read_text().split()[0]) for task in tasks) / 1e9

    def megabytes(self) -> float:
        return float(psutil.Process(self._pid).memory_info().rss / 2**20)


@contextmanager
def running(node: Any, command: list[str], bodies: Bodies) -> Iterator[Target]:
    namespace = f"/bench{next(_NUMBERS)}"
    remaps = ["--ros-args", "-r", f"__ns:={namespace}", "-r", "/tf:=tf", "--log-level", "error"]
    with subprocess.Popen([*command, *remaps]) as process:
        try:
            target = Target(node, namespace, process.pid, bodies)
            target.connect()
            yield target
        finally:
            process.send_signal(signal.SIGINT)
