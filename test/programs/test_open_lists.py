"""What code does to joint values from outside is kept, though their list has no known length."""

from textwrap import indent

import pytest
from support import close, tool_and_messages
from test_sources_of_angles import ARM, NOT_FOLLOWED, Q, program

A, B, C = Q
SHIFTED, FLIPPED, COUPLED = (A, B + 0.4, C), (A, -B, C), (A, B, C - B)


def poses_alike(kin, write, language, text, angle, angles):
    pose, said = tool_and_messages(
        kin, write(f"arm.{language}", program(language, text, angle)), q=Q
    )
    close(pose, ARM(angles), 1e-9)
    return said


@pytest.mark.parametrize(
    ("head", "blanks"),
    [
        ("u = read()", ""),
        ("u = loadtxt('log.csv')[k, :]", ""),
        ("for u in loadtxt('log.csv'):", " "),
        ("def heard(msg):\n u = list(msg.position)", " "),
    ],
)
@pytest.mark.parametrize(
    ("change", "angle", "angles"),
    [
        ("q = u + array([0, .4, 0])", "q[{}]", SHIFTED),
        ("q = subtract(u, [0, -.4, 0])", "q[{}]", SHIFTED),
        ("q = [a * b for a, b in zip(u, [1, -1, 1])]", "q[{}]", FLIPPED),
        ("u[1] += .4", "u[{}]", SHIFTED),
        ("u[2] -= u[1]", "u[{}]", COUPLED),
    ],
)
def test_in_python(kin, write, head, blanks, change, angle, angles):
    text = head + "\n" + indent(f"{change}\nT = POSE", blanks)
    assert not poses_alike(kin, write, "py", text, angle, angles)


@pytest.mark.parametrize("source", ["read()", "D(k, :)", "msg.Position"])
@pytest.mark.parametrize(
    ("change", "angles"),
    [
        ("q = u .* [1 -1 1];", FLIPPED),
        ("q = u(:) + [0; .4; 0];", SHIFTED),
        ("q = u; q(2) = q(2) + .4;", SHIFTED),
    ],
)
def test_in_matlab(kin, write, source, change, angles):
    assert not poses_alike(kin, write, "m", f"u = {source};\n{change}\nT = POSE;", "q({})", angles)


@pytest.mark.parametrize(
    ("language", "text", "angle", "angles"),
    [
        ("py", "q0 = log[k, 0]\nq1 = log[k, 1] + .4\nq2 = log[k, 2]\nT = POSE", "q{}", SHIFTED),
        ("m", "function T = arm_matrix(u)\nq = [0; .4; 0; 0] + [u; 0];\nT = POSE;\nend", "q({})", SHIFTED),
        ("py", "u = [.1, .2, .3]\nq = zeros(3)\nq[0] = u[0]; q[1] = u[1]; q[2] = u[2] - u[1]\nT = POSE", "q[{}]", COUPLED),
        ("cpp", "int main() { double u[3] = {.1, .2, .3}, off[3] = {0, .4, 0}, q[3];\nfor (int i = 0; i < 3; i++) q[i] = u[i] + off[i];\nMatrix4d T = POSE; cout << T; }", "q[{}]", SHIFTED),
        ("cpp", "int main() { double u[3]; for (int i = 0; i < 3; i++) cin >> u[i];\nu[2] -= u[1];\nMatrix4d T = POSE; cout << T; }", "u[{}]", COUPLED),
        ("m", "q = [.1 .2 .3];\nmore = [0 .4 0];\nq = q + more;\nT = POSE;", "q({})", SHIFTED),
    ],
)  # fmt: skip
def test_entry_by_entry(kin, write, language, text, angle, angles):
    poses_alike(kin, write, language, text, angle, angles)


def test_a_sum_that_is_not_followed_gets_a_warning(kin, write):
    text = "q = [a + b for a, b in zip(read(), [0, .4, 0])]\nT = POSE"
    assert NOT_FOLLOWED in poses_alike(kin, write, "py", text, "q[{}]", Q)


def test_an_entry_that_is_a_bare_sum_of_others_gets_a_warning(kin, write):
    text = "q = zeros(3)\nq[0] = .1; q[1] = .2; q[2] = -q[0] - q[1]\nT = POSE"
    assert "q[2] is worked out from other joints" in poses_alike(kin, write, "py", text, "q[{}]", Q)
