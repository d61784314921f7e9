"""Reading the values that a sweep gives an input."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from classcheck.errors import ParseError, quoted
from classcheck.schemas.design.scalars import read_fact
from classcheck.schemas.tree import text_at
from classcheck.sizing.grid import Axis
from classcheck.sizing.varied import VariedInput
from classcheck.units.conversion import tidy
from classcheck.units.numbers import Mark

MOST_POINTS = 20_000_000
_TIDIED = 10_000


def axis_of(varied: VariedInput, typed: str | Iterable[object], mark: Mark) -> Axis:
    """From `FROM:TO:COUNT`, from `A;B;C`, or from a list. Raises ParseError."""
    if isinstance(typed, str) and ";" not in typed and varied.numeric:
        return Axis(varied, _evenly(varied, typed, mark))
    if not isinstance(typed, Iterable):
        raise ParseError(f"found {quoted(typed)}; expected FROM:TO:COUNT, or a list of values")
    entries = [entry for entry in typed.split(";") if entry.strip()] if isinstance(typed, str) else list(typed)
    if not entries:
        raise ParseError("expected at least one value")
    texts = (text_at(str(entry), "", exact=not isinstance(entry, str)) for entry in entries)
    return Axis(varied, np.array([read_fact(varied.spec, text, mark) for text in texts]))


def _evenly(varied: VariedInput, typed: str, mark: Mark) -> Any:
    pieces = [piece.strip() for piece in typed.split(":")]
    if len(pieces) != 3:
        hint = "; write a taper as 1/20" if varied.spec.kind == "taper" else ""
        raise ParseError(f"found {quoted(typed)}; expected FROM:TO:COUNT, or values separated by ;{hint}")
    first, last = (float(read_fact(varied.spec, piece, mark)) for piece in pieces[:2])
    count = int(pieces[2]) if pieces[2].isdecimal() and len(pieces[2]) < 12 else 0
    if not 2 <= count <= MOST_POINTS:
        raise ParseError(f"found a COUNT of {quoted(pieces[2])}; expected a whole number from 2 to {MOST_POINTS}")
    if first == last or not np.isfinite(last - first):
        raise ParseError(f"found {quoted(typed)}; expected FROM and TO to differ, by a value that can be held")
    if varied.whole and (last - first) % (count - 1):
        every = abs(last - first) + 1
        raise ParseError(f"is a whole number, but {count} even steps are not; a COUNT of {every:.0f} takes each one")
    steps = np.linspace(first, last, count)
    return np.array([tidy(step) for step in steps.tolist()]) if count <= _TIDIED else steps
