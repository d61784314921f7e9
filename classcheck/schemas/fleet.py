"""What a check of many designs comes to."""

from dataclasses import dataclass
from pathlib import Path

from classcheck.schemas.result import EXIT_CODES, OPEN_STATUSES, Status, Verdict
from classcheck.schemas.version import __version__


@dataclass(frozen=True, slots=True)
class Finding:
    """One check on one design: the gravest status and the highest utilisation of its rows.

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


@dataclass(frozen=True)
class Skipped:
    file: Path
    reason: str


@dataclass(frozen=True, repr=False)
class Survey:
    """`inputs` are the files that were read, which no summary is written over."""

    designs: tuple[Member, ...]
    skipped: tuple[Skipped, ...] = ()
    inputs: tuple[Path, ...] = ()

    tool_version = __version__

    @property
    def verdict(self) -> Verdict:
        """A design that could not be checked leaves it open."""
        verdicts = {member.verdict for member in self.designs}
        return "non-compliant" if "non-compliant" in verdicts else "compliant" if verdicts == {"compliant"} else "open"

    @property
    def exit_code(self) -> int:
        """The worst of the designs: 2, then 1, then 3, then 0."""
        return 2 if any(member.faults for member in self.designs) else EXIT_CODES[self.verdict]

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self.verdict}, {len(self.designs)} designs>"
