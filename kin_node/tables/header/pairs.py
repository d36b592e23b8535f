"""Rows that name each of their values, as in "Joint 1: d = 0.3, a = 0, α = 90°".

A row may take one line or many, as in a list or a TOML file. It ends where a name comes again.
Or each name has the values of all joints, as in "d = [0.3, 0, 0] m".
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from kin_node.tables.blocks import Block, Line, Page
from kin_node.tables.text.cells import is_value
from kin_node.tables.text.markup import plain

from .titles import DH, column_of, family

LONGEST_GAP, LONGEST_LINE = 6, 400  # lines without a pair; characters
_ROLES = (*DH, "r", "offset", "type", "limits", "lower", "upper")
_BETWEEN_PAIRS = re.compile(r"(?:[,;]|\band\b)\s*(?=[^=:,;]+[=:])|\s+(?=[^\s=:]+\s*=)")
_PAIR = re.compile(r"(?:(.*)(?::|[({] ?(?=[^)]*=)))?([^=:]+)[=:]([^=:]+)")  # after a label
_IN_BRACKETS = re.compile(r"(?:^\s*\w+ +)?\((\w+) +([-+.\deE]+)\)")  # link_0 (alpha 90.0)
_TUPLES = re.compile(r"\(([^()=]*)\) ?&? ?= ?\((.*)\)")  # (d1, a1, α1) = (0.3, 0, π/2)
_LIST = re.compile(r"([^\W\d]+)\W{0,4}?\[([^][]*)\] ?(°|(?:[cm]?m|deg|rad)\b)?")  # α = [90, 0]°


class _Pair(NamedTuple):
    title: str
    number: str  # the 2 of d2
    value: str


class _Row(NamedTuple):
    line: int
    pairs: dict[str, _Pair]  # by role
    labels: list[str]


def blocks_of_pairs(page: Page) -> Iterator[Block]:
    for rows in _runs(page):
        first = rows[0].pairs
        titles = {
            role: pair.title + "_i-1" * _is_earlier(pair, first) for role, pair in first.items()
        }
        are_alike = all(row.pairs.keys() == first.keys() for row in rows)
        if len(rows) > 1 and are_alike and family([column_of(t) for t in titles.values()]):
            lines = [
                Line.of(page.at(line), (*(pairs[role].value for role in first), " ".join(labels)))
                for line, pairs, labels in rows
            ]
            yield Block("plain", [Line(lines[0].where, (*titles.values(), "remark")), *lines])


def block_of_lists(page: Page) -> Block:
    """A line for each list, as a table with a column for each joint has."""
    lines = []
    for raw, where in page.lines:
        is_likely = len(raw) < 2 * LONGEST_LINE and "[" in raw
        for name, values, unit in _LIST.findall(plain(raw)) if is_likely else ():
            cells = values.split("," if "," in values else None)
            if column_of(name).role in _ROLES and len(cells) > 1:
                lines.append(Line.of(where, (f"{name} [{unit}]" if unit else name, *cells)))
    return Block("plain", lines, loose=True)


def _is_earlier(pair: _Pair, row: dict[str, _Pair]) -> bool:
    """As a0 is beside d1."""
    return bool(pair.number and "d" in row and str(int(pair.number) + 1) == row["d"].number)


def _runs(page: Page) -> Iterator[list[_Row]]:
    rows, last, above = list[_Row](), 0, ""
    for line, (raw, _) in enumerate(page.lines, 1):
        raw = _IN_BRACKETS.sub(r"\1=\2,", raw) if len(raw) < LONGEST_LINE else ""
        found = list(_pairs_in(raw)) if re.search("[=:]", raw) else []
        if found and rows and line - last > LONGEST_GAP:
            yield rows
            rows = []
        for label, role, pair in found:
            if not rows or role in rows[-1].pairs:
                rows.append(_Row(line, {}, [label or above]))
            rows[-1].pairs[role], last = pair, line
        above = "" if found else plain(raw[:60]) or above
    yield from filter(None, [rows])


def _pairs_in(line: str) -> Iterator[tuple[str, str, _Pair]]:
    line = re.sub(r"<\w+ (.*?)/?>", r"\1", line) if '="' in line else line  # XML's attributes
    text = plain(re.sub(r"\*\*|\s(?:#|//).*|[\"`]|\\\\\s*$", "", line)).lstrip("-*• ")
    for piece in _BETWEEN_PAIRS.split(_TUPLES.sub(_as_pairs, text)):
        if match := _PAIR.fullmatch(piece):
            title, number = re.fullmatch(r"(.*?)_?(\d{0,2})", match[2].strip(" -*")).groups()  # type: ignore[union-attr]
            role, value = column_of(title).role, match[3].strip(" ,;.}")
            value = value.removesuffix(")") if value.count(")") > value.count("(") else value
            if role in _ROLES and (role == "type" or is_value(value)):
                yield match[1] or "", role, _Pair(title, number, value)


def _as_pairs(tuples: re.Match[str]) -> str:
    names, values = (side.split(",") for side in tuples.groups())
    if len(names) != len(values):
        return tuples[0]
    return ", ".join(f"{name} = {value}" for name, value in zip(names, values, strict=True))
