"""For the arguments that nobody is seen to pass: what the file calls the same elsewhere."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from .names import JOINT_NAME, TABLE_OR_LENGTH
from .runs import Run
from .terms import Scalar, value_of, varies
from .values import Function, Record


class Namesake(NamedTuple):
    name: str
    value: Any
    line: int  # 0 for a global, which a helper may have set


def namesakes(
    function: Function, runs: list[Run], global_values: Mapping[str, Any]
) -> dict[str, Namesake]:
    """By parameter. Only lengths and objects are looked for, and plain numbers beside lengths."""
    wanted = [name for name in function.parameters if not JOINT_NAME.fullmatch(name)]
    known = list(_named(runs, {name.lower() for name in wanted})) if wanted else []
    others = global_values.keys() - {each.name for each in known}
    known += (Namesake(name, global_values[name], 0) for name in sorted(others))
    found = {name: one for name in wanted if (one := _only(name, known))}
    has_lengths = any(map(TABLE_OR_LENGTH.search, found))
    return {
        name: one
        for name, one in found.items()
        if TABLE_OR_LENGTH.search(name)
        or _is_an_object(one.value)
        or (has_lengths and isinstance(one.value, Scalar))
    }


def of_its_types(function: Function, values: Iterable[Any]) -> dict[str, Namesake]:
    """For a C parameter, the one object of its type that the file has made."""
    objects = list({id(value): value for value in values if _is_an_object(value)}.values())
    found = {}
    for parameter in function.node.args.args:
        kind = getattr(parameter.annotation, "parts", [""])[0].rstrip("*&")
        same = [made for made in objects if made.name == kind]
        if len(same) == 1 and not any(map(JOINT_NAME.fullmatch, (parameter.arg, kind))):
            found[parameter.arg] = Namesake(parameter.arg, same[0], same[0].line)
    return found


def _named(runs: list[Run], wanted: set[str]) -> Iterator[Namesake]:
    """Variables, and then what is passed to other functions under a name that no variable has."""
    bindings = (b for run in runs for b in run.notes.bindings if not b.is_update)
    variables = [Namesake(b.name, b.value, b.line) for b in bindings if b.name.lower() in wanted]
    yield from variables
    wanted = wanted - {variable.name.lower() for variable in variables}
    for call in (call for run in runs for call in run.notes.seen.values()):
        for name, value in call.arguments.items():
            if name.lower() in wanted and any(map(str.isdigit, name)):  # l1, unlike a link's a
                yield Namesake(name, value, call.node.lineno)


def _only(name: str, known: list[Namesake]) -> Namesake | None:
    """None if it has several values. L1 may stand for l1, but the matrix A is no length a."""
    alike = [each for each in known if each.name.lower() == name.lower()]
    same = [each for each in alike if each.name == name]
    same = same or [each for each in alike if len(name) > 2 or _is_a_number(each.value)]
    values = {value_of(each.value) if _is_a_number(each.value) else each.line for each in same}
    return same[-1] if len(values) == 1 and not varies(same[-1].value) else None


def _is_a_number(value: Any) -> bool:
    return isinstance(value, Scalar) and not varies(value)


def _is_an_object(value: Any) -> bool:
    return type(value) is Record and bool(value.fields.keys() - {""}) and not value.is_call
