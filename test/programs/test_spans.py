"""Joint limits that stand apart from the robot are taken where they are clear, or else told of."""

from math import pi, radians
from xml.etree import ElementTree

import pytest
from support import close

FK = (
    "function T = fk(q)\n{}\nT = Rz(q(1)) * Tx(0.4) * Rz(q(2)) * Tx(0.3) * Ry(q(3)) * Tx(0.1);\nend"
)
TABLE = "from numpy import *\n# a, alpha, d\ndh = [[0.4, 0, 0], [0.3, pi / 2, 0], [0.1, 0, 0]]\n"
PAIRS = "[(-170, 170), (-90, 120), (0, 45)]"
SPANS = [[radians(low), radians(high)] for low, high in ((-170, 170), (-90, 120), (0, 45))]
ANY_ANGLE = [[-pi, pi]] * 3
YAML = "dh:\n" + "".join(f"  - {{a: {a}, alpha: 0, d: 0.1}}\n" for a in (0.4, 0.3, 0.1))


def _spans(kin, path, *flags):
    done = kin("urdf", path, *flags)
    assert done.status == 0, done.err
    joints = ElementTree.fromstring(done.out).findall("joint")
    limits = [j.find("limit") for j in joints if j.get("type") in ("revolute", "prismatic")]
    return [[float(limit.get(end)) for end in ("lower", "upper")] for limit in limits], done.err


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.m", FK.format("jlim = [-170 170; -90 120; 0 45];")),
        ("a.m", FK.format("qlim = deg2rad([-170 -90 0; 170 120 45]);")),
        ("a.m", FK.format("q_min = [-170 -90 0]; q_max = [170 120 45];\nqd_min = [1 1 1]; qd_max = [2 2 2];")),
        ("a.m", FK.format("J1_min = -170; J1_max = 170;\nJ2_min = -90; J2_max = 120;\nJ3_min = 0; J3_max = 45;")),
        ("a.m", FK.format("q1_lim = [-170 170]; q2_lim = [-90 120]; q3_lim = [0 45];")),
        ("a.m", FK.format("max_theta = [170 120 45]; min_theta = [-170 -90 0];")),
        ("a.m", FK.format("robot.maxangle = deg2rad([-170 170; -90 120; 0 45]);")),
        ("a.py", f"{TABLE}JOINT_LIMITS_DEG = {PAIRS}\nJOINT_LIMITS = radians(JOINT_LIMITS_DEG)"),
        ("a.py", f"{TABLE}thetaRange = dict(zip('abc', {PAIRS}))\nbounds = [(0, 1)] * 3"),
        ("a.py", f"{TABLE}def main():\n    angle_limits = {PAIRS}"),
        ("a.yaml", f"{YAML}joint_limits: {PAIRS.replace('(', '[').replace(')', ']')}"),
    ],
)  # fmt: skip
def test_limits_beside_the_robot_reach_its_urdf(kin, write, name, text):
    spans, said = _spans(kin, write(name, text))
    close(spans, SPANS, 1e-9)
    assert "limits" not in said


def test_a_slides_limits_are_in_the_codes_length_unit(kin, write):
    text = "function T = fk(q)\nq_lim = [-170 170; 0 250];\nT = Rz(q(1)) * Tx(400) * Tz(q(2));\nend"
    close(_spans(kin, write("a.m", text), "--length-unit=mm")[0], [SPANS[0], [0, 0.25]], 1e-9)


def test_limits_follow_the_order_of_the_arguments(kin, write):
    text = FK.format("jlim = [0 45; -90 120; -170 170];")
    text = text.replace("q(1)", "q(9)").replace("q(3)", "q(1)").replace("q(9)", "q(3)")
    close(_spans(kin, write("a.m", text))[0], SPANS, 1e-9)


@pytest.mark.parametrize(
    ("text", "why"),
    [
        (FK.format("bounds = [-170 170; -90 120; 0 45];"), "call them joint_limits"),
        (FK.format("ll = [-2 -1 0]; ul = [2 2 1];"), "call them joint_limits"),
        (FK.format("qlim = [-10 10; -8 8; 0 5];"), "unit is not clear"),
        (FK.format("qlim = [500 2500; 500 2500; 500 2500];"), "unit is not clear"),
        (FK.format("qlim = [-1 1; -1 1; 0 1]; q = q * 2;"), "unit is not clear"),
        (FK.format("qlim = [-1 1; -1 1; 0 1]; joint_range = [-2 2; -1 1; 0 1];"), "others too"),
    ],
)
def test_limits_that_would_be_a_guess_are_left_out_with_a_warning(kin, write, text, why):
    spans, said = _spans(kin, write("a.m", text))
    assert spans == ANY_ANGLE and "a.m:2: these limits" in said and why in said


@pytest.mark.parametrize("name", ["joint_vel_limits", "servo_angle_range", "workspace_limits"])
def test_limits_of_something_else_are_none_of_the_joints(kin, write, name):
    assert _spans(kin, write("a.m", FK.format(f"{name} = [-1 1; -1 1; 0 1];"))) == (ANY_ANGLE, "")


TREE = """robot = rigidBodyTree; parent = 'base'; ends = deg2rad([-170 170; -90 120; 0 45]);
for i = 1:3
  body = rigidBody(['b' num2str(i)]); joint = rigidBodyJoint('j', 'revolute');
  if i ~= 2, joint.PositionLimits = ends(i, :); end
  setFixedTransform(joint, [0.4 pi/2 0 0], 'dh'); body.Joint = joint;
  addBody(robot, body, parent); parent = body.Name;
end"""
IKPY = """from math import radians
def link(ends):
    return URDFLink("l", origin_translation=[0.4, 0, 0], origin_orientation=[1, 0, 0], rotation=[0, 0, 1], bounds=ends)
chain = Chain(links=[link((radians(-170), radians(170))), link(None), link((0, radians(45)))])"""
STEPS = """from numpy import radians
arm = ET.Rz(qlim=radians([-170, 170])) * ET.tx(0.4) * ET.Ry() * ET.tx(0.3) * ET.Rz(qlim=radians([0, 45])) * ET.tx(0.1)"""


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.py", f"{TABLE}joint_limits = [(-170, 170), (-inf, inf), (0, 45)]"),
        ("a.yaml", f"{YAML}joint_limits: [[-170, 170], [-.inf, .inf], [0, 45]]"),
        ("tree.m", TREE),
        ("ikpy_links.py", IKPY),
        ("steps.py", STEPS),
    ],
)
def test_a_joint_without_limits_does_not_cost_the_others_theirs(kin, write, name, text):
    close(_spans(kin, write(name, text))[0], [SPANS[0], [-pi, pi], SPANS[2]], 1e-9)


@pytest.mark.parametrize(
    "text",
    [
        "q_lo = [-170, -90, 0]\nq_hi = [170, 120, 45]",
        f"joint_min_max = {PAIRS}",
        f"LIMITS_DEG = {PAIRS}",
        f"joints = [dict(min=low, max=high) for low, high in {PAIRS}]",
        f"joints = [dict(limits=ends) for ends in {PAIRS}]",
    ],
)
def test_limits_have_many_names(kin, write, text):
    close(_spans(kin, write("a.py", TABLE + text))[0], SPANS, 1e-9)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("elbow_min = -90\nelbow_max = 120", "elbow_max"),
        ("SHOULDER_LIMITS = (-pi, 0)", "SHOULDER_LIMITS"),
        (f"joint_limits = {PAIRS} * 2", "joint_limits"),
        ("max_angle = 180\nMAX_JOINTS = 6\njoint_speed_limit = 2", ""),
    ],
)
def test_limits_that_make_no_whole_set_are_told_of(kin, write, text, name):
    spans, said = _spans(kin, write("a.py", TABLE + text))
    close(spans, ANY_ANGLE, 1e-9)
    assert f"limits such as {name} are left out" in said if name else not said


def test_limits_that_are_all_zero_were_never_filled_in(kin, write):
    rows = "".join(f"{row},0,0\n" for row in ("0,pi/2,.3", ".4,0,0", ".2,0,0"))
    spans, said = _spans(kin, write("arm.csv", f"a,alpha,d,min,max\n{rows}"))
    close(spans, ANY_ANGLE, 1e-9)
    assert "all limits are 0 to 0" in said


def _toolbox(*qlims):
    links = ", ".join(f"Link('a', 0.3, 'offset', 0.27, 'qlim', {qlim})" for qlim in qlims)
    return f"deg = pi/180;\nr = SerialLink([{links}]);\n% angles in degrees are converted\n"


@pytest.mark.parametrize(
    ("qlim", "end"), [("[-1000 1000]*pi/180", radians(1000)), ("[-6*pi 6*pi]", 6 * pi)]
)
def test_a_limit_of_many_turns_stays_in_radians(kin, write, qlim, end):
    text = _toolbox("[-pi pi]", qlim).replace("0.27", "0")
    close(_spans(kin, write("a.m", text))[0], [[-pi, pi], [-end, end]], 1e-9)


def test_a_factor_called_deg_is_no_note_on_the_other_angles(kin, write):
    text = "deg = pi/180;\nL(1) = Link('a', 0.3, 'offset', 0.27, ...\n'qlim', [-90*deg 90*deg]);\n"
    text += "L(2) = Link('a', 0.2, ...\n'qlim', [0*deg 45*deg]);\nr = SerialLink(L);"
    close(_spans(kin, write("a.m", text))[0], [[-pi / 2, pi / 2], [0, pi / 4]], 1e-9)


@pytest.mark.parametrize("qlim", ["[0 0]", "[1 -1]", "[-reach(2) 1]"])
def test_a_qlim_that_is_no_span_is_told_of(kin, write, qlim):
    said = _spans(kin, write("a.m", _toolbox("[-1 1]", qlim)), "--angle-unit=rad")[1]
    assert "a.m:2: this link's qlim is left out" in said


SCARA = """from math import *
def fk(j1, j2, jz):
    a, b = radians(j1), radians(j1 + j2)
    return 0.4 * cos(a) + 0.3 * cos(b), 0.4 * sin(a) + 0.3 * sin(b), jz
"""
ENDS = {"1": (-170, 170), "2": (-90, 120), "3": (-3, 3), "Z": (0, 0.25)}


@pytest.mark.parametrize(
    "text",
    [
        "".join(f"MIN_J{tag} = {low}\nMAX_J{tag} = {high}\n" for tag, (low, high) in ENDS.items()),
        f"joint_limits = { ({f'j{tag}': ENDS[tag] for tag in 'Z312'}) }\n",
    ],
)
def test_named_limits_go_to_the_joints_of_those_names(kin, write, text):
    close(_spans(kin, write("a.py", text + SCARA))[0], [*SPANS[:2], [0, 0.25]], 1e-9)


def test_a_lettered_joint_has_no_place_among_a_tables_numbered_ones(kin, write):
    text = "q1_lim = (-170, 170)\nqz_lim = (-90, 120)\nq2_lim = (0, 45)"
    spans, said = _spans(kin, write("a.py", TABLE + text))
    assert spans == ANY_ANGLE and "do not stand in the order of the joints" in said
