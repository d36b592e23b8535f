"""kin_node away from its checkout: as a wheel, and built by colcon."""

import json
import os
import re
import shutil
import subprocess
import sys
from importlib.util import find_spec
from xml.etree import ElementTree

import pytest
from closed_forms import scara
from support import ROOT, close, needs

import kin_node
from kin_node.ros.domains import empty_domain


@pytest.fixture
def source(tmp_path):
    ignored = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "install", "log")
    return shutil.copytree(ROOT, tmp_path / "src" / "kin_node", ignore=ignored)


def _run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_a_wheel_brings_its_robots(source, tmp_path):
    needs("pip", "wheel")
    pip, target = [sys.executable, "-m", "pip"], tmp_path / "site"
    _run(*pip, "wheel", "--no-deps", "--no-build-isolation", "-w", tmp_path, source)
    _run(*pip, "install", "--no-deps", "--no-index", "--target", target, *tmp_path.glob("*.whl"))
    shutil.rmtree(source)
    away = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target)}}
    code = "import kin_node; print(*kin_node.load('humanoid')._model.files)"
    assert all(
        file.startswith(str(target)) for file in _run(sys.executable, "-c", code, **away).split()
    )
    close(
        json.loads(_run(target / "bin/kin", "fk", "scara", "--json", **away))["tool0"],
        scara(0, 0, 0, 0),
    )


def test_pip_alone_gives_a_running_demo_in_a_fresh_environment(source, tmp_path):
    if not find_spec("ros_wheels_bootstrapper"):
        pytest.skip("with ROS sourced, the wheels are not used")
    _run(sys.executable, "-m", "venv", tmp_path / "fresh")
    clean = {
        k: v for k, v in os.environ.items() if not re.match("AMENT|LD_LIBRARY|PYTHON|_?ROS_", k)
    }
    clean |= {"ROS_AUTOMATIC_DISCOVERY_RANGE": "LOCALHOST", "ROS_DOMAIN_ID": str(empty_domain())}
    away = {"cwd": tmp_path, "env": clean}
    _run(tmp_path / "fresh/bin/pip", "install", "--no-compile", f"{source}[ros]", **away)
    shutil.rmtree(source)
    demo = [tmp_path / "fresh/bin/kin", "demo", "--seconds", "1"]
    first, second = (subprocess.run(demo, capture_output=True, text=True, **away) for _ in "12")
    assert (first.returncode, second.returncode) == (0, 0), first.stderr + second.stderr
    assert "tf2_msgs" in first.stderr and "tf2_msgs" not in second.stderr
    assert "tool0" in first.stdout


@pytest.mark.parametrize("flags", [[], ["--symlink-install"]])
def test_colcon_builds_it_as_an_ament_package_and_runs_its_tests(source, tmp_path, flags):
    needs("colcon_ros")
    colcon = [sys.executable, "-m", "colcon"]
    _run(*colcon, "build", *flags, cwd=tmp_path)
    _run(*colcon, "test", "--pytest-args", "test/core/test_transforms.py", cwd=tmp_path)
    suite = ElementTree.parse(tmp_path / "build/kin_node/pytest.xml").find("testsuite")
    assert int(suite.get("tests")) > 3 and suite.get("failures") == suite.get("errors") == "0"
    prefix = tmp_path / "install" / "kin_node"
    for file in ("lib/kin_node/state_publisher", "share/kin_node/launch/display.launch.py"):
        assert (prefix / file).exists()
    script = "source install/setup.bash && command -v kin && kin urdf arm4"
    found, _, urdf = _run("bash", "-c", script, cwd=tmp_path).partition("\n")
    assert (found, urdf) == (
        str(prefix / "lib/kin_node/kin"),
        kin_node.to_urdf(kin_node.load("arm4")),
    )


def test_the_version_is_the_same_everywhere():
    assert ElementTree.parse(ROOT / "package.xml").findtext("version") == kin_node.__version__


def test_dev_names_a_missing_system_tool(source, tmp_path):
    tools = tmp_path / "bin"
    tools.mkdir()
    for name in ("bash", "dirname", "cat", "cksum", "uname"):
        (tools / name).symlink_to(shutil.which(name))
    environment = {"PATH": str(tools), "PYTHON": sys.executable}
    done = subprocess.run(
        [source / "dev", "setup"], env=environment, capture_output=True, text=True
    )
    assert done.returncode == 2
    assert "sudo apt install cmake make g++" in done.stderr
