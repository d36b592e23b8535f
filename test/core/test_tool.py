"""Which frame is the tool, for Python and for every command."""

import json
from xml.etree import ElementTree

import pytest
from support import close, example_names, example_robots, urdf

import kin_node

pytestmark = pytest.mark.filterwarnings("ignore:.*(0 to 0|mimics|XML)")


def _at(x):
    return f'<origin xyz="{x} 0 0"/><axis xyz="0 0 1"/>'


ARM = [("pan", "revolute", "base", "upper", _at(0)), ("elbow", "revolute", "upper", "palm", _at(0.3))]  # fmt: skip
TCP = ("tcp_mount", "fixed", "palm", "tcp", _at(0.2))
JAW = ("gripper", "revolute", "palm", "mover", _at(0.12))
CAMERA = ("eye", "fixed", "palm", "wrist_camera_link", _at(0.05))
FINGERS = [
    ("f1", "prismatic", "palm", "left", _at(0.15)),
    ("f2", "prismatic", "palm", "right", _at(0.15) + '<mimic joint="f1"/>'),
]


@pytest.mark.parametrize(("parts", "tool", "x"), [([TCP, JAW], "tcp", 0.5), ([JAW], "palm", 0.3)])
def test_a_jaw_is_corrected_with_a_warning(write, parts, tool, x):
    robot = kin_node.load(write("r.urdf", urdf(*ARM, *parts)))
    with pytest.warns(UserWarning, match=f"'{tool}', and not 'mover'"):
        close(robot.fk([0, 0, 1])[:3, 3], [x, 0, 0])


def test_every_command_takes_the_same_tool_and_names_it(kin, write, tmp_path):
    path = write("r.urdf", urdf(*ARM, TCP, CAMERA, *FINGERS))
    aimed = kin("ik", path, "--xyz=0.3,0.2,0", "--json")
    close(kin_node.load(path).fk(list(json.loads(aimed.out)[0].values()))[:3, 3], [0.3, 0.2, 0], 1e-6)  # fmt: skip
    assert "'tcp'" in aimed.err
    for flags, tool in (([], "tcp"), (["--tip", "left"], "left")):
        world = ElementTree.fromstring(kin("mjcf", path, *flags).out)
        assert world.find(".//site[@name='tool0']/..").get("name") == tool
        kin("package", path, "-o", tmp_path, "--force", *flags)
        srdf = ElementTree.parse(tmp_path / "r_description/srdf/r.srdf")
        assert srdf.find("group/chain").get("tip_link") == tool


def test_without_a_name_to_go_by_it_asks_and_lists_the_fingers_last(kin, write):
    asked = kin("ik", write("r.urdf", urdf(*ARM, CAMERA, *FINGERS)), "--xyz=0.3,0,0")
    assert asked.status == 2
    assert "'palm', 'wrist_camera_link', 'left', 'right'" in asked.err and "--frame" in asked.err


def test_two_arms_are_a_question(write):
    other = [("j", "revolute", "base", "arm", _at(1)), ("m", "fixed", "arm", "other_tcp", "")]
    with pytest.raises(kin_node.RobotError, match="'tcp', 'other_tcp'"):
        kin_node.load(write("r.urdf", urdf(*ARM, TCP, *other))).fk([0, 0, 0])


@pytest.mark.filterwarnings("ignore:the tool is taken")
@pytest.mark.parametrize(
    ("name", "tool"),
    [("panda", "panda_hand_tcp"), ("so101", "gripper_frame_link"), ("so100", "gripper"), ("z1", "gripperStator"), ("kinova", "j2s6s200_end_effector"), ("xarm7", "link_eef"), ("finger_edu", "finger_tip_link"), ("tiago", "hand_grasping_frame"), ("talos_left_arm", "wrist_left_ft_tool_link")],
)  # fmt: skip
def test_published_arms_have_the_tool_that_their_makers_mean(name, tool):
    robot = kin_node.load(example_robots()[name])
    close(robot.fk(robot.home + 0.1), robot.fk(robot.home + 0.1, tool))


@pytest.mark.parametrize("name", example_names())
def test_every_published_robot_gets_an_answer_or_a_question(kin, name):
    for command, *flags in (["check"], ["fk", "--jacobian"], ["convert", "--to=vector"]):
        done = kin(command, example_robots()[name], *flags)
        assert done.status == 0 or any(w in done.err for w in ("name the frame", "no <link>", "--tip"))  # fmt: skip
