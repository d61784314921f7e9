"""One step, written out."""

import pytest

import classcheck
from classcheck.reports.typesetting.working import working_of

HEAD = """
id: shafts
title: Shafts
for_each: shaft_lines.*.shafts.*
clauses: {"1": Shafts}
load_cases: {way: [ahead, astern]}
inputs:
  d: {from: outer_diameter, unit: m}
  bore: {from: bore, unit: mm}
rules:
  - {value: phi, clause: "1", title: Angle, unit: deg, formula: "30"}
  - {value: F, clause: "1", title: Force, unit: kN, over: way, applies: "way == 'ahead'", formula: "-4"}
"""
DESIGN = {"rules": ["demo"], "shaft_lines": {"main": {"shafts": {"tail": {"outer_diameter": "200 mm"}}}}}


@pytest.fixture
def written(make_pack):
    def write(rule):
        folder = make_pack(f"{HEAD}  - {{{rule}, clause: '1', title: T}}\n")
        result = classcheck.check(classcheck.load(DESIGN), rules_path=folder)
        row = result.checks[0] if result.checks else None
        working = working_of(row.step if row else result.value("demo/x"), result.steps, row, stacked=False)
        return " | ".join(part.striptags() for part in (working.rest, *working.conditions))

    return write


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("value: x, unit: mm, empirical: yes, formula: 50 * d * sin(phi)", "= 50 × 0.2 × sin(30°) = 5 mm"),
        ("value: x, unit: kN, formula: 2 * max_of(F)", "= 2 × greatest(−4 kN) = −8 kN"),
        ("value: x, unit: kN, formula: \"1 [kN] - F['ahead']\"", "= 1 kN − (−4 kN) = 5 kN"),
        (
            "value: x, unit: m, formula: \"F['astern'] / F['ahead'] * d if applies(F['astern']) else 3 * d\"",
            "= 3 × 0.2 m = 0.6 m",
        ),
        ("value: x, type: flag, formula: 'd > 1 [m]'", "with d = 0.2 m → no"),
        ("value: x, unit: m, formula: d - bore", "= 0.2 m − ?: incomplete"),
        ("value: x, unit: m, valid: 'd > 1 [m]', formula: d", "out-of-range | Valid only for d > 1 m; here d = 0.2 m"),
        (
            "value: x, cases: [{when: 'bore > 0', formula: '1'}, {formula: '2'}]",
            "incomplete | Not known whether bore > 0; here bore = ?",
        ),
        (
            "value: x, cases: [{when: 'given(bore) or not given(d)', formula: '1'}, {formula: '3'}]",
            "= 3 | Ruled out: bore is given or d is not given; here bore not given, d given",
        ),
        (
            "value: x, cases: [{when: \"not applies(F['astern'])\", formula: '1'}, {formula: '2'}]",
            "= 1 | Case taken: F[astern] does not apply",
        ),
        ("value: x, unit: m, from: bore, formula: d/4", "= 0.2 m/4 = 0.05 m default of the clause"),
        (
            "check: c, require: 'd >= 0.2000002 [m]'",
            "→ provided 0.2 m, required ≥ 0.2000002 m; utilisation 1.000001: fail",
        ),
    ],
)
def test_a_step_shows_its_numbers_its_outcome_and_what_decided_it(written, rule, expected):
    assert written(rule) == expected
