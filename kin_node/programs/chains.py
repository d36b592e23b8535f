"""From a program's output to a serial chain: which symbols are joints, and how they move it."""

from __future__ import annotations

import math
import re
import zlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.transforms import Array

from .evaluation.machine import Settings
from .identify import SerialChain, identify, identify_coupled, with_level_tool
from .names import (
    JOINT_NAME,
    OFFSET,
    SLIDE,
    SURELY_A_SLIDE,
    TWIST,
    are_no_twists,
    is_joint,
    number_in,
)
from .outputs import Output
from .terms import Term, ancestry, is_right_angle, sampled

MOST_JOINTS = 20


@dataclass(frozen=True)
class Reading:
    output: Output
    joints: list[Term]  # in the order of the chain's values
    parameters: dict[Term, float]  # the other symbols, with their values or stand-ins
    chain: SerialChain

    @property
    def first_screws(self) -> list[int]:
        """For each joint, the first of the chain's screws that it moves."""
        return [int(np.flatnonzero(column)[0]) for column in self.chain.rates.T]

    @property
    def arm_order(self) -> list[int]:
        """The places in `joints`, from the base outwards."""
        return sorted(range(len(self.joints)), key=self.first_screws.__getitem__)

    @property
    def is_backwards(self) -> bool:
        """From the tool to the base, as the inverse of an arm's pose is."""
        return len(self.joints) > 2 and self.arm_order == sorted(self.arm_order, reverse=True)

    @property
    def values(self) -> dict[str, float]:
        """Those of its parameters by label, as a Formula takes them."""
        return {symbol.label: value for symbol, value in self.parameters.items()}

    def slides(self, joint: Term) -> bool:
        return self.chain.screws[self.first_screws[self.joints.index(joint)]].point is None

    @property
    def skipped(self) -> int:
        """How many joints come before its first, as far as names such as q4, q5, q6 tell."""
        first, *_, last = sorted(number_in(joint.name) for joint in self.joints * 2)
        return int(first) - 1 if 1 < first <= last < 10 and "[" not in self.joints[0].name else 0

    @cached_property
    def idle_motions(self) -> Array:
        """A row for each way to move the joints together that never moves the tool."""
        count, units = len(self.joints), np.abs(self.chain.rates).max(axis=0)
        places = np.random.default_rng(0).uniform(-1, 1, (6, 1, count))
        ahead, behind = (
            self.chain(((places + step * np.eye(count)) / units).reshape(-1, count))
            for step in (1e-4, -1e-4)
        )
        slopes = (ahead - behind).reshape(6, count, 16).swapaxes(0, 1).reshape(count, -1)
        sizes = np.linalg.norm(slopes, axis=1, keepdims=True)
        ways, gains, _ = np.linalg.svd(slopes / np.where(sizes > 0, sizes, 1))
        return np.asarray(ways.T[gains < 1e-7])

    @property
    def redundant(self) -> list[Term]:
        """The joints that take part in those, as two on one axis do. Some may be constants."""
        shares = np.abs(self.idle_motions).sum(axis=0)
        return [joint for joint, share in zip(self.joints, shares, strict=True) if share > 1e-3]

    @property
    def shifted(self) -> set[Term]:
        """The joints to whose angles the code adds another number than a right angle."""
        formula = Formula(self.output, self.values)
        at_zero = formula.terms(dict.fromkeys(self.joints, np.zeros(())))
        odd = (angle for angle in formula.angles if not is_right_angle(float(at_zero[angle])))
        return {joint for angle in odd for joint in self.joints if joint in angle.inputs}

    @property
    def freedoms(self) -> int:
        return len(self.joints) - len(self.idle_motions)

    @property
    def ends_on_its_last_axis(self) -> bool:
        """As the matrix of a DH row does, if its two angles are taken for joints."""
        direction, point = self.chain.screws[-1]
        way = None if point is None else self.chain.home[:3, 3] - point
        return way is not None and bool(tf.norm(np.cross(way, direction)) < 1e-7)

    @property
    def is_a_pattern(self) -> bool:
        """With no length of its own, it is the matrix of any link, or polar coordinates."""
        are_named = all(JOINT_NAME.fullmatch(j.name) or j.name[-1].isdigit() for j in self.joints)
        return not (self._has_lengths or are_named)

    @property
    def is_one_link(self) -> bool:
        """Whether its joints may be the theta, d, a and alpha of a row, whatever their names."""
        return not self._has_lengths and sum(map(self.slides, self.joints)) == 2

    @property
    def _has_lengths(self) -> bool:
        points = [np.cross(s.point, s.direction) for s in self.chain.screws if s.point is not None]
        return bool(np.abs([*points, self.chain.home[:3, 3]]).max() > 1e-7)


def _stand_in(label: str) -> float:
    """The same for one name in every function, so that these can be compared."""
    return 0.3 + 0.5 * (zlib.crc32(label.encode()) * 0.618 % 1)


def _are_rotations(turns: Array) -> bool:
    is_bent = np.abs(turns @ turns.swapaxes(1, 2) - np.eye(3)).max() > 0.01
    return not (is_bent or np.linalg.det(turns).max() < 0)  # a mirror image is none either


def _is_an_angle(cell: Term, own: Term) -> bool:
    """A symbol as it is, by its name, or one that is changed from degrees."""
    if cell is own:
        return own.op == "symbol" and bool(re.search(r"(?i)theta|ang|yaw|rad$", own.name))
    return math.isclose(cell.value, math.radians(own.value))


class Formula:
    """An output as a function of some of its terms. Other symbols have `values`, or any value."""

    def __init__(self, output: Output, values: Mapping[str, float]) -> None:
        self.output, self.order = output, ancestry(output.cells)
        self.symbols = output.inputs("symbol")
        self.values = {s: values.get(s.label, _stand_in(s.label)) for s in self.symbols}

    def terms(self, varied: Mapping[Term, Array]) -> dict[Term, Array]:
        return sampled(self.order, self.values | dict(varied))

    def poses(self, varied: list[Term], x: Array) -> Array:
        values, poses = self.terms(dict(zip(varied, x.T, strict=True))), tf.identity((len(x),))
        for index, cell in enumerate(self.output.cells):
            place = divmod(index, 4) if self.output.is_oriented else (index, 3)
            poses[:, place[0], place[1]] = values[cell] if type(cell) is Term else cell
        return poses

    def _turns(self) -> Array:
        x = np.random.default_rng(0).uniform(-90, 90, (3, len(self.symbols)))  # may be degrees
        return self.poses(self.symbols, x)[:, :3, :3]

    def is_rigid(self) -> bool:
        return _are_rotations(self._turns())

    def odd_entry(self) -> tuple[int, int] | None:
        """The row and column, from 1, of the only entry that keeps it from being a rotation.

        Each entry of a rotation follows from the two other rows, as their cross product.
        """
        turns, found = self._turns(), []
        implied = np.cross(np.roll(turns, -1, axis=1), np.roll(turns, -2, axis=1))
        for row, column in np.ndindex(3, 3):
            mended = turns.copy()
            mended[:, row, column] = implied[:, row, column]
            found += [(row + 1, column + 1)] * _are_rotations(mended)
        return found[0] if len(found) == 1 else None

    def only_turns(self, joints: list[Term]) -> bool:
        """Whether it is a rotation about a fixed point, or one of its columns."""
        x = np.random.default_rng(1).uniform(-1, 1, (8, len(joints)))
        reach = np.linalg.norm(places := self.poses(joints, x)[:, :3, 3], axis=1)
        is_a_column = not self.output.is_oriented and np.abs(reach - 1).max() < 1e-9
        return bool(np.ptp(places, axis=0).max() < 1e-9 or is_a_column)

    def is_a_free_body(self) -> bool:
        """Whether it is a pose from x, y, z and angles, which needs no arm."""
        cells = self.output.position
        shifts = set(self.symbols) - self.turning
        x, y, z = (shifts.intersection(getattr(cell, "inputs", ())) for cell in cells)
        is_named = any(JOINT_NAME.fullmatch(symbol.name) for symbol in self.symbols)
        return (len(self.turning) >= 3 or not is_named) and all((x - y - z, y - x - z, z - x - y))

    def is_polar(self) -> bool:
        """Whether one of a position's numbers is an angle that turns nothing, as in (r, θ, z)."""
        cells = self.output.terms if self.turning and not self.output.is_oriented else []
        alone = ((cell, own[0]) for cell in cells if len(own := cell.among("symbol")) == 1)
        return any(_is_an_angle(cell, own) for cell, own in alone if own not in self.turning)

    @cached_property
    def turning(self) -> set[Term]:
        return {symbol for angle in self.angles for symbol in angle.among("symbol")}

    def has_open_table(self) -> bool:
        """Whether its twists are the entries of a matrix that has no values."""
        turning = {symbol.name for symbol in self.turning}
        entries = [parts for name in turning if len(parts := name.split("[")) == 3]
        rows, columns = ({parts[axis] for parts in entries} for axis in (1, 2))
        is_table = len(entries) < len(turning) or min(len(rows), len(columns)) > 1
        return bool(entries) and is_table

    @cached_property
    def angles(self) -> list[Term]:
        """What it takes a sine or a cosine of."""
        taken = (term.operands[0] for term in self.order if term.op in ("sin", "cos"))
        return [
            term for term in dict.fromkeys(taken) if type(term) is Term and term.among("symbol")
        ]


def joints_of(formula: Formula, arguments: list[Term], settings: Settings) -> list[Term]:
    """A symbol that turns something is a joint. One that shifts is a length, unless its name or its
    place among the joints says that it slides. A function's joints are among its `arguments`.
    """
    pool = [s for s in arguments if s in formula.symbols] or formula.symbols
    marked = [s for s in formula.symbols if settings.marks(s.label) or settings.marks(_list_of(s))]
    unvalued = [symbol for symbol in pool if symbol.label not in settings.values]
    free = _without_constants(unvalued, formula.turning, bool(arguments))
    hinges = [symbol for symbol in free if symbol in formula.turning]
    slides = _slides_among(free, hinges, bool(arguments)) if hinges or marked else []
    found = {*marked, *hinges, *(slides or _gantry(formula, free))}
    joints = [symbol for symbol in dict.fromkeys((*pool, *marked)) if symbol in found]
    return joints if arguments else _by_number(joints)


def _without_constants(symbols: list[Term], turning: set[Term], are_arguments: bool) -> list[Term]:
    """Those that are called offsets or twists, unless nothing else could be the joints."""
    if not are_arguments or any(s in turning and not OFFSET.search(s.name) for s in symbols):
        symbols = [symbol for symbol in symbols if not OFFSET.search(symbol.name)]
    if are_no_twists({symbol.name for symbol in symbols if symbol in turning}):
        return symbols
    return [symbol for symbol in symbols if not TWIST.match(symbol.name)]


def _slides_among(free: list[Term], hinges: list[Term], are_arguments: bool) -> list[Term]:
    """Those that are called like a joint, or like a slide with a number that no hinge has."""
    lists = {_list_of(hinge) for hinge in hinges if "[" in hinge.name}
    sure = [s for s in free if JOINT_NAME.fullmatch(s.name) or _list_of(s) in lists]
    if not are_arguments and all("[" in hinge.name for hinge in hinges):
        return sure  # any other would be in the list too
    sliding = {number_in(s.name) for s in sure if s not in hinges} - {math.inf}
    named = [s for s in free if SLIDE.fullmatch(s.name) and number_in(s.name) not in sliding]
    taken = {number_in(hinge.name) for hinge in hinges}
    places = taken | {number_in(symbol.name) for symbol in named}
    first_gap = next(number for number in range(1, len(places) + 2) if number not in places)
    has_one_gap = 2 < len(taken) == max(taken) - min(taken)  # theta1, theta3, theta4

    def fits(symbol: Term) -> bool:
        number = number_in(symbol.name)
        is_said = are_arguments or is_joint(symbol) or bool(SURELY_A_SLIDE.fullmatch(symbol.name))
        leads_up = number < max(taken, default=0) < first_gap  # d1, d2, d3, theta4
        is_a_tool = number > max(taken, default=0) > 4  # a length after a wrist
        is_near = number <= len(hinges) + 1 and not is_a_tool
        return number not in taken and (is_said or leads_up or is_near)

    is_lone = has_one_gap and len(free) == len(hinges) + 1
    return sure + [symbol for symbol in named if is_lone or fits(symbol)]


def _gantry(formula: Formula, free: list[Term]) -> list[Term]:
    """The d1, d2 and d3 of a pose in which nothing turns."""
    named = [s for s in free if JOINT_NAME.fullmatch(s.name) or SLIDE.fullmatch(s.name)]
    numbers = sorted(number_in(symbol.name) for symbol in named)
    is_a_gantry = numbers in ([0, 1, 2], [1, 2, 3]) and not formula.turning
    return named if is_a_gantry and formula.output.is_oriented else []


def _by_number(joints: list[Term]) -> list[Term]:
    """One without a number fills a gap. If there is none, it stays where it was declared."""
    numbers = [number_in(joint.name) for joint in joints]
    if (given := [n for n in numbers if n < math.inf]) == [*range(1, len(given) + 1)]:
        return joints
    left = (number for number in range(1, len(joints) + 1) if number not in numbers)
    places = [next(left) if number == math.inf else number for number in numbers]
    return [joint for _, joint in sorted(zip(places, joints, strict=True), key=lambda p: p[0])]


def _list_of(symbol: Term) -> str:
    """q[2] is in the list q, and joint1_position[0] goes with joint2_position[0]."""
    return re.sub(r"(?<=joint)\d", "", symbol.name.rpartition("[")[0])


def in_arm_order(reading: Reading) -> Reading:
    """For symbols, which unlike a function's arguments have no order of their own."""
    order = reading.arm_order
    chain = replace(reading.chain, rates=reading.chain.rates[:, order])
    return replace(reading, joints=[reading.joints[index] for index in order], chain=chain)


def read_chain(formula: Formula, joints: list[Term]) -> Reading | None:
    if not 2 <= len(joints) <= MOST_JOINTS:
        return None
    if formula.output.is_oriented and not formula.is_rigid():  # which spares a long search
        return None
    if (chain := _chain_of(formula, joints) or _palletiser(formula, joints)) is None:
        return None
    if formula.only_turns(joints):
        return None
    moves = np.abs(chain.rates).max(axis=0) > 0
    kept = [joint for joint, is_used in zip(joints, moves, strict=True) if is_used]
    parameters = {s: value for s, value in formula.values.items() if s not in joints}
    found = Reading(formula.output, kept, parameters, replace(chain, rates=chain.rates[:, moves]))
    return None if found.freedoms < min(2, len(kept) - 1) else found  # all on one axis


def _chain_of(formula: Formula, joints: list[Term]) -> SerialChain | None:
    task = partial(formula.poses, joints), len(joints), formula.output.is_oriented
    return identify(*task) or _through_angles(formula, joints) or identify_coupled(*task)


def _palletiser(formula: Formula, joints: list[Term]) -> SerialChain | None:
    """Its tool stays level while its arm tilts, which takes an axis that the code does not show."""
    function, output = partial(formula.poses, joints), formula.output
    uprights = function(np.random.default_rng(0).uniform(-3, 3, (4, len(joints))))[:, 2, :3]
    if not (output.is_oriented and np.ptp(uprights, axis=0).max() < 1e-9):
        return None
    values = {symbol.label: value for symbol, value in formula.values.items()}
    arm = _chain_of(Formula(output._replace(cells=output.position), values), joints)
    hinges = (screw for screw in arm.screws if screw.point is not None) if arm else ()
    tilts = any(abs(hinge.direction[2]) < 0.5 for hinge in hinges)
    return with_level_tool(arm, function) if arm and tilts else None


def _through_angles(formula: Formula, joints: list[Term]) -> SerialChain | None:
    """Where the code turns by sums of its joint values, take each sum for a joint of its own."""
    count = len(joints)
    angles = [angle for angle in formula.angles if not angle.inputs.isdisjoint(joints)]
    steps = np.vstack((np.zeros(count), np.eye(count), np.ones(count)))
    values = formula.terms(dict(zip(joints, steps.T, strict=True)))
    slopes = np.array([values[angle][1:-1] - values[angle][0] for angle in angles]).reshape(
        -1, count
    )
    zeros, ends = (np.array([values[angle][row] for angle in angles]) for row in (0, -1))
    if not np.allclose(zeros + slopes.sum(axis=1), ends):
        return None
    sums: list[Array] = []
    shares = np.zeros((len(angles), len(angles)))  # each angle is a sum, or its negative
    for row, slope in enumerate(slopes):
        same = [
            (i, s) for i, old in enumerate(sums) for s in (1, -1) if np.allclose(s * old, slope)
        ]
        column, sign = same[0] if same else (len(sums), 1)
        shares[row, column], sums = sign, sums + [slope] * (not same)
    slides = [joint for joint, column in zip(joints, slopes.T, strict=True) if not column.any()]
    mixing = np.array([*sums, *(np.eye(count)[joints.index(joint)] for joint in slides)])
    if len(mixing) > MOST_JOINTS:
        return None

    def function(u: Array) -> Array:
        turns = zeros + u[:, : len(sums)] @ shares[:, : len(sums)].T
        return formula.poses([*angles, *slides], np.hstack((turns, u[:, len(sums) :])))

    task = function, len(mixing), formula.output.is_oriented
    chain = identify(*task) or (identify_coupled(*task) if len(mixing) == count < 6 else None)
    if chain is None:
        return None
    chain = replace(chain, rates=chain.rates @ mixing)
    x = np.random.default_rng(0).uniform(-3, 3, (12, count))
    error = chain.gap(formula.poses(joints, x), x)
    return replace(chain, error=max(error, chain.error)) if error < 2 * chain.error + 1e-9 else None
