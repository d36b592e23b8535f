"""A list of joint values that comes from outside, as from a log or a message, has no length.

Code that changes such a list, or adds another to it, can only be followed once it has one. So it
is run again, with a list of symbols in its place.
"""

import ast
from collections.abc import Iterator
from itertools import islice
from typing import Any

from .chains import Reading
from .evaluation.lost_angles import is_from_outside, is_worked_out
from .evaluation.machine import Binding, Notes
from .names import OFFSET, TWIST, is_for_angles
from .origins import angles_used, distinct
from .syntax.tree import name_of


def open_lists(notes: Notes) -> Iterator[str]:
    """The names of the values from outside that angles are made of, the nearest to those first."""
    bindings, sources = distinct(notes), dict[str, list[Binding]]()
    for binding in (*bindings, *notes.stores):
        sources.setdefault(binding.name, []).append(binding)
    untried = {name for name in sources if name and not (TWIST.match(name) or OFFSET.search(name))}
    pending = [*_names(angles_used(bindings, notes.calls)), *filter(is_for_angles, sources)]
    for name in filter(untried.__contains__, pending):
        untried.remove(name)
        first = sources[name][0]
        if is_from_outside(first.value) and not (is_worked_out(first.source) or name[-1].isdigit()):
            yield name
        else:
            pending += _names([binding.source for binding in sources[name]])


def is_moved_by(name: str, arm: Reading) -> bool:
    """By that list alone. Only its name can tell that a length in it is a slide's."""
    is_plain = is_for_angles(name) or not any(map(arm.slides, arm.joints))
    return is_plain and {joint.variable for joint in arm.joints} == {name}


def _names(sources: list[Any]) -> list[str]:
    nodes = (node for source in sources for node in islice(ast.walk(source), 60))
    return list(dict.fromkeys(map(name_of, nodes)))
