"""`check --against`."""

import csv
import json
from pathlib import Path

import openpyxl
import pypdf
import pytest

import classcheck
from classcheck.checking.against import mark_changes

SHAFTS = "shaft_lines.main.shafts"


@pytest.fixture
def revised(design):
    """One shaft of each kind of change, and one that is only written in another unit."""
    old = design("a.yaml", "project: {revision: A}", same="123.4 mm", mended="80 mm", grown="125 mm", gone="150 mm")
    classcheck.check(old).write("old.json")
    return design("a.yaml", "project: {revision: B}", same="0.1234 m", mended="110 mm", grown="200 mm", new="160 mm")


def test_each_kind_of_change_is_found_and_nothing_else(revised):
    changes = mark_changes(classcheck.check(revised), "old.json").changes
    assert (changes.revision, changes.verdict, changes.packs, changes.notes) == ("A", "non-compliant", (), ())
    kinds = {change.subject.rpartition(".")[2]: change.kind for change in changes.checks}
    assert kinds == {"mended": "status", "grown": "figures", "new": "added", "gone": "removed"}
    radii = {
        c.subject.rpartition(".")[2]: [side and side.value for side in (c.before, c.after)] for c in changes.values
    }
    assert radii == {"mended": [40, 55], "grown": [62.5, 100], "new": [None, 80], "gone": [75, None]}
    assert {change.id.removeprefix(f"{SHAFTS}.") for change in changes.inputs} == {
        *("project.revision", "mended.outer_diameter", "grown.outer_diameter"),
        *("new.outer_diameter", "new.bore", "gone.outer_diameter", "gone.bore"),
    }


def test_the_terminal_json_and_csv_mark_the_changes(cli, revised):
    run = cli("check", revised, "--against", "old.json", "-o", "new.json", "-o", "new.csv")
    assert run.code == 0
    assert "Changes since revision A (old.json)" in run.out and "was non-compliant and is now compliant" in run.out
    assert f"{SHAFTS}.mended.outer_diameter: 80 mm -> 110 mm" in run.out
    assert "fail: 80 mm, required ≥ 100 mm -> pass: 110 mm, required ≥ 100 mm" in run.out
    record = json.loads(Path("new.json").read_bytes())
    assert record == mark_changes(classcheck.check(revised), "old.json").to_dict()
    assert [row["change"] for row in record["checks"]] == [None, "status", "figures", "added"]
    assert record["changes"]["checks"][0]["before"]["provided"] == {"value": 80, "unit": "mm"}
    lines = csv.DictReader(Path("new.csv").read_text("utf-8-sig").splitlines())
    assert [(line["status"], line["change"], line["previous_status"]) for line in lines] == [
        *(("pass", "", ""), ("pass", "status", "fail"), ("pass", "figures", "pass")),
        *(("pass", "added", ""), ("", "removed", "pass")),
    ]
    assert "Nothing has changed." in cli("check", revised, "--against", "new.json").out


def test_the_pdf_and_the_page_mark_the_changes_and_keep_the_old_text_inert(revised):
    Path("old.json").write_text(Path("old.json").read_text("utf-8").replace('"A"', '"<img src=x>"'), "utf-8")
    mark_changes(classcheck.check(revised), "old.json").write("new.pdf", "new.html")
    pages = [" ".join(page.extract_text().split()) for page in pypdf.PdfReader("new.pdf").pages]
    assert "Changes since revision <img src=x> (old.json)" in pages[0]
    page = Path("new.html").read_text("utf-8")
    assert "<img src=x>" not in page
    for text in (" ".join(pages), page.replace("&nbsp;", " ")):
        assert [text.count(f"Δ {words}") for words in ("was fail", "figures changed", "new")] == [1, 1, 1]
        assert "Rows removed" in text and f"{SHAFTS}.gone" in text


def test_the_workbook_marks_the_changes(revised):
    mark_changes(classcheck.check(revised), "old.json").write("new.xlsx")
    book = openpyxl.load_workbook("new.xlsx")
    assert [row[-1] for row in book["Matrix"].values][1:] == [None, "was fail", "figures changed", "new"]
    assert (f"{SHAFTS}.mended.outer_diameter", None, None, "80 mm", "110 mm") in book["Changes"].values
    assert "Changes since revision A (old.json)" in [row[0] for row in book["Summary"].values]


def test_a_small_change_shows_enough_digits(cli, design):
    classcheck.check(design("a.yaml", a="125 mm")).write("old.json")
    assert "125 mm -> 125.0001 mm" in cli("check", design("a.yaml", a="125.0001 mm"), "--against", "old.json").out


def test_another_edition_and_an_edited_pack_are_changes(cli, design, make_pack):
    classcheck.check(file := design("a.yaml", a="125 mm")).write("old.json")
    rules = Path("packs/demo/1/1.yaml").read_text("utf-8").replace("100 [mm]", "130.5 [mm]")
    make_pack(rules)
    assert "demo: edition 1, whole pack, text " in cli("check", file, "--against", "old.json").out
    make_pack(rules, edition="2")
    run = cli("check", file, "--against", "old.json")
    assert (run.code, "demo: edition 1, whole pack -> edition 2, whole pack" in run.out) == (1, True)


def test_other_evidence_and_substantiations_are_changed_inputs(design, make_pack):
    make_pack(
        Path("packs/demo/1/1.yaml").read_text("utf-8") + '  - {review: finish, clause: "1", title: F, text: See.}'
    )
    file, shaft = design("a.yaml", a="125 mm"), f"{SHAFTS}.a"

    def result(document):
        notes = {
            "evidence": {"demo/finish": document},
            "substantiated": {"demo/r": {"value": "6 cm", "source": document}},
        }
        return classcheck.check(classcheck.load(file, {f"{shaft}.{key}": note for key, note in notes.items()}))

    result("Report 1").write("old.json")
    changes = mark_changes(result("Report 2"), "old.json").changes
    assert [(change.id, change.before.value, change.after.value) for change in changes.inputs] == [
        (f"{shaft}.evidence.demo/finish", "Report 1", "Report 2"),
        (f"{shaft}.substantiated.demo/r.source", "Report 1", "Report 2"),
    ]


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (lambda text: text[:200], "not valid JSON"),
        (lambda text: "[]", "is not the report of one design"),
        (lambda text: "[" * 100_000, "is not the report of one design"),
        (lambda text: '{"format": 1, "rules": ["demo"]}', "is not the report of one design"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "reads format 1"),
        (lambda text: text.replace('"status": "fail"', '"status": "fine"'), "checks.1.status: the report is damaged"),
        (lambda text: text.replace('"utilisation": 1.25', '"utilisation": NaN'), "the report is damaged"),
        (lambda text: text.replace("demo/", "other/"), "has no row in common"),
    ],
)
def test_a_damaged_or_foreign_report_is_refused(cli, revised, spoil, said):
    Path("bad.json").write_text(spoil(Path("old.json").read_text("utf-8")), "utf-8")
    run = cli("check", revised, "--against", "bad.json", "-o", "new.csv")
    assert (run.code, run.out, said in run.err, Path("new.csv").exists()) == (2, "", True, False), run.err


def test_a_report_with_another_project_number_is_remarked(cli, design):
    classcheck.check(design("a.yaml", "project: {number: N-1}", a="125 mm")).write("old.json")
    other = design("b.yaml", "project: {number: N-2}", a="125 mm")
    assert "another project number, 'N-1'" in cli("check", other, "--against", "old.json").out


def test_the_earlier_report_is_never_written_over(cli, revised):
    earlier = Path("old.json").read_bytes()
    assert cli("check", revised, "--against", "old.json", "-o", "old.json").code == 2
    with pytest.raises(classcheck.InputError, match="is an input"):
        mark_changes(classcheck.check(revised), "old.json").write("old.json")
    assert Path("old.json").read_bytes() == earlier
