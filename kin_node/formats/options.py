"""What a user may settle from outside a file."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ..core.errors import RobotError, shown, unknown
from ..core.notations import CONVENTIONS
from .units import ANGLE, LENGTH, checked_unit


@dataclass(frozen=True)
class Options:
    convention: str | None = None
    length_unit: str | None = None
    angle_unit: str | None = None
    values: Mapping[str, str] = field(default_factory=dict)
    shared: bool = False  # given for two files at once, so not all need apply to this one

    def __post_init__(self) -> None:
        if self.convention and self.convention not in CONVENTIONS:
            raise RobotError(unknown("convention", self.convention, CONVENTIONS))
        for name, dimension in (("length_unit", LENGTH), ("angle_unit", ANGLE)):
            if word := getattr(self, name):
                object.__setattr__(self, name, checked_unit(word, dimension))

    def check_values_are_among(self, names: Iterable[str], where: str) -> None:
        known = dict.fromkeys(names)
        for name in self.values:
            if name not in known and not self.shared:
                raise RobotError(f"{where}: --set: {unknown('parameter', name, known)}")


def assignments(texts: Iterable[str]) -> dict[str, str]:
    """NAME=VALUE pairs; xacro's NAME:=VALUE is the same."""
    values = {}
    for text in texts:
        name, equals, value = text.partition("=")
        name = name.removesuffix(":").strip()
        if not (name and equals):
            raise RobotError(f"--set takes NAME=VALUE, not {shown(text)}")
        values[name] = value.strip()
    return values
