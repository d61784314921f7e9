"""A form as a CSV file."""

import csv
import io
import re
from collections.abc import Iterator, Sequence

from classcheck.inputs.forms.form import Form
from classcheck.inputs.forms.rows import Row, claim_rows, claim_settings, design_rows
from classcheck.inputs.tables.cells import NEEDS_APOSTROPHE

_DESIGN = ("path", "value", "unit", "source", "notes", "description", "expected")
_CLAIMS = ("id", "subject", "case", "stated", "unit", "tolerance", "where", "notes")
_NUMBER_OR_DATE = re.compile(r"-?[0-9]+(\.[0-9]+)?|[0-9]{4}-[0-9]{2}-[0-9]{2}")
_COUNT = re.compile(r"[1-9][0-9]{0,8}")


def content(form: Form) -> bytes:
    """Writes the design if there is one, or else the claims. The byte-order mark tells Excel that it is UTF-8."""
    text = io.StringIO()
    csv.writer(text).writerows(_records(form))
    return text.getvalue().encode("utf-8-sig")


def _records(form: Form) -> Iterator[Sequence[str]]:
    if form.design:
        columns = (*_DESIGN, "need", "clauses") if form.is_template else _DESIGN
        yield columns
        yield from (_record(row, columns) for row in design_rows(form))
    else:
        yield from (_record(row, ("name", "value", "notes")) for row in claim_settings(form))
        yield _CLAIMS
        yield from (_record(row, _CLAIMS) for row in claim_rows(form))


def _record(row: Row, columns: Sequence[str]) -> list[str]:
    takes_number = row.line.is_numeric or row.line.spec.kind == "date"
    return [
        _mark_as_text(row.cells.get(column, ""), may_be_number=takes_number and column in ("value", "stated"))
        for column in columns
    ]


def _mark_as_text(text: str, may_be_number: bool) -> str:
    """Adds an apostrophe where a spreadsheet would run the text or change it, as it turns the section 3.10 into 3.1."""
    harmless = _NUMBER_OR_DATE if may_be_number else _COUNT
    if text == "-" or harmless.fullmatch(text) or not NEEDS_APOSTROPHE.fullmatch(text):
        return text
    return f"'{text}"
