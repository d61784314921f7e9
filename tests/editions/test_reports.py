import json

import openpyxl
import pypdf
import pytest

from classcheck.validation.api import validate

TITLE = "=1+1 <img src=x> [red]"


def text_of(path):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(path).pages).split())


@pytest.fixture
def found(editions):
    editions.derive(f"change: strength, old: 1.5, new: 1.875, set: {{title: '{TITLE}'}}", "withdraw: paint")
    return editions.diff(editions.design())


def test_the_json_has_each_change_and_each_effect_with_its_causes(found, tmp_path):
    found.write(tmp_path / "a.json")
    record = json.loads((tmp_path / "a.json").read_text("utf-8"))
    effect = record["impact"][0]["effects"][0]
    assert (record["new"]["based_on"], effect["new"]["utilisation"]) == ("demo@1", pytest.approx(1.125))
    assert [record["changes"][number - 1]["new"] for number in effect["causes"]] == ["R_e / sigma >= 1.875"]


def test_the_workbook_has_the_figures_and_keeps_text_inert(found, tmp_path):
    found.write(tmp_path / "a.xlsx")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert (book["Changes"]["E2"].value, book["Changes"]["E2"].data_type) == (TITLE, "s")
    assert [cell.value for cell in book["Impact"][2][5:9]] == ["pass", "fail", pytest.approx(0.9), pytest.approx(1.125)]


def test_the_pdf_has_both_formulas_and_the_impact(found, tmp_path):
    found.write(tmp_path / "a.pdf")
    text = text_of(tmp_path / "a.pdf")
    assert [
        piece for piece in ("≥ 1.5", "≥ 1.875", TITLE, "fail 1.125", "derived from demo@1") if piece not in text
    ] == []


def test_the_frames_have_a_row_for_each_change_and_effect(found):
    assert list(found.to_frame()["kind"]) == ["limit", "editorial", "withdrawn"]
    assert list(found.impact_frame()["kind"]) == ["status", "withdrawn"]


def test_the_validation_report_has_ledger_examples_errata_and_what_differs(editions, cli, tmp_path):
    editions.derive(
        "change: M, set: {errata: [{printed: h/20, applied: h/2, reason: The centroid.}], doubts: [Odd arm.]}",
        "change: sigma, examples: [{given: {M: 45 kNm, d: 100 mm}, expect: 451 MPa, source: A slip}]",
    )
    run = cli(
        "rules", "test", "demo@2", "--rules-path", editions.path, "-o", tmp_path / "v.pdf", "-o", tmp_path / "v.json"
    )
    text = text_of(tmp_path / "v.pdf")
    pieces = (
        "8 of 9 agree: 2 published, 7 model-computed",
        "expected 451 MPa, computed 450 MPa",
        "A book",
        "h/20",
        "Odd arm.",
        "Remarks informative",
    )
    assert (run.code, [piece for piece in pieces if piece not in text]) == (1, [])
    assert json.loads((tmp_path / "v.json").read_text("utf-8"))["packs"][0]["counts"]["published"] == 2


def test_a_validation_has_a_row_for_each_example(editions):
    frame = validate("demo", rules_path=editions.path).to_frame()
    assert frame["origin"].value_counts().to_dict() == {"model-computed": 7, "published": 1}


def test_the_headline_counts_an_inherited_example_once(editions, tmp_path):
    editions.derive("withdraw: paint")
    validate(["demo@1", "demo@2"], rules_path=editions.path).write(tmp_path / "v.pdf")
    assert "8 of 8 examples agree" in text_of(tmp_path / "v.pdf").lower()
