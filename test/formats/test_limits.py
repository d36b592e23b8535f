import io
import zipfile

import pytest

import kin_node

HEAD = "convention: dh\njoints:\n"
LAUGHS = "a0: &a0 [x, x]\n" + "".join(
    f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]\n" for i in range(1, 12)
)


def _archive(content):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", content)
    return buffer.getvalue()


PAST_THE_LIMITS = {
    "big.yaml": (lambda: HEAD + "#" * 5 * 2**20, "larger than 4 MiB"),
    "big.urdf": (lambda: " " * 17 * 2**20, "larger than 16 MiB"),
    "joints.yaml": (lambda: HEAD + "  - {a: 1, d: 2}\n" * 50_000, "more than 10,000 entries"),
    "deep.yaml": (lambda: "a: " + "[" * 50 + "]" * 50, "nested more than 32"),
    "aliases.yaml": (lambda: LAUGHS, "counting aliases"),
    "self.yaml": (lambda: "a: &a [*a]", "no finished anchor"),
    "power.yaml": (lambda: HEAD + "  - {a: 9**9**9}", "too large"),
    "name.yaml": (lambda: HEAD + f"  - {{name: {'n' * 300}}}", "longer than 255"),
    "joints.csv": (lambda: "theta,d,a,alpha\n" + "0,0,0.1,0\n" * 10_001, "more than 10,000 joints"),
    "lines.csv": (lambda: "0,0\n" * 500_000, "more than 12,000 lines"),
    "line.md": (lambda: "|" * 100_000, "longer than 10,000"),
    "cells.csv": (lambda: ("a," * 150 + "\n") * 11_000, "cells"),
    "deep.urdf": (lambda: "<robot>" * 100_000, "nested more than 32"),
    "links.urdf": (lambda: "<robot>" + "<link/>" * 100_000, "more than 40,000 links and joints"),
    "elements.urdf": (lambda: "<robot>" + "<a/>" * 500_000, "more than 400,000 elements"),
    "bomb.xlsx": (lambda: _archive(" " * 40 * 2**20), "unpacks to more than 16 MiB"),
    "entity.xlsx": (lambda: _archive('<!DOCTYPE a [<!ENTITY b "c">]><a/>'), "entities"),
    "other.xlsx": (lambda: _archive("<a/>"), "not a readable .xlsx"),
}


@pytest.mark.parametrize("name", PAST_THE_LIMITS)
def test_input_past_a_limit_is_refused(write, name):
    make, cause = PAST_THE_LIMITS[name]
    with pytest.raises(kin_node.RobotError, match=cause):
        kin_node.load(write(name, make()))


def test_includes_that_multiply_are_refused(write):
    path = write("0.yaml", HEAD + "  - {}")
    for level in range(1, 7):
        limbs = ", ".join(f"{{file: {level - 1}.yaml, prefix: p{i}}}" for i in range(9))
        path = write(f"{level}.yaml", f"{HEAD}  - {{}}\ninclude: [{limbs}]")
    with pytest.raises(kin_node.RobotError, match="more than 256 includes"):
        kin_node.load(path)


def test_gear_ratios_that_overflow_are_refused(write):
    gears = "".join(f"  - {{follows: {{joint: joint_{i}, ratio: 1e9}}}}\n" for i in range(1, 50))
    with pytest.raises(kin_node.RobotError, match="multiply to more than"):
        kin_node.load(write("gears.yaml", HEAD + "  - {}\n" + gears))
