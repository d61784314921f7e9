"""What sizing one input comes to."""

from dataclasses import dataclass
from typing import Literal

from classcheck.schemas.model.design import Design
from classcheck.schemas.result import PackUse, Row
from classcheck.schemas.varied import VariedInput

Outcome = Literal["solved", "no-solution", "open"]
SIZING_EXIT_CODES = {"solved": 0, "no-solution": 1, "open": 3}


@dataclass(frozen=True)
class End:
    """One end of a range, in the field's unit. `value` is rounded into the range, and was checked there.

    `governing` has the rows that end the range, as they stand at the figure `beyond`. If there are none, only the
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

    def __contains__(self, figure: float) -> bool:
        return self.low.value <= figure <= self.high.value


@dataclass(frozen=True)
class Need:
    """The ranges in which one check passes. If there are none, `row` is the check at its best, which is at `at`."""

    row: Row
    at: float
    ranges: tuple[Range, ...]


@dataclass(eq=False, repr=False)
class Solution:
    """In `ranges` every check that depends on the input passes, but for those that are `unevaluated`.

    These lack an input, a document or a review throughout the ranges, or are items that a person must judge.
    In the `undecided` ranges none fails, but some have no answer. Each of the `conflicts` is a set of checks
    that cannot pass together.
    `failing_anyway` are failures and contradictions that the input has no bearing on.
    """

    design: Design
    packs: tuple[PackUse, ...]
    input: VariedInput
    guidance: bool
    searched: Range
    dependent: int
    ranges: tuple[Range, ...] = ()
    undecided: tuple[Range, ...] = ()
    conflicts: tuple[tuple[Need, ...], ...] = ()
    unevaluated: tuple[Row, ...] = ()
    failing_anyway: tuple[Row, ...] = ()
    current_passes: bool | None = None
    notes: tuple[str, ...] = ()

    @property
    def outcome(self) -> Outcome:
        return "solved" if self.ranges else "no-solution" if self.conflicts and not self.undecided else "open"

    def __repr__(self) -> str:
        spans = ", ".join(f"{r.low.value:g} to {r.high.value:g} {self.input.unit}".strip() for r in self.ranges)
        return f"<{type(self).__name__}: {self.input.path}, {spans or self.outcome}>"
