"""A tool that code puts on after its last joint's frame is read, or the user hears of it."""

import math

import pytest
from closed_forms import arm, link, rx, shift, turn
from support import close, tool_and_messages

Q = [0.3, -0.7, 0.5]
WRIST = arm(link(d=0.3, modified=True), link(alpha=math.pi / 2, modified=True), link(a=0.4, modified=True))  # fmt: skip
TIP = arm(*WRIST.links, tool=shift(x=0.25))
HEAD = """import numpy as np
from numpy import sin, cos, pi
def link(u, a, d, t):
    return np.array([[cos(t), -sin(t), 0, a],
                     [sin(t) * cos(u), cos(t) * cos(u), -sin(u), -sin(u) * d],
                     [sin(t) * sin(u), cos(t) * sin(u), cos(u), cos(u) * d], [0, 0, 0, 1]])
"""
PRODUCT = "link(0, 0, .3, q1) @ link(pi / 2, 0, 0, q2) @ link(0, .4, 0, q3)"
ANGLES = "q1, q2, q3 = .2, .4, .6\n"
SCRIPT = f"{HEAD}{ANGLES}T03 = {PRODUCT}\n"
FUNCTION = f"{HEAD}def forward(q1, q2, q3):\n    return {PRODUCT}\n"
POINT = "T03[:3, 3] + .25 * T03[:3, 0]"


@pytest.mark.parametrize(
    "end",
    [
        "p = T03 @ np.array([.25, 0, 0, 1])",
        "x, y, z, _ = T03 @ [.25, 0, 0, 1]",
        f"pos = {POINT}\npc3 = T03 @ [.125, 0, 0, 1]",
        f"tip = {POINT}\np_mark = T03 @ [.4, .1, 0, 1]",
    ],
)
def test_a_point_on_a_scripts_last_link_is_its_tool(kin, write, end):
    tool, said = tool_and_messages(kin, write("arm.py", SCRIPT + end), q=Q)
    close(tool, TIP(Q), 1e-9)
    assert "is read as the tool, as it lies further out" in said


@pytest.mark.parametrize("end", [f"hand = {POINT}", f"print({POINT})", f"p = 1000 * ({POINT})"])
def test_a_point_that_may_be_something_else_is_told_of(kin, write, end):
    tool, said = tool_and_messages(kin, write("arm.py", SCRIPT + end), q=Q)
    close(tool, WRIST(Q), 1e-9)
    assert "arm.py:9: " in said and "lies beyond T03" in said and "call it tip" in said


@pytest.mark.parametrize("name", ["pc3", "camera", "x_axis"])
def test_a_point_that_is_called_something_else_is_not(kin, write, name):
    tool, said = tool_and_messages(kin, write("arm.py", f"{SCRIPT}{name} = {POINT}"), q=Q)
    close(tool, WRIST(Q), 1e-9)
    assert not said


def test_a_point_that_the_caller_adds_is_told_of_and_the_advice_makes_it_the_tool(kin, write):
    text = f"{FUNCTION}{ANGLES}T03 = forward(q1, q2, q3)\np = {POINT}\n"
    tool, said = tool_and_messages(kin, write("arm.py", text), q=Q)
    close(tool, WRIST(Q), 1e-9)
    assert "arm.py:11: p lies beyond forward" in said and "add a function tool_pose" in said
    text += f"def tool_pose(q1, q2, q3):\n    T03 = forward(q1, q2, q3)\n    return {POINT}"
    tool, said = tool_and_messages(kin, write("arm.py", text), q=Q)
    close(tool, TIP(Q), 1e-9)
    assert "left out" not in said


@pytest.mark.parametrize(
    "end", [f"T_tool = np.array({shift(x=0.25).tolist()})", "tcp_offset = .25"]
)
def test_a_tool_that_the_function_does_not_use_is_told_of(kin, write, end):
    tool, said = tool_and_messages(kin, write("arm.py", FUNCTION + end), q=Q)
    close(tool, WRIST(Q), 1e-9)
    assert f"{end.split()[0]} is no part of what forward computes" in said


@pytest.mark.parametrize("end", ["T_tool = forward(0, 0, 0)", "base_height_mm = 300"])
def test_its_own_result_and_its_own_lengths_are_no_such_tool(kin, write, end):
    assert not tool_and_messages(kin, write("arm.py", FUNCTION + end), q=Q)[1]


def test_degrees_that_the_code_takes_for_radians_are_told_of(kin, write):
    path = write("arm.py", FUNCTION.replace("pi / 2", "90"))
    as_written = arm(WRIST.links[0], link(alpha=90, modified=True), WRIST.links[2])
    close(tool_and_messages(kin, path, q=Q)[0], as_written(Q), 1e-9)
    assert "'joint_1': an angle is 90 rad; is it meant in degrees?" in kin("check", path).err


@pytest.mark.parametrize(("upper", "given"), [(".4", []), ("c[1]", ["--set", "c1=0.4"])])
def test_an_open_tool_length_is_asked_for_with_the_tables(kin, write, upper, given):
    text = f"""{HEAD}def forward(q, c):
    rows = [[0, 0, .3, q[0]], [pi / 2, 0, 0, q[1]], [0, {upper}, 0, q[2]]]
    T = np.eye(4)
    for alpha, a, d, theta in rows:
        T = T @ link(alpha, a, d, theta)
    tool = np.eye(4)
    tool[0, 3] = c[0]
    return T @ tool"""
    path = write("arm.py", text)
    assert "--set c0=VALUE" in kin("check", path, *given).err
    close(tool_and_messages(kin, path, *given, "--set", "c0=0.25", q=Q)[0], TIP(Q), 1e-9)


def test_a_pose_in_the_plane_has_no_point_above_it(kin, write):
    text = f"""{HEAD}def flat(t, x):
    return np.array([[cos(t), -sin(t), x], [sin(t), cos(t), 0], [0, 0, 1]])
def forward(q1, q2, q3):
    H = flat(q1, 0) @ flat(q2, .3) @ flat(q3, .2) @ flat(0, .1)
    return H[0, 2], H[1, 2]"""
    tool, said = tool_and_messages(kin, write("arm.py", text), q=Q)
    close(tool, arm(link(a=0.3), link(a=0.2), link(a=0.1))(Q), 1e-9)
    assert not said


def test_a_length_after_a_wrist_is_asked_for_and_does_not_slide(kin, write):
    links = " @ ".join(f"link(pi / 2, .1, .2, q{n})" for n in range(1, 7))
    lift = "Matrix([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, d7], [0, 0, 0, 1]])"
    text = f"{HEAD}from sympy import *\nq1, q2, q3, q4, q5, q6, d7 = symbols('q1:7 d7')\n"
    path = write("arm.py", f"{text}T = {links} @ {lift}")
    assert "--set d7=VALUE" in kin("check", path).err


def test_links_that_stop_short_of_the_files_joints_are_told_of(kin, write):
    text = """def solve(goal):
    theta1, theta2, theta3, theta4, theta5, theta6 = angles_for(goal)
    first = dh(alpha=0, a=0, d=.3, theta=0)
    second = dh(alpha=1.5707963268, a=0, d=0, theta=0)
    third = dh(alpha=0, a=.4, d=0, theta=0)"""
    said = kin("check", write("arm.py", text), "--convention", "modified_dh").err
    assert "arm.py:2: this speaks of angle 4, but the table ends at row 3" in said


def test_the_pose_that_a_result_is_worked_out_from_does_not_lie_beyond_it(kin, write):
    text = f"""{HEAD}def forward(q1, q2):
    T = link(0, 0, -.2, q1) @ link(0, .3, 0, q2) @ link(0, .3, 0, 0)
    return T[0, 3], T[1, 3], T[2, 3] + .25"""
    tool, said = tool_and_messages(kin, write("arm.py", text), q=Q[:2])
    close(tool, arm(link(a=0.3, d=0.05), link(a=0.3))(Q[:2]), 1e-9)
    assert "lies beyond" not in said


SPATIAL = [(0, 0, 0.4), (90, 0.1, 0), (0, 0.5, 0), (90, 0, 0.45), (-90, 0, 0), (90, 0, 0.08)]
SCARA = [(0, 0, 0.4), (0, 0.3, 0), (0, 0.2, -0.1)]


def script_and_arm(rows, tool=None):
    names = [f"q{n + 1}" for n in range(len(rows))]
    steps = (
        f"link({u} * pi / 180, {a}, {d}, {q})" for (u, a, d), q in zip(rows, names, strict=True)
    )
    text = f"{HEAD}{' = '.join(names)} = .2\nT = {' @ '.join(steps)}\n"
    links = (link(alpha=math.radians(u), a=a, d=d, modified=True) for u, a, d in rows)
    return text, arm(*links, tool=tool)


@pytest.mark.parametrize(("rows", "length"), [(SPATIAL, 0.07), (SPATIAL, 0.001), (SCARA, -0.07)])
def test_a_tool_along_the_last_axis_is_found_though_the_last_joint_does_not_move_it(
    kin, write, rows, length
):
    text, expected = script_and_arm(rows, shift(z=length))
    q = (Q + Q)[: len(rows)]
    path = write("arm.py", f"{text}Ptip = T @ [0, 0, {length}, 1]")
    close(tool_and_messages(kin, path, q=q)[0], expected(q), 1e-9)
    if len(rows) > 4:
        path = write("arm.py", f"{text}p = T @ [0, 0, {length}, 1]")
        assert "p lies beyond T" in tool_and_messages(kin, path, q=q)[1]


def test_the_way_back_to_the_wrist_is_no_tool(kin, write):
    text, expected = script_and_arm(SPATIAL)
    tool, said = tool_and_messages(kin, write("arm.py", f"{text}p = T @ [0, 0, -.08, 1]"), q=Q + Q)
    close(tool, expected(Q + Q), 1e-9)
    assert not said


@pytest.mark.parametrize(("name", "is_told"), [("pen", True), ("camera_position", False)])
def test_a_point_that_another_function_adds_is_told_of(kin, write, name, is_told):
    text = f"{FUNCTION}def {name}(q1, q2, q3):\n    T03 = forward(q1, q2, q3)\n    return {POINT}"
    tool, said = tool_and_messages(kin, write("arm.py", text), q=Q)
    close(tool, WRIST(Q), 1e-9)
    assert (f"arm.py:9: {name} lies beyond forward" in said) == is_told


def test_a_length_after_a_wrist_does_not_slide_in_a_table_either(kin, write):
    rows = "".join(f"q{n},0.1,0.2,90\n" for n in range(1, 7))
    done = kin("check", write("arm.csv", f"theta,d,a,alpha\n{rows}0,d7,0,0\n"))
    assert done.status == 2 and "--set d7=VALUE" in done.err


def test_a_result_with_its_axes_swapped_keeps_its_orientation(kin, write):
    text = (
        f"{HEAD}def forward(q1, q2, q3):\n    T = {PRODUCT}\n    return T[0, 3], T[2, 3], -T[1, 3]"
    )
    tool, said = tool_and_messages(kin, write("arm.py", text), q=Q)
    close(tool, turn(rx(-math.pi / 2)) @ WRIST(Q), 1e-9)
    assert "only a position" not in said


def test_a_point_is_the_tool_also_where_lengths_have_names_and_joints_no_values(kin, write):
    text = f"""{HEAD}H = .3
def on_state(message):
    q1, q2, q3 = message.position
    T03 = {PRODUCT.replace(".3", "H")}
    result = T03 @ np.array([.25, 0, 0, 1])"""
    close(tool_and_messages(kin, write("arm.py", text), q=Q)[0], TIP(Q), 1e-9)


def test_a_last_length_that_is_an_argument_is_asked_for_and_does_not_slide(kin, write):
    text = f"""{HEAD}def forward(q1, q2, q3, Lg):
    dh = [[0, 0, .3, q1], [pi / 2, 0, 0, q2], [0, .4, 0, q3], [0, 0, Lg, 0]]
    T = np.eye(4)
    for alpha, a, d, theta in dh:
        T = T @ link(alpha, a, d, theta)
    return T"""
    done = kin("check", write("arm.py", text))
    assert done.status == 2 and "--set Lg=VALUE" in done.err


@pytest.mark.parametrize(("upper", "is_told"), [(".4", False), (".5", True)])
def test_a_second_pose_that_belongs_to_another_arm_is_told_of(kin, write, upper, is_told):
    other = f"{PRODUCT.replace('.4', upper)} @ link(0, .1, 0, 0)"
    path = write("arm.py", FUNCTION.replace(PRODUCT, f"{PRODUCT}, {other}"))
    assert ("poses of two different arms" in kin("check", path).err) == is_told


def test_joints_places_as_homogeneous_vectors_show_a_point_beyond_the_pose(kin, write):
    text = (
        f"{HEAD}def forward(q1, q2, q3):\n    T = {PRODUCT}\n    wrist = T[:, 3] * [1, 1, 1, 0]\n"
    )
    text += "    return [0 * wrist, wrist, wrist + T @ [.25, 0, 0, 0]], T"
    assert "also returns a point beyond" in tool_and_messages(kin, write("a.py", text), q=Q)[1]


@pytest.mark.parametrize(
    ("other", "is_told"),
    [("T02 @ link(0, .4, 0, -q3)", True), ("T02 @ link(0, .4, 0, q3 + 1)", False), ("np.linalg.inv(T02 @ link(0, .4, 0, q3))", False)],
)  # fmt: skip
def test_a_scripts_second_finger_is_told_of(kin, write, other, is_told):
    text = f"{HEAD}{ANGLES}T02 = link(0, 0, .3, q1) @ link(pi / 2, 0, 0, q2)\nTip = link(0, .1, 0, 0)\n"
    text += f"left = {other} @ Tip\nright = T02 @ link(0, .4, 0, q3) @ Tip"
    assert (
        "as a second finger does" in tool_and_messages(kin, write("a.py", text), q=Q)[1]
    ) == is_told


def test_the_exponentials_before_the_home_pose_do_not_lie_beyond_the_tool(kin, write):
    text = """def forward(q):
    T = np.eye(4)
    for axis, angle in zip(([0, 0, 1, 0, 0, 0], [0, 1, 0, -1, 0, 0], [0, 1, 0, -1, 0, .4]), q):
        T = T @ MatrixExp6(VecTose3(np.array(axis) * angle))
    return T @ [[1, 0, 0, .5], [0, 1, 0, 0], [0, 0, 1, 1], [0, 0, 0, 1]]"""
    assert "lies beyond" not in tool_and_messages(kin, write("a.py", HEAD + text), q=Q)[1]


@pytest.mark.parametrize("end", ["P = T @ link(0, .25, 0, 0)", "P = T[:3, 3] + .25 * T[:3, 0]"])
def test_a_tool_of_any_name_after_a_call_with_plain_numbers_is_told_of(kin, write, end):
    path = write("a.py", f"{FUNCTION}T = forward(.2, 0, 1)\n{end}")
    assert "P lies beyond forward" in tool_and_messages(kin, path, q=Q)[1]


@pytest.mark.parametrize(
    "more",
    [
        "x, y, z = symbols('x y z')\np_mass = T03 @ [x, y, z, 1]",
        "goal = np.array(symbols('r:4:4')).reshape(4, 4)\nsolved = goal @ T03\nwrist = T03 @ link(0, 0, 0, 0)",
    ],
)  # fmt: skip
def test_other_symbols_do_not_hide_the_tool_of_joints_with_odd_names(kin, write, more):
    product = PRODUCT.replace("q", "e")
    text = f"{HEAD}e1, e2, e3 = symbols('e1:4')\nT03 = {product}\nT04 = T03 @ link(0, .25, 0, 0)\n"
    close(tool_and_messages(kin, write("a.py", text + more), q=Q)[0], TIP(Q), 1e-9)


def test_a_base_of_any_name_without_a_value_is_left_out_with_a_warning(kin, write):
    text = f"{HEAD}def draw(q1, q2, q3):\n    T = H @ {PRODUCT}"
    pose, said = tool_and_messages(kin, write("a.py", text.replace("draw(", "draw(H, ")), q=Q)
    close(pose, WRIST(Q), 1e-9)
    assert "the pose H has no value here" in said


PEN = "np.array([[1, 0, 0, .25], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])"
TOOLBOX = "bot = SerialLink([Link([0 .3 0 pi/2]), Link([0 0 .4 0])]);\nX = transl(.25, 0, 0);\n"


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("arm.py", f"{FUNCTION}def main():\n    X = {PEN}\n    show(np.dot(forward(0, 0, 0), X))", "lies beyond forward"),
        ("arm.m", f"{TOOLBOX}T = bot.fkine([0 0]) * X;", "X is no part of"),
    ],
)  # fmt: skip
def test_a_pose_of_any_name_that_the_result_is_multiplied_by_is_told_of(
    kin, write, name, text, said
):
    assert said in kin("check", write(name, text)).err
    assert not kin("check", write(name, text.replace("X", "T_camera"))).err


@pytest.mark.parametrize(
    "script",
    [
        f"X = {PEN}\nprint(X @ forward(.1, .2, .3))",
        "X = np.diag([1, -1, -1, 1])\nT = forward(.1, .2, .3)\nT = X.dot(T)",
    ],
)
def test_a_base_that_a_script_adds_is_told_of_unlike_a_camera(kin, write, script):
    assert "on a base, which is left out" in kin("check", write("arm.py", FUNCTION + script)).err
    assert not kin("check", write("arm.py", FUNCTION + script.replace("X", "T_camera"))).err


@pytest.mark.parametrize(
    ("product", "said"),
    [(f"{PEN} @ forward(.1, .2, .3)", "on a base"), (f"forward(.1, .2, .3) @ {PEN}", "lies beyond")],
)  # fmt: skip
def test_a_base_or_a_tool_that_a_script_adds_needs_no_name(kin, write, product, said):
    assert said in kin("check", write("arm.py", f"{FUNCTION}print({product})")).err


def test_a_base_that_the_function_uses_is_not_said_to_be_left_out(kin, write):
    base = "base = np.eye(4)\n    base[:3, 3] = [0, 0, .41]"
    text = f"{HEAD}def forward(q1, q2, q3):\n    {base}\n    T = base\n    T = T @ {PRODUCT}\n    return T"
    tool, said = tool_and_messages(kin, write("arm.py", text), q=Q)
    close(tool, shift(z=0.41) @ WRIST(Q), 1e-9)
    assert "left out" not in said


def test_a_position_that_is_called_the_tools_counts_before_a_centre_of_mass(kin, write):
    text = """syms q1 q2
X_ee = .4 * cos(q1) + .3 * cos(q1 + q2); Y_ee = .4 * sin(q1) + .3 * sin(q1 + q2);
X2 = .4 * cos(q1) + .1 * cos(q1 + q2) - .02 * sin(q1 + q2);
Y2 = .4 * sin(q1) + .1 * sin(q1 + q2) + .02 * cos(q1 + q2);"""
    pose, _ = tool_and_messages(kin, write("arm.m", text), q=[0, 0])
    close([row[3] for row in pose[:3]], [0.7, 0, 0])


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("p = pose[:3, 3] + np.array([0, 0, .5])", "on a base"),
        ("x = pose[0, 3]; y = pose[1, 3]; z = pose[2, 3] + .5", "on a base"),
        ("pose[:3, 3] += [0, 0, .5]", "on a base"),
        ("p = pose[:3, 3] + .25 * pose[:3, 0]", "lies beyond forward"),
        ("error = pose[:3, 3] - np.array([.2, .1, .5])", ""),
    ],
)
@pytest.mark.parametrize("head", ["if True:", "def main():"])
def test_what_a_script_or_its_main_adds_to_the_position_is_told_of(kin, write, head, change, said):
    text = f"{FUNCTION}{head}\n    pose = forward(.1, .2, .3)\n    {change}"
    pose, warnings = tool_and_messages(kin, write("arm.py", text), q=Q)
    close(pose, WRIST(Q), 1e-9)
    assert said in warnings if said else not warnings


def test_a_base_and_a_tool_keep_their_unit_where_all_axes_meet(kin, write):
    text = f"""{HEAD}def forward(q1, q2, d3):
    T = link(0, 0, 550, q1) @ link(pi / 2, 0, 0, q2) @ link(pi / 2, 0, d3, 0)
    return np.array([[0, -1, 0, 0], [1, 0, 0, 600], [0, 0, 1, 0], [0, 0, 0, 1]]) @ T"""
    text = text.replace("link(u, a, d, t)", "link(alpha, a, d, t)").replace("(u)", "(alpha)")
    pose, _ = tool_and_messages(kin, write("arm.py", text), "--length-unit", "mm", q=[0, 0, 0])
    close([row[3] for row in pose[:3]], [0, 0.6, 0.55], 1e-9)


def test_a_pose_from_euler_angles_is_no_arm_whatever_position_it_is_passed(kin, write):
    text = f"""{HEAD}def frame(x, y, z, alpha, beta, gamma):
    return Rz(-gamma) @ Ry(-beta) @ Rx(-alpha) @ transl(-x, -y, -z)
base = frame(0, 0, .45, 0, 0, pi)"""
    assert kin("check", write("arm.py", text)).status == 2
