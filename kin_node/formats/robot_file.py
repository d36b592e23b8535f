"""The robot file: YAML with a convention, joints, and optionally limbs and loops."""

import re
from collections.abc import Callable
from functools import partial
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from ..core.errors import at, listed, shown, unknown
from ..core.lowering import Limb, lower
from ..core.model import Loop
from ..core.notations import CONVENTIONS, Table
from ..core.robot import Robot
from .body_file import read_body
from .expressions import NAME, Node, parse
from .files import checked_name
from .joint_file import JointEntry
from .options import Options
from .pose_syntax import read_pose
from .quantities import BARE, Quantity, Scope
from .units import ANGLE, LENGTH, SI, checked_unit
from .yaml_nodes import Value, compose

FORMAT = 1
_KEYS = (
    *("format", "name", "convention", "units", "parameters", "base", "base_link"),
    *("joints", "tool", "include", "loops"),
)
Include = Callable[[str, Options], Robot]


def read_robot_file(text: str, source: str, name: str, options: Options, include: Include) -> Robot:
    document = compose(text, source)
    version = document.fields().get("format")
    if version and version.text() != str(FORMAT):
        raise version.error(
            f"this kin_node reads format {FORMAT}, not {shown(version.text())}; upgrade it"
        )
    fields = document.fields(_KEYS, required=["joints"])
    stated = (
        fields["convention"].choice("convention", CONVENTIONS) if "convention" in fields else None
    )
    convention = _settled(stated, options.convention, "--convention", options, source)
    if convention is None:
        raise at(source, f"the key 'convention' is missing (choose from {listed(CONVENTIONS)})")
    scope = _scope(fields, options, source)

    limbs = [_limb(entry, scope, include) for entry in _listed_under("include", fields)]
    entries = [
        JointEntry(entry, number, convention, scope)
        for number, entry in enumerate(fields["joints"].items(), 1)
    ]
    if not entries and not limbs:
        raise fields["joints"].error("the list is empty; a robot needs a joint")
    turning = {limb.prefix + j.name: j.turns for limb in limbs for j in limb.robot.joints}
    for entry in entries:
        turning.update(entry.turning())
    folder = Path(source).parent
    table = Table(
        fields["name"].read(checked_name) if "name" in fields else name,
        convention,
        tuple(entry.row(turning, folder) for entry in entries),
        read_pose(fields.get("base"), scope),
        read_pose(fields.get("tool"), scope),
        read_body(fields["base_link"], scope, folder) if "base_link" in fields else None,
        tuple(_loop(entry, i) for i, entry in enumerate(_listed_under("loops", fields), 1)),
        scope.length_unit,
        scope.angle_unit,
    )
    return lower(table, limbs)


def _listed_under(key: str, fields: dict[str, Value]) -> list[Value]:
    return fields[key].items() if key in fields else []


def _settled(
    stated: str | None, given: str | None, flag: str, options: Options, source: str
) -> str | None:
    """A flag fills in what the file leaves open, and never overrules it."""
    if options.shared:
        return stated
    if stated and given and stated != given:
        raise at(source, f"the file says {stated} and {flag} says {given}; change one of them")
    return stated or given


def _scope(fields: dict[str, Value], options: Options, source: str) -> Scope:
    stated = fields["units"].fields(SI) if "units" in fields else {}

    def unit(dimension: str, given: str | None) -> str:
        value = stated.get(dimension)
        own = value.read(lambda word: checked_unit(word, dimension)) if value else None
        return _settled(own, given, f"--{dimension}-unit", options, source) or SI[dimension]

    parameters: dict[str, Quantity] = {}
    scope = Scope(unit(LENGTH, options.length_unit), unit(ANGLE, options.angle_unit), parameters)
    written = fields["parameters"].fields() if "parameters" in fields else {}
    options.check_values_are_among(written, source)
    nodes: dict[str, Node] = {}
    for name, value in written.items():
        if not re.fullmatch(NAME, name) or name.lower() == "pi":
            raise value.error("a parameter's name is letters, digits and _, and is not pi")
        if name in options.values:
            written[name] = Value(options.values[name], source, f"--set {name}: ")
        nodes[name] = written[name].read(parse)
    needs = {name: list(node.names()) for name, node in nodes.items()}
    for name, others in needs.items():
        if missing := [other for other in others if other not in nodes]:
            raise written[name].error(unknown("parameter", missing[0], nodes))
    try:
        order = list(TopologicalSorter(needs).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        raise written[cycle[0]].error(f"is defined in a cycle: {' -> '.join(cycle[:9])}") from None
    for name in order:
        parameters[name] = written[name].checked(partial(scope.evaluate, nodes[name]))
    return scope


def _limb(value: Value, scope: Scope, include: Include) -> Limb:
    fields = value.fields(("file", "prefix", "parent", "pose", "parameters"), required=["file"])
    given = fields["parameters"].fields() if "parameters" in fields else {}
    options = Options(values={name: _handed_down(entry, scope) for name, entry in given.items()})
    return Limb(
        fields["file"].read(lambda file: include(file, options)),
        fields["prefix"].read(checked_name) if "prefix" in fields else "",
        fields["parent"].text() if "parent" in fields else "frame_0",
        read_pose(fields.get("pose"), scope),
        value.where,
    )


def _handed_down(value: Value, scope: Scope) -> str:
    """The limb does not know this file's parameters, so it gets the value."""
    number, (length, angle), has_pi = value.read(lambda text: scope.evaluate(parse(text)))
    if (length, angle) == BARE:
        return f"{number!r} + 0*pi" if has_pi else repr(number)
    return f"{number!r} * (1 m)^{length!r} * (1 rad)^{angle!r}"


def _loop(value: Value, number: int) -> Loop:
    fields = value.fields(("name", "frames", "meet"), required=("frames", "meet"))
    first, second = (end.text() for end in fields["frames"].items(2))
    return Loop(
        fields["name"].read(checked_name) if "name" in fields else f"loop_{number}",
        (first, second),
        fields["meet"].choice("way to meet", ("point", "axis", "frame")),
        value.where,
    )
