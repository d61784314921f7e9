"""The result of running the examples of some packs."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from classcheck.output.files import File, paths_of, write_reports
from classcheck.validation.trials import PackValidation

if TYPE_CHECKING:
    import pandas

VALIDATION_FORMATS = (".pdf", ".json", ".csv")


@dataclass(frozen=True, eq=False, repr=False)
class Validation:
    packs: tuple[PackValidation, ...]

    @property
    def passed(self) -> bool:
        return not any(pack.failures or pack.unvouched for pack in self.packs)

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {'passed' if self.passed else 'failed'}, {len(self.packs)} editions>"

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each example."""
        from classcheck.validation.writers import records as validation_records

        return validation_records.frame(self)

    def to_dict(self) -> dict[str, Any]:
        """What the JSON report holds."""
        from classcheck.validation.writers import records as validation_records

        return validation_records.validation_record(self)

    def write(self, *paths: File) -> None:
        """Writes a report to each path, in the format of its extension."""
        write_reports(paths_of(paths), VALIDATION_FORMATS, self.render)

    def render(self, suffix: str) -> bytes:
        """The content of the file with this extension. Each writer is imported only when it is used."""
        if suffix == ".pdf":
            from classcheck.validation.writers.pdf import document

            return document(self)
        if suffix == ".json":
            from classcheck.validation.writers.records import json_bytes

            return json_bytes(self)
        from classcheck.validation.writers.records import csv_bytes

        return csv_bytes(self)
