"""A file that gives its forward kinematics several sets of lengths is never read in silence."""

import numpy as np
import pytest
from closed_forms import arm, link
from support import close, tool_and_messages

Q = [0.3, -0.7]
ARM = arm(link(a=0.4), link(a=0.3))
PRODUCT = "Rz(q[0]) @ Tx({}) @ Rz(q[1]) @ Tx({})"
FUNCTION = f"def fk(q, L=(1, 1)):\n    return {PRODUCT.format('L[0]', 'L[1]')}\n"
CLASS = f"""class Arm:
    def __init__(self, L=(1, 1)):
        self.L = L
    def fk(self, q):
        return {PRODUCT.format("self.L[0]", "self.L[1]")}
"""
IN_C = "Eigen::Matrix4d fk(double q1, double q2) { return Rz(q1) * Tx(L1) * Rz(q2) * Tx(L2); }\n"


@pytest.mark.parametrize(
    ("definition", "before", "use"),
    [
        (FUNCTION, "fk([0, 0], [1, 1])\n", "fk([0, 0], [0.4, 0.3])"),
        (FUNCTION, "def draw():\n    ", "fk([0, 0], [0.4, 0.3])"),
        (CLASS, "toy = Arm()\n", "real = Arm((0.4, 0.3))"),
        (CLASS, "def make():\n    ", "real = Arm((0.4, 0.3))"),
    ],
)
def test_another_use_is_told_of_and_is_read_once_it_comes_first(
    kin, write, definition, before, use
):
    said = kin("check", write("arm.py", definition + before + use)).err
    line = definition.count("\n") + 2
    assert f"arm.py:{line}: this gives" in said and "another L than" in said
    close(
        tool_and_messages(kin, write("arm.py", f"{definition}{use}\n{before}{use}"), q=Q)[0], ARM(Q)
    )


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("arm.py", CLASS.replace("L", "sizes") + "one = Arm((0.4, 0.3))\nother = Arm((0.5, 0.2))"),
        ("arm.cpp", f"struct Arm {{ double L1, L2; Arm(double u, double f): L1(u), L2(f) {{}}\n{IN_C}}};\n"
                    "int main() { Arm one(0.4, 0.3); one.fk(0.1, 0.2);\nArm other(0.5, 0.2); }"),
    ],
)  # fmt: skip
def test_so_is_another_object_whatever_its_lengths_are_called(kin, write, name, text):
    pose, said = tool_and_messages(kin, write(name, text), q=Q)
    close(pose, ARM(Q))
    assert f"{name}:{len(text.splitlines())}: this gives Arm another" in said


def test_the_same_lengths_at_other_angles_are_no_other_robot(kin, write):
    path = write("arm.py", FUNCTION + "fk([0, 0], [0.4, 0.3])\nfk([1, 2], [0.4, 0.3])")
    assert not kin("check", path).err


def test_lengths_that_main_sets_are_offered_as_a_flag(kin, write):
    path = write("arm.cpp", f"double L1 = 1, L2 = 1;\n{IN_C}int main() {{ L1 = 0.4; L2 = 0.3; }}")
    flag = kin("check", path).err.partition('--set "')[2].partition('"')[0]
    close(tool_and_messages(kin, path, "--set", flag, q=Q)[0], ARM(Q))


@pytest.mark.parametrize(
    "text",
    [
        f"const double L1 = 0.4, L2 = 0.3;\n{IN_C}struct Pins {{ static const int L1 = 12; }};",
        f"namespace arm {{ double L1 = 0.4, L2 = 0.3;\n{IN_C}}}\nnamespace view {{ double L1 = 2; }}",
        f"namespace view {{ const double L1 = 2; }}\nnamespace arm {{ const double L1 = 0.4, L2 = 0.3; }}\nusing namespace arm;\n{IN_C}",
    ],
)  # fmt: skip
def test_a_name_in_another_scope_is_another_number(kin, write, text):
    close(tool_and_messages(kin, write("arm.cpp", text), q=Q)[0], ARM(Q))


FIRMWARE = """typedef struct { float a[2], x, y; } Arm;
Arm arm;
float lengths[2] = {0.4, 0.3};
void take(Arm *p, float l[2]) { for (int i = 0; i < 2; i++) p->a[i] = l[i]; }
void forward(Arm *p, float q[2]) {
  p->x = p->a[0] * cos(q[0]) + p->a[1] * cos(q[0] + q[1]);
  p->y = p->a[0] * sin(q[0]) + p->a[1] * sin(q[0] + q[1]);
}
void halt(void) { while (1) { } }
int main(void) {
  float q[2] = {0, 0};
  if (start_clock()) halt();
  if (start_usb()) halt();
  if (start_timers()) halt();
  take(&arm, lengths);
  forward(&arm, q);
  arm.a[0] = 9;
}"""


def test_globals_are_as_main_has_them_when_it_calls_the_function(kin, write):
    pose, _ = tool_and_messages(kin, write("main.c", FIRMWARE), q=[0.3, -0.7])
    close(np.array(pose)[:3, 3], arm(link(a=0.4), link(a=0.3))([0.3, -0.7])[:3, 3], 1e-6)


@pytest.mark.parametrize(("error", "is_told"), [(0.002, True), (0, False)])
def test_a_scripts_calibrated_arm_beside_its_nominal_one_is_told_of(kin, write, error, is_told):
    arms = (("nominal", 0.4), ("real", f"0.4 + {error}"))
    lines = (f"{name} = Rz(q1) * Tx({a}) * Rz(q2) * Tx(0.3);\n" for name, a in arms)
    tool, said = tool_and_messages(kin, write("arm.m", f"syms q1 q2\n{''.join(lines)}"), q=Q)
    close(tool, ARM(Q), 0.0021)
    assert ("is almost the same arm" in said) == is_told


def test_classes_that_inherit_one_function_are_robots_to_choose_from(kin, write):
    models = "".join(
        f"class {name}(Arm):\n    def __init__(self):\n        self.L = {lengths}\n"
        for name, lengths in (("Small", (0.4, 0.3)), ("Large", (0.8, 0.7)))
    )
    base = CLASS.replace("self.L = L", "pass")
    said = kin("check", write("arm.py", base + models)).err
    assert "choose with --table" in said and "Small fk" in said and "Large fk" in said
