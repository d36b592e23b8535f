"""What the text around a table says: its convention, its units, and the values of its symbols."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property

from kin_node.core.errors import RobotError
from kin_node.tables.blocks import Page, Quote
from kin_node.values.expressions import NAME, parse
from kin_node.values.quantities import BARE, POWERS, Scope
from kin_node.values.units import LENGTH, unit_called

from .convention_notes import conventions_in, products_in
from .markup import plain
from .unit_notes import feet_in, hinted_units, labelled_units, stated_units

_IN_DEGREES = re.compile(
    r"(?i)\b(?:cosd|sind|(?:to_?)?radians\b|deg(?:2|_?to_?)rad)|pi\s*/\s*180|°|degree"
    r"|/\s*180(?:\.0?f?)?\)?\s*\*\s*\w*\.?pi"
)
_BOILERPLATE = re.compile(
    r"\s*(\\(begin|end|centering|hline|\w+rule|label)\b.*|```\w*|[-=+|:~_ \u2500-\u257f]*"
    r"|(</?\w+[^<>]*>\s*)+)"
)
_NUMBERS = r"[-+]?[\d(.π][-+*/\d.()π ]*"
_ANGLE_OF = r"a(?:rc)?(?:tan2?|sin|cos)\([-\d.,/ ]+\)"  # atan2(24, 128)
_DEFINITION = re.compile(
    rf"(?<![\w)\]+*/^.-])((?:{NAME}\s*[=:]\s*){{1,6}})(?:{_NUMBERS}=\s*)?({_NUMBERS}|{_ANGLE_OF})"
    r"(\[?(?:mm|cm|m|meters?|metres?|inch(?:es)?|deg|degrees|rad)\b|°)?(,\d)?"
)
# 10,7 cm and 0,425 m, but not 1,250 mm
_DECIMAL_COMMA = re.compile(r"(?<![\d,.])(0|\d+(?!,\d{3}\b)),(?=\d+ ?[cm]?m\b)")
_VALUE = re.compile(rf"{_NUMBERS}(mm|cm|m|deg|rad|°)?")
_SYMBOL = re.compile(r"[^\W\d]\w{0,7}|[^\W\d]\w{0,20}_\w{1,20}|[A-Z]{9,20}")
_DESCRIBED = re.compile(
    r"(?:\D| \d ){0,60}?\b([^\W\d]_?\d)\b[^\d=:]{1,60}[=:] ?([-+]?[\d.]+ ?[cm]?m)\.?"
)
_QUOTED_KEY = re.compile(r"['\"]([^\W\d]\w*\d)['\"] ?[,:]")  # struct('L1', 0.2), {"L1": 0.2}
_DECLARES = re.compile(r"\s*(double|float|int)\b")  # double L1 = 0;
_KEY_OF_A_CELL = re.compile(r"\b(?:alpha|a|d)_?\d+\s*:")  # in {alpha0: 0, a0: 0, d1: 0.3}
_NUMBERED = re.compile(r"(?<![^\W_])(d|[Tt]heta|th|θ|q)_?\{?([1-9])(?!\d)")  # slider_d3, θ_2
CAPTION_LINES, LONGEST_LINE = 3, 2000


def canonical(symbol: str) -> str:
    return symbol.replace("_", "").replace("θ", "theta").replace("α", "alpha")


class Prose:
    def __init__(self, page: Page) -> None:
        self.page = page

    def captions(self, first: str, last: str) -> list[Quote]:
        """The few lines of text above and below a table."""
        lines, places = self.page.lines, self.page.positions
        above = lines[max(0, places[first] - 40) : places[first]]
        below = lines[places[last] + 1 : places[last] + 40]
        above, below = (
            [s for s in side if not _BOILERPLATE.fullmatch(s.text[:500])] for side in (above, below)
        )
        ends = [i for i, line in enumerate(below) if re.match(r"#+ |\\(sub)*section", line.text)]
        return above[-CAPTION_LINES:] + below[: min([CAPTION_LINES, *ends])]

    def is_above(self, where: str, other: str) -> bool:
        return self.page.positions[where] < self.page.positions[other]

    def heading(self, where: str) -> list[Quote]:
        above = self.page.lines[: self.page.positions[where]]
        return [s for s in above if re.match(r"#+ |\\(sub)*section|\s*<h\d", s.text)][-1:]

    @cached_property
    def conventions(self) -> dict[str, str]:
        return conventions_in(self.page.lines)

    @cached_property
    def products(self) -> dict[str, str]:
        return products_in(self.page.lines)

    @cached_property
    def units(self) -> dict[str, str]:
        """The units that some sentence of the page states, with their places."""
        return stated_units(self.page.lines)

    @cached_property
    def unit_hints(self) -> dict[str, str]:
        return hinted_units(self._own_lines())

    @cached_property
    def feet(self) -> dict[str, str]:
        return feet_in(self._own_lines())

    @cached_property
    def unit_labels(self) -> dict[str, str]:
        return labelled_units(self._own_lines())

    def _own_lines(self) -> list[Quote]:
        """Without those of its helpers, which may be any library's."""
        own = (line for line in self.page.lines if line.where.startswith(f"{self.page.source}:"))
        return [line for line in own if len(line.text) <= LONGEST_LINE]

    def remarks_at(self, places: Iterable[str]) -> list[Quote]:
        """What is said on these lines and just above them, without what code assigns there."""
        page = self.page
        numbers = {page.positions[where] + step for where in places for step in (0, 1)} - {0}
        lines = ((n, page.lines[n - 1]) for n in sorted(numbers))
        return [
            Quote(page.comment_at(n) if "=" in text else text.lstrip("#%/ "), where)
            for n, (text, where) in lines
        ]

    @cached_property
    def speaks_of_degrees(self) -> str | None:
        match = _IN_DEGREES.search(self.page.text)
        return self.page.where(match.start()) if match else None

    @cached_property
    def numbers_of_variables(self) -> tuple[set[int], set[int]]:
        """Those of the angles that the page names, as theta2, and those of its d3 and the like."""
        found = set(_NUMBERED.findall(self.page.text))
        angles = {int(number) for stem, number in found if stem != "d"}
        return angles, {int(number) for stem, number in found if stem == "d"}

    def value_of(self, symbol: str) -> Quote | None:
        """A symbol's value, if the page gives one and no other."""
        found = self.values_of(symbol)
        return found[0] if len(found) == 1 else None

    def values_of(self, symbol: str) -> list[Quote]:
        """The different ones that the page gives it. 137 and 0.137 only repeat a 137 mm."""
        found = self._definitions.get(canonical(symbol), {})
        sizes = [key[0] for key in found if isinstance(key, tuple) and key[1] == POWERS[LENGTH]]
        repeats = {
            (round(size * per_metre, 9), BARE) for size in sizes for per_metre in (1, 100, 1000)
        }
        return [quote for key, quote in found.items() if key not in repeats]

    @cached_property
    def _definitions(self) -> dict[str, dict[object, Quote]]:
        found: dict[str, dict[object, Quote]] = {}
        for name, text, where in (*_in_tables(self.page.lines), *_in_sentences(self.page.lines)):
            try:
                value = Scope("m", "rad", {}).evaluate(parse(text))
                key: object = (round(value.value, 9), value.powers)
            except RobotError:
                key = text  # it stands, so that no other value passes for the only one
                found.setdefault(canonical(name), {})[None] = Quote(text, where)
            found.setdefault(canonical(name), {}).setdefault(key, Quote(text, where))
        return found


Definition = tuple[str, str, str]  # a symbol, its value, and the place


def _in_tables(lines: list[Quote]) -> Iterator[Definition]:
    """A symbol beside its value, or a line of values under a line of symbols."""
    header = list[str]()
    for raw, where in (line for line in lines if len(line.text) <= LONGEST_LINE):
        parts = re.split(r"[|&\t]", _DECIMAL_COMMA.sub(r"\1.", raw).rstrip("\\ "))
        cells = [plain(cell) for cell in parts if cell.strip()]
        if len(cells) > 1 and not re.search(r"\w", "".join(cells)):  # a rule
            continue
        if any(map(_VALUE.fullmatch, cells)):
            yield from ((name, value, where) for name, value in _pairs(cells, header))
            spent = set(_numbered(header))  # symbols take only the one line of values below them
            header = [cell for cell in header if cell not in spent]
        else:
            header = cells


def _pairs(cells: list[str], header: list[str]) -> list[tuple[str, str]]:
    numbers, symbols = list(filter(_VALUE.fullmatch, cells)), _symbols(cells)
    unit, above = _unit_in(" ".join(header)) if len(header) > 1 else "", _numbered(header)
    if len(numbers) == len(above) > 1:
        return [(name, _united(value, unit)) for name, value in zip(above, numbers, strict=True)]
    if any(re.match(r"(?i)alpha|α", title) for title in header):  # the DH table itself
        return []
    widest = 6 if len(numbers) == len(_numbered(cells)) == 1 else 4  # with a unit and remarks
    if not (2 <= len(cells) <= widest and symbols and cells[0] != numbers[0]):
        return []
    name = next((symbol for symbol in symbols if re.search(r"\d|_", symbol)), symbols[0])
    if len(numbers) == 1:
        own = next(filter(None, (unit_called(cell.strip("[]()")) for cell in cells)), unit)
        return [(name, _united(numbers[0], own))]
    by_unit = {  # one value, in a column for each unit
        unit_called(title) or _unit_in(title): cell
        for title, cell in zip(header, cells, strict=False)
        if cell in numbers
    }
    are_apart = len(by_unit) == len(numbers) and all(by_unit)
    return [(name, _united(value, own)) for own, value in by_unit.items() if are_apart]


def _symbols(cells: list[str]) -> list[str]:
    return [cell for cell in cells if _SYMBOL.fullmatch(cell) and not unit_called(cell)]


def _numbered(cells: list[str]) -> list[str]:
    return [symbol for symbol in _symbols(cells) if re.search(r"\d", symbol)]


def _unit_in(titles: str) -> str:
    """The one unit that they give in brackets."""
    units = {unit_called(word) for word in re.findall(r"[(\[](\w+)[)\]]", titles)}
    return (units.pop() or "") if len(units) == 1 else ""


def _in_sentences(lines: list[Quote]) -> Iterator[Definition]:
    """Such as "L1 = L2 = 0.4 m", or "Forearm (L3): 12 cm" on a line of its own."""
    for raw, where in lines:
        is_substitution = len(_KEY_OF_A_CELL.findall(raw)) > 2 and "alpha" in raw
        if (
            len(raw) > LONGEST_LINE
            or is_substitution
            or "symbols(" in raw
            or not re.search("[=:']", raw)
        ):
            continue
        line = _DECIMAL_COMMA.sub(r"\1.", plain(raw.replace("**", "").replace("&=", "=")))
        if described := _DESCRIBED.fullmatch(line):
            yield described[1], described[2], where
        for names, value, unit, decimals in _DEFINITION.findall(_QUOTED_KEY.sub(r"\1=", line)):
            value = value.strip().rstrip(".")
            value = value[:-1] if value.count(")") > value.count("(") else value
            text = f"{value.rstrip('( ')}{decimals} {unit.lstrip('[')}".strip()
            if not (
                _DECLARES.match(raw) and re.fullmatch(r"0[.0f]*", text)
            ):  # which only clears it
                yield from ((name, text, where) for name in re.findall(NAME, names))


def _united(number: str, unit: str) -> str:
    return f"{number} {unit}".strip() if number[-1] in "0123456789." else number
