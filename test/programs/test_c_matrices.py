"""The ways in which C and C++ hold a matrix, and hand back a result, all give the same arm."""

import json
from math import pi

import numpy as np
import pytest
from closed_forms import arm, link
from support import LINK_ROWS, close, tool_and_messages

ARM = arm(link(d=0.3, alpha=pi / 2), link(a=0.4))
Q = [0.3, -0.7]
FLAT, NESTED = ", ".join(LINK_ROWS), "{{" + "}, {".join(LINK_ROWS) + "}}"
ROW = "double t, double d, double a, double al"
FIRST, SECOND = "q1, 0.3, 0, M_PI / 2", "q2, 0, 0.4, 0"
LOOPS = "for (int i = 0; i < 4; i++) for (int j = 0; j < 4; j++) for (int k = 0; k < 4; k++)"
INTO = f"void step({ROW}, float *T) {{ float A[16] = {{{FLAT}}}; memcpy(T, A, sizeof(A)); }}\n"
VECTORS = f"""typedef std::vector<std::vector<double>> Mat;
Mat step({ROW}) {{ Mat T = {{{NESTED}}}; return T; }}
Mat times(const Mat& A, const Mat& B) {{ MADE; {LOOPS} C[i][j] += A[i][k] * B[k][j]; return C; }}
"""
FK = f"Mat fk(double q1, double q2) {{ return times(step({FIRST}), step({SECOND})); }}"
FILES = {
    "sized": VECTORS.replace("MADE", "Mat C(A.size(), std::vector<double>(B[0].size(), 0.0))") + FK,
    "resized": VECTORS.replace("MADE", "Mat C; C.resize(4, std::vector<double>(4))") + FK,
    "modern_robotics": """Eigen::Matrix4d fk(double q1, double q2) {
  Eigen::Matrix<double, 6, 1> S1, S2; S1 << 0, 0, 1, 0, 0, 0; S2 << 0, -1, 0, 0.3, 0, 0;
  Eigen::Matrix4d M; M << 1, 0, 0, 0.4, 0, 0, -1, 0, 0, 1, 0, 0.3, 0, 0, 0, 1;
  Eigen::Matrix4d first = mr::MatrixExp6(mr::VecTose3(S1 * q1));
  return first * mr::MatrixExp6(mr::VecTose3(S2 * q2)) * M;
}""",
    "armadillo": f"""mat step({ROW}) {{ mat T = {NESTED}; return T; }}
mat fk(double q1, double q2) {{ mat T(4, 4, fill::eye); return T * eye<mat>(4, 4) * step({FIRST}) * step({SECOND}); }}""",
    "armadillo_fixed": f"""arma::mat44 step({ROW}) {{ arma::mat::fixed<4, 4> T = {NESTED}; return T; }}
arma::mat44 fk(arma::vec2 q) {{ arma::vec2 r = arma::vec2(q); double q1 = r(0), q2 = r(1); return step({FIRST.replace("M_PI", "std::numbers::pi_v<float>")}) * step({SECOND}); }}""",
    "opencv": f"""cv::Mat step({ROW}) {{ return (cv::Mat_<double>(4, 4) << {FLAT}); }}
cv::Mat fk(double q1, double q2) {{ cv::Mat T = cv::Mat::eye(4, 4, CV_64F); return T * step({FIRST}) * step({SECOND}); }}""",
    "matrix_math": INTO + f"""void fk(float q1, float q2, float *T) {{
  mtx_type A[4][4], B[4][4], C[4][4]; step({FIRST}, (float*)A); step({SECOND}, (float*)B);
  Matrix.Multiply((mtx_type*)A, (mtx_type*)B, 4, 4, 4, (mtx_type*)C); Matrix.Copy((mtx_type*)C, 4, 4, T); }}""",
    "cmsis": INTO + f"""void fk(float q1, float q2, float *T) {{
  float32_t a[16], b[16]; arm_matrix_instance_f32 A, B = {{4, 4, b}}, C;
  arm_mat_init_f32(&A, 4, 4, a); arm_mat_init_f32(&C, 4, 4, T);
  step({FIRST}, a); step({SECOND}, b); arm_mat_mult_f32(&A, &B, &C); }}""",
}  # fmt: skip


@pytest.mark.parametrize("name", FILES)
def test_each_kind_of_matrix_gives_the_arm(kin, write, name):
    done = kin("fk", write("fk.cpp", FILES[name]), "--q=0.3,-0.7", "--json")
    assert (done.status, done.err) == (0, "")
    close(json.loads(done.out)["tool0"], ARM(Q), 1e-9)


def test_pointers_to_single_numbers_are_one_position(kin, write):
    text = """void fk(float *x, float *y, float *z, const float *q) {
  *x = 0.4 * cos(q[0]) * cos(q[1]); *y = 0.4 * sin(q[0]) * cos(q[1]); *z = 0.3 + 0.4 * sin(q[1]); }"""
    done = kin("fk", write("fk.c", text), "--q=0.3,-0.7", "--json")
    close(np.array(json.loads(done.out)["tool0"])[:3, 3], ARM(Q)[:3, 3], 1e-9)
    assert done.err.count("warning") == 1
    assert "only a position" in done.err


def test_tf2s_transforms_make_an_arm_beside_messages_of_the_same_names(kin, write):
    text = """using namespace tf2;
void publish(double q1, double q2) {
  Quaternion turn;
  turn.setRPY(0, 0, q1);
  Transform shoulder(turn, Vector3(0, 0, 0.3)), elbow;
  elbow.setOrigin(Vector3(0.4, 0, 0));
  elbow.setRotation(Quaternion(Vector3(0, 0, 1), q2));
  Transform tip = shoulder * elbow;
  geometry_msgs::Quaternion message;
  message.w = 1;
}"""
    tool, said = tool_and_messages(kin, write("node.cpp", text), q=[0.3, -0.7])
    close(tool, arm(link(d=0.3, a=0.4), link())([0.3, -0.7]), 1e-9)
    assert not said


@pytest.mark.parametrize("kind", ["BLA::Matrix<3>", "geometry::Point"])
def test_a_result_may_be_built_in_braces_after_a_namespace(kin, write, kind):
    text = f"""namespace geometry {{ struct Point {{ double x, y, z; }}; }}
{kind} fk(double q1, double q2) {{
  double r = 0.4 * cos(q2);
  return {kind}{{r * cos(q1), r * sin(q1), 0.3 + 0.4 * sin(q2)}};
}}"""
    tool, _ = tool_and_messages(kin, write("arm.cpp", text), q=Q)
    close(np.array(tool)[:3, 3], ARM(Q)[:3, 3], 1e-9)
