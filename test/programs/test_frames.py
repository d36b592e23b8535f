"""On parallel axes a joint lies where the code has it, which the tool's poses cannot show."""

import numpy as np
import pytest
from closed_forms import arm, link
from support import close, parsed, tool_and_messages

Q = [0.3, -0.7, 0.05]
HEAD = """import numpy as np
from numpy import sin, cos
def step(turn, out, up):
    c, s = cos(turn), sin(turn)
    return np.array([[c, -s, 0, out * c], [s, c, 0, out * s], [0, 0, 1, up], [0, 0, 0, 1]])
"""
LOOP = """def chain(steps):
    T = np.eye(4)
    for each in steps:
        T = T @ each
    return T
def forward(q):
    return chain([step(q[0], .4, .5), step(q[1], .3, .1), step(0, 0, q[2] - .2)])
"""
SCRIPT = """q1, q2, q3 = .1, .2, .3
T01 = step(q1, .4, .5)
T02 = T01 @ step(q2, .3, .1)
T03 = T02 @ step(0, 0, q3 - .2)
"""


@pytest.mark.parametrize("text", [LOOP, SCRIPT])
def test_a_scara_leaves_its_column_at_the_height_that_the_code_has(text):
    poses = parsed(HEAD + text, "arm.py").frames(Q)
    first = link(a=0.4, d=0.5)(Q[0])
    close(poses["frame_1"], first, 1e-9)
    close(poses["frame_2"], first @ link(a=0.3, d=0.1)(Q[1]), 1e-9)


def test_with_no_frames_a_last_slide_lies_at_the_tool():
    text = """from math import *
def fk(q1, q2, q3):
    return .4 * cos(q1) + .3 * cos(q1 + q2), .4 * sin(q1) + .3 * sin(q1 + q2), .2 - q3"""
    poses = parsed(text, "arm.py").frames(Q)
    close(poses["tool0"][:3, 3] - poses["frame_2"][:3, 3], np.array([0, 0, -Q[2]]), 1e-9)


PALLETISER = """from math import sin, cos, radians
def fk(angles):
    q = [{unit}(angle) for angle in angles]
    r = 40 + 170 * sin(q[1]) + 180 * cos({forearm}) + 60
    z = 170 * cos(q[1]) - 180 * sin({forearm}) - 50
    return {result}
"""
WITH_YAW = "r * cos(q[0]), r * sin(q[0]), z, angles[0] + angles[3]"
AS_A_MATRIX = "[[cos(q[0] + q[3]), -sin(q[0] + q[3]), 0, r * cos(q[0])], [sin(q[0] + q[3]), cos(q[0] + q[3]), 0, r * sin(q[0])], [0, 0, 1, z], [0, 0, 0, 1]]"  # fmt: skip


@pytest.mark.parametrize("result", [WITH_YAW, AS_A_MATRIX])
@pytest.mark.parametrize("unit", ["float", "radians"])
@pytest.mark.parametrize("is_relative", [False, True])
def test_a_palletisers_tool_stays_level(kin, write, result, unit, is_relative):
    forearm = "q[1] + q[2]" if is_relative else "q[2]"
    path = write("fk.py", PALLETISER.format(unit=unit, forearm=forearm, result=result))
    base, shoulder, elbow, wrist = q = [0.3, 0.5, -0.4, 0.9]
    elbow += shoulder * is_relative
    r = 0.1 + 0.17 * np.sin(shoulder) + 0.18 * np.cos(elbow)
    z = 0.17 * np.cos(shoulder) - 0.18 * np.sin(elbow) - 0.05
    cos, sin = np.cos(base + wrist), np.sin(base + wrist)
    rows = [[cos, -sin, 0, r * np.cos(base)], [sin, cos, 0, r * np.sin(base)], [0, 0, 1, z]]
    close(tool_and_messages(kin, path, "--length-unit", "mm", q=q)[0][:3], rows, 1e-8)


def test_lists_of_rotations_and_of_origins_give_the_last_frames_pose(kin, write):
    text = """import numpy as np
TOOL_XYZ = np.array([0.00000042, 0.00053249, 0.0805])
def fk(q):
    turns, origins = [np.eye(3)], [np.zeros(3)]
    for angle, length in zip(q, [0, 0.4, 0.3]):
        c, s = np.cos(angle), np.sin(angle)
        origins.append(origins[-1] + turns[-1] @ np.array([length, 0, 0]))
        turns.append(turns[-1] @ np.array([[c, -s, 0], [s, c, 0], [0, 0, 1]]))
    return turns, origins
"""
    q = [0.3, 0.5, -0.4]
    pose, said = tool_and_messages(kin, write("fk.py", text), q=q)
    close(pose, arm(link(a=0.4), link(a=0.3), link())(q), 1e-9)
    assert "TOOL_XYZ is no part" in said
