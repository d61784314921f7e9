"""Sweeps and sizing where rows rest on stated results, documents go stale, or the design contradicts itself."""

import random

import pytest

import classcheck
from classcheck.sizing.api import size, sweep
from classcheck.sizing.variation import Variation
from classcheck.sizing.writers.sizing import solution_lines
from tests.sizing.test_sizing import WITHIN, spans
from tests.sizing.test_sweeping import DIAMETERS, GAPPY, TAIL, D, number, truth

HEADER = """
extra_inputs:
  shaft_lines.*.shafts.*.extra.a: {description: A, stated_in: first-test}
  shaft_lines.*.shafts.*.extra.b: {description: B, stated_in: second-test}
  shaft_lines.*.shafts.*.extra.c: {description: C, stated_in: third-test}
"""
A, B, C = (f"{TAIL}.extra.{name}" for name in "abc")
STATED = "value: a, from: extra.a"
WITH_FORMULA = "value: a, from: extra.a, formula: x / 2"
LOAD = "value: F, load: yes, formula: x"


def evidence(id, document="Report 1", **more):
    return {f"{TAIL}.evidence.{id}": {"document": document, **more}}


def statuses(found, label):
    return list(found.to_frame()[f"{label} status"])


def random_rules(rng):
    """Stated results, with and without formulas, behind conditions, cases and other values."""
    rules = [
        *GAPPY,
        LOAD,
        "value: a, from: extra.a, applies: x > 60, formula: '400 - x'",
        "value: b, from: extra.b",
        "value: c, from: extra.c, cases: [{when: x < 300, formula: a + x}, {formula: q}]",
        "value: k, substantiable: yes, applies: x < 500 or b > 0, formula: 2 * x",
        "value: strict, inputs: {s: {from: extra.b, only_stricter: yes}}, formula: 'max(s, x)'",
    ]

    def mixed(text):
        words = text.split(" ")
        return " ".join(rng.choice(("x", "a", "b", "c", "k", "strict")) if w in ("x", "q", "100") else w for w in words)

    for n in range(30):
        cases = f'[{{when: "{mixed(truth(rng, 0))}", require: "v{n} > 150"}}, {{require: "{mixed(truth(rng, 1))}"}}]'
        failure = rng.choice(("fail", "fail", "review", "error", "incomplete, needs: bore"))
        rules.append(f'value: v{n}, valid: "x < 500", formula: "{mixed(number(rng, 1))} + {rng.choice("abckx")}"')
        rules.append(f'check: plain-{n}, on_failure: {failure}, require: "{rng.choice("abck")} > 150 or v{n} < 200"')
        rules.append(f'check: gated-{n}, applies: "x > 100 or {mixed(truth(rng, 0))}", cases: {cases}')
        rules.append(f'check: rare-{n}, applies: "{mixed(truth(rng, 0))}", require: "{mixed("x > 100 or x < 200")}"')
    return rules


@pytest.mark.parametrize("seed", range(4))
def test_a_sweep_equals_single_checks_on_random_rules_with_stated_results(demo, same_as_checks, seed):
    rng = random.Random(seed)
    given = {A: "180", B: "120", C: "250", f"{TAIL}.substantiated.demo/k": {"value": "170", "source": "Test 2"}}
    papers = [{}, {}, {"loads": {"demo/F": "250"}}, {"loads": {"demo/large": "300"}}, {"status": "rejected"}]
    ids = [
        "first-test",
        "second-test",
        "third-test",
        *(f"demo/{kind}-{n}" for kind in ("plain", "gated", "rare") for n in range(30)),
    ]
    for id in (*ids, *(f"demo/plain-{n}-by-calculation" for n in range(30))):
        given |= evidence(id, f"Report on {id}", **rng.choice(papers)) if rng.random() < 0.6 else {}
    load = demo(*random_rules(rng), set=given, header=HEADER)
    vary = {D: DIAMETERS[D][::2], A: ["100", "180"]} if seed % 2 else DIAMETERS
    assert {"pass", "review", "attested", "fail", "error", "not-applicable"} <= same_as_checks(load, vary)


def test_stated_results_and_their_rows_by_calculation_stay_on_arrays(demo, monkeypatch):
    monkeypatch.delattr(Variation, "at")
    given = {A: "80", **evidence("first-test", loads={"demo/F": "300"})}
    load = demo(WITH_FORMULA, LOAD, "check: c, require: a <= 100", set=given, header=HEADER)
    found = sweep(load(), {D: "200 mm;250 mm;350 mm"})
    assert statuses(found, "demo/c") == ["pass", "pass", "review"]
    assert statuses(found, "demo/c-by-calculation") == ["not-applicable", "review", "review"]
    assert list(found.to_frame()["verdict"]) == ["compliant", "open", "open"]


def test_the_pointwise_sweep_has_the_rows_by_calculation_too(demo, same_as_checks):
    given = {A: "80", **evidence("first-test")}
    load = demo(WITH_FORMULA, "check: c, over: i, require: a <= 25 * (9 - i)", set=given, header=HEADER)
    vary = {D: ["150 mm", "300 mm"], "shaft_lines.main.propeller.blades": [3, 5]}
    assert same_as_checks(load, vary) == {"pass", "review", "not-applicable"}


def test_a_stated_result_that_is_not_given_yet_waits_for_its_document(demo, same_as_checks):
    load = demo(STATED, "check: c, require: a <= 100", header=HEADER)
    assert same_as_checks(load, {A: ["80", "120"]}) == {"review", "fail"}


def test_a_row_by_calculation_that_the_input_does_not_reach_keeps_the_verdict_open(demo):
    rules = ("value: a, from: extra.a, formula: '150'", "check: c, require: a <= 100", "check: d, require: x >= 100")
    found = sweep(demo(*rules, set={A: "80", **evidence("first-test")}, header=HEADER)(), {D: "150 mm;250 mm"})
    assert ([track.id for track in found.checks], set(found.to_frame()["verdict"])) == (["demo/d"], {"open"})


def test_only_the_consistency_checks_that_find_something_are_listed(demo, same_as_checks):
    guards = ("check: fits, on_failure: error, require: x <= 300", "check: quiet, on_failure: error, require: x > 1")
    load = demo("check: c, require: x >= 100", guards=guards)
    assert same_as_checks(load, DIAMETERS) == {"pass", "fail", "error", "not-applicable"}
    assert [track.id for track in sweep(load(), DIAMETERS).checks] == ["guards/fits", "demo/c"]


def test_a_consistency_check_that_lacks_an_input_still_finds_what_it_can(demo, same_as_checks):
    criteria = ("x <= q", "x <= q and x <= 300", "x <= q or x <= 300", "x <= (q if x > 300 and q > 1 else 120)")
    guards = [f"check: g{n}, on_failure: error, require: '{text}'" for n, text in enumerate(criteria)]
    load = demo("check: c, require: x >= 100", guards=[GAPPY[0], *guards])
    same_as_checks(load, DIAMETERS)
    assert [track.id for track in sweep(load(), DIAMETERS).checks] == ["guards/g1", "guards/g3", "demo/c"]


def test_a_consistency_check_that_holds_shows_no_compliance(demo, same_as_checks):
    guards = ["check: a, on_failure: error, require: x > 1", "check: b, on_failure: error, require: Z > 1"]
    load = demo("check: c, level: guidance, require: x >= 100", guards=guards)
    same_as_checks(load, DIAMETERS)
    assert set(sweep(load(), DIAMETERS).to_frame()["verdict"]) == {"open"}


def test_an_input_that_only_a_consistency_check_reads_is_refused(demo):
    design = demo("check: c, require: Z >= 3", guards=["check: fits, on_failure: error, require: x <= 300"])()
    with pytest.raises(classcheck.InputError, match="no check of demo depends"):
        size(design, D)


@pytest.mark.parametrize("guidance", [True, False])
@pytest.mark.parametrize("level", ["requirement", "guidance"])
def test_a_pack_of_which_no_row_applies_leaves_the_verdict_open(demo, guidance, level):
    load = demo("check: c, require: x >= 100", other=[f"check: c, level: {level}, applies: x > 200, require: x > 1"])
    found = sweep(load(), {D: "150 mm;250 mm"}, guidance=guidance)
    checked = [classcheck.check(load({D: f"{d} mm"})).verdict for d in (150, 250)]
    assert list(found.to_frame()["verdict"]) == checked == ["open", "compliant"]
    assert found.notes == ("At some points no row of other applies, which leaves the verdict open",)


def test_a_size_at_which_a_named_pack_has_no_row_is_no_solution(demo):
    load = demo("check: c, require: x >= 100", other=["check: c, applies: x >= 200, require: x > 1"])
    found = size(load(), D, within=WITHIN)
    assert (spans(found.ranges), spans(found.undecided)) == ([(200, 1000)], [(100, 199.99)])


def test_a_contradiction_ends_a_range(demo):
    guards = ("check: fits, on_failure: error, require: x <= 300", "check: quiet, on_failure: error, require: x > 1")
    found = size(demo("check: c, require: x >= 100", guards=guards)(), D, within=WITHIN)
    assert (spans(found.ranges), found.undecided, found.dependent) == ([(100, 300)], (), 2)
    assert [(row.id, row.status) for row in found.ranges[0].high.governing] == [("guards/fits", "error")]


def test_a_size_that_only_a_contradiction_reaches_is_no_solution(demo):
    guards = ("check: fits, on_failure: error, require: x <= 300", "check: other, on_failure: error, require: Z > 9")
    found = size(demo("check: c, require: x >= 400", guards=guards)(), D, within=WITHIN)
    assert found.outcome == "no-solution"
    assert [need.row.id for need in found.conflicts[0]] == ["guards/fits", "demo/c"]
    assert [row.id for row in found.failing_anyway] == ["guards/other"]


def test_a_check_that_waits_for_a_document_is_sized_and_said_to_be_open(demo):
    found = size(demo(STATED, "check: c, require: x >= a", set={A: "150"}, header=HEADER)(), D, within=WITHIN)
    assert spans(found.ranges) == [(150, 1000)]
    assert [(row.id, row.status) for row in found.unevaluated] == [("demo/c", "review")]
    text = "\n".join(line.plain for line in solution_lines(found))
    assert "Would pass: 150 to 1000 mm" in text and "evidence.first-test" in text and "apart from 1 still open" in text
    assert "Passes" not in text and "which passes" not in text


def test_a_check_that_waits_for_a_document_is_named_in_a_conflict(demo):
    load = demo(STATED, "check: c, require: x >= a", "check: d, require: x <= 120", set={A: "150"}, header=HEADER)
    (conflict,) = size(load(), D, within=WITHIN).conflicts
    assert [spans(need.ranges) for need in conflict] == [[(150, 1000)], [(50, 120)]]


@pytest.mark.parametrize(
    ("rules", "more", "id"),
    [
        ((WITH_FORMULA, "check: d, require: a <= 150"), {}, "demo/d-by-calculation"),
        ((STATED, "check: d, require: a <= 150"), {"loads": {"demo/F": "299.701"}}, "demo/d"),
        (("check: d, on_failure: review, require: x <= 300",), {}, "demo/d"),
    ],
)
def test_a_range_ends_where_a_row_goes_to_review(demo, rules, more, id):
    given = {A: "80", **evidence("first-test", **more)}
    found = size(demo(LOAD, *rules, "check: c, require: x >= 100", set=given, header=HEADER)(), D, within=WITHIN)
    assert (spans(found.ranges), spans(found.undecided)) == ([(100, 300)], [(300.01, 1000)])
    assert [(row.id, row.status) for row in found.ranges[0].high.governing] == [(id, "review")]


def test_a_check_that_is_in_review_throughout_is_listed_beside_the_range(demo):
    doubted = "check: d, on_failure: review, require: x <= 10"
    found = size(demo("check: c, require: x >= 100", doubted)(), D, within=WITHIN)
    assert (spans(found.ranges), [row.id for row in found.unevaluated]) == ([(100, 1000)], ["demo/d"])
    assert size(demo(doubted)(), D, within=WITHIN).outcome == "open"
