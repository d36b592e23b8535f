"""What a script varies from one pose to the next is a joint, whatever it is called."""

import re
from math import pi

import pytest
from closed_forms import arm, link, planar2
from support import LINK_ROWS, close, tool_and_messages

Q = [0.3, -0.7, 0.5]
ARM = arm(link(d=0.3, alpha=pi / 2), link(a=0.4, offset=pi / 2), link(a=0.25))(Q)[:3, 3]
SCARA = arm(link(a=0.4), link(a=0.25))(Q[:2])[:3, 3] + [0, 0, 0.3 - Q[2]]
REACH = "(0.4*cos(B+pi/2) + 0.25*cos(B+pi/2+C))"
OF_THE_ARM = f"{REACH}*cos(A)", f"{REACH}*sin(A)", "0.3 + 0.4*sin(B+pi/2) + 0.25*sin(B+pi/2+C)"
OF_THE_SCARA = "0.4*cos(A) + 0.25*cos(A+B)", "0.4*sin(A) + 0.25*sin(A+B)", "0.3 - C"
STARTS = {
    "py": "from numpy import *\nimport itertools, random\nxs, ys, zs, pts = [], [], [], []\n",
    "m": "k = 1; P = [];\n",
    "cpp": "const double pi = M_PI;\nint main() { std::vector<double> xs, ys, zs;\n",
}
LOOPS = [
    ("py", "for A in linspace(0, 3, 20):\n for B in linspace(0, 3, 20):\n  for C in linspace(0, 1, 20):\n   x = X; y = Y; z = Z"),
    ("py", "for A, B, C in itertools.product([0, 1], [0, 1], [0, .1]):\n xs.append(X); ys.append(Y); zs.append(Z)"),
    ("py", "for A, B, C in zip([0, .1, .2], [.3, .2, .1], [.2, .5, .1]):\n pts.append([X, Y, Z])"),
    ("py", "for i in range(90):\n for j in range(90):\n  for k in range(9):\n   A = radians(i); B = radians(j); C = k / 10\n   x = X; y = Y; z = Z"),
    ("py", "A = 0\nwhile A < 3:\n A += .5\n B = 0\n while B <= 1:\n  for C in (.1, .2):\n   x = X; y = Y; z = Z\n  B = B + .3"),
    ("m", "for A = 0:.1:3\nfor B = 0:.1:3\nfor C = 0:.1:1\nx = X; y = Y; z = Z;\nend\nend\nend"),
    ("m", "for A = 0:.1:3\nfor B = 0:.1:3\nfor C = 0:.1:1\nP = [P; X, Y, Z];\nend\nend\nend"),
    ("cpp", "for (double A = 0; A < 3; A += .1) for (double B = 0; B < 3; B += .1) for (double C = 0; C < 1; C += .1) {\ndouble x = X, y = Y, z = Z; } }"),
]  # fmt: skip
PLOTS = [
    ("m", "for A = 0:.1:3\nfor B = 0:.1:3\nfor C = 0:.1:1\nplot3(X, Y, Z, '.');\nend\nend\nend"),
    ("py", "for i in range(500):\n A = random.random(); B = random.random(); C = random.random()\n ax.scatter(X, Y, Z)"),
    ("py", "A = .1; B = .2; C = .3\nax.scatter(X, Y, Z)"),
]  # fmt: skip


def _place(kin, path, *flags, q):
    pose, said = tool_and_messages(kin, path, *flags, q=q)
    return [row[3] for row in pose[:3]], said


def _script(write, language, text, formulas, names):
    for words, values in (("XYZ", formulas), ("ABC", names.split())):
        text = re.sub(rf"\b[{words}]\b", lambda word: values[words.index(word[0])], text)  # noqa: B023
    return write(f"arm.{language}", STARTS[language] + text + "\n")


@pytest.mark.parametrize("names", ["t1 t2 t3", "base shoulder elbow"])
@pytest.mark.parametrize(("language", "text"), LOOPS + PLOTS)
def test_swept_angles_are_the_joints(kin, write, language, text, names):
    place, said = _place(kin, _script(write, language, text, OF_THE_ARM, names), q=Q)
    close(place, ARM, 1e-9)
    assert all("only a position" in line for line in said.splitlines())


@pytest.mark.parametrize(("language", "text"), LOOPS)
def test_a_swept_length_is_a_slide_unless_it_is_set(kin, write, language, text):
    path = _script(write, language, text, OF_THE_SCARA, "t1 t2 h")
    place, said = _place(kin, path, q=Q)
    close(place, SCARA, 1e-9)
    assert "h is read as a slide" in said and "--set h=VALUE" in said
    close(_place(kin, path, "--set", f"h={Q[2]}", q=Q[:2])[0], SCARA, 1e-9)


def test_a_links_length_that_is_tried_at_several_values_is_no_slide(kin, write):
    path = _script(write, *LOOPS[5], OF_THE_SCARA, "t1 t2 L1")
    assert "prismatic" not in kin("check", path).out


LINK = (
    f"from numpy import *\ndef dh(t, d, a, al):\n    return array([[{'], ['.join(LINK_ROWS)}]])\n"
)
POSE = "dh(t1, .3, .4, 0) @ dh(t2, 0, .25, pi) @ dh(0, {}, 0, 0)"


def test_a_constant_that_a_callback_changes_with_the_joints_is_told_of(kin, write):
    start = "t1 = 0.\nt2 = 0.\nspeed = 2\nh = .1\n"
    callback = "def on_key(key):\n    global t1, t2, h\n    t1 += .1; t2 += .1; h += .01\n"
    path = write("arm.py", f"{LINK}{start}{callback}def fk():\n    return {POSE.format('h')}")
    assert "arm.py:10: h is read as a constant, though it changes here" in kin("check", path).err
    close(_place(kin, path, "--set", "h=*", q=Q)[0], SCARA, 1e-9)


def test_a_length_that_is_drawn_at_random_like_the_angles_slides(kin, write):
    draws = "".join(f"{name} = random.uniform(0, 1)\n" for name in ("t1", "t2", "d4"))
    path = write("arm.py", f"{LINK}{draws}T = {POSE.format('d4')}")
    close(_place(kin, path, q=Q)[0], SCARA, 1e-9)


@pytest.mark.parametrize(
    "text",
    [
        "std::vector<double> v; double in;\nfor (int i = 0; i < 3; i++) { std::cin >> in; v.push_back(in); }",
        'double v[3], in;\nfor (int i = 0; i < 3; i++) { scanf("%lf", &in); v[i] = in; }',
        "double v[3] = {0};\nfor (int i = 0; i < 3; i++) std::cin >> v[i];",
        "double v[3] = {0};\nfile >> v[0] >> v[1] >> v[2];",
    ],
)  # fmt: skip
def test_each_number_that_c_reads_in_is_a_new_one(kin, write, text):
    text += "\ndouble x = X, y = Y, z = Z; }"
    path = _script(write, "cpp", text, OF_THE_ARM, "v[0] v[1] v[2]")
    place, said = _place(kin, path, q=Q)
    close(place, ARM, 1e-9)
    assert "not followed" not in said


def test_a_length_that_is_typed_in_is_asked_for_and_not_taken_from_its_declaration(kin, write):
    text = (
        "double t1 = 0, t2 = 0, L = 0;\nstd::cin >> t1 >> t2 >> L;\ndouble x = X, y = Y, z = Z; }"
    )
    path = _script(write, "cpp", text, OF_THE_SCARA, "t1 t2 L")
    assert "--set L=VALUE" in kin("check", path).err
    close(_place(kin, path, "--set", f"L={Q[2]}", q=Q[:2])[0], SCARA, 1e-9)


def test_a_typed_in_lift_slides(kin, write):
    text = "t1 = input(''); t2 = input(''); lift = input('');\nx = X; y = Y; z = Z;"
    path = _script(write, "m", text, OF_THE_SCARA, "t1 t2 lift")
    close(_place(kin, path, q=Q)[0], SCARA, 1e-9)


def test_lengths_in_a_comment_that_make_no_arm_are_asked_for(kin, write):
    text = "% at first a1 = 0 and a2 = 0\nsyms t1 t2 a1 a2\nx = a1*cos(t1) + a2*cos(t1+t2);\ny = a1*sin(t1) + a2*sin(t1+t2);"  # fmt: skip
    done = kin("check", write("arm.m", text))
    assert done.status == 2 and "--set a1=VALUE --set a2=VALUE" in done.err


@pytest.mark.parametrize(
    "text",
    [
        "def fk(t1, t2, h):\n    return POSE",
        "def fk(t1, t2, h):\n    return POSE\nprint(fk(.1, .2, 0))",
        "def fk(t1=0, t2=0, h=0):\n    return POSE",
        "def fk(shoulder=0, elbow=0, h=0):\n    t1, t2 = shoulder, elbow\n    return POSE",
        "t1 = 0\nt2 = 0\nh = 0\nT = POSE",
        "t1 = float(input())\nt2 = float(input())\nh = float(input())\nT = POSE",
        "class Arm:\n    def __init__(self):\n        self.t1 = self.t2 = self.h = 0\n    def fk(self):\n        t1, t2, h = self.t1, self.t2, self.h\n        return POSE",
    ],
)  # fmt: skip
def test_a_lone_length_that_is_open_or_zero_like_the_joints_slides(kin, write, text):
    path = write("arm.py", LINK + text.replace("POSE", POSE.format("h")))
    place, said = _place(kin, path, q=Q)
    close(place, SCARA, 1e-9)
    assert "h is read as a slide" in said
    close(_place(kin, path, "--set", f"h={Q[2]}", q=Q[:2])[0], SCARA, 1e-9)


@pytest.mark.parametrize(
    "text",
    [
        "t1 = .3\nt2 = .2\nh = .5\nT = POSE",
        "def fk(t1, t2, h):\n    return POSE\nprint(fk(.1, .2, .5))",
    ],
)  # fmt: skip
def test_one_with_a_value_stays_with_a_warning_that_leads_to_the_slide(kin, write, text):
    path = write("arm.py", LINK + text.replace("POSE", POSE.format("h")))
    place, said = _place(kin, path, q=Q[:2])
    close(place, SCARA, 1e-9)
    assert said.count('say --set "h=*"') == 1
    close(_place(kin, path, "--set", "h=*", q=Q)[0], SCARA, 1e-9)


@pytest.mark.parametrize(
    ("language", "text", "names"),
    [
        ("py", "A, B, C = meshgrid(arange(0, 3, .1), arange(0, 3, .1), arange(0, 3, .1))\nx = X; y = Y; z = Z", "u v w"),
        ("m", "[A, B, C] = ndgrid(0:.1:3, 0:.1:3, 0:.1:3);\nX1 = X; Y1 = Y; Z1 = Z;\nx1 = [1 2 3]; y1 = [0 0 1];", "Q1 Q2 Q3"),
        ("cpp", "}\nvoid fk(double A, double B, double C) { tip.setX(X); tip.setY(Y); tip.setZ(Z); }", "q1 q2 q3"),
    ],
    ids=["mesh", "beside goals", "setters"],
)  # fmt: skip
def test_a_position_may_be_a_mesh_or_go_to_setters(kin, write, language, text, names):
    place, said = _place(kin, _script(write, language, text, OF_THE_ARM, names), q=Q)
    close(place, ARM, 1e-9)
    assert "constant" not in said


@pytest.mark.parametrize(
    "drawing",
    [
        "u = T @ [.1, 0, 0, 1]\nv = T @ [0, .1, 0, 1]\nw = T @ [0, 0, .1, 1]",
        "x = [0, T[0, 3]]\ny = [0, T[1, 3]]",
    ],
)
def test_the_tools_axes_and_a_view_from_above_lie_not_beyond_it(kin, write, drawing):
    text = f"{LINK}t1 = .1\nt2 = .2\nT = {POSE.format('.1')}\n{drawing}"
    assert not kin("check", write("arm.py", text)).err


@pytest.mark.parametrize("name", ["z0", "origin_z", "base_height", "offset", "L3"])
def test_a_zero_that_is_called_like_a_fixed_length_does_not_slide(kin, write, name):
    path = write("arm.py", f"{LINK}t1 = 0\nt2 = 0\n{name} = 0\nT = {POSE.format(name)}")
    close(_place(kin, path, q=Q[:2])[0], [*SCARA[:2], 0.3], 1e-9)


def test_coordinates_may_be_used_again_for_another_grid(kin, write):
    text = """[T1, T2] = meshgrid(0:.1:1.5, 0:.1:3);
X = .4 * cos(T1) + .3 * cos(T1 + T2);
Y = .4 * sin(T1) + .3 * sin(T1 + T2);
[X, Y] = meshgrid(0:.1:2, 8:.1:10);"""
    pose, _ = tool_and_messages(kin, write("arm.m", text), q=[0.3, 0.5])
    close([row[3] for row in pose[:3]], planar2(0.3, 0.5)[:3, 3], 1e-9)


X, Y = ".4 * cos({0}) + .3 * cos({0} + {1})", ".4 * sin({0}) + .3 * sin({0} + {1})"


@pytest.mark.parametrize(
    ("name", "text", "angles"),
    [
        ("arm.m", "function workspace\nq1 = -90:90; q2 = 0:160;\nfor i = q1\nfor j = q2\nx(end + 1) = X; y(end + 1) = Y;\nend\nend", ("i * pi / 180", "j * pi / 180")),
        ("arm.m", "span = [-2 2]; N = 30000; P = zeros(N, 2);\nq1 = span(1) + diff(span) * rand(N, 1); q2 = rand(N, 1);\nfor i = 1:N\nP(i, :) = [X, Y];\nend", ("q1(i)", "q2(i)")),
        ("arm.py", "from numpy import *\nP = zeros((200000, 2))\nfor n in range(200000):\n q1 = random.uniform(0, 1); q2 = random.uniform(0, 1)\n P[n] = [X, Y]", ("q1", "q2")),
    ],
)  # fmt: skip
def test_a_cloud_of_points_may_be_too_large_to_follow(kin, write, name, text, angles):
    text = text.replace("X", X.format(*angles)).replace("Y", Y.format(*angles))
    pose, _ = tool_and_messages(kin, write(name, text), q=[0.3, 0.5])
    close([row[3] for row in pose[:3]], planar2(0.3, 0.5)[:3, 3], 1e-9)


def test_limits_that_angles_are_drawn_from_stay_limits(kin, write):
    text = """q1_limit = [-1 1]; q2_limit = [0 2];
L(1) = Link([0 0 .4 0]); L(1).qlim = q1_limit;
L(2) = Link([0 0 .3 0]); L(2).qlim = q2_limit;
bot = SerialLink(L);
theta1 = q1_limit(1) + spread(q1_limit) * rand(9, 1);
theta2 = q2_limit(1) + spread(q2_limit) * rand(9, 1);"""
    done = kin("check", write("arm.m", text))
    assert done.status == 0
    assert not done.err


def test_a_length_with_the_number_of_a_hinge_is_no_slide(kin, write):
    body = f"p = [{X}, {Y}];".format("t1", "t2").replace(".4", "r1").replace(".3", "r2")
    text = f"p = fk(.4, .3, 0, 0)\nfunction p = fk(r1, r2, t1, t2)\n{body}\nend"
    assert "slide" not in tool_and_messages(kin, write("arm.m", text), q=[0.3, 0.5])[1]
