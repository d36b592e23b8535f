"""Finding a ROS package's folder without ROS, also in a clone that was never built."""

import os
import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from kin_node.core.errors import RobotError, shown

MOST_FOLDERS, DEEPEST = 3000, 3
_NOT_SOURCE = ("build", "install", "log", "node_modules")


def find_package(name: str, files: Iterable[str], given: Sequence[str]) -> Path:
    """In the `given` paths, then among the installed packages, then above and beside `files`."""
    for entry in given:
        named, equals, place = entry.partition("=")
        if equals and not os.path.exists(entry):
            if named == name:
                return Path(place).expanduser().absolute()
        elif found := _below(Path(entry).expanduser().absolute(), name):
            return found
    for prefix in filter(None, os.environ.get("AMENT_PREFIX_PATH", "").split(os.pathsep)):
        if Path(prefix, "share", name, "package.xml").is_file():
            return Path(prefix, "share", name)
    above = list(dict.fromkeys(folder for file in files for folder in Path(file).resolve().parents))
    packages = [folder for folder in above if _name_of(folder)]
    if own := next((folder for folder in packages if _name_of(folder) == name), None):
        return own
    workspaces = [folder for folder in above if folder.name == "src"][:1] if packages else []
    for folder in (*(package.parent for package in packages), *workspaces):
        if found := _below(folder, name):
            return found
    # A copy without its package.xml still has the folder's name.
    if copy := next((f / name for f in above if name and (f / name).is_dir()), None):
        return copy
    raise RobotError(
        f"the package {shown(name)} was not found above or beside the file, nor is it installed; "
        f"say where it is with --package-path DIR, or --package-path {name}=DIR"
    )


def _name_of(folder: Path) -> str | None:
    try:
        with open(folder / "package.xml", errors="replace") as file:
            text = re.sub(r"(?s)<!--.*?(-->|\Z)", "", file.read(100_000))
    except OSError:
        return None
    match = re.search(r"<name>\s*([^<\s]+)\s*</name>", text)
    return match[1] if match else None


def _below(top: Path, name: str) -> Path | None:
    folders = list(_folders(top))
    named = (folder for folder in folders if _name_of(folder) == name)
    return next(named, None) or next(
        (f for f in folders if f.name == name and not _name_of(f)), None
    )


def _folders(top: Path) -> Iterator[Path]:
    pending = deque([(top, 0)])
    for _ in range(MOST_FOLDERS):
        if not pending:
            return
        folder, depth = pending.popleft()
        yield folder
        if depth < DEEPEST and not (depth and os.path.isfile(folder / "package.xml")):
            try:
                names = sorted(entry.name for entry in os.scandir(folder) if entry.is_dir())
            except OSError:
                continue
            pending += (
                (folder / n, depth + 1) for n in names if n[0] != "." and n not in _NOT_SOURCE
            )
