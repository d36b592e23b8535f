"""Tables that code holds: which of them is the robot, and what is said of the others."""

from math import pi

import pytest
from closed_forms import arm, link
from support import LINK_ROWS, close, tool_and_messages

ARM = arm(link(d=0.3, alpha=pi / 2), link(a=0.4, offset=pi / 2), link(a=0.2))
Q = [0.3, -0.7, 0.5]
STEP = (
    f"from numpy import *\ndef step(t, d, a, al):\n    return array([[{'], ['.join(LINK_ROWS)}]])\n"
)
ROWS = "[[0, 0.3, 0, pi/2], [pi/2, 0, 0.4, 0], [0, 0, 0.2, 0]]"
SAME_ROBOT = {
    "underscores.py": """L_0, L_1, L_2 = 0.3, 0.4, 0.2  # and not L_1 = 0.9
DHRobot([RevoluteDH(d=L_0, alpha=pi/2), RevoluteDH(a=L_1, offset=pi/2), RevoluteDH(a=L_2)])""",
    "none_for_the_joint.py": STEP + """DH = array([[None, .3, 0, pi/2], [None, 0, .4, 0], [None, 0, .2, 0]])
def fk(q):
    return linalg.multi_dot([step(q[i] + pi/2 * (i == 1), *DH[i][1:]) for i in range(3)])""",
    "offsets_added_later.py": STEP + """DH = [dict(d=.3, a=0, alpha=pi/2), dict(d=0, a=.4, alpha=0), dict(d=0, a=.2, alpha=0)]
def fk(q):
    A = [step(t, r["d"], r["a"], r["alpha"]) for t, r in zip([q[0], q[1] + pi/2, q[2]], DH)]
    return A[0] @ A[1] @ A[2]""",
    "one_link_again.m": """syms q1 q2 q3
d1 = .3; a2 = .4; a3 = .2;
A1 = dh(q1, d1, 0, pi/2); A2 = dh(q2 + pi/2, 0, a2, 0); A3 = dh(q3, 0, a3, 0);
B = dh(0, 0, a2, 0);
function A = dh(theta, d, a, alpha)
A = library_call(theta, d, a, alpha);
end""",
    "commas.md": "θ|d|a|α\n-|-|-|-\nq1|L1|0|90°\nq2+90°|0|L2|0\nq3|0|L3|0\n\nL1 = 30,0 cm, L2 = 0,400 m y L3 = 200,00 mm.",
    "from_a_message.py": """def on_joints(msg):
    j = array([float(word) for word in msg.data.split()]) * 1
    return chain([dh(theta=j[0], d=.3, a=0, alpha=pi/2), dh(theta=j[1] + pi/2, d=0, a=.4, alpha=0), dh(theta=j[2], d=0, a=.2, alpha=0)])""",
    "symbols_in_a_branch.m": """if first_time
  syms q1 q2 q3 L
  S = Rz(q1) * Tz(.3) * Rx(pi/2) * Rz(q2 + pi/2) * Tx(L) * Rz(q3) * Tx(.2);
end
T = subs(S, {q1, q2, q3, L}, {thetas(1), thetas(2), thetas(3), 0.4});""",
    "strings.m": """models = ["small", "large"]; model = models(2);
alpha = [pi/2 0 0]; d = [.3 0 0]; offset = [0 pi/2 0];
if model == "large", a = [0 .4 .2]; else, a = [0 .2 .1]; end""",
    "static.csv": "type,theta,d,a,alpha\nstatic,0,0.1,0,0\nR,0,0.2,0,pi/2\nR,pi/2,0,0.4,0\nR,0,0,0.2,0",
    "words_against_names.m": """d1 = .3; a2 = .4; a3 = .2; syms q1 q2 q3
% theta a d alpha
DH = [q1 d1 0 pi/2; q2 + pi/2 0 a2 0; q3 0 a3 0];""",
    "tool_with_limits.csv": "name,theta,d,a,alpha,min,max\nwaist,0,0.3,0,pi/2,-3,3\nelbow,pi/2,0,0.4,0,-3,3\ntool_roll,0,0,0.2,0,-3,3",
}  # fmt: skip
ROS_NODES = {
    "ros1.cpp": 'void setup() { nh.param("upper", upper, 0.4); }',
    "ros2.cpp": 'void setup() { declare_parameter<double>("upper", 0.4); get_parameter("upper", upper); }',
}


@pytest.mark.parametrize("name", SAME_ROBOT)
def test_the_table_is_the_one_that_the_file_means(kin, write, name):
    pose, said = tool_and_messages(kin, write(name, SAME_ROBOT[name]), q=Q)
    close(pose, ARM(Q), 1e-9)
    assert "--table" not in said


@pytest.mark.parametrize("name", ROS_NODES)
def test_a_parameter_of_a_cpp_node_has_its_default(kin, write, name):
    body = f"Matrix4d step(double t, double d, double a, double al) {{ Matrix4d A; A << {', '.join(LINK_ROWS)}; return A; }}"
    fk = "Matrix4d fk(double q[3]) { return step(q[0], .3, 0, M_PI/2) * step(q[1] + M_PI/2, 0, upper, 0) * step(q[2], 0, .2, 0); }"
    path = write(name, f"double upper;\n{ROS_NODES[name]}\n{body}\n{fk}")
    close(tool_and_messages(kin, path, q=Q)[0], ARM(Q), 1e-9)


def test_two_lists_of_objects_are_two_robots(kin, write):
    text = """struct Row { double d, a, alpha; Row(double d, double a, double alpha) : d(d), a(a), alpha(alpha) {} };
std::vector<Row> ideal = {Row(.3, 0, M_PI/2), Row(0, .4, 0), Row(0, .2, 0)};
std::vector<Row> measured = {Row(.31, 0, M_PI/2), Row(.02, .41, 0), Row(0, .21, 0)};"""
    said = kin("fk", write("rows.hpp", text)).err
    assert "holds 2 tables" in said and "'ideal'" in said and "'measured'" in said


def test_one_unnamed_table_written_twice_gets_one_question(kin, write):
    text = f"dh = {ROWS}\ndh_again = {ROWS.replace('[0, 0.3', '[pi, 0.3')}"
    said = kin("fk", write("rows.py", text)).err
    assert "--columns" in said and "--table" not in said


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("side.csv", "theta,d,a,alpha,extra offset\nq1,0.3,0,pi/2,L2 sideways\nq2,0,0.4,0,", "'extra offset' were not understood"),
        ("fork.m", "function show(q, is_exact)\nif is_exact\nT = Rz(q(1)) * Tx(.4) * Rz(q(2)) * Tx(.2);\nelse\nT = Rz(q(1)) * Tx(.41) * Rz(q(2)) * Tx(.2);\nend", "fork.m:2: both branches set T"),
        ("again.m", "alpha = [pi/2 0 0]; d = [.3 0 0]; a = [0 .2 .1];\na = [0 .4 .2];", "again.m:2: a gets other numbers"),
        ("mirror.m", "syms q1 q2\nA = Rz(q1) * Tx(.4);\nB = [cos(q2) 0 sin(q2) 0; sin(q2) 0 -cos(q2) 0; 0 -1 0 .2; 0 0 0 1];\nT = A * B;", "mirror.m:3: B is no rigid pose"),
        ("wrist.m", "function T = fk(q)\nT = Rz(q(1)) * Tx(.4) * Ry(q(2)) * Tx(.3) * Ry(q(3)) * Tx(.2);\nend\nfunction T = fk_wrist(q4, q5, q6)\nT = Rx(q4) * Ry(q5) * Rx(q6) * Tx(.1);\nend", "leaves out q4 and q5"),
        ("any.py", "def rows(joints):\n    return [[joints[i].theta, joints[i].d, joints[i].a, joints[i].alpha] for i in range(6)]", "no robot found"),
        ("circle.py", "def ring(t):\n    return 3 * cos(t) + sin(t)", "circle.py:2: no robot found; these sines"),
    ],
)  # fmt: skip
def test_what_is_left_out_or_in_doubt_is_said(kin, write, name, text, words):
    assert words in kin("fk", write(name, text)).err
