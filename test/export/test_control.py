"""What a package holds for MoveIt, ros2_control and Gazebo."""

import json
import runpy
import shlex
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
import yaml
from ros_graph import STATE_PUBLISHER
from support import AWKWARD, DATA, SHIPPED, all_values, close, oracle, parsed, pinocchio_q

import kin_node

pinocchio = oracle("pinocchio")


def _package(kin, folder, source, *flags):
    done = kin("package", source, "-o", folder, *flags)
    assert done.status == 0, done.err
    return next(folder.glob("*_description"))


@pytest.mark.parametrize("name", SHIPPED)
def test_pinocchio_loads_the_srdf_and_finds_home_free(kin, tmp_path, name):
    package, robot = _package(kin, tmp_path, name), kin_node.load(name)
    urdf, srdf = package / f"urdf/{name}.urdf", str(package / f"srdf/{name}.srdf")
    model = pinocchio.buildModelFromUrdf(str(urdf))
    solids = pinocchio.buildGeomFromUrdf(model, str(urdf), pinocchio.COLLISION)
    solids.addAllCollisionPairs()
    pinocchio.removeCollisionPairs(model, solids, srdf)
    pinocchio.loadReferenceConfigurations(model, srdf)
    home = model.referenceConfigurations["home"]
    expected = pinocchio_q(model, urdf.read_text(), all_values(robot, robot.home))
    for named in ElementTree.parse(srdf).findall("group_state[@name='home']/joint"):
        at = model.joints[model.getJointId(named.get("name"))].idx_q
        close(home[at], expected[at], 1e-9)
    assert not pinocchio.computeCollisions(model, model.createData(), solids, solids.createData(), expected)  # fmt: skip


def test_the_package_of_a_loop_runs_our_node_from_the_files_that_it_carries(kin, tmp_path, graph):
    package = _package(kin, tmp_path, "delta")
    assert "kin_node" in (package / "package.xml").read_text()
    file = package / (package / "config/robot_file.txt").read_text().strip()
    parameters = package / "config/state_publisher.yaml"
    graph.start(
        [*STATE_PUBLISHER, "--ros-args", "--params-file", parameters, "-p", f"robot:={file}"]
    )
    robot, q = kin_node.load("delta"), [0.1, 0.2, 0.3]
    graph.drive(graph.driver(), robot.joint_names, q)
    close(graph.pose(), robot.fk(q), 1e-9)


@pytest.mark.parametrize("kind", ["mock", "gazebo"])
def test_the_block_the_controllers_and_the_command_name_the_same_joints(kin, write, tmp_path, kind):
    names = [AWKWARD, "1e3", "yes"]
    joints = [{"name": name, "a": 0.3, "limits": [0.5, 1]} for name in names]
    source = write("r.yaml", json.dumps({"convention": "dh", "joints": joints}))
    package = _package(kin, tmp_path, source, "--control", kind)
    block = ElementTree.parse(package / "urdf/r_control.urdf").find("ros2_control")
    assert [joint.get("name") for joint in block.findall("joint")] == names
    assert block.findtext("joint/state_interface/param") == "0.5005"  # off its limit
    controllers = yaml.safe_load((package / "config/controllers.yaml").read_text())
    assert controllers["joint_trajectory_controller"]["ros__parameters"]["joints"] == names
    command = json.loads(shlex.split((package / "README.md").read_text().splitlines()[-1])[-1])
    assert command["joint_names"] == names
    assert all(0.5 < value <= 1 for value in command["points"][0]["positions"])
    compile((package / "launch/control.launch.py").read_text(), "control.launch.py", "exec")


def test_a_loop_gets_no_ros2_control(kin, tmp_path):
    done = kin("package", "four_bar", "--control", "mock", "-o", tmp_path)
    assert done.status == 2 and "closed loop" in done.err
    assert not any(tmp_path.iterdir())


def _launched_nodes(package, file, monkeypatch):
    """The keywords of each Node that a launch file of the package makes."""
    pytest.importorskip("launch_ros", reason="launch_ros comes only with a ROS installation")
    index = package.parent / "share/ament_index/resource_index/packages"
    index.mkdir(parents=True)
    (index / package.name).touch()
    (package.parent / "share" / package.name).symlink_to(package)
    monkeypatch.setenv("AMENT_PREFIX_PATH", str(package.parent))
    nodes = runpy.run_path(str(package / "launch" / file))["generate_launch_description"]()
    return {
        node.node_executable: node for node in nodes.entities if hasattr(node, "node_executable")
    }


def test_the_spawner_gets_its_parameters_by_a_path_that_ros2_control_keeps(
    kin, write, tmp_path, monkeypatch
):
    source = write("my_robot.yaml", "convention: dh\njoints: [{a: 0.3}]\n")
    package = _package(kin, tmp_path, source, "--control", "mock")
    assert package.name == "my_robot_description"
    words = [
        "".join(getattr(part, "text", "") for part in word)
        for word in _launched_nodes(package, "control.launch.py", monkeypatch)["spawner"].cmd
    ]
    file = words[words.index("--param-file") + 1]
    assert "robot_description" not in file
    assert Path(file).read_text() == (package / "config/controllers.yaml").read_text()


def test_the_readmes_move_keeps_to_a_slow_joints_limit(kin, write, tmp_path):
    source = write("r.yaml", "convention: dh\njoints: [{a: 0.3, limits: {velocity: 0.05}}]\n")
    text = (_package(kin, tmp_path, source, "--control", "mock") / "README.md").read_text()
    (point,) = json.loads(shlex.split(text.splitlines()[-1])[-1])["points"]
    assert 0 < 1.5 * point["positions"][0] / point["time_from_start"]["sec"] < 0.05


def test_moveit_gets_an_arm_a_gripper_and_limits_for_every_joint(kin, tmp_path):
    package = _package(kin, tmp_path, "scara_gripper", "--moveit")
    srdf = ElementTree.parse(package / "srdf/scara_gripper.srdf")
    assert srdf.find("group[@name='arm']/chain").get("tip_link") == "tool0"

    def names(path):
        return [joint.get("name") for joint in srdf.findall(f"{path}/joint")]

    arm, fingers = ["shoulder", "elbow", "quill", "wrist"], ["finger", "opposite_finger"]
    assert names("group[@name='gripper']") == fingers
    assert set(names("group_state[@name='home']")) <= set(arm)
    limits = yaml.safe_load((package / "config/joint_limits.yaml").read_text())["joint_limits"]
    assert list(limits) == arm + fingers
    assert all(type(joint["max_acceleration"]) is float for joint in limits.values())
    block = ElementTree.parse(package / "urdf/scara_gripper_control.urdf").find("ros2_control")
    assert block.findtext("joint[@name='opposite_finger']/param[@name='mimic']") == "finger"


def test_a_missing_effort_holds_the_arm_as_pinocchio_weighs_it():
    robot = kin_node.load(DATA / "heavy_arm.csv")
    model = pinocchio.buildModelFromXML(kin_node.to_urdf(robot))
    data = model.createData()
    poses = [pinocchio.randomConfiguration(model) for _ in range(200)]
    needed = np.max([np.abs(pinocchio.computeGeneralizedGravity(model, data, q)) for q in poses], 0)
    assert needed.max() > 1000
    assert (model.effortLimit >= np.maximum(2 * needed, 100)).all()


def test_a_missing_effort_can_brake_a_heavy_link():
    link = "{mass: 50, center_of_mass: [0, 0, 0], inertia: [0.01, 0.01, 0.01]}"
    robot = parsed(f"convention: dh\njoints: [{{a: 2, limits: {{velocity: 3}}, link: {link}}}]")
    (effort,) = pinocchio.buildModelFromXML(kin_node.to_urdf(robot)).effortLimit
    assert 1 < effort / (50 * 2**2 * 3 / 0.1) < 3  # stops in a tenth of a second
