"""Where code cannot be followed, the message names what is lacking, and its remedy works."""

from math import pi

import pytest
from closed_forms import arm, link, shift
from support import close, tool_and_messages
from test_open_code import PRODUCT, PYTHON_LINK

Q = [0.3, -0.7, 0.5]
ARM = arm(link(d=0.3, alpha=pi / 2), link(a=0.4), link(a=0.2))
ROWS = "[(.3, 0, pi / 2), (0, .4, 0), (0, .2, 0)]"
LOOP = "    T = np.eye(4)\n    for i in range({}):\n        T = T @ link(q[i], *" + ROWS + "[i])\n    return T\n"  # fmt: skip


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        ("def fk(q, upto):\n" + LOOP.format("upto"), "upto", 3),
        ("from settings import LAST\ndef fk(q):\n" + LOOP.format("LAST + 1"), "LAST", 2),
        (f"def fk(q, side):\n    return {PRODUCT.format('q')} if side == 0 else np.eye(4)", "side", 0),
    ],
)  # fmt: skip
def test_a_name_that_decides_is_named_and_can_be_set(kin, write, text, name, value):
    path = write("fk.py", PYTHON_LINK + text)
    assert f"{name}, which has no value here; say --set {name}=VALUE" in kin("check", path).err
    close(tool_and_messages(kin, path, "--set", f"{name}={value}", q=Q)[0], ARM(Q), 1e-9)


def test_a_joint_that_a_branch_rests_on_can_be_marked(kin, write):
    text = """def fk(q1, q2, bend):
    q = [q1, q2, bend if bend < 9 else 0]
    return """ + PRODUCT.format("q")
    path = write("fk.py", PYTHON_LINK + text)
    close(tool_and_messages(kin, path, "--set", "bend=*", q=Q)[0], ARM(Q), 1e-9)


def test_the_cause_comes_from_the_trial_whose_arguments_fit(kin, write):
    text = """def fk(q):
    angles = np.cumsum(q)[: len(q)]
    return [np.kron(cos(angles[0]), 0.4) + cos(angles[1]), sin(angles[0]) + sin(angles[1]), 0]"""
    assert "kron" in kin("check", write("fk.py", PYTHON_LINK + text)).err


def test_an_open_name_is_told_of_before_a_table_that_no_flag_mends(kin, write):
    text = """function T = forward(last, q)
alpha = [0 0 0]; a = [0.4 0.3]; d = [0 0 0]; T = eye(4);
for j = 1:last
  T = T * Rz(q(j)) * Tx(a(j));
end
end"""
    path = write("forward.m", text)
    assert "say --set last=VALUE" in kin("check", path).err
    tool, _ = tool_and_messages(kin, path, "--set", "last=2", q=[0.3, -0.7])
    close(tool, arm(link(a=0.4), link(a=0.3))([0.3, -0.7]), 1e-9)


def test_a_field_that_decides_can_be_set(kin, write):
    text = """function T = forward(robot, q)
T = Rz(q(1)) * Tx(0.4) * Rz(q(2)) * Tx(0.3);
if robot.extended == 1
  T = T * Tx(0.1);
end
end"""
    path = write("fk.m", text)
    assert "not followed; say --set extended=VALUE" in kin("check", path).err
    tool, said = tool_and_messages(kin, path, "--set", "extended=1", q=[0.3, -0.7])
    close(tool, arm(link(a=0.4), link(a=0.4))([0.3, -0.7]), 1e-9)
    assert not said


def test_a_function_of_four_open_lists_is_not_asked_for_a_table(kin, write):
    text = """def dh(theta, d, a, alpha):
    return link(theta, d, a, alpha)
def fk(theta, d, a, alpha):
    T = np.eye(4)
    for i in range(theta.shape[0]):
        T = T @ dh(theta[i], d[i], a[i], alpha[i])
    return T"""
    assert "fk fits any arm" in kin("check", write("fk.py", PYTHON_LINK + text)).err


def test_a_function_that_takes_its_whole_table_asks_for_the_file_that_has_one(kin, write):
    steps = " * ".join(f"step(q({n}), d({n}), a({n}), alpha({n}))" for n in (1, 2, 3))
    text = f"""function T = forward(q, d, a, alpha)
  T = {steps};
end
function T = step(theta, d, a, alpha)
  T = trotz(theta) * transl(a, 0, d) * trotx(alpha);
end"""
    assert "forward fits any arm" in kin("check", write("forward.m", text)).err.partition("(")[0]


def test_lengths_that_are_arguments_may_come_from_a_file_that_calls_the_function(kin, write):
    text = "function T = fk(q, L)\n  T = trotz(q(1)) * transl(L(1), 0, 0) * trotz(q(2)) * transl(L(2), 0, 0);\nend"  # fmt: skip
    assert "add `--helpers .`" in kin("check", write("fk.m", text)).err
    caller = write("main.m", "T = fk([0.1 0.2], [0.4 0.3])")
    assert kin("diff", caller, "planar2", "--helpers", ".").status == 0


def test_a_rotation_alone_is_not_blamed_for_its_signs(kin, write):
    text = "![DH table](dh.png)\n\n```matlab\nsyms q1 q2\nR = trotz(q1) * troty(q2)\n```"
    assert "the table may be in this picture" in kin("check", write("report.md", text)).err


def test_a_toolbox_turn_by_a_joint_less_90_counts_in_degrees(kin, write):
    text = (
        "function T = fk(q)\nT = trotz(q(1)) * transl(0, 0, .3) * trotx(90) * trotz(q(2) + 90)"
        " * transl(.4, 0, 0) * trotz(q(3)) * transl(.2, 0, 0);\nend"
    )
    tool, _ = tool_and_messages(kin, write("fk.m", text), q=[Q[0], Q[1] - pi / 2, Q[2]])
    close(tool, ARM(Q), 1e-9)


def test_rows_in_variables_of_their_own_end_with_the_tools(kin, write):
    text = "% theta d a alpha\nsyms q1 q2 q3\nr01 = [q1 .3 0 pi/2];\nr12 = [q2 0 .4 0];\nr2E = [q3 0 .2 0];"
    close(tool_and_messages(kin, write("fk.m", text), q=Q)[0], ARM(Q), 1e-9)


def test_a_link_of_plain_numbers_after_the_tables_last_is_told_of(kin, write):
    text = f"import numpy as np\nfrom math import pi\n# d, a, alpha\ndh = {ROWS}\nT34 = np.eye(4)\nT34[2, 3] = 0.07"
    assert "T34 is no part of the table" in tool_and_messages(kin, write("fk.py", text), q=Q)[1]


def test_an_array_of_one_number_among_plain_ones_is_that_number(kin, write):
    text = (
        "import numpy as np\nfrom scipy.linalg import expm\ndef turn(w, t):\n"
        "    return expm(t * np.array([[0, -w[2], w[1]], [w[2], 0, -w[0]], [-w[1], w[0], 0]]))\n"
        "def fk(q):\n    z = np.array([[0], [0], [1]])\n"
        "    return turn(z, q[0]) @ ([0.4, 0, 0] + turn(z, q[1]) @ [0.2, 0, 0])"
    )
    tool, _ = tool_and_messages(kin, write("fk.py", text), q=Q[:2])
    close([row[3] for row in tool], arm(link(a=0.4), link(a=0.2))(Q[:2])[:, 3], 1e-9)


def test_what_stops_the_function_comes_before_the_fault_of_a_table(kin, write):
    text = (
        "from numpy import array, eye\nfrom scipy.linalg import expm\ndef fk(q):\n"
        "    S1, S2 = [0, 0, 1, 0, 0, 0], [0, 0, 1, 0, -0.4, 0]\n"
        "    M = array([[2, 0, 0, 0.6], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])\n"
        "    return expm(eye(4) * q[0]) @ expm(eye(4) * q[1]) @ M"
    )
    assert "fk rests on" in kin("check", write("fk.py", text)).err.partition("(")[0]


def test_a_merge_conflict_is_named_whether_or_not_a_robot_is_read(kin, write):
    sides = "<<<<<<< HEAD\n{}\n=======\n{}\n>>>>>>> main\n"
    rows = sides.format("0.3 0 0 q(2)];", "0.2 0 0 q(2)];")
    code = f"function T = fk(q)\nrows = [0.4 0 0 q(1)\n{rows}T = Rz(rows(1, 4)) * Tx(rows(2, 1));"
    assert kin("check", write("fk.m", code)).err.count("fk.m:3: a merge conflict") == 1
    page = "θ|d|a|α\n-|-|-|-\nq1|0|0.4|0\nq2|0|0.3|0\n\n" + sides.format("Use it.", "Try it.")
    done = kin("check", write("arm.md", page))
    assert done.status == 0 and "arm.md:6: a merge conflict" in done.err


def test_a_linkage_is_not_asked_for_the_angle_that_it_works_out(kin, write):
    text = """void forwardKin(const double q[2], double p[2]) {
  double q30 = acos(0.3 * cos(q[1] - q[0]));
  p[0] = 0.4 * cos(q[0]) + 0.3 * cos(q[0] + q30);
  p[1] = 0.4 * sin(q[0]) + 0.3 * sin(q[0] + q30);
}"""
    done = kin("check", write("arm.c", text))
    assert done.status == 2 and "closed linkage" in done.err and "--set" not in done.err


def test_lengths_from_a_window_are_asked_for_by_their_own_names(kin, write):
    text = """from math import cos, sin
def fk(q1, q2, l1, l2):
    return l1 * cos(q1) + l2 * cos(q1 + q2), l1 * sin(q1) + l2 * sin(q1 + q2)
fk(0.1, 0.2, upper_field.get(), lower_field.get())
"""
    assert "--set l1=VALUE --set l2=VALUE" in kin("check", write("arm.py", text)).err


def test_a_call_that_is_not_followed_is_named_and_helpers_are_asked_for_once(kin, write):
    write("other.py", "LENGTH = 0.4")
    fk = "def fk(q1, q2):\n    return Rz(q1) @ {} @ Rz(q2) @ Tx(0.3)"
    assert "rests on the value of link" in kin("check", write("arm.py", fk.format("link(0.4)"))).err
    path = write("arm.py", fk.format("Tx(2 * length(0.4))"))
    assert "with --helpers" in kin("check", path).err
    said = kin("check", path, "--helpers", ".").err
    assert "the call of length" in said and "with --helpers" not in said


def test_a_comment_that_numbers_the_columns_is_no_robot(kin, write):
    done = kin("check", write("rows.py", "# a  d  alpha  theta\n# 0  1  2      3\nrows = load()"))
    assert done.status == 2 and "no robot found" in done.err


def test_a_picture_of_the_table_is_pointed_to_before_every_twist_is_asked_for(kin, write):
    calls = "".join(f"T{n} = link(alpha{n - 1}, a{n - 1}, d{n}, q{n})\n" for n in (1, 2, 3))
    text = f"![DH table](dh.png)\n```python\ndef link(alpha, a, d, q): pass\n{calls}```"
    assert "a.md:1: the table may be in this picture" in kin("check", write("a.md", text)).err


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.m", "mdl_puma560;\nT = p560.fkine(qz);"),
        ("a.m", "robot = loadrobot('puma560');"),
        ("a.py", "import roboticstoolbox as rtb\nrobot = rtb.models.DH.Puma560()"),
    ],
)
def test_a_model_that_a_library_supplies_is_named(kin, write, name, text):
    done = kin("check", write(name, text))
    assert done.status == 2 and "loads the model 'puma560'" in done.err.lower()


def test_a_base_that_is_an_argument_is_left_out_and_not_asked_for_as_joints(kin, write):
    text = """function robot = arm(place)
robot = SerialLink([Link([0 0 .4 0]), Link([0 0 .3 0])]);
robot.base = transl(place(1), place(2), place(3));"""
    done = kin("check", write("arm.m", text))
    assert done.status == 0 and "2 revolute" in done.out
    assert "its base has no value here, and is left out" in done.err


@pytest.mark.parametrize(
    ("slip", "place"),
    [(("-sin(t)*cos(u)", "sin(t)*cos(u)"), "row 1, column 2"), (("0, sin(u)", "0, cos(u)"), "row 3, column 2")],
)  # fmt: skip
def test_the_one_entry_that_keeps_a_matrix_from_being_a_pose_is_named(kin, write, slip, place):
    text = """syms t q2
u = 0.4;
A = [cos(t), -sin(t)*cos(u), sin(t)*sin(u), 0; sin(t), cos(t)*cos(u), -cos(t)*sin(u), 0
     0, sin(u), cos(u), 0.3; 0, 0, 0, 1];
T = A * Rz(q2) * Tx(0.4);"""
    said = kin("check", write("fk.m", text.replace(*slip))).err
    assert f"fk.m:3: A is no rigid pose; check its entry in {place}" in said


def test_a_links_matrix_that_rounds_its_twist_is_not_blamed_for_a_slip(kin, write):
    text = """function A = row(theta, d, a, alpha)
c = cos(alpha); s = sin(alpha);
if abs(c) < 1e-10, c = 0; end
A = [cos(theta) -sin(theta)*c sin(theta)*s a*cos(theta)
     sin(theta) cos(theta)*c -cos(theta)*s a*sin(theta); 0 s c d; 0 0 0 1];
end"""
    assert "row is the matrix of one link" in kin("check", write("row.m", text)).err


def test_a_file_without_a_robot_points_to_one_that_is_named_like_it(kin, write):
    write("forward_kinematics.py", ""), write("directory.py", "")
    said = kin("check", write("servo.py", "import serial\nport = serial.Serial()")).err
    assert said.endswith("the robot may be in 'forward_kinematics.py'\n")


def test_the_part_that_an_inverse_has_left_to_solve_is_not_the_arm(kin, write):
    text = """q1 = 0.1; q2 = 0.2; q3 = 0.3; goal = Tx(0.5);
A = links(q1, q2, q3);
rest = inv(A{1} * A{2} * A{3}) * goal;
function A = links(q1, q2, q3)
A = {Rz(q1) * Tz(0.3) * Rx(pi / 2), Rz(q2) * Tx(0.4), Rz(q3) * Tx(0.2)};
end"""
    close(tool_and_messages(kin, write("ik.m", text), q=Q)[0], ARM(Q), 1e-9)


def test_a_table_that_starts_upside_down_is_modified_if_that_parts_its_axes(kin, write):
    rows = "alpha,a,d,theta\npi,0,0.1,q1\n0,0.4,0,q2\n0,0.3,0.1,q3\npi/2,0.2,0,q4\n"
    links = ((pi, 0, 0.1), (0, 0.4, 0), (0, 0.3, 0.1), (pi / 2, 0.2, 0))
    expected = arm(*(link(alpha=alpha, a=a, d=d, modified=True) for alpha, a, d in links))
    tool, said = tool_and_messages(kin, write("arm.csv", rows), q=[*Q, 0.2])
    close(tool, expected([*Q, 0.2]), 1e-9)
    assert "It is read as modified DH" in said


@pytest.mark.parametrize(
    ("argument", "test", "flag"),
    [("with_tool=False", "with_tool", "with_tool=1"), ("frame='flange'", "frame == 'tcp'", "frame=tcp")],
)  # fmt: skip
def test_a_tool_that_an_argument_keeps_off_is_told_of_and_can_be_added(
    kin, write, argument, test, flag
):
    text = f"def fk(q, {argument}):\n    T = {PRODUCT.format('q')}\n"
    text += f"    if {test}:\n        T = T @ link(0, 0, 0.15, 0)\n    return T"
    path = write("fk.py", PYTHON_LINK + text)
    tool, said = tool_and_messages(kin, path, q=Q)
    close(tool, ARM(Q), 1e-9)
    assert f"to add it, say --set {flag}" in said
    tool, said = tool_and_messages(kin, path, "--set", flag, q=Q)
    close(tool, ARM(Q) @ shift(x=0.15), 1e-9)
    assert not said


@pytest.mark.parametrize(
    ("words", "warning"),
    [
        ("The arm is mounted on the ceiling.", "this says 'ceiling', but z is up"),
        ("A parallelogram keeps the forearm level.", "no joint is read as following another"),
        ("Mounting: floor, wall or ceiling", ""),
    ],
)
def test_what_only_the_words_beside_a_table_say_of_its_build_is_told_of(kin, write, words, warning):
    table = "| a | alpha | d |\n|-|-|-|\n| 0 | pi/2 | 0.3 |\n| 0.4 | 0 | 0 |\n| 0.2 | 0 | 0 |\n"
    said = kin("check", write("arm.md", f"{words}\n\n{table}")).err
    assert warning in said if warning else not said


def test_a_row_that_counts_in_metres_among_degrees_may_be_a_slide(kin, write):
    rows = (f"- {{a: 0.4, alpha: 0, d: 0.1, unit: {unit}}}\n" for unit in ("deg", "deg", "m"))
    assert "say that with --types" in kin("check", write("a.yaml", "links:\n" + "".join(rows))).err


def test_angles_on_a_line_that_cannot_run_are_told_of(kin, write):
    text = "t1, t2, t3 = 0, -1.57\n# a, alpha, d\ndh = [[0, 1.57, 0.3], [0.4, 0, 0], [0.2, 0, 0]]"
    said = kin("check", write("a.py", text)).err
    assert "a.py:1: " in said and "t1 is set by a line with more or fewer values than names" in said


def test_a_matrix_with_a_column_of_zeros_is_not_offered_as_a_table(kin, write):
    text = "syms t\nJ = [0 0 0 0 0; 0 0 0 0 0; 1 0 0 0 0];\nR = [cos(t) -sin(t); sin(t) cos(t)];"
    said = kin("check", write("dynamics.m", text)).err
    assert "dynamics.m:3: no robot found" in said and "--columns" not in said


def test_a_headers_code_is_looked_for_above_its_include_folder(kin, write):
    write("src/arm.c", "void fk(double q[2], double p[2]) { p[0] = cos(q[0]); }")
    header = write("include/robot/arm.h", "void fk(double q[2], double p[2]);")
    assert "add `--helpers ../..`" in kin("check", header).err


def test_a_picture_under_a_line_about_dh_is_pointed_to(kin, write):
    done = kin("check", write("a.md", "My DH table:\n\n![Capture](assets/1.png)\n"))
    assert "a.md:1: the table may be in this picture" in done.err
