"""What code gets when it reads a joint's variable, whatever has been stored there meanwhile."""

import re
from string import ascii_lowercase
from typing import Any

import numpy as np

from kin_node.programs.names import FORWARD, JOINT_NAME, is_for_angles, rank_of
from kin_node.programs.terms import (
    Scalar,
    Term,
    ancestry,
    is_right_angle,
    is_solved,
    sampled,
    value_of,
    varies,
)
from kin_node.programs.values import copied, short_list

from .joint_values import JointValues, name_input
from .machine import Settings

_LONGEST_INVERSE = 400  # in operations


def _is_a_bare_sum(cell: Term) -> bool:
    """Of joints and right angles, as a parallelogram makes it. An inverse's has a goal in it."""
    order = ancestry([cell])
    is_plain = all(term.op in ("+", "-", "symbol") or not term.inputs for term in order)
    has_a_goal = any(term.op == "named" and term.name != "pi" for term in order)
    at_zero = sampled(order, dict.fromkeys(cell.inputs, 0))[cell]
    return is_plain and not has_a_goal and is_right_angle(float(at_zero))


class JointReads(JointValues):
    """A step is taken off, and a number that is no joint yet becomes one."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self.loop_starts: list[int] = []  # the steps at which the open loops began
        self._links: dict[int, Any] = {}  # by id: the fields of objects that have one joint each

    def held_by(self, names: dict[str, Any], name: str) -> Any:
        """The value of a variable, a field or a mapping's entry."""
        self._follow(names, name)
        if is_for_angles(name) and self._holds_numbers(names, name):
            self.settings.typed.add(name)
            if self.settings.frees_all:
                self._free_in_place(names, name)
                self._follow(names, name)
        return names[name]

    def _follow(self, names: dict[str, Any], name: str) -> None:
        """A list of joints may also have been filled with inputs, which now get its names."""
        value = names[name]
        if isinstance(value, list | np.ndarray):
            cells = value.flat if isinstance(value, np.ndarray) else value
            if len(cells) <= 12 and (JOINT_NAME.fullmatch(name) or name in self.settings.origins):
                self._follow_entries(names, name, cells)
        elif self._tracks and (joint := self._joint_in(names, name)) in self._tracks:
            new = self._without_steps(names, joint, value)
            if new is not value:
                self.changing(names)[name] = new

    def _joint_in(self, names: dict[str, Any], name: str) -> str:
        """Where each link's object has a theta, those are theta_a, theta_b and so on."""
        if id(names) not in self._links or name[-1].isdigit():
            return name
        return f"{name}_{ascii_lowercase[list(self._links).index(id(names)) % 26]}"

    def _holds_numbers(self, names: dict[str, Any], name: str) -> bool:
        """Ones that came another way than by `q1 = 0.3`: by a constructor, say, or one by one."""
        value, is_local = names[name], names is self.scope.names
        if is_local and (self.depth or name in getattr(self.scope.function, "parameters", ())):
            return False
        if isinstance(value, Scalar):
            is_a_field = not is_local and names is not self.globals.names
            return not varies(value) and (is_a_field or name[-1].isdigit())
        cells = short_list(value)
        entries = zip(self.entry_names(name), cells, strict=False)
        others = [cell for entry, cell in entries if getattr(cell, "name", "") != entry]
        may_be_joints = len(cells) > 1 and not re.search(r"\d", name)  # t1 may be a translation
        return may_be_joints and bool(others) and all(map(self._is_a_number, others))

    def _is_a_number(self, value: Any) -> bool:
        """What an inverse works out is as good as one."""
        if not varies(value):
            return True
        may_solve = value.size < _LONGEST_INVERSE and rank_of(self.scope.title) != FORWARD
        return may_solve and is_solved([value])

    def _free_in_place(self, names: dict[str, Any], name: str) -> None:
        def joint(own: str, given: Any) -> Any:
            if not (varies(given) and given.name == own):
                given = self._joint(own, value_of(given), line)
                self._tracks[own].is_filled_in = True
            return given

        value, line = names[name], self.notes.bindings[-1].line if self.notes.bindings else 0
        if isinstance(value, Scalar):
            self._links |= {} if name[-1].isdigit() else {id(names): names}
            freed = joint(self._joint_in(names, name), value)
        else:
            entries = self.entry_names(name)
            freed = copied(value, lambda given: joint(next(entries), given))
        self.settings.late.add(getattr(freed, "name", name))
        self.changing(names)[name] = freed

    def _follow_entries(self, names: dict[str, Any], name: str, cells: Any) -> None:
        """If some get other joints' values, the list was only blank, and its numbers are fixed.

        In a list that is filled in, as by an inverse, an entry made of others is as free as those.
        """
        entries = dict(zip(self.entry_names(name), cells[:], strict=False))
        tracks = {entry: self._tracks[entry] for entry in entries if entry in self._tracks}
        was_blank = any(track.is_replaced_by(entries[entry]) for entry, track in tracks.items())
        is_filled_in = any(track.is_filled_in for track in tracks.values())
        for place, (entry, cell) in enumerate(entries.items()):
            name_input(entry, cell)
            if entry in tracks:
                is_free = is_filled_in and tracks[entry].is_from_its_list(cell)
                if is_free and _is_a_bare_sum(cell):
                    self.notes.uncoupled.add(entry)
                new = self._without_steps(names, entry, 0.0 if is_free else cell, was_blank)
                if new is not cell:
                    self.changing(names[name])
                    cells[place] = new

    def _without_steps(
        self, names: dict[str, Any], name: str, value: Any, was_blank: bool = False
    ) -> Any:
        track = self._tracks[name]
        if not (isinstance(value, Scalar) and track.is_kept_in(names, value)):
            return value
        if was_blank:
            return track.as_stored(value)
        variable, function = name.partition("[")[0], self.scope.function
        if function and names is not self.scope.names and variable in function.parameters:
            return value  # which may be that argument and an offset
        is_a_field = names is not getattr(self.scope.holder(variable), "names", None)
        is_a_global = names is not self.scope.names and not self.depth
        return track.after(value, is_a_field or is_a_global, self.loop_starts)
