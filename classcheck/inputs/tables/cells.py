"""The cells of a spreadsheet that hold something, each with its place, and reading the text of one."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from classcheck.errors import Fault, ParseError, quoted
from classcheck.inputs.unit_cells import with_unit
from classcheck.schemas.design.scalars import is_blank
from classcheck.schemas.tree import Text, text_at

# What a spreadsheet shows for a failed formula, in its commoner languages, and for a column that is too narrow.
_ERROR = re.compile(r"#[¡¿]?[^\W\d][\w/ .]{1,14}[!?]|#(?:N/[ABD]|NV|I/T|PUUTTUU)|#{3,}|Err:5\d\d")
# Text that a spreadsheet would run, or turn into a number or date, is written after an apostrophe.
NEEDS_APOSTROPHE = re.compile(r"'*(?:[=+@-].*|[0-9][0-9.,:/ eE+-]*)", re.DOTALL)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))


@dataclass(frozen=True, slots=True)
class Cell:
    """`text` has every digit of a number, and `shown` those that its format shows.

    `problem` says why the cell cannot be used, and `hidden` why nobody sees it. Neither matters until it is read.
    """

    text: str
    place: str
    kind: Literal["text", "number", "date", "time"] = "text"
    shown: str = ""
    calculated: bool = False
    problem: str = ""
    hidden: Fault | None = None


@dataclass(frozen=True)
class Sheet:
    """`rows` holds the cells by row and column, counted from 1. `separator` is that of a CSV file."""

    place: str
    rows: dict[int, dict[int, Cell]]
    separator: str = ""


def trimmed(text: str) -> str:
    return text.translate(_INVISIBLE).strip()


def without_apostrophe(text: str) -> str:
    """Drops the apostrophe that marks text. A workbook may have one too, if it was saved from a CSV file."""
    return text[1:] if text.startswith("'") and NEEDS_APOSTROPHE.fullmatch(text) else text


def error_in(text: str) -> str:
    """Returns a message if the text is a spreadsheet's error, such as #REF!. Otherwise returns an empty text."""
    if text[:1] in "#E" and _ERROR.fullmatch(text):
        return error_message(text)
    return ""


def error_message(error: str) -> str:
    return f"the cell holds the error {error[:20]}; correct its formula, or type the value"


def is_filled(cell: Cell | None) -> bool:
    return cell is not None and bool(cell.problem or not is_blank(cell.text))


def text_of(cell: Cell, dated: bool = False) -> Text:
    """Returns what a cell says. Unless it is `dated`, a date is refused: the spreadsheet has changed what was typed."""
    if cell.problem:
        raise ParseError(cell.problem)
    if cell.kind == "time" or (cell.kind == "date" and not dated):
        raise ParseError(
            f"the cell holds the {cell.kind} {cell.text}: the spreadsheet has probably changed what was typed. "
            "Format the cell as Text and type it again"
        )
    return text_at(cell.text, cell.place, exact=cell.kind == "number")


def text_with_unit(cell: Cell, unit: Cell | None, as_shown: bool = False) -> Text:
    """Returns a number with its unit. `as_shown` takes only the digits that the cell's format shows."""
    typed = text_of(cell)
    if unit and unit.problem:
        raise ParseError(f"its unit, at {unit.place}: {unit.problem}")
    number = cell.shown if as_shown and cell.shown else typed
    return text_at(with_unit(number, unit.text if unit else ""), cell.place, exact=typed.exact)


def hidden_faults(*cells: Cell | None) -> list[Fault]:
    """Returns the fault of the first hidden cell. Hidden input may be left over, and whoever signs does not see it."""
    return [cell.hidden for cell in cells if cell and cell.hidden][:1]


def require_no_number_as_unit(row: Mapping[str, Cell], value_column: str) -> None:
    unit = row.get("unit")
    if unit and unit.text != "1" and re.match(r"[-+]?[0-9](?!/)", unit.text):
        raise ParseError(f"found {quoted(unit.text)} in the unit column; the number belongs under `{value_column}`")
