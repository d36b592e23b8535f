"""Inverse kinematics against Robotics Toolbox's C++ solver, ikpy and EAIK."""

import warnings
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from racing import race
from robots import GENERAL_ARM, toolbox_chain

import kin_node
from kin_node.core import transforms as tf

ARMS = ("ur5", "puma560", "panda", "stanford", "scara", "arm4", "general")
# ik_LM stops when half the squared error is below this, which is an error of 1e-6.
TOLERANCE = 0.5e-12


def _load(name: str, folder: Path) -> kin_node.Robot:
    (folder / "general.yaml").write_text(GENERAL_ARM)
    return kin_node.load(folder / "general.yaml" if name == "general" else name)


def _reachable(robot: kin_node.Robot, count: int) -> Any:
    lower, upper = robot.ranges
    return robot.fk(np.random.default_rng(1).uniform(lower, upper, (count, len(lower))))


def _each(solve: Any, poses: Any) -> list[Any]:
    return [solve(pose) for pose in poses]


def _ikpy(robot: kin_node.Robot, folder: Path) -> Any:
    from ikpy.chain import Chain

    path = folder / "ikpy.urdf"
    path.write_text(kin_node.to_urdf(robot).replace('"continuous"', '"revolute"'))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        chain = Chain.from_urdf_file(str(path))
    chain.active_links_mask = np.array([link.joint_type != "fixed" for link in chain.links])
    start = np.zeros(len(chain.links))
    start[chain.active_links_mask] = robot.ranges.mean(axis=0)
    return lambda pose: chain.inverse_kinematics_frame(
        pose, initial_position=start, orientation_mode="all"
    )[chain.active_links_mask]


def ik(folder: Path) -> None:
    print(
        "| arm | solved | µs | ik_LM solved | ik_LM µs | ours / ik_LM | batch, times faster | "
        "ikpy solved | ikpy / ours |"
    )
    print("|---" * 9 + "|")
    for name in ARMS:
        robot = _load(name, folder)
        many = _reachable(robot, 10_000)
        poses = list(many[:1000])
        toolbox = partial(toolbox_chain(robot).ik_LM, tol=TOLERANCE, joint_limits=True)
        solved = np.mean([solution.solved for solution in _each(robot.ik, poses)])
        theirs_solved = np.mean(
            [
                bool(getattr(r, "success", None) or (isinstance(r, tuple) and r[1]))
                for r in _each(toolbox, poses)
            ]
        )
        robot.ik(many[:100])
        ours, theirs, batch = race(
            partial(_each, robot.ik, poses),
            partial(_each, toolbox, poses),
            partial(robot.ik, many),
            rounds=3,
        )
        ikpy, answers = _ikpy(robot, folder), list[Any]()
        (slow,) = race(
            partial(
                lambda solve, some, out: out.extend(_each(solve, some)), ikpy, poses[:30], answers
            ),
            rounds=1,
        )
        hits = np.mean(np.max(tf.separation(robot.fk(answers), many[:30]), axis=0) < 1e-4)
        print(
            f"| {name} | {solved:.1%} | {ours * 1e3:.0f} | {theirs_solved:.1%} | "
            f"{theirs * 1e3:.0f} | {ours / theirs:.2f} "
            f"| {10 * theirs / batch:.1f} | {hits:.0%} | {slow / 30 / (ours / 1000):.0f} |"
        )


def ik_all(folder: Path) -> None:
    """EAIK is closed-form, and knows the arms with intersecting or parallel axes."""
    from eaik.IK_DH import DhRobot

    for name in ("ur5", "puma560"):
        robot = kin_node.load(name)
        rows = robot._model.table.rows if robot._model.table else ()
        peer = DhRobot(
            *(np.array([getattr(row, key) for row in rows]) for key in ("alpha", "a", "d"))
        )
        lower, upper = robot.limits.T
        found = wanted = 0
        poses = _reachable(robot, 1000)
        for pose in poses:
            ours, answer = robot.ik_all(pose), peer.IK(pose)
            for q in np.array(answer.Q)[~np.array(answer.is_LS, dtype=bool)]:
                if (lower + (q - lower) % (2 * np.pi) <= upper).all():
                    wanted += 1
                    found += bool((np.abs(np.sin((ours - q) / 2)).max(axis=1) < 2e-3).any())
        each, theirs = race(
            *(partial(_each, solve, list(poses)) for solve in (robot.ik_all, peer.IK))
        )
        print(
            f"{name}: {found} of EAIK's {wanted} solutions ({found / wanted:.2%}), "
            f"{each * 1e3:.0f} µs a pose, {each / theirs:.1f} times EAIK's {theirs * 1e3:.1f}"
        )


def pointing(folder: Path) -> None:
    """A point and a direction, beside a whole pose."""
    for name in ("arm4", "scara", "ur5"):
        robot = kin_node.load(name)
        poses = _reachable(robot, 10_000)
        aim = partial(robot.ik, poses[:, :3, 3], direction=poses[:, :3, 2])
        ours, whole = race(aim, partial(robot.ik, poses), rounds=3)
        print(f"{name}: {aim().solved.mean():.2%} solved, in {ours / whole:.2f} of a pose's time")
