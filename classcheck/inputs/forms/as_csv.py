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


def content(form: Form) -> bytes:
    """With the mark by which Excel knows UTF-8. It holds the design if there is one, else the claims."""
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
    return [_guarded(row.cells.get(column, ""), row, column) for column in columns]


def _guarded(text: str, row: Row, column: str) -> str:
    """A spreadsheet would run `=1+1`, and turn the section 3.10 into 3.1 and the edition 2018-07 into a date."""
    figure = column in ("value", "stated") and (row.line.is_figure or row.line.spec.kind == "date")
    harmless = re.fullmatch(r"-?[0-9]+(\.[0-9]+)?|[0-9]{4}-[0-9]{2}-[0-9]{2}" if figure else r"[1-9][0-9]{0,8}", text)
    return f"'{text}" if NEEDS_APOSTROPHE.fullmatch(text) and not harmless and text != "-" else text
