"""What differs between a result and the report of an earlier revision."""

from dataclasses import dataclass
from functools import cached_property
from typing import Generic, Literal, TypeVar

Kind = Literal["added", "removed", "status", "figures", "remarks"]
Side = TypeVar("Side")


@dataclass(frozen=True)
class Reading:
    """An input or a value. `origin` is empty for an input."""

    value: float | str | bool | None
    unit: str = ""
    origin: str = ""


@dataclass(frozen=True)
class Standing:
    """How a row of the matrix stood."""

    status: str
    level: str
    provided: Reading | None
    operator: str | None
    required: Reading | None
    utilisation: float | None
    reason: str
    missing: tuple[str, ...]


@dataclass(frozen=True)
class Applied:
    """How a pack was applied. `sections` is None for the whole pack, and empty where it only lent values."""

    edition: str
    sections: tuple[str, ...] | None
    sha256: str


@dataclass(frozen=True)
class Change(Generic[Side]):
    """`id` is that of a rule or a pack, or an input's path. The side on which it does not exist is None."""

    id: str
    before: Side | None
    after: Side | None
    title: str = ""
    subject: str = ""
    case: str | None = None


@dataclass(frozen=True)
class RowChange(Change[Standing]):
    """`kind` is the gravest thing that changed."""

    kind: Kind = "figures"
    clause: str = ""


@dataclass(frozen=True)
class Changes:
    """The first five fields are of the earlier report. `notes` say what limits the comparison."""

    file: str
    revision: str
    verdict: str
    design_sha256: str
    tool_version: str
    packs: tuple[Change[Applied], ...]
    inputs: tuple[Change[Reading], ...]
    checks: tuple[RowChange, ...]
    values: tuple[Change[Reading], ...]
    notes: tuple[str, ...] = ()

    @cached_property
    def _by_row(self) -> dict[tuple[str, str, str | None], RowChange]:
        return {(change.id, change.subject, change.case): change for change in self.checks}

    def of_row(self, id: str, subject: str, case: str | None) -> RowChange | None:
        return self._by_row.get((id, subject, case))

    @cached_property
    def input_paths(self) -> frozenset[str]:
        return frozenset(change.id for change in self.inputs)
