"""Each way in which people publish a robot, against matrices multiplied out here."""

import json
import warnings
from functools import partial, reduce
from math import atan, pi, sqrt

import numpy as np
import pytest
from closed_forms import arm, link, pose, rx, ry, rz, screw, shift, turn
from support import close, oracle

import kin_node

rtb = oracle("roboticstoolbox")

R, P, RM = link, partial(link, slides=True), partial(link, modified=True)
ARM = arm(R(d=0.3, alpha=pi / 2), R(a=0.4, offset=pi / 2), R(a=0.2))
TOOLED = arm(*ARM.links, tool=shift(z=0.1))
SCARA = arm(R(d=0.3, a=0.4), R(a=0.2, alpha=pi), P())
CRAIG = arm(RM(d=0.3), RM(alpha=pi / 2, offset=pi / 2), RM(a=0.4, d=0.1))
Q = [0.3, -0.7, 0.12]
STEPS = arm(
    lambda q: shift(z=0.3) @ turn(rz(q)),
    lambda q: shift(0.1) @ turn(rx(0.5)) @ turn(ry(-q)),
    lambda q: shift(0.4) @ turn(rx(q)),
    tool=shift(z=0.05),
)
LOST_OFFSETS = """alpha = [pi/2 0 0]; d = [0.3 0 0]; a = [0 0.4 0.2]; theta = [0 pi/2 0];
theta = shifted(theta);
for i = 1:3
  T = T * dh2matrix(theta(i), d(i), a(i), alpha(i));
end"""

# name: robot, text, and the flags for what the text does not say
KINDS = {
    "type_in_name.md": (SCARA, """
| Joint | theta | d | a | alpha |
|---|---|---|---|---|
| Shoulder | 0 | 0.3 | 0.4 | 0 |
| Elbow | 0 | 0 | 0.2 | pi |
| Quill (prismatic) | 0 | 0 | 0 | 0 |"""),
    "flange.md": (TOOLED, """
| | θ | d | a | α |
|-|-|-|-|-|
| 1 | q1 | 0.3 | 0 | π/2 |
| 2 | q2 + π/2 | 0 | 0.4 | 0 |
| 3 | q3 | 0 | 0.2 | 0 |
| Flange | 0 | 0.1 | 0 | 0 |"""),
    "khalil.txt": (CRAIG, """
j  σ  α     d    θ         r
1  0  0     0    θ1        0.3
2  0  pi/2  0    θ2+pi/2   0
3  0  0     0.4  θ3        0.1"""),
    "convention_elsewhere.md": (CRAIG, "We use the modified DH convention.\n" + "\nMore prose.\n" * 30 + """
| alpha | a | d | theta |
|---|---|---|---|
| 0 | 0 | 0.3 | q1 |
| pi/2 | 0 | 0 | q2 + pi/2 |
| 0 | 0.4 | 0.1 | q3 |"""),
    "two_word_labels.txt": (ARM, """
Joint theta d a alpha
Joint 1 0 0.3 0 pi/2
Joint 2 pi/2 0 0.4 0
Joint 3 0 0 0.2 0"""),
    "phi.csv": (ARM, "i,φ,d,a,α\n1,φ1,0.3,0,90°\n2,φ2+90°,0,0.4,0\n3,φ3,0,0.2,0"),
    "spaced_subscripts.md": (SCARA, """
| Link | a <sub>i</sub> | α <sub>i</sub> | d <sub>i</sub> | θ <sub>i</sub> |
|--|--|--|--|--|
| 1 | a <sub>1</sub> | 0 | 0.3 | θ <sub>1</sub> * |
| 2 | a <sub>2</sub> | 180° | 0 | θ <sub>2</sub> * |
| 3 | 0 | 0 | d <sub>3</sub> | 0 |""", "--set", "a1=0.4 a2=200mm"),
    "joints_as_columns.tsv": (ARM, "Joint\t1\t2\t3\nθ\tq1\tq2+π/2\tq3\nd\t0.3\t0\t0\nl\t0\t0.4\t0.2\nα\tπ/2\t0\t0"),
    "in_words.csv": (ARM, "Link length (mm),Link twist (deg),Link offset (mm),Joint angle (deg)\n0,90,300,0\n400,0,0,90\n200,0,0,0"),
    "typed.tex": (ARM, r"""
\begin{table}\begin{tabular}{@{}cS[table-format=3]ccc@{}} \toprule
$i$ & {$d_i$ (\si{\milli\metre})} & $a_i$ & $\alpha_i$ & $\theta_i$ \\ \midrule
1 & 300 & 0 & \ang{90} & $q_1$ \\[2pt] % the waist & its motor
2 & 0 & \SI{400}{\mm} & 0 & $q_2 \,+\, \frac{\pi}{2}$ \\
3 & 0 & 0.2\,m & 0 & $q_3$ \\ \bottomrule
\end{tabular}\end{table}"""),
    "switched_off.tex": (ARM, r"""
\begin{tabular}{cccc} $d$ & $a$ & $\alpha$ & $\theta$ \\
0.3 & 0 & $\pi/2$ & $q_1$ \\
\iffalse 0 & 0.9 & 0 & $q_2$ \\ \fi
0 & 0.4 & 0 & $q_2 + \pi/2$ \\
\begin{comment}
0 & 0.7 & 0 & $q_3$ \\
\end{comment}
0 & 0.2 & 0 & $q_3$ \end{tabular}"""),
    "functions.md": (arm(R(d=0.3, alpha=pi / 2), R(a=sqrt(0.17), offset=atan(0.25)), R(a=0.2)), r"""
| $\theta$ | $d$ | $a$ | $\alpha$ |
|--|--|--|--|
| $q_1$ | 0.3 | 0 | $\pi/2$ |
| $q_2 + \arctan(0.1/0.4)$ | 0 | $\sqrt{0.4^2 + 0.1^2}$ | 0 |
| $q_3$ | 0 | 0.2 | 0 |"""),
    "list_table.rst": (ARM, ".. list-table:: The arm\n   :header-rows: 1\n\n" + "".join(
        "   * - " + "\n     - ".join(row) + "\n"
        for row in ([r":math:`\theta`", "d", "a", r":math:`\alpha`"], ["0", "0.3", "0", r":math:`\pi/2`"], ["pi/2", "0", "0.4", "0"], ["0", "0", "0.2", "0"])
    )),
    "page.html": (ARM, """<table><tr><td>Payload</td><td>3 kg</td></tr></table><table>
<tr><th>&theta;</th><th>d</th><th>a</th><th><img src="x.png" alt="\\alpha"></th></tr>
<tr><td>0<td>0.3<td>0<td><!-- $\\pi/2$ --> <img src="y.svg">
<tr><td>&pi;/2<td>0<td>0.4<td>0<tr><td>0<td>0<td>0.2<td>0</table>"""),
    "comment.hpp": (ARM, """#pragma once
/*
 * theta   d     a     alpha
 * q1      0.3   0     pi/2
 * q2+pi/2 0     0.4   0
 * q3      0     0.2   0
 */
class Arm;"""),
    "toolbox.py": (arm(R(d=0.3, alpha=pi / 2, flip=True), R(a=0.4, offset=pi / 2), P(a=0.2, offset=0.05), base=shift(z=0.5), tool=turn(rx(0.2))), """
from roboticstoolbox import DHRobot, PrismaticDH, RevoluteDH
mm = 1e-3
arm = DHRobot([
    RevoluteDH(d=300 * mm, alpha=np.pi / 2, flip=True),
    RevoluteDH(a=0.4, offset=np.deg2rad(90), qlim=[-2, 2]),
    PrismaticDH(a=0.2, offset=0.05),
], base=SE3(0, 0, 0.5))
arm.tool = SE3.Rx(0.2)"""),
    "toolbox.m": (arm(*CRAIG.links, tool=shift(0.1)), """
upper = 0.4;  % m
L(1) = Link([0 0.3 0 0], 'modified');
L(2) = Link('alpha', pi/2, 'offset', pi/2, 'modified');
L(3) = RevoluteMDH('a', upper, ...
                   'd', 0.1);
bot = SerialLink(L, 'tool', transl(0.1, 0, 0));"""),
    "matrix.py": (ARM, "# alpha, a, d, theta\nDH = np.array([[pi/2, 0, 0.3, 0],\n [0, 0.4, 0, pi/2],\n [0, 0.2, 0, 0]])"),
    "unnamed.m": (ARM, "DH = [0 pi/2 0.3 0\n 0.4 0 0 pi/2\n 0.2 0 0 0];", "--columns", "a,alpha,d,theta"),
    "named_by_symbols.m": (ARM, "d1 = 0.3; a2 = 0.4; a3 = 0.2;\ndh = [pi/2 0 d1 t1; 0 a2 0 t2+pi/2; 0 a3 0 t3];"),
    "lists.txt": (ARM, "a = [0, 0.4, 0.2]\nd = [0.3, 0, 0]\nalpha = [pi/2, 0, 0]\noffset = [0, pi/2, 0]"),
    "a_slide_in_a_list.m": (SCARA, """function T = fk(theta1, theta2, theta3)
a = [0.4 0.2 0]; alpha = [0 pi 0]; d = [0.3 0 theta3]; theta = [theta1 theta2 0];
T = eye(4);
for i = 1:3
  T = T * step(a(i), alpha(i), d(i), theta(i));
end
function A = step(a, alpha, d, theta)"""),
    "declarations.c": (ARM, "float\narm_d[N] = {0.3f, 0, 0}, arm_a[N] = {0, 0.4f, 0.2f},\narm_alpha[N] = {M_PI_2, 0, 0}, arm_offset[N] = {0, M_PI_2, 0};"),
    "struct.c": (ARM, "typedef struct {\n double alpha; // twist\n double a;\n double d;\n double theta;\n} Row;\n" + "\n" * 9 + "Row dh[] = {{M_PI/2, 0, 0.3, 0}, {0, 0.4, 0, M_PI/2}, {0, 0.2, 0, 0}};"),
    "constructor.py": (ARM, """
@dataclass
class Row:
    d: float
    a: float
    alpha: float
    offset: float = 0
ROWS = (Row(0.3, 0, pi / 2), Row(0, 0.4, 0, pi / 2), Row(0, 0.2, 0))"""),
    "substitutions.py": (CRAIG, """
s = {alpha0: 0, a0: 0, d1: 0.3, alpha1: pi/2, a1: 0, d2: 0, alpha2: 0, a2: 0.4, d3: 0.1}
def step(alpha, a, d, q): pass
T = step(alpha0, a0, d1, q1) * step(alpha1, a1, d2, q2 + pi/2) * step(alpha2, a2, d3, q3)"""),
    "placeholders.py": (ARM, """class Row:
    def __init__(self, alpha, a, theta, d): pass
rows = [Row(0, 0, 0, 0) for _ in range(3)]
ALPHA, A, D = [pi / 2, 0, 0], [0, 0.4, 0.2], [0.3, 0, 0]
theta_initial = [0, pi / 2, 0]"""),
    "named_by_comments.m": (ARM, "a = [pi/2 0 0]; % link twists\nl = [0 0.4 0.2]; % link lengths\nd = [0.3 0 0];\noffset = [0 pi/2 0];"),
    "defined_elsewhere.m": (ARM, "A = distal(0, pi/2, 0.3, t1);\nB = distal(0.4, 0, 0, t2 + pi/2);\nC = distal(0.2, 0, 0, t3);", "--columns", "a,alpha,d,theta"),
    "odd_offsets.py": (arm(R(a=0.4, offset=0.2), R(a=0.2, offset=0.5), R(d=0.1)), "a = [0.4, 0.2, 0]\nd = [0, 0, 0.1]\nalpha = [0, 0, 0]\ntheta = [0.2, 0.5, 0]", "--columns", "a,d,alpha,offset"),
    "twist_as_a.py": (ARM, "d = [.3, 0, 0]\nr = [0, .4, .2]\na = [np.pi/2, 0, 0]\nt0 = [0, np.pi/2, 0]"),
    "gains.m": (ARM, "sigma = [0.1 0.1 0.2];\n% a, alpha, d, theta\nDH = [0 pi/2 0.3 0; 0.4 0 0 pi/2; 0.2 0 0 0];"),
    "left_free.py": (CRAIG, "s = {alpha0: 0, a0: 0, d1: 0.3,\n alpha1: pi/2, a1: 0, d2: 0, q2: q2 + pi/2,\n alpha2: 0, a2: 0.4, d3: 0.1,\n alpha3: 0, a3: 0, d4: 0, q4: 0}"),
    "blank_angles.md": (TOOLED, "d | a | α | θ\n-|-|-|-\n0.3 | 0 | π/2 |\n0 | 0.4 | 0 | θ2 = θ2 + π/2\n0 | 0.2 | 0 |\n0.1 | 0 | 0 | θ4 = 0"),
    "other_letters.py": (CRAIG, "s = {c0: 0, a0: 0, d1: 0.3,\n c1: pi/2, a1: 0, d2: 0, turn2: turn2 + pi/2,\n c2: 0, a2: 0.4, d3: 0.1,\n c3: 0, a3: 0, dg: 0, turng: 0}\nR_DH = Matrix([[cos(pi), -sin(pi), 0], [sin(pi), cos(pi), 0], [0, 0, 1]])"),
    "keyed.py": (CRAIG, "s = {k['alpha0']: 0, k['a0']: 0, k['d1']: 0.3,\n k['alpha1']: pi/2, k['a1']: 0, k['d2']: 0, k['q2']: k['q2'] + pi/2,\n k['alpha2']: 0, k['a2']: 0.4, k['d3']: 0.1}"),
    "lost_offsets.m": (ARM, LOST_OFFSETS, "--columns", "theta,d,a,alpha,offset"),
    "remarks.md": (TOOLED, """
| Joint | θ (variabile) | d | a | α |
|-|-|-|-|-|
| Arm | θ1 (base yaw) | 300 mm (0.3 m) | 0 | π/2 (90°) |
| Arm | θ2* + π/2 (shoulder-lift) | 0 (fijo) | a2 ≈ 0.4 m | 0 |
| Arm | θ3(-120°, 120°) | 0 | ~200 (mm) | 0 |
| Tip | 0° (fixed end-effector offset) | 0.1 m | 0 | 0 |"""),
    "factors.csv": (ARM, "theta,d,a,alpha\n0,3 (0.1),0,pi/2\npi/2,0,2 (upper + lower),0\n0,0,sqrt (0.04),0", "--set", "upper=0.15 lower=0.05"),
    "angles_twice.md": (ARM, """
| θ (grados) | d | a | α (rad) | α (°) | sin α | cos α |
|-|-|-|-|-|-|-|
| 0 | 0.3 | 0 | π/2 = 1.5708 | 90 | 1 | 0 |
| 90 | 0 | 0.4 | 0 | 0 | 0 | 1 |
| 0 | 0 | 0.2 | 0 | 0 | 0 | 1 |"""),
    "types_abroad.csv": (SCARA, "type,theta,d,a,alpha\nrotacional,0,0.3,0.4,0\n旋转,0,0,0.2,pi\nprismática,0,z,0,0"),
    "indexed.csv": (ARM, "theta,d,a,alpha\nANGLES[0],0.3,0,pi/2\nANGLES[1] + pi/2,0,0.4,0\nANGLES[2],0,0.2,0"),
    "joint_called_flange.csv": (arm(R(d=0.3, a=0.2), R(a=0.4, alpha=pi / 2), R(d=0.1)), "Joint,offset,d,a,alpha,Role\n1,0,0.3,0.2,0,waist\n2,0,0,0.4,pi/2,wrist\n3,0,0.1,0,0,tool flange"),
    "numbered_tool.csv": (TOOLED, "i,theta,d,a,alpha\n1,0,0.3,0,pi/2\n2,pi/2,0,0.4,0\n3,0,0,0.2,0\n4 (tool),0,0.1,0,0"),
    "flattened.md": (ARM, "Theta,d,a,alpha\nTheta 1,L1,0,pi/2\npi/2 + Theta 2,0,L2,0\nTheta 3,0,L3 = ?? mm,0\n\nL1 = 300 mm and L2 = 0.4 m\n```\nL1 = 0.3; L2 = 400\n```", "--set", "L3=0.2"),
    "unit_in_a_comment.m": (ARM, "a = [0 400 200]; % mm\n" + "x = 1;\n" * 9 + "d = [300 0 0]; alpha = [pi/2 0 0]; offset = [0 pi/2 0];"),
    "other_books.md": (ARM, "Some books use the modified (Craig) convention.\n\ntheta,d,a,alpha\n0,0.3,0,pi/2\npi/2,0,0.4,0\n0,0,0.2,0"),
    "product.md": (arm(RM(a=0.1, alpha=pi / 2), RM(a=0.4), RM(d=0.2, alpha=pi / 2)), "A = Rot_x(α) Trans_x(a) Rot_z(θ) Trans_z(d)\n\ntheta,d,a,alpha\n0,0,0.1,pi/2\n0,0,0.4,0\n0,0.2,0,pi/2"),
    "yaml_in_a_fence.md": (ARM, "```yaml\nbroken: [\n```\n```yaml\nlinks:\n  - {d: 0.3, a: 0, alpha: pi/2}\n  - {d: 0, a: 0.4, alpha: 0, theta: pi/2}\n  - {d: 0, a: 0.2, alpha: 0}\n```"),
    "bare_remarks.csv": (SCARA, "theta,d,a,alpha\nθ1 var,0.3,0.4,0\nθ2 var,0,0.2,pi\n0° fixe,d3 var,0,0"),
    "two_units.md": (ARM, "|θ|d|a|α|\n|-|-|-|-|\n|0|d1|0|π/2|\n|π/2|0|a2|0|\n|0|0|a3|0|\n\n|Name|mm|Value (m)|\n|-|-|-|\n|d1|300|0.3|\n|a2|400|0.4|\n|a3|200|0.2|"),
    "from_one.py": (ARM, "# theta, d, a, alpha\nDH = [None, [0, 0.3, 0, pi/2], [pi/2, 0, 0.4, 0], [0, 0, 0.2, 0]]"),
    "labelled_images.md": (ARM, "|θ|d|a|α|\n|-|-|-|-|\n|0|0.3|0|![pi2]|\n|![x][PI2]|0|0.4|0|\n|0|0|0.2|0|\n\n[pi2]: https://example.com/gif.latex?%5Cfrac%7B%5Cpi%7D%7B2%7D"),
    "only_offsets_named.csv": (TOOLED, "i,theta,d,a,alpha\n1,0,0.3,0,pi/2\n2,q2 + pi/2,0,0.4,0\n3,0,0,0.2,0\nG,0,0.1,0,0"),
    "v_for_variable.txt": (SCARA, "a d alpha theta\n0.4 0.3 0 v\n0.2 0 pi v\n0 v 0 0"),
    "flat_craig.txt": (arm(RM(d=0.3), RM(a=0.4), RM(a=0.2)), "alfa a d theta\n0 0 0.3 0\n0 0.4 0 0\n0 0.2 0 0"),
    "from_to.txt": (ARM, "    theta  d  a  alpha\n1-0 | 0 | 0.3 | 0 | pi/2 |\n2-1 | pi/2 | 0 | 0.4 | 0 |\n3-2 | 0 | 0 | 0.2 | 0 |"),
    "ranges_for_variables.md": (ARM, """| Link / D-H | a | d | alpha | theta (deg) |
|-|-|-|-|-|
| i = 0 | 0 | 0.3 | pi/2 | -44 -&gt; +132 |
| i = 1 | 0.4 | 0 | 0 | 90 + (-119 → 17) |
| i = 2 | 0.2 | 0 | 0 | ±90 |"""),
    "alpha_typed_as_a.csv": (CRAIG, "a(i-1),a(i-1),d(i),θ(i)\n0,0,0.3,θ1\npi/2,0,0,θ2 + pi/2\n0,0.4,0.1,θ3"),
    "angle_with_a_sample_value.md": (ARM, "a,alpha,d,theta,type\n0,pi/2,0.3,q1,R\n0.4,0,0,q2+pi/2,R\n0.2,0,0,ξ,R\n\nAt the goal, ξ = 1.292."),
    "named_values.md": (CRAIG, r"""- Link 1: $\alpha_0 = 0$, $a_0 = 0$, $d_1 = 0.3$ and $\theta_1 = q_1$.
- Link 2: $\alpha_1 = \frac{\pi}{2}$, $a_1 = 0$, $d_2 = 0$ and $\theta_2 = q_2 + \pi/2$.
- Link 3: $\alpha_2 = 0$, $a_2 = 0.4$, $d_3 = 0.1$ and $\theta_3 = q_3$."""),
    "list_for_each_joint.md": (SCARA, "".join(f"### {name}\n- **Link length (a):** {a} mm\n- **Link twist (α):** {alpha}°\n- **Link offset (d):** {d} mm\n" for name, a, alpha, d in [("Shoulder", 400, 0, 300), ("Elbow", 200, 180, 0), ("Quill (prismatic)", 0, 0, 0)])),
    "rows.toml": (ARM, "".join(f"[[dh]]\na = {a}\nalpha = {alpha}\nd = {d}\noffset = {offset}\n" for offset, d, a, alpha in (row.cells for row in ARM.links))),
    "origins.md": (STEPS, """| Joint | Parent | Axis | Origin xyz (mm) | rpy |
|-|-|-|-|-|
| pan | base | Z (yaw) | (0, 0, 300) | - |
| lift | link1 | -Y | (100, 0, 0) | (0.5, 0, 0) |
| bend | link2 | [1, 0, 0] | 400 0 0 | (0, 0, 0) |
| tip | link3 | - | (0, 0, 50) | - |"""),
    "origins.yaml": (STEPS, """joints:
  - {name: pan, origin: {xyz: [0, 0, 0.3], rpy: [0, 0, 0]}, axis: [0, 0, 1], type: revolute}
  - {name: lift, origin: {xyz: [0.1, 0, 0], rpy: [0.5, 0, 0]}, axis: {xyz: [0, -1, 0]}, type: revolute}
  - {name: bend, origin: {xyz: [0.4, 0, 0], rpy: [0, 0, 0]}, axis: x, type: revolute}
  - {name: tip, origin: {xyz: [0, 0, 0.05], rpy: [0, 0, 0]}, type: fixed}"""),
    "comments.json": (SCARA, """/* our arm */ {"source": "http://a/b", // 1 turns and 2 slides
"DH": [{"a": 0.4, "alpha": 0, "d": 0.3, "type": 1}, {"a": 0.2, "alpha": "pi", "d": 0, "type": 1},
       {"a": 0, "alpha": 0, "d": 0, "type": 2}]}"""),
    "listing.rst": (ARM, "Our arm::\n\n    >>> DHRobot([RevoluteDH(d=0.3, alpha=pi/2),\n    ...     RevoluteDH(a=0.4, offset=pi/2), RevoluteDH(a=0.2)])\n\nThat is all (for now."),
    "lists_as_text.m": (ARM, "r.DH.theta = '[q(1) q(2)+pi/2 q(3)]';\nr.DH.d = '[0.3 0 0]';\nr.DH.a = '[0 0.4 0.2]';\nr.DH.alpha = '[pi/2 0 0]';"),
    "row_for_each_parameter.py": (ARM, "info = [[0, pi/2, 0],  # theta\n  [0.3, 0, 0],  # d, along z\n  [pi/2, 0, 0],  # alpha\n  [0, 0.4, 0.2]]  # a"),
    "appended.py": (ARM, "arm = Serial()\n" + "".join(f"arm.append(th={t}, d={d}, a={a}, alpha={al})\n" for t, d, a, al in (row.cells for row in ARM.links))),
    "dual_quaternions.m": (CRAIG, "m = [0 pi/2 0; 0.3 0 0.1; 0 0 0.4; 0 pi/2 0; 1 1 1];\narm = DQ_SerialManipulatorMDH(m);"),
    "passed_to_a_library.py": (CRAIG, "arm = Robot.from_parameters([[0, 0, 0, 0.3], [pi/2, 0, pi/2, 0], [0, 0.4, 0, 0.1]])"),
    "axes_and_steps.m": (lambda q: shift(z=0.3) @ turn(rz(q[0])) @ shift(0.1) @ turn(ry(q[1])) @ shift(0.4 + q[2], 0, 0.05),
        "ex = [1;0;0]; ey = [0;1;0]; ez = [0;0;1];\nkin.H = [ez ey ex];\nkin.P = [0.3*ez, 0.1*ex, 0.4*ex, 0.05*ez];\nkin.joint_type = [0 0 1];"),
    "base_of_a_subclass.py": (arm(*ARM.links, base=shift(0.1)), "class Arm(DHRobot):\n  def __init__(self):\n    spare = None\n    super().__init__([RevoluteDH(d=0.3, alpha=pi/2), RevoluteDH(a=0.4, offset=pi/2), RevoluteDH(a=0.2)], base=SE3(0.1, 0, 0))"),
    "rows.rs": (ARM, "use std::f64::consts::{FRAC_PI_2, PI};\npub const DH: [Row; 3] = [Row { a: 0.0, alpha: FRAC_PI_2, d: 0.3, offset: 0.0 },\nRow { a: 0.4, alpha: 0.0, d: 0.0, offset: FRAC_PI_2 }, Row { a: 0.2, alpha: 0.0, d: 0.0, offset: 0.0 }];"),
    "coupled.csv": (lambda q: arm(*ARM.links, R(a=0.05))([q[0], q[1], q[2] - q[1], -q[2]]), "θ,d,a,α\nq1,0.3,0,pi/2\nq2+pi/2,0,0.4,0\nq3 - q2,0,0.2,0\n-q3,0,0.05,0"),
    "coupled_and_modified.csv": (lambda q: CRAIG([q[0], -q[1], q[1] - q[2]]), "α(i-1),a(i-1),d,θ\n0,0,0.3,θ1\npi/2,0,0,pi/2 - θ2\n0,0.4,0.1,-(θ3 - θ2)"),
    "described_values.md": (ARM, """| θ | d | a | α |
|-|-|-|-|
| variable | `BASE_HEIGHT` | 0 | π/2 |
| variable (offset π/2) | 0 | L2 | 0 |
| variable + atan2(0, 1) | 0 | L3 | 0 |

| `BASE_HEIGHT` | 0.3 m | floor to shoulder |

- **L2** - upper arm: 40 cm
- Forearm (L3): 200 mm"""),
    "defined_in_the_header.md": (ARM, "| θ = q + offset | d | a | α |\n|-|-|-|-|\n| q1 | 0.3 | 0 | π/2 |\n| q2 + β | 0 | 0.4 | 0 |\n| q3 | 0 | 0.2 | 0 |\n\nβ = atan2(1, 0) ≈ 90°"),
    "comment_like_a_variable.yaml": (ARM, "# [alpha, a, d, offset]\ndh:\n  - [pi/2, 0, 0.3, 0]\n  - [0, 0.4, 0, pi/2]  # T2, turned\n  - [0, 0.2, 0, 0]"),
    "pandas.txt": (ARM, "   theta    d    a  alpha\n0      0  0.3  0.0   pi/2\n1   pi/2  0.0  0.4      0\n2      0  0.0  0.2      0"),
    "nested.py": (CRAIG, """# [a, alpha, d, theta]
ARMS = {"ours": {"type": "modified", "DH": [[0, 0, 0.3, q[0]], [0, pi/2, 0, q[1] + pi/2], [0.4, 0, 0.1, q[2]]]}}"""),
}  # fmt: skip


def tool_of(kin, path, *flags, q=Q):
    done = kin("fk", path, *flags, "--q=" + ",".join(map(str, q)), "--json")
    assert done.status == 0, done.err
    return json.loads(done.out)["tool0"]


@pytest.mark.parametrize("name", KINDS)
def test_each_kind_gives_its_pose(kin, write, name):
    robot, text, *flags = KINDS[name]
    close(tool_of(kin, write(name, text), *flags), robot(Q))


@pytest.mark.parametrize(("encoding", "ending"), [("utf-16", "\r\n"), ("utf-8-sig", "\r")])
@pytest.mark.parametrize("name", KINDS)
def test_however_it_was_saved(kin, write, name, encoding, ending):
    robot, text, *flags = KINDS[name]
    path = write(name, text.replace("\n", ending).encode(encoding))
    close(tool_of(kin, path, *flags), robot(Q))


@pytest.mark.parametrize("name", KINDS)
def test_a_damaged_file_gives_a_robot_or_a_message(write, name):
    text, random = KINDS[name][1], np.random.default_rng(0)
    pieces = [*"()[]{}|&\\\n,;:=*'\"<>-0 ", "1e999", "pi", "**", "\\\\", "q1", "end", ""]
    for _ in range(25):
        start = random.integers(len(text))
        damaged = text[:start] + random.choice(pieces) + text[start + random.integers(4) :]
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", UserWarning)
                robot = kin_node.load(write(name, damaged))
        except kin_node.RobotError as error:
            assert name in str(error)
        else:
            assert np.isfinite(robot.fk(robot.home)).all()


def test_what_the_toolbox_prints_gives_its_pose(kin, write):
    links = [
        rtb.RevoluteDH(d=0.3, alpha=pi / 2),
        rtb.RevoluteDH(a=0.4, offset=pi / 2),
        rtb.RevoluteDH(a=0.2),
    ]
    robot = rtb.DHRobot(links, tool=shift(z=0.1))
    close(tool_of(kin, write("printed.txt", str(robot))), robot.fkine(Q).A)


def test_vector_parameters_in_three_blocks_end_with_the_tool(kin, write):
    path = write("v.txt", "i\t1\t2\t3\nθ_i\tθ_1\tθ_2\t0\nd_i\t0\t0\td_3\n\n"
        "i\t1\t2\t3\ne_i\t0\t1\t0\n\t0\t0\t1\n\t1\t0\t0\n\n"
        "i\t1\t2\t3\t4\nb_{i-1}\t0\t0\t0\t0\n\t0\t0\t0.4\t0.1\n\t0.3\t0.1\t0\t0\n")  # fmt: skip
    expected = pose(rz(Q[0]), [0, 0, 0.4]) @ turn(rx(Q[1])) @ shift(y=0.5 + Q[2])
    close(tool_of(kin, path), expected)


def test_a_universal_robots_calibration_file(kin, write):
    names = ["shoulder", "upper_arm", "forearm", "wrist_1", "wrist_2", "wrist_3"]
    rows, q = np.random.default_rng(1).uniform(-1, 1, (6, 6)), [*Q, *Q]
    keys = ["x", "y", "z", "roll", "pitch", "yaw"]
    entries = {
        n: dict(zip(keys, r, strict=True)) for n, r in zip(names, rows.tolist(), strict=True)
    }
    path = write("ur.yaml", json.dumps({"kinematics": entries | {"hash": "calib_1"}}))
    steps = (
        pose(rz(r[5]) @ ry(r[4]) @ rx(r[3]) @ rz(v), r[:3]) for r, v in zip(rows, q, strict=True)
    )
    close(tool_of(kin, path, q=q), reduce(np.matmul, steps))


SCREWS = [[0, 0, 1, 0, 0, 0], [0, 1, 0, -0.3, 0, 0.2], [0, 0, 0, 0.6, 0, 0.8]]
HOME = [[0, 0, 1, 0.6], [0, 1, 0, 0], [-1, 0, 0, 0.3], [0, 0, 0, 1]]


def _exponentials():
    return reduce(np.matmul, (screw(s)(q) for s, q in zip(SCREWS, Q, strict=True)))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("s.py", f"M = np.array({HOME})\nSlist = np.array({SCREWS}).T"),
        ("s.csv", "wx,wy,wz,vx,vy,vz\n" + "".join(str(s)[1:-1] + "\n" for s in SCREWS) + 'home,"Trans(0.6, 0, 0.3) Ry(90 deg)"'),
        ("s.yaml", json.dumps({"convention": "screws", "home": HOME, "joints": [{"w": s[:3], "v": s[3:]} for s in SCREWS]})),
    ],
)  # fmt: skip
def test_screw_axes_are_a_product_of_exponentials(kin, write, name, text):
    close(tool_of(kin, write(name, text)), _exponentials() @ HOME)


def test_calls_that_go_through_the_arm_again_at_other_angles_are_one_arm(kin, write):
    rows = [("pi/2", 0, 0.3), (0, 0.4, 0), (0, 0.2, 0), ("pi/2", 0, 0.1)]
    calls = (f"link({al}, {a}, {d}, {t})\n" for t in (0, 0.5) for al, a, d in rows)
    path = write("t.py", "def link(alpha, a, dz, theta):\n    pass\n" + "".join(calls))
    robot = arm(R(d=0.3, alpha=pi / 2), R(a=0.4), R(a=0.2), R(d=0.1, alpha=pi / 2))
    close(tool_of(kin, path, q=[*Q, 0.4]), robot([*Q, 0.4]))


def test_screw_axes_in_the_bodys_frame_follow_the_home_pose(kin, write):
    path = write("b.py", f"M = np.array({HOME})\nBlist = np.array({SCREWS}).T")
    close(tool_of(kin, path), HOME @ _exponentials())


def test_the_home_pose_is_what_the_axes_are_passed_with_and_a_mount_is_told_of(kin, write):
    text = f"""import numpy as np, modern_robotics as mr
M = np.eye(4)
straight = np.array({HOME})
Blist = np.array({SCREWS}).T
Tb0 = np.array([[1, 0, 0, .16], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])
def step(Tsb, state):
    T0e = mr.FKinBody(straight, Blist, unknown(state))
    return Tsb @ Tb0 @ T0e"""
    close(tool_of(kin, path := write("b.py", text)), HOME @ _exponentials())
    assert "Tb0 is no part of the table" in kin("check", path).err


def test_columns_name_the_first_of_several_matrices_and_the_others_are_told_of(kin, write):
    path = write("t.py", "big = [[0, 0, 0.3], [0, 0.4, 0]]\nsmall = [[0, 0, 0.1], [0, 0.2, 0]]")
    flags = "--columns", "alpha,a,d", "--convention", "dh"
    assert "small (--table 2)" in kin("fk", path, *flags).err
    close(tool_of(kin, path, *flags, "--table", 2, q=[0, 0]), shift(0.2, 0, 0.1))


def test_of_several_robots_one_is_chosen_by_its_number(kin, write):
    texts = (KINDS[name][1] for name in ("flange.md", "type_in_name.md"))
    path = write(
        "README.md",
        "# Big\n{}\n\n| part | price |\n|-|-|\n| motor | 30 |\n\n# Small\n{}".format(*texts),
    )
    asked = kin("fk", path)
    assert asked.status == 2 and all(word in asked.err for word in ("--table", "Big", "Small"))
    close(tool_of(kin, path, "--table", 2), SCARA(Q))


@pytest.mark.parametrize("command", ["fk", "urdf", "check", "mjcf"])
def test_every_command_warns_of_an_unstated_table_that_looks_modified(kin, write, command):
    path = write("t.csv", "alpha,a,d,theta\n0,0,0.3,0\npi/2,0,0,0\n0,0.4,0.1,0")
    assert all(word in kin(command, path).err for word in ("mm", "--convention modified_dh"))
    assert "convention" not in kin(command, path, "--convention", "dh").err


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("t.csv", "theta,d,a,alpha\nq1,300,L1,90\nq2,0,L2,0", ["--set L1=", "--set L2=", "--length-unit", "--angle-unit"]),
        ("t.m", KINDS["unnamed.m"][1], ["--columns"]),
        ("t.csv", "theta,d,a,alpha\nq1,0.3,0,pi/2\n0,0,0.4,0\nq3,0,0.2,0", ["row 2", "fixed", "--types RFR"]),
        ("t.py", "# a, alpha, d, theta\nDH = [[0, pi/2, 0.3, pi/6], [0.4, 0, 0, pi/4]]", ["values at one moment"]),
        ("t.py", KINDS["matrix.py"][1] + "\nDH[k, 1] = 0.7", ["not followed"]),
        ("t.py", "links = []\nfor _ in range(n):\n  links.append(RevoluteDH(a=0.1))\nDHRobot(links)", ["not followed"]),
        ("t.m", "L = [Link([0 0 1 0]) Link([0 0 1 0])]; l = SerialLink(L, 'base', transl(0, 1, 0));\nr = SerialLink(L, 'base', transl(0, -1, 0));", ["--table"]),
        ("t.m", KINDS["unnamed.m"][1] + "\nsetFixedTransform(j, DH(1,:), 'dh');", ["ignores", "--columns a,alpha,d,-"]),
        ("t.yaml", "a: [0, 0.4]\nd: [0.3, 0]\nalpha: [1.57, 0]\ntcp_offset: {x: 0, z: 0.15}\nbase_height: 0.3", ["t.yaml:4: tcp_offset is no part"]),
        ("t.m", KINDS["dual_quaternions.m"][1] + "\narm.set_effector(tip);", ["t.m:3: set_effector"]),
        ("t.md", KINDS["origins.md"][1].replace("link2", "link1"), ["parent 'link1'", "tree"]),
        ("t.csv", "axis,origin\nz,0 0 0.3\ny,0.4 0 0", ["step from the joint before"]),
        ("t.md", "# Modified DH\n" + KINDS["phi.csv"][1], ["does not look it"]),
        ("t.csv", "θ,d,a,α\nq1 + θ1,0.3,0,0\nq2,0,0.4,0", ["t.csv:2", "--set θ1="]),
        ("t.md", "The base is rotated by 180°.\n" + KINDS["phi.csv"][1], ["t.md:1", "base", "left out"]),
        ("t.csv", "a,alpha,d\n" + "0,0,0\n" * 3, ["t.csv:2", "still to be filled in"]),
        ("t.py", "DH = {'q_0': [-pi/2, 0], 'a': [0, 0.4], 'd': [0.3, 0], 'alpha': [pi/2, 0]}", ["q_0 is left out", "--columns"]),
        ("t.m", LOST_OFFSETS, ["left out", "--columns theta,d,a,alpha,offset"]),
        ("t.py", "d1, d2 = symbols('d1:3')\ns = {alpha0: 0, a0: 0, d1: 0,\n alpha1: pi/2, a1: 0.3, d2: d1}\nx = a * cos(q)", ["--set d1=", "standard DH", "--convention"]),
        ("t.md", KINDS["phi.csv"][1] + "\n\nThe gripper offset along z is 0.06 m.", ["t.md:6", "tool", "left out"]),
        ("t.md", "Our lecture notes on arms also have a long chapter about the modified DH convention.\n" + KINDS["phi.csv"][1], ["does not look it", "--convention dh"]),
        ("t.csv", KINDS["joint_called_flange.csv"][1], ["row 3", "--types RRR"]),
        ("t.cpp", "Arm::Arm(Vec _a, Vec _alpha, Vec _d, Vec _theta): a(_a), alpha(_alpha), d(_d), theta(_theta) {}\nint main() { Arm arm({0, .4}, {M_PI_2, 0}, {.3, 0}, {.5, .25}); }", ["left out", "offset"]),
        ("t.m", "function T = fk(n, a, alpha, d, theta)\nfor i = 1:n\n T = T * A(a(i), alpha(i), d(i), theta(i));\nend", ["fits any arm", "--helpers"]),
        ("t.py", "rows = json.load(open('config/dh_table.json'))\nfor r in range(3):\n  add(a=rows[r].a, d=rows[r].d, alpha=rows[r].alpha)", ["t.py:1", "config/dh_table.json", "that file"]),
        ("t.txt", "1 0 0 3\n0 1 0 0\n0 0 1 0\n0 0 0 1", ["no robot found"]),
        ("t.yaml", "camera:\n  width: 640", ["no robot found"]),
        ("t.csv", "theta,d,a,alpha\nq1,0.3,0,0\nq2,-pi/2,0.4,0", ["t.csv:3", "shifted"]),
        ("t.csv", "d,a,α (rad),α (°)\n0.3,0,pi/2,-90\n0,0.4,0,0", ["both read as alpha"]),
        ("t.csv", "θ (turns),d,a,α\n0.25,0.3,0,0\n0,0,0.4,0", ["unknown unit 'turns'"]),
        ("t.csv", "theta,d,a,alpha\nq1,J1.z,0,0\nq2,0,1,0\ntheta,d,a,alpha\nq1,0,1,0\nq1,0,1,0", ["--table", "line 2", "line 6: 'q1' also moves"]),
        ("t.md", "theta,d,a,alpha\n" + "q?,0,0.1,0\n" * 6 + "```\nx = cos(q1) + cos(q1 + q2); y = sin(q1) + sin(q1 + q2)\n```", ["t.md:2", "cannot read"]),
        ("t.md", "theta,d,a,alpha\nq1,0,L1,0\nq2,0,1,0\n\nL1 = 0.3 m\nLater we made L1 = 0.35 m.", ["--set L1=", "0.3 m on line 5, and as 0.35 m on line 6"]),
        ("t.csv", "theta,d,a,alpha\n0,0,300,0\n0,0,100,0\ntheta,d,a,alpha\n0,0,300,0\n0,0,140,0", ["--table", "10% of its reach"]),
        ("t.txt", "lengths in mm\n" + KINDS["lists.txt"][1], ["read in m;"]),
    ],
)  # fmt: skip
def test_all_that_is_in_doubt_is_said_at_once(kin, write, name, text, words):
    said = kin("fk", write(name, text)).err
    assert [word for word in words if word not in said] == []


@pytest.mark.parametrize(
    ("matrix", "robot"),
    [
        ("[ 0   sin(alpha_i)   cos(alpha_i)   d_i ]", ARM),
        ("[0 sin(alpha) cos(alpha) d]", ARM),
        ("[ cos(theta_i)  -sin(theta_i) cos(alpha_i)   a_i cos(theta_i) ]", ARM),
        ("[ -sin(alpha_i)   -d_i sin(alpha_i) ]", CRAIG),
        ("[-sin(alpha), -sin(alpha) * d]", CRAIG),
    ],
)
def test_a_written_out_matrix_tells_its_own_convention(kin, write, matrix, robot):
    rows = "".join("{},{},{},{}\n".format(*row.cells) for row in robot.links)
    path = write("t.md", f"{matrix}\n\ntheta,d,a,alpha\n{rows}")
    close(tool_of(kin, path), robot(Q))
    assert kin("fk", path).err == ""


@pytest.mark.parametrize(
    "values",
    [
        "- Link 1 height ($L_1$): 0.3m\n- Link 2 length ($L_2$): 0.4m",
        "sizes = struct('L1', 0.3, ...\n 'L2', 0.4);",
    ],
)
def test_values_in_words_and_in_a_struct(kin, write, values):
    table = "theta,d,a,alpha\nq1,L1,0,pi/2\nq2+pi/2,0,L2,0\nq3,0,0.2,0"
    close(tool_of(kin, write("t.md", f"{values}\n\n{table}")), ARM(Q))


@pytest.mark.parametrize("words", ["non modified", "non-modified", "unmodified"])
def test_what_is_not_modified_is_standard(kin, write, words):
    path = write("t.md", f"The {words} DH table\n\ntheta,d,a,alpha\nq1,0.3,0,0\n0,q2,0.4,0")
    assert f"convention: dh ({path}:1)" in kin("check", path).out


def test_an_axis_that_a_dh_row_cannot_have_is_told_of(kin, write):
    row = "{{'a': 0.2, 'd': 0, 'alpha': 0, 'axis': {}}}".format
    text = f"DH = [{row([0, 0, 1])},\n {row([0, -1, 0])}]"
    assert "t.py:2: a DH row moves about its own z axis" in kin("fk", write("t.py", text)).err


def test_a_footnotes_star_is_told_of(kin, write):
    path = write("t.md", "theta,d,a,alpha\nq1,0.3,0,pi/2\nq2+pi/2,0,0.4*,0\nq3,0,0.2,0")
    close(tool_of(kin, path), ARM(Q))
    assert "the * in a is read as a footnote's" in kin("fk", path).err


def test_one_name_may_stand_for_several_numbers(kin, write):
    text = """A = Link([0 0 0.4 0]); B = Link([0 0 0.2 0]);
A.offset = 1; B.offset = 2; bot = SerialLink([A B]);"""
    robot = arm(R(a=0.4, offset=1), R(a=0.2, offset=2))
    close(tool_of(kin, write("t.m", text), q=Q[:2]), robot(Q[:2]))


def test_opencvs_yaml(kin, write):
    text = "%YAML:1.0\n---\ndh:\n  a: [0.4, 0.2]\n  d: [0, 0]\n  alpha: [0, 0]"
    close(tool_of(kin, write("t.yaml", text), q=[0, 0]), shift(0.6))


def test_a_numbered_joint_with_the_tools_offset_is_not_fixed_in_silence(kin, write):
    text = """double dh[3][4] = {  // a, alpha, d, theta
  {0, M_PI / 2, 0.3, 0},  // Gelenk 1
  {0, M_PI / 2, 0.4, 0},  // Gelenk 2
  {0, 0, 0.1, 0}};  // Gelenk 3 (Tool-Offset)"""
    done = kin("check", write("t.h", text))
    assert "joint_3: revolute" in done.out


def test_a_range_beside_the_variable_is_its_limit(write):
    lower, upper = kin_node.load(write("t.md", KINDS["remarks.md"][1])).limits.T
    close([lower[2], upper[2]], np.radians([-120, 120]))


def test_a_tool_that_the_table_has_is_not_warned_of(kin, write):
    path = write("t.md", KINDS["flange.md"][1] + "\n\nThe flange offset of 100 mm is in row 4.")
    assert kin("fk", path).err == ""


def test_a_toolbox_scripts_list_of_angles_is_a_pose_and_no_offsets(kin, write):
    path = write(
        "t.m", "r = SerialLink([Link([0 0 0.4 0]), Link([0 0 0.2 0])]);\ntheta = [0 pi/2];"
    )
    for _ in range(2):  # one reading must leave nothing behind for the next
        assert kin("fk", path).err == ""
        close(tool_of(kin, path, q=[0, 0]), shift(0.6))


def test_code_is_never_run(kin, write, tmp_path):
    path = write("r.py", f"open({str(tmp_path / 'ran')!r}, 'w')\n" + KINDS["matrix.py"][1])
    close(tool_of(kin, path), ARM(Q))
    assert not (tmp_path / "ran").exists()
