"""What a user is warned of about a chain that was read from code, each with its line."""

import ast
import math
import re
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise
from typing import Any

import numpy as np

from .chains import Reading
from .evaluation.joint_values import JointValues
from .evaluation.machine import Binding, Settings
from .names import JOINT_NAME, MAY_BE_AN_OFFSET, OFFSET, TWIST, is_for_angles, number_in
from .outputs import MOST_OUTPUTS, Output
from .runs import Run
from .terms import NO_VALUE, Term, ancestry, is_right_angle, value_of, varies

ONLY_A_POSITION = "this gives only a position, so tool0 is parallel to the base at zero"
RETURNS_NO_POSE = "what {} returns is no pose, so its last pose is read"
DECORATED = "what the decorator {} does is left out"
LEAVES_OUT = "this leaves out"
MULTIPLIED_HERE = "no product of the links' matrices is found, so they are multiplied in order"
UNKNOWN_ANGLES = (
    "where these angles come from is not followed, so they are read as the joints' values, and an "
    "offset may be missing"
)
TOOL_ANGLE = '{0.name} only turns the tool, and is read as 0; for a joint, say --set "{0.label}=*"'
READ_AS_A_CONSTANT = "is read as a constant"
SLIDE_REMARK = "{0.name} is read as a slide; if it is a constant, say --set {0.label}=VALUE"


def doubts_about(reading: Reading, run: Run, machine: JointValues) -> Iterator[tuple[int, str]]:
    yield from _about_the_code(reading.output, run)
    yield from _about_the_joints(reading, run, machine)
    if not reading.output.is_oriented:
        yield reading.output.line, ONLY_A_POSITION


def _about_the_code(output: Output, run: Run) -> Iterator[tuple[int, str]]:
    """What was not followed on the way to this output."""
    unvalued = (failure for failure in run.notes.failures if failure.name.endswith(NO_VALUE))
    remedies = {f.line: f"; say --set {f.name.removesuffix(NO_VALUE)}=VALUE" for f in unvalued}
    for line in sorted({doubt.line for doubt in output.inputs("doubt")})[:3]:
        yield (
            line,
            f"this may change the robot in a way that is not followed{remedies.get(line, '')}",
        )
    for lost in [lost for lost in run.notes.lost if lost.serial > output.age][:1]:
        yield (
            lost.line,
            f"a pose is multiplied by {lost.name}, which is not followed and is left out",
        )
    if output.line > (fork := run.notes.forks.get(output.name, output.line)):
        yield fork, f"both branches set {output.name}, and only one of them is read"
    for end in dict.fromkeys(run.notes.left_out):
        yield end.line, f"the pose {end.name} has no value here, and is left out"


def _about_the_joints(
    reading: Reading, run: Run, machine: JointValues
) -> Iterator[tuple[int, str]]:
    """Which values were taken for joints, and which for constants."""
    output = reading.output
    if redundant := reading.redundant:
        *others, last = redundant
        yield (
            output.line,
            f"{', '.join(joint.name for joint in others)} and {last.name} are "
            f"{'two joints on one axis' if len(others) == 1 else 'more joints than they have axes'}"
            f"; check the link between them, or if one is a constant, say --set {last.label}=VALUE",
        )
    for slide in _guessed_slides(reading, run, machine.settings):
        yield output.line, SLIDE_REMARK.format(slide)
    for joint in _beside_a_list(reading, machine):
        yield (
            joint.line,
            f"{joint.name} is read as a joint; if it is not, say --set {joint.label}=VALUE",
        )
    for term in _typed_among_the_joints(reading, machine):
        remedy = f'if it is one, say --set "{term.name}=*"'
        yield term.line, f"{term.name} {READ_AS_A_CONSTANT}, though set among the joints; {remedy}"
    for binding in _typed_sums(reading, run, machine)[:1]:
        yield (
            binding.line,
            f"all of {binding.name} is read as a joint's value; if a part of this sum is an "
            "offset, add that on a line of its own",
        )
    variables = {joint.variable for joint in reading.joints}
    for name in sorted(variables & run.notes.swallowed.keys())[:1]:
        yield run.notes.swallowed[name], UNKNOWN_ANGLES
    for joint in (joint for joint in reading.joints if joint.name in run.notes.uncoupled):
        yield (
            output.line,
            f"{joint.name} is worked out from other joints, but is read as one of its own; to "
            "couple them, save the robot with `kin convert` and add `follows`",
        )
    if reading.skipped:
        yield output.line, f"this starts at {reading.joints[0].name}, so it may be a part only"
    if may_be_offsets(reading, machine):
        name = reading.joints[0].variable
        yield (
            reading.joints[0].line,
            f"{name} is read as the joints' values at one moment, and not as their offsets",
        )
    elif _may_be_swapped(reading, machine):
        why = f"what is added to {reading.joints[0].variable} is read as the joints' offsets"
        yield output.line, f"{why}; if it is their values, put them in a list called q"


def _may_be_swapped(reading: Reading, machine: JointValues) -> bool:
    """As in `theta[i] + pose[i]`, with zeros in theta and an odd number for every joint."""
    are_blank = all(value_of(machine.freed.get(joint)) == 0 for joint in reading.joints)
    is_unclear = are_blank and MAY_BE_AN_OFFSET.match(reading.joints[0].name)
    return bool(is_unclear) and reading.shifted == {*reading.joints}


def _guessed_slides(reading: Reading, run: Run, settings: Settings) -> Iterator[Term]:
    """One that the code gives a value or another's number, or at the end of a long arm."""
    numbers = [number_in(joint.name) for joint in reading.joints]
    for place, joint in enumerate(reading.joints, 1):
        is_said = JOINT_NAME.fullmatch(joint.name) or settings.marks(joint.label)
        is_said = is_said or joint.variable in run.parameters
        is_odd = joint.name in settings.origins or place == len(reading.joints) > 4
        is_odd |= numbers[place - 1] < math.inf and numbers.count(numbers[place - 1]) > 1
        if is_odd and not is_said and reading.slides(joint):
            yield joint


def _beside_a_list(reading: Reading, machine: JointValues) -> list[Term]:
    """The only typed angle that is not in the list of the other joints."""
    apart = [joint for joint in reading.joints if joint.name == joint.variable]
    is_lone = len(apart) == 1 < len(reading.joints) - 1 and not reading.slides(apart[0])
    typed = (joint for joint in apart if is_lone and joint in machine.freed)
    return [joint for joint in typed if not machine.settings.marks(joint.label)]


def _typed_sums(reading: Reading, run: Run, machine: JointValues) -> list[Binding]:
    """Where a script gives a joint its value, as in `theta2 = 0.8 + pi/2`."""
    names = {joint.variable for joint in reading.joints if joint in machine.freed}
    firsts = {b.name: b for b in reversed(run.notes.bindings) if b.name in names}
    return [
        binding
        for binding in firsts.values()
        if binding.source
        and any(
            isinstance(node, ast.Add | ast.Sub) for node in islice(ast.walk(binding.source), 200)
        )
    ]


def may_be_offsets(reading: Reading, machine: JointValues) -> bool:
    """As in `theta = [0, -90, 0]`, which holds right angles only."""
    given = [value_of(machine.freed.get(joint, 0)) for joint in reading.joints]
    angles = np.array(given, dtype=float) * np.abs(reading.chain.rates).max(axis=0)
    is_unclear = MAY_BE_AN_OFFSET.match(reading.joints[0].name)
    return bool(is_unclear and angles.any() and np.abs(np.sin(2 * angles)).max() < 0.01)


def left_out(reading: Reading, outputs: list[Output], run: Run) -> Iterator[tuple[int, str]]:
    rest = _next_joint(reading, outputs, run) or _skipped(reading, run) or _unused(reading, run)
    if rest:
        yield reading.output.line, f"{LEAVES_OUT} {rest}, so it may be a part only"
    elif (cause := _lost_further_out(reading.output, outputs)) is not None:
        rest = f"a pose that goes on through {cause.name.removesuffix(NO_VALUE)}"
        yield cause.line or reading.output.line, f"{LEAVES_OUT} {rest}, which is not followed"


def _lost_further_out(own: Output, outputs: list[Output]) -> Term | None:
    """What turns a later pose that is built on this one."""
    later = [o for o in outputs if o.is_oriented and o.age > own.age and o.inputs("unknown")]
    for pose in later[-MOST_OUTPUTS:] if own.is_oriented else ():
        causes = pose.lost_turns
        if causes and set(ancestry(pose.position)) >= set(filter(varies, own.position)):
            return causes[0]
    return None


def _next_joint(reading: Reading, outputs: list[Output], run: Run) -> str:
    """The q5 or q6 after its last joint q4, if that is passed, returned or used elsewhere."""
    if len(reading.joints) >= 6:  # a seventh angle mostly belongs to the tool's row
        return ""
    first = _following(reading.joints[-1].name)
    worked = [t for o in outputs if any(t.op != "symbol" for t in o.terms) for t in o.terms]
    numbers = (b.value for b in run.notes.bindings[-200:] if run.name and type(b.value) is Term)
    worked += (term for term in numbers if term.op != "symbol")
    others = {s.name for term in worked for s in term.among("symbol")} | {*run.parameters}
    others |= {getattr(cell, "name", "") for cell in _numbers_returned(run)}
    others -= {symbol.name for symbol in reading.output.inputs("symbol")}
    return next((name for name in (first, _following(first)) if name in others), "")


def _numbers_returned(run: Run) -> list[Any]:
    result = run.results[0] if run.results else ()
    result = result[0] if isinstance(result, tuple) and len(result) == 1 else result
    cells = getattr(result, "flat", result)
    return list(islice(cells, 8)) if isinstance(result, list | tuple | np.ndarray) else []


def _skipped(reading: Reading, run: Run) -> str:
    """An argument between two of its joints, as q3 is between q2 and q4, or one before them."""
    names = [joint.name for joint in reading.joints]
    between = (
        following
        for name, after in pairwise(names)
        if (following := _following(name)) not in names and _following(following) == after
    )
    before = (name for name in run.parameters if name != _following(name) == names[0])
    found = (name for name in (*between, *before) if name.partition("[")[0] in run.parameters)
    return next((name for name in found if name not in names), "")


def _unused(reading: Reading, run: Run) -> str:
    """Its list of joints, where all that moves the pose comes from elsewhere, as a base does."""
    used = {symbol.variable for symbol in reading.output.inputs("symbol")}
    named = [name for name in run.parameters if is_for_angles(name)]
    has_its_joints = any(JOINT_NAME.fullmatch(name) or name in run.parameters for name in used)
    return named[0] if named and not has_its_joints else ""


def _typed_among_the_joints(reading: Reading, machine: JointValues) -> list[Term]:
    """An angle that is called like the next joint, or an odd one next to the joints' values."""
    lines, output = [j.line for j in reading.joints if j in machine.freed], reading.output
    named = [term for term in ancestry(output.cells) if term.op == "named" and not term.inputs]
    following = {_following(j.name) for j in reading.joints} - {j.name for j in reading.joints}
    if alike := [t for t in named if t.name in following - machine.settings.values.keys()]:
        return alike[:1]
    if len(lines) < 2 or not output.is_oriented:
        return []
    near = {term.name: term for term in named if min(lines) <= term.line <= max(lines) + 2}
    turns = set(ancestry(output.rotation))
    angles = [t for t in near.values() if t in turns and not is_right_angle(t.value)]
    angles = [t for t in angles if not (TWIST.match(t.name) or OFFSET.search(t.name))]
    return angles[:2]


def _following(name: str) -> str:
    return re.sub(r"\d{1,2}(?=\]?$)", lambda number: str(int(number[0]) + 1), name)


def may_be_a_part(joints: int, last_joint: str, names: Iterable[str]) -> Iterator[str]:
    """An inverse often works out the way to the wrist alone, in a file that has q4 and q5 too."""
    last = re.fullmatch(r"(\D+?)\[?(\d)\]?", last_joint)
    further = [f"{last[1]}{int(last[2]) + step}" for step in (1, 2)] if last else []
    stems = {name.removesuffix("sym").rstrip("_") for name in names}
    if joints < 5 and further and stems.issuperset(further):
        yield f"{LEAVES_OUT} {' and '.join(further)}, so it may be a part only"
