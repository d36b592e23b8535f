"""A table's cells as SI numbers. Where a guess about a unit would move the robot, it asks."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

from ...core.errors import at, listed, shown
from ..expressions import Node, parse
from ..files import located
from ..options import Options
from ..quantities import POWERS, Quantity, Scope
from ..units import ANGLE, LENGTH, SI, UNITS, unit_called

PLAUSIBLE = {LENGTH: 5.0, ANGLE: 2 * math.pi + 0.02}
_NOTED_UNIT = re.compile(
    r"(?<![\d.] )\b(mm|cm|millimet(?:er|re)s?|centimet(?:er|re)s?|inch(?:es)?|deg|degrees)\b", re.I
)


def canonical(symbol: str) -> str:
    return symbol.replace("_", "").replace("θ", "theta").replace("α", "alpha")


@dataclass(frozen=True)
class Assumption:
    """A number without a unit that was taken as SI."""

    where: str
    dimension: str
    value: float


class Numbers:
    def __init__(self, options: Options, source: str) -> None:
        self._options, self._source = options, source
        self._flags = {LENGTH: options.length_unit, ANGLE: options.angle_unit}
        self._symbols: dict[str, Quantity] = {}
        self._missing: dict[str, str] = {}
        self._used: set[str] = set()
        self.assumptions: list[Assumption] = []
        self.stated: dict[str, dict[str, None]] = {LENGTH: {}, ANGLE: {}}

    @property
    def incomplete(self) -> bool:
        """Symbols without a value count as 0 until `check` lists them all."""
        return bool(self._missing)

    def given_as(self, symbol: str) -> str | None:
        """The --set name for a symbol: a_1 is a1, and A1 too if nothing else is."""
        for fold in (str, str.lower):
            names = [
                n for n in self._options.values if fold(canonical(n)) == fold(canonical(symbol))
            ]
            if len(names) == 1:
                return names[0]
        return None

    def unit(self, dimension: str) -> str:
        """The unit that the table's author thinks in."""
        return next(iter(self.stated[dimension]), None) or self._flags[dimension] or SI[dimension]

    def value(self, node: Node, dimension: str | None, unit: str | None, where: str) -> float:
        if not self._knows(node, where):
            return 0.0
        if dimension is None:
            return self._scope({}).measure(node, (0, 0))
        if unit or node.kind == "unit":
            self.stated[dimension][node.text if node.kind == "unit" else unit or ""] = None
        unit = unit or self._flags[dimension]
        value = self._scope({dimension: unit} if unit else {}).measure(node, POWERS[dimension])
        if unit is None and value != self._scope({LENGTH: "mm", ANGLE: "deg"}).measure(
            node, POWERS[dimension]
        ):
            self.assumptions.append(Assumption(where, dimension, value))
        return value

    def check(self, captions: Iterable[str], harmless: set[str]) -> None:
        """Raise what the table leaves open. `harmless` places may hold a large length."""
        if self._missing:
            names = list(self._missing)
            flags = " ".join(f"--set {name}=VALUE" for name in names[:100])
            raise at(
                self._missing[names[0]],
                f"no value for {listed(names, 100)}; give {flags} (mark a joint variable with *)",
            )
        self._options.check_values_are_among([*self._symbols, *self._used], self._source)
        noted = [unit_called(word) or "" for text in captions for word in _NOTED_UNIT.findall(text)]
        doubts: dict[str, tuple[str, str]] = {}
        for assumed in self.assumptions:
            dimension = assumed.dimension
            others = [u for u in (*self.stated[dimension], *noted) if UNITS[u][0] == dimension]
            others = [unit for unit in others if unit != SI[dimension]]
            if abs(assumed.value) > PLAUSIBLE[dimension] and assumed.where not in harmless:
                doubt = f"is not plausible in {SI[dimension]}"
            elif others:
                doubt = f"the file speaks of {others[0]} elsewhere"
            else:
                continue
            likely = others[0] if others else {LENGTH: "mm", ANGLE: "deg"}[dimension]
            problem = (
                f"{assumed.value:g} has no unit and {doubt}; say --{dimension}-unit {likely} "
                f"(or {SI[dimension]}, if it is)"
            )
            doubts.setdefault(dimension, (assumed.where, problem))
        if doubts:
            raise at(
                "", "; also ".join(f"{where}: {problem}" for where, problem in doubts.values())
            )

    def _scope(self, units: dict[str, str]) -> Scope:
        return Scope(units.get(LENGTH, "m"), units.get(ANGLE, "rad"), self._symbols)

    def _knows(self, node: Node, where: str) -> bool:
        symbols = [symbol for symbol in node.names() if symbol not in self._symbols]
        for symbol in symbols:
            name = self.given_as(symbol)
            if name is None:
                self._missing.setdefault(symbol, where)
                continue
            self._used.add(name)
            with located(f"--set {name}={shown(self._options.values[name])}"):
                self._symbols[symbol] = Scope("m", "rad", {}).evaluate(
                    parse(self._options.values[name])
                )
        return all(symbol in self._symbols for symbol in symbols)
