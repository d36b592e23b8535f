import json
import os
import shlex
import shutil
import subprocess

import numpy as np
import pytest
from closed_forms import scara
from support import KIN, ROOT, SHIPPED, close, random_q

import kin_node
from kin_node.cli import COMMANDS


def test_a_pose_is_given_in_another_frame(kin):
    done = kin("fk", "planar2", "--q=θ1=30°,θ2=90deg", "--frame", "tool0", "--relative-to", "frame_1", "--matrix")  # fmt: skip
    expected = [[0, -1, 0, 0], [1, 0, 0, 0.3], [0, 0, 1, 0], [0, 0, 0, 1]]
    close(np.loadtxt(done.out.splitlines()[1:]), expected)
    close(kin_node.load("planar2").fk([1, np.pi / 2], "tool0", relative_to="frame_1"), expected)


def test_a_joints_name_stands_for_its_frame(kin):
    pose = json.loads(kin("fk", "planar2", "--q=0,1", "--frame", "elbow", "--json").out)["elbow"]
    close(np.array(pose)[:2, 0], [np.cos(1), np.sin(1)])


def test_the_jacobian_comes_with_its_rank(kin):
    assert "rank 2 of 2" in kin("fk", "planar2", "--q=0,1", "--jacobian").out
    assert "rank 5 of 6 (singular)" in kin("fk", "puma560", "--q=0,0.3,0,0,0,0", "--jacobian").out


@pytest.mark.parametrize(
    "text",
    ["0.5,-1,0.1,2\n", "# a log\nt;quill [mm];{1};{0};{3}\r\n7;100;-1;0,5;2\r\n"],
)
def test_each_row_of_a_file_gives_a_pose(kin, write, text):
    path = write("q.csv", text.format(*kin_node.load("scara").joint_names))
    done = kin("fk", "scara", "--from", path, "--matrix")
    close(
        np.loadtxt(done.out.splitlines()[1:], delimiter=",").reshape(4, 4), scara(0.5, -1, 0.1, 2)
    )


@pytest.mark.parametrize("row", ["#DIV/0!,1", "(1),1", "1,", "1", "1,2,3", "nan,0"])
def test_a_bad_row_is_named_and_nothing_is_written(kin, write, tmp_path, row):
    done = kin("fk", "planar2", "--from", write("q.csv", f"0,0\n{row}"), "-o", tmp_path / "out.csv")
    assert done.status == 2 and "q.csv:2" in done.err
    assert not (tmp_path / "out.csv").exists()


def test_solved_joints_are_shown(kin):
    lines = kin("fk", "four_bar", "--q=0").out.partition("solved joints\n")[2].splitlines()
    values = {line.split()[0]: float(line.split()[1]) for line in lines}
    close(values["rocker"], np.arccos(-31 / 392), 1e-6)  # by the cosine rule


def test_degrees_without_their_unit_are_warned_of(kin, write):
    path = write("r.yaml", "convention: dh\njoints: [{a: 1}, {a: 1}]")
    assert "for degrees write 30deg" in kin("fk", path, "--q=30,45").err


def test_a_pose_is_read_as_in_a_robot_file():
    expected = [[0, -1, 0, 0.1], [1, 0, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
    close(kin_node.pose("Tx(100 mm) Rz(90 deg)"), expected)
    close(kin_node.pose(xyz=[0.1, 0, 0], rpy=[0, 0, np.pi / 2]), expected)


def test_the_list_has_a_line_for_each_shipped_robot(kin):
    assert [line.split()[0] for line in kin("list").out.splitlines()] == SHIPPED


@pytest.mark.parametrize("command", COMMANDS)
def test_each_help_has_an_example_that_works(kin, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    words = shlex.split(kin(command, "--help").out.partition("example:")[2])
    assert words[:2] == ["kin", command]
    shutil.copy(ROOT / "examples/square_scara.csv", tmp_path)
    q = random_q(robot := kin_node.load("ur5"), 30)
    rows, header = np.hstack((q, robot.fk(q)[:, :3, 3])), "q1,q2,q3,q4,q5,q6,x,y,z"
    np.savetxt("measured.csv", rows, delimiter=",", header=header, comments="")
    if command not in ("view", "publish", "demo", "echo", "play"):  # those have tests over DDS
        assert kin(*words[1:]).status == 0


@pytest.mark.parametrize(("line", "offered"), [("kin mj", "mjcf"), ("kin fk pum", "puma560")])
def test_the_shell_completes_commands_and_robots(line, offered, tmp_path):
    asked = {"_ARGCOMPLETE": "1", "COMP_LINE": line, "COMP_POINT": str(len(line))}
    asked["_ARGCOMPLETE_STDOUT_FILENAME"] = str(tmp_path / "words")
    subprocess.run(KIN, env=os.environ | asked, cwd=tmp_path, check=True)
    assert (tmp_path / "words").read_text().strip() == offered


def test_the_tool_of_a_gripper_can_leave_its_finger(kin, write):
    fingers = "{name: l, type: prismatic, parent: wrist}, {name: r, type: prismatic, parent: wrist}"
    text = f"convention: dh\njoints: [{{name: wrist, a: 0.4}}, {fingers}]\n"
    assert "parent" in kin("check", write("r.yaml", text)).err
    path = write("r.yaml", text + "tool: {parent: wrist, xyz: [0.1, 0, 0]}")
    assert "parent" not in kin("check", path).err
    close(kin_node.load(path).fk([0, 0.2, 0.3])[:3, 3], [0.5, 0, 0])
