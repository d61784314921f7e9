"""The sheet of a workbook that lists what differs from an earlier revision."""

from classcheck.output.workbooks import Column, Sheet
from classcheck.reports.change_phrases import earlier_name, headline, tables
from classcheck.schemas.changes import Changes

_COLUMNS = (
    Column("Rule or input", 48), Column("Title", 42), Column("Component and load case", 36),
    Column("Before", 34), Column("Now", 34),
)  # fmt: skip


def write_changes(sheet: Sheet, changes: Changes, verdict: str) -> None:
    said = (f"Since {earlier_name(changes)}.", headline(changes, verdict), *changes.notes)
    sheet.head(_COLUMNS, f"{' '.join(said)} This list is of the inputs as checked, and does not follow a trial.")
    for heading, entries in tables(changes).items():
        sheet.band(heading)
        for entry in entries:
            sheet.add([entry.name, entry.title, entry.place, entry.before, entry.after])
    sheet.finish()
