"""What a check of one design comes to."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeVar

from classcheck.schemas.compiled import Limit
from classcheck.schemas.pack import Pack
from classcheck.schemas.rule import Level, Panel, Series
from classcheck.schemas.trace import Step
from classcheck.units.quantities import Quantity, make_quantity

Status = Literal["pass", "fail", "not-applicable", "incomplete", "review", "attested", "out-of-range", "error"]
Verdict = Literal["compliant", "non-compliant", "open"]
Basis = Literal["calculated", "stated"]
STATUSES: tuple[Status, ...] = (
    "fail",
    "error",
    "out-of-range",
    "incomplete",
    "review",
    "attested",
    "pass",
    "not-applicable",
)
OPEN_STATUSES = frozenset({"incomplete", "review", "out-of-range", "error"})
BY_CALCULATION = "-by-calculation"  # ends the id of a row that sets a calculation against a stated result
EXIT_CODES = {"compliant": 0, "non-compliant": 1, "open": 3}


@dataclass(frozen=True, slots=True)
class Amount:
    value: float
    unit: str

    @property
    def quantity(self) -> "Quantity | None":
        """The amount as a pint quantity; None for a date."""
        return make_quantity(self.value, self.unit)


@dataclass(frozen=True, slots=True)
class Citation:
    """A document that a row rests on, and the path of the entry that names it.

    It is `load_checked` if it records the loads that it was made for, or holds at any load.
    """

    path: str
    document: str
    load_checked: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    """One row of the matrix. `limit` is the comparison that governs, which `provided` and `required` come from.

    `evidence` is the document of an attested row, and `documents` are all that the row rests on. `needs_documents` has
    the path of each entry under `evidence` that it waits for. `outdated` tells of loads that have risen since an
    earlier revision. A row that `disputes` another, by id, shows that check as calculated, without the stated results.
    It shares the other row's `step`.
    """

    id: str
    pack: str
    clause: str
    title: str
    subject: str
    case: str | None
    level: Level
    status: Status
    step: Step = field(repr=False)
    reason: str = ""
    provided: Amount | None = None
    required: Amount | None = None
    utilisation: float | None = None
    missing: tuple[str, ...] = ()
    limit: Limit | None = field(default=None, repr=False)
    evidence: str = ""
    basis: Basis = "calculated"
    documents: tuple[Citation, ...] = ()
    needs_documents: tuple[str, ...] = ()
    outdated: tuple[str, ...] = ()
    disputes: str = ""


@dataclass(frozen=True)
class PackUse:
    """An edition and why it was chosen. One that is not `selected` only lent values to another.

    An `idle` one was named, but none of its rows applies.
    """

    pack: Pack
    why: str
    selected: bool = True
    sections: tuple[str, ...] | None = None
    idle: bool = False


@dataclass(frozen=True)
class Curve:
    """A series with its figures, in the units of its panel's axes. `x` is empty for bars and level lines."""

    series: Series
    label: str
    x: tuple[float, ...]
    y: tuple[float, ...]
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Plot:
    step: Step
    panels: tuple[tuple[Panel, tuple[Curve, ...]], ...]


Found = TypeVar("Found", Row, Step)


def matching(items: Sequence[Found], id: str, subject: str | None = None, case: object = None) -> list[Found]:
    """Those of this id. A subject is a component's whole path, or any run of names in it."""
    found = [item for item in items if item.id == id and (case is None or item.case == str(case))]
    if subject is None:
        return found
    return [i for i in found if i.subject == subject] or [i for i in found if f".{subject}." in f".{i.subject}."]
