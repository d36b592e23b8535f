"""The robot file: YAML with a convention, joints, and optionally limbs and loops."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from kin_node.core.corrected import corrected
from kin_node.core.errors import at, listed, shown, unknown
from kin_node.core.joints import Loop
from kin_node.core.model import Model
from kin_node.core.poses import Pose
from kin_node.core.table import Table
from kin_node.files.access import checked_name
from kin_node.files.yaml_nodes import Value, compose
from kin_node.notations import CONVENTIONS
from kin_node.notations.lowering import Limb, lower
from kin_node.options import Options
from kin_node.values.expressions import NAME, Node, parse
from kin_node.values.pose_syntax import read_pose
from kin_node.values.quantities import BARE, Quantity, Scope
from kin_node.values.units import ANGLE, LENGTH, SI, checked_unit

from .bodies import read_body
from .calibration import read_corrections
from .joints import JointEntry

FORMAT = 1
_KEYS = (
    *("format", "name", "convention", "units", "parameters", "base", "base_link"),
    *("joints", "tool", "home", "include", "loops", "calibration"),
)
Include = Callable[[str, Options], Model]


def may_be_foreign(text: str, source: str) -> bool:
    """Whether YAML that is no robot file may be another program's, and still hold a table."""
    if re.search(r"""(?m)(^|[{,] *)["']?format["']? *: *\d""", text):
        return False
    content = compose(text, source).content
    if not isinstance(content, dict) or "joints" not in content:
        return True
    convention = content.get("convention")
    return (
        convention is None
        or not isinstance(convention.content, str)
        or convention.content not in CONVENTIONS
    )


def read_robot_file(text: str, source: str, name: str, options: Options, include: Include) -> Model:
    document = compose(text, source)
    version = document.fields().get("format")
    if version and version.text() != str(FORMAT):
        raise version.error(
            f"this kin_node reads format {FORMAT}, not {shown(version.text())}; upgrade it"
        )
    fields = document.fields(_KEYS, required=["joints"])
    options.check_none_is_for_tables(source)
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
    tool, carrier = _tool(fields, convention, scope)
    table = Table(
        fields["name"].read(checked_name) if "name" in fields else name,
        convention,
        tuple(entry.row(turning, folder) for entry in entries),
        read_pose(fields.get("base"), scope),
        tool,
        read_body(fields["base_link"], scope, folder) if "base_link" in fields else None,
        tuple(_loop(entry, i) for i, entry in enumerate(_listed_under("loops", fields), 1)),
        scope.length_unit,
        scope.angle_unit,
        carrier.text() if carrier else None,
        carrier.where if carrier else "",
    )
    model = replace(lower(table, limbs), robot_file=text)
    if "calibration" in fields:
        return corrected(model, read_corrections(fields["calibration"], scope))
    return model


def _tool(fields: dict[str, Value], convention: str, scope: Scope) -> tuple[Pose, Value | None]:
    """Its pose, and its parent if it names one. For screw axes the pose is the home pose."""
    if "home" in fields and (convention != "screws" or "tool" in fields):
        raise fields["home"].error(
            "only screw axes have a home pose, which stands in place of `tool`"
        )
    value = fields.get("tool") or fields.get("home")
    if value is None or not isinstance(value.content, dict):
        return read_pose(value, scope), None
    parts = value.fields(("parent", "pose", "xyz", "rpy"))
    parent = parts.pop("parent", None)
    if "pose" in parts and len(parts) > 1:
        raise value.error("give `pose`, or `xyz` and `rpy`")
    return read_pose(parts.get("pose") or replace(value, content=parts), scope), parent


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
