"""Robots with known errors, measured by Pinocchio from a URDF that the test bends itself."""

import json
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from support import close, oracle, pinocchio_poses, random_q, urdfpy_poses

import kin_node

pinocchio = oracle("pinocchio")
INSTRUMENT = kin_node.pose("Trans(2, -1.5, 0.7) Rz(2.2) Rx(-2.6)")
MARKER = kin_node.pose("Trans(0.04, -0.07, 0.12) Ry(1) Rz(-2)")


def as_built(name, seed=0, spread=1.0):
    """A function from rows of joint values to the marker's poses in the root."""
    robot, random = kin_node.load(name), np.random.default_rng(seed)
    root = ElementTree.fromstring(kin_node.to_urdf(robot))
    moving = [joint for joint in root.findall("joint") if joint.get("type") != "fixed"]
    for origin in (joint.find("origin") for joint in moving[1:]):
        for key, width in (("xyz", 1e-3), ("rpy", 3e-3)):
            values = np.array(origin.get(key).split(), float) + random.normal(0, spread * width, 3)
            origin.set(key, " ".join(map(str, values)))
    text = ElementTree.tostring(root, encoding="unicode")

    def marker(rows):
        values = (dict(zip(robot.joint_names, q, strict=True)) for q in rows)
        return np.array([pinocchio_poses(text, each)["tool0"] @ MARKER for each in values])

    return robot, marker


def positions(marker, q, noise=0.0, seed=0):
    return (INSTRUMENT @ marker(q))[:, :3, 3] + np.random.default_rng(seed).normal(
        0, noise, (len(q), 3)
    )


def seen(robot, q):
    frames = robot.frames(q)
    return np.linalg.inv(frames["calibration_instrument"]) @ frames["calibration_marker"]


@pytest.mark.parametrize(
    "name", ["ur5", "panda", "scara", "stanford", "planar2", "cylindrical_wrist"]
)
@pytest.mark.parametrize("kind", ["position", "pose"])
def test_exact_measurements_give_the_built_robot_in_any_instrument_frame(name, kind):
    robot, marker = as_built(name)
    q, other = random_q(robot, 50), random_q(robot, 10, seed=1)
    part = (..., slice(3), 3) if kind == "position" else ...
    result = kin_node.calibrate(robot, (q, (INSTRUMENT @ marker(q))[part]))
    close(seen(result.robot, other)[part], (INSTRUMENT @ marker(other))[part], 2e-6)
    assert result.kind == kind and result.after.mean < 2e-6 < 2e-4 < result.before.mean
    close(
        result.robot.fk(other)[:, :3, 3], robot.fk(other)[:, :3, 3], 0.025
    )  # the same root and tool


@pytest.mark.parametrize("zero", [0, 0.35])
def test_distances_to_one_unknown_point_are_enough_whatever_the_readings_zero(zero):
    robot, marker = as_built("ur5")
    q = random_q(robot, 130)
    lengths = np.linalg.norm(positions(marker, q), axis=1) + zero
    result = kin_node.calibrate(robot, (q[:110], lengths[:110]), test=(q[110:], lengths[110:]))
    assert result.after.max < 2e-6 < 2e-4 < result.before.mean


def touches(robot, marker, point, count, seed):
    """Joint values at which the built marker is on the point, with the tool turned at random."""
    turns = np.random.default_rng(seed).uniform(-0.8, 0.8, (count, 3))
    goals = np.array([kin_node.pose(f"Rx({np.pi + a}) Ry({b}) Rz({3 * c})") for a, b, c in turns])
    goals[:, :3, 3] = point - goals[:, :3, :3] @ MARKER[:3, 3]
    for _ in range(6):
        q = robot.ik(goals, q0=robot.home).q
        goals[:, :3, 3] += point - marker(q)[:, :3, 3]
    return q[np.linalg.norm(marker(q)[:, :3, 3] - point, axis=1) < 1e-7]


@pytest.mark.parametrize("gap", [None, {("a", "b"): 0.5}])
def test_touching_two_points_needs_no_instrument_and_does_not_shrink_the_robot(gap):
    robot, marker = as_built("ur5")
    points = {"a": (-0.45, -0.25, 0.1), "b": (-0.45, 0.25, 0.1), "c": (-0.3, 0, 0.3)}
    rows = {
        label: touches(robot, marker, np.array(p), 25, i)
        for i, (label, p) in enumerate(points.items())
    }
    q = np.vstack((rows["a"], rows["b"])) + np.random.default_rng(0).normal(
        0, 2e-5, (len(rows["a"]) + len(rows["b"]), 6)
    )
    labels = ["a"] * len(rows["a"]) + ["b"] * len(rows["b"])
    result = kin_node.calibrate(
        robot, (q, labels), distances=gap, test=(rows["c"], ["c"] * len(rows["c"]))
    )
    assert result.after.mean < 1e-4 < 5e-4 < result.before.mean
    a, b = (
        result.robot.fk(rows[label], "calibration_marker")[:, :3, 3].mean(axis=0) for label in "ab"
    )
    close(np.linalg.norm(a - b), 0.5, 2e-5 if gap else 2e-3)
    assert any("overall size" in line for line in result.undetermined) == (not gap)
    assert "calibration_instrument" not in result.robot.frame_names


def test_bad_rows_are_named_and_have_no_say():
    robot, marker = as_built("ur5")
    q, other = random_q(robot, 120), random_q(robot, 20, seed=1)
    measured = positions(marker, q, 5e-5)
    measured[::10] += np.random.default_rng(1).choice([-0.01, 0.03, 2], (12, 3))
    result = kin_node.calibrate(robot, (q, measured))
    assert result.suspects == [f"row {number}" for number in range(0, 120, 10)]
    close(seen(result.robot, other)[:, :3, 3], positions(marker, other), 1.2e-4)
    assert 0.8 < result.after.rms / (np.sqrt(3) * 5e-5) < 1.3  # held-out rows keep all their noise


def test_the_stated_uncertainty_holds_the_true_zeros():
    robot, random, inside = kin_node.load("ur5"), np.random.default_rng(0), []
    for seed in range(25):
        q, zeros = random_q(robot, 30, seed), random.normal(0, 0.005, 6)
        measured = (robot.fk(q + zeros) @ MARKER)[:, :3, 3] + random.normal(0, 2e-4, (30, 3))
        for change in kin_node.calibrate(robot, (q, measured), fit="zeros").changes:
            assert change.what == "zero" and change.uncertainty < 0.004
            inside.append(
                abs(change.value - zeros[robot.joint_names.index(change.joint)])
                < change.uncertainty
            )
    assert len(inside) == 100 and np.mean(inside) >= 0.93


def test_a_joint_that_never_moved_is_named():
    robot, marker = as_built("ur5")
    q = random_q(robot, 60)
    q[:, 2] = 1.0
    result = kin_node.calibrate(robot, (q, positions(marker, q, 2e-5)))
    assert result.undetermined[1:] and "'elbow_joint'" in result.advice[0]
    assert max(abs(change.value) for change in result.changes) < 0.012


@pytest.mark.parametrize(
    ("factors", "offsets", "scale", "message"),
    [
        ([1, 1, -1, 1, 1, 1], 0, 1, "'elbow_joint' seems reversed"),
        ([1, 1, 1, 1, 1, -1], 0, 1, "'wrist_3_joint' seems reversed"),
        (1, [0, np.pi / 2, 0, 0, 0, 0], 1, "'shoulder_lift_joint' seems 90 deg off; add -90"),
        (1, 0, 1000, "lengths seem to be in mm"),
        (1, 0, 1 / 0.0254, "lengths seem to be in in"),
        (180 / np.pi, 0, 1, "angles seem to be in deg"),
    ],
)
def test_a_gross_mistake_is_named_and_not_fitted(factors, offsets, scale, message):
    robot, marker = as_built("ur5")
    q = random_q(robot, 40)
    with pytest.raises(kin_node.RobotError, match=message):
        kin_node.calibrate(robot, (q * factors + offsets, scale * positions(marker, q, 5e-5)))


def test_too_few_or_too_similar_poses_are_refused():
    robot, marker = as_built("ur5")
    for q, message in (
        (random_q(robot, 8), "too few"),
        (robot.home + random_q(robot, 40) / 100, "too similar"),
    ):
        with pytest.raises(kin_node.RobotError, match=message):
            kin_node.calibrate(robot, (q, positions(marker, q, 5e-5)))


def test_an_implausible_change_is_warned_of():
    robot, marker = as_built("ur5", spread=20)
    q = random_q(robot, 50)
    with pytest.warns(UserWarning, match="implausible"):
        kin_node.calibrate(robot, (q, positions(marker, q, 5e-5)))


def test_a_follower_is_calibrated_with_its_leader(write):
    rows = "[{a: 0.4, alpha: 90}, {name: lift, a: 0.4}, {a: %s, follows: {joint: lift, ratio: -0.5}}, {a: 0.1, alpha: 90}]"
    drawn, built = (
        kin_node.load(
            write(f"{a}.yaml", f"convention: dh\nunits: {{angle: deg}}\njoints: {rows % a}")
        )
        for a in (0.3, 0.302)
    )
    q = random_q(drawn, 40)
    result = kin_node.calibrate(drawn, (q[:30], built.fk(q[:30])[:, :3, 3]))
    close(seen(result.robot, q[30:])[:, :3, 3], built.fk(q[30:])[:, :3, 3], 1e-6)


def measured_file(write, robot, marker):
    q = random_q(robot, 40)
    titles = [*(f"{name} [deg]" for name in robot.joint_names), "x [mm]", "y [mm]", "z [mm]"]
    rows = np.hstack((np.degrees(q), 1000 * positions(marker, q)))
    return write(
        "data.csv", "\n".join(";".join(map(str, row)).replace(".", ",") for row in [titles, *rows])
    )


@pytest.mark.parametrize(
    "steps", [("yaml", "yaml"), ("csv", "yaml"), ("yaml", "urdf"), ("urdf", "urdf")]
)
def test_the_written_file_is_the_built_robot_and_can_be_calibrated_again(
    kin, write, tmp_path, steps
):
    robot, marker = as_built("ur5")
    data, source = measured_file(write, robot, marker), "ur5"
    if steps[0] != "yaml":
        source = tmp_path / f"drawn.{steps[0]}"
        words = ["urdf"] if steps[0] == "urdf" else ["convert", "--to", "dh"]
        assert kin(*words, "ur5", "-o", source).status == 0
    q = random_q(robot, 5, seed=3)
    for name in ("first", "second"):
        output = tmp_path / f"{name}.{steps[1]}"
        done = kin("calibrate", source, data, "-o", output, "--json", "--plot", tmp_path / "e.svg")
        assert done.status == 0, done.err
        assert json.loads(done.out)["after"]["mean"] < 2e-6
        result, source = kin_node.load(output), output
        assert set(result.frame_names) == {
            *robot.frame_names,
            "calibration_marker",
            "calibration_instrument",
        }
        assert result.joint_names == robot.joint_names
        close(result.limits, robot.limits, 1e-9)
        close(result.fk(q, "frame_3"), robot.fk(q, "frame_3"), 0.02)
        close(seen(result, q)[:, :3, 3], positions(marker, q), 2e-6)
    poses = urdfpy_poses(kin_node.to_urdf(result), dict(zip(robot.joint_names, q[0], strict=True)))
    close(
        (np.linalg.inv(poses["calibration_instrument"]) @ poses["calibration_marker"])[:3, 3],
        positions(marker, q)[0],
        2e-6,
    )
    assert "<svg" in (tmp_path / "e.svg").read_text()


def test_a_urdf_keeps_all_but_its_origins_and_its_tool_stays_its_tool(kin, write, tmp_path):
    robot, marker = as_built("ur5")
    text = (
        kin_node.to_urdf(robot)
        .replace("tool0", "last")
        .replace("<axis", "<!-- <origin> & more --><axis")
    )
    source, output = write("drawn.urdf", text), tmp_path / "built.urdf"
    assert kin("calibrate", source, measured_file(write, robot, marker), "-o", output).status == 0
    kept = output.read_text().partition('  <link name="calibration_marker"/>')[0] + "</robot>\n"
    assert kept != text and re.sub("<origin x.*?>", "", kept) == re.sub("<origin x.*?>", "", text)
    result = kin_node.load(output)
    close(result.fk(robot.home), result.fk(robot.home, "last"))


def test_a_robot_file_keeps_its_includes_looks_and_set_values_in_another_folder(
    kin, write, tmp_path
):
    write(
        "in/arm.yaml", "convention: dh\njoints: [{a: 0.3, alpha: 1}, {a: 0.2, link: {color: red}}]"
    )
    outer = "convention: dh\nparameters: {h: 1}\njoints: [{d: h}]\ninclude: [{file: arm.yaml, prefix: a_, parent: tool0}]"
    source, output = write("in/robot.yaml", outer), tmp_path / "built.yaml"
    robot = kin_node.load(source, values={"h": 0.25})
    data = measured_file(write, robot, lambda q: robot.fk(q + 0.002, "a_tool0"))
    assert (
        kin("calibrate", source, data, "--set", "h=0.25", "--frame", "a_tool0", "-o", output).status
        == 0
    )
    result = kin_node.load(output)
    close(result.fk(robot.home, "a_tool0"), robot.fk(robot.home, "a_tool0"), 0.01)
    assert result.name == "robot" and '<material name="red"' in kin_node.to_urdf(result)


def test_no_source_is_overwritten_and_unclear_columns_get_a_question(kin, write):
    robot, marker = as_built("ur5")
    source = write("drawn.urdf", text := kin_node.to_urdf(robot))
    done = kin("calibrate", source, measured_file(write, robot, marker), "-o", source)
    assert done.status == 2 and source.read_text() == text
    done = kin(
        "calibrate",
        source,
        write("d.csv", "q1,q2,q3,q4,q5,q6,u\n" + "1,1,1,1,1,1,1\n" * 50),
        "-o",
        "x.urdf",
    )
    assert done.status == 2 and "d.csv:1: no column holds a measurement" in done.err


def test_a_mistyped_label_is_named():
    robot, marker = as_built("ur5")
    q = touches(robot, marker, np.array([-0.45, 0, 0.1]), 40, 0)
    with pytest.warns(UserWarning, match="row 0: no other row touches 'pim'"):
        kin_node.calibrate(robot, (q, ["pim"] + ["pin"] * (len(q) - 1)), fit="zeros")


def test_with_few_rows_the_reported_error_is_that_of_new_poses_and_not_of_the_fitted_ones():
    robot, marker = as_built("ur5")
    q, other = random_q(robot, 20), random_q(robot, 60, seed=1)
    measured = positions(marker, q, 1e-4)
    result = kin_node.calibrate(robot, (q, measured))
    fitted, new = (
        np.linalg.norm(seen(result.robot, rows)[:, :3, 3] - truth, axis=1).mean()
        for rows, truth in ((q, measured), (other, positions(marker, other, 1e-4)))
    )
    assert 1.5 * fitted < result.after.mean and 0.7 < result.after.mean / new < 1.8


def test_numbers_that_have_nothing_to_do_with_the_robot_get_no_diagnosis_and_no_fit():
    robot = kin_node.load("ur5")
    with pytest.raises(kin_node.RobotError, match="not measurements of this robot"):
        kin_node.calibrate(
            robot, (random_q(robot, 40), np.random.default_rng(1).normal(size=(40, 3)))
        )
