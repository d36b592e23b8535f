"""Hand-written forward kinematics becomes the robot that it computes."""

import json
import random
import sys
import tracemalloc
import warnings
from functools import partial
from math import cos, pi, sin

import pytest
from closed_forms import arm, link, shift
from hypothesis import settings
from support import close, tool_and_messages

import kin_node
from kin_node.files.limits import MAX_CODE_STEPS
from kin_node.programs.terms import Term

ARM = arm(link(d=0.3, alpha=pi / 2), link(a=0.4, offset=pi / 2), link(a=0.2))
SCARA = arm(link(d=0.3, a=0.4), link(a=0.2, alpha=pi), link(slides=True))
Q = [0.3, -0.7, 0.12]
STEP = """import numpy as np
from numpy import pi, cos, sin
def step(t, d, a, al):
    return np.array([[cos(t), -sin(t)*cos(al), sin(t)*sin(al), a*cos(t)],
                     [sin(t), cos(t)*cos(al), -cos(t)*sin(al), a*sin(t)],
                     [0, sin(al), cos(al), d], [0, 0, 0, 1]])
# theta, d, a, alpha
DH = [[0, 0.3, 0, pi/2], [pi/2, 0, 0.4, 0], [0, 0, 0.2, 0]]
"""
LOOP = """def fk(q{}):
    T = np.eye(4)
    for value, (t, d, a, al) in zip({}, {}):
        T = T @ step(value + t, d, a, al)
    return T
"""
FK = STEP + LOOP.format("", "q", "DH")
OCTAVE_STEP = """
function A = step(t, d, a, al)
  A = [cosd(t) -sind(t)*cosd(al) sind(t)*sind(al) a*cosd(t); sind(t) cosd(t)*cosd(al) -cosd(t)*sind(al) a*sind(t)
       0 sind(al) cosd(al) d; 0 0 0 1];
end"""
FILES = {
    "loop.py": (ARM, FK),
    "dataclasses.py": (SCARA, STEP.partition("# theta")[0] + """class Kind(Enum):
    TURNS = auto()
    SLIDES = auto()
@dataclass(frozen=True)
class Row:
    a: float = 0.0
    alpha: float = 0.0
    d: float = 0.0
    kind: Kind = Kind.TURNS
    def at(self, value):
        match self.kind:
            case Kind.SLIDES:
                return step(0, self.d + value, self.a, self.alpha)
            case _:
                return step(value, self.d, self.a, self.alpha)
@dataclass
class Arm:
    rows: list = field(default_factory=lambda: [Row(0.4, d=0.3), replace(Row(0.2), alpha=pi), Row(kind=Kind.SLIDES)])
    def forward(self, q):
        if (count := len(q)) != len(self.rows) or not np.isfinite(q).all():
            raise ValueError(f"{count} values")
        return np.linalg.multi_dot([row.at(value) for row, value in zip(self.rows, q)])"""),
    "by_name.py": (ARM, STEP + LOOP.format("", "[q.get(name, 0.0) for name in ('pan', 'lift', 'bend')]", "DH")),
    "nested.py": (ARM, STEP + "def solve(goal):\n" + "".join(f"    {line}\n" for line in LOOP.format("", "q", "DH").replace("fk", "forward").splitlines()) + "    return goal - forward([0, 0, 0])[0, 3]"),
    "batch.py": (ARM, """import torch
def forward(q):
    T = torch.eye(4, device=q.device).unsqueeze(0).repeat(q.shape[0], 1, 1)
    for i, (offset, d, a, sa) in enumerate([(0, 0.3, 0, 1), (torch.pi / 2, 0, 0.4, 0), (0, 0, 0.2, 0)]):
        c, s = torch.cos(q[:, i] + offset), torch.sin(q[..., i] + offset)
        A = torch.zeros(q.shape[0], 4, 4, dtype=q.dtype).to(q.device)
        A[:, 0] = torch.stack([c, -s * (1 - sa), s * sa, a * c], dim=-1)
        A[:, 1] = torch.stack([s, c * (1 - sa), -c * sa, a * s], dim=1)
        A[:, 2, 1], A[:, 2, 2], A[:, 2, 3], A[:, 3, 3] = sa, 1 - sa, d, torch.ones_like(c)
        T = torch.bmm(T, A)
    return T"""),
    "ros_parameters.py": (ARM, STEP.partition("# theta")[0] + """class Forward(Node):
    def __init__(self):
        self.declare_parameter("height", 0.3)
        self.height = self.get_parameter("height").get_parameter_value().double_value
        self.upper, self.lower = self.declare_parameter("upper", 0.4).value, rospy.get_param("~lower", 0.2)
    def fk(self, q):
        return step(q[0], self.height, 0, pi/2) @ step(q[1] + pi/2, 0, self.upper, 0) @ step(q[2], 0, self.lower, 0)"""),
    "modern.cpp": (ARM, """namespace arm {
struct Row { double a, alpha, d, offset; };
inline constexpr std::size_t kJoints = 3;
using Joints = Eigen::Matrix<double, kJoints, 1>;
constexpr std::array<Row, kJoints> kRows = {{{0, M_PI_2, 0.3, 0}, {0.4, 0, 0, std::numbers::pi / 2}, {0.2, 0, 0, 0}}};
[[nodiscard]] auto forward(const Joints& q) noexcept -> Eigen::Isometry3d {
  auto T = Eigen::Isometry3d::Identity(); int i = 0;
  for (const auto& [a, alpha, d, offset] : kRows)
    T = T * Eigen::AngleAxisd(q(i++) + offset, Eigen::Vector3d::UnitZ()) * Eigen::Translation3d(a, 0, d) * Eigen::AngleAxisd(alpha, Eigen::Vector3d::UnitX());
  return T;
} }"""),
    "static.m": (ARM, "classdef Arm\nmethods (Static)\nfunction T = pose(q)\nT = Rz(q(1)) * Tz(.3) * Rx(pi/2) * Rz(q(2) + pi/2) * Tx(.4) * Rz(q(3)) * Tx(.2);\nend\nend\nend"),
    "matrices.md": (lambda q: ARM(q) @ shift(z=0.1), r"""Our table is in a picture. Here $l_3 = 0.2$ m.
$${}^0T_1 = \begin{bmatrix} \cos\theta_1 & 0 & \sin\theta_1 & 0 \\ \sin\theta_1 & 0 & -\cos\theta_1 & 0 \\ 0 & 1 & 0 & 0.3 \\ 0 & 0 & 0 & 1 \end{bmatrix}$$
$$^1_2T = \left[\begin{array}{cccc} -s_2 & -c_2 & 0 & -0.4 s_2 \\ c_2 & -s_2 & 0 & 0.4c_2 \\ 0 & 0 & 1 & 0 \\ 0 & 0 & 0 & 1 \end{array}\right]$$
$T_{2}^{3}$ = $\begin{pmatrix} \cos(\theta_3) & -\sin(\theta_3) & 0 & l_3 \cos(\theta_3) \\\sin(\theta_3) & \cos(\theta_3) & 0 & l_3 \sin(\theta_3) \\ 0 & 0 & 1 & 0 \\ 0 & 0 & 0 & 1 \end{pmatrix}$
$$T_3^{EE} = \begin{bmatrix} 1 & 0 & 0 & 0 \\ 0 & 1 & 0 & 0 \\ 0 & 0 & 1 & \frac{1}{10} \\ 0 & 0 & 0 & 1 \end{bmatrix}$$"""),
    "transformations.py": (ARM, """from tf.transformations import concatenate_matrices, euler_matrix, quaternion_matrix, rotation_matrix, translation_matrix
def fk(q):
    return concatenate_matrices(translation_matrix((0, 0, 0.3)), euler_matrix(q[0], pi / 2, q[1], "rzxz"), quaternion_matrix([0, 0, 1, 1]),
        translation_matrix([0.4, 0, 0]), rotation_matrix(q[2], (0, 0, 1)), translation_matrix([0.2, 0, 0]))"""),
    "changed_copies.py": (lambda q: ARM(q) @ shift(z=0.1), "import jax.numpy as jnp\n" + FK.replace("return T", "return T @ jnp.eye(4).at[2, 3].set(0.1)")),
    "symbolic_vector.py": (lambda q: ARM(q) @ shift(z=0.1), "import casadi as ca\n" + STEP.partition("# theta")[0] + "tool = ca.horzcat(ca.vertcat(ca.SX.eye(3), ca.SX.zeros(1, 3)), ca.DM([0, 0, 0.1, 1]))\nq = ca.SX.sym('q', 3)\nT = ca.mtimes(step(q[0], 0.3, 0, pi/2) @ step(q[1] + pi/2, 0, 0.4, 0) @ step(q[2], 0, 0.2, 0), tool)"),
    "constants.py": (ARM, "import tensorflow as tf\n" + FK.replace("0.3,", "tf.constant(0.3, dtype=tf.float32),").replace("value + t", "tf.cast(value + t, tf.float32)")),
    "argument.py": (ARM, STEP + LOOP.format(", rows", "q", "rows") + "print(fk([0, 0, 0], DH))"),
    "method.py": (ARM, STEP + "class Arm:\n    def __init__(self):\n        self.rows = DH\n    def forward(self, q):\n        return np.linalg.multi_dot([step(v + r[0], *r[1:]) for v, r in zip(q, self.rows)])"),
    "reversed.py": (lambda q: ARM([q[0], -q[1], q[2]]), STEP + LOOP.format("", "[q[0], -q[1], q[2]]", "DH")),
    "coupled.py": (lambda q: ARM([q[0], q[1], q[2] - q[1]]), STEP + LOOP.format("", "[q[0], q[1], q[2] - q[1]]", "DH")),
    "tool.py": (lambda q: ARM(q) @ shift(z=0.1), FK.replace("return T", "return T @ [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0.1], [0, 0, 0, 1]]")),
    "symbols.py": (SCARA, STEP.replace("np.array", "Matrix") + "q1, q2, d3 = symbols('q1 q2 d3')\nT = simplify(step(q1, .3, .4, 0) * step(q2, 0, .2, pi) * step(0, d3, 0, 0))"),
    "book.ipynb": (ARM, json.dumps({"cells": [{"cell_type": "code", "source": [part]} for part in ("%pip install numpy", STEP, LOOP.format("", "q", "DH"))]})),
    "long_line.py": (ARM, FK + f"PICTURE = '{'x' * 50_000}'"),
    "degrees.m": (ARM, "function T = degrees(q)\nT = step(q(1), .3, 0, 90) * step(q(2) + 90, 0, .4, 0) * step(q(3), 0, .2, 0);\nend" + OCTAVE_STEP),
    "sample.m": (ARM, "t1 = 30; t2 = 45; t3 = 10;\nT = step(t1, .3, 0, 90) * step(t2 + 90, 0, .4, 0) * step(t3, 0, .2, 0)" + OCTAVE_STEP),
    "helpers.m": (ARM, "syms q1 q2 q3\nT = trotz(q1) * transl(0, 0, .3) * trotx(pi/2) * trotz(q2 + pi/2) * transl(.4, 0, 0) * trotz(q3) * transl(.2, 0, 0);"),
    "tip.py": (lambda q: ARM(q) @ shift(z=0.1), FK.replace("return T", "return T[:3, 3] + T[:3, :3] @ [0, 0, 0.1]")),
    "sums.py": (ARM, "a1 = 0 * 2; a2 = 400 / 1000; a3 = 200 / 1000; d1 = 300 / 1000\nDH = [[pi/2, 0, d1, q1], [0, a2, 0, q2 + pi/2], [0, a3, 0, q3]]"),
    "coupled_degrees.m": (lambda q: ARM([q[0], q[1], q[2] - q[1]]), "function T = f(q)\nT = step(q(1), .3, 0, 90) * step(q(2) + 90, 0, .4, 0) * step(q(3) - q(2), 0, .2, 0);\nend" + OCTAVE_STEP),
    "twice.py": (ARM, STEP.partition("# theta")[0] + "def fk(a):\n    a2, a3 = .4, .2\n" + "    T = step(a[0], .3, 0, pi/2) @ step(a[1] + pi/2, 0, a2, 0) @ step(a[2], 0, a3, 0)\n" * 2 + "    return T\nfk([0, 0, 0])"),
    "fixed_first.m": (ARM, "T1 = transl(0, 0, .3); t1 = 5; t2 = 6; t3 = 7;\nT = T1 * step(t1, 0, 0, 90) * step(t2 + 90, 0, .4, 0) * step(t3, 0, .2, 0)" + OCTAVE_STEP),
    "cleaned.py": (ARM, FK.replace("return T", "T[np.abs(T) < 1e-9] = 0\n    return np.where(abs(T) < 1e-12, 0, T)")),
    "uncalled.py": (ARM, STEP + LOOP.format(", dh_rows", "q", "dh_rows")),
    "made_table.py": (ARM, STEP.partition("# theta")[0] + "def dh_table(q1, q2, q3):\n    return np.array([[q1, q2 + pi/2, q3], [.3, 0, 0], [0, .4, .2], [pi/2, 0, 0]])\n"
                      "def frames(m):\n    A, B, C = (step(m[0, i], m[1, i], m[2, i], m[3, i]) for i in range(3))\n    return np.hstack((A, A @ B, A @ B @ C))"),
    "in_place.py": (ARM, STEP + "class Arm:\n    def __init__(self):\n        self.frames = np.zeros((3, 4, 4))\n    def forward(self, q):\n        T = np.eye(4)\n"
                    "        for i in range(3):\n            self.frames[i] = T = T @ step(q[i] + DH[i][0], *DH[i][1:])\n        return self.frames"),
    "screws.py": (SCARA, "S = np.array([[0, 0, 1, 0, 0, 0], [0, 0, 1, 0, -.4, 0], [0, 0, 0, 0, 0, -1]]).T\nstart = [[1, 0, 0, .6], [0, -1, 0, 0], [0, 0, -1, .3], [0, 0, 0, 1]]\n"
                  "def fk(q1, q2, q3):\n    return mr.FKinSpace(start, S, [q1, q2, q3])"),
    "sweep.m": (ARM, "for t1 = 0:10:360, for t2 = -90:10:90, for k = 1:9\nt3 = 10 * k;\nT = step(t1, .3, 0, 90) * step(t2 + 90, 0, .4, 0) * step(t3, 0, .2, 0);\nend, end, end" + OCTAVE_STEP),
    "with_inverse.m": (ARM, "v = input('angles');\nT = step(v(1), .3, 0, 90) * step(v(2) + 90, 0, .4, 0) * step(v(3), 0, .2, 0);\nG = input('goal');\n"
                       + "".join(f"U{n} = step(atan2(G(2, 4), G(1, 4)), G(3, 4), G(1, {n}), G(2, {n}));\n" for n in range(1, 9)) + OCTAVE_STEP),
    "nested.m": (ARM, "function T = nested(q)\nT = eye(4);\nadd(q(1), .3, 0, 90); add(q(2) + 90, 0, .4, 0); add(q(3), 0, .2, 0);\n"
                 "function add(t, d, a, al)\nT = T * step(t, d, a, al);\nend\nend" + OCTAVE_STEP),
    "setter.py": (ARM, STEP + "class arm:\n    def set_angles(self, theta):\n        self.now = [theta[i] + DH[i][0] for i in range(3)]\n    def compute_pose(self):\n"
                  "        return np.linalg.multi_dot([step(t, *row[1:]) for t, row in zip(self.now, DH)])\narm = arm()"),
    "solved.m": (ARM, "x = input('x'); y = input('y');\nt1 = atan2(y, x); t2 = acos(x / 9); t3 = asin(y / 9) - t2;\n"
                 "T = step(t1, .3, 0, 90) * step(t2 + 90, 0, .4, 0) * step(t3, 0, .2, 0)" + OCTAVE_STEP),
    "arctangent.py": (ARM, STEP.replace("[pi/2, 0, 0.4", "[np.arctan2(L, 0), 0, L").replace("# theta", "L = 0.4\n# theta")),
    "first_link.m": (ARM, "L(1) = Link([0 .3 0 0]);\nL(1).alpha = pi/2;\nL(2) = Link([0 0 .4 0 0 pi/2]); L(3) = Link([0 0 .2 0]);\nbot = SerialLink(L);"),
    "aligned.md": (ARM, "theta,d,a,alpha\nq1,L_1,0,pi/2\nq2+pi/2,0,0.4,0\nq3,0,0.2,0\n\n$$\nL_1 &= 0.1 + 0.2 = 0.3 \\,\\mathrm{m} \\\\\n$$".replace("alpha", "∝")),
    "of_time.m": (ARM, "syms q1(t) q2(t) q3(t)\nT = step(q1(t), .3, 0, 90) * step(q2 + 90, 0, .4, 0) * step(q3, 0, .2, 0);" + OCTAVE_STEP),
    "greek.m": (ARM, "function T = greek(alpha, beta, gamma)\nT = step(alpha, .3, 0, 90) * step(beta + 90, 0, .4, 0) * step(gamma, 0, .2, 0);\nend" + OCTAVE_STEP),
    "later_offsets.m": (ARM, "function T = arm()\nsyms T1 T2 T3 Theta1 Theta2 Theta3\nA = step(T1 + Theta1, .3, 0, 90) * step(T2 + Theta2, 0, .4, 0) * step(T3 + Theta3, 0, .2, 0);\n"
                        "Theta1 = 0; Theta2 = 90; Theta3 = 0;\nT = subs(A);\nend" + OCTAVE_STEP),
    "cancelled.m": (ARM, "syms q1 q2 q3\nA = step(q1, .3, 0, 90);\nT = A * step(q2 + 90, 0, .4, 0) * step(q3, 0, .2, 0);\nrest = inv(A) * T;" + OCTAVE_STEP),
    "short_sines.m": (arm(link(a=0.4), link(a=0.2), link(a=0.1)), "syms c1 s1 c12 s12 c123 s123\nT = [c123 -s123 0 .4*c1 + .2*c12 + .1*c123; s123 c123 0 .4*s1 + .2*s12 + .1*s123; 0 0 1 0; 0 0 0 1];"),
    "type_check.py": (ARM, FK.replace("al):\n    return", "al):\n    if isinstance(t, np.ndarray):\n        t = t[0]\n    return")),
    "default_pose.py": (lambda q: ARM(q) @ shift(z=0.1), STEP + LOOP.replace("fk(q{})", "fk(rows, edges=[0, 0, 0]{})").format("", "edges", "rows").replace("return T", "return T @ step(0, .1, 0, 0)") + "fk(DH)"),
    "one_pose.ipynb": (arm(link(d=0.3, alpha=pi / 2), link(a=0.4), link(a=0.2)), json.dumps({"cells": [{"cell_type": "code", "source": [part]} for part in (
        STEP.partition("# theta")[0], "ours = [[0, pi/2, .3, .5], [.4, 0, 0, .2], [.2, 0, 0, .9]]",
        "def row(r):\n    return step(r[3], r[2], r[0], r[1])\ndef place(rows):\n    return np.linalg.multi_dot([row(r) for r in rows])", "place(ours)")]})),
    "drawn.m": (ARM, "low = [-90 -45 0];\nfor i = 1:3\n  q = low + [180 90 120] .* rand(1, 3);\n  T = step(q(1), .3, 0, 90) * step(q(2) + 90, 0, .4, 0) * step(q(3), 0, .2, 0);\nend" + OCTAVE_STEP),
    "cloud.py": (ARM, STEP + "q1, q2 = 3 * np.random.rand(99) - 1, np.random.rand(99) + 1\nq3 = np.random.uniform(0, 1, 99) * 2\nfor i in range(9):\n    T = step(q1[i], .3, 0, pi/2) @ step(q2[i] + pi/2, 0, .4, 0) @ step(q3[i], 0, .2, 0)"),
    "filled_in.py": (arm(link(d=0.3, alpha=pi / 2), link(a=0.4), link(a=0.4)), STEP.partition("# theta")[0] + """from sympy import Matrix, preview, symbols
t1, t2, t3, upper, lower = symbols("t1 t2 t3 upper lower")
A = Matrix(step(t1, .3, 0, pi/2) @ step(t2, 0, upper, 0) @ step(t3, 0, lower, 0))
B = A.subs({upper: .4, lower: .4})
preview(B)"""),
    "mass_centre.py": (ARM, STEP + "q1, q2, q3 = symbols('q1:4')\nB = step(q1, .3, 0, pi/2) @ step(q2 + pi/2, 0, .4, 0)\nT = B @ step(q3, 0, .2, 0)\nC = B @ step(q3, 0, .15, 0) @ step(0, 0, -.05, 0)"),
    "overloads.cpp": (ARM, """Isometry3d step(double q, double a) { return AngleAxisd(q, Vector3d::UnitZ()) * Translation3d(a, 0, 0); }
Isometry3d step(double q) { return Translation3d(0, 0, .3) * AngleAxisd(q, Vector3d::UnitZ()) * AngleAxisd(M_PI / 2, Vector3d::UnitX()); }
Isometry3d forward(const VectorXd &q) { return step(q[0]) * step(q[1] + M_PI / 2, .4) * step(q[2], .2); }
Isometry3d forward(const Model &model, const VectorXd &q) { return model.pose(q); }"""),
    "callback.py": (ARM, STEP + """class Node:
    def on_state(self, message):
        self.publish(self.forward(message.position, lengths=[0.3, 0.4, 0.2]))
    def forward(self, q, lengths):
        return step(q[0], lengths[0], 0, pi/2) @ step(q[1] + pi/2, 0, lengths[1], 0) @ step(q[2], 0, lengths[2], 0)"""),
    "service.py": (SCARA, STEP + """ask = rospy.ServiceProxy("joints", Joint)
one, two, three = ask("joint1"), ask("joint2"), ask("joint3")
q1 = one.position[0]; q2 = two.position[0]; q3 = three.position[0]
T = step(q1, .3, .4, 0) @ step(q2, 0, .2, pi) @ step(0, q3, 0, 0)"""),
    "eigen.cpp": (ARM, """Isometry3d forward(const VectorXd &q) {
  Isometry3d T = Translation3d(0, 0, .3) * AngleAxisd(q[0], Vector3d::UnitZ()) * AngleAxisd(M_PI / 2, Vector3d::UnitX());
  T.rotate(AngleAxisd(q(1) + M_PI / 2, Vector3d::UnitZ())).translate(Vector3d(.4, 0, 0));
  return T * AngleAxisd(q[2], Vector3d::UnitZ()) * Translation3d(.2, 0, 0);
}"""),
    "output.c": (ARM, """void forward(const double *q, double *T) {
  double c = cos(q[0]), s = sin(q[0]), u = q[1] + M_PI / 2, w = u + q[2], r = .4 * cos(u) + .2 * cos(w);
  double made[16] = {c * cos(w), -c * sin(w), s, c * r,  s * cos(w), -s * sin(w), -c, s * r,
                     sin(w), cos(w), 0, .3 + .4 * sin(u) + .2 * sin(w),  0, 0, 0, 1};
  for (int i = 0; i < 16; ++i) *T++ = made[i];
}"""),
}  # fmt: skip


_fk = partial(tool_and_messages, q=Q)


@pytest.mark.parametrize("name", FILES)
def test_the_robot_is_what_the_code_computes(kin, write, name):
    robot, text = FILES[name]
    close(_fk(kin, write(name, text))[0], robot(Q), 1e-9)


def test_a_position_alone_is_read_and_said_to_be_one(kin, write):
    text = "def fk(a, b):\n    return .4 * cos(a) + .2 * cos(a + b), .4 * sin(a) + .2 * sin(a + b)"
    pose, said = _fk(kin, write("p.py", text.replace("a", "q1").replace("b", "q2")), q=[0.3, 0.5])
    close(
        [pose[0][3], pose[1][3]],
        [0.4 * cos(0.3) + 0.2 * cos(0.8), 0.4 * sin(0.3) + 0.2 * sin(0.8)],
        1e-9,
    )
    assert "only a position" in said


def test_angles_that_count_from_the_ground_become_followers(kin, write):
    text = "function p = f(a, b, c)\nr = .3 * cos(b - c) - .4 * sin(b);\np = [r * cos(a); r * sin(a); .3 * sin(c - b) + .4 * cos(b)];"
    (a, b, c), pose = Q, _fk(kin, write("f.m", text))[0]
    r = 0.3 * cos(b - c) - 0.4 * sin(b)
    tip = [r * cos(a), r * sin(a), 0.3 * sin(c - b) + 0.4 * cos(b)]
    close([row[3] for row in pose[:3]], tip, 1e-9)


def test_a_matlab_function_cannot_change_its_callers_array(kin, write):
    text = FILES["sample.m"][1].replace("function A", "keep('T', T);\nfunction A")
    assert _fk(kin, write("a.m", text))[1] == ""


def test_a_link_twist_beside_theta_is_no_joint(kin, write):
    text = "function T = a(theta1, theta2, alpha)\nT = Rz(theta1) * Tx(.4) * Rx(alpha) * Rz(theta2) * Tx(.3);"
    assert "--set alpha=" in kin("fk", write("a.m", text)).err


def test_the_twists_of_links_that_are_passed_in_are_no_joints(kin, write):
    general = """def forward_links(one, two, three):
    return step(one.t, one.d, one.a, one.alpha) @ step(two.t, two.d, two.a, two.alpha) @ step(three.t, three.d, three.a, three.alpha)
"""
    close(_fk(kin, write("fk.py", FK + general))[0], ARM(Q))


def test_a_commented_table_with_a_joint_more_is_told_of(kin, write):
    text = """# | Ai | d | theta | a | alpha |
# | A1 | 0 | q1 | L1 | 0 |
# | A2 | 0 | q2 | L2 | 180 |
# | A3 | d3* | 0 | 0 | 0 |
def fk(q1, q2):
    return step(q1, 0, .4, 0) @ step(q2, 0, .2, pi) @ step(0, .1, 0, 0)
"""
    assert "fk.py:1: this table is another" in kin("fk", write("fk.py", text + STEP)).err


def test_a_toolboxs_own_fkine_raises_no_doubt(kin, write):
    text = """bot = SerialLink([Link([0 0 0.4 0]), Link([0 0 0.2 0])]);
syms q1 q2 q3
p = transl(0, 0, q3) * trotz(q1) * trotz(q2) * bot.fkine([q1 q2]);"""
    assert kin("fk", write("bot.m", text)).err == ""


def test_a_wrist_that_moves_no_position_is_still_a_joint_of_the_table(kin, write):
    text = """def fk(q):
    r = -0.4 * sin(q[1])
    return [r * cos(q[0]) + .1 * sin(q[0]), r * sin(q[0]) - .1 * cos(q[0]), .3 + .4 * cos(q[1])]"""
    path = write("fk.py", STEP.replace("[0, 0, 0.2, 0]", "[0, 0.1, 0, 0]") + text)
    close(_fk(kin, path)[0], arm(*ARM.links[:2], link(d=0.1))(Q))


def test_a_slide_that_the_table_states_outlasts_a_general_function(kin, write):
    text = """a = [0.4, 0.2, 0.1]; alpha = [0, pi, 0]; d = [0.3, 0, 0]; theta = [0, 0, 0]; type = "RRP"
def fk(theta, d, a, alpha):
    return step(theta[0], d[0], a[0], alpha[0]) @ step(theta[1], d[1], a[1], alpha[1]) @ step(theta[2], d[2], a[2], alpha[2])
fk(theta, d, a, alpha)"""
    pose, said = _fk(kin, write("fk.py", STEP.partition("# theta")[0] + text))
    close(pose, arm(*SCARA.links[:2], link(a=0.1, slides=True))(Q))
    assert "the code turns what this table calls a slide" in said


def test_an_argument_that_is_skipped_is_told_of(kin, write):
    text = "def fk(q1, q2, q3):\n    return step(q1, .3, .4, pi/2) @ step(q3, 0, .2, 0)"
    assert "this leaves out q2" in kin("fk", write("fk.py", STEP + text)).err


def test_a_product_that_only_lambdify_gets_is_the_robot(kin, write):
    text = (
        STEP.partition("# theta")[0]
        + """from sympy import symbols, lambdify
q1, q2, q3 = symbols("q1:4")
T02 = step(q1, .3, 0, pi/2) @ step(q2 + pi/2, 0, .4, 0)
last = step(q3, 0, .2, 0)
"""
    )
    assert "leaves out q3" in kin("fk", write("part.py", text), "--table", "2").err
    close(_fk(kin, write("fk.py", text + "f = lambdify((q1, q2, q3), T02 @ last)"))[0], ARM(Q))


def test_a_position_from_a_broken_pose_of_more_joints_says_so(kin, write):
    text = """def fk(q):
    T = trotz(q[0]) @ transl(0, 0, .3) @ troty(q[1]) @ transl(.4, 0, 0)
    T = T @ np.diag([2, 1, 1, 1]) @ trotz(q[2]) @ trotx(q[3])
    return T[:3, 3] * 2"""
    said = kin("fk", write("fk.py", text)).err
    assert "only a position is read, since" in said


def test_check_names_the_function_and_the_table_that_agrees(kin, write):
    done = kin("check", write("arm.py", FK))
    assert "function: fk, verified" in done.out and "arm.py:8 (it gives the same poses)" in done.out
    assert done.err == ""


def test_a_table_that_differs_is_told_of_and_can_still_be_chosen(kin, write):
    path = write("arm.py", FK.replace("d, a, al)\n    return T", "d, 1.25 * a, al)\n    return T"))
    assert all(words in _fk(kin, path)[1] for words in ("up to 150 mm", "--table 1"))
    pose, said = _fk(kin, path, "--table", 1)
    close(pose, ARM(Q))
    assert "fk puts the tool up to 150 mm" in said


@pytest.mark.parametrize(
    ("product", "base", "tool", "words"),
    [
        ("T @ transl(0, 0, .1)", None, shift(z=0.1), "adds the tool Trans(0, 0, 0.1 m) to"),
        ("trotz(pi) @ T", link()(pi), None, "adds the base Rot(z, 180 deg) to"),
        ("trotz(1) @ transl(.3, 0, .2) @ trotx(.4) @ T @ trotx(2)", link(0.2, 0.3, 0.4)(1), link(alpha=2)(0), " and the tool Rot(x, 114.59"),
    ],
)  # fmt: skip
def test_a_base_and_a_tool_that_the_function_adds_join_its_table(
    kin, write, product, base, tool, words
):
    path = write("arm.py", FK.replace("return T", f"return {product}"))
    pose, said = _fk(kin, path)
    close(pose, arm(*ARM.links, base=base, tool=tool)(Q), 1e-9)
    assert words in said and "it gives the same poses" in kin("check", path).out
    pose, said = _fk(kin, path, "--table", 1)
    close(pose, ARM(Q))
    assert "which this table leaves out" in said


def test_diff_tells_where_a_function_leaves_a_urdf(kin, write):
    urdf = write("arm.urdf", kin("urdf", write("arm.py", FK)).out)
    done = kin("diff", write("mine.py", FILES["reversed.py"][1]), urdf)
    assert done.status == 1 and "joint 2" in done.out and "reversed" in done.out


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("a.py", FK.replace("DH = ", "import site\nDH = site.rows() #"), ["a.py"]),
        ("a.md", "theta,d,a,alpha\nq1,0.3,0,pi/2\nq2+pi/2,0,0.45,0\nq3,0,0.2,0\n\n" + FILES["matrices.md"][1].rpartition("\n")[0], ["matrices puts the tool up to 50 mm"]),
        ("a.py", "def fk(q):\n    x, y = .4 * cos(q[0]) + .2 * cos(q[1]), .4 * sin(q[0]) + .2 * sin(q[1])\n    return [[0, 0], [x, y], [x + cos(q[2]), y + cos(q[2])]]", ["leaves out q[2]"]),
        ("a.py", FK.replace("0, 0.4, 0]", "0, settings.get('upper', 0.4), 0]"), ["a.py:8", "not followed"]),
        ("a.py", FK.replace("return T", "return T @ other.tool()"), ["other.tool", "not followed"]),
        ("a.py", FK.replace("[sin(t), cos(t)", "[-sin(t), cos(t)"), ["could not be checked", "signs"]),
        ("a.py", FK + "if outside():\n    DH[1][2] = 0.5", ["a.py:14", "not followed"]),
        ("a.py", "def fk(q1, q2):\n    return [L1 * cos(q1) + L2 * cos(q1 + q2), L1 * sin(q1) + L2 * sin(q1 + q2)]", ["--set L1=", "--set L2="]),
        ("a.py", STEP.partition("# theta")[0] + "def link(row):\n    return step(row[0], row[1], row[2], row[3])", ["a.py:7", "fits any arm"]),
        ("a.py", STEP.partition("# theta")[0] + LOOP.format(", m", "q", "[m[0], m[1]]").replace("zip(q", "zip([q[0], q[1]]"), ["fits any arm"]),
        ("a.m", "function T = a(q, L)\nT = trotz(q(1)) * transl(L(1), 0, 0) * trotz(q(2)) * transl(L(2), 0, 0);", ["--set L1=VALUE --set L2=VALUE"]),
        ("a.m", "function T = a(q, r)\nT = Rz(q(1)) * Tx(r.link(1).length) * Rz(q(2)) * Tx(r.link(2).length);", ["--set link1_length=", "--set link2_length="]),
        ("a.py", "def fk(q1, q2, c):\n    return Rz(q1) * Tx(c.upper.length) * Rz(q2) * Tx(c.lower.length)", ["--set length=", "--set lower_length="]),
        ("a.py", STEP.partition("# theta")[0] + "def fk(q1, q2, grip):\n    return step(q1, .3, 0, pi/2) @ step(q2, 0, .4, pi/2) @ step(0, grip, 0, 0)", ["--set grip="]),
        ("a.m", "A = dh(0.3, q1, 0, pi/2) * dh(0, q2, 0.4, 0) * dh(0, q3, 0.2, 0);", ["--columns a,theta,d,alpha or --columns d,theta,a,alpha"]),
        ("a.csv", "theta,d,a,alpha\n0,14,2,0\n0,0,10.5,0", ["--length-unit cm or in"]),
        ("a.m", "function T = a(q, Tbase)\nT = Tbase * Rz(q(1)) * Tx(.4) * Rz(q(2)) * Tx(.3);", ["warning", "Tbase has no value"]),
        ("a.m", "function T = a(q, twist)\nT = Rz(q(1)) * Tx(.4) * Rx(twist(1)) * Rz(q(2)) * Tx(.3) * Rz(q(3));", ["--set twist1="]),
        ("a.m", "syms q4 q5\nT = Rz(q4) * Tx(.4) * Rz(q5) * Tx(.3);", ["starts at q4"]),
        ("a.m", "syms q1 q2\nT = Rz(q1) * Tx(.4) * Rz(q2) * Tx(.3);\nq3 = asin(T(1, 1)); q4 = 0;", ["leaves out q3 and q4"]),
        ("a.m", "syms q1 q2 t2\nT = Rz(q1) * Tx(.4) * Rz(q2 + t2) * Tx(.3);", ["on one axis", "--set t2=VALUE"]),
        ("a.py", FK.replace("def fk", "def fk_old") + "def fk(q):\n    return Rz(q[0]) @ Tx(reach(q[0])) @ Rz(q[1]) @ Rx(q[2])", ["fk_old is read, since fk rests on", "reach"]),
        ("a.m", "syms q1 q2 q3 q4 d5\nT = Rz(q1) * Rx(q2) * Tz(.4) * Rx(q3) * Tz(.3) * Ry(q4) * Tz(d5);", ["d5 is read as a slide", "--set d5="]),
        ("a.py", "q = read()\nT = Rz(q[0]) * Tx(.4) * Rz(q[1]) * Tz(d2)", ["no value for 'd2'"]),
        ("a.m", "function T = a(t1, t2, alpha, beta)\nT = Rz(t1) * Tx(.4) * Rz(t2 - alpha) * Tx(.3) * Rz(beta);", ["--set alpha=VALUE --set beta=VALUE"]),
        ("a.py", "def f(t):\n    steps = [1 / (t * x - t * y), 0, 0]", ["no robot found"]),
        ("a.py", "".join(f"def fk_{tip}(q):\n    return Rz(q[0]) * Tx(.4) * {way}\n" for tip, way in (("thumb", "Ry(q[1]) * Tx(.1)"), ("index", "Rx(q[2]) * Ty(.1) * Rx(q[3])"))), ["--table N", "fk_thumb", "fk_index"]),
        ("a.py", "".join(f"Slider(axes, 'Theta{n}', -180, 180, 0)\n" for n in (1, 2, 3)), ["no robot found"]),
        ("a.cpp", "double d[] = {.3, 0}, a[] = {0, .4}, alpha[] = {1.57, 0};\nvoid place(vec q) {\nmat A;\n" + "A(0, 0) = cos(q(0)) * sin(q(1) + 1);\n" * 4 + "}", ["a.cpp:4", "could not be checked"]),
        ("a.py", STEP + "flips = [1, -1, 1]", ["flips", "--columns theta,d,a,alpha,sign"]),
        ("a.csv", "theta,d,a,alpha\n0,0.3,0.4,0\n0,d2,0.2,0", ["--set d2=", "--types RP"]),
        ("a.md", "| link | a | d |\n|-|-|-|\nSee the figure.", ["a.md:1", "no column alpha"]),
        ("a.md", "Words.\n" * 70 + "0 0.3 0 1.57\n0 0 0.4 0\n", ["a.md:71", "--columns"]),
        ("a.json", '[{"d": 0.3, "a": 0, "alpha": 1, "mirrored": true}, {"d": 0, "a": 1, "alpha": 0, "mirrored": false}]', ["mirrored"]),
    ],
)  # fmt: skip
def test_what_is_not_read_is_named_with_its_line(kin, write, name, text, words):
    said = kin("fk", write(name, text)).err
    assert [word for word in words if word not in said] == [], said


def test_a_table_that_makes_no_sense_as_standard_dh_is_read_as_modified(kin, write):
    path = write("a.csv", "theta,d,a,alpha\nq1,0.3,0,0\nq2,0,0.4,0")
    pose, said = _fk(kin, path, q=[0, 1])
    close(pose, shift(0.4, 0, 0.3) @ arm(link())([1]))
    assert "read as modified" in said and "--convention dh" in said
    pedestal = write("b.csv", "d,a,alpha\n0.3,0,0\n0,0.4,0")
    close(_fk(kin, pedestal, q=[0, 1])[0], arm(link(d=0.3), link(a=0.4))([0, 1]))


def test_a_whole_table_counts_before_the_formula_of_its_wrist(kin, write):
    path = write("a.md", r"""\begin{tabular}{cccc} $\theta_{i$ & $d$ & $a$ & $\alpha$ \\
$q_1$ & 0.3 & 0 & $\pi/2$ \\ $q_2 + \pi/2$ & 0 & 0.4 & 0 \\ $q_3$ & 0 & 0.2 & 0 \end{tabular}
```python
T1_3 = Rz(q2) * Tx(0.4) * Rz(q3) * Tx(0.2)
```""")  # fmt: skip
    close(_fk(kin, path)[0], ARM(Q))


def test_a_joint_whose_type_is_stated_is_not_offered_as_a_slide(kin, write):
    said = kin("fk", write("a.csv", "type,d,a,alpha\nR,0.3,0.4,0\nR,d2,0.2,0")).err
    assert "--set d2=" in said and "--types" not in said


def test_columns_apply_on_a_long_page(kin, write):
    path = write("a.md", "Words.\n" * 70 + "0 0.3 0 pi/2\npi/2 0 0.4 0\n0 0 0.2 0\n")
    close(_fk(kin, path, "--columns", "theta,d,a,alpha")[0], ARM(Q))


def test_one_robot_in_two_conventions_needs_no_question(kin, write):
    path = write("a.md", """Standard DH:\n\ntheta,d,a,alpha\nq1,0.3,0.4,0\nq2,0,0,0\n
Modified DH:\n\ntheta,d,a_i-1,alpha_i-1\nq1,0.3,0,0\nq2,0,0.4,0\n""")  # fmt: skip
    close(_fk(kin, path, q=[0, 0])[0], shift(0.4, 0, 0.3))
    close(_fk(kin, path, "--table", 2, q=[0, 0])[0], shift(0.4, 0, 0.3))


GREEDY = {
    "loops.py": "n = 0\n" + "while True:\n    n += 1\n" * 40,
    "doubling.py": "v = [0]\nwhile True:\n    v = v + v\ns = 'x' * 10**9\nn = 9**9**9\nz = np.zeros((10**5, 10**5))",
    "nested.py": "v = [0] * 999\n" + "v = [v] * 999\n" * 9 + "print(v, np.array(v), v == v)",
    "recursion.py": "def fk(q):\n    return fk(q) + fk(q)",
    "files.py": "import os\nopen('made', 'w').write('x')\nos.system('touch made')\neval('open(\"made\", \"w\")')\nnp.eye(2).tofile('made')",
    "wide.py": "import pandas\ns = 'a' * 5000\ns.replace('', s)\nnp.pad(np.eye(4), 10**6)\nnp.tril(np.ones(5000))\npandas.DataFrame({'a': [1] * 5000}, columns=['a'] * 5000)",
    "pairs.m": "x = 1:5000;\nwhile 1, a = ismember(x, x); end",
    "rows.cpp": "struct R { double m[40][40]; };\nvoid fk(double q[3]) { for (;;) { std::vector<R> v(5000); v.resize(4000); } }",
    "growth.m": "a = 1;\nwhile 1, a = [a a; a a]; end\nb(1e9) = 1; c = 1:1e12; save made",
    "cells.m": "d = cell(1, 4000);\n" + "while 1, d{1} = d; end\n" * 9,
    "insert.py": "import numpy as np\nwhile 1: a = np.insert(np.ones((2500, 1)), 0, np.ones((2500, 1)), 1)",
    "text_as_code.py": "s = 'exec(s); exec(s)'\nexec(s)\nexec('open(\"made\", \"w\")')",
    "macros.c": "#define A0 x x\n" + "".join(f"#define A{i + 1} A{i} A{i}\n" for i in range(30)) + "int y = A30;",
    "arrays.c": "double a[99999][99999]; void forward() { for (;;) forward(); }",
}  # fmt: skip


@pytest.mark.parametrize("name", GREEDY)
def test_no_file_passes_the_budget_or_touches_the_disk(write, tmp_path, monkeypatch, name):
    path, start = write(name, GREEDY[name]), Term.made
    monkeypatch.chdir(tmp_path)
    # Tracing is slow.
    is_traced = name in ("doubling.py", "nested.py", "growth.m", "cells.m", "insert.py")
    if is_traced:
        tracemalloc.start()
    with pytest.raises(kin_node.RobotError, match=name):
        kin_node.load(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert Term.made - start < 1.1 * MAX_CODE_STEPS and peak < 200 * 2**20
    assert [file.name for file in tmp_path.iterdir()] == [name]


def test_a_table_before_an_endless_computation_is_read_with_a_warning(kin, write):
    pose, said = _fk(kin, write("a.py", STEP + GREEDY["loops.py"]))
    close(pose, ARM(Q))
    assert f"{MAX_CODE_STEPS:,} steps" in said


@pytest.mark.parametrize("name", FILES)
def test_damaged_code_gives_a_robot_or_a_message(write, name):
    count = settings().max_examples // 20  # HYPOTHESIS_PROFILE=deep makes it 150
    dice, text = random.Random(count), FILES[name][1]
    pieces = [
        *"()[]{}\n,;:=*&'\"-0 .",
        "1e999",
        "None",
        "end",
        "q",
        "T",
        "for ",
        "return ",
        "[]",
        "",
    ]
    for _ in range(count):
        damaged = text
        for start in dice.sample(range(len(text)), 2):
            damaged = damaged[:start] + dice.choice(pieces) + damaged[start + dice.randrange(4) :]
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", UserWarning)
                robot = kin_node.load(write(name, damaged))
            assert abs(robot.fk(robot.home)).max() < sys.float_info.max
        except kin_node.RobotError as error:
            assert name in str(error)
