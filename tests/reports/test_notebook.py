"""What a notebook shows of a rule, a calculation and a result."""

import re

import pytest

import classcheck

SECTION = r"""
id: shafts
title: Shafts
for_each: shaft_lines.*
inputs:
  P: {from: power, unit: kW}
  n: {from: speed, unit: rpm}
rules:
  - value: sigma_local
    clause: "1"
    title: 'Stress }$ \href{run}{x} <b> 5 % `a`'
    unit: MPa
    empirical: true
    cases:
      - {when: "n < 100 [rpm]", formula: 0.7 * (P + n)}
      - {formula: sqrt(P) / 1.3}
  - check: stress
    clause: "2"
    title: <script>alert(1)</script>
    require: sigma_local <= 50 [MPa]
"""


@pytest.fixture
def rules(make_pack):
    return make_pack(SECTION)


def test_a_rule_shows_each_case_with_its_constants_as_decimals(rules):
    shown = classcheck.rule("demo/sigma_local", rules_path=rules)._repr_latex_()
    assert r"{\sigma_{\mathrm{local}}} = 0.7 \cdot {P} + 0.7 \cdot {n}\text{ [MPa]}\text{, if }{n} < 100" in shown
    assert r"\frac{\sqrt{{P}}}{1.3}\text{ [MPa]}\text{, otherwise}" in shown
    assert r"\text{ [rpm]}" in shown


def test_a_calculation_shows_its_case_its_inputs_and_its_value(rules):
    shown = classcheck.calc("demo/sigma_local", {"P": "16.9 MW", "n": "2 Hz"}, rules_path=rules)._repr_latex_()
    assert r"\sqrt" in shown and "0.7" not in shown
    assert r"{P} = \text{16900 kW}" in shown
    assert r"{\sigma_{\mathrm{local}}} = \text{100 MPa}" in shown


def test_a_check_shows_its_status_or_what_it_lacks(rules):
    failing = classcheck.calc("demo/stress", {"sigma_local": "50.00001 MPa"}, rules_path=rules)._repr_latex_()
    assert r"\text{50.00001 MPa}\text{, required }\text{50 MPa}" in failing and r"\text{fail" in failing
    assert "Missing: P" in classcheck.calc("demo/stress", {"n": "50 rpm"}, rules_path=rules)._repr_latex_()


def test_text_of_a_pack_is_never_latex(rules):
    shown = classcheck.rule("demo/sigma_local", rules_path=rules)._repr_latex_()
    assert shown.count("$") == 2 and shown.startswith("$") and shown.endswith("$")
    assert r"\href" not in shown and "<b>" not in shown and "`" not in shown
    assert not re.search(r"(?<!\\)%", shown)
    assert len(re.findall(r"(?<!\\)\{", shown)) == len(re.findall(r"(?<!\\)\}", shown))


def test_a_result_shows_its_matrix_with_text_inert(rules):
    line = {"power": "16.9 MW", "speed": "120 rpm"}
    design = classcheck.load({"project": {"name": "<img src=x> $a$"}, "shaft_lines": {"<i>": line}})
    shown = classcheck.check(design, "demo", rules_path=rules)._repr_html_()
    cells = re.findall(r"<td[^>]*>(.*?)</td>", shown)
    assert cells[:2] == ["fail", "demo/stress"]
    assert cells[6:8] == ["100 MPa, required ≤ 50 MPa", "2.000"]
    assert "&lt;img src=x&gt; $a$: non-compliant" in shown and "mathjax_ignore" in shown
    assert not re.search("<(script|img|i)[ >]", shown)
