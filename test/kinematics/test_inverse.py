"""Jacobians against Pinocchio, and inverse kinematics against poses that are known to be reachable."""

import json

import numpy as np
import pytest
from closed_forms import delta_point, pose, scara, stewart_legs
from hypothesis import given
from scipy.spatial.transform import Rotation
from strategies import robot_files
from support import SHIPPED, all_values, close, model, oracle, parsed, pinocchio_q, random_q

import kin_node

pinocchio = oracle("pinocchio")
eaik = oracle("eaik.IK_DH")

ARMS = ["ur5", "puma560", "panda", "stanford", "scara", "arm4", "planar2", "scara_gripper"]
LOOPS = ["four_bar", "delta", "stewart"]


def _pinocchio_jacobian(robot, q, frame):
    text = kin_node.to_urdf(robot)
    peer = pinocchio.buildModelFromXML(text)
    values = pinocchio_q(peer, text, all_values(robot, q))
    axes = pinocchio.LOCAL_WORLD_ALIGNED
    full = pinocchio.computeFrameJacobian(
        peer, peer.createData(), values, peer.getFrameId(frame), axes
    )
    order = [peer.joints[peer.getJointId(name)].idx_v for name in robot.joint_names]
    return full.reshape(6, -1)[:, order]


@pytest.mark.parametrize("name", [*ARMS[:-1], "humanoid"])
def test_the_jacobian_equals_pinocchios(name):
    robot = kin_node.load(name)
    q, frame = random_q(robot, 3), model(robot).tree.leaves[-1]
    expected = [_pinocchio_jacobian(robot, row, frame) for row in q]
    close(robot.jacobian(q, frame), expected)
    close([robot.jacobian(row, frame) for row in q], expected)


@given(robot_files())
def test_so_does_that_of_a_random_robot(text):
    robot = parsed(text)
    if robot.joint_names:
        q = random_q(robot, 1)[0]
        close(robot.jacobian(q), _pinocchio_jacobian(robot, q, "tool0"), 1e-10)


@pytest.mark.parametrize("name", [*LOOPS, "scara_gripper"])
def test_with_loops_and_gearing_it_is_the_rate_of_the_pose(name):
    robot = kin_node.load(name)
    q, step = random_q(robot, 1)[0] * 0.5 + robot.home * 0.5, 1e-6 * np.eye(len(robot.home))
    frame = "frame_6" if name == "scara_gripper" else "tool0"
    after, before = robot.fk(q + step, frame), robot.fk(q - step, frame)
    turn = Rotation.from_matrix(after[:, :3, :3] @ before[:, :3, :3].transpose(0, 2, 1))
    rates = np.hstack(((after - before)[:, :3, 3], turn.as_rotvec())).T / 2e-6
    close(robot.jacobian(q, frame), rates, 1e-5)


def _within_limits(robot, q):
    return ((robot.limits[:, 0] <= q) & (q <= robot.limits[:, 1])).all()


@pytest.mark.parametrize("name", ARMS)
def test_reachable_poses_and_points_are_solved_within_the_limits(name):
    robot = kin_node.load(name)
    targets = robot.fk(random_q(robot, 200, seed=3))
    batch = robot.ik(targets.reshape(20, 10, 4, 4))
    assert batch.solved.shape == (20, 10) and batch.solved.all()
    close(robot.fk(batch.q).reshape(-1, 4, 4), targets, 2e-6)
    assert _within_limits(robot, batch.q)
    for target in targets[:15]:
        one, point = robot.ik(target), robot.ik(target[:3, 3])
        assert one.solved and point.solved and _within_limits(robot, [one.q, point.q])
        close(robot.fk(one.q), target, 2e-6)
        close(robot.fk(point.q)[:3, 3], target[:3, 3], 1e-6)
        close(robot.ik(target).q, one.q, 0)


@given(robot_files())
def test_a_random_robot_is_never_wrongly_called_solved(text):
    robot = parsed(text)
    target = robot.fk(random_q(robot, 1)[0])
    found = robot.ik(target)
    assert np.isfinite(found.q).all() and _within_limits(robot, found.q)
    close(found.position_error, np.linalg.norm((robot.fk(found.q) - target)[:3, 3]), 1e-9)
    assert found.solved == (max(found.position_error, found.angle_error) <= 1e-6)


@pytest.mark.parametrize("name", ["ur5", "panda", "stanford"])
def test_a_smooth_path_gives_smooth_joints(name):
    robot = kin_node.load(name)
    q = robot.home + 0.1
    for target in robot.fk(q + np.linspace(0, 0.25, 100)[:, None]):
        found = robot.ik(target, q0=q)
        assert found.solved and np.abs(found.q - q).max() < 0.02
        q = found.q


def test_at_a_singularity_it_stays_near_its_start():
    robot, q = kin_node.load("puma560"), np.array([0.2, 0.3, -0.4, 0.5, 0, 0.1])
    found = robot.ik(robot.fk(q), q0=q + 0.01)
    assert found.solved and np.abs(found.q - q).max() < 0.05


def test_a_limb_moves_and_the_rest_stays():
    robot = kin_node.load("humanoid")
    start, goal = random_q(robot, 2)
    found = robot.ik(robot.fk(goal, "left_leg_tool0"), q0=start, frame="left_leg_tool0")
    others = [not name.startswith("left_leg") for name in robot.joint_names]
    assert found.solved
    close(found.q[others], start[others], 0)


def test_parallel_machines_give_their_closed_forms():
    platform = pose(Rotation.from_rotvec([0.1, -0.15, 0.2]).as_matrix(), [0.03, -0.04, 0.47])
    close(kin_node.load("stewart").ik(platform).q, stewart_legs(platform), 1e-6)
    delta = kin_node.load("delta")
    q = random_q(delta, 10)
    close(delta.ik([delta_point(*row) for row in q]).q, q, 1e-4)


@pytest.mark.parametrize("name", [*LOOPS, "ur5"])
def test_a_far_target_is_a_miss_with_its_distance(name):
    robot = kin_node.load(name)
    found = robot.ik([3, 0, 0])
    assert not found.solved and _within_limits(robot, found.q)
    close(found.position_error, np.linalg.norm(robot.fk(found.q)[:3, 3] - [3, 0, 0]), 1e-6)
    assert robot.ik_all([3, 0, 0]).shape == (0, len(robot.home))


def test_the_nearest_is_the_arm_stretched_out():
    close(kin_node.load("planar2").ik([0, 1, 0]).position_error, 0.3, 1e-5)


@pytest.mark.parametrize(
    "target", [[0, np.nan, 0], np.ones((4, 4)), np.diag([1, 1, -1, 1]), [1, 2], np.eye(3)[None, :2, :2], "far", None]
)  # fmt: skip
def test_what_is_no_target_is_refused(target):
    for solve in (kin_node.load("ur5").ik, kin_node.load("ur5").ik_all):
        with pytest.raises(kin_node.RobotError):
            solve(target)


def test_the_scara_has_two_elbows():
    found = kin_node.load("scara").ik_all(scara(0.3, 0.9, 0.1, 0.5))
    close(np.sort(found[:, 1]), [-0.9, 0.9], 1e-5)


def test_every_closed_form_solution_of_a_ur5_is_found():
    robot = kin_node.load("ur5")
    peer = eaik.DhRobot(*(np.array([getattr(row, key) for row in model(robot).table.rows]) for key in ("alpha", "a", "d")))  # fmt: skip
    for target in robot.fk(random_q(robot, 10)):
        exact, found = peer.IK(target), robot.ik_all(target)
        expected = exact.Q[~np.array(exact.is_LS)]
        assert len(found) == len(expected)
        gaps = np.abs(np.exp(1j * found[:, None]) - np.exp(1j * expected)).max(axis=2)
        assert gaps.min(axis=0).max() < 1e-3


def test_infinitely_many_are_said_to_be_so(kin):
    robot = kin_node.load("panda")
    with pytest.raises(kin_node.RobotError, match="infinitely many"):
        robot.ik_all(robot.fk(robot.home))
    assert "infinitely many" in kin("ik", "panda", "--xyz=0.4,0,0.4", "--all").err


def test_the_command_gives_both_elbows_as_json(kin):
    done = kin("ik", "planar2", "--xyz", "400mm,300mm,0", "--all", "--json")
    close(sorted(row["elbow"] for row in json.loads(done.out)), [-np.pi / 2, np.pi / 2], 1e-5)


def test_the_command_says_how_far_a_miss_is_and_which_limit_binds(kin):
    done = kin("ik", "scara", "--xyz=0.5,0.2,0.05", "--rpy=180deg,0,0")
    assert done.status == 1 and "50 mm" in done.err and "quill" in done.err


@pytest.mark.parametrize("name", SHIPPED)
def test_home_is_within_the_limits(name):
    robot = kin_node.load(name)
    assert _within_limits(robot, robot.home)


def test_an_unlimited_screw_is_solved_over_many_turns():
    robot = parsed("convention: dh\njoints: [{a: 0.4}, {a: 0.3}, {type: screw, pitch: 0.01}]")
    for q in np.random.default_rng(0).uniform([-2, 0.3, -130], [2, 2, 130], (15, 3)):
        target = robot.fk(q)
        assert robot.ik(target) and robot.ik(target, q0=[0, 1, 0]) and robot.ik(target[:3, 3])
    assert len(robot.ik_all(target[:3, 3])) == 2


def test_a_solution_is_true_if_solved_and_compares_by_value():
    robot = kin_node.load("planar2")
    assert robot.ik([0.5, 0, 0]) and not robot.ik([5, 0, 0])
    assert not robot.ik([[0.5, 0, 0], [5, 0, 0]])
    assert robot.ik([0.5, 0, 0]) == robot.ik([0.5, 0, 0]) != robot.ik([0.4, 0, 0])


def test_idle_joints_stay_at_the_start_even_outside_their_limits():
    robot, start = kin_node.load("scara_gripper"), [0, 1, 0.1, 0.7, 9]
    found = robot.ik([-0.3, 0.5, 0.15], q0=start)
    assert found and found.q[3:].tolist() == [0.7, 9]


def test_millimetres_without_a_unit_get_a_hint(kin):
    assert "--xyz=400mm,200mm,150mm" in kin("ik", "scara", "--xyz=400,200,150").err
    assert "did you mean" not in kin("ik", "scara", "--xyz=0.9,0,0.15").err
