"""A cell means the same however a page spells it."""

from math import pi

import pytest
from closed_forms import arm, link
from support import close, tool_and_messages

import kin_node

Q = [0.3, -0.7]
ARM = arm(link(d=0.3, alpha=pi / 2), link(a=0.4, offset=pi / 2))
TABLE = "|θ|d|a|α|{title}|\n|-|-|-|-|-|\n|q1|0.3|0|π/2|{span}|\n|{theta}|0|{a}|0|{span}|\n"


def page(theta="q2 + π/2", a="0.4", title="Notes", span=""):
    return TABLE.format(theta=theta, a=a, title=title, span=span)


@pytest.mark.parametrize(
    "text",
    [
        page(theta="q2 + **π/2**"),
        page(theta="**q2** + **π/2**"),
        page(theta="`q2:q2+pi/2`"),
        page(theta="pi/2 + theta(i)"),
        page(theta=r"$\theta_2~+~\pi/2$"),
        page(a="0.4 (=0.3+0.1)"),
        page(a="L2") + "\n|Elo|Comprimento|\n|-|-|\n|L2|0,40 m|",
        page(a="0.1 * 2**2**1"),
        page(a="a₂") + "\n|What|Symbol|Value|Unit|Note|\n|-|-|-|-|-|\n|Forearm|a₂|0.4|m|as built|",
    ],
)
def test_the_arm_is_the_same(kin, write, text):
    tool, said = tool_and_messages(kin, write("arm.md", text), q=Q)
    close(tool, ARM(Q), 1e-9)
    assert not said


@pytest.mark.parametrize(
    ("title", "span"),
    [
        ("Range", r"-$\pi/2$ ~ $\pi/4$"),
        ("Physical range", "-90° a 45°"),
        ("ROM envelope", r"$-90^\circ \le \theta_i \le 45^\circ$"),
        ("Limits [deg]", "-90 <= q <= 45"),
    ],
)
def test_the_limits_are_the_same(write, title, span):
    robot = kin_node.load(write("arm.md", page(title=title, span=span)))
    close(robot.limits, [[-pi / 2, pi / 4]] * 2)


def test_a_fixed_row_may_say_so_in_place_of_its_range(kin, write):
    text = page(title="Range", span="±90°") + "|0|0.1|0|0|fixed|"
    assert "2 revolute" in kin("check", write("arm.md", text)).out


def test_a_row_of_the_table_does_not_give_its_own_symbol_a_value(kin, write):
    text = "Link|α|a|d|θ\n-|-|-|-|-\n0->1|pi/2|0|0.3|q1\n1->2|- pi/2|a_2|0|pi/2 + q2"
    assert "--set a2=VALUE" in kin("check", write("arm.md", text), "--convention", "dh").err


@pytest.mark.parametrize("error", ["#DIV/0!", "#N/A", "#REF!", "#NAME?", "#WERT!"])
@pytest.mark.parametrize("place", [1, 2, 3])
def test_a_spreadsheets_error_does_not_make_its_row_a_comment(kin, write, error, place):
    lines = ["alpha,a,d", "1.5708,0,0.3", "0,0.4,0", "0,0.2,0"]
    lines[place] = f"{error},0.1,0.2"
    done = kin("check", write("arm.csv", "\n".join(lines)))
    assert done.status == 2 and f"arm.csv:{place + 1}" in done.err
