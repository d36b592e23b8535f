"""The MuJoCo model, in MuJoCo, under gravity and with contacts on."""

import json

import numpy as np
import pytest
from support import AWKWARD, SHIPPED, close, example_robots, model, oracle, urdf

import kin_node

trimesh = oracle("trimesh")
mujoco = oracle("mujoco")


def simulated(kin, source, folder):
    done = kin("mjcf", source, "-o", folder / "robot.xml")
    assert done.status == 0, done.err
    world = mujoco.MjModel.from_xml_path(str(folder / "robot.xml"))
    state = mujoco.MjData(world)
    mujoco.mj_resetDataKeyframe(world, state, world.key("home").id)
    mujoco.mj_forward(world, state)
    return world, state


def error(robot, q, state):
    frames = robot.frames(q)
    return max(np.linalg.norm(state.site(f).xpos - pose[:3, 3]) for f, pose in frames.items())


@pytest.mark.parametrize("name", SHIPPED)
def test_it_holds_home_and_follows_a_move_within_a_millimetre(kin, tmp_path, name):
    robot = kin_node.load(name)
    world, state = simulated(kin, name, tmp_path)
    assert [world.actuator(i).name for i in range(world.nu)] == robot.joint_names
    assert state.ncon == 0
    mujoco.mj_step(world, state, 700)
    assert error(robot, robot.home, state) < 1e-3
    lower, upper = robot.ranges
    step = np.minimum(0.3, (upper - lower) / 10) * np.linspace(1, 0.4, world.nu)
    goal = np.where(robot.home + step <= upper, robot.home + step, robot.home - step)
    state.ctrl = goal
    mujoco.mj_step(world, state, 1000)
    tip = model(robot).shown_tip
    close(state.site("tool0").xpos, robot.fk(goal, tip)[:3, 3], 1e-3)
    if name not in ("stewart", "delta"):  # their rods are free to spin about themselves
        assert error(robot, goal, state) < 1e-3
    assert not any(warning.number for warning in state.warning)


@pytest.mark.parametrize("name", ["ur5", "scara"])
def test_the_plain_urdf_rests_without_contact(name):
    world = mujoco.MjModel.from_xml_string(kin_node.to_urdf(kin_node.load(name)))
    state = mujoco.MjData(world)
    mujoco.mj_forward(world, state)
    assert world.ngeom > world.njnt and state.ncon == 0


def test_meshes_go_along_and_names_stay_text(kin, write, tmp_path):
    write("in/a/part.stl", trimesh.creation.box((0.1, 0.1, 0.1)).export(file_type="stl"))
    write("in/b/part.stl", trimesh.creation.box((0.2, 0.2, 0.2)).export(file_type="stl_ascii"))
    joints = [
        {"name": AWKWARD + folder, "a": 0.5, "link": {"visual": {"mesh": f"{folder}/part.stl"}}}
        for folder in "ab"
    ]
    path = write("in/r.yaml", json.dumps({"name": AWKWARD, "convention": "dh", "joints": joints}))
    (tmp_path / "out").mkdir()
    simulated(kin, path, tmp_path / "out")
    (tmp_path / "in").rename(tmp_path / "gone")
    world = mujoco.MjModel.from_xml_path(
        str((tmp_path / "out").rename(tmp_path / "moved") / "robot.xml")
    )
    assert world.actuator(0).name == AWKWARD + "a"
    close(sorted(np.abs(world.mesh_vert).max(axis=1).round(5))[::15], [0.05, 0.1], 0.04)


def test_a_makers_urdf_with_collada_meshes_follows_too(kin, tmp_path):
    path = example_robots()["ur5_robot"]
    robot, goal = kin_node.load(path), [0.3, -0.6, 0.4, -0.2, 0.5, 0.1]
    world, state = simulated(kin, path, tmp_path)
    state.ctrl = goal
    mujoco.mj_step(world, state, 1500)
    close(state.site("tool0").xpos, robot.fk(goal, "tool0")[:3, 3], 1e-3)


def test_a_floating_joint_is_refused_rather_than_frozen(kin, write, tmp_path):
    path = write("r.urdf", urdf(("free", "floating", "a", "b", "")))
    done = kin("mjcf", path, "-o", tmp_path / "r.xml")
    assert done.status == 2 and "floating" in done.err
    assert not (tmp_path / "r.xml").exists()
