"""What a caller does to the joints or to the result is told of, wherever that call stands."""

from textwrap import indent

import pytest
from support import close, tool_and_messages
from test_sources_of_angles import ARM, Q, program


def messages(kin, write, head, body):
    text = f"def fk(q):\n return POSE\n{head}\n{indent(body, ' ')}"
    pose, said = tool_and_messages(kin, write("arm.py", program("py", text, "q[{}]")), q=Q)
    close(pose, ARM(Q), 1e-9)
    return said


HEADS = [
    "if True:\n u = [.1, .2, .3]",
    "def main():\n u = [.1, .2, .3]",
    "def heard(msg):\n u = list(msg.position)",
]


@pytest.mark.parametrize("head", HEADS)
@pytest.mark.parametrize(
    "call",
    [
        "fk([u[0], u[1] + pi / 2, u[2]])",
        "fk([u[0], -u[1], u[2]])",
        "fk([u[0], u[1], u[2] - u[1]])",
        "fk([u[0], u[1] + elbow_offset, u[2]])",
    ],
)
def test_joints_that_are_counted_otherwise(kin, write, head, call):
    assert "what this does to" in messages(
        kin, write, f"elbow_offset = .4\n{head}", f"show({call})"
    )


@pytest.mark.parametrize("head", [*HEADS, "def tick():\n u = read()"])
@pytest.mark.parametrize(
    "product",
    ["fk(u) @ dh(0, .1, 0, 0)", "dh(0, .5, 0, 0) @ fk(u)", "fk(u) @ array([0, 0, .1, 1])"],
)
def test_a_tool_or_a_base_that_is_written_in_place(kin, write, head, product):
    assert "is left out" in messages(kin, write, head, f"show({product})")


@pytest.mark.parametrize("head", HEADS)
@pytest.mark.parametrize("call", ["fk([u[0], u[1] + 1e-3, u[2]])", "fk(u) @ array([0, 0, 0, 1])"])
def test_a_step_and_the_origin_are_no_change(kin, write, head, call):
    assert not messages(kin, write, head, f"show({call})")


def test_a_list_of_thetas_that_is_passed_beside_q_holds_offsets(kin, write):
    text = """def fk(a, alpha, d, theta, q):
    T = eye(4)
    for i in range(len(a)): T = T @ dh(q[i] + theta[i], d[i], a[i], alpha[i])
    return T
def main():
    show(fk([0, .4, .2], [pi / 2, 0, 0], [.3, 0, 0], [0, pi / 2, 0], [.1, .2, .3]))"""
    close(tool_and_messages(kin, write("arm.py", program("py", text, "")), q=Q)[0], ARM(Q), 1e-9)
