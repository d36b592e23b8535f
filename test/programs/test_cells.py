"""A table's cell in code keeps the value that the language gives it, whatever its names are."""

import math
from runpy import run_path

import pytest
from closed_forms import arm, link
from support import close, tool_and_messages

Q = [0.3, -0.7, 0.5, 0.9]
KEYS = ("theta", "d", "a", "alpha")
FORMS = {
    "matrix": lambda rows: "# theta, d, a, alpha\nDH = [" + ",\n".join(f"[{', '.join(row)}]" for row in rows) + "]",
    "records": lambda rows: "DH = [" + ",\n".join("dict(offset={}, d={}, a={}, alpha={})".format(*row) for row in rows) + "]",
    "lists": lambda rows: "\n".join(f"dh_{key} = [{', '.join(row[n] for row in rows)}]" for n, key in enumerate(("offset", *KEYS[1:]))),
}  # fmt: skip
LENGTHS = [
    ("t2 = 0.25", "t2"),
    ("joint2 = 0.25", "joint2"),
    ("var = 0.25", "var"),
    ("v = 0.25", "v"),
    ("", "0.3 * cos(pi / 6)"),
    ("angle = 30", "0.3 * sin(radians(angle))"),
    ("r = 0.04", "2 * pi * r"),
    ("x = 0.1\ny = x * 2\nx = 0.3", "y + x"),
]
RADIANS = [("phi = atan2(24, 128)", "phi - pi / 2"), ("q0 = 0.185", "q0"), ("ang90 = pi / 2", "-ang90")]  # fmt: skip
DEGREES = [("", "0.1 * 180 / pi"), ("", "pi / 2 * 57.29578"), ("phi = degrees(atan2(3, 16))", "phi - 90")]  # fmt: skip
CASES = [
    *((*case, key, "rad") for case in LENGTHS for key in ("d", "a")),
    *((*case, key, "rad") for case in RADIANS for key in ("theta", "alpha")),
    *((*case, key, "deg") for case in DEGREES for key in ("theta", "alpha")),
]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(("setup", "cell", "key", "unit"), CASES)
def test_a_cell_has_the_value_that_cpython_gives_it(kin, write, form, setup, cell, key, unit):
    right, scale = ("90", math.pi / 180) if unit == "deg" else ("pi / 2", 1)
    rows = [["0", ".3", "0", right], ["0", "0", ".4", "0"], ["0", "0", ".2", right], ["0", ".1", ".05", "0"]]  # fmt: skip
    rows[1][KEYS.index(key)] = cell
    head = f"from math import *\n{setup}\n"
    cells = ", ".join(f"[{', '.join(row)}]" for row in rows)
    numbers = run_path(str(write("numbers.py", f"{head}rows = [{cells}]")))["rows"]
    expected = arm(*(link(offset=t * scale, d=d, a=a, alpha=u * scale) for t, d, a, u in numbers))
    path = write("arm.py", head + FORMS[form](rows))
    close(tool_and_messages(kin, path, "--angle-unit", unit, q=Q)[0], expected(Q), 1e-9)


POSED = """% alpha a d theta
DH = [pi/2 0 .3 30*pi/180; 0 .4 0 -20*pi/180; pi/2 .2 0 45*pi/180; 0 .05 .1 0];
"""
ROWS = [(0.3, 0, math.pi / 2), (0, 0.4, 0), (0, 0.2, math.pi / 2), (0.1, 0.05, 0)]
ARM = arm(*(link(*row) for row in ROWS))


def test_odd_round_angles_in_most_rows_are_one_pose_unless_the_user_says_offsets(kin, write):
    path = write("arm.m", POSED)
    pose, said = tool_and_messages(kin, path, q=Q)
    close(pose, ARM(Q))
    assert "values at one moment, and left out" in said and "--columns alpha,a,d,offset" in said
    turned = [q + math.radians(offset) for q, offset in zip(Q, (30, -20, 45, 0), strict=True)]
    close(tool_and_messages(kin, path, "--columns", "alpha,a,d,offset", q=Q)[0], ARM(turned))


def test_measured_angles_stay_offsets(kin, write):
    text = POSED.replace("30*", "30.37*").replace("20*", "20.11*")
    turned = [q + math.radians(o) for q, o in zip(Q, (30.37, -20.11, 45, 0), strict=True)]
    close(tool_and_messages(kin, write("arm.m", text), q=Q)[0], ARM(turned))


def test_a_comment_may_name_a_column_of_labels_too(kin, write):
    text = """from math import pi
# rows: [label, a, alpha, d, theta]
dh = [("base", 0, pi / 2, .3, 0), ("upper", .4, 0, 0, 0), ("lower", .2, pi / 2, 0, 0), ("hand", .05, 0, .1, 0)]
"""
    close(tool_and_messages(kin, write("arm.py", text), q=Q)[0], ARM(Q))


def test_a_field_that_holds_a_frames_axis_is_no_length(kin, write):
    rows = (f"L({n}) = struct('th', 0, 'dz', {d}, 'dx', {a}, 'alf', {alpha});" for n, (d, a, alpha) in enumerate(ROWS, 1))  # fmt: skip
    text = "\n".join(rows) + "\nfor i = 1:4\nL(i).a = [0 0 1 0]'; L(i).p = [0 0 0 1]';\nend\n"
    close(tool_and_messages(kin, write("arm.m", text), q=Q)[0], ARM(Q))


def test_a_name_for_what_is_not_followed_is_explained(kin, write):
    text = "# theta d a alpha\ndh = [[0, .3, 0, 1.5708],\n[0, 0, sorted([.4, .5])[0] ** 1j, 0],\n[0, 0, .2, 0]]"
    done = kin("check", write("arm.py", text))
    assert done.status == 2 and "value_at_line3 is what" in done.err
    assert "arm.py:3 works out, which is not followed" in done.err


def test_numbers_that_a_branch_may_replace_are_asked_about(kin, write):
    text = """function out = reach(model)
alpha1 = pi/2; alpha2 = 0; alpha3 = 0; a1 = 0; a2 = .4; a3 = .2; d1 = .3; d2 = 0; d3 = 0;
if isequal(model, 'long')
  a2 = .6; a3 = .5;
end
out = a2 + a3;
end"""
    path = write("reach.m", text)
    assert "say --set model=long or --set model=else" in kin("check", path).err
    for model, (upper, lower) in {"long": (0.6, 0.5), "else": (0.4, 0.2)}.items():
        expected = arm(link(d=0.3, alpha=math.pi / 2), link(a=upper), link(a=lower))
        close(tool_and_messages(kin, path, "--set", f"model={model}", q=Q[:3])[0], expected(Q[:3]))


LISTS = (
    "from math import pi\nd = [.3, 0, 0, .1]\na = [0, .4, .2, .05]\nalpha = [pi/2, 0, pi/2, 0]\n"
)
MATRIX = POSED.replace("30*", "0*").replace("20*", "0*").replace("45*", "0*")
NUMBERED = """from math import pi
d1, d2, d3, d4 = .3, 0, 0, .1
a1, a2, a3, a4 = 0, .4, .2, .05
alpha1, alpha2, alpha3, alpha4 = pi/2, 0, pi/2, 0
"""


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("arm.py", LISTS + "p = [1, 0, 0, 1]"),
        ("arm.m", MATRIX + "P = [1 0 0 0];"),
        ("arm.m", MATRIX + "colours = {'r', 'r', 'p', 'r'};"),
    ],
)
def test_a_list_that_may_or_may_not_mark_slides_gets_a_warning_that_helps(kin, write, name, text):
    path = write(name, text)
    assert "which joints slide; if it does not, say --types RRRR" in kin("check", path).err
    close(tool_and_messages(kin, path, "--types", "RRRR", q=Q)[0], ARM(Q))


@pytest.mark.parametrize(
    "text", [LISTS + "sigma = [1, 1, 1, 1]", NUMBERED + "r1 = .7", NUMBERED + "theta2 = 0"]
)
def test_other_variables_do_not_change_the_arm(kin, write, text):
    pose, said = tool_and_messages(kin, write("arm.py", text), q=Q)
    close(pose, ARM(Q))
    assert not said


@pytest.mark.parametrize("name", ["d5", "a5", "d0", "a0"])
def test_a_numbered_length_without_a_twist_is_left_out_with_a_warning(kin, write, name):
    pose, said = tool_and_messages(kin, write("arm.py", f"{NUMBERED}{name} = .7"), q=Q)
    close(pose, ARM(Q))
    assert f"there is no twist for {name}" in said
