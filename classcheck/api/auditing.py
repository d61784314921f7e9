"""Auditing a supplier's calculation."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from classcheck.api.checking import File, Result, design_of, paths_of, selections_of
from classcheck.reports.audit import records as audit_records
from classcheck.reports.output import Formats, write_reports
from classcheck.schemas.audit import AuditRecord
from classcheck.schemas.claims import Claims
from classcheck.schemas.errors import Fault, InputError
from classcheck.schemas.model.design import Design
from classcheck.schemas.reading.claims_file import read_claims_tree
from classcheck.schemas.reading.claims_reader import readable_claims
from classcheck.schemas.tree import tree_of

if TYPE_CHECKING:
    import pandas

__all__ = ["Audit", "audit"]

AUDIT_FORMATS: Formats = {
    ".xlsx": "audit.excel:workbook",
    ".pdf": "audit.pdf:document",
    ".json": "audit.records:json_bytes",
    ".csv": "audit.records:csv_bytes",
}


class Audit(AuditRecord):
    """A supplier's claims, each held against the rules, and the findings that follow."""

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each claim."""
        return audit_records.frame(self)

    def to_dict(self) -> dict[str, Any]:
        """What the JSON report holds."""
        return audit_records.audit_record(self)

    def write(self, *paths: File) -> None:
        """Writes a report to each path, in the format of its extension."""
        inputs = [Path(self.result.design.origin.file), Path(self.source.file)]
        write_reports(self, paths_of(paths), AUDIT_FORMATS, inputs)


def audit(
    design: Design | File,
    claims: File | Mapping[str, Any],
    *,
    rules: str | Iterable[str] = (),
    rules_path: File | Iterable[File] = (),
) -> Audit:
    """Recomputes each claim, from a file or from a mapping laid out as the file would be.

    A pack that a claim names is loaded, whether or not the design lists it. Raises InputError with every fault.
    """
    from classcheck.engine.audit.auditor import audited

    faults: list[Fault] = []
    source = _claims_of(claims, faults)
    try:
        found = audited(design_of(design), source, selections_of(rules), paths_of(rules_path), faults, Result)
    except InputError as error:
        raise InputError(*error.faults, *faults) from None
    return Audit(found[0], source, *found[1:])


def _claims_of(claims: File | Mapping[str, Any], faults: list[Fault]) -> Claims:
    try:
        if isinstance(claims, Mapping):
            return readable_claims(tree_of(claims), "", faults)
        return readable_claims(read_claims_tree(Path(claims), faults), str(claims), faults)
    except InputError as error:
        faults += error.faults
        return Claims()
