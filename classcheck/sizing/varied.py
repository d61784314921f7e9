"""An input that `size` or `sweep` varies, and the statuses that a point can have."""

from dataclasses import dataclass

from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.scalars import Fact
from classcheck.schemas.result import STATUSES

# Arrays hold a status as its place in this list, so the least code is the worst status.
POINT_STATUSES = ("implausible", *STATUSES)
IMPLAUSIBLE, FAIL, ERROR, OUT_OF_RANGE, INCOMPLETE, REVIEW, ATTESTED, PASS, NOT_APPLICABLE = range(len(POINT_STATUSES))
POINT_VERDICTS = ("implausible", "non-compliant", "open", "compliant")
NUMERIC_KINDS = ("quantity", "whole", "taper")


@dataclass(frozen=True)
class VariedInput:
    """`current` is the design's own value, in the field's unit; None if it gives none."""

    path: str
    spec: Spec
    current: Fact | None

    @property
    def unit(self) -> str:
        return self.spec.unit

    @property
    def title(self) -> str:
        return self.spec.description

    @property
    def numeric(self) -> bool:
        return self.spec.kind in NUMERIC_KINDS

    @property
    def whole(self) -> bool:
        return self.spec.kind == "whole"
