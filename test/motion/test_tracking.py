"""Following a target, without a ROS graph."""

import numpy as np
from support import close, model

from kin_node.core.problems import Problems
from kin_node.motion.tracking import Tracker

DOWN = (1, 0, 0, 0)


def _tracker(name):
    log = []
    return Tracker(model(name), "tool0", "", Problems(log.append)), log


def test_a_reachable_drag_is_no_miss_and_hides_no_later_one():
    tracker, log = _tracker("scara")
    tracker.aim("", (0.5, 0.2, 0.2), (0.98, 0, 0.2, 0))
    assert not log and "orientation" in tracker.note
    close(tracker.goal_pose[:3, 3], [0.5, 0.2, 0.2], 1e-6)
    tracker.aim("", (2, 0, 0.2), DOWN)
    tracker.aim("", (0.5, 0.2, 0.35), DOWN)
    assert "50 mm from the target; 'quill' is at its lower limit" in log[1]


def test_no_target_ends_the_tracker():
    tracker, log = _tracker("ur5")
    turned = np.eye(4)
    turned[:2, :2] = np.array([[1, -1], [1, 1]]) / np.sqrt(2)
    tracker.learn("base_link", "table", turned)
    tracker.aim("table", (9e8, 9e8, 0), DOWN)
    assert "ignored a target" in log[0]
