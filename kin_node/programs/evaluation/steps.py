"""Whether what code adds to a joint's variable is an offset, or a step to another pose.

`t2 = t2 + 0.2` is an offset until a pose has been worked out from t2. After that, or if it happens
again and again, it only moves the arm on, as in an animation. A right angle is always an offset.
"""

from typing import Any

from kin_node.programs.terms import Term, as_a_line, is_right_angle, is_solved, varies

_MOST_CHANGES, _LONGEST_OFFSET = 3, 40  # the latter in operations


class Track:
    """What became of a joint's variable since the code gave it a number."""

    def __init__(self, joint: Term) -> None:
        self._holder: dict[str, Any] | None = None
        self._joint, self._since, self._changes = joint, Term.made, 0
        self._plain: Any = joint  # its last value that surely holds no step
        self._accepted: Any = joint
        self.is_filled_in = False  # with a number, after its list was made
        self._stored: Any = joint  # the last plain number that took its place

    def is_kept_in(self, names: dict[str, Any], value: Any) -> bool:
        """Other scopes may use its name too. Its own is the one where it is first read."""
        if self._holder is None and value is self._joint:
            self._holder = names
        return names is self._holder

    def after(self, value: Any, is_state: bool, loops: list[int]) -> Any:
        """What the variable stands for now.

        It `is_state` if it outlives the function that changes it, as an object's field does.
        `loops` has the step at which each open one began.
        """
        if value is self._accepted:
            return value
        self._changes += 1
        self.is_filled_in |= not varies(value)
        self._stored = self._joint if varies(value) else value
        is_again = self._changes > _MOST_CHANGES
        goes_on = is_again or is_state or self._joint.turned_at > self._since
        if self._is_plain(value) and not is_again:
            self._plain = value
        elif not varies(value) or (goes_on and not self._sums_joints(value)):
            value = self._plain
        elif not goes_on and not any(self._since < start < value.serial for start in loops):
            self._plain = value  # no loop will add the same again
        self._accepted = value
        return value

    def is_replaced_by(self, value: Any) -> bool:
        """As in `theta[1] = home[1] + q[0]`."""
        return bool(self._made_of(value) - {self._joint.variable})

    def is_from_its_list(self, value: Any) -> bool:
        """As in `q[2] = phi - q[0] - q[1]`."""
        return self._made_of(value) == {self._joint.variable}

    def _made_of(self, value: Any) -> set[str]:
        """The variables whose symbols have taken the joint's place."""
        is_gone = varies(value) and self._joint not in value.inputs
        return {symbol.variable for symbol in value.among("symbol")} if is_gone else set()

    def as_stored(self, value: Any) -> Any:
        """With that number back in the joint's place."""
        return self._stored if value is self._joint else value

    def _is_plain(self, value: Any) -> bool:
        """The joint in any unit, less a right angle."""
        line = varies(value) and self._joint in value.inputs and as_a_line(value)
        return bool(line and is_right_angle(float(line[0])))

    def _sums_joints(self, value: Term) -> bool:
        """As a planar arm's `theta += q[i]` does, unlike the step of a solver."""
        if (
            value.size > _LONGEST_OFFSET
            or value.among("unknown")
            or is_solved([value], "sin", "cos")
        ):
            return False
        return any(symbol is not self._joint for symbol in value.among("symbol"))
