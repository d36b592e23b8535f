"""The launch files' logic, which needs no launch."""

from pathlib import Path

import pytest
import yaml
from closed_forms import planar2
from ros_graph import STATE_PUBLISHER
from sensor_msgs.msg import JointState
from support import close, urdf

from kin_node import RobotError, load
from kin_node.ros.launching import DISPLAY_ARGUMENTS, check_installed, display_nodes


def _nodes(**given):
    defaults = {name: default for name, (default, _) in DISPLAY_ARGUMENTS.items()}
    return {node["executable"]: node for node in display_nodes(defaults | given)}


@pytest.mark.parametrize(
    ("given", "others"),
    [
        ({}, ["joint_sweep", "rviz2"]),
        ({"joints": "gui", "rviz": "False"}, ["joint_state_publisher_gui"]),
        ({"joints": "none", "rviz": "0"}, []),
    ],
)
def test_the_arguments_choose_the_nodes(given, others):
    assert list(_nodes(**given)) == ["state_publisher", *others]


def test_namespace_prefix_and_time_reach_every_node_and_rviz():
    nodes = _nodes(robot="ur5", namespace="left", frame_prefix="left/", use_sim_time="true")
    assert {(n["namespace"], n["parameters"]["use_sim_time"]) for n in nodes.values()} == {
        ("left", True)
    }
    assert nodes["state_publisher"]["parameters"]["frame_prefix"] == "left/"
    assert nodes["joint_sweep"]["parameters"]["robot"] == "ur5"
    view = yaml.safe_load(Path(nodes["rviz2"]["arguments"][1]).read_text())["Visualization Manager"]
    displays = {display["Name"]: display for display in view["Displays"] if display["Enabled"]}
    assert view["Global Options"]["Fixed Frame"] == "left/base_link"
    assert displays["RobotModel"]["TF Prefix"] == "left"
    assert displays["RobotModel"]["Description Topic"]["Value"] == "robot_description"
    assert "TF" in displays


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"robot": "scarra"}, "did you mean 'scara'"),
        ({"joints": "sliders"}, "unknown source"),
        ({"rviz": "maybe"}, "true or false"),
        ({"frame_prefix": "left_"}, "ends in '/'"),
        ({"publish_frequency": "fast"}, "no number"),
    ],
)
def test_a_bad_argument_stops_the_launch(given, cause):
    with pytest.raises(RobotError, match=cause):
        _nodes(**given)


def test_a_missing_rviz_is_named_before_anything_starts(monkeypatch, tmp_path):
    monkeypatch.setenv("AMENT_PREFIX_PATH", str(tmp_path))
    with pytest.raises(RobotError, match=r"rviz2 is not installed.*rviz:=false"):
        check_installed(list(_nodes().values()))


def test_the_planned_nodes_run_and_move_the_robot(graph, write):
    folder = Path(STATE_PUBLISHER[0]).parent
    for name, node in _nodes(robot="planar2", set="a1=100", rviz="false").items():
        file = write(
            f"{name}.yaml", yaml.safe_dump({"/**": {"ros__parameters": node["parameters"]}})
        )
        graph.start([folder / name, "--ros-args", "--params-file", file])
    states = graph.collect(JointState, "joint_states")
    graph.until(lambda: graph.static and len(graph.tf) > 10 and len(states) > 10)
    stamp = graph.tf[-2].transforms[0].header.stamp
    (state,) = (state for state in states if state.header.stamp == stamp)
    graph.tf.pop()
    close(graph.pose(), planar2(*state.position, a1=0.1))
    assert states[0].position != states[-1].position


def test_sliders_are_for_the_independent_joints_and_start_at_home():
    robot, gui = load("stewart"), _nodes(robot="stewart", joints="gui")["joint_state_publisher_gui"]
    sliders = load(gui["arguments"][0])
    assert sliders.joint_names == robot.joint_names
    assert dict(gui["remappings"])["robot_description"] != "robot_description"
    close([gui["parameters"][f"zeros.{name}"] for name in robot.joint_names], robot.home)


def test_an_rviz_file_of_ones_own_is_made_once_and_then_kept(tmp_path, capsys):
    file = tmp_path / "mine.rviz"
    assert _nodes(rviz_config=str(file), joints="drag")["rviz2"]["arguments"] == ["-d", str(file)]
    assert "InteractiveMarkers" in file.read_text()
    file.write_text("mine")
    _nodes(rviz_config=str(file), joints="drag")
    assert file.read_text() == "mine" and "does not show the marker" in capsys.readouterr().err


def test_the_camera_stands_clear_of_a_long_visual_on_a_short_joint(write):
    rod = '<visual><origin xyz="0 0 0.4"/><geometry><cylinder radius="0.02" length="0.8"/></geometry></visual>'  # fmt: skip
    text = urdf(("j", "revolute", "a", "b", '<origin xyz="0 0 0.08"/>'))
    path = write("r.urdf", text.replace('<link name="b"/>', f'<link name="b">{rod}</link>'))
    config = yaml.safe_load(Path(_nodes(robot=str(path))["rviz2"]["arguments"][1]).read_text())
    assert 1.2 < config["Visualization Manager"]["Views"]["Current"]["Distance"] < 3.5


def test_a_csv_file_starts_the_player_and_rviz_draws_its_path(write):
    nodes = _nodes(robot="planar2", joints=str(write("m.csv", "t,q1,q2\n0,0,0\n1,1,1\n")))
    assert nodes["joint_player"]["parameters"]["file"].endswith("m.csv")
    assert nodes["state_publisher"]["parameters"]["watch"] is True
    assert "tool_path" in Path(nodes["rviz2"]["arguments"][1]).read_text()
