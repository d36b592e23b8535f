import contextlib
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kin_node import RobotError
from kin_node.values.expressions import parse
from kin_node.values.quantities import Quantity, Scope

SCOPE = Scope("mm", "deg", {"a": Quantity(400), "half": Quantity(math.pi / 2, has_pi=True)})


@pytest.mark.parametrize(
    ("text", "metres"),
    [
        ("425", 0.425), ("1e3", 1), ("010", 0.01), ("-a / 2 + 25", -0.175), ("2a", 0.8),
        ("0.3 m", 0.3), ("1/2 in", 0.0127), ("a + 1 cm", 0.41), ("2 * pi * 10", 0.02 * math.pi),
        ("sqrt(300^2 + a**2)", 0.5), ("a * cos(60)", 0.2), ("-2**2", -0.004), ("−5", -0.005),
        ("10 mm / 2 mm * 1 m", 5), ("1 - 2 - 3", -0.004), ("2^3^2", 0.512),
    ],
)  # fmt: skip
def test_lengths(text, metres):
    assert SCOPE.length(text) == pytest.approx(metres, abs=1e-15)


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("90", 90), ("pi/2", 90), ("-half", -90), ("3π/4", 135), ("30*pi/180", 30), ("45°", 45),
        ("pi/2 rad", 90), ("90 deg + pi/2", 180), ("atan2(1, -1)", 135), ("10 + 5deg", 15),
    ],
)  # fmt: skip
def test_angles_with_pi_are_radians_whatever_the_units(text, degrees):
    assert math.degrees(SCOPE.angle(text)) == pytest.approx(degrees, abs=1e-12)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("9**9**9", "too large"), ("1/0", "division by zero"), ("sqrt(-1)", "no real value"),
        (".nan", "not a finite"), ("1e999", "too large"), ("90 deg", "a length is needed, not an angle"),
        ("aa", "did you mean 'a'"), ("__import__('os')", "cannot read"), ("1/2pi", "unexpected 'pi'"),
        ("0,425", "decimals with a point"), ("1 000", "unexpected"), ("", "ends too soon"),
        ("(" * 40 + "1" + ")" * 40, "nested more than 32"), ("1+" * 300 + "1", "longer than 500"),
    ],
)  # fmt: skip
def test_bad_values_name_their_cause(text, cause):
    with pytest.raises(RobotError, match=cause):
        SCOPE.length(text)


def _combined(parts):
    operators = {"+": float.__add__, "-": float.__sub__, "*": float.__mul__}
    return st.builds(
        lambda a, sign, b: (f"({a[0]}) {sign} ({b[0]})", operators[sign](a[1], b[1])),
        parts,
        st.sampled_from(list(operators)),
        parts,
    )


@given(st.recursive(st.floats(-9, 9).map(lambda x: (repr(x), x)), _combined, max_leaves=8))
def test_arithmetic_is_pythons(pair):
    assert SCOPE.number(pair[0]) == pair[1]


WORDS = [*"()+-*/^,. 0129πa°", "pi", "mm", "deg", "e9", "sqrt(", "atan2(", "tan(", "**", "half"]


@given(st.text(max_size=20) | st.lists(st.sampled_from(WORDS), max_size=14).map("".join))
def test_any_text_gives_a_finite_number_or_a_message(text):
    with contextlib.suppress(RobotError):
        assert math.isfinite(SCOPE.measure(parse(text), (1, 0)))
