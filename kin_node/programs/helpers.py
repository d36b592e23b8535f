"""The other files that a program may take functions and constants from.

They are handed over as texts before anything is evaluated, so no name in a file opens another.
"""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import PurePath

DATA_SUFFIXES = (".yaml", ".yml", ".json")


def is_called(path: PurePath, name: str) -> bool:
    """Whether the path ends in `name`. Windows' compilers ignore the case of a header's."""
    ending = "".join(f"/{part}" for part in name.split("/") if part.strip("."))
    case = str.lower if name.endswith((".h", ".hpp")) else str
    return case(path.as_posix()).endswith(case(ending))


@dataclass
class Helpers:
    """The lines of each file that is used are numbered on from the last of the program's own."""

    folder: PurePath = field(default_factory=PurePath)  # of the program
    texts: Mapping[PurePath, str] = field(default_factory=dict)
    own_lines: int = 10**9
    own_name: str = ""
    top: PurePath | None = None  # of `texts`
    used: dict[PurePath, int] = field(default_factory=dict)  # each with its first line
    missing: set[str] = field(default_factory=set)  # names that were asked for in vain
    rivals: list[PurePath] = field(default_factory=list)  # as near as each other, and different
    fault: str = ""  # of a file of settings that could not be read, with its place
    _found: dict[str, PurePath | None] = field(default_factory=dict)

    def find(self, name: str) -> tuple[int, str] | None:
        """The first line and the text of the nearest file whose path ends in `name`."""
        if name not in self._found:
            self._found[name] = self._nearest(name)
        if (path := self._found[name]) is None:
            self.missing.add(name)
            return None
        if path not in self.used:
            before = sum(self.texts[other].count("\n") + 1 for other in self.used)
            self.used[path] = self.own_lines + before + 1
        return self.used[path], self.texts[path]

    def is_own(self, line: int) -> bool:
        """Whether it is in the program's file, or in the code that belongs to that header."""
        before = [path for path, first in self.used.items() if first <= line]
        is_a_header = self.own_name.endswith((".h", ".hpp"))
        return not before or (is_a_header and before[-1].stem == PurePath(self.own_name).stem)

    def _nearest(self, name: str) -> PurePath | None:
        def steps(path: PurePath) -> int:
            return len(PurePath(os.path.relpath(path.parent, self.folder)).parts)

        paths = [path for path in self.texts if is_called(path, name)]
        paths = [path for path in paths if path.name == PurePath(name).name] or paths
        paths.sort(key=steps)
        equals = [path for path in paths if steps(path) == steps(paths[0])]
        if len({self.texts[path] for path in equals}) > 1:
            self.rivals = equals
            return None
        return paths[0] if paths else None
