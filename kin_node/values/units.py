"""Units, and numbers written the short way that loses nothing."""

import math

from kin_node.core.errors import RobotError, unknown

LENGTH, ANGLE = "length", "angle"
SI = {LENGTH: "m", ANGLE: "rad"}
UNITS = {
    "m": (LENGTH, 1.0),
    "cm": (LENGTH, 0.01),
    "mm": (LENGTH, 0.001),
    "in": (LENGTH, 0.0254),
    "ft": (LENGTH, 0.3048),
    "rad": (ANGLE, 1.0),
    "deg": (ANGLE, math.pi / 180),
}
_SPELLINGS = {
    **{unit: unit for unit in UNITS},
    **{
        prefix + word: symbol + "m"
        for prefix, symbol in (("", ""), ("centi", "c"), ("milli", "m"))
        for word in ("meter", "meters", "metre", "metres")
    },
    **dict.fromkeys(("inch", "inches", '"', "″"), "in"),
    **dict.fromkeys(("foot", "feet"), "ft"),
    **dict.fromkeys(("rads", "radian", "radians"), "rad"),
    **dict.fromkeys(("°", "º", "˚", "degs", "degree", "degrees"), "deg"),
    **dict.fromkeys(("grados", "graus", "gradi", "degrés", "derece", "град", "度"), "deg"),
    **dict.fromkeys(("radianes", "radianos", "radianti", "рад", "弧度"), "rad"),
    **dict.fromkeys(("metros", "米"), "m"),
    **dict.fromkeys(("cms", "centímetros", "centimetros", "centimetri", "centimètres"), "cm"),
    **dict.fromkeys(("zentimeter", "zentimetern", "см", "сантиметрах", "厘米", "公分"), "cm"),
    **dict.fromkeys(("milímetros", "milimetros", "millimetri", "millimètres"), "mm"),
    **dict.fromkeys(("milimeters", "millimetern", "мм", "миллиметрах", "毫米"), "mm"),
    **dict.fromkeys(("pulgadas", "polegadas", "pouces", "zoll", "英寸"), "in"),
}


def unit_called(word: str) -> str | None:
    return _SPELLINGS.get(word.lower())


def spellings_of(*units: str) -> list[str]:
    return [word for word, unit in _SPELLINGS.items() if unit in units]


def units_of(dimension: str) -> list[str]:
    return [unit for unit, (kind, _) in UNITS.items() if kind == dimension]


def checked_unit(word: str, dimension: str) -> str:
    unit = unit_called(word)
    if unit is None or UNITS[unit][0] != dimension:
        raise RobotError(unknown(f"{dimension} unit", word, units_of(dimension)))
    return unit


def scale(unit: str) -> float:
    return UNITS[unit][1]


def number(value: float) -> str:
    """At most 15 digits, so that 0.1 + 0.2 reads 0.3."""
    text = f"{value + 0.0:.15g}"
    # YAML 1.1 tools take 1e-05 for a string and 1.0e-05 for a number.
    return text.replace("e", ".0e") if "e" in text and "." not in text else text


def in_unit(value: float, unit: str) -> str:
    return number(value / scale(unit))
