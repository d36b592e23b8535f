"""Straight lines and timing against Robotics Toolbox and toppra."""

from functools import partial
from pathlib import Path

import numpy as np
from inverse import TOLERANCE
from racing import race
from robots import toolbox_chain

import kin_node


def line(folder: Path) -> None:
    robot = kin_node.load("ur5")
    start = robot.fk(robot.home)
    ends = np.array(
        [start, kin_node.pose("Trans(0.1, 0.3, -0.2)") @ start @ kin_node.pose("Rx(0.5)")]
    )
    rate = 499 / robot.move(ends, line=True).t[-1]
    poses = robot.fk(robot.move(ends, line=True, rate=rate).q)[:500]
    solve = partial(toolbox_chain(robot).ik_LM, tol=TOLERANCE, joint_limits=True)
    ours, theirs = race(
        partial(robot.move, ends, line=True, rate=rate), lambda: list(map(solve, poses))
    )
    print(
        f"a line of {len(poses)} samples: {ours * 1e3:.1f} ms, {ours / theirs:.2f} of ik_LM's time"
    )


def timing(folder: Path) -> None:
    """Both time the same curve through six waypoints."""
    import toppra

    from kin_node.motion.paths import Path as JointPath

    robot = kin_node.load("ur5")
    bounds, waypoints = robot._model.bounds, np.random.default_rng(0).uniform(-2, 2, (6, 6))
    s = np.append(0, np.cumsum(np.linalg.norm(np.diff(waypoints, axis=0) / bounds.speeds, axis=1)))
    curve = JointPath.without_overshoot(s, waypoints)
    dense = np.linspace(0, s[-1], 1000)
    path = toppra.SplineInterpolator(dense, curve.at(dense)[0])
    limits = [
        toppra.constraint.JointVelocityConstraint(bounds.speeds),
        toppra.constraint.JointAccelerationConstraint(bounds.accelerations),
    ]

    def by_toppra() -> float:
        problem = toppra.algorithm.TOPPRA(
            limits, path, curve.subdivided(240), parametrizer="ParametrizeConstAccel"
        )
        return float(problem.compute_trajectory().duration)

    move = partial(robot.move, waypoints, smooth=True)
    ours, theirs = race(move, by_toppra)
    print(
        f"a smooth move lasts {move().t[-1] / by_toppra():.3f} of toppra's, and takes "
        f"{ours * 1e3:.1f} ms to plan, {ours / theirs:.2f} of its time"
    )
