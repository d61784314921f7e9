"""A form as a workbook, with a sheet each for the design, its materials, evidence, substantiated values and claims."""

import datetime
import textwrap
from collections.abc import Sequence
from typing import Any, NamedTuple

from classcheck.inputs.forms.form import Form, Line
from classcheck.inputs.forms.rows import Row, claim_rows, claim_settings, design_rows
from classcheck.inputs.tables.cells import without_apostrophe
from classcheck.inputs.tables.design_table import GUIDANCE
from classcheck.output.workbooks import STYLES, Book, Column, Sheet
from classcheck.schemas.design.scalars import NONE

_PATH = Column("Path", 44, "quiet")
_DESCRIPTION = Column("Description", 40)
_VALUE = Column("Value", 18, "entry")
_UNIT = Column("Unit", 9)
_NOTES = Column("Notes", 26, "entry")
_CLAUSES = Column("Clauses", 26, "quiet")
_INPUTS = (_PATH, _DESCRIPTION, _VALUE, _UNIT, Column("Expected", 20, "quiet"), Column("Need", 16), _CLAUSES, _NOTES)
_TABLES = {
    "Design": _INPUTS,
    "Materials": _INPUTS,
    "Evidence": (
        _PATH,
        Column("Description", 70),
        Column("Value", 40, "entry"),
        Column("Clauses", 20, "quiet"),
        _NOTES,
    ),
    "Substantiated": (_PATH, _DESCRIPTION, _VALUE, _UNIT, Column("Source", 36, "entry"), _CLAUSES, _NOTES),
}
_CLAIMS = (
    Column("Id", 34),
    Column("Description", 50),
    Column("Clauses", 13, "quiet"),
    Column("Subject", 18, "entry"),
    Column("Case", 14),
    Column("Stated", 14, "entry"),
    _UNIT,
    Column("Tolerance", 11, "entry"),
    Column("Where", 16, "entry"),
    _NOTES,
)
_ADVICE = {
    "Design": "Fill in the Value column; change the unit if yours is another. Leave empty what is not known: it is "
    "never taken as zero. A component with nothing filled in does not exist, unless its heading says yes. Say none "
    "on the heading of a part that the vessel lacks. For one more member, copy its rows and change its name in "
    "the paths.",
    "Materials": "A part names one of these on the Design sheet. To rename one, replace its name on every sheet. Fill "
    "in only the properties that its parts need.",
    "Evidence": "These are analyses, and requirements that need a person's judgement. Under Value, name the document "
    "of each.",
    "Substantiated": "Only where an analysis or test replaces the rule's own figure. Give the figure and its source.",
    "Claims": "For `classcheck audit`: under Stated, give the calculation's own figure with the digits that it prints, "
    "or its verdict. Rows with nothing stated are passed over. Where there are several components, copy the row and "
    "name one under Subject.",
}


class _DropDown(NamedTuple):
    sheet: Sheet
    row: int
    column: int
    choices: tuple[str, ...]


class _Book(Book):
    """A workbook in which a style may end in `|` and a number format, as in `entry|0.00`."""

    def __init__(self, form: Form) -> None:
        super().__init__(form.title)
        self.form = form
        self.drop_downs: list[_DropDown] = []
        self._number_styles: dict[str, Any] = {}

    def style(self, names: str) -> Any:
        plain_names, _, number_format = names.partition("|")
        if not number_format:
            return super().style(names)
        if names not in self._number_styles:
            base = super().style(plain_names)
            look = {"align": "left", "valign": "top", "font_name": base.font_name, "font_size": base.font_size}
            for name in plain_names.split():
                look |= STYLES[name]
            look |= {"text_wrap": True, "num_format": number_format}
            self._number_styles[names] = self.raw.add_format(look)
        return self._number_styles[names]


def content(form: Form) -> bytes:
    book = _Book(form)
    all_rows = list(design_rows(form))
    for name, columns in _TABLES.items():
        rows = [row for row in all_rows if _sheet_of(row.line) == name]
        if rows:
            sheet = _start_sheet(book, name, columns, rows)
            _write_rows(book, sheet, rows)
    if form.claims:
        rows = list(claim_rows(form))
        sheet = _start_sheet(book, "Claims", _CLAIMS, rows, claim_settings(form))
        _write_rows(book, sheet, rows)
    _add_drop_downs(book)
    return book.finished()


def _sheet_of(line: Line) -> str:
    if "evidence" in line.keys[:-1]:
        return "Evidence"
    if line.keys[-3:-2] == ("substantiated",):
        return "Substantiated"
    return "Materials" if line.keys[0] == "materials" else "Design"


def _start_sheet(
    book: _Book, name: str, columns: Sequence[Column], rows: list[Row], settings: Sequence[Row] = ()
) -> Sheet:
    """Adds a sheet with its title, settings and header. A column of guidance that would stay empty is left out."""
    empty = {name for name in GUIDANCE if not any(row.cells[name] for row in rows)}
    shown = [column for column in columns if column.title.lower() not in empty]
    sheet = book.sheet(name, [column.width for column in shown])
    sheet.paragraph(book.form.title if name == "Design" else name, "title")
    if book.form.is_template:
        sheet.paragraph(_ADVICE[name], "quiet")
    for row in settings:
        sheet.put(sheet.row, 0, row.cells["name"].replace("_", " ").capitalize(), "ruled bold")
        sheet.put(sheet.row, 1, _keep_apostrophe(row.cells["value"]), "ruled entry|@")
        sheet.put(sheet.row, 2, row.line.spec.description if book.form.is_template else row.line.note, "quiet line")
        sheet.row += 1
    if settings:
        sheet.row += 1
    sheet.head(shown)
    return sheet


def _write_rows(book: _Book, sheet: Sheet, rows: list[Row]) -> None:
    for row in rows:
        for number, column in enumerate(sheet.columns):
            text = _keep_apostrophe(row.cells.get(column.title.lower(), ""))
            style = "band" if row.line.is_heading and column is not _NOTES else f"ruled {column.style}"
            if column.title in ("Value", "Stated"):
                _write_value(book, sheet, number, row.line, text, style)
            else:
                sheet.put(sheet.row, number, text, f"{style}|@")
        sheet.raw.set_row(sheet.row, _row_height(row, sheet.columns))
        sheet.row += 1
    sheet.finish()


def _keep_apostrophe(text: str) -> str:
    """Doubles a leading apostrophe that reading the cell would drop."""
    return text if without_apostrophe(text) == text else f"'{text}"


def _row_height(row: Row, columns: Sequence[Column]) -> float:
    """Estimates the height in points, because not every program fits a row to its text."""
    most_lines = 1
    for column in columns:
        text = row.cells.get(column.title.lower(), "")[:3000]
        line_length = int(column.width * 1.15)
        lines = sum(len(textwrap.wrap(part, line_length)) or 1 for part in text.split("\n"))
        most_lines = max(most_lines, lines)
    return min(409, 12 * most_lines + 3)


def _write_value(book: _Book, sheet: Sheet, column: int, line: Line, text: str, style: str) -> None:
    """Stores a number or a date as such, so that formulas can use it. All else is Text, which Excel leaves alone."""
    if book.form.is_number(line, text):
        sheet.put(sheet.row, column, float(text), f"{style}|{_format_for_digits(text)}")
    elif line.spec.kind == "date" and (day := _read_day(text)):
        sheet.raw.write_datetime(sheet.row, column, day, book.style(f"{style}|yyyy-mm-dd"))
    else:
        code = {"quantity": "General", "whole": "General", "date": "yyyy-mm-dd"}.get(line.spec.kind, "@")
        sheet.put(sheet.row, column, text, f"{style}|{code}")
    if choices := _choices(line, book.form):
        book.drop_downs.append(_DropDown(sheet, sheet.row, column, choices))


def _format_for_digits(number: str) -> str:
    """Returns a number format that shows the digits as they were typed."""
    decimals = len(number.partition(".")[2])
    if decimals == 0:
        return "0" if len(number) > 10 else "General"
    if decimals > 9 or number.endswith("0"):
        return "0." + "0" * decimals
    return "General"


def _read_day(text: str) -> datetime.date | None:
    try:
        day = datetime.date.fromisoformat(text)
    except ValueError:
        return None
    return day if day.isoformat() == text and 1900 < day.year < 9000 else None


def _choices(line: Line, form: Form) -> tuple[str, ...]:
    if line.spec.target:
        return tuple(other.keys[1] for other in form.design if other.is_heading and other.keys[0] == line.spec.target)
    if line.spec.kind == "part":
        return ("yes", "no", NONE)
    return ("yes", "no") if line.spec.kind == "flag" else tuple(line.spec.choices)


def _add_drop_downs(book: _Book) -> None:
    """Puts the choices on a sheet of their own. A list inside a validation must be short, and cannot hold a comma."""
    sheet = book.sheet("Lists", [40], landscape=False)
    ranges = {}
    sheet.paragraph("The choices of the drop-down lists", "heading")
    for choices in dict.fromkeys(drop_down.choices for drop_down in book.drop_downs):
        ranges[choices] = f"=Lists!$A${sheet.row + 1}:$A${sheet.row + len(choices)}"
        for choice in choices:
            sheet.put(sheet.row, 0, choice, "text|@")
            sheet.row += 1
        sheet.row += 1
    for owner, row, column, choices in book.drop_downs:
        rule = {"validate": "list", "source": ranges[choices], "show_error": False}  # other spellings are read too
        owner.raw.data_validation(row, column, row, column, rule)
