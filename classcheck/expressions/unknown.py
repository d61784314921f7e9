"""The outcome of a step that has no value. It passes through arithmetic, and never turns into a number."""

from dataclasses import dataclass
from typing import Literal, NoReturn

Gap = Literal["incomplete", "out-of-range", "error"]
_RANK = {"incomplete": 0, "out-of-range": 1, "error": 2}


@dataclass(frozen=True, slots=True)
class Unknown:
    """Why there is no value.

    `applies` is about the step that gave it: False if its rule does not apply, None if that is itself unknown. To use
    a value that does not apply is an error, so that is its `status`. `source` is the id of the rule in which an error
    arose, or of the pack that has no edition for the contract date. `overflow` marks a number that is too large.
    """

    status: Gap
    missing: tuple[str, ...] = ()
    reason: str = ""
    applies: bool | None = True
    source: str = ""
    overflow: bool = False

    def joined(self, other: object) -> "Unknown":
        """Return the worse status of the two with its reason, and all that either is missing."""
        if not isinstance(other, Unknown) or other is self:
            return self
        worse = other if _RANK[other.status] > _RANK[self.status] else self
        missing = tuple(dict.fromkeys(self.missing + other.missing))
        if worse.applies and missing == worse.missing:
            return worse
        return Unknown(worse.status, missing, worse.reason, source=worse.source, overflow=worse.overflow)

    def __neg__(self) -> "Unknown":
        return self

    def __bool__(self) -> NoReturn:
        raise TypeError("an unknown value is neither true nor false")

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = joined
