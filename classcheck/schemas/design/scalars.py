"""One typed entry to the value of one field."""

import datetime
import re
from collections.abc import Mapping
from functools import lru_cache

from classcheck.errors import ParseError, nearest, quoted
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.tree import Unreadable
from classcheck.units.conversion import read_quantity
from classcheck.units.dates import day_number, read_date
from classcheck.units.numbers import Mark, read_number

Fact = float | bool | str
BLANKS = frozenset({"", "-", "–", "—", "n/a", "n.a.", "tbd", "tba", "tbc"})
NONE = "none"
_FLAGS = dict.fromkeys(("yes", "y", "true", "1"), True) | dict.fromkeys(("no", "n", "false", "0"), False)
_THREAD = re.compile(r"M ?([0-9]{1,3}(?:[.,][0-9]{1,2})?)(?: ?[x×*] ?([0-9]{1,2}(?:[.,][0-9]{1,2})?))?", re.IGNORECASE)


def is_blank(entry: object) -> bool:
    """Whether an entry says that the value is not given."""
    return isinstance(entry, str) and entry.strip().lower() in BLANKS


def is_to_come(entry: object) -> bool:
    """Whether an entry says, as `TBD` does, that something will be given later."""
    return isinstance(entry, str) and entry.strip().lower() in ("tbd", "tba", "tbc")


def is_none(entry: object) -> bool:
    """Whether an entry says that there is no such part."""
    return isinstance(entry, str) and entry.strip().lower() == NONE


def read_scalar(spec: Spec, text: str, mark: Mark = "unstated") -> Fact | datetime.date:
    """Returns the entry's value, in the field's unit. Raises ParseError."""
    if isinstance(text, Unreadable):
        raise ParseError(text.reason)
    if getattr(text, "exact", False):
        mark = "point"
    match spec.kind:
        case "quantity":
            return read_quantity(text, spec.unit, mark).number
        case "whole":
            return _read_whole(text, mark)
        case "taper":
            return _read_taper(text, mark)
        case "flag":
            return _read_flag(text)
        case "choice":
            return _read_choice(spec, text)
        case "date":
            return read_date(text)
        case "thread":
            return "M" + "x".join(f"{size:g}" for size in thread_sizes(text).values())
    return str(text).strip()


def read_fact(spec: Spec, text: str, mark: Mark = "unstated") -> Fact:
    """Returns the entry as a formula sees it: a date is its day number, and a count is a float."""
    value = read_scalar(spec, text, mark)
    if isinstance(value, datetime.date):
        return day_number(value)
    return float(value) if spec.kind == "whole" else value


def require_plausible(spec: Spec, value: object, typed: str) -> None:
    if spec.low is None or spec.high is None or not isinstance(value, int | float):
        return
    if not spec.low <= value <= spec.high:
        expected = f"{spec.low:g} to {spec.high:g} {spec.unit}".strip()
        raise ParseError(f"{quoted(typed)} is implausible; expected {expected}")


@lru_cache(maxsize=256)
def thread_sizes(text: str) -> Mapping[str, float]:
    """The `diameter` of a metric thread in mm, and its `pitch` if the designation has one."""
    match = _THREAD.fullmatch(text.strip())
    if match is None:
        raise ParseError(f"found {quoted(text)}; expected a metric thread such as M16 or M85x4")
    typed = zip(("diameter", "pitch"), match.groups(), strict=True)
    sizes = {name: float(size.replace(",", ".")) for name, size in typed if size}
    if sizes["diameter"] < 1 or not 0 < sizes.get("pitch", 0.1) <= sizes["diameter"] / 3:
        raise ParseError(f"{quoted(text)} is implausible; expected the diameter, then the pitch, as in M85x4")
    return sizes


def _read_whole(text: str, mark: Mark) -> int:
    number = read_quantity(text, "", mark).number
    if not number.is_integer():
        raise ParseError(f"{quoted(text)} is implausible; expected a whole number")
    return int(number)


def _read_taper(text: str, mark: Mark) -> float:
    sides = re.split(r"[:/]", text)
    if len(sides) != 2:
        return read_quantity(text, "", mark).number
    rise, run = (read_number(side, mark) for side in sides)
    if rise.rest or run.rest or not run.number:
        raise ParseError(f"found {quoted(text)}; expected a taper such as 1:20")
    return rise.number / run.number


def _read_flag(text: str) -> bool:
    if (value := _FLAGS.get(text.strip().lower())) is None:
        raise ParseError(f"found {quoted(text)}; expected yes or no")
    return value


def _read_choice(spec: Spec, text: str) -> str:
    typed = _normalise(text)
    for name, spellings in spec.choices.items():
        if typed in map(_normalise, (name, *spellings)):
            return name
    raise ParseError(f"found {quoted(text)}, which is not one of its choices. {nearest(text, spec.choices)}")


def _normalise(text: str) -> str:
    return re.sub(r"[\s_()-]", "", text).casefold()
