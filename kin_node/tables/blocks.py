"""What a container hands over: lines of plain cell texts, and the page around them."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

TOOLBOX = "Robotics Toolbox"  # as a block's `naming`
Factor = str | list[list[str]]  # a product of Trans and Rot, or the cells of a matrix


@dataclass(frozen=True)
class Line:
    where: str
    cells: tuple[str, ...]
    spans: tuple[tuple[int, int], ...] = ()  # in aligned text, where each cell stands

    @classmethod
    def of(cls, where: str, cells: Iterable[str]) -> "Line":
        return cls(where, tuple(cell.strip().strip("\u200b\ufeff") for cell in cells))

    @cached_property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def is_rule(self) -> bool:
        return bool(re.fullmatch(r"[-=_+:~ \u2500-\u257f]{3,}", "".join(self.cells)))


class Quote(NamedTuple):
    text: str
    where: str


class Statement(NamedTuple):
    """A pose that no row can hold."""

    key: str  # base, tool or home
    factors: list[Factor]
    where: str


@dataclass(frozen=True)
class Block:
    """Lines that no table crosses. The fields after `lines` are what only code can tell."""

    flavor: str  # latex, markdown, semicolon, aligned, code or plain
    lines: list[Line]
    loose: bool = False  # any text can be cut this way, so a table in it may be an accident
    title: str = ""
    naming: str = ""  # what named the columns
    constants: Mapping[str, Quote] = field(default_factory=dict)
    convention: Quote | None = None
    statements: tuple[Statement, ...] = ()
    doubts: tuple[str, ...] = ()
    type_constants: Mapping[str, int] = field(default_factory=dict)  # such as REVOLUTE = 0


@dataclass(frozen=True)
class Page:
    source: str
    suffix: str
    lines: list[Quote]

    @classmethod
    def of(cls, text: str, source: str, suffix: str) -> "Page":
        lines = [Quote(line, f"{source}:{n}") for n, line in enumerate(text.split("\n"), 1)]
        return cls(source, suffix, lines)

    @property
    def is_data(self) -> bool:
        return self.suffix in (".yaml", ".yml", ".json")

    @cached_property
    def text(self) -> str:
        return "\n".join(line.text for line in self.lines)

    @cached_property
    def positions(self) -> dict[str, int]:
        return {line.where: index for index, line in enumerate(self.lines)}

    def at(self, line: int) -> str:
        """The place of a line, counted from 1."""
        return self._line(line).where

    def quote(self, where: str) -> Quote:
        """The line at a place."""
        return self.lines[self.positions[where]]

    def comment_at(self, line: int) -> str:
        match = re.search(r"(?:#|%|//)(.*)", self._line(line).text)
        return match[1] if match else ""

    def _line(self, number: int) -> Quote:
        return self.lines[min(max(number, 1), len(self.lines)) - 1]

    def where(self, offset: int) -> str:
        """The place of a character of `text`."""
        return self.lines[self.line_at(offset) - 1].where

    def line_at(self, offset: int) -> int:
        """The number of the line that holds a character of `text`."""
        return self.text.count("\n", 0, offset) + 1
