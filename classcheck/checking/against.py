"""Marking what has changed since an earlier revision."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from classcheck.output.files import File
from classcheck.reports.result import Result

if TYPE_CHECKING:
    from classcheck.checking.stored_result import StoredResult


def mark_changes(result: Result, against: File) -> Result:
    """The result with `changes`: what differs from the JSON report of an earlier revision. Its reports mark them.

    A row goes to review again if its document is unchanged and records no loads, while a load has risen.
    """
    from classcheck.checking.stored_result import read_result

    return marked(result, read_result(Path(against)), str(against))


def marked(result: Result, earlier: "StoredResult", file: str) -> Result:
    from classcheck.checking.outdated import reopen_outdated_rows
    from classcheck.checking.revisions import changes_between
    from classcheck.checking.stored_result import StoredResult

    copy = replace(result)
    copy.checks = reopen_outdated_rows(result, earlier)
    copy.changes = changes_between(earlier, StoredResult.model_validate(copy.to_dict()), file)
    return copy
