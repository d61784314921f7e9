"""A form as a workbook, with a sheet each for the design, its materials, evidence, substantiated figures and claims."""

import datetime
import textwrap
from collections.abc import Sequence
from typing import Any

from classcheck.inputs.forms.form import Form, Line
from classcheck.inputs.forms.rows import Row, claim_rows, claim_settings, design_rows
from classcheck.inputs.tables.cells import without_apostrophe
from classcheck.output.workbooks import STYLES, Book, Column, Sheet
from classcheck.schemas.design.scalars import NONE

_PATH, _DESCRIPTION = Column("Path", 44, "quiet"), Column("Description", 40)
_VALUE, _UNIT, _NOTES = Column("Value", 18, "entry"), Column("Unit", 9), Column("Notes", 26, "entry")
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
    Column("Id", 34), Column("Description", 50), Column("Clauses", 13, "quiet"), Column("Subject", 18, "entry"),
    Column("Case", 14), Column("Stated", 14, "entry"), _UNIT, Column("Tolerance", 11, "entry"),
    Column("Where", 16, "entry"), _NOTES,
)  # fmt: skip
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


class _Book(Book):
    """A style may end in `|` and a number format."""

    def __init__(self, form: Form) -> None:
        super().__init__(form.title)
        self.form, self.looks = form, dict[str, Any]()
        self.choices: list[tuple[Sheet, int, int, tuple[str, ...]]] = []

    def style(self, names: str) -> Any:
        plain, _, code = names.partition("|")
        if code and names not in self.looks:
            base = super().style(plain)
            look = {"font_name": base.font_name, "font_size": base.font_size}
            look |= {key: value for name in plain.split() for key, value in STYLES[name].items()}
            self.looks[names] = self.raw.add_format(
                {"align": "left", "valign": "top", **look, "text_wrap": True, "num_format": code}
            )
        return self.looks[names] if code else super().style(names)


def content(form: Form) -> bytes:
    book = _Book(form)
    rows = list(design_rows(form))
    for name, columns in _TABLES.items():
        if own := [row for row in rows if _sheet_of(row.line) == name]:
            _table(book, _titled(book, name, columns, own), own)
    if form.claims:
        own = list(claim_rows(form))
        _table(book, _titled(book, "Claims", _CLAIMS, own, claim_settings(form)), own)
    _drop_downs(book)
    return book.finished()


def _sheet_of(line: Line) -> str:
    if "evidence" in line.keys[:-1]:
        return "Evidence"
    if line.keys[-3:-2] == ("substantiated",):
        return "Substantiated"
    return "Materials" if line.keys[0] == "materials" else "Design"


def _titled(book: _Book, name: str, columns: Sequence[Column], rows: list[Row], settings: Sequence[Row] = ()) -> Sheet:
    """A column of guidance that would stay empty is left out."""
    guidance = ("description", "expected", "need", "clauses")
    shown = [c for c in columns if c.title.lower() not in guidance or any(r.cells[c.title.lower()] for r in rows)]
    sheet = book.sheet(name, [column.width for column in shown])
    sheet.paragraph(book.form.title if name == "Design" else name, "title")
    if book.form.is_template:
        sheet.paragraph(_ADVICE[name], "quiet")
    for row in settings:
        sheet.put(sheet.row, 0, row.cells["name"].replace("_", " ").capitalize(), "ruled bold")
        sheet.put(sheet.row, 1, _guarded(row.cells["value"]), "ruled entry|@")
        sheet.put(sheet.row, 2, row.line.spec.description if book.form.is_template else row.line.note, "quiet line")
        sheet.row += 1
    sheet.row += bool(settings)
    sheet.head(shown)
    return sheet


def _table(book: _Book, sheet: Sheet, rows: list[Row]) -> None:
    for row in rows:
        for number, column in enumerate(sheet.columns):
            text = _guarded(row.cells.get(column.title.lower(), ""))
            style = "band" if row.line.is_heading and column is not _NOTES else f"ruled {column.style}"
            if column.title in ("Value", "Stated"):
                _value(book, sheet, number, row.line, text, style)
            else:
                sheet.put(sheet.row, number, text, f"{style}|@")
        sheet.raw.set_row(sheet.row, _height(row, sheet.columns))
        sheet.row += 1
    sheet.finish()


def _guarded(text: str) -> str:
    """An apostrophe of the user's own, where reading would drop one."""
    return text if without_apostrophe(text) == text else f"'{text}"


def _height(row: Row, columns: Sequence[Column]) -> float:
    """Not every program fits a row to its text."""
    texts = ((row.cells.get(column.title.lower(), "")[:3000], int(column.width * 1.15)) for column in columns)
    lines = max(sum(len(textwrap.wrap(part, room)) or 1 for part in text.split("\n")) for text, room in texts)
    return min(409, 12 * lines + 3)


def _value(book: _Book, sheet: Sheet, column: int, line: Line, text: str, style: str) -> None:
    """A figure is a number with its digits, so that formulas can use it. All else is Text, which Excel leaves alone."""
    if book.form.is_number(line, text):
        decimals = len(text.partition(".")[2])
        code = f"0.{'0' * decimals}" if decimals > 9 or (decimals and text.endswith("0")) else "General"
        sheet.put(sheet.row, column, float(text), f"{style}|{'0' if len(text) > 10 and not decimals else code}")
    elif line.spec.kind == "date" and (day := _day(text)):
        sheet.raw.write_datetime(sheet.row, column, day, book.style(f"{style}|yyyy-mm-dd"))
    else:
        code = {"quantity": "General", "whole": "General", "date": "yyyy-mm-dd"}.get(line.spec.kind, "@")
        sheet.put(sheet.row, column, text, f"{style}|{code}")
    if choices := _choices(line, book.form):
        book.choices.append((sheet, sheet.row, column, choices))


def _day(text: str) -> datetime.date | None:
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


def _drop_downs(book: _Book) -> None:
    """The lists stand in cells, as a list inside a validation is short and cannot hold a comma."""
    sheet, ranges = book.sheet("Lists", [40], landscape=False), {}
    sheet.paragraph("The choices of the drop-down lists", "heading")
    for choices in dict.fromkeys(choices for *_, choices in book.choices):
        ranges[choices] = f"=Lists!$A${sheet.row + 1}:$A${sheet.row + len(choices)}"
        for choice in choices:
            sheet.put(sheet.row, 0, choice, "text|@")
            sheet.row += 1
        sheet.row += 1
    for owner, row, column, choices in book.choices:
        rule = {"validate": "list", "source": ranges[choices], "show_error": False}  # other spellings are read too
        owner.raw.data_validation(row, column, row, column, rule)
