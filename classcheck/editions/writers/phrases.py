"""The words that all reports of a comparison share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import TYPE_CHECKING

from classcheck.editions.findings import CHANGE_KINDS, Change, Effect, Impact, LoadChange, OldConstant
from classcheck.reports.phrases import utilisation_text
from classcheck.schemas.pack import Pack
from classcheck.schemas.result import Row
from classcheck.units.text import DIGITS, value_text

if TYPE_CHECKING:
    from classcheck.editions.result import Difference

BASES = {
    "": "",
    "symbolic": "Rewritten, and proved equal.",
    "numeric": "Rewritten. Equal by NUMERIC sampling only: sympy found no proof in its time.",
    "unproved": "Not shown to be equal, so it counts as changed.",
}
EFFECTS = {
    "status": "Statuses that change",
    "added": "New rows",
    "withdrawn": "Rows that go",
    "utilisation": "Utilisations that move",
    "inputs": "Rows that wait for other inputs",
}
LOADS = "Loads that change"
OLD_CONSTANTS = "Old constants that remain"
_WORKING = ("formula", "constant", "table", "limit")


def heading(found: Difference) -> str:
    return f"{found.old.header.name} to {found.new.header.name}"


def standing(pack: Pack) -> str:
    """What a reader should know of an edition before trusting it."""
    header = pack.header
    derived = header.based_on and f"derived from {header.based_on} by a list of changes"
    return "; ".join(filter(None, ("a DRAFT" * header.draft, derived)))


def tally(found: Difference) -> str:
    counts = Counter(change.kind for change in found.changes)
    if not counts:
        return "The editions do not differ."
    kinds = ", ".join(f"{counts[kind]} {kind}" for kind in CHANGE_KINDS if counts[kind])
    said = f"{counted(len(found.changes), 'change')}: {kinds}."
    if not counts.keys() & {*_WORKING, "unit"}:
        said += " No formula changed."
    if sampled := sum(change.basis == "numeric" for change in found.changes):
        said += f" {counted(sampled, 'rewritten formula')} equal by numeric sampling only."
    if remaining := sum(not constant.meant_to_stay for constant in found.old_constants):
        said += f" An old constant remains in {counted(remaining, 'place')}."
    return said


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def downstream_of(change: Change) -> list[str]:
    """Without the changed check itself."""
    return [id for id in change.downstream if id != change.id]


def verdict_text(impact: Impact) -> str:
    if impact.old_verdict == impact.new_verdict:
        return f"stays {impact.new_verdict}"
    return f"{impact.old_verdict} → {impact.new_verdict}"


def outcome(row: Row | None, other: Row | None = None) -> str:
    """As in `pass 0.931`, with enough digits to differ from the other edition's."""
    if row is None:
        return ""
    rated = utilisation_text(row)
    if other and row.utilisation and other.utilisation and rated == utilisation_text(other):
        places = next((p for p in range(4, 11) if f"{row.utilisation:.{p}f}" != f"{other.utilisation:.{p}f}"), 3)
        rated = f"{row.utilisation:.{places}f}"
    return " ".join(filter(None, (row.status, "(guidance)" * (row.level == "guidance"), rated)))


def movement(effect: Effect) -> str:
    return " → ".join(filter(None, (outcome(effect.old, effect.new), outcome(effect.new, effect.old))))


def old_constant_text(constant: OldConstant) -> str:
    meant = " It is meant to stay." if constant.meant_to_stay else ""
    return f"{constant.text} (#{constant.change.number}).{meant}"


def load_values(load: LoadChange) -> tuple[str, str]:
    """Return the old and the new value with their unit, and with enough digits to differ."""
    for digits in range(DIGITS, 12):
        old = value_text(load.old_value, load.step.unit, digits) if load.old else "no value"
        new = value_text(load.new_value, load.step.unit, digits) if load.new else "no value"
        if old != new:
            break
    return old, new


def load_percentage(load: LoadChange) -> str:
    if load.relative_change is None:
        return ""
    return f"{100 * load.relative_change:+.1f} %"


def cause_text(numbers: Iterable[int], found: Difference) -> str:
    changes = (found.changes[number - 1] for number in numbers)
    return ", ".join(f"#{c.number} {c.id.rpartition('/')[2]} ({c.kind})" for c in changes) or "no change in this pack"
