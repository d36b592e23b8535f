"""What a package holds for MoveIt, ros2_control and Gazebo."""

import json
import shlex
from xml.etree import ElementTree

import pytest
import yaml
from ros_graph import STATE_PUBLISHER
from support import AWKWARD, SHIPPED, all_values, close, oracle, pinocchio_q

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
    close(home, pinocchio_q(model, urdf.read_text(), all_values(robot, robot.home)), 1e-9)
    assert not pinocchio.computeCollisions(model, model.createData(), solids, solids.createData(), home)  # fmt: skip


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
    assert block.findtext("joint/state_interface/param") == "0.5"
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
