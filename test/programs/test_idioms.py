"""One rule of a language or a library at a time, against the real thing.

Each line in data/idioms/ is a program, with ⏎ for a line break. Our evaluator must give the same
number. Where the line starts with ?, it may also say that it does not know.
Definitions end in @@: those of C++ stand above a function, and each of MATLAB's is a file.
"""

import math
import re
import subprocess
import sys

import pytest
from evaluating import number_of
from support import DATA, eigen_flag, oracle, tool

IDIOMS = DATA / "idioms"


def _programs(language):
    lines = (IDIOMS / f"{language}.txt").read_text(encoding="utf-8").splitlines()
    return {line.removeprefix("? ").replace("⏎", "\n"): line[0] == "?" for line in lines}


def _check(language, programs, as_ours, command, files_of=lambda text: {}):
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    results = (number_of(language, as_ours(text), files_of(text)) for text in programs)
    assert not [
        (text, ours, theirs)
        for (text, may_not_know), ours, theirs in zip(
            programs.items(), results, printed, strict=True
        )
        if not (may_not_know if ours is None else math.isclose(ours, float(theirs), abs_tol=1e-6))
    ]


@pytest.mark.parametrize(
    "library, start",
    [
        ("python", ""),
        ("pandas", "import pandas as pd\nt = pd.DataFrame({'d': [1., 2, 3], 'a': [4., 5, 6]})\n"),
    ],
)
def test_python_idioms_give_what_cpython_gives(write, library, start):
    if start:
        oracle(library)
    programs, head = _programs(library), f"import math\nimport numpy as np\n{start}"
    calls = (
        f"exec({head + text!r}, names := {{}})\nprint(float(names['r']))\n" for text in programs
    )
    _check("python", programs, head.__add__, [sys.executable, write("all.py", "".join(calls))])


def _files_of(text):
    files = (part.strip() for part in text.split("@@")[:-1])
    return {re.search(r"(?<=classdef )\w+|\w+(?=\()", own)[0] + ".m": own for own in files}


def _script_of(text):
    return text.rpartition("@@")[2]


def test_matlab_idioms_give_what_octave_gives(write, tmp_path):
    programs = _programs("matlab")
    for name, text in (pair for program in programs for pair in _files_of(program).items()):
        write(name, text)
    scripts = (f"clear; {_script_of(text)}\nprintf('%.17g\\n', r);\n" for text in programs)
    path = write("every.m", "".join(scripts))
    octave = [tool("octave-cli"), "--norc", "--no-history", "--quiet", "--path", tmp_path, path]
    _check("matlab", programs, lambda text: f"r = not_set;\n{_script_of(text)}", octave, _files_of)


def _as_run(text):
    definitions, _, body = text.rpartition("@@")
    return f"{definitions}\ndouble run() {{ {body} }}"


def test_cpp_idioms_give_what_gcc_gives(write, tmp_path):
    programs, head = _programs("c"), (IDIOMS / "c_head.txt").read_text()
    parts = "".join(f"namespace n{n} {{ {_as_run(text)} }}\n" for n, text in enumerate(programs))
    calls = "".join(f'printf("%.17g\\n", n{n}::run());\n' for n in range(len(programs)))
    path, built = write("all.cpp", f"{head}{parts}int main() {{\n{calls}}}"), tmp_path / "all"
    flags = ["-w", "-fpermissive", "-std=c++17", eigen_flag()]
    subprocess.run([tool("g++"), *flags, path, "-o", built], check=True)
    _check("c", programs, lambda text: f"{head}{_as_run(text)}\ndouble r = run();", [built])
