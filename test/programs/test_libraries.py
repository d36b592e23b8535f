"""What the evaluator knows of a library, against the library itself."""

import json
import subprocess
import sys
from math import pi

import numpy as np
import pytest
from closed_forms import shift
from evaluating import result_of
from scipy.spatial.transform import Rotation
from support import close, eigen_flag, needs, tool

from kin_node.programs.terms import value_of
from kin_node.programs.values import each

IMPORTS = """import functools, itertools, operator
import modern_robotics as mr
import numpy as np
import sympy as sp
from scipy.linalg import expm
from scipy.spatial.transform import Rotation as R
from spatialmath import SE3
from spatialmath.base import angvec2r, angvec2tr, eul2r, eul2tr, r2t, rpy2r, rt2tr, transl, trotx
import transforms3d as t3
from transforms3d.euler import euler2mat
A = np.array([[1.5, -2e-9], [3e-12, 4.0]])
S = np.array([[0, 0, 1, 0, -0.2, 0], [0, 0, 0, 0, 1, 0], [0, 1, 0, -0.3, 0, 0.4]]).T
M = transl(0.1, 0.2, 0.3) @ trotx(0.4)
"""
PYTHON = [
    "r = A.copy(); r[np.abs(r) < 1e-6] = 7",
    "r = A[A > 1]",
    "r = np.where(abs(A) < 1e-6, 0, np.round(A, 3))",
    "r = np.where(np.isclose(A, 0), 5, A)",
    "r = np.r_[np.c_[A, [5, 6]], [[0, 0, 1]]]",
    "r = np.append(np.append(A, [[5], [6]], axis=1), [[0, 0, 1]], 0)",
    "r = np.tile(np.eye(2), (3, 1, 1)) + np.roll(np.linspace(1, 2, 2), 1)",
    "r = np.delete(np.full((3, 2), 0.5) + np.flip([1, 2]), 1, axis=0)",
    "r = [[0, 1], [2, 0]] * np.matrix(A).getT()",
    "first, *rest, last = [1, 2, 3, 4]; r = [last, *rest, first]",
    "r = [isinstance(A, np.ndarray), isinstance([1], (list, tuple)), isinstance(1.5, int)]",
    "r = [hasattr(A, '__iter__'), hasattr(2.5, '__len__'), hasattr([1], 'shape')]",
    "f = functools.partial(lambda a, b, c=0: a - 2 * b + 5 * c, 1, c=3); r = [f(2), f(2, c=4)]",
    "r = list(itertools.accumulate([A, A, A], np.matmul))",
    "r = functools.reduce(operator.mul, [sp.Matrix(A), sp.Matrix(A)])",
    "r = sp.Matrix.hstack(sp.eye(2), sp.Matrix([5, 6])).col(2)",
    "a, b = sp.eye(2), sp.zeros(2); a[0, 1] = b[1, 0] = 3; r = a * b + sp.diag(1, 2)",
    "r = sp.eye(2).col_insert(4, sp.Matrix([5, 6])).row_insert(1, sp.Matrix([[7, 8, 9]]))",
    "sp.var('u w'); r = sp.Matrix([u + 2 * w]).subs({u: 1, w: 3})",
    "f = sp.Function('f')(sp.Symbol('t')); r = sp.Matrix([sp.cos(f)]).subs(f, 0.3)",
    "r = R.from_euler('xyz', [10, 20, 30], degrees=True).as_matrix()",
    "r = (R.from_euler('ZYZ', [0.1, 0.2, 0.3]) * R.from_euler('x', 0.4)).as_matrix()",
    "r = R.from_rotvec(np.array([0.6, 0, 0.8]) * -0.7).apply([1, 2, 3])",
    "r = R.from_quat([1, 2, 3, 4]).inv().as_matrix()",
    "r = mr.FKinSpace(M, S, [0.3, 0.2, -0.5])",
    "r = mr.FKinBody(M, S, [0.3, 0.2, -0.5])",
    "r = mr.MatrixExp6(mr.VecTose3(mr.ScrewToAxis(np.array([1, 2, 3]), np.array([0, 0, 1]), 0) * 0.4))",
    "r = mr.TransInv(mr.RpToTrans(expm(mr.VecToso3([0.1, 0.2, 0.3])), [1, 2, 3]))",
    "r = rt2tr(rpy2r(0.1, 0.2, 0.3), transl(M)) @ r2t(rpy2r([0.1, 0.2, 0.3], order='xyz'))",
    "r = angvec2tr(0.4, [0, 0.6, 0.8]) @ eul2tr(0.1, 0.2, 0.3) @ r2t(angvec2r(1, [1, 0, 0]) @ eul2r([1, 2, 3]))",
    "r = t3.axangles.axangle2mat([1, 2, 2], 0.4) @ t3.quaternions.quat2mat([1, 2, 3, 4])",
    "r = t3.affines.compose([1, 2, 3], euler2mat(0.1, 0.2, 0.3, 'rzyz'), [1, 1, 1]) @ t3.axangles.axangle2aff([0, 1, 0], 2)",
    "r = euler2mat(0.1, 0.2, 0.3) * euler2mat(0.1, 0.2, 0.3, axes='sxzy')",
    "r = np.dstack([np.true_divide(A, 2), np.remainder(np.nan_to_num(A), 3)])",
    "r = (SE3(M) * SE3.Rz(30, 'deg') * SE3(1, 2, 3)).A",
]
MATLAB = [
    "r = [1.5 -2e-9; 3e-12 4]; r(abs(r) < 1e-6) = 7;",
    "r = [1 2; 3 4]; r(r > 9) = 0; r = r(r > 1);",
    "c = num2cell([4 5 6]); [a, b, d] = deal(c{:}); r = [d b a];",
    "c = {1, 2, 3; 4, 5, 6}; r = [c{2, 1} c{1, 3} c{end, end}];",
    "c = cell(2, 1); c{1, 1} = 5; c{2, 1} = 6; r = c{2, 1} - c{1};",
    "r = vertcat(horzcat(eye(2), [5; 6]), linspace(0, 1, 3));",
    "s = cat(3, eye(2), [1 2; 3 4]); r = s(:, :, 2) * repmat([1 2], 2, 1);",
    "for i = 1:2, eval(['T' num2str(i) ' = 3 * i;']); end; r = [T1 eval(sprintf('T%d + 1', 2))];",
    "r = eye([2, 3]) * pi();",
    "r = not([0 1 0]) .* [4 5 6] + and([1 1 0], [1 0 0]) + 2 * or([1 1 0], 0);",
    "r = bsxfun(@minus, times([1 2], 3), [5; 7]) * ctranspose(rdivide(plus([1 2], 1), 4));",
    "r = diff([1; 4; 9]) * diff([2 7]);",
    "r = getfield(struct('a', [4 5]), 'a');",
    "r = flipud([1 2; 3 4]) * fliplr([5 6; 7 9]);",
    "r = blkdiag(7, [1 2 3; 4 5 6], 8);",
    "r = arrayfun(@(a, b) a - 2 * b, [1 2; 3 4], [5 7; 9 6]);",
    "c = cellfun(@(a) [a 1], {4, 5}, 'UniformOutput', false); r = [c{2}; c{1}];",
    "r = 0; for i = 1:size(ones(3, 5)), r = r + i; end",
]
EIGEN = [
    "Matrix3d r = (AngleAxisd(0.3, Vector3d::UnitZ()) * AngleAxisd(0.5, Vector3d(0.6, 0, 0.8))).toRotationMatrix();",
    "Isometry3d T = Translation3d(1, 2, 3) * AngleAxisd(0.3, Vector3d::UnitY()); Matrix4d r = T.matrix();",
    "Isometry3d T = Isometry3d::Identity(); T.rotate(AngleAxisd(0.3, Vector3d::UnitX())); T.translate(Vector3d(1, 2, 3));"
    "T.prerotate(Quaterniond(0.5, 0.5, -0.5, 0.5)); T.pretranslate(Vector3d(4, 5, 6)); Matrix4d r = T.inverse().matrix();",
    "Affine3d T(AngleAxisd(0.3, Vector3d::UnitZ())); T.translation() << 1, 2, 3; Vector3d r = T * Vector3d(4, 5, 6);",
    "Matrix4d r = Matrix4d::Identity(); r.topLeftCorner(3, 3) = AngleAxisd(1, Vector3d(1, 2, 2).normalized()).matrix();"
    "r.topRightCorner<3, 1>() = Vector3d(1, 2, 3); double zero{}; r(0, 0) = r.rows() + Vector3d(7, 8, 9).y() + zero;",
    "Matrix4d m; for (int i = 0; i < 16; i++) m(i / 4, i % 4) = i; m.bottomLeftCorner(1, 2) << 7, 9;"
    "Matrix2d r = m.bottomRightCorner<2, 2>() + m.bottomLeftCorner(2, 2) * m.topRows(2).rightCols<2>()"
    "+ m.bottomRows<2>().leftCols(2) * m.middleRows(1, 2).middleCols<2>(1);",
    "Matrix<double, 2, 3> a{{1, 2, 3}, {4, 5, 6}}; Matrix2d r; r.noalias() = Matrix2d{{0, 1}, {2, 3}} * a.block<2, 2>(0, 1);",
    "Matrix3f r = Quaterniond(AngleAxisd(0.3, Vector3d::UnitY())).matrix().cast<float>(); r(0, 0) = r.coeff(0, 2);",
    "double k = 2; auto kept = [k](double x) { return k * x; }; auto shared = [&](double x) -> int { return k * x; };"
    "k = 3; Vector2d r(kept(1.5), shared(1.5));",
    "struct Row { double a, d; }; std::vector<Row> rows; rows.push_back({1, 2}); rows.emplace_back(Row{3, 4});"
    "double x, y; std::tie(x, y) = std::make_pair(rows[0].d, rows[1].a); Vector2d r(x, y);",
]  # fmt: skip


def _ours(language, text):
    result = each(value_of, result_of(language, text))
    return np.array(result, dtype=float)


def _printed(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()


def test_python_libraries_give_the_same(write):
    needs("modern_robotics")
    needs("spatialmath")
    needs("transforms3d")
    show = "\nprint(np.array(r, dtype=float).tolist())\n"
    lines = _printed(sys.executable, write("all.py", IMPORTS + show.join([*PYTHON, ""])))
    for text, line in zip(PYTHON, lines, strict=True):
        ours, theirs = _ours("python", IMPORTS + text), np.array(json.loads(line))
        assert ours.shape == theirs.shape and np.allclose(ours, theirs, rtol=0, atol=1e-12), text


def test_octave_gives_the_same(write):
    path = write("every.m", "\nprintf('%.17g ', r'); printf('\\n');\n".join([*MATLAB, ""]))
    lines = _printed(tool("octave-cli"), "--norc", "--no-history", "--quiet", path)
    for text, line in zip(MATLAB, lines, strict=True):
        assert _ours("matlab", text).ravel().tolist() == list(map(float, line.split())), text


def test_eigen_gives_the_same(write, tmp_path):
    show = 'std::cout << r.format(IOFormat(17, DontAlignCols, " ", " ")) << "\\n";'
    source = "#include <Eigen/Dense>\n#include <iostream>\nusing namespace Eigen;\nint main() {"
    source += "".join(f"{{ {text} {show} }}\n" for text in EIGEN) + "}"
    _printed(tool("g++"), eigen_flag(), write("all.cpp", source), "-o", tmp_path / "all")
    for text, line in zip(EIGEN, _printed(tmp_path / "all"), strict=True):
        assert np.allclose(_ours("c", text).ravel(), list(map(float, line.split()))), text


def _turned(axes, *angles):
    pose = np.eye(4)
    pose[:3, :3] = Rotation.from_euler(axes, angles if angles[1:] else angles[0]).as_matrix()
    return pose


@pytest.mark.parametrize(
    ("text", "pose"),
    [
        ("eul2tform([0.1 0.2 0.3])", _turned("ZYX", 0.1, 0.2, 0.3)),
        ("rotm2tform(eul2rotm([0.1 0.2 0.3], 'XYZ'))", _turned("XYZ", 0.1, 0.2, 0.3)),
        ("trvec2tform([1 2 3]) * axang2tform([0 2 0 pi/3])", shift(1, 2, 3) @ _turned("Y", pi / 3)),
        ("trvec2tform(tform2trvec(eul2tform([pi/2 0 0]) * trvec2tform([1 2 3])))", shift(-2, 1, 3)),
        ("rotm2tform(tform2rotm(trvec2tform([1 2 3]) * eul2tform([1 0 0])))", _turned("Z", 1)),
        ("makehgtform('xrotate', 9, 'translate', [1 2 3])", _turned("X", 9) @ shift(1, 2, 3)),
    ],
)
def test_functions_that_only_matlab_has_follow_its_manual(text, pose):
    close(_ours("matlab", f"r = {text};"), pose)
