"""A follower's limits bind its leaders, wherever limits count."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog
from support import close, model, parsed, urdf

import kin_node
from kin_node.ros.joint_source import sweep

GEARED = """convention: dh
joints: [{name: lead, type: continuous, a: 0.3}, {name: follow, a: 0.3, limits: [-0.2, 0.5], follows: {joint: lead, ratio: -1}}]"""
DIFFERENTIAL = """convention: dh
units: {angle: deg}
joints:
  - {name: left, limits: [-170, 170]}
  - {name: right, parent: frame_0, limits: [-170, 170]}
  - {name: pitch, parent: frame_0, a: 0.3, alpha: 90, follows: {joints: {left: 0.5, right: 0.5}}, limits: [-45, 45]}
  - {name: roll, a: 0.1, follows: {joints: {left: 0.5, right: -0.5}}}"""


def test_a_follower_narrows_its_leader_everywhere(kin, write):
    path = write("r.yaml", GEARED)
    close(kin_node.load(path).limits, [[-0.5, 0.2]])
    limit = ElementTree.fromstring(kin("urdf", path).out).find("joint[@name='lead']/limit")
    assert (limit.get("lower"), limit.get("upper")) == ("-0.5", "0.2")
    assert 'ctrlrange="-0.5 0.2"' in kin("mjcf", path).out
    least_x = re.search(r"x +(\S+) to", kin("workspace", path).out)[1]
    close(float(least_x), 0.3 * np.cos(0.5) + 0.3, 1e-3)
    assert "'follow', which follows 'lead', is at its lower limit" in kin("ik", path, "--xyz=0.3,0.3,0").err  # fmt: skip
    assert all(-0.5 <= sweep(model(path), time)[0] <= 0.2 for time in range(30))


def test_a_differential_stops_at_its_followers_limit_and_says_so(kin, write):
    robot = parsed(DIFFERENTIAL)
    missed = robot.ik(robot.fk([1.6, 1.6]))
    assert not missed
    close(missed.q.mean(), np.pi / 4, 1e-9)
    assert robot.ik(robot.fk([2.0, -0.5]))
    assert "'pitch' is at its upper limit" in kin("ik", write("r.yaml", DIFFERENTIAL), "--xyz=0,0.4,0").err  # fmt: skip
    assert all(abs(sweep(model(robot), time).mean()) <= np.pi / 4 + 1e-9 for time in range(60))


@given(st.lists(st.floats(0.1, 3) | st.floats(-3, -0.1), min_size=2, max_size=2), st.floats(0.1, 3))
def test_the_ranges_are_the_tightest_box(ratios, limit):
    follower = f"{{limits: [-0.05, {limit}], follows: {{joints: {{a: {ratios[0]}, b: {ratios[1]}}}}}}}"  # fmt: skip
    robot = parsed(f"convention: dh\njoints: [{{name: a, limits: [-9, 9]}}, {{name: b, limits: [-0.1, 0.2]}}, {follower}]")  # fmt: skip
    problem = {"A_ub": [ratios, np.negative(ratios)], "b_ub": [limit, 0.05], "bounds": [(-9, 9), (-0.1, 0.2)]}  # fmt: skip
    expected = [
        [linprog(sign * axis, **problem).x @ axis for sign in (1, -1)] for axis in np.eye(2)
    ]
    close(robot.limits, expected, 1e-6)


@pytest.mark.parametrize("value", [0, 0.4])
def test_equal_limits_lock_a_joint(kin, write, value):
    path = write("r.yaml", f"convention: dh\njoints: [{{a: 0.3}}, {{name: stuck, a: 0.3, limits: [{value}, {value}]}}, {{a: 0.2}}]")  # fmt: skip
    robot = kin_node.load(path)
    target = robot.fk([0.5, value, 1])[:3, 3]
    assert robot.ik(target).q[1] == robot.ik(target, q0=[0, 1, 0]).q[1] == value
    assert robot.ik_all(target).shape == (2, 3)
    assert "'stuck' is locked" in kin("ik", path, "--xyz=0.05,0,0").err
    close(parsed(kin("urdf", path).out, "r.urdf").limits[1], [value, value], 2e-9)


def test_zero_to_zero_in_a_urdf_is_no_limit_with_a_warning(write):
    text = urdf(("j", "revolute", "a", "b", "")).replace('"-2"', '"0"').replace('"2"', '"0"')
    with pytest.warns(UserWarning, match="'j' are 0 to 0"):
        assert np.isinf(kin_node.load(write("r.urdf", text)).limits).all()


def test_without_an_acceleration_limit_a_joint_takes_half_a_second_to_its_full_speed():
    robot = parsed("convention: dh\njoints: [{a: 1, limits: {velocity: 3}}]")
    close(np.abs(robot.move([[-3], [3]]).acceleration).max(), 6, 1e-6)
