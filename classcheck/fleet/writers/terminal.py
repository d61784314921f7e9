"""The summary of a fleet in the terminal: a line for each design, then the checks that need work."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from rich.text import Text

from classcheck.fleet.members import Finding, Member
from classcheck.fleet.writers.phrases import by_check, counts_text, tally, undescribed_text, verdict_of
from classcheck.output.file_names import file_text
from classcheck.reports.terminal import COLOURS, line
from classcheck.schemas.result import STATUSES

if TYPE_CHECKING:
    from classcheck.fleet.result import Fleet

_SHOWN = 12


def summary(fleet: Fleet, every_row: bool = False) -> Iterator[Text]:
    width = min(40, max(len(member.name) for member in fleet.designs))
    yield line(("Designs", "bold"), (", with the number of requirements in each status", "dim"))
    for member in fleet.designs:
        yield from _member(member, width)
    yield from _checks(fleet, every_row)
    yield from _skipped(fleet)
    yield line("")
    yield line((fleet.verdict.upper(), f"bold {COLOURS[fleet.verdict]}"), f"  {tally(fleet)}")


def _member(member: Member, width: int) -> Iterator[Text]:
    verdict = (f"{verdict_of(member):13}", COLOURS.get(verdict_of(member), "bold red"))
    yield line(f"  {file_text(member.name):{width}}  ", verdict, f"  {counts_text(member)}".rstrip())
    yield from (
        line((f"      {pack.id}@{pack.edition}: {pack.scope}", "dim")) for pack in member.packs if pack.narrowed
    )
    yield from (line("      ", ("error: ", "bold red"), file_text(fault)) for fault in member.faults)
    yield from (line(file_text(f"      Its earlier report is now {path}")) for path in member.stale)
    if member.verdict == "compliant" and member.not_described:
        yield line((f"      {undescribed_text(member)}", "dim"))
    if member.changes:
        yield line(file_text(f"      {member.changes}"))


def _checks(fleet: Fleet, every_row: bool) -> Iterator[Text]:
    wanted = ({n: c for n, c in found.items() if every_row or c.needs_work} for found in by_check(fleet).values())
    ranked = sorted(filter(None, wanted), key=lambda f: (min(STATUSES.index(c.status) for c in f.values()), -len(f)))
    if ranked:
        yield line(("\nChecks" if every_row else "\nRequirements that need work", "bold"))
    failing = sum(any(check.status == "fail" for check in found.values()) for found in ranked)
    shown = len(ranked) if every_row else max(failing, _SHOWN)
    for found in ranked[:shown]:
        yield from _check(found, every_row)
    if len(ranked) > shown:
        yield line((f"  and {len(ranked) - shown} more; --all lists every check", "dim"))


def _check(found: dict[str, Finding], every_row: bool) -> Iterator[Text]:
    first = next(iter(found.values()))
    yield line(
        f"  {first.id}  {first.title}", (f"  {first.clause}{' (guidance)' * (first.level == 'guidance')}", "dim")
    )
    for status in STATUSES:
        if names := [name for name, check in found.items() if check.status == status]:
            yield line("      ", (status, COLOURS[status]), f": {_listed(names, every_row)}")


def _listed(names: Sequence[str], every: bool) -> str:
    shown = names if every else names[:_SHOWN]
    return file_text(", ".join(shown)) + (f" and {len(names) - len(shown)} more" if len(names) > len(shown) else "")


def _skipped(fleet: Fleet) -> Iterator[Text]:
    groups: dict[str, list[str]] = {}
    for other in fleet.skipped:
        groups.setdefault(other.reason, []).append(str(other.file))
    if groups:
        yield line(("\nSkipped", "bold"))
    yield from (line(f"  {_listed(files, True)}", (f"  ({reason})", "dim")) for reason, files in groups.items())
