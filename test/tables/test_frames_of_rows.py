"""Screw axes and origins are read in the frame that their file means, or the user hears of it."""

import pytest
from closed_forms import arm, screw, shift
from support import close, tool_and_messages

Q = [0.3, -0.7, 0.12]
AXES = [[0, 0, 1, 0, 0, 0], [0, 1, 0, -0.3, 0, 0], [0, 1, 0, -0.3, 0, 0.4]]
V_FIRST = [axis[3:] + axis[:3] for axis in AXES]
HOME = shift(0.6, 0, 0.3)
M = f"M = {HOME.tolist()}\n"
ROWS = "| i | ω | v |\n|-|-|-|\n" + "".join(
    f"| {n} | {tuple(axis[:3])} | {tuple(axis[3:])} |\n" for n, axis in enumerate(AXES, 1)
)

SPACE, BODY = arm(*map(screw, AXES), tool=HOME), arm(*map(screw, AXES), base=HOME)
SCREWS = {
    "suffix.py": (BODY, f"{M}S_body = {AXES}"),
    "letter.py": (BODY, f"{M}Sb = {AXES}"),
    "comment.py": (BODY, f"{M}# screw axes in the body frame\nS = {AXES}"),
    "call.py": (BODY, f"{M}screw_axes = {AXES}\nT = mr.FKinBody(M, screw_axes, q)"),
    "option.m": (BODY, f"M = [1 0 0 .6; 0 1 0 0; 0 0 1 .3; 0 0 0 1];\nS = [{'; '.join(str(axis)[1:-1] for axis in AXES)}];\nT = pose(S, M, q, 'body');"),
    "key.yaml": (BODY, f"frame: body\nM: {HOME.tolist()}\nscrew_axes: {AXES}"),
    "caption.md": (BODY, f"Screw axes in the end-effector frame:\n\n{ROWS}\n{M}"),
    "both.md": (SPACE, f"The body form comes later.\n\nIn the space frame:\n\n{ROWS}\n{M}"),
    "rigid.md": (SPACE, f"Each is a rigid body twist:\n\n{ROWS}\n{M}"),
    "later.md": (SPACE, f"{ROWS}\n{M}\nThe Jacobian is in the body frame."),
    "space_list.py": (SPACE, f"{M}# no body frame is needed\nSlist = {AXES}"),
    "twists.py": (SPACE, f"g_st0 = {HOME.tolist()}\ntwists = {V_FIRST}"),
    "numbered.py": (SPACE, M + "".join(f"xi{n} = {axis}\n" for n, axis in enumerate(V_FIRST, 1))),
}  # fmt: skip


@pytest.mark.parametrize("name", SCREWS)
def test_screw_axes_count_in_the_frame_that_the_file_names(kin, write, name):
    robot, text = SCREWS[name]
    close(tool_and_messages(kin, write(name, text), q=Q)[0], robot(Q), 1e-9)


def test_the_advice_on_a_far_mention_of_the_body_frame_leads_there(kin, write):
    text = SCREWS["later.md"][1]
    assert "write 'body frame' on the line above" in kin("check", write("arm.md", text)).err
    close(tool_and_messages(kin, write("arm.md", f"body frame\n\n{text}"), q=Q)[0], BODY(Q), 1e-9)


def joints(key="rpy", zero=(0, 0, 0), turned=(0.5, 0, 0)):
    rows = (([0, 0, 0.3], zero), ([0.1, 0, 0], turned), ([0.4, 0, 0], zero))
    return "joints:\n" + "".join(f"- {{xyz: {xyz}, {key}: {list(turn)}, axis: z}}\n" for xyz, turn in rows)  # fmt: skip


@pytest.mark.parametrize(
    "text, said",
    [
        (joints("euler"), "euler is left out"),
        (joints("quat", (1, 0, 0, 0), (0.6, 0.8, 0, 0)), "quat is left out"),
        (joints("rotation", (0, 0, 1, 0), (1, 0, 0, 0.5)), "rotation is left out"),
        ("euler_order: XYZ\n" + joints(), "the angles are read as turns about the fixed"),
        ("# in the world frame\n" + joints(), "each origin is read as a step"),
    ],
)
def test_origins_that_may_mean_something_else_are_told_of(kin, write, text, said):
    assert said in kin("check", write("arm.yaml", text)).err


def test_origins_as_in_urdf_are_not(kin, write):
    result = kin("check", write("arm.yaml", joints()))
    assert "3 revolute" in result.out
    assert not result.err
