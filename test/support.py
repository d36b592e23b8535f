"""What many tests need: places, tools, and outside implementations to compare with."""

import json
import os
import shutil
import sys
import tempfile
from functools import cache
from importlib import import_module
from importlib.metadata import PackageNotFoundError, distribution
from importlib.util import find_spec
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

from kin_node import Robot, load, loader
from kin_node.kinematics.forward import kinematics_of
from kin_node.options import Options

ROOT = Path(__file__).parents[1]
DATA = ROOT / "test" / "data"
SHIPPED = loader.shipped_names()
KIN = [sys.executable, "-m", "kin_node"]
AWKWARD = "a\"<b>&'|_$x^{y}\\#%~ ${z}"

# A standard DH link's matrix, as source code has it.
LINK_ROWS = (
    "cos(t), -sin(t)*cos(al), sin(t)*sin(al), a*cos(t)",
    "sin(t), cos(t)*cos(al), -cos(t)*sin(al), a*sin(t)",
    "0, sin(al), cos(al), d",
    "0, 0, 0, 1",
)


def parsed(text, name="robot.yaml", **options):
    return Robot(loader.parse(text.encode(), name, Options(**options)))


def model(robot):
    """What is behind a robot, or behind a file or a shipped name."""
    return (robot if isinstance(robot, Robot) else load(robot))._model


def close(actual, expected, tolerance=1e-12):
    np.testing.assert_allclose(actual, expected, rtol=0, atol=tolerance)


def random_q(robot, count=20, seed=0):
    return np.random.default_rng(seed).uniform(*robot.ranges, (count, len(robot.joint_names)))


def tool(name):
    path = shutil.which(name)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
    return path


def eigen_flag():
    """For g++, which also needs tf2's headers."""
    for folder, package in (("eigen3", "libeigen3-dev"), ("tf2", "libtf2-dev")):
        if not Path("/usr/include", folder).is_dir():
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{package} is not installed")
    return "-I/usr/include/eigen3"


def _missing(name):
    """./dev installs every oracle, so there a missing one is a fault. Under colcon it is not."""
    is_required = os.environ.get("KIN_NODE_ORACLES") == "required"
    (pytest.fail if is_required else pytest.skip)(f"{name} is not installed")


class oracle:
    """A module that is imported at its first use, in a test.

    launch_testing's plugin imports each test file on its own, and a skip there ends the whole run.
    """

    def __init__(self, name):
        self._name = name

    def __getattr__(self, attribute):
        if attribute.startswith(("_", "pytest")):  # pytest looks at each global while collecting
            raise AttributeError(attribute)
        needs(self._name)
        return getattr(import_module(self._name), attribute)


def needs(*modules):
    for name in modules:
        if find_spec(name.partition(".")[0]) is None:
            _missing(name)


def executable(name):
    """In this Python's environment, or else where colcon has put it."""
    prefixes = os.environ.get("AMENT_PREFIX_PATH", "").split(":")
    folders = [str(Path(sys.executable).parent), *(f"{prefix}/lib/kin_node" for prefix in prefixes)]
    return shutil.which(name, path=":".join(folders))


pinocchio, urdfpy = oracle("pinocchio"), oracle("urdfpy")


def example_names():
    """For `parametrize`. Without the package, one name whose test then skips."""
    return list(_examples()) or ["ur5_robot"]


def example_robots():
    return _examples() or _missing("example-robot-data")


@cache
def _examples():
    try:
        package = distribution("example-robot-data")
    except PackageNotFoundError:
        return {}
    files = (Path(package.locate_file(f)) for f in package.files if f.suffix == ".urdf")
    return {path.stem: path for path in sorted(files)}


def urdf(*joints, links=None):
    """A URDF from (name, type, parent, child, inner XML) tuples."""
    links = links or dict.fromkeys(link for joint in joints for link in joint[2:4])
    limit = '<limit lower="-2" upper="2" effort="1" velocity="1"/>'
    return (
        '<robot name="r">\n'
        + "".join(f'<link name="{link}"/>\n' for link in links)
        + "".join(
            f'<joint name="{name}" type="{kind}"><parent link="{parent}"/><child link="{child}"/>'
            f"{inner}{limit * (kind in ('revolute', 'prismatic'))}</joint>\n"
            for name, kind, parent, child, inner in joints
        )
        + "</robot>\n"
    )


def mimicked(text, values):
    """Values of all joints, following the URDF's own mimic tags."""
    joints = {joint.get("name"): joint for joint in ElementTree.fromstring(text).findall("joint")}

    def value(name):
        mimic = joints[name].find("mimic")
        if name in values or mimic is None or mimic.get("joint") not in joints:
            return values.get(name, 0.0)
        ratio, offset = float(mimic.get("multiplier", 1)), float(mimic.get("offset", 0))
        return ratio * value(mimic.get("joint")) + offset

    return {name: value(name) for name in joints}


def pinocchio_q(model, text, values):
    q = pinocchio.neutral(model)
    for name, value in mimicked(text, values).items():
        if model.existJointName(name):
            joint = model.joints[model.getJointId(name)]
            if joint.nv == 1:
                wrapped = [np.cos(value), np.sin(value)]
                q[joint.idx_q : joint.idx_q + joint.nq] = wrapped if joint.nq == 2 else value
    return q


def pinocchio_poses(text, values):
    model = pinocchio.buildModelFromXML(text)
    data = model.createData()
    pinocchio.framesForwardKinematics(model, data, pinocchio_q(model, text, values))
    frames = zip(model.frames, data.oMf, strict=True)
    return {f.name: pose.homogeneous for f, pose in frames if f.type == pinocchio.FrameType.BODY}


def urdfpy_poses(text, values):
    with (
        tempfile.NamedTemporaryFile("w", suffix=".urdf") as file,
        pytest.MonkeyPatch.context() as m,
    ):
        m.setattr(np, "float", float, raising=False)  # urdfpy predates numpy 1.24
        file.write(text)
        file.flush()
        return urdfpy.URDF.load(file.name).link_fk(cfg=values, use_names=True)


def all_values(robot, q):
    """The driven and the passive joints by name."""
    variables = kinematics_of(model(robot)).variables(q)
    return dict(zip(model(robot).variables, map(float, variables), strict=True))


def tool_and_messages(kin, path, *flags, q):
    """The pose that `kin fk` gives for tool0, and what it warns of."""
    done = kin("fk", path, *flags, "--q=" + ",".join(map(str, q)), "--json")
    assert done.status == 0, done.err
    return json.loads(done.out)["tool0"], done.err
