import datetime
import io

import openpyxl
import pytest

from classcheck.output.workbooks import Book, Column, Live

COLUMNS = [Column("Name", 20), Column("Figure", 10, "figure"), Column("Status", 10, "status")]


def written(rows, title="Trial"):
    book = Book(title)
    book.table("Table", COLUMNS, rows, "A note")
    return book.finished()


def opened(rows, title="Trial", **options):
    return openpyxl.load_workbook(io.BytesIO(written(rows, title)), **options)["Table"]


def test_a_table_has_filters_and_a_header_that_is_frozen_and_printed_on_each_page():
    sheet = opened([["a", 1.5, "pass"], ["b", None, "fail"]])
    assert (sheet.auto_filter.ref, sheet.freeze_panes, sheet.print_title_rows) == ("A2:C4", "A3", "$2:$2")
    assert sheet.sheet_properties.pageSetUpPr.fitToPage


@pytest.mark.parametrize("text", ["=1+1", "{=A1}", "+1", "<r>x&</r>", "mailto:a@example.org", "007"])
def test_text_stays_text(text):
    cell = opened([[text, 1, "pass"]])["A3"]
    assert (cell.value, cell.data_type, cell.hyperlink) == (text, "s", None)


def test_control_codes_are_spelt_out_and_a_title_holds_no_header_code():
    sheet = opened([["a\x1bb", float("nan"), True]], title="R&D &F")
    assert [cell.value for cell in sheet[3]] == ["a\\x1bb", None, "yes"]
    assert "R&&D &&F" in sheet.oddHeader.left.text


def test_a_formula_keeps_its_stored_value():
    row = [Live('"#N/A"', "#N/A"), Live("1+1", 2), None]
    assert opened([row])["B3"].value == "=1+1"
    assert [cell.data_type for cell in opened([row], data_only=True)[3][:2]] == ["s", "n"]


def test_a_row_is_as_high_as_its_text_needs():
    heights = opened([["short", 1, ""], ["word " * 20, 1, ""]]).row_dimensions
    assert heights[4].height > 4 * 12 > 20 > (heights[3].height or 15)


def test_the_time_of_writing_is_not_in_the_bytes():
    assert openpyxl.load_workbook(io.BytesIO(written([]))).properties.modified == datetime.datetime(2000, 1, 1)
