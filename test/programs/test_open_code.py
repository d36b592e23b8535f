"""Code that leaves something open, or gives one arm in several ways."""

import re
from math import pi

import pytest
from closed_forms import arm, link
from support import close, parsed, tool_and_messages

from kin_node import RobotError

Q = [0.3, -0.7, 0.5]
ARM = arm(link(d=0.3, alpha=pi / 2), link(a=0.4), link(a=0.2))
PYTHON_LINK = """import numpy as np
from numpy import cos, sin, pi
def link(t, d, a, al):
    return np.array([[cos(t), -sin(t) * cos(al), sin(t) * sin(al), a * cos(t)],
                     [sin(t), cos(t) * cos(al), -cos(t) * sin(al), a * sin(t)],
                     [0, sin(al), cos(al), d], [0, 0, 0, 1]])
"""
PRODUCT = "link({0}[0], .3, 0, pi / 2) @ link({0}[1], 0, .4, 0) @ link({0}[2], 0, .2, 0)"
MATLAB_LINK = "[cos(t) -sin(t)*cos(u) sin(t)*sin(u) r*cos(t); sin(t) cos(t)*cos(u) -cos(t)*sin(u) r*sin(t); 0 sin(u) cos(u) h; 0 0 0 1]"  # fmt: skip
MATLAB_FUNCTION = f"\nfunction M = step(t, h, r, u)\nM = {MATLAB_LINK};\nend\n"
COUNTED = """def fk(q):
    rows = [(.3, 0, pi / 2), (0, .4, 0), (0, .2, 0)]
    T = np.eye(4)
    for i in range(NUM_JOINTS):
        T = T @ link(q[i], *rows[i])
    return T
"""
COUNTED_IN_C = """#include "config.h"
const double lengths[NUM_JOINTS] = {0.4, 0.3, 0.2};
void forward(const double* q, double* p) {
  double angle = 0; p[0] = p[1] = 0;
  for (int i = 0; i < NUM_JOINTS; i++) {
    angle += q[i]; p[0] += lengths[i] * cos(angle); p[1] += lengths[i] * sin(angle);
  }
}
"""


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("offsets.py", PYTHON_LINK + f"def fk(theta_offset):\n    return {PRODUCT.format('theta_offset')}"),
        ("sweep.m", "N = 20000;\nt1 = -1 + 2*rand(N,1); t2 = -1 + 2*rand(N,1); t3 = rand(N,1);\nfor i = 1:N\nT = step(t1(i), .3, 0, pi/2) * step(t2(i), 0, .4, 0) * step(t3(i), 0, .2, 0);\nend" + MATLAB_FUNCTION),
        ("symfun.m", f"syms t h r u q1 q2 q3\nA(t, h, r, u) = {MATLAB_LINK};\nT = A(q1, .3, 0, pi/2) * A(q2, 0, .4, 0) * A(q3, 0, .2, 0);"),
        ("records.py", PYTHON_LINK + "def pose(rows):\n    T = np.eye(4)\n    for r in rows:\n        T = T @ link(np.radians(r['theta']), r['d'], r['a'], np.radians(r['alpha']))\n    return T\npose([dict(theta=35, d=.3, a=0, alpha=90), dict(theta=20, d=0, a=.4, alpha=0), dict(theta=15, d=0, a=.2, alpha=0)])"),
        ("casadi.py", PYTHON_LINK + f"import casadi as ca\ndef fk(q):\n    return ca.SX_eye(4) @ {PRODUCT.format('q')}"),
        ("old.py", PYTHON_LINK + "s = {\n'upper': .4,\n'lower': .2\n}\nprint 'ready'\nexcept_ = 1 <> 2\ndef fk(q):\n    return " + PRODUCT.format("q").replace(".4", "s['upper']")),
        ("guard.py", PYTHON_LINK + f"def fk(q, most):\n    if q[0] > most:\n        return None, f'{{q}} is too far'\n    return {PRODUCT.format('q')}, 'fine'"),
        ("method.py", PYTHON_LINK + f"def fk(q):\n    return {PRODUCT.format('q')}\nclass Arm:\n    def forward(self, q):\n        return fk(q)[:3, 3]"),
        ("busy.py", PYTHON_LINK + f"def fk(q):\n    return {PRODUCT.format('q')}\n" + "while 1:\n    fk([1, 2, 3])\n" * 20),
    ],
)  # fmt: skip
def test_these_forms_give_the_arm(kin, write, name, text):
    close(tool_and_messages(kin, write(name, text), q=Q)[0], ARM(Q), 1e-9)


def test_an_open_count_of_joints_is_guessed_from_the_lists_and_can_be_set(kin, write):
    path = write("fk.py", PYTHON_LINK + COUNTED)
    pose, said = tool_and_messages(kin, path, q=Q)
    close(pose, ARM(Q), 1e-9)
    assert "NUM_JOINTS is taken to be 3; or say --set NUM_JOINTS=VALUE" in said
    pose, said = tool_and_messages(kin, path, "--set", "NUM_JOINTS=2", q=Q[:2])
    close(pose, arm(link(d=0.3, alpha=pi / 2), link(a=0.4))(Q[:2]), 1e-9)
    assert "NUM_JOINTS" not in said


def test_a_count_from_a_header_that_is_not_there_is_guessed_too(kin, write):
    pose, said = tool_and_messages(kin, write("fk.c", COUNTED_IN_C), q=Q)
    close([row[3] for row in pose[:3]], arm(link(a=0.4), link(a=0.3), link(a=0.2))(Q)[:3, 3], 1e-9)
    assert "NUM_JOINTS is taken to be 3" in said


def test_a_pose_that_an_unknown_function_tidies_is_kept_with_a_warning(kin, write):
    text = f"def fk(q):\n    T = {PRODUCT.format('q')}\n    T = tidy(T)\n    return T"
    pose, said = tool_and_messages(kin, write("fk.py", PYTHON_LINK + text), q=Q)
    close(pose, ARM(Q), 1e-9)
    assert "fk.py:9: this may change the robot" in said


def test_of_several_frames_of_one_arm_the_outermost_is_read(kin, write):
    text = f"def to_flange(q):\n    return {PRODUCT.format('q')}\n"
    text += "def to_pen(q):\n    return to_flange(q) @ link(0, .05, 0, 0)\n"
    path = write("fk.py", PYTHON_LINK + text)
    pose, said = tool_and_messages(kin, path, q=Q)
    close(pose, ARM(Q) @ arm(link(d=0.05))([0]), 1e-9)
    assert "to_flange gives another frame of the same arm than to_pen" in said
    number = said.partition("for that one, say --table ")[2][0]
    close(tool_and_messages(kin, path, "--table", number, q=Q)[0], ARM(Q), 1e-9)


def test_a_table_that_hangs_on_an_open_word_is_asked_about(kin, write):
    text = (
        "function T = fk(q, model)\nif strcmp(model, 'long')\n  a = [0 .7 .5];\nelse\n"
        "  a = [0 .4 .2];\nend\nd = [.3 0 0]; alpha = [pi/2 0 0];\nT = chain(q, d, a, alpha);\n"
    )
    path = write("fk.m", text)
    with pytest.raises(RobotError, match="say --set model=long or --set model=else"):
        parsed(text, "fk.m")
    close(tool_and_messages(kin, path, "--set", "model=else", q=Q)[0], ARM(Q), 1e-9)


def test_a_list_that_both_open_branches_set_is_in_doubt(kin, write):
    text = "if is_long\n  a = [0 .7 .5];\nelse\n  a = [0 .4 .2];\nend\nd = [.3 0 0]; alpha = [pi/2 0 0];"  # fmt: skip
    assert (
        "fk.m:1: this may change the table" in tool_and_messages(kin, write("fk.m", text), q=Q)[1]
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("function M = step(t, h, r, u)\nM = " + MATLAB_LINK, "step is the matrix of one link"),
        ("function p = fk(theta1, theta2, theta3)\np = [.4*cos(theta2) + .2*cos(theta2 + theta3), theta1, .4*sin(theta2) + .2*sin(theta2 + theta3)];", "fk gives polar coordinates"),
        ("DH = [0.1 pi/2 0.3; 0.4 0 0; 0.2 0 0];", "say --columns a,alpha,d or --columns d,alpha,a"),
    ],
)  # fmt: skip
def test_what_is_no_whole_arm_is_told_apart(text, message):
    with pytest.raises(RobotError, match=message):
        parsed(text, "fk.m")


def test_three_numbers_are_a_shift_for_the_toolbox(kin, write):
    text = "L = [Link([0 .3 0 pi/2]) Link([0 0 .4 0]) Link([0 0 .2 0])];\nr = SerialLink(L, 'tool', [0 0 .05]);"  # fmt: skip
    pose, said = tool_and_messages(kin, write("arm.m", text), q=Q)
    close(pose, ARM(Q) @ arm(link(d=0.05))([0]), 1e-9)
    assert not said


def test_a_single_row_beside_an_arm_is_left_out_with_a_warning(kin, write):
    text = "r = SerialLink([Link([0 .3 0 pi/2]) Link([0 0 .4 0]) Link([0 0 .2 0])]);\nfinger = SerialLink(Link([0 0 .06 0]));"  # fmt: skip
    pose, said = tool_and_messages(kin, write("arm.m", text), q=Q)
    close(pose, ARM(Q), 1e-9)
    assert "arm.m:2: this is left out, as it is a part only" in said


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("arm.md", "Our DH data:\n- \\(\\alpha=[90,\\ 0,\\ 0]^\\circ\\)\n- \\(a=[0,\\ 400,\\ 200]\\) mm\n- \\(d=[300,\\ 0,\\ 0]\\) mm\n"),
        ("arm.tex", "\\begin{align*}\n\\alpha &= [90,\\;0,\\;0]^\\circ,\\\\\na &= [0,\\;400,\\;200]\\;\\text{mm},\\\\\nd &= [300,\\;0,\\;0]\\;\\text{mm}.\n\\end{align*}\n"),
        ("arm.md", "We took a= [0 0.4 0.2] m, α= [90 0 0] deg and d= [0.3 0 0] m for the arm.\n"),
        ("arm.md", "|joint|name|a|alpha|d|\n|-|-|-|-|-|\n|1|waist|0|90°|0.3|\n|2|elbow|0.4|0|0|\n|3|tool_pitch|0.2|0|0|\n"),
    ],
)  # fmt: skip
def test_these_documents_give_the_arm(kin, write, name, text):
    close(tool_and_messages(kin, write(name, text), q=Q)[0], ARM(Q), 1e-9)


UNSEEN_MEMBER = """#include "arm.h"
Arm::Arm() {
  rows(0,0) = 0; rows(1,0) = 0.4; rows(2,0) = 0.2;
  rows(0,1) = M_PI / 2; rows(1,1) = 0; rows(2,1) = 0;
  rows(0,2) = 0.3; rows(1,2) = 0; rows(2,2) = 0;
}
Matrix4d Arm::forward(Vector3d q) {
  std::vector<Matrix4d> A(3);
  for (int i = 0; i < 3; i++) {
    double c = cos(q[i]), s = sin(q[i]), ca = cos(rows(i,1)), sa = sin(rows(i,1));
    A[i](0,0) = c; A[i](0,1) = -s * ca; A[i](0,2) = s * sa; A[i](0,3) = rows(i,0) * c;
    A[i](1,0) = s; A[i](1,1) = c * ca; A[i](1,2) = -c * sa; A[i](1,3) = rows(i,0) * s;
    A[i](2,0) = 0; A[i](2,1) = sa; A[i](2,2) = ca; A[i](2,3) = rows(i,2);
    A[i](3,0) = 0; A[i](3,1) = 0; A[i](3,2) = 0; A[i](3,3) = 1;
  }
  return A[0] * A[1] * A[2];
}
"""
ALMOST_ZERO = "4967757600021511 / 81129638414606681695789005144064"
WITH_UNITS = """syms q1 q2 q3
u = symunit;
T = step(q1, 300 * u.mm, 0, 90 * u.deg) * step(q2, 0, .4, 0) * step(q3, 0, .2, 0)"""
DECLARED = f"""syms A(t,h,r,u) q1 q2 q3
A(t,h,r,u) = {MATLAB_LINK};
T = A(q1, .3, 0, pi/2) * A(q2, 0, .4, 0) * A(q3, 0, .2, 0)"""


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("arm.cpp", UNSEEN_MEMBER),
        ("pasted.py", f"{PYTHON_LINK}def fk(q):\n return {PRODUCT.format('q')} + {ALMOST_ZERO}"),
        ("units.m", WITH_UNITS + MATLAB_FUNCTION),
        ("declared.m", DECLARED),
    ],
)
def test_what_headers_and_computer_algebra_leave_in_a_file(kin, write, name, text):
    tool, _ = tool_and_messages(kin, write(name, text), q=Q)
    close(tool, ARM(Q))


def test_complex_numbers_in_a_pose_s_angles_leave_its_position(kin, write):
    text = """function x = fk(q1, q2, q3, q4)
r = .4 * cos(q2) + .2 * cos(q2 + q3);
x = [r * cos(q1); r * sin(q1); .3 + .4 * sin(q2) + .2 * sin(q2 + q3); angle(cos(q4) + 1i); 0; 0];
"""
    tool, said = tool_and_messages(kin, write("fk.m", text), q=Q)
    close([row[3] for row in tool[:3]], ARM(Q)[:3, 3])
    assert "leaves out q4" in said


def test_each_robot_keeps_the_offsets_that_stand_before_its_lengths(kin, write):
    lists = "theta = [0, {}, 0]\nd = [.3, 0, 0]\na = [0, .4, {}]\nalpha = [pi / 2, 0, 0]\n"
    path = write("two.py", "from math import pi\n" + lists.format(0, 0.2) + lists.format("pi/2", 1))
    close(tool_and_messages(kin, path, "--table", "1", q=Q)[0], ARM(Q))
    second = arm(link(d=0.3, alpha=pi / 2), link(a=0.4), link(a=1))
    close(tool_and_messages(kin, path, "--table", "2", q=Q)[0], second([Q[0], Q[1] + pi / 2, Q[2]]))


def test_calls_that_start_with_alpha0_and_d1_are_modified_dh(kin, write):
    text = """syms q1 q2 q3
alpha0 = pi/2; a0 = .1; d1 = .3; alpha1 = 0; a1 = .4; d2 = 0; alpha2 = 0; a2 = .2; d3 = 0;
A = tmat(alpha0, a0, d1, q1);
B = tmat(alpha1, a1, d2, q2);
C = tmat(alpha2, a2, d3, q3);
"""
    first = link(a=0.1, alpha=pi / 2)(0)
    rest = arm(link(d=0.3, a=0.4), link(a=0.2), link())
    close(tool_and_messages(kin, write("arm.m", text), q=Q)[0], first @ rest(Q))


def test_a_slide_s_value_is_not_dropped_in_silence(kin, write):
    path = write("arm.m", "D2 = .05;\nsigma = [0 1];\na = [.4 0];\nalpha = [0 0];\nd = [.3 D2];")
    tool, said = tool_and_messages(kin, path, q=[0, 0.1])
    assert "--set D2=0.05" in said
    close(tool[2][3], 0.4)
    close(tool_and_messages(kin, path, "--set", "D2=0.05", q=[0, 0.1])[0][2][3], 0.45)


def test_a_report_may_hold_a_very_long_formula(kin, write):
    table = "|theta|d|a|alpha|\n|-|-|-|-|\n|q1|.3|0|pi/2|\n|q2|0|.4|0|\n|q3|0|.2|0|\n\n"
    tool, said = tool_and_messages(kin, write("report.md", table + "sin(q1)*" * 2000), q=Q)
    close(tool, ARM(Q))
    assert "report.md:7: this line is not read" in said


def test_an_animation_s_step_is_no_part_of_the_table(kin, write):
    lists = "d = [.3 0 0];\na = [0 .4 .2];\nalpha = [pi/2 0 0];\ntheta = [0 0 0];\n"
    path = write("arm.m", lists + "while true\n theta = theta + delta_theta;\nend")
    close(tool_and_messages(kin, path, q=Q)[0], ARM(Q))


def test_a_branch_in_the_pose_s_angles_is_no_other_robot(kin, write):
    text = f"""{PYTHON_LINK}def fk(q):
    T = {PRODUCT.format("q")}
    heading = np.arctan2(T[1, 0], T[0, 0]) if T[0, 0] > 0 else 0
    return [*(T @ link(0, 0, .1, 0))[:3, 3], heading, 0, 0]
"""
    tool, said = tool_and_messages(kin, write("fk.py", text), q=Q)
    close(tool, ARM(Q) @ link(a=0.1)(0))
    assert "another branch" not in said


def test_a_part_does_not_stand_in_for_forward_kinematics_with_a_slip(kin, write):
    text = f"""{PYTHON_LINK}def to_the_wrist(q):
    return {PRODUCT.format("q")}
def forward(q):
    T = to_the_wrist(q) @ link(q[3], .1, 0, pi / 2) @ link(q[4], 0, 0, 1) @ link(q[5], .1, 0, 0)
    T[0, 0] = -T[0, 0]
    return T
"""
    path = write("fk.py", text)
    done = kin("fk", path)
    assert done.status == 2 and "no rigid pose" in done.err
    number = done.err.partition("--table ")[2][0]
    close(tool_and_messages(kin, path, "--table", number, q=Q)[0], ARM(Q))


def _scara(name, passed=0):
    return f"""from math import sin, cos
def fk(q1, q2, {name}):
    return .4 * cos(q1) + .2 * cos(q1 + q2), .4 * sin(q1) + .2 * sin(q1 + q2), {name}
print(fk(1, 2, {passed}))
"""


@pytest.mark.parametrize(("name", "flags"), [("jz", ()), ("height", ("--set", "height=*"))])
def test_an_argument_that_the_file_passes_a_number_for_may_slide(kin, write, name, flags):
    pose, _ = tool_and_messages(kin, write("fk.py", _scara(name)), *flags, q=Q)
    close([row[3] for row in pose[:3]], [*arm(link(a=0.4), link(a=0.2))(Q[:2])[:2, 3], Q[2]])


def test_such_an_argument_is_not_held_still_in_silence(kin, write):
    path = write("fk.py", _scara("height", 0.1))
    assert 'say --set "height=*"' in kin("fk", path).err
    pose, said = tool_and_messages(kin, path, "--set", "height=0.25", q=Q[:2])
    close(pose[2][3], 0.25)
    assert "height" not in said


def test_a_heading_in_degrees_is_no_height(kin, write):
    text = """from math import *
def fk(q1, q2, q3):
    x = .4 * cos(q1) + .3 * cos(q1 + q2) + .2 * cos(q1 + q2 + q3)
    y = .4 * sin(q1) + .3 * sin(q1 + q2) + .2 * sin(q1 + q2 + q3)
    return x, y, degrees(q1 + q2 + q3)
"""
    pose, said = tool_and_messages(kin, write("fk.py", text), q=Q)
    close(pose, arm(link(a=0.4), link(a=0.3), link(a=0.2))(Q))
    assert not said


def test_a_column_of_offsets_is_added_to_each_joint(kin, write):
    text = """function T = fk(q)
q = q + [0; .25; -.5];
T = step(q(1), .3, 0, pi/2) * step(q(2), 0, .4, 0) * step(q(3), 0, .2, 0);
end"""
    pose, _ = tool_and_messages(kin, write("fk.m", text + MATLAB_FUNCTION), q=Q)
    close(pose, ARM([Q[0], Q[1] + 0.25, Q[2] - 0.5]))


def test_forward_kinematics_without_joints_leaves_its_table_unchecked(kin, write):
    text = """function T = fk(q)
d = [.3 0 0]; a = [0 .4 .2]; alpha = [pi/2 0 0];
T = eye(4);
for i = 1:3, T = T * step(q(1), d(i), a(i), alpha(i)); end
end"""
    assert "could not be checked" in kin("fk", write("fk.m", text + MATLAB_FUNCTION)).err


def test_numpy_s_matrix_may_be_a_text(kin, write):
    tool = "np.matrix('1 0 0 0; 0 1 0 0; 0, 0, 1, .05; 0 0 0 1')"
    text = f"{PYTHON_LINK}def fk(q):\n    return {PRODUCT.format('q')} @ {tool}"
    close(tool_and_messages(kin, write("fk.py", text), q=Q)[0], ARM(Q) @ link(d=0.05)(0))


def test_a_camera_is_not_taken_for_the_tool_in_silence(kin, write):
    text = """syms q1 q2 q3
A = step(q1, .3, 0, pi/2) * step(q2, 0, .4, 0);
T4 = A * step(q3, 0, .2, 0); % gripper
T5 = A * step(q3, .05, .25, 0); % camera"""
    said = kin("fk", write("fk.m", text + MATLAB_FUNCTION)).err
    assert "fk.m:4: T5 is read as the tool, but this says 'camera'" in said


def test_one_link_s_matrix_is_no_arm_even_if_it_is_called_so():
    with pytest.raises(RobotError, match="fk fits any arm"):
        parsed("function M = fk(t, h, r, u)\nM = " + MATLAB_LINK, "fk.m")


@pytest.mark.parametrize("other", ["not the modified (Craig) convention", "not modified DH"])
def test_a_convention_that_is_denied_raises_no_question(kin, write, other):
    table = "|theta|d|a|alpha|\n|-|-|-|-|\n|q1|.3|0|pi/2|\n|q2|0|.4|0|\n|q3|0|.2|0|\n"
    path = write("arm.md", f"We use standard DH, {other}.\n\n{table}")
    close(tool_and_messages(kin, path, q=Q)[0], ARM(Q))


def test_slides_fill_the_numbers_before_the_only_hinge(kin, write):
    text = """syms d1 d2 d3 theta4
T = step(0, d1, 0, pi/2) * step(pi/2, d2, 0, pi/2) * step(0, d3, 0, 0) * step(theta4, 0, .1, 0)"""
    pose, _ = tool_and_messages(kin, write("fk.m", text + MATLAB_FUNCTION), q=[0.1, 0.2, 0.3, 0.4])
    slides = link(d=0.1, alpha=pi / 2)(0) @ link(d=0.2, alpha=pi / 2)(pi / 2) @ link(d=0.3)(0)
    close(pose, slides @ link(a=0.1)(0.4))


def test_a_comment_may_spell_out_the_units_of_its_columns(kin, write):
    text = (
        "# (theta_degree, d, alpha_degree, a)\nDH = [[0, .3, 90, 0], [0, 0, 0, .4], [0, 0, 0, .2]]"
    )
    close(tool_and_messages(kin, write("arm.py", text), q=Q)[0], ARM(Q))


def test_a_slip_of_syntax_is_named_where_it_hides_the_robot():
    text = f"{PYTHON_LINK}class Arm:\n def fk(q):\n return {PRODUCT.format('q')}"
    with pytest.raises(RobotError, match=r"fk.py:9: .* no valid Python: expected an indented"):
        parsed(text, "fk.py")


def test_an_object_may_hold_some_of_the_joints(kin, write):
    text = f"""{PYTHON_LINK}class Arm:
    def __init__(self, joints):
        self.joints = joints
    def forward(self, angles):
        q = [angles[0], angles[1], self.joints[0]]
        return {PRODUCT.format("q")}
    def target(self, x, y, z, turn):
        return np.array([[1, 0, 0, x], [0, 1, 0, y], [0, 0, 1, z], [0, 0, 0, 1]]) @ link(turn, 0, 1, 0)
"""
    pose, said = tool_and_messages(kin, write("arm.py", text), q=Q)
    close(pose, ARM(Q))
    assert not said


def test_forward_kinematics_is_not_passed_over_in_silence(kin, write):
    text = f"""{PYTHON_LINK}def forward(q):
    return link(q[0], .3, 0, pi / 2) @ link(q[1], 0, .7, 0)
def other(q):
    return {PRODUCT.format("q")}
"""
    assert "other is read instead of forward" in kin("fk", write("arm.py", text)).err


@pytest.mark.parametrize("nothing", ["False", "[]", "None, None"])
def test_a_check_of_limits_may_return_nothing_in_any_form(kin, write, nothing):
    text = (
        f"def fk(q):\n    if q[0] > -9:\n        return {nothing}\n    return {PRODUCT.format('q')}"
    )
    pose, said = tool_and_messages(kin, write("fk.py", PYTHON_LINK + text), q=Q)
    close(pose, ARM(Q))
    assert not said


def test_khalil_s_columns_after_theta_are_doubted(kin, write):
    path = write("arm.csv", "theta,alpha,d,r\nq1,0,0,.3\nq2,pi/2,0,0\nq3,0,.4,0\n")
    flags = kin("fk", path).err.partition("Khalil's columns")[2].partition("say ")[2].split()
    pose, said = tool_and_messages(kin, path, *flags, q=Q)
    close(pose, arm(link(d=0.3, alpha=pi / 2), link(a=0.4), link())(Q))
    assert not said


ARM_CLASS = """classdef Arm < handle
properties
  rows = [.3 0 pi/2; 0 .4 0; 0 .2 0];
end
methods
  function T = fk(arm, q)
    T = eye(4);
    for i = 1:3, T = T * step(q(i), arm.rows(i, 1), arm.rows(i, 2), arm.rows(i, 3)); end
  end
end
end"""
PERSISTENT = """function T = fk(q)
persistent a
if isempty(a), a = [.4 .2]; end
T = step(q(1), .3, 0, pi/2) * step(q(2), 0, a(1), 0) * step(q(3), 0, a(2), 0);
end"""
MODERN = """struct Row { double d, a, alpha; };
template <typename T> Matrix4d step(T t, Row r) {
  T c = cos(t), s = sin(t), ca = cos(r.alpha), sa = sin(r.alpha);
  return Matrix4d{{c, -s * ca, s * sa, r.a * c}, {s, c * ca, -c * sa, r.a * s},
                  {0, sa, ca, r.d}, {0, 0, 0, 1}};
}
class Arm {
  std::vector<Row> rows;
  Arm() : rows{{.3, 0, M_PI / 2}, {0, .4, 0}, {0, .2, 0}} {}
  std::optional<Matrix4d> forward(const Vector3d& q) {
    if (!within_limits(q)) return {};
    return step<double>(q[0], rows[0]) * step<double>(q[1], rows[1]) * step(q[2], rows[2]);
  }
};
"""


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("Arm.m", ARM_CLASS + MATLAB_FUNCTION),
        ("fk.m", PERSISTENT + MATLAB_FUNCTION),
        ("arm.cpp", MODERN),
    ],
)
def test_these_idioms_are_followed_without_a_doubt(kin, write, name, text):
    done = kin("check", path := write(name, text))
    assert "verified" in done.out and not done.err
    close(tool_and_messages(kin, path, q=Q)[0], ARM(Q))


def test_a_table_is_unchecked_if_its_forward_kinematics_is_not_followed(kin, write):
    text = """dh = [dict(d=.3, a=0, alpha=pi / 2), dict(d=0, a=.4, alpha=0), dict(d=0, a=.2, alpha=0)]
def fk(q):
    return elsewhere.chain(q, dh)
"""
    pose, said = tool_and_messages(kin, write("fk.py", PYTHON_LINK + text), q=Q)
    close(pose, ARM(Q))
    assert "fk.py:8: the table could not be checked against the code: what fk" in said


def test_what_a_call_writes_to_is_in_doubt(kin, write):
    text = f"def fk(q):\n    T = {PRODUCT.format('q')}\n    np.matmul(T, T, out=T)\n    return T"
    assert "fk.py:9: this may change" in kin("fk", write("fk.py", PYTHON_LINK + text)).err


FIRMWARE = """void step(double t, double d, double a, double u, double M[4][4]) {
  double c = cos(t), s = sin(t), P[4][4] = {{0}};
  double A[4][4] = {{c, -s * cos(u), s * sin(u), a * c}, {s, c * cos(u), -c * sin(u), a * s},
                    {0, sin(u), cos(u), d}, {0, 0, 0, 1}};
  for (int i = 0; i < 64; i++) P[i / 16][i / 4 % 4] += M[i / 16][i % 4] * A[i % 4][i / 4 % 4];
  memcpy(M, P, sizeof P);
}
int fk(const double *q, double T[4][4]) {
  if (GUARD) return -1;
  if (!is_safe(q)) return KIN_ERR_RANGE;
  for (int i = 0; i < 16; i++) T[i / 4][i % 4] = i % 5 == 0;
  step(q[0], .3, 0, M_PI / 2, T); step(q[1], 0, .4, 0, T); step(q[2], 0, .2, 0, T);
  return 0;
}
"""


@pytest.mark.parametrize("guard", ["!q || !T", "q == NULL", "!(T != nullptr)"])
def test_firmware_may_check_its_pointers_first(kin, write, guard):
    done = kin("check", path := write("fk.c", FIRMWARE.replace("GUARD", guard)))
    assert "verified" in done.out and not done.err
    close(tool_and_messages(kin, path, q=Q)[0], ARM(Q))


def test_a_statement_that_is_not_parsed_leaves_the_table_unchecked(kin, write):
    text = FIRMWARE.replace("GUARD", "0").replace("sizeof P", "@ P")
    text = re.sub(r"\bu\b", "alpha", text).replace("double t,", "double theta,")
    assert "could not be checked" in kin("fk", write("fk.c", text.replace("(t)", "(theta)"))).err


def test_a_function_that_adds_the_tool_is_read(kin, write):
    text = f"def fk(q):\n    return {PRODUCT.format('q')}\n"
    text += "def tcp(q):\n    return fk(q) @ link(0, .05, 0, 0)\n"
    pose, said = tool_and_messages(kin, write("fk.py", PYTHON_LINK + text), q=Q)
    close(pose, ARM(Q) @ link(d=0.05)(0))
    assert "fk gives another frame of the same arm than tcp" in said


def test_a_camera_among_the_results_is_not_the_tool(kin, write):
    text = f"def fk(q):\n    T = {PRODUCT.format('q')}\n"
    text += "    return {'hand': T, 'camera': T @ link(0, .05, 0, 0)}\n"
    close(tool_and_messages(kin, write("fk.py", PYTHON_LINK + text), q=Q)[0], ARM(Q))


def test_a_decorator_is_not_left_out_in_silence(kin, write):
    text = "def in_mm(f):\n    return lambda q: 1000 * f(q)\n"
    text += f"@in_mm\ndef fk(q):\n    return {PRODUCT.format('q')}\n"
    assert "the decorator in_mm" in kin("fk", write("fk.py", PYTHON_LINK + text)).err


def test_a_function_of_any_count_of_links_is_not_given_eight():
    text = """from math import sin, cos
def fk(angles, lengths):
    x = y = total = 0
    for i in range(len(angles)):
        total += angles[i]
        x, y = x + lengths[i] * cos(total), y + lengths[i] * sin(total)
    return x, y
"""
    with pytest.raises(RobotError, match="fk fits any arm"):
        parsed(text, "fk.py")


TURRET = """void fk(double q0, double q1, double q2, double& cx, double& cy, double& cz) {
  double x_local = .4 * cos(q1) + .2 * cos(q1 + q2), z_local = .3 + .4 * sin(q1) + .2 * sin(q1 + q2);
  cx = x_local * cos(q0); cy = x_local * sin(q0); cz = z_local;
}"""


def test_a_position_may_be_left_in_references_of_any_name(kin, write):
    pose, _ = tool_and_messages(kin, write("fk.cpp", TURRET), q=Q)
    close([row[3] for row in pose[:3]], ARM(Q)[:3, 3], 1e-9)


def test_a_first_joint_that_is_left_out_is_named(kin, write):
    path = write("fk.cpp", TURRET.replace("x_local * cos(q0)", "turned(x_local, q0)"))
    assert "leaves out q0" in kin("check", path).err


def test_a_header_is_suggested_whatever_the_case_of_its_name(kin, write):
    write("Units.h", "#define D2R (M_PI / 180)\n")
    path = write(
        "fk.cpp",
        '#include "units.h"\n' + TURRET.replace("(q0)", "(q0 * D2R)").replace("q1)", "q1 * D2R)"),
    )
    assert "'Units.h'; add `--helpers .`" in kin("check", path).err


def test_a_position_that_is_called_forward_kinematics_counts_in_any_function(kin, write):
    text = f"def error(q, goal):\n    fk_position = ({PRODUCT.format('q')})[:3, 3]\n    return sum((goal - fk_position) ** 2)"
    pose, _ = tool_and_messages(kin, write("solve.py", PYTHON_LINK + text), q=Q)
    close([row[3] for row in pose], ARM(Q)[:, 3], 1e-9)


def test_measured_lengths_show_no_noise(kin, write):
    text = """function p = fk(q1, q2)
p = [130.2306*cos(q1) + 124.0001*cos(q1 + q2), 130.2306*sin(q1) + 124.0001*sin(q1 + q2)];
end"""
    words = kin("check", write("fk.m", text), "--length-unit", "mm").out.split()
    assert "130.2306" in words and "124.0001" in words


def test_a_constructor_that_checks_its_lengths_still_builds_the_arm(kin, write):
    text = """import numpy as np
class Arm:
    def __init__(self, links):
        if np.size(links) != 2:
            raise ValueError("two links")
        self.upper, self.lower = links[0], links[1]
    def forward(self, q):
        x = self.upper * np.cos(q[0]) + self.lower * np.cos(q[0] + q[1])
        return x, self.upper * np.sin(q[0]) + self.lower * np.sin(q[0] + q[1])"""
    flags = "--set", "links0=0.4", "--set", "links1=0.3"
    tool, _ = tool_and_messages(kin, write("arm.py", text), *flags, q=[0.3, -0.7])
    close(tool, arm(link(a=0.4), link(a=0.3))([0.3, -0.7]), 1e-9)


def test_a_toolbox_slide_keeps_an_offset_that_is_called_like_its_variable(kin, write):
    text = "d2 = 0.2;\narm = SerialLink([Link([0 0 0.4 0]) Link([0 0 0 0 1 0.1 + d2])]);"
    tool, _ = tool_and_messages(kin, write("arm.m", text), q=[0.3, 0.05])
    close(tool, arm(link(a=0.4), link(d=0.35))([0.3, 0]), 1e-9)


def test_a_listing_may_start_with_indented_lines(kin, write):
    robot = "  robot = DHRobot([RevoluteDH(a=0.4),\n    RevoluteDH(a=0.3)])"
    page = f"```python\n{robot}\nrobot.plot([0, 0])\n```"
    tool, _ = tool_and_messages(kin, write("README.md", page), q=[0.3, -0.7])
    close(tool, arm(link(a=0.4), link(a=0.3))([0.3, -0.7]), 1e-9)


def test_a_function_that_takes_the_first_rows_names_the_columns_of_all(kin, write):
    text = """DH = [(0, .3, pi/2), (.4, 0, 0), (0, .1, -pi/2), (0, .35, pi/2), (0, 0, -pi/2), (0, .08, 0)]
def step(length_a, d, alpha, theta):
    return Rz(theta) @ Tz(d) @ Tx(length_a) @ Rx(alpha)
def to_the_wrist(q):
    T = eye(4)
    for i in range(3):
        T = T @ step(*DH[i], q[i])
    return T
"""
    rows = [(0, 0.3, 1), (0.4, 0, 0), (0, 0.1, -1), (0, 0.35, 1), (0, 0, -1), (0, 0.08, 0)]
    q = [0.3, -0.7, 0.2, 0.5, 0.9, -0.4]
    tool, _ = tool_and_messages(kin, write("ik.py", f"from numpy import *\n{text}"), q=q)
    close(tool, arm(*(link(a=a, d=d, alpha=n * pi / 2) for a, d, n in rows))(q), 1e-9)


UP_TO_A_FRAME = """ROWS = [(.3, 0, pi / 2), (0, .4, 0), (0, .2, 0)]
def forward_kine(q, frame):
    T = np.eye(4)
    for i in range(frame):
        T = T @ link(q[i], *ROWS[i])
    return T
def get_b(q):
    centre = forward_kine(q, 2) @ link(q[2], 0, .1, 0)
    return centre[0, 0] * 5
"""


def test_a_loop_up_to_an_open_frame_goes_to_the_last_one(kin, write):
    pose, said = tool_and_messages(kin, write("arm.py", PYTHON_LINK + UP_TO_A_FRAME), q=Q)
    close(pose, ARM(Q), 1e-9)
    assert "frame is taken to be 3; or say --set frame=VALUE" in said


def test_a_pose_from_another_function_is_doubted_if_the_forward_kinematics_is_not_followed(
    kin, write
):
    text = UP_TO_A_FRAME.replace("range(frame)", "range(3 if frame == 'tool' else count(frame))")
    text = text.replace(
        "forward_kine(q, 2) @", "link(q[0], .3, 0, pi / 2) @ link(q[1], 0, .4, 0) @"
    )
    said = tool_and_messages(kin, write("arm.py", PYTHON_LINK + text), q=Q)[1]
    assert "get_b is read, since forward_kine rests on" in said


def test_matlabs_eye_without_a_size_is_one(kin, write):
    text = "syms q1 q2 q3\nT = eye;\nT = T * step(q1, .3, 0, pi/2) * step(q2, 0, .4, 0);\n"
    text += f"T = T * step(q3, 0, .2, 0);{MATLAB_FUNCTION}"
    pose, said = tool_and_messages(kin, write("arm.m", text), q=Q)
    close(pose, ARM(Q), 1e-9)
    assert not said


@pytest.mark.parametrize("row", ["[DH({}, :), 0]", "DH({}, :)"])
def test_a_toolbox_row_from_another_file_is_not_read_as_zeros(kin, write, row):
    write("table.m", "function DH = table()\nDH = [0 .3 0 pi/2; 0 0 .4 0; 0 0 .2 0];\nend")
    links = "".join(f"L({n}) = Link({row.format(n)});\n" for n in (1, 2, 3))
    path = write("arm.m", f"DH = table();\n{links}arm = SerialLink(L);")
    done = kin("fk", path)
    assert done.status == 2 and "add `--helpers .`" in done.err
    close(tool_and_messages(kin, path, "--helpers=.", q=Q)[0], ARM(Q), 1e-9)


def test_a_struct_that_is_only_declared_does_not_hide_the_macros_that_fill_it(kin, write):
    rows = ((0.3, 0, "M_PI_2"), (0, 0.4, 0), (0, 0.2, 0))
    text = "".join(
        f"#define d_{n} {d}\n#define r_{n} {r}\n#define alpha_{n} {alpha}\n"
        for n, (d, r, alpha) in enumerate(rows, 1)
    )
    text += "typedef struct { float d, theta, r, alpha; } Row;\nextern Row dh[3];"
    close(tool_and_messages(kin, write("arm.h", text), q=Q)[0], ARM(Q), 1e-9)


def test_symbols_that_name_three_columns_leave_the_fourth_no_choice(kin, write):
    text = "d1 = .3; a2 = .4; a3 = .2; syms alpha1\nDH = [0 d1 0 alpha1; 0 0 a2 0; 0 0 a3 0];"
    pose = tool_and_messages(kin, write("arm.m", text), "--set=alpha1=90deg", q=Q)[0]
    close(pose, ARM(Q), 1e-9)


def test_a_plot_of_the_tool_is_no_tool(kin, write):
    text = f"def fk(q):\n    return {PRODUCT.format('q')}\ntcp = axes.scatter([1], [2], s=50)"
    assert not tool_and_messages(kin, write("arm.py", PYTHON_LINK + text), q=Q)[1]


def test_a_part_of_the_command_line_gives_the_joints(kin, write):
    text = f"import sys\np = [float(word) for word in sys.argv[1:4]]\nT = {PRODUCT.format('p')}"
    close(tool_and_messages(kin, write("arm.py", PYTHON_LINK + text), q=Q)[0], ARM(Q), 1e-9)


UNDERSCORED = PYTHON_LINK + "r_1, r_2 = symbols('r_1 r_2')\ndef fk(q):\n    return " + PRODUCT.format("q").replace(".4", "r_1").replace(".2", "r_2")  # fmt: skip


def test_the_names_that_a_tables_question_gives_also_hold_for_its_function(kin, write):
    path = write("arm.py", UNDERSCORED)
    assert "--set r1=VALUE --set r2=VALUE" in kin("check", path).err
    for flag in ("r1=.4 r2=.2", "r_1=.4 r_2=.2"):
        close(tool_and_messages(kin, path, "--set", flag, q=Q)[0], ARM(Q), 1e-9)


def test_a_length_that_a_function_gets_from_a_comment_is_listed(kin, write):
    text = "% L = 0.4\nfunction T = fk(q, L)\nT = Rz(q(1)) * Tx(L) * Rz(q(2)) * Tx(L);\nend"
    assert re.search(r"L: 0.4 \(.*arm.m:1\)", kin("check", write("arm.m", text)).out)


ROWS = "# d a alpha\nDH = [[.3, 0, pi / 2], [0, .4, 0], [0, .2, 0]]\n"
WITH_AN_OFFSET = """
    T = np.eye(4)
    for i, row in enumerate(DH):
        T = T @ link({}[i] + (i == 1) * pi / 2, *row)
"""
ALONG_A_PATH = """% d a alpha
DH = [.3 0 pi/2; 0 .4 0; 0 .2 0]; W = zeros(50, 3); W(:, 2) = linspace(0, 1, 50);
for k = 1:50
  q = W(k, :); T = eye;
  for i = 1:3
    t = q(i) + (i == 2) * pi/2; h = DH(i, 1); r = DH(i, 2); u = DH(i, 3);
    T = T * {};
  end
end"""


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.py", f"{PYTHON_LINK}{ROWS}for q in [[0, 0, 0], [1, .5, .2], [.3, .2, .1]]:{WITH_AN_OFFSET.format('q')}"),
        ("b.py", f"{PYTHON_LINK}{ROWS}for angles in np.linspace([0, 0, 0], [1, .5, .2], 400):{WITH_AN_OFFSET.format('angles')}"),
        ("a.m", ALONG_A_PATH.format(MATLAB_LINK)),
    ],
)  # fmt: skip
def test_a_loop_over_poses_shows_the_offset_that_it_adds(kin, write, name, text):
    pose, said = tool_and_messages(kin, write(name, text), q=Q)
    close(pose, ARM([Q[0], Q[1] + pi / 2, Q[2]]), 1e-9)
    assert "not followed" not in said


def test_a_table_is_doubted_where_the_script_multiplies_plain_numbers(kin, write):
    text = ALONG_A_PATH.format(MATLAB_LINK).replace("q = W(k, :);", "").replace("q(i)", "W(k, i)")
    said = tool_and_messages(kin, write("a.m", text), q=Q)[1]
    assert "a.m:7: the table could not be checked against the code: no joints are found" in said


def test_a_loops_point_on_each_axis_is_no_list_of_joints(kin, write):
    text = """import numpy as np
axes, points = [[0, 0, 1], [0, -1, 0], [0, -1, 0]], [[0, 0, 0], [0, 0, .3], [.4, 0, .3]]
M = np.array([[1, 0, 0, .6], [0, 0, -1, 0], [0, 1, 0, .3], [0, 0, 0, 1]])
Slist = np.zeros((6, 3))
for i in range(3):
    q = points[i]
    Slist[:, i] = [*axes[i], *np.cross(q, axes[i])]"""
    close(tool_and_messages(kin, write("a.py", text), q=Q)[0], ARM(Q), 1e-9)


def test_a_function_that_counts_its_joints_gets_the_scripts_table_without_a_call(kin, write):
    text = "DH = [.3 0 pi/2; 0 .4 0; 0 .2 0];\nfunction T = fk(q, DH)\nT = eye(4);\n"
    text += "for i = 1:length(q)\nT = T * step(q(i), DH(i, 1), DH(i, 2), DH(i, 3));\nend\nend"
    close(tool_and_messages(kin, write("a.m", text + MATLAB_FUNCTION), q=Q)[0], ARM(Q), 1e-9)
