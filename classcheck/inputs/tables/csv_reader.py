"""From a CSV file to a sheet of cells, whichever sign separates them."""

import csv
import io
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from classcheck.errors import Fault, InputError
from classcheck.inputs.files import read_text
from classcheck.inputs.tables.cells import Cell, Sheet, error_in, trimmed, without_apostrophe
from classcheck.inputs.yaml_reader import NODE_LIMIT

SEPARATORS = ",;\t|"
_LONGEST_HEADER = 20_000
_HEADER_WORD = re.compile("value|stated|result|claim", re.IGNORECASE)
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


def read_csv(path: Path, is_header: Callable[[list[str]], bool]) -> Sheet:
    text = read_text(path).rstrip(SEPARATORS + " \n")
    cell_count = sum(text.count(sign) for sign in SEPARATORS + "\n")
    if cell_count > NODE_LIMIT:
        raise InputError(Fault("is over the limit of a million nodes: cells, in a CSV file", str(path)))
    return _read_sheet(text, _find_separator(text, is_header), str(path))


def _find_separator(text: str, is_header: Callable[[list[str]], bool]) -> str:
    """Returns the first separator that splits a line into a header, or else the comma."""
    for line in text.split("\n"):
        if len(line) >= _LONGEST_HEADER or not _HEADER_WORD.search(line):
            continue
        for separator in SEPARATORS:
            if separator in line and is_header(next(_csv_reader(line, separator, strict=False))):
                return separator
    return ","


def _csv_reader(text: str, separator: str, strict: bool) -> Any:
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict)


def _read_sheet(text: str, separator: str, name: str) -> Sheet:
    if '""' not in text:
        spaces_after_quote = f'(?<=[^{separator}\n "])" +(?=[{separator}\n]|$)'
        text = re.sub(spaces_after_quote, '"', text)

    sheet = Sheet(name, rows={}, separator=separator)
    records = _csv_reader(text, separator, strict=True)
    line = 1
    try:
        for record in records:
            if cells := _read_cells(record, f"{name}:{line}"):
                sheet.rows[line] = cells
            line = records.line_num + 1
    except csv.Error as error:
        message = f"not valid CSV: {error}. Put a cell with a quotation mark in quotes, and double the mark"
        raise InputError(Fault(message, f"{name}:{line}")) from None
    return sheet


def _read_cells(record: list[str], place: str) -> dict[int, Cell]:
    cells = {}
    for column, typed in enumerate(record, 1):
        if text := _without_text_marks(trimmed(typed)):
            cells[column] = Cell(text, place, problem=error_in(text))
    return cells


def _without_text_marks(text: str) -> str:
    """Reads `="3.10"` and `'3.10` as 3.10. Both forms stop a spreadsheet from changing the text."""
    formula = _TEXT_FORMULA.fullmatch(text)
    return formula[1] if formula else without_apostrophe(text)
