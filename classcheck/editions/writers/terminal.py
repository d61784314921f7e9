"""A comparison in the terminal."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from rich.text import Text

from classcheck.editions.findings import Change, Effect, Impact, LoadChange
from classcheck.editions.writers import phrases as words
from classcheck.reports.phrases import place_text
from classcheck.reports.terminal import COLOURS, line

if TYPE_CHECKING:
    from classcheck.editions.result import Difference

_SHOWN = 6
_LONGEST = 200
_TONES = {"added": "green", "withdrawn": "red", "editorial": "dim", "renumbered": "cyan"}


def comparison_lines(found: Difference, every_row: bool = False) -> Iterator[Text]:
    yield line((words.heading(found), "bold"))
    yield from (line(f"  {p.header.name}: {words.standing(p)}") for p in (found.old, found.new) if words.standing(p))
    if found.changes:
        yield line("")
    said: tuple[str, ...] = ()
    for change in found.changes:
        yield from _change(change, every_row, change.notes != said)
        said = change.notes
    if found.old_constants:
        yield line((f"\n{words.OLD_CONSTANTS}", "bold"))
    for constant in found.old_constants:
        tone = "dim" if constant.meant_to_stay else "yellow"
        yield line(f"  {constant.clause}  {constant.id}: ", (words.old_constant_text(constant), tone))
    yield from (line(("Note: ", "yellow"), note) for note in found.notes)
    yield line((f"\n{words.tally(found)}", "bold"))
    for impact in found.impacts:
        yield from _impact(impact, found, every_row)


def _change(change: Change, every_row: bool, with_notes: bool) -> Iterator[Text]:
    kind = (change.kind, _TONES.get(change.kind, "bold yellow"))
    where = "  ".join(filter(None, (change.clause, change.id, change.title)))
    yield line(f"#{change.number} ", kind, f"  {where}", (f"  ({change.aspect})", "dim"))
    details = [] if change.kind in ("added", "withdrawn") else [("old", change.old), ("new", change.new)]
    for label, text in details:
        shown = text if every_row or change.in_meaning or len(text) <= _LONGEST else text[: _LONGEST - 3] + "..."
        yield line((f"      {label}: ", "dim"), shown or "(none)")
    if change.basis:
        yield line((f"      {words.BASES[change.basis]}", "" if change.basis == "symbolic" else "yellow"))
    yield from (line(("      note: ", "dim"), note) for note in change.notes if with_notes)
    if (checks := words.downstream_of(change)) and (every_row or change.kind != "added"):
        more = "" if every_row or len(checks) <= _SHOWN else f", and {len(checks) - _SHOWN} more (--all)"
        yield line(("      downstream: ", "dim"), ", ".join(checks if every_row else checks[:_SHOWN]), more)


def _impact(impact: Impact, found: Difference, every_row: bool) -> Iterator[Text]:
    verdict = (words.verdict_text(impact), COLOURS[impact.new_verdict])
    yield line((f"\n{impact.name}", "bold"), (f" ({impact.file})" if impact.file else "", "dim"), ": ", verdict)
    yield from (line(f"  {note}") for note in impact.notes)
    for kind, effects in itertools.groupby(impact.effects, lambda effect: effect.kind):
        yield line((f"  {words.EFFECTS[kind]}", "bold"))
        yield from _effects(list(effects), found, every_row)
    if impact.loads:
        yield line((f"  {words.LOADS}", "bold"))
    for load in impact.loads:
        yield _load_line(load, found)
    if impact.needed:
        yield line(("  Inputs newly needed", "bold"))
    for path, causes in impact.needed.items():
        yield line((f"    {path}", "yellow"), (f"  by {words.cause_text(causes, found)}", "dim"))
    if impact.unchanged:
        yield line(f"  {words.counted(impact.unchanged, 'row')} unchanged")


def _load_line(load: LoadChange, found: Difference) -> Text:
    name = f"{load.step.id}  {place_text(load.step)}".strip()
    movement = " → ".join(words.load_values(load))
    if percentage := words.load_percentage(load):
        movement += f" ({percentage})"
    return line(f"    {name}: {movement}", (f"  by {words.cause_text(load.causes, found)}", "dim"))


def _effects(effects: Sequence[Effect], found: Difference, every_row: bool) -> Iterator[Text]:
    """A row that comes or goes without applying to the design is only counted."""
    idle = [e for e in effects if e.kind != "status" and e.row.status == "not-applicable" and not every_row]
    for effect in (effect for effect in effects if effect not in idle):
        row, cause = effect.row, f"  by {words.cause_text(effect.causes, found)}"
        place = f"  {place_text(row)}" if place_text(row) else ""
        yield line(f"    {row.id}{place}: ", (words.movement(effect), COLOURS[row.status]), (cause, "dim"))
    if idle:
        yield line((f"    {words.counted(len(idle), 'row')} not applicable to this design (--all)", "dim"))
