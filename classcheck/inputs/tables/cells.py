"""A spreadsheet before it has a meaning: the cells that hold something, each knowing where it stands."""

import re
from dataclasses import dataclass
from typing import Literal

from classcheck.errors import Fault

# What a spreadsheet shows for a failed formula, in its commoner languages, and for a column that is too narrow.
_ERROR = re.compile(r"#[¡¿]?[^\W\d][\w/ .]{1,14}[!?]|#(?:N/[ABD]|NV|I/T|PUUTTUU)|#{3,}|Err:5\d\d")
# Text that a spreadsheet would run, or turn into a number or date, is written after an apostrophe.
NEEDS_APOSTROPHE = re.compile(r"'*(?:[=+@-].*|[0-9][0-9.,:/ eE+-]*)", re.DOTALL)
_UNSEEN = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))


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
    return text.translate(_UNSEEN).strip()


def without_apostrophe(text: str) -> str:
    """In a workbook too, as a CSV file may have been saved as one."""
    return text[1:] if text.startswith("'") and NEEDS_APOSTROPHE.fullmatch(text) else text


def error_in(text: str) -> str:
    """The problem of a cell whose text is a spreadsheet's error."""
    return shows_error(text) if text[:1] in "#E" and _ERROR.fullmatch(text) else ""


def shows_error(text: str) -> str:
    return f"the cell holds the error {text[:20]}; mend its formula, or type the figure"
