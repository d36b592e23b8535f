"""A grid's columns by role. The cells and the other headers settle what one header cannot."""

import re
from dataclasses import replace
from itertools import pairwise

from kin_node.core.errors import RobotError, at, listed, shown, unknown
from kin_node.options import Options
from kin_node.tables.report import Report
from kin_node.tables.text.cells import cleaned, is_value
from kin_node.tables.text.labels import order_doubt
from kin_node.tables.text.markup import plain
from kin_node.tables.text.remarks import are_one_value, remarked
from kin_node.tables.text.words import (
    RIGHT_ANGLE,
    STARRED_NUMBER,
    TRUTH,
    TYPES,
    VARIABLE,
    are_types,
)

from .grids import Grid
from .titles import (
    CORRECTION,
    DH,
    GEOMETRY,
    LETTERS,
    ORIGIN,
    OTHER_MATTER,
    POSE,
    SCREW,
    VECTOR,
    Column,
    column_of,
    may_be_limits,
)

_FOREIGN = {
    "dh": (*VECTOR, *POSE, *ORIGIN, *SCREW),
    "vector": ("a", "alpha", *POSE, *ORIGIN, *SCREW),
    "transforms": (*DH, *VECTOR[1:], "offset", *SCREW),
    "screws": (*DH, *VECTOR, *POSE, *ORIGIN, "offset"),
}
_VARIABLE_OR_DASH = re.compile(r"[^\W\d]+_?\d*\*?|-*")  # θ1*, d_3
_MAY_BE_KHALILS = "these may be Khalil's columns, whose r is d and whose d is a"
_NOT_ZERO = re.compile("[1-9π]|pi")
_NEEDS_NO_UNIT = re.compile(r"[^\W\dπ]+\d+|[\d.]*\*?(π|pi)(\W*\d+)?|[\d.]+ ?°")  # q2, 3π/2, 90°
_SKIP = ("-", "_", "", "skip")
HOW_TO_NAME = "name them in their order, as in --columns a,alpha,d,theta (- skips one)"
MAY_CORRECT = "is left out; if it corrects the table, add it to the table's numbers"
MAY_BE_TYPES = "is left out; if it tells which rows are fixed or slide, say that with --types"


def renamed(grid: Grid, names: str) -> Grid:
    """The grid with the columns of --columns: all of them, or those that hold numbers."""
    words = [word.strip() for word in names.split("," if "," in names else None)]
    every = range(len(grid.columns) - (grid.block.flavor == "code"))  # less its comments
    numeric = [i for i in every if _holds_values(grid, i)]
    uncounted = [
        i
        for i in numeric
        if [row.cells[i] for row in grid.rows] != [str(n + 1) for n in range(len(grid.rows))]
    ]
    own_columns = [i for i in every if i not in grid.left_out]
    places = next(
        (p for p in (every, numeric, uncounted, own_columns) if len(p) == len(words)), None
    )
    if places is None:
        raise at(
            grid.where, f"--columns names {len(words)} columns, and the table has {len(numeric)}"
        )
    columns = list(grid.columns)
    for place, word in zip(places, words, strict=True):
        column = Column("index", "") if word in _SKIP else column_of(word)
        if not column.role:
            raise RobotError(
                f"--columns: {unknown('column', word, (*DH, 'offset', 'type', 'name', '-'))}"
            )
        own = columns[place]
        columns[place] = column._replace(
            units={**own.units, **column.units}, subscript=column.subscript or own.subscript
        )
    return replace(grid, columns=columns, block=replace(grid.block, naming="--columns"))


def _holds_values(grid: Grid, index: int) -> bool:
    role = grid.columns[index].role
    if role or grid.columns[index].title == "remark":
        return role in (*GEOMETRY, *LETTERS, "beta")
    return all(is_value(row.cells[index]) for row in grid.rows)


class Columns:
    """`places` is the index of the column that plays each role."""

    def __init__(self, grid: Grid, options: Options, names_khalil: bool, report: Report) -> None:
        self._grid, self._report = grid, report
        self._roles = roles = [column.role for column in grid.columns]
        self.khalil = False
        if grid.family == "dh":
            self._settle_r(options.convention, names_khalil)
            self._settle_letters()
        elif grid.family == "screws" and not {"v", "vx"} & set(roles):
            roles[roles.index("q")] = "point"
        self.places: dict[str, int] = {}
        for index in range(len(grid.columns)):
            role = self._role(index)
            if role in ("", "index", *LETTERS, *_FOREIGN[grid.family]):
                self._pass_over(index)
                continue
            if role in self.places:
                self._check_repeats(index, self.places[role], role)
                continue
            self._check_unit(index, role)
            self.places[role] = index
            if role in ("a", "alpha") and any(map(STARRED_NUMBER.match, self._words(index))):
                report.warn(grid.where, f"the * in {role} is read as a footnote's, and no joint")
        self._check_complete()
        self._doubt_order()
        titles = ((role, plain(grid.columns[index].title)) for role, index in self.places.items())
        named = ", ".join(
            role if role == title else f"{role} from {shown(title)}" for role, title in titles
        )
        report.settle("columns", named, grid.block.naming or grid.where)

    def flag(self, index: int, role: str) -> str:
        """The --columns that gives one column another role, and keeps those of the others."""
        roles = [role if place == index else own for place, own in enumerate(self._roles)]
        count = len(roles) - (self._grid.block.flavor == "code")  # less its comments
        words = (
            own if own not in ("", "index") and column_of(own).role == own else "-"
            for own in roles[:count]
        )
        return f"--columns {','.join(words)}" + " --convention modified_dh" * self.khalil

    def _words(self, index: int) -> list[str]:
        try:
            return [cleaned(row.cells[index]).lower() for row in self._grid.rows]
        except RobotError:
            return ["?"]

    def _check_repeats(self, index: int, first: int, role: str) -> None:
        """A table may give its angles twice, in degrees and in radians."""
        columns = [self._grid.columns[place] for place in (first, index)]
        one, other = (
            [f"({remarked(word).value}) {''.join(column.units.values())}" for word in words]
            for column, words in zip(columns, map(self._words, (first, index)), strict=True)
        )
        titles = [shown(column.title) for column in columns]
        if columns[0].units == columns[1].units or not all(map(are_one_value, one, other)):
            remedy = f"to skip the second, say {self.flag(index, '-')}"
            raise at(self._grid.where, f"{' and '.join(titles)} both read as {role}; {remedy}")
        self._report.settle(f"column {titles[1]}", f"the same as {titles[0]}", self._grid.where)

    def _check_unit(self, index: int, role: str) -> None:
        """A word in brackets may be a unit or a description, which only a bare number needs."""
        column = self._grid.columns[index]
        if not column.unknown_unit:
            return
        bare = _NEEDS_NO_UNIT.sub("", " ".join(self._words(index)))
        if role not in ("theta", "alpha") or re.search("[1-9]", bare):
            raise at(
                self._grid.where,
                f"column {shown(column.title)}: unknown unit {shown(column.unknown_unit)} "
                "(use mm, cm, m, in, ft, deg or rad)",
            )

    def _settle_r(self, convention: str | None, names_khalil: bool) -> None:
        """r is a in many books. To Khalil it is d, and his d is a."""
        roles = self._roles
        if "r" not in roles:
            return
        place = roles.index("r")
        if "a" in roles:
            is_truth = all(word in TRUTH for word in self._words(place))
            roles[place] = "revolute" if is_truth and "d" in roles else "a" if "d" in roles else "d"
            return
        order = [role for role in roles if role in (*DH, "r", "q")]
        in_his_order = order[:2] == ["alpha", "d"] and order[-1] == "r"
        if (
            "d" in roles
            and (in_his_order or names_khalil or "prismatic" in roles)
            and convention != "dh"
        ):
            is_sure = in_his_order and ("prismatic" in roles or self._starts_as_khalils())
            self.khalil = True
            if not (names_khalil or convention or is_sure):
                remedy = "say --convention modified_dh if they are, or --convention dh if r is a"
                self._report.ask(self._grid.where, f"{_MAY_BE_KHALILS}; {remedy}")
            roles[roles.index("d")] = "a"
        elif not convention and "alpha d r" in " ".join(order) and self._starts_as_khalils():
            his = {"d": "a", "r": "d", "q": "theta", "index": "-", "": "-"}
            names = ",".join(his.get(role, role) for role in roles)
            remedy = f"if they are, say --convention modified_dh --columns {names}"
            self._report.warn(self._grid.where, f"r is read as a, but {_MAY_BE_KHALILS}; {remedy}")
        roles[place] = "d" if self.khalil else "a"

    def _starts_as_khalils(self) -> bool:
        places = (self._roles.index(role) for role in ("alpha", "d") if role in self._roles)
        return all(self._words(place)[0] == "0" for place in places)

    def _settle_second_a(self) -> None:
        """One may be Ai, over the links' matrices, or α typed with the nearest letter."""
        roles = self._roles
        counts = [re.sub(r"^\D", "", word) for word in self._words(0)]
        if roles[0] == "a" and counts == [str(n + 1) for n in range(len(counts))]:
            roles[0] = "index"
        elif "alpha" not in roles:
            twins = (i for i, role in enumerate(roles) if role == "a")
            twists = [i for i in twins if all(map(RIGHT_ANGLE.fullmatch, self._words(i)))]
            if len(twists) == 1 and _NOT_ZERO.search("".join(self._words(twists[0]))):
                roles[twists[0]] = "alpha"

    def _settle_letters(self) -> None:
        roles = self._roles
        if roles.count("a") == 2:
            self._settle_second_a()
        for wanted, letters in (
            ("a", ("l",)),
            ("d", ("s", "b", "offset")),
            ("theta", ("q", "greek")),
        ):
            found = [i for i, role in enumerate(roles) if role in letters]
            if wanted == "theta" and not found:
                unread = (
                    i
                    for i, role in enumerate(roles)
                    if role in ("", "beta", "variable", "v")
                    and self._grid.columns[i].title != "remark"
                )
                found = [i for i in unread if any(VARIABLE.search(word) for word in self._words(i))]
                found = [
                    i for i in found if not any(re.match(r"d\d", word) for word in self._words(i))
                ]
            if wanted not in roles and len(found) == 1:
                roles[found[0]] = wanted
        if "theta" in roles and "q" in roles and "variable" not in roles:
            roles[roles.index("q")] = "variable"

    def _role(self, index: int) -> str:
        """What the cells, or the other titles, make of a title that could mean several things."""
        role, family, titled = self._roles[index], self._grid.family, set(self._roles)
        if role == "beta" or (self.khalil and role in ("b", "greek")):
            self._check_is_zero(index, "Hayati's β" if role == "beta" else "Khalil's γ or b")
            return ""
        if role == "parent":
            self._check_is_serial(index)
            return ""
        if role == "variable":
            return role * all(
                _VARIABLE_OR_DASH.fullmatch(remarked(word).value) for word in self._words(index)
            )
        if role == "q" and family == "vector" and "theta" not in titled:
            return "theta"
        if role == "axis":
            if family == "dh":
                self._doubt_axes(index)
            return "" if family in ("dh", "screws") or titled & {"e", "ex"} else "e"
        return self._role_of_labels(index) if role in ("joint", "index", "") else role

    def _role_of_labels(self, index: int) -> str:
        role, words = self._roles[index], self._words(index)
        if role and all(word.isdecimal() and len(word) < 9 for word in words):
            self._check_order(index, words)
            return "index"
        is_unknown = not role and self._grid.columns[index].title != "remark"
        name_types = all(word in TYPES for word in words) or (is_unknown and are_types(words))
        if role != "index" and "type" not in self._roles and name_types:
            return "type"
        if role == "joint":
            are_names = "name" not in self._roles and len(set(words) - {""}) == sum(
                map(bool, words)
            )
            return "name" * are_names
        return role

    def _check_is_zero(self, index: int, name: str) -> None:
        if _NOT_ZERO.search("".join(self._words(index))):
            raise at(self._grid.where, f"{name} has no place in DH; use a `transforms` robot file")

    def _doubt_axes(self, index: int) -> None:
        """A letter often describes the arm at rest, but a program may turn about a vector."""
        words = self._words(index)
        for row, word in zip(self._grid.rows, words, strict=True):
            vector = [float(part) for part in re.findall(r"-?\d+(?:\.\d+)?", word)]
            is_reversed = word == "-z" and {*words} <= {"z", "+z", "-z", ""}
            if is_reversed or (len(vector) == 3 and vector != [0, 0, 1]):
                why = "a DH row moves about its own z axis, so the axis given here is left out"
                self._report.warn(row.where, why)
                return

    def _check_is_serial(self, index: int) -> None:
        words = self._words(index)
        parents = [word for word in words if word.strip("-")]
        if twice := next((word for word in parents[:200] if parents.count(word) > 1), None):
            raise at(
                self._grid.where,
                f"two rows have the parent {shown(twice)}; for a tree, write a robot file",
            )
        names = self._words(self._roles.index("name")) if "name" in self._roles else []
        for place, parent in enumerate(words[:200]):
            if parent and parent in names[place + 1 :]:
                why = f"this row comes before its parent {shown(parent)}; put the rows in order"
                raise at(self._grid.rows[place].where, why)

    def _check_order(self, index: int, numbers: list[str]) -> None:
        grid = self._grid
        if not grid.columns[index].title or grid.block.flavor == "code":
            return
        for (before, _), (after, row) in pairwise(zip(numbers, grid.rows, strict=True)):
            if int(after) <= int(before):
                raise at(row.where, f"row {after} comes after row {before}; put them in order")

    def _doubt_order(self) -> None:
        """Code may well take its joints' values in another order, so its thetas do not count."""
        is_code = self._grid.block.flavor == "code"
        roles = ("name", "joint") if is_code else ("name", "joint", "index", "theta", "variable")
        columns = (self._words(i) for i, role in enumerate(self._roles) if role in roles)
        labels = (
            words for words in columns if not any(word[:1] in "-0123456789" for word in words)
        )
        if doubt := next(filter(None, map(order_doubt, labels)), ""):
            self._report.warn(self._grid.where, doubt)

    def _pass_over(self, index: int) -> None:
        """A column of numbers that was not understood might move the robot."""
        grid = self._grid
        title = grid.columns[index].title
        if not title or title == "remark" or self._roles[index] in ("index", "joint"):
            return
        self._report.settle(f"column {shown(title)}", "not used", grid.where)
        words = self._words(index)
        numeric = all(re.fullmatch(r"[-+\d.,/*°π pi]*|.*\b[qθ]\d.*", word) for word in words)
        counts = words in ([str(n + first) for n in range(len(words))] for first in (0, 1))
        has_numbers = (numeric or "offset" in title.lower()) and _NOT_ZERO.search("".join(words))
        is_other, named = OTHER_MATTER.search(title), f"column {shown(title)}"
        if has_numbers and not (counts or is_other):
            has_angles = {"theta", "offset"} & set(self._roles) or grid.family != "dh"
            (self._report.warn if has_angles else self._report.ask)(
                grid.where,
                f"the numbers in {named} were not understood; skip them with "
                f"{self.flag(index, '-')}, or name them there in place of their -",
            )
        elif has_numbers and CORRECTION.match(plain(title)):
            self._report.warn(grid.where, f"{named} {MAY_CORRECT}")
        elif {TRUTH.get(word) for word in words} == {True, False} and not is_other:
            self._report.warn(grid.where, f"{named} {MAY_BE_TYPES}")
        elif may_be_limits(title, words, self._roles):
            remedy = "if it holds limits, call it limits, min or max in --columns"
            self._report.warn(grid.where, f"{named} is left out; {remedy}")

    def _check_complete(self) -> None:
        grid, places = self._grid, self.places
        needed = {"dh": ["d", "a", "alpha"], "transforms": ["e"]}.get(grid.family, [])
        vectors = {"vector": "eb", "screws": "w" if "point" in places else "wv"}.get(
            grid.family, ""
        )
        needed += [name + part for name in vectors if name not in places for part in "xyz"]
        if "theta" not in places and "offset" not in places and grid.family == "dh":
            # An unread title may be theta's; without one, the column is simply left out.
            unread = (c.title for c in grid.columns if not c.role)
            needed += ["theta"] * any(
                re.search(r"(?i)\?|\ufffd|θ|theta|deg|rad|°", t) for t in unread
            )
        for role in needed:
            if role not in places:
                titles = listed((column.title for column in grid.columns if column.title), 20)
                raise at(
                    grid.where,
                    f"no column {'axis' if role == 'e' else role} among {titles}; {HOW_TO_NAME}",
                )
