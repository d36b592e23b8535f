import os
from importlib.util import find_spec
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

from kin_node.cli import main
from kin_node.ros.domains import empty_domain

os.environ["ROS_AUTOMATIC_DISCOVERY_RANGE"] = "LOCALHOST"
os.environ["ROS_DOMAIN_ID"] = str(empty_domain())  # for a command that runs in this process
if os.environ.get("ROS_DISTRO") == "humble":
    os.environ["ROS_LOCALHOST_ONLY"] = "1"

for name, examples in (("quick", 100), ("deep", 3000)):
    settings.register_profile(
        name,
        max_examples=examples,
        derandomize=True,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


def pytest_configure(config):
    if os.environ.get("PYTEST_DISABLE_PLUGIN_AUTOLOAD") and find_spec("launch_pytest"):
        config.pluginmanager.import_plugin("launch_pytest.plugin")


@pytest.fixture
def kin(capsys):
    """Runs the command in this process."""

    def run(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture
def graph(tmp_path):
    """A ROS domain of its own, with a node that plays driver and listener."""
    from ros_graph import Graph

    with Graph(tmp_path) as graph:
        yield graph
