import dataclasses
import json
import pickle

import numpy as np
import pytest
from closed_forms import TEXTBOOK, pose
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation
from strategies import documents
from support import close, oracle, parsed, random_q

import kin_node
from kin_node.core import transforms as tf

rtb = oracle("roboticstoolbox")


@pytest.mark.parametrize("name", TEXTBOOK)
def test_each_textbook_robot_equals_its_closed_form(name):
    robot = kin_node.load(name)
    q = np.random.default_rng(1).uniform(-4, 4, (50, len(robot.joint_names)))
    expected = [TEXTBOOK[name](*row) for row in q]
    close(robot.fk(q), expected)
    close(robot.frames(q)["tool0"], expected)


def test_the_planar_arm_has_the_textbooks_inverse():
    t1, t2, a1, a2 = 0.7, -1.9, 0.4, 0.3
    c, s = np.cos(t1 + t2), np.sin(t1 + t2)
    expected = [[c, s, 0, -a1 * np.cos(t2) - a2], [-s, c, 0, a1 * np.sin(t2)], [0, 0, 1, 0]]
    close(tf.inverse(kin_node.load("planar2").fk([t1, t2]))[:3], expected)


def test_one_dh_row_is_the_textbooks():
    robot = parsed("{convention: dh, joints: [{theta: 30 deg, a: 0.25, alpha: 90 deg}]}")
    expected = [[0.866, 0, 0.5, 0.217], [0.5, 0, -0.866, 0.125], [0, 1, 0, 0]]
    close(robot.fk([0], "frame_1")[:3], expected, 5e-4)


def test_the_blocks_frames_are_the_textbooks():
    frames = kin_node.load("block_assembly").frames([])
    close(frames["frame_1"][:3], [[0, 0, 1, 0], [-1, 0, 0, 6], [0, -1, 0, 11]])
    h12 = np.linalg.inv(frames["frame_1"]) @ frames["frame_2"]
    close(h12[:3], [[1, 0, 0, 11], [0, 0, 1, -1], [0, -1, 0, 8]])


@pytest.mark.parametrize("name", ["UR5", "Puma560", "Panda", "Stanford"])
def test_published_arms_equal_robotics_toolbox(name):
    robot, model = kin_node.load(name.lower()), getattr(rtb.models.DH, name)()
    for q in random_q(robot):
        close(robot.fk(q), model.fkine(q).A)


def test_the_articulated_arm_equals_its_closed_form():
    t1, t2, t3 = 0.4, 0.9, -1.3
    out = 0.4 * np.cos(t2) + 0.35 * np.cos(t2 + t3)
    up = 0.35 + 0.4 * np.sin(t2) + 0.35 * np.sin(t2 + t3)
    close(
        kin_node.load("articulated").fk([t1, t2, t3])[:3, 3],
        [out * np.cos(t1), out * np.sin(t1), up],
    )


def _step(convention, joint, value):
    """From frame i-1 to frame i, by Robotics Toolbox and scipy."""
    slide = value * (joint["type"] == "prismatic")
    turn = value - slide
    if convention.endswith("dh"):
        link = rtb.RevoluteDH if convention == "dh" else rtb.RevoluteMDH
        return (
            link(d=joint["d"] + slide, a=joint["a"], alpha=joint["alpha"])
            .A(joint["theta"] + turn)
            .A
        )
    axis = joint.get("e") or joint["axis"]
    axis = np.array(tf.NAMED_AXES[axis] if isinstance(axis, str) else axis)
    axis = axis / np.linalg.norm(axis)
    rotation = Rotation.from_rotvec(axis * (turn + joint.get("theta", 0))).as_matrix()
    motion = pose(rotation, axis * (slide + joint.get("d", 0)) + joint.get("b", 0))
    return _pose(joint.get("pose")) @ motion


def _pose(given):
    return (
        pose(Rotation.from_euler("xyz", given["rpy"]).as_matrix(), given["xyz"])
        if given
        else np.eye(4)
    )


@given(documents(), st.integers(0, 99))
def test_every_frame_of_every_notation_is_the_textbooks(document, seed):
    robot = parsed(json.dumps(document))
    q = random_q(robot, 1, seed)[0]
    values, expected = iter(q), _pose(document.get("base"))
    close(robot.fk(q, "frame_0"), expected)
    for number, joint in enumerate(document["joints"], 1):
        value = 0 if joint["type"] == "fixed" else next(values) * (-1 if joint["reverse"] else 1)
        expected = expected @ _step(document["convention"], joint, value)
        close(robot.fk(q, f"frame_{number}"), expected)
    close(robot.fk(q), expected @ _pose(document.get("tool")))


@pytest.mark.parametrize("shape", [(), (0,), (3, 2), (5000,)])
def test_fk_keeps_the_leading_axes(shape):
    q = np.random.default_rng(0).uniform(-1, 1, (*shape, 4))
    poses = kin_node.load("scara").fk(q)
    assert poses.shape == (*shape, 4, 4)
    close(poses[..., 2, 3], 0.3 - q[..., 2])


@pytest.mark.parametrize("angle", [np.pi, -np.pi, 3 * np.pi, 1e6])
def test_fk_is_exact_at_half_turns(angle):
    close(kin_node.load("planar2").fk([angle, 0]), TEXTBOOK["planar2"](angle, 0))


@pytest.mark.parametrize(
    ("q", "frame", "cause"),
    [
        ([0, 0], None, "takes 4 joint values"),
        ([0, np.nan, 0, 0], None, "'elbow' is not a finite"),
        ("abc", None, "must be numbers"),
        ([0] * 4, "tool", "did you mean 'tool0'"),
    ],
)
def test_fk_refuses_bad_arguments(q, frame, cause):
    with pytest.raises(kin_node.RobotError, match=cause):
        kin_node.load("scara").fk(q, frame)


def test_a_robot_cannot_be_changed():
    robot = kin_node.load("scara")
    with pytest.raises(dataclasses.FrozenInstanceError):
        robot.name = "other"
    with pytest.raises(ValueError, match="read-only"):
        robot.joints[0].origin[0, 0] = 2
    robot.joint_names.clear()
    assert robot.joint_names == ["shoulder", "elbow", "quill", "wrist"]


@pytest.mark.parametrize("name", ["scara", "four_bar"])
def test_a_robot_can_be_sent_to_another_process(name):
    robot = kin_node.load(name)
    expected = robot.fk(robot.home)
    close(pickle.loads(pickle.dumps(robot)).fk(robot.home), expected)


def test_a_chain_of_4000_joints_needs_no_recursion():
    robot = parsed("convention: dh\njoints:\n" + "  - {a: 0.001}\n" * 4000)
    again = parsed(kin_node.to_urdf(robot), "long.urdf")
    for each in (robot, again):
        close(each.fk(np.zeros(4000))[:3, 3], [4, 0, 0], 1e-9)


@pytest.mark.parametrize("largest", [4, 4e4, 1e9])
def test_long_columns_are_as_exact_as_single_rows(largest):
    robot = kin_node.load("ur5")
    q = np.random.default_rng(0).uniform(-largest, largest, (3000, 6))
    close(robot.fk(q), [robot.fk(row) for row in q], 3e-15)
