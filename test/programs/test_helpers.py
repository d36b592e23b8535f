"""Code in several files is read whole with --helpers, and no other file is opened without it."""

import json
import os
from math import pi

import pytest
from closed_forms import arm, link
from support import LINK_ROWS, close, tool_and_messages

import kin_node
from kin_node import loader
from kin_node.files.limits import MAX_HELPER_FILES
from kin_node.options import Options

ARM = arm(link(d=0.3, alpha=pi / 2), link(a=0.4))
Q = [0.3, -0.7]
STEP_PY = (
    f"from numpy import *\ndef step(a, t, al, d):\n    return array([[{'], ['.join(LINK_ROWS)}]])\n"
)
STEP_M = f"function A = step(a, t, al, d)\nA = inner(t, d, a, al);\nfunction A = inner(t, d, a, al)\nA = [{'; '.join(LINK_ROWS)}];"
STEP_C = f"Matrix4d step(double a, double t, double al, double d) {{ Matrix4d A; A << {', '.join(LINK_ROWS)}; return A; }}"
PRODUCT = "step(0, q[0], pi / 2, HEIGHT) @ step(0.4, q[1], 0, 0)"
# The first file is the robot. Each has the folder to give.
PROJECTS = {
    "imports": (".", {"fk.py": f"from numpy import pi\nfrom sizes import *\nfrom links import step\ndef fk(q):\n    return {PRODUCT}",
                      "sizes.py": "HEIGHT = 0.3\nif __name__ == '__main__':\n    HEIGHT = 9", "links.py": STEP_PY}),
    "package": ("..", {"arm/fk.py": f"import util.links\nfrom . import sizes\ndef fk(q):\n    return {PRODUCT}".replace("step", "util.links.step").replace("HEIGHT", "sizes.H"),
                       "arm/sizes.py": "import fk\nH = 0.3", "sizes.py": "H = 9", "util/links.py": STEP_PY, "links.py": ""}),
    "its_own_global": (".", {"fk.py": f"import sizes\nfrom links import *\ndef fk(q):\n    return {PRODUCT.replace('HEIGHT', 'sizes.H')}",
                             "sizes.py": "global H\nH = 0.3", "links.py": STEP_PY}),
    "class": (".", {"main.py": "from chain import Chain\nprint(Chain([(0, 1.5707963267948966, 0.3), (0.4, 0, 0)]).pose([0, 0]))",
                    "chain.py": STEP_PY + "class Chain:\n    def __init__(self, rows):\n        self.rows = rows\n    def pose(self, q):\n"
                    "        return dot(*[step(a, t, al, d) for t, (a, al, d) in zip(q, self.rows)])"}),
    "behind_a_method": (".", {"robot.py": "from chain import fkine\nclass Robot:\n    def forward_kinematics(self, q):\n        return fkine(q)",
                              "chain.py": STEP_PY + f"HEIGHT = 0.3\ndef fkine(q):\n    T = {PRODUCT}\n    return T[:3, 3]"}),
    "behind_an_inverse": (".", {"ik.m": "function q = ik(goal)\nq = [0 0];\nwhile norm(placed(q) - goal) > 1, q = next(q); end", "step.m": STEP_M,
                                "placed.m": "function T = placed(angles)\nT = step(0, angles(1), pi/2, .3) * step(.4, angles(2), 0, 0);"}),
    "matlab": (".", {"fk.m": "function T = fk(q)\nsizes;\nT = step(0, q(1), pi/2, height) * step(0.4, q(2), 0, 0);",
                     "sizes.m": "height = 0.3;", "lib/step.m": STEP_M}),
    "method_in_a_callback": (".", {"node.py": "from chain import Chain\narm = Chain(0.3)\nstate = None\nif state:\n    arm.fk(state)",
                                   "chain.py": STEP_PY + "class Chain:\n    def __init__(self, h):\n        self.h = h\n    def fk(self, q):\n"
                                   f"        return {PRODUCT.replace('HEIGHT', 'self.h')}"}),
    "global": (".", {"fk.m": "function T = fk(q)\nglobal Arm\nArm(1).t = q(1); Arm(2).t = q(2); Arm(1).d = .3;\nplace();\nT = Arm(2).T;",
                     "place.m": "function place()\nglobal Arm\nArm(2).T = step(0, Arm(1).t, pi/2, Arm(1).d) * step(.4, Arm(2).t, 0, 0);", "step.m": STEP_M}),
    "subclass": (".", {"main.m": "syms q1 q2\narm = Arm(0.3);\nT = pose(arm, [0 q1 pi/2; .4 q2 0]);", "step.m": STEP_M,
                       "Arm.m": "classdef Arm < Base\nmethods\nfunction self = Arm(h)\nself = self@Base(h);\nend\nfunction T = pose(self, rows)\nT = eye(4);\n"
                       "for i = 1:height(rows), T = T * step(rows(i, 1), rows(i, 2), rows(i, 3), self.h * (i == 1)); end\nend\nend\nend",
                       "Base.m": "classdef Base < handle\nproperties\nh\nn = 1;\nm = 2 * Base.n;\nend\nmethods\nfunction self = Base(h)\nself.h = h;\nend\nend\nend"}),
    "own_rz": (".", {"fk.m": "syms q1 q2\nT = Rz(-q1) * transl(0, 0, .3) * trotx(pi/2) * Rz(-q2) * transl(.4, 0, 0);",
                     "Rz.m": "function T = Rz(a)\nT = trotz(-a);\nend"}),
    "other_case": (".", {"fk.cpp": '#include "links.h"\nMatrix4d fk(double q[2]) { return step(0, q[0], M_PI / 2, .3) * step(.4, q[1], 0, 0); }',
                         "Links.h": STEP_C}),
    "c": ("..", {"src/fk.cpp": '#include <cmath>\n#include "arm/links.h"\n#include "arm/links.h"\nMatrix4d fk(double q[2]) { return step(0, q[0], M_PI / 2, HEIGHT) * step(.4, q[1], 0, 0); }',
                 "include/arm/links.h": '#include "links.h"\n#define HEIGHT 0.3\nMatrix4d step(double a, double t, double al, double d);',
                 "src/links.cpp": STEP_C + "\nint fk() { return 0; }"}),
}  # fmt: skip


def _project(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder / next(iter(files))


@pytest.mark.parametrize("name", PROJECTS)
def test_the_robot_is_what_the_files_compute_together(kin, tmp_path, name):
    folder, files = PROJECTS[name]
    done = kin("fk", _project(tmp_path, files), "--helpers", folder, "--q=0.3,-0.7", "--json")
    assert (done.status, done.err) == (0, "")
    close(json.loads(done.out)["tool0"], ARM(Q), 1e-9)


@pytest.mark.parametrize(("name", "file"), [("imports", "links.py"), ("own_rz", "Rz.m")])
def test_a_file_beside_it_is_named_and_not_opened(kin, tmp_path, name, file):
    path = _project(tmp_path, PROJECTS[name][1])
    (tmp_path / file).unlink()
    os.mkfifo(tmp_path / file)  # opening this would never return
    said = kin("fk", path).err
    assert file in said and "--helpers ." in said


def test_check_lists_the_files_used_and_a_fault_names_its_own(kin, tmp_path):
    files = PROJECTS["imports"][1] | {"unused.py": "x = 1"}
    said = kin("check", _project(tmp_path, files), "--helpers=.").out
    assert "sizes.py" in said and "links.py" in said and "unused" not in said
    files["links.py"] = STEP_PY.replace("    return", "    d = d * scale(t)\n    return")
    assert "links.py:3" in kin("check", _project(tmp_path, files), "--helpers=.").err


def test_two_helpers_of_one_name_are_no_reason_to_guess(tmp_path):
    path = _project(tmp_path, PROJECTS["matlab"][1] | {"old/step.m": STEP_M + "\n% changed"})
    with pytest.raises(kin_node.RobotError, match=r"lib/step\.m.*old/step\.m.*differ"):
        kin_node.load(path, helpers=".")


def test_a_folder_that_is_missing_or_too_large_is_refused(tmp_path):
    files = PROJECTS["imports"][1] | {f"m{n}.py": "" for n in range(MAX_HELPER_FILES)}
    for folder, words in (("lib", "is no folder"), (".", "the limit")):
        with pytest.raises(kin_node.RobotError, match=words):
            kin_node.load(_project(tmp_path, files), helpers=folder)


def test_an_empty_helper_does_not_lead_back_to_the_flag(kin, tmp_path):
    path = _project(tmp_path, {"fk.m": "syms q1 q2\nT = step(q1) * step(q2);", "step.m": ""})
    done = kin("fk", path, "--helpers=.")
    assert done.status == 2 and "add `--helpers .`" not in done.err


def test_a_script_that_runs_itself_ends(tmp_path):
    path = _project(tmp_path, {"fk.m": "again", "again.m": "again; again;"})
    with pytest.raises(kin_node.RobotError, match=r"fk\.m"):
        kin_node.load(path, helpers=".")


def test_the_helpers_are_among_the_files_that_a_node_watches(tmp_path):
    path = _project(tmp_path, PROJECTS["imports"][1])
    files = loader.load(str(path), Options(helpers=".")).files
    assert sorted(files) == sorted(str(tmp_path / name) for name in PROJECTS["imports"][1])


def test_a_file_in_the_folder_above_is_pointed_to(kin, tmp_path):
    (tmp_path / "src").mkdir()
    (tmp_path / "sizes.py").write_text("L = 0.4")
    path = tmp_path / "src" / "fk.py"
    path.write_text(
        "from sizes import L\ndef fk(q):\n    return Rz(q[0]) * Tx(L) * Rz(q[1]) * Tx(L)"
    )
    assert "add `--helpers ..`" in kin("fk", path).err
    assert kin("fk", path, "--helpers", "..").status == 0


def test_a_folder_that_the_code_adds_to_its_path_is_pointed_to(kin, tmp_path):
    files = PROJECTS["matlab"][1]
    script = files["fk.m"].replace("sizes;", "addpath('../lib'); sizes;")
    path = _project(
        tmp_path, {"demo/fk.m": script, "demo/sizes.m": files["sizes.m"], "lib/step.m": STEP_M}
    )
    assert "'../lib/step.m', 'sizes.m'; add `--helpers ..`" in kin("fk", path).err


def test_a_windows_many_callbacks_leave_steps_for_the_helper_that_they_call(kin, write):
    write("fkine.m", "function T = fkine(q1, q2)\nT = Rz(q1) * Tx(0.4) * Rz(q2) * Tx(0.3);\nend")
    body = "fkine(0, 0);\nfor i = 1:1e5\n  shade = i / 2;\nend\nend\n"
    text = "".join(f"function slider{n}_Callback(handles)\n{body}" for n in range(30))
    tool, _ = tool_and_messages(kin, write("gui.m", text), "--helpers", ".", q=[0.3, -0.7])
    close(tool, arm(link(a=0.4), link(a=0.3))([0.3, -0.7]), 1e-9)


def test_a_header_anywhere_in_the_project_is_pointed_to(kin, tmp_path):
    text = "void fk(float q1, float q2, float &x, float &y) {\n"
    text += "x = L * cos(q1) + L * cos(q1 + q2); y = L * sin(q1) + L * sin(q1 + q2); }"
    files = {
        "src/arm/fk.cpp": f'#include "fk.h"\n{text}',
        "src/arm/fk.h": '#include "sizes.h"',
        "include/sizes.h": "const float L = 0.4;",
        "platformio.ini": "",
    }
    path = _project(tmp_path, files)
    assert "add `--helpers .`" in kin("fk", path).err
    assert "add `--helpers ../..`" in kin("fk", path, "--helpers=.").err
    assert kin("fk", path, "--helpers=../..").status == 0
