"""A step that moves the arm on, as in an animation, is no offset of its joint."""

from math import pi

import pytest
from closed_forms import arm, link
from support import close, tool_and_messages
from test_sources_of_angles import ARM, Q, program

SINGLE, LISTED = "t{}", "q[{}]"
AT_REST = "t0 = 0\nt1 = 0\nt2 = 0\n"


@pytest.mark.parametrize(
    ("language", "text", "angle"),
    [
        ("py", AT_REST + "for i in range(20):\n t0 += .01\n t1 -= .02\n T = POSE", SINGLE),
        ("py", AT_REST + "for i in range(20):\n T = POSE\n t1 = t1 + .02", SINGLE),
        ("py", AT_REST + "for i in range(20):\n t1 += .02\nT = POSE", SINGLE),
        ("py", AT_REST + "while True:\n if pressed('a'): t0 += .05\n T = POSE", SINGLE),
        ("py", AT_REST + "T = POSE\nt1 += .01\nT = POSE", SINGLE),
        ("py", AT_REST + "w = 0\nfor i in range(30):\n w -= .1 * sin(t1)\n t1 += w * .01\n T = POSE", SINGLE),
        ("py", AT_REST + "def update(frame):\n global t0\n t0 += .01\n T = POSE", SINGLE),
        ("py", "def update(frame):\n t0 = frame * .1\n t1 = frame * .2\n t2 = .3\n T = POSE", SINGLE),
        ("py", "q = [0, 0, 0]\nfor i in range(20):\n q[1] += .02\n T = POSE", LISTED),
        ("py", "q = zeros(3)\nfor i in range(20):\n T = POSE\n q += array([.01, .02, .03])", LISTED),
        ("py", "q = [0, .2, .3]\nfor i in range(20):\n q[0] = i * .1\n T = POSE", LISTED),
        ("py", "q = zeros(3)\nq[0] = .1\nq[1] = .2\nT = POSE", LISTED),
        ("m", "q = [0 0 0];\nfor i = 1:20\nq = q + [.01 .02 .03];\nT = POSE;\nend", "q({})"),
        ("m", "q = [0 0 0];\nfor i = 1:20\nq(2) = q(2) + .02;\nT = POSE;\nend", "q({})"),
        ("m", "q1 = linspace(0, 1, 3); q2 = [0 .1 .2]; q3 = [.3 .2 .1];\nfor i = 1:3\nT = POSE;\nend", "q{}(i)"),
        ("cpp", "int main() { double q[3] = {0, 0, 0};\nfor (int i = 0; i < 20; i++) { q[1] += .02; Matrix4d T = POSE; } }", LISTED),
    ],
)  # fmt: skip
def test_steps_leave_the_joints_zeros_where_they_are(kin, write, language, text, angle):
    path = write(f"arm.{language}", program(language, text, angle))
    close(tool_and_messages(kin, path, q=Q)[0], ARM(Q), 1e-9)


@pytest.mark.parametrize(
    ("text", "angle"),
    [
        (AT_REST + "t2 = t2 + .185\nT = POSE", SINGLE),
        (AT_REST + "t2 = t2 + .185\nT = POSE\n" + AT_REST + "t2 = t2 + .185\nT = POSE", SINGLE),
        ("t0 = t1 = 0\nfor t2 in linspace(0, 1, 9):\n t2 = t2 + .185\n T = POSE", SINGLE),
        ("q = [0, 0, 0]\nfor i, offset in enumerate([0, 0, .185]):\n q[i] += offset\nT = POSE", LISTED),
        ("def fk(t0, t1, t2):\n t2 += .185\n return POSE\n" + AT_REST + "fk(t0, t1, t2)", SINGLE),
        (AT_REST + "t2 = t2 + .185\nfor i in range(9):\n T = POSE\n t2 += .01", SINGLE),
    ],
)  # fmt: skip
def test_what_is_added_before_the_first_pose_stays_an_offset(kin, write, text, angle):
    bent = arm(link(d=0.3, alpha=pi / 2), link(a=0.4, offset=pi / 2), link(a=0.2, offset=0.185))
    path = write("arm.py", program("py", text, angle))
    close(tool_and_messages(kin, path, q=Q)[0], bent(Q), 1e-9)


CLASS = """class Arm:
 def __init__(self):
  self.t0 = self.t1 = self.t2 = 0
  self.q = [0, 0, 0]
 def jog(self, by):
  self.t1 += by
  self.q[1] += by
 def move(self, dq):
  self.q = array(self.q) + dq
"""
FORWARD = " def fk(self):\n  return POSE\narm = Arm()\n"


@pytest.mark.parametrize(
    ("text", "angle"),
    [
        (" def on_timer(self):\n  self.t1 += .01\n  T = POSE", "self.t{}"),
        (" def on_timer(self):\n  self.q[1] += .01\n  T = POSE", "self.q[{}]"),
        (FORWARD + "arm.t0 = .3\narm.t1 = .4\nprint(arm.fk())", "self.t{}"),
        (FORWARD + "arm.jog(.1)\nprint(arm.fk())", "self.t{}"),
        (FORWARD + "arm.move([.1, .2, .3])\nprint(arm.fk())", "self.q[{}]"),
    ],
)
def test_so_do_steps_of_an_objects_fields(kin, write, text, angle):
    path = write("arm.py", program("py", CLASS + text, angle))
    close(tool_and_messages(kin, path, q=Q)[0], ARM(Q), 1e-9)


def test_an_angle_that_an_inverse_takes_from_two_others_is_a_joint_of_its_own(kin, write):
    text = "t1 = arccos(.3)\nt0 = arctan2(1, 2) - t1 / 2\nt2 = .5 - t0 - t1\nT = POSE"
    pose, said = tool_and_messages(kin, write("arm.py", program("py", text, SINGLE)), q=Q)
    close(pose, ARM(Q), 1e-9)
    assert not said


def test_a_joint_that_is_kept_within_its_limits_by_min_and_max_stays_a_joint(kin, write):
    text = "def fk(t0, t1, t2):\n t1 = max(.8, min(t1, 2.5))\n return POSE"
    pose, _ = tool_and_messages(kin, write("arm.py", program("py", text, SINGLE)), q=Q)
    close(pose, ARM(Q), 1e-9)


def test_a_constant_that_is_called_like_the_next_joint_is_told_of(kin, write):
    path = write("arm.py", program("py", "t2 = .2\ndef fk(t0, t1):\n return POSE", SINGLE))
    assert 'say --set "t2=*"' in kin("check", path).err
    close(tool_and_messages(kin, path, "--set", "t2=*", q=Q)[0], ARM(Q), 1e-9)


def test_a_number_stays_fixed_in_a_list_that_is_filled_from_other_joints(kin, write):
    text = "q = [.1, .2, .3]\ntheta = zeros(4)\ntheta[3] = pi\nfor i in range(3): theta[i] = q[i]\n"
    path = write("arm.py", program("py", text + "T = POSE @ dh(theta[3], 0, .1, 0)", "theta[{}]"))
    close(tool_and_messages(kin, path, q=Q)[0], ARM(Q) @ link(a=0.1)(pi), 1e-9)
