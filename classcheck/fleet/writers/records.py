"""The summary of a fleet as plain data: JSON (format 1), CSV and a pandas frame."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from classcheck.fleet.members import Member
from classcheck.fleet.writers.phrases import verdict_of
from classcheck.output.file_names import file_text
from classcheck.reports.records import as_csv, as_json

if TYPE_CHECKING:
    import pandas

    from classcheck.fleet.result import Fleet

COLUMNS = ("design", "file", "verdict", "id", "clause", "title", "level", "status", "utilisation", "remarks", "basis")


def fleet_record(fleet: Fleet) -> dict[str, Any]:
    return {
        "format": 1,
        "verdict": fleet.verdict,
        "tool_version": fleet.tool_version,
        "designs": [_member(member) for member in fleet.designs],
        "skipped": [{"file": file_text(other.file), "reason": other.reason} for other in fleet.skipped],
    }


def _named(member: Member) -> dict[str, Any]:
    return {"design": file_text(member.name), "file": file_text(member.file), "verdict": verdict_of(member)}


def _member(member: Member) -> dict[str, Any]:
    return {
        **_named(member),
        "title": member.title or None,
        "design_sha256": member.design_sha256 or None,
        "packs": [{"id": p.id, "edition": p.edition, "sha256": p.sha256, "scope": p.scope} for p in member.packs],
        "changes": file_text(member.changes) or None,
        **{name: list(map(file_text, getattr(member, name))) for name in ("faults", "reports", "stale")},
        "not_described": list(member.not_described),
        "checks": [asdict(check) for check in member.checks],
    }


def _lines(fleet: Fleet) -> Iterator[dict[str, Any]]:
    """A design with something to remark, or with no check, has a line of its own, without an id."""
    for member in fleet.designs:
        narrowed = (f"{pack.id}: {pack.scope}" for pack in member.packs if pack.narrowed)
        remarks = "; ".join(filter(None, (*member.faults, *narrowed, member.changes)))
        if remarks or not member.checks:
            yield {**_named(member), "remarks": file_text(remarks)}
        yield from (_named(member) | asdict(check) for check in member.checks)
    yield from ({"file": file_text(s.file), "verdict": "skipped", "remarks": s.reason} for s in fleet.skipped)


def json_bytes(fleet: Fleet) -> bytes:
    return as_json(fleet_record(fleet))


def csv_bytes(fleet: Fleet) -> bytes:
    return as_csv(COLUMNS, _lines(fleet))


def frame(fleet: Fleet) -> pandas.DataFrame:
    import pandas

    return pandas.DataFrame(_lines(fleet), columns=list(COLUMNS))
