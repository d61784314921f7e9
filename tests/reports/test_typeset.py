"""Typeset formulas, judged by reading the page back as a person would."""

import html
import math
import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from classcheck.expressions.parser import read_expression
from classcheck.reports.typesetting.notation import figure, symbol
from classcheck.reports.typesetting.typeset import Setter, formula

FIGURES = {"a": 1.37, "b": 2.91, "c": 0.58}
OPENINGS = {"n": "(", "d": "/(", "f": "(", "p": "(", "v": "abs(", "r": "sqrt(", "r t": "sqrt("}
SIGNS = {"−": "-", "·": "*", "×": "*", "²": "**2", "³": "**3", "π": "pi", "\u202f": "", "\u2009": ""}


def read_back(markup):
    """Python for what the page shows: only its bars, brackets and raised text group anything."""
    text = markup.replace('<span class="x">3</span><span class="r', 'cbrt<span class="p" data="')
    text = re.sub(r'<span class="([^"]+)"[^>]*>', lambda match: OPENINGS[match[1]], str(text))
    text = re.sub(r"</span>|</sup>", ")", re.sub(r"<sup[^>]*>", "**(", text))
    return html.unescape(text).translate(str.maketrans(SIGNS))


def worth(text):
    return eval(text, {**vars(math), **FIGURES})


def shown(text):
    return str(formula(read_expression(text)))


formulas = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "3", "1.5e-1", "1e1", "pi"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from(["+", "-", "*", "/", "/", "**"]), inner).map(lambda t: f"({' '.join(t)})"),
        st.tuples(st.sampled_from(["-", "sqrt", "cbrt", "abs", "sin"]), inner).map(lambda t: f"({t[0]}({t[1]}))"),
    ),
    max_leaves=8,
)


@settings(max_examples=400)
@given(formulas, st.booleans())
def test_a_typeset_formula_reads_as_the_one_that_was_written(text, stacked):
    try:
        expected = worth(re.sub(r"(?<![\w.-])([23])\b", r"\1.0", text))
    except (ArithmeticError, ValueError, TypeError):
        expected = None
    assume(isinstance(expected, float) and abs(expected) < 1e6)
    markup = str(Setter(stacked).html(read_expression(text)))
    assert worth(read_back(markup)) == pytest.approx(expected, rel=1e-6, abs=1e-9)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(a*b) + (c)", "a\u202f·\u2009b + c"),
        ("a - (b - c)", "a − (b − c)"),
        ("-a**2", "−a²"),
        ("(-a)**2", "(−a)²"),
        ("(2 [m])**3", "(2\xa0m)³"),
        ("x**(1/3)", "x<sup>1/3</sup>"),
        ("1.30 <= x < 1e8", "1.30 ≤ x &lt; 10<sup>8</sup>"),
        ("a and b or not (c == 'x')", "(a and b) or not (c = ‘x’)"),
        ("1 + (a if b else c)", "1 + (a if b, else c)"),
        ("x not in ('<b>', 'c')", "x is none of (‘&lt;b&gt;’, ‘c’)"),
    ],
)
def test_brackets_stand_where_a_reader_needs_them_and_constants_stay_as_written(text, expected):
    assert shown(text) == expected


def test_a_quotient_is_stacked_and_needs_no_brackets():
    assert shown("(a + b)/(c - 1)") == '<span class="f"><span class="n">a + b</span><span class="d">c − 1</span></span>'


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("sigma_ref2", "σ<sub>ref2</sub>"),
        ("D_limit_b", "D<sub>limit,b</sub>"),
        ("K_sigma", "K<sub>σ</sub>"),
        ("Delta_l_2", "Δl<sub>2</sub>"),
        ("gamma1", "γ<sub>1</sub>"),
        ("Lambda", "Λ"),
        ("omega", "ω"),
        ("EAR", "EAR"),
        ("ice_class", "ice_class"),
        ("in_sea_water", "in_sea_water"),
    ],
)
def test_a_symbol_gets_its_greek_letter_and_subscript_and_a_word_stays_a_word(name, expected):
    assert symbol(name) == expected


def test_a_figure_has_a_real_minus_sign_its_power_of_ten_and_its_unit():
    assert figure(-2.5e-7, "kg/m3") == "−2.5×10<sup>−7</sup>\xa0kg/m³"
    assert figure(30.0, "deg") == "30°"
    assert figure("<i>\x07") == "&lt;i&gt;\\x07"
