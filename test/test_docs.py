"""The README and the docs, run as a reader would. `ros2` and `colcon` lines need tools that CI lacks."""

import json
import re
import runpy
import shlex
import shutil

import pytest
from support import KIN, ROOT, close, needs

import kin_node

_FILES = ("README.md", "CONTRIBUTING.md", "docs/*.md", "examples/README.md")
PAGES = {str(path.relative_to(ROOT)): path for files in _FILES for path in sorted(ROOT.glob(files))}
# What each command says once it is up; these run until they are stopped.
READY = {
    "view": "http://",
    "publish": "publishing",
    "demo": "tool0",
    "play": "playing",
    "echo": "xyz",
}
EXPECTED = r"so these stand in|^run it:|^move a joint"  # what the pages themselves tell of


def _blocks(page):
    """The language, the file's name if it has one, and the text."""
    return re.findall(r"```(\w+) ?(\S*)\n(.*?)```", PAGES[page].read_text(), re.DOTALL)


def _commands(page):
    """Each command's words, and the lines that it is shown to print."""
    found = re.findall(r"(?m)^    (\$ )?kin (.*)\n((?:    (?!kin ).*\n)*)", PAGES[page].read_text())
    return [
        (shlex.split(line, comments=True), shown.splitlines() if prompt else [])
        for prompt, line, shown in found
    ]


@pytest.mark.parametrize("page", [page for page in PAGES if _commands(page)])
def test_every_command_does_what_its_page_says(page, kin, graph, write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if page.startswith("examples"):
        shutil.copytree(ROOT / "examples", tmp_path, dirs_exist_ok=True)
    for _, name, text in _blocks(page):
        if name:
            write(name, text)
    for words, shown in _commands(page):
        if words[0] == "view":
            needs("viser")
        if words[0] == "echo":
            graph.start([*KIN, "demo", "--seconds", "60"], BROWSER="true")
        if words[0] in READY:
            seen = len(graph.log)
            process = graph.start([*KIN, *words], BROWSER="true")
            graph.until(lambda ready=READY[words[0]], seen=seen: ready in graph.log[seen:])
            assert graph.stop(process) == 0
        else:
            done = kin(*words)
            warnings = [line for line in done.err.splitlines() if not re.search(EXPECTED, line)]
            assert (done.status, warnings) == (0, []), words
            assert {line[4:] for line in shown} - {"..."} <= set(done.out.splitlines())


@pytest.mark.parametrize(
    "code", [text for page in PAGES for language, _, text in _blocks(page) if language == "python"]
)
def test_the_python_runs(code, write):
    assert isinstance(runpy.run_path(write("example.py", code))["robot"], kin_node.Robot)


def test_the_walkthrough_itself_holds_its_robot(kin):
    done = kin("fk", PAGES["docs/walkthrough.md"], "--q=90deg,0,0", "--frame", "tool0")
    assert "0.503109    0.521410" in done.out, done.err


def test_every_robot_file_and_table_loads_and_is_where_it_says(kin, write):
    blocks = [
        (language, text)
        for page in PAGES
        for language, name, text in _blocks(page)
        if language in ("csv", "yaml") and not name
    ]
    assert len(blocks) >= 8
    for language, text in blocks:
        stated = re.search(r"# kin fk (--q=\S+) puts tool0 at (.*)", text)
        done = kin(
            "fk", write(f"example.{language}", text), "--json", *[stated[1]] if stated else []
        )
        assert done.status == 0, done.err
        if stated:
            close(
                [row[3] for row in json.loads(done.out)["tool0"][:3]], json.loads(stated[2]), 1e-4
            )


@pytest.mark.parametrize("page", PAGES)
def test_every_link_leads_somewhere(page):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", PAGES[page].read_text()):
        target = PAGES[page].parent / file if file else PAGES[page]
        assert target.exists()
        if anchor:
            titles = re.findall(r"(?m)^#+ (.*)", target.read_text().lower())
            assert anchor in [re.sub(r"[^\w -]", "", title).replace(" ", "-") for title in titles]
