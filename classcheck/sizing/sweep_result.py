"""The result of a sweep."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from classcheck.output.files import File, paths_of, write_reports
from classcheck.schemas.design.model import Design
from classcheck.schemas.result import PackUse
from classcheck.sizing.grid import Axis, Summary, Track

if TYPE_CHECKING:
    import pandas
    from numpy.typing import NDArray

SWEEP_FORMATS = (".csv", ".xlsx", ".png", ".svg")


@dataclass(eq=False, repr=False)
class Sweep:
    """`checks` are the rows that depend on the inputs. `verdicts` are those of the whole design, as places in
    POINT_VERDICTS; there are none if only some checks were asked for.
    """

    design: Design
    packs: tuple[PackUse, ...]
    axes: tuple[Axis, ...]
    points: "dict[str, NDArray[Any]]"
    checks: tuple[Track, ...]
    values: tuple[Track, ...]
    summary: Summary
    verdicts: "NDArray[Any] | None"
    notes: tuple[str, ...] = ()

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(len(axis.steps) for axis in self.axes)

    @property
    def packs_shown(self) -> tuple[PackUse, ...]:
        """Those that a check or value of the sweep belongs to."""
        ids = {track.pack for track in (*self.checks, *self.values)}
        return tuple(use for use in self.packs if use.pack.id in ids)

    def __len__(self) -> int:
        return math.prod(self.shape)

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {len(self)} points, {len(self.checks)} checks, {len(self.values)} values>"

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each point. `attrs["units"]` has the unit of each column that has one."""
        from classcheck.sizing.writers.table import frame

        return frame(self)

    def write(self, *paths: File) -> None:
        """Writes the table as .csv or .xlsx, or a plot as .png or .svg."""
        write_reports(paths_of(paths), SWEEP_FORMATS, self.render, [Path(self.design.origin.file)])

    def render(self, suffix: str) -> bytes:
        """The content of the file with this extension. Each writer is imported only when it is used."""
        if suffix == ".csv":
            from classcheck.sizing.writers.table import csv_bytes

            return csv_bytes(self)
        if suffix == ".xlsx":
            from classcheck.sizing.writers.workbook import workbook

            return workbook(self)
        if suffix == ".png":
            from classcheck.sizing.writers.plot import png

            return png(self)
        from classcheck.sizing.writers.plot import svg

        return svg(self)
