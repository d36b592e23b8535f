"""Wherever code keeps the numbers of one pose, they are joints' values and no part of the arm."""

from math import atan2, pi

import pytest
from closed_forms import arm, link
from support import close, tool_and_messages
from test_sources_of_angles import ARM, Q, program

GOAL = "x = float(input()); y = float(input())\n"
STATE = "from dataclasses import dataclass\n@dataclass\nclass State:\n"


@pytest.mark.parametrize(
    ("language", "text", "angle"),
    [
        ("m", "q(1) = .1; q(2) = .2; q(3) = .3;\nT = POSE;", "q({})"),
        ("m", "s = struct('q', [.1 .2 .3]);\nT = POSE;", "s.q({})"),
        ("m", "s = struct('q1', .1, 'q2', .2, 'q3', .3);\nT = POSE;", "s.q{}"),
        ("m", "s(1).theta = .1; s(2).theta = .2; s(3).theta = .3;\nT = POSE;", "s({}).theta"),
        ("m", "q = zeros(1, 3); q(1) = atan2(1, 3); q(2) = acos(.3); q(3) = .5 - q(1) - q(2);\nT = POSE;", "q({})"),
        ("py", "q = []\nfor x in (.1, .2, .3): q.append(x)\nT = POSE", "q[{}]"),
        ("py", "s = {'name': 'arm', 'theta0': .1, 'theta1': .2, 'theta2': .3}\nT = POSE", "s['theta{}']"),
        ("py", STATE + " q: list\ns = State([.1, .2, .3])\nT = POSE", "s.q[{}]"),
        ("py", STATE + " theta: float\ns = [State(.1), State(.2), State(.3)]\nT = POSE", "s[{}].theta"),
        ("py", "def setup():\n global q0, q1, q2\n q0 = q1 = q2 = .2\nsetup()\nT = POSE", "q{}"),
        ("py", "q = zeros(3)\nq[0] = arctan2(1, 3); q[2] = arccos(.3); q[1] = arctan2(1, 2) - q[2] / 2\nT = POSE", "q[{}]"),
        ("py", GOAL + "q = [arctan2(y, x), arccos(x), arcsin(y)]\nT = POSE", "q[{}]"),
        ("cpp", "struct Arm { double q[3]; void show(); };\nvoid Arm::show() { Matrix4d T = POSE; cout << T; }\nArm one = {{.1, .2, .3}};\nint main() { one.show(); }", "q[{}]"),
    ],
)  # fmt: skip
def test_they_are_the_joints(kin, write, language, text, angle):
    path = write(f"arm.{language}", program(language, text, angle))
    pose, said = tool_and_messages(kin, path, q=Q)
    close(pose, ARM(Q), 1e-9)
    assert not said


LINK = """class Link:
 def __init__(self, theta, d, a, alpha): self.theta, self.d, self.a, self.alpha = theta, d, a, alpha
 def A(self, q=0): return dh(self.theta + q, self.d, self.a, self.alpha)
L = [Link(0, .3, 0, pi / 2), Link(pi / 2, 0, .4, 0), Link(0, 0, .2, 0)]
"""
ROWS = "rows = [dict(theta=t, d=d, a=a, alpha=al) for t, d, a, al in ((0, .3, 0, pi / 2), (pi / 2, 0, .4, 0), (0, 0, .2, 0))]\n"


@pytest.mark.parametrize(
    "text",
    [
        LINK + "T = L[0].A(.1) @ L[1].A(.2) @ L[2].A(.3)",
        LINK + "T = L[0].A(0) @ L[1].A(0) @ L[2].A(0)",
        LINK + "T = L[0].A() @ L[1].A() @ L[2].A()",
        LINK + "q = [.1, .2, .3]\nT = L[0].A(q[0]) @ L[1].A(q[1]) @ L[2].A(q[2])",
        ROWS + "T = eye(4)\nfor r, x in zip(rows, [.1, .2, .3]): T = T @ dh(r['theta'] + x, r['d'], r['a'], r['alpha'])",
    ],
)  # fmt: skip
def test_a_theta_to_which_the_pose_is_added_is_an_offset(kin, write, text):
    close(tool_and_messages(kin, write("arm.py", program("py", text, "")), q=Q)[0], ARM(Q), 1e-9)


def test_numbers_that_are_added_to_a_blank_theta_are_doubted_and_the_advice_holds(kin, write):
    text = program("py", "theta = [0, 0, 0]\nnow = [.1, .2, .3]\nT = POSE", "theta[{0}] + now[{0}]")
    assert "put them in a list called q" in kin("check", write("arm.py", text)).err
    close(tool_and_messages(kin, write("arm.py", text.replace("now", "q")), q=Q)[0], ARM(Q), 1e-9)


@pytest.mark.parametrize(
    ("text", "angle", "flags"),
    [
        ("q = [.1, .2, .3]\nmount = {'phi': .5, 'name': 'pen'}", "mount['phi']", ()),
        ("c = {'q': [.1, .2, .3], 'angle': .5}\nq = c['q']", "c['angle']", ()),
        ("q = [.1, .2, .3]\nphi = .5", "phi", ("--set", "phi=.5")),
    ],
)
def test_a_lone_angle_is_no_further_joint_in_silence(kin, write, text, angle, flags):
    path = write("arm.py", program("py", f"{text}\nT = POSE @ dh({angle}, 0, .1, 0)", "q[{}]"))
    assert ("say --set phi=VALUE" in kin("check", path).err) == bool(flags)
    close(tool_and_messages(kin, path, *flags, q=Q)[0], ARM(Q) @ link(a=0.1)(0.5), 1e-9)


def test_an_entry_that_is_made_of_typed_ones_follows_them(kin, write):
    text = "q = [.1, .2, .3, 0]\nq[3] = -q[1] - q[2]\nT = POSE @ dh(q[3], 0, .1, 0)"
    pose, _ = tool_and_messages(kin, write("arm.py", program("py", text, "q[{}]")), q=Q)
    close(pose, ARM(Q) @ link(a=0.1)(-Q[1] - Q[2]), 1e-9)


def test_symbols_may_get_numbers_for_a_second_product(kin, write):
    text = "syms x1 x2 x3\nT = POSE;\nx1 = .1; x2 = .2; x3 = .3;\nT = POSE;"
    close(tool_and_messages(kin, write("arm.m", program("m", text, "x{}")), q=Q)[0], ARM(Q), 1e-9)


def test_a_slide_that_a_constructor_stores_after_two_angles_is_the_third_joint(kin, write):
    text = """class Arm:
 def __init__(self, t1, t2, z):
  self.t1 = t1
  self.t2 = t2
  self.z = z
 def fk(self):
  t1, t2, z = self.t1, self.t2, self.z
  return dh(t1, .3, .4, 0) @ dh(t2, 0, .25, pi) @ dh(0, z, 0, 0)
print(Arm(.1, .2, .05).fk())"""
    pose, _ = tool_and_messages(kin, write("arm.py", program("py", text, "")), q=[0.3, -0.7, 0.1])
    upper = arm(link(d=0.3, a=0.4), link(a=0.25, alpha=pi))
    close(pose, upper([0.3, -0.7]) @ link(d=0.1)(0), 1e-9)


def test_links_that_are_read_in_another_order_get_that_of_the_arm(kin, write):
    text = (
        STATE + " theta: float\ns = [State(.1), State(.2), State(.3)]\nprint(s[2].theta)\nT = POSE"
    )
    close(
        tool_and_messages(kin, write("arm.py", program("py", text, "s[{}].theta")), q=Q)[0], ARM(Q)
    )


@pytest.mark.parametrize(
    "angles",
    [
        "t0 = q1; t1 = q2 - arctan2(24, 128); t2 = q3 + arctan2(24, 128)\nT = POSE",
        "theta0 = arctan2(24, 128)\nT = dh(q1, .3, 0, pi / 2) @ dh(q2 + pi / 2 - theta0, 0, .4, 0) @ dh(q3 + theta0, 0, .2, 0)",
    ],
)  # fmt: skip
def test_an_arc_tangent_of_lengths_is_an_offset(kin, write, angles):
    bend = atan2(24, 128)
    bent = arm(
        link(d=0.3, alpha=pi / 2), link(a=0.4, offset=pi / 2 - bend), link(a=0.2, offset=bend)
    )
    path = write("arm.py", program("py", f"q1 = .1; q2 = .2; q3 = .3\n{angles}", "t{}"))
    close(tool_and_messages(kin, path, q=Q)[0], bent(Q), 1e-9)


def test_matlab_may_put_numbers_in_by_a_struct_and_angles_by_symvar(kin, write):
    text = """syms x1 x2 x3 h
S = POSE; S(3, 4) = S(3, 4) + h;
p.h = 0;
S = subs(S, p);
q = [.1 .2 .3];
T = subs(S, symvar(S), q);"""
    close(tool_and_messages(kin, write("arm.m", program("m", text, "x{}")), q=Q)[0], ARM(Q), 1e-9)


def test_a_link_to_the_hand_that_is_never_multiplied_is_told_of(kin, write):
    text = "syms q1 q2 q3\nT_03 = POSE;\nT_3H = dh(0, 0, .15, 0)"
    assert "T_3H is no part" in kin("check", write("arm.m", program("m", text, "q{}"))).err


def test_a_table_is_not_taken_on_trust_beside_a_formula_in_symbols(kin, write):
    table = (
        "% alpha a d theta\nDH = [pi/2 0 .3 0; 0 .4 0 0; 0 .2 0 0];\nsyms q1 q2 q3 upper\nT = POSE"
    )
    path = write("arm.m", program("m", table, "q{}").replace("0, .4, 0)", "0, upper, 0)"))
    assert (
        "could not be checked against T, which has no value for 'upper'" in kin("check", path).err
    )
    close(tool_and_messages(kin, path, "--set", "upper=0.4", q=Q)[0], ARM(Q), 1e-9)


def test_lengths_that_matlab_declares_as_symbols_are_not_read_as_zeros(kin, write):
    text = "syms a_1 a_2\na_0 = 0;\nalpha_0 = 0; alpha_1 = pi/2; alpha_2 = 0;\nd_1 = .3; d_2 = 0; d_3 = 0;"
    assert "no value for 'a1', 'a2'" in kin("check", write("arm.m", text)).err


@pytest.mark.parametrize(("upper", "is_told"), [(0.4, False), (0.5, True)])
def test_a_table_at_one_pose_is_no_other_robot_than_its_function(kin, write, upper, is_told):
    table = (
        f"# theta d a alpha\nDH = [[.71, .3, 0, pi / 2], [.284, 0, {upper}, 0], [1.69, 0, .2, 0]]\n"
    )
    text = program("py", table + "def fk(q):\n return POSE", "q[{}]").replace(" + pi / 2", "")
    assert ("this table puts the tool" in kin("check", write("arm.py", text)).err) == is_told


def test_an_angle_that_a_caller_works_out_in_a_way_not_followed_is_a_joint(kin, write):
    text = """def fk(theta, eta, phi):
    return POSE
for i in range(len(load())):
    fk(.1 * i, .2 * i, .3 * i)"""
    names = (
        program("py", text, "x{}").replace("x0", "theta").replace("x1", "eta").replace("x2", "phi")
    )
    close(tool_and_messages(kin, write("arm.py", names), q=Q)[0], ARM(Q), 1e-9)


def test_an_angle_in_degrees_among_polar_coordinates_is_no_slide(kin, write):
    text = """from math import *
def fk(q):
    return .4 * cos(q[1]) + .2 * cos(q[1] + q[2]), radians(q[0]), .4 * sin(q[1]) + .2 * sin(q[1] + q[2])"""
    assert "gives polar coordinates" in kin("check", write("arm.py", text)).err


def test_the_four_numbers_of_one_link_are_no_joints_whatever_they_are_called(kin, write):
    text = program("py", "", "").replace(
        "dh(t, d, a, al):", "link(t1, t2, t3, t4):\n    t, al, a, d = t1, t2, t3, t4"
    )
    assert "fits any arm" in kin("check", write("arm.py", text)).err


def test_an_inverse_is_not_expected_to_return_the_pose_that_it_works_out(kin, write):
    text = "def handle_ik(request):\n q = symbols('q0:3')\n T = POSE\n return Response(request)"
    pose, said = tool_and_messages(kin, write("arm.py", program("py", text, "q[{}]")), q=Q)
    close(pose, ARM(Q), 1e-9)
    assert not said


@pytest.mark.parametrize(
    "text",
    [
        "x, y = .3, .1\nu0 = arctan2(y, x); u2 = arccos(x); u1 = arcsin(y) - u2 / 2",
        GOAL + "u0 = arctan2(y, x); u2 = arccos(x); u1 = arcsin(y) - u2 / 2",
        "theta = .5\nfor i in range(1100): a = b = i\npick = [.1, .2, .3]\nu0, u1, u2 = pick",
    ],
)
def test_angles_of_any_name_are_joints_where_no_others_are(kin, write, text):
    path = write("arm.py", program("py", f"{text}\nT = POSE", "u{}"))
    close(tool_and_messages(kin, path, q=Q)[0], ARM(Q), 1e-9)


def test_points_that_are_called_q1_and_q2_are_no_joints(kin, write):
    points = "".join(f"q{n} = [0 .{n} 1]; p{n} = T * [q1 + q2 + q{n}, 1]';\n" for n in range(3, 10))
    text = f"t1 = .1; t2 = .2; t3 = .3;\nT = POSE;\nq1 = [0 0 0]; q2 = [0 0 1];\n{points}"
    pose, _ = tool_and_messages(kin, write("arm.m", program("m", text, "t{}")), q=Q)
    close(pose, ARM(Q), 1e-9)
