"""What a page says of its table is checked against the arm that the table makes."""

import re
from math import pi

import pytest
from closed_forms import arm, link
from support import close, tool_and_messages

Q = [0.3, -0.7, 0.05]
TABLE = """|θ|d|a|α|
|-|-|-|-|
|θ1|0.3|0|90°|
|θ2|0|0.4|0|
|θ3|0.1|0|0|
"""


def test_an_angle_that_has_no_row_is_told_of(kin, write):
    said = kin("check", write("arm.md", TABLE + "\nLast, solve for $\\theta_{4}$.")).err
    assert "arm.md:7: this speaks of angle 4, but the table ends at row 3" in said
    assert not kin("check", write("arm.md", TABLE + "\nSee FAQ4, and then solve for θ3.")).err


def test_a_title_is_not_believed_if_the_last_joints_would_then_share_an_axis(kin, write):
    path = write("arm.md", f"Modified DH parameters\n\n{TABLE}")
    done = kin("check", path)
    assert done.status == 2 and "--convention dh" in done.err
    tool, _ = tool_and_messages(kin, path, "--convention", "dh", q=Q)
    close(tool, arm(link(d=0.3, alpha=pi / 2), link(a=0.4), link(d=0.1))(Q), 1e-9)


def test_a_length_beside_a_slides_variable_is_no_second_variable(kin, write):
    path = write("arm.md", "type|θ|d|a|α\n-|-|-|-|-\nR|q1|0|0.4|0\nR|q2|0|0.3|0\nP|0|q3 + d4|0|0")
    assert "--set d4=VALUE" in kin("check", path).err
    tool, _ = tool_and_messages(kin, path, "--set", "d4=0.1", q=Q)
    close(tool, arm(link(a=0.4), link(a=0.3, d=0.15))(Q[:2]), 1e-9)


def test_where_slides_are_called_q_a_last_d_is_a_length(kin, write):
    path = write("arm.md", "θ|d|a|α\n-|-|-|-\nq1|0|0.4|0\nq2|0|0.3|0\n0|q3|0|0\n0|d4|0|0")
    assert "--set d4=VALUE" in kin("check", path).err
    tool, _ = tool_and_messages(kin, path, "--set", "d4=0.1", q=Q)
    close(tool, arm(link(a=0.4), link(a=0.3, d=0.15))(Q[:2]), 1e-9)


def test_limits_in_a_table_of_their_own_are_not_dropped_in_silence(kin, write):
    limits = "\n|Joint|Min [deg]|Max [deg]|\n|-|-|-|\n|1|-90|90|\n|2|0|90|\n|3|-45|45|"
    assert (
        "arm.md:7: these limits are left out" in kin("check", write("arm.md", TABLE + limits)).err
    )
    prices = limits.replace("Joint", "Part")
    assert not kin("check", write("arm.md", TABLE + prices)).err


def test_a_default_tool_beside_the_rows_is_told_of(kin, write):
    text = (
        "rows:\n- {d: 0.3, a: 0, alpha: 1.57}\n- {d: 0, a: 0.4, alpha: 0}\ndefault_tcp: {z: 0.15}"
    )
    assert "default_tcp is no part of the table" in kin("check", write("arm.yaml", text)).err


WRIST = [(0.3, 0, 90), (0, 0.4, 0), (0, 0.1, 90), (0.35, 0, -90), (0, 0, 90), (0.08, 0, 0)]
SIX = [0.3, -0.7, 0.05, 0.4, 0.9, -0.2]


def links_of(rows):
    return [link(d=d, a=a, alpha=alpha * pi / 180) for d, a, alpha in rows]


def test_a_seventh_angle_about_the_sixth_axis_belongs_to_the_tool(kin, write):
    rows = [*WRIST, (0.2, 0, 0)]
    lines = (f"q{n},{d},{a},{alpha}°" for n, (d, a, alpha) in enumerate(rows, 1))
    path = write("arm.csv", "\n".join(["theta,d,a,alpha", *lines]))
    tool, said = tool_and_messages(kin, path, q=SIX)
    close(tool, arm(*links_of(rows))([*SIX, 0]), 1e-9)
    assert "row 7 lies on the axis of the joint before, and is read as a fixed tool" in said
    tool, _ = tool_and_messages(kin, path, "--types", "RRRRRRR", q=[*SIX, 0.5])
    close(tool, arm(*links_of(rows))([*SIX, 0.5]), 1e-9)


def test_an_eighth_row_on_the_first_axis_is_the_base(kin, write):
    rows = [(0, 0, 180), (0.1, 0, -90), *WRIST]
    lines = (f"{d},{a},{alpha}°" for d, a, alpha in rows)
    path = write("arm.csv", "\n".join(["d,a,alpha", *lines]))
    tool, said = tool_and_messages(kin, path, "--convention", "dh", q=[*SIX, 0.5])
    close(tool, arm(*links_of(rows))([0, *SIX, 0.5]), 1e-9)
    assert "--types FRRRRRRR" in said


def test_an_l0_among_other_open_lengths_is_no_slide(kin, write):
    path = write("arm.md", "θ|d|a|α\n-|-|-|-\n0|l0|0|90°\nq1|0|l1|0\nq2|0|l2|0")
    assert "--set l0=VALUE" in kin("check", path).err
    tool, _ = tool_and_messages(kin, path, "--set", "l0=0.1 l1=0.4 l2=0.3", q=Q[:2])
    close(tool, arm(link(d=0.1, alpha=pi / 2), link(a=0.4), link(a=0.3))([0, *Q[:2]]), 1e-9)


def test_a_table_is_modified_if_only_then_each_joint_has_an_axis_of_its_own(kin, write):
    path = write("dh.txt", "a d alpha theta\n0 0.4 0 0\n0 v 0 0\n0 0 0 v\n0.5 0 0 v\n0.2 0 0 0")
    tool, said = tool_and_messages(kin, path, q=[0.05, 0.3, -0.7])
    close(tool, arm(link(d=0.45, a=0.5), link(a=0.2))([0.3, -0.7]), 1e-9)
    assert "It is read as modified DH" in said


def test_swapped_limits_are_shown(kin, write):
    path = write("dh.csv", "a,alpha,d,min,max\n0.4,0,0,-1,1\n0.3,0,0,2,0.5")
    assert "dh.csv:3: the lower limit '2' is above the upper, '0.5'" in kin("check", path).err


def test_a_d2_beside_a_length_d1_may_be_a_length_too(kin, write):
    path = write("arm.md", "θ|d|a|α\n-|-|-|-\nθ1|d1|0|0\n0|d2|0|90°\nθ3|0|0.4|0")
    assert "row 2 is read as a slide" in kin("check", path, "--set", "d1=0.1").err
    tool, _ = tool_and_messages(kin, path, "--set", "d1=0.1 d2=0.2", q=Q[:2])
    close(tool, arm(link(d=0.3, alpha=pi / 2), link(a=0.4))(Q[:2]), 1e-9)


@pytest.mark.parametrize(
    ("title", "flags"), [("DH table", ()), ("DH table of the RRR arm", ()), ("", ("--types=RRR",))]
)
def test_thetas_like_one_pose_are_doubted_however_the_types_are_known(kin, write, title, flags):
    rows = "| 40° | 0.3 | 0 | 90° |\n| 60° | 0 | 0.4 | 0° |\n| -50° | 0 | 0.2 | 0° |"
    path = write("a.md", f"{title}\n\n| θ | d | a | α |\n|-|-|-|-|\n{rows}")
    assert "if it holds their values at one moment" in kin("check", path, *flags).err


@pytest.mark.parametrize(
    ("form", "is_told"),
    [("θ{} ∈ [-160°, 160°]", True), ("- J{}: ±150 deg", True), ("- J{}: see the manual", False)],
)
def test_limits_in_a_list_below_the_table_are_told_of(kin, write, form, is_told):
    table = "| d | a | α |\n|-|-|-|\n| 0.3 | 0 | 90° |\n| 0 | 0.4 | 0° |\n| 0 | 0.2 | 0° |"
    limits = "\n".join(map(form.format, (1, 2, 3)))
    said = kin("check", write("a.md", f"{table}\n\nJoint limits:\n\n{limits}")).err
    assert ("a.md:7: these limits are left out" in said) == is_told


ROWS = {"i": (1, 2, 3), "θ": ("0°",) * 3, "d": (0.3, 0, 0), "a": (0, 0.4, 0.2), "α": ("90°", 0, 0)}


@pytest.mark.parametrize(
    "more",
    [{"θ": ("40°", "60°", "-50°")}, {"zeta": (0.1, 0.2, 0.5)}, {"link length": (1, 2, 3)}],
)
def test_the_columns_that_a_message_offers_can_be_pasted_as_they_stand(kin, write, more):
    columns = ROWS | more
    lines = (",".join(map(str, row)) for row in (columns, *zip(*columns.values(), strict=True)))
    path = write("a.csv", "\n".join(lines))
    flag = re.search(r"--columns -,[\w,-]*[\w-]", kin("check", path).err)[0]
    pose, said = tool_and_messages(kin, path, *flag.split(), q=[0.3, -0.7, 0.5])
    close(pose, arm(link(d=0.3, alpha=pi / 2), link(a=0.4), link(a=0.2))([0.3, -0.7, 0.5]), 1e-9)
    assert not said
