"""The programs in examples/. Its README's commands run with those of the docs."""

import runpy
import sys

import pytest
from ros_graph import joint_state
from support import ROOT

EXAMPLES = ROOT / "examples"


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("table_to_urdf.py", "[0.   0.75 0.35]"),
        ("ik_along_a_path.py", "largest miss: 0.000 mm\nlargest step of a joint: 1 deg"),
        ("calibrate_by_touch.py", "after: 0.1 mm"),
    ],
)
def test_a_program_prints_what_it_should(name, printed, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    runpy.run_path(EXAMPLES / name)
    assert printed in capsys.readouterr().out


def test_a_slip_in_the_students_function_is_found(kin, write):
    text = (EXAMPLES / "my_fk.py").read_text().replace("0.4 *", "0.41 *")
    done = kin("diff", write("my_fk.py", text), EXAMPLES / "arm.csv")
    assert done.status == 1 and "10 mm" in done.out


def test_a_stock_tf_listener_finds_the_tool(graph):
    pytest.importorskip("tf2_ros", reason="tf2_ros is not on PyPI; source ROS 2")
    graph.start_node(robot="planar2")
    driver, reader = graph.driver(), graph.start([sys.executable, EXAMPLES / "look_up_tool.py"])
    state = ["shoulder", "elbow"], [0, 0]
    graph.until(lambda: reader.poll() is not None, lambda: driver.publish(joint_state(*state)))
    assert "x=0.7" in graph.log
