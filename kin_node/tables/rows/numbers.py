"""A table's cells as SI numbers. Where a guess about a unit would move the robot, it asks."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from kin_node.core.errors import listed, shown
from kin_node.files.access import located
from kin_node.options import JOINT_MARK, Options
from kin_node.tables.blocks import Quote
from kin_node.tables.report import Report
from kin_node.tables.text.prose import Prose, canonical
from kin_node.tables.text.unit_notes import hinted_units, noted_units, stated_units
from kin_node.tables.text.words import NOT_KNOWN
from kin_node.values.expressions import Node, parse
from kin_node.values.quantities import POWERS, Powers, Quantity, Scope
from kin_node.values.units import ANGLE, LENGTH, SI, UNITS, scale

PLAUSIBLE = {LENGTH: 5.0, ANGLE: 2 * math.pi + 0.02}
_LONG_IN_METRES = 2.0  # and short in any other unit but feet
_USUAL = {LENGTH: "mm", ANGLE: "deg"}


@dataclass(frozen=True)
class Assumption:
    """A number without a unit that was taken as SI."""

    where: str
    dimension: str
    value: float


class Numbers:
    def __init__(
        self,
        options: Options,
        prose: Prose,
        constants: Mapping[str, Quote],
        units: Mapping[str, Quote],
    ) -> None:
        """`units` are those that the page was found to state, by dimension."""
        self._options, self._prose, self._constants = options, prose, constants
        self.page = prose.page
        flags = {LENGTH: options.length_unit, ANGLE: options.angle_unit}
        self._defaults = {
            **units,
            **{d: Quote(unit, f"--{d}-unit") for d, unit in flags.items() if unit},
        }
        self.symbols: dict[str, Quantity] = {}
        self._from_page: dict[str, Quote] = {}
        self._assumptions: list[Assumption] = []
        self._angles_as_lengths: list[str] = []
        self._stated: dict[str, dict[str, str]] = {LENGTH: {}, ANGLE: {}}
        self.defined_at: list[str] = []  # the places of the symbols' values
        self.missing: dict[str, str] = {}
        self.used: set[str] = set()  # of the names given with --set

    def given_as(self, symbol: str) -> str | None:
        return given_as(symbol, self._options)

    def is_marked(self, symbol: str) -> bool:
        """As a joint's variable, with --set."""
        name = self.given_as(symbol)
        if name and self._options.values[name] == JOINT_MARK:
            self.used.add(name)
            return True
        return False

    def on_page(self, symbol: str) -> Quote | None:
        return self._constants.get(canonical(symbol)) or self._prose.value_of(symbol)

    def is_in_a_comment(self, symbol: str) -> bool:
        """Whether its value stands on a line that is commented out."""
        said = self.on_page(symbol)
        line = self.page.quote(said.where).text if said else ""
        return line.lstrip().startswith(("%", "#", "//"))

    def unit(self, dimension: str) -> str:
        """The unit that the table's author thinks in."""
        return self.stated_unit(dimension) or self._defaults.get(dimension, (SI[dimension],))[0]

    def stated_unit(self, dimension: str) -> str | None:
        return next(iter(self._stated[dimension]), None)

    def value(
        self, node: Node, dimension: str | None, unit: str | None, where: str, in_row: bool = True
    ) -> float:
        """NaN while a symbol lacks its value, so that all of those can be asked for at once."""
        if not self._knows(node, where):
            return math.nan
        if dimension is None:
            return self._scope({}).measure(node, (0, 0))
        if in_row and (unit or node.kind == "unit"):
            self._stated[dimension].setdefault(
                node.text if node.kind == "unit" else unit or "", where
            )
        if dimension == LENGTH and _is_an_angle(node):
            self._angles_as_lengths.append(where)
        unit = unit or self._defaults.get(dimension, ("",))[0]
        value = self._scope({dimension: unit} if unit else {}).measure(node, POWERS[dimension])
        is_real = not any(name in self.missing for name in node.names())
        if not unit and is_real and value != self._scope(_USUAL).measure(node, POWERS[dimension]):
            self._assumptions.append(Assumption(where, dimension, value))
        return value

    def scope_at(self, where: str) -> Scope:
        """For a pose beside the table, whose bare numbers are in the table's units."""
        numbers = self

        class Beside(Scope):
            def measure(self, node: Node, powers: Powers) -> float:
                dimension = next((name for name, own in POWERS.items() if own == powers), None)
                value = numbers.value(
                    node, dimension, dimension and numbers.stated_unit(dimension), where, False
                )
                return 0.0 if math.isnan(value) else value

        return Beside("m", "rad", {})

    def settle_units(
        self, captions: list[Quote], harmless: set[str], report: Report
    ) -> dict[str, Quote]:
        """Ask for each unit that is in doubt, or return it if the page states it."""
        for where in self._angles_as_lengths[:1]:
            report.warn(where, "a length with pi in it looks like an angle; is the row shifted?")
        stated = {}
        for dimension in SI:
            bare = [
                a for a in self._assumptions if a.dimension == dimension and a.where not in harmless
            ]
            if not bare:
                self._record(dimension, "", report)
            elif unit := self._settle_unit(dimension, bare, captions, report):
                stated[dimension] = unit
        return stated

    def _settle_unit(
        self, dimension: str, bare: list[Assumption], captions: list[Quote], report: Report
    ) -> Quote | None:
        si, limit = SI[dimension], PLAUSIBLE[dimension]
        odd = [assumed for assumed in bare if abs(assumed.value) > limit]
        near, others = self._hints(dimension, bare, bool(odd), captions)
        if not others and (not odd or si in near):
            self._record(dimension, near.get(si, "assumed"), report)
            return None
        unit = next(iter(others), _USUAL[dimension])
        largest = max(abs(assumed.value) for assumed in bare) * scale(unit)
        is_called_for = bool(odd) or (dimension == LENGTH and list(near) == [unit])
        if len(others) == 1 and is_called_for and 0.02 <= largest <= 2 * limit:
            return Quote(unit, others[unit])
        if dimension == LENGTH and largest < 0.001 and not (odd or self._stated[LENGTH]):
            report.warn(
                others[unit],
                f"this speaks of {unit}, but then no link would reach 1 mm, so the table is read "
                f"in m; --length-unit {unit} overrules that",
            )
            self._record(dimension, "assumed", report)
            return None
        doubt = f"is not plausible in {si}" if odd else f"the file speaks of {unit} elsewhere"
        first = (odd or bare)[0]
        if dimension == LENGTH and not others:
            unit = _units_of_an_arm(max(abs(assumed.value) for assumed in bare))
        report.ask(
            first.where,
            f"{first.value:g} has no unit and {doubt}; say --{dimension}-unit {unit} (or {si}, if "
            "it is)",
        )
        return None

    def _hints(
        self, dimension: str, bare: list[Assumption], is_odd: bool, captions: list[Quote]
    ) -> tuple[dict[str, str], dict[str, str]]:
        """The units that the captions state, and all but SI that speak for these numbers.

        What the rest of the page states counts in a data file, and for numbers that are implausible
        in SI. Its vaguer hints count for lengths that would fit an arm in that unit.
        """

        def own(units: dict[str, str], skip: str = "") -> dict[str, str]:
            return {
                u: where for u, where in units.items() if UNITS[u][0] == dimension and u != skip
            }

        if dimension == ANGLE and not is_odd and all(map(_is_in_radians, bare)):
            return {}, {}
        near = own(stated_units(captions))
        others = own(noted_units(captions) | near | self._stated[dimension], SI[dimension])
        if (is_odd or self._prose.page.is_data) and not others:
            others = own(self._prose.units, SI[dimension])
            if is_odd and dimension == ANGLE and self._prose.speaks_of_degrees:
                others.setdefault("deg", self._prose.speaks_of_degrees)
        if dimension == LENGTH and not (near or others):
            return self._length_hints(max(abs(assumed.value) for assumed in bare))
        return near, others

    def _length_hints(self, longest: float) -> tuple[dict[str, str], dict[str, str]]:
        """From the lines that give the symbols' values, which settle it, or else from any."""

        def fitting(units: dict[str, str], low: float, high: float) -> dict[str, str]:
            lengths = (u for u in units if UNITS[u][0] == LENGTH and u != SI[LENGTH])
            return {u: units[u] for u in lengths if low <= longest * scale(u) <= high}

        if longest < _LONG_IN_METRES:
            return {}, fitting(self._prose.feet, 0.1, 2)
        remarks = self._prose.remarks_at(self.defined_at)
        if SI[LENGTH] in (stated := stated_units(remarks)):
            return stated, {}
        if beside := fitting(hinted_units(remarks), 0.02, 10):
            return beside, beside
        if longest > PLAUSIBLE[LENGTH]:  # then the unit is taken, and not only asked about
            return {}, fitting(self._prose.unit_labels, 0.1, 2)
        return {}, fitting(self._prose.unit_hints, 0.02, 2)

    def settle_symbols(self, report: Report, hint: str) -> None:
        for symbol, (text, where) in self._from_page.items():
            report.settle(symbol, text, where)
        if self.missing and not self._options.symbolic:
            names = list(self.missing)
            report.ask(
                self.missing[names[0]],
                f"{how_to_set(names)}{hint}{self._rival_values()}{self._unfollowed()}",
            )

    def _unfollowed(self) -> str:
        """What a name such as value_at_line6 stands for."""
        lines = (re.fullmatch(rf"{NOT_KNOWN}_?([1-9]\d*)", name) for name in self.missing)
        if not (match := next(filter(None, lines), None)):
            return ""
        where = self._prose.page.at(int(match[1]))
        return f"; {match[0]} is what {where} works out, which is not followed"

    def _rival_values(self) -> str:
        for name in self.missing:
            if len(said := list(dict.fromkeys(self._prose.values_of(name)))) > 1:
                values = (f"{text} on line {where.rpartition(':')[2]}" for text, where in said[:3])
                return f"; the file gives {name} as {', and as '.join(values)}"
        return ""

    def _record(self, dimension: str, evidence: str, report: Report) -> None:
        units = dict(self._stated[dimension])
        if dimension in self._defaults:
            units.setdefault(*self._defaults[dimension])
        if evidence:
            units.setdefault(SI[dimension], evidence)
        for unit, where in units.items():
            report.settle(f"{dimension} unit", unit, where)

    def _scope(self, units: dict[str, str]) -> Scope:
        return Scope(units.get(LENGTH, "m"), units.get(ANGLE, "rad"), self.symbols)

    def _knows(self, node: Node, where: str) -> bool:
        symbols = [symbol for symbol in node.names() if symbol not in self.symbols]
        for symbol in symbols:
            if name := self.given_as(symbol):
                self.used.add(name)
                text = self._options.values[name]
                said = Quote(text, f"--set {name}={shown(text)}")
            elif found := self.on_page(symbol):
                said = self._from_page[symbol] = found
                self.defined_at.append(found.where)
            else:
                self.missing.setdefault(symbol, where)
                if not self._options.symbolic:
                    continue
                said = Quote(
                    f"sqrt({len(self.missing)} + 0.1) / 7", where
                )  # any value that is not special
            with located(said.where):
                self.symbols[symbol] = Scope("m", "rad", {}).evaluate(parse(said.text))
        return all(symbol in self.symbols for symbol in symbols)


def given_as(symbol: str, options: Options) -> str | None:
    """The --set name for a symbol: a_1 is a1, and A1 too if nothing else is."""
    for fold in (str, str.lower):
        names = [n for n in options.values if fold(canonical(n)) == fold(canonical(symbol))]
        if len(names) == 1:
            return names[0]
    return None


def how_to_set(names: list[str]) -> str:
    flags = " ".join(f"--set {name}=VALUE" for name in names[:100])
    return (
        f"no value for {listed(names, 100)}; give {flags} (a value may carry its unit, as in "
        f"300mm, and is '{JOINT_MARK}' for the variable of a joint)"
    )


def _units_of_an_arm(longest: float) -> str:
    """Those in which its longest link would be from 3 cm to 3 m."""
    fitting = (unit for unit in ("mm", "cm", "in") if 0.03 <= longest * scale(unit) <= 3)
    return " or ".join(fitting) or _USUAL[LENGTH]


def _is_an_angle(node: Node) -> bool:
    """Such as -pi/2."""
    return node.kind == "pi" or (node.kind in ("negate", "/") and _is_an_angle(node.operands[0]))


def _is_in_radians(assumed: Assumption) -> bool:
    return abs(math.remainder(assumed.value, math.pi / 4)) < 0.006
