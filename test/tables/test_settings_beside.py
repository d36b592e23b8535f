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
