"""A sheet's columns by role. The cells and the other headers settle what one header cannot."""

import re
from dataclasses import replace
from itertools import pairwise

from kin_node.core.errors import RobotError, at, listed, shown, unknown
from kin_node.options import Options

from .cells import cleaned, is_value
from .findings import Findings
from .headers import DH, GEOMETRY, LETTERS, OTHER_MATTER, POSE, SCREW, VECTOR, Column, column_of
from .sheets import Sheet
from .words import TRUTH, TYPES, VARIABLE

_FOREIGN = {
    "dh": (*VECTOR, *POSE, *SCREW),
    "vector": ("a", "alpha", *POSE, *SCREW),
    "transforms": (*DH, *VECTOR[1:], "offset", *SCREW),
    "screws": (*DH, *VECTOR, *POSE, "offset"),
}
_SKIP = ("-", "_", "", "skip")
HOW_TO_NAME = "name them in their order, as in --columns a,alpha,d,theta (- skips one)"


def renamed(sheet: Sheet, names: str) -> Sheet:
    """The sheet with the columns of --columns: all of them, or those that hold numbers."""
    words = [word.strip() for word in names.split("," if "," in names else None)]
    every = range(len(sheet.columns) - (sheet.block.flavor == "code"))  # less its comments
    numeric = [i for i in every if _holds_values(sheet, i)]
    uncounted = [
        i
        for i in numeric
        if [row.cells[i] for row in sheet.rows] != [str(n + 1) for n in range(len(sheet.rows))]
    ]
    places = next((p for p in (every, numeric, uncounted) if len(p) == len(words)), None)
    if places is None:
        raise at(
            sheet.where, f"--columns names {len(words)} columns, and the table has {len(numeric)}"
        )
    columns = list(sheet.columns)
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
    return replace(sheet, columns=columns, block=replace(sheet.block, naming="--columns"))


def _holds_values(sheet: Sheet, index: int) -> bool:
    role = sheet.columns[index].role
    if role or sheet.columns[index].title == "remark":
        return role in (*GEOMETRY, *LETTERS, "beta")
    return all(is_value(row.cells[index]) for row in sheet.rows)


class Columns:
    """`places` is the index of the column that plays each role."""

    def __init__(
        self, sheet: Sheet, options: Options, names_khalil: bool, findings: Findings
    ) -> None:
        self._sheet, self._findings = sheet, findings
        self._roles = roles = [column.role for column in sheet.columns]
        self.khalil = False
        if sheet.family == "dh":
            self._settle_r(options.convention, names_khalil)
            self._settle_letters()
        elif sheet.family == "screws" and not {"v", "vx"} & set(roles):
            roles[roles.index("q")] = "point"
        self.places: dict[str, int] = {}
        for index, column in enumerate(sheet.columns):
            role = self._role(index)
            if role in ("", "index", *LETTERS, *_FOREIGN[sheet.family]):
                self._pass_over(index)
                continue
            if role in self.places:
                first = sheet.columns[self.places[role]].title
                raise at(
                    sheet.where,
                    f"{shown(first)} and {shown(column.title)} both read as {role}; {HOW_TO_NAME}",
                )
            if column.unknown_unit:
                raise at(
                    sheet.where,
                    f"column {shown(column.title)}: unknown unit {shown(column.unknown_unit)} "
                    "(use mm, cm, m, in, ft, deg or rad)",
                )
            self.places[role] = index
        self._check_complete()
        titles = (
            (role, cleaned(sheet.columns[index].title)) for role, index in self.places.items()
        )
        named = ", ".join(
            role if role == title else f"{role} from {shown(title)}" for role, title in titles
        )
        findings.settle("columns", named, sheet.block.naming or sheet.where)

    def _words(self, index: int) -> list[str]:
        try:
            return [cleaned(row.cells[index]).lower() for row in self._sheet.rows]
        except RobotError:
            return ["?"]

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
            starts_at_zero = all(
                self._words(roles.index(r))[0] == "0" for r in ("alpha", "d") if r in roles
            )
            self.khalil = True
            if not (
                names_khalil
                or convention
                or (in_his_order and ("prismatic" in roles or starts_at_zero))
            ):
                self._findings.ask(
                    self._sheet.where,
                    "these may be Khalil's columns, whose r is d and whose d is a; say "
                    "--convention "
                    "modified_dh if they are, or --convention dh if r is a",
                )
            roles[roles.index("d")] = "a"
        roles[place] = "d" if self.khalil else "a"

    def _settle_letters(self) -> None:
        roles = self._roles
        for wanted, letters in (
            ("a", ("l",)),
            ("d", ("s", "b", "offset")),
            ("theta", ("q", "greek")),
        ):
            found = [i for i, role in enumerate(roles) if role in letters]
            if wanted == "theta" and not found:
                unread = (
                    i for i, role in enumerate(roles) if role in ("", "beta", "variable", "v")
                )
                found = [
                    i for i in unread if any(re.search(VARIABLE, word) for word in self._words(i))
                ]
                found = [
                    i for i in found if not any(re.match(r"d\d", word) for word in self._words(i))
                ]
            if wanted not in roles and len(found) == 1:
                roles[found[0]] = wanted
        if "theta" in roles and "q" in roles and "variable" not in roles:
            roles[roles.index("q")] = "variable"

    def _role(self, index: int) -> str:
        role, sheet, titled = self._roles[index], self._sheet, set(self._roles)
        words = (
            self._words(index)
            if role in ("joint", "index", "beta", "b", "greek", "variable", "")
            else []
        )
        is_extra = role == "beta" or (self.khalil and role in ("b", "greek"))
        if is_extra and any(re.search("[1-9π]|pi", word) for word in words):
            name = "Hayati's β" if role == "beta" else "Khalil's γ or b"
            raise at(sheet.where, f"{name} has no place in DH; use a `transforms` robot file")
        if role == "beta" or (
            role == "variable" and not all(re.fullmatch(r"([^\W\d]+_?\d*\*?|-*)", w) for w in words)
        ):
            return ""
        if role == "q" and sheet.family == "vector" and "theta" not in titled:
            return "theta"
        if role == "axis":
            return "" if sheet.family in ("dh", "screws") or titled & {"e", "ex"} else "e"
        if role in ("joint", "index") and all(word.isdecimal() and len(word) < 9 for word in words):
            for (before, _), (after, row) in pairwise(zip(words, sheet.rows, strict=True)):
                if (
                    int(after) <= int(before)
                    and sheet.columns[index].title
                    and sheet.block.flavor != "code"
                ):
                    raise at(row.where, f"row {after} comes after row {before}; put them in order")
            return "index"
        if role in ("joint", "") and all(word in TYPES for word in words) and "type" not in titled:
            return "type"
        if role == "joint":
            return "" if "name" in titled else "name"
        return role

    def _pass_over(self, index: int) -> None:
        """A column of numbers that was not understood might move the robot."""
        sheet = self._sheet
        title = sheet.columns[index].title
        if not title or title == "remark" or self._roles[index] in ("index", "joint"):
            return
        self._findings.settle(f"column {shown(title)}", "not used", sheet.where)
        words = self._words(index)
        numeric = all(re.fullmatch(r"[-+\d.,/*°π pi]*|.*\b[qθ]\d.*", word) for word in words)
        counts = words in ([str(n + first) for n in range(len(words))] for first in (0, 1))
        if (
            numeric
            and re.search("[1-9π]|pi", "".join(words))
            and not counts
            and not OTHER_MATTER.search(title)
        ):
            report = (
                self._findings.warn
                if {"theta", "offset"} & set(self._roles) or sheet.family != "dh"
                else self._findings.ask
            )
            report(
                sheet.where,
                f"the numbers in column {shown(title)} were not understood; to use or skip them, "
                f"{HOW_TO_NAME}",
            )

    def _check_complete(self) -> None:
        sheet, places = self._sheet, self.places
        needed = {"dh": ["d", "a", "alpha"], "transforms": ["e"]}.get(sheet.family, [])
        vectors = {"vector": "eb", "screws": "w" if "point" in places else "wv"}.get(
            sheet.family, ""
        )
        needed += [name + part for name in vectors if name not in places for part in "xyz"]
        if "theta" not in places and "offset" not in places and sheet.family == "dh":
            # An unread title may be theta's; without one, the column is simply left out.
            unread = (c.title for c in sheet.columns if not c.role)
            needed += ["theta"] * any(
                re.search(r"(?i)\?|\ufffd|θ|theta|deg|rad|°", t) for t in unread
            )
        for role in needed:
            if role not in places:
                titles = listed((column.title for column in sheet.columns if column.title), 20)
                raise at(
                    sheet.where,
                    f"no column {'axis' if role == 'e' else role} among {titles}; {HOW_TO_NAME}",
                )
