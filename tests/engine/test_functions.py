"""Each entry in the table of functions gives the same number in all its forms."""

import math
from pathlib import Path

import numpy as np
import pytest
import sympy

from classcheck.errors import ParseError
from classcheck.expressions.array_operations import array_operations
from classcheck.expressions.columns import Column, outcome_at
from classcheck.expressions.functions import FUNCTIONS
from classcheck.expressions.parser import read_expression
from classcheck.expressions.to_python import program
from classcheck.expressions.to_sympy import to_sympy
from classcheck.expressions.unknown import Unknown

NUMBERS = (-1e300, -2.5, -0.5, 0.0, 0.25, 1.0, 3.5, 1e300)


def call_of(name):
    """A call with `a` as its first argument, and 0.75 as each of the others."""
    return read_expression(f"{name}(a{', 0.75' * (FUNCTIONS[name].arity - 1)})")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sqrt(2.25)", 1.5),
        ("cbrt(-8)", -2),
        ("abs(-3)", 3),
        ("min(4, 2, 3)", 2),
        ("max(4, 2, 3)", 4),
        ("exp(1)", 2.718282),
        ("ln(10)", 2.302585),
        ("log10(1000)", 3),
        ("sin(pi / 6)", 0.5),
        ("cos(pi / 3)", 0.5),
        ("tan(pi / 3)", 1.732051),
        ("asin(0.5)", 0.5235988),
        ("acos(0.5)", 1.047198),
        ("atan(1)", 0.7853982),
        ("floor(-1.5)", -2),
        ("ceil(0.1 * 3 / 0.3)", 1),
    ],
)
def test_a_function_gives_its_known_value(formula, expected):
    assert program(read_expression(formula), ())() == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_numpy_agrees_with_python_also_where_there_is_no_answer(name):
    with np.errstate(all="ignore"):
        column = program(call_of(name), ["a"], array_operations())(Column(np.array(NUMBERS)))
    for point, number in enumerate(NUMBERS):
        single, on_array = program(call_of(name), ["a"])(number), outcome_at(column, point)
        if isinstance(single, Unknown):
            assert on_array.status == single.status == "error"
        else:
            assert on_array == pytest.approx(single, rel=1e-12)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_sympy_agrees_with_python(name):
    expression = to_sympy(call_of(name), {})
    for number in (-0.5, 0.25, 3.5):
        single = program(call_of(name), ["a"])(number)
        if not isinstance(single, Unknown):
            assert float(expression.subs(sympy.Symbol("a"), number)) == pytest.approx(single, rel=1e-12)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_what_an_entry_says_of_its_domain_and_sign_is_true(name):
    function = FUNCTIONS[name]
    for number in NUMBERS:
        outcome = program(call_of(name), ["a"])(number)
        if function.domain == "all" or (function.domain == "positive" and number > 0):
            assert math.isfinite(outcome)
        if function.positive_if and function.positive_if([number > 0] + [True] * (function.arity - 1)):
            assert outcome > 0


def test_the_manual_and_the_tests_of_the_workbook_name_every_function():
    root = Path(__file__).parents[2]
    manual = (root / "docs/rule-format.md").read_text("utf-8").replace("`", " ").split()
    workbook = (root / "tests/reports/workbook/fictional.py").read_text("utf-8")
    assert [name for name in FUNCTIONS if name not in manual or f"{name}(" not in workbook] == []


@pytest.mark.parametrize(
    ("formula", "message"),
    [("sqrt(1, 2)", "sqrt takes one number$"), ("max(a)", "max takes two numbers or more; see max_of")],
)
def test_a_wrong_number_of_arguments_is_refused(formula, message):
    with pytest.raises(ParseError, match=message):
        read_expression(formula)
