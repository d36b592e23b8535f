"""From a ROBOT argument to a Robot: find the file, tell its kind, and call its reader.

Readers are imported when needed, to keep the start of every command short.
"""

import os
import re
from dataclasses import replace
from pathlib import Path

from ..core.errors import RobotError, at, listed, nearest, shown
from ..core.robot import Robot
from . import files
from .limits import MAX_INCLUDE_DEPTH, MAX_INCLUDES, MAX_JOINTS, MAX_TEXT_BYTES
from .options import Options

_YAML_KEY = r"""(^|[{,])[ \t]*["']?(convention["']?\s*:|joints["']?\s*:\s*[-\[#])"""


def config_folder() -> Path:
    """config/ of a checkout, or share/kin_node/config of the prefix that we are installed in."""
    here = Path(__file__).resolve()
    if (here.parents[2] / "resource" / "kin_node").exists():
        return here.parents[2] / "config"
    folders = (parent / "share" / "kin_node" / "config" for parent in here.parents)
    return next(filter(Path.is_dir, folders), here.parent / "config")


def shipped_names() -> list[str]:
    return sorted(path.stem for path in config_folder().glob("*.yaml"))


def load(source: str, options: Options) -> Robot:
    return _Loading().load(source, options, Path())


def parse(data: bytes, path: str, options: Options) -> Robot:
    """The robot that a file of this name and content would hold."""
    return _Loading().parse(data, path, options)


class _Loading:
    """One robot with all that it includes."""

    def __init__(self) -> None:
        self._open: list[str] = []
        self._read: list[str] = []
        self._included_joints = 0

    def load(self, source: str, options: Options, folder: Path) -> Robot:
        path = source if source == files.STDIN and not self._open else _find(source, folder)
        real = os.path.realpath(path)
        if real in self._open:
            cycle = [*self._open[self._open.index(real) :], real]
            raise RobotError(f"include cycle: {' -> '.join(map(os.path.basename, cycle))}")
        if len(self._open) > MAX_INCLUDE_DEPTH or len(self._read) > MAX_INCLUDES:
            raise RobotError(
                f"more than {MAX_INCLUDES} includes, or over {MAX_INCLUDE_DEPTH} deep (the limit)"
            )
        self._open.append(real)
        self._read.append(path)
        robot = self.parse(files.read_bytes(path), path, options)
        self._open.pop()
        if self._open:
            self._included_joints += len(robot.table.rows if robot.table else robot.joints)
            if self._included_joints > MAX_JOINTS:
                raise RobotError(f"the limbs have more than {MAX_JOINTS:,} joints (the limit)")
            return robot
        robot = replace(robot, files=tuple(dict.fromkeys((*self._read, *robot.files))))
        if robot.loops or robot.passive:
            _ = robot.solver  # a machine that cannot be assembled is refused here
        return robot

    def parse(self, data: bytes, path: str, options: Options) -> Robot:
        piped = path == files.STDIN
        source = "<stdin>" if piped else path
        name = "robot" if piped else re.sub(files.UNPRINTABLE, "_", Path(path).stem)
        suffix = Path(path).suffix.lower()
        if data.startswith(b"PK\x03\x04"):
            from .tables import read_workbook

            return read_workbook(data, source, name, options)
        text = files.decode(data, source)
        starts_as_xml = text.lstrip().startswith("<") and re.search(r"<(\?xml|robot\b)", text)
        if starts_as_xml or suffix in (".urdf", ".xacro", ".xml"):
            from .urdf_reader import read_description

            return read_description(text, source, options)
        files.check_size(len(data), MAX_TEXT_BYTES, source)
        text = files.unify_newlines(text)
        if _is_robot_file(text, suffix):
            from .robot_file import read_robot_file

            folder = Path(path).parent
            return read_robot_file(
                text, source, name, options, lambda file, given: self.load(file, given, folder)
            )
        from .tables import read_table

        return read_table(text, source, name, options)


def _is_robot_file(text: str, suffix: str) -> bool:
    if suffix in (".csv", ".tsv", ".md", ".tex"):
        return False
    return suffix in (".yaml", ".yml", ".json") or bool(re.search(_YAML_KEY, text, re.MULTILINE))


def _find(source: str, folder: Path) -> str:
    path = str(folder / os.path.expanduser(source))
    # A folder called scara must not hide the shipped robot.
    if os.path.exists(path) and not os.path.isdir(path):
        return path
    names = shipped_names()
    if source in names:
        return str(config_folder() / f"{source}.yaml")
    if source and os.path.isdir(path):
        raise at(path, "is a folder, not a robot file")
    match = nearest(Path(source).stem, names)
    hint = f"did you mean {shown(match)}?" if match else f"those are {listed(names, len(names))}"
    raise at(path if source else "''", f"no such file, nor a shipped robot ({hint})")
