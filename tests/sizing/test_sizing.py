"""Sizing, on rules whose answers can be worked out in the head, and on the example designs."""

import math
import random

import pytest

import classcheck
from classcheck.engine.evaluate import procedures
from classcheck.sizing.api import size
from classcheck.sizing.varied import NUMERIC_KINDS

TAIL = "shaft_lines.main.shafts.tail"
D, BLADES = f"{TAIL}.outer_diameter", "shaft_lines.main.propeller.blades"
BOLTS = "shaft_lines.main.propeller.blade_bolts"
WITHIN = "50 mm:1000 mm"


def spans(ranges):
    return [(one.low.value, one.high.value) for one in ranges]


def checks(*criteria):
    return [f"check: c{number}, require: '{criterion}'" for number, criterion in enumerate(criteria)]


@pytest.mark.parametrize(
    ("criteria", "expected"),
    [
        (["100 <= x <= 300"], [(100, 300)]),
        (["100 < x < 300"], [(100.01, 299.99)]),
        (["x**2 >= 20000", "x**3 <= 1e7"], [(141.43, 215.44)]),  # 141.4214 and 215.4435
        (["x <= 120 or x >= 480"], [(50, 120), (480, 1000)]),
        (["x >= 333.3312", "x <= 333.3315"], [(333.3312, 333.3315)]),
        (["333.3312 <= x <= 333.3315"], [(333.3312, 333.3315)]),
        (["abs(x - 333.33) <= 0.0021"], [(333.328, 333.332)]),
        (["1 / ((x - 333.33)**2 + 1e-6) <= 1 / 0.000226"], [(50, 333.31), (333.35, 1000)]),
        (["x == 123.45"], [(123.45, 123.45)]),
        (["ceil(x / 100) <= 3", "floor(x / 100) >= 2"], [(200, 300)]),
    ],
)
def test_every_range_is_found_and_rounded_inwards(demo, criteria, expected):
    assert spans(size(demo(*checks(*criteria))(), D, within=WITHIN).ranges) == expected


def test_each_end_names_its_clause(demo):
    (one,) = size(demo("check: thin, require: x >= 100", "check: thick, clause: 2, require: x <= 300")(), D).ranges
    assert [(row.id, row.clause) for end in (one.low, one.high) for row in end.governing] == [
        ("demo/thin", "1"),
        ("demo/thick", "2"),
    ]


def test_a_step_at_a_branch_point_splits_the_range(demo):
    load = demo("value: need, cases: [{when: x <= 200, formula: '150'}, {formula: '260'}]", *checks("x >= need"))
    found = size(load(), D, within=WITHIN)
    assert spans(found.ranges) == [(150, 200), (260, 1000)]
    assert found.ranges[0].high.governing[0].utilisation == pytest.approx(260 / 200.01)


def test_a_narrow_branch_upstream_is_found(demo):
    load = demo("value: k, cases: [{when: 411.111 <= x <= 411.113, formula: '2'}, {formula: '1'}]", *checks("k <= 1.5"))
    assert spans(size(load(), D, within=WITHIN).ranges) == [(50, 411.11), (411.12, 1000)]


def test_a_whole_number_gets_whole_ends(demo):
    (one,) = size(demo(*checks("2.5 <= Z < 6"))(), BLADES).ranges
    assert (one.low.value, one.low.beyond, one.high.value, one.high.beyond) == (3, 2, 5, 6)


def test_the_count_of_load_cases_can_be_sized(demo):
    found = size(demo("check: block, over: i, require: 'i * 40 <= x'", *checks("Z >= 3"))(), BLADES)
    assert spans(found.ranges) == [(3, 5)]
    assert found.ranges[0].high.governing[0].case == "6"


def test_an_input_that_is_not_given_yet_can_be_sized(demo):
    found = size(demo(*checks("bore <= 0.4 * d"))(), f"{TAIL}.bore")
    assert (found.input.current, found.current_passes, spans(found.ranges)) == (None, None, [(0, 80)])


def test_an_input_of_a_part_that_is_not_described_yet_can_be_sized(demo):
    load = demo("check: c, inputs: {h: {from: shaft_lines.*.propeller.hub.diameter}}, require: '2 * d <= h <= 3 * d'")
    (one,) = (found := size(load(), "shaft_lines.main.propeller.hub.diameter")).ranges
    assert one.high.value / one.low.value == pytest.approx(1.5) and found.outcome == "solved"


def test_a_name_with_a_dot_and_an_extra_input_can_be_sized(demo):
    header = "extra_inputs:\n  shaft_lines.*.shafts.*.extra.gap: {description: Gap, unit: mm}\n"
    load = demo(
        "check: c, inputs: {g: {from: extra.gap}}, require: '-d <= g <= d'", *checks("s_y >= 250 [MPa]"), header=header
    )
    assert spans(size(load(), f"{TAIL}.extra.gap").ranges) == [(-200, 200)]
    assert size(load(), "materials.1.4462.yield_strength").ranges[0].low.value == 250


def test_an_end_that_only_plausibility_sets_says_so(demo):
    (one,) = size(demo(*checks("x >= 1"), set={f"{TAIL}.bore": "80 mm"})(), D).ranges
    assert (one.low.value, one.low.governing, one.high.governing) == (80.001, (), ())
    assert "bore < outer_diameter" in one.low.limit and "plausible range" in one.high.limit


def test_no_solution_names_the_checks_in_conflict_and_no_others(demo):
    found = size(demo(*checks("x >= 300", "x >= 100", "x <= 250", "x < 0"))(), D, within=WITHIN)
    needs = [{need.row.id: spans(need.ranges) for need in conflict} for conflict in found.conflicts]
    assert needs == [{"demo/c3": []}, {"demo/c0": [(300, 1000)], "demo/c2": [(50, 250)]}]
    assert found.outcome == "no-solution"


def test_three_checks_can_conflict_though_any_two_agree(demo):
    found = size(demo(*checks("x >= 200", "x <= 300", "x < 150 or x > 350", "x <= 900"))(), D)
    assert [[need.row.id for need in conflict] for conflict in found.conflicts] == [["demo/c0", "demo/c1", "demo/c2"]]


def test_guidance_can_be_left_out(demo):
    design = demo(*checks("100 <= x <= 400"), "check: advice, level: guidance, require: x <= 300")()
    assert [spans(size(design, D, guidance=g).ranges) for g in (True, False)] == [[(100, 300)], [(100, 400)]]


@pytest.mark.parametrize(
    ("rule", "status"),
    [
        ("valid: x <= 300, require: x >= 100", "out-of-range"),
        ("require: 'sqrt(300.000001 - x) >= 0 and x >= 100'", "error"),
        ("cases: [{when: x <= 300, require: x >= 100}, {require: 'Q >= 1 [kNm]'}]", "incomplete"),
        ("cases: [{when: x <= 300, require: x >= 100}, {require: x >= k}]", "review"),
    ],
)
def test_a_region_with_no_answer_is_never_reported_as_passing(demo, rule, status):
    claimed = {f"{TAIL}.substantiated.demo/k": {"value": "2", "source": "Test"}}
    found = size(demo("value: k, formula: '3'", f"check: c, {rule}", set=claimed)(), D, within=WITHIN)
    assert (spans(found.ranges), spans(found.undecided)) == ([(100, 300)], [(300.01, 1000)])
    assert [row.status for row in found.undecided[0].open] == [status]


def test_checks_that_could_not_be_evaluated_are_listed_beside_the_range(demo):
    load = demo(*checks("x >= 100", "Q / 1 [kNm] <= x", "Z >= 5"), "review: look, applies: x > 500, text: Look")
    found = size(load(), D, within=WITHIN)
    assert spans(found.ranges) == [(100, 1000)]
    assert [(row.id, row.missing) for row in found.unevaluated] == [
        ("demo/c1", (f"{TAIL}.peak_torque",)),
        ("demo/look", ()),
    ]
    assert [row.id for row in found.failing_anyway] == ["demo/c2"]


def test_nothing_passes_if_nothing_could_be_evaluated(demo):
    found = size(demo(*checks("Q / 1 [kNm] <= x"))(), D)
    assert (found.outcome, found.ranges, len(found.unevaluated)) == ("open", (), 1)


def test_a_substantiated_figure_is_held_and_said_to_be(demo):
    claimed = {f"{TAIL}.substantiated.demo/k": {"value": "150", "source": "Test"}}
    found = size(demo("value: k, substantiable: yes, formula: 2 * x", *checks("x >= k"), set=claimed)(), D)
    assert found.ranges[0].low.value == 150 and "demo/k is substantiated" in found.notes[0]


def test_a_method_is_called_few_times(demo, monkeypatch):
    calls = []
    monkeypatch.setattr(procedures, "find_method", lambda _: lambda a: calls.append(a) or {"y": math.sqrt(a)})
    load = demo("value: y, method: {call: any.root, output: y, arguments: {a: x}}", *checks("11.1 <= y <= 22.22"))
    assert spans(size(load(), D).ranges) == [(123.21, 493.72)]
    assert len(calls) == len(set(calls)) < 50


def test_a_model_is_run_only_near_the_design_unless_more_is_asked(demo, monkeypatch):
    monkeypatch.setattr(procedures, "find_method", lambda _: lambda model: {"y": model["outer_diameter"] * 1000})
    inputs = "inputs: {shaft: {from: shaft_lines.*.shafts.*}}"
    design = demo(
        f"value: y, {inputs}, method: {{call: a.b, output: y, arguments: {{model: shaft}}}}", *checks("y <= 555")
    )()
    (near,) = size(design, D).ranges
    assert (near.low.value, near.high.value) == (100, 400) and "twice the present value" in near.high.limit
    assert spans(size(design, D, within=WITHIN).ranges) == [(50, 555)]


def test_the_thesis_bolts_need_60_to_70_per_cent_of_yield(fixtures):
    found = size(fixtures / "built-up-propeller.yaml", f"{BOLTS}.preload")
    assert (spans(found.ranges), found.current_passes) == ([(1696.5, 1979.2)], False)


def test_the_thesis_bolts_have_no_core_diameter_that_suits_both_strength_and_shank(fixtures):
    (conflict,) = size(fixtures / "built-up-propeller.yaml", f"{BOLTS}.core_diameter").conflicts
    needs = {need.row.id: need.ranges[0] for need in conflict}
    assert needs["gl-machinery/bolt-core"].low.value == pytest.approx(84.09, abs=0.005)
    assert needs["gl-machinery/bolt-shank"].high.value == pytest.approx(83.33, abs=0.005)


def held_back(file, found, figure):
    """The rows that do not pass at this figure, by a check of its own."""
    result = classcheck.check(classcheck.load(file, {found.input.path: f"{figure:.12e} {found.input.unit}"}))
    rows = (row for row in result.checks if row.status not in ("pass", "attested", "not-applicable"))
    return {(row.id, row.subject, row.case): row.status for row in rows}


@pytest.mark.parametrize(
    "name",
    ["built-up-propeller-revised", "hub-cap", "machine-elements", "ia-super-hull", "sailing-yacht", "baltic-thruster"],
)
def test_just_inside_each_bound_passes_and_just_outside_does_not(fixtures, name):
    file, bounds = fixtures / f"{name}.yaml", 0
    inputs = [s for s in classcheck.check(file).used if s.node.kind == "input" and s.known and ".thread." not in s.id]
    paths = sorted(step.id for step in inputs if step.node.spec.kind in NUMERIC_KINDS)
    for path in random.Random(name).sample(paths, len(paths)):
        try:
            found = size(file, path)
        except classcheck.InputError:
            continue  # only values rest on it
        before = held_back(file, found, found.input.current)
        apart = {(row.id, row.subject, row.case) for row in (*found.failing_anyway, *found.unevaluated)}
        for end in (end for one in found.ranges for end in (one.low, one.high) if end.governing):
            inside, outside = held_back(file, found, end.value), held_back(file, found, end.beyond)
            assert all(key in apart or before.get(key) == status != "fail" for key, status in inside.items()), path
            assert all(outside[row.id, row.subject, row.case] == row.status for row in end.governing), path
            assert end.beyond == pytest.approx(end.value, rel=1.1e-4, abs=1 if found.input.whole else 1e-6)
            bounds += 1
        if bounds >= 4:
            return
    pytest.fail(f"only {bounds} bounds were found")
