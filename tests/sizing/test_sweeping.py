"""A sweep must say at each point what `check` says there."""

import random

import numpy as np
import pytest

import classcheck
from classcheck.expressions.array_operations import array_operations
from classcheck.expressions.operations import OPERATIONS
from classcheck.sizing import tabulation
from classcheck.sizing.api import sweep

TAIL = "shaft_lines.main.shafts.tail"
D, BORE, BLADES = f"{TAIL}.outer_diameter", f"{TAIL}.bore", "shaft_lines.main.propeller.blades"
DIAMETERS = {D: [f"{d} mm" for d in (50, 99.9, 100, 100.00000001, 150, 200, 250, 300, 400, 800)]}
GAPPY = (
    "value: q, formula: 'Q / 1 [kNm]'",
    "value: root, formula: 'sqrt(x - 150)'",
    "value: ranged, valid: 'x <= 250', formula: x",
    "value: large, applies: 'x >= 200', formula: x",
    "value: maybe, applies: 'x < 100 or (x > 250 and q > 1)', formula: x",
    "value: sided, over: direction, applies: \"x > (99 if direction == 'ahead' else 200)\", "
    "formula: \"x if direction == 'ahead' else 600 - x\"",
    "value: flagged, type: flag, over: direction, applies: applies(sided), formula: 'sided > 240'",
    "value: word, type: text, formula: \"'thin' if x < 200 else 'thick'\"",
)
LEAVES = ("x", "x", "q", "root", "ranged", "large", "maybe", "100", "200", "0", "max_of(sided)", "sum_of(sided)")
TRUTHS = (
    "applies(maybe)",
    "any_of(flagged)",
    "all_of(flagged)",
    "word == 'thin'",
    "which_min(sided) == 'ahead'",
    "given(Q)",
)


def number(rng, depth):
    if not depth:
        return rng.choice((*LEAVES, "count_of(sided)", "min_of(sided)"))
    a, b = number(rng, depth - 1), number(rng, rng.randrange(depth))
    forms = (f"({a} + {b})", f"({a} - {b})", f"({a} * {b})", f"({a} / {b})", f"(-{a})", f"max({a}, {b})",
             f"min({a}, {b})", f"ln({a})", f"({a} - 200)**0.5", f"floor({a} / 100)", f"ceil({a} / 100)",
             f"exp({a})", f"acos({a} / 300)", f"abs({a})", f"({a} if {truth(rng, depth - 1)} else {b})")  # fmt: skip
    return rng.choice(forms)


def truth(rng, depth):
    a, b = number(rng, depth), number(rng, 0)
    plain = (f"{a} {rng.choice(('<', '<=', '>', '>=', '==', '!='))} {b}", f"100 <= {a} < {b}", f"{a} in (100, {b})")
    if not depth:
        return rng.choice((*plain, *plain, *TRUTHS))
    p, q = truth(rng, depth - 1), truth(rng, depth - 1)
    return rng.choice((*plain, f"({p} and {q})", f"({p} or {q})", f"(not {p})"))


@pytest.mark.parametrize("seed", range(3))
def test_a_sweep_equals_single_checks_on_random_formulas_with_every_kind_of_gap(demo, same_as_checks, seed):
    rng, rules = random.Random(seed), list(GAPPY)
    for n in range(40):
        cases = (
            f'[{{when: "{truth(rng, 0)}", require: "{truth(rng, 2)}"}}, {{when: "x > 60", require: "{truth(rng, 1)}"}}]'
        )
        rules.append(f'value: v{n}, formula: "{number(rng, 2)}"')
        rules.append(f'check: plain-{n}, require: "{truth(rng, 1)} or v{n} > 100"')
        rules.append(
            f'check: gated-{n}, applies: "{truth(rng, 0)}", valid: "x > 0 and not {truth(rng, 0)}", cases: {cases}'
        )
    seen = same_as_checks(demo(*rules), DIAMETERS)
    assert seen == {"pass", "fail", "not-applicable", "incomplete", "out-of-range", "error"}


def test_every_operation_has_its_twin_on_arrays():
    assert set(OPERATIONS) - set(array_operations()) == {"each"}  # which only a method's argument can hold


def test_a_fault_in_a_branch_that_is_not_taken_harms_no_point(demo):
    load = demo("check: c, cases: [{when: x > 150, require: 'sqrt(x - 150) <= 10'}, {require: 'x >= 100'}]")
    frame = sweep(load(), {D: "50 mm:350 mm:4"}).to_frame()
    assert list(frame["status"]) == ["fail", "pass", "pass", "fail"]
    assert list(frame["utilisation"]) == pytest.approx([2, 100 / 150, 1, 200**0.5 / 10])


def test_a_root_of_a_negative_number_does_not_vanish_in_max(demo):
    frame = sweep(demo("check: c, require: 'max(sqrt(x - 150), 1) <= 20'")(), {D: "100 mm;200 mm"}).to_frame()
    assert list(frame["status"]) == ["error", "pass"]


def test_an_overflow_is_an_error(demo, same_as_checks):
    assert same_as_checks(demo("check: c, require: '1 / (x * 1e306) <= 1'"), DIAMETERS) == {"pass", "error"}


def test_implausible_points_are_marked_and_never_pass(demo, same_as_checks):
    load = demo("check: c, require: 'd + bore >= 1 [mm]'")
    assert same_as_checks(load, {D: ["100 mm", "200 mm", "90 m"], BORE: ["-1 mm", "100 mm"]}) == {"pass", "implausible"}


def test_the_count_of_load_cases_may_change(demo, same_as_checks):
    load = demo("check: block, over: i, require: 'i * 50 <= x'", "value: share, over: i, formula: x * i",
                "check: total, require: 'sum_of(share) <= 2000'")  # fmt: skip
    assert same_as_checks(load, {D: ["150 mm", "300 mm"], BLADES: [3, 5, 4]}) == {"pass", "fail", "not-applicable"}


def test_a_pass_that_rests_on_an_unallowed_substantiation_goes_to_review(demo, same_as_checks):
    claimed = {f"{TAIL}.substantiated.demo/k": {"value": "2", "source": "Test"}}
    load = demo(
        "value: k, formula: '3'",
        "check: c, cases: [{when: x > 200, require: 'k * x >= 600'}, {require: 'x >= 100'}]",
        set=claimed,
    )
    assert same_as_checks(load, DIAMETERS) == {"pass", "fail", "review"}


def test_a_review_item_follows_its_condition_and_its_evidence(demo, same_as_checks):
    rules = [f"review: {name}, applies: x > 200, text: Look" for name in ("seen", "unseen")]
    load = demo(*rules, set={f"{TAIL}.evidence.demo/seen": "Report 1"})
    assert same_as_checks(load, DIAMETERS) == {"attested", "review", "not-applicable"}


def test_choices_can_be_swept(demo, same_as_checks):
    load = demo("check: c, applies: \"kind == 'propeller shaft'\", require: 'x >= 150'")
    kinds = {f"{TAIL}.kind": ["propeller shaft", "intermediate shaft"]}
    assert same_as_checks(load, {**kinds, D: ["100 mm", "200 mm"]}) == {"pass", "fail", "not-applicable"}


def test_chunks_join_up(demo, monkeypatch):
    monkeypatch.setattr(tabulation, "_CHUNK", 7)
    load = demo("check: c, applies: x > 120, valid: x < 380, require: 'x <= 300'")
    frame = sweep(load(), {D: "101 mm:400 mm:300"}).to_frame()
    assert list(frame["status"]) == ["not-applicable"] * 20 + ["pass"] * 180 + ["fail"] * 79 + ["out-of-range"] * 21
    assert frame["utilisation"][20:279].to_numpy() == pytest.approx(np.arange(121, 380) / 300)


def test_only_what_the_input_reaches_is_listed(demo):
    load = demo("check: reached, require: 'x >= 100'", "check: apart, require: 'Z >= 5'",
                "check: other-branch, cases: [{when: Z > 4, require: 'x >= 100'}, {require: 'Z >= 3'}]")  # fmt: skip
    found = sweep(load(), {D: "100 mm:200 mm:2"})
    assert [track.id for track in found.checks] == ["demo/reached"]
    assert list(found.to_frame()["verdict"]) == ["non-compliant"] * 2


def test_a_failing_check_governs_even_with_no_figure(demo):
    load = demo("check: rated, require: 'x <= 400'", "check: plain, require: 'x != 200'")
    assert list(sweep(load(), {D: "100 mm;200 mm"}).to_frame()["governing"]) == ["demo/rated", "demo/plain"]


@pytest.mark.parametrize(
    ("name", "paths"),
    [
        (
            "built-up-propeller",
            ["shaft_lines.main.propeller.diameter", "shaft_lines.main.propeller.blade_bolts.core_diameter"],
        ),
        ("hub-cap", ["shaft_lines.main.propeller.hub_cap.diameter", "shaft_lines.main.propeller.hub_cap.thickness"]),
        ("ducted-cp-pc6", ["shaft_lines.port.propeller.diameter"]),
        ("semi-spade-rudder", ["vessel.speed_ahead"]),
    ],
)
def test_a_sweep_of_a_real_design_equals_single_checks_on_seeded_points(fixtures, same_as_checks, name, paths):
    def load(more=None):
        return classcheck.load(fixtures / f"{name}.yaml", more)

    rng, facts = random.Random(name), classcheck.check(load()).facts
    vary = {
        p: [f"{facts.values[p] * k * rng.uniform(0.9, 1.1):.4f} {facts.specs[p].unit}" for k in (0.4, 0.9, 3)]
        for p in paths
    }
    assert {"pass", "fail"} <= same_as_checks(load, vary)


# Tables 4.8 and 4.9 of the hub cap thesis, and the peaks that it reads from its figures 4.1 and 4.2.
@pytest.mark.parametrize(
    ("bolts", "peak", "changes"),
    [
        (15, 1.6, {"impact stress": 0.05, "impact deflection": 0.15, "ice slip": 0.5}),
        (30, 2.4, {"impact stress": 0.05, "impact deflection": 0.15, "ice deflection": 0.65, "ice slip": 0.85}),
    ],
)
def test_the_hub_cap_envelope_is_that_of_the_thesis(fixtures, bolts, peak, changes):
    cap = "shaft_lines.main.propeller.hub_cap"
    vary = {f"{cap}.diameter": "0.05 m:3 m:296", f"{cap}.bolts.count": [bolts]}
    frame = sweep(fixtures / "hub-cap.yaml", vary, values=["hub-cap/L_max", "hub-cap/governing_limit"]).to_frame()
    limit = frame["hub-cap/governing_limit"]
    starts = frame[limit != limit.shift()]
    assert frame["hub-cap/L_max"].max() == pytest.approx(peak, abs=0.05)
    assert list(starts["hub-cap/governing_limit"]) == list(changes)
    assert list(starts[f"{cap}.diameter"]) == pytest.approx(list(changes.values()), abs=0.05)


def test_the_blade_rules_agree_with_their_formulas_in_numpy():
    from benchmarks import sweep as benchmark

    benchmark.require_equal(classcheck.load(benchmark.DESIGN, {"rules": benchmark.RULES}), 35)
