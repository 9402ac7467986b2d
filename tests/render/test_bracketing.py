"""Each printed substitution gives its printed result, as each format brackets it.

Every format's text is read back into Python's syntax by rules written here, and put through the tests' calculator.
"""

import contextlib
import math
import re
from fractions import Fraction
from xml.etree import ElementTree

from hypothesis import assume, given, settings
from hypothesis import strategies as st

import reliab_cli
from reliab_cli.render.math.latex import as_latex
from reliab_cli.render.math.linear import as_text
from reliab_cli.render.math.omml import as_equation
from reliab_cli.render.math.python_syntax import as_python
from reliab_cli.render.math.typeset import Typesetter
from reliab_cli.render.math.typst_syntax import as_typst
from reliab_cli.solution import formula
from reliab_cli.solution.calculation import Calculation
from reliab_cli.solution.rounding import Precision
from reliab_cli.solution.units import NUMBER, PER_HOUR
from tests.support import assert_true_line


def in_python(text):
    text = text.translate(str.maketrans("−·⋅×,", "-***.")).replace("^", "**")
    return re.sub(r"\be\b", repr(math.e), text)


def from_terminal(row):
    lowered = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁽⁾", "0123456789-()")
    return in_python(re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁽⁾]+", lambda run: f"^({run[0].translate(lowered)})", as_text(row)))


def innermost_first(text, pattern, replacement):
    while (changed := re.sub(pattern, replacement, text)) != text:
        text = changed
    return text


def from_latex(row):
    text = re.sub(r"\\(left|right)", "", as_latex(row).replace("{,}", ".").replace(r"\cdot", "*"))
    pattern = r"\\frac\{([^{}]*)\}\{([^{}]*)\}|\^\{([^{}]*)\}"
    text = innermost_first(text, pattern, lambda m: f"^({m[3]})" if m[3] else f"(({m[1]})/({m[2]}))")
    return in_python(text.replace("\\", ""))


def from_typst(row):
    def applied(call):
        first, _, second = call[2].partition(", ")
        forms = {"frac": "[[{}]/[{}]]", "attach": "{}^[{}]", "upright": "{}", "lr": "{}", "": "[{}]"}
        return forms[call[1]].format(first, second.removeprefix("t: "))

    text = innermost_first(as_typst(row).replace("\\/", "/"), r"([a-z]*)\(([^()]*)\)", applied)
    return in_python(text.translate(str.maketrans("[]", "()", '"')))


def from_word(row):
    def read(element):
        parts = [read(child) for child in element]
        forms = {"f": "(({})/({}))", "sSup": "{}^({})", "d": "({})"}
        tag = element.tag.rpartition("}")[2]
        return forms[tag].format(*parts) if tag in forms else (element.text or "").strip("\u200b") + "".join(parts)

    return in_python(read(ElementTree.fromstring(f'<x xmlns:m="m" xmlns:w="w">{as_equation(row)}</x>')))


def assert_true_in_every_format(calculation, language, digits, page_width):
    numbers = calculation.substituted(Precision.of(digits))
    if numbers.line is None:
        return
    on_a_line = Typesetter(language, Precision.of(digits)).row(numbers.line)
    on_a_page = Typesetter(language, Precision.of(digits), stacked=True, line_width=page_width).row(numbers.line)
    readings = [from_terminal(on_a_line), *(read(on_a_page) for read in (from_latex, from_typst, from_word))]
    for line in (as_python(numbers.line), *readings):
        assert_true_line(line, as_python(numbers.result))


STYLES = st.tuples(st.sampled_from(["ru", "en"]), st.sampled_from([None, 2, 8]), st.sampled_from([8, 32]))
SCHEMES = st.recursive(
    st.sampled_from("ABCD"),
    lambda part: st.builds(
        lambda sign, parts: f"({sign.join(parts)})", st.sampled_from("-|"), st.lists(part, min_size=2, max_size=3)
    ),
    max_leaves=7,
)
RATES = st.builds(lambda digits, power: f"{digits}e-{power}", st.integers(1, 999), st.integers(4, 9))


@given(SCHEMES, st.lists(RATES, min_size=4, max_size=4), STYLES)
def test_random_schemes(scheme, rates, style):
    units = {name: {"rate": rate} for name, rate in zip("ABCD", rates, strict=True) if name in scheme}
    (solution,) = reliab_cli.solve_mapping({"kind": "blocks", "scheme": scheme, "units": units, "t": 100}).solutions
    calculations = [step for step in solution.steps if isinstance(step, Calculation)]
    assert calculations
    for calculation in calculations:
        assert_true_in_every_format(calculation, *style)


OPERANDS = st.builds(
    formula.Quantity,
    st.sampled_from([Fraction(2), Fraction(-3), Fraction(1, 7), Fraction(23, 10**5), Fraction(-7, 10**8)]),
    st.sampled_from([NUMBER, PER_HOUR]),
)
TREES = st.recursive(
    OPERANDS,
    lambda part: st.one_of(
        st.builds(formula.Sum, st.tuples(part, part)),
        st.builds(formula.Product, st.tuples(part, part)),
        st.builds(formula.Quotient, part, part),
        st.builds(formula.Negative, part),
        st.builds(formula.Power, part, st.sampled_from([2, 3, -1]).map(formula.as_expr)),
        st.builds(formula.exp, part),
    ),
    max_leaves=6,
)


@settings(max_examples=400)
@given(TREES, STYLES)
def test_random_trees(tree, style):
    calculation = None
    with contextlib.suppress(ArithmeticError):
        calculation = Calculation.of(formula.Symbol("y"), tree)
    assume(calculation and 1e-30 < abs(calculation.result.value) < 1e12)
    assert_true_in_every_format(calculation, *style)
