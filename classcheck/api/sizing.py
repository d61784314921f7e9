"""Asking what would pass: the range of one input, or a grid of several."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from classcheck.api.checking import File, design_of, paths_of, selections_of
from classcheck.engine.job import prepare
from classcheck.reports.output import Formats, write_reports
from classcheck.schemas.model.design import Design
from classcheck.schemas.sizing import Solution
from classcheck.schemas.sweep import Grid

if TYPE_CHECKING:
    import pandas

__all__ = ["Sizing", "Sweep", "size", "sweep"]

SIZING_FORMATS: Formats = {".json": "sizing:json_bytes"}
SWEEP_FORMATS: Formats = {
    ".csv": "sweep.table:csv_bytes",
    ".xlsx": "sweep.workbook:workbook",
    ".png": "sweep.plot:png",
    ".svg": "sweep.plot:svg",
}


class Sizing(Solution):
    """The ranges of one input in which the checks that depend on it pass."""

    def to_dict(self) -> dict[str, Any]:
        """What the JSON report holds."""
        from classcheck.reports.sizing import solution_record

        return solution_record(self)

    def write(self, *paths: File) -> None:
        """Writes it as .json."""
        write_reports(self, paths_of(paths), SIZING_FORMATS, [Path(self.design.origin.file)])


class Sweep(Grid):
    """The checks that depend on some inputs, at every point of a grid."""

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each point. `attrs["units"]` has the unit of each column that has one."""
        from classcheck.reports.sweep.table import frame

        return frame(self)

    def write(self, *paths: File) -> None:
        """Writes the table as .csv or .xlsx, or a plot as .png or .svg."""
        write_reports(self, paths_of(paths), SWEEP_FORMATS, [Path(self.design.origin.file)])


def size(
    design: Design | File,
    path: str,
    *,
    guidance: bool = True,
    within: str | None = None,
    rules: str | Iterable[str] = (),
    rules_path: File | Iterable[File] = (),
) -> Sizing:
    """Solves for the input at `path`, with all others as they are. `within`, as `60 mm:120 mm`, narrows the search."""
    from classcheck.engine.varying.sizing import sized

    job = prepare(design_of(design), selections_of(rules), paths_of(rules_path), every_value=False)
    return sized(Sizing, job, path, guidance, within)


def sweep(
    design: Design | File,
    vary: Mapping[str, str | Iterable[object]],
    *,
    values: str | Iterable[str] = (),
    checks: str | Iterable[str] = (),
    guidance: bool = True,
    rules: str | Iterable[str] = (),
    rules_path: File | Iterable[File] = (),
) -> Sweep:
    """Evaluates every combination. `vary` gives each path `FROM:TO:COUNT` or a list, with units as in a design file.

    `values` are the ids of values to add; `checks` keeps only the checks of those ids.
    """
    from classcheck.engine.varying.sweeping import swept

    check_ids, value_ids = ([ids] if isinstance(ids, str) else list(ids) for ids in (checks, values))
    job = prepare(design_of(design), selections_of(rules), paths_of(rules_path), every_value=bool(value_ids))
    return swept(Sweep, job, vary, check_ids, value_ids, guidance)
