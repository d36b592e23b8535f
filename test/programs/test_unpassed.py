"""Forward kinematics that the file never calls, or whose joints have no names of their own."""

from math import pi

import pytest
from closed_forms import arm, link
from support import LINK_ROWS, close, tool_and_messages

Q = [0.3, -0.7, 0.5]
TIP = arm(link(d=0.3, alpha=pi / 2), link(offset=pi / 2, a=0.4), link(a=0.25))
PYTHON = f"""import numpy as np
import pandas as pd
from functools import partial
from math import pi, sin, cos
def dh(t, d, a, al):
    return np.array([[{"], [".join(LINK_ROWS)}]])
"""
MATLAB = f"\nfunction A = dh(t, d, a, al)\nA = [{'; '.join(LINK_ROWS)}];\nend"
C = f"""#include <Eigen/Dense>
using namespace Eigen;
Matrix4d dh(double t, double d, double a, double al) {{ Matrix4d A; A << {", ".join(LINK_ROWS)}; return A; }}
"""
ROWS = "[(.3, 0, pi/2, 0), (0, .4, 0, pi/2), (0, .25, 0, 0)]"
LOOP = """    T = np.eye(4)
    for x, (d, a, al, zero) in zip(q, rows):
        T = T @ dh(x + zero, d, a, al)
    return T
"""
ARM = "typedef struct { double d1, a2, a3; } Arm;\n"
JOINT = "typedef struct { double angle, speed; } Joint;\n"


def product(joints="q[0] q[1] q[2]", lengths=".3 .4 .25", times="@", half="pi/2"):
    (q1, q2, q3), (d1, a2, a3) = joints.split(), lengths.split()
    return f"dh({q1}, {d1}, 0, {half}) {times} dh({q2} + {half}, 0, {a2}, 0) {times} dh({q3}, 0, {a3}, 0)"


def in_c(arguments, **parts):
    return f"Matrix4d fk({arguments}) {{ return {product(times='*', half='M_PI/2', **parts)}; }}\n"


def read(kin, path, *flags):
    tool, said = tool_and_messages(kin, path, *flags, q=Q)
    close(tool, TIP(Q), 1e-9)
    return said


PYTHON_PROGRAMS = {
    "a sibling's call": f"def fk(q, l1, l2, l3):\n    return {product(lengths='l1 l2 l3')}\ndef reach(p, l1, l2, l3):\n    return p / l1\nreach(1, .3, .4, .25)",
    "an object of that name": f"class Sizes:\n    def __init__(self):\n        self.d1, self.a2, self.a3 = .3, .4, .25\nrobot = Sizes()\ndef fk(robot, q):\n    return {product(lengths='robot.d1 robot.a2 robot.a3')}",
    "an object that holds the joints": f"class State:\n    def __init__(self):\n        self.q1 = self.q2 = self.q3 = 0\nstate = State()\ndef fk(state):\n    return {product('state.q1 state.q2 state.q3')}",
    "any number of angles": f"rows = {ROWS}\ndef fk(*q):\n{LOOP}",
    "a partial": f"def chain(rows, q):\n{LOOP}fk = partial(chain, {ROWS})",
    "a partial by name": f"def chain(q, rows):\n{LOOP}fk = partial(chain, rows={ROWS})",
    "a lambda for an object": f"arm = lambda: None\narm.rows = {ROWS}\ndef fk(q, arm):\n    rows = arm.rows\n{LOOP}",
    "a network beside it": f"from torch import nn\nclass Net(nn.Module):\n    def forward(self, x):\n        for layer in self.layers:\n            x = layer(x)\n        return x\ndef pose(q):\n    return {product()}",
}
C_PROGRAMS = {
    "the one object of its type": f"{ARM}const Arm ARM = {{.3, .4, .25}};\n" + in_c("const Arm* r, double q[3]", lengths="r->d1 r->a2 r->a3"),
    "an object that a set-up fills": f"{ARM}void arm_init(Arm* r) {{ r->d1 = .3; r->a2 = .4; r->a3 = .25; }}\n" + in_c("const Arm* r, double q[3]", lengths="r->d1 r->a2 r->a3"),
    "a struct for each joint": f"{JOINT}Joint base, shoulder, elbow;\n" + in_c("", joints="base.angle shoulder.angle elbow.angle"),
    "a field for each joint": f"{JOINT}struct Arm {{ Joint base, shoulder, elbow; }};\n" + in_c("Arm* a", joints="a->base.angle a->shoulder.angle a->elbow.angle"),
    "a list of motors": f"{JOINT}struct Bus {{ Joint motor[3]; }};\n" + in_c("Bus* b", joints="b->motor[0].angle b->motor[1].angle b->motor[2].angle"),
    "angles that are drawn": "double A1, A2, A3;\nvoid init() { A1 = rand() % 3; A2 = rand() % 3; A3 = rand() % 3; }\n" + in_c("", joints="A1 A2 A3"),
}  # fmt: skip


@pytest.mark.parametrize("way", PYTHON_PROGRAMS)
def test_python_finds_the_numbers_and_the_joints(kin, write, way):
    assert not read(kin, write("a.py", PYTHON + PYTHON_PROGRAMS[way]))


@pytest.mark.parametrize("way", C_PROGRAMS)
def test_c_finds_the_numbers_and_the_joints(kin, write, way):
    assert not read(kin, write("a.cpp", C + C_PROGRAMS[way]))


def test_constants_in_capitals_stand_for_the_arguments_with_a_warning(kin, write):
    text = (
        f"L1, L2, H = .4, .25, .3\ndef fk(l1, l2, h, q):\n    return {product(lengths='h l1 l2')}"
    )
    assert "gets L1 for l1, L2 for l2, H for h" in read(kin, write("a.py", PYTHON + text))


def test_a_name_with_two_values_is_asked_for(kin, write):
    text = f"L1 = .4\nL1 = .5\ndef fk(q, l1):\n    return {product(lengths='.3 l1 .25')}"
    assert "--set l1=VALUE" in kin("check", write("a.py", PYTHON + text)).err


def test_a_header_is_read_with_its_code(kin, write):
    write("arm.cpp", f'#include "arm.h"\n{C}{in_c("double q[3]", lengths="HEIGHT .4 .25")}')
    assert not read(kin, write("arm.h", "#define HEIGHT .3\n"), "--helpers", ".")


def test_a_main_that_comes_in_with_a_header_shows_what_it_passes(kin, write):
    write("main.h", f"#pragma once\n{ARM}")
    write("main.c", "int main() { Arm one = {.3, .4, .25}, other; double q[3]; fk(&one, q); }")
    text = f'#include "main.h"\n{C}{in_c("Arm* r, double q[3]", lengths="r->d1 r->a2 r->a3")}'
    assert not read(kin, write("arm.c", text), "--helpers", ".")


def test_the_inverse_of_the_tool_s_pose_is_not_the_arm(kin, write):
    text = f"""syms q1 q2 q3
T03 = {product("q1 q2 q3", times="*")};
R = T03(1:3, 1:3)';
T30 = [R, -R * T03(1:3, 4); 0 0 0 1];{MATLAB}"""
    assert not read(kin, write("a.m", text))


def test_a_loop_that_draws_its_joints_need_not_run_to_its_end(kin, write):
    text = f"""for k = 1:5000
q1 = rand; q2 = rand; q3 = rand; q = [q1 q2 q3];
P = [.3 0 pi/2 0; 0 .4 0 pi/2; 0 .25 0 0];
T = eye(4);
for i = 1:3, T = T * dh(q(i) + P(i, 4), P(i, 1), P(i, 2), P(i, 3)); end
end{MATLAB}"""
    assert not read(kin, write("a.m", text))


def test_a_table_is_found_in_an_inverse_that_checks_the_size_of_its_goal(kin, write):
    text = """function theta = solve(goal)
if ~isequal(size(goal), [4 4]), error('no pose'); end
d1 = .3; d2 = 0; d3 = 0; a1 = 0; a2 = .4; a3 = .25; alpha1 = pi/2; alpha2 = 0; alpha3 = 0;
p = goal * [0; 0; 0; 1];
theta(1) = atan2(p(2), p(1));
theta(2) = acos(p(3) / a2);"""
    tool, _ = tool_and_messages(kin, write("solve.m", text), q=[Q[0], Q[1] + pi / 2, Q[2]])
    close(tool, TIP(Q), 1e-9)


def test_a_joint_that_the_position_lacks_is_named(kin, write):
    text = """def fk(q1, q2, q3):
    x, y = .4 * cos(q1) + .3 * cos(q1 + q2), .4 * sin(q1) + .3 * sin(q1 + q2)
    sideways = x + .1 * cos(q1 + q2 + q3)"""
    assert "leaves out q3" in kin("check", write("a.py", PYTHON + text)).err


def test_points_that_are_left_in_a_global_are_the_result(kin, write):
    text = """double t1 = 0, t2 = 0, points[3][3];
void forwardKinematics() {
  points[2][0] = .4 * cos(t1) + .3 * cos(t1 + t2);
  points[2][1] = .4 * sin(t1) + .3 * sin(t1 + t2);
}"""
    tool, _ = tool_and_messages(kin, write("a.ino", text), q=Q[:2])
    close(tool, arm(link(a=0.4), link(a=0.3))(Q[:2]), 1e-9)


def test_the_links_of_an_object_may_hold_a_slide_s_value_among_the_angles(kin, write):
    text = f"""{C}struct Link {{ double angle, a; bool slides; }};
class Arm {{
  std::vector<Link> links;
 public:
  Arm(std::vector<Link> given) : links(given) {{}}
  Matrix4d pose() {{
    Matrix4d T = Matrix4d::Identity();
    for (auto& l : links) T = T * (l.slides ? dh(0, l.angle, l.a, 0) : dh(l.angle, 0, l.a, 0));
    return T;
  }}
}};
int main() {{ Arm arm({{{{.1, .4, false}}, {{.2, .3, false}}, {{.3, 0, true}}}}); arm.pose(); }}"""
    tool, _ = tool_and_messages(kin, write("a.cpp", text), q=Q)
    close(tool, arm(link(a=0.4), link(a=0.3), link(d=Q[2]))([*Q[:2], 0]), 1e-9)


def test_a_twin_that_is_not_followed_does_not_make_a_whole_arm_a_part(kin, write):
    text = f"""rows = {ROWS} * 2
def fk(q):
{LOOP}def fk_fast(q):
    T = np.eye(4)
    for i in range(len(q)):
        T = T @ dh(q[i], *lookup(i))
    return T"""
    assert "6 revolute" in kin("check", write("a.py", PYTHON + text)).out


@pytest.mark.parametrize(
    "result", ["({})[:3, 3]", "{} @ np.array([0, 0, 0, 1])", "np.dot({}, [0, 0, 0, 1])[:3]"]
)
def test_a_position_has_the_orientation_of_the_product_that_it_is_taken_from(kin, write, result):
    assert not read(
        kin, write("a.py", f"{PYTHON}def fk(q):\n    return {result.format(product())}")
    )


def test_a_position_that_is_swapped_in_place_keeps_the_joint_that_it_does_not_show(kin, write):
    text = f"""def fk(q):
    T = {product()} @ dh(0, 0, 0, pi/2) @ dh(q[3], 0, 0, 0)
    p = T[:3, 3]
    p[1], p[2] = p[2], -p[1]
    return p"""
    assert "4 revolute" in kin("check", write("a.py", PYTHON + text)).out


def test_matlab_may_want_its_joints_as_a_column(kin, write):
    text = f"""function T = fk(q)
P = [.3 0 pi/2 0; 0 .4 0 pi/2; 0 .25 0 0];
T = eye(4);
for i = 1:size(q, 1), T = T * dh(q(i) + P(i, 4), P(i, 1), P(i, 2), P(i, 3)); end
end{MATLAB}"""
    assert not read(kin, write("fk.m", text))


def test_limits_in_degrees_may_stand_beside_twists_in_radians(kin, write):
    text = "a, d = [0, .4], [.3, 0]\nalpha = [pi / 2, 0]\njoint_limits = [(-170, 170), (-90, 120)]"
    assert "[-90 deg, 120 deg]" in kin("check", write("a.py", PYTHON + text)).out


FRAME = f"t = pd.DataFrame({ROWS}, columns=['d', 'a', 'alpha', 'theta'])\n"
UNSET = FRAME.replace("0, pi/2), (0, .25", "0, 0), (0, .25")
WALK = "def fk(q):\n    T = np.eye(4)\n    for {}:\n        T = T @ dh({})\n    return T\n"
DATA_FRAMES = {
    "columns": "t = pd.DataFrame({'d': [.3, 0, 0], 'a': [0, .4, .25], 'alpha': [pi/2, 0, 0], 'theta': [0, pi/2, 0]})",
    "labelled rows": FRAME.replace("])\n", "], index=[1, 2, 3])"),
    "iterrows": FRAME + WALK.format("i, r in t.iterrows()", "q[i] + r['theta'], r['d'], r.a, r.alpha"),
    "cells": FRAME + WALK.format("i in range(len(t))", "q[i] + t.loc[i, 'theta'], t.iloc[i, 0], t.a[i], t.values[i, 2]"),
    "a cell is set": UNSET + "t.loc[1, 'theta'] = pi/2",
    "a row is set": UNSET + "t.loc[1] = [0, .4, 0, pi/2]",
    "a column is set": UNSET + "t.theta = [0, pi/2, 0]",
    "a row is added": FRAME.replace(", (0, .25, 0, 0)", "") + "t.loc[2] = [0, .25, 0, 0]",
}  # fmt: skip


@pytest.mark.parametrize("way", DATA_FRAMES)
def test_a_table_may_be_a_data_frame(kin, write, way):
    assert "not followed" not in read(kin, write("a.py", PYTHON + DATA_FRAMES[way]))


@pytest.mark.parametrize("change", ["t.drop(2, inplace=True)", "t.loc[t.d > 0, 'a'] = 1"])
def test_a_change_to_a_data_frame_is_not_lost_in_silence(kin, write, change):
    assert "not followed" in kin("check", write("a.py", PYTHON + FRAME + change)).err


@pytest.mark.parametrize(
    ("values", "is_changed"),
    [
        ("q + [0 pi/2 0]", True),
        ("[q(1) -q(2) q(3)]", True),
        ("q * pi / 180", False),
        ("-2 + 4 * q", False),
    ],
)
def test_a_change_to_the_joints_in_a_call_of_fkine_is_told(kin, write, values, is_changed):
    text = f"""r = SerialLink([Link([0 .3 0 pi/2]), Link([0 0 .4 0]), Link([0 0 .25 0])]);
q = [.1 .2 .3];
T = r.fkine({values})"""
    said = kin("check", write("a.m", text)).err
    assert ("what this does to q[2] is left out" in said) == is_changed
    assert ("what this does to" in said) == is_changed
