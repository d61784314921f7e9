"""What a design leaves out, gives in vain, or contradicts, on fictional packs."""

import pytest

import classcheck

LINE = """
id: line
title: Line
for_each: shaft_lines.*
clauses: {"1": Line}
inputs:
  P: {from: power, unit: kW}
  n: {from: lowest_speed, otherwise: speed, unit: rpm}
  azimuthing: {from: azimuthing}
  inertia: {from: total_inertia}
  geared: {from: gears}
  no_gears: {is_none: gears}
rules:
  - {check: power, clause: "1", title: Power, require: "P <= 5000 [kW]"}
  - check: speed
    clause: "1"
    title: Speed
    require: n <= 200 [rpm]
    on_failure: review
    caution: It turns at {n}.
  - {check: pod, clause: "1", title: Pod, applies: azimuthing, require: "inertia <= 100 [kg m2]"}
  - check: gear-described
    clause: "1"
    title: A strong line has a gear
    applies: P > 2000 [kW] and not no_gears
    require: given(geared)
    on_failure: incomplete
    needs: gears
"""
CLUTCHES = """
id: clutches
title: Clutches
for_each: shaft_lines.*.clutches.*
if_absent: not-applicable
clauses: {"2": Clutches}
inputs: {Q: {from: static_torque}}
rules:
  - {check: clutch, clause: "2", title: Clutch, require: "Q >= 1 [kNm]"}
"""
AGREEMENT = """
id: speeds
title: Speeds
for_each: shaft_lines.*
clauses: {"1": Speeds}
inputs: {n: {from: speed}, n_b: {from: bollard_speed}}
rules:
  - {value: n_most, clause: "1", title: Highest bollard speed, unit: rpm, formula: 2 * n}
  - {check: bollard, clause: "1", title: Bollard speed, require: n_b <= n_most, on_failure: error}
"""


@pytest.fixture
def check(make_pack):
    make_pack(AGREEMENT, pack="agreement", header="always_runs: yes")
    make_pack(CLUTCHES, pack="clutches")
    folder = make_pack(LINE, CLUTCHES)

    def run(rules="demo", **line):
        line = {"power": "1000 kW", "speed": "100 rpm", "azimuthing": "no", **line}
        return classcheck.check(classcheck.load({"shaft_lines": {"main": line}}), rules, rules_path=folder)

    return run


def test_a_part_that_is_left_out_is_named_and_not_said_to_be_absent(check):
    result = check()
    assert result.to_dict()["not_described"] == ["shaft_lines.main.clutches"]
    assert result.row("demo/clutches").reason == "The design does not describe shaft_lines.main.clutches"
    assert result.verdict == "compliant"


def test_a_part_that_is_marked_none_is_not_named(check):
    result = check(clutches="None")
    assert result.not_described == ()
    assert result.row("demo/clutches").reason == "The design says `none` for shaft_lines.main.clutches"
    assert result.design_sha256 != check().design_sha256


def test_none_does_not_excuse_a_part_that_the_rules_need(make_pack):
    folder = make_pack(CLUTCHES.replace("if_absent: not-applicable", ""))
    design = classcheck.load({"shaft_lines": {"main": {"clutches": "none"}}})
    row = classcheck.check(design, "demo", rules_path=folder).row("demo/clutches")
    assert (row.status, "these rules need it" in row.reason) == ("incomplete", True)


@pytest.mark.parametrize(
    ("gears", "status", "missing"),
    [("", "incomplete", ("shaft_lines.main.gears",)), ("none", "not-applicable", ()), ({"g": {}}, "pass", ())],
)
def test_an_implied_part_is_incomplete_until_described(check, gears, status, missing):
    row = check(power="3000 kW", gears=gears).row("demo/gear-described")
    assert (row.status, row.missing) == (status, missing)


def test_a_named_pack_of_which_no_row_applies_leaves_the_verdict_open(check):
    result = check(["demo", "clutches"])
    assert [(use.pack.id, use.idle) for use in result.packs] == [("demo", False), ("clutches", True)]
    assert result.verdict == "open"


def test_inputs_that_no_rule_read_are_listed_with_the_reason(check):
    result = check(total_inertia="500 kg m2", prime_mover="diesel", evidence={"demo/pod": "Report 7"})
    reasons = {
        entry["path"].removeprefix("shaft_lines.main."): entry["reason"] for entry in result.to_dict()["unused_inputs"]
    }
    assert reasons == {
        "prime_mover": "No rule of the chosen packs and sections reads it",
        "total_inertia": "demo/pod would read it, but does not apply. Applies only if azimuthing",
        "evidence.demo/pod": "No row rests on this document",
    }


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ({"speed": "300 rpm"}, "review"),
        ({"speed": "300 rpm", "evidence": {"demo/speed": "Report 7"}}, "attested"),
        ({"speed": "300 rpm", "lowest_speed": "190 rpm"}, "pass"),
    ],
)
def test_a_check_may_go_to_review_where_it_does_not_hold(check, line, status):
    row = check(**line).row("demo/speed")
    assert (row.status, "It turns at 300 rpm" in row.reason) == (status, status != "pass")


@pytest.mark.parametrize("line", [{}, {"bollard_speed": "90 rpm"}])
def test_a_pack_that_always_runs_is_silent_unless_a_check_does_not_hold(check, line):
    result = check(**line)
    assert {row.pack for row in result.checks} == {use.pack.id for use in result.packs} == {"demo"}


def test_a_contradiction_is_an_error_that_no_document_settles(check):
    result = check(
        speed="50 rpm",
        bollard_speed="150 rpm",
        evidence={"agreement/bollard": "Report 7"},
        substantiated={"agreement/n_most": {"value": "200 rpm", "source": "Report 7"}},
    )
    assert (result.row("agreement/bollard").status, result.verdict) == ("error", "open")
    assert "agreement" in [use.pack.id for use in result.packs]


def test_none_on_a_templates_heading_marks_the_collection(tmp_path):
    rows = ["shaft_lines.main.power,1000,kW", "shaft_lines.main.gears.1,none,", "shaft_lines.main.gears.1.ratio,,"]
    (tmp_path / "design.csv").write_text("\n".join(["path,value,unit", *rows]))
    assert classcheck.load(tmp_path / "design.csv").shaft_lines["main"].said_none == {"gears"}

    (tmp_path / "design.csv").write_text("\n".join(["path,value,unit", *rows[:2], "shaft_lines.main.gears.1.ratio,3,"]))
    with pytest.raises(classcheck.InputError, match="give it one way"):
        classcheck.load(tmp_path / "design.csv")


def test_failing_guidance_is_counted_beside_the_verdict(make_pack, cli, tmp_path):
    make_pack(LINE)
    folder = make_pack(CLUTCHES, pack="advice", header="level: guidance")
    line = "{power: 1000 kW, speed: 100 rpm, azimuthing: no, clutches: {first: {static_torque: 0.5 kNm}}}"
    (tmp_path / "design.yaml").write_text(f"rules: [demo, advice]\nshaft_lines: {{main: {line}}}")
    run = cli("check", tmp_path / "design.yaml", "--rules-path", folder)
    assert "Guidance, which does not change the verdict: 1 fail." in " ".join(run.out.split())
