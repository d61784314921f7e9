"""Marking what has changed since an earlier revision."""

from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING

from classcheck.api.checking import File, Result, paths_of
from classcheck.reports.output import CHECK_FORMATS, require_writable

if TYPE_CHECKING:
    from classcheck.schemas.stored_result import StoredResult

__all__ = ["mark_changes"]


class MarkedResult(Result):
    """A result whose `changes` are filled in."""

    def write(self, *paths: File) -> None:
        """Writes a report to each path, in the format of its extension, but never over the earlier report."""
        require_writable(paths_of(paths), CHECK_FORMATS, [Path(self.changes.file)] if self.changes else [])
        super().write(*paths)


def mark_changes(result: Result, against: File) -> Result:
    """The result with `changes`: what differs from the JSON report of an earlier revision. Its reports mark them.

    A row goes to review again if its document is unchanged and records no loads, while a load has risen.
    """
    from classcheck.schemas.stored_result import read_result

    return marked(result, read_result(Path(against)), str(against))


def marked(result: Result, earlier: "StoredResult", file: str) -> Result:
    from classcheck.engine.outdated import reopen_outdated_rows
    from classcheck.engine.revisions import changes_between
    from classcheck.schemas.stored_result import StoredResult

    copy = MarkedResult(**{field.name: getattr(result, field.name) for field in fields(result)})
    copy.checks = reopen_outdated_rows(result, earlier)
    copy.changes = changes_between(earlier, StoredResult.model_validate(copy.to_dict()), file)
    return copy
