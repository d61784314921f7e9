"""Checking many designs at once."""

from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from classcheck.api.checking import File, paths_of
from classcheck.reports.output import Formats, write_reports
from classcheck.schemas.fleet import Survey

if TYPE_CHECKING:
    import pandas

__all__ = ["Fleet", "check_fleet"]
PLACEHOLDER = "{design}"
SUMMARY_FORMATS: Formats = {
    ".xlsx": "fleet.workbook:workbook",
    ".json": "fleet.records:json_bytes",
    ".csv": "fleet.records:csv_bytes",
}


class Fleet(Survey):
    """The summary of many designs against their checks."""

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each check of each design, and one for each file that was not checked."""
        from classcheck.reports.fleet.records import frame

        return frame(self)

    def to_dict(self) -> dict[str, Any]:
        """What the JSON summary holds."""
        from classcheck.reports.fleet.records import fleet_record

        return fleet_record(self)

    def write(self, *paths: File) -> None:
        """Writes the summary to each path: .xlsx, .csv or .json."""
        reports = [report for member in self.designs for report in member.reports]
        write_reports(self, paths_of(paths), SUMMARY_FORMATS, [*self.inputs, *reports])


def check_fleet(
    designs: File | Iterable[File],
    outputs: File | Iterable[File] = (),
    *,
    rules: str | Iterable[str] = (),
    rules_path: File | Iterable[File] = (),
    overrides: Mapping[str, object] | None = None,
    against: File | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Fleet:
    """Checks design files, and those in folders, in `jobs` processes or on the Dask cluster at `scheduler`.

    An output with `{design}` in it is written for each design, and one without is the summary. `against` has
    `{design}` in it too. `progress` is told how many designs are done, and of how many. A design that cannot be
    checked raises nothing: it is listed with its faults, and without a verdict.
    """
    from classcheck.api.fleets.planning import plan_of
    from classcheck.api.fleets.running import run
    from classcheck.api.fleets.tasks import Options

    named = (rules,) if isinstance(rules, str) else tuple(rules)
    options = Options(named, tuple(paths_of(rules_path)), dict(overrides or {}))
    plan = plan_of(paths_of(designs), paths_of(outputs), options, None if against is None else paths_of(against)[0])
    return run(plan, jobs, scheduler, progress or (lambda done, total: None))
