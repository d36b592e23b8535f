"""The units that a page's words speak of."""

import re
from collections.abc import Iterable

from kin_node.tables.blocks import Quote
from kin_node.values.units import spellings_of, unit_called

_WORDS = (word for word in spellings_of("mm", "cm", "in") if word.isalpha() and word != "in")
_UNIT = "|".join((*_WORDS, "feet", "deg", "degrees"))
_LETTER = r"[^\W_\u2e80-\ud7ff]"  # Chinese, Japanese and Korean put no blank before a unit
# The mm of "X (mm)", but not of "5 mm", "5*mm" or "mm/s"
_NOTED = re.compile(rf"(?i)(?<!\d[ *])(?<!\d\. )(?<![/_])(?<!{_LETTER})({_UNIT})(?!{_LETTER}|[/_])")
# As a unit only: ft may also be a force-torque sensor, and a walking robot has feet.
_FEET = re.compile(r"(?:^ ?[(\[]?|(?:[#%]|//) ?|\bin | [(\[])(ft|(?<=in )feet)(?:\.? *$|[)\]])")
_IN_A_NAME = re.compile(r"(?i)_(mm|cm)\b")  # L1_cm
_INCH_IN_SHORT = re.compile(r"(?i)(?<!param)(?:^ ?|[(\[])(in)(?:\.?$|[)\]])")  # X (in)
_IN_A_LABEL = re.compile(r"\w ?[(\[](mm|cm)[)\]]:? ?['\"]")  # xlabel("X (mm)")
_AS_A_COMMENT = re.compile(r"\];? *(?:[#%]|//) *(?:in )?[(\[]?(mm|cm|ft)[)\]]? *$")  # 72]; % mm
_IN_CHINESE = re.compile(r"单位\W?[为是]?\W{0,2}(mm|cm|m|毫米|厘米|米)(?![a-z/])")
_STATED = re.compile(
    r"\b(?:lengths?|dimensions?|distances?|angles?|measurements?|parameters|values"
    r"|(?:length|linear|distance|angle|angular)?_?units?)\b"
    rf"(?:\W+(?:are|is|all|given|expressed|measured|specified|of|length))*(?:\W+in\W+"
    rf"|['\"]?\s*[:(\[=]\s*['\"]?)({_UNIT}|met(?:er|re)s|m|ft|rad(?:ians)?)\b(?!/)",
    re.IGNORECASE,
)


def stated_units(lines: list[Quote]) -> dict[str, str]:
    """As in "all lengths are in mm", each with its first place."""
    return _found(lines, (_STATED, _AS_A_COMMENT, _IN_CHINESE))


def noted_units(lines: list[Quote]) -> dict[str, str]:
    """Those that stand there without a number."""
    return _found(lines, (_NOTED, _FEET, _IN_CHINESE))


def hinted_units(lines: list[Quote]) -> dict[str, str]:
    """Those too that may mean something else, as the cm of a centre of mass does."""
    return _found(lines, (_NOTED, _FEET, _IN_CHINESE, _IN_A_NAME, _INCH_IN_SHORT))


def feet_in(lines: list[Quote]) -> dict[str, str]:
    return _found(lines, (_FEET,))


def labelled_units(lines: list[Quote]) -> dict[str, str]:
    """Those in which a program shows its results."""
    return _found(lines, (_IN_A_LABEL,))


def _found(lines: list[Quote], patterns: Iterable[re.Pattern[str]]) -> dict[str, str]:
    return {
        unit: where
        for text, where in reversed(lines)
        for pattern in patterns
        for unit in filter(None, map(unit_called, pattern.findall(text)))
    }
