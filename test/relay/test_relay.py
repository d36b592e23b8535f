"""What is published and reported for a message, without a ROS graph."""

import gc
import tracemalloc

import numpy as np
import pytest
from closed_forms import four_bar_pin, pose, rx, ry, scara, stewart_legs
from hypothesis import given
from hypothesis import strategies as st
from rclpy.serialization import deserialize_message, serialize_message
from ros_graph import compose, joint_state, matrix
from support import SHIPPED, close, model, oracle, parsed, random_q, urdf
from tf2_msgs.msg import TFMessage

import kin_node
from kin_node.core.problems import Problems
from kin_node.relay.layouts import Layouts
from kin_node.relay.pacing import Pacer
from kin_node.relay.relay import Relay
from kin_node.relay.rivals import Rivals
from kin_node.ros.joint_source import sweep

typesys = oracle("rosbags.typesys")

NAMES = ["shoulder", "elbow", "quill", "wrist"]
Q = [0.3, -0.7, 0.12, 1.1]
SCARA = kin_node.load("scara")


class Bench:
    def __init__(self, robot=SCARA):
        self.time, self.sent, self.log = 1.7e9, [], []
        self.problems = Problems(self.log.append, lambda: self.time)
        self.relay = Relay(
            model(robot), "", self._take, lambda: round(self.time * 1e9), self.problems
        )

    def _take(self, data):
        self.sent.append(deserialize_message(data, TFMessage))

    def send(self, names=NAMES, positions=Q, stamp=None, number=None, **more):
        self.time += 0.01
        message = joint_state(names, positions, self.time if stamp is None else stamp, **more)
        self.relay.receive(serialize_message(message), {"publication_sequence_number": number})

    def review(self, seconds=0, publishers=("/driver",)):
        self.time += seconds
        self.relay.review("/joint_states", list(publishers))

    def pose(self, frame="tool0", root="base_link"):
        static = deserialize_message(self.relay.static_message(), TFMessage)
        return compose([static, *self.sent], frame, root)

    def children(self):
        return [edge.child_frame_id for edge in self.sent[-1].transforms]


@pytest.mark.parametrize("name", SHIPPED)
def test_tf_composes_to_fk_for_every_frame_with_nothing_to_report(name):
    robot = kin_node.load(name)
    bench = Bench(robot)
    for seconds in np.linspace(0, 20, 30) if model(robot).driven else ():
        q = sweep(model(robot), seconds)
        assert all(
            j.limits.span[0] <= v <= j.limits.span[1]
            for j, v in zip(model(robot).driven, q, strict=True)
            if j.limits.span
        )
        bench.send(robot.joint_names[::-1], q[::-1])
    for frame, expected in robot.frames(q if model(robot).driven else []).items():
        close(bench.pose(frame), expected, 1e-10)
    bench.review(3)
    assert bench.log == []


def test_many_joints_take_the_array_path_to_the_same_poses():
    robot = parsed("convention: dh\njoints:\n" + "- {a: .1, alpha: 1}\n- {type: prismatic}\n" * 40)
    bench, q = Bench(robot), random_q(robot, 1)[0]
    for order in (slice(None), slice(None, None, -1)):
        bench.send(robot.joint_names[order], q[order])
        close(bench.pose(), robot.fk(q), 1e-11)
    bench.send(robot.joint_names, [*q[:-2], 90, np.nan])
    assert len(bench.children()) == 79
    assert "'joint_80' is not finite" in bench.log[0] and "'joint_79' is at 90 rad" in bench.log[1]


@pytest.mark.parametrize(
    ("message", "kind", "words", "edges"),
    [
        ({"names": ["sholder", *NAMES[1:]]}, "unknown joint names", "did you mean 'shoulder'", 3),
        ({"names": ["Shoulder", *NAMES[1:]]}, "unknown joint names", "only in letter case", 3),
        ({"names": ["left_" + n for n in NAMES]}, "unknown joint names", "with the prefix 'left_'", 0),
        ({"names": [*NAMES[:3], "elbow"]}, "repeated joint name", "'elbow' twice", 3),
        ({"positions": Q[:3]}, "lengths differ", "4 names and 3 positions", 0),
        ({"positions": [], "velocity": Q}, "no positions", "velocities or efforts only", 0),
        ({"positions": [0, np.nan, np.inf, 0]}, "non-finite position", "'elbow', 'quill'", 2),
        ({"positions": [0, 0, 0, -1e17]}, "non-finite position", "'wrist'", 3),
        ({"positions": [45, 0, 0, 0]}, "value far outside limits", "in degrees?", 4),
        ({"positions": [0, 0, 120, 0]}, "value far outside limits", "in millimetres?", 4),
        ({"stamp": 0}, "zero stamp", "this node's time", 4),
        ({"stamp": -5}, "zero stamp", "negative", 4),
        ({"stamp": 1.7e9}, "repeated stamp", "header.stamp", 4),
    ],
)  # fmt: skip
def test_each_fault_gets_one_warning_and_a_status(message, kind, words, edges):
    bench = Bench()
    for _ in range(50):
        bench.send(**message)
    assert len(bench.log) == 1 and words in bench.log[0]
    assert list(bench.problems.current()) == [kind]
    assert [len(sent.transforms) for sent in bench.sent] == [edges] * 50 * bool(edges)
    for _ in range(400):
        bench.send()
    assert bench.problems.current() == {}
    close(bench.pose(), scara(*Q))


def test_a_lasting_fault_is_repeated_ever_more_rarely():
    bench = Bench()
    for _ in range(100):
        bench.review(1, publishers=())
    assert len(bench.log) == 4  # after 2, 12, 32 and 72 s
    assert "no joint states yet on /joint_states" in bench.log[0]


def test_a_zero_stamp_goes_out_with_the_nodes_time():
    bench = Bench()
    bench.send(stamp=0)
    assert {edge.header.stamp.sec for edge in bench.sent[0].transforms} == {1_700_000_000}


@pytest.mark.parametrize(
    ("now", "stamp", "simulated", "words"),
    [
        (1.7e9, 12, False, "set use_sim_time:=true"),
        (12, 1.7e9, True, "They carry wall time"),
        (1.7e9, 1.7e9 + 60, False, "60.0 s ahead"),
    ],
)
def test_a_far_off_stamp_names_its_likely_cause(now, stamp, simulated, words):
    bench = Bench()
    bench.time, bench.relay.simulated = now, simulated
    bench.send(stamp=stamp)
    assert words in bench.log[0] and bench.sent


def test_nan_in_velocity_effort_or_an_overshoot_is_harmless():
    bench = Bench()
    bench.send(positions=[2.7, 0, -0.001, 500], velocity=[np.nan] * 4, effort=[np.inf] * 4)
    assert (bench.log, len(bench.children())) == ([], 4)


def test_joints_never_heard_of_and_silence_are_reported():
    bench = Bench()
    for _ in range(4):
        bench.send(NAMES[:3], Q[:3])
        bench.review(1)
    assert len(bench.log) == 1 and "no position has come for 'wrist'" in bench.log[0]
    bench.review(6)
    assert "no joint states on /joint_states for 6 s" in bench.log[1]


@pytest.mark.parametrize("numbered", [True, False])
@pytest.mark.parametrize(("second", "fight"), [(NAMES[1:], True), (NAMES[2:], False)])
def test_two_publishers_fight_only_over_a_joint_that_both_send(numbered, second, fight):
    bench = Bench()
    bench.review(publishers="ab")
    for index in range(20):
        bench.send(NAMES[:2], [index / 50] * 2, number=index if numbered else None)
        bench.send(second, [-0.04] * len(second), number=100 + index if numbered else None)
    bench.review(publishers="ab")
    assert ["publisher sends 'elbow', so" in line for line in bench.log] == [True] * fight


def test_publishers_that_take_over_from_each_other_do_not_fight():
    bench = Bench()
    for _ in range(4):
        for number in range(5):
            bench.send(number=number)
            bench.review(1, publishers="ab")
    assert bench.log == []


def test_mimics_follow_unless_the_message_gives_them():
    robot = parsed(
        urdf(
            ("c", "continuous", "2", "3", '<mimic joint="b" multiplier="-1"/>'),
            ("b", "continuous", "1", "2", '<mimic joint="a" multiplier="2" offset="0.1"/>'),
            ("a", "continuous", "0", "1", ""),
            ("slab", "planar", "3", "4", ""),
            ("free", "floating", "4", "5", ""),
        ),
        "r.urdf",
    )
    bench = Bench(robot)
    bench.send(["a"], [0.2])
    close(bench.pose("2", "1")[:3, :3], rx(0.5))
    bench.send(["a", "b"], [0.2, 1])
    close(bench.pose("4", "2")[:3, :3], rx(-1))
    with pytest.raises(KeyError):
        bench.pose("5", "0")


def test_a_differential_waits_for_both_motors_from_separate_messages():
    bench = Bench(parsed("""
convention: vector
joints:
  - {name: left}
  - {name: right, parent: frame_0}
  - {name: pitch, e: y, parent: frame_0, follows: {joints: {left: 0.5, right: 0.5}}}
"""))  # fmt: skip
    bench.send(["left"], [0.9])
    assert bench.children() == ["link_1"]
    bench.send(["right"], [0.3])
    close(bench.pose()[:3, :3], ry(0.6))
    bench.send(["left"], [0.1])
    close(bench.pose()[:3, :3], ry(0.2))


def test_a_loop_publishes_no_false_pose_and_recovers():
    robot = kin_node.load("stewart")
    bench, names = Bench(robot), robot.joint_names
    platform = pose(rx(0.1), [0.02, 0, 0.46])
    legs = stewart_legs(platform)
    bench.send(names[:3], legs[:3])
    assert bench.sent == []
    bench.send(names[3:], legs[3:])
    close(bench.pose(), platform, 1e-9)
    bench.send(names, [2, *legs[1:]])
    bench.send(names, [np.nan, *legs[1:]])
    assert len(bench.sent) == 1
    assert "cannot close: its ends stay" in bench.log[0]
    platform = pose(ry(0.1), [0, 0, 0.44])
    bench.send(names, stewart_legs(platform))
    close(bench.pose(), platform, 1e-9)


def test_values_sent_for_passive_joints_do_not_open_the_loop():
    bench = Bench(kin_node.load("four_bar"))
    bench.send(["crank", "coupler", "rocker"], [2, 0, 0])
    close(bench.pose()[:3, 3], four_bar_pin(2), 1e-10)
    assert bench.log == []


@given(st.integers(0, 150), st.binary(min_size=1, max_size=8), st.integers(0, 300))
def test_no_damage_stops_the_relay_or_puts_nan_in_tf(place, noise, length):
    bench, good = Bench(), serialize_message(joint_state(NAMES, Q, 1.7e9))
    place %= len(good)
    for data in (good, (good[:place] + noise + good[place + len(noise) :])[:length], good):
        bench.relay.receive(data, {})
    assert all(np.isfinite(matrix(edge)).all() for sent in bench.sent for edge in sent.transforms)
    close(bench.pose(), scara(*Q))


@pytest.mark.parametrize("strangers", [0, 60])
def test_a_big_endian_joint_state_gives_the_same_pose(strangers):
    store, kind = typesys.get_typestore(typesys.Stores.ROS2_JAZZY), "sensor_msgs/msg/JointState"
    header = store.types["std_msgs/msg/Header"](
        store.types["builtin_interfaces/msg/Time"](7, 8), ""
    )
    names, values = [*map(str, range(strangers)), *NAMES], np.array([np.nan] * strangers + Q)
    message, bench = store.types[kind](header, names, values, np.zeros(0), np.zeros(0)), Bench()
    bench.relay.receive(bytes(store.serialize_cdr(message, kind, little_endian=False)), {})
    close(bench.pose(), scara(*Q))
    assert bench.sent[0].transforms[3].header.stamp.nanosec == 8


def test_junk_in_the_padding_does_not_make_a_new_layout():
    layouts, data = Layouts(model(SCARA), ""), serialize_message(joint_state(NAMES, Q))
    gap = data.index(b"elbow") + len("elbow\0")
    found = {layouts.find(data[:gap] + bytes([junk]) + data[gap + 1 :]) for junk in range(256)}
    assert len(found) == 1
    assert layouts.find(data.replace(b"elbow", b"elbox")).unknown == ["elbox"]


def test_memory_stays_flat_when_every_message_brings_new_names():
    relay = Relay(model(SCARA), "", len, lambda: 0, Problems(len))
    data = serialize_message(joint_state([*NAMES, "x" * 8], [*Q, 0]))
    sizes = []
    tracemalloc.start()
    for index in range(6000):
        relay.receive(data.replace(b"x" * 8, b"%08d" % index), {})
        if index % 1000 == 999:
            gc.collect()
            sizes.append(tracemalloc.get_traced_memory()[0])
    tracemalloc.stop()
    assert max(sizes) < 500_000


@pytest.mark.parametrize(
    ("rate", "asked"), [(50, 50), (51, 50), (75, 50), (1000, 30), (1000, 700), (100, 0.5), (10, 50)]
)
@pytest.mark.parametrize("jitter", ["none", "phase", "interval", "bursts"])
def test_the_mean_rate_is_the_rate_asked_for_unless_the_input_is_slower(rate, asked, jitter):
    random, count = np.random.default_rng(0), 120 * rate
    ticks = (
        np.arange(count)
        + {
            "none": 0,
            "phase": random.uniform(-0.45, 0.45, count),
            "interval": random.uniform(-0.5, 0.5, count).cumsum(),
            "bursts": -0.99 * (np.arange(count) % 5),
        }[jitter]
    )
    pacer = Pacer()
    passed = sum(pacer.admits(17 * 10**17 + int(tick / rate * 1e9), 1e9 / asked) for tick in ticks)
    assert passed / 120 == pytest.approx(min(rate, asked), rel=0.02)


def test_pacing_starts_again_when_time_jumps_back():
    pacer = Pacer()
    admitted = [pacer.admits(int(s * 1e9), 1e8) for s in (50, 50.01, 3, 3.01)]
    assert admitted == [True, False, True, False]


def test_a_slow_rival_beside_a_fast_publisher_is_noticed_without_sequence_numbers():
    rivals = Rivals(joints=1)
    rivals.review(publishers=2)
    for tick in range(1000):
        rivals.samples.append((("a",), None, [np.sin(tick / 1000)]))
        if tick % 100 == 50:
            rivals.samples.append((("a",), None, [2.0]))
    assert rivals.review(publishers=2) == ["a"]


@pytest.mark.parametrize("stamp", [0, 12.5])
def test_a_joint_state_before_the_first_tick_is_no_paused_simulator(stamp):
    bench = Bench()
    bench.relay.simulated, bench.relay.has_clock, bench.relay._now = True, lambda: 1, lambda: 0
    bench.send(stamp=stamp)
    assert bench.sent and not bench.log
    bench.time += 6
    bench.send(stamp=stamp and stamp + 0.1)
    assert "paused" in bench.log[0]
