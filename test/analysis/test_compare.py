import pytest
from support import ROOT, SHIPPED, example_robots


@pytest.mark.parametrize("name", sorted(set(SHIPPED) - {"four_bar", "stewart", "delta"}))
def test_a_robot_is_the_same_as_its_urdf(kin, name):
    result = kin("diff", name, ROOT / "urdf" / f"{name}.urdf")
    assert (result.status, "the same machine" in result.out) == (0, True)


def test_two_notations_of_one_machine_are_the_same(kin):
    assert kin("diff", "scara3", "scara3_transforms").status == 0


@pytest.mark.parametrize(
    ("name", "old", "new", "finding"),
    [
        ("puma560", "{a: a2,", "{a: a2, reverse: true,", "joint 2 ('joint_2'): axis reversed"),
        ("puma560", "{a: a2,", "{a: a2, theta: 30,", "joint 2 ('joint_2'): zero offset: B's zero is A's 30 deg"),
        ("puma560", "{d: d1,", "{d: d1, theta: 180,", "joint 1 ('joint_1'): zero offset"),
        ("puma560", "{limits: {lower: -266", "{theta: -5, limits: {lower: -266", "joint 6 ('joint_6'): zero offset"),
        ("puma560", "a2: 431.8", "a2: 432.8", "length 431.8 mm in A, 432.8 mm in B"),
        ("puma560", "d4: 431.8", "d4: 430", "offset (d) moves the second axis by 1.8 mm"),
        ("puma560", "{d: d4, alpha: 90", "{d: d4, alpha: 80", "twist 90 deg in A, 80 deg in B"),
        ("puma560", "convention: dh", "convention: modified_dh", "B is read as modified DH, but matches as standard DH"),
        ("panda", "convention: modified_dh", "convention: dh", "set its convention to modified_dh"),
        ("panda", "hand: 103", "hand: 100", "the tip is 3 mm away"),
        ("scara", "reverse: true", "reverse: false", "joint 3 ('quill'): axis reversed"),
        ("scara", "reverse: true", "reverse: true, d: 7", "joint 3 ('quill'): zero offset: B's zero is A's -7 mm"),
        ("scara", "type: continuous", "type: prismatic", "continuous in A and prismatic in B"),
        ("scara", "type: continuous", "type: fixed", "A has 4 joints"),
        ("scara", "joints:", "base: Tx(10)\njoints:", "the base differs"),
        ("four_bar", "coupler: 380", "coupler: 381", "the loops differ"),
        ("humanoid", "hips: 95", "hips: 99", "left_leg_hip_yaw"),
    ],
)  # fmt: skip
def test_the_first_difference_is_named(kin, write, name, old, new, finding):
    text = (ROOT / "config" / f"{name}.yaml").read_text()
    assert old in text
    text = text.replace(old, new).replace("limbs/", f"{ROOT}/config/limbs/")
    result = kin("diff", name, write("changed.yaml", text))
    assert result.status == 1
    assert finding in result.out


def test_a_table_is_compared_with_a_real_urdf(kin):
    words = ("diff", "ur5", example_robots()["ur5_robot"], "--base", "base", "--tip", "tool0")
    assert "joint range: 0.3 mm" in kin(*words).out
    assert kin(*words, "--tolerance", "0.001").status == 0
    assert kin(*words, "--set", "d1=89.159").status == 0


def test_other_limits_are_noted_but_are_the_same_machine(kin, write):
    text = (ROOT / "config" / "scara.yaml").read_text().replace("upper: 200", "upper: 150")
    result = kin("diff", "scara", write("short.yaml", text))
    assert result.status == 0
    assert "0 mm to 200 mm in A, 0 mm to 150 mm in B" in result.out


def test_another_base_and_tool_are_named_as_such(kin, write):
    rows = "theta,d,a,alpha\nq1,0.1,0,pi/2\nq2,0,-0.4,0\nq3,0,-0.3,0\n"
    mounted = write("b.csv", f"base: Rz(180 deg)\n{rows}tool: Rx(90 deg)")
    found = kin("diff", write("a.csv", rows), mounted).out
    assert "the base differs" in found and "B's base is turned by 180 deg" in found
    assert "the tool differs too: B's is turned by 90 deg" in found and "reversed" not in found
