"""With --helpers, code gets the numbers of the YAML or JSON file that it loads."""

import json
from math import pi

import pytest
from closed_forms import arm, link
from support import LINK_ROWS, close, tool_and_messages

from kin_node.files.limits import MAX_SETTINGS_BYTES

ARM, Q = arm(link(d=0.3, alpha=pi / 2), link(a=0.4)), [0.3, -0.7]
YAML = "arm:\n  height: 0.3\n  lengths: [0, 4e-1]\n  upright: yes\n"
JSON = json.dumps({"arm": {"height": 0.3, "lengths": [0, 0.4], "upright": True}})
CODE = f"""import json, os, yaml
from pathlib import Path
from numpy import array, cos, pi, sin
def step(a, t, al, d):
    return array([[{"], [".join(LINK_ROWS)}]])
{{}}
def fk(q):
    arm = settings["arm"]
    twist = pi / 2 if arm.get("upright", False) else 0
    return step(0, q[0], twist, arm["height"]) @ step(float(arm["lengths"][1]), q[1], 0, 0)
"""
PLAIN = 'with open("config/arm.yaml") as file:\n    settings = yaml.safe_load(file)'


def _project(folder, loading, yaml=YAML):
    files = {"config/arm.yaml": yaml, "config/arm.json": JSON, "arm.yaml": "arm: {height: 9}"}
    (folder / "config").mkdir()
    for name, text in (files | {"fk.py": CODE.format(loading)}).items():
        (folder / name).write_text(text)
    return folder / "fk.py"


@pytest.mark.parametrize(
    "loading",
    [
        PLAIN,
        'settings = json.load(open("/home/someone/robot/arm.json", "r"))',
        'settings = yaml.load(open(os.path.join(os.path.dirname(__file__), "config", "arm.yaml")), Loader=yaml.FullLoader)',
        'settings = yaml.safe_load((Path(__file__).parent / "config" / "arm.yaml").read_text())',
        'settings = json.loads(open(os.getcwd() + "/config/arm.json").read())',
        'def read(path="config/arm.yaml"):\n    with Path(path).open() as f:\n        return yaml.safe_load(f) or {}\nsettings = read()',
    ],
)  # fmt: skip
def test_the_robot_has_the_files_numbers(kin, tmp_path, loading):
    tool, said = tool_and_messages(kin, _project(tmp_path, loading), "--helpers=.", q=Q)
    close(tool, ARM(Q), 1e-9)
    assert not said


def test_without_the_flag_the_file_is_named_and_not_read(kin, tmp_path):
    done = kin("check", _project(tmp_path, PLAIN))
    assert done.status == 2
    assert "uses 'config/arm.yaml'; add `--helpers .`" in done.err


def test_a_table_in_the_file_is_checked_against_the_function(kin, tmp_path):
    rows = "dh:\n- {a: 0, alpha: 90, d: 0.3}\n- {a: 0.4, alpha: 0, d: 0}\n"
    path = _project(tmp_path, PLAIN, rows)
    product = (
        'dot(*[step(r["a"], t, r["alpha"] * pi / 180, r["d"]) for r, t in zip(settings["dh"], q)])'
    )
    path.write_text(f"{path.read_text().partition('def fk')[0]}def fk(q):\n    return {product}")
    close(tool_and_messages(kin, path, "--helpers=.", q=Q)[0], ARM(Q), 1e-9)
    assert "it gives the same poses" in kin("check", path, "--helpers=.").out


@pytest.mark.parametrize(
    "text", ["arm: [", f"{YAML}#{'-' * MAX_SETTINGS_BYTES}"], ids=["broken", "large"]
)
def test_a_file_that_cannot_be_read_gives_no_robot(kin, tmp_path, text):
    done = kin("check", _project(tmp_path, PLAIN, text), "--helpers=.")
    assert done.status == 2
    assert "config/arm.yaml" in done.err


@pytest.mark.parametrize(
    ("text", "cause"), [("upper: 0.4", "the missing key 'fore'"), ("upper: 0.4\nfore:", "no number")]
)  # fmt: skip
def test_a_value_that_the_file_lacks_is_named_where_the_code_uses_it(kin, write, text, cause):
    write("arm.yaml", text)
    code = "import yaml\nc = yaml.safe_load(open('arm.yaml'))\ndef fk(q):\n"
    code += "    return Rz(q[0]) @ Tx(c['upper']) @ Rz(q[1]) @ Tx(c['fore'])\n"
    done = kin("check", write("fk.py", code), "--helpers=.")
    assert done.status == 2
    assert "fk.py:4: " in done.err
    assert cause in done.err
