"""What a file sets beside its rows is used, asked about or told of, and never dropped."""

import json
from math import pi

import pytest
from closed_forms import arm, link
from support import close, tool_and_messages

Q = [0.3, -0.7, 0.2]
ROWS = [
    {"a": 0.1, "alpha": pi / 2, "d": 0.3},
    {"a": 0.4, "alpha": 0, "d": 0},
    {"a": 0.2, "alpha": -pi / 2, "d": 0.05},
]
SCRIPT = "from math import pi\n# a, alpha, d\nDH = [[.1, pi/2, .3], [.4, 0, 0], [.2, -pi/2, .05]]\n"
STANDARD = arm(*(link(**row) for row in ROWS))


def data(**settings):
    return json.dumps({**settings, "dh": settings.get("dh", ROWS)}, indent=1)


def labelled(key, labels):
    return [{key: label, **row} for label, row in zip(labels, ROWS, strict=True)]


@pytest.mark.parametrize(
    "settings, said",
    [
        ({"modified": True}, "speaks of modified DH"),
        ({"isModified": 1}, "speaks of modified DH"),
        ({"standardDH": False}, "speaks of modified DH"),
        ({"type": "MDH"}, "speaks of modified DH"),
        ({"lengthUnit": "inch"}, "--length-unit in"),
        ({"length_scale": 0.1}, "length_scale is left out"),
        ({"base_pose": {"x": 0, "y": 0, "z": 0.5}}, "base_pose is no part"),
        ({"toolFrame": {"x": 0, "y": 0, "z": 0.17}}, "toolFrame is no part"),
        ({"end_effector": {"xyz": [0, 0, 0.17]}}, "end_effector is no part"),
        ({"dh": labelled("id", (3, 1, 2))}, "id 3 stands before id 1"),
        ({"dh": labelled("name", ("joint3", "joint1", "joint2"))}, "joint3 stands before joint1"),
        (
            {"dh": dict(zip(("elbow", "shoulder", "wrist"), ROWS, strict=True))},
            "elbow stands before",
        ),
        (
            {
                "dh": [
                    {"parent": p, **r} for p, r in zip("vwu", labelled("name", "tuv"), strict=True)
                ]
            },
            "before its parent",
        ),
    ],
)
def test_a_setting_that_may_move_the_robot_is_told_of(kin, write, settings, said):
    assert said in kin("check", write("arm.json", data(**settings))).err


@pytest.mark.parametrize(
    "settings",
    [{"use_modified_dh": False}, {"mdh": 0}, {"scale": 1.0}, {"dh": labelled("id", (2, 5, 6))}],
)
def test_a_setting_that_changes_nothing_is_not(kin, write, settings):
    path = write("arm.json", data(**settings))
    close(tool_and_messages(kin, path, q=Q)[0], STANDARD(Q), 1e-9)
    assert not kin("check", path).err


@pytest.mark.parametrize("labels", [("J3", "J1", "J2"), ("J3", "J2", "J1")])
def test_rows_of_a_document_that_are_labelled_in_another_order_are_told_of(kin, write, labels):
    rows = "".join(f"{label},0.4,90°,0.1\n" for label in labels)
    assert "j3 stands before" in kin("check", write("arm.csv", f"joint,a,alpha,d\n{rows}")).err


@pytest.mark.parametrize(
    "name, text",
    [
        ("arm.json", data(joints=[{"offset": offset} for offset in (0, pi / 2, 0)])),
        ("arm.py", SCRIPT + "robot = Robot(DH, offsets=[0, pi/2, 0])"),
    ],
)
def test_offsets_apart_from_the_rows_are_added(kin, write, name, text):
    tool, _ = tool_and_messages(kin, write(name, text), q=Q)
    close(tool, STANDARD([Q[0], Q[1] + pi / 2, Q[2]]), 1e-9)


@pytest.mark.parametrize(
    "name, text",
    [
        ("arm.json", data(joints=[{"type": t} for t in ("revolute", "revolute", "prismatic")])),
        ("arm.py", SCRIPT + "robot = Robot(DH, joint_types='RRP')"),
    ],
)
def test_types_apart_from_the_rows_are_taken(kin, write, name, text):
    tool, _ = tool_and_messages(kin, write(name, text), q=Q)
    slid = arm(link(**ROWS[0]), link(**ROWS[1]), link(**{**ROWS[2], "d": 0.05 + Q[2]}))
    close(tool, slid([*Q[:2], 0]), 1e-9)


@pytest.mark.parametrize(
    "line",
    [
        "inverted_joints = [1]",
        "flipped = {'elbow': True}",
        "JOINT2_SIGN = -1",
        "offsets = {2: pi/2}",
        "SHOULDER_OFFSET = -90",
        "joint_types = {2: 'P'}",
        "coupling = [[1, 0, 0], [0, 1, 0], [0, -1, 1]]",
        "active = [True, True, False]",
        "L_tool = 0.12",
        "pedestal_height = 0.12",
        "tool_rpy = [pi, 0, 0]",
    ],
)
def test_a_setting_for_a_joint_or_an_end_is_told_of(kin, write, line):
    said = kin("check", write("arm.py", SCRIPT + line)).err
    assert f"{line.split()[0]} is " in said
    assert "left out" in said


@pytest.mark.parametrize(
    "line",
    ["SHOULDER_OFFSET = 0.13", "JOINT2_SIGN = 1", "JOINT2_DIR_PIN = 7", "flip_joint = False"],
)
def test_a_setting_that_moves_no_joint_is_not(kin, write, line):
    result = kin("check", write("arm.py", SCRIPT + line))
    assert "3 revolute" in result.out
    assert not result.err


C_LISTS = "double a[] = {.1, .4, .2}, alpha[] = {M_PI/2, 0, -M_PI/2}, d[] = {.3, 0, .05};\n"


@pytest.mark.parametrize("name", ["J2_OFFSET_DEG", "TOOL_LENGTH"])
def test_a_macro_that_nothing_uses_is_told_of(kin, write, name):
    assert f"{name} is no part" in kin("check", write("arm.c", f"#define {name} 90\n{C_LISTS}")).err


@pytest.mark.parametrize(
    "name, text, is_modified",
    [
        ("arm.cpp", C_LISTS + "enum class Dh {Standard, Modified};\nDh convention = Dh::Modified;", True),
        ("arm.cpp", C_LISTS + "enum class Convention {Modified, Standard};\nauto convention = Convention::Standard;", False),
        ("arm.c", "#define USE_MODIFIED_DH 0\n" + C_LISTS, False),
        ("arm.py", SCRIPT + "dh_type = 1  # 0: standard, 1: modified", True),
        ("arm.py", SCRIPT + "dh_type = 1  # modified DH (0) or standard DH (1)", False),
        ("arm.py", SCRIPT + "robot = Arm(DH, convention=Dh.MODIFIED)", True),
        ("arm.py", SCRIPT + "robot = Arm(DH, 'modified')", True),
    ],
)  # fmt: skip
def test_a_convention_is_heard_however_it_is_set(kin, write, name, text, is_modified):
    robot = arm(*(link(**row, modified=is_modified) for row in ROWS))
    close(tool_and_messages(kin, write(name, text), q=Q)[0], robot(Q), 1e-9)


def test_a_convention_by_an_unexplained_number_is_asked_for(kin, write):
    assert "say --convention" in kin("check", write("arm.json", data(dh_convention=1))).err


@pytest.mark.parametrize(
    "key, words",
    [("sense", "+-+"), ("direction", ("CCW", "CW", "CCW")), ("direction", ("positive", "negative", "positive"))],
)  # fmt: skip
def test_a_direction_may_be_a_word(kin, write, key, words):
    rows = "".join(f"{r['a']},{r['alpha']},{r['d']},{w}\n" for r, w in zip(ROWS, words, strict=True))  # fmt: skip
    robot = arm(*(link(**row, flip=row is ROWS[1]) for row in ROWS))
    tool, _ = tool_and_messages(kin, write("arm.csv", f"a,alpha,d,{key}\n{rows}"), q=Q)
    close(tool, robot(Q), 1e-9)


@pytest.mark.parametrize(
    "settings",
    [
        {"offsets_deg": [0, 30, 0]},
        {"dh": labelled("offset", (0, {"value": 30, "unit": "deg"}, 0))},
    ],
)
def test_an_offset_keeps_its_unit(kin, write, settings):
    robot = arm(*(link(**row, offset=pi / 6 * (row is ROWS[1])) for row in ROWS))
    close(tool_and_messages(kin, write("arm.json", data(**settings)), q=Q)[0], robot(Q), 1e-9)


@pytest.mark.parametrize(
    "title, remark, said",
    [
        ("", "turns reversed", "the remark on a reversed joint is left out"),
        ("", "with an offset of 90°", "the remark on an offset is left out"),
        ("", "lead screw", "this speaks of a slide"),
        ("A 2-DOF arm", "", "this speaks of 2 joints, but all 3 rows are read as turning"),
    ],
)
def test_words_that_the_rows_do_not_bear_out_are_told_of(kin, write, title, remark, said):
    text = f"{title}\n\n|a|alpha|d|note|\n|-|-|-|-|\n|.1|90°|.3||\n|.4|0|0|{remark}|\n|.2|0|0||\n"
    assert said in kin("check", write("arm.md", text)).err


def test_a_joint_that_mimics_another_is_told_of(kin, write):
    rows = [*ROWS[:2], {**ROWS[2], "mimic": "elbow"}]
    assert "mimic is left out" in kin("check", write("arm.json", data(dh=rows))).err


@pytest.mark.parametrize(
    "title, cells, is_told",
    [
        ("Bereich", ("±170°", "-30°…120°", "±90°"), True),
        ("范围", ("-170~170", "-30~120", "-90~90"), True),
        ("CW limit", ("170", "120", "90"), True),
        ("speed limit", ("170", "120", "90"), False),
        ("tolerance", ("±0.1", "±0.1", "±0.2"), False),
    ],
)
def test_limits_under_an_unknown_title_are_told_of(kin, write, title, cells, is_told):
    rows = "".join(f"|0.4|90°|0.1|{cell}|\n" for cell in cells)
    result = kin("check", write("arm.md", f"|a|alpha|d|{title}|\n|-|-|-|-|\n{rows}"))
    assert "3 revolute" in result.out
    assert ("if it holds limits" in result.err) == is_told


def test_the_advice_on_pairs_under_an_unknown_key_makes_them_limits(kin, write):
    path = write("arm.json", data(dh=labelled("stops", ([-3, 3], [-0.5, 2], [-1, 1]))))
    columns = kin("check", path).err.split("--columns ")[1].split()[0]
    assert 'lower="-0.5" upper="2"' in kin("urdf", path, "--columns", columns).out


def test_limits_may_be_a_text(kin, write):
    path = write("arm.json", data(dh=labelled("qlim", ("-3..3", "-0.5..2", "±1"))))
    assert 'lower="-0.5" upper="2"' in kin("urdf", path).out


def test_limits_whose_keys_are_out_of_order_are_left_out(kin, write):
    text = SCRIPT + "joint_limits = {'elbow': (-1, 1), 'base': (-3, 3), 'shoulder': (-0.5, 2)}"
    result = kin("urdf", write("arm.py", text))
    assert "do not stand in the order of the joints" in result.err
    assert 'upper="2"' not in result.out


@pytest.mark.parametrize("convention, is_told", [("modified_dh", True), ("dh", False)])
def test_a_last_row_that_may_only_lead_to_the_tool_is_told_of(kin, write, convention, is_told):
    path = write("arm.csv", "a,alpha,d\n0,0,0.3\n0.02,90°,0\n0.4,0,0\n0.2,0,0\n")
    result = kin("check", path, "--convention", convention)
    assert "4 revolute" in result.out
    assert ("row 4 is read as a joint, but may only lead to the tool" in result.err) == is_told
