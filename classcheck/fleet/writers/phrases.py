"""The words that the summaries of a fleet share."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING

from classcheck.fleet.members import Finding, Member
from classcheck.schemas.result import STATUSES

if TYPE_CHECKING:
    from classcheck.fleet.result import Fleet

NOT_CHECKED = "not-checked"


def verdict_of(member: Member) -> str:
    return member.verdict or NOT_CHECKED


def tally(fleet: Fleet) -> str:
    counts = Counter(map(verdict_of, fleet.designs))
    words = ("non-compliant", NOT_CHECKED, "open", "compliant")
    unwritten = sum(1 for member in fleet.designs if member.verdict and member.faults)
    verdicts = ", ".join(f"{counts[word]} {word}" for word in words if counts[word])
    return f"Designs: {verdicts}." + (f" The reports of {unwritten} could not be written." if unwritten else "")


def counts_text(member: Member) -> str:
    """Of the requirements, each counted once however many rows it has."""
    requirements = [check for check in member.checks if check.level == "requirement"]
    counts = Counter(check.status for check in requirements)
    found = ", ".join(f"{counts[status]} {status}" for status in STATUSES[:-1] if counts[status])
    if stated := sum(check.status == "pass" and check.basis == "stated" for check in requirements):
        found += f" ({stated} on stated results)"
    return found or ("no class requirement applies" if member.verdict else "")


def governing(member: Member) -> Finding | None:
    """The requirement with the highest utilisation."""
    rated = (check for check in member.checks if check.level == "requirement" and check.utilisation is not None)
    return max(rated, key=lambda check: check.utilisation or 0, default=None)


def by_check(fleet: Fleet) -> dict[tuple[str, str], dict[str, Finding]]:
    """By id and level, in the order of the packs, what each design found."""
    found: dict[tuple[str, str], dict[str, Finding]] = {}
    for member in fleet.designs:
        for check in member.checks:
            found.setdefault((check.id, check.level), {})[member.name] = check
    return dict(sorted(found.items(), key=lambda item: item[0][0].partition("/")[0]))


def undescribed_text(member: Member) -> str:
    return f"Not described: {', '.join(member.not_described)}" if member.not_described else ""
