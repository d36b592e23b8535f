"""Code may keep its joint values and its poses in globals or in objects, and pass neither."""

import re
from math import pi

import pytest
from closed_forms import arm, link
from support import LINK_ROWS, close, tool_and_messages

Q = [0.3, -0.7, 0.5]
TIP = arm(link(d=0.3, alpha=pi / 2), link(offset=pi / 2, a=0.4), link(a=0.25))
CELLS = [row.replace("al", "u") for row in LINK_ROWS]  # so that no name gives the twist away
PYTHON = f"""import numpy as np
from math import pi, sin, cos
def dh(t, d, a, u):
    return np.array([[{"], [".join(CELLS)}]])
"""
OBJECTS = f"""{PYTHON}
class Link:
    def __init__(self, d, a, alpha, zero=0):
        self.d, self.a, self.alpha, self.zero, self.angle = d, a, alpha, zero, 0.0
class Arm:
    def __init__(self):
        self.links = [Link(.3, 0, pi/2), Link(0, .4, 0, pi/2), Link(0, .25, 0)]
    def refresh(self):
        T = np.eye(4)
        for each in self.links:
            each.world = T = T @ dh(each.angle + each.zero, each.d, each.a, each.alpha)
"""
GLOBALS = f"""{PYTHON}
rows = [[0, .3, 0, pi/2], [0, 0, .4, 0], [0, 0, .25, 0]]
frames, shift = [None] * 3, [0, 0, 0]
def refresh():
    T = np.eye(4)
    T[:3, 3] = shift
    for i, row in enumerate(rows):
        frames[i] = T = T @ dh(*row)
def put(values):
    shift[:] = values
put([0, 0, 0])
def move(q):
    rows[0][0], rows[1][0], rows[2][0] = q[0], q[1] + pi/2, q[2]
"""
C = f"""#include <math.h>
double P[3][4] = {{{{0, .3, 0, M_PI/2}}, {{0, 0, .4, 0}}, {{0, 0, .25, 0}}}}, W[4][4];
void step(double t, double d, double a, double u) {{
  double A[4][4] = {{{{{"}, {".join(CELLS)}}}}}, R[4][4] = {{0}};
  for (int i = 0; i < 4; i++) for (int j = 0; j < 4; j++) for (int k = 0; k < 4; k++)
    R[i][j] += W[i][k] * A[k][j];
  memcpy(W, R, sizeof(R));
}}
void refresh(void) {{
  for (int i = 0; i < 16; i++) W[i / 4][i % 4] = i % 5 == 0;
  for (int i = 0; i < 3; i++) step(P[i][0], P[i][1], P[i][2], P[i][3]);
}}
void place(double v[3]) {{ P[0][0] = v[0]; P[1][0] = v[1] + M_PI/2; P[2][0] = v[2]; }}
"""
MATLAB = {
    "dh.m": f"function T = dh(t, d, a, u)\nT = [{'; '.join(CELLS)}];",
    "make.m": """function make()
global L
L(1) = struct('th', 0, 'dz', .3, 'dx', 0, 'alf', pi/2);
L(2) = struct('th', 0, 'dz', 0, 'dx', .4, 'alf', 0);
L(3) = struct('th', 0, 'dz', 0, 'dx', .25, 'alf', 0);""",
    "place.m": "function place(V)\nglobal L\nL(1).th = V(1); L(2).th = V(2) + pi/2; L(3).th = V(3);",
    "world.m": """function world()
global L
for i = 1:3, L(i).A = dh(L(i).th, L(i).dz, L(i).dx, L(i).alf); end
for i = 2:3, L(i).A = L(i-1).A * L(i).A; end""",
    "demo.m": "make();\nplace([.1 .2 .3]);\nworld();",
    "fk.m": "function fk(q)\nmake();\nplace(q);\nworld();",
}
SETTER = "    def move(self, q):\n        for each, x in zip(self.links, q):\n            each.angle = x\n"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.py", f"{OBJECTS}{SETTER}        self.refresh()"),
        ("a.py", OBJECTS + SETTER),
        ("a.py", OBJECTS),
        ("a.py", f"{GLOBALS}    refresh()"),
        ("a.py", GLOBALS),
        ("a.c", C + "void move(double q[3]) { place(q); refresh(); }"),
        ("a.c", C + "int main() { double q[3] = {.1, .2, .3}; place(q); refresh(); }"),
    ],
    ids=["method", "setter", "fields", "function", "two functions", "C function", "C main"],
)
def test_the_pose_that_a_call_leaves_behind_is_its_result(kin, write, name, text):
    close(tool_and_messages(kin, write(name, text), q=Q)[0], TIP(Q), 1e-9)


@pytest.mark.parametrize("name", ["demo.m", "fk.m", "world.m"])
def test_matlab_files_may_share_their_links_as_a_global(kin, write, name):
    paths = {own: write(own, text) for own, text in MATLAB.items()}
    close(tool_and_messages(kin, paths[name], "--helpers", ".", q=Q)[0], TIP(Q), 1e-9)


def test_angles_that_nothing_is_seen_to_set_are_a_guess_that_is_told_of(kin, write):
    assert "is read as its joints' angles" in kin("check", write("a.c", C)).err


def test_the_gap_in_a_warning_is_that_of_the_table_as_it_is_read(kin, write):
    said = kin("check", write("a.py", OBJECTS + SETTER), "--table", "1").err
    assert f"up to {650 * 2**0.5:.4g} mm and 90 deg from this table's" in said


@pytest.mark.parametrize("name", ["Arm.cpp", "sketch.ino"])
def test_a_sketch_gives_its_object_the_lengths_that_an_uncalled_method_uses(kin, write, name):
    write("Arm.h", "class Arm { Arm(double a, double b, double c); double l1, l2, l3, x, y, z; };")
    paths = {
        "sketch.ino": write("sketch.ino", '#include "Arm.h"\nArm arm(.3, .4, .25);'),
        "Arm.cpp": write("Arm.cpp", """#include "Arm.h"
Arm::Arm(double a, double b, double c): l1(a), l2(b), l3(c) {}
void Arm::fkine(double q[3]) {
  double r = -l2 * sin(q[1]) - l3 * sin(q[1] + q[2]);
  x = r * cos(q[0]); y = r * sin(q[0]); z = l1 + l2 * cos(q[1]) + l3 * cos(q[1] + q[2]);
}"""),
    }  # fmt: skip
    tool, _ = tool_and_messages(kin, paths[name], "--helpers", ".", q=Q)
    close([row[3] for row in tool], TIP(Q)[:, 3], 1e-9)


ROWS = "[(.3, 0, pi/2, 0), (0, .4, 0, pi/2), (0, .25, 0, 0)]"
FORWARD = """
    def fk(self, q):
        T = np.eye(4)
        for (d, a, u, zero), x in zip(self.rows, q):
            T = T @ dh(x + zero, d, a, u)
        return T
"""
ROBOT = f"{PYTHON}class Robot:\n    def __init__(self, rows=()):\n        self.rows = rows{FORWARD}"
GUIDE = f"""function gui_OpeningFcn(hObject, eventdata, handles)
handles.P = [.3 0 pi/2 0; 0 .4 0 pi/2; 0 .25 0 0];
function go_Callback(hObject, eventdata, handles)
q = [get(handles.s1, 'Value') get(handles.s2, 'Value') get(handles.s3, 'Value')];
P = handles.P; T = eye(4);
for i = 1:3, T = T * dh(q(i) + P(i, 4), P(i, 1), P(i, 2), P(i, 3)); end
{MATLAB["dh.m"]}"""


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.py", f"{ROBOT}    def configure(self):\n        self.rows = {ROWS}"),
        ("a.py", f"{ROBOT}    @classmethod\n    def default(cls):\n        return cls({ROWS})"),
        ("a.py", f"{ROBOT}def make():\n    return Robot({ROWS})"),
        ("a.py", f"{ROBOT}class App:\n    def __init__(self):\n        self.robot = Robot({ROWS})"),
        ("gui.m", GUIDE),
    ],
    ids=["method", "class method", "function", "window", "GUIDE"],
)
def test_the_numbers_may_come_from_a_set_up_that_nobody_calls(kin, write, name, text):
    tool, said = tool_and_messages(kin, write(name, text), q=Q)
    close(tool, TIP(Q), 1e-9)
    assert not said


def test_of_two_set_ups_the_user_chooses(kin, write):
    makers = f"def make_big():\n    return Robot({ROWS.replace('.4', '.9')})\n"
    path = write("a.py", f"{ROBOT}{makers}def make_small():\n    return Robot({ROWS})")
    asked = kin("check", path).err
    number = re.search(r"(\d): line \d+, make_small fk", asked)[1]
    close(tool_and_messages(kin, path, "--table", number, q=Q)[0], TIP(Q), 1e-9)


def test_a_struct_may_hold_its_angles_beside_its_lengths(kin, write):
    text = f"""r.P = [.3 0 pi/2 0; 0 .4 0 pi/2; 0 .25 0 0];
r = update(at_rest(r));
function r = at_rest(r)
r.q = zeros(1, 3);
function r = update(r)
r.T = eye(4);
for i = 1:3, r.T = r.T * dh(r.q(i) + r.P(i, 4), r.P(i, 1), r.P(i, 2), r.P(i, 3)); end
{MATLAB["dh.m"]}"""
    tool, said = tool_and_messages(kin, write("a.m", text), q=Q)
    close(tool, TIP(Q), 1e-9)
    assert "could not be checked" not in said


def test_a_table_that_one_function_makes_is_given_to_the_one_that_multiplies_it(kin, write):
    text = f"""{PYTHON}def dh_par(j1, j2, j3):
    return np.array([[j1, j2 + pi/2, j3], [.3, 0, 0], [0, .4, .25], [pi/2, 0, 0]])
def dh_kine(j):
    return dh(j[0, 0], j[1, 0], j[2, 0], j[3, 0]) @ dh(*j[:, 1]) @ dh(*j[:, 2])
"""
    path = write("a.py", text)
    assert "function: dh_kine, verified" in kin("check", path).out
    close(tool_and_messages(kin, path, q=Q)[0], TIP(Q), 1e-9)


@pytest.mark.parametrize("lengths", ["p", "params"])
def test_a_study_of_the_dynamics_shows_what_the_forward_kinematics_is_passed(kin, write, lengths):
    text = f"""function dynamics(q)
own.d1 = .3; own.a2 = .4; own.a3 = .25;
disp(fk(q, own));
function T = fk(q, {lengths})
T = dh(q(1), {lengths}.d1, 0, pi/2) * dh(q(2) + pi/2, 0, {lengths}.a2, 0) * dh(q(3), 0, {lengths}.a3, 0);
{MATLAB["dh.m"]}"""
    close(tool_and_messages(kin, write("dynamics.m", text), q=Q)[0], TIP(Q), 1e-9)


@pytest.mark.parametrize(
    ("start", "angles", "more"),
    [
        ("self.q1 = 0; self.q2 = 0; self.q3 = 0", "self.q1, self.q2, self.q3", ""),
        ("self.s = [0, 0, 0]", "self.s", "    def move(self, q):\n        self.s = q"),
    ],
)
def test_a_setter_for_some_of_the_joints_does_not_cost_the_others(kin, write, start, angles, more):
    text = f"""{PYTHON}class Arm:
    def __init__(self):
        {start}
    def fk(self):
        u, v, w = {angles}
        return dh(u, .3, 0, pi/2) @ dh(v + pi/2, 0, .4, 0) @ dh(w, 0, .25, 0)
    def set_planar(self, q2, q3):
        {angles} = 0, q2, q3
{more}"""
    close(tool_and_messages(kin, write("a.py", text), q=Q)[0], TIP(Q), 1e-9)


def test_a_matlab_object_that_is_a_value_keeps_what_its_setter_returns(kin, write):
    text = """classdef Arm
properties
q = [0 0 0]; upper
end
methods
function o = Arm(), o.upper = 0.4; end
function o = set_angles(o, q), o.q = q; end
function T = fk(o)
T = Rz(o.q(1)) * Tz(.3) * Rx(pi/2) * Rz(o.q(2) + pi/2) * Tx(o.upper) * Rz(o.q(3)) * Tx(.25);
end
end
end"""
    close(tool_and_messages(kin, write("Arm.m", text), q=Q)[0], TIP(Q), 1e-9)


@pytest.mark.parametrize("maker", ["Link", "types.SimpleNamespace"])
def test_a_row_that_is_called_p_is_no_mark_of_a_slide(kin, write, maker):
    text = f"""{PYTHON}import types
class Link:
    def __init__(self, d, a, alpha, offset):
        self.d, self.a, self.alpha, self.offset = d, a, alpha, offset
rows = [{maker}(d=.3, a=0, alpha=pi/2, offset=0), {maker}(d=0, a=.4, alpha=0, offset=pi/2),
        {maker}(d=0, a=.25, alpha=0, offset=0)]
def fk(q):
    T = np.eye(4)
    for i in range(3):
        p = rows[i]
        T = T @ dh(q[i] + p.offset, p.d, p.a, p.alpha)
    return T"""
    tool, said = tool_and_messages(kin, write("fk.py", text), q=Q)
    close(tool, TIP(Q), 1e-9)
    assert not said


@pytest.mark.parametrize(
    ("table", "row"),
    [
        ("d = M(:, 1); a = M(:, 2); alpha = M(:, 3); zero = M(:, 4); R = table(d, a, alpha, zero);", "R.zero(i), R.d(i), R.a(i), R.alpha(i)"),
        ("R = array2table(M, 'VariableNames', {'d', 'a', 'alpha', 'zero'});", "R{i, 4}, R{i, 'd'}, R.a(i), R{i, 3}"),
        ("R = table2array(array2table(M));", "R(i, 4), R(i, 1), R(i, 2), R(i, 3)"),
    ],
)  # fmt: skip
def test_a_matlab_table_gives_its_rows_to_the_function(kin, write, table, row):
    text = f"""function T = fk(q)
M = [.3 0 pi/2 0; 0 .4 0 pi/2; 0 .25 0 0];
{table}
T = eye(4);
for i = 1:height(R), T = T * step(q(i) + {row}); end
end
function A = step(t, h, r, u), A = Rz(t) * Tz(h) * Tx(r) * Rx(u); end"""
    path = write("fk.m", text)
    close(tool_and_messages(kin, path, q=Q)[0], TIP(Q), 1e-9)
    assert "function: fk, verified" in kin("check", path).out


def test_what_a_field_held_before_it_was_changed_is_no_table(kin, write):
    text = """arm.a = [0 0.9 0.25]; arm.alpha = [pi/2 0 0];
arm.d = [0.3 0 0]; arm.offset = [0 pi/2 0];
arm.a(2) = 0.4;"""
    close(tool_and_messages(kin, write("arm.m", text), q=Q)[0], TIP(Q), 1e-9)
