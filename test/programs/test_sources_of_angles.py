"""However code comes by its joint values, an offset that it adds to them is kept."""

from math import pi

import pytest
from closed_forms import arm, link
from support import LINK_ROWS, close, tool_and_messages

ARM = arm(link(d=0.3, alpha=pi / 2), link(a=0.4, offset=pi / 2), link(a=0.2))
Q = [0.3, -0.7, 0.5]
LINKS = {
    "py": f"from numpy import *\ndef dh(t, d, a, al):\n    return array([[{'], ['.join(LINK_ROWS)}]])\n",
    "m": f"1;\nfunction A = dh(t, d, a, al)\nA = [{'; '.join(LINK_ROWS)}];\nend\n",
    "cpp": f"Matrix4d dh(double t, double d, double a, double al) {{ Matrix4d A; A << {', '.join(LINK_ROWS)}; return A; }}\n",
}  # fmt: skip
NOT_FOLLOWED = "where these angles come from is not followed"


def program(language, text, angle):
    """`text` with the arm's product in place of POSE; `angle` gives a joint value by its index."""
    times, right = {"py": ("@", "pi / 2"), "m": ("*", "pi / 2"), "cpp": ("*", "M_PI / 2")}[language]
    one, two, three = (angle.format(index + (language == "m")) for index in range(3))
    links = f"dh({one}, .3, 0, {right})", f"dh({two} + {right}, 0, .4, 0)", f"dh({three}, 0, .2, 0)"
    return LINKS[language] + text.replace("POSE", f" {times} ".join(links))


@pytest.mark.parametrize(
    ("language", "text", "angle"),
    [
        ("py", "poses = {'home': [0, 0, 0], 'up': [.1, .2, .3]}\nfor name, p in poses.items():\n    T = POSE", "p[{}]"),
        ("py", "for n, p in enumerate([[0, 0, 0], [.1, .2, .3]]):\n    T = POSE", "p[{}]"),
        ("py", "now = [0, 0, 0]\ndef draw():\n    T = POSE\n    show(T)", "now[{}]"),
        ("py", "def main():\n    def heard(msg):\n        T = POSE\n    node.create_subscription(JointState, 'j', heard, 1)", "msg.position[{}]"),
        ("py", "for row in loadtxt('log.csv'):\n    T = POSE", "row[{}]"),
        ("py", "while True:\n    words = port.readline().split()\n    T = POSE", "float(words[{}])"),
        ("py", "async def fk(q):\n    return POSE", "q[{}]"),
        ("py", "class Arm:\n    async def fk(self):\n        q = await self.read()\n        return POSE", "q[{}]"),
        ("cpp", "int main() {\nauto heard = [&](const JointState& msg) { Matrix4d T = POSE; send(T); };\nnode->subscribe(heard); }", "msg.position[{}]"),
    ],
)  # fmt: skip
def test_angles_that_are_followed_to_their_source(kin, write, language, text, angle):
    path = write(f"arm.{language}", program(language, text, angle))
    pose, said = tool_and_messages(kin, path, q=Q)
    close(pose, ARM(Q), 1e-9)
    assert not said


@pytest.mark.parametrize(
    ("language", "text", "angle"),
    [
        ("py", "def heard(msg):\n    named = dict(zip(msg.name, msg.position))\n    T = POSE", "named['j{}']"),
        ("py", "def moved(*values):\n    T = POSE", "values[{}]"),
        ("m", "function T = fk(varargin)\nT = POSE;\nend", "varargin{{{}}}"),
        ("cpp", "void heard(const JointState& msg) { Matrix4d T = POSE; send(T); }", "msg.position.at({})"),
    ],
)  # fmt: skip
def test_unknown_angles_are_the_joints_with_a_warning(kin, write, language, text, angle):
    path = write(f"arm.{language}", program(language, text, angle))
    pose, said = tool_and_messages(kin, path, q=Q)
    close(pose, ARM(Q), 1e-9)
    assert NOT_FOLLOWED in said


def test_numbers_that_main_passes_to_a_maker_of_the_table_are_the_joints(kin, write):
    text = """def rows(q1, q2, q3):
    return [[q1, .3, 0, pi / 2], [q2 + pi / 2, 0, .4, 0], [q3, 0, .2, 0]]
def main():
    table, T = rows(pi, pi, pi), eye(4)
    for row in table:
        T = T @ dh(*row)"""
    done = kin("check", path := write("arm.py", LINKS["py"] + text))
    assert "verified" in done.out
    close(tool_and_messages(kin, path, q=Q)[0], ARM(Q), 1e-9)


def test_symbols_from_sympys_var_are_also_its_result(kin, write):
    path = write("arm.py", program("py", "u0, u1, u2 = var('q1 q2 q3')\nT = POSE", "u{}"))
    close(tool_and_messages(kin, path, q=Q)[0], ARM(Q), 1e-9)


ODD_NAMES = ["a b c", "A1 A2 A3", "alpha beta gamma", "servo1 servo2 servo3", "u v w"]


@pytest.mark.parametrize("names", ODD_NAMES)
@pytest.mark.parametrize(
    "text",
    [
        "ANGLES = .1, .5, -.2\nT = POSE",
        "ANGLES = 0, 0, 0\nT = POSE",
        "def pose(ANGLES, reach):\n    return POSE\nprint(pose(.1, .5, -.2, .4))",
        "def vorwaertskinematik(ANGLES):\n    return POSE",
    ],
)
def test_joints_of_any_name_are_told_from_twists_and_lengths(kin, write, text, names):
    text = program("py", text.replace("ANGLES", names.replace(" ", ", ")), "<{}>")
    for index, name in enumerate(names.split()):
        text = text.replace(f"<{index}>", name)
    text = text.replace("0, .4, 0", "0, reach, 0") if "reach" in text else text
    close(tool_and_messages(kin, write("arm.py", text), q=Q)[0], ARM(Q), 1e-9)


def test_a_function_that_is_called_kinematik_is_no_inverse(kin, write):
    text = "function [x, y] = kinematik(u, v)\nx = .4 * cos(u) + .3 * cos(u + v); y = .4 * sin(u) + .3 * sin(u + v);"
    pose, _ = tool_and_messages(kin, write("kinematik.m", text), q=Q[:2])
    close(pose, arm(link(a=0.4), link(a=0.3))(Q[:2]), 1e-9)


@pytest.mark.parametrize("name", ["joints", "q"])
@pytest.mark.parametrize(
    "rows",
    [
        "[dict(d=.3, a=0, alpha=pi / 2, offset=0), dict(d=0, a=.4, alpha=0, offset=pi / 2), dict(d=0, a=.2, alpha=0, offset=0)]",
        "[[0, .3, 0, pi / 2], [pi / 2, 0, .4, 0], [0, 0, .2, 0]]",
    ],
)  # fmt: skip
def test_a_short_table_that_is_named_like_joint_values_stays_a_table(kin, write, name, rows):
    path = write("arm.py", f"from math import pi\n# offset, d, a, alpha\n{name} = {rows}")
    close(tool_and_messages(kin, path, q=Q)[0], ARM(Q), 1e-9)


def test_the_euler_angles_of_a_goal_are_no_joints(kin, write):
    text = """# offset, d, a, alpha
DH = [[0, .3, 0, pi / 2], [pi / 2, 0, .4, 0], [0, 0, .2, 0]]
alpha, beta, gamma = .1, .2, .3
goal = Tx(.2) @ Tz(.5) @ Rz(alpha) @ Ry(beta) @ Rx(gamma)"""
    close(tool_and_messages(kin, write("arm.py", LINKS["py"] + text), q=Q)[0], ARM(Q), 1e-9)


def test_an_unknown_length_is_not_taken_for_a_joint(kin, write):
    text = program("py", "for row in loadtxt('log.csv'):\n    T = POSE", "row[{}]")
    done = kin("check", write("arm.py", text.replace(".4", "row[3]")))
    assert done.status == 2
    assert "arm.py:5" in done.err


@pytest.mark.parametrize(
    "text",
    [
        "t1, t2, NAME, t3 = .1, .2, .05, .4\nT = POSE",
        "def fk(t1, t2, NAME, t3):\n    return POSE\nprint(fk(.1, .2, .05, .4))",
    ],
)
@pytest.mark.parametrize("name", ["depth", "L3"])
def test_a_length_among_the_angles_is_offered_as_a_slide(kin, write, text, name):
    pose = "dh(t1, .3, .4, 0) @ dh(t2, 0, .2, pi) @ dh(0, NAME, 0, 0) @ dh(t3, .1, 0, 0)"
    path = write("arm.py", LINKS["py"] + text.replace("POSE", pose).replace("NAME", name))
    assert f', say --set "{name}=*"' in kin("check", path).err
    scara, q = arm(link(0.3, 0.4), link(a=0.2, alpha=pi), link(slides=True), link(0.1)), [*Q, 0.2]
    close(tool_and_messages(kin, path, "--set", f"{name}=*", q=q)[0], scara(q), 1e-9)


def test_an_angle_of_another_name_beside_the_joints_is_offered_as_one(kin, write):
    text = program("py", "t0 = .1\nt1 = .2\nyaw = .4\nT = POSE", "t{}").replace("t2", "yaw")
    path = write("arm.py", text)
    assert '--set "yaw=*"' in kin("check", path).err
    close(tool_and_messages(kin, path, "--set", "yaw=*", q=Q)[0], ARM(Q), 1e-9)


def test_bare_lists_that_only_feed_the_links_are_no_second_robot(kin, write):
    text = """d, a, alpha = [.3, 0, 0], [0, .4, .2], [pi / 2, 0, 0]
for row in loadtxt('log.csv'):
    T = eye(4)
    th = [row[0], row[1] + pi / 2, row[2]]
    for i in range(3):
        T = T @ dh(th[i], d[i], a[i], alpha[i])"""
    close(tool_and_messages(kin, write("arm.py", LINKS["py"] + text), q=Q)[0], ARM(Q), 1e-9)


@pytest.mark.parametrize(
    ("language", "text", "angle"),
    [
        ("py", "def make():\n    def fk(q):\n        return POSE\n    return fk", "q[{}]"),
        ("py", "def main():\n    def forward(q):\n        return POSE\n    app.run()", "q[{}]"),
        ("m", "function f = make()\nfunction T = fk(q)\nT = POSE;\nend\nf = @fk;\nend", "q({})"),
        ("m", "function m = model()\nm.pose = @(q) POSE;\nend", "q({})"),
        ("m", "function T = fk(q, theta)\nT = POSE; T(1:3, 4) = T(1:3, 4) + q(:, 1);\nend\nfk(zeros(3, 3), [1 2 3]);", "theta({})"),
        ("m", "q = sym('q', [1 3]); pi = sym('pi'); syms L\nT = POSE; T(3, 4) = T(3, 4) + L - 1;\nU = subs(T, [L pi], [1 3.1416]);", "q({})"),
        ("cpp", "class Arm { public: std::vector<double> q; Matrix4d T; Arm(std::vector<double> angles); };\nArm::Arm(std::vector<double> angles) { for (int i = 0; i < angles.size(); i++) q.push_back(angles[i]); T = POSE; }", "q[{}]"),
    ],
    ids=["closure", "never called", "nested", "in a struct", "points called q", "pi put in", "constructor"],
)  # fmt: skip
def test_forward_kinematics_is_found_wherever_it_is_made(kin, write, language, text, angle):
    path = write(f"arm.{language}", program(language, text, angle))
    pose, said = tool_and_messages(kin, path, q=Q)
    close(pose, ARM(Q), 1e-9)
    assert not said


def test_a_typed_theta_that_adds_to_q_holds_offsets_also_for_a_slide(kin, write):
    text = """
class Arm:
    def __init__(self, theta):
        self.theta, self.q = theta, zeros(3)
    def fk(self):
        t, q = self.theta, self.q
        return dh(t[0] + q[0], .3, .4, 0) @ dh(t[1] + q[1], 0, .2, 0) @ dh(t[2], q[2], 0, 0)
theta = [0, pi / 2, 0]
arm = Arm(theta)
arm.q = [.1, .2, .3]
print(arm.fk())
"""
    pose, _ = tool_and_messages(kin, write("arm.py", LINKS["py"] + text), q=Q)
    close(pose, arm(link(d=0.3, a=0.4), link(d=Q[2], a=0.2, offset=pi / 2))(Q[:2]), 1e-9)


def test_what_an_inverse_gives_a_joint_is_no_constant_of_the_table(kin, write):
    text = """classdef Arm
methods(Static)
function obj = Arm(theta1, theta2, theta3)
  obj.theta = [0; 90; 0];
  obj.theta(1) = theta1; obj.theta(2) = theta2; obj.theta(3) = theta3;
  obj.pos = obj.ForwardKinematic(obj);
end
function T = ForwardKinematic(self)
  theta = self.theta;
  % a, alpha, d, theta
  A = Link_Matrix(0, pi/2, .3, theta(1));
  B = Link_Matrix(.4, 0, 0, theta(2) + pi/2);
  C = Link_Matrix(.2, 0, 0, theta(3));
  T = A * B * C;
end
function first = InverseKinematic(x, y)
  theta1 = atan2(y, x);
  first = theta1;
end
end
end"""
    close(tool_and_messages(kin, write("Arm.m", text), q=Q)[0], ARM(Q), 1e-9)


def test_a_drawn_axis_of_a_turned_body_is_no_arm(kin, write):
    text = """from numpy import *
def update_plot(self):
    pitch = deg2rad(array(list(self.pitches))[-1])
    yaw = deg2rad(array(list(self.yaws))[-1])
    Ry = array([[cos(pitch), 0, sin(pitch)], [0, 1, 0], [-sin(pitch), 0, cos(pitch)]])
    Rz = array([[cos(yaw), -sin(yaw), 0], [sin(yaw), cos(yaw), 0], [0, 0, 1]])
    x_axis = Rz @ Ry @ array([.08, 0, 0])
    self.plot.quiver(0, 0, 0, *x_axis)"""
    assert "driven joints" not in kin("check", write("seat.py", text)).out


def test_the_plotted_axes_of_any_table_are_no_arm(kin, write):
    text = """function show(DH)
T = eye(4);
for i = 1:size(DH, 1)
  T = T * dh(DH(i, 4), DH(i, 3), DH(i, 2), DH(i, 1));
  plot3([T(1,4), T(1,4) + T(1,3)], [T(2,4), T(2,4) + T(2,3)], [T(3,4), T(3,4) + T(3,3)]);
end
end
"""
    path = write("show.m", text + LINKS["m"].removeprefix("1;"))
    assert "show fits any arm" in kin("check", path).err


def test_an_offset_in_the_call_of_a_missing_function_is_kept(kin, write):
    text = """function T = forward(theta)
a = [0 .4 .2]; alpha = [pi/2 0 0]; d = [.3 0 0];
A = Link_Matrix(a(1), alpha(1), d(1), theta(1));
B = Link_Matrix(a(2), alpha(2), d(2), theta(2) + pi/2);
C = Link_Matrix(a(3), alpha(3), d(3), theta(3));
T = A * B * C;
end"""
    close(tool_and_messages(kin, write("forward.m", text), q=Q)[0], ARM(Q), 1e-9)


def test_a_pose_that_goes_on_through_an_unknown_turn_is_told_of(kin, write):
    text = "def fk(q):\n    T = POSE\n    W = eye(4); W[:3, :3] = turn(q)\n    return [T, T @ W @ dh(0, .1, 0, 0)]"
    done = kin("check", write("arm.py", program("py", text, "q[{}]")))
    assert "arm.py:6" in done.err and "not followed" in done.err


def test_a_check_of_the_limits_is_no_other_branch(kin, write):
    text = "def fk(q):\n    if q[0] < -.4: raise ValueError\n    return POSE"
    pose, said = tool_and_messages(kin, write("arm.py", program("py", text, "q[{}]")), q=Q)
    close(pose, ARM(Q), 1e-9)
    assert not said


def test_a_list_of_joints_that_moves_nothing_is_told_of(kin, write):
    text = """from sympy import symbols
def fk(q):
    u, v = symbols('u v')
    return dh(u, 0, .3, 0) @ dh(v, 0, .2, 0)"""
    assert "this leaves out q" in kin("check", write("arm.py", LINKS["py"] + text)).err
