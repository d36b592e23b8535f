"""Robots that a library puts together link by link, against matrices multiplied out here."""

import json
import runpy
from math import pi
from pathlib import Path

import numpy as np
import pytest
from closed_forms import arm, link, rx, ry, rz, shift, turn
from support import close, oracle

import kin_node

rtb = oracle("roboticstoolbox")

Q = [0.3, -0.7, 0.12]
ARM = arm(link(d=0.3, alpha=pi / 2), link(a=0.4), link(a=0.2))
SCARA = arm(link(d=0.3, a=0.4, theta=0), link(a=0.2, alpha=pi), link(slides=True, theta=0.5))


def _steps(q):
    first = shift(z=0.3) @ turn(rz(q[0])) @ shift(0.1) @ turn(rx(0.5))
    return first @ turn(ry(-q[1])) @ shift(0.4) @ shift(x=q[2]) @ shift(z=0.05)


TREE = """robot = rigidBodyTree; parent = 'base';
for i = 1:3
  body = rigidBody(['body' num2str(i)]); joint = rigidBodyJoint('j', kinds{i});
  setFixedTransform(joint, rows(i, :), 'dh'); body.Joint = joint;
  addBody(robot, body, parent); parent = body.Name;
end"""
FILES = {
    "kdl.cpp": (ARM, """Chain arm() { Chain c; c.addSegment(Segment());
  c.addSegment(Segment("first", Joint(Joint::RotZ), Frame::DH(0, PI_2, 0.3, 0), Frame::DH(0, PI_2, 0.3, 0).Inverse() * I));
  c.addSegment(Segment(Joint(Joint::RotZ), Frame::DH(0.4, 0, 0, 0)));
  c.addSegment(Segment(Joint(Joint::RotZ), Frame::DH(0.2, 0, 0, 0))); return c; }"""),
    "kdl.py": (_steps, """from PyKDL import Chain, Frame, Joint, Rotation, Segment, Vector
chain = Chain()
chain.addSegment(Segment(Joint(Joint.Fixed), Frame(Vector(0, 0, 0.3))))
chain.addSegment(Segment(Joint(Joint.RotZ), Frame(Rotation.RPY(0.5, 0, 0), Vector(0.1, 0, 0))))
chain.addSegment(Segment(Joint(Vector(0, 0, 0), Vector(0, -1, 0), Joint.RotAxis), Frame(Vector(0.4, 0, 0))))
chain.addSegment(Segment(Joint(Joint.TransX), Frame(Rotation.RotX(0), Vector(0, 0, 0.05))))"""),
    "ikpy_links.py": (_steps, """from ikpy.chain import Chain
from ikpy.link import OriginLink, URDFLink
chain = Chain(name="arm", links=[OriginLink(),
    URDFLink("a", origin_translation=[0, 0, 0.3], origin_orientation=[0, 0, 0], rotation=[0, 0, 1]),
    URDFLink("b", origin_translation=[0.1, 0, 0], origin_orientation=[0.5, 0, 0], rotation=[0, -1, 0]),
    URDFLink("c", origin_translation=[0.4, 0, 0], origin_orientation=[0, 0, 0], translation=np.array([1, 0, 0]), joint_type="prismatic"),
    URDFLink("d", origin_translation=[0, 0, 0.05], origin_orientation=[0, 0, 0], joint_type="fixed")])"""),
    "elementary.py": (_steps, """l1 = Link(ET.tz(0.3) * ET.Rz(), name="one", parent=None)
l2 = Link(ETS([ET.tx(0.1), ET.Rx(0.5), ET.Ry(flip=True)]), name="two", parent=l1)
l3 = Link(ET.tx(0.4) * ET.tx(qlim=[0, 1]), name="three", parent=l2)
hand = Link(ETS(ET.tz(0.05)), name="hand", parent=l3)"""),
    "tree_of_rows.m": (SCARA, "rows = [0.4 0 0.3 1; 0.2 pi 0 2; 0 0 9 0.5]; kinds = {'revolute', 'revolute', 'prismatic'};\n" + TREE),
    "tree_of_poses.m": (_steps, """robot = robotics.RigidBodyTree;
one = robotics.RigidBody('one'); j = robotics.Joint('j1', 'revolute');
j.setFixedTransform(trvec2tform([0 0 0.3])); one.Joint = j; robot.addBody(one, robot.BaseName);
two = rigidBody('two'); j = rigidBodyJoint('j2', 'revolute'); j.JointAxis = [0 -1 0];
setFixedTransform(j, [0.1 0.5 0 7], 'mdh'); two.Joint = j; addBody(robot, two, 'one');
three = rigidBody('three'); three.Joint = rigidBodyJoint('j3', 'prismatic'); three.Joint.JointAxis = [1 0 0];
setFixedTransform(three.Joint, trvec2tform([0.4 0 0])); addBody(robot, three, 'two');
tip = rigidBody('tip'); setFixedTransform(tip.Joint, trvec2tform([0 0 0.05])); addBody(robot, tip, 'three');"""),
}  # fmt: skip


@pytest.mark.parametrize("name", FILES)
def test_the_robot_is_what_the_library_would_build(kin, write, name):
    robot, text = FILES[name]
    done = kin("fk", write(name, text), "--q=0.3,-0.7,0.12", "--json")
    assert done.status == 0, done.err
    close(json.loads(done.out)["tool0"], robot(Q), 1e-9)


def test_a_link_that_is_not_followed_leaves_no_shorter_arm(kin, write):
    text = FILES["kdl.py"][1].replace("Frame(Vector(0.4, 0, 0))", "measured()")
    done = kin("fk", write("arm.py", text))
    assert done.status == 2 and "arm.py:5" in done.err and "not followed" in done.err


@pytest.mark.parametrize(
    ("kind", "name"),
    [("DH", "Orion5"), ("DH", "Panda"), ("DH", "Stanford"), ("ETS", "Panda"), ("ETS", "Puma560")],
)
@pytest.mark.filterwarnings("error::UserWarning")
def test_the_toolboxs_own_source_files_give_its_poses(kind, name):
    theirs = getattr(getattr(rtb.models, kind), name)()
    ours = kin_node.load(Path(rtb.models.__file__).parent / kind / f"{name}.py")
    q = np.linspace(0.2, 0.9, theirs.n)
    close(ours.fk(q), theirs.fkine(q).A, 1e-9)


IMPORTS = "from roboticstoolbox import *\nfrom spatialmath import SE3\n"
STEPS = "ET.Rz() * ET.tx(.4) * ET.Ry() * ET.tx(.2)"
LINKS = "robot = DHRobot([RevoluteDH(d=.3, alpha=1), RevoluteDH(a=.4)])\n"


@pytest.mark.parametrize(
    "text",
    [
        f"robot = Robot({STEPS})",
        f"robot = Robot({STEPS}, base=SE3.Rx(1), tool=SE3(0, 0, 1))",
        f"steps = {STEPS}\nrobot = Robot(steps)\nrobot.base = SE3(0, 0, 1)\nrobot.tool = SE3.Rx(1)",
        "robot = Robot(ET.Rz(jindex=1) * ET.tx(.4) * ET.Ry(jindex=0) * ET.tx(.2))",
        LINKS + "robot[1].a = .9",
    ],
)
@pytest.mark.filterwarnings("error:.*second finger", "ignore:.*not in the order of the arm")
def test_a_script_gives_the_poses_of_the_toolboxs_robot(write, text):
    path = write("arm.py", IMPORTS + text)
    ours, theirs = kin_node.load(path), runpy.run_path(path)["robot"]
    q = [Q[int(name[-1]) - 1] for name in ours.joint_names]
    close(ours.fk(q), theirs.fkine(Q[:2]).A, 1e-9)


@pytest.mark.parametrize(
    "text",
    [
        LINKS + "robot = robot + RevoluteDH(a=.1)",
        f"robot = Robot({STEPS})\nrobot.tool = measured()",
    ],
)
def test_what_is_added_to_a_robot_and_not_followed_is_named(kin, write, text):
    said = kin("check", write("arm.py", IMPORTS + text)).err
    assert "arm.py:4: " in said
    assert "left out" in said
