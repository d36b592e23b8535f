"""What a user may settle from outside a file."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from kin_node.core.errors import RobotError, shown, unknown
from kin_node.notations import CONVENTIONS
from kin_node.values.units import ANGLE, LENGTH, checked_unit

# The options of one value, which are flags, keywords and parameters under the same name.
FLAGS = ("convention", "length_unit", "angle_unit", "table", "columns", "types", "helpers")
JOINT_MARK = "*"  # --set d3=* says that d3 is the value of a joint, as d3* does in a table


@dataclass(frozen=True)
class Options:
    convention: str | None = None
    length_unit: str | None = None
    angle_unit: str | None = None
    values: Mapping[str, str] = field(default_factory=dict)
    shared: bool = False  # given for two files at once, so not all need apply to this one
    table: int | None = None  # which of a page's robots, from 1
    columns: str | None = None
    types: str | None = None
    package_paths: tuple[str, ...] = ()
    symbolic: bool = False  # symbols need no values
    helpers: str | None = None  # the folder of the other files that source code uses

    def __post_init__(self) -> None:
        if self.convention and self.convention not in CONVENTIONS:
            raise RobotError(unknown("convention", self.convention, CONVENTIONS))
        if self.table is not None and self.table < 1:
            raise RobotError("--table counts from 1")
        if self.types:
            object.__setattr__(self, "types", re.sub(r"[\s,-]", "", self.types.upper()))
            if set(self.types) - set("RPF"):
                raise RobotError(
                    "--types takes a letter for each row: R turns, P slides, F is fixed"
                )
        for name, dimension in (("length_unit", LENGTH), ("angle_unit", ANGLE)):
            if word := getattr(self, name):
                object.__setattr__(self, name, checked_unit(word, dimension))

    def without_choices(self) -> "Options":
        """Without those that only make sense for the tables of one file."""
        return replace(self, table=None, columns=None, types=None)

    def check_values_are_among(
        self, names: Iterable[str], where: str, more: Iterable[str] = ()
    ) -> None:
        known = dict.fromkeys((*names, *more))
        for name in self.values:
            if name not in known and not self.shared:
                raise RobotError(f"{where}: --set: {unknown('parameter', name, known)}")

    def check_none_is_for_tables(self, where: str) -> None:
        for flag in ("table", "columns", "types", "helpers"):
            if getattr(self, flag) and not self.shared:
                raise RobotError(f"{where}: --{flag} is for tables, and this is none")


def assignments(texts: Iterable[str]) -> dict[str, str]:
    """NAME=VALUE pairs; xacro's NAME:=VALUE is the same."""
    values = {}
    for text in (pair for given in texts for pair in _pairs(given)):
        name, equals, value = text.partition("=")
        name = name.removesuffix(":").strip()
        if not (name and equals):
            raise RobotError(f"--set takes NAME=VALUE, not {shown(text)}")
        values[name] = value.strip()
    return values


def _pairs(text: str) -> list[str]:
    """Blanks part pairs, as in "L1=1 L2=2", except in a quoted value or after xacro's :=."""
    if re.fullmatch(r"""\w+:?=(['"]).*\1""", text) or ":=" in text:
        return [text]
    return re.split(r"[\s,;]+(?=[^\W\d]\w*\s*=(?!=))", text.strip())
