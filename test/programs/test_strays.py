"""What code gives for each row of a table is used, or the user hears of it."""

import json
import math
import re

import pytest
from closed_forms import arm, link
from support import close, tool_and_messages

Q = [0.3, -0.7, 0.5, 0.9]
TABLE = {"alpha": [math.pi / 2, 0, -math.pi / 2, 0], "a": [0, 0.4, 0.2, 0.05], "d": [0.3, 0, 0, 0.1]}  # fmt: skip
ARM = arm(*map(link, TABLE["d"], TABLE["a"], TABLE["alpha"]))


def rows(columns):
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


FORMS = {
    "lists.py": lambda columns: "".join(f"{key} = {values}\n" for key, values in columns.items()),
    "records.py": lambda columns: f"dh = {rows(columns)}",
    "calls.py": lambda columns: "".join(f"robot.add(Row(**{row}))\n" for row in rows(columns)),
    "numbered.py": lambda columns: "".join(f"{key}{n} = {v}\n" for key, values in columns.items() for n, v in enumerate(values, 1)),
    "lists.json": lambda columns: json.dumps({"dh": columns}),
}  # fmt: skip
SMALL, SIGNS, FLAGS = [0, 0.02, 0.01, 0], [1, -1, 1, 1], [0, 1, 0, 0]
STRAYS = {
    **dict.fromkeys(("beta", "d_offset", "delta_a", "alpha_err"), SMALL),
    **dict.fromkeys(("polarity", "sense"), SIGNS),
    **dict.fromkeys(("mirrored", "locked"), FLAGS),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", STRAYS)
@pytest.mark.parametrize("is_first", [False, True])
def test_values_that_might_move_the_robot_are_named(kin, write, form, name, is_first):
    stray = {name: STRAYS[name]}
    columns = stray | TABLE if is_first else TABLE | stray
    tool, said = tool_and_messages(kin, write(form, FORMS[form](columns)), q=Q)
    close(tool, ARM(Q), 1e-9)
    assert re.search(f"{name}'? is left out", said)


@pytest.mark.parametrize("form", FORMS)
def test_masses_and_wiring_get_no_warning(kin, write, form):
    others = {"mass": [2.5, 1.5, 1.0, 0.5], "dir_pin": [4, 7, 9, 12], "beta": [0, 0, 0, 0]}
    tool, said = tool_and_messages(kin, write(form, FORMS[form](TABLE | others)), q=Q)
    close(tool, ARM(Q), 1e-9)
    assert not said


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(("name", "values"), [("polarity", SIGNS), ("mirrored", FLAGS)])
def test_the_advice_makes_them_count_and_keeps_the_other_warnings(kin, write, form, name, values):
    path = write(form, FORMS[form](TABLE | {name: values, "beta": SMALL}))
    advice = re.search(r"--columns (\S+)", tool_and_messages(kin, path, q=Q)[1])[1]
    tool, said = tool_and_messages(kin, path, "--columns", advice, q=Q)
    close(tool, ARM([Q[0], -Q[1], *Q[2:]]), 1e-9)
    assert name not in said and "Hayati" in said


def test_signs_may_have_names(kin, write):
    text = FORMS["lists.py"](TABLE) + "CW, CCW = -1, 1\nsign = [CCW, CW, CCW, CCW]"
    close(tool_and_messages(kin, write("arm.py", text), q=Q)[0], ARM([Q[0], -Q[1], *Q[2:]]), 1e-9)


def test_columns_can_be_named_without_those_that_are_left_out(kin, write):
    columns = {"name": list("wxyz")} | TABLE | {"beta": SMALL}
    path = write("arm.py", FORMS["records.py"](columns))
    close(tool_and_messages(kin, path, "--columns", "name,alpha,a,d", q=Q)[0], ARM(Q), 1e-9)


def test_a_comment_may_name_the_offsets_in_the_plural(kin, write):
    text = "% alpha a d offsets\nDH = [pi/2 0 .3 0; 0 .4 0 pi/2; -pi/2 .2 0 0; 0 .05 .1 0];"
    moved = [Q[0], Q[1] + math.pi / 2, *Q[2:]]
    close(tool_and_messages(kin, write("arm.m", text), q=Q)[0], ARM(moved), 1e-9)


@pytest.mark.parametrize(("title", "values"), [("delta_a", SMALL), ("Locked", ["no", "yes"] * 2)])
def test_a_documents_column_of_corrections_or_flags_is_named(kin, write, title, values):
    columns = TABLE | {title: values}
    text = "\n".join(",".join(map(str, row)) for row in (columns, *map(dict.values, rows(columns))))
    tool, said = tool_and_messages(kin, write("arm.csv", text), q=Q)
    close(tool, ARM(Q), 1e-9)
    assert f"column '{title}' is left out" in said


def test_an_entry_with_other_keys_than_the_rows_is_no_joint(kin, write):
    rows = '{"a": 0.4, "d": 0, "alpha": 0},\n{"a": 0.3, "d": 0, "alpha": 0},\n{"base_length": 1}'
    tool, said = tool_and_messages(kin, write("dh.json", f"[{rows}]"), q=[0.3, -0.7])
    close(tool, arm(link(a=0.4), link(a=0.3))([0.3, -0.7]), 1e-9)
    assert "dh.json:3: this entry has none of the rows' keys" in said


def test_a_base_that_is_called_by_both_its_ends_is_told_of(kin, write):
    rows = "% a alpha d\ndh = [0.4 0 0; 0.3 0 0];\n"
    path = write("ik.m", rows + "baseToWorldTform = [1 0 0 0; 0 1 0 0; 0 0 1 -0.5; 0 0 0 1];")
    assert "ik.m:3: baseToWorldTform is no part of the table" in kin("check", path).err


@pytest.mark.parametrize(
    ("name", "text", "role"),
    [
        ("dh.json", '[{"a": 0.4, "d": 0, "alpha": 0},\n{"a": null, "d": 0.1, "alpha": 0}]', "a"),
        ("dh.py", "dh = [dict(a=0.4, d=0, alpha=0),\ndict(a=0.3, d=None, alpha=0)]", "d"),
    ],
)
def test_a_null_in_a_row_is_told_of(kin, write, name, text, role):
    assert f"{name}:2: {role} holds no number here" in kin("check", write(name, text)).err


def test_right_angles_typed_for_a_tables_thetas_are_told_of_and_can_be_its_offsets(kin, write):
    text = "theta1 = 0; theta2 = pi/2; theta3 = 0;\n% theta d a alpha\n"
    path = write("arm.m", text + "DH = [theta1 .3 0 pi/2; theta2 0 .4 0; theta3 0 .2 0];")
    flag = "--columns theta,d,a,alpha,offset"
    assert f"may be the joints' offsets; to change that, say {flag}" in kin("check", path).err
    straight = arm(link(d=0.3, alpha=math.pi / 2), link(a=0.4), link(a=0.2))
    pose = tool_and_messages(kin, path, *flag.split(), q=Q[:3])[0]
    close(pose, straight([Q[0], Q[1] + math.pi / 2, Q[2]]), 1e-9)


@pytest.mark.parametrize(("used", "other"), [("theta_offset", "offset"), ("offset", "zero_offset")])
def test_of_two_offsets_in_a_record_one_is_used_and_the_other_told_of(kin, write, used, other):
    rows = [
        {"a": 0, "d": 0.3, "alpha": 90, used: 0, other: 0},
        {"a": 0.4, "d": 0, "alpha": 0, used: 90, other: 10},
    ]
    path = write("arm.py", f"joints = {rows}")
    pose, said = tool_and_messages(kin, path, "--angle-unit", "deg", q=[0.3, -0.7])
    close(
        pose,
        arm(link(d=0.3, alpha=math.pi / 2), link(a=0.4, offset=math.pi / 2))([0.3, -0.7]),
        1e-9,
    )
    assert f"{other} is left out" in said


@pytest.mark.parametrize("name", ["delta_theta", "dtheta"])
def test_right_angles_beside_a_table_are_told_of_though_its_twists_have_them(kin, write, name):
    path = write("arm.py", FORMS["lists.py"](TABLE | {name: [0, math.pi / 2, 0, 0]}))
    assert f"{name} is left out" in tool_and_messages(kin, path, q=Q)[1]


@pytest.mark.parametrize(
    "header",
    [
        "linkTwist,linkLength,linkOffset",
        "twists,link_lengths,link_offsets",
        "aplha,a,d",
        "LINKTWIST,LINKLENGTH,LINKOFFSET",
    ],
)
def test_a_header_may_be_spelt_as_names_in_code_are(kin, write, header):
    lines = (",".join(map(str, row.values())) for row in rows(TABLE))
    path = write("arm.csv", "\n".join([header, *lines]))
    close(tool_and_messages(kin, path, q=Q)[0], ARM(Q), 1e-9)


@pytest.mark.parametrize(("name", "is_told"), [("DELTA", True), ("home", False), ("q_max", False)])
def test_angles_for_each_row_are_told_of_unless_their_name_explains_them(kin, write, name, is_told):
    text = FORMS["lists.py"](TABLE) + f"{name} = (pi * 169 / 180, pi * 65 / 180, 0, -pi * .8)"
    assert (
        f"{name} is left out, but may be the joints' offsets"
        in kin("check", write("arm.py", text)).err
    ) == is_told


@pytest.mark.parametrize("name", ["as_", "aas", "ase"])
def test_the_list_of_a_may_have_a_plural_that_python_allows(kin, write, name):
    text = FORMS["lists.py"]({"alphas": TABLE["alpha"], name: TABLE["a"], "ds": TABLE["d"]})
    close(tool_and_messages(kin, write("arm.py", text), q=Q)[0], ARM(Q), 1e-9)
