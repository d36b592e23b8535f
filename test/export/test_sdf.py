"""The world that `kin sdf` writes, in real Gazebo."""

import json
import os
import subprocess
import uuid
from pathlib import Path

import numpy as np
import pytest
from support import AWKWARD, DATA, ROOT, SHIPPED, close, model, oracle, urdf

import kin_node

transform, trimesh = oracle("scipy.spatial.transform"), oracle("trimesh")


def gazebo(script, *arguments):
    """What the script prints in Gazebo's own Python, as JSON."""
    python = Path(os.environ.get("KIN_NODE_GAZEBO") or ROOT / ".gazebo") / "bin" / "python"
    if not python.exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(
            "no Gazebo; ./dev gazebo installs it"
        )
    environment = {
        k: v for k, v in os.environ.items() if k not in ("PYTHONPATH", "LD_LIBRARY_PATH")
    }
    environment |= {"GZ_IP": "127.0.0.1", "GZ_PARTITION": uuid.uuid4().hex}
    command = [python, *script, *map(str, arguments)]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=200)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout.splitlines()[-1])


def matrices(rows):
    rows = np.reshape(rows, (-1, 7))
    poses = np.tile(np.eye(4), (len(rows), 1, 1))
    poses[:, :3, :3], poses[:, :3, 3] = (
        transform.Rotation.from_quat(rows[:, 3:]).as_matrix(),
        rows[:, :3],
    )
    return poses


def simulated(kin, folder, source, goal=None, seconds=6, commands=()):
    """Each frame's poses, every 10 ms."""
    file = folder / "robot.sdf"
    flags = [] if goal is None else ["--q=" + ",".join(map(str, goal))]
    done = kin("sdf", source, "-o", file, *flags)
    assert done.status == 0, done.err
    file.write_text(file.read_text().replace("<real_time_factor>1<", "<real_time_factor>0<"))
    seen = gazebo([Path(__file__).with_name("run_gazebo.py")], file, int(1000 * seconds), *commands)
    poses = {name: matrices(rows) for name, rows in seen["links"].items()}
    return poses | {f: poses[link] @ matrices(pose) for f, (link, pose) in seen["frames"].items()}


def a_goal(robot):
    lower, upper = robot.ranges
    step = np.minimum(1.5, (upper - lower) / (10 if model(robot).loops else 3))
    step = step * np.linspace(1, 0.4, len(step))
    return np.where(robot.home + step <= upper, robot.home + step, robot.home - step).round(4)


@pytest.mark.parametrize("source", [*SHIPPED, DATA / "heavy_arm.csv"], ids=lambda s: Path(s).stem)
def test_it_starts_at_home_and_comes_to_rest_at_the_goal_without_overshoot(kin, tmp_path, source):
    robot = kin_node.load(source)
    goal = a_goal(robot)
    poses = simulated(kin, tmp_path, source, goal, seconds=3)
    start, end = robot.frames(robot.home), robot.frames(goal)
    for frame in end:
        close(poses[frame][0, :3, 3], start[frame][:3, 3], 0.03 * model(robot).size)
        distances = np.linalg.norm(poses[frame][:, :3, 3] - end[frame][:3, 3], axis=1)
        assert distances[-50:].max() < 1e-3, frame
    arrived = np.linalg.norm(poses["tool0"][:, :3, 3] - end["tool0"][:3, 3], axis=1) < 1e-3
    assert arrived[arrived.argmax() :].all()


def test_a_follower_follows_a_command_on_its_leaders_topic(kin, tmp_path):
    robot = kin_node.load("scara_gripper")
    goal = robot.home.copy()
    goal[-1] = robot.limits[-1].mean() + 0.004
    topic = f"/model/scara_gripper/joint/{robot.joint_names[-1]}/0/cmd_pos"
    commands = [topic, goal[-1] - robot.home[-1]]
    poses = simulated(kin, tmp_path, "scara_gripper", seconds=1, commands=commands)
    for frame, pose in robot.frames(goal).items():
        close(poses[frame][-1], pose, 2e-4)


def test_a_urdf_with_no_masses_a_mesh_and_awkward_names_stands(kin, write, tmp_path):
    write("part.stl", trimesh.creation.box((0.1, 0.1, 0.1)).export(file_type="stl"))
    turning = '<origin xyz="0.3 0 0.2"/><axis xyz="0 1 0"/>'
    text = urdf(
        ("b", "continuous", "world", "b", turning), ("a b", "continuous", "b", "c", turning)
    )
    mesh = '<collision><geometry><mesh filename="part.stl"/></geometry></collision>'
    path = write("r.urdf", text.replace('<link name="c"/>', f'<link name="c">{mesh}</link>'))
    poses = simulated(kin, tmp_path, path, [0.5, -0.7], seconds=1)
    close(poses["c"][-1], kin_node.load(path).fk([0.5, -0.7], "c"), 1e-4)


def test_names_stay_text(kin, write, tmp_path):
    joints = [{"name": AWKWARD + end, "a": 0.5, "alpha": 90} for end in "!?"]
    content = {"name": AWKWARD, "convention": "dh", "units": {"angle": "deg"}, "joints": joints}
    path = write("r.yaml", json.dumps(content))
    poses = simulated(kin, tmp_path, path, [0.5, -0.7], seconds=1)
    close(poses["tool0"][-1], kin_node.load(path).fk([0.5, -0.7]), 1e-4)


def test_a_motor_that_cannot_hold_the_arm_up_is_named(kin, write):
    link = "{mass: 10, center_of_mass: [0, 0, 0]}"
    row = f"{{name: weak, a: 0.5, limits: {{effort: 20}}, link: {link}}}"
    path = write("r.yaml", f"convention: dh\nbase: {{rpy: [90 deg, 0, 0]}}\njoints: [{row}]\n")
    assert "'weak' is 20, but holding the robot up takes as much as 49" in kin("sdf", path).err


def test_a_goal_beyond_the_limits_writes_nothing(kin, tmp_path):
    done = kin("sdf", "scara", "--q=0,0,9,0", "-o", tmp_path / "r.sdf")
    assert done.status == 2 and "beyond its limits" in done.err
    assert not any(tmp_path.iterdir())


def test_sdformat_keeps_every_link_of_a_bare_urdf_in_the_gazebo_package(kin, write, tmp_path):
    turning = '<origin xyz="0.3 0 0.2"/><axis xyz="0 1 0"/>'
    text = urdf(("j1", "revolute", "a", "b", turning), ("j2", "revolute", "b", "c", turning))
    done = kin("package", write("r.urdf", text), "--control", "gazebo", "-o", tmp_path)
    assert "no mass is given for 'b', 'c'" in done.err
    script = (
        "import sys, json, gz.math7, sdformat14; root = sdformat14.Root(); root.load(sys.argv[1]);"
        "print(json.dumps([root.model().link_name_exists(name) for name in 'bc']))"
    )
    assert gazebo(["-c", script], tmp_path / "r_description/urdf/r_control.urdf") == [True, True]


def test_a_command_beyond_a_limit_stops_at_it(kin, write, tmp_path):
    path = write(
        "r.yaml", "convention: dh\njoints: [{name: j, a: 0.5, home: 0.2, limits: [0.2, 0.5]}]"
    )
    poses = simulated(kin, tmp_path, path, seconds=1, commands=["/model/r/joint/j/0/cmd_pos", 2])
    close(poses["tool0"][-1], kin_node.load(path).fk([0.5]), 2e-3)
