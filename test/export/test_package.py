import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest
import yaml
from closed_forms import scara
from support import AWKWARD, close, oracle, tool, urdf

import kin_node

trimesh = oracle("trimesh")


def test_colcon_builds_the_package_which_does_not_need_kin_node(kin, tmp_path):
    tool("cmake")
    assert kin("package", "scara", "-o", tmp_path / "src").status == 0
    command = [
        sys.executable,
        "-m",
        "colcon",
        "build",
        "--cmake-args",
        f"-DPython3_EXECUTABLE={sys.executable}",
    ]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    share = tmp_path / "install/scara_description/share/scara_description"
    close(kin_node.load(share / "urdf/scara.urdf").fk([1, 2, 0.1, 3]), scara(1, 2, 0.1, 3))
    launch = (share / "launch/display.launch.py").read_text()
    compile(launch, "display.launch.py", "exec")
    assert "kin_node" not in launch + (share / "package.xml").read_text()
    view = yaml.safe_load((share / "rviz/display.rviz").read_text())["Visualization Manager"]
    assert view["Global Options"]["Fixed Frame"] == "base_link"


def test_the_macro_makes_two_robots_with_their_prefixes(kin, write, tmp_path):
    kin("package", "scara_gripper", "-o", tmp_path)
    mounts = "".join(
        f'<xacro:scara_gripper_robot prefix="{p}"/><joint name="{p}" type="fixed">'
        f'<parent link="world"/><child link="{p}base_link"/></joint>'
        for p in ("a_", "b_")
    )
    cell = write("cell.xacro", f"""<robot name="cell" xmlns:xacro="http://www.ros.org/wiki/xacro">
        <xacro:include filename="scara_gripper_description/urdf/scara_gripper.xacro"/>
        <link name="world"/>{mounts}</robot>""")  # fmt: skip
    robot, single = kin_node.load(cell), kin_node.load("scara_gripper")
    q = [0.1, 0.2, 0.03, 0.4, 0.02]
    close(robot.fk([0] * 5 + q, "b_frame_6"), single.fk(q, "frame_6"))
    expanded = write("cell.urdf", kin_node.to_urdf(robot))
    assert subprocess.run([tool("check_urdf"), expanded], capture_output=True).returncode == 0


def test_meshes_are_copied_and_names_stay_text(kin, write, tmp_path):
    mesh = write("part.stl", trimesh.creation.box().export(file_type="stl"))
    joint = {"name": AWKWARD + "$(arg x) $${y}", "link": {"visual": {"mesh": "part.stl"}}}
    path = write("r.yaml", json.dumps({"name": "../9<A>", "convention": "dh", "joints": [joint]}))
    assert kin("package", path, "-o", tmp_path).status == 0
    folder = tmp_path / "robot_9_a_description"
    assert (folder / "meshes/part.stl").read_bytes() == mesh.read_bytes()
    assert "../9<A>" in ElementTree.parse(folder / "package.xml").findtext("description")
    user = write("use.xacro", f"""<robot name="r" xmlns:xacro="http://www.ros.org/wiki/xacro">
        <xacro:include filename="{folder}/urdf/robot_9_a.xacro"/><xacro:robot_9_a_robot/></robot>""")  # fmt: skip
    robot = kin_node.load(user)
    assert robot.joint_names == [joint["name"]]
    assert "package://robot_9_a_description/meshes/part.stl" in kin_node.to_urdf(robot)


@pytest.mark.parametrize("output", [".", "scara_description"])
def test_nothing_is_overwritten_without_force(kin, write, tmp_path, output):
    mine = write("scara_description/rviz/display.rviz", "mine")
    assert kin("package", "scara", "-o", tmp_path / output).status == 2
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == [mine]
    assert mine.read_text() == "mine"
    assert kin("package", "scara", "-o", tmp_path / output, "--force").status == 0
    assert "RobotModel" in mine.read_text()


def test_the_macro_keeps_and_prefixes_what_controllers_and_simulators_read(kin, write, tmp_path):
    extras = """<transmission name="t"><joint name="j"/></transmission>
    <ros2_control name="c"><joint name="j"/></ros2_control>
    <gazebo reference="b"><plugin gz:x="1"><joint_name>j</joint_name></plugin></gazebo></robot>"""
    kin("package", write("r.urdf", urdf(("j", "revolute", "a", "b", "")).replace("</robot>", extras)), "-o", tmp_path)  # fmt: skip
    user = write("two.xacro", f"""<robot name="two" xmlns:xacro="http://www.ros.org/wiki/xacro">
        <xacro:include filename="{tmp_path}/r_description/urdf/r.xacro"/><xacro:r_robot prefix="p_"/></robot>""")  # fmt: skip
    root = ElementTree.fromstring(kin("urdf", user).out)
    assert [root.find(f"{tag}/joint").get("name") for tag in ("transmission", "ros2_control")] == ["p_j"] * 2  # fmt: skip
    assert (root.find("gazebo").get("reference"), root.findtext(".//joint_name")) == ("p_b", "p_j")


@pytest.mark.parametrize("address", ["file:///$(find parts)/m.obj", "package:///parts/m.obj"])
def test_a_slash_too_many_still_finds_the_mesh(kin, write, tmp_path, address):
    write("parts/package.xml", "<package><name>parts</name></package>")
    write("parts/m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")
    visual = f'<link name="a"><visual><geometry><mesh filename="{address}"/></geometry></visual></link>'  # fmt: skip
    path = write("parts/r.xacro", f'<robot name="r" xmlns:xacro="x">{visual}</robot>')
    assert kin("package", path, "-o", tmp_path).status == 0
    assert (tmp_path / "r_description/meshes/m.obj").exists()
