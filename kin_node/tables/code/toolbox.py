"""Robots of Robotics Toolbox, in Python and in MATLAB."""

import re
from collections.abc import Iterator

from kin_node.tables.blocks import Page, Said

from .arrays import whole
from .drafts import Draft, DraftRow, place
from .following import Notes
from .terms import Items, Record, Term, Value, as_term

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
_HEADER = ["type", "theta", "d", "a", "alpha", "flip", "min", "max"]


def toolbox_drafts(notes: Notes, page: Page) -> Iterator[Draft]:
    drafts, doubts = [], []
    for scope, call in notes.calls:
        if call.name in (*_ROBOTS, "robot", "Robot", "self") and (links := _links(call)):
            drafts.append(_draft(call, links, scope, notes, page))
        elif call.name in _ROBOTS and call.arguments:
            doubts.append(
                f"{place(page, call.line)}: this robot is built in a way that is not followed"
            )
    loose = [call for _, call in notes.calls if _is_link(call)]
    if not drafts and len(loose) > 1:
        drafts.append(_draft(Record("", loose[0].line), loose, "", notes, page))
    for draft in drafts:
        draft.doubts += doubts[:2]
        yield draft


def _is_link(value: Value) -> bool:
    if not (isinstance(value, Record) and _LINK.fullmatch(value.name)):
        return False
    first = value.arguments[0] if value.arguments else None
    is_vector = isinstance(first, Items) and len(first.flat) >= 4
    keys = {*value.fields, *(word for word in value.arguments if isinstance(word, str))}
    return value.name.lower() != "link" or is_vector or bool(keys & {*_VECTOR, *_FLAGS})


def _links(robot: Record) -> list[Record]:
    first = robot.arguments[0] if robot.arguments else robot.fields.get("links")
    if (
        isinstance(first, Items)
        and first.rows
        and len(first.rows[0]) >= 4
        and robot.name == "SerialLink"
        and not _is_link(first.rows[0][0])
    ):
        flags: list[Value] = [word for word in robot.arguments if word in ("modified", "mod")]
        return [Record("Link", getattr(row, "line", 0), [row, *flags]) for row in first.items]
    parts: list[Value] = first.flat[:] if isinstance(first, Items) else [first]
    while isinstance(parts[0] if parts else None, Record) and len(parts) < 100:
        head = parts[0]
        if not (isinstance(head, Record) and head.name == "+"):
            break
        parts[:1] = head.arguments
    links = [part for part in parts if isinstance(part, Record) and _is_link(part)]
    return links if len(links) == len(parts) else []


def _options(call: Record, arguments: list[Value]) -> dict[str, Value]:
    """MATLAB's name-value pairs and flags, and then what was given by keyword or set later."""
    options: dict[str, Value] = {}
    rest = iter(arguments)
    for word in rest:
        if isinstance(word, str):
            options[word.lower()] = Term("1") if word.lower() in _FLAGS else next(rest, None)
    return options | {key.lower(): value for key, value in call.fields.items()}


def _fields(link: Record) -> dict[str, Value]:
    first = link.arguments[0] if link.arguments else None
    if isinstance(first, Items):
        order: tuple[str, ...] = _OLD_VECTOR if link.name in ("link", "LINK") else _VECTOR
        return dict(zip(order, first.flat, strict=False)) | _options(link, link.arguments[1:])
    options = _options(link, link.arguments)
    if first is not None and not isinstance(first, str):
        order = _POSITIONAL.get(re.sub("M?DH$", "", link.name), _VECTOR)
        return dict(zip(order, link.arguments, strict=False)) | options
    if link.name == "Link" and "theta" in link.arguments and "d" not in options:
        options.setdefault("sigma", Term("1"))  # the one that is not given is the variable
    return options


def _draft(robot: Record, links: list[Record], scope: str, notes: Notes, page: Page) -> Draft:
    options = _options(robot, robot.arguments[1:])
    name = options.get("name")
    draft = Draft(
        name if isinstance(name, str) else robot.label or scope,
        links[0].line,
        _HEADER,
        [],
        "Robotics Toolbox",
    )
    conventions = set()
    for index, link in enumerate(links):
        fields = _fields(link)
        for key in ("offset", "qlim", "theta", "d", "a", "alpha"):
            shared = options.get(key)
            if isinstance(shared, Items) and len(
                values := shared.items if key == "qlim" else shared.flat
            ) == len(links):
                fields[key] = values[index]
        is_modified = "MDH" in link.name or any(
            whole(fields.get(key)) for key in ("modified", "mod", "mdh")
        )
        conventions.add("modified_dh" if is_modified else "dh")
        draft.rows.append(_row(link, fields, draft, page))
    draft.convention = Said(min(conventions), f"{place(page, links[0].line)}: its links")
    if len(conventions) > 1:
        draft.convention = None
        draft.doubts.append(
            f"{place(page, draft.line)}: the links mix both conventions; say --convention"
        )
    draft.poses = {key: options[key] for key in ("base", "tool") if options.get(key) is not None}
    for container, line in notes.lost:
        if robot.arguments and container is robot.arguments[0]:
            draft.doubts.append(
                f"{place(page, line)}: this changes the links in a way that is not followed"
            )
    return draft


def _row(link: Record, fields: dict[str, Value], draft: Draft, page: Page) -> DraftRow:
    def number(key: str) -> Term:
        return as_term(fields.get(key) or Term("0")).constant

    slides = link.name.startswith("Prismatic") or fields.get("jointtype") == "P"
    slides = slides or any(whole(fields.get(key)) for key in ("sigma", "prismatic"))
    moving = "d" if slides else "theta"
    if not as_term(fields.get(moving)).variable and number(moving).value:
        draft.doubts.append(
            f"{place(page, link.line)}: the Toolbox puts the joint's value in place of this "
            f"{moving}, "
            "so it is left out here too; an offset goes into `offset`"
        )
    fields = {**fields, moving: fields.get("offset")}
    limits = fields.get("qlim")
    ends = limits.flat if isinstance(limits, Items) and len(limits.flat) == 2 else []
    numbers = [end.value for end in ends if isinstance(end, Term)]
    usable = (
        len(numbers) == 2
        and numbers[0] is not None
        and numbers[1] is not None
        and numbers[0] < numbers[1]
    )
    kind, flip = "prismatic" if slides else "revolute", "yes" if whole(fields.get("flip")) else "no"
    return DraftRow(
        link.line, [kind, *map(number, _VECTOR[:4]), flip, *(ends if usable else ["", ""])]
    )
