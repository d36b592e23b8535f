"""Code that gives the matrix of each link, and never their product."""

from math import pi

import pytest
from closed_forms import arm, link
from support import close, tool_and_messages

Q = [0.3, -0.7, 0.5]
ARM = arm(link(d=0.3, alpha=pi / 2), link(a=0.4), link(a=0.2))
FIRST = "[cos(q1) 0 sin(q1) 0; sin(q1) 0 -cos(q1) 0; 0 1 0 .3; 0 0 0 1]"
SECOND = "[cos(q2) -sin(q2) 0 .4*cos(q2); sin(q2) cos(q2) 0 .4*sin(q2); 0 0 1 0; 0 0 0 1]"
THIRD = "[cos(q3) -sin(q3) 0 0; sin(q3) cos(q3) 0 0; 0 0 1 0; 0 0 0 1]"
TOOL = "[1 0 0 .2; 0 1 0 0; 0 0 1 0; 0 0 0 1]"
SYMBOLS = "syms q1 q2 q3\n"


@pytest.mark.parametrize(
    "text",
    [
        f"{SYMBOLS}T01 = {FIRST};\nT12 = {SECOND};\nT23 = {THIRD};\nT3_ee = {TOOL};",
        f"{SYMBOLS}A4 = {TOOL};\nA2 = {SECOND};\nA1 = {FIRST};\nA3 = {THIRD};",
        f"q1 = .1; q2 = .2; q3 = .7;\nH0_1 = {FIRST};\nH1_2 = {SECOND};\nH2_3 = {THIRD};\nH3_4 = {TOOL};",
        f"function A = frames(q1, q2, q3)\nA = {{{FIRST}, {SECOND}, {THIRD}, {TOOL}}};\nend",
    ],
)  # fmt: skip
def test_the_links_are_multiplied_in_their_order_with_a_warning(kin, write, text):
    pose, said = tool_and_messages(kin, write("links.m", text), q=Q)
    close(pose, ARM(Q), 1e-9)
    assert "they are multiplied in order" in said


def test_with_a_link_missing_no_robot_is_made_up(kin, write):
    path = write("links.m", f"{SYMBOLS}T01 = {FIRST};\nT23 = {THIRD};\nT34 = {TOOL};")
    assert kin("check", path).status == 2


def test_the_codes_own_product_counts_first(kin, write):
    text = f"{SYMBOLS}A3 = {FIRST};\nA2 = {SECOND};\nA1 = {THIRD};\nT = A3 * A2 * A1 * {TOOL};"
    pose, said = tool_and_messages(kin, write("links.m", text), q=Q)
    close(pose, ARM(Q), 1e-9)
    assert not said
