"""Kinematics, loading and start-up against their peers, without DDS."""

import subprocess
import sys
import time
import tracemalloc
from functools import partial
from pathlib import Path

import numpy as np
from driver import body
from racing import race
from robots import toolbox_chain, write_chain

import kin_node
from kin_node.core.problems import Problems
from kin_node.kinematics.loops import solver_of
from kin_node.relay.relay import Relay


def kinematics(folder: Path) -> None:
    import pinocchio

    robot = kin_node.load("ur5")
    q = np.random.default_rng(0).uniform(-3, 3, (100_000, 6))
    model = pinocchio.buildModelFromXML(kin_node.to_urdf(robot))
    data, tool = model.createData(), model.getFrameId("tool0")

    def in_a_loop() -> object:
        poses = np.empty((len(q), 4, 4))
        for index, row in enumerate(q):
            pinocchio.forwardKinematics(model, data, row)
            poses[index] = pinocchio.updateFramePlacement(model, data, tool).homogeneous
        return poses

    np.testing.assert_allclose(robot.fk(q), np.asarray(in_a_loop()), atol=1e-12)
    ours, theirs = race(partial(robot.fk, q), in_a_loop)
    print(
        f"fk of 100,000: {ours * 1e3:.1f} ms, Pinocchio {theirs * 1e3:.0f} ms: {theirs / ours:.1f}x"
    )
    one, chain = q[0], toolbox_chain(robot)
    place, move = pinocchio.updateFramePlacement, pinocchio.forwardKinematics
    aligned = pinocchio.LOCAL_WORLD_ALIGNED
    ours, theirs, toolbox, jacobian, their_jacobian = race(
        lambda: robot.fk(one),
        lambda: (move(model, data, one), place(model, data, tool)),
        lambda: chain.eval(one),
        lambda: robot.jacobian(one),
        lambda: pinocchio.computeFrameJacobian(model, data, one, tool, aligned),
        rounds=31,
        calls=2000,
    )
    print(
        f"fk of one: {ours * 1e6:.2f} µs, {ours / theirs:.2f} of Pinocchio's {theirs * 1e6:.2f}, "
        f"{ours / toolbox:.2f} of ETS.eval's {toolbox * 1e6:.2f}"
    )
    print(
        f"a Jacobian: {jacobian * 1e6:.2f} µs, {jacobian / their_jacobian:.2f} of Pinocchio's "
        f"{their_jacobian * 1e6:.2f}"
    )
    tracemalloc.start()
    result = robot.fk(q)
    print(f"peak memory / result: {tracemalloc.get_traced_memory()[1] / result.nbytes:.2f}")
    tracemalloc.stop()


def loops(folder: Path) -> None:
    """Both follow the same motion from their last solution, to the same accuracy."""
    from scipy.optimize import least_squares

    solver = solver_of(kin_node.load("stewart")._model)
    closure = solver.closure
    motion = 0.04 * np.sin(np.arange(6) + np.arange(500)[:, None] * 2 * np.pi / 500)
    start = solver.solve(motion[0])
    ends = {}

    def ours() -> None:
        assembly = start
        for legs in motion[1:]:
            assembly = solver.solve(legs, assembly)
        ends["ours"] = assembly.x[6:]

    def residual(passive: np.ndarray, driven: np.ndarray) -> np.ndarray:
        return closure.residual(np.concatenate((driven, passive)))

    def scipy(method: str) -> None:
        passive = start.x[6:]
        for legs in motion[1:]:
            passive = least_squares(
                residual, passive, method=method, args=(legs / closure.scale[:6],)
            ).x
        ends[method] = passive

    mine, *others = race(ours, partial(scipy, "trf"), partial(scipy, "lm"), rounds=5)
    print(f"a Stewart solve: {mine / 499 * 1e6:.0f} µs")
    for method, theirs in zip(("trf", "lm"), others, strict=True):
        np.testing.assert_allclose(ends["ours"], ends[method], atol=1e-6)
        print(f"  least_squares ({method}): {theirs / 499 * 1e6:.0f} µs: {theirs / mine:.1f}x")


def scaling(folder: Path) -> None:
    print("µs a joint\n")
    print("| joints | load YAML | write URDF | load URDF | a message |")
    print("|---" * 5 + "|")
    for joints in (40, 400, 4000):
        path = write_chain(folder, joints)
        robot = kin_node.load(path)
        urdf = path.with_suffix(".urdf")
        urdf.write_text(kin_node.to_urdf(robot))
        relay = Relay(robot._model, "", len, time.time_ns, Problems(len))
        message = b"\0\1\0\0" + bytes(8) + body(robot.joint_names, np.zeros(joints))
        times = race(
            partial(kin_node.load, path),
            partial(kin_node.to_urdf, robot),
            partial(kin_node.load, urdf),
            rounds=5,
        )
        times += race(partial(relay.receive, message, {}), calls=100)
        print(f"| {joints} |", " | ".join(f"{t / joints * 1e6:.2f}" for t in times), "|")


def startup(folder: Path) -> None:
    commands = (
        [str(Path(sys.executable).with_name("kin")), "fk", "scara"],
        [sys.executable, "-c", "import numpy, yaml"],
    )
    runners = (partial(subprocess.run, c, check=True, capture_output=True) for c in commands)
    ours, theirs = race(*runners, rounds=31)
    print(f"kin fk scara: {ours * 1e3:.0f} ms, imports {theirs * 1e3:.0f} ms: {ours / theirs:.2f}x")


def workspace(folder: Path) -> None:
    for name in ("delta", "stewart"):
        command = [str(Path(sys.executable).with_name("kin")), "workspace", name]
        runners = (command, [*command, "-o", str(folder / "reach.png")])
        alone, plotted = race(
            *(partial(subprocess.run, c, check=True, capture_output=True) for c in runners),
            rounds=3,
        )
        print(f"kin workspace {name}: {alone:.1f} s, and {plotted:.1f} s with its plot")
