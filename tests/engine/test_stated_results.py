"""Stated results, their documents, and the calculation beside them, on a fictional pack."""

import json

import pytest

import classcheck

HEADER = """
extra_inputs:
  shaft_lines.*.extra.stress: {description: Stress, unit: MPa, stated_in: stress-analysis}
  shaft_lines.*.extra.factor: {description: Factor, stated_in: model-test}
"""
RULES = """
id: line
title: Line
for_each: shaft_lines.*
clauses: {"1": Strength}
inputs:
  P: {from: power, unit: kW}
rules:
  - {value: F, clause: "1", title: Force, unit: kN, load: yes, empirical: yes, formula: P / 10}
  - {value: C, clause: "1", title: Factor, from: extra.factor, formula: "1"}
  - {value: s, clause: "1", title: Stress, unit: MPa, from: extra.stress, empirical: yes, formula: C * F / 2}
  - {check: stress, clause: "1", title: Stress, require: "s <= 100 [MPa]"}
  - {check: force, clause: "1", title: Force, require: "F <= 5000 [kN]"}
  - {review: mesh, clause: "1", title: Mesh, text: Judge the mesh., documents: stress-analysis, level: guidance}
  - {review: paint, clause: "1", title: Paint, text: Judge the paint., holds_at_any_load: yes, level: guidance}
"""
STRESS = {"stress": "80 MPa"}


@pytest.fixture
def check(make_pack):
    """At 1000 kW the force is 100 kN and the calculated stress 50 MPa."""
    folder = make_pack(RULES, header=HEADER)

    def run(power=1000, others=None, top=None, **line):
        lines = {"main": {"power": f"{power} kW", **line}, **(others or {})}
        design = classcheck.load({"rules": ["demo"], "shaft_lines": lines, **(top or {})})
        return classcheck.check(design, rules_path=folder)

    return run


def standing(result, id="stress", subject="main"):
    row = result.row(f"demo/{id}", subject)
    return row.status, row.basis


def test_with_nothing_stated_the_formula_is_used_and_needs_no_document(check):
    result = check()
    assert standing(result) == ("pass", "calculated")
    assert result.verdict == "compliant"


def test_a_stated_result_waits_for_its_document(check):
    result = check(extra=STRESS)
    assert standing(result) == ("review", "stated")
    assert standing(result, "force") == ("pass", "calculated")
    assert list(result.missing_documents()) == ["shaft_lines.main.evidence.stress-analysis"]
    assert result.verdict == "open"


def test_a_stated_result_fails_without_a_document(check):
    assert standing(check(extra={"stress": "120 MPa"})) == ("fail", "stated")


@pytest.mark.parametrize("id", ["stress-analysis", "demo/stress", "demo/mesh"])
@pytest.mark.parametrize("on_top", [False, True])
def test_the_document_may_be_named_for_the_analysis_the_row_or_a_review_of_it(check, id, on_top):
    evidence = {"evidence": {id: "Report 7"}}
    result = check(extra=STRESS, top=evidence) if on_top else check(extra=STRESS, **evidence)
    assert standing(result) == ("pass", "stated")
    assert [citation.document for citation in result.row("demo/stress").documents] == ["Report 7"]


@pytest.mark.parametrize("id", ["model-test", "demo/paint", "demo/force"])
def test_a_document_of_something_else_does_not_serve(check, id):
    assert standing(check(extra=STRESS, evidence={id: "Report 7"})) == ("review", "stated")


def test_the_document_of_one_line_does_not_serve_another(check):
    other = {"other": {"power": "1000 kW", "extra": STRESS}}
    result = check(extra=STRESS, evidence={"stress-analysis": "Report 7"}, others=other)
    assert (standing(result)[0], standing(result, subject="other")[0]) == ("pass", "review")


def test_evidence_for_the_row_does_not_overrule_a_rejected_analysis(check):
    evidence = {"stress-analysis": {"document": "Report 7", "status": "rejected"}, "demo/stress": "Report 7"}
    assert standing(check(extra=STRESS, evidence=evidence))[0] == "review"


def test_a_stated_result_that_passes_where_the_calculation_fails_gets_a_row_with_both(check):
    result = check(3000, extra=STRESS, evidence={"stress-analysis": "Report 7"})
    row = result.row("demo/stress-by-calculation")
    assert (standing(result), row.status, row.provided.value) == (("pass", "stated"), "review", 150)
    assert "80 MPa" in row.reason and "150 MPa" in row.reason
    assert result.verdict == "open"


def test_that_row_takes_a_document_of_its_own(check):
    evidence = {"stress-analysis": "Report 7", "demo/stress-by-calculation": "Note 8"}
    result = check(3000, extra=STRESS, evidence=evidence)
    assert (standing(result, "stress-by-calculation")[0], result.verdict) == ("attested", "compliant")


def test_a_hopeful_result_is_held_against_a_stricter_one_of_the_same_design(check):
    """The rule alone gives 50 MPa, but 150 MPa with the design's own factor."""
    result = check(extra={**STRESS, "factor": "3"}, evidence={"stress-analysis": "Report 7"})
    assert result.row("demo/stress-by-calculation").provided.value == 150


def test_two_hopeful_results_do_not_hide_each_other(check):
    result = check(3000, extra={**STRESS, "factor": "0.1"}, evidence={"demo/stress": "Report 7"})
    assert result.row("demo/stress-by-calculation").provided.value == 150


@pytest.mark.parametrize(
    "entry",
    [
        "REJECTED",
        "Report 7 (not approved)",
        "Report 7, superseded",
        "Draft report 7",
        "Report 7: weld inadequate, redesign required",
        "Yard to supply after launch",
        "pending",
        "TBD",
        "TBC-104 strength report",
        {"document": "Report 7", "status": "rejected"},
        {"document": "Report 7", "status": "submitted"},
        {"document": "pending", "status": "accepted"},
        {"status": "accepted"},
    ],
    ids=str,
)
def test_an_entry_that_does_not_attest_is_reported(check, entry):
    result = check(extra=STRESS, evidence={"demo/mesh": entry})
    assert (standing(result)[0], standing(result, "mesh")[0]) == ("review", "review")
    assert "does not count" in result.row("demo/mesh").reason
    assert [note.split()[0] for note in result.notes] == ["shaft_lines.main.evidence.demo/mesh"]


@pytest.mark.parametrize(
    "entry",
    ["Blade failure analysis", "Fail-safe study", {"document": "TBC-104 strength report", "status": "Approved"}],
    ids=str,
)
def test_a_title_attests(check, entry):
    result = check(evidence={"demo/mesh": entry})
    assert (standing(result, "mesh")[0], result.notes) == ("attested", ())


def test_a_rejection_on_a_part_overrules_a_document_above_it(check):
    result = check(evidence={"demo/mesh": "rejected"}, top={"evidence": {"demo/mesh": "Report 7"}})
    assert standing(result, "mesh")[0] == "review"


def test_a_rejection_holds_wherever_the_document_is_cited(check):
    rejected = {"evidence": {"demo/paint": {"document": "report  7", "status": "rejected"}}}
    accepted = {"document": "Report 7", "status": "accepted"}
    assert standing(check(extra=STRESS, evidence={"stress-analysis": accepted}, top=rejected))[0] == "review"
    substantiated = {"demo/s": {"value": "40 MPa", "source": "Report 7"}}
    assert standing(check(substantiated=substantiated, top=rejected))[0] == "review"


def test_a_status_need_be_given_only_once(check):
    evidence = {"demo/paint": {"document": "TBC-104", "status": "accepted"}, "stress-analysis": "TBC-104"}
    assert standing(check(extra=STRESS, evidence=evidence))[0] == "pass"


def test_a_rejected_source_does_not_substantiate(check):
    result = check(substantiated={"demo/s": {"value": "40 MPa", "source": "Report 7, rejected"}})
    assert standing(result) == ("review", "stated")


@pytest.mark.parametrize(("power", "status"), [(900, "pass"), (1000, "pass"), (1100, "review")])
def test_a_document_goes_stale_when_a_recorded_load_rises(check, power, status):
    evidence = {"stress-analysis": {"document": "Report 7", "loads": {"demo/F": "0.1 MN"}}}
    row = check(power, extra=STRESS, evidence=evidence).row("demo/stress")
    assert row.status == status
    assert ("100 kN, which is now 110 kN" in row.reason) == (status == "review")


@pytest.mark.parametrize(
    ("loads", "message"),
    [({"demo/G": "1 kN"}, "no rule demo/G"), ({"demo/F": "1 m"}, "kN"), ({"demo/force": "1 kN"}, "cannot be a load")],
)
def test_a_recorded_load_must_be_a_value_in_its_unit(check, loads, message):
    with pytest.raises(classcheck.InputError, match=message):
        check(evidence={"demo/mesh": {"document": "Report 7", "loads": loads}})


@pytest.fixture
def revise(check, tmp_path):
    """Checks the design at 1000 kW, and then as given against that result."""
    first = {"stress-analysis": "Report 7", "demo/paint": "Paint list"}
    other = {"other": {"power": "1000 kW", "extra": STRESS, "evidence": first}}
    check(extra=STRESS, evidence=first, others=other).write(tmp_path / "old.json")

    def run(power, evidence=None, against="old.json"):
        result = check(power, extra=STRESS, evidence=first | (evidence or {}), others=other)
        return classcheck.mark_changes(result, tmp_path / against)

    return run


def test_against_reopens_the_unchanged_documents_of_a_line_whose_load_rose(revise):
    result = revise(1500)
    assert (standing(result)[0], result.verdict) == ("review", "open")
    assert "demo/F from 100 kN to 150 kN" in result.row("demo/stress", "main").reason
    assert standing(result, "paint")[0] == "attested"
    assert standing(result, subject="other")[0] == "pass"


@pytest.mark.parametrize(
    ("power", "entry"),
    [
        (1000, "Report 7"),
        (800, "Report 7"),
        (1500, "Report 7 rev. B"),
        (1500, {"document": "Report 7", "loads": {"demo/F": "150 kN"}}),
    ],
)
def test_against_leaves_a_document_that_is_still_good(revise, power, entry):
    assert revise(power, {"stress-analysis": entry}).verdict == "compliant"


def test_a_second_revision_does_not_make_an_outdated_document_good(revise, tmp_path):
    revise(1500).write(tmp_path / "second.json")
    assert revise(1500, against="second.json").verdict == "open"


@pytest.mark.parametrize("suffix", ["xlsx", "csv", "json", "yaml"])
def test_detailed_evidence_and_none_survive_every_input_format(tmp_path, suffix):
    evidence = {"fsicr/pyramid-strength": {"document": "R-1", "status": "final", "loads": {"fsicr/F_ex": "900 kN"}}}
    line = {"gears": "none", "thruster": "none", "propeller": {"diameter": "4 m", "evidence": evidence}}
    source = tmp_path / "source.json"
    source.write_text(json.dumps({"rules": ["fsicr"], "shaft_lines": {"main": line}}))
    classcheck.convert(source, tmp_path / f"copy.{suffix}")
    copy = classcheck.load(tmp_path / f"copy.{suffix}").shaft_lines["main"]
    assert copy.said_none == {"gears", "thruster"}
    assert copy.propeller.evidence["fsicr/pyramid-strength"].model_dump() == evidence["fsicr/pyramid-strength"]


def test_every_report_counts_the_kinds_of_pass_apart(check, tmp_path):
    from pypdf import PdfReader

    result = check(extra=STRESS, evidence={"stress-analysis": "Report 7"})
    result.write(tmp_path / "r.pdf", tmp_path / "r.html")
    counts = "1 pass by calculation, 1 pass on stated results, 0 attested"
    assert counts in " ".join(PdfReader(tmp_path / "r.pdf").pages[0].extract_text().split())
    assert counts in (tmp_path / "r.html").read_text("utf-8")
    assert {row["id"]: row["basis"] for row in result.to_dict()["checks"]}["demo/stress"] == "stated"
