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
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


def read_csv(path: Path, is_header: Callable[[list[str]], bool]) -> Sheet:
    """The separator is the one under which a line is a header."""
    text, name = read_text(path).rstrip(SEPARATORS + " \n"), str(path)
    if sum(map(text.count, SEPARATORS + "\n")) > NODE_LIMIT:
        raise InputError(Fault("is over the limit of a million nodes: cells, in a CSV file", name))
    lines = (
        line for line in text.split("\n") if len(line) < 20_000 and re.search("(?i)value|stated|result|claim", line)
    )
    headed = (s for line in lines for s in SEPARATORS if s in line and is_header(next(_records(line, s, False))))
    return _sheet(text, next(headed, ","), name)


def _records(text: str, separator: str, strict: bool) -> Any:
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict)


def _sheet(text: str, separator: str, name: str) -> Sheet:
    padded = re.compile(f'(?<=[^{separator}\n "])" +(?=[{separator}\n]|$)')
    sheet, line = Sheet(name, {}, separator), 1
    records = _records(padded.sub('"', text) if '""' not in text else text, separator, True)
    try:
        for record in records:
            texts = ((column, _unguarded(trimmed(typed))) for column, typed in enumerate(record, 1))
            if cells := {c: Cell(text, f"{name}:{line}", problem=error_in(text)) for c, text in texts if text}:
                sheet.rows[line] = cells
            line = records.line_num + 1
    except csv.Error as error:
        message = f"not valid CSV: {error}. Put a cell with a quotation mark in quotes, and double the mark"
        raise InputError(Fault(message, f"{name}:{line}")) from None
    return sheet


def _unguarded(text: str) -> str:
    return match[1] if (match := _TEXT_FORMULA.fullmatch(text)) else without_apostrophe(text)
