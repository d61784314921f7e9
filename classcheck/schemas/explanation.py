"""The results of `calc` and `explain`: one step, with the trace behind it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from classcheck.schemas.result import Row
from classcheck.schemas.scalars import Fact
from classcheck.schemas.trace import Step


@dataclass(frozen=True, eq=False)
class Calculation:
    """`row` is there for a check or review item."""

    step: Step
    steps: Sequence[Step] = field(repr=False)
    row: Row | None = None

    @property
    def value(self) -> Fact | None:
        return self.step.value

    @property
    def unit(self) -> str:
        return self.step.unit

    @property
    def status(self) -> str:
        """A check's status; for a value, `known` or why it is not."""
        return self.row.status if self.row else self.step.status

    @property
    def missing(self) -> tuple[str, ...]:
        return self.step.missing

    @property
    def utilisation(self) -> float | None:
        return self.row.utilisation if self.row else None
