"""URDF as it is found in the wild: its versions, its slips, and packages that were never built."""

import subprocess

import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from support import close, oracle, tool, urdf

import kin_node

trimesh = oracle("trimesh")

GOOD = urdf(("j", "revolute", "a", "b", '<origin xyz="0 0 0.2"/><axis xyz="0 0 1"/>'))
SLIPS = {
    "dashes in a comment": ("<link", "<!-- a -- b --><link"),
    "a bare ampersand": ('name="r"', 'name="R&D"'),
    "a bracket in an attribute": ('name="r"', 'name="a<b"'),
    "an element after the root": ("</robot>", "</robot><gazebo/>"),
    "swapped limits": ('lower="-2" upper="2"', 'lower="2" upper="-2"'),
    "an empty name": ('name="r"', 'name=""'),
    "a zero axis": ('"0 0 1"', '"0 0 0"'),
    "a joint that mimics itself": ("<axis", '<mimic joint="j"/><axis'),
}


@pytest.mark.parametrize("slip", SLIPS)
def test_what_check_urdf_accepts_loads_with_a_warning(write, slip):
    path = write("r.urdf", GOOD.replace(*SLIPS[slip], 1))
    assert subprocess.run([tool("check_urdf"), path], capture_output=True).returncode == 0
    with pytest.warns(UserWarning, match="r.urdf:"):
        robot = kin_node.load(path)
    close(robot.fk(robot.home)[:3, 3], [0, 0, 0.2])
    assert robot.limits.tolist() == ([] if slip == "a zero axis" else [[-2, 2]])


def _version(version, inner='quat_xyzw="0.2 0.4 0.4 0.8"'):
    return GOOD.replace("<robot", f'<robot version="{version}"').replace(
        "<origin", f"<origin {inner}"
    )


@pytest.mark.parametrize("version", ["1.1", "1.2"])
def test_a_quaternion_turns_the_joint(write, version):
    robot = kin_node.load(write("r.urdf", _version(version)))
    close(robot.fk([0])[:3, :3], Rotation.from_quat([0.2, 0.4, 0.4, 0.8]).as_matrix())


def test_in_version_one_it_is_ignored_aloud(write):
    with pytest.warns(UserWarning, match='version="1.1"'):
        close(kin_node.load(write("r.urdf", _version("1.0"))).fk([0])[:3, :3], np.eye(3))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (_version("2.0"), "version '2.0' is unknown"),
        (_version("1.1", 'rpy="0 0 1" quat_xyzw="0 0 0 1"'), "keep one"),
        (urdf(*((p + c, "continuous", p, c, "") for p, c in ("ab", "bc", "ac"))), "`loops`"),
    ],
)
def test_what_has_no_sure_meaning_is_refused(kin, write, text, words):
    done = kin("fk", write("r.urdf", text))
    assert done.status == 2 and words in done.err


def _package(write, folder, name):
    write(f"{folder}/package.xml", f"<package><name>{name}</name></package>")


XACRO = '<robot name="r" xmlns:xacro="http://www.ros.org/wiki/xacro">{}</robot>'
INCLUDING = XACRO.format('<xacro:include filename="$(find parts)/arm.xacro"/>')


def test_a_package_is_found_beside_the_files_own(write):
    _package(write, "clone/robot", "robot")
    _package(write, "clone/parts-main", "parts")
    write("clone/parts-main/arm.xacro", GOOD)
    assert kin_node.load(write("clone/robot/urdf/r.xacro", INCLUDING)).joint_names == ["j"]


def test_a_package_elsewhere_needs_the_flag_that_the_message_names(kin, write, tmp_path):
    write("far/away/arm.xacro", GOOD)
    path = write("here/r.xacro", INCLUDING)
    assert all(word in kin("fk", path).err for word in ("'parts'", "--package-path"))
    assert kin("fk", path, "--package-path", f"parts={tmp_path}/far/away").status == 0


def test_an_undeclared_prefix_is_told_what_to_declare(kin, write):
    path = write("r.xacro", XACRO.format('<link name="a"/><gazebo><gz:thing/></gazebo>'))
    assert "xmlns:gz=" in kin("fk", path).err


def test_an_argument_that_only_eval_uses_is_used(kin, write):
    path = write("r.xacro", XACRO.format("""<link name="$(eval side + '_arm')"/>"""))
    done = kin("fk", path, "side:=left")
    assert "left_arm" in done.out and not done.err


def _with_meshes(*addresses):
    visuals = "".join(
        f'<visual><geometry><mesh filename="{a}"/></geometry></visual>' for a in addresses
    )
    return GOOD.replace('<link name="b"/>', f'<link name="b">{visuals}</link>')


def test_a_package_takes_every_mesh_and_what_it_needs(kin, write, tmp_path):
    _package(write, "clone", "arm")
    for side in "lr":
        write(
            f"clone/{side}/part.obj",
            f"# {side}\nmtllib part.mtl\nv 0 0 0\nv 0.1 0 0\nv 0 0.1 0\nf 1 2 3",
        )
        write(f"clone/{side}/part.mtl", "newmtl skin\nmap_Kd images/skin.png")
        write(f"clone/{side}/images/skin.png", side)
    path = write(
        "clone/r.urdf", _with_meshes("package://arm/l/part.obj", "package://arm/r/part.obj")
    )
    assert kin("package", path, "-o", tmp_path).status == 0
    text = (tmp_path / "r_description/urdf/r.urdf").read_text()
    copies = [tmp_path / part.partition('"')[0] for part in text.split("package://")[1:]]
    assert [(copy.parent / "images/skin.png").read_text() for copy in copies] == ["l", "r"]
    assert [copy.read_text()[2] for copy in copies] == ["l", "r"]


def test_a_mesh_in_millimetres_is_warned_of(kin, write):
    write("part.stl", trimesh.creation.box((200, 50, 50)).export(file_type="stl"))
    assert "scale" in kin("check", write("r.urdf", _with_meshes("part.stl"))).err
