"""A program's pose function as a table: its axes become DH rows, and its couplings followers."""

import math
from dataclasses import replace

import numpy as np

from kin_node.analysis.convert import convert
from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError
from kin_node.core.joints import Coupling
from kin_node.core.poses import Rotation, Shift
from kin_node.core.table import Row, Table
from kin_node.core.transforms import Array
from kin_node.kinematics.chain import Chain
from kin_node.notations.lowering import lower
from kin_node.options import Options
from kin_node.programs.chains import Formula, read_chain
from kin_node.programs.doubts import READ_AS_A_CONSTANT, SLIDE_REMARK
from kin_node.programs.identify import CHECKS, SerialChain
from kin_node.programs.run_reader import PoseFunction
from kin_node.programs.terms import ancestry
from kin_node.tables.blocks import Quote
from kin_node.tables.report import Report
from kin_node.tables.rows.numbers import Numbers, given_as, how_to_set
from kin_node.tables.text.prose import Prose
from kin_node.values.expressions import Node, parse
from kin_node.values.quantities import BARE, Scope
from kin_node.values.units import LENGTH, scale

_ROUGH_PI = 2e-3  # 3.14 is that near
# What a function's argument may count in, against the unit of its own sines or lengths.
_TURN_UNITS, _SLIDE_UNITS = (1.0, math.pi / 180), (1.0, 1e3, 1e-3, 1e2, 1e-2)


def in_file_units(text: str, options: Options) -> float | None:
    """A value of --set as the code would have it; None for what is no number."""
    try:
        quantity = Scope("m", "rad", {}).evaluate(parse(text))
    except RobotError:
        return None
    return float(quantity.value / scale(options.length_unit or "m") ** quantity.powers[0])


def with_outer_values(function: PoseFunction, prose: Prose, options: Options) -> PoseFunction:
    """Its open lengths may stand in the text around it, or in --set as its table spells them."""

    def said_of(label: str) -> Quote | None:
        name = given_as(label, options)
        if name and name not in labels:
            return Quote(options.values[name], f"--set {name}")
        return prose.value_of(label)

    reading, labels = function.reading, function.reading.values.keys()
    said = {label: said_of(label) for label in labels if label not in options.values}
    quotes = {k: q for k, q in said.items() if q and in_file_units(q.text, options) is not None}
    if not quotes:
        return function
    values = {label: in_file_units(quote.text, options) or 0.0 for label, quote in quotes.items()}
    valued = read_chain(Formula(reading.output, reading.values | values), reading.joints)
    if valued is None or len(valued.joints) < len(reading.joints):
        return function  # those numbers make no arm of it, so the user is asked for others
    return replace(function, reading=valued, origins={}, outer_values=quotes)


def with_slides_of(function: PoseFunction, places: dict[str, int]) -> PoseFunction:
    """A function cannot show whether d1 is a length or a slide, but its table's rows can."""
    reading, joints = function.reading, list(function.reading.joints)
    slides = [symbol for symbol in reading.parameters if symbol.label in places]
    for slide in sorted(slides, key=lambda symbol: places[symbol.label]):
        joints.insert(places[slide.label], slide)
    values = reading.values
    if not (slides and (moving := read_chain(Formula(reading.output, values), joints))):
        return function
    outdated = tuple(f"{slide.name} {READ_AS_A_CONSTANT}" for slide in slides)
    remarks = [remark for remark in function.remarks if not remark[1].startswith(outdated)]
    remarks += ((function.line, SLIDE_REMARK.format(slide)) for slide in slides)
    return replace(function, reading=moving, origins={}, remarks=tuple(remarks))


def unvalued(function: PoseFunction, options: Options) -> list[str]:
    names = (symbol.label for symbol in function.reading.parameters)
    return [n for n in dict.fromkeys(names) if n not in (*options.values, *function.outer_values)]


def screw_table(function: PoseFunction, name: str = "", metres: float = 1.0) -> Table:
    """An axis that follows other joints gets a further row on the same line for each of them."""
    chain = function.reading.chain
    rates, _ = _in_joint_units(chain)
    owners: dict[int, list[int]] = {}
    for joint, column in enumerate(rates.T):
        owners.setdefault(int(np.flatnonzero(column)[0]), []).append(joint)
    rows = []
    for index, screw in enumerate(chain.screws):
        kind = "prismatic" if screw.point is None else "revolute"
        point = tf.vector(np.zeros(3) if screw.point is None else screw.point * metres)
        own = owners.get(index, [])
        for joint in sorted(np.flatnonzero(rates[index]).tolist(), key=lambda j: j not in own):
            rate, leader = float(rates[index, joint]), f"joint_{joint + 1}"
            if joint in own:
                rows.append(Row(leader, kind, axis=tf.unit(screw.direction * rate), b=point))
            else:
                follows = Coupling(((leader, rate),))
                rows.append(
                    Row(
                        f"{leader}_follower_{index + 1}",
                        kind,
                        axis=tf.unit(screw.direction),
                        b=point,
                        follows=follows,
                    )
                )
    home = (
        Shift(tf.vector(chain.home[:3, 3] * metres)),
        Rotation(tuple(map(tf.vector, chain.home[:3, :3]))),
    )
    return Table(name, "screws", tuple(rows), tool=home)


def _in_joint_units(chain: SerialChain) -> tuple[Array, list[float]]:
    """The rates for values that count as their own joints do, and each value's own rate."""
    own = [float(abs(column[np.flatnonzero(column)[0]])) for column in chain.rates.T]
    rates = chain.rates / own
    return np.where(np.abs(rates - rates.round()) < _ROUGH_PI, rates.round(), rates), own


def read_function(
    function: PoseFunction, prose: Prose, name: str, options: Options
) -> tuple[Table, Report]:
    report, where = Report(), prose.page.at(function.line)
    note_function(function, prose, report)
    _note_arguments(function, where, report)
    for label, quote in function.outer_values.items():
        report.settle(label, *quote)
    if (missing := unvalued(function, options)) and not options.symbolic:
        report.ask(where, how_to_set(missing))
    unit = _length_unit(function, prose, options, report)
    screws = replace(screw_table(function, name, scale(unit)), length_unit=unit, angle_unit="deg")
    robot = lower(screws)
    origins = {f"joint_{n + 1}": place * scale(unit) for n, place in function.origins.items()}
    table = convert(Chain.of(robot), "dh", origins)
    # Axes that are nearly parallel have DH rows of kilometres.
    is_sane = all(abs(row.d) < 10 * robot.size for row in table.rows)
    rows = tuple(_without_noise(row, robot.size) for row in table.rows)
    return replace(table, rows=rows) if is_sane else screws, report


def _without_noise(row: Row, size: float) -> Row:
    """The axes were measured to about 1e-12, which must not show as 130.230600000042 mm."""
    digits = 8 - math.ceil(math.log10(size))
    d, a = (
        round(length, digits) if abs(round(length, digits) - length) < 1e-11 * size else length
        for length in (row.d, row.a)
    )
    return replace(row, d=d, a=a)


def note_function(function: PoseFunction, prose: Prose, report: Report) -> None:
    """Which function was read, how well it was matched, and what is in doubt about it."""
    page, error = prose.page, function.reading.chain.error
    how = f"verified at {CHECKS} random joint values, to {max(error, 1e-16):.0e} of its size"
    report.settle("function", f"{function.title}, {how}", page.at(function.line))
    if error > 1e-7:
        report.warn(
            page.at(function.line),
            f"{function.name} is a rigid arm only to {error:.1g} of its size; is a constant "
            "rounded?",
        )
    if function.borrowed:
        report.settle(
            ", ".join(function.borrowed), "as in Robotics Toolbox", "not defined in this file"
        )
    for line, remark in (*function.remarks, *function.ends, *function.other_numbers):
        report.warn(page.at(line), remark)


def _note_arguments(function: PoseFunction, where: str, report: Report) -> None:
    reading = function.reading
    firsts = reading.first_screws
    if firsts != sorted(firsts):
        order = ", ".join(f"joint_{joint + 1}" for joint in np.argsort(firsts, kind="stable"))
        report.warn(where, f"the arguments are not in the order of the arm, which is {order}")
    for number, (symbol, rate) in enumerate(
        zip(reading.joints, _in_joint_units(reading.chain)[1], strict=True), 1
    ):
        slides = reading.slides(symbol)
        is_in_degrees = not slides and math.isclose(rate, _TURN_UNITS[1], rel_tol=_ROUGH_PI)
        kind = "prismatic" if slides else "revolute"
        report.settle(f"joint_{number}", kind, symbol.name + ", in degrees there" * is_in_degrees)
        if not _is_a_unit(rate, slides):
            report.warn(
                where,
                f"{symbol.name} is multiplied by {rate:.6g}; the value of joint_{number} is that "
                "product",
            )


def _is_a_unit(rate: float, slides: bool) -> bool:
    units = _SLIDE_UNITS if slides else _TURN_UNITS
    return any(math.isclose(rate, unit, rel_tol=_ROUGH_PI) for unit in units)


def counts_plainly(function: PoseFunction) -> bool:
    """Whether each of its values is its joint's in some unit, and no gear's."""
    reading = function.reading
    return all(
        map(_is_a_unit, _in_joint_units(reading.chain)[1], map(reading.slides, reading.joints))
    )


def _length_unit(function: PoseFunction, prose: Prose, options: Options, report: Report) -> str:
    """By the same rule as for a table, with the lines that give its lengths for a caption."""
    page, terms = prose.page, ancestry(function.reading.output.cells)
    lines = {function.line, *(term.line for term in terms if term.op == "named" and term.line)}
    captions = [
        Quote(page.comment_at(line + step), page.at(line + step))
        for line in sorted(lines)
        for step in (-1, 0)
    ]
    rows = lower(screw_table(function)).joints
    longest = max(float(np.abs(joint.origin[:3, 3]).max()) for joint in rows)
    numbers = Numbers(options, prose, {}, {})
    numbers.defined_at += map(page.at, lines)
    numbers.value(Node("number", f"{longest:.6g}"), LENGTH, None, page.at(function.line))
    stated = numbers.settle_units(captions, set(), report).get(LENGTH)
    if stated is None:
        return numbers.unit(LENGTH)
    report.settle("length unit", *stated)
    if any(
        Scope("m", "rad", {}).evaluate(parse(text)).powers != BARE
        for text in options.values.values()
        if in_file_units(text, options)
    ):
        report.ask(
            stated.where,
            f"a value of --set has a unit, so confirm the code's with --length-unit {stated.text}",
        )
    return stated.text
