"""Logs of joint values, as people save them."""

import numpy as np
import pytest
from support import close, model

from kin_node import RobotError
from kin_node.tables.logs import read_log


@pytest.mark.parametrize(
    "text",
    [
        "time [s],shoulder,elbow\n0,0,0\n2,0.5,-0.25\n",
        "note;elbow [rad];t [ms];shoulder\nstart;0;500;0\nend;-0,25;2500;0,5\n",
        f"t,q1 [deg],q2 [deg]\n0,0,0\n2,{np.degrees(0.5)},{np.degrees(-0.25)}\n",
        "Time (s),Shoul der (rad),ELBOW\n0,0,0\n2,0.5,-0.25\n",
        "t,shoulder,elbow,note,who\nms,-,-,-,-\n0,0,0,,\n2000,0.5,-0.25,,\n",
        "\ufeff# a comment\r\n0 0 0\r\n2 0.5 -0.25\r\n",
        "__time,/joint_states/shoulder/position,/joint_states/elbow/position\n1700000000,0,0\n1700000002,.5,-.25",
    ],
)
def test_the_same_motion_is_read_however_it_was_saved(write, text):
    log = read_log(str(write("log.csv", text)), model("planar2"))
    close(log.t, [0, 2])
    close(log.at(1.0), [0.25, -0.125])


def test_without_a_time_the_joints_move_at_their_limits_and_it_says_so(write):
    log = read_log(str(write("log.csv", "shoulder,elbow\n0,0\n0.5,-1.5\n")), model("planar2"))
    close(log.t, [0, 1.5])
    assert "no column is the time" in log.warnings[0]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("0,0,0\n1,oops,0", "log.csv:3: joint 'shoulder'"),
        ("(1),(2),(3)\n1,0,0", "log.csv:2: .* write its sign"),
        ("0,0,0\n1,0", "log.csv:3: the row has 2 cells"),
        ("1,0,0\n0,0,0", "log.csv:3: the time goes back"),
        ("0,0,0\n1,90,0", r"log.csv:3: .* head its column `shoulder \[deg\]`"),
    ],
)
def test_a_bad_row_is_named(write, rows, message):
    with pytest.raises(RobotError, match=message):
        read_log(str(write("log.csv", f"t,shoulder,elbow\n{rows}\n")), model("planar2"))
