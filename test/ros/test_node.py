"""The node as a process, over DDS."""

import json
import signal
import sys
from importlib.util import find_spec

import numpy as np
import pytest
from closed_forms import TEXTBOOK, four_bar_pin, planar2, scara
from rclpy.qos import qos_profile_sensor_data
from rclpy.serialization import serialize_message
from ros_graph import LATCHED, STATE_PUBLISHER, joint_state
from rosgraph_msgs.msg import Clock
from std_msgs.msg import String
from support import KIN, ROOT, close, example_robots, pinocchio_poses
from tf2_msgs.msg import TFMessage

import kin_node

NAMES = ["shoulder", "elbow", "quill", "wrist"]
Q = [0.3, -0.7, 0.12, 1.1]
PLANAR = (ROOT / "urdf" / "planar2.urdf").read_text()


@pytest.fixture(params=["bare", "public"])
def both(request, graph):
    """The graph, once for each of the node's two ways to wait."""
    graph.environment["KIN_NODE_EXECUTOR"] = request.param
    yield graph
    assert ("using the public executor" in graph.log) == (request.param == "public")


@pytest.mark.parametrize("name", ["scara", "arm4", "cylindrical_wrist"])
def test_what_a_listener_composes_is_the_closed_form(graph, name):
    graph.start([*KIN, "publish", name])
    driver, names = graph.driver(), kin_node.load(name).joint_names
    for q in np.random.default_rng(0).uniform(0.2, 0.25, (3, len(names))):
        graph.drive(driver, names[::-1], q[::-1])
        close(graph.pose(), TEXTBOOK[name](*q))


def test_several_publishers_may_each_send_a_part_and_a_late_subscriber_misses_nothing(both):
    both.start_node(robot="scara")
    arm = both.drive(both.driver(), ["elbow", "shoulder"], [Q[1], Q[0]])
    assert [edge.child_frame_id for edge in arm.transforms] == ["link_1", "link_2"]
    both.drive(both.driver(qos=qos_profile_sensor_data), NAMES[2:], Q[2:])
    close(both.pose(), scara(*Q))
    static = both.collect(TFMessage, "/tf_static", LATCHED)
    description = both.collect(String, "robot_description", LATCHED)
    both.until(lambda: static and description)
    assert len(static[0].transforms) == 6
    assert description[0].data == kin_node.to_urdf(kin_node.load("scara"))
    assert both.get("robot_description").string_value == description[0].data


def test_bad_messages_never_reach_tf_or_stop_the_node(both):
    both.start_node(robot="scara")
    driver = both.driver()
    both.drive(driver, NAMES, Q)
    for _ in range(20):
        driver.publish(joint_state(NAMES, [np.nan, 0, 0, 0]))
        driver.publish(joint_state(NAMES, Q[:2]))
        driver.publish(serialize_message(joint_state(NAMES, [1, 1, 0, 1]))[:60])
        both.spin(0.005)
    for kind in ("non-finite position", "lengths differ", "malformed message"):
        status = both.until(lambda kind=kind: both.status(kind))
        assert (status.level, both.log.count(status.message)) == (b"\1", 1)
    close(both.pose(), scara(Q[0], 0, 0, 0))
    both.drive(driver, NAMES, Q)
    close(both.pose(), scara(*Q))


@pytest.mark.parametrize("signals", [[signal.SIGINT] * 2, [signal.SIGTERM]])
def test_a_signal_ends_it_cleanly(both, signals):
    process = both.start_node(robot="scara")
    both.drive(both.driver(), NAMES, Q)
    assert both.stop(process, signals) == 0


def test_a_changed_private_api_falls_back_to_the_public_executor(graph):
    code = (
        "import sys; from kin_node.ros import executables, wait_set;"
        "wait_set.BareWaitSet.take = lambda self, seconds: self._set.renamed();"
        "sys.exit(executables.state_publisher())"
    )
    graph.start([sys.executable, "-c", code, "scara"])
    graph.drive(graph.driver(), NAMES, Q)
    close(graph.pose(), scara(*Q))
    assert "using the public executor" in graph.log


def test_it_stands_in_for_robot_state_publisher(graph, write):
    text = example_robots()["panda"].read_text()
    parameters = {"robot_description": text, "frame_prefix": "a/", "publish_frequency": 1000}
    file = write(
        "p.yaml", json.dumps({"/arm/robot_state_publisher": {"ros__parameters": parameters}})
    )
    graph.start_node("--params-file", file, "-r", "__ns:=/arm", "-r", "joint_states:=/measured")
    description = graph.collect(String, "/arm/robot_description", LATCHED)
    values = {f"panda_joint{i}": -0.1 * i for i in range(1, 8)} | {"panda_finger_joint1": 0.02}
    graph.drive(graph.driver("/measured"), values, values.values())
    for link, expected in pinocchio_poses(text, values).items():
        close(graph.pose(f"a/{link}", "a/panda_link0"), expected, 1e-9)
    assert graph.until(lambda: description)[0].data == text


def test_the_file_argument_and_table_parameters_work(graph, write):
    table = write("t.csv", "theta,d,a,alpha\n0,0,L,0\n0,0,M,0")
    graph.start(
        [*STATE_PUBLISHER, table, "--ros-args", "-p", "length_unit:=mm", "-p", "set:=L=400 M=300"]
    )
    graph.drive(graph.driver(), ["joint_1", "joint_2"], [1, 2])
    close(graph.pose(), planar2(1, 2))


def test_the_robot_can_be_swapped_and_a_bad_one_is_refused(both):
    both.start_node(robot="scara")
    driver, description = both.driver(), both.collect(String, "robot_description", LATCHED)
    both.drive(driver, NAMES, Q)
    for name, value, reason in [
        ("robot_description", "", "is empty"),
        ("robot_description", PLANAR[:500], "broken XML"),
        ("robot", "nothing", "no such file"),
        ("publish_frequency", 2000.0, "from 0 to 1000"),
        ("frame_prefix", 3, "must be text"),
    ]:
        result = both.set(name, value)
        assert not result.successful and reason in result.reason
    both.drive(driver, NAMES, Q)
    close(both.pose(), scara(*Q))

    assert both.set("robot_description", PLANAR).successful
    assert both.set("frame_prefix", "new/").successful
    both.until(lambda: both.static[-1].transforms[0].header.frame_id == "new/base_link")
    both.drive(driver, NAMES[:2], [1, 2])
    close(both.pose("new/tool0", "new/base_link"), planar2(1, 2))
    both.until(lambda: description[-1].data == PLANAR)
    assert both.set("robot", "arm4").successful
    both.until(lambda: 'name="arm4"' in both.get("robot_description").string_value)


def test_simulated_time_stamps_what_has_no_stamp(both):
    both.start_node(robot="scara", use_sim_time="true")
    assert "no joint states yet" in both.until(lambda: both.status("no joint states")).message
    clock, driver, tick = both.node.create_publisher(Clock, "/clock", 10), both.driver(), Clock()
    tick.clock.sec = 42

    def send():
        clock.publish(tick)
        driver.publish(joint_state(NAMES, Q, stamp=0))

    both.until(lambda: both.tf and both.tf[-1].transforms[0].header.stamp.sec == 42, send)
    both.drive(driver, NAMES, Q)
    assert "use_sim_time" in both.until(lambda: both.status("far-off stamp")).message


def test_publish_frequency_thins_by_the_stamps_unless_they_are_ignored(graph):
    graph.start_node(
        robot="scara",
        publish_frequency=10.0,
        **{"qos_overrides./joint_states.subscription.reliability": "reliable"},
    )
    driver = graph.driver()

    def published_of_200(start):
        graph.drive(driver, NAMES, Q, stamp=start - 100)
        for index in range(200):
            driver.publish(joint_state(NAMES, Q, start + index / 50))
            graph.spin(0.003)
        graph.drive(driver, NAMES, Q, stamp=start + 100)
        return sum(0 <= m.transforms[0].header.stamp.sec - start < 50 for m in graph.tf)

    assert published_of_200(1000) in (40, 41)
    assert graph.set("ignore_timestamp", True).successful
    assert published_of_200(2000) == 200


def test_a_publisher_whose_qos_cannot_match_is_named(graph):
    graph.start_node(
        "-p", "qos_overrides./joint_states.subscription.reliability:=reliable", robot="scara"
    )
    graph.driver(qos=qos_profile_sensor_data)
    message = graph.until(lambda: graph.status("incompatible QoS")).message
    assert "Best effort publisher and reliable subscription" in message


def test_two_publishers_of_one_joint_are_noticed(both):
    both.start_node(robot="scara")
    first, second = both.driver(), both.driver()

    def fight():
        first.publish(joint_state(NAMES, Q))
        second.publish(joint_state(["elbow"], [1]))

    status = both.until(lambda: both.status("two publishers for one joint"), fight)
    assert "sends 'elbow', so" in status.message


def test_a_healthy_loop_is_closed_in_tf_and_reported_ok(graph):
    graph.start_node(robot="four_bar")
    driver = graph.driver()
    graph.drive(driver, ["crank"], [2.5])
    for frame in ("frame_2", "tool0"):
        close(graph.pose(frame)[:3, 3], four_bar_pin(2.5), 1e-10)
    graph.diagnostics.clear()

    def is_ok(array):
        # After a slow discovery, "no joint states" stays listed as a problem of the past.
        return [s.message for s in array.status if not s.name.endswith("no joint states")] == ["ok"]

    graph.until(
        lambda: any(map(is_ok, graph.diagnostics)),
        lambda: driver.publish(joint_state(["crank"], [2.5])),
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "no robot"),
        (["-p", "robot:=scarra"], "did you mean 'scara'"),
        (["-p", "robot:=scara", "-p", "publish_frequency:=-1"], "from 0 to 1000"),
        (["-p", "robot:=scara", "-p", "qos_overrides./tf.publisher.history:=some"], "QoS override"),
        (["--nonsense"], "ROS arguments"),
    ],
)
def test_a_bad_start_exits_with_2(graph, arguments, words):
    assert graph.start_node(*arguments).wait(40) == 2
    assert words in graph.log


def test_the_demo_shows_the_tool_moving_as_received_over_tf(graph):
    assert graph.start([*KIN, "demo", "--seconds", "1.5"]).wait(60) == 0
    rows = [line.split()[4:7] for line in graph.log.splitlines() if "xyz [m]" in line]
    points = np.array(rows, dtype=float)
    assert len(np.unique(points, axis=0)) >= 2
    assert (np.hypot(*points[:, :2].T) <= 0.8001).all() and (abs(points[:, 2] - 0.2) <= 0.1).all()
    assert ("http://127.0.0.1:" if find_spec("viser") else "no browser view") in graph.log
