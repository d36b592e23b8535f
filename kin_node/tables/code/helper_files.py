"""The files that --helpers hands to the evaluator, and what a user is told of those it lacks."""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain, filterfalse, islice
from pathlib import Path, PurePath

from kin_node.core.errors import RobotError, at, listed, shown
from kin_node.files import access
from kin_node.files.limits import (
    MAX_HELPER_BYTES,
    MAX_HELPER_FILES,
    MAX_SETTINGS_BYTES,
    MAX_SETTINGS_FILES,
    MAX_TEXT_BYTES,
)
from kin_node.programs.helpers import DATA_SUFFIXES, Helpers, is_called
from kin_node.programs.names import FORWARD, SURELY_A_TABLE, rank_of
from kin_node.tables.blocks import Page

from .sources import SUFFIXES

_MOST_ENTRIES = 50 * MAX_HELPER_FILES  # of any kind, in the folder and below it
_SIZE_OF_A_PROJECT, _DEPTH_OF_A_PROJECT = 1000, 5
_LENGTH = re.compile(r"(?<![\w.])(?:\d*\.\d+|[1-9]\d+)")  # 0.425 or 425
_DATA_FILE = re.compile(rf"""(?<=["'/\\])[\w.-]{{1,99}}(?:{"|".join(DATA_SUFFIXES)})(?=["'])""")
_MARKS_A_TOP = (".git", "platformio.ini")
_NOT_THE_USERS = re.compile(  # hidden, made by a tool, or a chip maker's library
    r"\..*|build|install|node_modules|site-packages|venv|__pycache__|CMSIS|STM32\w+_(Driver|Library)"
)
# Projects often carry a copy of Robotics Toolbox, whose links are known without reading it.
_OF_THE_TOOLBOX = {
    f"{name}.m"
    for name in ("Link", "SerialLink", "Revolute", "RevoluteMDH", "Prismatic", "PrismaticMDH")
}


def helpers_of(page: Page, folder: str | None) -> Helpers:
    """The source files in a folder and below it. A relative `folder` counts from the page's."""
    own = Path(os.path.abspath(page.source))
    helpers = Helpers(own.parent, {}, len(page.lines), own.name)
    if folder is None:
        return helpers
    top = Path(os.path.abspath(own.parent / os.path.expanduser(folder)))
    if not os.path.isdir(top):
        raise at(page.source, f"--helpers: {shown(top, 200)} is no folder")
    languages = {SUFFIXES[page.suffix]} if page.suffix in SUFFIXES else {"python", "matlab", "c"}
    entries = list(islice(_entries(top), _MOST_ENTRIES))
    paths = [p for p in entries if SUFFIXES.get(p.suffix) in languages and os.path.isfile(p)]
    if (
        len(entries) == _MOST_ENTRIES
        or len(paths) > MAX_HELPER_FILES
        or sum(map(os.path.getsize, paths)) > MAX_HELPER_BYTES
    ):
        raise at(
            page.source,
            f"--helpers: {shown(top, 200)} holds too much (the limit is {MAX_HELPER_FILES:,} "
            f"source files and {MAX_HELPER_BYTES // 2**20} MiB); give a smaller folder",
        )
    texts = {path: _text_of(path) for path in paths if path != own}
    copies = {path for path in texts if path.name in _OF_THE_TOOLBOX and "Corke" in texts[path]}
    texts = {path: text for path, text in texts.items() if path not in copies}
    if "python" in languages:
        texts |= _data_files(entries, [page.text, *texts.values()])
    return replace(helpers, top=top, texts=dict(texts.items()))


def _data_files(paths: list[Path], sources: list[str]) -> dict[Path, str]:
    """The small ones that some source file names."""
    named = {name for text in sources for name in _DATA_FILE.findall(text)}
    wanted = (p for p in paths if p.name in named and os.path.isfile(p))
    small = (path for path in wanted if os.path.getsize(path) <= MAX_SETTINGS_BYTES)
    return {path: _text_of(path) for path in islice(small, MAX_SETTINGS_FILES)}


def _text_of(path: Path) -> str:
    """Empty for what cannot be read: most files in a folder are never needed."""
    try:
        data = access.read_bytes(str(path), MAX_TEXT_BYTES)
        return access.unify_newlines(access.decode(data, ""))
    except RobotError:
        return ""


def _entries(top: Path) -> Iterator[Path]:
    for folder, folders, names in os.walk(top):
        folders[:] = sorted(filterfalse(_NOT_THE_USERS.fullmatch, folders))
        yield from (Path(folder, name) for name in (*sorted(names), *folders))


def used_files(page: Page, helpers: Helpers) -> list[str]:
    return [spelt_like(page.source, path) for path in helpers.used]


def users_of(source: str, helpers: Helpers) -> list[PurePath]:
    """Those that name the file, or name one that does. The likeliest has the most lengths."""
    texts = {path: text for path, text in helpers.texts.items() if path.suffix in SUFFIXES}
    direct = list(_naming({PurePath(source).stem}, texts))
    further = set(_naming({path.stem for path in direct}, texts)) - set(direct)
    return sorted([*direct, *further], key=lambda p: (-len(set(_LENGTH.findall(texts[p]))), p))


def _naming(stems: set[str], texts: Mapping[PurePath, str]) -> Iterator[PurePath]:
    """A call in MATLAB, an import in Python and an include in C all spell a file's stem."""
    return (path for path, text in texts.items() if stems & set(re.findall(r"\w+", text)))


def spelt_like(source: str, path: PurePath) -> str:
    """Relative if `source` is."""
    folder = os.path.dirname(source)
    return os.path.normpath(os.path.join(folder, os.path.relpath(path, folder or ".")))


def with_helpers(page: Page, helpers: Helpers) -> Page:
    """The page, and after it the lines of the files that its code has used."""
    if not helpers.used:
        return page
    pages = (
        Page.of(helpers.texts[path], source, "")
        for path, source in zip(helpers.used, used_files(page, helpers), strict=True)
    )
    return replace(page, lines=[line for each in (page, *pages) for line in each.lines])


def unread_beside(page: Page, helpers: Helpers) -> str:
    """What to say of the files that the program uses in folders near its own, if any."""
    if helpers.rivals:
        both = listed(os.path.relpath(path, helpers.folder) for path in helpers.rivals)
        return f"--helpers: {both} differ, and the code could mean either, so neither is read"
    if helpers.fault:
        return f"--helpers: {helpers.fault}"
    wanted = helpers.missing - _OF_THE_TOOLBOX - {os.path.basename(page.source)}
    found: dict[str, Path] = {}
    for folder in _project_folders(Path(helpers.folder)) if wanted else ():
        found = _found(wanted, folder) | found
    paths = [path for path in found.values() if helpers.top not in path.parents]
    if not paths:
        large = (name for name in found if name.endswith(DATA_SUFFIXES))
        limit = f"{MAX_SETTINGS_FILES} files of settings, of {MAX_SETTINGS_BYTES // 2**10} KiB each"
        return next(
            (f"--helpers: {shown(n)} is not read (the limit is {limit})" for n in large), ""
        )
    top = os.path.commonpath([helpers.folder, *(p.parent for p in (*paths, *helpers.used))])
    names = listed(sorted(os.path.relpath(path, helpers.folder) for path in paths), 4)
    flag = f"--helpers {os.path.relpath(top, helpers.folder)}"
    return f"the code uses {names}; add `{flag}` to read that too"


def likelier_files(page: Page, helpers: Helpers) -> list[str]:
    """Those beside the program that are named like forward kinematics or a DH table."""
    paths = (p for p in _nearby(Path(helpers.folder)) if p.suffix in (*SUFFIXES, ".ipynb", ".urdf"))
    fitting = (p for p in paths if rank_of(p.stem) == FORWARD or SURELY_A_TABLE.search(p.stem))
    names = (os.path.relpath(path, helpers.folder) for path in fitting)
    return [name for name in names if name != os.path.basename(page.source)]


def _project_folders(own: Path) -> list[Path]:
    """From its own up to the project's top, or else to the one above it or above its include/."""
    folders = [own, *own.parents][:_DEPTH_OF_A_PROJECT]
    tops = (n for n, f in enumerate(folders) if any(os.path.exists(f / m) for m in _MARKS_A_TOP))
    above = (n for n, folder in enumerate(folders, 1) if folder.name == "include")
    return folders[: next(chain(tops, above), 1) + 1]


def _found(wanted: set[str], top: Path) -> dict[str, Path]:
    """By name alone."""
    return {name: p for p in _nearby(top)[::-1] for name in wanted if is_called(p, name)}


def _nearby(top: Path) -> list[Path]:
    """What a folder holds. If it is too large to be one project, only what is directly in it."""
    paths = list(islice(_entries(top), _SIZE_OF_A_PROJECT))
    return paths if len(paths) < _SIZE_OF_A_PROJECT else [p for p in paths if p.parent == top]
