import contextlib
import io
import json
import re
import subprocess

import numpy as np
import openpyxl
import pytest
from closed_forms import arm4, scara
from hypothesis import given
from hypothesis import strategies as st
from support import KIN, close, model, oracle, parsed

import kin_node

rtb = oracle("roboticstoolbox")

Q = [0.3, -0.7, 0.12, 1.1]
SCARAS = {
    "plain.csv": "theta,d,a,alpha\nq1,0.4,0.425,0\nq2,0,0.375,0\n0,-q3,0,0\nq4,-0.1,0,pi\n",
    "german.csv": """Roboter, Stand 3;;;;;
;;;;;
Joint;Theta [°];D [m];A [m];Alpha [°];Masse [kg]
1;θ1*;0,4;0,425;0;12,5
2;θ2*;0;0,375;0;8

3;0;-d3*;0;0;2
4;θ4*;−0,1;0;180;1
Total;;;;;23,5
Quelle: Handbuch 2019, Seite 4;;;;;
""",
    "typed.tsv": """Name\tType\tDirection\tLink length a (mm)\tTwist α (deg)\tr_gear\tD_i / cm\tMax speed
s\tR\t+\t425\t0\t50\t40\t300 °/s
e\tr\t+\t375\t0\t50\t0\t300 °/s
q\tPrismatic\t-\t0\t0\t1\td3\t1 m/s
w\tcontinuous\t+\t0\t180\t30\t-10\t
""",
    "readme.md": """# Our robot

We give theta, d, a, alpha for each link.

| **i** | *α*<sub>i</sub> | `r` | $d_i$ | θᵢ |
|:-:|--:|---|---|---|
| 1 | 0 | 42.5&nbsp;cm | 400 mm | θ₁\\* |
| 2 | 0° | L<sub>1</sub> - L<sub>2</sub> | 0 | $\\theta_2^*$ |
3 | 0 | 0 | –d₃* | 0
| 4 | **π** | - | -0.1 m | θ<sub>4</sub><sup>*</sup> |

\\* variable

| Joint | Min | Max | Speed | Torque |
|---|---|---|---|---|
| 1 | -150 | 150 | 3 | 4 |
""",
    "paper.tex": r"""\begin{table}\caption{Parameters \& limits} % a & b
\begin{tabular}{@{}c|cccc@{}} \toprule
\multicolumn{5}{c}{SCARA} \\
Link & $\theta_i$ & $d_i$ [\si{\milli\metre}] & $\mathbf{a}_{i}$ (m) & $\alpha_i$ \\ \midrule
1 & $q_1$ & 400 & $0{,}425$ & $0^\circ$ \\
2 & $q_2 + \frac{\pi}{2} - 90^{\circ}$ & 0 &
    $\frac{1 + 2}{8}$ & 0 \\[2pt]
3 & 0 & $-d_3^{*}$ & 0 & 0 \\ \cline{1-2}
4 & $\theta_4$ & \SI{-10}{\centi\metre} & 0 & $2\cdot\frac\pi2$
\end{tabular}\end{table}
""",
    "aligned.txt": """DH parameters

  i   th          d       a       alpha   limits
                  [mm]    [mm]    [deg]
 ----------------------------------------------
  1   q1          400     425     0       ±150°
  2   q2 - 0      0       375     0
  3   0           -d3*    0       0       0..200
  4   q4          -100    0       180

* marks the joint variable
""",
    "tight.txt": "theta d [m] a alpha\nq1 0.4 0.425 0\nq2 + 0 0 0.375 0\n0 -q3 0 0\nq4 -0.1 0 180 deg\n",
}


def _values(name):
    return {"L_1": "500 mm", "l2": "125 mm"} if name == "readme.md" else None


@pytest.mark.filterwarnings("ignore:.*these limits are left out")
@pytest.mark.parametrize("name", SCARAS)
@pytest.mark.parametrize("change", [str, str.upper, lambda text: text.replace("\n", "  \r\n\r\n")])
def test_the_scara_reads_from_tables_as_people_have_them(write, name, change):
    text = SCARAS[name] if name == "paper.tex" and change is str.upper else change(SCARAS[name])
    robot = kin_node.load(write(name, text.replace("&NBSP;", " ")), values=_values(name))
    close(robot.fk(Q), scara(*Q))


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1253", "shift_jis", "gbk"]
)
def test_greek_letters_survive_any_encoding(write, encoding):
    path = write("arm.csv", "θ [°];d;a;α [°]\n90;0;0,5;0\n".encode(encoding))
    close(kin_node.load(path).fk([0])[:3, 3], [0, 0.5, 0])


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman", "cp850"])
def test_the_degree_sign_survives_any_code_page(write, encoding):
    path = write("arm.csv", "theta [°];d;a;alpha [°]\n90;0;0,5;0\n".encode(encoding))
    close(kin_node.load(path).fk([0])[:3, 3], [0, 0.5, 0])


def test_utf8_survives_a_stray_letter_of_a_code_page(write):
    data = "# Müller\n".encode("cp1252") + "θ;d;a;α\nπ/2;0;0,5;0\n".encode()
    close(kin_node.load(write("arm.csv", data)).fk([0])[:3, 3], [0, 0.5, 0])


def test_a_table_comes_from_stdin():
    words = [*KIN, "fk", "-", "--q", ",".join(map(str, Q)), "--json"]
    out = subprocess.run(words, input=SCARAS["plain.csv"].encode(), capture_output=True).stdout
    close(json.loads(out)["tool0"], scara(*Q))


def _workbook(rows):
    book = openpyxl.Workbook()
    book.active.append(["Notes come first"])
    sheet = book.create_sheet("DH")
    for row in rows:
        sheet.append(row)
    sheet["E3"].number_format = '0"°"'
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def test_a_workbook_gives_its_one_table_with_units_from_cell_formats(write):
    rows = [["Arm"], [None, "a (mm)", "d", "alpha", "theta"], [None, 500, 0, "=PI()/2", 90]]
    close(
        kin_node.load(write("arm.xlsx", _workbook(rows))).fk([0])[:3, 2:],
        [[1, 0], [0, 0.5], [0, 0]],
    )
    rows[2][4] = "=B3/2"
    with pytest.raises(kin_node.RobotError, match=r"xlsx\[DH\]:3: column 'theta': the formula"):
        kin_node.load(write("arm.xlsx", _workbook(rows)))


@pytest.mark.parametrize("header", ["alpha_{i-1},a_{i-1}", "αᵢ₋₁,aᵢ₋₁", "alpha(i-1),A (i−1) [m]"])
def test_i_minus_1_means_modified_dh(header):
    robot = parsed(f"{header},d,theta\n0,0,0.3,θ1\n-pi/2,0.05,0,θ2-π/2\npi/2,0.4,d3*,pi/4", "t.csv")
    links = [
        rtb.RevoluteMDH(d=0.3),
        rtb.RevoluteMDH(alpha=-np.pi / 2, a=0.05, offset=-np.pi / 2),
        rtb.PrismaticMDH(alpha=np.pi / 2, a=0.4, theta=np.pi / 4),
    ]
    close(robot.fk(Q[:3]), rtb.DHRobot(links).fkine(Q[:3]).A)


def test_a_column_of_truths_called_r_gives_the_types_and_offset_shifts_the_variable():
    robot = parsed("|d|a|alpha|offset|R|\n---\n|0|1|0|pi/2|\ttrue|\n|0|0|0|0.5|FALSE|", "t.md")
    close(robot.fk([0, 0.25])[:3, 3], [0, 1, 0.75])


@pytest.mark.parametrize(
    "text",
    [
        "type|e|b [mm]\nR|z|(0, 0, 300)\nR|[1 0 0]|(0;100;150)\nP|y|[0, 250, 0]^T\nR|(0,0,2)|0,150,-80",
        "ex,ey,ez,b_x,b_y,b_z,d\n0,0,1,0,0,.3,0\n1,0,0,0,.1,.15,0\n0,1,0,0,.25,0,d3*\n0,0,1,0,.15,-.08,0",
    ],
)
def test_vector_parameter_tables(text):
    close(parsed(text + "\n\ntool: Trans(0, 120 mm, 0)", "t.txt").fk(Q), arm4(*Q))


@pytest.mark.parametrize(
    "cell",
    ["±150", "+/-150°", "-150..150", "-150° … +150°", "[-150, 150]", "+150 to -150", "-150/+150", "-150 – 150", "-5pi/6~5pi/6", "(-150; 150) deg"],
)  # fmt: skip
def test_ranges_in_any_spelling(cell):
    robot = parsed(f"theta [deg]|d|a|alpha|range\n0|0|1|0|{cell}", "t.md")
    close(np.degrees(model(robot).driven[0].limits.span), (-150, 150))


@pytest.mark.parametrize("cell", ["1,352.5", "1.352,5", "1\u202f352,5", "1'352.5"])
def test_thousands_are_read_where_they_are_beyond_doubt(cell):
    close(parsed(f"theta;d;a [mm];alpha\n0;0;{cell};0", "t.csv").fk([0])[0, 3], 1.3525)


@pytest.mark.parametrize("line", ["tool: Trans(0, 0, 2)", ',"Trans(0, 0, 2)",checked,Tool'])
def test_the_tool_is_found_in_any_column_and_after_any_notes(line):
    text = "theta,d,a,alpha\n0,0,1,0\n" + "A note\n" * 9 + line
    close(parsed(text, "t.csv").fk([0])[:3, 3], [1, 0, 2])


def test_a_table_printed_by_robotics_toolbox_reads_back():
    model = rtb.models.DH.Puma560()
    robot = parsed(re.sub(r"\x1b\[[\d;]*m", "", str(model)), "printed.txt")
    close(robot.fk([*Q, 1, 2]), model.fkine([*Q, 1, 2]).A, 2e-4)  # it prints four digits
    close(robot.ranges, model.qlim, 1e-9)


def test_a_row_without_a_variable_among_rows_with_one_is_remarked_on(kin, write):
    result = kin("check", write("t.csv", "theta,d,a,alpha\nq1,0,1,0\n0,0.1,0,0"))
    assert "t.csv:3: row 2 has no variable, unlike other rows, and is read as fixed" in result.err


def test_no_break_spaces_are_spaces():
    close(parsed(SCARAS["aligned.txt"].replace(" ", "\xa0"), "t.txt").fk(Q), scara(*Q))


H = "theta,d,a,alpha\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (H + "0,0,0.4,90", "t.txt:2: column 'alpha': 90 has no unit and is not plausible in rad; say --angle-unit deg"),
        (H + "0,0,425,0", "say --length-unit mm"),
        (H + "0,0,425,90", "--angle-unit deg"),
        ("theta,d [mm],a,alpha\n0,400,2,0", "speaks of mm elsewhere"),
        ("Drawn in inches\n" + H + "0,4,2,0", "--length-unit in"),
        ("Modified DH parameters\ntheta,d,a_i,alpha_i\n0,0,1,0", "--convention modified_dh"),
        ("theta,d,a_i,alpha_i-1\n0,0,1,0", "not on both"),
        (H + "q1,d1,L1+L2,0\nq2,0,L3,0", "no value for 'd1', 'L1', 'L2', 'L3'"),
        (H + "0,0,0,425,0", "has 5 cells and the header has 4"),
        (H + "0,0,1,0\n0,1,0", "t.txt:3: the row has 3 cells"),
        (H + "0,,1,0", "column 'd': the cell is empty"),
        (H + '0,0,"1,250",0', "may be 1250 or 1.250"),
        ("theta;d;a;alpha\n0;0,5;1.250;0", "may be 1250 or 1.250"),
        (H + "0,0,(2),0", "write its sign"),
        (H + "0,0,2024-01-02,0", "this is a date"),
        (H + "0,n/a,1,0", "'n/a' is no value"),
        (H + "0,0,1,0\nTz(1)", "write base or tool"),
        ("theta,d,a,alpha,β_i\n0,0,1,0,0.002", "Hayati"),
        ("theta|d|a|alpha\n0|0|1|0\n\n|tool|p = 0, 0, 0.1|", "t.txt:4: cannot read 'p = 0"),
        (H + "0,0,nan,0", "not a finite number"),
        (H + "0,0,1,0\nq2,one,two,0", "no value for 'one', 'two'"),
        (H + "0,0,1,0\noops\n0,0,1,0", "t.txt:3: this is no row"),
        (H + "0,0,1,0\n" + H + "0,0,2,0", "holds 2 tables; choose with --table N"),
        (H + "2*q1,0,1,0", "may only be added or subtracted"),
        (H + "q1,0,1,0\nq1,0,1,0", "also moves the joint"),
        (H + "0,0,a1*,0", "belongs in theta or d"),
        ("type," + H + "P,q1,0,1,0", "the type is prismatic, but"),
        ("i," + H + "2,0,0,1,0\n1,0,0,1,0", "put them in order"),
        ("theta,d,a [yd],alpha\n0,0,1,0", "unknown unit 'yd'"),
        ("theta,d,a,r,alpha\n0,0,1,2,0", "both read as a"),
        ("theta,d,a,beta\n0,0,1,0", "no column alpha"),
        (H + "deg,mm,mm or so,deg per s\n0,0,1,0", "no column alpha"),
        ("0,0,1,0\n0,0,1,0", "--columns a,alpha,d,theta"),
        ("Dear all,\nsee you at 9", "no robot found"),
    ],
)  # fmt: skip
def test_where_a_guess_would_move_the_robot_it_asks(kin, write, text, message):
    result = kin("fk", write("t.txt", text))
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert message in result.err


def test_flags_settle_what_the_table_leaves_open(kin, write):
    path = write("t.csv", H + "0,0,L,90\n0,100,0,0")
    flags = ("--length-unit", "mm", "--angle-unit", "deg", "--set", "L=425", "--json")
    close(np.array(json.loads(kin("fk", path, *flags).out)["tool0"])[:3, 3], [0.425, -0.1, 0])
    modified = json.loads(kin("fk", path, *flags, "--convention", "modified_dh", "--q=90deg,0").out)
    close(np.array(modified["tool0"])[:3, 3], [0.425, -0.1, 0])


PIECES = [
    *",;|\t\n &*$^_{}()[]\"'\\-+.019πθ°±",
    "\\\\",
    "q1",
    "theta",
    "mm",
    "<sub>",
    "\\frac",
    "..",
    "e",
    "b",
]
NOISE = st.lists(st.sampled_from(PIECES), max_size=5).map("".join) | st.text(max_size=3)


@given(
    st.sampled_from(list(SCARAS)),
    st.lists(st.tuples(st.integers(0, 999), st.integers(0, 4), NOISE), max_size=4),
)
def test_any_damage_gives_a_robot_or_a_message(name, edits):
    text = SCARAS[name]
    for place, cut, noise in edits:
        place %= len(text)
        text = text[:place] + noise + text[place + cut :]
    with contextlib.suppress(kin_node.RobotError):
        robot = parsed(text, name, values=_values(name) or {})
        assert np.isfinite(robot.fk(robot.home)).all()


def test_a_d3_between_theta2_and_theta4_slides_whatever_its_row(kin, write):
    rows = "0,0.1,0,0\ntheta1,0.4,0.3,0\ntheta2,0,0.2,0\n0,d3,0,0\ntheta4,0.1,0,0"
    done = kin(
        "check", write("arm.txt", f"theta,d,a,alpha\n{rows}\n\nd3 = 0.2\n"), "--convention", "dh"
    )
    assert "3 revolute, 1 prismatic" in done.out
    assert "'d3' is read as that of a slide" in done.err
