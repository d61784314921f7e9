import csv

import openpyxl
import pytest
from pypdf import PdfReader

from classcheck.audit.api import audit

CLAIMS = {
    "document": "<b>Offer</b>",
    "verdict": "compliant",
    "claims": [
        {"id": "fsicr/F_b", "stated": "969.15 kN", "where": "=1+1"},
        {"id": "fsicr/F_case", "case": 2, "stated": "484.57 kN"},
        {"id": "gl-machinery/d_ps", "stated": "629 mm"},
        {"id": "gl-machinery/sigma_pre", "stated": "384 MPa"},
    ],
}
WORST_FIRST = ["verdict", "gl-machinery/sigma_pre", "fsicr/F_b", "gl-machinery/d_ps"]


@pytest.fixture(scope="module")
def found(fixtures):
    return audit(fixtures / "built-up-propeller.yaml", CLAIMS)


def test_the_workbook_numbers_the_findings_and_leaves_room_for_a_reply(found, tmp_path):
    found.write(tmp_path / "audit.xlsx")
    book = openpyxl.load_workbook(tmp_path / "audit.xlsx")
    header, *rows = book["Findings"].iter_rows(min_row=2, values_only=True)
    assert header[-1] == "Supplier's reply"
    assert [(row[0], row[1].split()[0], row[-1]) for row in rows] == [(*f, None) for f in enumerate(WORST_FIRST, 1)]
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert "=1+1" in [cell.value for cell in cells]
    assert not any(cell.data_type == "f" for cell in cells)


def test_the_pdf_has_the_findings_worst_first_with_a_column_for_the_reply(found, tmp_path):
    found.write(tmp_path / "audit.pdf")
    text = "".join("".join(page.extract_text().split()) for page in PdfReader(tmp_path / "audit.pdf").pages)
    findings = text.partition("Findings,worstfirst")[2]
    places = [findings.index(f"{number}{id}") for number, id in enumerate(WORST_FIRST, 1)]
    assert places == sorted(places)
    assert "Supplier’sreply" in findings
    assert "<b>Offer</b>" in text


def test_the_csv_and_the_frame_have_a_row_for_each_claim(found, tmp_path):
    found.write(tmp_path / "audit.csv")
    rows = list(csv.DictReader((tmp_path / "audit.csv").read_text("utf-8-sig").splitlines()))
    assert [row["status"] for row in rows] == ["differs", "inherited", "unverifiable", "differs", "differs"]
    assert [row["findings"] for row in rows] == ["3", "3", "4", "2", "1"]
    assert rows[0]["where"] == "'=1+1"
    assert list(found.to_frame()["id"]) == [row["id"] for row in rows]
