"""The workbook as it is written, before any program has calculated it."""

import io
import itertools
import re
import zipfile
from xml.sax.saxutils import escape

import openpyxl
import pytest

import classcheck
from classcheck.reports.phrases import DISCLAIMER
from classcheck.reports.workbook.book import workbook
from tests.reports.workbook.fictional import DESIGN, TAIL
from tests.reports.workbook.spreadsheet import Seen

# All of them are in Excel 2007, and none gives an array.
FUNCTIONS = """ABS ACOS AND ASIN ATAN CHOOSE COS COUNT COUNTIF COUNTIFS DAY EXACT EXP IF IFERROR INDEX INT ISERROR
ISNUMBER LEFT LN LOG10 LOWER MATCH MAX MIN MOD MONTH NA NOT OR PI RIGHT ROUND ROW SIGN SIN SMALL SQRT SUM SUMPRODUCT TAN
TEXT TRIM YEAR"""


@pytest.fixture(scope="module")
def propeller(fixtures):
    result = classcheck.check(fixtures / "built-up-propeller.yaml")
    return result, workbook(result)


def formulas(content):
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        sheets = [package.read(name).decode() for name in package.namelist() if name.startswith("xl/worksheets/s")]
    return [formula for sheet in sheets for formula in re.findall(r"<f[ >](.*?)</f>", sheet, re.DOTALL)]


def test_the_command_writes_the_same_bytes_as_the_api(cli, fixtures, tmp_path, propeller):
    assert cli("check", fixtures / "built-up-propeller.yaml", "-o", tmp_path / "m.xlsx").code == 1
    assert (tmp_path / "m.xlsx").read_bytes() == propeller[1]


def test_the_stored_values_are_those_of_the_published_design(propeller):
    seen = Seen(propeller[1])
    assert seen.verdict == "non-compliant"
    assert (seen.value("fsicr/F_b"), seen.value("fsicr/F_ex")) == pytest.approx((864.94, 3926), abs=0.005)
    row = seen.row("gl-machinery/bolt-core")
    assert (row["Status"], row["Test"], row["Unit"]) == ("fail", "≥", "mm")
    assert (row["Provided"], row["Required"]) == pytest.approx((80.61, 84.09), abs=0.005)
    substantiated = next(line for line in seen.cells("Defaults") if line[4] == "substantiated")
    assert substantiated[5:7] == pytest.approx([3926, 3522.56], abs=0.005)


def test_the_summary_says_what_was_checked_and_that_it_is_no_approval(propeller):
    result, content = propeller
    text = " ".join(str(cell) for row in Seen(content).cells("Summary") for cell in row)
    notices = [notice for use in result.packs for notice in use.pack.header.notices]
    assert [part for part in ("ONLY section 6", DISCLAIMER, result.design_sha256, *notices) if part not in text] == []


def test_the_matrix_is_filtered_frozen_and_linked_to_its_calculations(demo):
    matrix, calculations = demo.book["Matrix"], demo.book["Calculations"]
    assert (matrix.freeze_panes, matrix.print_title_rows) == ("A2", "$1:$1")
    assert matrix.auto_filter.ref == f"A1:P{len(demo.result.checks) + 1}"
    for (cell,) in matrix.iter_rows(min_row=2, min_col=2, max_col=2):
        assert (
            calculations[cell.hyperlink.location.replace("'Calculations'!A", "B")].value == cell.value[len("demo/") :]
        )


def test_errata_and_doubts_are_listed(demo):
    listed = [row[:1] + row[2:] for row in Seen(demo.content).cells("Errata")[2:]]
    assert listed == [
        ["demo/own", "erratum", "no", "a - b", "a + b", "A sign is lost."],
        ["demo/ranged", "doubt", "no", "", "", "The range may be closed."],
    ]


def test_inputs_refuse_what_is_implausible_or_not_a_choice(demo):
    rules = demo.book["Inputs"].data_validations.dataValidation
    number, choice = (
        next(r for r in rules if demo.inputs[p].coordinate in r.sqref) for p in ("extra.a", "extra.grade")
    )
    assert (number.type, number.formula1, number.formula2) == ("decimal", "-100.0", "100.0")
    assert [cell.value for (cell,) in demo.book["Workings"][choice.formula1.partition("!")[2]]] == ["a", "C", "B"]


def test_what_no_rule_reads_is_left_out(demo):
    assert "materials.1.4462.yield_strength" in demo.inputs
    assert "materials.1.4462.tensile_strength" not in demo.inputs


def test_formulas_keep_within_the_limits_and_functions_of_excel(demo, propeller):
    found = [re.sub(r'"[^"]*"', '""', text) for text in formulas(demo.content) + formulas(propeller[1])]
    levels = (itertools.accumulate((sign == "(") - (sign == ")") for sign in text) for text in found)
    assert {name for text in found for name in re.findall(r"([\w.]+)\(", text)} <= set(FUNCTIONS.split())
    assert max(map(len, found)) <= 8192
    assert max(map(max, levels)) <= 64


@pytest.mark.parametrize("text", ['=1+1&"x"', "@SUM(A1)", "<r>x</r>", "https://example.org", "FILTER(A1)"])
def test_what_a_user_typed_stays_text(demo, text):
    typed = {"project.name": text, "project.number": text, "extra.tag": text, "evidence.demo/seen": text}
    typed["substantiated.demo/allowed.source"] = text
    design = {**DESIGN, "materials": {text.replace(".", ". "): {"yield_strength": "450 MPa"}}}
    typed[f"{TAIL}.material"] = next(iter(design["materials"]))
    content = workbook(classcheck.check(classcheck.load(design, typed), rules_path=demo.rules_path))
    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True)
    cells = [cell for name in ("Summary", "Inputs") for row in book[name] for cell in row if cell.value == text]
    assert len(cells) >= 3
    assert {cell.data_type for cell in cells} == {"s"}
    assert not any(escape(text[1:]) in formula for formula in formulas(content))
