"""A table found in code, and its way to a block of cells."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from kin_node.tables.blocks import Block, Factor, Line, Page, Said, Statement

from .terms import Items, Record, Term, Value, as_term

MOST_FACTORS = 40


class DraftRow(NamedTuple):
    line: int
    cells: list[Value]


@dataclass
class Draft:
    title: str
    line: int
    header: list[str]
    rows: list[DraftRow]
    naming: str = ""
    convention: Said | None = None
    poses: dict[str, Value] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)

    def add_column(self, title: str, cells: Iterable[Value]) -> None:
        """Into new lists, as drafts may share a header."""
        self.header = [*self.header, title]
        self.rows = [
            DraftRow(row.line, [*row.cells, cell])
            for row, cell in zip(self.rows, cells, strict=True)
        ]


def place(page: Page, line: int) -> str:
    return page.lines[min(max(line, 1), len(page.lines)) - 1].where


def comment_in(line: str) -> str:
    match = re.search(r"(?:#|%|//)(.*)", line)
    return match[1] if match else ""


class _Cells:
    """Texts of values. A name that stands for two numbers keeps its first."""

    def __init__(self, page: Page) -> None:
        self._page = page
        self.constants: dict[str, Said] = {}

    def text(self, value: Value) -> str:
        if isinstance(value, Items) and not value.label and 2 <= len(value.flat) <= 3:
            return f"({'; '.join(self.text(as_term(item)) for item in value.flat)})"
        if isinstance(value, str):
            return value
        term = as_term(value)
        if any(self.constants.get(name, (text,))[0] != text for name, text, _ in term.constants):
            term = term.spelt_out
        for name, text, line in sorted(term.constants):
            self.constants[name] = Said(text, place(self._page, line))
        return term.cell

    def factors(self, pose: Value) -> list[Factor] | None:
        """Robotics Toolbox's and spatialmath's ways to write a pose; None for any other."""
        factors: list[Factor] = []
        pending = [pose]
        for _ in range(MOST_FACTORS):
            if not pending:
                return factors
            value = pending.pop()
            if isinstance(value, Record) and value.name == "*":
                pending += reversed(value.arguments)
            elif (
                isinstance(value, Record)
                and value.name == "SE3"
                and len(value.arguments) == 1
                and not _triple(value)
            ):
                pending += value.arguments
            elif isinstance(value, Items) and value.rows:
                factors.append([[self.text(_constant(cell)) for cell in row] for row in value.rows])
            elif isinstance(value, Record) and (product := self._product(value)) is not None:
                factors.append(product)
            else:
                return None
        return None

    def _product(self, call: Record) -> str | None:
        name, words = (
            call.name,
            [v for v in (*call.arguments, *call.fields.values()) if isinstance(v, str)],
        )
        values = _triple(call) or [v for v in call.arguments if not isinstance(v, str)]
        texts = [self.text(_constant(value)) for value in values]
        unit = " deg" if "deg" in words else " rad" if call.owner else ""
        if set(call.fields) - {"unit", "order"}:
            return None
        if name in ("eye", "identity") or (name == "SE3" and not texts):
            return ""
        if name in ("transl", "SE3", "Trans") and len(texts) == 3:
            return f"Trans({', '.join(texts)})"
        if (short := re.fullmatch("(?:trot|R|(T))([xyz])", name)) and len(texts) == 1:
            return f"T{short[2]}({texts[0]})" if short[1] else f"R{short[2]}(({texts[0]}){unit})"
        if name in ("rpy2tr", "RPY", "rpy") and len(texts) == 3:
            order = next((word for word in words if word in ("xyz", "zyx", "yxz")), "zyx")
            return " ".join(
                f"R{axis}(({t}){unit})" for axis, t in zip(order, reversed(texts), strict=True)
            )
        return None


def _triple(call: Record) -> list[Value]:
    first = call.arguments[0] if call.arguments else None
    return first.flat if isinstance(first, Items) and len(first.flat) == 3 else []


def _constant(value: Value) -> Value:
    return value.constant if isinstance(value, Term) else value


def as_block(draft: Draft, page: Page) -> Block:
    cells, where = _Cells(page), place(page, draft.line)
    lines = [Line(where, (*draft.header, "remark"))]
    own_lines = len({row.line for row in draft.rows}) == len(draft.rows)
    for row in draft.rows:
        at = place(page, row.line or draft.line)
        comment = comment_in(page.lines[page.positions[at]].text) if own_lines else ""
        lines.append(Line.of(at, (*map(cells.text, row.cells), comment)))
    statements, doubts = [], list(draft.doubts)
    for key, pose in draft.poses.items():
        at = place(page, getattr(pose, "line", 0) or draft.line)
        if (factors := cells.factors(pose)) is not None:
            statements.append(Statement(key, factors, at))
        else:
            doubts.append(f"{at}: the {key} is set in a way that is not followed, and is left out")
    return Block(
        "code",
        lines,
        False,
        draft.title,
        draft.naming,
        cells.constants,
        draft.convention,
        tuple(statements),
        tuple(doubts),
    )
