"""Each row's type of joint and its variable, from the row itself and from the other rows."""

import re
from dataclasses import dataclass

from kin_node.core.errors import RobotError, at, shown
from kin_node.programs.names import TOOL, number_in, stem_of
from kin_node.tables.blocks import TOOLBOX, Quote
from kin_node.tables.report import Report
from kin_node.tables.text.cells import BLANK, ZERO, Motion
from kin_node.tables.text.prose import canonical
from kin_node.tables.text.words import (
    PERHAPS_A_TOOL,
    SURELY_A_TOOL,
    TRUTH,
    TYPES,
    VARIABLE,
    type_called,
    type_in,
)

from .row_cells import RowCells, is_marked
from .type_codes import GUESSED_SLIDE, Codes, code_of, type_codes

LETTERS = {"R": "revolute", "P": "prismatic", "F": "fixed"}
_ANGLE = re.compile(r"(theta|th|t|[φψ]|phi|psi|j|joint|angle)(\d*|[ij])", re.IGNORECASE)
_SLIDE = re.compile(r"[dsρλ](\d*|[ij])|r\d+", re.IGNORECASE)
_OF_A_SLIDE = re.compile(f"{_SLIDE.pattern}|(?-i:[xyz])", re.IGNORECASE)  # in a row that is one
_BASE = re.compile(r"(?i)(base|world)(_link)?$")  # a row before the one that is called J1
_WHOLE_ARM = 6  # joints, after which a last row holds the length of the tool


@dataclass
class JointType:
    kind: str  # empty until something settles it
    evidence: str
    motions: dict[str, Motion]  # of theta and d
    may_be_joint: bool = False  # it is numbered like one, but its label speaks of the tool


def letters_of(kinds: list[str]) -> str:
    return "".join({"prismatic": "P", "fixed": "F"}.get(kind, "R") for kind in kinds)


def joint_types(rows: list[RowCells], given: Quote | None, report: Report) -> list[JointType]:
    """`given` has a letter for each row, from --types or from the page."""
    overrules = bool(given and given.where == "--types")
    if given and overrules and len(given.text) != len(rows):
        raise at(
            rows[0].where,
            f"--types has {len(given.text)} letters, and the table has {len(rows)} rows",
        )
    codes = {} if overrules else type_codes(rows)
    stated = [None if overrules else _stated(row, codes) for row in rows]
    if given and not any(stated):
        stated = [Quote(LETTERS[letter], given.where) for letter in given.text]
    types = [_from_row(row, said, None) for row, said in zip(rows, stated, strict=True)]
    _find_angles_by_other_names(rows, stated, types)
    _check_variables_differ(rows, types)
    marked = _marks_its_turns(rows, types)
    has_some = "theta" in rows[0].places and any(m.sign for j in types for m in j.motions.values())
    doubts: dict[str, list[int]] = {}
    for index in reversed(range(len(rows))):
        if not types[index].kind:
            ends = all(joint.kind == "fixed" for joint in types[index + 1 :])
            types[index], doubt = _unmarked(rows, index, types[index], marked, ends)
            if has_some and not marked and types[index].evidence == "assumed":
                doubt = doubt or "has no variable, unlike other rows, and is read as turning"
            doubts.setdefault(doubt, []).insert(0, index + 1)
    doubts.pop("", None)
    for row, joint in zip(rows, types, strict=True):
        _doubt_valued_slide(row, joint.motions["d"].variable, report)
    advice = how_to_confirm([joint.kind for joint in types])
    if slide := _first_guessed_slide(rows, codes, types):
        report.warn(slide.where, f"the type {code_of(slide)} is read as a slide; {advice}")
    for doubt, (first, *others) in sorted(doubts.items(), key=lambda pair: pair[1])[:5]:
        also = f" (so too row{'s' * (len(others) > 1)} {', '.join(map(str, others[:10]))})"
        report.warn(rows[first - 1].where, f"row {first} {doubt}{also * bool(others)}; {advice}")
    return types


def _doubt_valued_slide(row: RowCells, name: str, report: Report) -> None:
    """Its value may be the slide's at one moment, or its offset."""
    is_sure = not name or is_marked(name) or row.numbers.is_marked(name)
    said = None if is_sure or not row.has_value(name) else row.numbers.on_page(name)
    if said and re.search("[1-9]", said.text):
        report.warn(
            said.where,
            f"{shown(name)} is read as the variable of a slide, so this value is left out; if it "
            f"is an offset, say --set {name}={said.text.replace(' ', '').removesuffix('.0')}",
        )


def _marks_its_turns(rows: list[RowCells], types: list[JointType]) -> bool:
    """A table may name a variable only in its slides, or in the few rows that have an offset."""
    turns = [joint.motions["theta"] for joint in types if joint.motions["theta"].sign]
    open_rows = (row for row, joint in zip(rows, types, strict=True) if not joint.kind)
    are_few = 2 * len(turns) < sum(bool(row.text("theta")) for row in open_rows)
    is_alone = len(turns) == 1 and len(rows) > 4 and not any(j.motions["d"].sign for j in types)
    return bool(turns) and not (are_few and (is_alone or all(t.offset != ZERO for t in turns)))


def how_to_confirm(kinds: list[str]) -> str:
    flag = f"--types {letters_of(kinds)}" if len(kinds) <= 30 else "a type column"
    return f"confirm or change it with {flag} (R turns, P slides, F is fixed)"


def _first_guessed_slide(
    rows: list[RowCells], codes: Codes, types: list[JointType]
) -> RowCells | None:
    """One that neither a legend nor a variable of its own bears out."""
    unmarked = (row for row, joint in zip(rows, types, strict=True) if not joint.motions["d"].sign)
    return next((row for row in unmarked if codes.get(code_of(row)) == GUESSED_SLIDE), None)


def _stated(row: RowCells, codes: Codes) -> Quote | None:
    if TRUTH.get(row.text("fixed").lower()):
        return Quote("fixed", row.place("fixed"))
    if said := codes.get(code_of(row)):
        return Quote(said.text, row.place("type") + f", by {said.where}" * bool(said.where))
    if row.text("type").isdecimal():
        why = f"nothing says what the type {shown(row.text('type'))} stands for"
        raise at(row.place("type"), f"{why}; say --types, with R, P or F for each row")
    if row.raw("type") and row.text("type") not in BLANK:
        kind = type_called(row.text("type"))
        return Quote(kind or row.word("type", "joint type", TYPES), row.place("type"))
    if "xyz" in row.places and row.text("e").lower() in (*BLANK, "fixed", "none"):
        return Quote("fixed", row.place("e"))
    for role, other in (("revolute", "prismatic"), ("prismatic", "revolute")):
        if row.raw(role):
            meanings = {word: role if truth else other for word, truth in TRUTH.items()}
            return Quote(row.word(role, "value", meanings | {"2": "fixed"}), row.place(role))
    variable = canonical(row.text("variable")).rstrip("*")
    if _SLIDE.fullmatch(variable) or _ANGLE.fullmatch(variable):
        return Quote(
            "prismatic" if _SLIDE.fullmatch(variable) else "revolute", row.place("variable")
        )
    return None


def _is_free(row: RowCells, symbol: str, pattern: re.Pattern[str]) -> bool:
    """To be a variable by its name. The Toolbox adds a variable of its own to a link's numbers."""
    is_a_number = row.grid.block.naming == TOOLBOX and row.has_value(symbol)
    is_given = is_a_number or row.numbers.given_as(symbol)
    return bool(pattern.fullmatch(canonical(symbol)) and not is_given)


def _from_row(row: RowCells, stated: Quote | None, variable: str | None) -> JointType:
    """Unmarked, θ2 is the variable of a row that may turn, and d3 of one that slides."""
    labelled = type_in(" ".join(row.labels))
    kind = stated.text if stated else None

    def is_variable(symbol: str) -> bool:
        return is_marked(symbol) or symbol == variable or row.numbers.is_marked(symbol)

    def slides(symbol: str) -> bool:
        fits = (kind or labelled) == "prismatic" and _is_free(row, symbol, _OF_A_SLIDE)
        return is_variable(symbol) or fits

    def turns(symbol: str) -> bool:
        fits = kind not in ("prismatic", "fixed") and not (kind is None and d.sign)
        return is_variable(symbol) or (fits and _is_free(row, symbol, _ANGLE))

    d = row.motion("d", is_variable)  # in q3 + d4, d4 is a length
    d = d if d.sign else row.motion("d", slides)
    theta = row.motion("theta", turns)
    if d.others or (theta.others and row.grid.family != "dh"):
        raise at(
            row.where, "a cell holds one joint variable; use `follows` in a robot file for more"
        )
    if theta.sign * d.sign < 0:
        raise at(row.where, "theta and d of one row move in opposite senses; split the row")
    marked = ("cylindrical" if d.sign else "revolute") if theta.sign else d.sign and "prismatic"
    fitting = (marked, "cylindrical", "continuous" if marked == "revolute" else marked)
    motions = {"theta": theta, "d": d}
    if stated:
        if marked and kind not in fitting and (kind, stated.where) != ("fixed", "--types"):
            raise at(row.where, f"the type is {kind}, but the variable makes the joint {marked}")
        return JointType(stated.text, stated.where, motions)
    if marked:
        if labelled not in (None, *fitting) and re.search(
            r"(?i)prismati|revolut", " ".join(row.labels)
        ):
            raise at(
                row.where,
                f"the row is called {labelled}, but the variable makes it {marked}; say --types",
            )
        return JointType(marked, f"{row.where}: its variable", motions)
    return JointType(labelled or "", f"{row.where}: its label", motions)


def _unvalued(row: RowCells, motion: Motion) -> list[str]:
    names = dict.fromkeys(motion.offset.names())
    return [name for name in names if not (row.numbers.given_as(name) or row.has_value(name))]


def _with_variable(row: RowCells, stated: Quote | None, symbol: str) -> JointType | None:
    try:
        return _from_row(row, stated, symbol)
    except RobotError:  # it is not simply added, so it is a constant after all
        return None


def _find_angles_by_other_names(
    rows: list[RowCells], stated: list[Quote | None], types: list[JointType]
) -> None:
    """With no θ or q in the column, a symbol without a value in most rows is each one's angle.

    Among such variables, so is a symbol that stands alone in a hinge's row, whatever its value.
    """
    if any(joint.motions["theta"].sign for joint in types):
        for index, (row, joint) in enumerate(zip(rows, types, strict=True)):
            offset = joint.motions["theta"].offset
            is_alone = offset.kind == "name" and not joint.motions["theta"].sign
            is_alone &= row.grid.block.flavor != "code"
            if is_alone and joint.kind == "revolute" and not row.numbers.given_as(offset.text):
                types[index] = _with_variable(row, stated[index], offset.text) or joint
        return
    free = {}
    for index, (row, joint) in enumerate(zip(rows, types, strict=True)):
        names = _unvalued(row, joint.motions["theta"])
        if (
            len(names) == 1
            and joint.kind in ("", "revolute")
            and not re.search(r"(?i)off|home|zero", names[0])
        ):
            free[index] = names[0]
    if 2 * len(set(free.values())) > len(rows) > 1:
        for index, name in free.items():
            types[index] = _with_variable(rows[index], stated[index], name) or types[index]


def _check_variables_differ(rows: list[RowCells], types: list[JointType]) -> None:
    """A repeat is mostly a slip of the pen, unless some cell shows that joints are coupled."""
    seen: dict[str, RowCells] = {}
    is_coupled = any(joint.motions["theta"].others for joint in types)
    for row, joint in zip(rows, types, strict=True):
        for motion in [joint.motions["d"]] if is_coupled else joint.motions.values():
            name = canonical(motion.variable)
            if re.search(r"\d", name) and seen.setdefault(name, row) is not row:
                raise at(
                    row.where,
                    f"{shown(name)} also moves the joint at {seen[name].where}; rename it, "
                    "or couple the joints with `follows` in a robot file",
                )


def _unmarked(
    rows: list[RowCells], index: int, joint: JointType, marked: bool, ends: bool
) -> tuple[JointType, str]:
    """A row with neither a type nor a variable, and what is doubtful about the choice made."""
    row = rows[index]
    has_a_range = any(re.search("[1-9]", row.raw(role)) for role in ("limits", "lower", "upper"))
    may_be_tool = ends and index > 0 and not has_a_range
    surely, perhaps = (any(map(p.search, row.labels)) for p in (SURELY_A_TOOL, PERHAPS_A_TOOL))
    turning = JointType("revolute", "assumed", joint.motions)
    if may_be_tool and (surely or (perhaps and (marked or _names_an_angle(rows)))):
        may_be_joint = row.is_numbered and not marked
        return JointType("fixed", f"{row.where}: its label", joint.motions, may_be_joint), ""
    if (
        not index
        and len(rows) > 2
        and _BASE.match(row.text("name"))
        and "1" in rows[1].text("name")
    ):
        return JointType("fixed", f"{row.where}: its label", joint.motions), ""
    if not marked:
        return turning, "is read as a joint that turns, though its label may mean the tool" * (
            may_be_tool and perhaps
        )
    if not row.text("theta") and not _unvalued(row, joint.motions["d"]):
        return turning, "has no theta, and is read as turning"
    slides_by_q = any(re.match(r"q_?\d", other.text("d")) for other in rows[:50])
    is_a_tool = ends and (slides_by_q or index >= _WHOLE_ARM)
    slide = None if is_a_tool else _slide_without_value(rows, index, joint)
    if slide is None and index and not ends:
        slide = _slide_by_its_name(rows, index, joint)
    fixed = JointType("fixed", f"{row.where}: it has no variable", joint.motions)
    return slide or (fixed, "has no variable, unlike other rows, and is read as fixed")


def _names_an_angle(rows: list[RowCells]) -> bool:
    return any(VARIABLE.search(row.text("theta")) for row in rows[:50])


def _slide_without_value(
    rows: list[RowCells], index: int, joint: JointType
) -> tuple[JointType, str] | None:
    """A symbol in d that has no value and stands in no other row. d3 in row 3 leaves no doubt."""
    row = rows[index]
    others = " ".join(other.text(role) for other in rows[:50] for role in "ad" if other is not row)
    names = [
        n
        for n in _unvalued(row, joint.motions["d"])
        if not re.search(rf"\b{re.escape(n)}\b", others)
    ]
    like_d = [name for name in names if _SLIDE.fullmatch(canonical(name))]
    own = [name for name in like_d if re.sub(r"\D", "", name) == str(index + 1)]
    is_a_tool = row is rows[-1] and row.grid.block.flavor == "code"  # whose length is an argument
    # Where the other rows' lengths are called l1 and l2, and have no values either, so is l0.
    open_stems = {stem_of(name) for name in re.findall(r"\w+", others) if not row.has_value(name)}
    lengths = [n for n in names if n[0] in "lL" and (is_a_tool or stem_of(n) in open_stems)]
    lengths += filter(TOOL.search, names)
    choice = own or like_d or [name for name in names if name not in lengths]
    if len(choice) != 1 or not (slide := _with_variable(row, None, choice[0])):
        return None
    slide.evidence = f"{row.where}: {choice[0]} has no value"
    doubt = f"is read as a slide, as {shown(choice[0])} has no value (--set gives it one)"
    # Beside a length d1, the name d2 says little. Books slide by d3 in a SCARA and a Stanford arm.
    hinges = (other for other in rows[:50] if VARIABLE.search(other.text("theta")))
    is_like_a_length = index != 2 and any(re.search(r"\bd_?\d", h.text("d")) for h in hinges)
    return slide, doubt * (not own or is_like_a_length or index == len(rows) - 1 > 3)


def _slide_by_its_name(
    rows: list[RowCells], index: int, joint: JointType
) -> tuple[JointType, str] | None:
    """d3 in row 3, or between the rows of θ2 and θ4, though the page gives it a value."""
    row, own = rows[index], {f"d{index + 1}"}
    before, after = (VARIABLE.search(rows[index + step].text("theta")) for step in (-1, 1))
    if before and after and number_in(after[0]) - number_in(before[0]) == 2:
        own.add(f"d{number_in(before[0]) + 1}")
    for name in joint.motions["d"].offset.names():
        is_own = canonical(name) in own and not row.numbers.given_as(name)
        if is_own and (slide := _with_variable(row, None, name)):
            return slide, f"has no other variable, so {shown(name)} is read as that of a slide"
    return None
