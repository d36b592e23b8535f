import numpy as np
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from strategies import GEOMETRY, robot_files
from support import (
    AWKWARD,
    DATA,
    close,
    example_robots,
    model,
    parsed,
    pinocchio_poses,
    random_q,
    urdf,
)

import kin_node
from kin_node.analysis.convert import convert
from kin_node.kinematics.chain import Chain
from kin_node.robot_file.writer import write_robot_file
from kin_node.tables.writer import FLAVORS, write_table

ARMS = [
    ("ur5_robot", "base", "tool0"),
    ("ur10_robot", "world", "ee_link"),
    ("panda", "panda_link0", "panda_hand_tcp"),
    ("panda", "panda_link0", "panda_leftfinger"),
    ("kinova", "base", "j2s6s200_end_effector"),
    ("baxter", "base", "left_gripper"),
    ("z1", "link00", "link06"),
    ("xarm7", "link_base", "link_eef"),
    ("talos_reduced", "left_sole_link", "arm_right_7_link"),
    ("pr2", "base_link", "r_wrist_roll_link"),
]


@given(robot_files(), st.sampled_from([*GEOMETRY, "screws"]), st.sampled_from([".yaml", *FLAVORS]))
def test_degenerate_chains_convert_and_read_back_exactly(text, convention, suffix):
    source = parsed(text)
    table = convert(Chain.of(model(source)), convention)
    written = write_robot_file(table) if suffix == ".yaml" else write_table(table, FLAVORS[suffix])
    result = parsed(written, f"result{suffix}")
    assert model(result).table.convention == convention
    assert [(j.name, j.kind) for j in model(result).driven] == [
        (j.name, j.kind) for j in model(source).driven
    ]
    close(result.ranges, source.ranges)
    q = random_q(source, 30, seed=5)
    close(result.fk(q), source.fk(q), 1e-9)


@pytest.mark.parametrize("convention", GEOMETRY)
@pytest.mark.parametrize(("name", "base", "tip"), ARMS)
def test_real_arms_convert_to_pinocchios_poses(kin, name, base, tip, convention):
    result = kin(
        "convert", example_robots()[name], "--to", convention, "--base", base, "--tip", tip
    )
    assert result.status == 0, result.err
    robot, source = parsed(result.out), kin_node.load(example_robots()[name])
    for joint in model(robot).driven:
        original = model(source).tree.by_name[joint.name].limits
        close(joint.limits.span or (), original.span or (), 1e-10)
    for q in random_q(robot, 3):
        poses = pinocchio_poses(
            kin_node.to_urdf(source), dict(zip(robot.joint_names, q, strict=True))
        )
        close(robot.fk(q), np.linalg.inv(poses[base]) @ poses[tip], 1e-9)


def test_the_ur5_urdf_gives_the_makers_table(kin):
    document = yaml.safe_load(
        kin("convert", example_robots()["ur5_robot"], "--to=dh", "--base=base").out
    )
    assert not document.keys() & {"base", "tool"}
    assert [
        [joint[key] for key in ("theta", "d", "a", "alpha")] for joint in document["joints"]
    ] == [
        [0, 0.089159, 0, 90],
        [0, 0, -0.425, 0],
        [0, 0, -0.39225, 0],
        [0, 0.10915, 0, 90],
        [0, 0.09465, 0, -90],
        [0, 0.0823, 0, 0],
    ]


@pytest.mark.parametrize(
    "name", ["scara", "ur5", "puma560", "stanford", "cylindrical_wrist", "panda"]
)
@pytest.mark.parametrize("convention", ["dh", "modified_dh"])
def test_textbook_arms_need_no_base_or_tool_and_only_right_angles(kin, name, convention):
    document = yaml.safe_load(kin("convert", name, "--to", convention).out)
    assert not document.keys() & {"base", "tool"}
    assert len(document["joints"]) == len(kin_node.load(name).joint_names)
    assert all(
        joint["alpha"] % 90 == 0 and joint["theta"] % 45 == 0 for joint in document["joints"]
    )


@pytest.mark.parametrize("convention", GEOMETRY)
def test_the_calibrated_table_converts_row_for_row(kin, convention):
    source = kin_node.load(DATA / "calibrated.md")
    result = parsed(kin("convert", DATA / "calibrated.md", "--to", convention).out)
    assert len(model(result).table.rows) == 6
    close(result.fk(random_q(source)), source.fk(random_q(source)), 1e-9)


@pytest.mark.parametrize("suffix", [".yaml", *FLAVORS])
@pytest.mark.parametrize(
    "name", [AWKWARD, "=cmd|' /C calc'!A0", "-1", "#3", "null", "θ, 1", "[x]", "total", "**b**"]
)
def test_any_name_stays_text_and_reads_back(kin, write, tmp_path, name, suffix):
    joints = [{"name": name, "a": 0.5}, {"name": "other", "a": 0.25}, {"name": "end", "a": 0.1}]
    path = write("in.yaml", yaml.safe_dump({"convention": "dh", "joints": joints}))
    output = tmp_path / f"out{suffix}"
    assert kin("convert", path, "--to", "dh", "-o", output).status == 0
    assert kin_node.load(output).joint_names == [name, "other", "end"]
    if suffix in (".csv", ".tsv"):
        assert output.read_text().splitlines()[1].lstrip('"')[0] not in "=+-@"
    if suffix == ".md":
        assert "<b>" not in output.read_text()


def test_a_mimic_joint_on_the_way_keeps_following(kin, write):
    mimic = '<origin xyz="1 0 0"/><mimic joint="a" multiplier="0.1" offset="0.2"/>'
    path = write(
        "r.urdf", urdf(("a", "revolute", "0", "1", ""), ("b", "prismatic", "1", "2", mimic))
    )
    close(parsed(kin("convert", path, "--to", "dh").out).fk([0.5])[:3, 3], [1.25, 0, 0])
    assert "write YAML" in kin("convert", path, "--to", "dh", "-o", path.with_suffix(".csv")).err


@pytest.mark.parametrize(
    ("words", "status", "cause"),
    [
        (["four_bar"], 2, "a loop has no table"),
        (["humanoid"], 0, "leaves out 'left_arm_shoulder_pitch'"),
        (["scara_gripper", "--tip=frame_6"], 2, "follows 'finger'"),
        (["scara", "-o", "x.pdf"], 2, "cannot write .pdf"),
    ],
)
def test_convert_says_what_it_cannot_do(kin, words, status, cause):
    result = kin("convert", *words, "--to", "dh")
    assert result.status == status
    assert cause in result.err


@pytest.mark.parametrize("convention", ["dh", "modified_dh"])
def test_square_axes_convert_however_far_apart_they_are(kin, write, convention):
    joints = "- {name: a, w: [0, 0, 1], point: [0, 0, 0]}\n- {name: b, w: [1, 0, 0], point: [20000, 1, 0]}"
    path = write("far.yaml", f"convention: screws\njoints:\n{joints}\n")
    done = kin("convert", path, "--to", convention)
    assert done.status == 0, done.err
    source = kin_node.load(path)
    close(parsed(done.out).fk([0.3, -0.7]), source.fk([0.3, -0.7]), 1e-6)


@pytest.mark.parametrize("suffix", FLAVORS)
def test_a_standard_table_that_looks_modified_reads_back_as_standard(kin, write, tmp_path, suffix):
    rows = "".join(f"- {{theta: 0, d: 0, a: 0, alpha: {alpha} deg}}\n" for alpha in (0, 90))
    source, copy = write("arm.yaml", f"convention: dh\njoints:\n{rows}"), tmp_path / f"copy{suffix}"
    assert kin("convert", source, "--to", "dh", "-o", copy).status == 0
    close(kin_node.load(copy).fk([0.3, -0.7]), kin_node.load(source).fk([0.3, -0.7]), 1e-9)
