"""Robots of Robotics Toolbox, in Python and in MATLAB."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

from kin_node.programs.terms import unknown
from kin_node.programs.values import Record, is_lost
from kin_node.tables.blocks import TOOLBOX, Page, Quote

from .cells import EMPTY, Cell, items_of, rows_of
from .code_table import CodeRow, CodeTable
from .joint_settings import changed_in_calls
from .variables import Variables

_LINK = re.compile(r"(Revolute|Prismatic)(M?DH)?|(DH)?Link|link|LINK")
_ROBOTS = ("SerialLink", "DHRobot")
_VECTOR = ("theta", "d", "a", "alpha", "sigma", "offset")
_OLD_VECTOR = ("alpha", "a", "theta", "d", "sigma", "offset")  # of link(), up to release 8
_POSITIONAL = {
    "Revolute": ("d", "a", "alpha", "offset", "qlim", "flip"),
    "Prismatic": ("theta", "a", "alpha", "offset", "qlim", "flip"),
    "DHLink": ("d", "alpha", "theta", "a", "sigma", "mdh", "offset", "flip", "qlim"),
}
_FLAGS = ("modified", "mod", "standard", "std", "revolute", "prismatic", "flip", "sym")
# robot.links(i).offset = pi/2, robot.base.t = [0, 0, 1], robot.fkine(q, tool=T)
_SETTING = re.compile(
    r"[^#%]*\.(?:(offset)(?:\([\w:]+\))? *= *(?!=|[\[\]0., ]*(?:;|$))"
    r"|(base|tool)\.t\b[^=]{0,8}=(?!=)|fkine\(.*\b(tool) *=(?!=| *None))"
)
_HEADER = ["type", "theta", "d", "a", "alpha", "flip", "min", "max"]


def toolbox_tables(code: Variables) -> Iterator[CodeTable]:
    made = _made(code)
    tables, doubts = [], []
    for scope, robot in made:
        if (robot.kind or _name(robot) in (*_ROBOTS, "robot", "Robot")) and (
            links := _links(robot)
        ):
            tables.append(_table(robot, links, scope, code))
        elif _name(robot) in _ROBOTS and robot.arguments and not _is_a_copy(robot):
            doubts.append(
                f"{code.page.at(robot.line)}: this robot is built in a way that is not followed"
            )
    doubts += (
        f"{code.page.at(b.line)}: the link that is added to the robot here is left out"
        for b in code.bindings
        if getattr(b.value, "name", "") == "+" and _name(b.value.arguments[0]) in _ROBOTS
    )
    doubts += (
        f"{code.page.at(line)}: {doubt}; to keep it, give that link an offset or a flip"
        for line, doubt in islice(changed_in_calls("fkine", code, bool), 1)
    )
    loose: dict[str, list[Record]] = {}  # by scope: links that no robot is seen to take
    for scope, link in made if not tables else ():
        if _is_link(link):
            loose.setdefault(scope, []).append(link)
    for scope, links in loose.items():
        tables += [_table(Record("", links[0].line), links, scope, code)] * (len(links) > 1)
    for table in tables:
        table.doubts += doubts[:2]
        if len(tables) == 1:  # of several, a line's text does not tell which it changes
            table.doubts += islice(_lost_settings(table, code.page), 1)
        yield table


def _made(code: Variables) -> list[tuple[str, Record]]:
    """Calls and objects, each with its scope.

    A function that builds a robot is also tried alone, but its caller may go on to add a tool.
    """
    kept = [(b.scope, b.value) for b in code.bindings if isinstance(b.value, Record)]
    calls = [(call.scope, call.callee) for call in code.calls if isinstance(call.callee, Record)]
    own = {id(call) for _, call in calls}
    handed_on = {
        robot.line: (scope, robot)
        for scope, robot in reversed(kept)
        if _name(robot) in _ROBOTS and id(robot) not in own and _links(robot)
    }
    for place, (_, call) in enumerate(calls):
        later = handed_on.pop(call.line, None) if _name(call) in _ROBOTS else None
        if later and later[1].fields.keys() > call.fields.keys():
            calls[place] = later
    return [*calls, *handed_on.values(), *(pair for pair in kept if pair[1].kind)]


def _name(call: Record) -> str:
    return call.name.rpartition(".")[2]


def _lost_settings(table: CodeTable, page: Page) -> Iterator[str]:
    """The code may reach a link, a base or a tool in ways that only the Toolbox knows."""
    moving = (d if kind.text == "prismatic" else theta for _, (kind, theta, d, *_), _ in table.rows)
    has_offsets = any(cell.text != "0" for cell in moving)
    for text, where in page.lines:
        match = _SETTING.match(text[:200])
        if match and not (has_offsets if match[1] else match[2] in table.poses):
            yield f"{where}: this may change the robot in a way that is not followed"


def _is_a_copy(robot: Record) -> bool:
    """SerialLink(arm, 'name', 'twin') draws the same arm again."""
    first, *options = robot.arguments
    is_a_robot = isinstance(first, Record) and _name(first) in _ROBOTS
    return is_a_robot and _options(robot, options).keys() <= {"name"}


def _is_link(value: Any) -> bool:
    if not (isinstance(value, Record) and value.is_call and _LINK.fullmatch(_name(value))):
        return False
    is_vector = bool(value.arguments) and len(items_of(value.arguments[0]) or ()) >= 4
    keys = {*value.fields, *(word for word in value.arguments if isinstance(word, str))}
    if keys & {"type", "joint_type"} and _name(value) == "Link":
        return False  # another library's, as the Toolbox has no such argument
    return _name(value).lower() != "link" or is_vector or bool(keys & {*_VECTOR, *_FLAGS})


def _links(robot: Record) -> list[Record]:
    first = robot.arguments[0] if robot.arguments else robot.fields.get("links")
    rows = rows_of(first)
    if rows and len(rows[0]) >= 4 and _name(robot) == "SerialLink" and not _is_link(rows[0][0]):
        flags = [
            word for word in robot.arguments if isinstance(word, str) and word.startswith("mod")
        ]
        return [Record("Link", robot.line, [row, *flags]) for row in rows]
    parts = items_of(first) or [first]
    while getattr(parts[0], "name", "") == "+" and len(parts) < 100:
        parts[:1] = parts[0].arguments
    return parts if all(map(_is_link, parts)) else []


def _options(call: Record, arguments: list[Any]) -> dict[str, Any]:
    """MATLAB's name-value pairs and flags, and then what was given by keyword or set later."""
    options: dict[str, Any] = {}
    rest = iter(arguments)
    for word in rest:
        if isinstance(word, str):
            options[word.lower()] = 1 if word.lower() in _FLAGS else next(rest, None)
    return options | {key.lower(): value for key, value in call.fields.items()}


def _fields(link: Record) -> dict[str, Any]:
    unflagged = (a for a in link.arguments if not (isinstance(a, str) and a.lower() in _FLAGS))
    first = next(unflagged, "")  # as in Link('revolute', [0 d a alpha])
    vector = items_of(first) or []
    if len(vector) < 4 and _name(link) == "Link" and any(map(is_lost, vector or [first])):
        vector = [unknown("this row", link.line)] * 4  # and not its theta alone
    if vector:
        order: tuple[str, ...] = _OLD_VECTOR if _name(link) in ("link", "LINK") else _VECTOR
        return dict(zip(order, vector, strict=False)) | _options(link, link.arguments)
    options = _options(link, link.arguments)
    if not isinstance(first, str):
        order = _POSITIONAL.get(re.sub("M?DH$", "", _name(link)), _VECTOR)
        return dict(zip(order, link.arguments, strict=False)) | options
    if (
        _name(link) == "Link"
        and "theta" in options.keys() - link.fields.keys()
        and "d" not in options
    ):
        options.setdefault("sigma", 1)  # the one that is not given is the variable
    return options


def _table(robot: Record, links: list[Record], scope: str, code: Variables) -> CodeTable:
    options = _options(robot, robot.arguments[1:])
    title = options["name"] if isinstance(options.get("name"), str) else robot.label or scope
    table, where = (
        CodeTable(title, links[0].line, _HEADER, [], TOOLBOX),
        code.page.at(links[0].line),
    )
    shared = {key: items_of(options.get(key)) or [] for key in ("offset", "qlim", *_VECTOR[:4])}
    conventions = set()
    for index, link in enumerate(links):
        fields = _fields(link) | {
            key: of[index] for key, of in shared.items() if len(of) == len(links)
        }
        flags = (code.cell(fields.get(key)).value for key in ("modified", "mod", "mdh"))
        conventions.add("modified_dh" if "MDH" in link.name or any(flags) else "dh")
        table.rows.append(_row(link, fields, table, code))
    if len(conventions) > 1:
        table.doubts.append(f"{where}: the links mix both conventions; say --convention")
    else:
        table.convention = Quote(conventions.pop(), f"{where}: its links")
    for key in (key for key in ("base", "tool") if options.get(key) is not None):
        pose = _as_pose(options[key])
        if any(cell.is_variable for row in rows_of(pose) or () for cell in code.cells(row)):
            table.doubts.append(f"{where}: its {key} has no value here, and is left out")
        else:
            table.poses[key] = pose
    return table


def _as_pose(end: Any) -> Any:
    """The Toolbox takes three numbers for a shift."""
    shift = items_of(end) or ()
    if len(shift) != 3 or rows_of(end):
        return end
    return [[*(int(i == j) for j in range(3)), last] for i, last in enumerate((*shift, 1))]


def _row(link: Record, fields: dict[str, Any], table: CodeTable, code: Variables) -> CodeRow:
    def cell(key: str) -> Cell:
        return code.cell(0 if fields.get(key) is None else fields[key])

    slides = _name(link).startswith("Prismatic") or cell("jointtype").text == "P"
    slides = slides or bool(cell("sigma").value or cell("prismatic").value)
    moving = "d" if slides else "theta"
    if cell(moving).value or (cell(moving).is_variable and " + " in cell(moving).text):
        table.doubts.append(
            f"{code.page.at(link.line)}: the Toolbox puts the joint's value in place of this "
            f"{moving}, so it is left out here too; an offset goes into `offset`"
        )
    numbers = [cell("offset" if key == moving else key).constant for key in _VECTOR[:4]]
    ends = _span(code.cells(items_of(fields.get("qlim")) or ()), code.page.at(link.line), table)
    kind, flip = "prismatic" if slides else "revolute", "yes" if cell("flip").value else "no"
    return CodeRow(link.line, [Cell(kind), *numbers, Cell(flip), *ends])


def _span(ends: list[Cell], where: str, table: CodeTable) -> list[Cell]:
    values = [end.value for end in ends if end.value is not None]
    if len(ends) == len(values) == 2 and values[0] < values[1]:
        return ends
    if len(ends) == 2 and not all("inf" in end.text for end in ends):
        why = "its first end is not below its second" if len(values) == 2 else "an end is not known"
        table.doubts.append(f"{where}: this link's qlim is left out, as {why}")
    return [EMPTY, EMPTY]
