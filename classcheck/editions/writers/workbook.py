"""A comparison as a workbook: a summary, the changes, their impact, and the inputs that are newly needed."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from classcheck.editions.findings import Change, Effect, Impact, LoadChange, OldConstant
from classcheck.editions.writers import phrases as words
from classcheck.output.workbooks import Book, Cell, Column, Sheet
from classcheck.reports.phrases import DISCLAIMER, place_text
from classcheck.schemas.result import Row

if TYPE_CHECKING:
    from classcheck.editions.result import Difference

_CHANGES = (
    Column("No.", 5),
    Column("Kind", 11, "bold"),
    Column("Clause", 12),
    Column("Id", 20),
    Column("Title", 20),
    Column("What", 13),
    Column("Old", 26),
    Column("New", 26),
    Column("Note", 22),
    Column("Checks downstream", 28),
)
_EFFECTS = (
    Column("Design", 18),
    Column("Effect", 10),
    Column("Id", 22),
    Column("Clause", 11),
    Column("Component, case", 20),
    Column("Old status", 13, "status"),
    Column("New status", 13, "status"),
    Column("Old utilisation", 10, "ratio"),
    Column("New utilisation", 10, "ratio"),
    Column("Level", 12, "centre"),
    Column("Caused by", 22),
    Column("Newly waits for", 24),
)
_LOADS = (
    Column("Design", 22),
    Column("Id", 20),
    Column("Clause", 11),
    Column("Title", 30),
    Column("Component, case", 26),
    Column("Old", 13, "figure"),
    Column("New", 13, "figure"),
    Column("Unit", 8),
    Column("Change", 10, "percent"),
    Column("Caused by", 24),
)
_OLD_CONSTANTS = (Column("Clause", 12), Column("Id", 28), Column("Title", 45), Column("What remains", 65))
_NEEDED = (Column("Design", 36), Column("Input", 60), Column("Caused by", 50))
_DESIGNS = (
    Column("Design", 40),
    Column("Old verdict", 15, "status"),
    Column("New verdict", 15, "status"),
    *(Column(title, 12, "centre") for title in (*words.EFFECTS.values(), "Inputs newly needed", words.LOADS)),
)


def workbook(found: Difference) -> bytes:
    book = Book(f"Changes from {words.heading(found)}")
    _summary(book, found)
    _table(book, "Changes", _CHANGES, map(_change, found.changes))
    if found.old_constants:
        _table(book, "Old constants", _OLD_CONSTANTS, map(_old_constant, found.old_constants))
    if found.impacts:
        _table(book, "Impact", _EFFECTS, (_effect(i, effect, found) for i in found.impacts for effect in i.effects))
        needed = ((i.name, path, words.cause_text(c, found)) for i in found.impacts for path, c in i.needed.items())
        _table(book, "Inputs needed", _NEEDED, needed)
        loads = [_load(impact, load, found) for impact in found.impacts for load in impact.loads]
        _table(book, "Loads", _LOADS, loads)
    return book.finished()


def _table(book: Book, name: str, columns: Sequence[Column], rows: Iterable[Sequence[Cell]]) -> None:
    sheet = book.sheet(name)
    sheet.head(columns)
    for row in rows:
        _add(sheet, columns, row)
    sheet.finish(filters=True)


def _add(sheet: Sheet, columns: Sequence[Column], row: Sequence[Cell]) -> None:
    """As high as its text needs, with room to spare for words that wrap early."""
    lines = max(math.ceil(len(str(cell or "")) * 1.1 / c.width) for cell, c in zip(row, columns, strict=True))
    sheet.spread(*((cell, 1, f"ruled {c.style}") for cell, c in zip(row, columns, strict=True)), height=12 * lines + 4)


def _summary(book: Book, found: Difference) -> None:
    sheet = book.sheet("Summary", [column.width for column in _DESIGNS])
    sheet.paragraph(book.title, "title")
    for text in (words.tally(found), *found.notes):
        sheet.paragraph(text, "bold")
    for label, pack in (("Old", found.old), ("New", found.new)):
        sheet.paragraph(f"{label}: {pack.header.name}", "heading")
        for text in filter(None, (pack.header.title, words.standing(pack), *pack.header.notices)):
            sheet.paragraph(text)
        sheet.paragraph(f"SHA-256 {pack.sha256}", "quiet")
    if found.impacts:
        sheet.paragraph("Designs", "heading")
        sheet.spread(*((column.title, 1, f"header {column.style}") for column in _DESIGNS), height=40)
        first = sheet.row
        for impact in found.impacts:
            _add(sheet, _DESIGNS, _design(impact))
        sheet.colour_statuses(first, 1, sheet.row - 1, 2)
    sheet.row += 1
    sheet.paragraph(DISCLAIMER, "quiet")


def _design(impact: Impact) -> list[Cell]:
    counts = Counter[str](effect.kind for effect in impact.effects)
    name = "\n".join((impact.name, *impact.notes))
    effects = [counts[kind] for kind in words.EFFECTS]
    return [name, impact.old_verdict, impact.new_verdict, *effects, len(impact.needed), len(impact.loads)]


def _old_constant(constant: OldConstant) -> list[Cell]:
    return [constant.clause, constant.id, constant.title, words.old_constant_text(constant)]


def _load(impact: Impact, load: LoadChange, found: Difference) -> list[Cell]:
    step = load.step
    return [
        impact.name,
        step.id,
        step.clause,
        step.title,
        place_text(step),
        load.old_value,
        load.new_value,
        step.unit,
        load.relative_change,
        words.cause_text(load.causes, found),
    ]


def _change(change: Change) -> list[Cell]:
    note = "\n".join(filter(None, (words.BASES[change.basis], *change.notes)))
    named: list[Cell] = [change.number, change.kind, change.clause, change.id, change.title, change.aspect]
    return [*named, change.old, change.new, note, ", ".join(words.downstream_of(change))]


def _effect(impact: Impact, effect: Effect, found: Difference) -> list[Cell]:
    row = effect.row
    sides: tuple[Row | None, ...] = (effect.old, effect.new)
    return [
        impact.name,
        effect.kind,
        row.id,
        row.clause,
        place_text(row),
        *(side.status if side else None for side in sides),
        *(side.utilisation if side else None for side in sides),
        " → ".join(dict.fromkeys(side.level for side in sides if side)),
        words.cause_text(effect.causes, found),
        "\n".join(effect.newly_needed),
    ]
