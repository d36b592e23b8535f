"""robot.move and kin move, against closed forms, finite differences and toppra."""

import io

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation
from support import close, model, oracle, parsed, random_q

import kin_node

toppra = oracle("toppra")
LIMITED = "convention: dh\njoints: [{a: 0.4, limits: {lower: -3, upper: 3, velocity: 2, acceleration: 4}}, {a: 0.3, limits: {lower: -3, upper: 3, velocity: 1, acceleration: 10}}]"  # fmt: skip
SQUARE = [[0.4, -0.1], [0.6, -0.1], [0.6, 0.1], [0.4, 0.1], [0.4, -0.1]]


def _keeps_its_limits(robot, motion):
    bounds, steps = model(robot).bounds, np.diff(motion.t)[:, None]
    assert (np.abs(motion.velocity) <= bounds.speeds * (1 + 1e-9)).all()
    assert (np.abs(motion.acceleration) <= bounds.accelerations * (1 + 1e-9)).all()
    assert (
        np.abs(np.diff(motion.velocity, axis=0)) <= bounds.accelerations * steps * (1 + 1e-6)
    ).all()
    mean = (motion.velocity[1:] + motion.velocity[:-1]) / 2
    assert (
        np.abs(np.diff(motion.q, axis=0) / steps - mean) <= bounds.accelerations * steps / 2
    ).all()
    assert (motion.q >= robot.limits[:, 0]).all() and (motion.q <= robot.limits[:, 1]).all()
    close(motion.velocity[[0, -1]], 0)


def _off_the_lines(points, corners):
    start, way = corners[:-1], np.diff(corners, axis=0)
    shares = (((points[:, None] - start) * way).sum(-1) / (way * way).sum(-1)).clip(0, 1)
    return (
        np.linalg.norm(points[:, None] - start - shares[..., None] * way, axis=-1).min(axis=1).max()
    )


@pytest.mark.parametrize(
    ("goal", "seconds"),
    [([3, 0], 3 / 2 + 2 / 4), ([0.25, 0], 2 * (0.25 / 4) ** 0.5), ([1, 2], 2 + 1 / 8)],
)
def test_a_joint_move_takes_the_least_time(goal, seconds):
    robot = parsed(LIMITED)
    motion = robot.move([[0, 0], goal])
    assert seconds - 1e-9 <= motion.t[-1] <= 1.01 * seconds
    close(motion.q[:, 0] * goal[1], motion.q[:, 1] * goal[0])
    _keeps_its_limits(robot, motion)


@settings(max_examples=30)
@given(st.integers(0, 10_000), st.booleans(), st.sampled_from(["ur5", "scara_gripper", "arm4"]))
def test_every_waypoint_is_passed_within_the_limits(seed, smooth, name):
    robot = kin_node.load(name)
    waypoints = random_q(robot, 4, seed)
    motion = robot.move(waypoints, smooth=smooth, rate=500)
    _keeps_its_limits(robot, motion)
    gaps = np.abs(motion.q[:, None] - waypoints).max(axis=-1).min(axis=0)
    assert gaps.max() < (model(robot).bounds.speeds.max() / 500 if smooth else 1e-4)


def test_smooth_does_not_stop_and_is_about_as_quick_as_toppra():
    from scipy.interpolate import PchipInterpolator

    robot, waypoints = parsed(LIMITED), np.array([[0, 0], [0.5, 0.8], [1.5, 1.0], [2.0, 2.0]])
    motion = robot.move(waypoints, smooth=True)
    assert np.abs(motion.velocity[10:-10]).max(axis=1).min() > 0.3
    s = np.append(0, np.cumsum(np.linalg.norm(np.diff(motion.q, axis=0), axis=1)))
    knots = np.linspace(0, s[-1], 40)
    path = toppra.SplineInterpolator(knots, PchipInterpolator(s, motion.q)(knots))
    limits = [
        toppra.constraint.JointVelocityConstraint([2, 1]),
        toppra.constraint.JointAccelerationConstraint([4, 10]),
    ]
    theirs = toppra.algorithm.TOPPRA(
        limits, path, np.linspace(0, s[-1], 500), parametrizer="ParametrizeConstAccel"
    ).compute_trajectory()
    assert motion.t[-1] == pytest.approx(theirs.duration, rel=0.05)


@pytest.mark.parametrize("smooth", [False, True])
def test_the_tool_keeps_to_the_lines_at_its_speed_and_turns_evenly(smooth):
    robot = kin_node.load("ur5")
    start = robot.fk(robot.home)
    poses = np.array(
        [
            start,
            kin_node.pose("Trans(0.1, 0.2, -0.1)") @ start @ kin_node.pose("Rx(0.5)"),
            kin_node.pose("Tz(0.1)") @ start,
        ]
    )
    motion = robot.move(poses, line=True, speed=0.1, smooth=smooth)
    _keeps_its_limits(robot, motion)
    tool = robot.fk(motion.q)
    assert _off_the_lines(tool[:, :3, 3], poses[:, :3, 3]) < 1e-4
    speeds = np.linalg.norm(np.diff(tool[:, :3, 3], axis=0), axis=1) / np.diff(motion.t)
    assert speeds.max() < 0.1001 and np.median(speeds) > 0.099
    first = tool[:200]
    shares = np.linalg.norm(first[:, :3, 3] - start[:3, 3], axis=1) / 0.06**0.5
    close(Rotation.from_matrix(start[:3, :3].T @ first[:, :3, :3]).magnitude(), 0.5 * shares, 1e-4)
    close(tool[-1], poses[-1], 1e-6)


@pytest.mark.parametrize("name", ["panda", "scara_gripper", "delta", "stewart", "arm4"])
def test_a_line_between_joint_values_ends_at_them(name):
    robot = kin_node.load(name)
    lower, upper = robot.ranges
    start = robot.home + (0.55 * lower + 0.45 * upper - robot.home) * (
        name in ("scara_gripper", "arm4")
    )
    waypoints = np.array([start, start + 0.03 * (upper - lower) * np.cos(np.arange(len(lower)))])
    motion = robot.move(waypoints, line=True)
    close(motion.q[[0, -1]], waypoints, 1e-9)
    assert _off_the_lines(robot.fk(motion.q)[:, :3, 3], robot.fk(waypoints)[:, :3, 3]) < 1e-4
    _keeps_its_limits(robot, motion)


@pytest.mark.parametrize(
    ("robot", "text", "words"),
    [
        (LIMITED, "x,y,z\n0.5,0,0\n0.9,0,0", ["w.csv:3", "waypoint 2", "50.0%", "leaves the reach"]),
        ("scara", "x,y,z\n0.5,0,0.2\n0.5,0,-0.4", ["waypoint 2", "'quill' is at its upper limit"]),
        (LIMITED, "joint_1,joint_2\n0,1\n1,-1", ["waypoint 2", "another branch"]),
        (LIMITED, "joint_1,joint_2\n0,0\n0,1", ["waypoint 2", "singularity"]),
        (LIMITED, "joint_1,joint_2\n0,1\n3.2,1", ["waypoint 2", "'joint_1' is beyond its upper limit"]),
        (LIMITED, "joint_1,joint_2\n0,1\n90,45", ["w.csv:3", "[deg]"]),
        ("scara", "x,y,z\n500,0,200\n400,0,200", ["[mm]"]),
        ("ur5", "0,0,0,0,0,0\n1,1,1,1,1,1", ["joint values or poses"]),
        ("scara", "x,y,z\n0.5,0,0.2\n0.5,oops,0.2", ["w.csv:3", "'y'"]),
    ],
)  # fmt: skip
def test_a_line_that_fails_says_where_and_why_and_writes_nothing(
    kin, write, tmp_path, robot, text, words
):
    robot = write("r.yaml", robot) if "\n" in robot else robot
    done = kin("move", robot, write("w.csv", text), "--line", "-o", tmp_path / "out.csv")
    assert done.status == 2 and [word for word in words if word not in done.err] == [], done.err
    assert not (tmp_path / "out.csv").exists()


@pytest.mark.parametrize(
    "text",
    [
        "x,y,z\n" + "".join(f"{x},{y},0.2\n" for x, y in SQUARE),
        "A square\r\nX [mm];Y [mm];Z [mm];note\r\n" + "".join(f"{x * 1000:.0f},0;{y * 1000:.0f};200;corner\r\n" for x, y in SQUARE),
        "| x | y | z |\n|---|---|---|\n| m | m | cm |\n" + "".join(f"| {x} | {y} | 20 |\n" for x, y in SQUARE),
        "# x y z\n" + "".join(f"{x}  {y}  0.2\n" for x, y in SQUARE),
    ],
)  # fmt: skip
def test_fk_reads_what_move_writes_and_it_is_the_square(kin, write, tmp_path, text):
    done = kin(
        "move",
        "scara",
        write("w.csv", text),
        "--line",
        "--speed",
        "200mm/s",
        "-o",
        tmp_path / "m.csv",
    )
    assert done.status == 0 and "no acceleration limit" in done.err
    assert (tmp_path / "m.csv").read_text().startswith("time [s],shoulder,")
    points = np.loadtxt(
        io.StringIO(kin("fk", "scara", "--from", tmp_path / "m.csv").out), delimiter=",", skiprows=1
    )[:, :3]
    assert _off_the_lines(points, np.insert(SQUARE, 2, 0.2, axis=1)) < 1e-4
    assert np.linalg.norm(np.diff(points, axis=0), axis=1).sum() == pytest.approx(0.8, abs=1e-3)


def test_a_plot_names_the_joints(kin, write, tmp_path):
    kin(
        "move",
        "planar2",
        write("w.csv", "elbow [deg],shoulder [deg]\n0,0\n90,45"),
        "-o",
        tmp_path / "m.svg",
    )
    assert "elbow [rad]" in (tmp_path / "m.svg").read_text()
