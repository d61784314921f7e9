"""The result of checking many designs."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from classcheck.fleet.members import Member
from classcheck.inputs.design_folders import Skipped
from classcheck.output.files import File, paths_of, write_reports
from classcheck.schemas.result import EXIT_CODES, Verdict
from classcheck.version import __version__

if TYPE_CHECKING:
    import pandas

SUMMARY_FORMATS = (".xlsx", ".json", ".csv")


@dataclass(frozen=True, repr=False)
class Fleet:
    """`inputs` are the files that were read, which no summary is written over."""

    designs: tuple[Member, ...]
    skipped: tuple[Skipped, ...] = ()
    inputs: tuple[Path, ...] = ()

    tool_version = __version__

    @property
    def verdict(self) -> Verdict:
        """A design that could not be checked leaves it open."""
        verdicts = {member.verdict for member in self.designs}
        if "non-compliant" in verdicts:
            return "non-compliant"
        return "compliant" if verdicts == {"compliant"} else "open"

    @property
    def exit_code(self) -> int:
        """The worst of the designs: 2, then 1, then 3, then 0."""
        return 2 if any(member.faults for member in self.designs) else EXIT_CODES[self.verdict]

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self.verdict}, {len(self.designs)} designs>"

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each check of each design, and one for each file that was not checked."""
        from classcheck.fleet.writers.records import frame

        return frame(self)

    def to_dict(self) -> dict[str, Any]:
        """What the JSON summary holds."""
        from classcheck.fleet.writers.records import fleet_record

        return fleet_record(self)

    def write(self, *paths: File) -> None:
        """Writes the summary to each path: .xlsx, .csv or .json."""
        reports = [report for member in self.designs for report in member.reports]
        write_reports(paths_of(paths), SUMMARY_FORMATS, self.render, [*self.inputs, *reports])

    def render(self, suffix: str) -> bytes:
        """The content of the file with this extension. Each writer is imported only when it is used."""
        if suffix == ".xlsx":
            from classcheck.fleet.writers.workbook import workbook

            return workbook(self)
        if suffix == ".json":
            from classcheck.fleet.writers.records import json_bytes

            return json_bytes(self)
        from classcheck.fleet.writers.records import csv_bytes

        return csv_bytes(self)
