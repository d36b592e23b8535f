"""One run of a script or a function: which of its outputs is the arm, or why none is."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.transforms import Array

from .chains import Formula, Reading, in_arm_order, joints_of, read_chain
from .doubts import (
    RETURNS_NO_POSE,
    TOOL_ANGLE,
    UNKNOWN_ANGLES,
    doubts_about,
    left_out,
    may_be_offsets,
)
from .frames import joint_origins
from .identify import ROUGH
from .misses import (
    Miss,
    in_polar_coordinates,
    no_serial_arm,
    returns_what_is_lost,
    too_general,
    unfollowed,
)
from .names import (
    FORWARD,
    JOINT_NAME,
    LIKE_A_SCRIPT,
    NEUTRAL,
    NO_TIP,
    OTHER_TASK,
    SURELY_A_TABLE,
    number_in,
    odd_ones,
    rank_of,
)
from .outputs import LONGEST_ARM, MOST_OUTPUTS, Output, likeliest
from .program import Program
from .rivals import (
    filled_in,
    further_out,
    is_a_near_twin,
    is_another_finger,
    moving_apart,
    tool_points,
)
from .runs import Run
from .terms import Term, substituted


@dataclass(frozen=True)
class PoseFunction:
    name: str  # of the function, or of a script's variable
    line: int
    reading: Reading
    rank: int  # FORWARD for one that is called so, and for a script with symbols
    remarks: tuple[tuple[int, str], ...] = ()  # what is in doubt, by line
    borrowed: tuple[str, ...] = ()  # helpers, such as Rz, that the file calls and does not define
    may_be_offsets: bool = False  # what is taken for its joints' values may be their offsets
    length_unit: str | None = None  # of its pose, where it returns a thousandth of that
    calls: frozenset[int] = frozenset()  # the lines of the functions that it uses
    owner: str = ""  # the class of a method, or the function that has set it up
    # Of parameters that get their values from outside the code: as written, and where.
    outer_values: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    ends: tuple[tuple[int, str], ...] = ()  # remarks on what it leaves out, such as a tool
    other_numbers: tuple[tuple[int, str], ...] = ()  # remarks on those that the file also gives it
    origins: Mapping[int, Array] = field(default_factory=dict)  # of its own frames, by joint
    arguments: tuple[str, ...] = ()
    has_a_setter: bool = False  # as its run has

    @property
    def title(self) -> str:
        return self.name or "the script"

    @property
    def lacks_only_arguments(self) -> bool:
        return all(symbol.variable in self.arguments for symbol in self.reading.parameters)

    @property
    def is_followed(self) -> bool:
        """All the way from its joints' values to its pose."""
        is_lost = any(why == UNKNOWN_ANGLES for _, why in self.remarks)
        return not (is_lost or self.reading.output.inputs("doubt"))

    def with_remarks(self, remarks: Iterable[tuple[int, str]]) -> PoseFunction:
        return replace(self, remarks=(*self.remarks, *remarks))


class RunReader:
    """Looks for the tool's pose in one run: in what it returns, or else in its variables."""

    def __init__(self, program: Program, run: Run, misses: list[Miss]) -> None:
        self._program, self._run, self._misses = program, run, misses
        self._settings, self._rank = program.evaluator.settings, rank_of(run.name)

    def function(self) -> Iterator[PoseFunction]:
        run = self._run
        results, variables = map(self._possible, (run.returned, run.variables))
        returned = self._best(results)
        is_settled = returned and returned.output.is_oriented
        inner = None if is_settled else self._best(variables, returned)
        if (first := inner or returned) is None:
            self._misses += self._why_nothing_is_found()
            return
        first = self._instead_of(first, filled_in(first, variables)) or first
        first = self._oriented(first, variables)
        if self._is_a_part(first, [*results, *variables]):
            return
        outermost = first if returned else self._outermost(first, variables)
        whole = self._in_order(self._without_constants(outermost))
        reading = self._without_tool_angle(whole)
        remarks = list(self._remarks(reading, results, variables))
        if reading is not whole:
            remarks.append((reading.output.line, TOOL_ANGLE.format(whole.joints[-1])))
        if outermost is not first:
            taken = f"{reading.output.name} is read as the tool, as it lies further out than this"
            remarks.append((first.output.line, taken))
        if returned is None and returns_what_is_lost(run):
            remarks.append((run.line, RETURNS_NO_POSE.format(run.name)))
        yield PoseFunction(
            run.name or reading.output.name,
            run.line if run.name else reading.output.line,
            reading,
            self._rank if run.name else self._rank_of_script(reading.output),
            tuple(remarks),
            tuple(sorted(run.notes.borrowed)),
            may_be_offsets(reading, self._program.evaluator),
            "mm" if inner and returned and _scale_between(inner, returned) == 1e-3 else None,
            frozenset(node.lineno for node in run.notes.seen),
            origins=joint_origins(reading, run),
            arguments=tuple(run.parameters),
            has_a_setter=run.has_a_setter,
        )

    def _oriented(self, reading: Reading, variables: list[Output]) -> Reading:
        """A position gets the orientation of the product that it is taken from."""
        if reading.output.is_oriented:
            return reading
        pose = RunReader(self._program, self._run, [])._best(self._run.unnamed, reading)
        if not pose or {*reading.joints} - {*pose.joints} or self._is_a_part(pose, variables):
            return reading
        return replace(pose, output=reading.output._replace(cells=pose.output.cells))

    def _rank_of_script(self, output: Output) -> int:
        if NO_TIP.search(output.name) and not output.is_oriented:
            return OTHER_TASK
        return NEUTRAL if self._settings.frees_angles else FORWARD

    def _outermost(self, first: Reading, variables: list[Output]) -> Reading:
        """The frame or the point on its last link that is the tool."""
        values = self._settings.values
        frame = self._instead_of(first, further_out(first, variables, values)) or first
        return self._instead_of(frame, tool_points(frame, variables, values)) or frame

    def _possible(self, outputs: list[Output]) -> list[Output]:
        """A Jacobian's column would pass for a position."""
        if self._rank != OTHER_TASK or (LIKE_A_SCRIPT.search(self._run.name)):
            return outputs
        return [o for o in outputs if o.is_oriented or rank_of(o.name) == FORWARD]

    def _why_nothing_is_found(self) -> list[Miss]:
        run = self._run
        if self._rank != FORWARD:
            return []
        if any(map(SURELY_A_TABLE.search, run.parameters)):
            return [too_general(run, 1)]
        nothing = Output("", run.line, [])
        return [unfollowed(run, nothing, 0, c, self._settings) for c in run.notes.failures[:1]]

    def _in_order(self, reading: Reading) -> Reading:
        """Arguments and numbered names have an order of their own. Others get that of the arm."""
        are_arguments = any(joint.variable in self._run.parameters for joint in reading.joints)
        numbers = sorted(number_in(joint.name) for joint in reading.joints)
        is_ordered = are_arguments or all(b - a in (1, 2) for a, b in pairwise(numbers))
        return reading if is_ordered else in_arm_order(reading)

    def _remarks(
        self, reading: Reading, results: list[Output], variables: list[Output]
    ) -> Iterator[tuple[int, str]]:
        run = self._run
        yield from doubts_about(reading, run, self._program.evaluator)
        if run.has_branched and not self._holds_elsewhere(reading):
            other = "at other joint values this takes another branch, which gives another robot"
            yield run.line, other
        yield from left_out(reading, [*results, *variables], run)
        if self._returns_another_point(reading, results):
            yield run.line, f"{run.name} also returns a point beyond the pose that is read"
        values = self._settings.values
        if moving_apart(reading, results, values):
            yield run.line, f"{run.name} returns poses of two different arms, and one is read"
        others = [] if results else moving_apart(reading, variables, values)
        for finger in [o for o in others if o.name and is_another_finger(o, reading, values)][:1]:
            why = f"{finger.name} moves otherwise with the last joint, as a second finger does"
            yield finger.line, f"{why}; it is left out"
        for twin in [o for o in others if is_a_near_twin(o, reading, values)][:1]:
            why = f"{twin.name or 'this'} is almost the same arm, as before or after a calibration"
            yield twin.line, f"{why}; to read that one, remove {reading.output.name or 'the other'}"

    def _instead_of(self, reading: Reading, outputs: Iterable[Output]) -> Reading | None:
        found = (read_chain(*self._joints(output)) for output in outputs)
        return next((r for r in found if r and len(r.joints) == len(reading.joints)), None)

    def _without_constants(self, reading: Reading) -> Reading:
        """A typed phi, theta in theta + q, or the 0 in fk([0, q1]), if it only adds to a joint."""
        evaluator, marks = self._program.evaluator, self._settings.marks
        odd = odd_ones([joint.name for joint in reading.joints])
        freed = {joint: value for joint, value in evaluator.freed.items() if joint.name in odd}
        spare = [joint for joint in reading.redundant if not marks(joint.label)]
        # One offset shows that its whole list holds offsets, also for a slide.
        lists = {joint.variable for joint in spare if joint in freed}
        constants = {j: v for j, v in freed.items() if j.variable in lists and not marks(j.label)}
        # Among the fields of some settings, a lone angle is a mount's or a tool's.
        late = self._settings.late if len(odd) == 1 else ()
        constants |= {joint: value for joint, value in freed.items() if joint.name in late}
        reading = self._with_values(reading, constants)
        still = set(spare).intersection(reading.redundant)
        return self._with_values(
            reading, {j: v for j, v in evaluator.maybe_fixed.items() if j in still}
        )

    def _without_tool_angle(self, reading: Reading) -> Reading:
        """A table's row for the tool often has a q7 like any other, about the axis of q6."""
        *others, last = reading.joints
        is_spare = len(others) >= 6 and reading.redundant == [others[-1], last]
        is_said = self._settings.marks(last.label) or last.variable in self._run.parameters
        return self._with_values(reading, {last: 0}) if is_spare and not is_said else reading

    def _with_values(self, reading: Reading, constants: dict[Term, Any]) -> Reading:
        """Unless the joints that are left cannot do what those on their axes did."""
        if not constants:
            return reading
        output = reading.output._replace(cells=substituted(reading.output.cells, constants))
        simpler, lone = read_chain(*self._joints(output)), constants.keys() - reading.redundant
        return simpler if simpler and simpler.freedoms == reading.freedoms - len(lone) else reading

    def _returns_another_point(self, reading: Reading, results: list[Output]) -> bool:
        if not (reading.output.is_oriented and any(o is reading.output for o in results)):
            return False
        point = self._instead_of(reading, likeliest([o for o in results if not o.is_oriented])[:1])
        return bool(
            point and not _scale_between(reading, point) and point.chain.reach > reading.chain.reach
        )

    def _is_a_part(self, reading: Reading, outputs: list[Output]) -> bool:
        """Whether a later pose has more joints. That whole arm is then among the misses."""
        later = [o for o in outputs if o.is_a_moving_pose and o.age > reading.output.age]
        return any(set(self._joints(o)[1]) > set(reading.joints) for o in later[-MOST_OUTPUTS:])

    def _joints(self, output: Output) -> tuple[Formula, list[Term]]:
        formula = Formula(output, self._settings.values)
        place = {name: index for index, name in enumerate(self._run.parameters)}
        own = [s for s in formula.symbols if s.variable in place]
        listed = [s for s in own if "[" in s.name and JOINT_NAME.fullmatch(s.name)]
        own = listed if len(listed) > 2 else own  # beside a list of joints, others are constants
        own.sort(key=lambda s: (place[s.variable], len(s.name), s.name))
        given = [angle for angle in formula.angles if not angle.inputs.isdisjoint(own)]
        # An object may hold further joints. What is added to an argument is its offset.
        apart = formula.turning.difference(own, *(angle.inputs for angle in given))
        own += (s for s in formula.symbols if s in apart and "joint" in s.name.lower())
        return formula, joints_of(formula, own * bool(given), self._settings)

    def _best(self, outputs: list[Output], position: Reading | None = None) -> Reading | None:
        """The first that is an arm. With a `position`, a pose that carries it."""
        missed: list[set[Term]] = []  # the joints of whole arms, whose parts are no robots
        general: set[Term] = set()  # what was taken for joints, and is a table's entries
        parts: list[Reading] = []  # such as inv(T04), or inv(T01) * T04, in which a joint cancels
        for output in likeliest([o for o in outputs if o.is_oriented or not position]):
            self._program.evaluator.tick()
            (formula, joints), unknowns = self._joints(output), output.inputs("unknown")
            is_a_piece = general.intersection(joints) or any(set(joints) < arm for arm in missed)
            if is_a_piece or self._is_no_arm(formula, joints):
                continue
            is_general = formula.has_open_table()
            reading = None if unknowns or is_general else read_chain(formula, joints)
            count = max(len(joints), output.joints * bool(unknowns))
            if is_general or (reading and self._fits_any_arm(reading)):
                self._misses.append(too_general(self._run, count))
                general |= set(joints)
            elif reading is None:
                self._misses += self._why_not(formula, joints, count)
                missed += [set(joints)] * (count > 1 and output.is_oriented and not unknowns)
            elif reading := self._carrying(reading, position):
                if len(reading.joints) == len(joints) and not reading.is_backwards:
                    return max([*parts, reading], key=lambda r: (len(r.joints), not r.is_backwards))
                parts += [reading] * (len(reading.joints) > 1)
        return parts[0] if parts else None

    def _is_no_arm(self, formula: Formula, joints: list[Term]) -> bool:
        output = formula.output
        if output.has_a_list_whole:
            return True
        if self._rank != FORWARD and (formula.is_a_free_body() or self._run.takes_a_pose):
            return True
        if self._settings.frees_angles and output.is_oriented and formula.only_turns(joints):
            return True  # a goal, with its Euler angles typed in
        if is_polar := formula.is_polar():
            self._misses.append(in_polar_coordinates(formula.output, len(joints)))
        return is_polar

    def _carrying(self, pose: Reading, position: Reading | None) -> Reading | None:
        if position is None or _scale_between(pose, position):
            return pose
        turned = pose.output.turned_by(_turn_between(pose, position))
        return read_chain(*self._joints(turned.moved_to(position.output)))

    def _why_not(self, formula: Formula, joints: list[Term], count: int) -> list[Miss]:
        """A script's position may be no tool's, so it only counts where nothing else is found."""
        run, output = self._run, formula.output
        unknowns, is_meant = output.inputs("unknown"), output.is_oriented or self._rank == FORWARD
        if count < 2 or (not is_meant and (unknowns or run.name)):
            return []
        if unknowns:
            return [unfollowed(run, output, count, unknowns[0], self._settings)]
        is_a_product = formula.angles and any(len(t.among("symbol")) > 1 for t in output.terms)
        if self._rank == OTHER_TASK or not is_a_product or formula.only_turns(joints):
            return []
        miss = no_serial_arm(run, output, count, self._settings)
        return [miss if is_meant else miss._replace(joints=0)]

    def _fits_any_arm(self, reading: Reading) -> bool:
        """A function may leave a whole table open, or be the matrix of one of its rows."""
        count = len(reading.joints)
        unvalued = sum(s.label not in self._settings.values for s in reading.parameters)
        first, *_, last = (screw.direction for screw in reading.chain.screws * 2)
        arguments = len(self._run.parameters)  # in C, a fifth takes the result
        is_a_row = (count, unvalued) == (2, 2) and float(abs(first @ last)) < 1e-6
        is_a_row &= (arguments == 4 and self._rank != FORWARD) or (
            arguments in (4, 5) and reading.ends_on_its_last_axis
        )
        is_a_row |= count == arguments == 4 and self._rank != FORWARD and reading.is_one_link
        is_open = unvalued >= 3 * count - (count > 2)  # the last twist moves no position
        is_open |= unvalued >= count >= LONGEST_ARM  # it took as many joints as it was given
        is_marked = any(self._settings.marks(joint.label) for joint in reading.joints)
        is_a_pattern = (reading.is_a_pattern or is_a_row) and not is_marked
        return is_a_pattern or bool(self._run.name and is_open)

    def _holds_elsewhere(self, reading: Reading) -> bool:
        """Run it all again with the joints on the other side of zero."""
        program, sample = self._program, -0.43
        again = Program(program.language, program.body, replace(self._settings, sample=sample))
        again.watch_callers()
        own = again.functions_at(self._run.line, self._run.name) if self._run.name else []
        runs = (
            (run for pair in own for run in again.trials(*pair))
            if self._run.name
            else [again.script]
        )
        x = np.full((1, len(reading.joints)), sample)
        unchecked = (RunReader(again, replace(run, has_branched=False), []) for run in runs)
        others = (found.reading for reader in unchecked for found in reader.function())
        return any(
            len(other.joints) == x.size and reading.chain.gap(other.chain(x), x) < ROUGH
            for other in others
        )


def _positions(*readings: Reading) -> Iterator[Array]:
    """Those of their tools at the same few joint values."""
    joints = dict.fromkeys(joint for reading in readings for joint in reading.joints)
    x = dict(zip(joints, np.random.default_rng(0).uniform(-2, 2, (len(joints), 12)), strict=True))
    return (r.chain(np.transpose([x[joint] for joint in r.joints]))[:, :3, 3] for r in readings)


def _scale_between(pose: Reading, position: Reading) -> float | None:
    """The change of unit that makes a pose's position the other, if there is one."""
    one, other = _positions(pose, position)
    slack = 1e-6 * np.abs(other).max()
    return next((s for s in (1, 1e3, 1e-3) if np.abs(one * s - other).max() <= slack), None)


def _turn_between(pose: Reading, position: Reading) -> Array:
    """Code may swap the axes of its result, as for a display with y up. If not, no turn."""
    one, other = (places - places.mean(axis=0) for places in _positions(pose, position))
    turn = np.round(tf.nearest_rotation(other.T @ one)[:3, :3])
    is_a_swap = np.abs(one @ turn.T - other).max() < 1e-6 * np.abs(other).max()
    return turn if is_a_swap else np.eye(3)
