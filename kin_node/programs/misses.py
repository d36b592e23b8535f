"""What came near to being a pose function, and what a user is told to do about it."""

import ast
from typing import Any, NamedTuple

from .chains import Formula
from .evaluation.machine import Settings
from .evaluation.storing import MISCOUNTED
from .names import FORWARD, JOINT_NAME, rank_of
from .outputs import LONGEST_ARM, Output
from .runs import Run
from .syntax.tree import name_of
from .terms import NO_VALUE, Term, is_solved
from .values import is_lost

FITS_ANY_ARM = "fits any arm"
_HELPERS = "give the folder that defines it with --helpers"
_CHECK_SIGNS = "check its sines, cosines and signs"
_WRITE_A_LOOP = "if it is a closed linkage, write a robot file with `loops`"


class Miss(NamedTuple):
    joints: int  # 0 for one that is only worth telling of where nothing else is found
    line: int
    why: str
    forward: str = ""  # its name, if it is called forward kinematics
    is_a_doubt: bool = False  # about any table, however many joints that has
    is_own: bool = False  # to this file, so that no numbers from another would mend it


def why_no_arm(run: Run, misses: list[Miss]) -> list[Miss]:
    """For a call that gave none. `misses` are those that its single outputs led to."""
    link = _of_one_link(run)
    joints = sum(map(bool, map(JOINT_NAME.fullmatch, run.parameters)))
    if link and len(run.parameters) == 4 and joints < 2 and rank_of(run.name) != FORWARD:
        return link
    has_a_reason = any(miss.joints for miss in misses)
    return (_with_one_joint(run) or misses) + ([] if has_a_reason else _unexplained(run) or link)


def _unexplained(run: Run) -> list[Miss]:
    """Forward kinematics that works something out must not be passed over in silence."""
    if rank_of(run.name) != FORWARD or not run.parameters:
        return []
    is_a_pose = any(output.is_oriented and output.inputs("symbol") for output in run.returned)
    if is_a_pose and len(run.parameters) == 1:
        why = f"{run.name} gives a pose, but no joints are found in its {run.parameters[0]}"
        return [Miss(LONGEST_ARM, run.line, f"{why}; add a call that passes it one value for each")]
    if run.notes.failures or returns_what_is_lost(run):
        causes = (*run.notes.failures, *run.notes.lost)[:1]
        since = "".join(f", as it rests on {c.name.removesuffix(NO_VALUE)}" for c in causes)
        why = f"what {run.name} works out is not followed{since}"
        return [Miss(0, run.line, why, is_a_doubt=True)]
    return []


def _with_one_joint(run: Run) -> list[Miss]:
    """Names tell which arguments slide, and those of a cylindrical arm may be like a length's."""
    for pose in (o for o in run.returned if o.is_oriented and rank_of(run.name) == FORWARD):
        names = [symbol.name for symbol in pose.inputs("symbol") if symbol.name in run.parameters]
        if len(pose.joint_symbols) == len(Formula(pose, {}).turning) == 1 < len(names):
            why = f"{run.name} has one joint, {pose.joint_symbols[0].name}"
            remedy = f'for each of its other arguments that is a joint, say --set "{names[-1]}=*"'
            return [Miss(LONGEST_ARM, run.line, f"{why}; {remedy}", is_own=True)]
    return []


def _of_one_link(run: Run) -> list[Miss]:
    """A helper for one row of a table, whose numbers the code that calls it has."""
    poses = [output for output in run.returned if output.is_a_moving_pose]
    for pose in poses if all(len(pose.turning) < 3 for pose in poses) else ():
        if pose.turning and len(pose.inputs("symbol")) > 2 and Formula(pose, {}).is_rigid():
            why = f"{run.name} is the matrix of one link, which {FITS_ANY_ARM}"
            remedy = "name the file that has the robot's numbers, or multiply the links in this one"
            return [Miss(0, run.line, f"{why}; {remedy}")]
    return []


def without_joints(runs: list[Run]) -> list[Miss]:
    """Code that multiplies its links out, if only at plain numbers, may add offsets or a tool."""
    for run in runs:
        poses = [o for o in run.variables if o.is_oriented and o.name and len(o.joint_symbols) < 2]
        products = {(b.name, b.line) for b in run.notes.bindings if multiplies(b.source)}
        last = [o for o in poses if o[:2] in products][-1:]
        if len(run.notes.poses) > 2 and last and not is_solved(last[0].cells):
            why = f"no joints are found in {last[0].name}; set their values in a list called q"
            return [Miss(0, last[0].line, why, is_a_doubt=True)]
    return []


def miscounted(script: Run) -> list[Miss]:
    """Angles on a line that cannot run, such as `t1, t2, t3 = 0, -90`, may be meant as offsets."""
    lines = {lost.line for lost in script.notes.failures if lost.name == MISCOUNTED}
    angles = (b for b in script.notes.bindings if b.line in lines and JOINT_NAME.fullmatch(b.name))
    if not (first := next(angles, None)):
        return []
    return [Miss(0, first.line, f"{first.name} is set by {MISCOUNTED}", is_a_doubt=True)]


def multiplies(source: ast.expr | None) -> bool:
    is_a_sign = isinstance(getattr(source, "op", None), ast.Mult | ast.MatMult)
    return is_a_sign or name_of(getattr(source, "func", None)) in ("dot", "matmul")


def returns_what_is_lost(run: Run) -> bool:
    value: Any = run.results[0] if run.results else None
    value = list(value.values()) if isinstance(value, dict) else value
    return any(map(is_lost, value[:16] if isinstance(value, list | tuple) else [value]))


def too_general(run: Run, joints: int) -> Miss:
    why = f"{run.name or 'this'} {FITS_ANY_ARM}, and nothing here gives it the numbers of one"
    return Miss(min(joints, 2), run.line, why)


def in_polar_coordinates(output: Output, joints: int) -> Miss:
    why = f"{output.name} gives polar coordinates; make it give x, y and z"
    return Miss(joints, output.line, why)


def unfollowed(run: Run, output: Output, joints: int, cause: Term, settings: Settings) -> Miss:
    """No value is asked for in an inverse, whose branches rest on its goal."""
    what = cause.name.removesuffix(NO_VALUE)
    if what != cause.name and (_forward_name(run) or not run.name):
        remedy = f'{cause.name}; say --set {what}=VALUE ("{what}=*" for a joint)'
    else:
        remedy = f"{what}, which is not followed; write that out in this file"
    remedy += "" if settings.helpers.texts else f", or {_HELPERS}"
    why = f"{run.name or output.name or 'this'} rests on {remedy}"
    return Miss(joints, cause.line or output.line, why, _forward_name(run))


def no_serial_arm(run: Run, output: Output, joints: int, settings: Settings) -> Miss:
    """The first matrix that is no rigid pose shows where the slip is."""
    filled = (pose for pose in run.variables if pose.is_oriented and pose.numbers != {0})
    poses = {pose.name: pose for pose in filled}.values()
    bent = (pose for pose in poses if not Formula(pose, settings.values).is_rigid())
    line, name, remedy = output.line, run.name or output.name or "this", _CHECK_SIGNS
    if first := next(bent, None):
        line, why = first.line, f"{first.name or 'this'} is no rigid pose"
        if place := Formula(first, settings.values).odd_entry():
            remedy = f"check its entry in row {place[0]}, column {place[1]}, as all others fit"
    elif is_solved(output.cells, "sqrt"):
        why, remedy = f"{name} solves for angles or lengths, as an inverse does", _WRITE_A_LOOP
    else:
        why = f"{name} depends on {joints} joint values, but no serial arm moves that way"
    return Miss(joints, line, f"{why}; {remedy}", _forward_name(run), is_own=True)


def _forward_name(run: Run) -> str:
    return run.name if rank_of(run.name) == FORWARD else ""
