"""What a check of many designs comes to."""

from dataclasses import dataclass
from pathlib import Path

from classcheck.schemas.result import OPEN_STATUSES, Status, Verdict

PLACEHOLDER = "{design}"  # stands for the name of each design in the name of an output


@dataclass(frozen=True, slots=True)
class Finding:
    """One check on one design: the worst status and the highest utilisation of its rows.

    Its `basis` is `stated` if that of any row is.
    """

    id: str
    clause: str
    title: str
    level: str
    status: Status
    utilisation: float | None
    basis: str = "calculated"

    @property
    def needs_work(self) -> bool:
        return self.level == "requirement" and (self.status == "fail" or self.status in OPEN_STATUSES)


@dataclass(frozen=True)
class Scope:
    """A pack as one design used it. `scope` says which of its checks were run."""

    id: str
    edition: str
    sha256: str
    scope: str
    narrowed: bool


@dataclass(frozen=True)
class Member:
    """One design of a fleet. It has no verdict if it could not be checked; `faults` then say why.

    With a verdict, `faults` are about its reports. `changes` is a sentence on what differs from an earlier revision.
    """

    name: str
    file: Path
    verdict: Verdict | None = None
    title: str = ""
    design_sha256: str = ""
    packs: tuple[Scope, ...] = ()
    checks: tuple[Finding, ...] = ()
    changes: str = ""
    faults: tuple[str, ...] = ()
    reports: tuple[Path, ...] = ()
    stale: tuple[Path, ...] = ()
    not_described: tuple[str, ...] = ()
