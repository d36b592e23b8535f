import json
import os
import re
import subprocess
import sys

import numpy as np
import pytest
from closed_forms import scara
from support import DATA, SHIPPED, close, executable, needs

import kin_node


@pytest.mark.parametrize(
    "words",
    [
        ["--q=-30deg,0,50mm,pi/2"],
        ["--q", "-pi/6, 0, 0.05, 90°"],
        ["--q", "wrist=90deg,shoulder=-30deg,quill=5cm"],
    ],
)
def test_fk_takes_values_in_order_or_by_name_with_units(kin, words):
    frames = json.loads(kin("fk", "scara", *words, "--json").out)
    close(frames["tool0"], scara(-np.pi / 6, 0, 0.05, np.pi / 2))
    assert frames.keys() == {
        "base_link", "tool0", *(f"link_{i}" for i in range(1, 5)), *(f"frame_{i}" for i in range(5))
    }  # fmt: skip


def test_fk_prints_one_frame_and_warns_outside_the_limits(kin):
    result = kin("fk", "scara", "--frame", "tool0", "--q=quill=1")
    assert result.out.splitlines()[1].split()[:4] == ["tool0", "0.800000", "0.000000", "-0.700000"]
    assert (result.status, "'quill' at 1 m is outside" in result.err) == (0, True)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["fk", "scara", "--q=1,2"], "takes 4 joint values"),
        (["fk", "scara", "--q=0,nan,0,0"], "'elbow': 'nan' is not a finite number"),
        (["fk", "scara", "--q=0,0,3deg,0"], "a length is needed"),
        (["fk", "scara", "--q=elbo=1"], "did you mean 'elbow'"),
        (["fk", "scara", "--q=elbow=1,2"], "name all values or none"),
        (["fk", "scara", "--frame=tol0"], "did you mean 'tool0'"),
        (["fk", "scarra"], "did you mean 'scara'"),
        (["fk", "/no/such.yaml"], "/no/such.yaml: no such file"),
        (["fk", DATA], "is a folder"),
        (["fk", "scara", "--set", "a9=1"], "unknown parameter 'a9'"),
        (["fk", "scara", "--set", "a1"], "NAME=VALUE"),
        (["fk", "scara", "--length-unit", "in"], "the file says mm"),
        (["urdf", "scara", "-o", "/no/such/folder.urdf"], "cannot be written"),
        (["diff", "scara", "ur5", "--tip", "nowhere"], "unknown frame 'nowhere'"),
        (["workspace", "scara", "-o", "plot.gif"], ".png or .svg"),
        (["view", "scara", "--port", "0"], "--port 0"),
    ],
)
def test_bad_arguments_exit_with_2_and_one_line(kin, words, message):
    needs(*["viser"] * (words[0] == "view"))
    result = kin(*words)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert message in result.err


@pytest.mark.parametrize("name", SHIPPED)
def test_shipped_robots_pass_check_without_a_warning(kin, name):
    result = kin("check", name)
    assert (result.status, result.err) == (0, "")
    assert result.out.startswith(f"{name}: ")


@pytest.mark.parametrize(
    ("joints", "warning"),
    [
        # 1 m beyond a twist that is short by 0.000796 rad.
        ("{alpha: 1.57}, {d: 1}", "'joint_1': 1.57 rad looks like a rounded 90 deg, which puts tool0 off by up to 0.796 mm"),
        ("{type: prismatic}", "prismatic and has no limits"),
        ("{d: 1}, {a: 1}", "'joint_2': its axis is coincident with that of 'joint_1'"),
        ("{alpha: 90}", "is it meant in degrees?"),
        ("{a: 425}", "meant in millimetres?"),
    ],
)  # fmt: skip
def test_check_warns_of_likely_slips(kin, write, joints, warning):
    result = kin("check", write("r.yaml", f"{{convention: dh, joints: [{joints}]}}"))
    assert result.status == 0
    assert warning in result.err


@pytest.mark.parametrize(
    ("alpha", "is_rounded"), [(1.571, True), (1.57075, True), (1.57003, False), (1.5712, False)]
)
def test_a_calibrated_angle_is_no_rounded_one(kin, write, alpha, is_rounded):
    path = write("r.yaml", f"{{convention: dh, joints: [{{alpha: {alpha}}}, {{d: 1}}]}}")
    assert ("looks like a rounded" in kin("check", path).err) == is_rounded


def test_check_prints_the_table_as_understood(kin, write):
    result = kin("check", write("t.csv", "a [mm],d,alpha,theta,mass\n425,0,-π/2,pi/2-q1,3"))
    assert result.out.splitlines()[3].split() == [
        "joint_1",
        "revolute",
        "90",
        "0",
        "425",
        "-90",
        "yes",
    ]
    assert "column 'mass': not used" in result.out
    assert kin("check", DATA / "calibrated.md").err == ""


def test_output_is_replaced_whole_or_not_at_all(kin, write, monkeypatch):
    target = write("out.urdf", "old")
    target.chmod(0o640)
    link = target.with_name("link.urdf")
    link.symlink_to(target)

    def full_disk(_):
        raise OSError(28, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full_disk)
        assert "No space left" in kin("urdf", "scara", "-o", link).err
    assert (target.read_text(), len(list(target.parent.iterdir()))) == ("old", 2)
    assert kin("urdf", "scara", "-o", link).status == 0
    assert target.read_text() == kin_node.to_urdf(kin_node.load("scara"))
    assert (link.is_symlink(), target.stat().st_mode & 0o777) == (True, 0o640)


def test_a_source_is_never_overwritten(kin, write):
    path = write("r.yaml", "{convention: dh, joints: [{a: 1}]} # my notes")
    assert kin("convert", path, "--to", "vector", "-o", path).status == 2
    assert path.read_text().endswith("my notes")


def _without(modules, *words):
    code = f"import sys; sys.modules.update(dict.fromkeys({modules})); import kin_node.__main__"
    return subprocess.run([sys.executable, "-c", code, *words], capture_output=True, text=True)


HEAVY = ["rclpy", "viser", "sympy", "matplotlib", "openpyxl", "scipy", "tqdm", "trimesh", "xacro"]


@pytest.mark.parametrize("command", ["fk", "urdf", "check"])
def test_the_basics_need_neither_ros_nor_extras(command):
    done = _without(HEAVY, command, "stewart")
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(
    ("command", "words"),
    [("publish", "ROS 2 is needed"), ("demo", "ROS 2 is needed"), ("view", "[view]"), ("explain", "[explain]"), ("workspace -o w.png", "[plot]")],
)  # fmt: skip
def test_what_is_missing_is_said_in_one_line(command, words):
    done = _without(HEAVY, *command.split(), "scara")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert words in done.stderr


def test_completion_works_with_an_argcomplete_that_writes_no_shell_code(kin, monkeypatch):
    monkeypatch.delattr("argcomplete.shellcode", raising=False)
    script = (
        kin("--completion").out + 'COMP_LINE="kin work" COMP_POINT=8 _kin_complete; echo $COMPREPLY'
    )
    path = {"PATH": f"{os.path.dirname(executable('kin'))}:{os.environ['PATH']}"}
    done = subprocess.run(["bash", "-c", script], env=os.environ | path, capture_output=True, text=True)  # fmt: skip
    assert done.stdout.split() == ["workspace"]


def test_the_jacobians_headers_stand_over_their_columns(kin):
    _, names, first, *_ = kin("fk", "ur5", "--jacobian").out.splitlines()
    ends = [[word.end() for word in re.finditer(r"\S+", line)] for line in (names, first)]
    assert ends[0] == ends[1][1:]
