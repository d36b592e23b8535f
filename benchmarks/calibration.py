"""Calibration: its time against the rows, and, run as a program, against robotkinecal.

    python benchmarks/calibration.py FOLDER

FOLDER holds robot.yaml, and train.csv and test.csv with measured positions. robotkinecal needs
numpy 1, so it has an environment of its own: pip install robotkinecal .
"""

import sys
import time
from functools import partial
from pathlib import Path

import numpy as np
from racing import race
from robots import toolbox_chain

import kin_node
from kin_node.tables.measurements import read_measurements


def growth(folder: Path) -> None:
    robot, random = kin_node.load("ur5"), np.random.default_rng(0)
    for rows in (1000, 10_000, 100_000):
        q = random.uniform(-2, 2, (rows, 6))
        seen = robot.fk(q + 0.001)[:, :3, 3] + random.normal(0, 5e-5, (rows, 3))
        start = time.perf_counter()
        kin_node.calibrate(robot, (q, seen))
        print(f"{rows} rows: {(time.perf_counter() - start) / rows * 1e6:.0f} µs a row")


def against_robotkinecal(folder: Path) -> None:
    from roboticstoolbox import Robot
    from robotkinecal import SerialRobotKineCal

    robot = kin_node.load(folder / "robot.yaml")
    data = read_measurements(str(folder / "train.csv"), robot._model, "tool0")
    peer = Robot(toolbox_chain(robot))

    def theirs() -> None:
        calibration = SerialRobotKineCal(peer, peer.links[-1].name)
        calibration.set_observations(list(data.q), list(data.values))
        calibration.solve()

    ours = partial(kin_node.calibrate, robot, (data.q, data.values), test=folder / "test.csv")
    our_time, their_time = race(ours, theirs, rounds=3)
    print(
        f"{ours().after.mean * 1000:.3f} mm in {our_time:.3f} s, {their_time / our_time:.0f} "
        "times faster than robotkinecal"
    )


if __name__ == "__main__":
    against_robotkinecal(Path(sys.argv[1]))
