"""The rule format, on a fictional pack whose figures can be worked out in the head."""

import math

import pytest

import classcheck

HEAD = """
id: shafts
title: Shafts
for_each: shaft_lines.*.shafts.*
clauses: {"1": Shafts, "2": More}
load_cases: {direction: [ahead, astern], i: {count: I}}
inputs:
  d: {from: outer_diameter}
  bore: {from: bore}
  kind: {from: kind}
  Q: {from: peak_torque}
  s_y: {from: material.yield_strength}
  P: {from: shaft_lines.*.power}
  n: {from: shaft_lines.*.speed}
  omega: {from: shaft_lines.*.speed, unit: rad/s}
  Z: {from: shaft_lines.*.propeller.blades}
rules:
  - {value: I, clause: "1", title: Blocks, formula: Z}
"""
TAIL = "shaft_lines.main.shafts.tail"
DESIGN = {
    "rules": ["demo"],
    "materials": {"steel": {"yield_strength": "300 MPa"}},
    "shaft_lines": {
        "main": {
            "power": "1 MW",
            "speed": "120 rpm",
            "propeller": {"blades": "4"},
            "shafts": {"tail": {"kind": "propeller shaft", "outer_diameter": "0.2 m", "material": "steel"}},
        }
    },
}


@pytest.fixture
def run(make_pack):
    def check(*rules, set=None, files=(), header=""):
        lines = "".join(f"  - {{{rule}, title: T{'' if 'clause' in rule else ', clause: 1'}}}\n" for rule in rules)
        folder = make_pack(HEAD + lines, *files, header=header)
        overrides = {path if "." in path or path == "rules" else f"{TAIL}.{path}": v for path, v in (set or {}).items()}
        return classcheck.check(classcheck.load(DESIGN, overrides), rules_path=folder)

    return check


@pytest.mark.parametrize(
    ("unit", "formula", "expected"),
    [
        ("kNm", "P / (2*pi*n)", 1000 / (4 * math.pi)),
        ("kNm", "P / omega", 1000 / (4 * math.pi)),
        ("kN", "s_y * pi/4 * d**2", 3000 * math.pi),
        ("m", "'d + 5 [cm]'", 0.25),
        ("mm", "'max(d, 0.3 [m], 0)'", 300),
        ("mm", "sqrt(P / n / s_y / d)", 1000 * math.sqrt(1 / 120)),
        ("deg", "'atan(d / 0.2 [m])'", 45),
        ("'%'", "'sin(30 [deg])'", 50),
        ("m", "1.5 if Z > 3 else 2", 1.5),
        ("''", "-2**2", -4),
        ("''", "ceil(0.1 * 3 / 0.3)", 1),
    ],
)
def test_the_engine_supplies_the_unit_factors(run, unit, formula, expected):
    assert run(f"value: x, unit: {unit}, formula: {formula}").value("demo/x").value == pytest.approx(expected)


def test_an_empirical_formula_takes_plain_numbers_but_its_conditions_follow_units(run):
    result = run("value: x, unit: kN, empirical: yes, formula: 'd * n**0.5 if d < 1 [m] else 0'")
    assert result.value("demo/x").value == pytest.approx(200 * 120**0.5)


@pytest.mark.parametrize(
    ("require", "status"),
    [
        ("d >= 200.0000001 [mm]", "pass"),
        ("d <= 199.9999999 [mm]", "pass"),
        ("d > 199.9999999 [mm]", "fail"),
        ("d < 200.0000001 [mm]", "fail"),
        ("d >= 200.00001 [mm]", "fail"),
        ("d > 199.99999 [mm]", "pass"),
    ],
)
def test_equality_within_a_billionth_meets_only_the_loose_comparisons(run, require, status):
    assert run(f"check: c, require: '{require}'").row("demo/c").status == status


@pytest.mark.parametrize(
    ("require", "provided", "required", "utilisation"),
    [
        ("d >= 0.15 [m]", 200, 150, 0.75),
        ("d <= 0.15 [m]", 200, 150, 4 / 3),
        ("190 [mm] <= d <= 400 [mm]", 200, 190, 0.95),
        ("50 [mm] <= d <= 250 [mm]", 200, 250, 0.8),
        ("d >= 300 [mm] or Z >= 2", 4, 2, 0.5),
        ("d >= 10 [mm] and Z >= 8", 4, 8, 2),
    ],
)
def test_utilisation_is_demand_over_capacity_of_the_governing_limit(run, require, provided, required, utilisation):
    row = run(f"check: c, require: '{require}'").row("demo/c")
    assert (row.provided.value, row.required.value, row.utilisation) == pytest.approx((provided, required, utilisation))


def test_a_missing_input_is_named_and_is_not_zero(run):
    result = run("value: x, unit: mm, formula: d - bore", "check: c, require: 'x >= 1 [mm] and Q > 0'")
    assert (result.row("demo/c").status, result.verdict) == ("incomplete", "open")
    assert result.row("demo/c").missing == (f"{TAIL}.bore", f"{TAIL}.peak_torque")


def test_a_part_with_no_material_asks_for_the_material(run):
    assert run("check: c, require: s_y > 0", set={"material": None}).row("demo/c").missing == (f"{TAIL}.material",)


@pytest.mark.parametrize("formula", ["max(d, bore)", "min(d, bore)", "d + 0 * bore", "d if bore > 0 else d"])
def test_an_unknown_does_not_vanish(run, formula):
    assert run(f"value: x, unit: mm, formula: '{formula}'").value("demo/x").status == "incomplete"


def test_an_outcome_that_no_missing_figure_could_change_stands(run):
    result = run("check: a, require: bore > 0 and Z > 9", "check: b, require: bore > 0 or Z > 1")
    assert [row.status for row in result.checks] == ["fail", "pass"]


def test_a_clause_that_does_not_apply_asks_for_nothing(run):
    result = run("check: c, applies: kind == 'thrust shaft', require: Q > 0")
    row = result.row("demo/c")
    assert (row.status, row.missing, result.verdict) == ("not-applicable", (), "open")
    assert "kind == 'thrust shaft'" in row.reason


def test_using_a_value_that_does_not_apply_is_an_error_and_no_exemption(run):
    result = run(
        "value: x, applies: Z > 9, formula: 1",
        "check: a, require: x > 0",
        "check: b, applies: applies(x), require: x > 0",
    )
    assert [row.status for row in result.checks] == ["error", "not-applicable"]


@pytest.mark.parametrize(
    "formula", ["1 / (Z - 4)", "sqrt(-Z)", "(-8)**(1/3)", "9**9**9", "ln(0)", "max(1, 1e308 * Z - 1e308 * Z)"]
)
def test_what_has_no_answer_is_an_error_that_names_its_step(run, formula):
    row = run(f"value: x, formula: '{formula}'", "value: y, formula: 2 * x", "check: c, require: y > 0").row("demo/c")
    assert row.status == "error" and row.reason.startswith("demo/x: ")


def test_a_branch_that_is_not_taken_can_neither_fail_nor_ask(run):
    assert run("value: x, formula: 7 if Z == 4 else bore / d / (Z - 4)").value("demo/x").value == 7


@pytest.mark.parametrize(
    "body", ["valid: Z <= 3, formula: 1", "cases: [{when: Z == 3, formula: 1}]", "table: {keys: Z, rows: {3: 1, 5: 2}}"]
)
def test_inputs_outside_a_formula_are_out_of_range(run, body):
    assert run(f"value: x, {body}", "check: c, require: x > 0").row("demo/c").status == "out-of-range"


def test_a_table_is_looked_up_and_interpolated(run):
    table = "{keys: [kind, d], interpolate: yes, rows: {thrust shaft | propeller shaft: {100: 1, 150: 2, 350: 6}}}"
    assert run(f"value: x, unit: m, table: {table}").value("demo/x").value == pytest.approx(3)


def test_a_default_is_marked_and_yields_to_the_design(run):
    rule = "value: x, unit: mm, from: bore, formula: d / 4"
    steps = [run(rule, set={"bore": bore}).value("demo/x") for bore in (None, "10 mm")]
    assert [(step.value, step.origin) for step in steps] == [(50, "default"), (10, "input")]


def test_rules_repeat_over_load_cases_and_gather_them(run):
    result = run(
        "value: f, over: [direction, i], applies: i != 2, formula: i if direction == 'ahead' else 10 * i",
        "value: total, over: direction, formula: sum_of(f)",
        "value: worst, type: text, formula: which_max(total)",
        "value: ahead, formula: \"total['ahead'] + count_of(f) / 10\"",
    )
    assert [result.value("demo/total", case=case).value for case in ("ahead", "astern")] == [8, 80]
    assert (result.value("demo/worst").value, result.value("demo/ahead").value) == ("astern", 8.6)


def test_an_unknown_number_of_load_cases_leaves_their_sum_unknown(run):
    result = run(
        "value: f, over: i, formula: i", "value: x, formula: sum_of(f)", set={"shaft_lines.main.propeller": None}
    )
    assert result.value("demo/x").missing == ("shaft_lines.main.propeller.blades",)


def test_a_rule_above_gathers_its_components(run):
    second = {"shaft_lines.main.shafts.mid": {"outer_diameter": "150 mm"}}
    result = run(
        "value: x, unit: m, formula: d", "value: y, for_each: shaft_lines.*, unit: mm, formula: min_of(x)", set=second
    )
    assert result.value("demo/y").value == pytest.approx(150)


@pytest.mark.parametrize(("substantiable", "status"), [("yes", "pass"), ("no", "review")])
def test_a_substantiated_figure_passes_only_where_the_clause_allows_it(run, substantiable, status):
    given = {"substantiated": {"demo/x": {"value": "0.1 m", "source": "Test report 7"}}}
    rules = f"value: x, unit: mm, substantiable: {substantiable}, formula: 2 * d", "value: y, unit: mm, formula: x"
    result = run(*rules, "check: c, require: d >= y", "check: worse, require: d >= 3 * y", set=given)
    step = result.value("demo/x")
    assert (step.value, step.origin, step.replacement.by_rule) == (100, "substantiated", 400)
    assert [(row.id, row.status) for row in result.checks] == [
        ("demo/c", status),
        ("demo/c-by-calculation", "review"),
        ("demo/worse", "fail"),
    ]


@pytest.mark.parametrize(
    ("substantiable", "figure", "rule"),
    [("no", "1", "applies: x > 2, require: Z > 9"), ("yes", "-1", "require: x < 2")],
)
def test_substantiation_cannot_slip_past_a_check(run, substantiable, figure, rule):
    given = {"substantiated": {"demo/x": {"value": figure, "source": "Memo"}}}
    result = run(f"value: x, substantiable: {substantiable}, formula: Z", f"check: c, {rule}", set=given)
    assert result.row("demo/c").status == "review"


@pytest.mark.parametrize(
    ("path", "note", "message"),
    [
        ("substantiated", {"demo/xx": {"value": "1", "source": "S"}}, "Did you mean demo/x?"),
        ("substantiated", {"demo/x": {"value": "1 kg", "source": "S"}}, "expected a pure number"),
        ("substantiated", {"demo/x": {"value": "1"}}, "needs a source"),
        (
            "materials.steel.substantiated",
            {"demo/x": {"value": "1", "source": "S"}},
            "belongs under shaft_lines.*.shafts.*",
        ),
        ("evidence", {"demo/x": "Drawing 1"}, "is a value"),
        ("extra", {"gap": "1 mm"}, "no pack on file declares"),
    ],
)
def test_a_note_that_would_have_no_effect_is_refused(run, path, note, message):
    with pytest.raises(classcheck.InputError) as caught:
        run("value: x, formula: Z", set={path: note})
    assert message in str(caught.value)


def test_evidence_attests_a_review_item_but_never_a_failure(run):
    rules = "review: r, text: Look at it", "check: c, level: guidance, require: Z > 9"
    assert run(*rules).verdict == "open"
    result = run(*rules, set={"evidence": {"demo/r": "Drawing 12", "demo/c": "Letter"}})
    assert ([row.status for row in result.checks], result.verdict) == (["attested", "fail"], "compliant")


@pytest.mark.parametrize(("if_absent", "verdict"), [("incomplete", "open"), ("not-applicable", "compliant")])
def test_a_section_whose_component_is_absent_gives_one_row(run, if_absent, verdict):
    rules = "[{review: a, clause: 3, title: A, text: A}, {review: b, clause: 3, title: B, text: B}]"
    section = f"{{id: rudders, title: R, for_each: rudders.*, if_absent: {if_absent}, rules: {rules}}}"
    result = run("check: c, require: Z > 1", files=[section])
    assert [(row.id, row.status) for row in result.checks] == [("demo/c", "pass"), ("demo/rudders", if_absent)]
    assert result.verdict == verdict


def test_a_field_that_a_component_cannot_have_is_not_given(run):
    scopes = "for_each: {shaft: shaft_lines.*.shafts.*, propeller: shaft_lines.*.propeller}"
    result = run(f"check: c, {scopes}, inputs: {{k: {{from: kind}}}}, require: given(k)")
    assert [row.status for row in result.checks] == ["pass", "fail"]


def test_sections_narrow_the_checks_but_not_the_values(run):
    rules = "value: x, clause: 2, formula: Z", "check: a, require: Z > 1", "check: b, clause: 2, require: Z > 9"
    result = run(*rules, set={"rules": [{"pack": "demo", "sections": ["1"]}]})
    assert [row.id for row in result.checks] == ["demo/a"] and result.value("demo/x").value == 4
    with pytest.raises(classcheck.InputError, match="no section 7"):
        run(*rules, set={"rules": [{"pack": "demo", "sections": ["7"]}]})


def test_another_pack_lends_values_and_formulas_but_not_its_checks(run, make_pack):
    rules = "[{value: k, clause: 1, title: K, unit: m, formula: 3},"
    rules += "{value: twice, clause: 1, title: T, unit: m, formula: 2 * k},"
    make_pack(
        f"{{id: s, title: S, rules: {rules} {{check: never, clause: 1, title: N, require: k < 0}}]}}", pack="other"
    )
    result = run(
        "value: x, unit: mm, like: other@1/twice, with: {k: d}", "check: c, inputs: {k: {use: other/k}}, require: x < k"
    )
    assert [(row.id, row.provided.value, row.required.value) for row in result.checks] == [("demo/c", 400, 3000)]
    assert [(use.pack.id, use.selected) for use in result.packs] == [("demo", True), ("other", False)]


def test_a_pack_may_declare_an_input_of_its_own(run):
    header = "extra_inputs: {shaft_lines.*.shafts.*.extra.gap: {description: Gap, unit: mm, min: 0, max: 9}}"
    rule = "check: c, inputs: {gap: {from: extra.gap}}, require: 'gap >= 2 [mm]'"
    assert run(rule, header=header).row("demo/c").missing == (f"{TAIL}.extra.gap",)
    assert run(rule, header=header, set={"extra": {"Gap": "0,4 cm"}}).row("demo/c").utilisation == pytest.approx(0.5)
    with pytest.raises(classcheck.InputError, match="implausible"):
        run(rule, header=header, set={"extra": {"gap": "4 m"}})


@pytest.mark.parametrize("call", ["os.system", "builtins.eval", "__init__.find_method", "torsion.np"])
def test_a_pack_can_call_nothing_but_a_listed_method(run, call):
    step = run(f"value: x, method: {{call: {call}, output: y}}").value("demo/x")
    assert step.status == "error" and "there is no method" in step.reason


def test_a_pack_reads_no_file_outside_its_folder(run, tmp_path):
    run("value: x, formula: 1")
    (tmp_path / "private.yaml").write_text("id: private\ntitle: Private")
    (tmp_path / "packs/demo/1/2.yaml").symlink_to(tmp_path / "private.yaml")
    with pytest.raises(classcheck.InputError, match="leads out of the pack's folder"):
        run("value: x, formula: 1")
