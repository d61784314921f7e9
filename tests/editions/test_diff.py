import pytest

from classcheck.editions.api import diff


def meaning(found):
    return [(change.kind, change.id) for change in found.changes if change.kind != "editorial"]


def test_an_edition_with_no_entries_does_not_differ(editions, cli):
    editions.derive()
    run = cli("rules", "diff", "demo@1", "demo@2", "--rules-path", editions.path)
    assert (run.code, "do not differ" in run.out) == (0, True)


@pytest.mark.parametrize(
    ("entry", "kind", "id"),
    [
        ("add: x, after: M, rule: {review: x, clause: 1.2, title: T, text: T}", "added", "demo/x"),
        ("withdraw: paint", "withdrawn", "demo/paint"),
        ("withdraw: section 1.3", "withdrawn", "demo"),
        ("renumber: paint, to: 2.4", "renumbered", "demo/paint"),
        ("renumber: section 1.3, to: 1.4", "renumbered", "demo"),
        ("change: M, old: 2, new: 3", "constant", "demo/M"),
        ("change: M, old: h, new: sqrt(A)", "formula", "demo/M"),
        ("change: c, row: tug, old: 140, new: 141", "table", "demo/c"),
        ("change: strength, old: 1.5, new: 1.5000000001", "limit", "demo/strength"),
        ("change: strength, old: '>=', new: '>'", "limit", "demo/strength"),
        ("change: F, old: 20, new: 21, in: when", "condition", "demo/F"),
        ("change: M, set: {valid: 'h < 9 [m]'}", "condition", "demo/M"),
        ("change: M, set: {applies: 'h < 9 [m]'}", "condition", "demo/M"),
        ("change: file stock, set: {applies: 'd > 9 [mm]'}", "condition", "demo/stock"),
        ("change: file stock, set: {inputs: {d: {from: stock.tiller_diameter, unit: mm}}}", "input", "demo/stock"),
        ("change: M, set: {substantiable: yes}", "input", "demo/M"),
        ("change: M, set: {formula: F * h * v / v / 2}", "input", "demo/M"),
        ("change: M, set: {unit: Nm}", "unit", "demo/M"),
        ("change: sigma, set: {empirical: yes}", "unit", "demo/sigma"),
        ("change: strength, set: {level: guidance}", "level", "demo/strength"),
        ("change: file stock, set: {level: guidance}", "level", "demo/stock"),
        ("change: paint, set: {over: direction}", "load-cases", "demo/paint"),
        ("change: paint, set: {for_each: rudders.*.stock}", "scope", "demo/paint"),
        ("change: file stock, set: {if_absent: not-applicable}", "scope", "demo/stock"),
        ("change: paint, set: {text: Show two coats.}", "text", "demo/paint"),
    ],
)
def test_each_change_is_reported_once_and_by_its_kind(editions, entry, kind, id):
    editions.derive(entry)
    found = editions.diff()
    assert meaning(found) == [(kind, id)]
    assert found.differs


def test_a_condition_of_the_whole_pack_is_one_change(editions):
    editions.derive(header="inputs: {L: {from: vessel.length}}\napplies: L > 24 [m]")
    [change] = editions.diff().changes
    assert (change.kind, change.id, change.downstream) == ("condition", "demo", ("demo/strength", "demo/paint"))


def test_a_new_load_case_is_a_change(editions):
    editions.derive("change: paint, set: {over: direction}")
    editions.derive(
        "change: file loads, set: {load_cases: {direction: [ahead, astern, sideways]}}", edition="3", base="2"
    )
    [change] = diff("demo@2", "demo@3", rules_path=editions.path).changes
    assert (change.kind, change.new) == ("load-cases", "ahead, astern, sideways")


def test_an_input_s_unit_changes_an_empirical_formula_only(editions):
    editions.derive(
        "change: file loads, set: {inputs: {v: {from: vessel.speed_ahead, unit: m/s}, h: {from: height, unit: mm}}}"
    )
    assert set(meaning(editions.diff())) == {("unit", "demo/F")}


@pytest.mark.parametrize(
    "entry",
    [
        "change: M, set: {formula: 0.5 * h * F}",
        "change: M, set: {formula: F * height / 2, inputs: {height: {from: height, unit: mm}}}",
        "change: strength, set: {require: 1.5 * sigma <= R_e}",
        "change: F, set: {formula: 'c * A * v * 20 / 1000 if v > 20 [kn] else c * A * v**2 / 1000'}",
        "change: c, set: {table: {keys: kind, rows: {tug: 140.0, sailing yacht: 100, motor yacht: 200 / 2}}}",
    ],
)
def test_a_rewritten_rule_is_proved_equal_and_is_editorial(editions, entry):
    editions.derive(entry)
    found = editions.diff(editions.design(), proof_seconds=120)
    assert {(change.kind, change.basis) for change in found.changes} == {("editorial", "symbolic")}
    assert found.impacts[0].effects == ()


def test_without_time_for_a_proof_equality_is_labelled_numeric(editions, cli):
    editions.derive("change: M, set: {formula: 0.5 * h * F}")
    run = cli("rules", "diff", "demo@1", "demo@2", "--rules-path", editions.path, "--proof-seconds", "0")
    assert "Equal by NUMERIC sampling only" in run.out


def test_a_change_lists_the_checks_downstream_in_packs_that_use_it_too(editions):
    rules = "rules: [{check: force, clause: 1, title: T, inputs: {F: {use: demo/F}}, require: 'F < 9 [kN]'}]"
    editions.make_pack(f"id: s\ntitle: T\nfor_each: rudders.*\n{rules}", pack="user", header="uses: {demo: 1}")
    editions.derive("change: c, row: tug, old: 140, new: 150")
    [change] = editions.diff().changes
    assert (change.downstream, change.notes) == (("demo/strength", "user/force"), ("Note 1.",))


def causes(found, effect):
    return [(found.changes[number - 1].id, found.changes[number - 1].aspect) for number in effect.causes]


def test_only_the_changes_that_a_design_reaches_are_its_causes(editions):
    editions.derive(
        "change: c, row: tug, old: 140, new: 150",
        "change: c, row: motor yacht, old: 100, new: 120",
        "change: F, old: 1000, new: 900, case: 2",
        "change: M, set: {formula: h * F / 2}",
    )
    found = editions.diff(editions.design())
    [impact] = found.impacts
    [effect] = impact.effects
    assert (impact.old_verdict, impact.new_verdict, effect.kind) == ("compliant", "non-compliant", "status")
    assert (effect.old.utilisation, effect.new.utilisation) == pytest.approx((0.9, 1.08))
    assert causes(found, effect) == [("demo/c", "row motor yacht")]


def test_two_changes_that_both_move_a_row_are_both_named(editions):
    editions.derive("change: M, old: 2, new: 4", "change: strength, old: 1.5, new: 2")
    found = editions.diff(editions.design())
    [effect] = found.impacts[0].effects
    assert (effect.kind, effect.new.utilisation) == ("utilisation", pytest.approx(0.6))
    assert causes(found, effect) == [("demo/M", "formula"), ("demo/strength", "criterion")]


def test_an_input_that_is_newly_needed_is_named_with_its_cause(editions):
    editions.derive("change: M, old: h, new: (h + e), set: {inputs: {e: {from: neck_distance}}}")
    [impact] = editions.diff(editions.design()).impacts
    assert (impact.needed, impact.new_verdict) == ({"rudders.main.neck_distance": (1,)}, "open")


def test_a_failure_that_becomes_guidance_is_an_effect(editions):
    editions.derive("change: strength, set: {level: guidance}")
    [impact] = editions.diff(editions.design(type="tug")).impacts
    assert (impact.old_verdict, impact.new_verdict, impact.effects[0].causes) == ("non-compliant", "compliant", (1,))


def test_a_design_s_sections_follow_a_renumbered_rule(editions):
    editions.derive("renumber: section 2, to: 3", "change: strength, old: 1.5, new: 2")
    [impact] = editions.diff(editions.design({"pack": "demo", "sections": ["2.2"]})).impacts
    assert ([effect.kind for effect in impact.effects], impact.unchanged) == (["status"], 0)
    assert "ONLY section 2.2" in impact.notes[0]


def test_a_company_s_variant_is_compared_with_its_base_by_the_rules_names(editions):
    editions.derive("change: strength, old: 1.5, new: 1.6", pack="yard", edition="1", base="demo@1")
    found = diff("demo@1", "yard@1", editions.design(), rules_path=editions.path)
    assert meaning(found) == [("limit", "yard/strength")]
    assert {e.row.id: causes(found, e) for e in found.impacts[0].effects} == {
        "yard/strength": [("yard/strength", "criterion")],
        "yard/paint": [("yard", "pack")],
    }


@pytest.mark.parametrize("arguments", [["--impact"], ["design.yaml"], ["--impact", "absent.yaml"], ["-o", "a.doc"]])
def test_bad_usage_exits_2(editions, cli, arguments):
    editions.derive()
    assert cli("rules", "diff", "demo@1", "demo@2", "--rules-path", editions.path, *arguments).code == 2
