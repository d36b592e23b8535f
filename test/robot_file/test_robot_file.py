import contextlib
import json

import numpy as np
import pytest
from closed_forms import pose, rz, scara
from hypothesis import given
from hypothesis import strategies as st
from support import DATA, ROOT, close, model, parsed

import kin_node

SCARA = (ROOT / "config" / "scara.yaml").read_text()
Q = [0.3, -0.7, 0.12, 1.1]


def test_a_file_of_format_1_reads_whole():
    robot = kin_node.load(DATA / "format_1.yaml")
    assert robot.joint_names == ["swing", "nut", "side_shoulder", "side_elbow"]
    heading = np.pi / 2 - 0.5
    out = np.array([np.cos(heading), np.sin(heading), 0])
    frames = robot.frames([0.5, np.pi, 0, 0])
    close(frames["tool0"], pose(rz(heading + 1.5 * np.pi), 0.6 * out + [0.1, 0, 0.3294]))
    close(frames["side_tool0"][:3, 3], 0.4 * out + [0.1, 0, 0.35])
    limits = model(robot).driven[0].limits
    close([*limits.span, limits.velocity, limits.effort], [-np.pi / 2, np.pi / 2, np.pi / 4, 20])
    assert model(robot).bodies["link_1"].mass == 2


@pytest.mark.parametrize(
    "written",
    [
        "Trans(8, -6, 14) Rot(y, 90 deg) Rot(z, 90 deg)",
        "Tx(8) * Ty(-6) * Trans(z, 14) * Ry(pi/2) * Rot([0, 0, 3], pi/2)",
        "[[0, 0, 1, 8], [1, 0, 0, -6], [0, 1, 0, 14], [0, 0, 0, 1]]",
        "{xyz: [8, -6, 14], rpy: [pi/2, 0, pi/2]}",
    ],
)
def test_a_pose_has_three_spellings(written):
    robot = parsed(f"convention: dh\njoints: [{{}}]\ntool: {written}")
    close(robot.fk([0])[:3], [[0, 0, 1, 8], [1, 0, 0, -6], [0, 1, 0, 14]])


def test_a_printed_matrix_is_snapped_to_a_rotation():
    matrix = "[[.866, -.5, 0, 1], [.5, .866, 0, 0], [0, 0, 1, 0]]"
    result = parsed(f"convention: dh\njoints: [{{}}]\nbase: {matrix}").fk([0])
    close(result[:3, :3] @ result[:3, :3].T, np.eye(3))
    close(result, pose(rz(np.pi / 6), [1, 0, 0]), 1e-4)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_however_it_was_saved_it_reads_the_same(write, encoding, newline):
    text = SCARA.replace("alpha: 180", "alpha: 180°").replace("\n", newline)
    close(kin_node.load(write("arm.yaml", text.encode(encoding))).fk(Q), scara(*Q))


def test_text_pasted_from_a_page_reads_the_same():
    close(parsed("```yaml\n" + SCARA.replace(" ", "\xa0") + "```\n").fk(Q), scara(*Q))
    assert parsed(SCARA.replace("name: scara", "name: 👨\u200d💻")).name == "👨\u200d💻"


def test_set_overrides_a_parameter_and_merge_keys_work():
    close(kin_node.load("scara", values={"a1": 500}).fk(Q), scara(*Q, a1=0.5))
    robot = parsed("convention: dh\njoints:\n- &link {name: no, a: 1}\n- {<<: *link, name: 010}")
    assert robot.joint_names == ["no", "010"]
    close(robot.fk([0, 0])[0, 3], 2)


def _joint(entry, convention="dh", more=""):
    return f"convention: {convention}\njoints:\n  - {{name: elbow, {entry}}}\n{more}"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "arm.yaml: is empty"),
        ("# nothing\n", "arm.yaml: is empty"),
        ("convention: dh\njoints: [{a: 1}\n", "arm.yaml:3: broken YAML"),
        ("convention: dh\njoints:\n\t- {}\n", "indent with spaces"),
        ("- 1\n", "a mapping of keys to values is needed, not a list"),
        ("joints: [{}]", "the key 'convention' is missing"),
        ("convention: dh", "the key 'joints' is missing"),
        ("convention: dh\njoints: []", "the list is empty"),
        ("format: 2\nnew_key: 1", "reads format 1, not '2'"),
        (_joint("alfa: 1"), "arm.yaml:3: joint 'elbow': unknown key 'alfa' (did you mean 'alpha'?)"),
        (_joint("a: 1", "hd"), "arm.yaml:1: convention: unknown convention 'hd'"),
        (_joint("e: [0, 0, 0]", "vector"), "joint 'elbow': e: the axis is zero"),
        (_joint("b: [0, 1]", "vector"), "3 values are needed, not 2"),
        (_joint("a: 1", more="  - {name: elbow}"), "arm.yaml:4: joint 'elbow': the name is repeated"),
        (_joint("a: 1, a: 2"), "the key 'a' is repeated"),
        (_joint("a: "), "a single value is needed, not nothing"),
        (_joint("limits: {lower: 1, upper: 0}"), "lower is above upper"),
        (_joint("d: .nan"), "d: '.nan' is not a finite number"),
        (_joint("d: 0,4"), "quote a value that holds a comma"),
        (_joint("type: slider"), "unknown type 'slider'"),
        (_joint("type: continuous, limits: [0, 1]"), "make it revolute"),
        (_joint("type: fixed, reverse: true"), "a fixed joint does not move"),
        (_joint("type: screw"), "has a pitch"),
        (_joint("parent: elbow"), "a cycle of parents"),
        (_joint("parent: elbo"), "unknown parent 'elbo' (did you mean 'elbow'?)"),
        (_joint("follows: {joint: elbow}"), "a cycle of joints that follow each other"),
        (_joint("follows: {joint: knee}"), "it follows an unknown moving joint 'knee'"),
        (_joint("passive: true"), "lies in no loop"),
        (_joint("link: {mass: 1, inertia: [1, 1, 3]}"), "no body has this inertia"),
        (_joint("link: {visual: {mesh: gone.stl}}"), "there is no file"),
        (_joint("link: {visual: {box: [1, 0, 1]}}"), "must be above zero"),
        (_joint("a: x", more="parameters: {x: y, y: 2 * x}"), "is defined in a cycle"),
        (_joint("a: x", more="parameters: {x: arn, arm: 1}"), "did you mean 'arm'"),
        (_joint("a: 1", more="units: {length: furlong}"), "unknown length unit 'furlong'"),
        (_joint("a: 1", more="tool: Rot(w, 1)"), "unknown axis 'w'"),
        (_joint("a: 1", more="tool: [[1,0,0,0],[0,1,0,0],[0,0,-1,0]]"), "mirrored"),
        (_joint("a: 1", more="include: [{file: scara}]"), "give another prefix"),
        (_joint("a: 1", more="---\nname: b"), "a second YAML document"),
        ('convention: dh\njoints: [{name: "a\\0b"}]', "unprintable"),
    ],
)  # fmt: skip
def test_bad_input_exits_with_2_and_one_clear_line(kin, write, text, message):
    result = kin("fk", write("arm.yaml", text))
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert "arm.yaml" in result.err
    assert message in result.err


KEYS = """name type convention joints a d theta alpha e b pose axis limits lower upper follows joint
ratio parent passive home link visual box sphere mass inertia color xyz rpy loops frames meet
include file prefix parameters units length base tool base_link pitch reverse""".split()  # noqa: SIM905
SCALARS = [
    None,
    0,
    1,
    -1e9,
    "x",
    "pi",
    "dh",
    "screw",
    "planar",
    "joint_1",
    "frame_0",
    "point",
    True,
]
JUNK = st.recursive(
    st.sampled_from(SCALARS),
    lambda inner: (
        st.lists(inner, max_size=4) | st.dictionaries(st.sampled_from(KEYS), inner, max_size=3)
    ),
    max_leaves=6,
)


@given(st.sampled_from(["dh", "vector", "transforms"]), st.sampled_from(KEYS), JUNK, st.booleans())
def test_any_document_gives_a_robot_or_a_message(convention, key, junk, in_joint):
    document = {"convention": convention, "joints": [{}, {key: junk} if in_joint else {}]}
    with contextlib.suppress(kin_node.RobotError):
        robot = parsed(json.dumps(document if in_joint else document | {key: junk}))
        assert "nan" not in kin_node.to_urdf(robot)
