"""Files that hold several models of a robot."""

import pytest
from closed_forms import arm, link
from support import close, parsed, tool_and_messages

from kin_node import RobotError

Q = [0.3, -0.7]
SMALL, LARGE = arm(link(a=0.4), link(a=0.3)), arm(link(a=0.6), link(a=0.5))
PYTHON = """from math import cos, sin
class Arm:
    def __init__(self, model%s):
        self.model = model
        if self.model.lower() == "small":
            self.upper, self.lower = 0.4, 0.3
        elif model in ("large", "big"):
            self.upper, self.lower = 0.6, 0.5
    def fk(self, q):
        return (self.upper * cos(q[0]) + self.lower * cos(q[0] + q[1]),
                self.upper * sin(q[0]) + self.lower * sin(q[0] + q[1]))
"""
MATLAB = """function p = fk(q, model)
switch model
  case 'small'
    l = [0.4 0.3];
  case {'large', 'big'}
    l = [0.6 0.5];
end
p = [l(1) * cos(q(1)) + l(2) * cos(q(1) + q(2)), l(1) * sin(q(1)) + l(2) * sin(q(1) + q(2))];
"""
C = """#ifdef SMALL
const double l1 = 0.4, l2 = 0.3;
#elif defined(LARGE)
const double l1 = 0.6, l2 = 0.5;
#endif
void forward(const double* q, double* p) {
  p[0] = l1 * cos(q[0]) + l2 * cos(q[0] + q[1]);
  p[1] = l1 * sin(q[0]) + l2 * sin(q[0] + q[1]);
}
"""
pytestmark = pytest.mark.filterwarnings("ignore:.*gives only a position")


@pytest.mark.parametrize(
    ("name", "text", "small", "large"),
    [
        ("arm.py", PYTHON % "", "model=small", "model=large"),
        (
            "arm.py",
            (PYTHON % "")
            .replace("self.model.lower()", 'model["size"]')
            .replace("model in", 'model["size"] in'),
            "size=small",
            "size=large",
        ),
        ("fk.m", MATLAB, "model=small", "model=large"),
        ("arm.c", C, "SMALL=1", "LARGE=1"),
    ],
    ids=["python", "entry", "matlab", "c"],
)
def test_an_open_choice_is_asked_for_and_each_answer_gives_its_robot(name, text, small, large):
    with pytest.raises(RobotError, match=f"numbers; say --set {small} or --set {large}"):
        parsed(text, name)
    for answer, expected in ((small, SMALL), (large, LARGE)):
        robot = parsed(text, name, values=dict([answer.split("=")]))
        close(robot.fk(Q)[:3, 3], expected(Q)[:3, 3])


def test_the_codes_own_choice_holds_until_another_is_given(kin, tmp_path):
    (path := tmp_path / "arm.py").write_text(PYTHON % '="small"')
    close(parsed(path.read_text(), "arm.py").fk(Q)[:3, 3], SMALL(Q)[:3, 3])
    assert "model: as the code has it" in kin("check", path).out
    close(parsed(path.read_text(), "arm.py", values={"model": "big"}).fk(Q)[:3, 3], LARGE(Q)[:3, 3])


def test_a_word_that_no_branch_knows_is_refused():
    with pytest.raises(RobotError, match=r"fk.m:3: --set: unknown model 'larg'"):
        parsed(MATLAB, "fk.m", values={"model": "larg"})


def test_the_tables_of_a_mapping_keep_their_order_and_their_own_conventions():
    entry = '  "m{0}": {{\n    "type": "{1}",\n    "DH": np.array([[0.{0}, 0, 0, 0], [0.05, 0, 0, 0]]),\n  }},\n'
    entries = (entry.format(n, ("classic", "modified")[n % 2]) for n in range(1, 9))
    text = "def tables():\n # a, alpha, d, theta\n DH = {\n" + "".join(entries) + " }\n return DH\n"
    for n in (1, 2, 8):
        expected = arm(*(link(a=a, modified=bool(n % 2)) for a in (n / 10, 0.05)))
        close(parsed(text, "arms.py", table=n).fk(Q), expected(Q))


def test_a_macro_that_hides_a_headers_table_is_asked_for(kin, write):
    write(
        "arm.h",
        "#ifdef DEFINE_ARM\ndouble dh_a[2] = {0.6, 0.5};\n#else\nextern double dh_a[2];\n#endif\n",
    )
    body = C[C.index("void") :].replace("l1", "dh_a[0]").replace("l2", "dh_a[1]")
    path = write("arm.c", f'#include "arm.h"\n{body}')
    assert "say --set DEFINE_ARM=1" in kin("check", path, "--helpers", ".").err
    tool, _ = tool_and_messages(kin, path, "--helpers", ".", "--set", "DEFINE_ARM=1", q=Q)
    close([row[3] for row in tool], LARGE(Q)[:, 3], 1e-9)


def test_the_properties_that_a_window_is_asked_for_are_no_models(kin, write):
    text = """function p = fk(q, box)
if isequal(get(box, 'Color'), get(0, 'Default')), set(box, 'Color', [0.9 0.8 0.7]); end
p = [0.4 * cos(q(1)) + 0.3 * cos(q(1) + q(2)), 0.4 * sin(q(1)) + 0.3 * sin(q(1) + q(2))];"""
    done = kin("check", write("fk.m", text))
    assert done.status == 0 and "--set box" not in done.out
