"""Code that changes its table or its joint values. That is followed, or the user is warned."""

from math import pi

import pytest
from closed_forms import arm, link
from support import LINK_ROWS, close, tool_and_messages

from kin_node.programs.evaluation.machine import Settings
from kin_node.programs.evaluation.python import Python

Q = [0.3, -0.7, 0.5]
TABLES = {
    "array.py": "import numpy as np\n# a alpha d theta\nDH = np.array([[0, np.pi/2, .3, 0], [.4, 0, 0, 0], [.2, 0, 0, 0]])\n",
    "rows.py": "from math import pi\n\nDH = [dict(a=0, alpha=pi/2, d=.3), dict(a=.4, alpha=0, d=0), dict(a=.2, alpha=0, d=0)]\n",
    "matrix.m": "\n% a alpha d theta\nDH = [0 pi/2 .3 0; .4 0 0 0; .2 0 0 0];\n",
    "lists.m": "a = [0 .4 .2];\nalpha = [pi/2 0 0];\nd = [.3 0 0];\n",
    "vector.cpp": "// a, alpha, d, theta\nvector<vector<double>> DH = {{0, M_PI/2, .3, 0}, {.4, 0, 0, 0}, {.2, 0, 0, 0}};\nvoid setup() {\n",
}  # fmt: skip


def _changed(write, name, change):
    return write(name, TABLES[name] + change + "\n}" * name.endswith("cpp"))


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("array.py", "DH[1:, [0, 2]] *= 2"),
        ("array.py", "DH = np.insert(DH[:1], 1, [[.8, 0, 0, 0], [.4, 0, 0, 0]], axis=0)"),
        ("rows.py", "for row in DH: row.update(a=2 * row['a'])"),
        ("rows.py", "DH = [{**row, 'a': 2 * row['a']} for row in DH]"),
        ("matrix.m", "DH = [DH(1, :); .8 0 0 0; DH(2:3, :)]; DH(end, :) = [];"),
        ("lists.m", "a = max(a, [0 .8 .4]);"),
        ("vector.cpp", "for (auto& row : DH) row.front() *= 2;"),
    ],
)
def test_a_change_that_is_followed_needs_no_warning(kin, write, name, change):
    pose, said = tool_and_messages(kin, _changed(write, name, change), q=Q)
    close(pose, arm(link(d=0.3, alpha=pi / 2), link(a=0.8), link(a=0.4))(Q), 1e-9)
    assert not said


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("array.py", "DH = calibrated(DH)"),
        ("array.py", "if has_tool(): DH = np.vstack([DH, [.1, 0, 0, 0]])"),
        ("array.py", "np.multiply(DH, [2, 1, 2, 1], DH)"),
        ("rows.py", "if is_large(): DH = [{**row, 'a': 2 * row['a']} for row in DH]"),
        ("matrix.m", "DH = calibrated(DH);"),
        ("matrix.m", "if has_tool(), DH(3, 1) = .9; end"),
        ("lists.m", "if has_tool(), a(3) = .9; end"),
        ("vector.cpp", "reverse(DH.begin(), DH.end());"),
        ("vector.cpp", "*DH[1].rbegin() = .9;"),
    ],
)
def test_a_change_that_is_not_followed_is_named_by_its_line(kin, write, name, change):
    said = kin("check", _changed(write, name, change)).err
    assert f"{name}:4: this may change the table" in said


def test_a_table_that_a_function_may_pad_is_in_doubt(kin, write):
    pad = (
        "function pad(DH)\nif has_tool()\n% a alpha d theta\nDH(4, 1) = 0;\nDH(4, 2) = 0;\nend\nend"
    )
    said = kin("check", write("arm.m", TABLES["matrix.m"] + "pad(DH);\n" + pad)).err
    assert "this may change the table" in said


PYTHON = (
    f"from numpy import *\ndef step(t, d, a, al): return array([[{'], ['.join(LINK_ROWS)}]])\n"
    "def fk(q):\n    CHANGE\n"
    "    T = step(q[0], .3, 0, pi/2) @ step(q[1], 0, .4, 0) @ step(q[2], 0, .2, 0)\n    return T"
)
EIGEN = (
    f"Matrix4d step(double t, double d, double a, double al) {{ Matrix4d A; A << {', '.join(LINK_ROWS)}; return A; }}\n"
    "const double zero[] = {0, .5, 0};\nMatrix4d fk(VectorXd q) {\n  CHANGE\n"
    "  return step(q(0), .3, 0, M_PI/2) * step(q(1), 0, .4, 0) * step(q(2), 0, .2, 0);\n}"
)  # fmt: skip


def _function(write, name, change):
    return write(name, (PYTHON if name.endswith("py") else EIGEN).replace("CHANGE", change))


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("fk.py", "q[1] += .5"),
        ("fk.py", "q = array(q); q += [0, .5, 0]"),
        ("fk.py", "q = q.copy(); q[1] = q[1] + .5"),
        ("fk.cpp", "q(1) += .5;"),
        ("fk.cpp", "for (int i = 0; i < q.size(); i++) q(i) += zero[i];"),
    ],
)
def test_an_offset_that_is_written_into_the_argument_is_kept(kin, write, name, change):
    pose, said = tool_and_messages(kin, _function(write, name, change), q=Q)
    close(pose, arm(link(d=0.3, alpha=pi / 2), link(a=0.4, offset=0.5), link(a=0.2))(Q), 1e-9)
    assert not said


def test_an_unknown_call_may_change_the_joint_values(kin, write):
    said = kin("check", _function(write, "fk.py", "shift_in_place(q)")).err
    assert "fk.py:4: this may change the robot" in said


@pytest.mark.parametrize(
    ("result", "words"),
    [
        ("T[:3, 3] + .1 * T[:3, 0], T", "fk also returns a point beyond the pose"),
        ("[float('%+.3f' % x) for x in T[:3, 3] + .1 * T[:3, 0]]", "what fk returns is no pose"),
    ],
)
def test_a_result_beyond_the_pose_that_is_read_is_named(kin, write, result, words):
    text = PYTHON.replace("CHANGE", "pass").replace("return T", f"return {result}")
    assert words in kin("check", write("fk.py", text)).err


@pytest.mark.parametrize(
    ("values", "is_warned"),
    [("q = array([.1, .2, .3]) + [0, pi/2, 0]", True), ("q = [.1, .2, .3]\nq[1] += pi/2", False)],
)
def test_an_offset_in_the_sum_that_a_script_types_is_not_lost_in_silence(
    kin, write, values, is_warned
):
    script = PYTHON.replace("def fk(q):\n    CHANGE\n    ", f"{values}\n").replace(
        "    return T", ""
    )
    pose, said = tool_and_messages(kin, write("arm.py", script), q=Q)
    assert ("arm.py:3: all of q is read as a joint's value" in said) == is_warned
    elbow = link(a=0.4, offset=0 if is_warned else pi / 2)
    close(pose, arm(link(d=0.3, alpha=pi / 2), elbow, link(a=0.2))(Q), 1e-9)


def test_no_new_list_passes_for_one_that_outlives_a_call():
    """It would be undone after the call. Python hands out the id of a freed list again."""
    lasting = Python(Settings({})).reachable([[0.4], [0.3]])
    fresh = [[number] for number in range(100)]
    assert not any(id(made) in lasting for made in fresh)


def test_a_list_of_structs_that_is_changed_in_unknown_ways_gets_a_message(kin, write):
    lines = (
        "function move(a)\nglobal Link",
        "Link(2).th = Link(2).th + a;",
        "Link(k).th = a;",
        "Link(4).th = a;",
    )
    done = kin("check", write("arm.m", "\n".join(lines)))
    assert done.status == 2
    assert "no robot found" in done.err
