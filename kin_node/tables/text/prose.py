"""What the text around a table says: its convention, its units, and the values of its symbols."""

import re
from collections.abc import Iterator
from functools import cached_property

from kin_node.core.errors import RobotError
from kin_node.tables.blocks import Page, Quote
from kin_node.values.expressions import NAME, parse
from kin_node.values.quantities import BARE, POWERS, Scope
from kin_node.values.units import LENGTH, unit_called

from .markup import plain

_DH = r"(?:d[-.–_ &]?h\b|d[-_]?h(?=[_A-Z])|denavit)"
_ALPHA = (
    r"(?:(?:np|sp|math)\.|\\)?(?<![a-z])(?:sind?|s)[\s_({\\]*(?:alpha|α)[\w\[\]{}\-]*\)*"
    r"|\bs_?a(?:l|lp)?\b"
)
_TIMES = r"(?:\s*(?:\*|\\cdot)\s*| ?)"  # a wider gap parts two entries of a matrix
_D = r"(?:self\.|(?<!\.))\bd(?:_?\{?i\}?|\[\w\]|\(\w\))?(?!\w)"
_NOT = r"\bnot|\bnon|n't|unlike|instead of|rather than|opposed to"
_CONVENTIONS = {
    "modified_dh": re.compile(
        rf"(?<!un)(?<!non)modified[ _*-]*(?:{_DH}|convention|notation)"
        r"|(?<![a-z])m(?:od)?[-_]?dh(?![a-z])|\(modified\b|khalil|(?:type|convention)\W{1,5}modified\b"
        r"|craig(?:['’]?s)?\W+(?:convention|notation|method|form|style|dh|modified|version)"
        r"|(?:convention|notation)\W+(?:(?:of|by|from|in)\W+)?(?:j(?:ohn|\.)\W+)*craig"
        rf"|proximal\W+(?:{_DH}|convention|variant)|(?:改进|改良|修正)\w{{0,2}}\s*D-?H"
        rf"|{_DH}(?:(?!{_NOT})[^.\n]){{0,25}}\bmodifi(?:ed|cad[oa]|é|ziert)|modifizierten? +{_DH}"
        rf"|(?:{_ALPHA}){_TIMES}{_D}|{_D}{_TIMES}(?:{_ALPHA})",
        re.IGNORECASE,
    ),
    "dh": re.compile(
        rf"(?:standard|classic(?:al)?|original|distal|traditional|conventional)[ _*-]*(?:{_DH}"
        r"|convention)"
        rf"|{_DH}[\w -]{{0,14}}\b(?:est[aá]ndar|padr[aã]o|cl[aá]ss?ic[oa]|classique)\b"
        r"|(?<![a-z])s(?:td)?[-_]?dh(?![a-z])|\((?:standard|classic(?:al)?)\)|标准\w?\s*D-?H"
        r"|(?:type|convention)\W{1,5}(?:standard|classic)|\b(?:non|un)\W?modified"
        r"|(?<![\w.])(?:self\.)?[ar](?:_?\{?i\}?|\[\w\]|\(\w\))?(?:\s*(?:\*|\\cdot|(?=\\))\s*| )"
        r"(?:\w+\.|\\)?(?:cosd?[\s({\\]*(?:theta|θ|q|th)|c_?t\b)",
        re.IGNORECASE,
    ),
}
# Rz(, Trans_x(, \mathrm{Rot}(\hat x,
_STEP = re.compile(r"(?i)(?<![a-z])(?:rot|trans|[rtd])[\W_]{0,4}(?:hat\W*)?([xz])(?![a-z])")
_OF_A_LINK = re.compile(r"(alpha|α).*(theta|θ)|(theta|θ).*(alpha|α)")
_ORDERS = {"zzxx": "dh", "xxzz": "modified_dh"}
_DENIED = re.compile(
    rf"({_NOT})\W+(\w+\W+){{0,2}}$"
    r"|\b(some|other|many)\W+(\w+\W+){0,2}(use|prefer|follow)\W+(\w+\W+){0,2}$",
    re.IGNORECASE,
)
# modified: true, use_mdh=False, "isStandardDH": 0
_FLAG = re.compile(
    r"(?i)\b(?:use|is)?_?(?:(modified|mdh|craig)|standard|classic)(?:_?dh)?['\"]? ?[:=] ?"
    r"(?:(true|1)|false|0)(?![\w.])"
)
_UNIT = r"mm|cm|millimet(?:er|re)s?|centimet(?:er|re)s?|inch(?:es)?|deg|degrees"
_NOTED_UNIT = re.compile(rf"(?<![\d.] )(?<!/)\b({_UNIT})\b(?!/)", re.I)
_UNIT_AS_A_COMMENT = re.compile(r"\];? *(?:[#%]|//) *(?:in )?[(\[]?(mm|cm)[)\]]? *$")  # 72]; % mm
_UNIT_IN_CHINESE = re.compile(r"单位\W?[为是]?\W{0,2}(mm|cm|m|毫米|厘米|米)(?![a-z/])")
_STATED_UNIT = re.compile(
    r"\b(?:lengths?|dimensions?|distances?|angles?|measurements?|parameters|values"
    r"|(?:length|linear|distance|angle|angular)?_?units?)\b"
    rf"(?:\W+(?:are|is|all|given|expressed|measured|specified|of|length))*(?:\W+in\W+"
    rf"|['\"]?\s*[:(\[=]\s*['\"]?)({_UNIT}|met(?:er|re)s|m|rad(?:ians)?)\b(?!/)",
    re.IGNORECASE,
)
_IN_DEGREES = re.compile(
    r"\b(?:cosd|sind|radians|deg2rad)\b|pi\s*/\s*180|/\s*180(?:\.0)?\)?\s*\*\s*\w*\.?pi|°|degree"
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
_KEY_OF_A_CELL = re.compile(r"\b(?:alpha|a|d)_?\d+\s*:")  # in {alpha0: 0, a0: 0, d1: 0.3}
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
        """The conventions whose four steps the page writes out, as in Rz(θ) Tz(d) Tx(a) Rx(α)."""
        lines = (line for line in self.page.lines if _OF_A_LINK.search(line.text[:400]))
        orders = (("".join(_STEP.findall(text[:400])).lower(), where) for text, where in lines)
        return {_ORDERS[order]: where for order, where in orders if order in _ORDERS}

    @cached_property
    def units(self) -> dict[str, str]:
        """The units that some sentence of the page states, with their places."""
        return units_in(self.page.lines, stated=True)

    @cached_property
    def speaks_of_degrees(self) -> str | None:
        match = _IN_DEGREES.search(self.page.text)
        return self.page.where(match.start()) if match else None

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
            yield from ((name, text, where) for name in re.findall(NAME, names))


def _united(number: str, unit: str) -> str:
    return f"{number} {unit}".strip() if number[-1] in "0123456789." else number


def conventions_in(lines: list[Quote]) -> dict[str, str]:
    """The conventions that these lines name, or whose matrix they write out, with a place each."""
    found: dict[str, str] = {}
    for text, where in lines:
        if re.search(
            r"(?i)d[-.–_ &]?h|denavit|craig|khalil|modifi|standard|classic|convention|cos|sin|\*"
            r"|alpha",
            text,
        ):
            said = _FLAG.sub(_in_words, text)
            for name, pattern in _CONVENTIONS.items():
                if name not in found and affirms(pattern, said):
                    found[name] = where
    return found


def _in_words(flag: re.Match[str]) -> str:
    """A `modified = False` may be about anything, and standard DH is assumed anyway."""
    if flag[1]:
        return "modified DH" if flag[2] else ""
    return "standard DH" if flag[2] else "modified DH" if "dh" in flag[0].lower() else ""


def affirms(pattern: re.Pattern[str], text: str) -> bool:
    """Whether the text has it, and not after such words as "unlike"."""
    starts = (match.start() for match in pattern.finditer(text))
    return any(not _DENIED.search(text[max(0, start - 40) : start]) for start in starts)


def units_in(lines: list[Quote], stated: bool) -> dict[str, str]:
    patterns = (_STATED_UNIT, _UNIT_AS_A_COMMENT) if stated else (_NOTED_UNIT,)
    return {
        unit_called(word) or "": where
        for text, where in reversed(lines)
        for pattern in (*patterns, _UNIT_IN_CHINESE)
        for word in pattern.findall(text)
    }
