"""What only a workbook can do to a figure: formats, dates, formulas, hidden and merged cells."""

import datetime
import io
import zipfile

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.styles import Font
from openpyxl.utils.datetime import MAC_EPOCH

import classcheck
from classcheck.inputs.claims_file import read_claims

SHAFT = "shaft_lines.main.shafts.tail."


def book_of(*rows, header=("path", "value", "unit"), **formats):
    book = openpyxl.Workbook()
    for row in (header, *rows):
        book.active.append(row)
    for cell, code in formats.items():
        book.active[cell].number_format = code
    return book


@pytest.fixture
def load(tmp_path):
    def run(book, read=classcheck.load):
        book.save(tmp_path / "d.xlsx")
        return read(tmp_path / "d.xlsx")

    return run


def refusal(run, *arguments):
    with pytest.raises(classcheck.InputError) as caught:
        run(*arguments)
    return str(caught.value)


@pytest.mark.parametrize(
    ("stored", "code", "unit"),
    [(0.185, "0%", None), (0.185, "0.0%", "%"), (18.5, '0.0"%"', None), (18.5, "0.0\\%", "%"), (18.5, "0", "%")],
)
def test_a_percentage_is_the_one_that_the_cell_means(load, stored, code, unit):
    assert load(book_of(["materials.a.elongation", stored, unit], B2=code)).materials["a"].elongation == 18.5


def test_a_unit_in_the_number_format_counts_and_can_conflict(load):
    assert load(book_of(["vessel.length", 42000], B2='#,##0 "mm"')).vessel.length == 42
    assert "unit column says m" in refusal(load, book_of(["vessel.length", 42, "m"], B2='0" ft"'))
    assert "shows thousands" in refusal(load, book_of(["vessel.displacement", 8600, "t"], B2="0.0,"))


def test_a_date_is_the_same_day_in_either_epoch(load):
    book = book_of(["project.date", datetime.datetime(2022, 8, 1, 13, 30)])
    days = [load(book).project.date]
    book.epoch = MAC_EPOCH
    assert [*days, load(book).project.date] == [datetime.date(2022, 8, 1)] * 2


@pytest.mark.parametrize(
    "row",
    [
        ["vessel.draught", datetime.date(2024, 5, 1), "m"],
        ["rules.1.edition", datetime.date(2018, 7, 1)],
        ["rules.1.sections", 3.1],
        [SHAFT + "propeller_fit.taper", datetime.time(1, 20)],
        [SHAFT + "propeller_fit.taper", (60 + 80) / 1440],
    ],
)
def test_what_excel_has_made_of_the_input_is_refused_naming_the_cell(load, row):
    message = refusal(load, book_of(row, ["rules.1.pack", "fsicr"]))
    assert "d.xlsx:Sheet!B2" in message and "as Text" in message


def test_a_section_typed_as_text_or_as_a_whole_number_is_kept(load):
    rows = [["rules.1.pack", "a"], ["rules.1.sections", "3.10"], ["rules.2", "b@2021"], ["rules.2.sections", 6]]
    assert [(s.edition, s.sections) for s in load(book_of(*rows)).rules] == [(None, ("3.10",)), ("2021", ("6",))]


def with_formula(path, formula, *stored):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["path", "value", "unit"])
        sheet.write_row(1, 0, [SHAFT + "bore", None, "mm"])
        sheet.write_formula(1, 1, formula, None, *stored)
    return path


def edited(path, old, new):
    with zipfile.ZipFile(io.BytesIO(path.read_bytes())) as source, zipfile.ZipFile(path, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return path


def test_a_formula_gives_its_stored_value(tmp_path):
    assert (
        classcheck.load(with_formula(tmp_path / "d.xlsx", "=2*60", 120)).shaft_lines["main"].shafts["tail"].bore == 120
    )


def test_a_formula_that_was_never_worked_out_is_refused(load, tmp_path):
    assert "B2: vessel.length: the formula has no stored value" in refusal(
        load, book_of(["vessel.length", "=6*7", "m"])
    )
    assert "no stored value" in refusal(classcheck.load, with_formula(tmp_path / "zero.xlsx", "=2*60"))


def test_a_link_to_an_empty_cell_is_not_zero(tmp_path):
    file = edited(with_formula(tmp_path / "d.xlsx", "=$H$9", 0), b' fullCalcOnLoad="1"', b"")
    assert "$H$9 is empty" in refusal(classcheck.load, file)
    assert classcheck.load(edited(file, b"$H$9", b"1-1")).shaft_lines["main"].shafts["tail"].bore == 0


def test_errors_outside_the_columns_that_are_read_do_not_matter(load):
    assert load(book_of(["vessel.length", 42, "m", "#REF!", "=1/0"])).vessel.length == 42


@pytest.mark.parametrize("what", ["row", "column", "sheet", "struck"])
def test_input_that_nobody_sees_is_refused(load, what):
    book = book_of(["vessel.length", 42, "m"])
    sheet = book.active
    book.active = book.create_sheet()
    sheet.row_dimensions[2].hidden, sheet.column_dimensions["B"].hidden = what == "row", what == "column"
    sheet.sheet_state, sheet["B2"].font = "hidden" if what == "sheet" else "visible", Font(strike=what == "struck")
    assert ("struck through" if what == "struck" else f"the {what} is hidden") in refusal(load, book)


def test_rows_that_are_filtered_folded_or_hidden_while_empty_are_no_fault(load):
    book = book_of(["vessel.length", 42, "m"], ["vessel.breadth", 9, "m"], ["vessel.draught", None, "m"])
    book.active.auto_filter.ref = "A1:C2"
    book.active.auto_filter.add_filter_column(0, ["x"])
    book.active.row_dimensions.group(3, hidden=True)
    book.active.row_dimensions[2].hidden = book.active.row_dimensions[4].hidden = True
    assert load(book).vessel.model_dump(exclude_none=True, exclude_defaults=True) == {"length": 42, "breadth": 9}


def test_a_merged_cell_holds_for_each_of_its_rows(load):
    book = book_of(["Rudders"], ["rudders.port.area", 2.5, "m2"], ["rudders.starboard.area"])
    for span in ("A2:C2", "B3:B4", "C3:C4"):
        book.active.merge_cells(span)
    assert [rudder.area for rudder in load(book).rudders.values()] == [2.5, 2.5]


def test_a_sheet_of_paths_with_a_misspelt_header_is_not_passed_over(load):
    book = book_of(["vessel.length", 42, "m"])
    book.create_sheet("Notes").append(["Weight", 12])
    assert load(book).vessel.length == 42
    jets = book.create_sheet("Jets")
    jets.append(["pth", "value"])
    jets.append(["waterjets.port", "yes"])
    assert "Jets!A2" in refusal(load, book)


@pytest.mark.parametrize(
    ("stored", "code", "stated"),
    [
        (813.4, "0.00", "813.40"),
        (969.14873, "0.0#", "969.15"),
        (0.125, "0.00", "0.13"),
        (1234567.8, "#,##0", "1234568"),
        (123456, "0.00E+00", "1.23e5"),
        (2 / 3, "General", "0.6666666667"),
        (0.005, "0.0%", "0.5 %"),
        (-4.26, "0.0;(0.0)", "-4.3"),
    ],
)
def test_a_claim_states_the_digits_that_its_cell_shows(load, stored, code, stated):
    book = book_of(["a/b", stored], header=("id", "stated"), B2=code)
    assert load(book, read_claims).claims[0].stated == stated


def test_a_claim_in_a_date_or_an_unworked_formula_is_refused(load):
    book = book_of(["a/b", datetime.date(2024, 5, 1)], ["a/c", "=1+1"], header=("id", "stated"))
    assert [fault.split(": ")[0][-3:] for fault in refusal(load, book, read_claims).splitlines()] == ["!B2", "!B3"]


def test_an_id_merged_over_load_cases_gives_a_claim_for_each(load):
    book = book_of(["a/F", 1, 10], [None, 2, 20], header=("id", "case", "stated"))
    book.active.merge_cells("A2:A3")
    assert [(c.id, c.case, c.stated) for c in load(book, read_claims).claims] == [
        ("a/F", "1", "10"),
        ("a/F", "2", "20"),
    ]


@given(st.floats(2, 500), st.sampled_from(["General", "0", "0.00", "#,##0.0", "0.0E+00", "# ?/?", "@", '0.0 "m"']))
def test_a_design_takes_every_digit_whatever_the_format_shows(tmp_path_factory, length, code):
    book_of(["vessel.length", length, "m"], B2=code).save(file := tmp_path_factory.getbasetemp() / "digits.xlsx")
    assert classcheck.load(file).vessel.length == pytest.approx(length, rel=1e-14)


@given(
    st.sampled_from(
        [b"<v>42</v>", b't="n"', b'r="B2"', b'r="2"', b's="1"', b"rId1", b"sheet1", b"<sheetData>", b"164"]
    ),
    st.sampled_from(
        [b"", b"<v>1e999</v>", b"<v>x</v>", b"<f/>", b't="s"', b't="d"', b'r="0"', b'r="-"', b's="99"', b"\xff"]
    ),
    st.text(st.sampled_from('0#.,;%E+"\\_*[]dm? '), min_size=1, max_size=8),
)
def test_any_damage_to_a_workbook_gives_a_design_or_a_refusal(tmp_path_factory, old, new, code):
    book_of(["vessel.length", 42, "m"], B2=code).save(file := tmp_path_factory.getbasetemp() / "damaged.xlsx")
    try:
        vessel = classcheck.load(edited(file, old, new)).vessel
    except classcheck.InputError as error:
        assert all(fault.place for fault in error.faults)
    else:
        assert vessel is None or vessel.length == 42
