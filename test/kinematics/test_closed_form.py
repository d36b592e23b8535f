"""ik_all in closed form: every solution, for any arm of a known family, in any notation."""

import numpy as np
import pytest
from support import close, model, oracle, parsed, random_q

import kin_node
from kin_node.kinematics.inverse.solver import solver_for
from kin_node.kinematics.inverse.task import POINT, POSE, Request

eaik = oracle("eaik.IK_DH")
WRIST = ["{d: 0.4, alpha: 90}", "{alpha: -90}", "{d: 0.1}"]
ARMS = {
    "shoulder offset": ["{d: 0.4, a: 0.1, alpha: 90}", "{a: 0.5}", "{a: 0.05, alpha: 90}", *WRIST],
    "first two meet": ["{d: 0.4, alpha: 70}", "{a: 0.5, alpha: 30}", "{a: 0.1, alpha: 90}", *WRIST],
    "first two parallel": ["{a: 0.3}", "{a: 0.3, alpha: 60}", "{a: 0.2, alpha: 90}", *WRIST],
    "second and third meet": ["{a: 0.3, alpha: 50}", "{d: 0.2, alpha: 80}", "{a: 0.2, alpha: 90}", *WRIST],
    "oblique wrist": ["{d: 0.4, alpha: 90}", "{a: 0.5}", "{alpha: 90}", "{d: 0.4, alpha: 60}", "{alpha: -60}", "{d: 0.1}"],
    "wrist at the base": ["{d: 0.3, alpha: 90}", "{alpha: -90}", "{d: 0.4, a: 0.05, alpha: 90}", "{a: 0.4}", "{a: 0.1, alpha: 90}", "{d: 0.1}"],
    "slide first": ["{type: prismatic, a: 0.1}", "{a: 0.3, reverse: true}", "{a: 0.2, alpha: 180}", "{a: 0.05}"],
}  # fmt: skip


def _arm(name):
    if name not in ARMS:
        return kin_node.load(name)
    return parsed(f"convention: dh\nunits: {{angle: deg}}\njoints: [{', '.join(ARMS[name])}]")


def _has_closed_form(robot, kind):
    return solver_for(model(robot), Request("tool0", kind)).closed_form is not None


def _is_among(q, solutions):
    return (np.abs(np.sin((solutions - q) / 2)).max(axis=1) < 1e-6).any()


@pytest.mark.parametrize("name", [*ARMS, "ur5", "puma560", "stanford", "scara"])
def test_the_values_that_made_a_pose_are_among_its_solutions(name):
    robot = _arm(name)
    assert _has_closed_form(robot, POSE)
    for q in random_q(robot, 100):
        solutions = robot.ik_all(robot.fk(q))
        assert _is_among(q, solutions)
        close(robot.fk(solutions), np.broadcast_to(robot.fk(q), (len(solutions), 4, 4)), 1e-8)
        assert (solutions >= robot.limits[:, 0]).all() and (solutions <= robot.limits[:, 1]).all()


@pytest.mark.parametrize("name", ["articulated", "scara3"])
def test_so_are_those_that_made_a_point(name):
    robot = _arm(name)
    assert _has_closed_form(robot, POINT)
    assert all(_is_among(q, robot.ik_all(robot.fk(q)[:3, 3])) for q in random_q(robot, 50))


@pytest.mark.parametrize("name", ["ur5", "shoulder offset"])
def test_there_are_as_many_as_eaik_finds(name):
    robot = _arm(name)
    peer = eaik.DhRobot(
        *(
            np.array([getattr(r, key) for r in model(robot).table.rows])
            for key in ("alpha", "a", "d")
        )
    )
    for pose in robot.fk(random_q(robot, 100)):
        answer, ours = peer.IK(pose), robot.ik_all(pose)
        theirs = np.array(answer.Q)[~np.array(answer.is_LS, dtype=bool)]
        assert len(ours) == len(theirs) and all(_is_among(q, ours) for q in theirs)


@pytest.mark.parametrize("notation", ["modified_dh", "vector", "screws", "transforms"])
def test_the_family_is_told_from_the_axes(kin, write, notation):
    robot = kin_node.load(write("r.yaml", kin("convert", "ur5", "--to", notation).out))
    assert _has_closed_form(robot, POSE)


def test_a_pose_that_cannot_be_reached_has_none():
    tilted = kin_node.load("scara").fk([0.3, 0.5, 0.1, 0]) @ kin_node.pose("Rx(0.001)")
    assert kin_node.load("scara").ik_all(tilted).shape == (0, 4)
    assert kin_node.load("ur5").ik_all(kin_node.pose("Trans(3, 0, 0)")).shape == (0, 6)


FIVE = "convention: dh\nunits: {angle: deg}\njoints: [{d: 0.1, alpha: 90}, {a: 0.15, limits: [-100, 100]}, {a: 0.15, limits: [-150, 150]}, {theta: 90, alpha: 90}, {d: 0.1}]"  # fmt: skip


@pytest.mark.parametrize("name", ["five", "arm4", "scara", "ur5"])
def test_a_point_and_a_direction_are_reached(name):
    robot = parsed(FIVE) if name == "five" else kin_node.load(name)
    poses = robot.fk(random_q(robot, 2000))
    solution = robot.ik(poses[:, :3, 3], direction=poses[:, :3, 2])
    assert solution.solved.mean() >= 0.999
    close(robot.fk(solution.q)[solution.solved, :3, 2:], poses[solution.solved, :3, 2:], 2e-6)


def test_held_joints_stay_and_the_target_may_be_in_another_frame():
    robot = kin_node.load("panda")
    q, start = random_q(robot, 2)
    start[2] = q[2]
    solution = robot.ik(robot.fk(q), start, hold=[robot.joint_names[2]])
    assert solution and solution.q[2] == q[2]
    target = robot.fk(q, relative_to="frame_1")
    solution = robot.ik(target, start, relative_to="frame_1")
    close(robot.fk(solution.q, relative_to="frame_1"), target, 2e-6)
    assert solution.q[0] == start[0]
