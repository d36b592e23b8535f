"""Tables that code holds: which of them is the robot, and what is said of the others."""

import json
from math import pi
from textwrap import indent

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


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("arm.h", "".join(f"#define DH_{n}_ALPHA {u}\n#define DH_{n}_D {d}\n#define DH_{n}_R {r}\n" for n, (u, d, r) in enumerate([("M_PI/2", 0.3, 0), (0, 0, 0.4), (0, 0, 0.2)]))),
        ("arm.py", "\n".join(f"link{n}_alpha_deg, link{n}_d, link{n}_a = {row}" for n, row in enumerate([(90, 0.3, 0), (0, 0, 0.4), (0, 0, 0.2)], 1))),
        ("arm.py", "from math import pi\nalpha0, alpha1, alpha2, alpha3 = 0, pi / 2, 0, 0\na0, a1, a2, a3 = 0, 0, .4, .2\nd1, d2, d3 = .3, 0, 0"),
        ("arm.py", "from math import pi\njoints = {'j1': dict(l=0, d=.3, alpha=pi / 2), 'j2': dict(l=.4, d=0, alpha=0), 'j3': dict(l=.2, d=0, alpha=0)}"),
        ("arm.py", "from math import pi\ndh = {}\ndh['a_i'] = [0, .4, .2]\ndh['alpha_i'] = [pi / 2, 0, 0]\ndh['r_i'] = [.3, 0, 0]"),
        ("arm.py", "from math import pi\ndh = [dict(a=0, d=.3, alpha=pi / 2, theta=None), dict(a=.4, d=0, alpha=0, theta=None), dict(a=.1, d=0, alpha=0, theta=None), dict(a=.1, d=0, alpha=0, theta=0)]"),
        ("arm.py", "from math import pi\n# the rows are theta, d, a, alpha\nDH = [[0, 0, 0], [.3, 0, 0], [0, .4, .2], [pi / 2, 0, 0]]"),
        ("arm.py", "import numpy as np\nM = np.array([[1, 0, 0, .6], [0, 0, -1, 0], [0, 1, 0, .3], [0, 0, 0, 1]])\nw, q_2, q_3 = np.r_[0, -1, 0], np.r_[0, 0, .3], np.r_[.4, 0, .3]\nS1, S2, S3 = np.r_[0, 0, 1, 0, 0, 0], np.r_[w, np.cross(q_2, w)], np.r_[w, np.cross(q_3, w)]"),
        ("arm.m", "\n".join(f"L({n}) = struct('name', '{name}', 'th', 0, 'dz', {d}, 'dx', {a}, 'alf', {u});" for n, (name, d, a, u) in enumerate([("Base", 0, 0, 0), ("J1", 0.3, 0, "pi/2"), ("J2", 0, 0.4, 0), ("J3", 0, 0.2, 0)], 1))),
        ("arm.py", "import pandas\nfrom math import pi\npandas.DataFrame([[0, .3, 0, pi / 2], [0, 0, .4, 0], [0, 0, .2, 0]], columns=['theta', 'd', 'a', 'alpha'])"),
        ("arm.py", "from math import pi\na2, a3, d1 = .4, .2, .3\nalpha1, alpha2, alpha3 = pi / 2, 0, 0"),
        ("arm.m", "syms q1 q2 q3\n%d v a alfa\nR = [.3 q1 0 pi/2; 0 q2 .4 0; 0 q3 .2 0];"),
        ("arm.m", "syms t u h r q1 q2 q3\nZ(t) = [cos(t) -sin(t) 0; sin(t) cos(t) 0; 0 0 1];\nX(u) = [1 0 0; 0 cos(u) -sin(u); 0 sin(u) cos(u)];\nA(t, h, r, u) = [Z [0; 0; h]; 0 0 0 1] * [X [r; 0; 0]; 0 0 0 1];\nT = A(q1, .3, 0, pi/2) * A(q2, 0, .4, 0) * A(q3, 0, .2, 0);"),
        ("arm.go", "var rows = [3][4]float64{ // theta, d, a, alpha\n  {0, 0.3, 0, math.Pi / 2},\n  {0, 0, 0.4, 0},\n  {0, 0, 0.2, 0},\n}"),
        ("arm.xml", '<?xml version="1.0"?>\n<model>\n' + "".join(f'<link d="{d}" a="{a}" alpha="{u}"/>\n' for d, a, u in [(0.3, 0, pi / 2), (0, 0.4, 0), (0, 0.2, 0)]) + "</model>"),
        ("arm.ini", "".join(f"link_{n} (A {a}) (D {d}) (alpha {u})\n" for n, (d, a, u) in enumerate([(0.3, 0, pi / 2), (0, 0.4, 0), (0, 0.2, 0)]))),
        ("arm.csv", "i,t_i,al_i [deg],d_i,a_i\n1,0,90,0.3,0\n2,0,0,0,0.4\n3,0,0,0,0.2"),
        ("arm.txt", "thetaDeg 0 0 0\nd 0.3 0 0\na 0 0.4 0.2\nalphaDeg 90 0 0"),
    ],
)  # fmt: skip
def test_other_spellings_of_a_table_give_the_same_arm(kin, write, name, text):
    q, expected = [0.3, -0.7, 0.5], arm(link(d=0.3, alpha=pi / 2), link(a=0.4), link(a=0.2))
    close(tool_and_messages(kin, write(name, text), q=q)[0], expected(q), 1e-9)


@pytest.mark.parametrize("types", ["type_joints: [R, P]", "layout: RP", "kinds: [revolute, prismatic]"])  # fmt: skip
def test_a_list_of_types_counts_whatever_it_is_called(kin, write, types):
    text = f"{types}\n# standard DH: a, alpha, d, theta\nDH: [[0.4, 0, 0.3, 0], [0.2, 0, 0, 0]]\n"
    expected = arm(link(d=0.3, a=0.4), link(a=0.2, slides=True))([0.3, 0.1])
    close(tool_and_messages(kin, write("arm.yaml", text), q=[0.3, 0.1])[0], expected, 1e-9)


def test_rows_in_code_that_is_not_followed_are_read_with_a_warning(kin, write):
    rows = ("0, 0.3, 0, M_PI / 2", "M_PI / 2, 0, 0.4, 0", "0, 0, 0.2, 0")
    text = "Arm::Arm() {  // theta, d, a, alpha\n" + "".join(f"  put(Part({r}));\n" for r in rows) + "}"  # fmt: skip
    pose, said = tool_and_messages(kin, write("arm.cpp", text), q=Q)
    close(pose, ARM(Q), 1e-9)
    assert "arm.cpp:2: these 3 rows are read as they stand" in said


def test_signs_beside_offsets_are_not_dropped(kin, write):
    lists = "'DH_a': [0, .4, .2], 'DH_d': [.3, 0, 0], 'DH_alpha': [pi / 2, 0, 0], 'DH_theta_offset': [0, pi / 2, 0]"  # fmt: skip
    text = f"from math import pi\narm = {{{lists}, 'DH_theta_sign': [-1, 1, 1]}}"
    close(tool_and_messages(kin, write("arm.py", text), q=Q)[0], ARM([-Q[0], *Q[1:]]), 1e-9)
    text = f"from math import pi\narm = {{{lists}}}\naxis_flips = [-1, 1, 1]"
    said = tool_and_messages(kin, write("arm.py", text), q=Q)[1]
    assert "axis_flips is left out, but may be the joints' signs" in said


def test_screw_axes_take_the_one_home_pose_that_another_function_returns(kin, write):
    text = """def axes():
    Slist = [[0, 0], [0, 0], [1, 1], [0, 0], [0, -0.4], [0, 0]]
    return Slist
def home():
    M = [[1, 0, 0, 0.7], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
    return M
"""
    pose, _ = tool_and_messages(kin, write("arm.py", text), q=[0.3, -0.7])
    close(pose, arm(link(a=0.4), link(a=0.3))([0.3, -0.7]))


def test_the_links_that_an_inverse_takes_up_are_no_second_robot(kin, write):
    text = """% theta d a alpha
DH = [0 .3 0 pi/2; pi/2 0 .4 0; 0 0 .2 0; 0 .1 0 0];
function solve(q1, q3, q2)
A = dh(q1, .3, 0, pi/2); B = dh(q3, 0, .25, 0); C = dh(q2, 0, .45, 0);
end"""
    pose, said = tool_and_messages(kin, write("arm.m", text), "--types", "RRRF", q=Q)
    close(pose, arm(link(d=0.3, alpha=pi / 2), link(a=0.4, offset=pi / 2), link(a=0.2, d=0.1))(Q))
    assert "arm.m:4: this is left out, as it is a part only" in said


def test_designated_lists_are_read_inside_types_that_the_file_lacks(kin, write):
    text = """core::Setup setup{
    .arm = Arm{
        .dh = {
            .offset = {0, degToRad(90), 0},
            .alfa = {degToRad(90), 0, 0},
            .d = {0.3, 0, 0},
            .a = {0, 0.4, 0.2},
        },
    },
};"""
    close(tool_and_messages(kin, write("arm.cpp", text), q=Q)[0], ARM(Q), 1e-9)


def test_a_wide_matrix_is_read_if_a_comment_names_every_column(kin, write):
    text = """% alpha A theta D sigma m rx ry rz Jm (SI units)
bot = [pi/2 0 0 .3 0 2 0 0 .1 2e-4; 0 .4 pi/2 0 0 3 -.2 0 0 2e-4; 0 .2 0 0 0 1 -.1 0 0 1e-4];"""
    tool, said = tool_and_messages(kin, write("arm.m", text), q=Q)
    close(tool, ARM(Q), 1e-9)
    assert "arm.m:1: the columns from m on are left out" in said


def test_tables_in_docstrings_are_offered_by_their_functions(kin, write):
    table = "    theta  d    a    alpha\n    q1     0.3  0    pi/2\n    q2     0    {}  0\n"
    text = "".join(
        f'def {name}():\n    """The table is\n\n{table.format(length)}    """\n'
        for name, length in (("short_arm", 0.4), ("long_arm", 0.7))
    )
    said = kin("check", write("arms.py", text)).err
    assert "'short_arm'" in said and "'long_arm'" in said


NESTED = [
    {"dh": {"theta": theta, "d": d, "a": a, "alpha": alpha}, "dynamics": {"mass": 1.5}}
    for theta, d, a, alpha in ((0, 0.3, 0, pi / 2), (pi / 2, 0, 0.4, 0), (0, 0, 0.2, 0))
]
SETTERS = """void make() { Arm arm; arm.set_d({0.3, 0, 0}); arm.set_a({0, 0.4, 0.2});
  arm.set_alpha({M_PI / 2, 0, 0}); arm.set_offset({0, M_PI / 2, 0}); }"""
PYTHON_2 = f"""from math import pi
def table():
    try:
        # theta d a alpha
        dh = {ROWS}
    except (IOError, KeyError), error:
        raise ValueError, "no table: %s" % error
    except ValueError, error: pass
    return dh"""


@pytest.mark.parametrize(
    ("name", "text"),
    [("a.json", json.dumps({"links": NESTED}, indent=1)), ("a.cpp", SETTERS), ("a.py", PYTHON_2)],
)
def test_nested_records_setters_and_python_2_give_one_table(kin, write, name, text):
    close(tool_and_messages(kin, write(name, text), q=Q)[0], ARM(Q), 1e-9)


def test_a_solvers_matrix_of_small_numbers_is_no_table(kin, write):
    text = "def link(theta, alpha, d, a): pass\nH = np.zeros((6, 6)) + 0.05 * 0.05 * np.eye(6)"
    assert kin("check", write("a.py", text)).status == 2


LINKS = "L(1) = Link([0 .3 0 pi/2]);\nL(2) = Link([0 0 .4 0 0 pi/2]);\nL(3) = Link([0 0 .2 0]);\narm = SerialLink(L);\n"
OTHER_LISTING = "\nStart it:\n\n```\nros2 run arm node\n```\n"
AS_TEXT = """import numpy as np
def forward(q):
    '''
    i  theta  d   a   alpha
    1  q1     L1  0   pi/2
    2  q2     0   L2  0
    3  q3     0   L3  0
    '''
    return Rz(q[0]) @ Tz(.3) @ Rx(np.pi / 2) @ Rz(q[1] + np.pi / 2) @ Tx(.4) @ Rz(q[2]) @ Tx(.2)
"""


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("quoted.md", "Our arm:\n\n" + indent(LINKS, ">     ")),
        ("quoted_fence.md", indent(f"```matlab\n{LINKS}```\n", "> ") + OTHER_LISTING),
        ("indented.md", "Our arm:\n\n" + indent(LINKS, "    ") + OTHER_LISTING),
        ("program.txt", AS_TEXT),
    ],
)
def test_code_is_found_in_quotes_without_fences_and_in_plain_text(kin, write, name, text):
    close(tool_and_messages(kin, write(name, text), q=Q)[0], ARM(Q), 1e-9)


@pytest.mark.parametrize(("options", "is_told"), [("'name', 'twin'", False), ("'tool', T", True)])
def test_a_toolbox_robots_copy_is_only_doubted_if_it_changes(kin, write, options, is_told):
    said = tool_and_messages(kin, write("a.m", f"{LINKS}twin = SerialLink(arm, {options});"), q=Q)[
        1
    ]
    assert ("not followed" in said) == is_told


@pytest.mark.parametrize("label", ["{}: ", "{}_i : ", "{} "])
def test_the_first_value_after_a_lists_label_is_kept(kin, write, label):
    lists = {
        "theta": "0, pi/2, 0",
        "d": ".3, 0, 0",
        "a": "0, .4, .2",
        "alpha": "1.5707963268, 0, 0",
    }
    text = "".join(f"{label.format(name)}{values}\n" for name, values in lists.items())
    close(tool_and_messages(kin, write("a.md", text), q=Q)[0], ARM(Q), 1e-9)
