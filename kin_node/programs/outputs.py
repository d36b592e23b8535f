"""What looks like a tool's pose among the values that a program made."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import takewhile
from string import digits
from typing import Any, NamedTuple

import numpy as np

from kin_node.core.transforms import Array

from .evaluation.expressions import FAULTS
from .headings import poses_among
from .library.symbolic import Lambdified
from .names import NO_TOOL, TOOL, is_joint
from .terms import Scalar, Term, ancestry, apply, substituted, symbol, value_of, varies
from .values import Record, array, number

LONGEST_ARM = 8  # joints that a list of unknown length is tried with
MOST_OUTPUTS = 6  # of one arm that are tried
_MOST_POINTS = 24
# x, px, pos_x, x_ee and x3 each belong with the y and the z of the same pattern.
_COORDINATE = re.compile(
    r"(?i)(|p_?|\w*_|pos|ee|d|o|t)([xyz])(|_\w+|\d+|e+|p|f|s|t|pos|tip|tool|end|val|value|coord)"
)
_ROTATIONS = (
    *([column + row for row in "xyz" for column in columns] for columns in ("noa", "nsa")),
    [f"r{row}{column}" for row in "123" for column in "123"],
)
_SINE_OR_COSINE = re.compile(r"([csCS])_?(\d{1,4})")
_POSITION = re.compile(
    r"(?i)^(p|xyz?|x|r|o)(_\w+|\d*|e+|ts?)$|pos|tip|tcp|(?<![a-z])ee|end|tool|coord|point"
)


class Output(NamedTuple):
    name: str
    line: int
    cells: list[Any]  # the top three rows of a pose, or the three numbers of a position

    @property
    def is_oriented(self) -> bool:
        return len(self.cells) == 12

    @property
    def is_a_moving_pose(self) -> bool:
        """Unlike a 3x3 rotation about z, which passes for a pose in the plane."""
        return self.is_oriented and any(map(varies, self.position))

    @property
    def position(self) -> list[Any]:
        return self.cells[3::4] if self.is_oriented else self.cells

    @property
    def rotation(self) -> list[Any]:
        """By rows. A position alone has none."""
        return (
            [c for index, c in enumerate(self.cells) if index % 4 < 3] if self.is_oriented else []
        )

    @property
    def terms(self) -> list[Term]:
        return [cell for cell in self.cells if type(cell) is Term]

    @property
    def is_worked_out(self) -> bool:
        """From two or more symbols, unlike a matrix that is only declared, or typed in."""
        return len(self.inputs("symbol")) > 1 and any(term.op != "symbol" for term in self.terms)

    @property
    def has_a_list_whole(self) -> bool:
        """Beside its entries, as in cos(q[0]) + cos(sum(q)) where q has no known length."""
        symbols = self.inputs("symbol")
        return not {s.name for s in symbols}.isdisjoint(
            s.variable for s in symbols if "[" in s.name
        )

    @property
    def joint_symbols(self) -> list[Term]:
        return list(filter(is_joint, self.inputs("symbol")))

    @property
    def turning(self) -> set[Term]:
        """The symbols in its rotation."""
        terms = (cell for cell in self.rotation if type(cell) is Term)
        return {leaf for term in terms for leaf in term.inputs if leaf.op == "symbol"}

    @property
    def lost_turns(self) -> list[Term]:
        """The unknowns in its rotation."""
        return self._replace(cells=self.rotation).inputs("unknown")

    @property
    def joints(self) -> int:
        """How many it seems to have, before anything is measured."""
        return len(self.joint_symbols or self.inputs("symbol"))

    @property
    def age(self) -> int:
        """Greater for what was worked out later."""
        return max((term.serial for term in self.terms), default=0)

    @property
    def lengths(self) -> int:
        """How many different numbers its position is made of, which grows towards the tool."""
        operands = (o for term in ancestry(self.position) if term.inputs for o in term.operands)
        values = {round(abs(value_of(o)), 9) for o in operands if not getattr(o, "inputs", None)}
        return len(values - {0, 1}) + len(self.inputs("symbol"))

    @property
    def numbers(self) -> set[float]:
        """The sizes of those that it is made with."""
        operands = [*self.cells, *(o for term in ancestry(self.cells) for o in term.operands)]
        return {round(abs(value_of(o)), 9) for o in operands if not varies(o)}

    def moved_to(self, position: Output) -> Output:
        """Its orientation at that position, which is an arm's pose if the two move as one body."""
        cells = list(self.cells)
        cells[3::4] = position.cells
        return self._replace(cells=cells)

    def oriented_by(self, turn: list[Any]) -> Output:
        """The pose at its position, for the nine cells of a rotation by rows."""
        x, y, z = self.position
        return self._replace(cells=[*turn[:3], x, *turn[3:6], y, *turn[6:], z])

    def turned_by(self, turn: Array) -> Output:
        return self._replace(cells=list((turn @ array(self.cells).reshape(3, 4)).flat))

    def inputs(self, op: str) -> list[Term]:
        found = {leaf for term in self.terms for leaf in term.inputs if leaf.op == op}
        return sorted(found, key=lambda leaf: leaf.serial)


def with_angles(outputs: list[Output]) -> list[Output]:
    """Books write c1 and s23 for cos(q1) and sin(q2 + q3), and scripts declare them as symbols."""
    symbols = {symbol for output in outputs for symbol in output.inputs("symbol")}
    short = {s: match for s in symbols if (match := _SINE_OR_COSINE.fullmatch(s.name))}
    found = {(match[1].lower(), match[2]) for match in short.values()}
    joints = {digit: symbol(f"q{digit}", 0, 0.3) for digit in digits} if short else {}
    formulas = {
        own: apply("cos" if match[1] in "cC" else "sin", sum(joints[digit] for digit in match[2]))
        for own, match in short.items()
        if found >= {("c", match[2]), ("s", match[2])}
    }
    if not formulas:
        return outputs
    return [output._replace(cells=substituted(output.cells, formulas)) for output in outputs]


def likeliest(outputs: list[Output]) -> list[Output]:
    """Those with the most joints first, a pose before a position, and the furthest from the base.

    Each set of symbols gets its turn, so that an inverse's many poses do not hide the robot's.
    """
    named_last = sorted(outputs, key=lambda output: bool(output.name))
    distinct = {tuple(map(id, o.terms)): o for o in named_last if o.is_worked_out}
    turning = {symbol for output in distinct.values() for symbol in output.turning}

    def standing(output: Output) -> tuple[int, bool]:
        """Where no name tells, a point's open coordinates must not pass for further joints."""
        symbols = output.inputs("symbol")
        joints = list(filter(is_joint, symbols)) or turning.intersection(symbols) or symbols
        return len(joints), output.is_oriented

    def is_the_tip(output: Output) -> bool:
        """A pose has `further_out` to lead on from it, and a position only its name."""
        return not output.is_oriented and bool(TOOL.search(output.name))

    ordered = sorted(distinct.values(), key=lambda o: (standing(o), o.age), reverse=True)
    ordered[: 2 * MOST_OUTPUTS] = sorted(
        ordered[: 2 * MOST_OUTPUTS],
        key=lambda o: (standing(o), not o.inputs("unknown"), is_the_tip(o), o.lengths),
        reverse=True,
    )
    groups: dict[frozenset[Term], list[Output]] = {}
    for output in ordered[:200]:
        symbols = frozenset(output.inputs("symbol"))
        key = next((own for own in groups if not own.isdisjoint(symbols)), symbols)
        groups.setdefault(key, []).append(output)
    return [output for group in list(groups.values())[:3] for output in group[:MOST_OUTPUTS]]


def outputs_in(value: Any, name: str, line: int, is_result: bool = False) -> Iterator[Output]:
    """Three numbers count as a position only in a result, or under a name that says so."""
    value = value.formula if isinstance(value, Lambdified) else value
    try:
        for cells in _shaped(value, is_result or bool(_POSITION.search(name)), 0):
            yield Output(name, line, [number(cell) for cell in cells])
    except FAULTS:
        return


def loose_positions(named: Mapping[str, Any], back: int = 0) -> Iterator[tuple[str, list[Any]]]:
    """Coordinates in variables of their own, each with the name of its x."""
    groups: dict[tuple[str, str], dict[str, str]] = {}
    for name, value in named.items():
        if (match := _COORDINATE.fullmatch(str(name))) and (cells := _entries(value)):
            group, axis = groups.setdefault((match[1], match[3]), {}), match[2].lower()
            if axis not in group or any(map(varies, cells)):  # X may be the arm's, and x a goal's
                group[axis] = name
    for names in (names for names in groups.values() if "x" in names and len(names) > 1):
        if point := point_in(
            [named[names[axis]] if axis in names else 0.0 for axis in "xyz"], back
        ):
            yield names["x"], point


def point_in(coordinates: list[Any], back: int = 0) -> list[Any]:
    """Of a cloud or a line through the joints, the last that is worked out, or one further `back`.

    Empty if they make no point.
    """
    lists = list(map(_entries, coordinates))
    lengths = {len(cells) for cells in lists if len(cells) != 1}
    if not lists or 0 in lengths or len(lengths) > 1:
        return []
    places = [n for n, cell in enumerate(lists[0]) if varies(cell)] or [0]
    return [cells[min(places[-1 - back :][0], len(cells) - 1)] for cells in lists]


def _entries(value: Any) -> list[Any]:
    """A number, or the first of a list's. A small matrix, such as Rx, has none."""
    if isinstance(value, np.ndarray):
        is_a_list = value.size > 16 or value.size == max(value.shape, default=1)
        value = list(value.flat[:_MOST_POINTS]) * is_a_list
    cells = value[:_MOST_POINTS] if isinstance(value, list) else [value]
    return cells * all(isinstance(cell, Scalar) for cell in cells)


def loose_rotation(named: Mapping[str, Any]) -> list[Any]:
    """By rows, from variables such as nx, oy and az, or r11 to r33. Empty if they make none."""
    lowered = {str(name).lower().replace("_", ""): value for name, value in named.items()}
    for names in _ROTATIONS:
        cells = [lowered.get(name) for name in names]
        if _is_a_rotation(cells):
            return cells
    return []


def with_further_joints(places: list[Output], values: Iterable[Any]) -> Iterator[Output]:
    """Code may keep a rotation apart from its position, and the last joint shows only in that."""
    turns = [v for v in values if isinstance(v, np.ndarray) and v.shape == (3, 3)]
    for turn in filter(_is_a_rotation, (list(turn.flat) for turn in turns[-3:])):
        others = [p for p in places if not p.is_oriented and set(p.terms).isdisjoint(turn)]
        for place in likeliest(others)[:1]:
            if len((pose := place.oriented_by(turn)).joint_symbols) > len(place.joint_symbols):
                yield pose


def _is_a_rotation(cells: list[Any]) -> bool:
    if not all(isinstance(cell, Scalar) for cell in cells):
        return False
    turn = np.reshape([value_of(cell) for cell in cells], (3, 3))
    return bool(np.allclose(turn @ turn.T, np.eye(3), atol=1e-3))


def _shaped(value: Any, may_be_position: bool, depth: int) -> Iterator[list[Any]]:
    if isinstance(value, Record | dict) and depth < 3:
        named = value.fields if isinstance(value, Record) else value
        for _, cells in loose_positions(named):
            others = (v for v in named.values() if varies(v) and all(v is not c for c in cells))
            yield from poses_among(*cells, *others)
        parts = [part for name, part in named.items() if not NO_TOOL.search(str(name))]
        yield from _among(parts, may_be_position, depth)
    elif isinstance(value, list | tuple | np.ndarray) and len(value) and depth < 3:
        if _is_ragged(value):
            yield from _among(list(getattr(value, "flat", value)), may_be_position, depth)
        else:
            cells = written_part(np.squeeze(np.asarray(array(value))))
            yield from _poses_in(cells)
            is_a_point = cells.shape == (4,) and value_of(cells[3]) == 1
            yield from _positions_in(cells) if may_be_position or is_a_point else ()


def written_part(cells: Any) -> Any:
    """C passes a pointer for a result of any length, and the rest of it is left as it came."""
    end = len(cells) if cells.ndim == 1 else 0
    while end and getattr(cells[end - 1], "name", "").endswith(f"[{end - 1}]"):
        end -= 1
    return cells[:end] if 1 <= end <= 7 < len(cells) else cells


def _is_ragged(items: Any) -> bool:
    if isinstance(items, np.ndarray):  # only MATLAB's arrays of structs are
        return items.size > 0 and len(getattr(items.flat[0], "fields", ())) > 2
    shapes = {
        np.shape(array([item])) if not isinstance(item, dict | None) else None for item in items
    }
    return len(shapes) > 1 or None in shapes or any(isinstance(i, Record) and i.kind for i in items)


def _among(parts: list[Any], may_be_position: bool, depth: int) -> Iterator[list[Any]]:
    """The poses in each part, and that of a rotation beside a position."""
    lasts = (p[-1] if isinstance(p, list) and p else p for p in parts)  # of each frame's
    arrays = [np.squeeze(np.asarray(array(p))) for p in lasts if isinstance(p, np.ndarray)]
    turns, shifts = ([a for a in arrays if a.shape == shape] for shape in ((3, 3), (3,)))
    if len(turns) == 1 and shifts:
        yield list(np.column_stack((turns[0], shifts[0])).flat)
    if may_be_position and len(parts) > 3 and all(isinstance(part, Scalar) for part in parts[:3]):
        yield from poses_among(*takewhile(lambda part: isinstance(part, Scalar), parts[:7]))
    for part in parts[-40:]:
        yield from _shaped(part, may_be_position, depth + 1)


def _poses_in(cells: Any) -> Iterator[list[Any]]:
    if cells.ndim == 3 and (4, 4) in (cells.shape[1:], cells.shape[:2]):
        is_last = cells.shape[1:] != (4, 4) or not is_last_row(cells[0, 3])
        for pose in np.moveaxis(cells, -1, 0) if is_last else cells:
            yield from _poses_in(pose)
    elif cells.shape in ((4, 4), (16,)):
        pose = cells.reshape(4, 4)
        is_turned = is_last_row(pose[:, 3]) and not is_last_row(pose[3])
        yield list((pose.T if is_turned else pose)[:3].flat)
    elif cells.ndim == 2 and min(cells.shape) == 4 and not max(cells.shape) % 4:  # side by side
        for pose in np.split(cells, max(cells.shape) // 4, int(np.argmax(cells.shape)))[-20:]:
            yield from _poses_in(pose) if is_last_row(pose[3]) else ()
    elif cells.shape in ((3, 4), (12,)):
        yield list(cells.flat)
    elif cells.shape == (3, 3) and is_last_row([0, *cells[2]]):  # a pose in the plane
        (a, b, x), (c, d, y), _ = cells
        yield [a, b, 0, x, c, d, 0, y, 0, 0, 1, 0]


def _positions_in(cells: Any) -> Iterator[list[Any]]:
    if cells.ndim == 1 and 2 <= len(cells) <= 7:
        yield from poses_among(*cells)
    if cells.ndim == 2 and not is_last_row(cells[-1]):  # the places of all joints, the tool's last
        for way in (way for way in (cells, cells.T) if len(way) > 2 or way.shape == (2, 3)):
            is_homogeneous = way.shape[1] == 4 and set(map(value_of, way[:, 3])) in ({0}, {1})
            if way.shape[1] in (2, 3) or is_homogeneous:
                yield [*way[-1], 0.0][:3]


def is_last_row(cells: Any) -> bool:
    return [value_of(cell) for cell in cells] == [0, 0, 0, 1]
