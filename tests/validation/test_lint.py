import pytest

import classcheck

HEAD = """\
id: shafts
title: Shafts
for_each: shaft_lines.*.shafts.*
clauses: {"1": Shafts}
load_cases: {direction: [ahead, astern]}
inputs: {d: {from: outer_diameter}}
rules:
  - {value: r, clause: 1, title: Radius, unit: mm, formula: d / 2,
     examples: [{given: {d: 0.3 m}, expect: 150.0 mm, source: S}]}
"""


@pytest.fixture
def lint(make_pack):
    def faults(*rules, head=HEAD):
        folder = make_pack(head + "".join(f"  - {{{rule}, clause: 1, title: T}}\n" for rule in rules))
        return [str(fault) for fault in classcheck.lint_rules("demo", rules_path=folder)]

    return faults


def test_a_sound_pack_has_no_findings(lint):
    assert lint() == []


@pytest.mark.parametrize(
    ("rule", "finding"),
    [
        ("value: x, unit: kN, formula: d**2", "dimension error: it gives m^2, not kN"),
        ("value: x, unit: mm, formula: d + 1", "dimension error"),
        ("value: x, formula: ln(d)", "not a pure number"),
        ("value: x, unit: mm, formula: D", "the symbol D is not defined. Did you mean d?"),
        ("value: x, unit: furlong, formula: d", "not a known unit"),
        ("value: x, inputs: {b: {from: bore}}, formula: 1", "the input b is not used"),
        ("value: x, inputs: {b: {from: boar}}, formula: b", "has no field boar. Did you mean bore?"),
        ("value: x, formula: 2 * x", "depends on itself: demo/x -> demo/x"),
        ("value: x, formula: 1", "has no example"),
        ("value: x, formla: 1", "Did you mean formula?"),
        ("value: r, formula: 1", "the id r is already at"),
        ("value: x, also: [9], formula: 1", "the clause 9 is not listed"),
        ("value: x, for_each: shaft_lines.*, unit: mm, formula: r", "stands for several components"),
        ("value: x, method: {call: no.such, output: y}", "there is no method"),
        ("check: c, inputs: {k: {from: kind}}, require: k == 'tail'", "'tail' is not one of the choices"),
        ("check: c, inputs: {e: {from: material.elongation}}, require: e > 15", "give its unit"),
        ("check: c, require: d", "it gives mm, not yes or no"),
        (
            "check: c, require: d > r, examples: [{given: {d: 1 m}, expect: pass, source: S}]",
            "no example that gives fail",
        ),
        (
            "value: x, cases: [{when: d > r, formula: 1}, {formula: 2}], "
            "examples: [{given: {d: 1 m}, expect: 1, source: S}]",
            "no example reaches the case `otherwise`",
        ),
    ],
)
def test_a_finding_names_the_file_the_line_and_the_cause(lint, rule, finding):
    (fault,) = lint(rule)[:1]
    assert finding in fault and "1.yaml:10" in fault


def test_a_value_for_each_load_case_is_not_taken_as_one(lint):
    assert "add `over: direction`" in lint("value: f, over: direction, formula: 1", "value: x, formula: f")[0]


def test_a_clause_that_nothing_answers_for_is_found(lint):
    assert "no rule cites the clause 2" in lint(head=HEAD.replace('"1": Shafts', '"1": Shafts, "2": Forgotten'))[0]


def test_a_wrong_example_fails_the_rule_test(make_pack, cli):
    assert cli("rules", "test", "demo", "--rules-path", make_pack(HEAD)).code == 0
    run = cli("rules", "test", "demo", "--rules-path", make_pack(HEAD.replace("150.0 mm", "150.06 mm")))
    assert run.code == 1 and "expected 150.06 mm, computed 150 mm" in run.out
