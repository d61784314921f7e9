"""What sizing one input comes to."""

from dataclasses import dataclass
from typing import Literal

from classcheck.schemas.result import Row

Outcome = Literal["solved", "no-solution", "open"]
SIZING_EXIT_CODES = {"solved": 0, "no-solution": 1, "open": 3}


@dataclass(frozen=True)
class End:
    """One end of a range, in the field's unit. `value` is rounded into the range, and was checked there.

    `governing` has the rows that end the range, as they stand at the value `beyond`. If there are none, only the
    search ends here, and `limit` says why.
    """

    value: float
    governing: tuple[Row, ...] = ()
    beyond: float | None = None
    limit: str = ""


@dataclass(frozen=True)
class Range:
    """Both ends belong to it. `open` has the rows that keep it from passing though they do not fail."""

    low: End
    high: End
    open: tuple[Row, ...] = ()

    def __contains__(self, value: float) -> bool:
        return self.low.value <= value <= self.high.value


@dataclass(frozen=True)
class Need:
    """The ranges in which one check passes. If there are none, `row` is the check at its best, which is at `at`."""

    row: Row
    at: float
    ranges: tuple[Range, ...]
