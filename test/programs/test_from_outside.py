"""What changes a robot from outside its function is told of: a file of settings, or a caller."""

import pytest
from closed_forms import arm, link
from support import close, tool_and_messages

Q = [0.3, -0.7]
ARM = arm(link(a=0.4), link(a=0.3))
PYTHON = """from math import cos, sin, pi
def fk(q):
    return 0.4 * cos(q[0]) + L * cos(q[0] + q[1]), 0.4 * sin(q[0]) + L * sin(q[0] + q[1])
"""
CLASS = """from math import cos, sin
class Arm:
    def __init__(self):
        self.L = 0.3
        {}
    def fk(self, q):
        return 0.4 * cos(q[0]) + self.L * cos(q[0] + q[1]), 0.4 * sin(q[0]) + self.L * sin(q[0] + q[1])
"""
MATLAB = "L = 0.3;\n{}\nsyms q1 q2\nT = Rz(q1) * Tx(0.4) * Rz(q2) * Tx(L)\n"


@pytest.mark.parametrize(
    "name, text, may_change",
    [
        ("arm.m", MATLAB.format("load('params.mat');"), True),
        ("arm.m", MATLAB.format("load dh_table"), True),
        ("arm.m", MATLAB.format("run('robot_config.m')"), True),
        ("arm.m", MATLAB.format("load('trajectory.mat');"), False),
        ("arm.m", MATLAB.format("p = load('params.mat');"), False),
        ("arm.py", "L = 0.3\nfrom settings import *\n" + PYTHON, True),
        ("arm.py", "from settings import *\nL = 0.3\n" + PYTHON, False),
        ("arm.py", "L = 0.3\nfrom pylab import *\n" + PYTHON, False),
        ("arm.py", "L = 0.3\nexec(open('mine.py').read())\n" + PYTHON, True),
        ("arm.py", CLASS.replace("def __init__(self):\n        self.L = 0.3", "L = 0.3\n    def __init__(self):").format("for key, value in read_file().items(): setattr(self, key, value)"), True),
        ("arm.py", CLASS.format("self.__dict__.update(read_file())"), True),
        ("arm.py", CLASS.format("for key, value in read_file().items(): setattr(self, key, value)"), True),
    ],
)  # fmt: skip
def test_an_unread_file_may_replace_the_numbers_before_it(kin, write, name, text, may_change):
    tool, said = tool_and_messages(kin, write(name, text), q=Q)
    close(tool, ARM(Q), 1e-9)
    assert ("may change the robot" in said) == may_change


@pytest.mark.parametrize(
    "caller, is_changed",
    [
        ("def on_joint_state(msg):\n    print(fk([msg.position[0], msg.position[1] + pi / 2]))", True),
        ("def heard(msg):\n    q = list(msg.position)\n    q[1] += pi / 2\n    print(fk(q))", True),
        ("def heard(msg):\n    q = [x for x in msg.data]\n    q[1] *= -1\n    print(fk(q))", True),
        ("def heard(msg):\n    q = list(msg.position)\n    print(fk(q))", False),
        ("def where(q):\n    return fk([q[0], -q[1]])", True),
        ("def where(q):\n    return fk([q[0] * pi / 180, q[1] * pi / 180])", False),
        ("def slope(q):\n    return fk([q[0] + 1e-6, q[1]])[0] - fk(q)[0]", False),
    ],
)  # fmt: skip
def test_a_caller_that_counts_the_joints_otherwise_is_told_of(kin, write, caller, is_changed):
    tool, said = tool_and_messages(kin, write("arm.py", f"L = 0.3\n{PYTHON}{caller}"), q=Q)
    close(tool, ARM(Q), 1e-9)
    assert ("[1] is left out; if your joint states count that way" in said) == is_changed


def test_a_tool_without_a_value_is_no_slide(kin, write):
    text = "|theta|d|a|alpha|\n|-|-|-|-|\n|q1|0|0.4|0|\n|q2|0|0.3|0|\n|0|tool|0|0|\n"
    assert "no value for 'tool'" in kin("check", write("arm.md", text)).err


@pytest.mark.parametrize("passed", ["[0 q1 q2]", "[q1 q2 0]"])
def test_a_number_that_pads_the_list_of_joints_is_no_joint(kin, write, passed):
    first, second = ("Rz(q(1)) * Rz(q(2))", "Rz(q(3))") if passed[1] == "0" else ("Rz(q(1))", "Rz(q(2)) * Rz(q(3))")  # fmt: skip
    text = f"syms q1 q2\nT = fk({passed});\nfunction T = fk(q)\nT = {first} * Tx(0.4) * {second} * Tx(0.3);\nend"
    tool, said = tool_and_messages(kin, write("arm.m", text), q=Q)
    close(tool, ARM(Q), 1e-9)
    assert not said


@pytest.mark.parametrize(
    ("change", "is_told"), [("T[2, 3] += 0.15", True), ("T = Rx(3.14159) @ T", True), ("print(T)", False)]
)  # fmt: skip
@pytest.mark.parametrize(
    "caller", ["def in_the_world(q):\n    T = fk(q)\n    {}\n    return T\n", "T = fk([0.1, 0.2, 0.3])\n{}\n"]
)  # fmt: skip
def test_a_caller_that_puts_the_arm_on_a_base_is_told_of(kin, write, caller, change, is_told):
    text = "def fk(q):\n    return Rz(q[0]) @ Tx(0.4) @ Rz(q[1]) @ Tx(0.3) @ Rz(q[2])\n"
    text += caller.format(change)
    tool, said = tool_and_messages(kin, write("arm.py", text), q=[*Q, 0])
    close(tool, ARM(Q), 1e-9)
    assert ("on a base, which is left out" in said) == is_told
