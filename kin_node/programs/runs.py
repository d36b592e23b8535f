"""What one run of a script or of a function has left behind, as poses and positions."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np

from .evaluation.machine import Binding, Notes
from .names import FORWARD, rank_of
from .outputs import (
    Output,
    loose_positions,
    loose_rotation,
    outputs_in,
    with_angles,
    with_further_joints,
)
from .terms import Term, ancestry, value_of

_SETS_A_COORDINATE = re.compile(r"(?i)\bset_?([xyz])$")  # as Qt's and tf's vectors do
_POSES_AS_NUMBERS = {
    f"x y z {angles}" for angles in ("alpha beta gamma", "roll pitch yaw", "rx ry rz", "a b c")
}


def _starts_anew(binding: Binding) -> bool:
    """A script may use X again for something else, as in `[X, Y] = meshgrid(x, y)`."""
    if type(value := binding.value) is not Term or value.op != "named" or binding.is_update:
        return False
    return bool(value.among("unknown")) and not value.among("symbol")


@dataclass
class Run:
    """Of the script, which has no name, or of one function."""

    name: str
    line: int
    notes: Notes
    results: list[Any] = field(default_factory=list)  # returned, or left in its arguments
    parameters: list[str] = field(default_factory=list)
    given: dict[str, Any] = field(default_factory=dict)  # the file's values for some of those
    optional: set[str] = field(default_factory=set)  # those that have a default
    returns_a_variable: bool = False  # so that its result is among the notes too
    has_branched: bool = False  # on the joint values, so other values might give another formula
    has_a_setter: bool = False  # which has stored its joint values, or only some of them
    is_main: bool = False

    @property
    def is_a_script(self) -> bool:
        """Or the `main` that stands for one."""
        return self.is_main or not self.name

    @cached_property
    def returned(self) -> list[Output]:
        """The poses and positions among its results."""
        parts = self.results[0] if self.results and isinstance(self.results[0], tuple) else ()
        values = (*self.results, *parts)
        found = (o for value in values for o in outputs_in(value, self.name, self.line, True))
        # Two numbers are x and y, unless the code calls one of them z.
        named = {tuple(o.terms): o.cells for o in self._loose if len(o.terms) == 2}
        return [o._replace(cells=named.get(tuple(o.terms), o.cells)) for o in found]

    @cached_property
    def variables(self) -> list[Output]:
        """Those that it has given a name, or has left in globals and in its object."""
        bindings = list({b.place: b for b in self.notes.bindings}.values())[-2000:]
        is_forward = rank_of(self.name) == FORWARD  # so that what it leaves behind is its result
        results = {id(b) for b in bindings if is_forward and not (b.name or b.source)}
        found = [o for b in bindings for o in outputs_in(b.value, b.name, b.line, id(b) in results)]
        found += self._loose
        if not any(output.is_a_moving_pose for output in found):
            found += with_further_joints([*self.returned, *found], (b.value for b in bindings))
        return with_angles(found)

    @property
    def unnamed(self) -> list[Output]:
        """Its latest poses, such as the product in `(A1 @ A2)[:3, 3]`."""
        return [o for pose in self.notes.steps for o in outputs_in(pose, self.name, self.line)]

    @property
    def has_poses(self) -> bool:
        """Or positions, at any depth of its calls."""
        return bool(self.notes.poses or self.returned or self.variables)

    @property
    def takes_a_pose(self) -> bool:
        """As x, y, z and three Euler angles, whatever numbers the file passes for them."""
        return " ".join(self.parameters).lower() in _POSES_AS_NUMBERS

    @property
    def has_lost_angles(self) -> bool:
        """Whether it returns a pose that several unknowns turn."""
        return any(len(output.lost_turns) > 1 for output in self.returned)

    @property
    def places_now(self) -> list[str]:
        """Of its last pose, to compare with another run's. As text, NaN equals itself."""
        last = (self.returned or self.variables)[-1:]
        return [f"{value_of(cell):.9g}" for output in last for cell in output.position]

    @cached_property
    def turning(self) -> set[Term]:
        """The symbols of which those take a sine or a cosine."""
        terms = ancestry([term for o in (*self.returned, *self.variables) for term in o.terms])
        return {s for term in terms if term.op in ("sin", "cos") for s in term.among("symbol")}

    @cached_property
    def _loose(self) -> list[Output]:
        anew = [b for b in self.notes.bindings if not _starts_anew(b)]
        last = {binding.name: binding for binding in (*self.notes.bindings, *anew)}
        for call in (call for call in self.notes.calls[-200:] if len(call.arguments) == 1):
            if setter := _SETS_A_COORDINATE.search(call.name):
                name, (value,) = f"set_{setter[1]}", call.arguments.values()
                last[name] = Binding(call.scope, name, value, call.node.lineno)
        values = {name: binding.value for name, binding in last.items()}
        found = [Output(name, last[name].line, cells) for name, cells in loose_positions(values)]
        turn = loose_rotation(values)
        matrices = (v for v in values.values() if isinstance(v, np.ndarray) and v.shape == (4, 4))
        if not turn or any(matrix[0, 0] is turn[0] for matrix in matrices):
            return found
        # The columns of that rotation pass for positions too.
        places = [o for o in found if not any(o.cells[0] is cell for cell in turn[:3])]
        return places + [place.oriented_by(turn) for place in places]

    @cached_property
    def places(self) -> list[Output]:
        """Its variables, and any three numbers that it has lately named or printed."""
        written = (b for b in self.notes.bindings[-200:] if b.name or b.source)
        latest = {(b.name, b.line, b.name or id(b.value)): b for b in written}
        found = (outputs_in(b.value, b.name, b.line, is_result=True) for b in latest.values())
        return sorted([*chain(*found), *self.variables], key=lambda output: output.age)
