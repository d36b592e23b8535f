import subprocess

import numpy as np
import pytest
from closed_forms import pose, rx
from support import (
    all_values,
    close,
    example_names,
    example_robots,
    pinocchio_poses,
    random_q,
    tool,
    urdf,
)

import kin_node


@pytest.mark.parametrize("name", example_names())
def test_every_valid_example_robot_has_pinocchios_poses(name):
    path = example_robots()[name]
    if subprocess.run([tool("check_urdf"), path], capture_output=True).returncode:
        with pytest.raises(kin_node.RobotError, match=path.name):
            kin_node.load(path)
        return
    robot = kin_node.load(path)
    assert kin_node.to_urdf(robot).encode() == path.read_bytes()
    q = random_q(robot, 1)[0].clip(-10, 10)
    expected = pinocchio_poses(kin_node.to_urdf(robot), all_values(robot, q))
    assert expected.keys() == set(robot.frame_names)
    for frame, ours in robot.frames(q).items():
        close(ours, expected[frame], 1e-9)


def test_axes_default_to_x_and_mimics_chain_in_any_order(write):
    text = urdf(
        ("third", "prismatic", "2", "3", '<axis xyz="0 0 5"/><mimic joint="second" offset="1"/>'),
        ("second", "continuous", "1", "2", '<mimic joint="first" multiplier="2" offset="0.1"/>'),
        ("first", "revolute", "0", "1", ""),
        ("slab", "planar", "3", "4", '<axis xyz="0 0 1"/>'),
        ("free", "floating", "4", "5", '<origin xyz="1 0 0"/>'),
    )
    robot = kin_node.load(write("r.urdf", text))
    assert (robot.joint_names, sorted(robot.frame_names)) == (["first"], list("012345"))
    close(robot.fk([0.2]), pose(rx(0.7), [0, 0, 0]) @ pose(np.eye(3), [1, 0, 1.5]))


def _fixed(parent, child):
    return (f"{parent}_{child}", "fixed", parent, child, "")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (urdf(_fixed("a", "b"), _fixed("b", "a")), "a cycle of parents"),
        (urdf(_fixed("a", "b"), _fixed("c", "d"), _fixed("d", "c")), "a cycle of parents"),
        (urdf(_fixed("a", "b"), _fixed("b", "c"), _fixed("c", "b")), "'b' is already the child"),
        (urdf(_fixed("a", "b"), _fixed("c", "d")), "2 roots, 'a', 'c'"),
        (urdf(_fixed("arm", "hand"), links=["arm", "hands"]), "r.urdf:4: joint 'arm_hand': its child is missing"),
        (urdf(_fixed("a", "b"), links="aab"), "'a' is repeated"),
        (urdf(("j", "fixed", "a", "b", '<origin xyz="0 nan 0"/>')), "3 finite numbers"),
        (urdf(("j", "ball", "a", "b", "")), "unknown type 'ball'"),
        ("<robot name='r'><link name='a'></robot>", "r.urdf:1: broken XML: mismatched tag"),
        ("<sdf/>", "this is an SDF file"),
        ("<robot name='r'/>", "no <link>"),
        ('<!DOCTYPE r [<!ENTITY a "b">]><robot name="&a;"/>', "entities are not allowed"),
        ('<!DOCTYPE r [<!ENTITY a SYSTEM "other.txt">]><robot>&a;</robot>', "entities are not allowed"),
    ],
)  # fmt: skip
def test_a_faulty_urdf_is_named(kin, write, text, message):
    result = kin("fk", write("r.urdf", text))
    assert result.status == 2
    assert message in result.err


def _xacro(inner):
    return f'<robot name="r" xmlns:xacro="http://www.ros.org/wiki/xacro">{inner}</robot>'


def test_xacro_takes_arguments_and_includes(kin, write):
    write("parts/tip.xacro", _xacro("""<xacro:macro name="tip" params="x"><link name="tip"/>
        <joint name="j" type="continuous"><parent link="base"/><child link="tip"/>
        <origin xyz="${2 * x} 0 0"/></joint></xacro:macro>"""))  # fmt: skip
    path = write("r.urdf.xacro", _xacro("""<xacro:arg name="x" default="1"/><link name="base"/>
        <xacro:include filename="parts/tip.xacro"/><xacro:tip x="$(arg x)"/>"""))  # fmt: skip
    assert kin_node.load(path).fk([0])[0, 3] == 2
    assert kin_node.load(path, values={"x": 3}).fk([0])[0, 3] == 6
    assert 'xyz="8 0 0"' in kin("urdf", path, "x:=4").out
    assert "argument 'y' is not used" in kin("urdf", path, "--set", "y=4").err


@pytest.mark.parametrize(
    ("inner", "message"),
    [
        ('<link name="$(arg side)"/>', "--set NAME=VALUE"),
        ('<xacro:include filename="gone.xacro"/>', "gone.xacro: cannot be read"),
        ('<xacro:include filename="entity.xacro"/>', "entities are not allowed"),
        ('<xacro:macro name="m"><xacro:m/></xacro:macro><xacro:m/>', "recursion"),
        ('<link name="${1/0}"/>', "division by zero"),
    ],
)
def test_a_faulty_xacro_is_one_line(kin, write, inner, message):
    write("entity.xacro", '<!DOCTYPE r [<!ENTITY a "b">]><robot/>')
    result = kin("fk", write("r.xacro", _xacro(inner)))
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert message in result.err


def test_a_xacro_that_never_ends_is_stopped(kin, write, monkeypatch):
    monkeypatch.setattr("kin_node.urdf.xacro_reader.MAX_XACRO_SECONDS", 1)
    assert "did not finish" in kin("fk", write("r.xacro", _xacro('<link name="${9**9**9}"/>'))).err
