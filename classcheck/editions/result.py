"""The result of comparing two editions."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from classcheck.editions.findings import Change, Impact, OldConstant
from classcheck.output.files import File, paths_of, write_reports
from classcheck.schemas.pack import Pack

if TYPE_CHECKING:
    import pandas

DIFF_FORMATS = (".xlsx", ".pdf", ".json", ".csv")


@dataclass(frozen=True, eq=False, repr=False)
class Difference:
    old: Pack
    new: Pack
    changes: tuple[Change, ...]
    impacts: tuple[Impact, ...] = ()
    notes: tuple[str, ...] = ()
    old_constants: tuple[OldConstant, ...] = ()

    @property
    def differs(self) -> bool:
        return bool(self.changes) or any(impact.effects or impact.loads for impact in self.impacts)

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self.old.header.name} to {self.new.header.name}, {len(self.changes)} changes>"

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each change."""
        from classcheck.editions.writers import records as comparison_records

        return comparison_records.change_frame(self)

    def impact_frame(self) -> "pandas.DataFrame":
        """A row for each effect on each design."""
        from classcheck.editions.writers import records as comparison_records

        return comparison_records.effect_frame(self)

    def load_frame(self) -> "pandas.DataFrame":
        """A row for each load that changes on each design."""
        from classcheck.editions.writers import records as comparison_records

        return comparison_records.load_frame(self)

    def to_dict(self) -> dict[str, Any]:
        """What the JSON report holds."""
        from classcheck.editions.writers import records as comparison_records

        return comparison_records.comparison_record(self)

    def write(self, *paths: File) -> None:
        """Writes a report to each path, in the format of its extension."""
        write_reports(paths_of(paths), DIFF_FORMATS, self.render, [Path(impact.file) for impact in self.impacts])

    def render(self, suffix: str) -> bytes:
        """The content of the file with this extension. Each writer is imported only when it is used."""
        if suffix == ".xlsx":
            from classcheck.editions.writers.workbook import workbook

            return workbook(self)
        if suffix == ".pdf":
            from classcheck.editions.writers.pdf import document

            return document(self)
        if suffix == ".json":
            from classcheck.editions.writers.records import json_bytes

            return json_bytes(self)
        from classcheck.editions.writers.records import csv_bytes

        return csv_bytes(self)
