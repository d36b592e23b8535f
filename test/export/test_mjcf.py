"""The MuJoCo model, in MuJoCo, under gravity and with contacts on."""

import json

import numpy as np
import pytest
from support import (
    AWKWARD,
    SHIPPED,
    close,
    example_names,
    example_robots,
    model,
    oracle,
    random_q,
    urdf,
)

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
    close(
        np.unique(np.linalg.norm(world.mesh_vert, axis=1).round(5)),
        np.sqrt(3) * np.array([0.05, 0.1]),
        1e-5,
    )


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


def with_link(inner, *more_joints):
    """A URDF whose link `b` holds `inner`, and turns about y."""
    joint = ("j", "revolute", "a", "b", '<origin xyz="0 0 1"/><axis xyz="0 1 0"/>')
    return urdf(joint, *more_joints).replace('<link name="b"/>', f'<link name="b">{inner}</link>')


@pytest.mark.parametrize("moments", ['ixx="0"', 'ixx="0.002"', 'ixx="1" iyy="1" izz="5"'])
def test_an_impossible_inertia_is_named_and_its_mass_keeps_its_place(kin, write, tmp_path, moments):
    inertial = f'<inertial><origin xyz="0.4 0 0"/><mass value="3"/><inertia {moments}/></inertial>'
    path = write("r.urdf", with_link(inertial))
    _, state = simulated(kin, path, tmp_path)
    close(state.qfrc_bias, [-3 * 9.81 * 0.4], 1e-6)
    for command in ("check", "mjcf", "sdf"):
        assert "no solid body has the inertia of 'b'" in kin(command, path).err


def test_a_link_with_no_mass_weighs_what_its_shape_does(kin, write, tmp_path):
    path = write(
        "r.urdf", with_link('<visual><geometry><box size=".5 .1 .1"/></geometry></visual>')
    )
    close(simulated(kin, path, tmp_path)[0].body("b").mass, [0.005 * 1200], 1e-6)
    assert "no mass is given for 'b'" in kin("check", path).err


def test_links_that_overlap_at_home_are_not_thrown_apart(kin, write, tmp_path):
    box = '<collision><geometry><box size=".3 .3 .3"/></geometry></collision>'
    step = '<origin xyz="{} 0 0"/><axis xyz="0 0 1"/>'
    back = [
        ("k", "revolute", "b", "c", step.format(0.5)),
        ("l", "revolute", "c", "d", step.format(-0.4)),
    ]
    text = with_link(box, *back).replace('<link name="d"/>', f'<link name="d">{box}</link>')
    world, state = simulated(kin, write("r.urdf", text), tmp_path)
    assert state.ncon == 0 and world.nexclude == 1


TETRAHEDRON = (
    "v 0 0 0\nv .1 0 0\nv 0 .1 0\nv 0 0 .1\nf -4 -2 -3\nf -4 -3 -1\nf -4 -1 -2\nf -3 -2 -1\n"
)


def test_every_part_of_a_mesh_arrives(kin, write, tmp_path):
    write("m.obj", f"o one\n{TETRAHEDRON}o two\n{TETRAHEDRON.replace('.1', '-.2')}")
    path = write(
        "r.urdf", with_link('<visual><geometry><mesh filename="m.obj"/></geometry></visual>')
    )
    assert simulated(kin, path, tmp_path)[0].nmeshface == 8


def test_a_mesh_with_a_broken_material_keeps_its_faces(kin, write, tmp_path):
    text = trimesh.creation.box((0.1, 0.1, 0.1)).export(file_type="dae").decode()
    broken = '<newparam sid="s"><sampler2D><source>lost</source></sampler2D></newparam>'
    assert "<profile_COMMON>" in text
    write("m.dae", text.replace("<profile_COMMON>", f"<profile_COMMON>{broken}"))
    path = write(
        "r.urdf", with_link('<visual><geometry><mesh filename="m.dae"/></geometry></visual>')
    )
    assert simulated(kin, path, tmp_path)[0].nmeshface == 12


@pytest.mark.parametrize("name", ["ur5", "scara", "stanford", "cylindrical_wrist", "humanoid"])
def test_no_pose_reaches_the_floor(kin, tmp_path, name):
    robot = kin_node.load(name)
    world, state = simulated(kin, name, tmp_path)
    for q in random_q(robot, 500):
        for joint, value in zip(robot.joint_names, q, strict=True):
            state.joint(joint).qpos = value
        mujoco.mj_forward(world, state)
        assert world.geom("floor").id not in state.contact.geom
    assert world.geom("floor").pos[2] > -1.3 * model(robot).size


@pytest.mark.parametrize(
    "name", [n for n in example_names() if n in ("ur5_robot", "solo12", "z1", "kinova")]
)
def test_a_published_robot_stays_at_home(kin, tmp_path, name):
    world, state = simulated(kin, example_robots()[name], tmp_path)
    start = state.qpos.copy()
    mujoco.mj_step(world, state, 500)
    close(state.qpos, start, 2e-3)


def test_the_floor_lies_just_below_the_end_of_a_slide(kin, write, tmp_path):
    row = "{type: prismatic, limits: [-2, 0], home: -0.5, link: {visual: {sphere: 0.1}}}"
    world, _ = simulated(kin, write("r.yaml", f"convention: dh\njoints: [{row}]"), tmp_path)
    assert -2.3 < world.geom("floor").pos[2] < -2.1
