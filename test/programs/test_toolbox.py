"""A Toolbox robot is read as the code leaves it, wherever that builds and changes it."""

from math import pi

import pytest
from closed_forms import arm, link, shift
from support import close, tool_and_messages

Q = [0.3, -0.7]
TIP = arm(link(d=0.3, alpha=pi / 2), link(a=0.4), tool=shift(x=0.1))
ROBOT = "SerialLink([Link([0 .3 0 pi/2]), Link([0 0 .4 0])])"
PYTHON = "from roboticstoolbox import *\nfrom spatialmath import SE3\nfrom math import pi\n"
LINKS = "[RevoluteDH(d=.3, alpha=pi / 2), RevoluteDH(a=.4)]"
CLASS = "classdef Arm < handle\nproperties\nmodel\nend\nmethods\nfunction self = Arm()\n{}\nend\n{}end\nend"
TOOL = "self.model.tool = transl(.1, 0, 0);"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("Arm.m", CLASS.format(f"self.model = {ROBOT};\n{TOOL}", "")),
        ("Arm.m", CLASS.format(f"self.make();\n{TOOL}", f"function make(self)\nself.model = {ROBOT};\nend\n")),
        ("a.m", f"r = make();\nr.tool = transl(.1, 0, 0);\nfunction r = make()\nr = {ROBOT};\nend"),
        ("a.m", "r = SerialLink([Revolute(d=.3, alpha=pi/2), Revolute(a=.4)], tool=transl(.1, 0, 0));"),
        ("a.py", f"{PYTHON}def make():\n    return DHRobot({LINKS})\nr = make()\nr.tool = SE3(.1, 0, 0)"),
    ],
)  # fmt: skip
def test_a_robot_has_the_tool_that_its_maker_or_its_user_gives_it(kin, write, name, text):
    tool, said = tool_and_messages(kin, write(name, text), q=Q)
    close(tool, TIP(Q), 1e-9)
    assert not said


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.m", f"r = {ROBOT};\nfor i = 1:r.n; r.links(i).offset = pi/2; end"),
        ("a.m", f"r = {ROBOT};\nr.offset(:) = pi/2;"),
        ("a.py", f"{PYTHON}r = DHRobot({LINKS})\nr.fkine([0, 0], tool=SE3(.1, 0, 0))"),
        ("a.py", f"{PYTHON}r = DHRobot({LINKS})\nr.base.t = [0, 0, 1]"),
        ("a.py", f"{PYTHON}r = DHRobot({LINKS})\nr.links[r.n - 1].offset = pi"),
    ],
)
def test_a_change_that_only_the_toolbox_would_follow_is_told_of(kin, write, name, text):
    assert (
        "may change the robot in a way that is not followed" in kin("check", write(name, text)).err
    )


def test_an_offset_beside_a_symbol_is_left_out_as_the_toolbox_does_and_told_of(kin, write):
    text = "syms q1 q2\nr = SerialLink([Link([q1 .3 0 pi/2]), Link([q2+pi/2 0 .4 0])]);"
    tool, said = tool_and_messages(kin, write("a.m", text), q=Q)
    close(tool, arm(*TIP.links)(Q), 1e-9)
    assert "an offset goes into `offset`" in said


def test_offsets_that_are_set_to_zero_lose_nothing(kin, write):
    assert not kin("check", write("a.m", f"r = {ROBOT};\nr.offset = [0 0];")).err


def test_a_function_that_takes_a_toolbox_robot_gets_its_callers(kin, write):
    own = "function T = fk(r, q)\nT = eye(4);\nfor i = 1:r.n\nT = T * trotz(q(i)) * transl(r.a(i), 0, r.d(i)) * trotx(r.alpha(i));\nend"
    write("main.m", f"r = {ROBOT};\nT = fk(r, [0 0]);")
    tool, said = tool_and_messages(kin, write("fk.m", own), "--helpers", ".", q=Q)
    close(tool, arm(*TIP.links)(Q), 1e-9)
    assert "main.m, which uses it" in said


def test_a_toolbox_robot_keeps_its_convention_and_so_each_joint_its_limits(kin, write):
    """As modified DH its first rows would also give the script's poses."""
    text = """syms q1 q2 d3
T = transl(0, 0, 1) * trotz(q1) * transl(.9, 0, 0) * trotz(q2) * transl(.5, 0, d3);
r = SerialLink([Link([0 1 0 0]), Link([0 0 .9 0]), Link([0 0 .5 0]), Link([0 0 0 0 1], 'qlim', [0 2])]);"""
    rows = [line.split() for line in kin("check", write("a.m", text)).out.splitlines()]
    assert next(row for row in rows if "prismatic" in row[1:2])[-4:] == ["[0", "m,", "2", "m]"]


def test_a_robot_that_a_loop_builds_again_and_again_is_passed_over_once(kin, write):
    said = kin("check", write("a.m", f"for i = 1:4\nr = {ROBOT};\nend")).out
    assert "2 revolute" in said and said.count("passed over") <= 1


def test_a_flag_may_stand_before_a_links_vector(kin, write):
    text = "r = SerialLink([Link('revolute', [0 .3 0 pi/2]), Link('revolute', [0 0 .4 0])]);"
    close(
        tool_and_messages(kin, write("a.m", f"{text}\nr.tool = transl(.1, 0, 0);"), q=Q)[0],
        TIP(Q),
        1e-9,
    )


def test_a_point_that_a_callback_works_out_does_not_replace_the_robot(kin, write):
    text = f"""{PYTHON}from math import cos, sin
r = DHRobot({LINKS}, tool=SE3(.1, 0, 0))
def on_click(q1, q2):
    return .45 * cos(q1) * cos(q2), .45 * sin(q1) * cos(q2), .3 + .45 * sin(q2)"""
    tool, said = tool_and_messages(kin, write("a.py", text), q=Q)
    close(tool, TIP(Q), 1e-9)
    assert "on_click puts the tool up to 50 mm" in said
