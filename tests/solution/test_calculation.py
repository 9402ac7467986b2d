from fractions import Fraction

import pytest

from reliab_cli.render.math.linear import as_text
from reliab_cli.render.math.typeset import Typesetter
from reliab_cli.solution.calculation import Calculation
from reliab_cli.solution.formula import Quantity, Symbol
from reliab_cli.solution.rounding import Precision
from reliab_cli.solution.units import HOURS, NUMBER, PER_HOUR, PROBABILITY


@pytest.mark.parametrize(
    ("value", "unit", "russian"),
    [
        (Fraction(1, 1950), PER_HOUR, "5,128·10⁻⁴ ч⁻¹"),
        (2596.0577, HOURS, "2596 ч"),
        (123076.92, HOURS, "123077 ч"),
        (0.99970418, PROBABILITY, "0,9997042"),
        (Fraction(98375, 100), NUMBER, "983,75"),
        (2.5e-60, PROBABILITY, "2,5·10⁻⁶⁰"),
        (9.99996, NUMBER, "9,99996"),
        (9.9999996, NUMBER, "10,00"),
        (float("inf"), HOURS, "∞"),
    ],
)
def test_how_a_value_is_printed(value, unit, russian):
    assert as_text(Typesetter("ru", Precision()).row(Quantity(value, unit))) == russian


def line(formula, digits=None):
    return as_text(Typesetter("en", Precision.of(digits)).calculation(Calculation.of(Symbol("y"), formula)))


def test_operands_get_the_digits_that_a_difference_needs():
    assert line(1 - Symbol("x").found(0.99998765432123)) == "y = 1 − x = 1 − 0.99998765 ≈ 1.235·10⁻⁵"


def test_a_rounded_result_follows_an_approximately_sign_and_an_exact_one_an_equals_sign():
    assert line(Symbol("x").given(1) / 8) == "y = x/8 = 1/8 = 0.125"
    assert line(Symbol("x").given(1) / 3, digits=2) == "y = x/3 = 1/3 ≈ 0.33"
