"""The words for what changed since an earlier revision, which all reports share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import PurePath
from typing import TYPE_CHECKING

from classcheck.output.file_names import file_text
from classcheck.reports.phrases import SIGNS
from classcheck.schemas.changes import Applied, Change, Changes, Reading, RowChange, Standing
from classcheck.schemas.result import Row
from classcheck.units.text import DIGITS, digits_to_differ, value_text

if TYPE_CHECKING:
    from classcheck.reports.result import Result

_KINDS = {
    "status": "with another status",
    "added": "added",
    "removed": "removed",
    "figures": "with other figures",
    "remarks": "with other remarks",
}


@dataclass(frozen=True)
class Entry:
    """One change. `name` is an id or a path."""

    name: str
    title: str
    place: str
    before: str
    after: str


def earlier_name(changes: Changes) -> str:
    file = file_text(PurePath(changes.file).name)
    return f"revision {changes.revision} ({file})" if changes.revision else file


def headline(changes: Changes, verdict: str) -> str:
    kinds = Counter(str(change.kind) for change in changes.checks)
    rows = ", ".join(f"{kinds[kind]} {words}" for kind, words in _KINDS.items() if kinds[kind]) or "none changed"
    others = {"packs": changes.packs, "inputs": changes.inputs, "values": changes.values}
    counts = ", ".join(f"{name} {len(found)}" for name, found in others.items() if found)
    if not counts and not kinds:
        return "Nothing has changed."
    moved = f"is still {verdict}" if verdict == changes.verdict else f"was {changes.verdict} and is now {verdict}"
    return f"The verdict {moved}. Rows: {rows}." + (counts and f" Other changes: {counts}.")


def change_of(result: Result, row: Row) -> RowChange | None:
    return result.changes.of_row(row.id, row.subject, row.case) if result.changes else None


def mark(result: Result, row: Row) -> str:
    """A word or two to stand beside a row; nothing if it is as it was."""
    if (change := change_of(result, row)) is None:
        return ""
    if change.before is None:
        return "new"
    if change.kind != "status":
        return f"{change.kind} changed"
    return f"was {change.before.status}" + (f" ({change.before.level})" if change.before.level != row.level else "")


def tables(changes: Changes) -> dict[str, list[Entry]]:
    """By heading, those that are not empty."""
    found = {
        "Rules": [_entry(change, *_pack_texts(change)) for change in changes.packs],
        "Inputs": _readings(changes.inputs, "not given"),
        **{f"Rows {words}": [_row(c) for c in changes.checks if c.kind == kind] for kind, words in _KINDS.items()},
        "Values": _readings(changes.values, "not worked out"),
    }
    return {heading: entries for heading, entries in found.items() if entries}


def _entry(change: Change[Applied] | Change[Reading] | RowChange, before: str, after: str) -> Entry:
    place = " ".join(filter(None, (change.subject, change.case and f"[{change.case}]")))
    return Entry(change.id, change.title, place, before, after)


def _pack_texts(change: Change[Applied]) -> list[str]:
    old, new = change.before, change.after
    texts = [f"edition {use.edition}, {_scope(use)}" if use else "not used" for use in (old, new)]
    if old and new and old.edition == new.edition and old.sha256 != new.sha256:
        return [f"{texts[0]}, text {old.sha256[:12]}", f"{texts[1]}, text {new.sha256[:12]}"]
    return texts


def _scope(use: Applied) -> str:
    if use.sections is None:
        return "whole pack"
    return f"only section {', '.join(use.sections)}" if use.sections else "values only"


def _digits(*pairs: tuple[Reading | None, Reading | None]) -> int:
    """Enough to show that the figures of each pair differ."""
    figures = [(a.value, b.value) for a, b in pairs if a and b]
    return max([DIGITS, *(digits_to_differ(a, b) for a, b in figures if isinstance(a, float) and isinstance(b, float))])


def _readings(changes: Iterable[Change[Reading]], absent: str) -> list[Entry]:
    def text(side: Reading | None, digits: int) -> str:
        origin = f" ({side.origin})" if side and side.origin not in ("", "calculated") else ""
        return value_text(side.value, side.unit, digits) + origin if side else absent

    return [_entry(c, *(text(side, _digits((c.before, c.after))) for side in (c.before, c.after))) for c in changes]


def _row(change: RowChange) -> Entry:
    old, new = change.before, change.after
    pairs = [(side.provided, side.required) for side in (old, new) if side and side.status == "fail"]
    if old and new and change.kind == "figures":
        pairs += [(old.provided, new.provided), (old.required, new.required)]
    return _entry(change, *(_standing(side, _digits(*pairs), change.kind == "remarks") for side in (old, new)))


def _standing(side: Standing | None, digits: int, remarks: bool) -> str:
    if side is None:
        return "no such row"
    status = side.status + (" (guidance)" if side.level == "guidance" else "")
    if remarks:
        said = "; ".join(filter(None, (side.reason, ", ".join(side.missing) and f"needs {', '.join(side.missing)}")))
        return ": ".join(filter(None, (status, said)))
    if not (side.provided or side.required):
        return status
    provided, required = (value_text(a.value, a.unit, digits) if a else "?" for a in (side.provided, side.required))
    return f"{status}: {provided}, required {SIGNS.get(side.operator or '', '')} {required}"
