"""The claims file, format 1: what a supplier's calculation states."""

from dataclasses import dataclass, field

from classcheck.units.numbers import Mark

FILE_FIELDS = {
    "format": "Version of the file format",
    "document": "Title of the supplier's calculation",
    "supplier": "Who issued it",
    "decimal_mark": "Decimal mark of the numbers in this file: point or comma",
    "tolerance": "For every figure that has none of its own, as a percentage",
    "verdict": "What the supplier concludes of the whole design: compliant or non-compliant",
    "claims": "The stated figures and verdicts",
}
CLAIM_FIELDS = {
    "id": "The value or check, as pack/name",
    "subject": "The component, where there are several: its path, or a name in it",
    "case": "The load case, where there are several",
    "stated": "The supplier's figure with the digits as printed; for a check: pass, fail or not applicable",
    "unit": "The unit, if it does not follow the figure",
    "tolerance": "A percentage or a figure with its unit; else half a unit of the last stated digit",
    "where": "The page or table of the supplier's document",
}


@dataclass(frozen=True)
class Claim:
    """One statement, as typed: what `stated` means depends on the rule. `places` has the line or cell of each field."""

    id: str
    stated: str
    subject: str | None = None
    case: str | None = None
    tolerance: str | None = None
    where: str = ""
    path: str = field(default="", compare=False)
    places: dict[str, str] = field(default_factory=dict, compare=False, repr=False)


@dataclass(frozen=True)
class Claims:
    """`tolerance` is a fraction. `blank` counts the entries that state nothing."""

    claims: tuple[Claim, ...] = ()
    document: str = ""
    supplier: str = ""
    verdict: str | None = None
    tolerance: float | None = None
    blank: int = field(default=0, compare=False)
    mark: Mark = field(default="unstated", compare=False)
    file: str = field(default="", compare=False)
