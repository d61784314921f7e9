"""A comparison as a workbook: a summary, the changes, their impact, and the inputs that are newly needed."""

from collections import Counter

from classcheck.reports import comparison_phrases as words
from classcheck.reports.phrases import DISCLAIMER, place_text
from classcheck.reports.sheets import Book, Cell, Column
from classcheck.schemas.comparison import Change, Comparison, Effect, Impact
from classcheck.schemas.result import Row

_CHANGES = (
    Column("No.", 5), Column("Kind", 11, "bold"), Column("Clause", 13), Column("Id", 24), Column("Title", 28),
    Column("What", 16), Column("Old", 36), Column("New", 36), Column("Note", 32), Column("Checks downstream", 40),
)  # fmt: skip
_EFFECTS = (
    Column("Design", 26), Column("Effect", 11), Column("Id", 28), Column("Clause", 12), Column("Component and case", 26),
    Column("Old status", 13, "status"), Column("New status", 13, "status"), Column("Old utilisation", 11, "ratio"),
    Column("New utilisation", 11, "ratio"), Column("Level", 13), Column("Caused by", 34), Column("Newly waits for", 34),
)  # fmt: skip
_NEEDED = (Column("Design", 36), Column("Input", 60), Column("Caused by", 50))
_DESIGNS = (
    Column("Design", 40), Column("Old verdict", 15, "status"), Column("New verdict", 15, "status"),
    *(Column(title, 12, "right") for title in (*words.EFFECTS.values(), "Inputs newly needed")),
)  # fmt: skip


def workbook(found: Comparison) -> bytes:
    book = Book(f"Changes from {words.heading(found)}")
    _summary(book, found)
    book.table("Changes", _CHANGES, map(_change, found.changes))
    if found.impacts:
        book.table("Impact", _EFFECTS, (_effect(i, effect, found) for i in found.impacts for effect in i.effects))
        needed = ((i.name, path, words.cause_text(c, found)) for i in found.impacts for path, c in i.needed.items())
        book.table("Inputs needed", _NEEDED, needed)
    return book.finished()


def _summary(book: Book, found: Comparison) -> None:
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
        sheet.spread(*((column.title, 1, "header") for column in _DESIGNS), height=40)
        first = sheet.row
        for impact in found.impacts:
            sheet.spread(*((cell, 1, f"ruled {c.style}") for cell, c in zip(_design(impact), _DESIGNS, strict=True)))
        sheet.colour_statuses(first, 1, sheet.row - 1, 2)
    sheet.row += 1
    sheet.paragraph(DISCLAIMER, "quiet")


def _design(impact: Impact) -> list[Cell]:
    counts = Counter[str](effect.kind for effect in impact.effects)
    name = "\n".join((impact.name, *impact.notes))
    return [name, impact.old_verdict, impact.new_verdict, *(counts[kind] for kind in words.EFFECTS), len(impact.needed)]


def _change(change: Change) -> list[Cell]:
    note = "\n".join(filter(None, (words.BASES[change.basis], *change.notes)))
    named: list[Cell] = [change.number, change.kind, change.clause, change.id, change.title, change.aspect]
    return [*named, change.old, change.new, note, ", ".join(words.downstream_of(change))]


def _effect(impact: Impact, effect: Effect, found: Comparison) -> list[Cell]:
    row = effect.row
    sides: tuple[Row | None, ...] = (effect.old, effect.new)
    return [
        impact.name, effect.kind, row.id, row.clause, place_text(row),
        *(side.status if side else None for side in sides), *(side.utilisation if side else None for side in sides),
        " → ".join(dict.fromkeys(side.level for side in sides if side)),
        words.cause_text(effect.causes, found), "\n".join(effect.newly_needed),
    ]  # fmt: skip
