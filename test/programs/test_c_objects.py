"""C++ with classes of its own, against what g++ makes of it."""

import subprocess

import pytest
from closed_forms import arm, link
from support import LINK_ROWS, close, tool, tool_and_messages

Q = [0.3, -0.7, 0.12]
HEAD = """#include <array>
#include <cmath>
#include <cstdio>
#include <map>
#include <string>
#include <tuple>
#include <vector>
using std::cos;
using std::sin;
"""
CELLS = ", ".join(LINK_ROWS)
PROGRAMS = {
    "operators": ("fk(0.3, -0.7, 0.12)(i, j)", """class Pose {
  double m[16] = {};
 public:
  Pose() { for (int i = 0; i < 4; i++) m[5 * i] = 1; }
  Pose(double t, double d, double a, double al) : m{CELLS} {}
  double& operator()(int r, int c) { return m[4 * r + c]; }
  Pose operator*(double k) const { Pose s = *this; s(0, 3) *= k; return s; }
  Pose operator*(Pose o) const;
  static Pose up(double z) { Pose p; p(2, 3) = z; return p; }
};
Pose Pose::operator*(Pose o) const {
  Pose p;
  for (int i = 0; i < 4; i++) for (int j = 0; j < 4; j++) {
    p(i, j) = 0;
    for (int k = 0; k < 4; k++) p(i, j) += this->m[4 * i + k] * o(k, j);
  }
  return p;
}
Pose fk(double q1, double q2, double q3) {
  return Pose::up(0.3) * Pose(q1, 0, 0, M_PI / 2) * Pose(q2, 0.1, 0.4, 0) * Pose(q3, 0, 0, 0) * (Pose(0, 0, 0.1, 0) * 2.0);
}"""),
    "objects": ("robot.forward({0.3, -0.7, 0.12}).v[i][j]", """struct Grid { double v[4][4]; };
Grid operator*(const Grid& a, const Grid& b) {
  Grid c = {};
  for (int i = 0; i < 4; i++) for (int j = 0; j < 4; j++) for (int k = 0; k < 4; k++) c.v[i][j] += a.v[i][k] * b.v[k][j];
  return c;
}
class Part {
  double d, a, al;
 public:
  Part(double d, double a, double degrees) { this->d = d; this->a = a; al = degrees * M_PI / 180; }
  ~Part() {}
  Grid at(double t) const { return Grid{{CELLS}}; }
};
class Robot {
  std::vector<Part> parts;
 public:
  void add(const Part& part) { parts.push_back(part); }
  Grid forward(const std::vector<double>& q) const {
    Grid T = parts[0].at(q[0]);
    for (size_t i = 1; i < parts.size(); i++) T = T * parts[i].at(q[i]);
    return T;
  }
};
Robot robot;
void setup() { robot.add(Part(0.3, 0, 90)); robot.add(Part(0.1, 0.4, 0)); robot.add(Part(0, 0.2, -45)); }"""),
    "map": ("fk({0.3, -0.7, 0.12})[4 * i + j]", """using Cells = std::array<double, 16>;
std::map<std::string, std::tuple<std::string, std::vector<double>>> rows = {
  {"b", std::make_tuple("turns", std::vector<double>{0.1, 0.4, M_PI})},
  {"a", std::make_tuple("turns", std::vector<double>{0.3, 0.2, 0})},
  {"c", std::make_tuple("slides", std::vector<double>{0.05, 0, 0})}};
Cells fk(std::vector<double> q) {
  Cells T = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
  int n = 0;
  for (const auto& row : rows) {
    auto p = std::get<1>(row.second);
    double t = 0, d = p[0], a = p[1], al = p[2];
    if (std::get<0>(row.second) == "turns") t += q[n++]; else d += q[n++];
    Cells A = {CELLS}, B = T;
    for (int i = 0; i < 16; i++) {
      T[i] = 0;
      for (int k = 0; k < 4; k++) T[i] += B[i / 4 * 4 + k] * A[4 * k + i % 4];
    }
  }
  return T;
}"""),
}  # fmt: skip


@pytest.mark.parametrize("name", PROGRAMS)
def test_the_robot_is_what_the_compiled_program_prints(kin, write, tmp_path, name):
    entry, text = PROGRAMS[name]
    start = "setup();" * ("setup" in text)
    main = f'for (int i = 0; i < 4; i++) for (int j = 0; j < 4; j++) printf("%.17g ", {entry});'
    path = write("fk.cpp", f"{HEAD}{text.replace('CELLS', CELLS)}\nint main() {{ {start}{main} }}")
    subprocess.run([tool("g++"), "-w", path, "-o", tmp_path / "fk"], check=True)
    printed = subprocess.run([tmp_path / "fk"], capture_output=True, text=True, check=True).stdout
    pose, _ = tool_and_messages(kin, path, q=Q)
    close([cell for row in pose for cell in row], list(map(float, printed.split())), 1e-9)


def test_joint_values_in_a_class_are_not_its_constructors_zeros(kin, write):
    text = """struct Angles { double v[2]; Angles(double a = 0, double b = 0) { v[0] = a; v[1] = b; } };
struct Point { double x, y; };
const double LOWER = 0.3;
Point forward(Angles q, double l2 = LOWER) {
  return {0.4 * cos(q.v[0]) + l2 * cos(q.v[0] + q.v[1]), 0.4 * sin(q.v[0]) + l2 * sin(q.v[0] + q.v[1])};
}"""
    tool, _ = tool_and_messages(kin, write("arm.cpp", text), q=[0.3, -0.7])
    close(tool, arm(link(a=0.4), link(a=0.3))([0.3, -0.7]), 1e-9)


def test_a_base_that_is_an_argument_is_left_out_with_a_warning(kin, write):
    text = """struct Arm { static constexpr double A[2] = {0.4, 0.3}; };
Eigen::Matrix4d fk(const Eigen::Vector<double, 2>& q, const Eigen::Matrix4d& base) {
  Eigen::Matrix4d T = base;
  for (int i = 0; i < 2; i++) T *= Rz(q(i)) * Tx(Arm::A[i]);
  return T;
}"""
    tool, said = tool_and_messages(kin, write("arm.hpp", text), q=[0.3, -0.7])
    close(tool, arm(link(a=0.4), link(a=0.3))([0.3, -0.7]), 1e-9)
    assert "the pose base has no value here" in said


def test_joint_values_in_a_struct_are_not_their_defaults(kin, write):
    text = """struct JointAngles { float shoulder = 90.0f; float elbow{45.0f}; };
struct Sizes { float upper = 0.4f, lower = 0.3f; };
struct Point { double x, y; };
Point forward(const Sizes& s, const JointAngles& angles) {
  double first = angles.shoulder * M_PI / 180, both = first + angles.elbow * M_PI / 180;
  return {s.upper * cos(first) + s.lower * cos(both), s.upper * sin(first) + s.lower * sin(both)};
}"""
    tool, _ = tool_and_messages(kin, write("arm.cpp", text), q=[0.3, -0.7])
    close(tool, arm(link(a=0.4), link(a=0.3))([0.3, -0.7]), 1e-9)
