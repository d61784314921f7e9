"""The order in which a rule is worked out, and what its outcome remembers of where a gap arose."""

import pytest

import classcheck
from classcheck.engine.evaluate import evaluator
from classcheck.engine.link.stages import Stage
from classcheck.reports.workbook import routes
from classcheck.sizing import array_evaluator

HEAD = "id: s\ntitle: S\ninputs: {L: {from: shaft_lines.*.power}}\nfor_each: shaft_lines.*\nrules:\n"
DESIGN = {"rules": ["demo"], "vessel": {"contract_date": "2019-01-01"}, "shaft_lines": {"main": {"speed": "120 rpm"}}}


@pytest.fixture
def check(make_pack):
    def run(*rules):
        lines = "".join(f"  - {{{rule}, title: T, clause: 1}}\n" for rule in rules)
        return classcheck.check(classcheck.load(DESIGN), rules_path=make_pack(HEAD + lines))

    return run


@pytest.mark.parametrize("follower", [evaluator, array_evaluator, routes])
def test_every_stage_has_a_handler(follower):
    assert set(follower.HANDLERS) == set(Stage)


@pytest.mark.parametrize(
    ("conditions", "status"),
    [
        ("applies: 1 > 2, valid: 1 > 2", "not-applicable"),
        ("applies: L > 0, valid: 1 > 2", "incomplete"),
        ("applies: 2 > 1, valid: 1 > 2", "out-of-range"),
        ("applies: 2 > 1, valid: 2 > 1", "error"),
    ],
)
def test_applicability_comes_before_validity_and_that_before_the_formula(check, conditions, status):
    assert check(f"check: c, {conditions}, require: 1 / 0 > 1").row("demo/c").status == status


def test_an_error_names_only_the_rule_in_which_it_arose(check):
    result = check("value: a, formula: 1 / 0", "value: b, formula: a + 1", "check: c, require: b > 1")
    assert result.row("demo/c").reason == "demo/a: division by zero"


def test_a_pack_with_no_edition_for_the_date_is_refused_only_if_a_row_needs_its_value(check, make_pack):
    section = "{id: s, title: S, rules: [{value: k, clause: 1, title: K, formula: 3}]}"
    make_pack(section, pack="other", header="in_force: {from: 2020-01-01}")
    rule = "check: c, inputs: {k: {use: other/k}}, require: k > 1"
    with pytest.raises(classcheck.InputError, match="no edition of other on file covers the contract date 2019-01-01"):
        check(rule)
    assert check(f"{rule}, applies: 1 > 2").row("demo/c").status == "not-applicable"
