"""A function that lacks its lengths gets them from the file that calls it, with --helpers."""

import os
from math import pi

import pytest
from closed_forms import arm, link
from support import close, tool_and_messages

from kin_node import loader
from kin_node.files.limits import MAX_HELPER_FILES
from kin_node.options import Options

ARM, Q = arm(link(a=0.4), link(a=0.3)), [0.3, -0.7]
PRODUCT = "T = Rz(q(1)) * Tx(l1) * Rz(q(2)) * Tx(l2);"
FK_M = f"function T = fk(q, l1, l2)\n{PRODUCT}\nend"
FK_PY = (
    "from math import cos, sin\ndef fk(q, a, b):\n    t = q[0] + q[1]\n"
    "    return [[cos(t), -sin(t), 0, a * cos(q[0]) + b * cos(t)],\n"
    "            [sin(t), cos(t), 0, a * sin(q[0]) + b * sin(t)], [0, 0, 1, 0], [0, 0, 0, 1]]\n"
)
FK_C = (
    "void fk(double q[2], double l1, double l2, double T[4][4]) {\n  double t = q[0] + q[1];\n"
    "  T[0][0] = T[1][1] = cos(t); T[1][0] = sin(t); T[0][1] = -sin(t); T[2][2] = T[3][3] = 1;\n"
    "  T[0][3] = l1 * cos(q[0]) + l2 * cos(t); T[1][3] = l1 * sin(q[0]) + l2 * sin(t);\n}"
)
# The first file is named, and the second has the numbers.
PROJECTS = {
    "arguments": {"fk.m": FK_M, "main.m": "T = fk([0 0], 0.4, 0.3)"},
    "globals": {"fk.m": f"function T = fk(q)\nglobal l1 l2\n{PRODUCT}\nend", "main.m": "global l1 l2\nl1 = 0.4; l2 = 0.3;\nfk([0 0])"},
    "toolbox": {"fk.m": "function T = fk(q)\nglobal l1 l2\nbot = SerialLink([Link('a', l1), Link('a', l2)]);\nT = bot.fkine(q);\nend", "main.m": "global l1 l2\nl1 = 0.4; l2 = 0.3;\nfk([0 0])"},
    "through_another": {"fk.m": FK_M, "main.m": "show([0 0], 0.4, 0.3)", "show.m": "function show(q, l1, l2)\ndisp(fk(q, l1, l2))\nend"},
    "two_that_agree": {"fk.m": FK_M, "demo.m": "T = fk([0 0], 0.4, 0.3)", "main.m": "T = fk([1 1], 0.4, 0.3)"},
    "any_arm": {"fk.m": "function T = fk(q, dh)\nT = eye(4);\nfor i = 1:size(dh, 1)\nT = T * Rz(q(i)) * Tx(dh(i, 1)) * Rx(dh(i, 2));\nend\nend",
                "main.m": "T = fk([0 0], [0.4 0; 0.3 0])"},
    "one_link": {"link.m": "function A = link(t, d, r, u)\nA = Rz(t) * Tz(d) * Tx(r) * Rx(u);\nend",
                 "main.m": "syms q1 q2\nT = link(q1, 0, 0.4, 0) * link(q2, 0, 0.3, 0)"},
    "python": {"kinematics.py": FK_PY, "main.py": "from kinematics import fk\nprint(fk([0, 0], 0.4, 0.3))"},
    "c": {"fk.h": FK_C, "main.c": '#include "fk.h"\nint main() { double q[2] = {0, 0}, T[4][4] = {0}; fk(q, 0.4, 0.3, T); }'},
}  # fmt: skip


def _named(write, files):
    return [write(name, text) for name, text in files.items()]


@pytest.mark.parametrize("name", PROJECTS)
def test_following_the_prompt_gives_the_callers_arm(kin, write, name):
    own, caller, *_ = _named(write, PROJECTS[name])
    assert "add `--helpers .`" in kin("fk", own).err
    tool, said = tool_and_messages(kin, own, "--helpers", ".", q=Q)
    close(tool, ARM(Q), 1e-9)
    assert f"the robot is read from {caller}" in said


def test_no_caller_is_opened_without_the_flag(kin, write, tmp_path):
    os.mkfifo(tmp_path / "main.m")  # opening this would never return
    assert "no value for 'l1', 'l2'" in kin("fk", write("fk.m", FK_M)).err


def test_callers_with_different_numbers_are_no_reason_to_guess(kin, write):
    own, *_ = _named(write, PROJECTS["arguments"] | {"long.m": "T = fk([0 0], 0.5, 0.3)"})
    done = kin("fk", own, "--helpers", ".")
    assert done.status == 2 and all(word in done.err for word in ("long.m", "main.m", "different"))


def test_an_arm_that_another_file_works_out_by_itself_is_not_taken(kin, write):
    other = "% fk is not used\nsyms q1 q2\nT = Rz(q1) * Tx(0.9) * Rz(q2) * Tx(0.8);"
    done = kin("fk", _named(write, {"fk.m": FK_M, "main.m": other})[0], "--helpers", ".")
    assert done.status == 2 and "No file that calls this one was found" in done.err
    assert "those that use it: 'main.m'" in done.err


def test_values_that_the_user_gives_count_before_a_callers(kin, write):
    own, _ = _named(write, {"fk.m": FK_M, "main.m": "T = fk([0 0], 0.9, 0.8)"})
    tool, said = tool_and_messages(kin, own, "--helpers=.", "--set", "l1=0.4 l2=0.3", q=Q)
    close(tool, ARM(Q), 1e-9)
    assert "main.m" not in said


def test_a_table_that_a_warning_offers_is_the_callers(kin, write):
    script = "% a alpha d theta\nDH = [0.5 0 0 0; 0.2 pi/2 0.1 0];\nT = fk([0 0], 0.4, 0.3)"
    own, _ = _named(write, {"fk.m": FK_M, "main.m": script})
    assert "--table 1 reads the table" in kin("fk", own, "--helpers=.").err
    tool, _ = tool_and_messages(kin, own, "--helpers=.", "--table=1", q=[0, 0])
    close([row[3] for row in tool], [0.7, 0, 0.1, 1], 1e-9)


def test_a_node_watches_the_caller_too(write):
    files = _named(write, PROJECTS["arguments"])
    assert set(loader.load(str(files[0]), Options(helpers=".")).files) == set(map(str, files))


def test_a_branch_in_a_helper_is_checked_like_any_other(kin, write):
    helper = FK_PY.replace("    return", "    if cos(t) == 5:\n        print(t)\n    return")
    text = "from sums import fk\nclass Arm:\n    def fk(self, q):\n        print(fk(q, 0.4, 0.3))"
    own, _ = _named(write, {"arm.py": text, "sums.py": helper})
    tool, said = tool_and_messages(kin, own, "--helpers=.", q=Q)
    close(tool, ARM(Q), 1e-9)
    assert "another branch" not in said


def test_a_chip_makers_library_does_not_make_the_folder_too_large(kin, write, tmp_path):
    own, _ = _named(write, PROJECTS["c"])
    (library := tmp_path / "Drivers" / "CMSIS").mkdir(parents=True)
    for number in range(MAX_HELPER_FILES + 1):
        (library / f"part{number}.h").touch()
    close(tool_and_messages(kin, own, "--helpers", ".", q=Q)[0], ARM(Q), 1e-9)


def test_a_caller_in_the_folder_above_is_found_by_following_the_prompts(kin, write, tmp_path):
    (tmp_path / "lib").mkdir()
    own = write("lib/fk.m", FK_M)
    write("main.m", "T = fk([0 0], 0.4, 0.3)")
    assert "say `--helpers ..`" in kin("fk", own, "--helpers", ".").err
    close(tool_and_messages(kin, own, "--helpers", "..", q=Q)[0], ARM(Q), 1e-9)


def test_a_simulators_commands_to_its_joints_are_no_table(kin, write):
    calls = "".join(f"    p.setJointMotorControl2(1, {n}, 2, q[{n}])\n" for n in range(4))
    said = kin("check", write("a.py", f"import pybullet as p\ndef move(q):\n{calls}")).err
    assert "no robot found" in said


def test_a_caller_that_needs_only_the_first_links_is_no_rival(kin, write):
    path = write(
        "step.m", "function A = step(t, d, a, alpha)\nA = Rz(t) * Tz(d) * Tx(a) * Rx(alpha);"
    )
    upper = "syms q1 q2 q3\nT = step(q1, 0.31, 0, pi/2) * step(q2, 0, 0.42, 0)"
    (
        write("wrist.m", f"{upper};\nspeeds = [0.11 0.12 0.13];"),
        write("whole.m", f"{upper} * step(q3, 0, 0.2, 0);"),
    )
    tool, said = tool_and_messages(kin, path, "--helpers", ".", q=[*Q, 0.5])
    close(tool, arm(link(d=0.31, alpha=pi / 2), link(a=0.42), link(a=0.2))([*Q, 0.5]), 1e-9)
    assert "whole.m, which uses it" in said
