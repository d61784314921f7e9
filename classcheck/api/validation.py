"""The validation of packs: their examples, ledgers, errata and doubts."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from classcheck.api.checking import File, paths_of
from classcheck.api.rules import Folders, edition_names, examined
from classcheck.engine.examples import trials_of
from classcheck.engine.ledger import ledger_of
from classcheck.reports.output import Formats, write_reports
from classcheck.schemas.validation import PackValidation, Validations

if TYPE_CHECKING:
    import pandas

__all__ = ["Validation", "validate"]
VALIDATION_FORMATS: Formats = {
    ".pdf": "validation.pdf:document",
    ".json": "validation.records:json_bytes",
    ".csv": "validation.records:csv_bytes",
}


class Validation(Validations):
    """How the examples of some packs came out, with each pack's ledger, errata and doubts."""

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each example."""
        from classcheck.reports.validation import records as validation_records

        return validation_records.frame(self)

    def to_dict(self) -> dict[str, Any]:
        """What the JSON report holds."""
        from classcheck.reports.validation import records as validation_records

        return validation_records.validation_record(self)

    def write(self, *paths: File) -> None:
        """Writes a report to each path, in the format of its extension."""
        write_reports(self, paths_of(paths), VALIDATION_FORMATS)


def validate(packs: str | Iterable[str] = (), *, rules_path: Folders = ()) -> Validation:
    """Runs the examples of these packs, or of every edition on file."""
    return Validation(tuple(_validated(name, rules_path) for name in dict.fromkeys(edition_names(packs, rules_path))))


def _validated(name: str, rules_path: Folders) -> PackValidation:
    book, pack, aside = examined(name, rules_path)
    rules = tuple(book.rules(pack))
    trials = tuple(trial for rule in rules for trial in trials_of(book, rule))
    return PackValidation(book.pack(pack), rules, trials, tuple(aside), tuple(ledger_of(book.pack(pack))))
