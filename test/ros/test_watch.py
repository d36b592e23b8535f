"""Saving the robot's file, with the node running, and kin echo."""

import json
import subprocess

import numpy as np
from closed_forms import planar2
from ros_graph import LATCHED, joint_state
from sensor_msgs.msg import JointState
from std_msgs.msg import String
from support import KIN, close, executable

ARM = "convention: dh\njoints: [{name: shoulder, a: 0.4}, {name: elbow, a: %s}]\n"
NAMES, Q = ["shoulder", "elbow"], [0.3, -0.8]


def _arrives(graph, expected, frame="tool0"):
    graph.until(lambda: np.allclose(graph.pose(frame), expected, atol=1e-9))


def test_a_save_reaches_tf_and_the_description_and_a_broken_one_does_not(graph, write):
    path, urdfs = write("arm.yaml", ARM % 0.3), graph.collect(String, "robot_description", LATCHED)
    graph.start_node(robot=path, watch=True)
    driver = graph.driver()
    graph.drive(driver, NAMES, Q)
    write("arm.yaml~", ARM % 0.15).replace(path)  # as editors save
    _arrives(graph, planar2(*Q, a2=0.15))
    graph.until(lambda: 'xyz="0.15 0 0"' in urdfs[-1].data)

    path.write_text(ARM % "nonsense")
    graph.until(lambda: "arm.yaml:2" in graph.log)
    graph.drive(driver, NAMES, [1, 1])
    close(graph.pose(), planar2(1, 1, a2=0.15), 1e-9)
    path.write_text(ARM % 0.2)
    _arrives(graph, planar2(1, 1, a2=0.2))


def test_an_included_file_is_watched_too(graph, write):
    limb = write("limb.yaml", ARM % 0.3)
    outer = "convention: dh\njoints: []\ninclude: [{file: limb.yaml, prefix: a_}]"
    graph.start_node(robot=write("robot.yaml", outer), watch=True)
    graph.drive(graph.driver(), ["a_shoulder", "a_elbow"], Q)
    limb.write_text(ARM % 0.1)
    _arrives(graph, planar2(*Q, a2=0.1), "a_tool0")


def test_without_watch_a_save_changes_nothing(graph, write):
    path = write("arm.yaml", ARM % 0.3)
    graph.start_node(robot=path)
    driver = graph.driver()
    graph.drive(driver, NAMES, Q)
    path.write_text(ARM % 0.15)
    graph.spin(1.5)
    graph.drive(driver, NAMES, Q)
    close(graph.pose(), planar2(*Q), 1e-9)


def test_the_sweep_follows_a_changed_set_of_joints(graph, write):
    path, states = write("arm.yaml", ARM % 0.3), graph.collect(JointState, "joint_states")
    graph.start(
        [executable("joint_sweep"), "--ros-args", "-p", f"robot:={path}", "-p", "watch:=true"]
    )
    graph.until(lambda: states)
    path.write_text(ARM % "0.3}, {name: wrist")
    graph.until(lambda: states[-1].name == [*NAMES, "wrist"])


def _echo(graph, *words):
    """Runs it while a driver keeps sending."""
    command, driver = [*KIN, "echo", *words, "--once"], graph.driver()
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, env=graph.environment, **pipes) as process:
        graph.until(
            lambda: process.poll() is not None, lambda: driver.publish(joint_state(NAMES, Q))
        )
        return process.returncode, *process.communicate()


def test_echo_gives_one_frame_in_another_or_says_what_is_missing(graph):
    graph.start_node(robot="planar2")
    status, out, _ = _echo(graph, "tool0", "base_link", "--json")
    assert status == 0
    close(json.loads(out), np.linalg.inv(planar2(*Q)), 1e-9)
    status, _, err = _echo(graph, "base_link", "tool")
    assert status == 1 and "did you mean 'tool0'" in err
