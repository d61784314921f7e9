"""Which edition of a pack applies, and the words in which a report says why."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass

from classcheck.engine.packs.library import Edition, Library, issued
from classcheck.errors import InputError
from classcheck.schemas.pack import Pack


@dataclass(frozen=True)
class Chosen:
    """`refusal` is set where no edition covers the contract date: the pack then gives no value."""

    pack: Pack
    why: str
    refusal: str = ""


def choose(
    library: Library, pack: str, name: str | None, date: datetime.date | None, wanted: Mapping[str, str]
) -> Chosen:
    """`wanted` has the editions that other packs were written for, each with such a pack."""
    editions = library.editions(pack)
    in_force = _in_force(library, editions, date) if date else None
    if name:
        edition = library.edition(pack, name)
        return _chosen(library, edition, _why_named(edition, in_force, date))
    if date and in_force is None:
        return Chosen(library.pack(pack), "", _refusal(editions, date))
    if in_force and in_force.header.in_force.text:
        edition, why = in_force, f"in force on the contract date {date}"
    elif wanted:
        edition, why = _as_wanted(library, pack, wanted)
    else:
        edition = in_force or library.edition(pack)
        why = _why_by_default(edition, library.edition(pack), date)
    drafts = [other.header.edition for other in editions if other.header.draft and other is not edition]
    return _chosen(library, edition, why, *(f"the draft {draft} applies only where it is named" for draft in drafts))


def _chosen(library: Library, edition: Edition, why: str, *remarks: str) -> Chosen:
    header = edition.header
    said = (
        why,
        "a DRAFT" if header.draft else "",
        "" if edition.shipped else "not shipped with classcheck",
        f"derived from {header.based_on} by a list of changes" if header.based_on else "",
        *remarks,
    )
    return Chosen(library.pack(header.pack, header.edition), "; ".join(filter(None, said)))


def _why_named(edition: Edition, in_force: Edition | None, date: datetime.date | None) -> str:
    if date and not _covers(edition, date):
        return f"named, though it does not cover the contract date {date}"
    if in_force and in_force is not edition and in_force.header.in_force.text:
        return f"named, though {in_force.header.edition} is in force on the contract date {date}"
    return "named"


def _as_wanted(library: Library, pack: str, wanted: Mapping[str, str]) -> tuple[Edition, str]:
    if len(wanted) > 1:
        needs = " and ".join(f"{user} for {pack}@{name}" for name, user in wanted.items())
        raise InputError(f"the packs were written for different editions: {needs}. Name one of them under rules")
    [(name, user)] = wanted.items()
    return library.edition(pack, name), f"the one that {user} was written for"


def _why_by_default(edition: Edition, newest: Edition, date: datetime.date | None) -> str:
    if date is None:
        return "the newest on file; the design gives no contract date"
    if edition is newest:
        return "the newest on file; its text gives no dates"
    return f"its text gives no dates, and no dated edition covers the contract date {date}"


def _in_force(library: Library, editions: list[Edition], date: datetime.date) -> Edition | None:
    """Return the latest edition that covers the date. One with no dates counts only if its document has none."""
    shipped = [edition for edition in editions if edition.shipped]
    for edition in reversed(issued(editions)):
        document_has_dates = any(other.header.in_force.text for other in (*shipped, *library.lineage(edition)))
        if _covers(edition, date) and (edition.header.in_force.text or not document_has_dates):
            return edition
    return None


def _covers(edition: Edition, date: datetime.date) -> bool:
    span = edition.header.in_force
    return (span.first or date) <= date <= (span.until or date)


def _refusal(editions: list[Edition], date: datetime.date) -> str:
    headers, newest = [edition.header for edition in editions], issued(editions)[-1].header
    spans = (f"{h.edition} {'as a draft' if h.draft else h.in_force.text or 'with no dates'}" for h in headers)
    return (
        f"no edition of {newest.pack} on file covers the contract date {date} (on file: {'; '.join(spans)}). "
        f"To apply one all the same, name it under rules as {newest.name}; "
        "or enter the edition that applies with `classcheck rules new`"
    )
