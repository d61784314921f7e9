"""Dates as people type them. Formulas see a date as its day number, the one that Excel uses."""

import datetime
import re

from classcheck.errors import ParseError, quoted

_DAY_ZERO = datetime.date(1899, 12, 30)
_MONTHS = (
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
)
_FORMS = (
    r"(?P<y>\d{4})[-/.](?P<m>\d{1,2})[-/.](?P<d>\d{1,2})(?:[ t]\d\d:\d\d(?::\d\d(?:\.\d+)?)?z?)?",
    r"(?P<d>\d{1,2})\. ?(?P<m>\d{1,2})\. ?(?P<y>\d{4})",
    r"(?P<d>\d{1,2})(?:st|nd|rd|th|\.)?[ -](?P<m>[a-z]{3,9})\.?,?[ -](?P<y>\d{4})",
    r"(?P<m>[a-z]{3,9})\.? (?P<d>\d{1,2})(?:st|nd|rd|th)?,? (?P<y>\d{4})",
)


def read_date(text: str) -> datetime.date:
    typed = " ".join(text.lower().split())
    if re.fullmatch(r"\d{1,2}[-/]\d{1,2}[-/]\d{2,4}", typed):
        raise ParseError(f"{quoted(text)} is ambiguous: day or month first? Write it as 2022-08-01")
    for form in _FORMS:
        if match := re.fullmatch(form, typed, re.ASCII):
            try:
                return datetime.date(int(match["y"]), _month(match["m"]), int(match["d"]))
            except ValueError:
                break
    raise ParseError(f"found {quoted(text)}; expected a date such as 2022-08-01")


def _month(typed: str) -> int:
    """Reads a month's number, or the start of its name. Raises ValueError."""
    if typed.isdigit():
        return int(typed)
    starts = [name[: len(typed)] for name in _MONTHS]
    return starts.index(typed) + 1


def day_number(date: datetime.date) -> float:
    return float((date - _DAY_ZERO).days)


def date_of(number: float) -> datetime.date:
    return _DAY_ZERO + datetime.timedelta(days=round(number))
