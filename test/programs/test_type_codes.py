"""A number for a joint's type means what its file says that it does."""

from math import pi

import pytest
from closed_forms import arm, link
from support import close, tool_and_messages

Q = [0.3, -0.7, 0.12]
RRP = arm(link(0.3, 0, pi / 2), link(0, 0.4, 0), link(offset=0.1, slides=True))
RRF = arm(*RRP.links[:2], tool=link(0.1, 0, 0)(0))
LISTS = "a = [0, 0.4, 0]; alpha = [pi/2, 0, 0]; d = [0.3, 0, 0.1];\n"
PYTHON = "from math import pi\n" + LISTS
C_ROWS = """struct Row {{ double a, alpha, d; Type type; }};
Row dh[] = {{{{0, M_PI/2, 0.3, {0}}}, {{0.4, 0, 0, {0}}}, {{0, 0, 0.1, {1}}}}};
"""
TABLE = "| a | alpha | d | theta | type |\n|-|-|-|-|-|\n| 0 | pi/2 | 0.3 | 0 | 1 |\n| 0.4 | 0 | 0 | 0 | 1 |\n| 0 | 0 | 0.1 | 0 | 0 |\n"  # fmt: skip

SAID = {
    "class.cpp": (RRF, "enum class Type {Static, Revolute};\n" + C_ROWS.format("Type::Revolute", "Type::Static")),
    "three.cpp": (RRP, "enum Type {kFixed, kRevolute, kPrismatic};\n" + C_ROWS.format("kRevolute", "kPrismatic")),
    "macros.c": (RRP, "#define JOINT_PRISMATIC 0\n#define JOINT_REVOLUTE 1\ntypedef int Type;\n" + C_ROWS.format("JOINT_REVOLUTE", 0)),
    "enum.py": (RRF, PYTHON + "class J(Enum):\n    FIXED = 0\n    REVOLUTE = 1\ntypes = [J.REVOLUTE, J.REVOLUTE, J.FIXED]"),
    "range.py": (RRP, PYTHON + "SLIDE, HINGE = range(2)\ntypes = [HINGE, HINGE, SLIDE]"),
    "letters.py": (RRP, PYTHON + "P, R = 0, 1\ntypes = [R, R, P]"),
    "constants.m": (RRP, LISTS + "PRISMATIC = 0; REVOLUTE = 1;\ntype = [REVOLUTE REVOLUTE PRISMATIC];"),
    "above.py": (RRP, PYTHON + "# 0 = prismatic, 1 = revolute\njoint_type = [1, 1, 0]"),
    "beside.m": (RRP, LISTS + "type = [1 1 0]; % revolute (1) or prismatic (0)"),
    "lines.m": (RRF, LISTS + "% 0: fixed\n% 1: rotational\ntype = [1 1 0];"),
    "half.py": (RRP, PYTHON + "joint_type = [1, 1, 0]  # 0 for a prismatic joint"),
    "branch.py": (RRP, PYTHON + "types = [1, 1, 0]\ndef show(i):\n    if types[i] == 0:  # prismatic\n        print('m')"),
    "both.py": (RRP, PYTHON + "types = [1, 1, 0]\ndef show(j):\n    if j.kind == 0:  # 0 for prismatic, 1 for revolute\n        print('m')"),
    "legend.md": (RRP, TABLE + "\nType 1 is revolute, and type 0 is prismatic.\n"),
    "sigma.md": (RRP, TABLE.replace("type", "σ") + "\nσ = 1 for a revolute joint and 0 for a prismatic one.\n"),
    "other_library.py": (RRP, "from math import pi\nfrom robot import Link, Type\nlinks = [Link(a=0, alpha=pi/2, d=0.3, joint_type=Type.REVOLUTE),\nLink(a=0.4, alpha=0, d=0, joint_type=Type.REVOLUTE),\nLink(a=0, alpha=0, d=0.1, joint_type=Type.PRISMATIC)]"),
}  # fmt: skip


@pytest.mark.parametrize("name", SAID)
def test_constants_and_legends_give_the_types(kin, write, name):
    robot, text = SAID[name]
    q = Q[: len(robot.links)]
    tool, said = tool_and_messages(kin, write(name, text), "--convention", "dh", q=q)
    close(tool, robot(q), 1e-9)
    assert "--types" not in said


@pytest.mark.parametrize(
    "remark",
    ["", "# joint 1 is prismatic", "stroke = 0  # prismatic", "P = 0", "# 1. rotation", "# w is 0 for a prismatic joint", "# 1 revolute\n# 2 revolute"],
)  # fmt: skip
def test_a_slide_by_custom_alone_gets_a_warning(kin, write, remark):
    path = write("arm.py", f"{PYTHON}{remark}\njoint_type = [0, 0, 1]\n")
    tool, said = tool_and_messages(kin, path, "--convention", "dh", q=Q)
    close(tool, RRP(Q), 1e-9)
    assert "the type 1 is read as a slide; confirm or change it with --types RRP" in said


def test_types_on_the_command_line_stand_in_for_unknown_numbers(kin, write):
    path = write("arm.py", PYTHON + "joint_type = [7, 7, 4]\n")
    assert "nothing says what the type '7' stands for; say --types" in kin("check", path).err
    tool, _ = tool_and_messages(kin, path, "--convention", "dh", "--types", "RRP", q=Q)
    close(tool, RRP(Q), 1e-9)


def test_a_t_may_also_twist(kin, write):
    text = TABLE.replace("| 1 |\n", "| R |\n").replace("| 0 |\n", "| T |\n")
    tool, said = tool_and_messages(kin, write("arm.md", text), q=Q)
    close(tool, RRP(Q), 1e-9)
    assert "the type T is read as a slide" in said


def test_one_number_for_four_joints_means_a_hinge(kin, write):
    rows = "".join(f"theta{n},0.1,0.2,90,0\n" for n in range(1, 5))
    done = kin("check", write("arm.csv", f"theta,d,a,alpha [deg],type\n{rows}"))
    assert "4 revolute" in done.out
