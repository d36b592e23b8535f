"""Which of a program's values are its joints, and what is said where that is a guess."""

import json
from math import atan2, pi

import numpy as np
import pytest
from closed_forms import arm, link
from support import LINK_ROWS, close, tool_and_messages
from test_open_code import MATLAB_FUNCTION

from kin_node.programs.chains import Reading
from kin_node.programs.identify import Screw, SerialChain

ARM = arm(link(d=0.3, alpha=pi / 2), link(a=0.4, offset=pi / 2), link(a=0.2))
SCARA = arm(link(d=0.3, a=0.4), link(a=0.2, alpha=pi), link(slides=True), link(d=0.1))
PRODUCT = "T = Rz({}) * Tz(.3) * Rx(pi/2) * Rz({}) * Tx(.4) * Rz({}) * Tx(.2);"
SCARA_PRODUCT = "T = Rz(theta1) * Tz(.3) * Tx(.4) * Rz(theta2) * Tx(.2) * Rx(pi) * Tz({}) * Rz(theta4) * Tz(.1);"  # fmt: skip
ANGLES, OF_ANGLES = "theta1 = 0.5; theta2 = 0.1; theta4 = 0;\n", ("theta1", "theta2", "theta3")
Q = [0.3, -0.7, 0.12, 0.5]


@pytest.mark.parametrize(
    "text",
    [
        "motor = [0 0 0];\ntheta1 = motor(1)*pi/180; theta2 = pi/2 + motor(2)*pi/180; theta3 = motor(3)*pi/180;\n" + PRODUCT.format(*OF_ANGLES),
        "k = pi/180; pan = 10; tilt = 20; bend = 5;\ntheta1 = k*pan; theta2 = k*(tilt + 90); theta3 = k*bend;\n" + PRODUCT.format(*OF_ANGLES),
        "pose = [.1 .2 .3]; theta = pose + [0 pi/2 0];\n" + PRODUCT.format("theta(1)", "theta(2)", "theta(3)"),
        "function T = fk(theta)\nth(1) = theta(1); th(2) = theta(2) + pi/2; th(3) = theta(3);\n" + PRODUCT.format("th(1)", "th(2)", "th(3)"),
        "pan = .1; tilt = .2; bend = .3;\n" + PRODUCT.format("pan", "tilt + pi/2", "bend"),
        "function T = fk(A, is_checked)\nif nargin < 2, is_checked = false; end\nA = reshape(A, [], 1);\nif is_checked, A = bounded(A); end\n" + PRODUCT.format("A(1)", "A(2) + pi/2", "A(3)"),
        "function T = fk(q, tool)\narguments\nq (1,3) double\ntool (1,1) double = 0\nend\n" + PRODUCT.format("q(1)", "q(2) + pi/2", "q(3)") + "T = T * Tz(tool);\nend",
        "L = [.3 .4 .2];\nfunction T = fk(q, L)\nT = Rz(q(1)) * Tz(L(1)) * Rx(pi/2) * Rz(q(2) + pi/2) * Tx(L(2)) * Rz(q(3)) * Tx(L(3));\nend",
        "syms q1 q2 q3\nA = {0, 0, 0};\nA(1, 1) = {Rz(q1) * Tz(.3) * Rx(pi/2)}; A(1, 2) = {Rz(q2 + pi/2) * Tx(.4)}; A(3) = {Rz(q3) * Tx(.2)};\n[a, b, c] = A{:}; T = a * b * c;",
    ],
)  # fmt: skip
def test_the_joints_are_the_values_that_the_angles_come_from(kin, write, text):
    close(tool_and_messages(kin, write("fk.m", text), q=Q[:3])[0], ARM(Q[:3]), 1e-9)


def test_an_angle_with_a_default_is_a_joint_too(kin, write):
    body = PRODUCT.format("q1", "q2 + pi/2", "q3").replace("T =", "return")
    path = write("fk.py", f"def fk(q1, q2, q3=0.0):\n    {body}")
    close(tool_and_messages(kin, path, q=Q[:3])[0], ARM(Q[:3]), 1e-9)


@pytest.mark.parametrize("name", ["d3", "disp3"])
def test_a_constant_with_the_number_that_no_angle_has_is_a_slide(kin, write, name):
    path = write("fk.m", f"{ANGLES}{name} = 0;\n{SCARA_PRODUCT.format(name)}")
    pose, said = tool_and_messages(kin, path, q=Q)
    close(pose, SCARA(Q), 1e-9)
    assert f"{name} is read as a slide; if it is a constant, say --set {name}=" in said
    pose, _ = tool_and_messages(kin, path, "--set", f"{name}=0.12", q=Q[:2] + Q[3:])
    close(pose, SCARA(Q), 1e-9)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("constant.m", f"{ANGLES}quill = 0.05;\n{SCARA_PRODUCT.format('quill')}"),
        ("symbol.m", f"syms theta1 theta2 theta4 quill\n{SCARA_PRODUCT.format('quill')}"),
        ("argument.m", f"function T = fk(theta1, theta2, quill, theta4)\n{SCARA_PRODUCT.format('quill')}"),
    ],
)  # fmt: skip
def test_a_star_makes_a_name_a_joint(kin, write, name, text):
    pose, said = tool_and_messages(kin, write(name, text), "--set", "quill=*", q=Q)
    close(pose, SCARA(Q), 1e-9)
    assert said == ""


def test_a_star_marks_a_tables_variable_too(kin, write):
    text = "theta,d,a,alpha\nq1,0.3,0.4,0\nq2,0,0.2,pi\n0,h+k,0,0\nq4,0.1,0,0"
    close(tool_and_messages(kin, write("t.csv", text), "--set", "h=* k=0", q=Q)[0], SCARA(Q))


def test_a_symbol_is_a_slide_where_its_row_has_no_angle(kin, write):
    text = """syms t1 t2 d1
% d1 = 0.05;
% theta d a alpha
DH = [0 d1 0 0; t1 0 .4 0; t2 0 .2 0];
T = eye(4);
for i = 1:3, T = T * Rz(DH(i, 1)) * Tz(DH(i, 2)) * Tx(DH(i, 3)) * Rx(DH(i, 4)); end"""
    pose, said = tool_and_messages(kin, write("fk.m", text), q=Q[:3])
    close(pose, arm(link(slides=True), link(a=0.4), link(a=0.2))(Q[:3]), 1e-9)
    assert "d1 is read as a slide" in said


def test_a_third_coordinate_that_turns_nothing_is_a_height_and_no_heading(kin, write):
    text = "def fk(j1, j2, jz):\n    return .4 * cos(j1) + .2 * cos(j1 + j2), .4 * sin(j1) + .2 * sin(j1 + j2), jz"  # fmt: skip
    pose, _ = tool_and_messages(kin, write("fk.py", text), q=Q[:3])
    expected = arm(link(a=0.4), link(a=0.2), link(slides=True))(Q[:3])
    close(np.array(pose)[:, 3], expected[:, 3], 1e-9)


def test_a_pose_from_its_coordinates_is_no_robot(kin, write):
    text = "def place(x, y, z, r, p, w):\n    return transl(x, y, z) @ trotz(w) @ troty(p) @ trotx(r)"  # fmt: skip
    assert "no robot found" in kin("fk", write("pose.py", text)).err


def test_two_functions_with_the_same_open_lengths_are_one_robot(kin, write):
    text = """def fk(q, c):
    return Rz(q[0]) * Tx(c.upper) * Rz(q[1]) * Tx(c.lower)
def forward(q, c):
    lower = c.lower
    return Rz(q[0]) * Tx(c.upper) * Rz(q[1]) * Tx(lower)"""
    assert "--table" not in kin("fk", write("fk.py", text)).err


@pytest.mark.parametrize(
    ("comment", "words"),
    [("A 6-DOF arm", "fk.m:1: this speaks of 6 joints, but 3"), ("My SCARA", "no joint slides")],
)
def test_what_the_file_says_of_its_robot_checks_the_reading(kin, write, comment, words):
    text = "syms theta1 theta2 theta3\n" + PRODUCT.format(*OF_ANGLES)
    assert words in kin("fk", write("fk.m", f"% {comment}\n{text}")).err
    assert kin("fk", write("fk.m", f"% A 3-DOF arm, not a 6-DOF one\n{text}")).err == ""


def test_the_one_length_that_is_asked_for_fills_the_gap_between_the_angles(kin, write):
    asked = "theta1 = input(''); theta2 = input(''); d4 = input(''); theta4 = input('');\n"
    pose, said = tool_and_messages(kin, write("fk.m", asked + SCARA_PRODUCT.format("d4")), q=Q)
    close(pose, SCARA(Q), 1e-9)
    assert "d4 is read as a slide" in said


def test_a_typed_angle_that_only_adds_to_other_joints_is_their_offset(kin, write):
    text = """q1 = .1; q2 = .2; q3 = .7; phi = atan2(3, 16);
T = step(q1, .3, 0, pi/2) * step(q2 + phi, 0, .4, 0) * step(q3 - phi, 0, .2, 0);"""
    q, phi = [0.3, -0.7, 0.5], atan2(3, 16)
    pose, said = tool_and_messages(kin, write("arm.m", text + MATLAB_FUNCTION), q=q)
    links = link(d=0.3, alpha=pi / 2), link(offset=phi, a=0.4), link(offset=-phi, a=0.2)
    close(pose, arm(*links)(q), 1e-9)
    assert not said


def test_joints_that_move_the_tool_only_as_others_do_get_a_warning(kin, write):
    text = """function T = fk(q1, q2, q3, q4)
T = step(q1, .3, 0, pi/2) * step(q2 + q4, 0, .4, 0) * step(q3 - q4, 0, .2, 0);
end"""
    said = kin("check", write("fk.m", text + MATLAB_FUNCTION)).err
    assert "q2, q3 and q4 are more joints than they have axes" in said


def test_offsets_that_are_added_to_a_typed_list_are_not_taken_for_the_joints(kin, write):
    text = """o = [0 pi/2 0];
q = [.1 .2 .7] + o;
T = step(q(1), .3, 0, pi/2) * step(q(2), 0, .4, 0) * step(q(3), 0, .2, 0);"""
    q = [0.3, -0.7, 0.5]
    pose, said = tool_and_messages(kin, write("arm.m", text + MATLAB_FUNCTION), q=q)
    close(pose, arm(link(d=0.3, alpha=pi / 2), link(a=0.4), link(a=0.2))(q), 1e-9)
    assert "all of q is read as a joint's value" in said


@pytest.mark.parametrize(
    "text",
    [
        "syms d1 d2 d3\nT = {};",
        "function T = fk(d1, d2, d3)\nT = {};\nend",
        "function T = fk(q)\nd1 = q(1); d2 = q(2); d3 = q(3);\nT = {};\nend",
    ],
)
def test_a_gantry_has_three_slides_and_no_hinge(kin, write, text):
    product = "step(0, .3 + d1, 0, -pi/2) * step(-pi/2, d2, 0, -pi/2) * step(0, d3, .1, 0)"
    rows = [{"d": 0.3, "alpha": -pi / 2}, {"theta": -pi / 2, "alpha": -pi / 2}, {"a": 0.1}]
    q = [0.1, 0.2, 0.15]
    pose, _ = tool_and_messages(kin, write("fk.m", text.format(product) + MATLAB_FUNCTION), q=q)
    expected = arm(*(link(**row, offset=row.get("d", 0), slides=True) for row in rows))
    close(pose, expected(q), 1e-9)


def test_a_length_that_shares_its_number_with_a_slide_is_no_second_slide(kin, write):
    text = "syms t1 t2 t3 d3 d4\nT = Rz(t1) * Tx(0.4) * Rz(t2) * Tx(d3) * Tz(d4 + t3);"
    flags = "--set", "d3=0.3", "--set", "d4=0.1"
    path = write("arm.m", text)
    assert "--set d3=VALUE" in kin("check", path).err
    tool, _ = tool_and_messages(kin, path, *flags, q=[0.3, -0.7, 0.05])
    close(tool, arm(link(a=0.4), link(a=0.3, d=0.15))([0.3, -0.7]), 1e-9)


def test_a_slide_that_is_drawn_at_random_is_a_joint(kin, write):
    text = """for k = 1:500
  th1 = 2*pi*rand; th2 = pi*rand; d3 = 0.4*rand;
  T = trotz(th1) * transl(0.4, 0, 0) * trotz(th2) * transl(0.2, 0, d3);
end"""
    pose, _ = tool_and_messages(kin, write("space.m", text), q=Q[:3])
    close(pose, arm(link(a=0.4), link(a=0.2), link(slides=True))(Q[:3]), 1e-9)


def test_a_static_method_gets_the_object_that_the_constructor_passes_it(kin, write):
    text = """classdef Arm
  methods (Static)
    function obj = Arm(theta1, theta2)
      obj.reach = [0.4 0.2];
      obj.turn = [theta1 theta2];
      obj.pose = obj.forward(obj);
    end
    function T = forward(self)
      T = eye(4);
      for i = 1:2
        T = T * trotz(self.turn(i)) * transl(self.reach(i), 0, 0);
      end
    end
  end
end"""
    pose, _ = tool_and_messages(kin, write("Arm.m", text), q=Q[:2])
    close(pose, arm(link(a=0.4), link(a=0.2))(Q[:2]), 1e-9)


def test_angles_by_any_name_are_joints_if_they_are_passed_for_a_links_theta(kin, write):
    text = f"""start_deg = [0, 0];
turns = [deg2rad(start_deg(1)), deg2rad(start_deg(2)) - pi/2, 0];
reach = [0.4, 0.2, 0.1];
T = eye(4);
for i = 1:3
  T = T * step(turns(i), 0, reach(i), 0);
  joint_pos = T * [0; 0; 0; 1];
end
function T = step(t, d, a, al)
  T = [{"; ".join(LINK_ROWS)}];
end"""
    pose, _ = tool_and_messages(kin, write("run.m", text), q=Q[:2])
    close(pose, arm(link(a=0.4), link(a=0.3, offset=-np.pi / 2))(Q[:2]), 1e-9)


def test_a_joint_that_is_only_handed_back_is_told_of(kin, write):
    text = """function out = fk(q)
  r = .4 * cos(q(2)) + .3 * cos(q(2) + q(3));
  out = [r * cos(q(1)), r * sin(q(1)), .4 * sin(q(2)) + .3 * sin(q(2) + q(3)), q(2) + q(3), q(4)];
end"""
    assert "this leaves out q[4]" in kin("check", write("fk.m", text)).err


def test_a_joint_whose_motions_cancel_exactly_is_no_freedom():
    x = np.array([1.0, 0, 0])
    screws = [Screw(np.array([0, 0, 1.0]), np.zeros(3)), Screw(x, None), Screw(x, None)]
    chain = SerialChain(screws, np.array([[1.0, 0], [0, 1], [0, -1]]), np.eye(4), True)
    assert Reading(None, ["turn", "idle"], {}, chain).redundant == ["idle"]


PLANAR = arm(link(a=0.4), link(a=0.3))


def test_angles_that_an_object_keeps_by_name_are_its_joints(kin, write):
    text = (
        "from math import *\nclass Arm:\n    def __init__(self):\n"
        "        self.angles = {'shoulder': 0, 'elbow': 45}\n    def forward_kinematics(self):\n"
        "        s, e = radians(self.angles['shoulder']), radians(self.angles['elbow'])\n"
        "        return 0.4 * cos(s) + 0.3 * cos(s + e), 0.4 * sin(s) + 0.3 * sin(s + e)"
    )
    tool, _ = tool_and_messages(kin, write("arm.py", text), q=[0.3, -0.7])
    close([row[3] for row in tool], PLANAR([0.3, -0.7])[:, 3], 1e-9)


@pytest.mark.parametrize(
    ("name", "form"),
    [
        ("arm.ino", "float get{}(float a, float b) {{ return {}; }}\n"),
        ("arm.m", "function r = pos_{}(a, b)\nr = {};\nend\n"),
    ],
)
def test_a_function_for_each_coordinate_gives_one_position(kin, write, name, form):
    sums = {axis: f"0.4 * {f}(a) + 0.3 * {f}(a + b)" for axis, f in (("X", "cos"), ("Y", "sin"))}
    text = "".join(form.format(*pair) for pair in sums.items())
    tool, _ = tool_and_messages(kin, write(name, text), q=[0.3, -0.7])
    close([row[3] for row in tool], PLANAR([0.3, -0.7])[:, 3], 1e-9)


def test_an_argument_such_as_d30_is_a_length_and_no_slide(kin, write):
    text = "function T = fk(q1, q2, d30)\nT = Rz(q1) * Tx(0.4) * Rz(q2) * Tz(d30);\nend"
    assert "no value for 'd30'" in kin("check", write("fk.m", text)).err


def test_a_function_with_one_joint_asks_which_other_arguments_move(kin, write):
    path = write("fk.m", "function T = fk(theta, h, r)\nT = Rz(theta) * Tz(h) * Tx(r);\nend")
    assert "fk has one joint, theta" in kin("check", path).err
    tool, _ = tool_and_messages(kin, path, "--set", "h=* r=*", q=[0.3, 0.2, 0.4])
    close(tool, arm(link(d=0.2, a=0.4))([0.3]), 1e-9)


def test_a_list_of_types_counts_before_code_that_turns_every_row(kin, write):
    text = (
        "a = [0 .4 .3 0]; alpha = [0 0 0 0]; d = [.2 0 0 0]; type = ['b', 'r', 'r', 'p'];\n"
        "T = fk(a, alpha, d, [0 0 0 0]);\nfunction T = fk(a, alpha, d, theta)\nT = eye(4);\n"
        "for i = 1:4\nT = T * Rz(theta(i)) * Tz(d(i)) * Tx(a(i)) * Rx(alpha(i));\nend\nend"
    )
    tool, _ = tool_and_messages(kin, write("scara.m", text), q=[0.3, -0.7, 0.1])
    close(tool, arm(link(d=0.3, a=0.4), link(a=0.3))([0.3, -0.7]), 1e-9)


def test_a_notebooks_code_is_no_header_of_a_table(kin, write):
    code = (
        "from sympy import *\nq1, q2 = symbols('q1 q2')\n#print(alpha,a,theta,d)\n"
        "pos = Matrix([.4 * cos(q1) + .3 * cos(q1 + q2), .4 * sin(q1) + .3 * sin(q1 + q2), 0])\n"
        + "v = max(0, 1, 2, 3, 4, 5, 6, 7)\n"
        * 4
    )
    path = write("arm.ipynb", json.dumps({"cells": [{"cell_type": "code", "source": code}]}))
    tool, said = tool_and_messages(kin, path, q=[0.3, -0.7])
    close([row[3] for row in tool], PLANAR([0.3, -0.7])[:, 3], 1e-9)
    assert "header" not in said


def test_a_scripts_seventh_angle_about_the_sixth_axis_is_zero_but_an_argument_stays(kin, write):
    turns = ["Tz(.3) * Rx(pi/2)", "Tx(.4)", "Rx(pi/2)", "Tz(.35) * Rx(-pi/2)", "Rx(pi/2)", "Tz(.08)", "Tz(.2)"]  # fmt: skip
    product = "T = " + " * ".join(f"Rz(q{n}) * {step}" for n, step in enumerate(turns, 1)) + ";"
    twisted = [link(alpha=pi / 2), link(d=0.35, alpha=-pi / 2), link(alpha=pi / 2)]
    whole = arm(link(d=0.3, alpha=pi / 2), link(a=0.4), *twisted, link(d=0.08), link(d=0.2))
    q = [*Q, 0.9, -0.2, 0.6]
    script = write("script.m", f"syms q1 q2 q3 q4 q5 q6 q7\n{product}")
    pose, said = tool_and_messages(kin, script, q=q[:6])
    close(pose, whole([*q[:6], 0]), 1e-9)
    assert "q7 only turns the tool" in said
    close(tool_and_messages(kin, script, "--set", "q7=*", q=q)[0], whole(q), 1e-9)
    function = write("fk.m", f"function T = fk(q1, q2, q3, q4, q5, q6, q7)\n{product}")
    close(tool_and_messages(kin, function, q=q)[0], whole(q), 1e-9)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("fk.py", "from numpy import *\ndef fk(q):\n    return [.4 * f(q[0]) + .3 * f(q[0] + q[1]) + .1 * f(sum(q)) for f in (cos, sin)]"),
        ("fk.m", "function p = fk(q)\nt = [q(1), q(1) + q(2), sum(q)];\np = [cos(t); sin(t)] * [.4; .3; .1];"),
    ],
)  # fmt: skip
def test_the_sum_of_a_list_of_unknown_length_is_no_joint_of_its_own(kin, write, name, text):
    pose, _ = tool_and_messages(kin, write(name, text), q=Q[:3])
    close(pose, arm(link(a=0.4), link(a=0.3), link(a=0.1))(Q[:3]), 1e-9)


def test_a_list_of_joints_that_may_be_none_is_tried_with_each_length(kin, write):
    text = """from numpy import *
def get_xy(q=None):
    q = [0.1, 0.2, 0.3] if q is None else q
    return [.4 * f(q[0]) + .3 * f(q[0] + q[1]) + .1 * f(sum(q)) for f in (cos, sin)]
q = solve(0.2, 0.1)
get_xy(q)
"""
    pose, _ = tool_and_messages(kin, write("arm.py", text), q=Q[:3])
    close(pose, arm(link(a=0.4), link(a=0.3), link(a=0.1))(Q[:3]), 1e-9)


def test_a_last_joint_that_only_turns_a_rotation_of_its_own_is_kept(kin, write):
    text = """function p = fk(q)
p = [.4 * cos(q(1)) + .3 * cos(q(1) + q(2)); .4 * sin(q(1)) + .3 * sin(q(1) + q(2)); 0];
R = rotz(q(1)) * rotz(q(2)) * rotz(q(3));
"""
    pose, _ = tool_and_messages(kin, write("fk.m", text), q=Q[:3])
    close(pose, arm(link(a=0.4), link(a=0.3), link())(Q[:3]), 1e-9)


def test_a_plot_that_adds_the_offsets_to_bare_lists_is_the_robot(kin, write):
    text = """function plot_arm(q1, q2, q3)
alpha = [pi/2 0 0]; a = [0 .4 .2]; d = [.3 0 0];
var = [q1, q2 + pi/2, q3]; T = eye(4);
for i = 1:3
  T = T * Rz(var(i)) * Tz(d(i)) * Tx(a(i)) * Rx(alpha(i));
end
"""
    close(tool_and_messages(kin, write("plot_arm.m", text), q=Q[:3])[0], ARM(Q[:3]), 1e-9)


IN_MATLAB = PRODUCT.format("theta(1)", "theta(2) + pi/2", "theta(3)")
IN_PYTHON = PRODUCT.format("theta[0]", "theta[1] + pi/2", "theta[2]").replace("*", "@")


@pytest.mark.parametrize(
    ("name", "asks", "product"),
    [
        ("a.m", "for i = 1:3, theta(i) = input('angle'); end", IN_MATLAB),
        ("a.m", "theta = zeros(1, 3);\nfor i = 1:3, theta(i) = input('angle') * pi / 180; end", IN_MATLAB),
        ("a.m", "said = inputdlg({'1', '2', '3'});\nfor i = 1:3, theta(i) = str2double(said{i}); end", IN_MATLAB),
        ("a.py", "theta = []\nfor i in range(3):\n    theta.append(radians(float(input())))", IN_PYTHON),
        ("a.py", "theta = [float(input(f'angle {i}')) for i in range(3)]", IN_PYTHON),
        ("a.py", "theta = [0] * 3\nfor i in range(3):\n    theta[i] = float(input())", IN_PYTHON),
        ("a.py", "knobs = [Slider(ax[i], 'q') for i in range(3)]\ntheta = [knob.val for knob in knobs]", IN_PYTHON),
        ("a.m", "function moved(handles)\nfor i = 1:3, theta(i) = get(handles.knob(i), 'Value'); end", IN_MATLAB),
    ],
)  # fmt: skip
def test_a_list_that_is_filled_with_answers_holds_the_joints(kin, write, name, asks, product):
    pose, said = tool_and_messages(kin, write(name, f"{asks}\n{product}"), q=Q[:3])
    close(pose, ARM(Q[:3]), 1e-9)
    assert not said


def test_a_main_that_reads_its_angles_and_works_out_a_position_is_the_robot(kin, write):
    text = """int main(int count, char** words) {
  double q1 = atof(words[1]), q2 = atof(words[2]);
  double x = .4 * cos(q1) + .3 * cos(q1 + q2), y = .4 * sin(q1) + .3 * sin(q1 + q2);
}"""
    pose, _ = tool_and_messages(kin, write("arm.c", text), q=Q[:2])
    close(pose, arm(link(a=0.4), link(a=0.3))(Q[:2]), 1e-9)


SCARA_LISTS = """a = [0.4 0.3 0 0]; alpha = [0 0 0 pi]; d = [0.5 0 0 0]; theta = [0 0 0 0];
theta1_max = 2; theta2_max = 2; {}_max = 0.2;
T = eye(4);
for i = 1:4
  T = T * trotz(theta(i)) * transl(a(i), 0, d(i)) * trotx(alpha(i));
end
"""


@pytest.mark.parametrize(("name", "slides"), [("d3", True), ("theta3", False), ("speed", False)])
def test_of_two_rows_on_one_axis_the_one_slides_whose_d_is_named(kin, write, name, slides):
    q = [0.3, -0.7, 0.1, 0.5]
    tool, said = tool_and_messages(kin, write("arm.m", SCARA_LISTS.format(name)), q=q)
    rows = link(d=0.5, a=0.4), link(a=0.3), link(slides=slides), link(alpha=pi)
    close(tool, arm(*rows)(q), 1e-9)
    assert ("row 3 is read as a slide" if slides else "axis") in said


def test_a_list_of_any_name_holds_the_angles_that_a_link_is_passed(kin, write):
    text = f"""part = [0.5 -0.4];
T = step(0, 0.3, pi/2, part(1), 1) * step(0.4, 0, 0, part(2), 2);
function A = step(a, d, al, t, place)
if place == 2, t = t + pi/2; end
A = [{"; ".join(LINK_ROWS)}];
end"""
    tool, _ = tool_and_messages(kin, write("arm.m", text), q=[0.3, -0.7])
    close(tool, arm(link(d=0.3, alpha=pi / 2), link(a=0.4, offset=pi / 2))([0.3, -0.7]), 1e-9)


def test_a_part_is_told_of_though_the_joint_after_it_is_never_used(kin, write):
    text = """def fk(q, turns):
    wrist = turns[0][1:](q[3])
    arm = Rz(q[0]) @ Tx(0.4) @ Rz(q[1]) @ Tx(0.3)
    hand = arm @ wrist
    return arm
"""
    said = kin("check", write("arm.py", text)).err
    assert "arm.py:2: a pose is multiplied by" in said
    assert "leaves out q[3]" in said
