import classcheck
from classcheck.validation.api import validate

EXAMPLES = (
    "[{given: {R_e: 210 MPa, sigma: 100 MPa}, expect: pass, source: own calculation},"
    " {given: {R_e: 190 MPa, sigma: 100 MPa}, expect: fail, source: own calculation}]"
)


def validation(editions, name="demo@2"):
    return validate(name, rules_path=editions.path)


def aside(editions):
    return [(each.rule.name, each.example.expect) for each in validation(editions).packs[0].set_aside]


def test_examples_that_would_still_agree_do_not_vouch_for_a_changed_limit(editions, cli):
    editions.derive("change: strength, old: 1.5, new: 2")
    run = cli("rules", "test", "demo@2", "--rules-path", editions.path)
    assert (run.code, "changes.yaml:2: demo/strength: its examples were worked out before" in run.out) == (1, True)
    assert "demo/strength: has no example" in editions.lint(examples=True)
    assert classcheck.rule("demo@2/strength", rules_path=editions.path).written.examples == ()


def test_new_examples_take_their_place_in_later_editions_too(editions):
    editions.derive(f"change: strength, old: 1.5, new: 2, examples: {EXAMPLES}")
    editions.derive(edition="3", base="2")
    later = validation(editions, "demo@3")
    assert editions.lint(examples=True) == ""
    assert (later.passed, later.packs[0].count("own calculation"), len(later.packs[0].set_aside)) == (True, 2, 2)


def test_only_the_examples_of_a_changed_cell_are_set_aside(editions):
    editions.derive("change: c, row: tug, old: 140, new: 150")
    assert aside(editions) == [("c", "140")]
    assert "no example reaches the case `kind == 'tug'`" in editions.lint(examples=True)


def test_an_example_that_runs_through_a_changed_value_is_set_aside(editions):
    editions.derive("change: F, old: 1000, new: 999, case: 1")
    assert aside(editions) == [("F", "30 kN"), ("M", "45 kNm")]


def test_a_renumbered_or_rewritten_rule_keeps_its_examples(editions):
    editions.derive("renumber: section 2, to: 3", "change: M, set: {formula: 0.5 * h * F}")
    assert (aside(editions), len(validation(editions).packs[0].trials)) == ([], 8)


def test_a_wrong_new_example_fails(editions):
    editions.derive(f"change: strength, old: 1.5, new: 2.5, examples: {EXAMPLES}")
    assert [trial.example.expect for trial in validation(editions).packs[0].failures] == ["pass"]
