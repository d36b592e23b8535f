"""What code varies from one pose to the next. Whatever its name, that may be a joint's value."""

import ast
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise

import numpy as np

from .chains import Formula, Reading
from .names import COUNTER, TWIST
from .origins import angles_in, angles_passed, names_in
from .outputs import Output, loose_positions, outputs_in
from .runs import Run
from .slides import may_slide
from .terms import Scalar, ancestry, value_of, varies

_MOST_SLIDES, _MOST_POSES, _MOST_BINDINGS = 3, 8, 2000


def swept_angles(body: list[ast.stmt], runs: Iterable[Run]) -> frozenset[str]:
    """As in `for shoulder in ...`, if the code takes a sine of it or passes it for a theta."""
    taken = names_in(angle for node in body for angle in angles_in(node))
    for run in runs:
        angles = taken | names_in(angles_passed(run.notes.calls))
        names = angles.intersection(run.notes.looped) - _worked_out(run)
        names = {name for name in names if not COUNTER.fullmatch(name)}
        if len(names) > 1 or not all(map(TWIST.match, names)):  # alone, a twist is each link's
            return frozenset(names)
    return frozenset()


def swept_lengths(reading: Reading, runs: Iterable[Run]) -> frozenset[str]:
    """As h is in `for h = 0:0.05:0.2`, if the same pose comes out at another place each time."""
    for run in (run for run in runs if _lies_elsewhere_too(reading, run)):
        return frozenset([n for n in _changing(run) if may_slide(n, reading)][:_MOST_SLIDES])
    return frozenset()


def _changing(run: Run) -> list[str]:
    """The names that it gives several numbers, and does not work out from a joint or each other."""
    values = {name: set(taken) for name, taken in run.notes.looped.items()}
    for binding in (b for b in run.notes.bindings if b.name and isinstance(b.value, Scalar)):
        values.setdefault(binding.name, set()).add(value_of(binding.value))
    names = {name for name in values if len(values[name]) > 1} - _worked_out(run)
    roots = {name for name in names if not COUNTER.fullmatch(name)}
    sources = {b.name: b.source for b in run.notes.bindings if b.name in names and b.source}
    return sorted(n for n in names if n not in sources or not names_in([sources[n]]) & roots - {n})


def _worked_out(run: Run) -> set[str]:
    """From other symbols than one of its own name."""
    terms = ((b.name, b.value) for b in run.notes.bindings if varies(b.value))
    return {name for name, term in terms if {leaf.name for leaf in term.inputs} - {name, ""}}


def _lies_elsewhere_too(reading: Reading, run: Run) -> bool:
    """Whether the run has had a pose of the same joints that is only shifted, and no step to it."""
    own, x = reading.output, np.full((1, len(reading.joints)), 0.4)
    parts, pose = set(ancestry(own.cells)), Formula(own, reading.values).poses(reading.joints, x)
    for other in _earlier(own, run):
        if other.inputs("symbol") == own.inputs("symbol") and not parts.issuperset(other.terms):
            moved = Formula(other, reading.values).poses(reading.joints, x)
            if np.allclose(moved[..., :3], pose[..., :3]) and not np.allclose(moved, pose):
                return True
    return False


def _earlier(output: Output, run: Run) -> Iterator[Output]:
    """The last few values of its variable or of its x, y and z, or the last but one in them."""
    bindings = run.notes.bindings[-_MOST_BINDINGS:]
    starts = [place for place, binding in enumerate(bindings) if binding.name == output.name]
    for start, end in islice(pairwise(starts), max(0, len(starts) - _MOST_POSES), None):
        turn = {binding.name: binding.value for binding in bindings[start:end]}
        yield from outputs_in(turn[output.name], output.name, 0)
        yield from (Output(name, 0, cells) for name, cells in loose_positions(turn))
    last = {binding.name: binding.value for binding in bindings}
    yield from (Output(name, 0, cells) for name, cells in loose_positions(last, back=1))
    if isinstance(points := last.get(output.name), list):
        yield from outputs_in(points[-2:-1], output.name, 0)
