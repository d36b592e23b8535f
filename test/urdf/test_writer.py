import json
import subprocess
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.sparse.csgraph import connected_components
from strategies import GEOMETRY, robot_files
from support import (
    AWKWARD,
    DATA,
    ROOT,
    SHIPPED,
    all_values,
    close,
    model,
    oracle,
    parsed,
    pinocchio_poses,
    random_q,
    tool,
    urdfpy_poses,
)

import kin_node

pinocchio = oracle("pinocchio")
trimesh = oracle("trimesh")
rtb = oracle("roboticstoolbox")


@pytest.mark.parametrize("name", SHIPPED)
def test_the_shipped_urdf_is_current(name):
    """After a change, run ./dev urdf. The last digit may differ between processors."""
    now, saved = kin_node.to_urdf(kin_node.load(name)), (ROOT / "urdf" / f"{name}.urdf").read_text()
    assert now == kin_node.to_urdf(kin_node.load(name))
    for new, old in zip(*(text.replace('"', " ").split() for text in (now, saved)), strict=True):
        assert new == old or float(new) == pytest.approx(float(old), rel=1e-6, abs=2e-9)


def test_urdf_holds_the_shipped_robots_and_no_others():
    assert sorted(path.stem for path in (ROOT / "urdf").iterdir()) == SHIPPED


@pytest.mark.parametrize("name", SHIPPED)
def test_check_urdf_accepts_it(name):
    done = subprocess.run([tool("check_urdf"), ROOT / "urdf" / f"{name}.urdf"], capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize("oracle", [pinocchio_poses, urdfpy_poses])
@pytest.mark.parametrize("name", SHIPPED)
def test_other_libraries_give_our_pose_for_every_frame(name, oracle):
    robot = kin_node.load(name)
    q = random_q(robot, 1)[0]
    expected = oracle((ROOT / "urdf" / f"{name}.urdf").read_text(), all_values(robot, q))
    assert expected.keys() == set(robot.frame_names)
    for frame, pose in expected.items():
        close(robot.fk(q, frame), pose, 1e-11)


@pytest.mark.parametrize("convention", GEOMETRY)
@settings(max_examples=settings().max_examples // 3)
@given(st.data())
def test_the_urdf_of_a_random_robot_has_the_cores_poses(convention, data):
    robot = parsed(data.draw(robot_files(convention)))
    q = random_q(robot, 1)[0]
    expected = pinocchio_poses(kin_node.to_urdf(robot), all_values(robot, q))
    for frame, pose in robot.frames(q).items():
        # Pinocchio takes an axis within 1e-12 or so of x, y or z for that axis.
        close(pose, expected[frame], 1e-10)


def _solids(robot, q):
    """Each visual of the URDF, with its pose in the root frame."""
    frames, bodies = robot.frames(q), model(parsed(kin_node.to_urdf(robot), "r.urdf")).bodies
    return [
        (shape, frames[link] @ shape.pose) for link, body in bodies.items() for shape in body.shapes
    ]


def _contains(shape, pose, points):
    local = (points - pose[:3, 3]) @ pose[:3, :3]
    if shape.kind == "box":
        return (np.abs(local) <= np.divide(shape.size, 2) * 1.001).all(axis=1)
    if shape.kind == "sphere":
        return np.linalg.norm(local, axis=1) <= shape.size[0]
    radius, length = shape.size
    return (np.hypot(*local[:, :2].T) <= radius) & (np.abs(local[:, 2]) <= length * 0.5005)


@pytest.mark.parametrize(
    "name",
    ["scara", "arm4", "cylindrical_wrist", "ur5", "panda", "stanford", DATA / "calibrated.md"],
)
def test_the_visible_parts_hang_together_at_both_ends_of_the_travel(name):
    robot = kin_node.load(name)
    for q in robot.ranges:
        solids = _solids(robot, q)
        touching = []
        for shape, pose in solids:
            length = 0 if shape.kind == "sphere" else shape.size[-1]
            spine = pose[:3, 3] + np.linspace(-0.5, 0.5, 101)[:, None] * length * pose[:3, 2]
            touching.append([_contains(*other, spine).any() for other in solids])
        assert connected_components(np.array(touching), directed=False)[0] == 1


def test_the_calibrated_arm_is_drawn_within_its_reach_and_keeps_its_frames():
    robot = kin_node.load(DATA / "calibrated.md")
    rows = np.genfromtxt(DATA / "calibrated.md", delimiter="|", skip_header=2)[:, 1:5]
    links = [rtb.RevoluteDH(offset=t, d=d, a=a, alpha=alpha) for t, d, a, alpha in rows]
    for q in random_q(robot, 5):
        assert max(np.linalg.norm(p[:3, 3]) + max(s.size) / 2 for s, p in _solids(robot, q)) < 1.2
        poses = pinocchio_poses(kin_node.to_urdf(robot), all_values(robot, q))
        for number, expected in enumerate(rtb.DHRobot(links).fkine_all(q)):
            close(poses[f"frame_{number}"], expected.A, 1e-9)
        assert np.linalg.norm(poses["frame_2"][:3, 3]) > 500


@pytest.mark.parametrize("name", SHIPPED)
def test_every_moving_link_has_a_possible_inertia(name):
    root = ElementTree.parse(ROOT / "urdf" / f"{name}.urdf").getroot()
    moved = {j.find("child").get("link") for j in root.findall("joint") if j.get("type") != "fixed"}
    assert root.find("link[@name='base_link']/inertial") is None
    for link in root.findall("link"):
        if link.get("name") in {*moved, "frame_0"}:
            assert float(link.find("inertial/mass").get("value")) > 0
            i = link.find("inertial/inertia").attrib
            tensor = [[float(i["i" + "".join(sorted(a + b))]) for a in "xyz"] for b in "xyz"]
            least, middle, most = np.linalg.eigvalsh(tensor)
            assert least > 0 and least + middle >= most * 0.99999


def test_a_links_own_look_and_mass_are_stated_in_its_frame(write):

    mesh = write("my part.stl", trimesh.creation.box().export(file_type="stl"))
    path = write("r.yaml", """
convention: dh
units: {length: mm, angle: deg}
joints:
  - a: 400
    alpha: 90
    link: {visual: {box: [400, 20, 60], pose: Tx(-200)}, color: "#ff0000", mass: 3}
  - link: {visual: {mesh: my part.stl, scale: 0.001}}
""")  # fmt: skip
    text = kin_node.to_urdf(kin_node.load(path))
    inertia = pinocchio.buildModelFromXML(text).inertias[1]
    close(inertia.lever, [0.2, 0, 0])
    squares = np.square([0.4, 0.06, 0.02])
    close(inertia.inertia, np.diag(3 * (squares.sum() - squares) / 12), 1e-7)
    assert 'rgba="1 0 0 1"' in text
    assert f'<mesh filename="file://{mesh}" scale="0.001 0.001 0.001"' in text


def test_the_block_assembly_has_its_four_blocks():
    boxes = [s for s, _ in _solids(kin_node.load("block_assembly"), []) if s.kind == "box"]
    assert [sorted(box.size) for box in boxes] == [[4, 5, 10], [1, 5, 15], [1, 4, 8], [1, 1, 5]]


def test_names_stay_text():
    robot = parsed(json.dumps({"name": AWKWARD, "convention": "dh", "joints": [{"name": AWKWARD}]}))
    root = ElementTree.fromstring(kin_node.to_urdf(robot))
    assert root.get("name") == root.find("joint[@type='revolute']").get("name") == AWKWARD


@pytest.mark.parametrize("name", SHIPPED)
def test_a_link_has_one_colour_since_rviz_shows_only_the_first(name):
    root = ElementTree.parse(ROOT / "urdf" / f"{name}.urdf").getroot()
    colours = {m.get("name"): m.find("color").get("rgba") for m in root.iter("material") if len(m)}
    for link in root.findall("link"):
        own = {colours[material.get("name")] for material in link.iter("material")}
        assert len(own) <= 1
        assert all(max(map(float, rgba.split()[:3])) > 0.4 for rgba in own), link.get("name")


@pytest.mark.parametrize("name", SHIPPED)
def test_every_link_above_a_moving_joint_has_the_mass_that_sdformat_needs(name):
    robot = ElementTree.fromstring(kin_node.to_urdf(kin_node.load(name)))
    parents = {
        j.find("child").get("link"): j.find("parent").get("link") for j in robot.iter("joint")
    }
    for joint in robot.iter("joint"):
        link = joint.find("child").get("link")
        while joint.get("type") != "fixed" and link in parents:
            assert float(robot.find(f"link[@name='{link}']/inertial/mass").get("value")) > 1e-6
            link = parents[link]
