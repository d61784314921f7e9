"""The results of `calc` and `explain`: one step, with the trace behind it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from classcheck.schemas.design.scalars import Fact
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Origin, Step
from classcheck.units.quantities import Quantity, make_quantity


@dataclass(frozen=True)
class Influence:
    """`elasticity` is the per cent by which a utilisation changes for one per cent more of this value.

    `path` is the input's, also where a default stands in for it; for a substantiated value it is the rule's id.
    """

    path: str
    title: str
    value: float
    unit: str
    origin: Origin
    elasticity: float


@dataclass(frozen=True)
class Ranking:
    """The strongest first. `not_ranked` are the components whose many fields only a numerical method reads."""

    influences: tuple[Influence, ...] = ()
    not_ranked: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Calculation:
    """`row` is there for a check or review item."""

    step: Step
    steps: Sequence[Step] = field(repr=False)
    row: Row | None = None
    rank: Callable[[], Ranking] = field(default=Ranking, repr=False)

    @cached_property
    def ranking(self) -> Ranking:
        """Worked out when first asked for. It is empty unless this is a check of a design, with a utilisation."""
        return self.rank()

    @property
    def influences(self) -> tuple[Influence, ...]:
        return self.ranking.influences

    @property
    def value(self) -> Fact | None:
        return self.step.value

    @property
    def unit(self) -> str:
        return self.step.unit

    @property
    def quantity(self) -> "Quantity | None":
        """The value as a pint quantity; None unless it is a number."""
        return make_quantity(self.value, self.unit)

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

    def _repr_latex_(self) -> str:
        """What a notebook shows."""
        from classcheck.schemas.latex import calculation_latex

        return calculation_latex(self.step, self.steps, self.row)
